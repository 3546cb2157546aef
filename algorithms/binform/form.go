// Package binform reduces binary forms of degree 3 and up, over Z and the imaginary
// quadratic principal ideal domains, and finds the smallest in an orbit (Kalker).
package binform

import (
	"cmp"
	"math/big"
	"slices"

	"horocycle/algorithms/bianchi"
)

// Form is a₀Xⁿ + a₁Xⁿ⁻¹Z + … + aₙZⁿ over a ring.
type Form struct {
	Ring         bianchi.Ring
	Coefficients []bianchi.Element
}

// Degree returns n.
func (f Form) Degree() int { return len(f.Coefficients) - 1 }

// Equal reports whether two forms are the same.
func (f Form) Equal(o Form) bool {
	if f.Ring != o.Ring && slices.ContainsFunc(f.Coefficients, hasW) {
		return false
	}

	return slices.EqualFunc(f.Coefficients, o.Coefficients, bianchi.Element.Equal)
}

// After returns F(aX + bZ, cX + dZ), by Horner's rule.
func (f Form) After(m bianchi.Matrix) Form {
	if len(f.Coefficients) == 0 {
		panic("binform: the form has no coefficients")
	}

	r := f.Ring
	times := func(p []bianchi.Element, x, z bianchi.Element) []bianchi.Element {
		product := append(make([]bianchi.Element, len(p)), r.Mul(p[len(p)-1], z))
		for k := range p {
			product[k] = r.Mul(p[k], x)
			if k > 0 {
				product[k] = product[k].Add(r.Mul(p[k-1], z))
			}
		}
		return product
	}

	sum, power := f.Coefficients[:1], []bianchi.Element{bianchi.Int(1, 0)}
	for _, a := range f.Coefficients[1:] {
		sum, power = times(sum, m.A, m.B), times(power, m.C, m.D)
		for k := range sum {
			sum[k] = sum[k].Add(r.Mul(a, power[k]))
		}
	}
	return Form{r, sum}
}

// Size returns the sum of the |aₖ|².
func (f Form) Size() *big.Int {
	size := new(big.Int)
	for _, a := range f.Coefficients {
		size.Add(size, f.Ring.Norm(a))
	}
	return size
}

// HeightSquared returns the greatest |aₖ|².
func (f Form) HeightSquared() *big.Int {
	top := new(big.Int)
	for _, a := range f.Coefficients {
		if norm := f.Ring.Norm(a); norm.Cmp(top) > 0 {
			top = norm
		}
	}
	return top
}

// Measure is what is made least.
type Measure uint8

// The measures.
const (
	Size Measure = iota
	Height
)

// compare orders all forms of a degree: by the measure, then by size, then by the
// |aₖ| in turn, and last by the coordinates of the aₖ in turn, the greater first.
func (m Measure) compare(f, o Form) int {
	if m == Height {
		if order := f.HeightSquared().Cmp(o.HeightSquared()); order != 0 {
			return order
		}
	}
	if order := f.Size().Cmp(o.Size()); order != 0 {
		return order
	}

	byNorm := func(a, b bianchi.Element) int { return f.Ring.Norm(a).Cmp(f.Ring.Norm(b)) }
	greaterFirst := func(a, b bianchi.Element) int { return cmp.Or(b.A.Cmp(a.A), b.B.Cmp(a.B)) }
	return cmp.Or(
		slices.CompareFunc(f.Coefficients, o.Coefficients, byNorm),
		slices.CompareFunc(f.Coefficients, o.Coefficients, greaterFirst))
}
