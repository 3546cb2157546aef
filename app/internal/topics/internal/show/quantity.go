package show

import (
	"horocycle/algorithms/halfplane"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// Exactly returns a quantity exactly if it is known so, and otherwise its digits.
func Exactly(x halfplane.Quantity, digits write.Value) write.Value {
	if !x.IsExact {
		return digits
	}
	return write.Complex{Re: x.Re, Im: x.Im}
}

// Quantity returns a quantity with its digits, and exactly too if it is known so.
func Quantity(x halfplane.Quantity, digits write.Value) write.Value {
	if !x.IsExact {
		return digits
	}
	return write.Both{Exact: Exactly(x, digits), Digits: digits}
}

// ExactData returns the fact that gives JSON, by their keys, those of some facts that are known exactly.
func ExactData(facts []topic.Fact) topic.Fact {
	members := write.Record{}
	for _, fact := range facts {
		if both, isExact := fact.Value.(write.Both); isExact && fact.Audience&topic.JSON != 0 {
			members = append(members, write.Member{Key: fact.Key, Value: both.Exact})
		}
	}
	return topic.Data("exact", members)
}
