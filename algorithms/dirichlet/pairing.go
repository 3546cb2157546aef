package dirichlet

import (
	"context"
	"math"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

// mate returns the vertex that a side's pairing should take its first end (0) or its second (1) to, or nil.
func (h *hull) mate(k, end int) *vertex {
	s := h.corners[k]
	if !s.isReal() || !h.vertex(k+end).inside || !h.has(s.inverse) {
		return nil
	}
	return h.vertex(s.inverse.place + 1 - end)
}

// isPaired reports whether a side's pairing takes one of its ends to its partner's other end. It keeps what it has
// found in a place that is this end's alone.
func (h *hull) isPaired(k, end int) bool {
	v, other := h.vertex(k+end), h.mate(k, end)
	if other == nil {
		return false
	}

	if v.match[end] != other && other.inside && h.corners[k].inverse.member.Apply(v.Point).Equal(other.Point) {
		v.match[end] = other
	}
	return v.match[end] == other
}

// cut offers sites that cut off vertices, and reports whether it found any. Around
// a point, it asks near for a member that takes the centre somewhere near it.
func (h *hull) cut(ctx context.Context, near func(precise.Complex) exact.Matrix) bool {
	const round = 1 << 12 // sides at a time, since most of what they find is found twice

	for first := 0; first < len(h.corners); first += round {
		found := make([][]exact.Matrix, min(round, len(h.corners)-first))
		if inParallel(ctx, len(found), func(k int) { found[k] = h.cutters(first+k, near) }) != nil {
			return false
		}

		for _, member := range slices.Concat(found...) {
			h.offer(member)
		}
	}
	return len(h.offered) > 0
}

// cutters returns members whose sites cut off the ends of a side.
func (h *hull) cutters(k int, near func(precise.Complex) exact.Matrix) (members []exact.Matrix) {
	if !h.vertex(k).inside {
		if member, ok := h.closeGap(k, near); ok {
			members = append(members, member)
		}
	}

	s := h.corners[k]
	for end := range 2 {
		if v := h.vertex(k + end); s.isReal() && v.inside && !h.isPaired(k, end) {
			if cutter := h.cutter(s.inverse.member.Apply(v.Point)); cutter != nil {
				members = append(members, s.member.Mul(cutter.member))
			}
		}
	}
	return members
}

// closeGap looks for a site over the stretch of the real axis that lies open before a side.
func (h *hull) closeGap(k int, near func(precise.Complex) exact.Matrix) (_ exact.Matrix, found bool) {
	const prec, tries = 128, 40
	if !h.corner(k-1).isReal() || !h.corner(k).isReal() {
		return exact.Matrix{}, false
	}
	_, left := h.normal(h.corner(k - 1)).ends(prec)
	right, _ := h.normal(h.corner(k)).ends(prec)
	if left == nil || right == nil || right.Cmp(*left) <= 0 {
		return exact.Matrix{}, false
	}
	gap := right.Sub(*left)
	for n := range tries {
		member := near(precise.Complex{Re: left.Add(gap.Times(0.4771)), Im: gap.Shift(-n - 1)}.WithPrec(uint(max(0, -gap.Exponent())+n) + 40))
		if normalTo(h.center, member).dot(vectorOf(h.vertex(k).Point)).Sign() < 0 {
			return member, true
		}
	}
	return exact.Matrix{}, false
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
func (h *hull) area(ctx context.Context) (float64, error) {
	angles := make([]float64, len(h.corners))
	err := inParallel(ctx, len(angles), func(k int) {
		before, after := h.normal(h.corner(k-1)), h.normal(h.corner(k))
		cos := before.dot(after)
		sin := minor(before.dot(before), cos, cos, after.dot(after)).Approx(64).Sqrt()
		angles[k] = precise.Complex{Re: cos.Approx(64), Im: sin}.Phase()
	})

	area := -2 * math.Pi
	for _, angle := range angles {
		area += math.Pi - angle
	}
	return area, err
}
