package functions

import (
	"fmt"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

// describeNewforms adds what is known of a formula's newforms. Programs are told only of the first, as a key
// stands once.
func describeNewforms(answer *topic.Answer, newforms []read.Newform) {
	for k, f := range newforms {
		facts := []topic.Fact{
			topic.Result("level", "Level", show.Count(f.Level)),
			topic.Result("weight", "Weight", show.Count(f.Weight)),
		}
		if f.Model != nil {
			equation := f.Model.Equation()
			facts = append(facts, topic.Result("minimal_model", "Minimal model", show.Integers(equation[:])))
		}
		facts = append(facts, topic.Result("expansion", "Expansion", f.Start).For(topic.JSON|topic.People))

		for _, fact := range facts {
			if k > 0 {
				fact = fact.For(topic.People)
			}
			answer.Add(fact)
		}
	}
}

// offerLinks leads from a series to the newform that its comments name, and from a newform to its group's domain.
func offerLinks(answer *topic.Answer, q topic.Question, function *read.Function) {
	inputs := func(formula string) topic.Texts {
		texts := evalFormula.Set(formula)
		for _, input := range []topic.Input{evalPoint.Input, evalDigits.Input, evalParameter.Input, evalRange.Input} {
			if input.Given(q) {
				texts[input.Key] = input.Text(q)
			}
		}
		return texts
	}

	if label := function.Named; label != nil {
		answer.Links = append(answer.Links, topic.Link{
			Title: "Read it as the newform " + label.Text, Topic: "eval",
			Inputs: inputs(label.Around(evalFormula.Text(q))),
		})
	}

	offered := map[int]bool{}
	for _, f := range function.Newforms {
		if offered[f.Level] || !q.Group.IsModular() {
			continue
		}
		offered[f.Level] = true

		group := fmt.Sprintf("gamma0(%d)", f.Level)
		answer.Links = append(answer.Links, topic.Link{
			Title: "Lay the domain of " + group + " over it", Topic: "eval",
			Inputs: inputs(evalFormula.Text(q)), Domain: group,
		})
	}
}
