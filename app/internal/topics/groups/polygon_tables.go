package groups

import (
	"context"
	"math/cmplx"
	"slices"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render/scene"
)

const vertexDigits = 6

// tables lists the polygon's pairings and vertices.
func (p *polygonScene) tables() []*topic.Table {
	pairing := func(k int) write.Value { return show.Matrix(p.linear.Lift(p.polygon.Pairing(k))) }
	partner := func(k int) write.Value { return write.Count(p.polygon.Sides[k].Partner + 1) }
	vertex := func(k int) write.Value { return show.Point(p.polygon.Vertex(k), vertexDigits) }

	pairings := &topic.Table{
		Title: "Pairings",
		Fact:  "pairings",
		Rows:  len(p.polygon.Sides),
		Columns: []topic.Column{
			{Title: "matrix", Share: 0.58, Cell: pairing},
			{Title: "to side", Share: 0.24, Cell: partner},
			{Title: "name", Share: 0.18, Cell: func(k int) write.Value { return pairingName("g", p.pairs[k]) }},
		},
		Item:  pairing,
		Light: p.lightPairing,
		RowAt: func(_ context.Context, pointer topic.Pointer) (int, bool) { return p.sideAt(pointer) },
	}
	vertices := &topic.Table{
		Title:   "Vertices",
		Fact:    "vertices",
		Rows:    len(p.polygon.Sides),
		Columns: []topic.Column{{Title: "vertex", Share: 1, Cell: vertex}},
		Item:    vertex,
		Light:   p.lightVertex,
		RowAt:   p.vertexAt,
	}
	return []*topic.Table{pairings, vertices}
}

// lightPairing lights a side and its partner, each with its number.
func (p *polygonScene) lightPairing(_ context.Context, row int, now topic.Moment) scene.Scene {
	frame := p.polygon.Frame.Approx(now.View.Prec())

	var s scene.Scene
	for _, k := range slices.Compact([]int{row, p.polygon.Sides[row].Partner}) {
		arcs := p.side(k)
		for _, arc := range arcs {
			s.Shapes = append(s.Shapes, sketch.LitLine(&frame, arc)...)
		}

		if len(arcs) > 0 {
			name := show.TeX(write.Text("side " + write.Thousands(k+1)))
			s.Dots = append(s.Dots, sketch.LitPoint(scene.Place{Frame: &frame, Z: arcs[0].At(0.3)}, name)...)
		}
	}
	return s
}

// lightVertex lights a vertex. The half-plane has no place for ∞, so there it lights the two sides that lead to it.
func (p *polygonScene) lightVertex(_ context.Context, row int, now topic.Moment) scene.Scene {
	name := show.TeX(write.Text("vertex " + write.Thousands(row+1)))
	vertex := p.polygon.Vertex(row)

	s := scene.Scene{Dots: sketch.LitPoint(sketch.Place(vertex, now.View.Prec()), name)}
	if vertex.IsInfinity() {
		frame := p.polygon.Frame.Approx(now.View.Prec())
		before := (row + len(p.polygon.Sides) - 1) % len(p.polygon.Sides)
		for _, arc := range slices.Concat(p.side(before), p.side(row)) {
			s.Shapes = append(s.Shapes, sketch.LitLine(&frame, arc)...)
		}
	}
	return s
}

// vertexAt finds the nearest finite vertex, if that is within reach. It measures inside the frame, where floats do.
func (p *polygonScene) vertexAt(_ context.Context, pointer topic.Pointer) (int, bool) {
	const reach = 9 // pixels

	prec := pointer.View.Prec()
	inFrame, finite := p.polygon.Frame.Adjugate().Approx(prec).Apply(pointer.Z)
	if !finite {
		return 0, false
	}

	z, nearest := inFrame.Float(), 0
	for k, vertex := range p.vertices() {
		if cmplx.Abs(vertex-z) < cmplx.Abs(p.vertices()[nearest]-z) {
			nearest = k
		}
	}

	vertex := p.polygon.Vertex(nearest)
	return nearest, !vertex.IsInfinity() && sketch.Near(pointer, vertex.Approx(prec), reach)
}
