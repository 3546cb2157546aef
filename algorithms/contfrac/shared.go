package contfrac

import (
	"cmp"
	"context"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/euclid"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/progress"
)

// Shared returns up to so many digits that all numbers between two bounds begin
// with. The numbers with given first digits fill an interval, so the bounds tell.
func Shared(ctx context.Context, g hecke.Group, kind Kind, bounds precise.Interval, terms int) (Expansion, error) {
	e := Expansion{Fraction: Fraction{Group: g, Kind: kind}}
	if err := cmp.Or(e.checkRule(), validate.Count("number of digits", terms)); err != nil {
		return e, err
	}

	run := sharedRun{group: g, kind: kind, limit: terms, low: dyadic(g, bounds.Lo), high: dyadic(g, bounds.Hi)}
	if g.IsModular() {
		run.leapByEuclid(ctx)
	} else {
		run.leapByLeadingBits(ctx, int(max(bounds.Lo.Prec(), bounds.Hi.Prec())), true)
	}
	run.finish(ctx)

	e.Preperiod = run.digits
	e.leave(run.digits, run.low, run.high)
	return e, ctx.Err()
}

// dyadic returns x as a ratio, without the search for a common factor that a big.Rat would make.
func dyadic(g hecke.Group, x precise.Real) ratio {
	f := x.Big()
	shift := max(0, int(f.MinPrec())-f.MantExp(nil))
	return ratio{g.BigInt(x.Shift(shift).Floor()), g.BigInt(new(big.Int).Lsh(big.NewInt(1), uint(shift)))}
}

// sharedRun expands two numbers for as long as their digits agree and neither ends.
type sharedRun struct {
	group hecke.Group
	kind  Kind
	limit int

	digits    []*big.Int
	low, high ratio // what is left of the two, in either order
}

// step takes one digit, if there is one.
func (r *sharedRun) step() bool {
	if len(r.digits) >= r.limit {
		return false
	}

	digit, last := r.kind.digit(r.low)
	other, otherLast := r.kind.digit(r.high)
	if last || otherLast || digit.Cmp(other) != 0 {
		return false
	}

	r.digits = append(r.digits, digit)
	r.low, r.high = r.low.after(digit, r.kind.numerator()), r.high.after(digit, r.kind.numerator())
	return true
}

// finish takes the remaining digits one by one.
func (r *sharedRun) finish(ctx context.Context) {
	for ctx.Err() == nil {
		if !r.step() {
			return
		}
	}
}

// leapByEuclid starts a run in the modular group with the digits that follow from the regular ones, which are all but
// the last few.
func (r *sharedRun) leapByEuclid(ctx context.Context) {
	limit := r.limit
	if r.kind != Regular { // a digit stands for at most two regular ones
		limit = 2 * min(limit, euclid.All/2)
	}

	run, other, err := euclid.Shared(ctx, r.low.integers(), r.high.integers(), limit)
	if err != nil {
		return
	}

	switch r.kind {
	case Regular:
		r.digits = run.Quotients
		r.low = ratio{r.group.BigInt(run.Rest.P), r.group.BigInt(run.Rest.Q)}
		r.high = ratio{r.group.BigInt(other.P), r.group.BigInt(other.Q)}
	case Nearest:
		digits := euclid.Nearest(run.Quotients)
		r.take(ctx, digits[:min(len(digits), r.limit)])
	case Minus:
		if digits, err := euclid.Minus(ctx, run.Quotients, r.limit); err == nil {
			r.take(ctx, digits)
		}
	}
}

// leapByLeadingBits takes all but the last few digits of numbers that agree to at most prec bits, in any group. The
// first half of them are those of a wider interval with ends half as long, and so on.
func (r *sharedRun) leapByLeadingBits(ctx context.Context, prec int, reports bool) {
	const leastPrec, guardBits = 128, 16

	for prec > leastPrec && len(r.digits) < r.limit && ctx.Err() == nil {
		low, high := r.low.Approx(uint(prec)), r.high.Approx(uint(prec))
		size := max(low.Exponent(), high.Exponent(), 0)
		prec = min(prec, size-max(low.Sub(high).Exponent(), size-prec))
		if prec <= leastPrec {
			return
		}

		// Both numbers are within far less than the margin of the middle.
		middle := low.WithPrec(uint(prec/2 + guardBits))
		margin := precise.FromFloat(1, 53).Shift(size - prec/2)
		wider := sharedRun{
			group: r.group, kind: r.kind, limit: min(r.limit-len(r.digits), euclid.All-1) + 1,
			low: dyadic(r.group, middle.Sub(margin)), high: dyadic(r.group, middle.Add(margin)),
		}
		wider.leapByLeadingBits(ctx, prec/2+guardBits, false)
		wider.finish(ctx)

		// A number inside may end with the last of those digits, but with no earlier one.
		if len(wider.digits) > 1 {
			r.take(ctx, wider.digits[:len(wider.digits)-1])
		} else if !r.step() {
			return
		}

		if reports {
			progress.Report(ctx, float64(len(r.digits))/float64(r.limit))
		}
	}
}

// take moves on by digits that are known to come next, unless the context ends.
func (r *sharedRun) take(ctx context.Context, digits []*big.Int) {
	m, err := r.product(ctx, digits)
	if err != nil {
		return
	}

	r.digits = append(r.digits, digits...)
	r.low, r.high = r.low.under(m.Adjugate()), r.high.under(m.Adjugate())
}

// product multiplies the matrices (digit·λ ±1; 1 0).
func (r *sharedRun) product(ctx context.Context, digits []*big.Int) (exact.Matrix, error) {
	if r.group.IsModular() {
		multiply := euclid.Product
		if r.kind == Minus {
			multiply = euclid.MinusProduct
		}

		m, err := multiply(ctx, digits)
		if err != nil {
			return exact.Matrix{}, err
		}

		entry := r.group.BigInt
		return exact.Matrix{A: entry(m.A), B: entry(m.B), C: entry(m.C), D: entry(m.D)}, nil
	}

	leaf := func(from, to int) exact.Matrix {
		m := r.group.Identity()
		for _, digit := range digits[from:to] {
			b, d := m.A, m.C
			if r.kind == Minus {
				b, d = b.Neg(), d.Neg()
			}
			m.A, m.C = m.A.TimesLambda().Times(digit).Add(m.B), m.C.TimesLambda().Times(digit).Add(m.D)
			m.B, m.D = b, d
		}
		return m
	}
	return euclid.Tree(ctx, len(digits), leaf, exact.Matrix.Mul)
}
