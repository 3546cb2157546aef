package exact

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/precise"
)

func TestLongSurdsKeepTheirSignAndDigitsHoweverTheyCancel(t *testing.T) {
	const prec, finePrec = 100, 5000

	q, random := Rationals(), rand.New(rand.NewPCG(22, 4))
	for range 300 {
		b := new(big.Int).Lsh(big.NewInt(1+random.Int64N(1e9)), 1200)
		term := precise.FromInt(b, finePrec).Mul(precise.FromFloat(3, finePrec).Sqrt())

		// The terms share about so many leading bits.
		shared := random.IntN(1 + random.IntN(40))
		a := term.Add(term.Times(random.NormFloat64()).Shift(-shared)).Neg().Floor()

		s, want := Surd{A: q.BigInt(a), B: q.BigInt(b), R: q.Int(3)}, precise.FromInt(a, finePrec).Add(term)
		if s.Sign() != want.Sign() || s.Approx(prec).Sub(want).Exponent() > want.Exponent()-prec {
			t.Fatalf("got the sign %d and %v, want %v", s.Sign(), s.Approx(prec), want.WithPrec(prec))
		}
	}
}
