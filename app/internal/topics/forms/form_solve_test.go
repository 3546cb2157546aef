package forms

import (
	"math/big"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/algorithms/topograph"
	"horocycle/internal/misuse"
)

func TestEachListedSolutionLiesInALitRegion(t *testing.T) {
	g := hecke.Modular()

	for _, c := range [][4]int64{{1, 0, 1, 325}, {1, 0, -7, 9}, {2, 0, -4, -14}, {1, 0, -1, 45}, {4, 12, 9, 36}} {
		f, n := quadform.Form{A: g.Int(c[0]), B: g.Int(c[1]), C: g.Int(c[2])}, big.NewInt(c[3])
		e := &equation{form: f, n: n, Solutions: misuse.Must(quadform.Solve(t.Context(), f, n, 100))}
		e.next = nextSolutions(e.Orbits, *e.Automorph)
		w := topographWalk{land: misuse.Must(topograph.New(t.Context(), f))}

		for _, v := range e.rows() {
			region, times := regionOf(v)
			want := multipleSolves
			if times.BitLen() == 1 {
				want = solves
			}

			if !f.At(v.X, v.Y).Is(c[3]) || e.matchOf(w.land.Value(region)) != want {
				t.Errorf("%v: the solution %v is not lit as it should be", c, v)
			}
			if edge := w.edgeBeside(region); !edge.Right.SameRegion(region) || !edge.Matrix().Det().Is(1) {
				t.Errorf("%v: the edge %v is not beside %v", c, edge, v)
			}
		}

		for _, other := range []int64{0, -c[3], 2 * c[3], c[3] + 1} {
			if e.matchOf(big.NewInt(other)) != noMatch {
				t.Errorf("%v: the value %d is lit", c, other)
			}
		}
	}
}
