package factor

import "math/big"

// SquareRoot solves y² = a modulo pᵏ.
func SquareRoot(a, p *big.Int, k int) (*big.Int, bool) {
	modulus := new(big.Int).Exp(p, big.NewInt(int64(k)), nil)
	unit, scale, square := new(big.Int).Mod(a, modulus), big.NewInt(1), new(big.Int).Mul(p, p)
	if unit.Sign() == 0 {
		return unit, true
	}
	for ; new(big.Int).Rem(unit, square).Sign() == 0; k -= 2 {
		unit, scale, modulus = unit.Quo(unit, square), scale.Mul(scale, p), modulus.Quo(modulus, square)
	}
	y, miss := big.NewInt(1), new(big.Int)
	switch {
	case new(big.Int).Rem(unit, p).Sign() == 0:
		return nil, false
	case p.Cmp(two) == 0 && new(big.Int).Mod(unit, big.NewInt(8)).Int64() != 1:
		return nil, false
	case p.Cmp(two) != 0 && y.ModSqrt(new(big.Int).Mod(unit, p), p) == nil:
		return nil, false
	}
	// Newton's step y − (y² − a)/2y doubles the places; for p = 2 the halving is exact.
	for miss.Mod(miss.Sub(miss.Mul(y, y), unit), modulus).Sign() != 0 {
		if miss.Bit(0) == 1 {
			miss.Add(miss, modulus)
		}
		y.Mod(y.Sub(y, miss.Mul(miss.Rsh(miss, 1), new(big.Int).ModInverse(y, modulus))), modulus)
	}
	return y.Mul(y, scale), true
}
