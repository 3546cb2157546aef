package binform

import (
	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/precise"
)

const (
	// knownBits is how well each coordinate of a covariant is known, beside its own size.
	knownBits = 64

	// guardBits covers sums over the zeros, and lets a coordinate be somewhat less than the height at no cost.
	guardBits = 12
)

// accuracy is how well a form's covariants must be found, for each coordinate to be known.
type accuracy struct {
	bits, limit    int // beside the height
	zeroRe, zeroIm bool
}

// newAccuracy returns a first goal. Its limit grows with the form, since long coefficients can make small coordinates,
// but only as far as all the zeros can be found in about a second.
func newAccuracy(f Form) accuracy {
	const spareBits, allZerosBits = 160, 1 << 15

	limit := spareBits + min(2*f.Size().BitLen(), allZerosBits/f.Degree())
	a := accuracy{bits: knownBits + guardBits, limit: limit}
	a.zeroRe = f.turnsIntoItself() || f.mirrorsIntoItself(true)
	a.zeroIm = f.turnsIntoItself() || f.mirrorsIntoItself(false)
	return a
}

// turnsIntoItself reports whether the form is a monomial times one in Xᵏ and Zᵏ, for some k > 1. A rotation about 0
// then keeps its zeros, and so its covariants lie over 0.
func (f Form) turnsIntoItself() bool {
	period := 0
	for k, a := range trimmed(f.Coefficients) {
		if !a.IsZero() {
			period = arith.GCD(period, k)
		}
	}
	return period > 1
}

// mirrorsIntoItself reports whether the reflection in the real axis, or in the imaginary one, keeps the form's zeros.
// Its covariants then lie over that axis.
func (f Form) mirrorsIntoItself(imaginary bool) bool {
	r, p := f.Ring, trimmed(f.Coefficients)
	for k, a := range p {
		a = r.Mul(a, r.Conj(p[0]))

		image := r.Conj(a)
		if imaginary && k%2 == 1 {
			image = image.Neg()
		}
		if !image.Equal(a) {
			return false
		}
	}
	return true
}

// isMet reports whether the covariants, which were found to the goal, are known well enough. If so, it clears the
// coordinates that are only rounding. If not, it raises the goal.
//
// The other height is that of z near the domain. To be reduced, z must be known far more closely than that.
func (a *accuracy) isMet(c *Covariants, otherHeight precise.Real) bool {
	needed := knownBits + max(otherHeight.Exponent(), -otherHeight.Exponent())

	points := []*bianchi.Point{&c.Z}
	if c.Z0 != nil {
		points = append(points, c.Z0)
	}

	for _, p := range points {
		for _, part := range []struct {
			x      *precise.Real
			isZero bool
		}{{&p.Z.Re, a.zeroRe}, {&p.Z.Im, a.zeroIm}} {
			noise := p.H.Shift(guardBits - a.bits)

			switch {
			case part.isZero:
				*part.x = precise.FromFloat(0, p.H.Prec())
			case part.x.Abs().Cmp(noise) > 0:
				needed = max(needed, knownBits+p.H.Exponent()-part.x.Exponent()+1)
			case a.bits < a.limit:
				needed = max(needed, a.limit)
			default:
				*part.x = precise.FromFloat(0, p.H.Prec())
				if noise.Cmp(c.Doubt) > 0 {
					c.Doubt = noise.Shift(1)
				}
			}
		}
	}

	if needed <= a.bits {
		return true
	}
	a.bits = needed + guardBits
	return false
}
