package topic

import (
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/quadform"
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
	matrix, form := typed(matrixValue(m)), typed(formValue(quadform.Of(m)))
	return slices.DeleteFunc([]Link{
		{"Its form", "form", map[string]string{MainKey: form}},
		{"Its closed geodesic", "form", map[string]string{MainKey: form, pictureKey: closedPicture}},
		{"Its matrix and conjugates", "conjugacy", map[string]string{MainKey: matrix}},
		{"Its continued fraction", "cf", map[string]string{MainKey: matrix}},
		{"Its word", "word", map[string]string{MainKey: matrix}},
		{"Its flow", "power", map[string]string{MainKey: matrix, exponentKey: "1"}},
	}, func(l Link) bool {
		return l.Topic == from && (l.Inputs[pictureKey] == closedPicture) == (r.Inputs[pictureKey] == closedPicture)
	})
}
