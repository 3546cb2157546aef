package classgroup

func abs(n int64) int64 { return max(n, -n) }

// mod returns the remainder in [0, m).
func mod(n, m int64) int64 {
	r := n % m
	if r < 0 {
		return r + m
	}
	return r
}

// bezout returns the greatest common divisor of a, b ≥ 0, and an x for which ax is that modulo b.
func bezout(a, b int64) (gcd, x int64) {
	x, next := int64(1), int64(0)
	for b != 0 {
		q := a / b
		a, b = b, a-q*b
		x, next = next, x-q*next
	}
	return a, x
}

func gcd(a, b int64) int64 {
	d, _ := bezout(abs(a), abs(b))
	return d
}

// primesOf returns the primes that divide n > 0, in order.
func primesOf(n int64) []int64 {
	var primes []int64
	for p := int64(2); p*p <= n; p++ {
		if n%p == 0 {
			primes = append(primes, p)
		}
		for n%p == 0 {
			n /= p
		}
	}

	if n > 1 {
		primes = append(primes, n)
	}
	return primes
}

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
	n = mod(n, p)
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
