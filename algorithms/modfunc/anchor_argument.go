package modfunc

import (
	"horocycle/algorithms/computable"
	"horocycle/algorithms/precise"
)

// The parts of a formula that are worked out at full precision: constants, Möbius functions of z, and other
// elementary functions in a view so narrow that their tangents will do.

// number returns the value of a part that has no z, or nil.
func (r *rewriter) number(x *Expr) *precise.Complex {
	value, known := r.numbers[x]
	if known || r.dependsOnZ(x) {
		return value
	}

	if n, err := newBinder(computable.Number{}).bind(r.ctx, x); err == nil && n.number != nil {
		if z, err := n.number.Approximate(r.ctx, r.prec); err == nil && r.holds(z) {
			value = new(z.WithPrec(r.prec))
		}
	}
	r.numbers[x] = value
	return value
}

// holds reports whether the precision leaves room for z's own digits beside a number.
func (r *rewriter) holds(c precise.Complex) bool {
	return isModerate(c) && c.Exponent() < int(r.prec/3)
}

// mobius returns a part as a map of z, or nil if it is not written as one.
func (r *rewriter) mobius(x *Expr) *precise.Mobius {
	m, known := r.maps[x]
	if known {
		return m
	}

	if found, ok := r.findMobius(x); ok && !found.Det().IsZero() && greatestExponent(found) < 1<<mostExponentBits {
		m = &found
	}
	r.maps[x] = m
	return m
}

func (r *rewriter) findMobius(x *Expr) (m precise.Mobius, ok bool) {
	switch x.op {
	case opVariable:
		return dilation(precise.FromFloat(1, r.prec)), true
	case opPower:
		f := r.mobius(x.x)
		if f != nil && x.n == -1 {
			return precise.Mobius{A: f.C, B: f.D, C: f.A, D: f.B}, true
		}
		if f != nil && x.n == 1 {
			return *f, true
		}
	case opAdd, opMul:
		f, g, other := r.mobius(x.x), r.mobius(x.y), x.y
		if f == nil {
			f, g, other = g, f, x.x
		}
		if g != nil {
			return combined(x.op, *f, *g)
		}
		if f == nil || r.number(other) == nil {
			return m, false
		}

		if x.op == opAdd {
			return plus(*f, *r.number(other)), true
		}
		return times(*f, *r.number(other)), true
	}
	return m, false
}

// combined returns the sum of two affine maps, or the product of one and the reciprocal of another.
func combined(op operation, f, g precise.Mobius) (precise.Mobius, bool) {
	if !f.C.IsZero() {
		f, g = g, f
	}

	if op == opAdd {
		sum := precise.Mobius{A: f.A.Mul(g.D).Add(g.A.Mul(f.D)), B: f.B.Mul(g.D).Add(g.B.Mul(f.D)), D: f.D.Mul(g.D)}
		return sum, f.C.IsZero() && g.C.IsZero()
	}

	product := precise.Mobius{A: f.A.Mul(g.B), B: f.B.Mul(g.B), C: f.D.Mul(g.C), D: f.D.Mul(g.D)}
	return product, f.C.IsZero() && g.A.IsZero()
}

// jet is the start of a Taylor series about the middle of the view, in a variable that stays in the unit disk.
type jet [3]precise.Complex

// straight is the binary exponent of the ratio of a jet's terms at which it is straight to a thousandth of a pixel.
const straight = -20

// tangent returns the affine map of z that an elementary part is in the view, or nil if there is none.
func (r *rewriter) tangent(x *Expr) *precise.Mobius {
	if !r.isShort || !r.isElementary(x) {
		return nil
	}

	f := r.jet(x)
	if f == nil || f[1].IsZero() || f[2].Exponent() > f[1].Exponent()+straight {
		return nil
	}

	center, spread := extent(r.view)
	slope := f[1].Shift(-spread)
	return new(precise.Affine(slope, f[0].Sub(slope.Mul(center))))
}

// isElementary spares the work on the first term of a sum whose second has no jet.
func (r *rewriter) isElementary(x *Expr) bool {
	for _, step := range x.program().steps {
		switch step.op {
		case opVariable, opConstant, opAdd, opMul, opPower, opExp, opLog:
		default:
			return false
		}
	}
	return true
}

func (r *rewriter) jet(x *Expr) *jet {
	f, known := r.jets[x]
	if !known {
		f = r.findJet(x)
		if f != nil && !isModerate(f[0]) {
			f = nil
		}
		r.jets[x] = f
	}
	return f
}

func (r *rewriter) findJet(x *Expr) *jet {
	one := precise.FromComplex(1, r.prec)
	if value := r.number(x); value != nil {
		return &jet{*value}
	}
	if x.op == opVariable {
		if center, spread := extent(r.view); spread < straight {
			return &jet{center, one.Shift(spread)}
		}
	}
	if x.x == nil || r.jet(x.x) == nil || x.y != nil && r.jet(x.y) == nil {
		return nil
	}

	f := r.jet(x.x)
	switch {
	case x.op == opAdd:
		g := r.jet(x.y)
		return &jet{f[0].Add(g[0]), f[1].Add(g[1]), f[2].Add(g[2])}
	case x.op == opMul:
		return f.times(r.jet(x.y))
	case x.op == opExp && f.change() < straight && r.holds(f[0]) && f[0].Re.Exponent() < mostExponentBits:
		value := precise.Exp(f[0])
		return f.composed(value, value, value)
	case x.op == opExp || !f.isSteady():
		return nil
	}

	inverse := one.Quo(f[0])
	if x.op == opLog {
		if f[0].Re.Sign() < 0 && f[0].Im.Exponent() < f.change()+3 { // the cut
			return nil
		}
		return f.composed(precise.Log(f[0]), inverse, inverse.Mul(inverse).Neg())
	}

	value, ok := raised(f[0], x.n)
	if !ok {
		return nil
	}

	first := value.Mul(inverse).Scale(one.Re.Times(float64(x.n)))
	return f.composed(value, first, first.Mul(inverse).Scale(one.Re.Times(float64(x.n-1))))
}

// change returns the binary exponent of how far the value moves.
func (f *jet) change() int { return max(f[1].Exponent(), f[2].Exponent()) }

func (f *jet) isSteady() bool { return !f[0].IsZero() && f.change() < f[0].Exponent()+straight }

func (f *jet) isConstant() bool { return f[1].IsZero() && f[2].IsZero() }

// times returns nil if the terms that a jet leaves out could matter.
func (f *jet) times(g *jet) *jet {
	if !f.isConstant() && !g.isConstant() && !f.isSteady() && !g.isSteady() {
		return nil
	}

	second := f[0].Mul(g[2]).Add(f[1].Mul(g[1])).Add(f[2].Mul(g[0]))
	return &jet{f[0].Mul(g[0]), f[0].Mul(g[1]).Add(f[1].Mul(g[0])), second}
}

// composed returns the jet of a function of f, given its value and its two derivatives.
func (f *jet) composed(value, first, second precise.Complex) *jet {
	return &jet{value, first.Mul(f[1]), first.Mul(f[2]).Add(second.Mul(f[1]).Mul(f[1]).Shift(-1))}
}
