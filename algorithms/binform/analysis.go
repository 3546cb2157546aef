package binform

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/bits"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
)

// analyse finds a form's covariants. The zeros of a scrambled form are clustered, so it
// is first moved exactly to where they are not.
func analyse(ctx context.Context, given Form) (Covariants, error) {
	const greatestPrec = 1 << 18

	if given.Degree() < 3 {
		return Covariants{}, ErrDegree
	}
	if len(trimmed(given.Coefficients)) == 0 {
		return Covariants{}, fmt.Errorf("%w: it is 0", ErrUnstable)
	}

	f, moved, err := unscramble(ctx, given)
	if err != nil {
		return Covariants{}, err
	}

	a, err := newAnalysis(ctx, f)
	if err != nil {
		return Covariants{}, err
	}

	goal := newAccuracy(given)
	for prec := uint(128); prec <= greatestPrec && ctx.Err() == nil; prec *= 2 {
		if int(prec) < goal.bits {
			continue
		}

		c, found, err := a.covariants(ctx, prec, goal.bits)
		if err != nil {
			return Covariants{}, err
		}
		if !found {
			continue
		}

		height := c.Z.H
		c = c.After(f.Ring, moved.Inverse())
		if goal.isMet(&c, height) {
			return c, nil
		}
	}
	return Covariants{}, cmp.Or(ctx.Err(), ErrPrecision)
}

// analysis is a form split by the multiplicities of its zeros.
type analysis struct {
	degree, atInfinity int
	scale              precise.Real
	solvers            []*solver // for the simple zeros, the double ones, and so on
}

func newAnalysis(ctx context.Context, f Form) (analysis, error) {
	n, finite := f.Degree(), trimmed(f.Coefficients)
	a := analysis{degree: n, atInfinity: n + 1 - len(finite), scale: precise.FromInt(f.Ring.Norm(finite[0]), 96)}

	parts := finite.byMultiplicity(ctx, f.Ring)
	if most := max(len(parts), a.atInfinity); 2*most >= n && ctx.Err() == nil {
		const reason = "%w: one zero has the multiplicity %d, and each must be below half the degree %d"
		return analysis{}, fmt.Errorf(reason, ErrUnstable, most, n)
	}

	for _, part := range parts {
		a.solvers = append(a.solvers, newSolver(f.Ring, part))
	}
	return a, nil
}

// covariants finds z and z₀ to so many bits of their heights. It reports false if the precision is too low for that.
func (a analysis) covariants(ctx context.Context, prec uint, wanted int) (Covariants, bool, error) {
	one := precise.FromComplex(1, prec)
	c := Covariants{Scale: a.scale}

	var radii []precise.Real
	for k, s := range a.solvers {
		if err := s.refine(ctx, prec); err != nil {
			return c, false, err
		}

		for _, root := range s.roots {
			c.Zeros = append(c.Zeros, Zero{root.WithPrec(prec), one, k + 1})
		}
		radii = append(radii, s.radii...)
	}
	if !separated(c.Zeros, radii, wanted+guardBits) {
		return c, false, nil
	}

	if a.atInfinity > 0 {
		c.Zeros = append(c.Zeros, Zero{one, precise.Complex{}, a.atInfinity})
	}

	c.Z = weightedMean(c.Zeros, uint(wanted+guardBits))
	if len(c.Zeros) == a.degree {
		c.Z0 = new(c.Z)
	}
	if !c.descend(ctx, radii, wanted) {
		return c, false, nil
	}

	c.Theta = c.product(c.Z)
	return c, true, nil
}

// unscramble reduces a point that sees the zeros spread out, for as long as that shrinks the form.
func unscramble(ctx context.Context, f Form) (Form, bianchi.Matrix, error) {
	moved, r := bianchi.Identity(), f.Ring
	for len(trimmed(f.Coefficients)) >= 3 {
		reduced, err := r.Reduce(ctx, f.overZeros(ctx))
		if err != nil {
			return f, moved, err
		}

		step := reduced.Matrix.Inverse()
		smaller := f.After(step)
		if smaller.Size().BitLen() >= f.Size().BitLen() {
			break
		}
		f, moved = smaller, r.Product(moved, step)
	}
	return f, moved, nil
}

// overZeros returns a point over the mean of the finite zeros, about as high as they are spread. About their mean
// they lie within twice the greatest |aₖ/a₀|^(1/k).
func (f Form) overZeros(ctx context.Context) bianchi.Point {
	p, prec := trimmed(f.Coefficients), uint(f.Size().BitLen())+64

	shifted := make([]precise.Complex, len(p))
	for k, a := range p {
		shifted[k] = f.Ring.Approx(a, prec)
	}
	mean := shifted[1].Quo(shifted[0].Scale(precise.FromFloat(float64(1-len(p)), prec)))

	spread := -int(prec)
	for end := len(p) - 1; end > 1 && ctx.Err() == nil; end-- {
		for k := 1; k <= end; k++ {
			shifted[k] = shifted[k].Add(shifted[k-1].Mul(mean))
		}
		if !shifted[end].IsZero() {
			spread = max(spread, (shifted[end].Exponent()-shifted[0].Exponent())/end)
		}
	}
	return bianchi.Point{Z: mean, H: precise.FromFloat(1, prec).Shift(spread)}
}

// separated reports whether each zero is known to so many bits of its distance from the others.
func separated(zeros []Zero, radii []precise.Real, wanted int) bool {
	for k, z := range zeros {
		for j, o := range zeros[:k] {
			gap := z.X.Sub(o.X)
			if gap.IsZero() || max(radii[k].Exponent(), radii[j].Exponent()) > gap.Exponent()-wanted {
				return false
			}
		}
	}
	return true
}

// weightedMean is z₀, the point of the Hermitian form (4.22), for the distinct zeros.
func weightedMean(zeros []Zero, prec uint) bianchi.Point {
	var whole, disc precise.Real
	var moment precise.Complex
	weights, gaps := make([]precise.Real, len(zeros)), make([]precise.Real, len(zeros))

	for k, z := range zeros {
		product := precise.FromFloat(1, prec)
		for j, o := range zeros {
			gaps[j] = z.X.Mul(o.Z).Sub(o.X.Mul(z.Z)).WithPrec(prec).Norm()
			if j != k {
				product = product.Mul(gaps[j])
			}
		}
		weights[k] = inverseRoot(product, len(zeros)-2).WithPrec(z.X.Prec())

		whole = whole.Add(z.Z.Norm().Mul(weights[k]))
		moment = moment.Add(z.X.Mul(z.Z.Conj()).Scale(weights[k]))
		for j := range k {
			disc = disc.Add(gaps[j].Mul(weights[k]).Mul(weights[j]))
		}
	}
	return bianchi.Point{Z: moment.Quo(precise.Complex{Re: whole}), H: disc.Sqrt().Quo(whole)}
}

// inverseRoot returns x^(−1/n), by Newton's method from floats. Each step doubles the bits, less those of n.
func inverseRoot(x precise.Real, n int) precise.Real {
	const floatBits = 50

	exponent := x.Exponent() / n
	x = x.Shift(-exponent * n)

	y := precise.FromFloat(math.Pow(x.Float(), -1/float64(n)), x.Prec())
	for right := floatBits; right < int(x.Prec()); right = 2*right - bits.Len(uint(n)) {
		product := x
		for range n {
			product = product.Mul(y)
		}
		y = y.Sub(y.Mul(product.Plus(-1)).Over(float64(n)))
	}
	return y.Shift(-exponent)
}
