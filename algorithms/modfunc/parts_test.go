package modfunc

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"
)

func TestSamplesOfHighWeightsAndPartsHoldTheirBounds(t *testing.T) {
	random := rand.New(rand.NewPCG(20, 2))
	parts := []func(*Expr) *Expr{Abs, Re, Im, Conj}

	for range 300 {
		series, err := Eisenstein(8+2*random.IntN(47), Z())
		if err != nil {
			t.Fatal(err)
		}

		inner := []*Expr{series, series.Times(Im(Z())), series.Times(Delta(Z()))}[random.IntN(3)]
		f := parts[random.IntN(len(parts))](inner)
		z := complex(4*random.Float64()-2, math.Pow(10, 0.3-5*random.Float64()))

		point := rationalPoint(new(big.Rat).SetFloat64(real(z)), new(big.Rat).SetFloat64(imag(z)))
		want, err := f.Evaluate(t.Context(), point, floatDigits)
		if err != nil {
			t.Fatal(err)
		}

		got, bound := f.Sampler().Log(z)
		gap := cmplx.Abs(cmplx.Exp(got-want.Log.Mid().Float()) - 1)
		if !(gap <= bound) || bound > 1e-3 && f.op != opIm {
			t.Errorf("%.60v at %v: off by %g, with the bound %g", f, z, gap, bound)
		}
	}
}

func TestWeightsWithoutASeriesAreRefused(t *testing.T) {
	for _, weight := range []int{-4, 0, 7, MaxWeight + 2} {
		if _, err := Eisenstein(weight, Z()); err == nil {
			t.Errorf("the weight %d is taken", weight)
		}
	}
}
