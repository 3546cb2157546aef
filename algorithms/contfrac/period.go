package contfrac

import (
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/euclid"
)

// Stabilizer returns the element of the group that shifts a periodic fraction by its period,
// or by two periods where one has the determinant −1. It fixes the fraction's value. It
// reports false if there is no period, or if more than so many digits would be multiplied out.
func (f Fraction) Stabilizer(mostDigits int) (exact.Matrix, bool) {
	start, period := len(f.Preperiod), len(f.Period)
	if f.Sign(period) < 0 {
		period *= 2
	}
	if period == 0 || start+period > mostDigits {
		return exact.Matrix{}, false
	}

	head := f.Group.Product(f.Word(0, start))
	round := f.Group.Product(f.Word(start, start+period))
	return head.Mul(round).Mul(head.Adjugate()), true
}

// shortened returns a periodic fraction with its period, and then its preperiod, as short as can be.
func (f Fraction) shortened() Fraction {
	f.Period = f.Period[:euclid.ShortestPeriod(f.Period)]

	last := len(f.Period) - 1
	for end := len(f.Preperiod) - 1; end >= 0 && f.Preperiod[end].Cmp(f.Period[last]) == 0; end-- {
		f.Preperiod = f.Preperiod[:end]
		f.Period = slices.Concat(f.Period[last:], f.Period[:last])
	}
	return f
}
