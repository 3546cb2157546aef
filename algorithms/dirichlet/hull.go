package dirichlet

import (
	"context"
	"math"
	"slices"

	"horocycle/algorithms/exact"
)

// vector is the ratios |z|² : Re z : 1 of a point, or a difference of such.
type vector [3]exact.Number

func vectorOf(p exact.Point) vector {
	n, x, w := p.Ratios()
	return vector{n, x, w}
}

// dot is the form that the group keeps. For two points it is a multiple of the cosh of their distance.
func (v vector) dot(o vector) exact.Number {
	return minor(v[0], v[1], o[1], o[2]).Add(minor(v[2], v[1], o[1], o[0]))
}

func (v vector) cross(o vector) vector {
	return vector{minor(v[1], v[2], o[1], o[2]), minor(v[2], v[0], o[2], o[0]), minor(v[0], v[1], o[0], o[1])}
}

// minor returns ad − bc.
func minor(a, b, c, d exact.Number) exact.Number { return exact.Matrix{A: a, B: b, C: c, D: d}.Det() }

// site is a point of the orbit. A large polygon has a million, so each holds little.
type site struct {
	member  exact.Matrix // zero for a side of the box that bounds all
	dual    vector       // the bisector as a point (X/Z, Y/Z) of the plane dual to Klein's about the centre
	x, y    float64      // that point roughly
	inverse *site
	place   int // among the corners, if it is one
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
	sorted   []*site   // the same, from left to right
	vertices []*vertex // each before its corner
}

func newHull(center exact.Point) *hull {
	c, f := vectorOf(center), center.Field()
	zero, disc := f.Int(0), c.dot(c).Half()
	h := &hull{center: center, disc: disc, known: map[string]bool{f.Identity().Key(): true}}
	h.axes = [3]vector{{c[1].Add(c[1]), c[2], zero}, {disc.Sub(c[1].Mul(c[1])), c[1].Mul(c[2]).Neg(), c[2].Mul(c[2]).Neg()}, c}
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

// normalTo returns a member's image of the centre, less the centre. Its product with the points on the centre's side
// of their bisector is not negative.
func normalTo(center exact.Point, member exact.Matrix) vector {
	p, c := vectorOf(member.Apply(center)), vectorOf(center)
	return vector{p[0].Sub(c[0]), p[1].Sub(c[1]), p[2].Sub(c[2])}
}

func (h *hull) normal(s *site) vector { return normalTo(h.center, s.member) }

// measure finds where a site lies in the dual plane.
func (h *hull) measure(s *site) {
	if s.isReal() {
		normal := h.normal(s)
		s.dual = vector{normal.dot(h.axes[0]).Neg(), normal.dot(h.axes[1]).Neg(), normal.dot(h.axes[2])}
	}

	z := s.dual[2].Approx(64)
	s.x, s.y = s.dual[0].Approx(64).Quo(z).Float(), s.dual[1].Approx(64).Quo(z).Float()
}

// rounding bounds the relative error of a site's rough coordinates, and of a few operations on them.
const rounding = 0x1p-48

// sure returns the sign of a float if it is beyond the error that comes with terms of a size.
func sure(x, size float64) (sign int, ok bool) {
	return int(math.Copysign(1, x)), math.Abs(x) > rounding*size+1e-290
}

func compare(a, b *site) int {
	if sign, ok := sure(a.x-b.x, math.Abs(a.x)+math.Abs(b.x)); ok {
		return sign
	} else if sign := a.dual[0].Mul(b.dual[2]).Cmp(b.dual[0].Mul(a.dual[2])); sign != 0 {
		return sign
	}
	return a.dual[1].Mul(b.dual[2]).Cmp(b.dual[1].Mul(a.dual[2]))
}

func (h *hull) turnsLeft(a, b, c *site) bool {
	// A coordinate below this may have underflowed, and is then out by 2⁻¹⁰⁷⁵ however small it is.
	const leastNormal = 0x1p-1022

	width := math.Abs(a.x) + math.Abs(b.x) + math.Abs(c.x) + leastNormal
	size := width * (math.Abs(a.y) + math.Abs(b.y) + math.Abs(c.y) + leastNormal)
	if sign, ok := sure((b.x-a.x)*(c.y-a.y)-(b.y-a.y)*(c.x-a.x), size); ok {
		return sign > 0
	}

	// The corners so far are strictly convex, so three of them turn left just if they are in order.
	if h.has(a) && h.has(b) && h.has(c) {
		n := len(h.corners)
		return (b.place-a.place+n)%n < (c.place-a.place+n)%n
	}

	line := a.dual.cross(b.dual)
	return line[0].Mul(c.dual[0]).Add(line[1].Mul(c.dual[1])).Add(line[2].Mul(c.dual[2])).Sign() > 0
}

// rebuild takes in the sites that have been offered.
func (h *hull) rebuild(ctx context.Context) error {
	if err := inParallel(ctx, len(h.offered), func(k int) { h.measure(h.offered[k]) }); err != nil {
		return err
	}

	slices.SortFunc(h.offered, func(a, b *site) int {
		if ctx.Err() != nil {
			return 0 // which ends the sorting quickly
		}
		return compare(a, b)
	})
	if err := ctx.Err(); err != nil {
		return err
	}

	sites := merged(h.offered, h.sorted)
	corners, err := h.monotoneChain(ctx, sites)
	if err != nil {
		return err
	}

	// Corners that were neighbours keep their vertex.
	vertices := make([]*vertex, len(corners))
	for k, s := range corners {
		if h.has(s) && h.corner(s.place-1) == corners[(k+len(corners)-1)%len(corners)] {
			vertices[k] = h.vertices[s.place]
		}
	}

	for k, s := range corners {
		s.place = k
	}
	h.offered, h.corners, h.vertices = nil, corners, vertices
	h.sorted = slices.DeleteFunc(sites, func(s *site) bool { return !h.has(s) })

	return inParallel(ctx, len(corners), func(k int) {
		if vertices[k] == nil {
			vertices[k] = h.meet(h.corner(k-1), corners[k])
		}
	})
}

// merged returns the sites of two sorted lists, in order.
func merged(a, b []*site) []*site {
	all := make([]*site, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if compare(a[0], b[0]) > 0 {
			a, b = b, a
		}
		all, a = append(all, a[0]), a[1:]
	}
	return append(append(all, a...), b...)
}

// monotoneChain is Andrew's convex hull of sorted sites. A bisector that only touches a vertex is left out.
func (h *hull) monotoneChain(ctx context.Context, sites []*site) ([]*site, error) {
	var corners []*site
	for range 2 {
		floor := len(corners)
		for _, s := range sites {
			if err := ctx.Err(); err != nil {
				return nil, err
			}

			for n := len(corners); n >= floor+2 && !h.turnsLeft(corners[n-2], corners[n-1], s); n-- {
				corners = corners[:n-1]
			}
			corners = append(corners, s)
		}

		corners = corners[:len(corners)-1]
		slices.Reverse(sites)
	}
	return corners, nil
}

func (h *hull) corner(k int) *site   { return h.corners[(k+len(h.corners))%len(h.corners)] }
func (h *hull) vertex(k int) *vertex { return h.vertices[k%len(h.vertices)] }

func (h *hull) has(s *site) bool { return s.place < len(h.corners) && h.corners[s.place] == s }
