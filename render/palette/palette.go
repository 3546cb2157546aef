// Package palette gives each complex number a colour: hue for its argument, and
// lightness for its modulus, either from black at 0 to white at ∞ or in steps that repeat.
package palette

import (
	"image/color"
	"math"
	"sync"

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
		shader := c.Shader()
		return shader.Color(real(log), imag(log)/(2*math.Pi), 0)
	}

	b := 0.5 + math.Atan(real(log))*(1/math.Pi)
	var red, green, blue float64
	if c.Palette == Ponweiser {
		red, green, blue = hsv(imag(log)*(3/math.Pi), 1-b*b, b*(2-b))
	} else {
		sin, cos := math.Sincos(imag(log))
		light, vivid := b*(1.8-0.8*b), 4*b*(1-b)
		if c.Palette == Even { // turned so that positive numbers are red
			const cosRed, sinRed = 0.9, 0.436
			red, green, blue = oklab(light, 0.118*vivid*(cos*cosRed-sin*sinRed), 0.118*vivid*(sin*cosRed+cos*sinRed))
		} else {
			red, green, blue = oklab(light+vivid*(0.16*cos-0.05), 0.02*vivid*cos, 0.115*vivid*sin)
		}
	}
	k := 255 * c.shade(log)
	return color.RGBA{uint8(red*k + 0.5), uint8(green*k + 0.5), uint8(blue*k + 0.5), 255}
}

// contourReach is the ln|f| at which contours have faded to half. They would
// otherwise crowd without end toward every cusp.
const contourReach = 12

// shade darkens toward each contour from one side, so that its edge shows which
// way the modulus or the argument grows.
func (c Coding) shade(log complex128) float64 {
	if c.Contours == None || math.IsInf(real(log), 0) {
		return 1
	}
	// Toward a cusp many functions tend to 1, which lies on both kinds of contour.
	// Moved by a hair, they do not flicker there with the rounding.
	const hair = 1e-9
	log -= complex(hair, hair)
	far := real(log) * real(log) / (contourReach * contourReach)
	strength, shade := 0.2/(1+far*far), 1.0
	if level := real(log) / math.Ln2; c.Contours&Modulus != 0 {
		shade *= 1 - strength*(math.Ceil(level)-level)
	}
	if level := imag(log) * (6 / math.Pi); c.Contours&Phase != 0 {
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

// hsv takes a hue in sixths of a turn, from −3 to 3.
func hsv(hue, saturation, value float64) (r, g, b float64) {
	channel := func(away float64) float64 { // away is the distance round the circle from the channel's hue
		if away > 3 {
			away = 6 - away
		}
		if away < 1 {
			return value
		} else if away > 2 {
			return value * (1 - saturation)
		}
		return value * (1 - saturation*(away-1))
	}
	return channel(math.Abs(hue)), channel(math.Abs(hue - 2)), channel(math.Abs(hue + 2))
}

// Oklch returns the colour with a lightness, a chroma and a hue in radians, in Oklab.
func Oklch(lightness, chroma, hue float64) color.NRGBA {
	if sum := lightness + chroma + hue; math.IsNaN(sum) || math.IsInf(sum, 0) {
		panic("palette: the lightness, the chroma and the hue must be finite")
	}

	red, green, blue := oklab(lightness, chroma*math.Cos(hue), chroma*math.Sin(hue))
	return color.NRGBA{uint8(255*red + 0.5), uint8(255*green + 0.5), uint8(255*blue + 0.5), 255}
}

// oklab converts from Ottosson's Oklab to sRGB.
func oklab(light, a, b float64) (red, green, blue float64) {
	cube := func(x float64) float64 { return x * x * x }
	l, m, s := cube(light+0.3963377774*a+0.2158037573*b), cube(light-0.1055613458*a-0.0638541728*b), cube(light-0.0894841775*a-1.2914855480*b)
	curve := gammaCurve()
	encode := func(linear float64) float64 { return curve[int(math.Sqrt(max(0, min(1, linear)))*gammaSteps+0.5)] }
	return encode(4.0767416621*l - 3.3077115913*m + 0.2309699292*s),
		encode(-1.2684380046*l + 2.6097574011*m - 0.3413193965*s),
		encode(-0.0041960863*l - 0.7034186147*m + 1.7076147010*s)
}

const gammaSteps = 2048

// gammaCurve is sRGB's encoding, indexed by the root of the linear intensity.
var gammaCurve = sync.OnceValue(func() *[gammaSteps + 1]float64 {
	var curve [gammaSteps + 1]float64
	for k := range curve {
		linear := float64(k*k) / (gammaSteps * gammaSteps)
		if curve[k] = 12.92 * linear; linear > 0.0031308 {
			curve[k] = 1.055*math.Pow(linear, 1/2.4) - 0.055
		}
	}
	return &curve
})
