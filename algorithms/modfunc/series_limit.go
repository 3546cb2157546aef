package modfunc

import (
	"context"
	"errors"
	"math"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
)

// The expansions of series and newforms, for [Expr.Limit].

var errSeriesAtAxis = errors.New("a series of which only some terms are known has no limit at a real point; " +
	"if it is a newform's, give its level and weight")

// withAssumptions marks a limit that rests on what is not proved.
func (e *expander) withAssumptions(r Result) Result {
	switch {
	case r.Doubt != Certain && r.Doubt != FewerDigits:
		return r
	case e.transformed:
		r.Doubt, r.Rational = CuspExpansion, nil
	case e.assumes && r.Doubt == FewerDigits:
		r.Doubt = FewCoefficients
	case e.assumes:
		r.Doubt, r.Rational = Assumed, nil
	}
	return r
}

// powerSeries expands a series whose argument goes to ∞, or to a point at which it converges.
func (e *expander) powerSeries(x *Expr, w expansion) (expansion, error) {
	s := x.series
	goesOn := s.floats.tail != nil
	e.assumes = e.assumes || goesOn

	growing, end, small, err := e.split(w)
	if err != nil {
		return w, err
	}

	if len(growing) == 0 {
		height, err := e.value(end)
		if err != nil {
			return w, err
		}
		if goesOn && height.Im.Sign() <= 0 {
			return w, errSeriesAtAxis
		}
		return e.atInnerPoint(x, end, small)
	}

	q, err := e.nome(w)
	if err != nil {
		return w, err
	}
	if q.dominant().sign() >= 0 {
		return w, ErrNoLimit
	}
	return e.knownTerms(q, s.floats.first, s.floats.count, goesOn, s.known.number)
}

// knownTerms returns Σ c(n)·q^(first+n) over n below count, and if it goes on, a bound on the rest.
func (e *expander) knownTerms(
	q expansion, first, count int, goesOn bool, c func(n int) computable.Number,
) (expansion, error) {
	sum := e.series(q, func(n int) computable.Number {
		if n >= count {
			return e.number(0)
		}
		return c(n)
	})
	if goesOn {
		sum = e.add(sum, expansion{rest: new(q.dominant().raised(e.field.Int(int64(count))))})
	}

	lead, err := e.power(q, e.field.Int(int64(first)))
	return e.mul(lead, sum), err
}

// newform expands inverseᵏ·(f|γ)(τ), for a τ that rises.
func (e *expander) newform(f slashed, tau, inverse expansion) (expansion, error) {
	e.assumes = e.assumes || f.curve == nil

	to := f.table.of(f.row)
	shift := e.constant(computable.FromExact(e.rational(int64(to.shift), int64(f.level))))
	q, err := e.nome(e.add(e.scale(tau, computable.FromExact(e.rational(1, int64(to.width)))), shift))
	if err != nil {
		return q, err
	}

	var sum expansion
	switch {
	case to.cusp == 0:
		sum, err = e.ownExpansion(f.Newform, q)
	case e.terms == firstTerms: // that it is a cusp form often tells the limit, and is proved
		sum = expansion{rest: q.dominant()}
	default:
		sum, err = e.foundExpansion(f.Newform, to.cusp, q)
	}

	factor := computable.FromExact(e.field.Rat(f.exactFactorAt(to)))
	return e.mul(e.scale(sum, factor), e.wholePower(inverse, f.weight)), err
}

func (e *expander) ownExpansion(f *Newform, q expansion) (expansion, error) {
	known, err := f.coefficients(e.ctx, min(e.terms, f.available()))
	if err != nil {
		return q, err
	}

	return e.knownTerms(q, 1, known.count(), true, func(n int) computable.Number {
		if f.rounding == nil || math.IsInf(f.rounding[n], -1) {
			return known.number(n)
		}

		return computable.FromBalls(e.field, func(ctx context.Context, prec uint) (ball.Complex, error) {
			z, _, err := known.number(n).Ball(ctx, prec)
			return z.Widened(boundOf(f.rounding[n])), err
		})
	})
}

func (e *expander) foundExpansion(f *Newform, cusp int, q expansion) (expansion, error) {
	e.transformed = true
	found, err := f.expansionAt(e.ctx, cusp, e.mostPrec)
	if err != nil {
		return q, err
	}

	return e.knownTerms(q, found.first, len(found.coefficients), true, func(n int) computable.Number {
		return computable.FromBalls(e.field, func(_ context.Context, prec uint) (ball.Complex, error) {
			return found.coefficients[n].WithPrec(prec), nil
		})
	})
}
