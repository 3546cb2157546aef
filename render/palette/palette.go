// Package palette gives each complex number a colour: hue for its argument, and
// lightness for its modulus, either from black at 0 to white at ∞ or in steps that repeat.
package palette

import (
	"image/color"
	"math"

	"horocycle/render/internal/colorspace"
	"horocycle/render/internal/cyclic"
	"horocycle/render/internal/enum"
)

// Palette is a choice of colours.
type Palette uint8

// The palettes.
const (
	// Ponweiser is HSV with hue arg/2π, saturation 1 − b² and value 1 − (1−b)²,
	// where b = ½ + arctan(ln|f|)/π.
	Ponweiser Palette = iota
	// Even has a lightness that depends on b alone, and evenly spaced hues, in Oklab.
	Even
	// ColorBlind does not rely on red against green: the imaginary part runs from
	// blue to yellow, and the real part from dark to light.
	ColorBlind
	// PhaseOnly is the pure hue arg/2π of HSV, whatever the modulus.
	PhaseOnly
	// Dusk goes evenly through cream, copper, indigo and teal as the argument grows, and brightens
	// in steps as the modulus does, in the manner of Lowry-Duda's Visualizing Modular Forms.
	Dusk
	// Prism has the steps of Dusk, and goes evenly through all hues from red.
	Prism
	// Relief ignores the argument, and so suits a function that is positive. It has the steps of Dusk,
	// and goes through the same colours as the modulus grows.
	Relief
)

// Palettes lists all palettes.
func Palettes() []Palette {
	return []Palette{Ponweiser, Even, ColorBlind, PhaseOnly, Dusk, Prism, Relief}
}

// String returns the palette's name in a figure file.
func (p Palette) String() string {
	return enum.Name(p, "ponweiser", "even", "colorblind", "phase", "dusk", "prism", "relief")
}

// Cyclic reports whether a palette has the same colours for values of any size, and so neither black nor white.
func (p Palette) Cyclic() bool { return p == PhaseOnly || p.Stepped() }

// Stepped reports whether a palette shows the modulus by steps of brightness.
func (p Palette) Stepped() bool { return p == Dusk || p == Prism || p == Relief }

// Contours says which level lines are shaded in.
type Contours uint8

// The contours. Modulus has a line wherever |f| doubles, and Phase one every 30°.
const (
	None Contours = iota
	Modulus
	Phase
	Both
)

// AllContours lists all choices of contours.
func AllContours() []Contours { return []Contours{None, Modulus, Phase, Both} }

// String returns the choice's name in a figure file.
func (c Contours) String() string { return enum.Name(c, "none", "modulus", "phase", "both") }

// Coding is a palette with its contours.
type Coding struct {
	Palette  Palette
	Contours Contours

	// Ratio is the growth of |f| in one step of a stepped palette, above 1.
	// If it is 0, a portrait takes one that suits its function, and a lone colour takes 2.
	Ratio float64
}

// Unknown returns the neutral grey for a value that precision does not reach.
func Unknown() color.RGBA { return color.RGBA{128, 128, 128, 255} }

// Color returns the colour of the number with the given logarithm, whose
// imaginary part is from −π to π. The real part may be infinite. NaN is [Unknown].
func (c Coding) Color(log complex128) color.RGBA {
	if c.Palette > Relief || c.Contours > Both {
		panic("palette: the coding is not known; use one of Palettes and one of AllContours")
	}
	if math.IsNaN(real(log)) || !(math.Abs(imag(log)) <= math.MaxFloat64) {
		return Unknown()
	}

	if c.Palette.Cyclic() {
		shader := cyclic.NewShader(cyclic.Palette(c.Palette-PhaseOnly), c.Ratio, c.has(Modulus), c.has(Phase))
		return shader.Color(real(log), imag(log)/(2*math.Pi), 0)
	}

	red, green, blue := c.Palette.blackToWhite(log)
	k := 255 * c.shade(log)
	return color.RGBA{uint8(red*k + 0.5), uint8(green*k + 0.5), uint8(blue*k + 0.5), 255}
}

func (c Coding) has(contour Contours) bool { return c.Contours&contour != 0 }

// blackToWhite returns the colour in a palette that is not cyclic.
func (p Palette) blackToWhite(log complex128) (red, green, blue float64) {
	const cosRed, sinRed = 0.9, 0.436 // the turn that makes positive numbers red

	b := 0.5 + math.Atan(real(log))*(1/math.Pi)
	if p == Ponweiser {
		return colorspace.HSV(imag(log)*(3/math.Pi), 1-b*b, b*(2-b))
	}

	sin, cos := math.Sincos(imag(log))
	light, vivid := b*(1.8-0.8*b), 4*b*(1-b)
	if p == Even {
		return colorspace.Oklab(light, 0.118*vivid*(cos*cosRed-sin*sinRed), 0.118*vivid*(sin*cosRed+cos*sinRed))
	}
	return colorspace.Oklab(light+vivid*(0.16*cos-0.05), 0.02*vivid*cos, 0.115*vivid*sin)
}

// shade darkens toward each contour from one side, so that its edge shows which
// way the modulus or the argument grows.
func (c Coding) shade(log complex128) float64 {
	if c.Contours == None || math.IsInf(real(log), 0) {
		return 1
	}

	log -= complex(cyclic.Hair, cyclic.Hair)
	far := real(log) * real(log) / (cyclic.ContourReach * cyclic.ContourReach)
	strength, shade := cyclic.ContourDepth/(1+far*far), 1.0

	if c.has(Modulus) {
		level := real(log) / math.Ln2
		shade *= 1 - strength*(math.Ceil(level)-level)
	}
	if c.has(Phase) {
		level := imag(log) * cyclic.PerRadian
		shade *= 1 - strength*(math.Ceil(level)-level)
	}
	return shade
}

// Resolves reports whether a logarithm with the given error still fixes the
// colour. Very near black or white the argument no longer matters.
func Resolves(log complex128, err float64) bool {
	const harmless, extreme = 0.004, 400

	size := math.Abs(real(log))
	return err < harmless*(1+size/4) && size <= extreme || size-err > extreme
}

// Oklch returns the colour with a lightness, a chroma and a hue in radians, in Oklab.
func Oklch(lightness, chroma, hue float64) color.NRGBA {
	if sum := lightness + chroma + hue; math.IsNaN(sum) || math.IsInf(sum, 0) {
		panic("palette: the lightness, the chroma and the hue must be finite")
	}

	return color.NRGBA(colorspace.Opaque(colorspace.Oklab(lightness, chroma*math.Cos(hue), chroma*math.Sin(hue))))
}
