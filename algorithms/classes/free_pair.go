package classes

import (
	"cmp"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/stallings"
	"horocycle/algorithms/internal/validate"
)

// MaxPairTrace is the greatest trace in a [FreePair]. Its graph has three vertices for each unit of trace.
const MaxPairTrace = 100_000

// FreePair is an answer to Fine's Lemma 6: two members of the modular group with given traces m and n,
// which generate a free group of rank 2.
type FreePair struct {
	A, B exact.Matrix // A is (xy)^(m−2) (xy²)

	// FinesB is (xy) (xy²)^(n−2), which his proof takes for B. It is B unless that proof fails, as it does for
	// m = n = 3, where it equals A, and for m = 2, where the two generate the whole group.
	FinesB exact.Matrix
}

// NewFreePair returns Fine's pair if it is free, and otherwise changes B.
//
// The isometric circles of A have the radius 1, and lie over [−2, m]. Those of the like matrix for n, conjugated by
// T^(m+2), lie over [m, m+n+2]. No two of the four overlap, so by the ping-pong lemma those two are always free.
func NewFreePair(m, n int) (FreePair, error) {
	err := cmp.Or(validate.Range("trace", m, 2, MaxPairTrace), validate.Range("second trace", n, 2, MaxPairTrace))
	if err != nil {
		return FreePair{}, err
	}

	g := hecke.Modular()
	word := func(up, down int) Class { return Class{Runs: runsOf([]int32{int32(up), int32(down)})} }
	a, b := word(m-2, 1), word(1, n-2)

	pair := FreePair{A: a.Matrix(g), B: b.Matrix(g), FinesB: b.Matrix(g)}
	if !isFreePair(a.Runs, b.Runs) {
		shift := g.Matrix(1, int64(m+2), 0, 1)
		pair.B = shift.Mul(word(n-2, 1).Matrix(g)).Mul(shift.Adjugate())
	}
	return pair, nil
}

// isFreePair reports whether two words generate a free group of rank 2, by Stallings' folding. The folded graph is
// the part of the cosets' graph that holds all its loops. So the group is free just if x and y fix none of its
// vertices, and then its rank is that of the graph with each triangle of y shrunk to a point.
func isFreePair(a, b []Run) bool {
	g := stallings.New()
	lay(g, a)
	lay(g, b)

	vertices, ends := 0, 0
	for v := range g.Vertices() {
		hasX := g.Has(v, stallings.S) // each vertex has its y, as each block ends with one
		if g.Follow(v, stallings.R) == v || hasX && g.Follow(v, stallings.S) == v {
			return false
		}

		vertices++
		if hasX {
			ends++
		}
	}
	return ends/2-vertices/3+1 == 2
}

// lay makes a word in Fine's blocks a loop.
func lay(g *stallings.Graph, word []Run) {
	at := g.Base()
	for _, run := range word {
		block := []stallings.Edge{stallings.S, stallings.R, stallings.R}[:1+run.K]
		for range run.Count {
			at = g.Follow(at, block...)
		}
	}
	g.Close(at)
}
