package dirichlet

import (
	"context"
	"math"
	"slices"
	"sort"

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

// site is a point of the orbit.
type site struct {
	member  exact.Matrix // zero for a side of the box that bounds all
	normal  vector       // the site less the centre; its product with the points that are kept is not negative
	dual    vector       // the bisector as a point (X/Z, Y/Z) of the plane dual to Klein's about the centre
	inverse *site
	place   int     // among the corners, if it is one
	x, y    float64 // that point roughly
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
	vertices []*vertex // each before its corner
	found    map[[2]*site]*vertex
}

func newHull(center exact.Point) *hull {
	c, f := vectorOf(center), center.Field()
	zero, disc := f.Int(0), c.dot(c).Half()
	h := &hull{center: center, disc: disc, known: map[string]bool{f.Identity().Key(): true}}
	h.axes = [3]vector{{c[1].Add(c[1]), c[2], zero}, {disc.Sub(c[1].Mul(c[1])), c[1].Mul(c[2]).Neg(), c[2].Mul(c[2]).Neg()}, c}
	for _, w := range []exact.Number{c[2], c[2].Neg()} {
		h.add(&site{dual: vector{w, zero, disc.Add(f.Int(1))}})
		h.add(&site{dual: vector{zero, w, f.Int(2)}})
	}
	return h
}

func (h *hull) add(s *site) {
	z := s.dual[2].Approx(64)
	s.x, s.y = s.dual[0].Approx(64).Quo(z).Float(), s.dual[1].Approx(64).Quo(z).Float()
	h.offered = append(h.offered, s)
}

// offer adds a member's site and its inverse's, unless they are known.
func (h *hull) offer(member exact.Matrix) {
	key := member.Key()
	if h.known[key] {
		return
	}
	s, back := h.siteOf(member), member.Adjugate()
	h.known[key], s.inverse = true, s
	if h.add(s); !back.EqualUpToSign(member) {
		s.inverse = h.siteOf(back)
		h.known[back.Key()], s.inverse.inverse = true, s
		h.add(s.inverse)
	}
}

// normalTo returns a member's image of the centre, less the centre.
func normalTo(center exact.Point, member exact.Matrix) vector {
	p, c := vectorOf(member.Apply(center)), vectorOf(center)
	return vector{p[0].Sub(c[0]), p[1].Sub(c[1]), p[2].Sub(c[2])}
}

func (h *hull) siteOf(member exact.Matrix) *site {
	normal := normalTo(h.center, member)
	return &site{member: member, normal: normal, dual: vector{normal.dot(h.axes[0]).Neg(), normal.dot(h.axes[1]).Neg(), normal.dot(h.axes[2])}}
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

func turnsLeft(a, b, c *site) bool {
	// A coordinate below this may have underflowed, and is then out by 2⁻¹⁰⁷⁵ however small it is.
	const leastNormal = 0x1p-1022

	width := math.Abs(a.x) + math.Abs(b.x) + math.Abs(c.x) + leastNormal
	size := width * (math.Abs(a.y) + math.Abs(b.y) + math.Abs(c.y) + leastNormal)
	if sign, ok := sure((b.x-a.x)*(c.y-a.y)-(b.y-a.y)*(c.x-a.x), size); ok {
		return sign > 0
	}
	line := a.dual.cross(b.dual)
	return line[0].Mul(c.dual[0]).Add(line[1].Mul(c.dual[1])).Add(line[2].Mul(c.dual[2])).Sign() > 0
}

// rebuild is Andrew's monotone chain. A bisector that only touches a vertex is left out.
func (h *hull) rebuild(ctx context.Context) error {
	sites := append(h.offered, h.corners...)
	slices.SortFunc(sites, compare)
	h.offered, h.corners, h.vertices = nil, nil, nil
	for range 2 {
		floor := len(h.corners)
		for _, s := range sites {
			for n := len(h.corners); n >= floor+2 && !turnsLeft(h.corners[n-2], h.corners[n-1], s); n-- {
				h.corners = h.corners[:n-1]
			}
			if h.corners = append(h.corners, s); ctx.Err() != nil {
				return ctx.Err()
			}
		}
		h.corners = h.corners[:len(h.corners)-1]
		slices.Reverse(sites)
	}
	found := make(map[[2]*site]*vertex, len(h.corners))
	for k, s := range h.corners {
		between := [2]*site{h.corner(k - 1), s}
		if s.place, found[between] = k, h.found[between]; found[between] == nil {
			found[between] = h.meet(between[0], s)
		}
		h.vertices = append(h.vertices, found[between])
	}
	h.found = found
	return nil
}

func (h *hull) corner(k int) *site   { return h.corners[(k+len(h.corners))%len(h.corners)] }
func (h *hull) vertex(k int) *vertex { return h.vertices[k%len(h.vertices)] }

func (h *hull) has(s *site) bool { return s.place < len(h.corners) && h.corners[s.place] == s }

// vertex is where two bisectors meet, which may be beyond the boundary.
type vertex struct {
	exact.Point
	inside  bool
	bearing bearing
	match   [2]*vertex // its images under the pairings of the sides after and before it, once they are vertices
}

// bearing is a direction from the centre.
type bearing struct {
	across, up exact.Number
	x, y       float64 // the same roughly, and scaled so that the greater is about 1
}

func newBearing(across, up exact.Number) bearing {
	x, y := across.Approx(64), up.Approx(64)
	size := max(x.Exponent(), y.Exponent())
	return bearing{across, up, x.Shift(-size).Float(), y.Shift(-size).Float()}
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

// side is positive if o lies to the left of b.
func (b bearing) side(o bearing) int {
	if sign, ok := sure(b.x*o.y-b.y*o.x, math.Abs(b.x*o.y)+math.Abs(b.y*o.x)); ok {
		return sign
	}
	return minor(b.across, b.up, o.across, o.up).Sign()
}

// cutter returns a site that is nearer to a point than the centre is, or nil. If
// any is, so is the one whose side lies in the point's direction.
func (h *hull) cutter(p vector) *site {
	first := h.vertices[0].bearing
	toward := newBearing(p.dot(h.axes[0]).Mul(h.disc).Neg(), p.dot(h.axes[1]).Neg())
	pastHalf := func(b bearing) bool {
		side := first.side(b)
		return side < 0 || side == 0 && first.across.Mul(b.across).Add(first.up.Mul(b.up)).Sign() < 0
	}
	far := pastHalf(toward)
	s := h.corner(sort.Search(len(h.vertices), func(k int) bool {
		if b := h.vertices[k].bearing; pastHalf(b) == far {
			return toward.side(b) > 0
		}
		return !far
	}) - 1)
	if s.isReal() && s.normal.dot(p).Sign() < 0 {
		return s
	}
	return nil
}
