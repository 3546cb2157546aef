package modfunc

import (
	"maps"
	"math/big"
	"slices"

	"horocycle/algorithms/internal/arith"
)

// factoredForm is a product of powers of a ring's generators, times a form in X and Y that none of X, Y, Z divides.
type factoredForm struct {
	powers       exponents
	coefficients []*big.Rat // of Xᵈ, Xᵈ⁻¹Y, …, Yᵈ; none if the form is 0
	roots        []float64  // its values of X/Y, if it is better as a product over them
	cancels      bool       // whether it vanishes to a higher order than its terms did
}

func (f factoredForm) isBetter() bool { return f.cancels || f.roots != nil }

// isWorse reports whether the terms may outweigh their sum by more than float64 can spare. Each degree can cost a digit
// or so, as where a high power of Z has been expanded.
func (f factoredForm) isWorse() bool {
	const mostDegree = 12
	return f.roots == nil && len(f.coefficients)-1 > mostDegree
}

// factor splits p into the sums of terms whose quotients are functions of X/Y, and factors each.
func (r *ring) factor(p laurent, work *budget) (forms []factoredForm) {
	type class struct {
		degree    int
		remainder exponents
	}

	var classes []class
	members := map[class][]exponents{}
	for _, m := range slices.SortedFunc(maps.Keys(p), func(m, n exponents) int { return slices.Compare(m[:], n[:]) }) {
		var c class
		for k, power := range r.powers {
			c.remainder[k] = arith.Mod(m[k], power)
			c.degree += (m[k] - c.remainder[k]) / power
		}

		if members[c] == nil {
			classes = append(classes, c)
		}
		members[c] = append(members[c], m)
	}

	for _, c := range classes {
		f := r.gather(p, members[c], work)
		if !work.spend(len(f.coefficients) * len(f.coefficients)) {
			return nil
		}

		r.takeOutZeros(&f)
		if degree := len(f.coefficients) - 1; r == &levelOne && degree >= leastSplit && work.spend(20*degree*degree) {
			f.roots = realRoots(f.coefficients)
		}
		forms = append(forms, f)
	}
	return forms
}

// leastSplit is the degree from which terms outweigh their sum by enough to trouble float32.
const leastSplit = 3

// gather takes the common factor out of some terms of one class, and writes the rest in X and Y.
func (r *ring) gather(p laurent, terms []exponents, work *budget) factoredForm {
	f := factoredForm{powers: terms[0]}
	for _, m := range terms {
		for k := range m {
			f.powers[k] = min(f.powers[k], m[k])
		}
	}

	for _, m := range terms {
		coefficient := p[m]
		degree := func(k int) int { return (m[k] - f.powers[k]) / r.powers[k] }
		x, y, z := degree(0), degree(1), degree(2)
		for len(f.coefficients) <= x+y+z {
			f.coefficients = append(f.coefficients, new(big.Rat))
		}

		// Z^z is expanded by the binomial theorem.
		for k := 0; k <= z && work.spendOn(coefficient); k++ {
			f.coefficients[y+k].Add(f.coefficients[y+k], coefficient)
			coefficient = new(big.Rat).Mul(coefficient, big.NewRat(r.slope*int64(z-k), int64(k+1)))
		}
	}
	return f
}

// takeOutZeros divides by X, Y and Z as often as they go.
func (r *ring) takeOutZeros(f *factoredForm) {
	for len(f.coefficients) > 0 {
		generator, last := 0, len(f.coefficients)-1
		switch {
		case f.coefficients[last].Sign() == 0:
			f.coefficients = f.coefficients[:last]
		case f.coefficients[0].Sign() == 0:
			generator, f.coefficients = 1, f.coefficients[1:]
		default:
			quotient := slices.Clone(f.coefficients)
			for k := 1; k <= last; k++ {
				carry := new(big.Rat).Mul(quotient[k-1], big.NewRat(r.slope, 1))
				quotient[k] = carry.Sub(quotient[k], carry)
			}
			if quotient[last].Sign() != 0 {
				return
			}
			generator, f.coefficients = 2, quotient[:last]
		}

		f.powers[generator] += r.powers[generator]
		f.cancels = true
	}
}

// realRoots returns the roots of a polynomial, given from its highest term, or nil unless they are real and simple.
// From above such roots, Newton's method falls straight to the greatest, which is then divided out.
func realRoots(coefficients []*big.Rat) (roots []float64) {
	const (
		prec      = 320
		settled   = -prec / 2 // the binary exponent of a last step, relative to the root
		mostSteps = 60        // too few for a multiple root
		mostBits  = 100       // in the exponent of a root
	)

	number := func() *big.Float { return new(big.Float).SetPrec(prec) }
	var monic []*big.Float
	for _, c := range coefficients {
		monic = append(monic, number().SetRat(new(big.Rat).Quo(c, coefficients[0])))
	}

	// The sum of the squares of the roots bounds each.
	x := number().Mul(monic[1], monic[1])
	if x.Sub(x, monic[2]).Sub(x, monic[2]).Sign() <= 0 {
		return nil
	}
	x.Sqrt(x)

	for steps := 0; len(monic) > 1; steps++ {
		value, slope, quotient := number(), number(), []*big.Float{}
		for _, c := range monic {
			slope.Mul(slope, x).Add(slope, value)
			value = number().Mul(value, x)
			quotient = append(quotient, value.Add(value, c))
		}
		if slope.Sign() <= 0 || steps > mostSteps || max(x.MantExp(nil), -x.MantExp(nil)) > mostBits {
			return nil
		}

		step := number().Quo(value, slope)
		if step.Sign() != 0 && step.MantExp(nil) > x.MantExp(nil)+settled {
			x.Sub(x, step)
			continue
		}

		root, _ := x.Float64()
		roots, monic, steps = append(roots, root), quotient[:len(quotient)-1], 0
	}
	return roots
}

// formula returns the sum of some forms at z.
func (r *ring) formula(forms []factoredForm, z *Expr) *Expr {
	var generators [3]*Expr
	for k, generator := range r.generators {
		generators[k] = generator(z)
	}
	x, y := generators[0].Power(r.powers[0]), generators[1].Power(r.powers[1])

	var sum *Expr
	for _, f := range forms {
		if len(f.coefficients) == 0 {
			continue
		}

		product := f.rest(x, y)
		for k, n := range f.powers {
			if n != 0 {
				product = product.Times(generators[k].Power(n))
			}
		}

		if sum == nil {
			sum = product
		} else {
			sum = sum.Plus(product)
		}
	}

	if sum == nil {
		return Number(0)
	}
	return sum
}

// rest returns the form in X and Y.
func (f factoredForm) rest(x, y *Expr) *Expr {
	result := fraction(f.coefficients[0])
	if f.roots != nil {
		for _, root := range f.roots {
			result = result.Times(x.Plus(y.Times(Number(complex(-root, 0)))))
		}
		return result
	}

	for k, c := range f.coefficients[1:] {
		result = result.Times(x)
		if c.Sign() != 0 {
			result = result.Plus(fraction(c).Times(y.Power(k + 1)))
		}
	}
	return result
}
