// Package quadform reduces binary quadratic forms: over Z as Gauss did, and over
// Z[λ] by Pohl and Spratte's Algorithm 1.
package quadform

import (
	"fmt"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/flow"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
)

// Form is Ax² + Bxy + Cy².
type Form struct{ A, B, C exact.Number }

// Of returns the form whose zeros are the fixed points of m. If the trace is
// positive, its first zero is the attracting one.
func Of(m exact.Matrix) Form { return Form{m.C, m.D.Sub(m.A), m.B.Neg()} }

// Disc returns the discriminant B² − 4AC.
func (f Form) Disc() exact.Number { return f.B.Mul(f.B).Sub(f.A.Mul(f.C).Times(big.NewInt(4))) }

// Neg returns −f.
func (f Form) Neg() Form { return Form{f.A.Neg(), f.B.Neg(), f.C.Neg()} }

// Equal reports whether two forms are the same.
func (f Form) Equal(o Form) bool { return f.A.Equal(o.A) && f.B.Equal(o.B) && f.C.Equal(o.C) }

// IsIntegral reports whether the coefficients are in Z[λ].
func (f Form) IsIntegral() bool { return f.A.IsIntegral() && f.B.IsIntegral() && f.C.IsIntegral() }

// Content returns the greatest common divisor of the coefficients of a form over Z.
func (f Form) Content() *big.Int {
	f, err := f.overZ()
	validate.Must(err)

	a, b, c := f.integers()
	return a.GCD(nil, nil, a, b.GCD(nil, nil, b, c))
}

// integers returns copies of the coefficients of a form over Z.
func (f Form) integers() (a, b, c *big.Int) { return integer(f.A), integer(f.B), integer(f.C) }

func whole(n *big.Int) exact.Number { return exact.Rationals().BigInt(n) }

// integer returns a number that is known to be whole.
func integer(x exact.Number) *big.Int {
	n, _ := x.BigInt()
	return n
}

func (f Form) bitLen() int { return max(f.A.BitLen(), f.B.BitLen(), f.C.BitLen()) }

// At returns f(x, y).
func (f Form) At(x, y exact.Number) exact.Number {
	return f.A.Mul(x).Add(f.B.Mul(y)).Mul(x).Add(f.C.Mul(y).Mul(y))
}

// After returns f(ax + by, cx + dy), whose zeros are those of f under m⁻¹.
func (f Form) After(m exact.Matrix) Form {
	a, c := f.At(m.A, m.C), f.At(m.B, m.D)
	return Form{a, f.At(m.A.Add(m.B), m.C.Add(m.D)).Sub(a).Sub(c), c}
}

// Point returns the zero in the closed upper half-plane of a form other than 0
// whose discriminant is not positive.
func (f Form) Point() exact.Point {
	if f.A.Add(f.C).Sign() < 0 {
		f = f.Neg()
	}
	scale := new(big.Int).Mul(f.A.Denominator(), f.B.Denominator())
	scale.Mul(scale, f.C.Denominator())

	p, ok := exact.FromRatios(f.C.Add(f.C).Times(scale), f.B.Neg().Times(scale), f.A.Add(f.A).Times(scale))
	if !ok {
		panic(fmt.Sprintf("quadform: the form %.60v is 0 or indefinite, so it has no one point", f))
	}
	return p
}

// zero is the real zero (−B + √disc)/2A of a form with A ≠ 0. That of −f is the other.
type zero struct {
	Form
	disc exact.Number
}

// compare returns the sign of z − num/den, for den > 0.
func (z zero) compare(num, den exact.Number) int {
	return exact.Surd{A: z.B.Mul(den).Add(z.A.Add(z.A).Mul(num)).Neg(), B: den, R: z.disc}.Sign() * z.A.Sign()
}

func (z zero) numerator() exact.Surd {
	return exact.Surd{A: z.B.Neg(), B: z.disc.Field().Int(1), R: z.disc}
}

func (z zero) sign() int { return z.numerator().Sign() * z.A.Sign() }

func (z zero) approx(prec uint) precise.Real {
	return z.numerator().Approx(prec + 4).Quo(z.A.Approx(prec + 4)).Shift(-1)
}

// widths returns ⌊z/λ⌋.
func (z zero) widths() *big.Int {
	n, _ := z.numerator().FloorQuo(z.A.Add(z.A).TimesLambda())
	return n
}

// other returns the other zero.
func (z zero) other() zero { return zero{z.Neg(), z.disc} }

// inverse returns 1/z, for C ≠ 0.
func (z zero) inverse() zero { return zero{Form{z.C, z.B, z.A}.Neg(), z.disc} }

// Zeros returns the zeros (−B + √D)/2A and (−B − √D)/2A, for a discriminant D > 0.
func (f Form) Zeros(prec uint) [2]flow.Fixed {
	disc := f.Disc()
	if disc.Sign() <= 0 {
		panic(fmt.Sprintf("quadform: the form %.60v has no two real zeros: its discriminant is not positive", f))
	}

	var zeros [2]flow.Fixed
	for k, z := range []zero{{f, disc}, {f.Neg(), disc}} {
		switch {
		case !z.A.IsZero():
			zeros[k].Z.Re = z.approx(prec)
		case z.B.Sign() < 0:
			zeros[k].Infinite = true
		default:
			zeros[k].Z.Re = z.C.Approx(prec).Quo(z.B.Approx(prec)).Neg()
		}
	}
	return zeros
}

// secondZero returns the zero (−B − root)/2A as p/q, for a form whose discriminant is root².
func (f Form) secondZero(root exact.Number) (p, q exact.Number) {
	p, q = f.B.Add(root).Neg(), f.A.Add(f.A)
	if p.IsZero() && q.IsZero() {
		return f.C.Add(f.C), root.Sub(f.B)
	}
	return p, q
}
