package tiling

import (
	"context"
	"image"
	"image/color"
	"slices"

	"horocycle/render/internal/lens"
	"horocycle/render/internal/rows"
)

// Underlay gives the colour beneath the pattern at a point of the anchor's
// half-plane, where a pixel has some length. Each goroutine makes its own.
type Underlay func() func(z complex128, pixel float64) color.NRGBA

// Tints returns the underlay that gives each tile a colour, from the exponents of
// its word T^n₀ S T^n₁ …. Tiles too small to see fade to an even tone.
func Tints(lambda float64, even color.NRGBA, of func(moves []float64) color.NRGBA) Underlay {
	return func() func(complex128, float64) color.NRGBA {
		var moves, last []float64
		var tint color.NRGBA
		return func(z complex128, pixel float64) color.NRGBA {
			if !(imag(z) > toneDepth*pixel) {
				return even
			}

			s := sample{x: real(z), y: imag(z), scale: pixel}
			moves = moves[:0]
			s.reduce(lambda, &moves)
			if !slices.Equal(moves, last) {
				tint, last = of(moves), append(last[:0], moves...)
			}

			clear := clarity(lambda / s.scale)
			mix := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*clear) }
			return color.NRGBA{mix(even.R, tint.R), mix(even.G, tint.G), mix(even.B, tint.B), mix(even.A, tint.A)}
		}
	}
}

// Lay fills img with paper, and the plane with an underlay.
func Lay(ctx context.Context, img *image.RGBA, l *lens.Lens, under Underlay, paper color.NRGBA) error {
	back, base := l.Local.Inverse(), toPaint(paper)
	return rows.Each(ctx, l.Size.H, func() func(int) {
		at := under()
		return func(row int) {
			for column := range l.Size.W {
				p := base
				z := pullBack(&back, l.Size.Offset(complex(float64(column)+0.5, float64(row)+0.5)))
				if inPlane := unit(z.y/z.scale + 0.5); inPlane > 0 {
					p = p.under(toPaint(at(complex(z.x, z.y), z.scale)), inPlane)
				}
				p.put(img.Pix[img.PixOffset(column, row):])
			}
		}
	})
}
