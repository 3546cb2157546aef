package palette

import (
	"image/color"
	"math"
	"sync"

	"horocycle/render/internal/cyclic"
)

// Cyclic reports whether a palette has the same colours for values of any size, and so neither black nor white.
func (p Palette) Cyclic() bool { return p == PhaseOnly || p.Stepped() }

// Stepped reports whether a palette shows the modulus by steps of brightness.
func (p Palette) Stepped() bool { return p == Dusk || p == Prism || p == Relief }

var wheels = map[Palette]func() *cyclic.Wheel{
	PhaseOnly: sync.OnceValue(hueWheel),
	Dusk:      sync.OnceValue(func() *cyclic.Wheel { return evenWheel(duskCurve) }),
	Relief:    sync.OnceValue(func() *cyclic.Wheel { return evenWheel(duskCurve) }),
	Prism:     sync.OnceValue(func() *cyclic.Wheel { return evenWheel(prismCurve) }),
}

func opaque(red, green, blue float64) color.RGBA {
	return color.RGBA{uint8(255*red + 0.5), uint8(255*green + 0.5), uint8(255*blue + 0.5), 255}
}

func hueWheel() *cyclic.Wheel {
	w := new(cyclic.Wheel)
	for k := range cyclic.WheelSize {
		w[k] = opaque(hsv(math.Remainder(6*float64(k)/cyclic.WheelSize, 6), 1, 1))
	}
	return w
}

// duskCurve is a loop in Oklab through cream, copper, indigo and teal.
func duskCurve(t float64) (light, a, b float64) {
	sin, cos := math.Sincos(t)
	return 0.635 + 0.265*cos, 0.021 + 0.09*sin - 0.022*cos, 0.07*sin + 0.066*cos - 0.012
}

// prismCurve is a circle of hues in Oklab from red, tilted so that yellow is light and blue is deep.
func prismCurve(t float64) (light, a, b float64) {
	const red, yellow = 0.45, 1.75

	sin, cos := math.Sincos(t + red)
	return 0.7 + 0.135*math.Cos(t+red-yellow), 0.005 + 0.124*cos, 0.012 + 0.124*sin
}

// evenWheel goes round a loop at a constant speed in Oklab, so that equal angles look equally far apart.
func evenWheel(curve func(t float64) (light, a, b float64)) *cyclic.Wheel {
	const pieces = 8 * cyclic.WheelSize

	lengths := make([]float64, pieces+1) // from the start
	for k := range pieces {
		light0, a0, b0 := curve(2 * math.Pi * float64(k) / pieces)
		light1, a1, b1 := curve(2 * math.Pi * float64(k+1) / pieces)
		lengths[k+1] = lengths[k] + math.Hypot(light1-light0, math.Hypot(a1-a0, b1-b0))
	}

	w, piece := new(cyclic.Wheel), 0
	for k := range cyclic.WheelSize {
		for lengths[piece] < lengths[pieces]*float64(k)/cyclic.WheelSize {
			piece++
		}
		w[k] = opaque(oklab(curve(2 * math.Pi * float64(piece) / pieces)))
	}
	return w
}

// Shader colours pixels by a cyclic palette, and smooths away what is too fine for them.
type Shader = cyclic.Shader

// ReliefSteps is the number of steps in which [Relief] goes once through its colours.
const ReliefSteps = 12

// Shader prepares a coding whose palette is [Palette.Cyclic].
func (c Coding) Shader() Shader {
	if !c.Palette.Cyclic() {
		panic("palette: only a cyclic palette has a shader; use Coding.Color")
	}

	s := Shader{
		Wheel:     wheels[c.Palette](),
		Modulus:   c.Contours&Modulus != 0,
		Phase:     c.Contours&Phase != 0,
		Sharpness: 1,
	}
	if c.Palette.Stepped() {
		s.PerStep = 1 / math.Ln2
		if c.Ratio > 1 {
			s.PerStep = 1 / math.Log(c.Ratio)
		}
	}
	if c.Palette == Relief {
		s.Climb = s.PerStep / ReliefSteps
	}
	return s
}
