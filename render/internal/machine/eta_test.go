package machine

import (
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/internal/flat"
)

func thetaSum(z *modfunc.Expr) *modfunc.Expr {
	return modfunc.Theta3(z).Power(4).Plus(modfunc.Theta2(z).Power(4))
}

func TestEtasAnOctaveApartShareAReduction(t *testing.T) {
	eta := func(n complex128) *modfunc.Expr { return modfunc.Eta(z.Times(num(n))) }
	mobius := z.Minus(num(2)).Over(z.Times(num(3)).Plus(num(1)))

	for name, test := range map[string]struct {
		f          *modfunc.Expr
		reductions int
	}{
		"theta2":        {modfunc.Theta2(z), 1},
		"theta3":        {modfunc.Theta3(z), 1},
		"theta4":        {modfunc.Theta4(z), 1},
		"lambda":        {modfunc.Lambda(z), 1},
		"sum":           {thetaSum(z), 1},
		"conditioned":   {must(thetaSum(z).Conditioned(t.Context())), 1},
		"of a line":     {modfunc.Theta3(z.Times(num(3)).Plus(num(0.3 + 0.01i))), 1},
		"far along":     {modfunc.Theta4(z.Plus(num(53))).Times(modfunc.Im(z)), 1},
		"of a Möbius":   {modfunc.Theta3(mobius), 1},
		"with a series": {modfunc.E4(z).Plus(modfunc.Theta2(z)), 1},
		"with a coset":  {modfunc.Theta3(z).Times(curveForm(t, 0, -1, 1, -10, -20).At(z)), 1},
		"three octaves": {eta(1).Times(eta(2)).Over(eta(4)), 2},
		"level 3":       {eta(1).Over(eta(3)), 2},
		"nearly twice":  {eta(1).Over(eta(2.001)), 2},
	} {
		c := newCompiler(nil)
		c.formula(flat.Steps(test.f.Sampler()))
		if len(c.arguments) != test.reductions {
			t.Errorf("%s takes %d reductions, want %d", name, len(c.arguments), test.reductions)
		}

		share := compare(t, name, test.f, rand.New(rand.NewPCG(3, 4)), 100)
		if share > 0.03 && name != "far along" || share > 0.6 { // the shift rounds the point
			t.Errorf("%s is in doubt at %.1f%% of the points", name, 100*share)
		}
	}
}

func TestAnEtaCancelsWithTheSeriesThatFollowIt(t *testing.T) {
	twice := z.Times(num(2))
	e4, e6 := modfunc.E4(twice).Power(3), modfunc.E6(twice).Power(2)
	f := modfunc.Eta(z).Times(modfunc.Delta(twice).Times(num(864)).Plus(e6).Minus(e4))
	same := modfunc.Eta(z).Times(modfunc.Delta(twice)).Times(num(-864))

	if share := compareWith(t, "η·(864Δ+E6²−E4³)", f, same, rand.New(rand.NewPCG(1, 2)), 20); share > 0.3 {
		t.Errorf("%.1f%% of the points are in doubt", 100*share)
	}
}

func TestLocalizedThetasKeepToTheirBounds(t *testing.T) {
	number := func(c complex128) precise.Complex { return precise.FromComplex(c, 256) }

	for _, centre := range []complex128{0.1 + 1.2i, 0.3 + 5i, 0.5 + 1e-3i, 0.618034 + 1e-9i, 1.0/3 + 1e-20i} {
		size := complex(imag(centre)/4, 0)
		view := precise.Mobius{A: number(size), B: number(centre), C: number(0), D: number(1)}

		for _, f := range []*modfunc.Expr{thetaSum(z), modfunc.Theta4(z), modfunc.Lambda(z)} {
			local, _, err := new(modfunc.Anchors).Localize(t.Context(), must(f.Conditioned(t.Context())), view, 500)
			if err != nil {
				t.Fatal(err)
			}
			if share := compare(t, local.String(), local, rand.New(rand.NewPCG(5, 6)), 10); share == 1 {
				t.Errorf("nothing is known of %v about %v", f, centre)
			}
		}
	}
}
