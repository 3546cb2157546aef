package machine

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
)

func curveForm(t testing.TB, a1, a2, a3, a4, a6 int64) *modfunc.Newform {
	whole := func(n int64) *big.Rat { return big.NewRat(n, 1) }
	curve := must(elliptic.New(whole(a1), whole(a2), whole(a3), whole(a4), whole(a6)))
	return must(modfunc.CurveNewform(t.Context(), curve))
}

func TestNewformsAreRightAndSeldomInDoubt(t *testing.T) {
	// The levels are 11, 14, 27, 32, 36, 49, 144, 243, 389 and 5077.
	for _, a := range [][5]int64{
		{0, -1, 1, -10, -20}, {1, 0, 1, 4, -6}, {0, 0, 1, 0, -7}, {0, 0, 0, 4, 0}, {0, 0, 0, 0, 1}, {1, -1, 0, -2, -1},
		{0, 0, 0, 0, -1}, {0, 0, 1, 0, -1}, {0, 1, 1, -2, 0}, {0, 0, 1, -7, 6},
	} {
		f, random := curveForm(t, a[0], a[1], a[2], a[3], a[4]), rand.New(rand.NewPCG(3, 4))
		name := fmt.Sprint("the level ", f.Level())
		share := compare(t, name, f.At(z), random, 20)
		if share > 0.002+float64(f.Level())/1e5 {
			t.Errorf("%s is in doubt at %.1f%% of the points", name, 100*share)
		}

		mixed := f.At(z).Times(modfunc.E4(z)).Plus(f.At(z.Times(num(2)))).Minus(f.At(z.Power(-1).Times(num(-1))))
		compare(t, name+" in a sum", mixed, random, 4)
	}
}

// etaPower multiplies a series by Π(1 − q^(step·n))^power.
func etaPower(product []*big.Int, step, power int) {
	for n := step; n < len(product); n += step {
		for range power {
			for k := len(product) - 1; k >= n; k-- {
				product[k].Sub(product[k], product[k-n])
			}
		}
	}
}

func etaProduct(terms int, powers map[int]int) []computable.Number {
	product := make([]*big.Int, terms)
	for n := range product {
		product[n] = new(big.Int)
	}
	product[0].SetInt64(1)

	for step, power := range powers {
		etaPower(product, step, power)
	}

	numbers := make([]computable.Number, terms)
	for n, c := range product {
		numbers[n] = computable.FromExact(exact.Rationals().Rat(new(big.Rat).SetInt(c)))
	}
	return numbers
}

func TestSeriesAndHigherWeightsKeepToTheirBounds(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(5, 6))

	// These outgrow float32, and are complex.
	vast := make([]computable.Number, 120)
	for n := range vast {
		size := float64(n * n * n * n * n)
		vast[n] = computable.FromPrecise(precise.FromComplex(complex(size*size*size+1, size*random.NormFloat64()), 64))
	}

	delta := etaProduct(300, map[int]int{1: 24})
	newform := func(level, weight int, eta map[int]int) *modfunc.Expr {
		return must(modfunc.NewNewform(ctx, level, weight, etaProduct(200, eta))).At(z)
	}
	series := func(first int, c []computable.Number) *modfunc.Expr { return must(modfunc.Series(ctx, first, c, z)) }

	for _, c := range []struct {
		name       string
		formula    *modfunc.Expr
		mostDoubts float64 // a series cancels near every cusp, and its tail hides what is low
	}{
		{"Delta as a newform", newform(1, 12, map[int]int{1: 24}), 0.01},
		{"level 5, weight 4", newform(5, 4, map[int]int{1: 4, 5: 4}), 0.01},
		{"level 9, weight 4", newform(9, 4, map[int]int{3: 8}), 0.01},
		{"Delta as a series", series(1, delta), 0.25},
		{"level 11's series", series(1, etaProduct(500, map[int]int{1: 2, 11: 2})), 0.04},
		{"a polynomial", must(modfunc.Polynomial(ctx, -3, delta[:40], z.Times(num(0.5)))), 0.2},
		{"vast coefficients", series(0, vast), 0.6},
		{"a series of 2 terms", series(0, delta[:2]), 0.8},
	} {
		if share := compare(t, c.name, c.formula, random, 20); share > c.mostDoubts {
			t.Errorf("%s is in doubt at %.1f%% of the points", c.name, 100*share)
		}
	}

	if share := compare(t, "O(q)", series(1, nil), random, 2); share < 1 {
		t.Errorf("a series with no terms is known at %.1f%% of the points", 100-100*share)
	}
}
