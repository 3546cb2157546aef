package quadform

import (
	"context"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/euclid"
)

// leap is the steps T^n₀·S·T^n₁·S⋯ that a form over Z takes for as long as its two zeros, real or not, are so close
// together that one integer n is the nearest to both. These are all but the last few steps of a reduction.
type leap struct {
	powers []*big.Int
	matrix exact.Matrix
}

// newLeap finds the steps as the digits shared by the ends of a diameter of a disk that holds both zeros. Each step
// takes that disk to another, which lies strictly within ½ of the next n.
func newLeap(ctx context.Context, f Form) (leap, error) {
	a, b, _ := f.integers()
	radius := new(big.Int).Lsh(big.NewInt(1), uint(f.Disc().BitLen()+1)/2) // over 2A; it is above √|D|
	twiceA, minusB := a.Lsh(a, 1), b.Neg(b)

	low := euclid.Ratio{P: new(big.Int).Sub(minusB, radius), Q: twiceA}
	high := euclid.Ratio{P: new(big.Int).Add(minusB, radius), Q: twiceA}
	run, _, err := euclid.Shared(ctx, low, high, euclid.All)
	if err != nil {
		return leap{}, err
	}

	// b₀ + 1/(b₁ + 1/(b₂ + …)) = b₀ − 1/(−b₁ − 1/(b₂ − …))
	powers := euclid.Nearest(run.Quotients)
	for k := 1; k < len(powers); k += 2 {
		powers[k].Neg(powers[k])
	}

	m, err := euclid.MinusProduct(ctx, powers)
	if err != nil {
		return leap{}, err
	}
	return leap{powers, m.Exact()}, nil
}

// followedBy returns the letters of the leap, and then some more.
func (l leap) followedBy(more hecke.Word) hecke.Word {
	w, inversion := make(hecke.Word, 0, 2*len(l.powers)+len(more)), hecke.Inversion()
	for _, n := range l.powers {
		if n.Sign() != 0 {
			w = append(w, hecke.Translation(n))
		}
		w = append(w, inversion)
	}
	return append(w, more...)
}

// oneByOne makes each letter a step.
func oneByOne(w hecke.Word) (steps []hecke.Word) {
	if len(w) > 0 {
		steps = make([]hecke.Word, len(w))
	}
	for k := range w {
		steps[k] = w[k : k+1 : k+1]
	}
	return steps
}
