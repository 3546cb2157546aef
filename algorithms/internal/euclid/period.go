package euclid

import (
	"math/big"
	"slices"
)

// ShortestPeriod returns the number of different rotations of a period, which must not be empty.
func ShortestPeriod(period []*big.Int) int {
	equal := func(a, b *big.Int) bool { return a.Cmp(b) == 0 }

	n := 1
	for len(period)%n != 0 || !slices.EqualFunc(period[n:], period[:len(period)-n], equal) {
		n++
	}
	return n
}
