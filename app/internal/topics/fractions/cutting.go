package fractions

import (
	"context"
	"errors"

	"horocycle/algorithms/cutting"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// cuttingSequence is a geodesic's two ways from a Farey line. One that starts at i has no backward runs and no end.
type cuttingSequence struct {
	forward, backward way
	isFareyLine       bool
}

func (r fractionRequest) readCutting(ctx context.Context) (*cuttingSequence, error) {
	effort := wayEffort(r.terms, r.limit)
	if !cfBackward.Given(r.question) {
		forward, err := cutting.FromAxis(ctx, r.x.end(), effort)
		if err != nil {
			return nil, cfNumber.Blame(err)
		}

		isZero := forward.Ends() && len(forward.Runs) == 1 && forward.Runs[0].Length.Sign() == 0
		return &cuttingSequence{forward: r.newWay(forward, r.x), isFareyLine: isZero}, nil
	}

	y, err := cfBackward.Read(ctx, r.question)
	if err != nil {
		return nil, err
	}

	backward, forward, err := cutting.Between(ctx, y.end(), r.x.end(), effort)
	if errors.Is(err, cutting.ErrFareyLine) {
		return &cuttingSequence{forward: way{end: r.x}, backward: way{end: y}, isFareyLine: true}, nil
	}
	if err != nil {
		return nil, cfBackward.Blame(err)
	}
	return &cuttingSequence{forward: r.newWay(forward, r.x), backward: r.newWay(backward, y)}, nil
}

func (r fractionRequest) drawCutting(ctx context.Context, answer *topic.Answer) error {
	c, err := r.readCutting(ctx)
	if err != nil {
		return err
	}

	answer.Scene = c.at
	if c.isFareyLine {
		first := c.firstView(ctx)
		answer.Camera = func(now topic.Moment) camera.View { return first(now.Size) }
		answer.Add(topic.Result("cutting_sequence", "Cutting sequence", turns{}), topic.Data("runs", show.List()))
		answer.Notes = append(answer.Notes, "The geodesic runs along a Farey line, and so crosses no triangle.")
		return nil
	}

	answer.Camera = c.forward.flight(c.firstView(ctx))
	answer.Steps = c.forward.steps()
	answer.Step = func(k int) write.Value { return c.forward.runRecord(k, false) }
	answer.Tables = c.tables()
	answer.Add(c.facts()...)
	answer.Notes = append(answer.Notes, c.notes()...)
	return nil
}

func (c *cuttingSequence) hasBackwardEnd() bool { return c.backward.end != nil }

// startsAtAxis reports whether the runs are counted from the imaginary axis.
func (w way) startsAtAxis() bool { return w.Pivot.Q.Sign() == 0 && w.Other.P.Sign() == 0 }

// forwardDigits names the number whose digits the first runs of a forward way give.
func (w way) forwardDigits(runs int) equation {
	switch {
	case !w.startsAtAxis():
		return equation{"M^-1 x", "M^{-1}x", w.fraction(runs)}
	case w.Pivot.P.Sign() < 0:
		return equation{"-x", "-x", w.fraction(runs)}
	}
	return equation{"x", "x", w.fraction(runs)}
}

func (c *cuttingSequence) backwardDigits() equation {
	fraction := c.backward.fraction(c.backward.listed)
	switch {
	case !c.forward.startsAtAxis():
		return equation{"-1/(M^-1 y)", "-1/(M^{-1}y)", fraction}
	case c.forward.Pivot.P.Sign() < 0:
		return equation{"1/y", "1/y", fraction}
	}
	return equation{"-1/y", "-1/y", fraction}
}

func (c *cuttingSequence) facts() []topic.Fact {
	forward, backward := c.forward, c.backward
	facts := []topic.Fact{
		topic.Result("cutting_sequence", "Cutting sequence", forward.word(forward.listed, false)),
		topic.Result("run_digits", "Its runs give", forward.forwardDigits(forward.listed)),
		topic.Data("runs", forward.runRecords(false)),
	}
	if !c.hasBackwardEnd() {
		return facts
	}

	audience := topic.Everyone
	if forward.startsAtAxis() {
		audience = topic.JSON
	}

	matrix := show.Matrix(columns(forward.Pivot, forward.Other))
	return append(facts,
		topic.Result("backward_sequence", "Read backward", backward.word(backward.listed, true)),
		topic.Result("backward_digits", "Those runs give", c.backwardDigits()),
		topic.Data("backward_runs", backward.runRecords(true)),
		topic.Result("cut_at", "Read from the line", show.List(cusp(forward.Other), cusp(forward.Pivot))),
		topic.Result("matrix", "Matrix M", matrix).Named("M").For(audience))
}

func (c *cuttingSequence) notes() []string {
	notes := []string{"A triangle is marked L if its lone vertex lies to the left of the geodesic on its way to x, " +
		"and R if to the right."}

	if c.forward.isWhole() || c.hasBackwardEnd() && c.backward.isWhole() {
		notes = append(notes, "At a rational end the geodesic runs into a vertex, "+
			"so the last triangle could have either mark. It is counted with the run next to it; "+
			"the other mark gives the same number, as […, n] = […, n − 1, 1].")
	}
	if !c.forward.startsAtAxis() {
		notes = append(notes, "The geodesic misses the imaginary axis, so it is read from the image of that under M.")
		if columns(c.forward.Pivot, c.forward.Other).Det().Sign() < 0 {
			notes = append(notes, "M has determinant −1, so it swaps left and right: "+
				"exchange L and R before reading the digits from the runs.")
		}
	}
	return notes
}

// runRecord sets a run against its digit.
func (w way) runRecord(k int, swapped bool) write.Value {
	run := w.Runs[k]
	name := letter(run, swapped)
	return write.Record{
		{Key: "letter", Value: write.Text(name), OnlyJSON: true},
		{Key: "run", Value: turns{head: write.Indexed{{Name: name, Power: run.Length}}}},
		{Key: "digit", Before: "gives", Value: show.Integer(run.Length)},
		{Key: "vertex", Before: "about", Value: show.Inline(cusp(run.Pivot))},
	}
}

func (w way) runRecords(swapped bool) write.Value {
	return write.List{Len: w.listed, Item: func(k int) write.Value { return w.runRecord(k, swapped) }}
}

func (c *cuttingSequence) tables() []*topic.Table {
	var tables []*topic.Table
	if c.forward.listed > 0 {
		runs := c.forward.runTable("Runs", false)
		runs.Plays = c.forward.steps() == runs.Rows
		tables = append(tables, runs)
	}
	if c.backward.listed > 0 {
		tables = append(tables, c.backward.runTable("Backward runs", true))
	}
	return tables
}

func (w way) runTable(title string, swapped bool) *topic.Table {
	return &topic.Table{
		Title: title,
		Rows:  w.listed,
		Columns: []topic.Column{
			{Title: "run", Share: 0.25, Cell: func(k int) write.Value {
				return turns{head: write.Indexed{{Name: letter(w.Runs[k], swapped), Power: w.Runs[k].Length}}}
			}},
			{Title: "digit", Share: 0.25, Cell: func(k int) write.Value { return show.Integer(w.Runs[k].Length) }},
			{Title: "lone vertex", Share: 0.5, Cell: func(k int) write.Value { return cusp(w.Runs[k].Pivot) }},
		},
		Item: func(k int) write.Value { return w.runRecord(k, swapped) },
		Light: func(_ context.Context, k int, now topic.Moment) scene.Scene {
			return lightRun(w.Runs[k], now)
		},
		RowAt: func(_ context.Context, p topic.Pointer) (int, bool) {
			k := w.runAt(scene.At(p.Z), p.View)
			return k, k < w.listed && isInRun(w.Runs[k], scene.At(p.Z), p.View)
		},
		SharesClicks: true,
	}
}
