package dirichlet

import (
	"runtime"
	"slices"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
)

func TestThePolygonDoesNotDependOnTheProcessors(t *testing.T) {
	cosets, err := subgroup.Congruence(subgroup.Gamma0, 389)
	if err != nil {
		t.Fatal(err)
	}

	on := func(processors int) Polygon {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(processors))

		p, err := Find(t.Context(), hecke.Modular(), cosets, point(hecke.Modular(), "0.137", "0.660969"))
		if err != nil {
			t.Fatal(err)
		}
		return p
	}
	same := func(a, b Side) bool {
		return a.Vertex.Equal(b.Vertex) && a.Neighbour.Equal(b.Neighbour) && a.Partner == b.Partner
	}

	if one, four := on(1), on(4); one.Area != four.Area || !slices.EqualFunc(one.Sides, four.Sides, same) {
		t.Error("four processors find another polygon than one")
	}
}
