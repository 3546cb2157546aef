package render

import (
	"context"
	"maps"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/path"
	"horocycle/render/internal/tiling"
)

// drawNet draws the repeating layers object by object, each line with one width from end to end.
func (s *sheet) drawNet(ctx context.Context) error {
	if s.net == nil {
		return nil
	}

	p := s.inks()
	for _, layer := range []struct {
		Layer
		ink  tiling.Ink
		draw func(tiling.Ink)
	}{
		{Tiles, p.Tiles, s.netTiles}, {Ford, p.Ford, s.netFord}, {Indisks, p.Indisks, s.netIndisks},
		{Farey, p.Farey, s.netFarey}, {Edges, p.Edges, s.netEdges},
	} {
		if s.Layers.Has(layer.Layer) && ctx.Err() == nil {
			s.canvas.Layer(layer.String())
			layer.draw(layer.ink)
		}
	}
	return ctx.Err()
}

// object starts one of a finite figure's objects. An image has no use for its name, and an endless figure has too many.
func (s *sheet) object(name func() string) {
	if s.pixels == nil && s.Extent.isFinite() {
		s.canvas.Object(name())
	}
}

// penFor returns the pen for a line that has so many pixels of room beside it. There are few widths, so that a file
// has few styles. Where an endless figure's lines would run together into a blot, they grow paler and then stop.
func (s *sheet) penFor(ink tiling.Ink, room float64) (canvas.Pen, bool) {
	const mostSteps = 3                   // each divides the width by √2
	const paleBelow, noneBelow = 1.6, 0.3 // in printer's points

	ample := 12 * s.point // room for the full width
	if !s.Extent.isFinite() {
		ample *= 3
	}

	steps := max(0, min(mostSteps, math.Ceil(math.Log2(ample/room))))
	pen := canvas.Pen{Color: ink.Line, Width: ink.Width * math.Pow(2, -steps/2)}
	if s.Extent.isFinite() {
		return pen, true
	}

	room /= s.printersPoint()
	pen.Color = canvas.Tint(pen.Color, math.Ceil(8*room/paleBelow)/8)
	return pen, room >= noneBelow
}

// roomAlong returns the pixels from the middle of a side to its nearer end. That is the width of the smaller of its
// two Ford disks, and about the distance to the next line that runs into the same cusp.
func (s *sheet) roomAlong(f frame) float64 {
	return min(s.span(f, 1i, 0), s.span(f, 1i, plane.Infinity()))
}

// isInImage reports whether a path may touch the image.
func (s *sheet) isInImage(p path.Path) bool {
	const stops = 16

	image := s.bounds()
	for _, chain := range p {
		for _, arc := range chain {
			reach := arc.Length()/(2*stops) + s.point
			for k := range stops + 1 {
				if image.meets(rectangle{arc.At(float64(k) / stops), complex(reach, reach)}) {
					return true
				}
			}
		}
	}
	return false
}

// eachTile goes through the net's tiles, with the side whose matrix each has.
func (s *sheet) eachTile(visit func(tiling.Side, frame)) {
	isFirst := s.twins()
	for k, side := range s.net.Sides {
		if f := s.net.frames[k]; isFirst(f, 1i) {
			visit(side, f)
			visit(side.Flipped(), f.flipped())
		}
	}
}

func (s *sheet) netTiles(ink tiling.Ink) {
	half := plane.Polygon(plane.Infinity(), s.Group.Rho(), 1i)
	apart := s.pixels == nil && s.Extent.isFinite()

	halves := map[float64]path.Path{} // by their opacity
	s.eachTile(func(side tiling.Side, f frame) {
		region := s.outlineIn(f, half...).Fill()
		if !apart {
			opacity := s.tileOpacity(f)
			halves[opacity] = append(halves[opacity], region...)
		} else if len(region) > 0 {
			s.object(func() string { return "left half of the tile " + matrixText(side) })
			s.canvas.Fill(region, ink.Fill)
		}
	})

	for _, opacity := range slices.Sorted(maps.Keys(halves)) {
		s.canvas.Fill(halves[opacity], canvas.Tint(ink.Fill, opacity))
	}
}

// tileOpacity pales the finest stripes of an endless figure. Ink spreads, and viewers widen what is under a pixel, so
// at full strength they would close up into a blot.
func (s *sheet) tileOpacity(f frame) float64 {
	const paleBelow, palest, steps = 0.5, 0.5, 8 // the first in printer's points

	if s.Extent.isFinite() {
		return 1
	}

	share := min(1, s.roomAlong(f)/(paleBelow*s.printersPoint()))
	return palest + (1-palest)*math.Round(steps*share)/steps
}

func (s *sheet) netFord(ink tiling.Ink) {
	if s.pixels == nil { // a file lists them as a person would
		slices.SortFunc(s.net.Cusps, func(a, b tiling.Side) int {
			return s.simpler(a.Right.Normal(), b.Right.Normal())
		})
	}

	isFirst := s.twins()
	for _, side := range s.net.Cusps {
		f, ink := s.frameOf(side), ink
		if !isFirst(f, plane.Infinity()) {
			continue
		}

		if side.Right.Q.IsZero() && s.View.Model == camera.HalfPlane && s.Extent.isFinite() {
			ink.Fill.A = 0 // shaded, it would be a band across the figure
		}

		name := func() string { return "Ford circle at " + cuspText(side.Right) }
		s.netDisk(ink, s.outlineIn(f, plane.Horizontal(1)...), name)
	}
}

func (s *sheet) netIndisks(ink tiling.Ink) {
	circle := plane.Circle(s.Group.Indisk())

	s.eachTile(func(side tiling.Side, f frame) {
		s.netDisk(ink, s.outlineIn(f, circle...), func() string { return "indisk of the tile " + matrixText(side) })
	})
}

func (s *sheet) netDisk(ink tiling.Ink, disk outline, name func() string) {
	inside, edge := disk.Fill(), disk.Stroke()
	if len(inside) == 0 {
		return
	}

	if circle, ok := s.wholeCircle(edge); ok {
		inside, edge = circle, circle
	}

	pen, shown := s.penFor(ink, edge.Length()/math.Pi)
	if !shown && len(edge) > 0 {
		return
	}

	s.object(name)
	s.canvas.Fill(inside, ink.Fill)
	s.canvas.Stroke(edge, pen)
}

// wholeCircle returns the circle of which a disk's edge is a part, as a file would write it, unless it is vast or the
// disk lies outside it.
func (s *sheet) wholeCircle(edge path.Path) (path.Path, bool) {
	const leastTurn = 0.1 // that gives the centre well

	page, flat := s.page.(direct)
	for _, arc := range slices.Concat(edge...) {
		if radius := arc.Length() / -arc.Turn; flat && -arc.Turn > leastTurn && radius < page.Radius {
			return path.Circle(arc.At(0.5)+arc.Direction(0.5)*complex(0, -radius), radius), true
		}
	}
	return nil, false
}

func (s *sheet) netFarey(ink tiling.Ink) {
	if s.Extent.Spacing == EvenSpacing {
		s.evenFarey(ink)
		return
	}

	axis, isFirst := plane.Geodesic(0, plane.Infinity()), s.twins()
	for k, side := range s.net.Sides {
		f := s.net.frames[k]
		if !isFirst(f, 1i) {
			continue
		}

		line := s.outlineIn(f, axis).Stroke()
		if pen, shown := s.penFor(ink, s.roomAlong(f)); shown && s.isInImage(line) {
			s.object(func() string { return sideText(side) })
			s.canvas.Stroke(line, pen)
		}
	}
}

func (s *sheet) netEdges(ink tiling.Ink) {
	rooms := make([]float64, len(s.net.frames))
	for k, f := range s.net.frames {
		rooms[k] = s.roomAlong(f)
	}

	isFirst := s.twins()
	for _, edges := range s.net.Lines(s.Group) {
		var line path.Path
		room := 0.0
		for _, edge := range edges {
			if !isFirst(s.net.frames[edge.Side], ownPoint(edge)) {
				continue
			}

			piece := s.outlineIn(s.net.frames[edge.Side], plane.Geodesic(edge.From, edge.To)).Stroke()
			line = s.continued(line, piece)
			room = max(room, s.roomBeside(edge, rooms[edge.Side]))
		}

		if pen, shown := s.penFor(ink, room); shown && s.isInImage(line) {
			s.object(func() string { return s.lineText(edges) })
			s.canvas.Stroke(line, pen)
		}
	}
}

// ownPoint returns a point within an edge, which is the same from whichever side the edge was found.
func ownPoint(edge tiling.Edge) complex128 {
	corner, end := edge.From, edge.To
	if isCusp(corner) {
		corner, end = end, corner
	}

	switch {
	case cmplx.IsInf(end):
		return corner + 1i
	case end == 0:
		return -1 / (-1/corner + 1i)
	}
	return 1i
}

// roomBeside returns the room of an edge. One that runs into a cusp belongs to two sides, and is measured by itself, so
// that the picture does not depend on which came first.
func (s *sheet) roomBeside(edge tiling.Edge, ofSide float64) float64 {
	corner := edge.From
	if isCusp(corner) {
		corner = edge.To
	} else if !isCusp(edge.To) {
		return ofSide
	}

	// At the corner, the polygon's centre, a unit of hyperbolic length is so many pixels.
	const step = 1e-3
	return s.span(s.net.frames[edge.Side], corner, corner+complex(0, step*imag(corner))) / step
}

func isCusp(z complex128) bool { return z == 0 || cmplx.IsInf(z) }

// continued returns a line with its next piece. Arcs of one circle become one arc.
func (s *sheet) continued(line, piece path.Path) path.Path {
	for _, chain := range piece {
		if len(line) == 0 {
			line = path.Path{chain}
			continue
		}

		last := &line[len(line)-1]
		end := &(*last)[len(*last)-1]
		_, flat := s.page.(direct)

		switch {
		case cmplx.Abs(end.To-chain[0].From) > 1e-3 && flat, cmplx.Abs(end.To-chain[0].From) > 2*lens.SamePlace:
			line = append(line, chain)
		case flat && math.Abs(end.Turn+chain[0].Turn) < 1.5*math.Pi:
			end.To, end.Turn = chain[0].To, end.Turn+chain[0].Turn
			*last = append(*last, chain[1:]...)
		default:
			*last = append(*last, chain...)
		}
	}
	return line
}
