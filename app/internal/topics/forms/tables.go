package forms

import (
	"context"
	"math"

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
