package exact

import "math/big"

// gcd returns the greatest common divisor of den > 0 and n. The caller must not change it. The twos are taken out
// first, since the denominator of a rounded number has nothing else and Euclid's algorithm would not see that.
func gcd(den, n *big.Int) *big.Int {
	switch {
	case den.BitLen() == 1 || n.Sign() == 0:
		return den
	case den.BitLen() <= 64:
		return new(big.Int).GCD(nil, nil, den, n)
	}

	denTwos, nTwos := den.TrailingZeroBits(), n.TrailingZeroBits()
	odd := new(big.Int).GCD(nil, nil, new(big.Int).Rsh(den, denTwos), new(big.Int).Rsh(n, nTwos))
	return odd.Lsh(odd, min(denTwos, nTwos))
}

// quo returns n over a positive divisor of it. The caller must not change it.
func quo(n, divisor *big.Int) *big.Int {
	if divisor.BitLen() == 1 {
		return n
	}

	twos := divisor.TrailingZeroBits()
	quotient := new(big.Int).Rsh(n, twos)
	return quotient.Quo(quotient, new(big.Int).Rsh(divisor, twos))
}

// over divides a freshly made integral x by den > 0, in place, to lowest terms.
func (x Number) over(den *big.Int) Number {
	common := den
	for k := range x.num {
		common = gcd(common, &x.num[k])
	}

	for k := range x.num {
		x.num[k].Set(quo(&x.num[k], common))
	}
	return x.overCoprime(quo(den, common))
}

// overCoprime divides x by a den > 0 that is prime to its numerator.
func (x Number) overCoprime(den *big.Int) Number {
	if den.BitLen() > 1 {
		x.den = new(big.Int).Mul(x.Denominator(), den)
	}
	return x
}

// timesRational is Mul over Q, where a numerator can cancel only against the other's denominator.
func (x Number) timesRational(y Number) Number {
	z := x.field.blank()
	a, b, c, d := &x.num[0], x.Denominator(), &y.num[0], y.Denominator()

	if b.Cmp(d) != 0 {
		first, second := gcd(d, a), gcd(b, c)
		a, d = quo(a, first), quo(d, first)
		c, b = quo(c, second), quo(b, second)
	}

	z.num[0].Mul(a, c)
	return z.overCoprime(b).overCoprime(d)
}
