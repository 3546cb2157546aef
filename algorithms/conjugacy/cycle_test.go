package conjugacy

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/quadform"
)

func TestCyclesFromMatricesAgreeWithWalkingThem(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	terms := func(n int) (list []*big.Int) {
		for range n {
			list = append(list, big.NewInt(1+random.Int64N(3)))
		}
		return list
	}
	product := func(list []*big.Int) exact.Matrix {
		products, _ := Continuants(t.Context(), list)
		return products.First(len(list))
	}

	verdicts := map[quadform.Verdict]int{}
	for trial := range 600 {
		period := slices.Repeat(terms(1+random.IntN(2+trial/10)), 1+random.IntN(3))
		m := conjugate(product(terms(random.IntN(6))), product(period))
		if trial%5 == 0 {
			m = m.Neg()
		}

		// The inverse and the mirror image have the same trace, and may or may not be conjugate.
		n := conjugate(product(period[:random.IntN(len(period))]).Adjugate(), product(period))
		n = conjugate(product(terms(random.IntN(6))), n)
		if trial%3 == 0 {
			n = n.Adjugate()
		}
		if !n.Trace().Equal(m.Trace()) {
			n = n.Neg()
		}

		got, verdict, err := alongCycles(t.Context(), m, n)
		want, wanted, _ := quadform.Equivalent(t.Context(), quadform.Of(m), quadform.Of(n), math.MaxInt)
		if err != nil || verdict != wanted || verdict == quadform.Yes && !got.Equal(want) {
			t.Fatalf("%v and %v: got %v, %v, %v; want %v, %v", m, n, got, verdict, err, want, wanted)
		}
		verdicts[verdict]++
	}

	if min(verdicts[quadform.Yes], verdicts[quadform.No]) < 50 {
		t.Errorf("too few of one verdict: %v", verdicts)
	}
}
