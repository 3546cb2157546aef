package topic

import (
	"slices"

	"horocycle/algorithms/exact"
)

// Link leads to another question about the same thing.
type Link struct {
	Title  string
	Topic  string
	Inputs map[string]string
}

// hyperbolicLinks offers the other views of a hyperbolic element, from one of them.
func (r Request) hyperbolicLinks(from string, m exact.Matrix) []Link {
	if m.Trace().Sign() < 0 {
		m = m.Neg()
	}
	matrix := typed(matrixValue(m))
	return slices.DeleteFunc([]Link{
		{"Its continued fraction", "cf", map[string]string{MainKey: matrix}},
		{"Its word", "word", map[string]string{MainKey: matrix}},
		{"Its flow", "power", map[string]string{MainKey: matrix, exponentKey: "1"}},
	}, func(l Link) bool { return l.Topic == from })
}
