package ball

import (
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/precise"
)

func TestBitBurstAgreesWithThePlainSeries(t *testing.T) {
	const lostBits = 12

	random := rand.New(rand.NewPCG(22, 2))
	for range 300 {
		prec := 64 + random.UintN(1200)
		x := randomReal(random, prec).Center()
		if x.IsZero() {
			continue
		}
		x = x.Shift(min(0, -x.Exponent()-1))

		for _, z := range []Complex{{Re: x}, {Im: x}} {
			got, want := expBitBurst(z), precise.Exp(z.Mid().WithPrec(2*prec+900))
			if !got.widened(powerOfTwo(-2 * int(prec))).Contains(ExactlyComplex(want)) {
				t.Fatalf("exp of %v: %v does not hold %v", z, got, want)
			}
			if got.Accuracy() < int(prec)-lostBits {
				t.Fatalf("exp of %v has only %d of %d bits", z, got.Accuracy(), prec)
			}
		}
	}
}

func TestLongExponentialsObeyTheirLaws(t *testing.T) {
	const prec = 20_000

	third, one := Int(1).WithPrec(prec).Quo(Int(3)), Int(1).WithPrec(prec)
	for name, zero := range map[string]Complex{
		"e^(1/3) cubed": Complex{Re: third.Exp()}.Pow(3).Sub(Complex{Re: one.Exp()}),
		"cos π/3":       {Re: third.CisPi().Re.Sub(one.Shift(-1))},
		"log e^−40":     {Re: Int(-40).WithPrec(prec).Exp().Log().Add(Int(40))},
	} {
		if !zero.MayBeZero() || zero.Exponent() > 16-prec {
			t.Errorf("%s is out by %v", name, zero)
		}
	}
}
