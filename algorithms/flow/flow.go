// Package flow takes fractional powers of invertible complex 2×2 matrices, and
// classifies the Möbius maps that they stand for (Ponweiser §3.1).
package flow

import (
	"errors"
	"math"

	"horocycle/algorithms/precise"
)

// Flow is a logarithm of a matrix M, which gives all powers Mᵗ. With eigenvalues
// exp(mean ± half) and N = M − Trace/2,
//
//	Mᵗ = exp(t·mean)·(cosh(t·half) + sinh(t·half)·N/root),   root = √Disc/2.
//
// As root goes to 0 so does half, and their ratio stays well conditioned.
type Flow struct {
	Matrix
	mean, half, root precise.Complex
}

// The reasons for which [New] refuses.
var (
	ErrSingular = errors.New(
		"the matrix is singular: its determinant is 0, so it is no Möbius map and has no fractional powers")
	ErrNoBranch = errors.New("a matrix with a double eigenvalue has no other way round; use the branch 0")
)

// New returns a flow. On the branch 0 the eigenvalues have their principal
// logarithms, except that a matrix that keeps the half-plane takes the short way
// round. Each further branch adds a full turn about the fixed points, and the
// branch −1 goes the other way round.
func New(m Matrix, branch int) (Flow, error) {
	if m.Det.IsZero() {
		return Flow{}, ErrSingular
	}

	f := Flow{Matrix: m, root: m.Disc.Sqrt().Shift(-1)}
	prec, middle := m.Det.Prec(), m.Trace.Shift(-1)
	if m.Disc.IsZero() {
		f.mean = precise.Log(middle)
		if branch != 0 {
			return f, ErrNoBranch
		}
		return f, nil
	}

	if f.root.Dot(middle).Sign() < 0 {
		f.root = f.root.Neg()
	}

	// The logarithm of the eigenvalues' ratio gets the bits that its nearness to 1 would cost.
	work := prec + uint(max(0, middle.Exponent()-f.root.Exponent()))
	f.takeLogarithms(middle.WithPrec(work))

	turns := precise.Complex{Im: precise.Pi(work)}.Scale(precise.FromFloat(float64(branch), 64))
	f.mean = f.mean.Add(turns).WithPrec(prec)
	f.half = f.half.Add(turns).WithPrec(prec)
	return f, nil
}

// takeLogarithms sets mean and half on the branch 0, from the eigenvalues middle ± root. The first is the greater.
func (f *Flow) takeLogarithms(middle precise.Complex) {
	// The lesser comes from the determinant, unless they are so close that they have been given more bits than that.
	greater := middle.Add(f.root)
	lesser := f.Det.Quo(greater)
	if middle.Prec() > f.Det.Prec() {
		lesser = middle.Sub(f.root)
	}

	// The short way round is that of −M, if the trace is negative.
	var halfTurn precise.Complex
	if f.KeepsHalfPlane() && f.Trace.Re.Sign() < 0 {
		greater, lesser = greater.Neg(), lesser.Neg()
		halfTurn.Im = precise.Pi(middle.Prec())
	}

	first, second := precise.Log(greater), precise.Log(lesser)
	f.mean = first.Add(second).Shift(-1).Add(halfTurn)
	f.half = first.Sub(second).Shift(-1)

	if f.Kind() == Elliptic {
		f.half.Re = precise.Real{}
	}
	if f.half.Im.Sign() < 0 {
		f.half, f.root = f.half.Neg(), f.root.Neg()
	}
}

// Growth returns a bound on |log| of the sizes of the entries of M, per unit of t.
func (f Flow) Growth() float64 { return f.mean.Re.Abs().Float() + f.half.Re.Abs().Float() }

// Speed returns the logarithm of the map's multiplier: its real part is the
// distance that points move along the axis, and its imaginary part the angle
// through which they turn about it.
func (f Flow) Speed() complex128 { return 2 * f.half.Float() }

// Power returns Mᵗ.
func (f Flow) Power(t precise.Real) precise.Mobius {
	return f.Map(t).Times(precise.Exp(f.mean.Scale(t)))
}

// Map returns Mᵗ with determinant 1.
func (f Flow) Map(t precise.Real) precise.Mobius {
	const (
		mostExtraBits = 1 << 17 // for the sinh of a small angle
		cancelledBits = 32      // by which one entry of the diagonal may be less than the other
	)

	f.mustBeInvertible()

	prec := f.Det.Prec()
	one := precise.FromComplex(1, prec)
	if f.root.IsZero() {
		return f.combination(one, one.Scale(t).Quo(f.Trace).Shift(1))
	}

	angle := f.half.Scale(t)
	up := precise.Exp(angle.WithPrec(prec + uint(min(mostExtraBits, max(0, -angle.Exponent())))))
	down := one.Quo(up)
	cosh := up.Add(down).Shift(-1).WithPrec(prec)
	sinh := up.Sub(down).Shift(-1).WithPrec(prec)
	m := f.combination(cosh, sinh.Quo(f.root))

	// If the diagonal's lesser entry has cancelled, it comes from the determinant.
	product := one.Add(m.B.Mul(m.C))
	switch {
	case m.A.Exponent() > max(m.D.Exponent(), 0)+cancelledBits:
		m.D = product.Quo(m.A)
	case m.D.Exponent() > max(m.A.Exponent(), 0)+cancelledBits:
		m.A = product.Quo(m.D)
	}
	return m
}

// combination returns x + y·N.
func (f Flow) combination(x, y precise.Complex) precise.Mobius {
	slope := y.Mul(f.Gap).Shift(-1)
	return precise.Mobius{A: x.Add(slope), B: y.Mul(f.B), C: y.Mul(f.C), D: x.Sub(slope)}
}

// Fixed is a fixed point.
type Fixed struct {
	Z        precise.Complex
	Infinite bool
}

// FixedPoints returns the fixed points: the attracting one first, or else the higher.
func (f Flow) FixedPoints() []Fixed {
	switch f.Kind() {
	case Identity:
		return nil
	case Parabolic:
		return []Fixed{f.fixedPoint(f.root)}
	}

	first, second := f.fixedPoint(f.root), f.fixedPoint(f.root.Neg())
	if f.half.Re.Sign() < 0 || f.half.Re.Sign() == 0 && first.Z.Im.Cmp(second.Z.Im) < 0 {
		first, second = second, first
	}
	return []Fixed{first, second}
}

// fixedPoint returns that of the eigenvalue Trace/2 + root. Its eigenvector is (Gap/2 + root, C), or
// else (B, root − Gap/2).
func (f Flow) fixedPoint(root precise.Complex) Fixed {
	top, bottom := f.Gap.Shift(-1).Add(root), f.C
	other := root.Sub(f.Gap.Shift(-1))
	if other.Exponent() > top.Exponent() || top.IsZero() && bottom.IsZero() {
		top, bottom = f.B, other
	}

	if bottom.IsZero() {
		return Fixed{Infinite: true}
	}
	return Fixed{Z: top.Quo(bottom)}
}

// Pieces returns into how many equal parts a time must be cut for the path of a
// point during each to be about a circular arc, and less than half a circle.
func (f Flow) Pieces(t float64) int {
	speed := f.Speed()
	pieces := math.Abs(t) * (math.Abs(real(speed))/4 + math.Abs(imag(speed))/2)
	if real(speed) != 0 && imag(speed) != 0 {
		pieces *= 6
	}
	return 1 + int(min(pieces, 1e6))
}
