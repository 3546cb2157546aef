package tiling

import (
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/geometry/plane"
)

// Edge is an edge of the tiles: the geodesic between two points, under the matrix of one of a net's sides.
type Edge struct {
	Side     int // its index in the net
	From, To complex128

	rays [2]ray // along which it leaves its ends; noRay at a cusp
}

var noRay = ray{polygon: -1}

func (e Edge) reversed() Edge { return Edge{e.Side, e.To, e.From, [2]ray{e.rays[1], e.rays[0]}} }

// Lines returns the edges of the net's tiles, each once. Those that go straight on from one another make one line,
// in their order.
func (n Net) Lines(g hecke.Group) [][]Edge {
	edges, leaving := n.edges(g)
	used := make([]bool, len(edges))

	// onward returns the edges that go straight on from the end of one.
	onward := func(e Edge) (line []Edge) {
		for e.rays[1] != noRay {
			opposite := ray{e.rays[1].polygon, (e.rays[1].direction + g.Q()) % (2 * g.Q())}
			k, ok := leaving[opposite]
			if !ok {
				break
			}

			e, used[k] = edges[k], true
			if e.rays[0] != opposite {
				e = e.reversed()
			}
			line = append(line, e)
		}
		return line
	}

	var lines [][]Edge
	for k, e := range edges {
		if used[k] {
			continue
		}

		var line []Edge
		for _, back := range slices.Backward(onward(e.reversed())) {
			line = append(line, back.reversed())
		}
		lines = append(lines, slices.Concat(line, []Edge{e}, onward(e)))
	}
	return lines
}

// edges returns the edges of the tiles, and the index of the one that leaves along each ray. The two tiles along a
// side share an arc from ρ to −1/ρ, and each has an edge from both of those points to its cusp.
func (n Net) edges(g hecke.Group) (edges []Edge, leaving map[ray]int) {
	leaving = map[ray]int{}
	add := func(e Edge) {
		if _, known := leaving[e.rays[0]]; !known {
			leaving[e.rays[0]], leaving[e.rays[1]] = len(edges), len(edges)
			edges = append(edges, e)
		}
	}
	turned := func(r ray, by int) [2]ray { return [2]ray{{r.polygon, (r.direction + by) % (2 * g.Q())}, noRay} }

	near, far := g.Rho(), -1/g.Rho()
	for k, side := range n.Sides {
		add(Edge{k, near, far, [2]ray{side.before, side.beyond}})
		add(Edge{k, near, plane.Infinity(), turned(side.before, -1)})
		add(Edge{k, near, 0, turned(side.before, 1)})
		add(Edge{k, far, plane.Infinity(), turned(side.beyond, 1)})
		add(Edge{k, far, 0, turned(side.beyond, -1)})
	}
	return edges, leaving
}
