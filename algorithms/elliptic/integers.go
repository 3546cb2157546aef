package elliptic

import (
	"math"
	"math/big"

	"horocycle/algorithms/internal/factor"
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
	for _, f := range factors {
		total.Mul(total, f)
	}
	return total
}

func product(factors ...*big.Int) *big.Int { return times(1, factors...) }

func quotient(n, d *big.Int) *big.Int { return new(big.Int).Quo(n, d) }

func power(n *big.Int, k int) *big.Int { return new(big.Int).Exp(n, big.NewInt(int64(k)), nil) }

func divides(d, n *big.Int) bool { return new(big.Int).Mod(n, d).Sign() == 0 }

// valuation returns how often p divides n. For n = 0 that is beyond any other.
func valuation(n, p *big.Int) int {
	if n.Sign() == 0 {
		return math.MaxInt32
	}

	v, _ := factor.Remove(n, p)
	return v
}
