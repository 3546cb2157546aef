package forms

import (
	"context"
	"errors"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
)

// comparison is what is found of two forms.
type comparison struct {
	verdict   quadform.Verdict
	matrix    exact.Matrix // that takes the first to the second, if one does
	undecided string       // the reason, if there is no verdict
}

// compareForms says whether the second form is equivalent to f, and plays the steps from the one to the other.
func compareForms(ctx context.Context, answer *topic.Answer, q topic.Question, f quadform.Form, limit int) error {
	other, err := secondForm.Read(ctx, q)
	if err != nil {
		return err
	}

	found, err := findSubstitution(ctx, q, f, other, limit)
	if err != nil {
		return err
	}

	if !other.Disc().Equal(f.Disc()) {
		answer.Add(topic.Aside("G's discriminant", show.Number(other.Disc())))
	}
	answer.Add(found.facts(formsComparedIn.Chosen(q))...)
	answer.Add(topic.Truncated(found.verdict == quadform.Undecided))

	drawing := formScene{group: q.Group, form: f, rival: &rival{form: other, firstName: "F", name: "G"}}
	if found.verdict != quadform.Yes {
		return drawing.playIn(ctx, answer)
	}

	// A reflection is no move of the half-plane, so the picture starts after it.
	moves := found.matrix
	if moves.Det().Is(-1) {
		mirror := q.Group.Matrix(1, 0, 0, -1)
		moves = mirror.Mul(moves)
		drawing.form, drawing.rival.firstName = f.After(mirror), "H"
		answer.Notes = append(answer.Notes, "The steps start from the mirror image H = F(x, −y).")
	}

	word, err := q.Group.Euclid(ctx, moves, hecke.Nearest)
	if err != nil {
		return err
	}

	drawing.factors = listOf(shared.Factors(q, word.Phrase()))
	drawing.reducedAt = drawing.factors.count
	return drawing.playIn(ctx, answer)
}

func findSubstitution(ctx context.Context, q topic.Question, f, g quadform.Form, limit int) (c comparison, err error) {
	c.undecided = "the cycles go on beyond the limit of " + write.Thousands(limit) + " forms, and have not met"
	inGL := formsComparedIn.Chosen(q) == eitherWay

	switch {
	case !q.Group.IsModular() && inGL:
		return c, formsComparedIn.Refuse(q, "improper equivalence is for the modular group")
	case !q.Group.IsModular():
		c.matrix, c.verdict, err = quadform.EquivalentIn(ctx, q.Group, f, g)
		if c.verdict == quadform.Undecided {
			c.undecided = undecidedInHecke(err)
			return c, nil
		}
	case !g.IsIntegral():
		return c, secondForm.Refuse(q, notWhole)
	case !f.IsIntegral():
		return c, firstForm.Refuse(q, notWhole)
	case inGL:
		c.matrix, c.verdict, err = quadform.EquivalentInGL(ctx, f, g, limit)
	default:
		c.matrix, c.verdict, err = quadform.Equivalent(ctx, f, g, limit)
	}
	return c, firstForm.Blame(err)
}

func (c comparison) facts(counted equivalence) []topic.Fact {
	if c.verdict == quadform.Undecided {
		return []topic.Fact{topic.Data("equivalent", write.Nothing{}), topic.Remark("Undecided", c.undecided)}
	}

	label := "Properly equivalent"
	if counted == eitherWay {
		label = "Equivalent"
	}

	facts := []topic.Fact{topic.Result("equivalent", label, write.Truth(c.verdict == quadform.Yes))}
	if c.verdict == quadform.No {
		return facts
	}

	facts = append(facts, topic.Result("matrix", "Substitution", show.Matrix(c.matrix)).Named("M"))
	if counted == eitherWay {
		facts = append(facts, topic.Result("determinant", "Its determinant", write.Count(c.matrix.Det().Sign())))
	}
	return facts
}

// undecidedInHecke words the reason for which two forms could not be compared in a Hecke group.
func undecidedInHecke(why error) string {
	if errors.Is(why, hecke.ErrNotCusp) {
		return "the forms' double zeros are not both found to be cusps, " +
			"and their reductions have not met as far as they were followed"
	}
	return "neither form belongs to the group, so their reductions need not come round, " +
		"and as far as they were followed they have not met"
}
