// Package arith is the elementary number theory that several packages need, mostly in machine words.
package arith

import "math/big"

// Word is a signed machine word.
type Word interface{ ~int | ~int64 }

// Mod returns the remainder in [0, m), for m > 0.
func Mod[T Word](n, m T) T {
	r := n % m
	if r < 0 {
		return r + m
	}
	return r
}

// Residue is [Mod] for a number of any length.
func Residue[T Word](n *big.Int, m T) T {
	if n.IsInt64() {
		return T(Mod(n.Int64(), int64(m)))
	}
	return T(new(big.Int).Mod(n, big.NewInt(int64(m))).Int64())
}

// GCD returns the greatest common divisor, which is never negative.
func GCD[T Word](a, b T) T {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// Bezout returns the greatest common divisor of a, b ≥ 0, and an x for which ax is that modulo b.
func Bezout[T Word](a, b T) (gcd, x T) {
	x, next := T(1), T(0)
	for b != 0 {
		q := a / b
		a, b = b, a-q*b
		x, next = next, x-q*next
	}
	return a, x
}

// InverseMod returns the inverse in [0, m) of a number that is prime to m > 0.
func InverseMod[T Word](unit, m T) T {
	_, x := Bezout(Mod(unit, m), m)
	return Mod(x, m)
}

// PrimesOf returns the primes that divide n > 0, in order, by trial division.
func PrimesOf[T Word](n T) []T {
	var primes []T
	for p := T(2); p*p <= n; p++ {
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

// LCM returns the least common multiple of two positive numbers.
func LCM(x, y *big.Int) *big.Int {
	multiple := new(big.Int).GCD(nil, nil, x, y)
	multiple.Quo(y, multiple)
	return multiple.Mul(multiple, x)
}

// Kronecker returns the symbol (d/n), for a discriminant d and n > 0. It has the period |d| in n.
func Kronecker(d, n *big.Int) int {
	twos := n.TrailingZeroBits()
	symbol := big.Jacobi(d, new(big.Int).Rsh(n, twos))

	switch {
	case twos > 0 && d.Bit(0) == 0:
		return 0
	case twos%2 == 1 && d.Bit(2) == 1: // (d/2) is −1 for d ≡ 5 modulo 8
		return -symbol
	}
	return symbol
}
