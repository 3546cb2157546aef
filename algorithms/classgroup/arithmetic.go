package classgroup

import "horocycle/algorithms/internal/arith"

func abs(n int64) int64 { return max(n, -n) }

// powerMod returns xⁿ modulo m < 2³¹, for 0 ≤ x < m.
func powerMod(x, n, m int64) int64 {
	power := int64(1)
	for ; n > 0; n /= 2 {
		if n%2 == 1 {
			power = power * x % m
		}
		x = x * x % m
	}
	return power
}

// sqrtMod returns a square root of n modulo an odd prime p < 2³¹, by Tonelli and Shanks's method, if it has one.
func sqrtMod(n, p int64) (root int64, ok bool) {
	n = arith.Mod(n, p)
	if n == 0 || powerMod(n, p/2, p) != 1 {
		return 0, n == 0
	}

	odd, twos := p-1, 0
	for odd%2 == 0 {
		odd /= 2
		twos++
	}

	nonSquare := int64(2)
	for powerMod(nonSquare, p/2, p) == 1 {
		nonSquare++
	}

	// Throughout, root² = n·excess. The order of the unit is 2^twos, and that of the excess is a lower power of 2.
	root = powerMod(n, (odd+1)/2, p)
	excess, unit := powerMod(n, odd, p), powerMod(nonSquare, odd, p)
	for ; excess != 1; twos-- {
		square := unit * unit % p
		if powerMod(excess, 1<<(twos-2), p) != 1 {
			root = root * unit % p
			excess = excess * square % p
		}
		unit = square
	}
	return root, true
}
