package hecke

import "horocycle/algorithms/exact"

// Up to this degree the coefficients of λ's minimal polynomial are below 2¹¹, since its roots are below 2. So with
// these bounds on the entries and the exponents, a translation stays within an int64.
const (
	mostSmallDegree = 8
	smallEntry      = 1 << 36
	smallPower      = 1 << 15
)

// smallNumber is an element of Z[λ], by the coefficients of 1, λ, λ², ….
type smallNumber [mostSmallDegree]int64

// smallProduct multiplies out a word in S and T in machine words. It reports false if those are too small, or if that
// gains nothing.
func (g Group) smallProduct(w Word) (exact.Matrix, bool) {
	degree := g.Degree()
	if degree == 1 || degree > mostSmallDegree || len(w) < 4*degree {
		return exact.Matrix{}, false
	}

	top := g.topPower()
	a, b, c, d := smallNumber{1}, smallNumber{}, smallNumber{}, smallNumber{1}
	for _, letter := range w {
		letter.mustBeValid()
		if letter.Generator == R || !isWithin(letter.Power, smallPower) {
			return exact.Matrix{}, false
		}

		n := letter.Power.Int64()
		if letter.Generator == S {
			for range n & 3 {
				a, b, c, d = b, a.neg(), d, c.neg()
			}
		} else if !b.addMultiple(n, &a, top) || !d.addMultiple(n, &c, top) {
			return exact.Matrix{}, false
		}
	}
	return exact.Matrix{A: a.in(g), B: b.in(g), C: c.in(g), D: d.in(g)}, true
}

// topPower returns the coefficients of the first power of λ that is a sum of lower ones.
func (g Group) topPower() (top []int64) {
	power := g.Int(1)
	for range g.Degree() {
		power = power.TimesLambda()
	}

	coefficients := power.Coefficients()
	for k := range coefficients {
		top = append(top, coefficients[k].Int64())
	}
	return top
}

func (x smallNumber) neg() smallNumber {
	for k := range x {
		x[k] = -x[k]
	}
	return x
}

// addMultiple adds nλy to x, and reports whether x is still small.
func (x *smallNumber) addMultiple(n int64, y *smallNumber, top []int64) bool {
	lower, highest := int64(0), y[len(top)-1]
	for k := range top {
		x[k] += n * (lower + highest*top[k])
		if max(x[k], -x[k]) >= smallEntry {
			return false
		}
		lower = y[k]
	}
	return true
}

// in returns x as a number of the group's field.
func (x smallNumber) in(g Group) exact.Number {
	sum := g.Int(x[g.Degree()-1])
	for k := g.Degree() - 2; k >= 0; k-- {
		sum = sum.TimesLambda().Add(g.Int(x[k]))
	}
	return sum
}
