package tiling

import (
	"context"
	"image/color"
	"maps"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/geometry/plane"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/path"
)

// Tracer draws the pattern as true arcs.
type Tracer struct {
	measures
	lens  *lens.Lens
	tiles []Tile
	grain float64   // tiles narrower than this many pixels are left to the tone
	fine  path.Path // where they are
}

// NewTracer surveys the tiles that are wider than grain pixels.
func NewTracer(ctx context.Context, l *lens.Lens, grain float64) (*Tracer, error) {
	tiles, err := Survey(ctx, l, grain/2)
	if err != nil {
		return nil, err
	}
	t := &Tracer{measures: measure(l.Group), lens: l, tiles: tiles, grain: grain}
	rim := grain * max(1/t.lambda, 0.8)
	t.fine = t.rim(rim)
	for _, tile := range tiles {
		if tile.FirstAtCusp && math.Sqrt(grain/t.lambda)/cmplx.Abs(tile.Map.C) > 1.2*rim {
			t.fine = append(t.fine, t.crowd(tile)...)
		}
	}
	return t, nil
}

// rim returns the part of the plane within depth pixels of the boundary.
func (t *Tracer) rim(depth float64) path.Path {
	outer, _ := t.lens.Boundary().Inner(0)
	rim := t.lens.Clip(outer, plane.Horizontal(0)...).Fill()
	if inner, ok := t.lens.Boundary().Inner(depth); ok {
		rim = append(rim, t.lens.Clip(inner, plane.Horizontal(0)...).Fill().Reversed()...)
	}
	return rim
}

// wideSpan returns the heights on the line Re z = x between which the tile's
// neighbours at its cusp are wider than the grain: |Cz+D|² < λ/grain.
func (t *Tracer) wideSpan(tile Tile, x float64) (top float64, ok bool) {
	m := tile.Map
	if plane.Norm(m.C) < 1e-24*plane.Norm(m.D) {
		return math.Inf(1), plane.Norm(m.D) < t.lambda/t.grain
	}
	pole := -m.D / m.C
	square := t.lambda/t.grain/plane.Norm(m.C) - (x-real(pole))*(x-real(pole))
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
		return t.lens.Clip(m, plane.Horizontal(0)...).Fill()
	case math.IsInf(top, 1):
		return nil
	}
	half := math.Sqrt(max(0, top*(top+2*imag(m.D/m.C))))
	left, right := complex(x-half, 0), complex(x+half, 0)
	return t.lens.Clip(m, plane.ArcThrough(left, complex(x, top), right), plane.ArcThrough(right, plane.Infinity(), left)).Fill()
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
	rho := t.lens.Group.Rho()
	var halves path.Path
	for _, tile := range t.tiles {
		leftBottom, leftTop := t.upright(tile, real(rho), imag(rho))
		rightBottom, rightTop := t.upright(tile, 0, 1)
		corners := slices.Compact([]complex128{
			complex(real(rho), leftTop), complex(real(rho), leftBottom), complex(0, rightBottom), complex(0, rightTop),
		})
		if len(corners) < 3 {
			continue
		}
		sides := make([]plane.Arc, len(corners))
		for k, from := range corners {
			to := corners[(k+1)%len(corners)]
			if sides[k] = plane.Segment(from, to); from == rho && to == 1i {
				sides[k] = plane.Geodesic(from, to)
			}
		}
		halves = append(halves, t.lens.Clip(tile.Map, sides...).Fill()...)
	}
	c.Fill(halves, ink.Fill)
	c.Fill(t.fine, canvas.Tint(ink.Fill, 0.5))
}

// Edges draws the left side of each tile and the left half of its arc; its
// neighbours draw the rest.
func (t *Tracer) Edges(c canvas.Canvas, ink Ink) {
	const arcStops = 12
	rho := t.lens.Group.Rho()
	var arc []complex128
	for k := range arcStops + 1 { // closer together toward the corner, where the room changes fastest
		angle := math.Pi / 2 * math.Pow(2/float64(t.lens.Group.Q()), float64(k)/arcStops)
		arc = append(arc, cmplx.Rect(1, math.Pi-angle))
	}
	lines := strokes{}
	for _, tile := range t.tiles {
		t.taper(lines, ink, tile, t.stops(tile, real(rho), imag(rho)))
		if t.lambda/plane.Norm(tile.Map.C*1i+tile.Map.D) > 0.8*t.grain {
			t.taper(lines, ink, tile, arc)
		}
	}
	c.Fill(t.fine, canvas.Tint(ink.Line, edgeTone*ink.Share))
	lines.draw(c, ink.Line)
}

// Farey draws the middle line of each tile.
func (t *Tracer) Farey(c canvas.Canvas, ink Ink) {
	lines := strokes{}
	for _, tile := range t.tiles {
		t.taper(lines, ink, tile, t.stops(tile, 0, 1))
	}
	c.Fill(t.fine, canvas.Tint(ink.Line, fareyTone*ink.Share))
	lines.draw(c, ink.Line)
}

// stops returns points up the line Re z = x, close enough for the line's width
// to be even between them.
func (t *Tracer) stops(tile Tile, x, floor float64) []complex128 {
	const ratio = 1.1
	bottom, top := t.upright(tile, x, floor)
	var stops []complex128
	for y := bottom; y < top; y *= ratio {
		stops = append(stops, complex(x, y))
	}
	return append(stops, complex(x, top))
}

// taper adds the geodesic through the stops, as one arc for each line width.
func (t *Tracer) taper(lines strokes, ink Ink, tile Tile, stops []complex128) {
	class := func(k int) int {
		z := (stops[k] + stops[k+1]) / 2
		return ink.class(t.room(imag(z)) / plane.Norm(tile.Map.C*z+tile.Map.D))
	}
	for from := 0; from < len(stops)-1; {
		to := from + 1
		for to < len(stops)-1 && class(to) == class(from) {
			to++
		}
		lines.add(ink, class(from), t.lens.Clip(tile.Map, plane.Geodesic(stops[from], stops[to])).Stroke())
		from = to
	}
}

// Ford draws the Ford disks.
func (t *Tracer) Ford(c canvas.Canvas, ink Ink) {
	t.disks(c, ink, t.fordShare, plane.Horizontal(1), func(tile Tile) (complex128, float64, bool) {
		if !tile.FirstAtCusp {
			return 0, 0, true
		}
		return tile.FordDisk()
	})
}

// Indisks draws the indisks.
func (t *Tracer) Indisks(c canvas.Canvas, ink Ink) {
	t.disks(c, ink, t.indiskShare, plane.Circle(t.lens.Group.Indisk()), func(tile Tile) (complex128, float64, bool) {
		return tile.Indisk(t.lens.Group)
	})
}

func (t *Tracer) disks(c canvas.Canvas, ink Ink, share float64, circle []plane.Arc, locate func(Tile) (complex128, float64, bool)) {
	var insides path.Path
	lines := strokes{}
	for _, tile := range t.tiles {
		center, radius, bounded := locate(tile)
		if !bounded {
			radius = math.Inf(1)
		}
		if radius < t.grain/3 {
			continue
		}
		inside := path.Circle(t.lens.Size.Position(center), radius).Reversed()
		edge := inside
		if !bounded || cmplx.Abs(center)+radius > t.lens.Radius {
			outline := t.lens.Clip(tile.Map, circle...)
			inside, edge = outline.Fill(), outline.Stroke()
		}
		insides = append(insides, inside...)
		lines.add(ink, ink.class(diskRoom*radius), edge)
	}
	rim := t.rim(t.grain / 3)
	c.Fill(insides, ink.Fill)
	c.Fill(rim, canvas.Tint(ink.Fill, share))
	c.Fill(rim, canvas.Tint(ink.Line, diskTone*ink.Share))
	lines.draw(c, ink.Line)
}

// widthStep is the ratio between the widths that a vector output uses.
const widthStep = 1.22

// class returns by how many steps a line is thinner than the ink's full width.
func (i Ink) class(room float64) int {
	return int(math.Log(i.Width/i.width(room)) / math.Log(widthStep))
}

// strokes gathers lines by their width.
type strokes map[float64]path.Path

func (s strokes) add(ink Ink, class int, p path.Path) {
	width := ink.Width * math.Pow(widthStep, -float64(class)-0.5)
	s[width] = append(s[width], p...)
}

func (s strokes) draw(c canvas.Canvas, ink color.NRGBA) {
	for _, width := range slices.Sorted(maps.Keys(s)) {
		c.Stroke(s[width], canvas.Pen{Color: ink, Width: width})
	}
}
