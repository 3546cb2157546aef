// Package exact is arithmetic without rounding in the fields Q(λ) and rings
// Z[λ], λ = 2cos(π/q): numbers, square roots of them, 2×2 matrices, and points
// of the upper half-plane. For q = 3 these are Q and Z.
//
// All values are immutable. A rational number can be combined with a number of any [Field],
// and the result lies in that field. Irrational numbers of two fields cannot: that panics, as
// do a division by 0 and the root of a negative number.
package exact

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync"

	"horocycle/algorithms/precise"
)

// MaxQ is the greatest q for which there is a [Field].
const MaxQ = 100

// Field is Q(λ) for λ = 2cos(π/q).
type Field struct {
	q       int
	minimal []*big.Int // λ's monic minimal polynomial, constant term first
	lambda  float64

	mu         sync.Mutex
	powers     []*big.Int // λᵏ·2^powersBits, each within 1
	powersBits uint
}

var fields [MaxQ + 1]struct {
	once  sync.Once
	field *Field
}

// NewField returns Q(2cos(π/q)). Equal q give the same pointer.
func NewField(q int) (*Field, error) {
	if q < 3 || q > MaxQ {
		return nil, fmt.Errorf("hecke(%d) is out of range: q must be from 3 to the limit of %d", q, MaxQ)
	}
	slot := &fields[q]
	slot.once.Do(func() {
		slot.field = &Field{q: q, minimal: minimalPolynomial(q), lambda: 2 * math.Cos(math.Pi/float64(q))}
		if q == 3 {
			slot.field.lambda = 1
		}
	})
	return slot.field, nil
}

// Rationals returns Q, the field for q = 3.
func Rationals() *Field {
	f, _ := NewField(3)
	return f
}

// Q returns the q of λ = 2cos(π/q).
func (f *Field) Q() int {
	f.mustExist()
	return f.q
}

// Degree returns the degree over Q.
func (f *Field) Degree() int {
	f.mustExist()
	return len(f.minimal) - 1
}

// LambdaFloat returns λ as a float64.
func (f *Field) LambdaFloat() float64 {
	f.mustExist()
	return f.lambda
}

// minimalPolynomial writes the cyclotomic polynomial of order 2q, which is a
// palindrome of degree 2d, as zᵈ times a polynomial in z + 1/z.
func minimalPolynomial(q int) []*big.Int {
	phi := cyclotomic(2 * q)
	d := len(phi) / 2
	sum := make([]int64, d+1)
	sum[0] = phi[d]
	previous, current := []int64{2}, []int64{0, 1} // zᵏ + z⁻ᵏ for k = 0, 1
	for k := 1; k <= d; k++ {
		next := append([]int64{0}, current...)
		for j, c := range current {
			sum[j] += phi[d+k] * c
		}
		for j, c := range previous {
			next[j] -= c
		}
		previous, current = current, next
	}
	coefficients := make([]*big.Int, d+1)
	for j, c := range sum {
		coefficients[j] = big.NewInt(c)
	}
	return coefficients
}

// cyclotomic divides zⁿ − 1 by the cyclotomic polynomials of n's proper divisors.
func cyclotomic(n int) []int64 {
	rest := make([]int64, n+1)
	rest[0], rest[n] = -1, 1
	for m := 1; m < n; m++ {
		if n%m != 0 {
			continue
		}
		divisor := cyclotomic(m)
		quotient := make([]int64, len(rest)-len(divisor)+1)
		for k := len(quotient) - 1; k >= 0; k-- {
			quotient[k] = rest[k+len(divisor)-1]
			for j, c := range divisor {
				rest[k+j] -= quotient[k] * c
			}
		}
		rest = quotient
	}
	return rest
}

// scaledPowers returns λᵏ·2^have for k below the degree, with have ≥ bits.
func (f *Field) scaledPowers(bits uint) (powers []*big.Int, have uint) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.powersBits < bits {
		f.powersBits = 2 * bits
		work := f.powersBits + uint(f.Degree()) + 64
		lambda := f.approxLambda(work)
		power := precise.FromFloat(1, work)
		f.powers = make([]*big.Int, f.Degree())
		for k := range f.powers {
			f.powers[k] = power.Shift(int(f.powersBits)).Round()
			power = power.Mul(lambda)
		}
	}
	return f.powers, f.powersBits
}

// approxLambda returns λ to prec bits. Beyond a few hundred it takes Newton's steps on the minimal polynomial P.
func (f *Field) approxLambda(prec uint) precise.Real {
	const seriesBits = 512

	if prec <= seriesBits {
		return precise.Exp(precise.Complex{Im: precise.Pi(prec).Over(float64(f.q))}).Re.Shift(1)
	}

	// A step takes an error ε to about ε²·Σ 1/(λ − λ′) over the other zeros, and that sum is below q² < 2¹⁴.
	// The terms of P(λ) add up to less than 4ᵈ, and 1/P′(λ) is below 4ᵈ as well, for the degree d.
	work := prec + 4*uint(f.Degree()) + 32
	x := f.approxLambda(prec/2 + 32).WithPrec(work)

	var value, slope precise.Real
	for _, coefficient := range slices.Backward(f.minimal) {
		slope = slope.Mul(x).Add(value)
		value = value.Mul(x).Add(precise.FromInt(coefficient, work))
	}
	return x.Sub(value.Quo(slope)).WithPrec(prec)
}

// twiceCos returns 2cos(kπ/q), for k ≥ 0.
func (f *Field) twiceCos(k int) Number {
	current, next := f.Int(2), f.Lambda()
	for range k % (2 * f.q) {
		current, next = next, next.TimesLambda().Sub(current)
	}
	return current
}
