package contfrac

import (
	"cmp"
	"context"
	"math"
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

	matrix *exact.Matrix // the product of the digits' matrices up to sign, if it is wanted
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
	if r.matrix != nil {
		*r.matrix = r.times(*r.matrix, digit)
	}
	return true
}

// finish takes the remaining digits, as many at a time as floats decide.
func (r *sharedRun) finish(ctx context.Context) {
	for ctx.Err() == nil {
		if digits := r.sureDigits(); len(digits) > 0 {
			r.take(ctx, digits)
		} else if !r.step() {
			return
		}
	}
}

// sureDigits returns the next digits of an interval in floats that holds both numbers. No number in it ends with one.
func (r *sharedRun) sureDigits() (digits []*big.Int) {
	const rounding = 0x1p-48 // of a few operations, relative to their terms
	const greatest = 0x1p40

	lambda, numerator := r.group.LambdaFloat(), float64(r.kind.numerator())
	offset := [...]float64{Regular: 0, Nearest: 0.5, Minus: 1}[r.kind]

	x, y := r.low.Approx(64).Float(), r.high.Approx(64).Float()
	for len(r.digits)+len(digits) < r.limit && max(math.Abs(x), math.Abs(y)) < greatest {
		slack := rounding * (1 + math.Abs(x) + math.Abs(y))
		lo, hi := min(x, y)-slack, max(x, y)+slack

		digit := math.Floor(lo/lambda + offset)
		below, above := lo-digit*lambda, hi-digit*lambda
		if digit != math.Floor(hi/lambda+offset) || below <= 0 && above >= 0 {
			break
		}

		digits = append(digits, big.NewInt(int64(digit)))
		x, y = numerator/below, numerator/above
	}
	return digits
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
			matrix: new(r.group.Identity()),
		}
		wider.leapByLeadingBits(ctx, prec/2+guardBits, false)
		wider.finish(ctx)

		// A number inside may end with the last of those digits, but with no earlier one.
		if last := len(wider.digits) - 1; last > 0 && ctx.Err() == nil {
			back := r.times(r.group.Identity(), wider.digits[last]).Adjugate()
			r.move(wider.digits[:last], wider.matrix.Mul(back))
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
	r.move(digits, m)
}

// move is take for digits whose product is known.
func (r *sharedRun) move(digits []*big.Int, m exact.Matrix) {
	r.digits = append(r.digits, digits...)

	back := m.Adjugate()
	r.low, r.high = r.low.under(back), r.high.under(back)
	if r.matrix != nil {
		*r.matrix = r.matrix.Mul(m)
	}
}

// times returns m·(digit·λ ±1; 1 0).
func (r *sharedRun) times(m exact.Matrix, digit *big.Int) exact.Matrix {
	b, d := m.A, m.C
	if r.kind == Minus {
		b, d = b.Neg(), d.Neg()
	}
	return exact.Matrix{
		A: m.A.TimesLambda().Times(digit).Add(m.B), B: b,
		C: m.C.TimesLambda().Times(digit).Add(m.D), D: d,
	}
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
		return m.Exact(), nil
	}

	// In the other groups only the few digits that floats decide are multiplied out here.
	m := r.group.Identity()
	for _, digit := range digits {
		m = r.times(m, digit)
	}
	return m, nil
}
