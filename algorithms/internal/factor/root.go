package factor

import (
	"math/big"

	"horocycle/algorithms/internal/arith"
)

// SquareRoot solves y² = a modulo pᵏ.
func SquareRoot(a, p *big.Int, k int) (*big.Int, bool) {
	rest := new(big.Int).Mod(a, Power{p, k}.Value())
	if rest.Sign() == 0 {
		return rest, true
	}

	// A square other than 0 is an even power of p times the square of a unit.
	times, unit := Remove(rest, p)
	if times%2 != 0 {
		return nil, false
	}

	root, ok := firstRoot(unit, p)
	if !ok {
		return nil, false
	}

	root = liftRoot(root, unit, Power{p, k - times}.Value())
	return root.Mul(root, Power{p, times / 2}.Value()), true
}

// firstRoot returns a square root of a unit modulo an odd prime p, or modulo 8 if p is 2.
func firstRoot(unit, p *big.Int) (*big.Int, bool) {
	if p.Cmp(two) == 0 {
		return big.NewInt(1), arith.Residue(unit, 8) == 1
	}

	root := new(big.Int).ModSqrt(new(big.Int).Mod(unit, p), p)
	return root, root != nil
}

// liftRoot improves a first root y, in place, until it is one modulo a power of the prime. Newton's step
// y − (y² − unit)/2y doubles the right places.
func liftRoot(y, unit, modulus *big.Int) *big.Int {
	for {
		miss := new(big.Int).Mul(y, y)
		miss.Sub(miss, unit)
		miss.Mod(miss, modulus)
		if miss.Sign() == 0 {
			return y
		}

		if miss.Bit(0) == 1 { // only for an odd prime
			miss.Add(miss, modulus)
		}
		step := miss.Rsh(miss, 1)
		step.Mul(step, new(big.Int).ModInverse(y, modulus))

		y.Sub(y, step)
		y.Mod(y, modulus)
	}
}
