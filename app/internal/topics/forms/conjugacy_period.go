package forms

import (
	"context"
	"math/big"
	"math/cmplx"
	"regexp"
	"slices"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/exact"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// givenMatrix is a matrix as it was typed, or the product for a typed period.
type givenMatrix struct {
	typed   read.TypedMatrix
	period  []*big.Int // nil unless one was typed
	product exact.Matrix
}

var periodWord = regexp.MustCompile(`(?i)^\s*period\s*[:=]?\s*`)

// readMatrixOrPeriod reads a matrix, or the word "period" and a sequence.
func readMatrixOrPeriod(ctx context.Context, q topic.Question, text string) (read.Result[givenMatrix], error) {
	const mostBits = 100_000 // in all the terms together, which bounds the entries

	var none read.Result[givenMatrix]
	word := periodWord.FindString(text)
	switch {
	case word == "":
		typed, err := read.Matrix(ctx, q.Group, q.Letters, text)
		return read.Result[givenMatrix]{Value: givenMatrix{typed: typed}, Reading: typed.Reading()}, err
	case !q.Group.IsModular():
		return none, read.Refuse(text, "a matrix is given by its period only in the modular group")
	case word == text:
		return none, read.Refuse(text, "the terms are missing, as in: period 1,2,3,4")
	}

	period, err := read.Sequence(ctx, text[len(word):])
	if err != nil {
		return none, err
	}

	bits := 0
	for _, term := range period {
		bits += term.BitLen() + 1
	}
	if bits > mostBits {
		return none, read.Refuse(text, "the terms together are above the limit of "+write.Thousands(mostBits)+" bits")
	}

	products, err := conjugacy.Continuants(ctx, period)
	if err != nil {
		return none, err
	}

	given := givenMatrix{period: period, product: products.First(len(period))}
	shown := write.Record{{Value: show.Matrix(given.product)}, {Before: "of the period", Value: show.Integers(period)}}
	return read.Result[givenMatrix]{Value: given, Reading: read.Reading{Shown: shown}}, nil
}

func (g givenMatrix) exact(ctx context.Context) (exact.Matrix, error) {
	if g.period != nil {
		return g.product, nil
	}
	return g.typed.Exact(ctx)
}

// periodNotes says why the sails' period is not the one that was typed, if it is not.
func (g givenMatrix) periodNotes(found []*big.Int) []string {
	isSame := slices.EqualFunc(g.period, found, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
	if g.period == nil || found == nil || isSame {
		return nil
	}
	return []string{
		"The sails' period has positive terms and may begin at any of them, so it need not be the typed one.",
	}
}

// showContinuants gives an answer the steps that multiply out a period, and tells whether the limit cuts them.
func showContinuants(ctx context.Context, answer *topic.Answer, period []*big.Int, limit int) (cut bool, err error) {
	products, err := conjugacy.Continuants(ctx, period)
	if err != nil {
		return false, err
	}

	term := func(k int) write.Value { return show.Integer(period[k]) }
	matrix := func(k int) write.Value { return show.Matrix(products.First(k + 1)) }
	fraction := func(k int) write.Value {
		m := products.First(k + 1)
		if m.B.IsZero() {
			return write.Infinity{}
		}
		return show.Number(m.D.Quo(m.B))
	}

	answer.Steps = min(len(period), limit)
	answer.Playback = topic.Once
	answer.Step = func(k int) write.Value {
		return write.Record{
			{Key: "term", Before: "term", Value: term(k)},
			{Key: "matrix", Before: " product", Value: matrix(k)},
			{Key: "fraction", Before: " fraction", Value: fraction(k)},
		}
	}

	all := write.List{Len: answer.Steps, Item: answer.Step}
	answer.Add(topic.Result("continuants", "Continuants", all).For(inSteps))

	table := &topic.Table{
		Title: "Continuants",
		Rows:  answer.Steps,
		Columns: []topic.Column{
			{Title: "term", Share: 0.2, Cell: term},
			{Title: "product", Share: 0.5, Cell: matrix},
			{Title: "fraction", Share: 0.3, Cell: fraction},
		},
		Item:  answer.Step,
		Plays: true,
		Light: func(_ context.Context, row int, _ topic.Moment) scene.Scene {
			return litVector(linear(products.First(row+1).Approx(64).Float(), 1i))
		},
	}
	answer.Tables = []*topic.Table{table}

	playColumns(answer, products)
	return len(period) > limit, nil
}

// playColumns draws the two columns of each running product on the lattice. A step drops the first, and adds a
// multiple of the second to it.
func playColumns(answer *topic.Answer, products *exact.Products) {
	const margin = 1.5 + 1.5i

	columns := func(k int) (u, v complex128) {
		m := products.First(k).Approx(64).Float()
		return linear(m, 1), linear(m, 1i)
	}
	at := func(now topic.Moment) (done int, u, v complex128) {
		done, part := now.Progress(answer.Steps)
		u, v = columns(done)
		if part > 0 {
			_, next := columns(done + 1)
			u, v = v, u+(next-u)*complex(part, 0)
		}
		return done, u, v
	}
	isNear := func(u, v complex128) bool { return cmplx.Abs(u)+cmplx.Abs(v) < sketch.Far }

	answer.Stage = topic.FlatPlane
	answer.Camera = func(now topic.Moment) camera.View {
		seen := sketch.Box{Low: -margin, High: margin}
		if _, u, v := at(now); isNear(u, v) {
			seen = seen.With(1.1*u, 1.1*v)
		}
		return camera.Around(seen.Low-margin, seen.High+margin, now.Size)
	}

	answer.Scene = func(ctx context.Context, now topic.Moment) scene.Scene {
		s := latticeScene(ctx, now)
		done, u, v := at(now)
		if !isNear(u, v) {
			s.Caption = `\text{the columns are too long to draw}`
			return s
		}

		// The columns soon all but coincide, so the first, which is the shorter, lies on top.
		for k, column := range slices.Backward([]complex128{u, v}) {
			role := scene.Series((done + k) % 2) // a column keeps its colour as it changes places
			if now.Time > float64(done) {
				role = scene.Series((done + k + 1) % 2)
			}

			dot := scene.Dot{Place: scene.Place{Z: column}, Role: role, Radius: 4}
			if now.Time <= float64(done) || done == answer.Steps {
				dot.Label = pointName(column)
			}
			if k == 1 {
				dot.Watch, dot.Marker = scene.Moving, `\text{the second column}`
			}

			s.Shapes = append(s.Shapes, sketch.Arcs(scene.Shape{Role: role, Width: 1.6}, plane.Segment(0, column)))
			s.Dots = append(s.Dots, dot)
		}
		return s
	}
}
