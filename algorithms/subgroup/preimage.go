package subgroup

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/plain"
	"horocycle/algorithms/internal/validate"
)

// MaxModulus is the greatest N for [Preimage].
const MaxModulus = 200_000

// ErrModulus says that N is above [MaxModulus].
var ErrModulus = errors.New("the modulus is above the limit of 200,000")

var errLevel = errors.New("the level must be at least 1")

// Preimage returns the matrices of SL₂(Z) that modulo N lie in the group that some matrices generate.
// These have whole entries, and determinants that are prime to N.
func Preimage(ctx context.Context, n int, generators []exact.Matrix) (*Linear, error) {
	if n < 1 {
		return nil, errLevel
	}
	if n > MaxModulus {
		return nil, ErrModulus
	}

	z := newModulus(n)
	residues := make([]residue, len(generators))
	for k, m := range generators {
		entries, whole := wholeEntries(m)
		if !whole {
			return nil, fmt.Errorf("the entries of matrix %d must be whole numbers", k+1)
		}

		residues[k] = z.reduceMatrix(entries)
		if det := z.det(residues[k]); !z.isUnit(int64(det)) {
			return nil, fmt.Errorf("matrix %d is not invertible mod %d: its determinant is %d there, "+
				"and must be prime to %[2]d", k+1, n, det)
		}
	}
	return preimage(ctx, levelName("mod", n, plain.Strings(generators)), z, residues)
}

// GammaH returns Γ_H(N), the part of Γ₀(N) whose d lies in the group H that some units generate modulo N.
func GammaH(ctx context.Context, n int, units []*big.Int) (*Linear, error) {
	if n < 1 {
		return nil, errLevel
	}
	if n > MaxIndex { // no index is less than the level
		return nil, ErrIndex
	}

	z := newModulus(n)
	generators := []residue{z.matrix(1, 1, 0, 1)}
	for _, unit := range units {
		if err := validate.Given("unit", unit != nil); err != nil {
			return nil, err
		}

		h := z.reduceBig(unit)
		if !z.isUnit(h) {
			return nil, fmt.Errorf("%d is no unit mod %d; the generators of H must be prime to %[2]d", h, n)
		}
		generators = append(generators, z.matrix(arith.InverseMod(h, z.n), 0, 0, h))
	}
	return preimage(ctx, levelName("gammaH", n, plain.Strings(units)), z, generators)
}

func preimage(ctx context.Context, name string, z modulus, generators []residue) (*Linear, error) {
	generators, group, err := specialPart(ctx, z, generators)
	if err != nil {
		return nil, err
	}

	minusOne := z.matrix(-1, 0, 0, -1)
	hasMinusOne := group.contains(minusOne)

	index := z.specialOrder() / group.order()
	if !hasMinusOne {
		index /= 2
		generators = append(slices.Clip(generators), minusOne)
	}
	if index > MaxIndex {
		return nil, ErrIndex
	}

	image, err := exploreResidues(ctx, name, z, generators)
	if err != nil {
		return nil, err
	}

	contains := func(m wholeMatrix) bool { return group.contains(z.reduceMatrix(m)) }
	return &Linear{image: image, minusOne: hasMinusOne, contains: contains}, nil
}

// specialPart returns generators and a chain for the matrices of determinant 1 in a subgroup of GL₂(Z/N).
// Each generator that is kept at least doubles the group, so they are few.
func specialPart(ctx context.Context, z modulus, generators []residue) ([]residue, *chain, error) {
	var kept []residue
	group, err := newChain(ctx, z, kept, z.one())
	if err != nil {
		return nil, nil, err
	}

	_, err = orbit(ctx, z, generators, z.one(), z.det, func(x residue) error {
		if group.contains(x) {
			return nil
		}

		kept = append(kept, x)
		larger, err := newChain(ctx, z, kept, z.one())
		group = larger
		return err
	})
	return kept, group, err
}

// exploreResidues finds the action on the cosets of a subgroup of SL₂(Z/N) that contains −1.
func exploreResidues(ctx context.Context, name string, z modulus, generators []residue) (*Group, error) {
	cosets := residueCosets{z: z, generators: generators, above: map[line]*cosetsAbove{}}
	first, err := cosets.representative(ctx, z.one())
	if err != nil {
		return nil, err
	}

	g, err := explore(name, first, func(x residue, by hecke.Generator) residue {
		// After a cancellation nothing new is reached, so the search soon ends.
		next, err := cosets.representative(ctx, z.timesLetter(x, by))
		if err != nil || ctx.Err() != nil {
			return x
		}
		return next
	})
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return g, err
}
