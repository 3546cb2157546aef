package binary

import (
	"context"
	"math/cmplx"
	"strings"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/geometry/space"
	"horocycle/render/scene"
)

// geodesic is a whole geodesic of upper half-space, by its ends. Only the second may be overhead, for ∞.
type geodesic [2]space.Point

// readGeodesics reads pairs of ends, as in "-1, 1+i; i, oo".
func readGeodesics(ctx context.Context, _ topic.Question, text string) (read.Result[[]geodesic], error) {
	const most = 100

	var none read.Result[[]geodesic]
	pairs := strings.Split(strings.Trim(text, "; "), ";")
	if len(pairs) > most {
		return none, read.Refuse(text, "there are more geodesics than the limit of "+write.Thousands(most))
	}

	var list []geodesic
	var shown []write.Value
	for _, pair := range pairs {
		ends := strings.Split(pair, ",")
		if len(ends) != 2 {
			return none, read.Refuse(pair,
				"a geodesic is its two ends, and semicolons separate several: -1, 1+i; i, oo")
		}

		var g geodesic
		var values [2]write.Value
		for k, end := range ends {
			var err error
			g[k], values[k], err = readEnd(ctx, strings.TrimSpace(end))
			if err != nil {
				return none, err
			}
		}

		if g[0] == g[1] {
			return none, read.Refuse(pair, "the two ends of a geodesic must be far enough apart to draw")
		}
		if g[0].H > 0 {
			g[0], g[1] = g[1], g[0]
		}

		list = append(list, g)
		shown = append(shown, show.List(values[:]...))
	}
	return read.Result[[]geodesic]{Value: list, Reading: read.Reading{Shown: show.List(shown...)}}, nil
}

func readEnd(ctx context.Context, text string) (space.Point, write.Value, error) {
	const farthest = 1000

	end, err := read.Number(hecke.Modular(), text)
	if err != nil {
		return space.Point{}, nil, err
	}
	if end.IsInfinity() {
		return space.Point{H: overhead}, write.Infinity{}, nil
	}

	z, err := end.Approximate(ctx, 64)
	if err != nil {
		return space.Point{}, nil, err
	}
	if !(cmplx.Abs(z.Float()) <= farthest) {
		return space.Point{}, nil, read.Refuse(text, "an end must be oo, or within "+write.Thousands(farthest)+" of 0")
	}
	return space.Point{Z: z.Float()}, write.Approx{Z: z, Digits: show.ImageDigits}, nil
}

// geodesics draws whole geodesics, each over its shadow and in a colour of its own.
func (p *perspective) geodesics(list []geodesic) {
	for k, g := range list {
		role, from, to := scene.Series(k), g[0], g[1]
		p.dot(scene.Dot{Role: role, Radius: 2.6}, from)

		if to.H > 0 {
			top := space.Point{Z: from.Z, H: max(p.ceiling, wallHeight)}
			p.line(scene.Shape{Role: role, Width: 1.8}, from, top)
			p.label(top, `\infty`, 1i)
			continue
		}

		arch := geodesicPoints(from, to)
		p.sheet(scene.Shape{Role: role, Fill: 0.1}, arch...)
		p.line(scene.Shape{Role: role, Width: 0.7, Dashed: true}, from, to)
		p.line(scene.Shape{Role: role, Width: 1.8}, arch...)
		p.dot(scene.Dot{Role: role, Radius: 2.6}, to)
	}
}
