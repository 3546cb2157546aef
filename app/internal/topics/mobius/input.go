package mobius

import (
	"context"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
)

// roughPrec is the precision at which an input is drawn.
const roughPrec = 1024

// number is an input that can be worked out.
type number struct {
	computable.Number
	rough precise.Complex // for drawing
}

func readNumber(ctx context.Context, q topic.Question, input topic.Number) (number, error) {
	typed, err := input.Read(ctx, q)
	if err != nil {
		return number{}, err
	}

	rough, err := typed.Approximate(ctx, roughPrec)
	return number{Number: typed.Value(), rough: rough}, input.Blame(err)
}

// extended is an input that may be ∞.
type extended struct {
	read.Expression
	rough precise.Complex // for drawing, if it is finite
}

func readExtended(ctx context.Context, q topic.Question, input topic.Number) (extended, error) {
	typed, err := input.Read(ctx, q)
	if err != nil || typed.IsInfinity() {
		return extended{Expression: typed}, err
	}

	rough, err := typed.Approximate(ctx, roughPrec)
	return extended{Expression: typed, rough: rough}, input.Blame(err)
}
