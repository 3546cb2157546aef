package dirichlet

import (
	"math"
	"sort"

	"horocycle/algorithms/exact"
)

// vertex is where two bisectors meet, which may be beyond the boundary.
type vertex struct {
	exact.Point
	inside  bool
	bearing bearing
}

// bearing is roughly a direction from the centre, scaled so that the greater part is about 1.
type bearing struct{ across, up float64 }

func newBearing(across, up exact.Number) bearing {
	if x, y := across.Float(), up.Float(); isModerate(x) && isModerate(y) {
		size := max(math.Abs(x), math.Abs(y))
		return bearing{x / size, y / size}
	}

	x, y := across.Approx(64), up.Approx(64)
	size := max(x.Exponent(), y.Exponent())
	return bearing{x.Shift(-size).Float(), y.Shift(-size).Float()}
}

func (h *hull) meet(a, b *site) *vertex {
	var v vector
	by := a.dual.cross(b.dual)
	for n := range v {
		v[n] = minor(by[2], by[0], h.axes[0][n], h.axes[2][n]).Sub(by[1].Mul(h.axes[1][n]))
	}

	p, inside := exact.FromRatios(v[0], v[1], v[2])
	return &vertex{Point: p, inside: inside, bearing: newBearing(by[0].Neg(), by[1].Neg())}
}

// direction returns exactly in which direction from the centre a vertex lies.
func (h *hull) direction(v *vertex) (across, up exact.Number) {
	p := vectorOf(v.Point)
	return p.dot(h.axes[0]).Mul(h.disc).Neg(), p.dot(h.axes[1]).Neg()
}

// turn is positive if b lies to the left of a, as seen from the centre, and 0 if all three are in line.
func (h *hull) turn(a, b *vertex) int {
	left, right := a.bearing.across*b.bearing.up, a.bearing.up*b.bearing.across
	if sign, ok := sure(left-right, math.Abs(left)+math.Abs(right)); ok {
		return sign
	}

	ax, ay := h.direction(a)
	bx, by := h.direction(b)
	return minor(ax, ay, bx, by).Sign()
}

// cutter returns a site that is nearer to a point than the centre is, or nil. If
// any is, so is the one whose side lies in the point's direction.
func (h *hull) cutter(p exact.Point) *site {
	first, target := h.vertices[0], &vertex{Point: p}
	target.bearing = newBearing(h.direction(target))

	pastHalf := func(v *vertex) bool {
		if turn := h.turn(first, v); turn != 0 {
			return turn < 0
		}
		return first.bearing.across*v.bearing.across+first.bearing.up*v.bearing.up < 0
	}

	far := pastHalf(target)
	s := h.corner(sort.Search(len(h.vertices), func(k int) bool {
		if v := h.vertices[k]; pastHalf(v) == far {
			return h.turn(target, v) > 0
		}
		return !far
	}) - 1)
	if s.isReal() && h.normal(s).dot(vectorOf(p)).Sign() < 0 {
		return s
	}
	return nil
}
