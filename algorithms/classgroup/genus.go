package classgroup

import (
	"math/big"
	"slices"

	"horocycle/algorithms/internal/arith"
)

// conductorAndCharacters factors the discriminant.
func (d discriminant) conductorAndCharacters() (conductor int64, characters []int64) {
	if d.value%4 == 0 {
		characters = [8][]int64{0: {-4, 8}, 2: {8}, 3: {-4}, 4: {-4}, 6: {-8}, 7: {-4}}[d.value/4&7]
	}

	conductor = 1
	rest := d.value
	for _, p := range arith.PrimesOf(abs(d.value)) {
		for rest%(p*p) == 0 && rest/(p*p)&3 < 2 {
			rest /= p * p
			conductor *= p
		}

		switch p % 4 {
		case 1:
			characters = append(characters, p)
		case 3:
			characters = append(characters, -p)
		}
	}
	return conductor, characters
}

// Characters returns Gauss's assigned characters, each as the prime discriminant p of its Kronecker symbol (p/·):
// −4, 8, −8, or an odd prime with the sign that makes it 1 modulo 4.
func (g *Group) Characters() []int64 { return slices.Clone(g.characters) }

// Genera returns the number of genera.
func (g *Group) Genera() int { return 1 << (len(g.characters) - 1) }

// Genus returns the number of a class's genus, from 0 for the principal one. The genera are the cosets of the squares,
// so the number's binary digits are the parities of the coordinates in the factors of even order.
func (g *Group) Genus(class int) int {
	code, genus := int(g.codes[class]), 0
	for k, order := range g.structure[:len(g.characters)-1] {
		genus |= code % 2 << k
		code /= order
	}
	return genus
}

// Signs returns the value, 1 or −1, that each character has on the numbers prime to it that a genus represents.
func (g *Group) Signs(genus int) []int {
	class := 0
	for k, generator := range g.generators {
		if genus>>k&1 == 1 {
			class = g.Product(class, generator)
		}
	}

	f := g.leader(class)
	signs := make([]int, len(g.characters))
	for k, p := range g.characters {
		n := f.a
		if arith.GCD(n, p) > 1 { // then the prime divides b too, and so not c
			n = f.c
		}
		signs[k] = arith.Kronecker(big.NewInt(p), big.NewInt(arith.Mod(n, abs(p))))
	}
	return signs
}
