package read

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

// Integer reads a whole number.
func Integer(ctx context.Context, text string) (*big.Int, error) {
	tree, err := (&source{input: text}).parseScalar(numberNames)
	if err != nil {
		return nil, err
	}
	return wholeNumber(ctx, hecke.Modular(), text, tree)
}

// wholeItem works out an item of a list, and says in a refusal what that is.
func (s *source) wholeItem(ctx context.Context, item node, what string) (*big.Int, error) {
	tree, err := s.scalar(item)
	if err != nil {
		return nil, err
	}

	n, err := wholeNumber(ctx, hecke.Modular(), s.input, tree)
	if fault, ok := errors.AsType[*Error](err); ok && fault.Offset < 0 {
		return nil, s.refuseAt(item, what+" must be a whole number")
	}
	return n, err
}

// wholeNumber works out a piece of an input that must be a whole number.
func wholeNumber(ctx context.Context, g hecke.Group, input string, n node) (*big.Int, error) {
	const reason = "this must be a whole number"

	if contains(n, isLetterOfWord) || contains(n, isVariable) {
		return nil, Refuse(input, reason)
	}

	x, err := scope{group: g}.number(n).Exact(ctx)
	if errors.Is(err, ErrOutsideField) {
		return nil, Refuse(input, reason)
	}
	if err != nil {
		return nil, explain(input, g.Field, err)
	}

	whole, ok := x.BigInt()
	if !ok {
		return nil, Refuse(input, reason)
	}
	return whole, nil
}

// Count reads a whole number within limits.
func Count(ctx context.Context, text string, least, most int) (int, error) {
	n, err := Integer(ctx, text)
	if err != nil {
		return 0, err
	}

	if !n.IsInt64() || n.Int64() < int64(least) || n.Int64() > int64(most) {
		reason := fmt.Sprintf("this must be from %s to the limit of %s", write.Thousands(least), write.Thousands(most))
		return 0, Refuse(text, reason)
	}
	return int(n.Int64()), nil
}

// Vector reads two whole numbers, such as (4,-1).
func Vector(ctx context.Context, text string) (Result[conjugacy.Vector], error) {
	var none Result[conjugacy.Vector]

	s := &source{input: text}
	tree, err := s.parseUnclosed(numberNames)
	if err != nil {
		return none, err
	}

	items, _ := flatList(tree)
	if len(items) != 2 {
		return none, s.refuse("a vector is two whole numbers, such as (4,-1)")
	}

	parts := make([]*big.Int, 2)
	for k, item := range items {
		parts[k], err = s.wholeItem(ctx, item, "each coordinate")
		if err != nil {
			return none, err
		}
	}

	shown := write.ListOf(parts, func(n *big.Int) write.Value { return write.Integer{Int: n} })
	return Result[conjugacy.Vector]{Value: conjugacy.Vector{X: parts[0], Y: parts[1]}, Reading: s.reading(shown)}, nil
}

// Sequence reads whole numbers, such as 1,2,3.
func Sequence(ctx context.Context, text string) ([]*big.Int, error) {
	const reason = "a sequence is whole numbers in one row, such as 1,2,3"

	if strings.Trim(text, " ()[]{}") == "" {
		return nil, Refuse(text, reason)
	}

	s := &source{input: text}
	tree, err := s.parseUnclosed(numberNames)
	if err != nil {
		return nil, err
	}

	items, isFlat := flatList(tree)
	if !isFlat || len(items) == 0 {
		return nil, s.refuse(reason)
	}

	terms := make([]*big.Int, len(items))
	for k, item := range items {
		terms[k], err = s.wholeItem(ctx, item, "each term")
		if err != nil {
			return nil, err
		}
	}
	return terms, nil
}
