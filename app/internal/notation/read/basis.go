package read

import (
	"context"
	"regexp"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

// TypedBasis is two vectors of the plane, as they were typed.
type TypedBasis [2]Expression

var basisCall = regexp.MustCompile(`(?is)^\s*(?:basis|lattice)?\s*[(\[](.*)[)\]]\s*$`)

// IsBasis reports whether a text has the shape that [Basis] reads. So has a point by its coordinates.
func IsBasis(text string) bool {
	call := basisCall.FindStringSubmatch(text)
	return call != nil && len(splitOutside(call[1], ',')) == 2 && len(splitOutside(call[1], ';')) == 1
}

// Basis reads two complex numbers in brackets, such as (5+3i, 3+2i).
func Basis(ctx context.Context, g hecke.Group, text string) (Result[TypedBasis], error) {
	var none Result[TypedBasis]
	if !IsBasis(text) {
		return none, Refuse(text, "a basis is two complex numbers, such as (5+3i, 3+2i)")
	}

	at := basisCall.FindStringSubmatchIndex(text)
	numbers, err := numberList(ctx, g, text[at[2]:at[3]])
	if err != nil {
		return none, within(text, at[2], err)
	}

	basis := TypedBasis(numbers.Value)
	if basis[0].IsInfinity() || basis[1].IsInfinity() {
		return none, Refuse(text, "both vectors must be finite")
	}

	numbers.Shown = write.List{Len: 2, Item: func(k int) write.Value { return basis[k] }}
	return Result[TypedBasis]{Value: basis, Reading: numbers.Reading}, nil
}

// Values returns the two vectors.
func (b TypedBasis) Values() (u, v computable.Number) { return b[0].value, b[1].value }

// With returns the text of the basis with one vector changed.
func (b TypedBasis) With(index int, text string) string {
	texts := [2]string{b[0].input, b[1].input}
	texts[index] = text
	return callText("", texts[:]...)
}
