package cutting

import (
	"context"
	"math/big"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// End is a point of the boundary. The zero value is ∞.
type End struct {
	Exact  contfrac.Value    // a rational or quadratic number
	Bounds contfrac.Encloser // any other, if Exact is nil
}

func (x End) isInfinite() bool { return x.Exact == nil && x.Bounds == nil }

// isExactly reports whether two ends are known to be equal.
func (x End) isExactly(y End) bool {
	if x.Exact == nil || y.Exact == nil {
		return false
	}

	difference, sameField := x.Exact.Surd().Add(y.Exact.Surd().Neg())
	return sameField && difference.Sign() == 0
}

func (x End) sign(ctx context.Context) (sign int, known bool, err error) {
	if x.Exact != nil {
		return x.Exact.Approx(64).Sign(), true, nil
	}

	known, err = x.Bounds.Enclose(ctx, 64, func(lo, hi precise.Real) (bool, error) {
		sign = lo.Sign()
		return sign == hi.Sign(), nil
	})
	return sign, known, err
}

// interval is the numbers from lo to hi, with both ends.
type interval struct{ lo, hi *big.Rat }

func (i interval) isPoint() bool { return i.lo.Cmp(i.hi) == 0 }

func (i interval) holds(v Vertex) bool {
	if v.Q.Sign() == 0 {
		return false
	}

	r := new(big.Rat).SetFrac(v.P, v.Q)
	return i.lo.Cmp(r) <= 0 && r.Cmp(i.hi) <= 0
}

// enclose returns bounds on a finite end, which are equal for a rational one.
func (x End) enclose(ctx context.Context, prec uint) (bounds interval, found bool, err error) {
	if x.Exact == nil {
		found, err = x.Bounds.Enclose(ctx, prec, func(lo, hi precise.Real) (bool, error) {
			bounds = interval{lo.Rat(), hi.Rat()}
			return true, nil
		})
		return bounds, found, err
	}

	if n, inField := x.Exact.Surd().Number(); inField {
		r, _ := n.Rat()
		return interval{r, r}, true, nil
	}

	const guardBits = 16
	near := x.Exact.Approx(prec + guardBits)
	middle, radius := near.Rat(), near.Abs().Shift(-int(prec)).Rat()
	return interval{new(big.Rat).Sub(middle, radius), new(big.Rat).Add(middle, radius)}, true, nil
}

// digits expands M⁻¹x, where M has two vertices as its columns.
func (x End) digits(ctx context.Context, pivot, other Vertex, effort Effort) (contfrac.Expansion, error) {
	g := hecke.Modular()
	if x.Exact == nil && x.Bounds != nil {
		return contfrac.CertainDigits(ctx, g, contfrac.Regular, moved{x.Bounds, pivot, other}, effort.Certain)
	}

	// M⁻¹x is (other.Q·x − other.P)/(pivot.P − pivot.Q·x).
	number := g.BigInt
	value := contfrac.Ratio(number(other.Q), number(pivot.Q).Neg())
	if !x.isInfinite() {
		s := x.Exact.Surd()
		top, _ := s.Scale(number(other.Q)).Add(number(other.P).Neg().Surd())
		bottom, _ := s.Scale(number(pivot.Q).Neg()).Add(number(pivot.P).Surd())
		quotient, _ := top.Mul(bottom.Inverse())
		value = contfrac.FromSurd(quotient)
	}
	return contfrac.Expand(ctx, g, contfrac.Regular, value, effort.Exact)
}

// moved is M⁻¹x for a number that is known by its bounds.
type moved struct {
	x            contfrac.Encloser
	pivot, other Vertex
}

// Enclose implements [contfrac.Encloser]. Away from its pole the map is monotone, so the bounds' images are bounds.
func (m moved) Enclose(ctx context.Context, prec uint, accept func(lo, hi precise.Real) (bool, error)) (bool, error) {
	return m.x.Enclose(ctx, prec, func(lo, hi precise.Real) (bool, error) {
		bounds := interval{lo.Rat(), hi.Rat()}
		if bounds.holds(m.pivot) {
			return false, nil
		}

		low, high := m.image(bounds.lo), m.image(bounds.hi)
		if low.Cmp(high) > 0 {
			low, high = high, low
		}

		bits := max(prec, lo.Prec(), hi.Prec()) + 64
		rounded := func(r *big.Rat, mode big.RoundingMode) precise.Real {
			return precise.FromBig(new(big.Float).SetPrec(bits).SetMode(mode).SetRat(r))
		}
		return accept(rounded(low, big.ToNegativeInf), rounded(high, big.ToPositiveInf))
	})
}

func (m moved) image(r *big.Rat) *big.Rat {
	v := Vertex{r.Num(), r.Denom()}
	return new(big.Rat).SetFrac(v.Cross(m.other), m.pivot.Cross(v))
}
