package hecke

import (
	"fmt"
	"math/big"
	"slices"
)

// Relator is By·Powerᵏ·By⁻¹, where Power is S^±2 or R^±q.
type Relator struct {
	By    Word
	Power Letter
}

// Relators writes a word that is the identity as a product, in the
// free group, of conjugates of the two defining relations (Ponweiser, Corollary
// 3.16). It reports false for any other word. Its time grows with the exponents.
func (g Group) Relators(w Word) (relators []Relator, ok bool) {
	var rest Word // in S and R, each power below the letter's order
	push := func(generator Generator, power, order int64) {
		if last := len(rest) - 1; last >= 0 && rest[last].Generator == generator {
			power, rest = power+rest[last].Power.Int64(), rest[:last]
		}

		letter := Letter{generator, big.NewInt(power)}
		if max(power, -power) == order {
			relators = append(relators, Relator{slices.Clone(rest), letter})
		} else if power != 0 {
			rest = append(rest, letter)
		}
	}

	q := int64(g.Q())
	for _, letter := range w {
		letter.mustBeValid()
		if !letter.Power.IsInt64() {
			panic(fmt.Sprintf("hecke: the exponent of %.60v is too large to be written out", letter))
		}

		n := letter.Power.Int64()
		for range max(n, -n) {
			switch {
			case letter.Generator == S:
				push(S, int64(letter.Power.Sign()), 2)
			case letter.Generator == R:
				push(R, int64(letter.Power.Sign()), q)
			case n > 0: // T = S⁻¹R
				push(S, -1, 2)
				push(R, 1, q)
			default:
				push(R, -1, q)
				push(S, 1, 2)
			}
		}
	}
	return relators, len(rest) == 0
}
