package quadform

import (
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"testing"

	"horocycle/algorithms/hecke"
)

// stepByStep is Gauss's reduction with no leap, for a discriminant that is no positive square.
func stepByStep(t *testing.T, f Form) (r Reduction) {
	g := hecke.Modular()
	if f.Disc().Sign() <= 0 {
		moved, err := g.Reduce(t.Context(), f.Point())
		if err != nil {
			t.Fatal(err)
		}
		r.Steps, r.Matrix = oneByOne(moved.Tile()), moved.Matrix.Adjugate()
	} else {
		root, _ := f.rootOfDisc()
		for y := newCycle(f, root); !y.isReduced(); {
			r.Steps = append(r.Steps, y.advance())
		}
		r.Matrix = g.Product(slices.Concat(r.Steps...))
	}

	r.Reduced = f.After(r.Matrix)
	return r
}

// Small reduced forms lie on the domain's edges and corners, and so make ties.
func TestLeapsAgreeWithSingleSteps(t *testing.T) {
	random, g := rand.New(rand.NewSource(1)), hecke.Modular()
	integer := func(bits int) *big.Int {
		n := new(big.Int).Rand(random, new(big.Int).Lsh(big.NewInt(2), uint(bits)))
		return n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(bits)))
	}

	for range 500 {
		bits := []int{1, 1, 2, 8, 200}[random.Intn(5)]
		f := Form{g.BigInt(integer(bits)), g.BigInt(integer(bits)), g.BigInt(integer(bits))}

		var w hecke.Word
		for range random.Intn(1 << random.Intn(10)) {
			w = append(w, hecke.Translation(integer(2+random.Intn(40)/39*90)), hecke.Inversion())
		}
		f = f.After(g.Product(w))

		_, square := f.rootOfDisc()
		if square && !f.Disc().IsZero() || f.Content().Sign() == 0 {
			continue
		}

		got, err := Gauss(t.Context(), f)
		if square {
			got, err = ByPoint(t.Context(), g, f)
		}

		want := stepByStep(t, f)
		if err != nil || fmt.Sprint(got.Steps) != fmt.Sprint(want.Steps) {
			t.Fatalf("%v: the steps are %v, and one by one %v (%v)", f, got.Steps, want.Steps, err)
		}
		if !got.Matrix.Equal(want.Matrix) || !got.Reduced.Equal(want.Reduced) {
			t.Fatalf("%v: %v gives %v; want %v and %v", f, got.Matrix, got.Reduced, want.Matrix, want.Reduced)
		}
	}
}
