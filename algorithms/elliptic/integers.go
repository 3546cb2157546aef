package elliptic

import (
	"math"
	"math/big"
)

func sum(terms ...*big.Int) *big.Int {
	total := new(big.Int)
	for _, term := range terms {
		total.Add(total, term)
	}
	return total
}

func times(n int64, factors ...*big.Int) *big.Int {
	total := big.NewInt(n)
	for _, factor := range factors {
		total.Mul(total, factor)
	}
	return total
}

func product(factors ...*big.Int) *big.Int { return times(1, factors...) }

func quotient(n, d *big.Int) *big.Int { return new(big.Int).Quo(n, d) }

func power(n *big.Int, k int) *big.Int { return new(big.Int).Exp(n, big.NewInt(int64(k)), nil) }

func residue(n *big.Int, modulus int64) int64 {
	return new(big.Int).Mod(n, big.NewInt(modulus)).Int64()
}

func divides(d, n *big.Int) bool { return new(big.Int).Mod(n, d).Sign() == 0 }

// split returns n = pᵛ·rest, where p does not divide rest. For n = 0, v is beyond any other.
func split(n, p *big.Int) (v int, rest *big.Int) {
	if n.Sign() == 0 {
		return math.MaxInt32, n
	}
	if !divides(p, n) {
		return 0, n
	}

	pairs, rest := split(n, product(p, p))
	if divides(p, rest) {
		return 2*pairs + 1, quotient(rest, p)
	}
	return 2 * pairs, rest
}

func valuation(n, p *big.Int) int {
	v, _ := split(n, p)
	return v
}

// floorRoot returns ⌊n^(1/k)⌋ for n > 0, by Newton's method from above.
func floorRoot(n *big.Int, k int) *big.Int {
	root := new(big.Int).Lsh(big.NewInt(1), uint(n.BitLen()/k+1))
	for {
		next := quotient(sum(times(int64(k-1), root), quotient(n, power(root, k-1))), big.NewInt(int64(k)))
		if next.Cmp(root) >= 0 {
			return root
		}
		root = next
	}
}
