package modfunc

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// order is the function e^(2π·growth·t)·t^power·(log t)^logs, as t goes to ∞.
type order struct{ growth, power, logs exact.Number }

func (o order) compare(p order) int {
	return cmp.Or(o.growth.Cmp(p.growth), o.power.Cmp(p.power), o.logs.Cmp(p.logs))
}

// sign is 1 for an order that grows, −1 for one that falls, and 0 for the constant.
func (o order) sign() int { return cmp.Or(o.growth.Sign(), o.power.Sign(), o.logs.Sign()) }

func (o order) times(p order) order {
	return order{growth: o.growth.Add(p.growth), power: o.power.Add(p.power), logs: o.logs.Add(p.logs)}
}

func (o order) raised(n exact.Number) order {
	return order{growth: o.growth.Mul(n), power: o.power.Mul(n), logs: o.logs.Mul(n)}
}

// term is factor·e^(2πi·turns) times an order. The root of unity stands apart, so that the factor stays exact.
type term struct {
	order
	factor computable.Number
	turns  exact.Number // rational
	plain  bool         // the factor is exact and written without its history; any other may be 0 unnoticed
}

func rootOfUnity(turns exact.Number) computable.Number {
	q := exact.Rationals()
	fraction := q.BigInt(turns.FloorQuo(q.Int(1))).Neg().Add(turns)
	return computable.FromExact(fraction).Mul(twoPiI).Exp()
}

func (t term) coefficient() computable.Number { return t.factor.Mul(rootOfUnity(t.turns)) }

func (t term) mul(u term) term {
	return term{
		order:  t.times(u.order),
		factor: t.factor.Mul(u.factor),
		turns:  t.turns.Add(u.turns),
		plain:  t.plain && u.plain,
	}
}

// add returns the sum of two terms of one order.
func (t term) add(u term) term {
	t.factor = t.factor.Add(u.factor.Mul(rootOfUnity(u.turns.Sub(t.turns))))
	t.plain = t.plain && u.plain
	return t
}

// toPower takes the principal power of the coefficient.
func (t term) toPower(n exact.Number) term {
	result := term{order: t.raised(n), factor: t.factor, turns: t.turns.Mul(n), plain: true}
	if _, isWhole := n.BigInt(); !isWhole {
		result.factor, result.turns = t.coefficient(), exact.Number{}
	}

	result.factor = result.factor.Pow(computable.FromExact(n))
	return result
}

// expansion is a sum of terms, from the greatest order down, and O(rest) if there is a rest.
type expansion struct {
	terms []term
	rest  *order
}

// dominant returns an order that bounds the expansion, unless that is exactly 0.
func (e expansion) dominant() *order {
	if len(e.terms) > 0 {
		return &e.terms[0].order
	}
	return e.rest
}

func greater(o, p *order) *order {
	if o == nil || p != nil && p.compare(*o) > 0 {
		return p
	}
	return o
}

// errMoreTerms says that all the terms that were kept have cancelled.
var errMoreTerms = errors.New("more terms are needed")

// asymptotics is arithmetic on expansions that keeps a number of terms.
type asymptotics struct {
	ctx   context.Context
	field *exact.Field
	terms int
}

func (a *asymptotics) rational(p, q int64) exact.Number { return a.field.Rat(big.NewRat(p, q)) }

func (a *asymptotics) number(n int64) computable.Number { return computable.FromExact(a.field.Int(n)) }

// powerOfT returns the order tⁿ.
func (a *asymptotics) powerOfT(n int64) order {
	return order{growth: a.field.Int(0), power: a.field.Int(n), logs: a.field.Int(0)}
}

func (a *asymptotics) monomial(coefficient computable.Number, o order) expansion {
	return a.single(term{order: o, factor: coefficient, plain: true})
}

func (a *asymptotics) single(t term) expansion { return a.collect([]term{t}, nil) }

func (a *asymptotics) constant(c computable.Number) expansion { return a.monomial(c, a.powerOfT(0)) }

// collect sorts terms and adds up like ones. Their flag plain says that they are quick to work out.
func (a *asymptotics) collect(terms []term, rest *order) expansion {
	slices.SortStableFunc(terms, func(s, t term) int { return t.compare(s.order) })

	result := expansion{rest: rest}
	for len(terms) > 0 && (rest == nil || terms[0].compare(*rest) > 0) {
		sum := terms[0]
		for terms = terms[1:]; len(terms) > 0 && terms[0].compare(sum.order) == 0; terms = terms[1:] {
			sum = sum.add(terms[0])
		}

		sum, isZero := a.simplified(sum)
		if isZero {
			continue
		}
		if len(result.terms) == a.terms {
			result.rest = &sum.order
			break
		}
		result.terms = append(result.terms, sum)
	}
	return result
}

func (a *asymptotics) simplified(t term) (_ term, isZero bool) {
	if !t.plain {
		return t, false
	}

	z, err := t.factor.Evaluate(a.ctx, 64)
	re, reIsExact := z.Re.Surd()
	im, imIsExact := z.Im.Surd()
	if err != nil || !reIsExact || !imIsExact { // an error comes again if the coefficient is needed
		t.plain = false
		return t, false
	}

	t.factor = computable.FromParts(re, im)
	return t, re.Sign() == 0 && im.Sign() == 0
}

func (a *asymptotics) add(x, y expansion) expansion {
	return a.collect(slices.Concat(x.terms, y.terms), greater(x.rest, y.rest))
}

func (a *asymptotics) mul(x, y expansion) expansion {
	if x.dominant() == nil || y.dominant() == nil {
		return expansion{}
	}

	var rest *order
	if x.rest != nil {
		rest = new(x.rest.times(*y.dominant()))
	}
	if y.rest != nil {
		rest = greater(rest, new(y.rest.times(*x.dominant())))
	}

	var terms []term
	for _, s := range x.terms {
		for _, t := range y.terms {
			terms = append(terms, s.mul(t))
		}
	}
	return a.collect(terms, rest)
}

func (a *asymptotics) scale(x expansion, c computable.Number) expansion {
	return a.mul(x, a.constant(c))
}

// series returns Σ c(k)·xᵏ, for an x that goes to 0 and a series that converges there.
func (a *asymptotics) series(x expansion, c func(k int) computable.Number) expansion {
	sum := a.constant(c(0))
	if x.dominant() == nil {
		return sum
	}

	sum = a.add(sum, expansion{rest: new(x.dominant().raised(a.field.Int(int64(a.terms))))})
	power := x
	for k := 1; k < a.terms && a.ctx.Err() == nil; k++ {
		sum = a.add(sum, a.scale(power, c(k)))
		power = a.mul(power, x)
	}
	return sum
}

// value returns a coefficient as a ball that is exactly 0, or surely not 0, or else as narrow as is worth trying.
func (a *asymptotics) value(c computable.Number) (ball.Complex, error) {
	const firstPrec, lastPrec = 128, 4096

	var z ball.Complex
	_, err := ball.Refine(a.ctx, firstPrec, func() uint { return lastPrec }, func(prec uint) (bool, error) {
		var err error
		z, _, err = c.Ball(a.ctx, prec)
		if err != nil || z.IsZero() || !z.MayBeZero() {
			return true, err
		}
		if prec > firstPrec {
			return false, nil
		}

		isZero, err := c.IsZero(a.ctx)
		if isZero {
			z = ball.Complex{}
		}
		return isZero, err
	})
	return z, err
}

// trimmed drops the leading terms that are 0, as long as their orders have at least a sign.
// A leading term that stays, and has that sign, is surely not 0.
func (a *asymptotics) trimmed(x expansion, leastSign int) (expansion, error) {
	for len(x.terms) > 0 && x.terms[0].sign() >= leastSign && !x.terms[0].plain {
		z, err := a.value(x.terms[0].factor)
		switch {
		case err != nil:
			return x, err
		case !z.MayBeZero():
			return x, nil
		case !z.IsZero():
			return x, ErrNoLimit
		}
		x.terms = x.terms[1:]
	}
	return x, nil
}

// factored writes x as lead·(1 + small).
func (a *asymptotics) factored(x expansion) (lead term, small expansion, err error) {
	x, err = a.trimmed(x, -1)
	switch {
	case err != nil:
		return lead, small, err
	case x.dominant() == nil:
		return lead, small, ErrIndeterminate
	case len(x.terms) == 0:
		return lead, small, errMoreTerms
	}

	lead = x.terms[0]
	inverse := a.single(lead.toPower(a.field.Int(-1)))
	return lead, a.mul(expansion{terms: x.terms[1:], rest: x.rest}, inverse), nil
}

// wholePower returns xⁿ for n ≥ 0, which needs no leading term and keeps a polynomial exact.
func (a *asymptotics) wholePower(x expansion, n int) expansion {
	return arith.Power(x, n, a.constant(a.number(1)), a.mul)
}

// power returns xⁿ by the binomial series, with the principal power of the leading coefficient.
func (a *asymptotics) power(x expansion, n exact.Number) (expansion, error) {
	lead, small, err := a.factored(x)
	if err != nil {
		return x, err
	}

	binomial := a.series(small, func(k int) computable.Number {
		c := a.field.Int(1)
		for j := range int64(k) {
			c = c.Mul(n.Sub(a.field.Int(j))).Mul(a.rational(1, j+1))
		}
		return computable.FromExact(c)
	})
	return a.mul(binomial, a.single(lead.toPower(n))), nil
}

// log returns log x, with the principal logarithm of the leading coefficient.
func (a *asymptotics) log(x expansion) (expansion, error) {
	lead, small, err := a.factored(x)
	if err != nil {
		return x, err
	}
	if !lead.logs.IsZero() {
		return x, ErrNoLimit
	}

	logT := a.powerOfT(0)
	logT.logs = a.field.Int(1)
	twoPi := computable.Pi(a.field).Mul(a.number(2))

	sum := a.series(small, func(k int) computable.Number {
		if k == 0 {
			return lead.coefficient().Log()
		}
		return computable.FromExact(a.rational(int64(2*(k%2)-1), int64(k)))
	})
	sum = a.add(sum, a.monomial(computable.FromExact(lead.power), logT))
	return a.add(sum, a.monomial(twoPi.Mul(computable.FromExact(lead.growth)), a.powerOfT(1))), nil
}

// split returns the terms of x that grow, its constant term, and what goes to 0.
func (a *asymptotics) split(x expansion) (growing []term, constant computable.Number, small expansion, err error) {
	constant = a.number(0)
	for {
		x, err = a.trimmed(x, 1)
		if err != nil || len(x.terms) == 0 || x.terms[0].sign() <= 0 {
			break
		}
		growing = append(growing, x.terms[0])
		x.terms = x.terms[1:]
	}

	if len(x.terms) > 0 && x.terms[0].sign() == 0 {
		constant = x.terms[0].coefficient()
		x.terms = x.terms[1:]
	}
	if err == nil && x.rest != nil && x.rest.sign() >= 0 {
		err = errMoreTerms
	}
	return growing, constant, x, err
}

// nome returns e^(2πix), for an x that grows no faster than a multiple of it, by an element of the field.
func (a *asymptotics) nome(x expansion) (expansion, error) {
	growing, constant, small, err := a.split(x)
	if err != nil {
		return x, err
	}

	i := computable.I(a.field)
	o := a.powerOfT(0)
	for _, t := range growing {
		o.growth, err = t.coefficient().Mul(i).Exact(a.ctx)
		if err != nil || t.compare(a.powerOfT(1)) != 0 {
			return x, cmp.Or(a.ctx.Err(), ErrNoLimit)
		}
	}

	exponential := a.series(a.scale(small, twoPiI), func(k int) computable.Number {
		factorial := new(big.Int).MulRange(1, int64(k))
		return computable.FromExact(a.field.BigInt(factorial).Inverse())
	})

	lead := term{order: o, factor: constant.Mul(twoPiI).Exp(), plain: true}
	if turns, err := constant.Exact(a.ctx); err == nil && turns.IsRational() {
		lead.factor, lead.turns = a.number(1), turns
	}
	return a.mul(exponential, a.single(lead)), nil
}

// exp returns e^x.
func (a *asymptotics) exp(x expansion) (expansion, error) {
	result, err := a.nome(a.scale(x, a.number(1).Quo(twoPiI)))
	if err == nil {
		return result, nil
	}

	// Whatever else it does, it falls faster than any power if its leading term goes left like a power or faster.
	lead, _, leadErr := a.factored(x)
	if leadErr != nil || cmp.Or(lead.growth.Sign(), lead.power.Sign()) <= 0 {
		return x, err
	}

	direction, directionErr := a.value(lead.coefficient())
	if directionErr != nil || direction.Re.Sign() >= 0 {
		return x, err
	}
	return expansion{rest: new(a.powerOfT(-1000))}, nil
}
