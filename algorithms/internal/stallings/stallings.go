// Package stallings folds graphs of cosets in the modular group, which is the free product of the groups that S and
// R generate (J. Stallings, Topology of finite graphs, 1983). Words are laid down as loops at a base vertex, and what
// results is the part of the cosets' graph that holds all the loops of the subgroup that they generate.
package stallings

import "iter"

// Edge is a kind of edge.
type Edge uint8

// The edges.
const (
	S Edge = iota // of order 2
	R             // of order 3
)

// Vertex is a coset. Its number lasts until the next [Graph.Close].
type Vertex int32

const missing Vertex = -1

// Graph is a graph of cosets, in which S has order 2 and R order 3 wherever they are defined.
type Graph struct{ nodes []node }

type node struct {
	edges [2]Vertex
	same  Vertex // one that it was merged into, or itself
}

// New returns the graph that is only its base.
func New() *Graph {
	g := new(Graph)
	g.add()
	return g
}

func (g *Graph) add() Vertex {
	v := Vertex(len(g.nodes))
	g.nodes = append(g.nodes, node{edges: [2]Vertex{missing, missing}, same: v})
	return v
}

func (g *Graph) find(v Vertex) Vertex {
	for g.nodes[v].same != v {
		g.nodes[v].same = g.nodes[g.nodes[v].same].same
		v = g.nodes[v].same
	}
	return v
}

// Base returns the coset that is the subgroup itself.
func (g *Graph) Base() Vertex { return g.find(0) }

// Vertices yields each vertex once.
func (g *Graph) Vertices() iter.Seq[Vertex] {
	return func(yield func(Vertex) bool) {
		for v := range Vertex(len(g.nodes)) {
			if g.nodes[v].same == v && !yield(v) {
				return
			}
		}
	}
}

// Has reports whether an edge leaves a vertex.
func (g *Graph) Has(from Vertex, e Edge) bool { return g.nodes[from].edges[e] != missing }

// Follow goes along edges. A missing one is made, with the rest of its cycle.
func (g *Graph) Follow(at Vertex, edges ...Edge) Vertex {
	for _, e := range edges {
		if !g.Has(at, e) {
			g.addCycle(at, e)
		}
		at = g.find(g.nodes[at].edges[e])
	}
	return at
}

func (g *Graph) addCycle(first Vertex, e Edge) {
	order := [...]int{S: 2, R: 3}[e]

	last := first
	for range order - 1 {
		next := g.add()
		g.nodes[last].edges[e] = next
		last = next
	}
	g.nodes[last].edges[e] = first
}

// Close makes a path from the base a loop. It merges the path's end with the base, and then whatever must follow.
func (g *Graph) Close(end Vertex) {
	pending := [][2]Vertex{{end, 0}}
	for len(pending) > 0 {
		pair := pending[len(pending)-1]
		pending = pending[:len(pending)-1]

		gone, kept := g.find(pair[0]), g.find(pair[1])
		if gone == kept {
			continue
		}

		g.nodes[gone].same = kept
		for e, to := range g.nodes[gone].edges {
			switch own := &g.nodes[kept].edges[e]; {
			case *own == missing:
				*own = to
			case to != missing:
				pending = append(pending, [2]Vertex{to, *own})
			}
		}
	}
}
