package hecke

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestProductsInMachineWordsAgreeWithSingleLetters(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))

	for _, q := range []int{4, 5, 7, 12, 17, 24, 30} {
		g, _ := New(q)
		taken, refused := 0, 0

		for range 100 {
			var w Word
			want, bound := g.Identity(), int64(1)<<random.IntN(3)
			for k := range 4*g.Degree() + random.IntN(60) {
				letter := Letter{[]Generator{S, T}[k%2], big.NewInt(random.Int64N(2*bound+1) - bound)}
				if random.IntN(30) == 0 {
					letter.Power.SetInt64(smallPower - 1)
				}
				w, want = append(w, letter), g.Times(want, letter)
			}

			switch got, ok := g.smallProduct(w); {
			case !ok:
				refused++
			case got.Equal(want):
				taken++
			default:
				t.Errorf("q = %d: the product of %v is %v, want %v", q, w, got, want)
			}
		}

		if taken == 0 || refused == 0 {
			t.Errorf("q = %d: %d words fitted and %d did not, but both must be tried", q, taken, refused)
		}
	}
}
