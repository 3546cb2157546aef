package binform

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
	"horocycle/geometry/space"
)

// The reasons for which a form has no covariant.
var (
	ErrDegree    = errors.New("the degree must be at least 3")
	ErrUnstable  = errors.New("the form is unstable")
	ErrPrecision = errors.New("the form's zeros lie too close together to be told apart within the limit on precision")
)

// Zero is the factor Z·x − X·z of a form, whose zero is X/Z.
type Zero struct {
	X, Z         precise.Complex
	Multiplicity int
}

// sizeAt returns the square of the factor's length, as seen from a point.
func (z Zero) sizeAt(p bianchi.Point) precise.Real {
	return z.X.Sub(z.Z.Mul(p.Z)).Norm().Add(z.Z.Norm().Mul(p.H).Mul(p.H)).Quo(p.H)
}

// Covariants are a form's zeros and the points that move with them.
type Covariants struct {
	Zeros []Zero
	Scale precise.Real   // |c|², where the form is c times the product of the factors
	Theta precise.Real   // Julia's invariant, the least value of R
	Z     bianchi.Point  // where R is least
	Z0    *bianchi.Point // Stoll and Cremona's; nil if a zero is repeated

	// As [Reduce] gives them, θ and each coordinate are right to 64 bits of their own size. But a coordinate that no
	// precision within the limit tells from 0 is given as 0, and unless that is proved, Doubt bounds it.
	Doubt precise.Real
}

// After returns the covariants of the form after a matrix.
func (c Covariants) After(r bianchi.Ring, m bianchi.Matrix) Covariants {
	c.mustExist()

	prec := c.Z.H.Prec() + 2*uint(m.BitLen())
	back := r.Mobius(m.Inverse(), prec)

	c.Z = c.Z.WithPrec(prec).Under(back)
	if c.Z0 != nil {
		c.Z0 = new(c.Z0.WithPrec(prec).Under(back))
	}

	c.Zeros = slices.Clone(c.Zeros)
	for k, z := range c.Zeros {
		c.Zeros[k].X = back.A.Mul(z.X).Add(back.B.Mul(z.Z))
		c.Zeros[k].Z = back.C.Mul(z.X).Add(back.D.Mul(z.Z))
	}
	return c
}

// product is Kalker's (4.18). Its logarithm is convex along geodesics.
func (c Covariants) product(p bianchi.Point) precise.Real {
	product := c.Scale
	for _, z := range c.Zeros {
		factor := z.sizeAt(p).WithPrec(96)
		for range z.Multiplicity {
			product = product.Mul(factor)
		}
	}
	return product
}

// directions returns the unit vectors from z to the zeros, each as often as it is repeated.
func (c Covariants) directions() (list []space.Point) {
	for _, z := range c.Zeros {
		v := z.from(c.Z)
		for range z.Multiplicity {
			list = append(list, space.Point{Z: complex(v[0].Float(), v[1].Float()), H: v[2].Float()})
		}
	}
	return list
}

// Bounds returns the logarithms of the bounds on the size in Theorem 4.11, and of the
// sharper 2^(1−n)·R(j). The first is −∞ if a zero is repeated.
func (c Covariants) Bounds() (weak, sharp, upper float64) {
	c.mustExist()

	directions, nearest := c.directions(), -1.0
	for k, v := range directions {
		for _, o := range directions[:k] {
			nearest = max(nearest, v.Dot(o))
		}
	}

	n, delta, theta := float64(len(directions)), c.Z.Cosh().LogAbs(), c.Theta.LogAbs()
	weak = math.Inf(-1)
	if c.Z0 != nil {
		weak = theta + (n-2)*delta - n*math.Ln2 + (n-1)*math.Log(max(0, 1-math.Sqrt((nearest+1)/2)))
	}

	sharp = c.product(bianchi.Point{H: unity}).LogAbs() + (1-n)*math.Ln2

	central := precise.FromInt(new(big.Int).Binomial(2*int64(n), int64(n)), 53).LogAbs()
	return weak, sharp, theta + n*delta - n*math.Ln2 + central
}
