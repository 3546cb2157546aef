package contfrac

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/progress"
)

// Expansion is a fraction that was found for a number.
type Expansion struct {
	Fraction
	Complete bool // it has ended, or is known to repeat

	found []*big.Int      // the digits after which something was left, in the order in which they were found
	rest  [2]precise.Real // bounds on what was left after those, inverted
}

// digit returns the first digit of x, and whether it is also the last.
func (k Kind) digit(x Value) (digit *big.Int, last bool) {
	halves, whole := x.halves()
	odd := halves.Bit(0) == 1
	digit, last = halves.Rsh(halves, 1), whole && !odd
	if k == Minus && !last || k == Nearest && odd && !(whole && digit.Sign() >= 0) {
		digit.Add(digit, big.NewInt(1))
	}
	return digit, last
}

func (k Kind) numerator() int {
	if k == Minus {
		return -1
	}
	return 1
}

const quotientPrec = 96

// Expand expands x until it ends or repeats, or has so many digits.
func Expand(ctx context.Context, g hecke.Group, kind Kind, x Value, limit int) (Expansion, error) {
	e := Expansion{Fraction: Fraction{Group: g, Kind: kind}}
	if err := cmp.Or(e.checkRule(), validate.Count("limit", limit)); err != nil {
		return e, err
	}
	x, err := inField(g, x)
	if err != nil {
		return e, err
	}

	if r, isRoot := x.(root); isRoot {
		x = r.withFloor()
	}

	r, isRatio := x.(ratio)
	mayRepeat := !isRatio || !g.IsModular()
	if !mayRepeat {
		run := sharedRun{group: g, kind: kind, limit: limit, low: r, high: r}
		run.leapByEuclid(ctx)
		e.Preperiod, x = run.digits, run.low
	}

	seen := visits{}
	for ctx.Err() == nil {
		n := len(e.Preperiod)
		if mayRepeat {
			if first, again := seen.note(x, n); again {
				e.leave(e.Preperiod, x, x)
				e.Preperiod, e.Period = e.Preperiod[:first], e.Preperiod[first:]
				e.Fraction, e.Complete = e.shortened(), true
				return e, nil
			}
		}
		if n == limit {
			e.leave(e.Preperiod, x, x)
			break
		}

		progress.Report(ctx, float64(n)/float64(limit))
		digit, last := kind.digit(x)
		e.Preperiod, e.Complete = append(e.Preperiod, digit), last
		if last {
			e.leave(e.Preperiod[:n], x, x)
			break
		}
		x = x.next(digit, kind.numerator())
	}
	return e, ctx.Err()
}

// visits holds some of the numbers that an expansion has met, by their hashes.
type visits map[uint64][]visit

type visit struct {
	digits int // that led to it
	x      Value
}

// note records that x is left after so many digits. If it was left before, it returns after how many.
func (seen visits) note(x Value, digits int) (earlier int, again bool) {
	key := x.hash()
	for _, v := range seen[key] {
		if v.x.equal(x) {
			return v.digits, true
		}
	}

	// Keeping every number would take memory as the square of their length.
	if digits&(digits-1) == 0 || digits < 64 || bitLen(x) < 256 {
		seen[key] = append(seen[key], visit{digits, x})
	}
	return 0, false
}

// leave notes the bounds on what is left after some digits.
func (e *Expansion) leave(digits []*big.Int, low, high Value) {
	e.found = slices.Clone(digits)
	e.rest = [2]precise.Real{low.Approx(quotientPrec), high.Approx(quotientPrec)}
}

func bitLen(x Value) int {
	if r, ok := x.(root); ok {
		return r.a.BitLen()
	}
	return x.(ratio).q.BitLen()
}

// IsSharp reports whether the error of the last convergent is known.
func (e Expansion) IsSharp() bool { return len(e.found) > 0 && areClose(e.rest) }

func areClose(bounds [2]precise.Real) bool {
	return bounds[0].Sub(bounds[1]).Exponent() <= bounds[0].Exponent()-30
}

// quotients returns what was left after each digit, inverted, or 0 where that is unknown. Undoing the steps from the
// last contracts, so no precision is lost on the way.
func (e Expansion) quotients() []precise.Real {
	lambda, numerator := e.Group.Lambda().Approx(quotientPrec), precise.FromFloat(float64(e.Kind.numerator()), 53)

	quotients, bounds, known := make([]precise.Real, len(e.found)), e.rest, false
	for k, digit := range slices.Backward(e.found) {
		known = known || areClose(bounds)
		whole := lambda.Mul(precise.FromInt(digit, quotientPrec))
		if known {
			quotients[k] = bounds[0]
		} else {
			bounds[1] = whole.Add(numerator.Quo(bounds[1]))
		}
		bounds[0] = whole.Add(numerator.Quo(bounds[0]))
	}
	return quotients
}

// Errors returns log₁₀ of q²·|x − p/q| for the first n convergents: −∞ where that
// is 0, and NaN where it is not known. With x = M·y it is 1/|y + d/c|.
func (e Expansion) Errors(n int) []float64 {
	validate.Must(cmp.Or(validate.Group(e.Group.Field), e.checkLength(n)))

	logs, lambda := make([]float64, n), e.Group.Lambda().Approx(quotientPrec)
	quotients := e.quotients()

	var behind precise.Real // d/c
	for k := range logs {
		if k > 0 {
			step := behind.Add(lambda.Mul(precise.FromInt(e.Exponent(k), quotientPrec)))
			behind = precise.FromFloat(-1, quotientPrec).Quo(step)
		}
		at := k
		for len(e.Period) > 0 && at >= len(quotients) {
			at -= len(e.Period) * (1 + (at-len(quotients))/len(e.Period))
		}
		switch {
		case at >= len(quotients):
			logs[k] = math.Inf(-1)
		case quotients[at].Sign() == 0:
			logs[k] = math.NaN()
		default:
			logs[k] = -quotients[at].Times(float64(e.Sign(k+1))).Add(behind).LogAbs() / math.Ln10
		}
	}
	return logs
}

// checkRule also refuses a kind whose digits need not converge in the group.
func (e Expansion) checkRule() error {
	if err := e.check(); err != nil {
		return err
	}
	if e.Kind == Regular && !e.Group.IsModular() {
		return errors.New("the regular kind is for the modular group; the other Hecke groups have Minus and Nearest")
	}
	return nil
}
