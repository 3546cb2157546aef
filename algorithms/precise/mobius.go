package precise

import "horocycle/geometry/plane"

// Mobius is the map z ↦ (Az+B)/(Cz+D).
type Mobius struct{ A, B, C, D Complex }

// FromMobius returns m with a precision of prec bits.
func FromMobius(m plane.Mobius, prec uint) Mobius {
	return Mobius{FromComplex(m.A, prec), FromComplex(m.B, prec), FromComplex(m.C, prec), FromComplex(m.D, prec)}
}

// Affine returns the map z ↦ scale·z + offset.
func Affine(scale, offset Complex) Mobius {
	return Mobius{A: scale, B: offset, D: FromComplex(1, max(scale.Prec(), offset.Prec(), 53))}
}

// Mul returns the composition m∘n.
func (m Mobius) Mul(n Mobius) Mobius {
	return Mobius{
		m.A.Mul(n.A).Add(m.B.Mul(n.C)), m.A.Mul(n.B).Add(m.B.Mul(n.D)),
		m.C.Mul(n.A).Add(m.D.Mul(n.C)), m.C.Mul(n.B).Add(m.D.Mul(n.D)),
	}
}

// Inverse returns the inverse map, as the adjugate: it keeps the determinant.
func (m Mobius) Inverse() Mobius { return Mobius{m.D, m.B.Neg(), m.C.Neg(), m.A} }

// Det returns AD − BC.
func (m Mobius) Det() Complex { return m.A.Mul(m.D).Sub(m.B.Mul(m.C)) }

// Times returns the same map with each entry multiplied by k.
func (m Mobius) Times(k Complex) Mobius {
	return Mobius{m.A.Mul(k), m.B.Mul(k), m.C.Mul(k), m.D.Mul(k)}
}

// Unimodular returns the same map with determinant 1. It reports false if the
// determinant is lost in the rounding of the entries.
func (m Mobius) Unimodular() (Mobius, bool) {
	const keptBits = 40

	det, diagonal := m.Det(), m.A.Mul(m.D)
	if det.IsZero() || det.Exponent() < diagonal.Exponent()-int(det.Prec())+keptBits {
		return m, false
	}
	return m.Times(FromComplex(1, 53).Quo(det.Sqrt())), true
}

// Apply returns the image of z, or false if that is ∞.
func (m Mobius) Apply(z Complex) (Complex, bool) {
	den := m.C.Mul(z).Add(m.D)
	if den.IsZero() {
		return Complex{}, false
	}
	return m.A.Mul(z).Add(m.B).Quo(den), true
}

// Float rounds each entry to a complex128.
func (m Mobius) Float() plane.Mobius {
	return plane.Mobius{A: m.A.Float(), B: m.B.Float(), C: m.C.Float(), D: m.D.Float()}
}
