package modfunc

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

// The expansions of η, the Eisenstein series and J, for [Expr.Limit].

// modular expands η, an Eisenstein series or J, whose argument may go to any cusp or to an inner point.
func (e *expander) modular(x *Expr, w expansion) (expansion, error) {
	growing, end, small, err := e.split(w)
	if err != nil {
		return w, err
	}
	if len(growing) > 0 {
		return e.atInfinity(x, x.group().Identity(), w)
	}

	height, err := e.value(end)
	switch {
	case err != nil:
		return w, err
	case height.Im.Sign() > 0:
		return e.atInnerPoint(x, end, small)
	case height.Im.Sign() < 0 || small.dominant() == nil:
		return w, ErrUndefined
	}

	m, err := e.toInfinity(x.group(), end)
	if err != nil {
		return w, err
	}
	return e.atInfinity(x, m, w)
}

// toInfinity returns a member that takes a cusp to ∞.
func (e *expander) toInfinity(g hecke.Group, cusp computable.Number) (exact.Matrix, error) {
	x, err := cusp.Exact(e.ctx)
	if err != nil {
		return exact.Matrix{}, ErrNotCusp
	}

	x, ok := inField(x.Surd(), g.Field)
	if !ok {
		return exact.Matrix{}, ErrNotCusp
	}

	reduction, err := g.Reduce(e.ctx, exact.NewPoint(x, g.Int(0)))
	if errors.Is(err, hecke.ErrNotCusp) {
		err = ErrNotCusp
	}
	if err != nil {
		return exact.Matrix{}, err
	}
	return reduction.Matrix.Normal(), nil
}

// atInnerPoint uses that the function is holomorphic: it differs from its value by no more than its argument does.
func (e *expander) atInnerPoint(x *Expr, point computable.Number, offset expansion) (expansion, error) {
	root, err := newBinder(point).bind(e.ctx, &Expr{op: x.op, n: x.n, series: x.series, form: x.form, x: Z()})
	if err != nil {
		return offset, err
	}

	if root.number == nil && !x.group().IsModular() {
		e.doubt = HeckeSeries
	}

	value := computable.FromBalls(e.field, func(ctx context.Context, prec uint) (ball.Complex, error) {
		if x.op == opNewform {
			prec = min(prec, 2*e.mostPrec)
		}

		p := newPass(prec)
		p.wanted = int(e.mostPrec)
		v, err := p.evaluate(ctx, root)
		e.assumes, e.transformed = e.assumes || p.assumes, e.transformed || p.transformed
		return v.plain(), err
	})
	if root.number != nil {
		value = *root.number
	}
	return e.add(e.constant(value), expansion{rest: offset.dominant()}), nil
}

// atInfinity expands the function at w, from its q-expansion at τ = γw, which must rise like a multiple of t.
func (e *expander) atInfinity(x *Expr, m exact.Matrix, w expansion) (expansion, error) {
	var entries [4]computable.Number
	for k, entry := range []exact.Number{m.A, m.B, m.C, m.D} {
		own, ok := inField(entry.Surd(), e.field)
		if !ok {
			return w, ErrNotCusp
		}
		entries[k] = computable.FromExact(own)
	}
	a, c, d := entries[0], entries[2], entries[3]

	// inverse is 1/(cw+d), and τ = (a − inverse)/c.
	tau, inverse := w, e.constant(e.number(1))
	if !m.C.IsZero() {
		var err error
		inverse, err = e.power(e.add(e.scale(w, c), e.constant(d)), e.field.Int(-1))
		if err != nil {
			return w, err
		}
		tau = e.scale(e.add(inverse, e.constant(a.Neg())), e.number(-1).Quo(c))
	}

	width, ok := inField(x.group().Lambda().Surd(), e.field)
	if !ok {
		return w, ErrNotCusp
	}

	q, err := e.nome(e.scale(tau, computable.FromExact(width.Inverse())))
	switch {
	case err != nil:
		return w, err
	case q.dominant().sign() >= 0:
		return w, ErrUndefined
	case x.op == opNewform:
		return e.newform(x.form.slash(m.Adjugate()), tau, inverse)
	case x.op == opEta:
		return e.eta(m, tau, inverse, q)
	case x.op == opJ:
		return e.j(x.group(), q)
	}

	value := e.mul(e.eisenstein(x.n, q), e.wholePower(inverse, x.n))
	if x.n == 2 {
		correction := c.Mul(e.number(6)).Mul(computable.I(e.field)).Quo(computable.Pi(e.field))
		value = e.add(value, e.scale(inverse, correction))
	}
	return value, nil
}

// eulerProduct returns Π(1 − qⁿ), by the pentagonal number theorem.
func (e *expander) eulerProduct(q expansion) expansion {
	return e.series(q, func(k int) computable.Number {
		for n := -k; n <= k; n++ {
			if n*(3*n-1) == 2*k {
				return e.number(int64(1 - 2*(n&1)))
			}
		}
		return e.number(0)
	})
}

func (e *expander) eisenstein(weight int, q expansion) expansion {
	coefficients := seriesFor(3, 256).eisenstein(weight) // whole numbers, held exactly
	return e.series(q, func(k int) computable.Number {
		return computable.FromExact(e.field.BigInt(coefficients[k].Round()))
	})
}

func (e *expander) eta(m exact.Matrix, tau, inverse, q expansion) (expansion, error) {
	shifted := e.add(tau, e.constant(e.number(-etaTwelfths(m))))
	root, err := e.nome(e.scale(shifted, computable.FromExact(e.rational(1, 24))))
	if err != nil {
		return q, err
	}

	value := e.mul(root, e.eulerProduct(q))
	if m.C.IsZero() {
		return value, nil
	}

	factor, err := e.power(e.scale(inverse, computable.I(e.field)), e.field.Rat(big.NewRat(1, 2)))
	return e.mul(value, factor), err
}

func (e *expander) j(g hecke.Group, q expansion) (expansion, error) {
	if g.IsModular() {
		delta := e.scale(e.mul(q, e.wholePower(e.eulerProduct(q), 24)), e.number(1728))
		inverse, err := e.power(delta, e.field.Int(-1))
		return e.mul(e.wholePower(e.eisenstein(4, q), 3), inverse), err
	}

	// J = lead/q + O(1), and the lead is known only as well as the series are.
	e.doubt = HeckeSeries
	lead := computable.FromBalls(e.field, func(_ context.Context, prec uint) (ball.Complex, error) {
		bits := min(prec, mostHeckeBits)
		return ball.Complex{Re: ball.Around(seriesFor(g.Q(), bits).lead.WithPrec(bits))}, nil
	})

	inverse, err := e.power(q, e.field.Int(-1))
	return e.add(e.scale(inverse, lead), expansion{rest: new(e.powerOfT(0))}), err
}
