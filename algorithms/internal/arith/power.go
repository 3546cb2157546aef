package arith

import "math/big"

// Power returns x to the power |n|, by squaring and multiplying. One is the unit of the product.
func Power[T any](x T, n int, one T, mul func(T, T) T) T {
	result := one
	for ; n != 0; n /= 2 {
		if n%2 != 0 {
			result = mul(result, x)
		}
		if n/2 != 0 {
			x = mul(x, x)
		}
	}
	return result
}

// Root returns the floor of the k'th root of n > 0, and whether the root is whole.
func Root(n *big.Int, k int) (*big.Int, bool) {
	// Newton's method comes down to the root from above. The root of the leading bits makes a close start.
	one, bits := big.NewInt(1), n.BitLen()/k+1
	root := new(big.Int).Lsh(one, uint(bits))
	if half := uint(bits / 2); half > 1 {
		root, _ = Root(new(big.Int).Rsh(n, uint(k)*half), k)
		root.Add(root, one).Lsh(root, half)
	}

	below := big.NewInt(int64(k - 1))
	for {
		quotient, remainder := new(big.Int).QuoRem(n, new(big.Int).Exp(root, below, nil), new(big.Int))
		if order := quotient.Cmp(root); order >= 0 {
			return root, order == 0 && remainder.Sign() == 0
		}

		root.Mul(root, below)
		root.Add(root, quotient)
		root.Quo(root, big.NewInt(int64(k)))
	}
}
