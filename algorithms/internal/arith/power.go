package arith

import (
	"math"
	"math/big"
)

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
	// Newton's method comes down to it from above.
	root, below := aboveRoot(n, k), big.NewInt(int64(k-1))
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

// aboveRoot returns a number a little above the k'th root of n: from floats, or from the root of its leading bits.
func aboveRoot(n *big.Int, k int) *big.Int {
	const (
		floatBits = 32
		margin    = 1 + 1e-12 // a logarithm below 33 is off by less than 1e-13
	)

	if bits := n.BitLen() / k; bits > floatBits {
		root, _ := Root(new(big.Int).Rsh(n, uint(bits/2*k)), k)
		return root.Add(root, big.NewInt(1)).Lsh(root, uint(bits/2))
	}

	shift := max(0, n.BitLen()-64)
	leading, _ := new(big.Int).Rsh(n, uint(shift)).Float64()
	log := (math.Log2(leading) + float64(shift)) / float64(k)
	return big.NewInt(int64(math.Exp2(log)*margin) + 1)
}
