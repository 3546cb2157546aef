package hecke

import (
	"context"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// Rounding is a way to pick the quotients in Euclid's algorithm.
type Rounding uint8

// The roundings. Nearest takes a half toward zero.
const (
	Nearest Rounding = iota
	Floor
	Ceiling
)

// quotient returns x/y rounded, for y ≠ 0.
func (r Rounding) quotient(x, y exact.Number) *big.Int {
	switch {
	case r == Floor:
		return x.FloorQuo(y)
	case r == Ceiling:
		return neg(x.Neg().FloorQuo(y))
	case x.Sign()*y.Sign() < 0:
		return x.Add(x).Add(y).FloorQuo(y.Add(y))
	}
	return neg(y.Sub(x).Sub(x).FloorQuo(y.Add(y)))
}

// sureQuotient returns x/λ rounded as the step with that number does, if all of a shadow agrees on it.
func (r Rounding) sureQuotient(x shadow, lambda float64, step int) (int64, bool) {
	if r == Nearest {
		return x.floor(lambda, 0.5)
	}
	if (r == Floor) == (step%2 == 1) {
		return x.floor(lambda, 0)
	}
	return x.floor(lambda, 1)
}

func neg(n *big.Int) *big.Int { return new(big.Int).Neg(n) }

// Euclid writes a member of the group in S and T by Ponweiser's T-U algorithm
// (2.10): Euclid's algorithm on the first column, whose quotients are the
// exponents with alternating signs. Unless the group is the modular one, only
// Nearest is sure to end. A matrix outside the group is an error.
func (g Group) Euclid(ctx context.Context, m exact.Matrix, round Rounding) (Word, error) {
	m, err := validate.Unimodular(g.Field, m)
	if err != nil {
		return nil, err
	}
	if err := validate.Range("rounding", int(round), int(Nearest), int(Ceiling)); err != nil {
		return nil, err
	}

	var w Word
	rest, step := m, 1

	leaps := leaper{group: g, rule: func(x shadow) (Word, shadow, bool) {
		e, sure := round.sureQuotient(x, g.LambdaFloat(), step)
		factor := quotientWord(e)
		after, ok := x.before(factor, g.LambdaFloat())
		if sure && ok {
			w = append(w, factor...)
			step++
		}
		return factor, after, sure && ok
	}}
	firstColumn := func(prec uint) ball.Complex { return ratio(rest.A, rest.C, prec) }

	for turn := 1; !rest.C.IsZero(); turn++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}

		// No member has 0 < |C| < 1. Nearest makes |C| fall by a factor each time, so an
		// occasional look ends what would otherwise go on for ever.
		if turn%4 == 0 && rest.C.Abs().Cmp(g.Int(1)) < 0 {
			return nil, validate.NotInGroup(g, m)
		}

		progress.Report(ctx, 1-float64(rest.C.BitLen())/float64(m.C.BitLen()))
		if taken, ok := leaps.leap(ctx, rest.C.BitLen(), firstColumn); ok {
			rest = taken.Adjugate().Mul(rest)
			continue
		}

		var e *big.Int
		if step%2 == 0 {
			e = neg(round.quotient(rest.A.Neg(), rest.C.TimesLambda()))
		} else {
			e = round.quotient(rest.A, rest.C.TimesLambda())
		}
		if e.Sign() != 0 {
			w = append(w, Translation(e))
		}
		w = append(w, Inversion())
		rest = invertLeft(translateLeft(neg(e), rest))
		step++
	}

	e := rest.B.FloorQuo(rest.D.TimesLambda())
	if !translateLeft(neg(e), rest).EqualUpToSign(g.Identity()) {
		return nil, validate.NotInGroup(g, m)
	}
	if e.Sign() != 0 {
		w = append(w, Translation(e))
	}

	if err := g.checkWord(ctx, w, m); err != nil {
		return nil, err
	}
	return w, nil
}

// translateLeft returns Tⁿ·m.
func translateLeft(n *big.Int, m exact.Matrix) exact.Matrix {
	m.A, m.B = m.A.Add(m.C.TimesLambda().Times(n)), m.B.Add(m.D.TimesLambda().Times(n))
	return m
}

// invertLeft returns S·m.
func invertLeft(m exact.Matrix) exact.Matrix {
	return exact.Matrix{A: m.C.Neg(), B: m.D.Neg(), C: m.A, D: m.B}
}
