package dirichlet

import (
	"context"
	"math"
	"slices"

	"horocycle/algorithms/exact"
)

// site is a point of the orbit.
type site struct {
	inverse *site
	place   int  // among the corners, if it is one
	paired  bool // its side is known to be the image of its inverse's

	member exact.Matrix // zero for a side of the box that bounds all
	dual   vector       // the bisector as a point (X/Z, Y/Z) of the plane dual to Klein's about the centre
}

// unpair notes that a site's side has changed.
func (s *site) unpair() {
	s.paired = false
	if s.inverse != nil {
		s.inverse.paired = false
	}
}

// mark is a site with its dual point in floats. A list of marks is searched without reading the sites themselves,
// which lie all over the memory.
type mark struct {
	*site
	x, y float64
}

func (s *site) isReal() bool { return s.member.A.Field() != nil }

// hull is the sites whose bisectors bound the polygon so far.
type hull struct {
	center   exact.Point
	disc     exact.Number // half the centre's product with itself
	axes     [3]vector    // across, up, and the centre
	offered  []*site
	known    map[string]bool
	corners  []*site   // counter-clockwise
	sorted   []mark    // the same, from left to right
	vertices []*vertex // each before its corner
}

func newHull(center exact.Point) *hull {
	c, f := vectorOf(center), center.Field()
	zero, disc := f.Int(0), c.dot(c).Half()
	h := &hull{center: center, disc: disc, known: map[string]bool{f.Identity().Key(): true}}

	across := vector{c[1].Add(c[1]), c[2], zero}
	up := vector{disc.Sub(c[1].Mul(c[1])), c[1].Mul(c[2]).Neg(), c[2].Mul(c[2]).Neg()}
	h.axes = [3]vector{across, up, c}

	for _, w := range []exact.Number{c[2], c[2].Neg()} {
		h.offered = append(h.offered, &site{dual: vector{w, zero, disc.Add(f.Int(1))}})
		h.offered = append(h.offered, &site{dual: vector{zero, w, f.Int(2)}})
	}
	return h
}

// offer adds a member's site and its inverse's, unless they are known. They are measured when the hull is rebuilt.
func (h *hull) offer(member exact.Matrix) {
	key := member.Key()
	if h.known[key] {
		return
	}

	s := &site{member: member}
	s.inverse = s
	h.known[key] = true
	h.offered = append(h.offered, s)

	if back := member.Adjugate(); !back.EqualUpToSign(member) {
		s.inverse = &site{member: back, inverse: s}
		h.known[back.Key()] = true
		h.offered = append(h.offered, s.inverse)
	}
}

func (h *hull) normal(s *site) vector { return normalTo(h.center, s.member) }

// measure finds where a site lies in the dual plane.
func (h *hull) measure(s *site) mark {
	if s.isReal() {
		normal := h.normal(s)
		s.dual = vector{normal.dot(h.axes[0]).Neg(), normal.dot(h.axes[1]).Neg(), normal.dot(h.axes[2])}
	}

	return mark{s, roughQuotient(s.dual[0], s.dual[2]), roughQuotient(s.dual[1], s.dual[2])}
}

// roughQuotient returns x/y, rounded three times at most.
func roughQuotient(x, y exact.Number) float64 {
	if top, bottom := x.Float(), y.Float(); isModerate(top) && isModerate(bottom) {
		return top / bottom
	}
	return x.Approx(64).Quo(y.Approx(64)).Float()
}

// isModerate reports whether a float is far from overflowing and from underflowing.
func isModerate(x float64) bool { return 1e-150 < math.Abs(x) && math.Abs(x) < 1e150 }

// rounding bounds the relative error of a mark's coordinates, and of a few operations on them.
const rounding = 0x1p-48

// sure returns the sign of a float if it is beyond the error that comes with terms of a size.
func sure(x, size float64) (sign int, ok bool) {
	return int(math.Copysign(1, x)), math.Abs(x) > rounding*size+1e-290
}

func compare(a, b mark) int {
	if sign, ok := sure(a.x-b.x, math.Abs(a.x)+math.Abs(b.x)); ok {
		return sign
	}
	if sign := a.dual[0].Mul(b.dual[2]).Cmp(b.dual[0].Mul(a.dual[2])); sign != 0 {
		return sign
	}
	return a.dual[1].Mul(b.dual[2]).Cmp(b.dual[1].Mul(a.dual[2]))
}

func (h *hull) turnsLeft(a, b, c mark) bool {
	// A coordinate below this may have underflowed, and is then out by 2⁻¹⁰⁷⁵ however small it is.
	const leastNormal = 0x1p-1022

	width := math.Abs(a.x) + math.Abs(b.x) + math.Abs(c.x) + leastNormal
	size := width * (math.Abs(a.y) + math.Abs(b.y) + math.Abs(c.y) + leastNormal)
	if sign, ok := sure((b.x-a.x)*(c.y-a.y)-(b.y-a.y)*(c.x-a.x), size); ok {
		return sign > 0
	}

	// The corners so far are strictly convex, so three of them turn left just if they are in order.
	if h.has(a.site) && h.has(b.site) && h.has(c.site) {
		n := len(h.corners)
		return (b.place-a.place+n)%n < (c.place-a.place+n)%n
	}

	line := a.dual.cross(b.dual)
	return line[0].Mul(c.dual[0]).Add(line[1].Mul(c.dual[1])).Add(line[2].Mul(c.dual[2])).Sign() > 0
}

// rebuild takes in the sites that have been offered.
func (h *hull) rebuild(ctx context.Context) error {
	fresh := make([]mark, len(h.offered))
	if err := inParallel(ctx, len(fresh), func(k int) { fresh[k] = h.measure(h.offered[k]) }); err != nil {
		return err
	}
	h.offered = nil

	slices.SortFunc(fresh, func(a, b mark) int {
		if ctx.Err() != nil {
			return 0 // which ends the sorting quickly
		}
		return compare(a, b)
	})
	if err := ctx.Err(); err != nil {
		return err
	}

	marks := merged(fresh, h.sorted)
	corners, err := h.monotoneChain(ctx, marks)
	if err != nil {
		return err
	}

	h.setCorners(corners)
	h.sorted = slices.DeleteFunc(marks, func(m mark) bool {
		if h.has(m.site) {
			return false
		}
		m.unpair()
		return true
	})

	return inParallel(ctx, len(corners), func(k int) {
		if h.vertices[k] == nil {
			h.vertices[k] = h.meet(h.corner(k-1), h.corner(k))
		}
	})
}

// setCorners replaces the corners. Those that were neighbours keep their vertex, and the other vertices are left nil.
func (h *hull) setCorners(marks []mark) {
	corners, vertices := make([]*site, len(marks)), make([]*vertex, len(marks))

	before := marks[len(marks)-1].site
	for k, m := range marks {
		if h.has(m.site) && h.corner(m.place-1) == before {
			vertices[k] = h.vertices[m.place]
		} else {
			before.unpair()
			m.unpair()
		}

		m.place, corners[k] = k, m.site
		before = m.site
	}
	h.corners, h.vertices = corners, vertices
}

// merged returns the marks of two sorted lists, in order.
func merged(a, b []mark) []mark {
	all := make([]mark, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if compare(a[0], b[0]) > 0 {
			a, b = b, a
		}
		all, a = append(all, a[0]), a[1:]
	}
	return append(append(all, a...), b...)
}

// monotoneChain is Andrew's convex hull of sorted marks. A bisector that only touches a vertex is left out.
func (h *hull) monotoneChain(ctx context.Context, marks []mark) ([]mark, error) {
	corners := make([]mark, 0, len(marks)+1)
	for range 2 {
		floor := len(corners)
		for _, m := range marks {
			if err := ctx.Err(); err != nil {
				return nil, err
			}

			for n := len(corners); n >= floor+2 && !h.turnsLeft(corners[n-2], corners[n-1], m); n-- {
				corners = corners[:n-1]
			}
			corners = append(corners, m)
		}

		corners = corners[:len(corners)-1]
		slices.Reverse(marks)
	}
	return corners, nil
}

func (h *hull) corner(k int) *site   { return h.corners[(k+len(h.corners))%len(h.corners)] }
func (h *hull) vertex(k int) *vertex { return h.vertices[k%len(h.vertices)] }

func (h *hull) has(s *site) bool { return s.place < len(h.corners) && h.corners[s.place] == s }
