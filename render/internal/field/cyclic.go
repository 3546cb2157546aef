package field

import (
	"math"

	"horocycle/render/internal/cyclic"
	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

// A cyclic palette has detail at every size of f, which must fade where it is finer than the pixels. So a pixel's
// colour depends on its slope, which comes from the values one pixel to the right and one below.

// value is ln|f| and arg f/2π, as [cyclic.Shader.Color] takes them.
type value struct{ log, turns float64 }

var unknown = value{math.NaN(), math.NaN()}

// ShaderOf returns the shader of a coding whose palette is cyclic.
func ShaderOf(c palette.Coding) cyclic.Shader {
	modulus, phase := c.Contours&palette.Modulus != 0, c.Contours&palette.Phase != 0
	return cyclic.NewShader(cyclic.Palette(c.Palette-palette.PhaseOnly), c.Ratio, modulus, phase)
}

// valueAt returns the value at a point where a pixel has the given width.
func (b *brush) valueAt(z complex128, width float64) value {
	log, err := b.logAt(z, width)
	switch {
	case err < cyclic.Harmless:
		return value{real(log), imag(log) / (2 * math.Pi)}
	case math.Abs(real(log))-err > 400 || math.IsInf(real(log), 0) && palette.Resolves(log, err): // deep in a cusp
		return value{real(log), math.NaN()}
	}
	return unknown
}

// slopeTo returns the gradient of ln|f| or of arg f, whichever is greater, from two neighbours at right angles.
// One that is unknown adds nothing.
func (v value) slopeTo(neighbours ...value) float64 {
	var rise, turn float64
	for _, n := range neighbours {
		if change := n.log - v.log; !math.IsNaN(change) {
			rise += change * change
		}
		if change := n.turns - v.turns; !math.IsNaN(change) {
			change -= math.RoundToEven(change)
			turn += change * change
		}
	}
	return math.Sqrt(max(rise, 4*math.Pi*math.Pi*turn))
}

// cyclicAt returns the colour of a lone pixel, which is so wide in the half-plane.
func (b *brush) cyclicAt(z complex128, width float64) packed {
	here := b.valueAt(z, width)
	if math.IsNaN(here.log) {
		return pack(palette.Unknown())
	}

	const share = 0.125 // of the pixel: in so short a way the argument cannot turn right round unseen
	step := complex(share*width, 0)
	slope := here.slopeTo(b.valueAt(z+step, width), b.valueAt(z+1i*step, width)) / share
	return pack(b.shader.Color(here.log, here.turns, slope))
}

// cycleOf returns a shader as the kernel reads it.
func cycleOf(s *cyclic.Shader) simd.Cycle {
	c := simd.Cycle{
		Contours: simd.Contours{Modulus: s.Modulus, Phase: s.Phase},
		Stepped:  s.PerStep != 0,
		Wheel:    &s.Wheel[0],

		Climb:        float32(s.Climb),
		HueRate:      float32(s.HueRate()),
		PerStep:      float32(s.PerStep),
		PerSharpness: float32(1 / s.Sharpness),
		Blind:        float32(max(cyclic.LostHue/s.HueRate(), cyclic.LostTeeth/cyclic.PerLog)),
	}
	if s.Climb == 0 {
		c.PerTurn = 1
	}
	return c
}
