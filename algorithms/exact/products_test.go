package exact

import (
	"math/rand/v2"
	"testing"
)

func TestProductsInAnyOrder(t *testing.T) {
	const n = 1000

	q := Rationals()
	times := func(m Matrix, k int) Matrix { return m.Mul(q.Matrix(int64(k%7-3), -1, 1, 0)) }
	want := []Matrix{q.Identity()}
	for k := range n {
		want = append(want, times(want[k], k))
	}

	eager, err := q.NewProducts(t.Context(), n, times)
	if err != nil {
		t.Fatal(err)
	}

	for _, products := range []*Products{eager, q.LazyProducts(n, times)} {
		for _, k := range rand.New(rand.NewPCG(1, 2)).Perm(n + 1) {
			if !products.First(k).Equal(want[k]) {
				t.Fatalf("the product of %d factors is wrong", k)
			}
		}
	}
}
