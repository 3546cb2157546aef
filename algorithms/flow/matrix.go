package flow

import (
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/plain"
	"horocycle/algorithms/precise"
)

// Kind is the class of a Möbius map.
type Kind uint8

// The kinds.
const (
	Identity Kind = iota
	Elliptic
	Parabolic
	Hyperbolic
	Loxodromic
)

// String returns the kind's name.
func (k Kind) String() string {
	return plain.Name(k, "identity", "elliptic", "parabolic", "hyperbolic", "loxodromic")
}

// Matrix is a matrix with the quantities in which its entries cancel. Each part
// of each is known to a relative precision, and so is 0 only if it truly is.
type Matrix struct {
	precise.Mobius
	Trace, Gap precise.Complex // A + D and A − D
	Det        precise.Complex
	Disc       precise.Complex // Trace² − 4·Det
	Shape      precise.Complex // Disc/Det, which conjugation and scaling keep
}

// FromExact returns a matrix to prec bits.
func FromExact(m exact.Matrix, prec uint) Matrix {
	approx := func(x exact.Number) precise.Complex { return precise.Complex{Re: x.Approx(prec)} }
	trace, det := m.Trace(), m.Det()
	disc := approx(trace.Mul(trace).Sub(det.Times(big.NewInt(4))))

	result := Matrix{
		Mobius: m.Approx(prec),
		Trace:  approx(trace),
		Gap:    approx(m.A.Sub(m.D)),
		Det:    precise.FromComplex(1, prec),
		Disc:   disc,
		Shape:  disc,
	}
	if !det.Is(1) {
		result.Det = approx(det)
	}
	if !det.Is(1) && !det.IsZero() {
		result.Shape = disc.Quo(result.Det)
	}
	return result
}

func (m Matrix) mustBeInvertible() {
	if m.Det.IsZero() {
		panic(ErrSingular)
	}
}

// Kind classifies the map.
func (m Matrix) Kind() Kind {
	m.mustBeInvertible()

	switch {
	case m.B.IsZero() && m.C.IsZero() && m.Gap.IsZero():
		return Identity
	case m.Disc.IsZero():
		return Parabolic
	case m.Trace.IsZero():
		return Elliptic
	case m.Shape.Im.Sign() != 0 || m.Trace.Mul(m.Trace).Quo(m.Det).Re.Sign() < 0:
		return Loxodromic
	case m.Shape.Re.Sign() < 0:
		return Elliptic
	}
	return Hyperbolic
}

// KeepsHalfPlane reports whether the matrix is real with a positive determinant.
func (m Matrix) KeepsHalfPlane() bool {
	return m.A.Im.Sign() == 0 && m.B.Im.Sign() == 0 && m.C.Im.Sign() == 0 && m.D.Im.Sign() == 0 && m.Det.Re.Sign() > 0
}
