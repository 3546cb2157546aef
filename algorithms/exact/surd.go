package exact

import (
	"fmt"
	"math/big"

	"horocycle/algorithms/precise"
)

// Surd is the real number A + B·√R, with R ≥ 0. B is 0 for an element of the
// field itself. A rational R is recognised if it is a square in the field; an
// irrational R may be a square unnoticed, which no method here minds.
type Surd struct{ A, B, R Number }

// Surd returns x as a surd.
func (x Number) Surd() Surd {
	x = x.orZero()
	zero := x.field.Int(0)
	return Surd{x, zero, zero}
}

// Sqrt returns √x, for x ≥ 0.
func (x Number) Sqrt() Surd {
	if x.Sign() < 0 {
		panic(fmt.Sprintf("exact: the negative number %.60v has no real square root", x))
	}

	x = x.orZero()
	f := x.field
	if root, ok := x.rationalRoot(); ok {
		return root.Surd()
	}
	// √(n/d) = √(nd)/d, and small square factors come out too.
	outside := new(big.Rat).SetFrac(bigOne, x.Denominator())
	inside := Number{field: f, num: x.num}.Times(x.Denominator())
	if n, ok := inside.BigInt(); ok {
		square, rest := splitSquare(n)
		outside.Mul(outside, new(big.Rat).SetInt(square))
		inside = f.BigInt(rest)
	}
	return Surd{f.Int(0), f.Rat(outside), inside}
}

// splitSquare writes n = root²·rest, where rest has no small square factor.
func splitSquare(n *big.Int) (root, rest *big.Int) {
	const greatestTrial = 1000

	root, rest = big.NewInt(1), new(big.Int).Set(n)
	var quotient, remainder big.Int
	for p := int64(2); p < greatestTrial; p++ {
		square := big.NewInt(p * p)
		for {
			quotient.QuoRem(rest, square, &remainder)
			if remainder.Sign() != 0 {
				break
			}

			rest.Set(&quotient)
			root.Mul(root, big.NewInt(p))
		}
	}
	return root, rest
}

// rationalRoot returns √x if x is a rational whose root lies in the field. The
// quadratic subfields are the Q(√D) for the discriminants D that divide 2q.
func (x Number) rationalRoot() (Number, bool) {
	r, ok := x.Rat()
	if !ok {
		return Number{}, false
	}
	f := x.field
	for d := 1; d <= 2*f.q; d++ {
		if 2*f.q%d != 0 || !isFundamental(d) {
			continue
		}
		// √(n/m) = √(nmd)/(md) · √d
		below := new(big.Int).Mul(r.Denom(), big.NewInt(int64(d)))
		square := new(big.Int).Mul(r.Num(), below)
		if root := new(big.Int).Sqrt(square); new(big.Int).Mul(root, root).Cmp(square) == 0 {
			return f.gaussSum(d).Mul(f.Rat(new(big.Rat).SetFrac(root, below))), true
		}
	}
	return Number{}, false
}

// isFundamental reports whether d is 1 or the discriminant of a real quadratic field.
func isFundamental(d int) bool {
	if d%4 == 0 && d/4%4 >= 2 {
		d /= 4
	} else if d%4 != 1 {
		return false
	}
	for p := 2; p*p <= d; p++ {
		if d%(p*p) == 0 {
			return false
		}
	}
	return true
}

// gaussSum returns √d = Σ (d/k)·cos(2πk/d), for a fundamental d that divides 2q.
func (f *Field) gaussSum(d int) Number {
	if d == 1 {
		return f.Int(1)
	}
	sum := f.Int(0)
	for k := 1; k < d; k++ {
		odd := k + (1-k%2)*d // the character has period d, and Jacobi's symbol needs an odd argument
		if odd%2 == 1 {
			sign := big.Jacobi(big.NewInt(int64(d)), big.NewInt(int64(odd)))
			sum = sum.Add(f.twiceCos(k * 2 * f.q / d).Times(big.NewInt(int64(sign))))
		}
	}
	return sum.Half()
}

// Number returns s as an element of the field, if it is written as one.
func (s Surd) Number() (Number, bool) { return s.A, s.B.IsZero() }

// Sign returns −1, 0 or +1.
func (s Surd) Sign() int {
	a, b := s.A.Sign(), s.B.Sign()
	switch {
	case b == 0 || s.rootIsZero() || a == b:
		return a
	case a == 0:
		return b
	}

	if sum, ok := s.quickSum(8); ok {
		return sum.Sign()
	}
	return a * s.Norm().Sign()
}

// quickSum returns a long surd to prec bits without its norm, whose gcds are slow. It reports false if the surd is
// short, or if its terms cancel.
func (s Surd) quickSum(prec uint) (precise.Real, bool) {
	// The terms are right to all but 3 of the guard bits, so the sum can spare 8 more.
	const longBits, guardBits, spareBits = 1024, 16, 8

	if s.BitLen() < longBits {
		return precise.Real{}, false
	}

	a, b := s.terms(prec + guardBits)
	sum := a.Add(b)
	return sum.WithPrec(prec), sum.Exponent() >= a.Exponent()-spareBits
}

// terms returns A and B√R.
func (s Surd) terms(prec uint) (a, b precise.Real) {
	return s.A.Approx(prec), s.B.Approx(prec).Mul(s.R.Approx(prec).Sqrt())
}

// rootIsZero reports whether R is 0, and panics if it is negative.
func (s Surd) rootIsZero() bool {
	sign := s.R.Sign()
	if sign < 0 {
		panic(fmt.Sprintf("exact: the surd %.60v has a negative number under its root", s))
	}
	return sign == 0
}

// Norm returns A² − B²R.
func (s Surd) Norm() Number { return s.A.Mul(s.A).Sub(s.B.Mul(s.B).Mul(s.R)) }

// Scale returns k·s.
func (s Surd) Scale(k Number) Surd { return Surd{s.A.Mul(k), s.B.Mul(k), s.R} }

// Neg returns −s.
func (s Surd) Neg() Surd { return Surd{s.A.Neg(), s.B.Neg(), s.R} }

// Align writes s and t with the same R, if it can.
func (s Surd) Align(t Surd) (Surd, Surd, bool) {
	switch {
	case s.B.IsZero():
		s.R = t.R
	case t.B.IsZero():
		t.R = s.R
	case !s.R.Equal(t.R):
		product, ok := s.R.Mul(t.R).rationalRoot()
		if !ok || !s.R.IsRational() {
			return s, t, false
		}
		t = Surd{t.A, t.B.Mul(product).Quo(s.R), s.R}
	}
	return s, t, true
}

// Add returns s + t, if that is a surd.
func (s Surd) Add(t Surd) (Surd, bool) {
	s, t, ok := s.Align(t)
	return Surd{s.A.Add(t.A), s.B.Add(t.B), s.R}, ok
}

// Mul returns s·t, if that is a surd.
func (s Surd) Mul(t Surd) (Surd, bool) {
	s, t, ok := s.Align(t)
	if ok {
		return Surd{s.A.Mul(t.A).Add(s.B.Mul(t.B).Mul(s.R)), s.A.Mul(t.B).Add(s.B.Mul(t.A)), s.R}, true
	}
	if s.A.IsZero() && t.A.IsZero() {
		return s.R.Mul(t.R).Sqrt().Scale(s.B.Mul(t.B)), true
	}
	return Surd{}, false
}

// Inverse returns 1/s, for s ≠ 0.
func (s Surd) Inverse() Surd {
	if s.B.IsZero() {
		return s.A.Inverse().Surd()
	}
	norm := s.Norm()
	if norm.IsZero() { // A = ±B√R
		if s.Sign() == 0 {
			panic("exact: division by zero")
		}
		return s.A.Add(s.A).Inverse().Surd()
	}
	return Surd{s.A, s.B.Neg(), s.R}.Scale(norm.Inverse())
}

// Approx returns s to a relative precision of prec bits.
func (s Surd) Approx(prec uint) precise.Real {
	if s.B.IsZero() || s.rootIsZero() {
		return s.A.Approx(prec)
	}
	if sum, ok := s.quickSum(prec); ok {
		return sum
	}

	work := prec + 16
	a, b := s.terms(work)
	if a.Sign()*b.Sign() < 0 { // the sum would cancel, and the conjugate does not
		return s.Norm().Approx(work).Quo(a.Sub(b)).WithPrec(prec)
	}
	return a.Add(b).WithPrec(prec)
}

// FloorQuo returns ⌊s/y⌋ for y ≠ 0, and whether that is s/y itself.
func (s Surd) FloorQuo(y Number) (n *big.Int, whole bool) {
	if y.IsZero() {
		panic("exact: division by zero")
	}

	prec := uint(max(0, s.Approx(8).Exponent()-y.Approx(8).Exponent())) + 32
	n = s.Approx(prec).Quo(y.Approx(prec)).Round()
	side := Surd{s.A.Sub(y.Times(n)), s.B, s.R}.Sign() * y.Sign()
	if side < 0 {
		n.Sub(n, bigOne)
	}
	return n, side == 0
}

// BitLen returns the length of the longest integer that s is written with.
func (s Surd) BitLen() int { return max(s.A.BitLen(), s.B.BitLen(), s.R.BitLen()) }
