package forms

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// pointReach is the distance in pixels within which the pointer counts as on a point.
const pointReach = 9

// cycleTable lists a cycle's forms, each with its geodesic or its point.
func cycleTable(q topic.Question, cycle []quadform.Form, oriented orientation) []*topic.Table {
	if len(cycle) == 0 {
		return nil
	}

	form := func(k int) write.Value { return show.Form(cycle[k]) }
	table := &topic.Table{
		Title:   "Cycle",
		Fact:    "cycle",
		Rows:    len(cycle),
		Columns: []topic.Column{{Title: "form", Share: 1, Cell: form}},
		Item:    form,
	}

	lightZeros(table, func(k int) quadform.Form { return oriented.apply(cycle[k]) })
	if formShown.Chosen(q) != reductionPicture { // the others draw none of them
		table.RowAt = nil
	}
	return []*topic.Table{table}
}

// lightZeros ties each row of a table to the zeros of a form. The pointer finds those that are played.
func lightZeros(table *topic.Table, form func(row int) quadform.Form) {
	table.Light = func(_ context.Context, row int, now topic.Moment) scene.Scene {
		return litZeros(form(row), now.View.Prec())
	}

	table.RowAt = func(ctx context.Context, p topic.Pointer) (int, bool) {
		nearest, least := 0, math.Inf(1)
		for row := 0; row < min(table.Rows, playedCycle+1) && ctx.Err() == nil; row++ {
			if gap := gapToZeros(form(row), p); gap < least {
				nearest, least = row, gap
			}
		}
		return nearest, least <= 1
	}
}

func litZeros(f quadform.Form, prec uint) scene.Scene {
	switch {
	case f.Disc().Sign() > 0:
		frame := axisFrame(f, prec)
		return scene.Scene{Shapes: sketch.LitLine(&frame, upwardAxis[0])}
	case f.A.IsZero():
		return scene.Scene{Dots: sketch.LitPoint(scene.Place{Z: plane.Infinity()}, "")}
	}
	return scene.Scene{Dots: sketch.LitPoint(scene.At(f.Point().Approx(prec)), "")}
}

// gapToZeros returns how far the pointer is from a form's geodesic or point, where 1 is just within reach.
func gapToZeros(f quadform.Form, p topic.Pointer) float64 {
	prec := p.View.Prec()

	switch {
	case f.Disc().Sign() > 0 && p.Inside():
		if z, finite := axisFrame(f, prec).Inverse().Apply(p.Z); finite {
			return gapToAxis(z.Float(), p)
		}
	case f.Disc().Sign() <= 0 && !f.A.IsZero() && sketch.Near(p, f.Point().Approx(prec), pointReach):
		return 0
	}
	return math.Inf(1)
}

// gapToAxis returns the sinh of the distance from z to the upward axis, in units of the pointer's reach.
func gapToAxis(z complex128, p topic.Pointer) float64 {
	return math.Abs(real(z)/imag(z)) / sketch.Reach(p)
}

// reducedTable lists a matrix's reduced conjugates.
func reducedTable(q topic.Question, class conjugacy.Class, limit int) []*topic.Table {
	if class.Count == 0 {
		return nil
	}

	matrix := func(k int) exact.Matrix {
		reduced, _ := class.Reduced(k)
		return reduced
	}
	by := func(k int) write.Value {
		_, by := class.Reduced(k)
		return show.Matrix(by)
	}

	table := &topic.Table{
		Title: "Reduced matrices",
		Fact:  "reduced",
		Rows:  min(class.Count, limit),
		Columns: []topic.Column{
			{Title: "matrix", Share: 0.5, Cell: func(k int) write.Value { return show.Matrix(matrix(k)) }},
			{Title: "conjugator", Share: 0.5, Cell: by},
		},
		Item: func(k int) write.Value { return reducedRecord(class, k) },
	}

	if q.Group.IsModular() {
		lightBases(table, class)
	} else {
		lightZeros(table, func(k int) quadform.Form { return quadform.Of(matrix(k)) })
	}
	return []*topic.Table{table}
}

func reducedRecord(class conjugacy.Class, k int) write.Value {
	matrix, by := class.Reduced(k)
	return write.Record{{Key: "matrix", Value: show.Matrix(matrix)}, {Key: "by", Before: "by", Value: show.Matrix(by)}}
}

// reducedBasis returns the basis of the drawn lattice in which the matrix is its k'th reduced one.
func reducedBasis(class conjugacy.Class, k int) (u, v complex128) {
	_, first := class.Reduced(0)
	_, by := class.Reduced(k)

	basis := by.Adjugate()
	if first.BitLen() > skewBits {
		basis = first.Mul(basis)
	}

	m := basis.Approx(64).Float()
	return linear(m, 1), linear(m, 1i)
}

// lightBases ties each reduced matrix to its basis of the lattice.
func lightBases(table *topic.Table, class conjugacy.Class) {
	const mostPointedAt = 50 // the bases grow at least as Fibonacci's numbers do, so later ones are not drawn

	table.Light = func(_ context.Context, row int, _ topic.Moment) scene.Scene {
		u, v := reducedBasis(class, row)
		if !(cmplx.Abs(u)+cmplx.Abs(v) < sketch.Far) {
			return scene.Scene{}
		}

		return scene.Scene{
			Shapes: slices.Concat(sketch.LitLine(nil, plane.Segment(0, u)), sketch.LitLine(nil, plane.Segment(0, v))),
			Dots:   slices.Concat(sketch.LitPoint(scene.Place{Z: u}, "u"), sketch.LitPoint(scene.Place{Z: v}, "v")),
		}
	}

	// Neighbouring bases share a vector, which stands for the first of them.
	table.RowAt = func(_ context.Context, p topic.Pointer) (int, bool) {
		isAt := func(z complex128) bool {
			return cmplx.Abs(z) < sketch.Far && sketch.Near(p, precise.FromComplex(z, 53), pointReach)
		}

		for row := range min(table.Rows, mostPointedAt) {
			if u, v := reducedBasis(class, row); isAt(u) || isAt(v) {
				return row, true
			}
		}
		return 0, false
	}
}

// lightClasses ties each class to its closed geodesic, or else to its fixed point. The pointer finds the drawn one.
func lightClasses(table *topic.Table, g hecke.Group, list classList) {
	const mostCrossings = 300

	// A class that cannot be folded has no light, and choosing it says why.
	crossingsOf := func(ctx context.Context, row classRow) []quadform.Crossing {
		crossings, _ := quadform.Fold(ctx, g, row.attractingForm(), row.primitiveLength(), mostCrossings)
		return crossings
	}

	table.Light = func(ctx context.Context, k int, now topic.Moment) scene.Scene {
		row := list.row(k)
		if !row.isHyperbolic() {
			return litZeros(row.form(), now.View.Prec())
		}

		var s scene.Scene
		crossings := crossingsOf(ctx, row)
		style := scene.Shape{Role: scene.Highlight, Width: max(1, 4/(1+float64(len(crossings))/40))}
		for _, c := range crossings {
			arc := plane.ArcThrough(c.At(c.In), c.At((c.In+c.Out)/2), c.At(c.Out))
			s.Shapes = append(s.Shapes, sketch.Arcs(style, arc))
		}
		return s
	}

	table.RowAt = func(ctx context.Context, p topic.Pointer) (int, bool) {
		row := list.row(table.Chosen)
		if !row.isHyperbolic() {
			return table.Chosen, gapToZeros(row.form(), p) <= 1
		}

		return table.Chosen, p.Inside() && slices.ContainsFunc(crossingsOf(ctx, row), func(c quadform.Crossing) bool {
			z := c.Frame.Inverse().Apply(p.Z.Float())
			along := math.Log(cmplx.Abs(z))
			return gapToAxis(z, p) <= 1 && c.In <= along && along <= c.Out
		})
	}
}
