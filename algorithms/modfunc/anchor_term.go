package modfunc

import (
	"math"
	"slices"

	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/precise"
)

// monomial is a part of a formula in the local variable. What may be vast is kept apart from the rest, so that it can
// cancel before floats see it. With v the chart of the cusp, the value is
//
//	coefficient · Π factors · exp(2π(i·turning·Re v − decay·Im v)) · rest.
type monomial struct {
	coefficient    precise.Complex
	factors        []halfPower
	turning, decay precise.Real
	rest           *Expr // nil for 1
}

// halfPower is a power of the principal square root of a base.
type halfPower struct {
	base   *Expr
	halves int
}

const (
	termPrec = 96 // of a coefficient

	// negligible is the binary exponent of a ratio that no float64 shows.
	negligible = -60
	// vast is the binary exponent of a rate of decay that outweighs any coefficient, in every pixel.
	vast = 50
	// mostExponentBits bounds the length of a coefficient's binary exponent, and that of a factor's power.
	mostExponentBits = 20
)

func constantTerm(c precise.Complex) monomial { return monomial{coefficient: c.WithPrec(termPrec)} }

func plainTerm(x *Expr) monomial {
	return monomial{coefficient: precise.FromComplex(1, termPrec), rest: x}
}

func isModerate(c precise.Complex) bool {
	return c.IsZero() || max(c.Exponent(), -c.Exponent()) < 1<<mostExponentBits
}

// turned returns exp(2πi·turns).
func turned(turns precise.Real) precise.Complex {
	whole := turns.Round()
	fraction := turns.Sub(precise.FromInt(whole, uint(whole.BitLen())+termPrec)).WithPrec(termPrec)
	return precise.Exp(precise.Complex{Im: fraction.Mul(precise.Pi(termPrec)).Shift(1)}).WithPrec(termPrec)
}

// raised returns cⁿ, unless that would not be moderate.
func raised(c precise.Complex, n int) (precise.Complex, bool) {
	if c.IsZero() || (math.Abs(float64(c.Exponent()))+1)*math.Abs(float64(n)) >= 1<<mostExponentBits {
		return c, false
	}

	one := precise.FromComplex(1, c.Prec())
	if n < 0 {
		c = one.Quo(c)
	}
	return arith.Power(c, n, one, precise.Complex.Mul), true
}

// sharedKey names a part that is made only once, so that its powers can be collected.
type sharedKey struct {
	op           operation
	operand      *Expr
	scale, shift complex128
}

func (r *rewriter) share(key sharedKey, x *Expr) *Expr {
	if r.shared[key] == nil {
		r.shared[key] = x
	}
	return r.shared[key]
}

// affine returns scale·v + shift.
func (r *rewriter) affine(v *Expr, scale, shift precise.Complex) *Expr {
	x := scaledBy(v, scale)
	if !shift.IsZero() {
		x = x.Plus(roughConstant(shift))
	}
	if math.IsInf(size(scale.Float())+size(shift.Float()), 0) {
		return x
	}
	return r.share(sharedKey{opAdd, v, scale.Float(), shift.Float()}, x)
}

// linear returns a·v + b, as a multiple of v + b/a or of (a/b)·v + 1.
func (r *rewriter) linear(c *chart, a, b precise.Complex) monomial {
	one := precise.FromComplex(1, termPrec)
	a, b = a.WithPrec(termPrec), b.WithPrec(termPrec)
	switch {
	case a.Exponent() < b.Exponent()+2*negligible:
		return constantTerm(b)
	case b.Exponent() < a.Exponent()+2*negligible:
		return monomial{coefficient: a, factors: []halfPower{{c.variable, 2}}}
	case b.Norm().Cmp(a.Norm().Times(math.Pi)) > 0: // at a ratio that is not rational, rounding never decides
		return monomial{coefficient: b, factors: []halfPower{{r.affine(c.variable, a.Quo(b), one), 2}}}
	}
	return monomial{coefficient: a, factors: []halfPower{{r.affine(c.variable, one, b.Quo(a)), 2}}}
}

func (r *rewriter) product(s, t monomial) monomial {
	if s.coefficient.IsZero() || t.coefficient.IsZero() {
		return monomial{}
	}

	p := monomial{
		coefficient: s.coefficient.Mul(t.coefficient),
		factors:     slices.Clone(s.factors),
		turning:     withoutRounding(s.turning.Add(t.turning)),
		decay:       withoutRounding(s.decay.Add(t.decay)),
		rest:        multiplied(s.rest, t.rest),
	}
	for _, f := range t.factors {
		if k := slices.IndexFunc(p.factors, func(own halfPower) bool { return own.base == f.base }); k >= 0 {
			p.factors[k].halves += f.halves
		} else {
			p.factors = append(p.factors, f)
		}
	}
	p.factors = slices.DeleteFunc(p.factors, func(f halfPower) bool { return f.halves == 0 })

	if !isModerate(p.coefficient) || p.mostHalves() >= 1<<mostExponentBits {
		return plainTerm(r.whole(s).Times(r.whole(t)))
	}
	return p
}

func (t monomial) mostHalves() (most float64) {
	for _, f := range t.factors {
		most = max(most, math.Abs(float64(f.halves)))
	}
	return most
}

// withoutRounding returns 0 for a rate too small to show, such as is left where two cancel.
func withoutRounding(rate precise.Real) precise.Real {
	if rate.Exponent() < 2*negligible {
		return precise.Real{}
	}
	return rate
}

func (r *rewriter) power(t monomial, n int) monomial {
	coefficient, ok := raised(t.coefficient, n)
	if !ok || t.mostHalves()*math.Abs(float64(n)) >= 1<<mostExponentBits {
		return plainTerm(r.whole(t).Power(n))
	}

	p := monomial{coefficient: coefficient, turning: t.turning.Times(float64(n)), decay: t.decay.Times(float64(n))}
	for _, f := range t.factors {
		p.factors = append(p.factors, halfPower{f.base, f.halves * n})
	}
	if t.rest != nil {
		p.rest = t.rest.Power(n)
	}
	return p
}

// sum takes what is vast in the greater term out of both.
func (r *rewriter) sum(s, t monomial) monomial {
	switch {
	case s.coefficient.IsZero():
		return t
	case t.coefficient.IsZero():
		return s
	}

	gap := withoutRounding(t.decay.Sub(s.decay))
	if gap.Sign() < 0 || gap.Sign() == 0 && t.coefficient.Exponent() > s.coefficient.Exponent() {
		s, t = t, s
	}
	if gap.Exponent() > vast {
		return s
	}

	first := r.whole(plainTerm(s.rest))
	s.rest = nil
	s.rest = first.Plus(r.whole(r.product(t, r.power(s, -1))))
	return s
}

// each returns a term whose factors and rest have been put through abs or conj.
func (r *rewriter) each(op operation, t monomial) monomial {
	result := plainTerm(nil)
	if t.rest != nil {
		result.rest = &Expr{op: op, x: t.rest}
	}

	for _, f := range t.factors {
		base := r.share(sharedKey{op: op, operand: f.base}, &Expr{op: op, x: f.base})
		result.factors = append(result.factors, halfPower{base, f.halves})
	}
	return result
}

func (r *rewriter) modulus(t monomial) monomial {
	result := r.each(opAbs, t)
	result.coefficient, result.decay = precise.Complex{Re: t.coefficient.Norm().Sqrt()}, t.decay
	return result
}

func (r *rewriter) conjugate(t monomial) monomial {
	result := r.each(opConj, t)
	result.coefficient, result.turning, result.decay = t.coefficient.Conj(), t.turning.Neg(), t.decay
	return result
}

// logarithm leaves out all but the decay if that is vast, since the argument of a principal value is at most π.
func (r *rewriter) logarithm(t monomial) monomial {
	if t.decay.Exponent() <= vast {
		return plainTerm(Log(r.whole(t)))
	}

	// The rest still takes part, so that the sampler can tell if it is unknown.
	rate := precise.Complex{Re: t.decay.Mul(precise.Pi(termPrec)).Times(-2)}
	log := constantTerm(rate)
	log.rest = Im(r.cusp.variable)
	if t.rest == nil {
		return log
	}
	return r.sum(log, plainTerm(Log(t.rest)))
}

// colored is [rewriter.whole] for a value that is only to be given a colour, for which a vast rate is as good as any.
func (r *rewriter) colored(t monomial) *Expr {
	if excess := t.decay.Exponent() - vast; excess > 0 {
		t.turning, t.decay = t.turning.Shift(-excess), t.decay.Shift(-excess)
	}
	return r.whole(t)
}

// whole returns a term as a formula.
func (r *rewriter) whole(t monomial) *Expr {
	x := t.rest
	for _, f := range t.factors {
		switch {
		case f.halves == 2:
			x = multiplied(x, f.base)
		case f.halves%2 == 0:
			x = multiplied(x, f.base.Power(f.halves/2))
		default:
			x = multiplied(x, f.base.Raised(Number(complex(float64(f.halves)/2, 0))))
		}
	}

	if t.turning.Sign() != 0 || t.decay.Sign() != 0 {
		x = multiplied(x, Exp(r.exponent(t)))
	}
	if x == nil {
		return roughConstant(t.coefficient)
	}
	return scaledBy(x, t.coefficient)
}

// exponent returns 2π(i·turning·Re v − decay·Im v).
func (r *rewriter) exponent(t monomial) *Expr {
	v, twoPi := r.cusp.variable, precise.Pi(termPrec).Shift(1)
	across, up := precise.Complex{Im: t.turning.Mul(twoPi)}, precise.Complex{Re: t.decay.Mul(twoPi).Neg()}
	switch {
	case withoutRounding(t.turning.Sub(t.decay)).Sign() == 0:
		return scaledBy(v, across)
	case across.IsZero():
		return scaledBy(Im(v), up)
	}
	return scaledBy(Re(v), across).Plus(scaledBy(Im(v), up))
}

// multiplied returns x·y, where nil stands for 1.
func multiplied(x, y *Expr) *Expr {
	switch {
	case x == nil:
		return y
	case y == nil:
		return x
	}
	return x.Times(y)
}

func scaledBy(x *Expr, c precise.Complex) *Expr {
	if size(c.Float()-1) < 0x1p-60 {
		return x
	}
	return x.Times(roughConstant(c))
}

func roughConstant(c precise.Complex) *Expr {
	c = c.WithPrec(roughPrec)
	return Constant(func(uint) precise.Complex { return c })
}
