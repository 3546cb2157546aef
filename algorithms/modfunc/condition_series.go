package modfunc

import (
	"maps"
	"math/big"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// Terms of different weights or levels can cancel at ∞ too, as in E₄ − 1. No factoring helps there, but the sum's
// q-expansion does.

// seriesHeight is the height, in periods, above which that expansion may stand for the sum.
const seriesHeight = 1

// withSeries returns a formula for the sum x, with its expansion beside it if the first terms cancel.
func (c *conditioner) withSeries(x, formula *Expr) *Expr {
	const trialTerms, terms = 3, 16

	if formula.op != opAdd || c.argumentIn(x) == nil {
		return formula
	}

	z := c.argumentIn(x)
	trial := c.newQExpander(x, z, trialTerms)
	if trial == nil || trial.order(x) <= min(trial.order(x.x), trial.order(x.y)) {
		return formula
	}

	e := c.newQExpander(x, z, terms)
	if e == nil || e.order(x) > terms/2 {
		return formula
	}

	coefficients := make([]computable.Number, terms)
	for n := range coefficients {
		coefficients[n] = computable.FromExact(exact.Rationals().Int(0))
		if coefficient := e.expand(x)[exponents{n}]; coefficient != nil {
			coefficients[n] = computable.FromExact(exact.Rationals().Rat(coefficient))
		}
	}

	series, err := Series(c.ctx, 0, coefficients, fraction(e.unit).Times(z))
	if err != nil {
		return formula
	}
	return &Expr{op: opEither, x: formula, y: series}
}

// either stores a sum's value, or that of its series at a point w if that is high and has the smaller error.
func (v *estimate) either(sum, series, w *estimate) {
	*v = *sum
	if point, _ := w.plain(); imag(point) > seriesHeight && series.err < 1 && !(sum.err < series.err) {
		*v = *series
	}
}

// either rewrites a sum that has its series beside it. The series is of use only in the cusp ∞.
func (r *rewriter) either(x *Expr) monomial {
	at := r.place(x.y.group(), x.y.x)
	switch {
	case at == nil || !at.tile.C.IsZero():
		return r.term(x.x)
	case at.isHigh:
		return r.term(x.y)
	}

	series := &Expr{op: opSeries, x: at.u, series: x.y.series}
	return plainTerm(&Expr{op: opEither, x: r.whole(r.term(x.x)), y: series})
}

// qExpander finds the first terms of polynomials in forms, as powers of the nome of unit·z.
type qExpander struct {
	*conditioner
	z     *Expr
	unit  *big.Rat
	terms int
	known map[*Expr]laurent
}

// newQExpander returns nil unless it can expand x.
func (c *conditioner) newQExpander(x, z *Expr, terms int) *qExpander {
	e := &qExpander{conditioner: c, z: z, unit: new(big.Rat), terms: terms, known: map[*Expr]laurent{}}
	if !e.findUnit(x, map[*Expr]bool{}) || e.expand(x) == nil {
		return nil
	}
	return e
}

// frequency returns the k for which a form is a series in the nome of k·z, or nil if x is no such form.
func (e *qExpander) frequency(x *Expr) *big.Rat {
	argument, share := x.x, big.NewRat(1, 1)
	switch {
	case x.theta == 3 || x.theta == 4:
		argument, share = x.thetaOf, big.NewRat(1, 2)
	case x.op == opPower && x.x.op == opEta && x.n%24 == 0:
		argument = x.x.x
	case x.op != opEisenstein:
		return nil
	}

	ratio := e.ratio(argument, e.z)
	if ratio == nil || ratio.Sign() < 0 {
		return nil
	}
	return share.Mul(share, ratio)
}

// findUnit makes the unit the greatest common divisor of the frequencies, and reports whether x is a polynomial.
func (e *qExpander) findUnit(x *Expr, seen map[*Expr]bool) bool {
	if x == nil || seen[x] || x.op == opConstant {
		return true
	}
	seen[x] = true
	if !e.work.spend(1) {
		return false
	}

	if k := e.frequency(x); k != nil {
		a, b := new(big.Int).Mul(k.Num(), e.unit.Denom()), new(big.Int).Mul(e.unit.Num(), k.Denom())
		e.unit = new(big.Rat).SetFrac(a.GCD(nil, nil, a, b), new(big.Int).Mul(k.Denom(), e.unit.Denom()))
		return e.work.spendOn(e.unit)
	}
	return (x.op == opAdd || x.op == opMul || x.op == opPower) && e.findUnit(x.x, seen) && e.findUnit(x.y, seen)
}

// order returns the power of the first term, or the number of terms if all are 0.
func (e *qExpander) order(x *Expr) int {
	order := e.terms
	for m := range e.expand(x) {
		order = min(order, m[0])
	}
	return order
}

func (e *qExpander) expand(x *Expr) laurent {
	p, known := e.known[x]
	if known {
		return p
	}

	switch k := e.frequency(x); {
	case k != nil:
		p = e.form(x, k.Quo(k, e.unit).Num())
	case x.op == opAdd:
		p = e.expand(x.x).plus(e.expand(x.y), &e.work)
	case x.op == opMul:
		p = e.product(e.expand(x.x), e.expand(x.y))
	case x.op == opPower:
		p = e.power(e.expand(x.x), x.n)
	default:
		p = e.constant(x)
	}
	e.known[x] = p
	return p
}

// form returns the series of θ₃, θ₄, E₂, E₄, E₆ or a power of Δ in a power of the nome.
func (e *qExpander) form(x *Expr, power *big.Int) laurent {
	stride := e.terms
	if power.IsInt64() && power.Int64() < int64(stride) {
		stride = int(power.Int64())
	}

	switch {
	case x.theta != 0:
		p := oneTerm(1, 1, exponents{})
		for n := 1; n*n*stride < e.terms; n++ {
			p.add(exponents{n * n * stride}, big.NewRat(2, 1))
			if x.theta == 4 && n%2 == 1 {
				p.add(exponents{n * n * stride}, big.NewRat(-4, 1))
			}
		}
		return p
	case x.op == opEisenstein:
		return e.eisenstein(x.n, stride)
	}

	square := e.product(e.power(e.eisenstein(6, stride), 2), oneTerm(-1, 1, exponents{}))
	gap := e.power(e.eisenstein(4, stride), 3).plus(square, &e.work)
	return e.power(e.product(gap, oneTerm(1, 1728, exponents{})), x.n/24)
}

func (e *qExpander) eisenstein(weight, stride int) laurent {
	p := oneTerm(1, 1, exponents{})
	for d := 1; d*stride < e.terms; d++ {
		coefficient := map[int]int64{2: -24, 4: 240, 6: -504}[weight]
		for range weight - 1 {
			coefficient *= int64(d)
		}

		for n := d * stride; n < e.terms; n += d * stride {
			p.add(exponents{n}, big.NewRat(coefficient, 1))
		}
	}
	return p
}

func (e *qExpander) product(a, b laurent) laurent {
	p := a.times(b, &e.work)
	maps.DeleteFunc(p, func(m exponents, _ *big.Rat) bool { return m[0] >= e.terms })
	return p
}

// power returns nil for a negative power of a series without a constant term.
func (e *qExpander) power(p laurent, n int) laurent {
	if p == nil || n > mostExponent || n < -mostExponent || n < 0 && p[exponents{}] == nil {
		return nil
	}

	if n < 0 {
		// Each step of Newton's method, r ← r·(2 − pr), doubles the number of terms that are right.
		inverse, negated := laurent{{}: new(big.Rat).Inv(p[exponents{}])}, e.product(p, oneTerm(-1, 1, exponents{}))
		for right := 1; right < e.terms; right *= 2 {
			inverse = e.product(inverse, e.product(negated, inverse).plus(oneTerm(2, 1, exponents{}), &e.work))
		}
		p = inverse
	}
	return arith.Power(p, n, oneTerm(1, 1, exponents{}), e.product)
}
