// Package bianchi computes with SL₂ over Z and over the nine imaginary quadratic
// principal ideal domains, and with its action on upper half-space (Kalker §6).
package bianchi

import (
	"math"
	"math/big"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
)

// Ring is Z[w], given by its discriminant D: w is √D/2 or (1+√D)/2.
type Ring int

// Integers is Z, which has no w.
const Integers Ring = 0

// Rings lists the ten rings.
func Rings() []Ring { return []Ring{Integers, -3, -4, -7, -8, -11, -19, -43, -67, -163} }

// IsEuclidean reports whether translations and one inversion generate the group.
func (r Ring) IsEuclidean() bool {
	r.mustBeDiscriminant()
	return r >= -11
}

// Trace returns w + w̄.
func (r Ring) Trace() int64 {
	r.mustBeDiscriminant()
	return int64(-r) % 2
}

// normOfW returns w·w̄.
func (r Ring) normOfW() int64 { return (r.Trace() - int64(r)) / 4 }

// W returns w in floats.
func (r Ring) W() complex128 { return complex(float64(r.Trace())/2, math.Sqrt(float64(-r))/2) }

// Element is A + Bw. It is never changed. A nil coordinate is 0.
type Element struct{ A, B *big.Int }

// Int returns a + bw.
func Int(a, b int64) Element { return Element{big.NewInt(a), big.NewInt(b)} }

// IsZero reports whether x is 0.
func (x Element) IsZero() bool {
	x = x.filled()
	return x.A.Sign() == 0 && x.B.Sign() == 0
}

// Equal reports whether x = y.
func (x Element) Equal(y Element) bool {
	x, y = x.filled(), y.filled()
	return x.A.Cmp(y.A) == 0 && x.B.Cmp(y.B) == 0
}

// Add returns x + y.
func (x Element) Add(y Element) Element {
	x, y = x.filled(), y.filled()

	return Element{new(big.Int).Add(x.A, y.A), new(big.Int).Add(x.B, y.B)}
}

// Neg returns −x.
func (x Element) Neg() Element {
	x = x.filled()
	return Element{new(big.Int).Neg(x.A), new(big.Int).Neg(x.B)}
}

// Times returns n·x.
func (x Element) Times(n *big.Int) Element {
	if n == nil {
		panic("bianchi: the integer is nil")
	}
	x = x.filled()

	return Element{new(big.Int).Mul(x.A, n), new(big.Int).Mul(x.B, n)}
}

// bitLen returns the length of the longer coordinate.
func (x Element) bitLen() int {
	x = x.filled()
	return max(x.A.BitLen(), x.B.BitLen())
}

// Mul returns x·y.
func (r Ring) Mul(x, y Element) Element {
	x, y = r.mustHold(x), r.mustHold(y)

	if y.B.Sign() == 0 {
		return x.Times(y.A)
	}

	z, top := x.Times(y.A), x.Times(y.B) // x·y = z + top·w, and w² = trace·w − norm
	z.B.Add(z.B, top.A)
	if r.Trace() == 1 {
		z.B.Add(z.B, top.B)
	}
	z.A.Sub(z.A, top.B.Mul(top.B, big.NewInt(r.normOfW())))
	return z
}

// Conj returns the complex conjugate.
func (r Ring) Conj(x Element) Element {
	x = r.mustHold(x)

	a := new(big.Int).Mul(x.B, big.NewInt(r.Trace()))
	return Element{a.Add(a, x.A), new(big.Int).Neg(x.B)}
}

// Norm returns |x|².
func (r Ring) Norm(x Element) *big.Int { return r.Mul(x, r.Conj(x)).A }

// Approx returns x with each part to prec bits.
func (r Ring) Approx(x Element, prec uint) precise.Complex {
	x = r.mustHold(x)

	if x.B.Sign() == 0 {
		return precise.Complex{Re: precise.FromInt(x.A, prec)}
	}
	return precise.Complex{
		Re: precise.FromInt(r.twiceReal(x), prec).Shift(-1),
		Im: precise.FromInt(x.B, prec).Mul(r.height(prec)),
	}
}

// height returns Im w.
func (r Ring) height(prec uint) precise.Real { return precise.FromFloat(float64(-r)/4, prec).Sqrt() }

// Nearest returns an element nearest to z, as far as the precision of z tells. Of two side by side it takes the right.
func (r Ring) Nearest(z precise.Complex) Element {
	if r == Integers {
		return Element{z.Re.Round(), new(big.Int)}
	}

	var best Element
	var least precise.Real
	row := z.Im.Quo(r.height(z.Prec())).Floor()
	for k := range int64(2) {
		x := Element{new(big.Int), new(big.Int).Add(row, big.NewInt(k))}
		gap := z.Sub(r.Approx(x, z.Prec()))
		x.A = gap.Re.Round()
		gap.Re = gap.Re.Sub(precise.FromInt(x.A, z.Prec()))

		if k == 0 || gap.Norm().Cmp(least) <= 0 {
			best, least = x, gap.Norm()
		}
	}
	return best
}

// Small is an element whose coordinates are machine words.
type Small [2]int64

// Element returns x itself.
func (x Small) Element() Element { return Int(x[0], x[1]) }

// Float returns x in floats.
func (r Ring) Float(x Small) complex128 {
	return complex(float64(x[0]), 0) + complex(float64(x[1]), 0)*r.W()
}

// rounding bounds the error of a place or a distance in [Ring.Within], relative to the lengths that make it. Each takes
// under a dozen operations that are out by 2⁻⁵³, on coordinates of at most 1.2 times those lengths.
const rounding = 0x1p-49

// Within visits each element of a closed disk once, until visit returns false. The disk is widened to cover rounding,
// so an element just outside it may be visited too. If worth is not nil, the elements are taken box by box, and a box
// is passed over if worth refuses a disk that holds it.
func (r Ring) Within(
	center complex128, radius float64, worth func(center complex128, radius float64) bool, visit func(Small) bool,
) bool {
	if visit == nil {
		panic("bianchi: the function to visit with is nil")
	}

	w := r.W()
	radius += rounding * (taxicab(center) + radius)

	var split func(low, high Small) bool
	split = func(low, high Small) bool {
		across, up := float64(high[0]-low[0]), float64(high[1]-low[1])
		if across < 0 || up < 0 {
			return true
		}

		// Re w ≥ 0, so this is half of the longer diagonal.
		half := complex((across+up*real(w))/2, up*imag(w)/2)
		middle := r.Float(low) + half
		reach := math.Sqrt(plane.Norm(half))
		reach += rounding * (taxicab(middle) + reach)

		if plane.Norm(middle-center) > (radius+reach)*(radius+reach) || worth != nil && !worth(middle, reach) {
			return true
		}
		if low == high {
			return visit(low)
		}

		axis := 0
		if up*imag(w) > across {
			axis = 1
		}

		first, second := high, low
		first[axis] = low[axis] + (high[axis]-low[axis])/2
		second[axis] = first[axis] + 1
		return split(low, first) && split(second, high)
	}
	return split(r.boxAbout(center, radius))
}

// taxicab returns |Re z| + |Im z|, a quick bound on |z|.
func taxicab(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

// boxAbout returns the least and the greatest coordinates of the elements in a disk, or ones beyond them.
func (r Ring) boxAbout(center complex128, radius float64) (low, high Small) {
	w := r.W()
	if r != Integers {
		low[1] = int64(math.Ceil((imag(center) - radius) / imag(w)))
		high[1] = int64(math.Floor((imag(center) + radius) / imag(w)))
	}

	low[0] = int64(math.Floor(real(center) - radius - real(w)*float64(high[1])))
	high[0] = int64(math.Ceil(real(center) + radius - real(w)*float64(low[1])))
	return low, high
}
