package forms

import (
	"math/big"
	"slices"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/topograph"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

// landmarkFacts names the landmark, and says where it is or how long.
func (w topographWalk) landmarkFacts() []topic.Fact {
	facts := []topic.Fact{topic.Result("landmark", "Topograph has", write.Text(string(w.land.Kind)))}

	switch w.land.Kind {
	case topograph.SimpleWell, topograph.DoubleWell:
		return append(facts, w.wellFacts()...)
	case topograph.River:
		if w.length == nil {
			return append(facts, topic.Remark("The river's period", "goes on beyond the limit"))
		}
		return append(facts, topic.Result("river_period", "Period's edges", show.Integer(w.length)))
	}

	facts = append(facts, topic.Result("lakes", "Value 0 at", write.ListOf(w.land.Lakes(), showRegion)))
	switch w.land.Kind {
	case topograph.Lake:
		facts = append(facts, topic.Result("shore_value", "Shore's value", show.Integer(w.land.Base.A)))
	case topograph.TwoLakes:
		facts = append(facts, topic.Result("river_length", "River's edges", show.Integer(w.length)))
	}
	return facts
}

// wellFacts gives the regions that touch a well, from the least value in size.
func (w topographWalk) wellFacts() []topic.Fact {
	base := w.land.Base
	ahead, _ := base.Ahead()
	regions := []topograph.Vector{base.Left, base.Right, ahead}
	if w.land.Kind == topograph.DoubleWell {
		behind, _ := base.Reversed().Ahead()
		regions = append(regions, behind)
	}
	slices.SortStableFunc(regions, func(u, v topograph.Vector) int { return w.land.Value(u).CmpAbs(w.land.Value(v)) })

	values := make([]*big.Int, len(regions))
	for k, v := range regions {
		values[k] = w.land.Value(v)
	}

	return []topic.Fact{
		topic.Result("well_values", "Well's values", show.Integers(values)),
		topic.Result("well_vectors", "Their vectors", write.ListOf(regions, showRegion)),
	}
}

func (w topographWalk) regionFacts() []topic.Fact {
	if w.chosen == nil {
		return nil
	}

	region := topic.Result("region", "Marked region", showRegion(*w.chosen))
	region.Audience &^= topic.Text // which has it already, as what was read

	return []topic.Fact{region, topic.Result("region_value", "Region's value", show.Integer(w.land.Value(*w.chosen)))}
}

func showRegion(v topograph.Vector) write.Value { return showVector(conjugacy.Vector(v.Lax())) }
