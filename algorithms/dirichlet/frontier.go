package dirichlet

import (
	"container/heap"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
	"horocycle/geometry/plane"
)

// tile is a neighbour of a visited one, not yet multiplied out.
type tile struct {
	parent   *exact.Matrix // nil for the centre's own
	side     subgroup.Side
	coset    int
	rough    roughMatrix
	distance float64
}

type roughMatrix struct{ a, b, c, d float64 }

func (t tile) matrix(g hecke.Group) *exact.Matrix {
	if t.parent == nil {
		return new(g.Identity())
	}
	return new(g.Times(*t.parent, t.side.Letter()))
}

// frontier is a heap of tiles, with the nearest to the centre first.
type frontier struct {
	tiles  []tile
	center complex128
	lambda float64
}

func newFrontier(g hecke.Group, center exact.Point, coset int) *frontier {
	const highest = 2 // from higher up the walk would only go round the cusp

	z := center.Approx(53)
	return &frontier{
		tiles:  []tile{{coset: coset, rough: roughMatrix{a: 1, d: 1}}},
		center: complex(z.Re.Float(), min(highest, z.Im.Float())),
		lambda: g.LambdaFloat(),
	}
}

func (f *frontier) Len() int           { return len(f.tiles) }
func (f *frontier) Less(i, j int) bool { return f.tiles[i].distance < f.tiles[j].distance }
func (f *frontier) Swap(i, j int)      { f.tiles[i], f.tiles[j] = f.tiles[j], f.tiles[i] }
func (f *frontier) Push(t any)         { f.tiles = append(f.tiles, t.(tile)) }

func (f *frontier) Pop() any {
	last := f.tiles[len(f.tiles)-1]
	f.tiles = f.tiles[:len(f.tiles)-1]
	return last
}

func (f *frontier) take() tile { return heap.Pop(f).(tile) }

func (f *frontier) add(t tile) {
	const height = 1.2 // of the middle of the fundamental domain

	// This grows with the distance from the centre to the tile's middle, and does not cancel.
	m := t.rough
	above, below := complex(m.b, m.a*height), complex(m.d, m.c*height)
	t.distance = plane.Norm(above - f.center*below)
	heap.Push(f, t)
}

// toCusp returns a number that grows with the distance from the centre to the horocycle at a tile's cusp.
func (f *frontier) toCusp(t tile) float64 {
	return plane.Norm(complex(t.rough.a, 0) - f.center*complex(t.rough.c, 0))
}

// across returns the matrix of the tile beyond a side.
func (f *frontier) across(m roughMatrix, side subgroup.Side) roughMatrix {
	switch side {
	case subgroup.Right:
		return roughMatrix{m.a, m.b + f.lambda*m.a, m.c, m.d + f.lambda*m.c}
	case subgroup.Left:
		return roughMatrix{m.a, m.b - f.lambda*m.a, m.c, m.d - f.lambda*m.c}
	}
	return roughMatrix{m.b, -m.a, m.d, -m.c}
}
