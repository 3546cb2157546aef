package tiling

import (
	"context"
	"image/color"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/geometry/plane"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/path"
)

// Tracer draws the pattern as true arcs, or on a surface as the curves that those become.
type Tracer struct {
	measures
	lens  *lens.Lens
	warp  *lens.Warp // from the lens to the page; nil if they are one
	tiles []Tile
	grain float64   // tiles narrower than this many pixels are left to the tone
	fine  path.Path // where they are
}

// leastArc is the width, in grains, of the narrowest tile whose arc is drawn.
const leastArc = 0.8

// NewTracer surveys the tiles that are wider than grain pixels.
func NewTracer(ctx context.Context, l *lens.Lens, grain float64) (*Tracer, error) {
	tiles, err := Survey(ctx, l, grain/2)
	if err != nil {
		return nil, err
	}

	t := &Tracer{measures: measure(l.Group), lens: l, tiles: tiles, grain: grain}
	t.findFine()
	return t, nil
}

func (t *Tracer) findFine() {
	rim := max(1/t.lambda, leastArc)
	t.fine = t.rim(rim)

	for _, tile := range t.tiles {
		if !tile.FirstAtCusp {
			continue
		}
		if grain := t.grainOf(tile); math.Sqrt(grain/t.lambda)/cmplx.Abs(tile.Map.C) > 1.2*rim*grain {
			t.fine = append(t.fine, t.crowd(tile)...)
		}
	}
}

// grainOf returns the grain at a tile's cusp, in the lens's units, so that all tiles there end on one circle.
func (t *Tracer) grainOf(tile Tile) float64 { return t.grainAt(tile.Map.Apply(plane.Infinity())) }

// rim returns the part of the plane within so many grains of the boundary.
func (t *Tracer) rim(grains float64) path.Path {
	outer, _ := t.lens.Boundary().Inner(0)
	rim := t.fill(outer, plane.Horizontal(0)...)
	if inner, ok := t.inner(grains); ok {
		rim = append(rim, t.fill(inner, plane.Horizontal(0)...).Reversed()...)
	}
	return rim
}

// wideSpan returns the heights on the line Re z = x between which the tile's
// neighbours at its cusp are wider than the grain: |Cz+D|² < λ/grain.
func (t *Tracer) wideSpan(tile Tile, x float64) (top float64, ok bool) {
	m, grain := tile.Map, t.grainOf(tile)
	if plane.Norm(m.C) < 1e-24*plane.Norm(m.D) {
		return math.Inf(1), plane.Norm(m.D) < t.lambda/grain
	}

	pole := -m.D / m.C
	square := t.lambda/grain/plane.Norm(m.C) - (x-real(pole))*(x-real(pole))
	top = imag(pole) + math.Sqrt(max(0, square))
	return top, square > 0 && top > 0
}

// crowd returns the region about a tile's cusp where tiles are narrower than
// the grain: a disk centred on the cusp, as far as it is in the plane.
func (t *Tracer) crowd(tile Tile) path.Path {
	m := tile.Map
	x := 0.0
	if m.C != 0 {
		x = real(-m.D / m.C)
	}

	top, ok := t.wideSpan(tile, x)
	switch {
	case !ok:
		return t.fill(m, plane.Horizontal(0)...)
	case math.IsInf(top, 1):
		return nil
	}

	half := math.Sqrt(max(0, top*(top+2*imag(m.D/m.C))))
	left, right := complex(x-half, 0), complex(x+half, 0)
	return t.fill(m, plane.ArcThrough(left, complex(x, top), right), plane.ArcThrough(right, plane.Infinity(), left))
}

// upright returns the ends of what is worth drawing of the line Re z = x above a
// height: the part that is near the image and not lost in the crowd.
func (t *Tracer) upright(tile Tile, x, floor float64) (bottom, top float64) {
	top, ok := t.wideSpan(tile, x)
	if !ok || top < floor {
		return floor, floor
	}

	// With the cusp three times as far away as any point of the image, the
	// image lies within 1.5 times its span at the scale of the point seen.
	if span := 2 * t.lens.Radius; cmplx.Abs(tile.Map.A) > 4*span*cmplx.Abs(tile.Map.C) {
		reach := 1.5 * span * tile.seen.scale
		return max(floor, tile.seen.y-reach), max(floor, min(top, tile.seen.y+reach))
	}
	return floor, top
}

// Tiles shades the left half of each tile.
func (t *Tracer) Tiles(c canvas.Canvas, ink Ink) {
	var halves path.Path
	for _, tile := range t.tiles {
		halves = append(halves, t.part(tile, 1i)...)
	}
	c.Fill(halves, ink.Fill)
	c.Fill(t.fine, canvas.Tint(ink.Fill, 0.5))
}

// Colors fills each tile with the colour of its word, as [Tints] does.
func (t *Tracer) Colors(c canvas.Canvas, even color.NRGBA, of func(moves []float64) color.NRGBA) {
	var inks []color.NRGBA
	regions := map[color.NRGBA]path.Path{}

	for _, tile := range t.tiles {
		ink := of(tile.moves)
		if _, known := regions[ink]; !known {
			inks = append(inks, ink)
		}
		regions[ink] = append(regions[ink], t.part(tile, -1/t.lens.Group.Rho())...)
	}

	for _, ink := range inks {
		c.Fill(regions[ink], ink)
	}
	c.Fill(t.fine, even)
}

// part returns what is worth drawing of a tile between its left side and a point of its arc.
func (t *Tracer) part(tile Tile, right complex128) path.Path {
	rho := t.lens.Group.Rho()
	leftBottom, leftTop := t.upright(tile, real(rho), imag(rho))
	rightBottom, rightTop := t.upright(tile, real(right), imag(right))

	corners := slices.Compact([]complex128{
		complex(real(rho), leftTop), complex(real(rho), leftBottom),
		complex(real(right), rightBottom), complex(real(right), rightTop),
	})
	if len(corners) < 3 {
		return nil
	}

	sides := make([]plane.Arc, len(corners))
	for k, from := range corners {
		to := corners[(k+1)%len(corners)]
		sides[k] = plane.Segment(from, to)

		// On a surface a straight top could pass beneath the arc, and turn the region inside out.
		isTop := k == len(corners)-1 && t.warp != nil
		if isTop || from == rho && to == right {
			sides[k] = plane.Geodesic(from, to)
		}
	}
	return t.fill(tile.Map, sides...)
}
