package forms

import (
	"context"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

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
