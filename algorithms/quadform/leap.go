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
	y := newCycle(f, nil)
	radius := new(big.Int).Lsh(big.NewInt(1), uint(f.Disc().BitLen()+1)/2) // over 2A; it is above √|D|
	twiceA, minusB := y.a.Lsh(y.a, 1), y.b.Neg(y.b)

	low := euclid.Ratio{P: new(big.Int).Sub(minusB, radius), Q: twiceA}
	high := euclid.Ratio{P: new(big.Int).Add(minusB, radius), Q: twiceA}
	run, _, err := euclid.Shared(ctx, low, high, euclid.All)
	if err != nil {
		return leap{}, err
	}

	digits := euclid.Nearest(run.Quotients)
	product, err := euclid.Product(ctx, digits)
	if err != nil {
		return leap{}, err
	}

	// With J = (1 0; 0 −1), TⁿS is (n 1; 1 0)·J, and J·(n 1; 1 0)·J is −(−n 1; 1 0).
	for k := 1; k < len(digits); k += 2 {
		digits[k].Neg(digits[k])
	}

	entry := hecke.Modular().BigInt
	m := exact.Matrix{A: entry(product.A), B: entry(product.B), C: entry(product.C), D: entry(product.D)}
	if len(digits)%2 != 0 {
		m.B, m.D = m.B.Neg(), m.D.Neg()
	}
	if len(digits)%4 >= 2 {
		m = m.Neg()
	}
	return leap{digits, m}, nil
}

// letters returns the steps a letter at a time.
func (l leap) letters() hecke.Word {
	w := make(hecke.Word, 0, 2*len(l.powers))
	for _, n := range l.powers {
		if n.Sign() != 0 {
			w = append(w, hecke.Translation(n))
		}
		w = append(w, hecke.Inversion())
	}
	return w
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
