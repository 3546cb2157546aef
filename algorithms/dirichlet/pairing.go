package dirichlet

import (
	"context"
	"math"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

// isPaired reports whether a side's pairing takes its first end (0) or its second (1) to its partner's other end.
func (h *hull) isPaired(k, end int) bool {
	s, v := h.corners[k], h.vertex(k+end)
	if !s.isReal() || !v.inside || !h.has(s.inverse) {
		return false
	}
	other := h.vertex(s.inverse.place + 1 - end)
	if v.match[end] != other && other.inside && s.inverse.member.Apply(v.Point).Equal(other.Point) {
		v.match[end], other.match[1-end] = other, v
	}
	return v.match[end] == other
}

// cut offers sites that cut off vertices, and reports whether it found any. Around
// a point, it asks near for a member that takes the centre somewhere near it.
func (h *hull) cut(ctx context.Context, near func(precise.Complex) exact.Matrix) bool {
	for k := 0; k < len(h.corners) && ctx.Err() == nil; k++ {
		s := h.corners[k]
		if !h.vertex(k).inside {
			h.closeGap(k, near)
		}
		for end := range 2 {
			if v := h.vertex(k + end); s.isReal() && v.inside && !h.isPaired(k, end) {
				if cutter := h.cutter(vectorOf(s.inverse.member.Apply(v.Point))); cutter != nil {
					h.offer(s.member.Mul(cutter.member))
				}
			}
		}
	}
	return len(h.offered) > 0
}

// closeGap looks for a site over the stretch of the real axis that lies open before a side.
func (h *hull) closeGap(k int, near func(precise.Complex) exact.Matrix) {
	const prec, tries = 128, 40
	if !h.corner(k-1).isReal() || !h.corner(k).isReal() {
		return
	}
	_, left := h.corner(k - 1).normal.ends(prec)
	right, _ := h.corner(k).normal.ends(prec)
	if left == nil || right == nil || right.Cmp(*left) <= 0 {
		return
	}
	gap := right.Sub(*left)
	for n := range tries {
		member := near(precise.Complex{Re: left.Add(gap.Times(0.4771)), Im: gap.Shift(-n - 1)}.WithPrec(uint(max(0, -gap.Exponent())+n) + 40))
		if h.siteOf(member).normal.dot(vectorOf(h.vertex(k).Point)).Sign() < 0 {
			h.offer(member)
			return
		}
	}
}

// ends returns the ends of the bisector with a normal, in the order that has the
// centre on the left; nil for ∞. They are the zeros of wt² − 2xt + n.
func (v vector) ends(prec uint) (from, to *precise.Real) {
	n, x, w := v[0].Approx(prec), v[1].Approx(prec), v[2].Approx(prec)
	far := x.Abs().Add(v.dot(v).Neg().Approx(prec).Shift(-1).Sqrt())
	if x.Sign() < 0 {
		far = far.Neg()
	}
	if from = new(n.Quo(far)); w.Sign() != 0 {
		to = new(far.Quo(w))
	}
	if x.Sign() < 0 {
		return to, from
	}
	return from, to
}

// sides returns the sides, if they all pair off.
func (h *hull) sides() ([]Side, bool) {
	sides := make([]Side, len(h.corners))
	for k, s := range h.corners {
		if !h.isPaired(k, 0) || !h.isPaired(k, 1) {
			return nil, false
		}
		sides[k] = Side{h.vertex(k).Point, s.member, s.inverse.place}
	}
	return sides, true
}

// area is Gauss and Bonnet's, from the angles between the sides' normals.
func (h *hull) area() float64 {
	area := -2 * math.Pi
	for k, s := range h.corners {
		before := h.corner(k - 1).normal
		cos := before.dot(s.normal)
		sin := before.dot(before).Mul(s.normal.dot(s.normal)).Sub(cos.Mul(cos)).Approx(64).Sqrt()
		area += math.Pi - precise.Complex{Re: cos.Approx(64), Im: sin}.Phase()
	}
	return area
}
