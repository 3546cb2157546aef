package forms

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
)

var formValue = topic.NewInteger(topic.Input{
	Key: "solve", Label: "Solve for N", Kind: topic.Flag, Placeholder: "optional: F(x, y) = N",
	Help:    "find the whole x and y at which F has this value",
	Applies: func(q topic.Question) bool { return q.Group.IsModular() && !secondForm.Given(q) },
})

// equation is F(x, y) = n with its solutions.
type equation struct {
	form quadform.Form
	n    *big.Int
	quadform.Solutions

	next []quadform.Vector // a few more solutions, if the orbits are infinite and discrete
}

// solveEquation answers F(x, y) = N. The picture is still that of the reduction, whose facts only programs are given.
func solveEquation(ctx context.Context, answer *topic.Answer, q topic.Question, f quadform.Form, limit int) error {
	switch {
	case formTimes.Given(q):
		return formValue.Refuse(q, "--solve does not go with --times; compose first, and then solve with the product")
	case secondForm.Given(q):
		return formValue.Refuse(q, "an equation is solved for one form; leave out the second")
	case !formKind.Chosen(q).isGauss(q):
		return formValue.Refuse(q, "an equation is solved with Gauss's reduction, in the modular group")
	}

	e, err := readEquation(ctx, q, f)
	if err != nil {
		return err
	}
	answer.Facts = append(e.facts(), answer.Facts...) // the solutions are what was asked for

	before := len(answer.Facts)
	if err := reduceByGauss(ctx, answer, q, f, limit, e); err != nil {
		return err
	}

	for k := before; k < len(answer.Facts); k++ {
		switch fact := &answer.Facts[k]; fact.Key {
		case "truncated":
			*fact = topic.Truncated(e.Cut || fact.Value == write.Truth(true))
		case "reduced", "matrix", "cycle", "cycle_length", "note":
			fact.Audience &= topic.JSON
		}
	}
	return nil
}

func readEquation(ctx context.Context, q topic.Question, f quadform.Form) (*equation, error) {
	n, err := formValue.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	// Each solution takes a reduction, whose cost is the square of the number's length.
	length := min(n.BitLen(), 20_000)
	limit, err := shared.Limit(ctx, q, max(f.Disc().BitLen()/2, length*length/128))
	if err != nil {
		return nil, err
	}

	const raise = "; a greater --limit goes further"

	found, err := quadform.Solve(ctx, f, n, limit)
	switch {
	case errors.Is(err, quadform.ErrLongCycle):
		return nil, firstForm.Refuse(q, err.Error()+raise)
	case errors.Is(err, quadform.ErrManyCandidates):
		return nil, formValue.Refuse(q, err.Error()+raise)
	case errors.Is(err, quadform.ErrHard):
		return nil, formValue.Refuse(q, err.Error())
	case err != nil:
		return nil, err
	}

	e := &equation{form: f, n: n, Solutions: found}
	if found.None == nil && n.Sign() != 0 && f.Disc().Sign() > 0 && !e.onlySigns() {
		e.next = nextSolutions(found.Orbits, *found.Automorph)
	}
	return e, nil
}

// onlySigns reports whether ±1 are all the proper automorphs.
func (e *equation) onlySigns() bool { return e.Automorph.Trace().Is(-2) }

// nextSolutions returns the least few images of the first solutions under positive powers of the automorph.
func nextSolutions(orbits []quadform.Vector, automorph exact.Matrix) []quadform.Vector {
	const mostOrbits, longAutomorph = 50, 300

	count := 4
	if automorph.BitLen() > longAutomorph {
		count = 1
	}

	var next []quadform.Vector
	for _, v := range orbits[:min(len(orbits), mostOrbits)] {
		for range count {
			v = v.Under(automorph).Normal()
			next = append(next, v)
		}
	}

	slices.SortFunc(next, quadform.Vector.Compare)
	return next[:count]
}

func showSolution(v quadform.Vector) write.Value {
	return show.List(show.Number(v.X), show.Number(v.Y))
}

func (e *equation) facts() []topic.Fact {
	solutions := topic.Result("solutions", "Solutions", write.ListOf(e.Orbits, showSolution))
	facts := []topic.Fact{
		topic.Data("value", show.Integer(e.n)).Named("N").For(topic.Machines),
		topic.Data("solvable", write.Truth(e.None == nil)),
	}

	if e.None != nil {
		facts = append(facts, solutions.For(topic.Machines))
		facts = append(facts, topic.Row(solutions.Label, write.Text("none")))
		facts = append(facts, e.obstacleFacts()...)
		return append(facts, e.automorphFact().For(topic.JSON), topic.Data("complete", write.Truth(true)))
	}

	// For Pell's equation, the one orbit's least solution is not the one that is wanted.
	next := e.next
	if len(next) > 0 && len(e.Orbits) == 1 && e.Orbits[0].Y.IsZero() && !e.Cut {
		facts = append(facts, topic.Result("least_nontrivial", "Least with y ≠ 0", showSolution(next[0])))
		next = next[1:]
		solutions.Label = "Trivial solution"
	}

	facts = append(facts, solutions)
	if len(next) > 0 {
		facts = append(facts, topic.Result("next_solutions", "Next solutions", write.ListOf(next, showSolution)))
	}
	if len(e.Lines) > 0 {
		facts = append(facts, topic.Result("lines", "Lines", write.ListOf(e.Lines, showLine)))
	}

	facts = append(facts,
		topic.Result("all_solutions", "All solutions", write.Text(e.law())).For(topic.JSON|topic.People),
		e.automorphFact(),
		topic.Data("complete", write.Truth(!e.Cut && !e.hasEndlessOrbits())))

	if e.Cut {
		cut := "stops at the limit, after " + write.Thousands(len(e.Orbits)) + "; there may be more, and smaller ones"
		if len(e.Lines) > 0 {
			cut = "stops at the limit, after " + write.Thousands(len(e.Orbits)) + "; the line has them all"
		}
		facts = append(facts, topic.Result("solutions_note", "The list", write.Text(cut)))
	}
	return facts
}

// hasEndlessOrbits reports whether no finite list has a solution from each orbit.
func (e *equation) hasEndlessOrbits() bool { return e.Plane || e.n.Sign() == 0 && len(e.Lines) > 0 }

func showLine(line quadform.Line) write.Value {
	return write.Record{
		{Key: "point", Value: showSolution(line.Point)},
		{Key: "step", Before: "plus k times", Value: showSolution(line.Step)},
	}
}

func (e *equation) automorphFact() topic.Fact {
	if e.Automorph == nil {
		return topic.Data("automorph", write.Nothing{})
	}

	fact := topic.Result("automorph", "Automorph A", show.Matrix(*e.Automorph)).Named("A")
	if e.onlySigns() || e.n.Sign() == 0 {
		return fact.For(topic.Machines)
	}
	return fact
}

// law says how the listed solutions give all the others.
func (e *equation) law() string {
	const least = " Each listed one has the least x² + y² in its orbit."

	switch sign := e.form.Disc().Sign(); {
	case e.Plane:
		return "Every vector is one. There is an orbit for each k ≥ 0, that of [k, 0]."
	case e.hasEndlessOrbits():
		return "The points of the lines, for any whole k. Each k > 0 gives another orbit, so the list stops at k = 1."
	case e.n.Sign() == 0 && sign < 0:
		return "There is no other, as F is definite."
	case e.n.Sign() == 0:
		return "There is no other, as the discriminant is not a square."
	case sign == 0:
		return "The points of the line, for any whole k, and their negatives. A moves them along it." + least
	case e.Cut && e.onlySigns():
		return "With each v, its negative is one too."
	case e.onlySigns():
		return "These and their negatives."
	case sign < 0 && e.Automorph.Trace().IsZero():
		return "Each listed v gives four: ±v and ±Av."
	case sign < 0:
		return "Each listed v gives six: ±v, ±Av and ±A²v."
	}
	return "±Aᵏv, for each listed v and any whole k." + least
}
