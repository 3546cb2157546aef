package modfunc

import (
	"math"
	"math/cmplx"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
)

// The four functions that are not holomorphic, for each kind of value.

// Abs returns the modulus |x|.
func Abs(x *Expr) *Expr { return &Expr{op: opAbs, x: x} }

// Re returns the real part.
func Re(x *Expr) *Expr { return &Expr{op: opRe, x: x} }

// Im returns the imaginary part, which is a real number.
func Im(x *Expr) *Expr { return &Expr{op: opIm, x: x} }

// Conj returns the complex conjugate.
func Conj(x *Expr) *Expr { return &Expr{op: opConj, x: x} }

// Holomorphic reports whether the formula is free of [Abs], [Re], [Im] and [Conj].
func (x *Expr) Holomorphic() bool {
	for _, step := range x.program().steps {
		if step.op.isPart() {
			return false
		}
	}
	return true
}

func (op operation) isPart() bool { return op == opAbs || op == opRe || op == opIm || op == opConj }

func partOfNumber(op operation, x computable.Number) computable.Number {
	re, im := x.Re(), x.Im()
	switch op {
	case opRe:
		return re
	case opIm:
		return im
	case opConj:
		return x.Conj()
	}
	return re.Mul(re).Add(im.Mul(im)).Sqrt()
}

// partOfBall leaves the scale alone, as that is real. A pole has no direction, and so no real or imaginary part.
func partOfBall(op operation, x extended) (extended, error) {
	switch {
	case x.pole && (op == opRe || op == opIm):
		return x, ErrAtPole
	case x.pole || x.isZero():
		return x, nil
	case !x.isFinite():
		return extended{wide: unknown}, nil
	}

	switch {
	case op == opRe:
		x.m = ball.Complex{Re: x.m.Re}
	case op == opIm:
		x.m = ball.Complex{Re: x.m.Im}
	case op == opConj:
		x.m = x.m.Conj()
	case x.m.IsReal():
		x.m = ball.Complex{Re: x.m.Re.Abs()}
	default:
		x.m = ball.Complex{Re: x.m.Norm().Sqrt()}
	}

	if x.isZero() {
		return extended{}, nil
	}
	return x, nil
}

// part stores a part of x. A real or imaginary part has the whole error of x, however small it is itself.
func (v *estimate) part(op operation, x *estimate) {
	scale := complex(real(x.e), 0)
	switch {
	case op == opConj || x.m == 0:
		v.set(cmplx.Conj(x.m), cmplx.Conj(x.e), x.err)
		return
	case op == opAbs:
		v.set(complex(cmplx.Abs(x.m), 0), scale, x.err+epsilon)
		return
	}

	turned := x.m
	if imag(x.e) != 0 {
		turned *= exponential(x.e - scale)
	}

	part := real(turned)
	if op == opIm {
		part = imag(turned)
	}
	v.set(complex(part, 0), scale, (x.err+epsilon*(1+math.Abs(imag(x.e))))*size(turned)/math.Abs(part))
}

// part expands a part of x. Every order is a positive function of t, so all but the modulus go term by term.
func (a *asymptotics) part(op operation, x expansion) (expansion, error) {
	if op == opAbs {
		return a.modulus(x)
	}
	return a.termByTerm(op, x), nil
}

func (a *asymptotics) termByTerm(op operation, x expansion) expansion {
	terms := make([]term, len(x.terms))
	for k, t := range x.terms {
		terms[k] = term{order: t.order, factor: partOfNumber(op, t.coefficient()), plain: t.plain}
		if op == opConj {
			terms[k].factor, terms[k].turns = partOfNumber(op, t.factor), t.turns.Neg()
		}
	}
	return a.collect(terms, x.rest)
}

// modulus uses |lead·(1 + s)| = |lead|·√((1 + s)(1 + s̄)).
func (a *asymptotics) modulus(x expansion) (expansion, error) {
	x, err := a.trimmed(x, -1)
	if err != nil || len(x.terms) == 0 { // a bound on x is one on |x|
		return x, err
	}

	lead, small, err := a.factored(x)
	if err != nil {
		return x, err
	}

	unit := a.add(a.constant(a.number(1)), small)
	root, err := a.power(a.mul(unit, a.termByTerm(opConj, unit)), a.rational(1, 2))
	if err != nil {
		return x, err
	}

	size := term{order: lead.order, factor: partOfNumber(opAbs, lead.factor), plain: lead.plain}
	return a.mul(a.termByTerm(opRe, root), a.single(size)), nil
}
