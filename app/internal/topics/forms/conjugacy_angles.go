package forms

import (
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/exact"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

// inSteps is the audience of a fact that plain text and the window have among their steps.
const inSteps = topic.Machines | topic.LaTeX

// The steps of Karpenkov's method. One for each rotation of the period follows them.
const (
	pointsStep = iota
	shortStep
	longStep
	differenceStep
	halfStep
	firstRotationStep
)

// anglesWorking is Karpenkov's way from a matrix to its reduced matrices.
type anglesWorking struct {
	conjugacy.TwoAngles
	point     conjugacy.Vector
	products  *exact.Products // over the period
	rotations int             // that are shown
}

// showAngles gives an answer the steps that find the period, and tells whether the limit cuts their table.
func showAngles(
	ctx context.Context, answer *topic.Answer, q topic.Question, m exact.Matrix, rotations, limit int,
) (cut bool, err error) {
	point, err := startingPoint.Read(ctx, q)
	if err != nil {
		return false, err
	}

	angles, err := conjugacy.NewTwoAngles(ctx, m, point)
	if err != nil {
		return false, startingPoint.Blame(err)
	}

	products, err := conjugacy.Continuants(ctx, angles.Period())
	if err != nil {
		return false, err
	}

	w := anglesWorking{TwoAngles: angles, point: point, products: products, rotations: min(rotations, limit)}
	rotation := func(k int) write.Value { return w.step(firstRotationStep + k) }
	points := write.ListOf([]conjugacy.Vector{point, w.Near, w.Far}, showVector)
	answer.Add(
		topic.Result("points", "Points", points).For(inSteps),
		topic.Result("short_sequence", "First angle", show.Integers(w.Short)).For(inSteps),
		topic.Result("long_sequence", "Second angle", show.Integers(w.Long)).For(inSteps),
		topic.Result("difference", "Difference", show.Integers(w.Long[w.From:w.To])).For(inSteps),
		topic.Result("rotations", "Rotations", write.List{Len: w.rotations, Item: rotation}).For(inSteps))

	answer.Steps = firstRotationStep + w.rotations
	answer.Step = w.step

	diagram := newSequenceDiagram(w)
	diagram.playIn(answer)

	table := w.table(limit)
	table.Light = diagram.light
	answer.Tables = []*topic.Table{table}
	return len(w.Long) > limit, nil
}

func (w anglesWorking) step(k int) write.Value {
	switch k {
	case pointsStep:
		return write.Record{
			{Before: "P₁ = M⁴P₀ =", Value: showVector(w.Near)},
			{Before: "and P₂ = M⁶P₀ =", Value: showVector(w.Far)},
			{Before: "for P₀ =", Value: showVector(w.point)},
		}
	case shortStep:
		return write.Record{{Before: "the angle from P₀ to P₁ has", Value: show.Integers(w.Short)}}
	case longStep:
		return write.Record{{Before: "the angle from P₀ to P₂ has", Value: show.Integers(w.Long)}}
	case differenceStep:
		return write.Record{{Before: "their difference is", Value: show.Integers(w.Long[w.From:w.To])}}
	case halfStep:
		return write.Record{{Before: "its first half is the period", Value: show.Integers(w.Period())}}
	}

	period, matrix := w.rotation(k - firstRotationStep)
	return write.Record{
		{Key: "period", Value: show.Integers(period)},
		{Key: "matrix", Before: "gives the reduced matrix", Value: show.Matrix(matrix)},
	}
}

// rotation returns the period with its first k terms moved to the end, and the product for that.
func (w anglesWorking) rotation(k int) ([]*big.Int, exact.Matrix) {
	period := w.Period()
	moved := w.products.First(k)

	matrix := moved.Adjugate().Mul(w.products.First(len(period))).Mul(moved)
	if k%2 == 1 { // the determinant is −1, so the adjugate is minus the inverse
		matrix = matrix.Neg()
	}
	return slices.Concat(period[k:], period[:k]), matrix
}

// table sets the two sequences side by side, with a gap in the first where they differ.
func (w anglesWorking) table(limit int) *topic.Table {
	long := func(k int) write.Value { return show.Integer(w.Long[k]) }
	short := func(k int) write.Value {
		if w.From <= k && k < w.To {
			return write.Text("")
		}
		return long(k)
	}
	part := func(k int) write.Value {
		switch {
		case k < w.From || k >= w.To:
			return write.Text("in both")
		case 2*k < w.From+w.To:
			return write.Text("period")
		}
		return write.Text("period again")
	}

	return &topic.Table{
		Title: "Sequences",
		Rows:  min(len(w.Long), limit),
		Columns: []topic.Column{
			{Title: "first angle", Share: 0.31, Cell: short},
			{Title: "second angle", Share: 0.37, Cell: long},
			{Title: "part", Share: 0.32, Cell: part},
		},
		Item: long,
	}
}
