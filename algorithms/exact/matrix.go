package exact

import (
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

// Field returns the field of the entries.
func (m Matrix) Field() *Field { return m.A.field }

// Mul returns m·n.
func (m Matrix) Mul(n Matrix) Matrix {
	return Matrix{
		m.A.Mul(n.A).Add(m.B.Mul(n.C)), m.A.Mul(n.B).Add(m.B.Mul(n.D)),
		m.C.Mul(n.A).Add(m.D.Mul(n.C)), m.C.Mul(n.B).Add(m.D.Mul(n.D)),
	}
}

// Adjugate returns [D, −B; −C, A], which is the inverse if the determinant is 1.
func (m Matrix) Adjugate() Matrix { return Matrix{m.D, m.B.Neg(), m.C.Neg(), m.A} }

// Neg returns −m.
func (m Matrix) Neg() Matrix { return Matrix{m.A.Neg(), m.B.Neg(), m.C.Neg(), m.D.Neg()} }

// Det returns AD − BC.
func (m Matrix) Det() Number { return m.A.Mul(m.D).Sub(m.B.Mul(m.C)) }

// Trace returns A + D.
func (m Matrix) Trace() Number { return m.A.Add(m.D) }

// ParabolicPower returns mⁿ = sⁿ(1 + n(sm − 1)), for determinant 1 and trace 2s = ±2.
func (m Matrix) ParabolicPower(n *big.Int) Matrix {
	one, negative := m.Field().Int(1), m.Trace().Sign() < 0
	if negative {
		m = m.Neg()
	}
	if m = (Matrix{m.A.Sub(one).Times(n).Add(one), m.B.Times(n), m.C.Times(n), m.D.Sub(one).Times(n).Add(one)}); negative && n.Bit(0) == 1 {
		return m.Neg()
	}
	return m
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
