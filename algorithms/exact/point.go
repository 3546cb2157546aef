package exact

import (
	"fmt"
	"math/big"

	"horocycle/algorithms/precise"
)

// Point is a point z of the closed upper half-plane, or ∞, with Re z and
// (Im z)² in the field. It is held as the ratios |z|² : Re z : 1 = n : x : w,
// on which matrices act linearly, so moving a point never divides. The zero
// value is ∞.
type Point struct {
	n, x, w Number // in Z[λ], with n ≥ 0 and w ≥ 0
	disc    Number // nw − x², which matrices of determinant 1 keep
}

// NewPoint returns x + i·√ySquared, for ySquared ≥ 0.
func NewPoint(x, ySquared Number) Point {
	if ySquared.Sign() < 0 {
		panic(fmt.Sprintf("exact: the square of a point's height is %.60v, and must not be negative", ySquared))
	}
	unify(&x, &ySquared)

	n := x.Mul(x).Add(ySquared)
	scale := new(big.Int).Mul(n.Denominator(), quo(x.Denominator(), gcd(n.Denominator(), x.Denominator())))
	return Point{n.Times(scale), x.Times(scale), x.field.BigInt(scale), ySquared.Times(scale).Times(scale)}
}

// FromRatios is the inverse of [Point.Ratios], for numbers of Z[λ]. It reports false
// if they are those of no point.
func FromRatios(n, x, w Number) (Point, bool) {
	unify(&n, &x, &w)

	p := Point{n, x, w, differenceOfProducts(&n, &w, &x, &x)}
	return p, p.disc.Sign() >= 0 && n.Add(w).Sign() > 0
}

// Point returns the very point that z is, for Im z ≥ 0.
func (f *Field) Point(z precise.Complex) Point {
	if z.Im.Sign() < 0 {
		panic(fmt.Sprintf("exact: the point %.60v is below the real axis", z))
	}

	y := f.Rat(z.Im.Rat())
	return NewPoint(f.Rat(z.Re.Rat()), y.Mul(y))
}

// Infinity returns the point ∞.
func (f *Field) Infinity() Point { return Point{f.Int(1), f.Int(0), f.Int(0), f.Int(0)} }

// orInfinity returns p, with the zero value as the ∞ over Q.
func (p Point) orInfinity() Point {
	if p.n.field == nil {
		return Rationals().Infinity()
	}
	return p
}

func (p Point) mustBeFinite() {
	if p.IsInfinity() {
		panic("exact: the point oo has no real and imaginary parts; test IsInfinity first")
	}
}

// Field returns the field of the coordinates, or nil for the zero value.
func (p Point) Field() *Field { return p.n.field }

// IsInfinity reports whether p is ∞.
func (p Point) IsInfinity() bool { return p.w.IsZero() }

// OnBoundary reports whether p is real or ∞.
func (p Point) OnBoundary() bool { return p.disc.IsZero() }

// Ratios returns n, x and w with |z|² = n/w and Re z = x/w.
func (p Point) Ratios() (n, x, w Number) {
	p = p.orInfinity()
	return p.n, p.x, p.w
}

// Parts returns Re z and Im z of a finite point. It divides, at the cost of
// [Number.Inverse].
func (p Point) Parts() (re Number, im Surd) {
	p.mustBeFinite()

	inverse := p.w.Inverse()
	return p.x.Mul(inverse), p.disc.Sqrt().Scale(inverse)
}

// Equal reports whether p and o are the same point.
func (p Point) Equal(o Point) bool {
	p, o = p.orInfinity(), o.orInfinity()

	return equalProducts(&p.x, &o.w, &o.x, &p.w) && equalProducts(&p.n, &o.w, &o.n, &p.w)
}

// Translate returns z + kλ.
func (p Point) Translate(k *big.Int) Point {
	mustNotBeNil(k)
	p = p.orInfinity()

	x := p.x.Add(p.w.TimesLambda().Times(k))
	return Point{p.n.Add(p.x.Add(x).TimesLambda().Times(k)), x, p.w, p.disc}
}

// Invert returns −1/z.
func (p Point) Invert() Point {
	p = p.orInfinity()
	return Point{p.w, p.x.Neg(), p.n, p.disc}
}

// Apply returns the image of p under m, which must not be singular. If the determinant is
// negative, the image is mirrored back into the upper half-plane.
func (m Matrix) Apply(p Point) Point {
	if image, ok := applyPlain(&m, &p); ok {
		return image
	}

	p = p.orInfinity()
	unify(&m.A, &m.B, &m.C, &m.D, &p.n, &p.x, &p.w, &p.disc)

	det, disc := m.Det(), p.disc
	if det.IsZero() {
		panic(fmt.Sprintf("exact: the matrix %.60v is singular, and moves no point", m))
	}
	if !det.Is(1) {
		disc = disc.Mul(det).Mul(det)
	}

	// The symmetric matrix H = [n, x; x, w] goes to m·H·mᵀ.
	h := m.Mul(Matrix{p.n, p.x, p.x, p.w})
	return Point{
		n:    sumOfProducts(&h.A, &m.A, &h.B, &m.B),
		x:    sumOfProducts(&h.A, &m.C, &h.B, &m.D),
		w:    sumOfProducts(&h.C, &m.C, &h.D, &m.D),
		disc: disc,
	}
}

// Approx returns a finite p with each part to a relative precision of prec bits.
func (p Point) Approx(prec uint) precise.Complex {
	p.mustBeFinite()

	work := prec + 8
	w := p.w.Approx(work)
	return precise.Complex{Re: p.x.Approx(work).Quo(w), Im: p.disc.Approx(work).Sqrt().Quo(w)}.WithPrec(prec)
}

// BitLen returns the length of the longest integer that p is held with.
func (p Point) BitLen() int { return max(p.n.BitLen(), p.x.BitLen(), p.w.BitLen()) }
