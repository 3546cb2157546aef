package lens

import (
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

func TestBlocksOfStepsLeadWhereSingleStepsDo(t *testing.T) {
	const prec = 1400

	random := rand.New(rand.NewPCG(3, 4))
	number := func(x float64) precise.Real { return precise.FromFloat(x, prec) }
	centers := []precise.Real{
		number(0), number(0.5), number(-2.5), number(355).Quo(number(113)), number(1e30).Sqrt(),
		number(5).Sqrt().Plus(1).Shift(-1), number(1).Shift(-200).Plus(0.25),
	}
	for range 6 {
		centers = append(centers, precise.FromInt(big.NewInt(random.Int64()), prec).Sqrt().Shift(-30))
	}

	for _, q := range []int{3, 4, 5, 12, 31} {
		g, err := hecke.New(q)
		if err != nil {
			t.Fatal(err)
		}

		for k, center := range centers {
			depth := []int{3, 40, 130, 500}[(k+q)%4]
			width := number(1 + random.Float64()).Shift(-depth)
			view := precise.Affine(precise.Complex{Re: width}, precise.Complex{Re: center, Im: width.Times(0.4)})
			view, _ = view.Unimodular()

			quick := Lens{Group: g, Anchor: g.Identity()}
			got, err := quick.descend(t.Context(), view, prec)
			if err != nil {
				t.Fatal(err)
			}

			plain, want := Lens{Group: g, Anchor: g.Identity()}, view
			for moved := true; moved; {
				want, moved = plain.gaussStep(want, g.Lambda().Approx(prec))
			}

			gap := cmplx.Abs(got.B.Sub(want.B).Float()) / cmplx.Abs(want.B.Float())
			if !quick.Anchor.Equal(plain.Anchor) || gap > 1e-20 {
				t.Errorf("q = %d, centre %d, width 2^-%d: the anchors differ, or the maps by %g", q, k, depth, gap)
			}
		}
	}
}
