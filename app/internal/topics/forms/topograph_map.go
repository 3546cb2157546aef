package forms

import (
	"cmp"
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/topograph"
	"horocycle/app/internal/topics/internal/sketch"
)

// flatMap is a part of a topograph laid out on the page. An edge of a river or a shore is 1 long.
type flatMap struct {
	edges   []flatEdge
	regions []flatRegion
	lakes   [][]complex128 // their outlines, counterclockwise
	wells   []complex128
	periods []flatEdge // the first edge of each period of the river, and of the one after the last

	rows      int          // into which a river is cut; 0 if it is not
	joins     []flatEdge   // the stubs at which it goes on in another row
	openBanks []flatRegion // the regions by the river from which a straight line leads out between the trees
	tags      []flatTag
}

// flatEdge is an edge that is walked from one point to another.
type flatEdge struct {
	topograph.Edge
	from, to complex128

	isOutward bool // it leads away from the landmark, or from the part of it that is laid out
	isStub    bool // it only shows that a river or a shore goes on

	numberAt   float64 // the share of its length at which its arrow and number stand
	numberRoom float64 // the radius of the room for that: to the left if positive, and else to the right
}

func (e flatEdge) middle() complex128 { return (e.from + e.to) / 2 }

// seen returns a point in the coordinates in which the edge runs from 0 to 1.
func (e flatEdge) seen(z complex128) complex128 { return (z - e.from) / (e.to - e.from) }

func (e flatEdge) gapTo(z complex128) float64 {
	return cmplx.Abs(z - e.from - scaled(e.to-e.from, max(0, min(real(e.seen(z)), 1))))
}

// regionToward returns the region on the side of the edge on which a point lies.
func (e flatEdge) regionToward(z complex128) topograph.Vector {
	if imag(e.seen(z)) > 0 {
		return e.Left
	}
	return e.Right
}

// flatRegion is the circle in which a region's value is written.
type flatRegion struct {
	vector topograph.Vector
	at     complex128
	room   float64
}

// bounds returns the box that holds the edges and the values.
func (m *flatMap) bounds() sketch.Box {
	var box sketch.Box
	for _, e := range m.edges {
		box = box.With(e.from, e.to)
	}
	for _, r := range m.regions {
		box = box.With(r.at-scaled(1+1i, r.room), r.at+scaled(1+1i, r.room))
	}

	const tagWidth, tagHeight = 2.4, 0.7
	for _, tag := range m.tags {
		far := tag.at + scaled(unitAlong(tag.at-tag.region.at), tagHeight)
		box = box.With(far-tagWidth/2, far+tagWidth/2)
	}
	return box
}

func (m *flatMap) nearestEdge(z complex128) flatEdge {
	return slices.MinFunc(m.edges, func(a, b flatEdge) int { return cmp.Compare(a.gapTo(z), b.gapTo(z)) })
}

// placeOf returns the point at a share of the way between the middles of two edges that meet. If neither is laid
// out, that is the tip which leads to them, and beyond is their distance from it.
func (m *flatMap) placeOf(from, to topograph.Edge, part float64) (at complex128, beyond *big.Int, ok bool) {
	here, hasHere := m.find(from)
	next, hasNext := m.find(to)

	switch {
	case hasHere && hasNext:
		return between(here, next, part), nil, true
	case hasHere:
		return here.middle() + scaled(here.to-here.middle(), part), nil, true
	case hasNext:
		return next.to + scaled(next.middle()-next.to, part), nil, true
	}

	tip, ok := m.tipTowards(from)
	if !ok {
		return 0, nil, false
	}
	return tip.to, tip.Distance(from), true
}

// between returns the point at a share of the way from the middle of an edge to the middle of one that meets it.
func between(here, next flatEdge, part float64) complex128 {
	if part > 0.5 { // each edge has its own corner, since they may be in different rows
		here, next, part = next, here, 1-part
	}

	corner := here.to
	if !here.LeadsTo(next.Edge) {
		corner = here.from
	}
	return here.middle() + scaled(corner-here.middle(), 2*part)
}

func (m *flatMap) find(e topograph.Edge) (flatEdge, bool) {
	k := slices.IndexFunc(m.edges, func(laid flatEdge) bool { return laid.Same(e) })
	if k < 0 {
		return flatEdge{}, false
	}
	return m.edges[k], true
}

// tipTowards returns the last edge that is laid out on the way to one that is not.
func (m *flatMap) tipTowards(e topograph.Edge) (flatEdge, bool) {
	for _, laid := range slices.Backward(m.edges) { // in which an edge comes before those that it leads to
		if laid.isOutward && laid.LeadsTo(e) {
			return laid, true
		}
	}
	return flatEdge{}, false
}
