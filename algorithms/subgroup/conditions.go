package subgroup

import (
	"math/big"
	"slices"

	"horocycle/algorithms/internal/arith"
)

// Condition is the congruence of a family at a level, taken in SL₂(Z), where a matrix and its negative differ.
// [Congruence] gives the image in PSL₂(Z) of the matrices that satisfy it.
type Condition struct {
	Family Family
	Level  int
}

// conditions is the subgroup of SL₂(Z) that satisfies them all. With none it is the whole group.
type conditions []Condition

// moduli returns the greatest numbers that the conditions make divide a − 1 and d − 1, b, and c.
func (cs conditions) moduli() (diagonal, upper, lower *big.Int) {
	diagonal, upper, lower = big.NewInt(1), big.NewInt(1), big.NewInt(1)
	for _, c := range cs {
		level := big.NewInt(int64(c.Level))
		if c.Family != Gamma0 && c.Family != GammaUpper0 {
			diagonal = arith.LCM(diagonal, level)
		}
		if c.Family != Gamma0 && c.Family != Gamma1 {
			upper = arith.LCM(upper, level)
		}
		if c.Family != GammaUpper0 && c.Family != GammaUpper1 {
			lower = arith.LCM(lower, level)
		}
	}
	return diagonal, upper, lower
}

// test returns the function that tells whether a matrix satisfies the conditions.
func (cs conditions) test() func(wholeMatrix) bool {
	diagonal, upper, lower := cs.moduli()
	one := big.NewInt(1)
	divides := func(modulus, x *big.Int) bool { return new(big.Int).Rem(x, modulus).Sign() == 0 }

	return func(m wholeMatrix) bool {
		return divides(upper, m[1]) && divides(lower, m[2]) &&
			divides(diagonal, new(big.Int).Sub(m[0], one)) && divides(diagonal, new(big.Int).Sub(m[3], one))
	}
}

// index returns the index in SL₂(Z), which is ψ(BC)·φ(A) if the conditions are B | b, C | c and a ≡ d ≡ 1 mod A.
// The first two give a conjugate of Γ₀(BC), of index ψ(BC) = BC·∏(1 + 1/p). As A divides BC, the entry a maps
// that onto the units mod A.
func (cs conditions) index() *big.Int {
	diagonal, upper, lower := cs.moduli()
	index := new(big.Int).Mul(upper, lower)
	index.Mul(index, diagonal)

	var primes []int64
	for _, c := range cs {
		primes = append(primes, arith.PrimesOf(int64(c.Level))...)
	}
	slices.Sort(primes)

	for _, p := range slices.Compact(primes) {
		prime := big.NewInt(p)
		index.Quo(index, prime).Mul(index, big.NewInt(p+1))
		if new(big.Int).Rem(diagonal, prime).Sign() == 0 {
			index.Quo(index, prime).Mul(index, big.NewInt(p-1))
		}
	}
	return index
}
