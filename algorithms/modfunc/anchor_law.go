package modfunc

import (
	"math"

	"horocycle/algorithms/precise"
)

// The laws that carry each kind of function from its argument γu to u.

// modular returns η, an Eisenstein series or J at γu. With F = cu + d and c > 0,
//
//	η(γu) = exp(πik/12)·√(−iF)·η(u),   Eₖ(γu) = Fᵏ·Eₖ(u),   E₂(γu) = F²·(E₂(u) + 6c/πiF),   J(γu) = J(u).
func (r *rewriter) modular(x *Expr, at *place) monomial {
	value := plainTerm(&Expr{op: x.op, x: at.u, n: x.n})
	if at.isHigh {
		value = r.firstTerm(x, at)
	}

	if x.op == opEta {
		multiplier := turned(precise.FromFloat(float64(etaTwelfths(at.tile)), termPrec).Over(24))
		value = r.product(value, constantTerm(multiplier))
	}
	if x.op == opJ || at.tile.C.IsZero() {
		return value
	}

	factor := r.automorphyFactor(at)
	if x.op == opEta {
		// F is a real number times a form that stays on one side of the real axis, so the roots are the principal ones.
		root := constantTerm(factor.coefficient.Mul(precise.FromComplex(-1i, termPrec)).Sqrt())
		for _, f := range factor.factors {
			root.factors = append(root.factors, halfPower{f.base, 1})
		}
		return r.product(value, root)
	}

	if x.n == 2 {
		extra := precise.Complex{Im: at.tile.C.Approx(termPrec).Times(-6).Quo(precise.Pi(termPrec))}
		value = r.sum(value, r.product(constantTerm(extra), r.power(factor, -1)))
	}
	return r.product(value, r.power(factor, x.n))
}

// automorphyFactor returns cu + d.
func (r *rewriter) automorphyFactor(at *place) monomial {
	c, d := at.tile.C.Approx(r.prec), at.tile.D.Approx(r.prec)
	return r.linear(at.chart, precise.Complex{Re: c.Mul(at.scale)}, precise.Complex{Re: c.Mul(at.shift).Add(d)})
}

// firstTerm returns that of a modular function's series.
func (r *rewriter) firstTerm(x *Expr, at *place) monomial {
	one := precise.FromFloat(1, r.prec)
	switch x.op {
	case opEta:
		return at.nome(one.Over(24))
	case opJ:
		lead := constantTerm(precise.Complex{Re: seriesFor(x.n, roughPrec).lead})
		return r.product(lead, at.nome(one.Neg().Quo(x.group().Lambda().Approx(r.prec))))
	}
	return plainTerm(nil)
}

// newform returns f(γu) = (cu+d)ᵏ·(f|γ)(u).
func (r *rewriter) newform(f slashed, at *place) monomial {
	f = f.slash(at.tile)

	// The coefficients may grow, as n⁵⁰ at most, which takes as much height again.
	to := f.table.of(f.row)
	order := precise.FromFloat(float64(f.cusps[to.cusp].first), r.prec).Over(float64(to.width))
	value := r.expansion(f.at, at, order, float64(2*highEnough*to.width))

	return r.product(value, r.power(r.automorphyFactor(at), f.weight))
}

func (r *rewriter) series(s *powerSeries, at *place) monomial {
	const height = 1 << 16 // where the nome outweighs any ratio of numbers within the limit on digits

	of := func(u *Expr) *Expr { return &Expr{op: opSeries, x: u, series: s} }
	return r.expansion(of, at, precise.FromFloat(float64(s.floats.first), r.prec), height)
}

// expansion returns f(u), for an f that is a constant times exp(2πi·order·u) above a height. If the view lies there,
// the constant is left as a value of f, so that the sampler knows its error.
func (r *rewriter) expansion(f func(*Expr) *Expr, at *place, order precise.Real, height float64) monomial {
	if !(at.lowest > height) {
		return plainTerm(f(at.u))
	}

	undone := Exp(Number(complex(2*math.Pi*order.Float()*height, 0)))
	return r.product(plainTerm(f(Number(complex(0, height))).Times(undone)), at.nome(order))
}
