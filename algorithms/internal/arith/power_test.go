package arith

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestPowerTakesTheSizeOfAnyExponent(t *testing.T) {
	add := func(x, y uint) uint { return x + y }

	for n, want := range map[int]uint{0: 0, 1: 1, 6: 6, -13: 13, math.MaxInt: math.MaxInt, math.MinInt: -math.MinInt} {
		if got := Power(1, n, 0, add); got != want {
			t.Errorf("%d ones add up to %d", n, got)
		}
	}
}

func TestRootsOfPowersAndOfTheirNeighbours(t *testing.T) {
	random := rand.New(rand.NewPCG(22, 1))
	for range 300 {
		k := 2 + random.IntN(40)
		base := new(big.Int).Lsh(big.NewInt(random.Int64N(1<<random.IntN(60))), random.UintN(100))
		base.Add(base, big.NewInt(2))
		power := new(big.Int).Exp(base, big.NewInt(int64(k)), nil)

		for _, step := range []int64{-1, 0, 1} {
			root, isWhole := Root(new(big.Int).Add(power, big.NewInt(step)), k)
			want := new(big.Int).Add(base, big.NewInt(min(step, 0)))
			if root.Cmp(want) != 0 || isWhole != (step == 0) {
				t.Fatalf("%v^%d + %d has the root %v, %v", base, k, step, root, isWhole)
			}
		}
	}
}
