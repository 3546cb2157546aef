package cyclic

import (
	"math"
	"sync"

	"horocycle/render/internal/colorspace"
)

// Palette is one of the cyclic palettes of the package palette, counted from the first of those.
type Palette uint8

// The palettes.
const (
	PhaseOnly Palette = iota
	Dusk
	Prism
	Relief
)

// ReliefSteps is the number of steps in which [Relief] goes once through its colours.
const ReliefSteps = 12

// NewShader returns the shader of a palette, with either kind of contour. |f| grows by the ratio in one step, or
// doubles unless that is above 1.
func NewShader(p Palette, ratio float64, modulus, phase bool) Shader {
	s := Shader{Wheel: wheels[p](), Modulus: modulus, Phase: phase, Sharpness: 1}
	if p != PhaseOnly {
		s.PerStep = 1 / math.Ln2
		if ratio > 1 {
			s.PerStep = 1 / math.Log(ratio)
		}
	}
	if p == Relief {
		s.Climb = s.PerStep / ReliefSteps
	}
	return s
}

var duskWheel = sync.OnceValue(func() *Wheel { return evenWheel(duskCurve) })

var wheels = [...]func() *Wheel{
	PhaseOnly: sync.OnceValue(hueWheel),
	Dusk:      duskWheel,
	Relief:    duskWheel,
	Prism:     sync.OnceValue(func() *Wheel { return evenWheel(prismCurve) }),
}

func hueWheel() *Wheel {
	w := new(Wheel)
	for k := range WheelSize {
		w[k] = colorspace.Opaque(colorspace.HSV(math.Remainder(6*float64(k)/WheelSize, 6), 1, 1))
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
func evenWheel(curve func(t float64) (light, a, b float64)) *Wheel {
	const pieces = 8 * WheelSize

	lengths := make([]float64, pieces+1) // from the start
	for k := range pieces {
		light0, a0, b0 := curve(2 * math.Pi * float64(k) / pieces)
		light1, a1, b1 := curve(2 * math.Pi * float64(k+1) / pieces)
		lengths[k+1] = lengths[k] + math.Hypot(light1-light0, math.Hypot(a1-a0, b1-b0))
	}

	w, piece := new(Wheel), 0
	for k := range WheelSize {
		for lengths[piece] < lengths[pieces]*float64(k)/WheelSize {
			piece++
		}
		w[k] = colorspace.Opaque(colorspace.Oklab(curve(2 * math.Pi * float64(piece) / pieces)))
	}
	return w
}
