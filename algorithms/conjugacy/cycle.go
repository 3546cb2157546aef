package conjugacy

import (
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
)

// cycle is the cycle of reduced forms of a matrix over Z with an irrational spectrum. The matrix spells it out, so
// none of the forms has to be made.
type cycle struct {
	entry exact.Matrix // takes the matrix's form to the first reduced one
	steps []*big.Int   // the s of each step S·Tˢ to the right neighbour, for one turn or several
}

func cycleOf(ctx context.Context, m exact.Matrix) (cycle, error) {
	r, err := quadform.Gauss(ctx, quadform.Of(m))
	if err != nil {
		return cycle{}, err
	}

	turn := r.Matrix.Adjugate().Mul(m).Mul(r.Matrix)
	if m.Det().Sign() < 0 {
		turn = turn.Mul(turn)
	}
	if turn.A.Abs().Cmp(turn.D.Abs()) > 0 {
		turn = turn.Adjugate()
	}

	// That is the product of the steps. They are even in number and alternate in sign, so but for signs its entries
	// are continuants.
	d, _ := turn.D.Abs().BigInt()
	b, _ := turn.B.Abs().BigInt()
	steps, err := expand(ctx, d, b, 0)
	if err != nil {
		return cycle{}, err
	}

	for k, s := range steps {
		if (k%2 == 0) == (r.Reduced.C.Sign() < 0) {
			steps[k] = new(big.Int).Neg(s)
		}
	}
	return cycle{entry: r.Matrix, steps: steps}, nil
}

// after returns the matrix that takes the form to the k'th of its cycle.
func (c cycle) after(k int) exact.Matrix {
	var w hecke.Word
	for _, s := range c.steps[:k] {
		w = append(w, hecke.Inversion(), hecke.Translation(s))
	}
	return c.entry.Mul(hecke.Modular().Product(w))
}

// alongCycles is [quadform.Equivalent] for the forms of two matrices over Z with one trace, one determinant and an
// irrational spectrum. It too goes the shorter way round.
func alongCycles(ctx context.Context, m, n exact.Matrix) (exact.Matrix, quadform.Verdict, error) {
	from, err := cycleOf(ctx, m)
	if err != nil {
		return exact.Matrix{}, quadform.No, err
	}

	to, err := cycleOf(ctx, n)
	if err != nil {
		return exact.Matrix{}, quadform.No, err
	}

	// The steps fix a reduced form's zero and its sign, and the discriminant fixes its size.
	ahead, ok := rotation(from.steps, to.steps)
	if !ok {
		return exact.Matrix{}, quadform.No, nil
	}

	behind, _ := rotation(to.steps, from.steps)
	if ahead <= behind {
		behind = 0
	} else {
		ahead = 0
	}
	return from.after(ahead).Mul(to.after(behind).Adjugate()).Normal(), quadform.Yes, nil
}

// rotation returns the least k for which b is a[k:] followed by a[:k], by the search of Knuth, Morris and Pratt.
func rotation(a, b []*big.Int) (int, bool) {
	if len(a) != len(b) {
		return 0, false
	}

	// border[k] is the length of the longest proper prefix of b[:k] that is also its suffix.
	border := make([]int, len(b)+1)
	extend := func(matched int, next *big.Int) int {
		for matched > 0 && !equal(b[matched], next) {
			matched = border[matched]
		}
		if equal(b[matched], next) {
			matched++
		}
		return matched
	}
	for k := 1; k < len(b); k++ {
		border[k+1] = extend(border[k], b[k])
	}

	matched := 0
	for k, next := range slices.Concat(a, a) {
		matched = extend(matched, next)
		if matched == len(b) {
			return k + 1 - len(b), true
		}
	}
	return 0, false
}
