package shared

import (
	"context"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// Factor is one step of a word: a matrix, made when it is needed, and how it is written.
type Factor struct {
	Matrix func() exact.Matrix
	Name   write.Value
}

// Factors returns a factor for each run of a phrase.
func Factors(q topic.Question, p hecke.Phrase) []Factor {
	factors := make([]Factor, len(p))
	for k := range p {
		run := p[k : k+1]
		factors[k] = Factor{
			Matrix: func() exact.Matrix { return q.Group.Value(run) },
			Name:   write.Phrase{Phrase: run, Letters: q.Letters},
		}
	}
	return factors
}

// BranchFactor returns the factor for one of Pohl and Spratte's branches, under a name.
func BranchFactor(g hecke.Group, b hecke.Branch, name write.IndexedLetter) Factor {
	return Factor{Matrix: func() exact.Matrix { return g.Branch(b) }, Name: write.Indexed{name}}
}

// Products returns the running products of some steps. In a field of low degree they wait until they are shown, and in
// any other they are made at once, while that can still be cancelled.
func Products(
	ctx context.Context, g hecke.Group, steps int, times func(m exact.Matrix, k int) exact.Matrix,
) (*exact.Products, error) {
	const quickDegree = 3

	if g.Degree() <= quickDegree {
		return g.LazyProducts(steps, times), nil
	}
	return g.NewProducts(ctx, steps, times)
}
