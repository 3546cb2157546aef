package quadform

import (
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// congruenceObstacle looks for a small modulus at which a primitive form misses n. It returns nil if it finds none.
func congruenceObstacle(f Form, n *big.Int) *Obstacle {
	const primesBelow = 10_000

	a, c, disc := integer(f.A), integer(f.C), integer(f.Disc())

	// Modulo an odd prime of the discriminant the form is a unit times a square: A if that is a unit, and else C.
	var rest big.Int
	for odd := int64(3); odd < primesBelow; odd += 2 {
		p := big.NewInt(odd)
		if rest.Rem(disc, p).Sign() != 0 || !p.ProbablyPrime(0) {
			continue
		}

		character := big.Jacobi(a, p)
		if character == 0 {
			character = big.Jacobi(c, p)
		}
		if character*big.Jacobi(n, p) < 0 {
			return &Obstacle{Cause: Congruence, Modulus: odd}
		}
	}

	for _, modulus := range []int64{4, 8, 16} {
		if taken := f.residues(modulus); !slices.Contains(taken, arith.Residue(n, modulus)) {
			return &Obstacle{Cause: Congruence, Modulus: modulus, Residues: taken}
		}
	}
	return nil
}

// residues returns the form's values modulo a small number, in order.
func (f Form) residues(modulus int64) []int64 {
	residue := func(x exact.Number) int64 { return arith.Residue(integer(x), modulus) }
	a, b, c := residue(f.A), residue(f.B), residue(f.C)

	var taken []int64
	for x := range modulus {
		for y := range modulus {
			taken = append(taken, (a*x*x+b*x*y+c*y*y)%modulus)
		}
	}

	slices.Sort(taken)
	return slices.Compact(taken)
}
