package halfplane

import (
	"cmp"
	"context"
	"errors"

	"horocycle/algorithms/internal/certain"
)

// ErrThreeEqual is the reason for which [CrossRatio] refuses.
var ErrThreeEqual = errors.New("three of the four points are the same, so the cross ratio is 0/0")

// Ratio is a cross ratio.
type Ratio struct {
	Quotient
	Concyclic bool // it is real or ∞, so that the points lie on one circle or line
}

// CrossRatio returns (z₁ − z₂)(z₃ − z₄)/((z₁ − z₃)(z₂ − z₄)), as in Carathéodory and Ponweiser's Definition 2.43.
// The factors that hold ∞ cancel. As a function of z₄ it takes z₁, z₂ and z₃ to 1, ∞ and 0.
func CrossRatio(ctx context.Context, points [4]Extended, digits int) (Ratio, error) {
	const assumption = "two of the points are the same"

	sheet := certain.NewSheet(ctx, nil)

	var z [4]column
	for k, p := range points {
		z[k] = p.column(sheet)
	}

	above := z[0].less(z[1]).Mul(z[2].less(z[3]))
	below := z[0].less(z[2]).Mul(z[1].less(z[3]))

	var ratio Ratio
	switch {
	case !below.Vanishes(assumption):
		value := above.Quo(below)
		ratio.Quantity = quantity(value, digits)
		ratio.Concyclic = value.Im().Vanishes("the cross ratio is real")
	case above.Vanishes(assumption):
		return Ratio{}, cmp.Or(sheet.Err(), ErrThreeEqual)
	default:
		ratio.Infinite, ratio.Concyclic = true, true
	}

	ratio.Assumed = sheet.Assumed()
	return ratio, sheet.Err()
}
