package subgroup

import (
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
)

// Condition is the congruence of a family at a level, taken in SL₂(Z), where a matrix and its negative differ.
// [Congruence] gives the image in PSL₂(Z) of the matrices that satisfy it.
type Condition struct {
	Family Family
	Level  int
}

// Conditions is the subgroup of SL₂(Z) that satisfies them all. With none it is the whole group.
//
// Its image in PSL₂(Z) may be smaller than what [Group.Intersect] makes of the images, which lets each condition choose
// its own sign: [5,8;3,5] is in Γ¹(4) while its negative is in Γ₁(3).
type Conditions []Condition

// moduli returns the greatest numbers that the conditions make divide a − 1 and d − 1, b, and c.
func (cs Conditions) moduli() (diagonal, upper, lower *big.Int) {
	diagonal, upper, lower = big.NewInt(1), big.NewInt(1), big.NewInt(1)
	for _, c := range cs {
		validate.Must(validate.Range("family", int(c.Family), int(Gamma), int(GammaUpper1)))
		validate.Must(validate.Range("level", c.Level, 1, MaxIndex))

		level := big.NewInt(int64(c.Level))
		if c.Family != Gamma0 && c.Family != GammaUpper0 {
			diagonal = lcm(diagonal, level)
		}
		if c.Family != Gamma0 && c.Family != Gamma1 {
			upper = lcm(upper, level)
		}
		if c.Family != GammaUpper0 && c.Family != GammaUpper1 {
			lower = lcm(lower, level)
		}
	}
	return diagonal, upper, lower
}

func lcm(x, y *big.Int) *big.Int {
	product := new(big.Int).Mul(x, y)
	return product.Quo(product, new(big.Int).GCD(nil, nil, x, y))
}

// Contains reports whether m itself, of determinant 1, satisfies the conditions.
func (cs Conditions) Contains(m exact.Matrix) bool {
	if len(cs) == 0 {
		return m.IsIntegral()
	}

	entries, whole := wholeEntries(m)
	return whole && cs.test()(entries)
}

// test returns the function that tells whether a matrix satisfies the conditions.
func (cs Conditions) test() func(wholeMatrix) bool {
	diagonal, upper, lower := cs.moduli()
	one := big.NewInt(1)
	divides := func(modulus, x *big.Int) bool { return new(big.Int).Rem(x, modulus).Sign() == 0 }

	return func(m wholeMatrix) bool {
		return divides(upper, m[1]) && divides(lower, m[2]) &&
			divides(diagonal, new(big.Int).Sub(m[0], one)) && divides(diagonal, new(big.Int).Sub(m[3], one))
	}
}

// HasMinusOne reports whether the group contains −1.
func (cs Conditions) HasMinusOne() bool { return cs.Contains(hecke.Modular().Identity().Neg()) }

// Lift returns −m if that satisfies the conditions and m does not, and otherwise m.
func (cs Conditions) Lift(m exact.Matrix) exact.Matrix {
	if !cs.Contains(m) && cs.Contains(m.Neg()) {
		return m.Neg()
	}
	return m
}

// Value multiplies out a word in the generators of g, each with the sign that [Conditions.Lift] gives it.
func (cs Conditions) Value(g *Group, word []Factor) exact.Matrix {
	return liftedValue(g, word, cs.Lift)
}

func liftedValue(g *Group, word []Factor, lift func(exact.Matrix) exact.Matrix) exact.Matrix {
	generators := map[int]exact.Matrix{}

	// By halves, so that long numbers meet only numbers as long.
	var value func(word []Factor) exact.Matrix
	value = func(word []Factor) exact.Matrix {
		if len(word) == 0 {
			return exact.Rationals().Identity()
		}
		if half := len(word) / 2; half > 0 {
			return value(word[:half]).Mul(value(word[half:]))
		}

		f := word[0]
		if f.Number == 0 {
			return value(f.Product).Power(f.Power)
		}

		generator, known := generators[f.Number]
		if !known {
			generator = lift(g.Generator(f.Number))
			generators[f.Number] = generator
		}
		if f.Power != nil && f.Power.Sign() < 0 {
			return generator.Adjugate().Power(new(big.Int).Neg(f.Power))
		}
		return generator.Power(f.Power)
	}
	return value(word)
}

// Index returns the index in SL₂(Z), which is ψ(BC)·φ(A) if the conditions are B | b, C | c and a ≡ d ≡ 1 mod A.
// The first two give a conjugate of Γ₀(BC), of index ψ(BC) = BC·∏(1 + 1/p). As A divides BC, the entry a maps
// that onto the units mod A.
func (cs Conditions) Index() *big.Int {
	diagonal, upper, lower := cs.moduli()
	index := new(big.Int).Mul(upper, lower)
	index.Mul(index, diagonal)

	for p := range cs.primes() {
		prime := big.NewInt(p)
		index.Quo(index, prime).Mul(index, big.NewInt(p+1))
		if new(big.Int).Rem(diagonal, prime).Sign() == 0 {
			index.Quo(index, prime).Mul(index, big.NewInt(p-1))
		}
	}
	return index
}

// ImageIndex returns the index of the group's image in PSL₂(Z).
func (cs Conditions) ImageIndex() *big.Int {
	index := cs.Index()
	if cs.HasMinusOne() {
		return index
	}
	return index.Rsh(index, 1)
}

// primes returns the set of primes that divide a level.
func (cs Conditions) primes() map[int64]bool {
	primes := map[int64]bool{}
	for _, c := range cs {
		rest := int64(c.Level)
		for p := int64(2); rest > 1; p++ {
			for rest%p == 0 {
				primes[p] = true
				rest /= p
			}
		}
	}
	return primes
}
