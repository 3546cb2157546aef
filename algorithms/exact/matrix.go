package exact

import (
	"fmt"
	"math/big"

	"horocycle/algorithms/precise"
)

// Matrix is [A, B; C, D]. It acts on points by z ↦ (Az+B)/(Cz+D).
type Matrix struct{ A, B, C, D Number }

// Matrix returns [a, b; c, d].
func (f *Field) Matrix(a, b, c, d int64) Matrix {
	return Matrix{f.Int(a), f.Int(b), f.Int(c), f.Int(d)}
}

// Identity returns [1, 0; 0, 1].
func (f *Field) Identity() Matrix { return f.Matrix(1, 0, 0, 1) }

// Field returns the field of the entries, or nil if all are zero values.
func (m Matrix) Field() *Field {
	if f := m.A.field; f == m.B.field && f == m.C.field && f == m.D.field {
		return f
	}
	return commonField(&m.A, &m.B, &m.C, &m.D)
}

// Mul returns m·n.
func (m Matrix) Mul(n Matrix) Matrix {
	return Matrix{
		sumOfProducts(&m.A, &n.A, &m.B, &n.C), sumOfProducts(&m.A, &n.B, &m.B, &n.D),
		sumOfProducts(&m.C, &n.A, &m.D, &n.C), sumOfProducts(&m.C, &n.B, &m.D, &n.D),
	}
}

// Adjugate returns [D, −B; −C, A], which is the inverse if the determinant is 1.
func (m Matrix) Adjugate() Matrix { return Matrix{m.D, m.B.Neg(), m.C.Neg(), m.A} }

// Neg returns −m.
func (m Matrix) Neg() Matrix { return Matrix{m.A.Neg(), m.B.Neg(), m.C.Neg(), m.D.Neg()} }

// Det returns AD − BC.
func (m Matrix) Det() Number { return differenceOfProducts(&m.A, &m.D, &m.B, &m.C) }

// IsIntegral reports whether all entries are in Z[λ].
func (m Matrix) IsIntegral() bool {
	return m.A.IsIntegral() && m.B.IsIntegral() && m.C.IsIntegral() && m.D.IsIntegral()
}

// Trace returns A + D.
func (m Matrix) Trace() Number { return m.A.Add(m.D) }

// Power returns mⁿ. A singular matrix has no negative powers. If the determinant is 1 and
// the trace is 2s = ±2, the power is sⁿ(1 + n(sm − 1)), whatever the size of n.
func (m Matrix) Power(n *big.Int) Matrix {
	mustNotBeNil(n)
	unify(&m.A, &m.B, &m.C, &m.D)

	if n.Sign() < 0 {
		return m.inverse().Power(new(big.Int).Neg(n))
	}
	if n.Cmp(bigOne) == 0 {
		return m
	}
	if trace := m.Trace(); (trace.Is(2) || trace.Is(-2)) && m.Det().Is(1) {
		return m.parabolicPower(n)
	}

	power := m.Field().Identity()
	for bit := n.BitLen() - 1; bit >= 0; bit-- {
		power = power.Mul(power)
		if n.Bit(bit) == 1 {
			power = power.Mul(m)
		}
	}
	return power
}

func (m Matrix) parabolicPower(n *big.Int) Matrix {
	if m.Trace().Is(-2) {
		power := m.Neg().parabolicPower(n)
		if n.Bit(0) == 1 {
			return power.Neg()
		}
		return power
	}

	one := m.Field().Int(1)
	return Matrix{m.A.Sub(one).Times(n).Add(one), m.B.Times(n), m.C.Times(n), m.D.Sub(one).Times(n).Add(one)}
}

func (m Matrix) inverse() Matrix {
	det, adjugate := m.Det(), m.Adjugate()
	if det.IsZero() {
		panic(fmt.Sprintf("exact: the matrix %.60v is singular, and has no inverse", m))
	}
	if det.Is(1) {
		return adjugate
	}

	scale := det.Inverse()
	return Matrix{adjugate.A.Mul(scale), adjugate.B.Mul(scale), adjugate.C.Mul(scale), adjugate.D.Mul(scale)}
}

// Key returns a string that two matrices share just if they are equal up to sign.
func (m Matrix) Key() string {
	m = m.Normal()
	return Key(m.A, m.B, m.C, m.D)
}

// Equal reports whether m = n.
func (m Matrix) Equal(n Matrix) bool {
	return m.A.Equal(n.A) && m.B.Equal(n.B) && m.C.Equal(n.C) && m.D.Equal(n.D)
}

// EqualUpToSign reports whether m = ±n.
func (m Matrix) EqualUpToSign(n Matrix) bool { return m.Equal(n) || m.Equal(n.Neg()) }

// Normal returns whichever of ±m has C > 0, or C = 0 and D > 0.
func (m Matrix) Normal() Matrix {
	if c := m.C.Sign(); c < 0 || c == 0 && m.D.Sign() < 0 {
		return m.Neg()
	}
	return m
}

// BitLen returns the length of the longest integer that m is written with.
func (m Matrix) BitLen() int { return max(m.A.BitLen(), m.B.BitLen(), m.C.BitLen(), m.D.BitLen()) }

// Approx returns m with each entry to a relative precision of prec bits.
func (m Matrix) Approx(prec uint) precise.Mobius {
	entry := func(x Number) precise.Complex { return precise.Complex{Re: x.Approx(prec)} }
	return precise.Mobius{A: entry(m.A), B: entry(m.B), C: entry(m.C), D: entry(m.D)}
}
