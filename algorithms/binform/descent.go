package binform

import (
	"context"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
)

// unity is the number 1, which takes the precision of whatever it meets.
var unity = precise.FromFloat(1, 53)

// vector is one of three dimensions.
type vector [3]precise.Real

func (v vector) dot(o vector) precise.Real {
	return v[0].Mul(o[0]).Add(v[1].Mul(o[1])).Add(v[2].Mul(o[2]))
}

func (v vector) times(k precise.Real) vector { return vector{v[0].Mul(k), v[1].Mul(k), v[2].Mul(k)} }

func (v vector) cross(o vector) vector {
	return vector{
		v[1].Mul(o[2]).Sub(v[2].Mul(o[1])),
		v[2].Mul(o[0]).Sub(v[0].Mul(o[2])),
		v[0].Mul(o[1]).Sub(v[1].Mul(o[0])),
	}
}

// from returns the unit vector at a point that heads for the zero.
func (z Zero) from(p bianchi.Point) vector {
	x, y := z.X.Sub(z.Z.Mul(p.Z)), z.Z.Scale(p.H)
	across := x.Mul(y.Conj()).Shift(1)
	heading := vector{across.Re, across.Im, x.Norm().Sub(y.Norm())}
	return heading.times(unity.Quo(x.Norm().Add(y.Norm())))
}

// descend moves Z to where R is least, by Newton's method along geodesics, which cannot
// leave the half-space. Seen from the point the zeros are unit vectors φ. A move to the
// point (x₀, v) of the hyperboloid multiplies R by the product of the x₀ − φ·v, so the
// gradient of log R is −Σφ and its Hessian Σ(1 − φφᵀ). It reports false if the precision is too low.
func (c *Covariants) descend(ctx context.Context, radii []precise.Real, wanted int) bool {
	reach := 1 // the binary exponent of the longest step to try
	for ctx.Err() == nil {
		headings := make([]vector, len(c.Zeros))
		for k, z := range c.Zeros {
			headings[k] = z.from(c.Z)
		}

		pull, hessian := c.derivatives(headings)
		det := hessian[0].dot(hessian[1].cross(hessian[2]))
		if det.Sign() <= 0 || c.blur(radii)+12-det.Exponent() > -wanted-4 {
			return false
		}

		// Cramer's rule.
		step := vector{
			hessian[1].cross(hessian[2]).dot(pull),
			hessian[2].cross(hessian[0]).dot(pull),
			hessian[0].cross(hessian[1]).dot(pull),
		}.times(unity.Quo(det))

		length := step.dot(step).Exponent() / 2
		if length < -wanted {
			return true
		}

		for length > -8 { // nearer than this the whole step is sure to go down
			step = step.times(unity.Shift(min(0, reach-length)))
			length = min(reach, length)
			if c.change(headings, step).Cmp(unity) < 0 {
				reach = min(max(reach, length+1, 2*length), int(c.Z.H.Prec())/8)
				break
			}
			reach = length - 1
		}

		lift := unity.Quo(step.dot(step).Plus(1).Sqrt().Sub(step[2])).Mul(c.Z.H)
		c.Z = bianchi.Point{Z: c.Z.Z.Add(precise.Complex{Re: step[0], Im: step[1]}.Scale(lift)), H: lift}
	}
	return false
}

// derivatives returns Σφ and Σ(1 − φφᵀ).
func (c *Covariants) derivatives(headings []vector) (pull vector, hessian [3]vector) {
	for k, heading := range headings {
		times := float64(c.Zeros[k].Multiplicity)
		for row := range 3 {
			pull[row] = pull[row].Add(heading[row].Times(times))

			hessian[row][row] = hessian[row][row].Plus(times)
			for column := range 3 {
				hessian[row][column] = hessian[row][column].Sub(heading[row].Mul(heading[column]).Times(times))
			}
		}
	}
	return pull, hessian
}

// blur returns the error of a heading as a binary exponent, given the radii within which the finite zeros are known.
func (c *Covariants) blur(radii []precise.Real) int {
	height := c.Z.H.Exponent()

	blur := max(0, c.Z.Z.Exponent()-height) + 8 - int(c.Z.H.Prec())
	for k, radius := range radii {
		if radius.Sign() > 0 {
			distance := max(height, c.Zeros[k].X.Sub(c.Z.Z).Exponent())
			blur = max(blur, radius.Exponent()+height-2*distance+4)
		}
	}
	return blur
}

// change returns the factor by which a step multiplies R.
func (c *Covariants) change(headings []vector, step vector) precise.Real {
	product, cosh := unity, step.dot(step).Plus(1).Sqrt()
	for k, z := range c.Zeros {
		for range z.Multiplicity {
			product = product.Mul(cosh.Sub(headings[k].dot(step)))
		}
	}
	return product
}
