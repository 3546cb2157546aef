package camera

import (
	"math"

	"horocycle/render/internal/simd"
)

// Each surface describes itself to the kernels, which find what its Hit does for many pixels at once.

func (f *fan) ForKernels() simd.Surface {
	return &simd.Fan{Stage: f.Fan, Period: f.period, LogPixel: f.logPixel, Center: f.center}
}

func (b *ball) ForKernels() simd.Surface {
	s := &simd.Ball{Eye: b.eye, Pole: b.pole, Center: b.center, Pixels: b.pixels}
	if b.ground {
		perHeight := -math.Copysign(b.unit, b.eye.Toward.H)
		s.Sunk, s.Sinking = b.middle().H*perHeight+0.5, b.radius*perHeight
	}
	return s
}

func (g *ground) ForKernels() simd.Surface {
	step := func(pixel complex128) complex128 {
		seen := pixel * complex(1/g.unit, 0)
		return g.eye.At(seen, g.eye.Ground(seen)).Z
	}
	center, spread, depth := g.shadow()

	return &simd.Ground{
		Origin: g.origin, Across: step(1), Up: step(1i), Pixel: g.pixel(), Radius: groundRadius,
		Shadow: center, Spread: spread, Lightest: groundShade, Darkest: depth,
	}
}
