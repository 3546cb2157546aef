package forms

import (
	"context"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
)

// reduceByPohlSpratte gives the result of their Algorithm 1, and its picture.
func reduceByPohlSpratte(
	ctx context.Context, answer *topic.Answer, q topic.Question, f quadform.Form, limit int,
) error {
	oriented := formOrientation.Chosen(q)
	orbit, err := quadform.PohlSpratte(ctx, q.Group, oriented.apply(f))
	if err != nil {
		return err
	}

	drawing := formScene{group: q.Group, form: f, marksIntervals: true, orientation: oriented}

	var factors []shared.Factor
	if orbit.Inverted {
		factors = append(factors, wordFactor(q, hecke.Word{hecke.Inversion()}))
	}
	drawing.reducedAt = len(factors) + len(orbit.Preperiod)
	for _, b := range slices.Concat(orbit.Preperiod, orbit.Period[:min(len(orbit.Period), playedCycle)]) {
		factors = append(factors, shared.BranchFactor(q.Group, b, show.Branch(b)))
	}
	drawing.factors = listOf(factors)

	if orbit.Stranger != "" {
		answer.Add(notAssociatedFacts(orbit.Stranger)...)
		return drawing.playIn(ctx, answer)
	}

	addOrbit(answer, q, orbit, limit)
	answer.Links = formLinks(q, orbit.Element)
	if formShown.Chosen(q) == closedPicture {
		length := hecke.TranslationLength(orbit.Element) / float64(orbit.Level)
		return playClosedGeodesic(ctx, answer, q.Group, orbit.Reduced, length)
	}
	return drawing.playIn(ctx, answer)
}

// apply returns the form whose first zero is the attracting one. It is its own inverse.
func (o orientation) apply(f quadform.Form) quadform.Form {
	if o == secondZero {
		return f.Neg()
	}
	return f
}

func notAssociatedFacts(why quadform.Stranger) []topic.Fact {
	return []topic.Fact{
		topic.Result("associated", "Belongs to the group", write.Truth(false)),
		topic.Result("reason", "Because", write.Text(string(why))),
	}
}

// addOrbit gives an answer what Algorithm 1 found for a form that belongs to the group.
func addOrbit(answer *topic.Answer, q topic.Question, orbit quadform.Orbit, limit int) {
	oriented := formOrientation.Chosen(q)
	cycle, period, complete := orbit.Cycle(q.Group, limit)
	for k := range cycle {
		cycle[k] = oriented.apply(cycle[k])
	}

	var runs write.Indexed
	var preperiod []write.Value
	if orbit.Inverted {
		runs = append(runs, q.Letters.Letter(hecke.Inversion()))
		preperiod = append(preperiod, write.Text("S"))
	}

	runs = append(runs, show.Branches(orbit.Preperiod)...)
	letters, whole := quadform.Letters(orbit.Preperiod, limit)
	for _, k := range letters {
		preperiod = append(preperiod, write.Count(k))
	}

	answer.Add(
		topic.Result("associated", "Belongs to the group", write.Truth(true)),
		topic.Result("level", "Level", write.Count(orbit.Level)),
		topic.Result("element", "Element", show.Matrix(orbit.Element)))
	answer.Add(preperiodFacts(runs)...)
	answer.Add(
		topic.Result("period_runs", "Period's steps", show.Branches(orbit.Period)),
		topic.Data("preperiod", show.List(preperiod...)),
		topic.Data("period", write.ListOf(period, show.Count)))
	answer.Add(cycleFacts(oriented.apply(orbit.Reduced), orbit.Matrix, cycle, complete)...)
	answer.Add(topic.Truncated(!complete || !whole))
	answer.Tables = cycleTable(q, cycle, oriented)
}

// preperiodFacts tells a reader "none" for the empty word, whose 1 would pass for a count of steps or for g1.
func preperiodFacts(runs write.Indexed) []topic.Fact {
	steps := topic.Result("preperiod_runs", "Preperiod's steps", runs)
	if len(runs) > 0 {
		return []topic.Fact{steps}
	}

	none := topic.Row(steps.Label, write.Text("none"))
	return []topic.Fact{steps.For(topic.Machines), none}
}
