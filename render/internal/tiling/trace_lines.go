package tiling

import (
	"image/color"
	"maps"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/geometry/plane"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
)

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
