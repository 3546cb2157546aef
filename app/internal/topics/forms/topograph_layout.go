package forms

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/topograph"
)

// fork is how an edge branches: by one angle to either side, into edges of a share of its length.
type fork struct{ degrees, share float64 }

// treeShape is the forks of a tree from its trunk outward. They narrow, so that no branches cross.
type treeShape []fork

var (
	wellForks = treeShape{{54, 0.85}, {34, 0.72}, {26, 0.62}, {22, 0.52}, {20, 0.5}, {18, 0.5}}
	sideForks = treeShape{{36, 1}, {27, 0.72}, {22, 0.6}, {19, 0.52}, {17, 0.5}, {15, 0.5}}
)

func turnBy(degrees float64) complex128 { return cmplx.Rect(1, degrees*math.Pi/180) }

func scaled(z complex128, by float64) complex128 { return z * complex(by, 0) }

func unitAlong(z complex128) complex128 { return scaled(z, 1/cmplx.Abs(z)) }

// branch lays out all that lies ahead of an edge which ends at a point. The first fork's edges are a share of step.
func (m *flatMap) branch(e topograph.Edge, at, step complex128, shape treeShape) {
	if len(shape) == 0 {
		return
	}

	step = scaled(step, shape[0].share)
	turn := turnBy(shape[0].degrees)

	// The value stands in the fork, and further out where nothing more grows.
	out := 0.95
	if len(shape) == 1 {
		out = 1.2
	}
	ahead, _ := e.Ahead()
	m.regions = append(m.regions, flatRegion{ahead, at + scaled(step, out), out * cmplx.Abs(step) * imag(turn)})

	left, right := e.Branches()
	room := 0.28 * cmplx.Abs(step)
	for _, twig := range []flatEdge{
		{Edge: left, to: at + step*turn, numberRoom: room},
		{Edge: right, to: at + step/turn, numberRoom: -room},
	} {
		twig.from, twig.isOutward, twig.numberAt = at, true, 0.5
		m.edges = append(m.edges, twig)
		m.branch(twig.Edge, twig.to, twig.to-at, shape[1:])
	}
}

// layWell puts a well at the origin, with trees of a depth round it.
func layWell(land topograph.Topograph, depth int) *flatMap {
	const valueRoom, numberRoom = 0.36, 0.28

	m := &flatMap{}
	base := land.Base
	if land.Kind == topograph.DoubleWell {
		m.wells = []complex128{-0.6, 0.6}
		m.edges = []flatEdge{{Edge: base, from: -0.6, to: 0.6, numberAt: 0.5, numberRoom: numberRoom}}
		m.regions = []flatRegion{{base.Left, 0.7i, valueRoom}, {base.Right, -0.7i, valueRoom}}

		shape := wellForks[:min(depth, len(wellForks))]
		m.branch(base, 0.6, 1, shape)
		m.branch(base.Reversed(), -0.6, -1, shape)
		return m
	}

	m.wells = []complex128{0}
	left, right := base.Branches()
	for k, e := range []topograph.Edge{base.Reversed(), right, left} {
		step := -1i * turnBy(120*float64(k))
		m.edges = append(m.edges, flatEdge{Edge: e, to: step, isOutward: true, numberAt: 0.6, numberRoom: numberRoom})
		m.regions = append(m.regions, flatRegion{e.Left, scaled(step*turnBy(60), 0.72), valueRoom})
		m.branch(e, step, step, wellForks[:depth-1])
	}
	return m
}

// grove is the measures of the trees along a river or a shore.
type grove struct {
	shape  treeShape
	lift   float64 // stretches what stands on the banks, so that it keeps its size on the page when there is much
	twig   float64 // the length of the edges of the first fork
	tiered float64 // how much taller every second tree is, so that the crowns can be wider; 0 if none is
}

// newGrove measures trees of a depth for a page that is some edges wide.
func newGrove(depth, across int, inTiers bool) grove {
	g := grove{shape: sideForks[:depth-1], lift: max(0.7, min(float64(across)/13, 1.8))}
	if depth == 1 {
		return g
	}

	// Any edge will do to measure a crown.
	zero := new(big.Int)
	origin := topograph.Vector{X: zero, Y: zero}
	var crown flatMap
	crown.branch(topograph.Edge{Left: origin, Right: origin, A: zero, B: zero, C: zero}, 0, 1i, g.shape)
	corner := crown.bounds().High

	g.twig = 0.46 / real(corner)
	if inTiers {
		g.twig = 0.86 / real(corner)
		g.tiered = g.twig*imag(corner) + 0.1
	}
	return g
}

// plant lays out a tree that grows from a point in a direction, with a trunk that is longer by some extra.
func (m *flatMap) plant(g grove, trunk topograph.Edge, at, direction complex128, extra float64) {
	height := 1.55*g.lift + extra
	top := at + scaled(direction, height)

	room := 0.32
	if len(g.shape) == 0 { // no crown is in the number's way
		room = 0.48
	}

	m.edges = append(m.edges, flatEdge{
		Edge: trunk, from: at, to: top, isOutward: true,
		numberAt: 1 - 0.38*g.lift/height, numberRoom: -room,
	})
	m.branch(trunk, top, scaled(direction, g.twig), g.shape)
}

// bank writes the value of a region that lies in a direction from the middle of a stretch of some width.
func (m *flatMap) bank(g grove, v topograph.Vector, middle, direction complex128, width float64) {
	room := min(0.5*g.lift, 0.45*width)
	m.regions = append(m.regions, flatRegion{v, middle + scaled(direction, 0.7*g.lift), room})
}

// waterline lays out an edge of a river or a shore, with its number to the left (1) or the right (−1).
func (m *flatMap) waterline(e topograph.Edge, from, to complex128, side float64) {
	m.edges = append(m.edges, flatEdge{Edge: e, from: from, to: to, numberAt: 0.5, numberRoom: side / 2})
}

// stub shows that a river or a shore goes on by an edge in a direction, and returns where that ends.
func (m *flatMap) stub(e topograph.Edge, from, direction complex128) complex128 {
	to := from + scaled(direction, 0.75)
	m.edges = append(m.edges, flatEdge{Edge: e, from: from, to: to, isOutward: true, isStub: true})
	return to
}

// shore lays out a shore from its first edge on, with each edge at a heading in degrees, and a stub at the last.
// The first edge's bank is left to the caller. It returns the corners that follow the starting point.
func (m *flatMap) shore(g grove, e topograph.Edge, at complex128, lakeOnLeft bool, headings ...float64) []complex128 {
	side := 1.0 // on which the land lies
	if lakeOnLeft {
		side = -1
	}
	inland := complex(0, side)

	var corners []complex128
	for k, heading := range headings[:len(headings)-1] {
		step := turnBy(heading)
		m.waterline(e, at, at+step, -side)

		dry := e.Left
		trunk, next := e.Branches()
		if lakeOnLeft {
			dry, trunk, next = e.Right, next, trunk
		}
		if k > 0 {
			m.bank(g, dry, at+step/2, step*inland, 1)
		}

		e, at = next, at+step
		corners = append(corners, at)
		m.plant(g, trunk, at, unitAlong(step+turnBy(headings[k+1]))*inland, 0)
	}
	return append(corners, m.stub(e, at, turnBy(headings[len(headings)-1])))
}

// flood fills a convex outline with a lake, whose value stands at a point.
func (m *flatMap) flood(v topograph.Vector, at complex128, outline []complex128) {
	if imag((outline[1]-at)/(outline[0]-at)) < 0 {
		slices.Reverse(outline)
	}

	m.lakes = append(m.lakes, outline)
	m.regions = append(m.regions, flatRegion{v, at, 0.5})
}

func backward(points []complex128) []complex128 {
	slices.Reverse(points)
	return points
}

// layLake lays a lake beneath a straight shore.
func layLake(land topograph.Topograph, depth int) *flatMap {
	const deep = -1.4i

	m := &flatMap{}
	g := newGrove(depth, 0, false)
	base := land.Base

	m.waterline(base, -0.5, 0.5, -1)
	m.bank(g, base.Left, 0, 1i, 1)

	trunk, east := base.Branches()
	m.plant(g, trunk, 0.5, 1i, 0)
	m.bank(g, east.Left, 1, 1i, 1)
	right := m.shore(g, east, 0.5, false, 0, 0, 0)[2]

	west, trunk := base.Reversed().Branches()
	m.plant(g, trunk, -0.5, 1i, 0)
	m.bank(g, west.Right, -1, 1i, 1)
	left := m.shore(g, west, -0.5, true, 180, 180, 180)[2]

	m.flood(base.Right, deep/2, []complex128{left, left + deep, right + deep, right})
	return m
}

// layWeir stands a weir upright between its lakes, with the positive values above.
func layWeir(land topograph.Topograph, depth int) *flatMap {
	const top = 0.5i

	m := &flatMap{}
	g := newGrove(depth, 8, false)
	up := land.Base
	if up.B.Sign() < 0 {
		up = up.Reversed()
	}
	m.waterline(up, -top, top, -1)

	// Seen from the weir, either end forks in the same way.
	var onLeft, onRight [2][]complex128
	for k, e := range []topograph.Edge{up, up.Reversed()} {
		half := 180 * float64(k)
		at := top * turnBy(half)
		left, right := e.Branches()

		m.bank(g, left.Right, at, unitAlong(at), 1)
		onLeft[k] = append([]complex128{at}, m.shore(g, left, at, true, half+162, half+176, half+180, half+180)...)
		onRight[k] = append([]complex128{at}, m.shore(g, right, at, false, half+18, half+4, half, half)...)
	}

	m.flood(up.Left, -1.8, slices.Concat(onLeft[0], backward(onRight[1])))
	m.flood(up.Right, 1.8, slices.Concat(onRight[0], backward(onLeft[1])))
	return m
}

// mouth lays out the lake at which an edge of the river ends, at a point and with a heading in degrees.
func (m *flatMap) mouth(g grove, e topograph.Edge, at complex128, heading float64) {
	left, right := e.Branches()
	one := m.shore(g, left, at, false, heading+48, heading+16, heading, heading)
	other := m.shore(g, right, at, true, heading-48, heading-16, heading, heading)

	m.flood(left.Right, at+scaled(turnBy(heading), 1.8), slices.Concat([]complex128{at}, one, backward(other)))
}
