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
		if t.lambda/plane.Norm(tile.Map.C*1i+tile.Map.D) > leastArc*t.grainOf(tile) {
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
	stops = t.refined(ink, tile, stops)

	classes := make([]int, len(stops)-1)
	for k := range classes {
		classes[k] = t.class(ink, tile, (stops[k]+stops[k+1])/2)
	}

	for from := 0; from < len(classes); {
		to := from + 1
		for to < len(classes) && classes[to] == classes[from] {
			to++
		}
		lines.add(ink, classes[from], t.stroke(tile.Map, plane.Geodesic(stops[from], stops[to])))
		from = to
	}
}

// class returns that of a line's width at a point of a tile.
func (t *Tracer) class(ink Ink, tile Tile, z complex128) int {
	room := t.room(imag(z)) / plane.Norm(tile.Map.C*z+tile.Map.D)
	if t.warp != nil { // where lines run into the q-disk's centre, they have no room at all
		room = max(room*t.pixels(tile.Map.Apply(z)), t.grain/8)
	}
	return ink.class(room)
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

		inside, edge, pixels := t.disk(tile, circle, center, radius)
		if pixels >= t.grain/3 {
			insides = append(insides, inside...)
			lines.add(ink, ink.class(diskRoom*pixels), edge)
		}
	}
	rim := t.rim(1.0 / 3)
	c.Fill(insides, ink.Fill)
	c.Fill(rim, canvas.Tint(ink.Fill, share))
	c.Fill(rim, canvas.Tint(ink.Line, diskTone*ink.Share))
	lines.draw(c, ink.Line)
}

// disk returns the image of a tile's circle, which has a centre and a radius in the lens, and its radius in pixels.
func (t *Tracer) disk(tile Tile, circle []plane.Arc, center complex128, radius float64) (
	inside, edge path.Path, pixels float64,
) {
	if radius == 0 {
		return nil, nil, 0
	}
	if t.warp == nil && cmplx.Abs(center)+radius <= t.lens.Radius {
		inside = path.Circle(t.lens.Size.Position(center), radius).Reversed()
		return inside, inside, radius
	}

	inside, edge, pixels = t.fill(tile.Map, circle...), t.stroke(tile.Map, circle...), radius
	if t.warp == nil || math.IsInf(radius, 1) || len(inside) == 0 {
		return inside, edge, pixels
	}

	// A disk whose centre is hidden, or near the q-disk's, is far larger than the pixels there say.
	seen := 2 * math.Abs(inside.Area()) / slices.Concat(inside...).Length()
	return inside, edge, max(radius*t.pixels(center), seen)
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
