package tiling

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/geometry/plane"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/path"
)

// Tracer returns the tracer of a surface. It works in the warp's chart, where the pattern is arcs as on a flat page,
// but the size of a pixel varies.
func (w Wrap) Tracer(ctx context.Context, warp lens.Warp, grain float64) (*Tracer, error) {
	seen, err := w.Survey(ctx, grain)
	if err != nil {
		return nil, err
	}

	chart := *warp.Chart
	chart.Local = chart.Local.Mul(w.Lens.Local)

	t := &Tracer{measures: measure(chart.Group), lens: &chart, warp: &warp, grain: grain}
	if err := t.spread(ctx, seen); err != nil {
		return nil, err
	}

	t.dropTwins(w.Lens.Local)
	t.findFine()
	return t, nil
}

// IsPeriodic reports whether the pattern, where it has flowed to, is the same a period further on.
func (w Wrap) IsPeriodic(period float64) bool {
	const rounding = 1e-9

	// A Möbius map is a member of the group if it takes points of the domain to points that reduce to them.
	shift := w.Lens.Local.Inverse().Mul(plane.Mobius{A: 1, B: complex(period, 0), D: 1}).Mul(w.Lens.Local)
	for _, z := range []complex128{0.1 + 2i, -0.3 + 1.2i, 0.2 + 3i} {
		moved := shift.Apply(z)
		if !(imag(moved) > 0) {
			return false
		}

		s := sample{x: real(moved), y: imag(moved)}
		s.reduce(w.Lens.Group.LambdaFloat(), nil)
		if cmplx.Abs(complex(s.x, s.y)-z) > rounding {
			return false
		}
	}
	return true
}

// spread takes the tiles that a survey has met, and goes on from those to their neighbours. A grid misses tiles that
// are foreshortened, and those just out of sight whose sides are in it.
func (t *Tracer) spread(ctx context.Context, met []Tile) error {
	const mostTiles = 1 << 18 // where floats no longer resolve the view, any tile may seem to be in it

	knownTiles, knownCusps := map[tileKey]bool{}, map[cuspKey]bool{}
	add := func(moves []float64, always bool) {
		local := product(moves, t.lambda)
		cusp, whole := keysOf(local)
		if knownTiles[whole] {
			return
		}

		m := t.lens.Local.Mul(local)
		back := m.Inverse()
		tile := Tile{Map: m, FirstAtCusp: !knownCusps[cusp], seen: pullBack(&back, 0), moves: moves}
		if always || t.isWide(tile) {
			knownTiles[whole], knownCusps[cusp] = true, true
			t.tiles = append(t.tiles, tile)
		}
	}

	for _, tile := range met {
		add(tile.moves, true)
	}

	surveyed := len(t.tiles)
	for k := 0; k < min(len(t.tiles), mostTiles) && ctx.Err() == nil; k++ {
		tile := t.tiles[k]
		if k >= surveyed && !t.showsBase(tile) {
			continue
		}

		for _, by := range []float64{-1, 1} {
			moves := slices.Clone(tile.moves)
			moves[len(moves)-1] += by
			add(moves, false)
		}
		add(append(slices.Clone(tile.moves), 0), false)
	}
	return ctx.Err()
}

// base returns the corners of the fundamental domain, and the middle of the arc between them.
func (t *Tracer) base() []complex128 {
	rho := t.lens.Group.Rho()
	return []complex128{rho, 1i, -1 / rho}
}

func (t *Tracer) isWide(tile Tile) bool {
	grain := t.grainOf(tile)
	return slices.ContainsFunc(t.base(), func(z complex128) bool {
		return t.lambda/plane.Norm(tile.Map.C*z+tile.Map.D) > leastArc*grain
	})
}

func (t *Tracer) showsBase(tile Tile) bool {
	return slices.ContainsFunc(t.base(), func(z complex128) bool { return t.warp.Shows(tile.Map.Apply(z)) })
}

// dropTwins keeps one of the tiles, and one of the cusps, that lie in one place on the q-disk.
func (t *Tracer) dropTwins(flow plane.Mobius) {
	back := flow.Mul(t.lens.Local.Inverse())
	tiles, cusps := t.warp.Strip.Twins(), t.warp.Strip.Twins()

	var kept []Tile
	for _, tile := range t.tiles {
		if m := back.Mul(tile.Map); tiles.IsFirst(m.Apply(2i)) {
			tile.FirstAtCusp = tile.FirstAtCusp && cusps.IsFirst(m.Apply(plane.Infinity()))
			kept = append(kept, tile)
		}
	}
	t.tiles = kept
}

// grainAt returns the grain about a point, in the lens's units.
func (t *Tracer) grainAt(point complex128) float64 {
	const widestShare = 0.1 // of half the strip; toward the q-disk's centre pixels grow without bound

	if t.warp == nil {
		return t.grain
	}

	zoom, _ := t.warp.Zoom(point)
	if t.warp.Strip.Period > 0 {
		return min(t.grain/zoom, widestShare*t.warp.HalfStrip())
	}
	return t.grain / zoom
}

// pixels returns the room in pixels that one of the lens's units gives to lines about a point of a surface. Where that
// is seen nearly edge on, most lines run the way that is not foreshortened, and so have less than the mean.
func (t *Tracer) pixels(point complex128) float64 {
	const edgeOn = 0.7 // as a share of the full zoom

	full, mean := t.warp.Zoom(point)
	if mean >= edgeOn*full {
		return mean
	}
	return mean * mean / (edgeOn * full)
}

// fill returns the region on the page that lies left of arcs under a map.
func (t *Tracer) fill(m plane.Mobius, arcs ...plane.Arc) path.Path {
	region := t.lens.Clip(m, arcs...).Fill()
	if t.warp == nil {
		return region
	}
	return t.warp.Fill(region)
}

// stroke returns the curve on the page of arcs under a map.
func (t *Tracer) stroke(m plane.Mobius, arcs ...plane.Arc) path.Path {
	curve := t.lens.Clip(m, arcs...).Stroke()
	if t.warp == nil {
		return curve
	}
	return t.warp.Stroke(curve)
}

// inner returns the map that takes the half-plane to what is more than so many grains from the boundary, if anything
// is. On a surface its edge is the circle through three such points, which is exact but for the passage to the q-disk.
func (t *Tracer) inner(grains float64) (plane.Mobius, bool) {
	b := t.lens.Boundary()
	if t.warp == nil {
		return b.Inner(grains * t.grain)
	}

	aside := t.lens.Radius / 2
	if t.warp.Strip.Period > 0 {
		aside = t.warp.HalfStrip()
	}
	aside = min(aside, 2/math.Abs(b.Curvature))

	var points [3]complex128
	for k := range points {
		along := float64(k-1) * aside
		chord, turn := along, along*b.Curvature
		if turn != 0 {
			chord = 2 * math.Sin(turn/2) / b.Curvature
		}

		foot := b.Nearest - 1i*b.Inward*cmplx.Rect(chord, turn/2)
		depth := grains * t.grainAt(foot)
		if depth*b.Curvature >= 1 {
			return plane.Mobius{}, false
		}
		points[k] = foot + b.Inward*cmplx.Rect(depth, turn)
	}
	return plane.ArcThrough(points[0], points[1], points[2]).Map, true
}

// refined returns stops along a tile's line with more between them, wherever the line's width would leap. Toward the
// q-disk's centre the room falls exponentially.
func (t *Tracer) refined(ink Ink, tile Tile, stops []complex128) []complex128 {
	const deepest = 12

	if t.warp == nil || t.warp.Strip.Period == 0 {
		return stops
	}

	finer := stops[:1:1]
	var halve func(from, to complex128, depth int)
	halve = func(from, to complex128, depth int) {
		// Deep in the cusp one end may be out of the image and the other beyond the chart, with the centre between.
		first, between, last := t.class(ink, tile, from), t.class(ink, tile, (from+to)/2), t.class(ink, tile, to)
		if depth == deepest || max(first, between, last)-min(first, between, last) < 2 {
			finer = append(finer, to)
			return
		}

		middle := plane.Geodesic(from, to).At(0.5)
		halve(from, middle, depth+1)
		halve(middle, to, depth+1)
	}

	for k, to := range stops[1:] {
		halve(stops[k], to, 0)
	}
	return finer
}
