package contfrac

import (
	"cmp"
	"math"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/euclid"
	"horocycle/algorithms/precise"
)

// Value is an exact real number, held so that a step of its expansion needs no
// division in the field.
type Value interface {
	// Approx returns the number to a relative precision of prec bits.
	Approx(prec uint) precise.Real
	// Surd returns the number itself. It divides, at the cost of [exact.Number.Inverse].
	Surd() exact.Surd

	// halves returns ⌊2x/λ⌋, and whether that is 2x/λ itself.
	halves() (n *big.Int, whole bool)
	// next returns sign/(x − digit·λ).
	next(digit *big.Int, sign int) Value
	equal(Value) bool
	// hash is the same for equal values, but for a rare rounding.
	hash() uint64
}

// ratio is p/q.
type ratio struct{ p, q exact.Number }

// Ratio returns p/q, which is ∞ if q alone is 0.
func Ratio(p, q exact.Number) Value {
	if p.IsZero() && q.IsZero() {
		panic("contfrac: 0/0 is no number")
	}

	scale := new(big.Int).Mul(p.Denominator(), q.Denominator())
	return ratio{p.Times(scale), q.Times(scale)}
}

func (r ratio) Approx(prec uint) precise.Real { return r.p.Approx(prec + 4).Quo(r.q.Approx(prec + 4)) }
func (r ratio) Surd() exact.Surd              { return r.p.Quo(r.q).Surd() }

func (r ratio) halves() (*big.Int, bool) {
	twice, unit := r.p.Add(r.p), r.q.TimesLambda()
	n := twice.FloorQuo(unit)
	return n, unit.Times(n).Equal(twice)
}

func (r ratio) next(digit *big.Int, sign int) Value { return r.after(digit, sign) }

func (r ratio) after(digit *big.Int, sign int) ratio {
	rest := r.p.Sub(r.q.TimesLambda().Times(digit))
	if sign < 0 {
		rest = rest.Neg()
	}
	return ratio{r.q, rest}
}

func (r ratio) equal(v Value) bool {
	o, ok := v.(ratio)
	return ok && r.p.Mul(o.q).Equal(o.p.Mul(r.q))
}

func (r ratio) hash() uint64 {
	return uint64(math.Float32bits(float32(r.Approx(quotientPrec).Float())))
}

func (r ratio) under(m exact.Matrix) ratio {
	return ratio{m.A.Mul(r.p).Add(m.B.Mul(r.q)), m.C.Mul(r.p).Add(m.D.Mul(r.q))}
}

// integers returns a ratio over Z. The caller must not change its numbers.
func (r ratio) integers() euclid.Ratio {
	return euclid.Ratio{P: &r.p.Coefficients()[0], Q: &r.q.Coefficients()[0]}
}

// root is the zero (−b + √disc)/2a of ax² + bx + c. Steps keep the discriminant.
type root struct {
	a, b, c, disc exact.Number
	floor         *big.Int // ⌊√disc⌋, while a root over Z is expanded
}

// withFloor prepares a root over Z for steps that need no square root.
func (r root) withFloor() root {
	if r.disc.Field().Degree() == 1 && r.a.IsIntegral() && r.b.IsIntegral() && r.c.IsIntegral() && r.disc.Sign() > 0 {
		r.floor = new(big.Int).Sqrt(&r.disc.Coefficients()[0])
	}
	return r
}

// Root returns the zero (−b + √(b² − 4ac))/2a, which must be real; for a = 0 it is its limit.
func Root(a, b, c exact.Number) Value {
	disc := discriminant(a, b, c)
	if a.IsZero() && b.Sign() > 0 {
		return Ratio(c.Neg(), b)
	}
	if a.IsZero() {
		return ratio{exact.Rationals().Int(1), a}
	}

	if side, ok := disc.Sqrt().Number(); ok {
		return Ratio(side.Sub(b), a.Add(a))
	}
	return root{a: a, b: b, c: c, disc: disc}
}

func discriminant(a, b, c exact.Number) exact.Number {
	return b.Mul(b).Sub(a.Mul(c).Times(big.NewInt(4)))
}

// FromSurd returns s.
func FromSurd(s exact.Surd) Value {
	one := cmp.Or(s.A.Field(), exact.Rationals()).Int(1)
	if s.B.IsZero() {
		return Ratio(s.A, one)
	}
	b, c := s.A.Add(s.A).Neg(), s.Norm()
	scale := new(big.Int).Mul(b.Denominator(), c.Denominator())
	scale.Mul(scale, big.NewInt(int64(s.B.Sign())))
	return Root(one.Times(scale), b.Times(scale), c.Times(scale))
}

// Attracting returns the attracting fixed point of a real matrix, or the one fixed
// point of a parabolic one. It reports false if there is no such point.
func Attracting(m exact.Matrix) (Value, bool) {
	if m.Trace().Sign() < 0 {
		m = m.Neg()
	}

	gap := m.D.Sub(m.A)
	isScalar := m.B.IsZero() && m.C.IsZero() && gap.IsZero()
	if m.Trace().IsZero() || isScalar || discriminant(m.C, gap, m.B.Neg()).Sign() < 0 {
		return nil, false
	}
	return Root(m.C, gap, m.B.Neg()), true
}

func (r root) numerator() exact.Surd {
	return exact.Surd{A: r.b.Neg(), B: r.disc.Field().Int(1), R: r.disc}
}

func (r root) Approx(prec uint) precise.Real {
	return r.numerator().Approx(prec + 4).Quo(r.a.Approx(prec + 4)).Shift(-1)
}

func (r root) Surd() exact.Surd {
	sum, _ := r.b.Neg().Surd().Add(r.disc.Sqrt())
	return sum.Scale(r.a.Add(r.a).Inverse())
}

func (r root) halves() (*big.Int, bool) {
	if r.floor == nil {
		return r.numerator().FloorQuo(r.a.TimesLambda())
	}

	// The numerator is strictly between n and n + 1.
	a := &r.a.Coefficients()[0]
	n := new(big.Int).Sub(r.floor, &r.b.Coefficients()[0])
	if a.Sign() < 0 {
		n.Not(n) // −n − 1
	}
	return n.Div(n, new(big.Int).Abs(a)), false
}

func (r root) next(digit *big.Int, sign int) Value {
	shift := r.a.TimesLambda().Times(digit)
	b, c := r.b.Add(shift).Add(shift), r.c.Add(r.b.Add(shift).TimesLambda().Times(digit))
	switch {
	case c.IsZero(): // the other zero was digit·λ, so this one lies in the field: x − digit·λ = −b/a
		return ratio{r.a.Times(big.NewInt(int64(-sign))), b}
	case sign > 0:
		return root{c.Neg(), b.Neg(), r.a.Neg(), r.disc, r.floor}
	}
	return root{c, b.Neg(), r.a, r.disc, r.floor}
}

func (r root) equal(v Value) bool {
	o, ok := v.(root)
	return ok && r.a.Equal(o.a) && r.b.Equal(o.b)
}

func (r root) hash() uint64 {
	const odd = 0x9e3779b97f4a7c15

	var hash uint64
	for _, x := range []exact.Number{r.a, r.b} {
		for _, coefficient := range x.Coefficients() {
			for _, word := range coefficient.Bits() {
				hash = hash*odd + uint64(word)
			}
		}
	}
	return hash
}
