package cutting_test

import (
	"math/big"
	"testing"

	"horocycle/algorithms/cutting"
)

func TestSimplestIsTheFirstThatASearchFinds(t *testing.T) {
	for p := int64(-30); p <= 30; p++ {
		for gap := int64(1); gap <= 30; gap++ {
			lo := big.NewRat(p, 12)
			hi := new(big.Rat).Add(lo, big.NewRat(gap*gap, 180))

			got, err := cutting.Simplest(t.Context(), lo, hi)
			if want := firstBetween(lo, hi); err != nil || got.Cmp(want) != 0 {
				t.Errorf("between %v and %v it gives %v and %v, want %v", lo, hi, got, err, want)
			}
		}
	}
}

func firstBetween(lo, hi *big.Rat) *big.Rat {
	for q := int64(1); ; q++ {
		for p := range 4 * q {
			for _, x := range []*big.Rat{big.NewRat(p, q), big.NewRat(-p, q)} {
				if lo.Cmp(x) < 0 && x.Cmp(hi) < 0 {
					return x
				}
			}
		}
	}
}

func TestSimplestNeedsRoom(t *testing.T) {
	half := big.NewRat(1, 2)
	for _, hi := range []*big.Rat{nil, half, new(big.Rat)} {
		if _, err := cutting.Simplest(t.Context(), half, hi); err == nil {
			t.Errorf("something lies between 1/2 and %v", hi)
		}
	}
}
