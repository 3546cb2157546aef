package parse_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/app/parse"
)

const viewRadius = 1000

func parsed(t testing.TB, q int, text string) *modfunc.Expr {
	t.Helper()

	g, err := hecke.New(q)
	if err != nil {
		t.Fatal(err)
	}

	f, err := parse.Formula(context.Background(), g, text)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// viewAt returns the map from pixels to z of a view 10^−depth wide, with a real point in its middle.
func viewAt(x precise.Real, depth int) precise.Mobius {
	prec := uint(7*depth + 200)
	pixel := precise.PowerOfTen(-depth, prec).Over(viewRadius)
	return precise.Affine(precise.Complex{Re: pixel}, precise.Complex{Re: x.WithPrec(prec)})
}

func boundaryPoints() map[string]precise.Real {
	const prec = 8000

	one := precise.FromFloat(1, prec)
	random := rand.New(rand.NewPCG(20, 1))
	digits := make([]byte, prec/8)
	for k := range digits {
		digits[k] = byte(random.IntN(256))
	}

	return map[string]precise.Real{
		"phi":    one.Times(5).Sqrt().Plus(1).Shift(-1),
		"random": precise.FromInt(new(big.Int).SetBytes(digits), prec).Shift(-prec).Neg(),
		"0":      precise.FromFloat(0, prec),
		"1/3":    one.Over(3),
		"-7/22":  one.Times(-7).Over(22),
	}
}

// checkView compares a formula at seeded points of a view with the proved values of the same function.
func checkView(t *testing.T, a *modfunc.Anchors, f, same *modfunc.Expr, view precise.Mobius) {
	t.Helper()

	const extreme = 400 // the |ln|f|| beyond which only the sign shows

	ctx := context.Background()
	local, back, err := a.Localize(ctx, f, view, viewRadius)
	if err != nil {
		t.Fatal(err)
	}

	sampler, random := local.Sampler(), rand.New(rand.NewPCG(3, uint64(view.A.Prec())))
	for range 2 {
		offset := complex(1200*random.Float64()-600, math.Pow(600, random.Float64()))
		z, _ := view.Apply(precise.FromComplex(offset, view.A.Prec()))
		value, err := same.Evaluate(ctx, computable.FromPrecise(z), 10)
		if err != nil {
			t.Fatal(err)
		}

		want := value.Log.Mid().Float()
		got, bound := sampler.Log(back.Apply(offset))
		gap := cmplx.Abs(complex(real(got-want), math.Remainder(imag(got-want), 2*math.Pi)))
		switch {
		case bound < 0.004:
			if !(gap < 0.004) {
				t.Errorf("at %v the logarithm is %v ± %.2g, want %v", offset, got, bound, want)
			}
		case math.Abs(real(got))-bound > extreme:
			if !(real(want)*math.Copysign(1, real(got)) > extreme) {
				t.Errorf("at %v the logarithm is %v ± %.2g, want %v", offset, got, bound, want)
			}
		default:
			t.Errorf("at %v the logarithm is unknown: %v ± %.2g, want %v", offset, got, bound, want)
		}
	}
}

func TestLocalFormulasHaveTheProvedValues(t *testing.T) {
	formulas := []string{
		"eta", "Delta", "E2", "E4", "E6", "E14", "E24", "lambda", "theta2", "theta3", "E4^3+E6^2", "theta3^4+theta2^4",
		"j(2z)-j(z)", "eta(sqrt(2) z)", "eta(z+1/3)/eta(z)", "eta(z)^2 eta(11z)^2", "im(z)^6 abs(Delta)",
		"2 E2(2z)-E2(z)", "E2-3/(pi im(z))", "eta(-1/z)/eta((2z+1)/(z+3))", "z J", "q lambda", "conj(eta) j^2 Delta^2",
		"lambda(389z)+0 j", "eta(z+i/5) im(z)", "abs(Delta j)", "log(Delta)",
	}
	for k, text := range formulas {
		f := parsed(t, 3, text)
		for name, x := range boundaryPoints() {
			depths := []int{2, 5, 9, 30}
			if (k+len(name))%4 == 0 {
				depths = append(depths, 300)
			}

			var anchors modfunc.Anchors
			for _, depth := range depths {
				t.Run(fmt.Sprintf("%s at %s, 1e-%d", text, name, depth), func(t *testing.T) {
					checkView(t, &anchors, f, f, viewAt(x, depth))
				})
			}
		}
	}
}

func TestLocalFormulasAtTheLimitAndInOtherGroups(t *testing.T) {
	points := boundaryPoints()
	for _, c := range []struct {
		q        int
		text, at string
		depth    int
	}{
		{3, "eta(z)^2 eta(11z)^2", "random", 1000},
		{3, "lambda", "1/3", 1000},
		{3, "E4^3+E6^2", "0", 1000},
		{5, "J(2z)", "random", 30},
		{5, "J eta", "phi", 30},
		{5, "J(z)/J(z+1)", "0", 100},
		{7, "lambda+J", "random", 60},
		{3, "z^2-z-1", "phi", 100},
		{3, "1-q", "0", 100},
		{3, "sqrt(lambda)", "0", 100},
		{3, "eta(z^2)", "phi", 40},
		{3, "im(z^2)", "random", 40},
		{3, "re(z-1/3)", "1/3", 100},
		{3, "1/(3z-1)", "1/3", 300},
		{3, "exp(1/z)", "0", 5},
		{3, "eta(1e-200 z)", "random", 20},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			f := parsed(t, c.q, c.text)
			checkView(t, new(modfunc.Anchors), f, f, viewAt(points[c.at], c.depth))
		})
	}
}

// Each newform is held to the proved values of its eta product, with which it shares no code.
func TestLocalNewformsAreTheirEtaProducts(t *testing.T) {
	for product, a := range map[string][5]int64{
		"eta(z)^2 eta(11z)^2": {0, -1, 1, -10, -20},
		"eta(3z)^2 eta(9z)^2": {0, 0, 1, 0, -7},
		"eta(4z)^2 eta(8z)^2": {0, 0, 0, 4, 0},
		"eta(6z)^4":           {0, 0, 0, 0, 1},
	} {
		rat := func(k int) *big.Rat { return big.NewRat(a[k], 1) }
		curve, err := elliptic.New(rat(0), rat(1), rat(2), rat(3), rat(4))
		if err != nil {
			t.Fatal(err)
		}

		form, err := modfunc.CurveNewform(context.Background(), curve)
		if err != nil {
			t.Fatal(err)
		}

		f, want := form.At(modfunc.Z()), parsed(t, 3, product)
		for name, x := range boundaryPoints() {
			for _, depth := range []int{2, 5, 9, 30, 300} {
				t.Run(fmt.Sprintf("%s at %s, 1e-%d", product, name, depth), func(t *testing.T) {
					view := viewAt(x, depth)
					checkView(t, new(modfunc.Anchors), f, want, view)
					// The quotient shows in a cusp too.
					checkView(t, new(modfunc.Anchors), f.Over(want), modfunc.Number(1), view)
				})
			}
		}
	}
}

func TestLocalSeriesKeepTheirPeriodAndTheirFirstTerm(t *testing.T) {
	var coefficients []computable.Number
	for _, c := range []int64{1, -24, 252, -1472, 4830, -6048} {
		coefficients = append(coefficients, computable.FromExact(exact.Rationals().Int(c)))
	}

	f, err := modfunc.Series(context.Background(), 1, coefficients, modfunc.Z())
	if err != nil {
		t.Fatal(err)
	}

	const prec = 4000
	far, delta := precise.PowerOfTen(400, prec), modfunc.Delta(modfunc.Z())
	pixel := precise.FromComplex(1e-3, prec)
	aside := precise.Affine(pixel, precise.Complex{Re: far, Im: precise.FromFloat(1, prec)})
	above := precise.Affine(pixel.Scale(far), precise.Complex{})

	checkView(t, new(modfunc.Anchors), f, delta, aside)
	checkView(t, new(modfunc.Anchors), f.Over(delta), modfunc.Number(1), above)
}

// Where the first terms of a sum cancel, a large automorphy factor must not pass the rounding off as a large value.
func TestCancellationInACuspIsNotTakenForAValue(t *testing.T) {
	for _, text := range []string{
		"E4^3-E6^2", "theta3^4-theta2^4-theta4^4+Delta", "E4^2-E8/3-2 E8/3+Delta", "eta(-z)",
	} {
		for _, at := range []string{"0", "1/3", "-7/22"} {
			local, back, err := new(modfunc.Anchors).Localize(
				context.Background(), parsed(t, 3, text), viewAt(boundaryPoints()[at], 300), viewRadius)
			if err != nil {
				t.Fatal(err)
			}

			if log, bound := local.Sampler().Log(back.Apply(30 + 200i)); real(log)-bound > 0 {
				t.Errorf("%s at %s: the logarithm is %v ± %v", text, at, log, bound)
			}
		}
	}
}

func TestLocalizeRefusesWhatIsNoView(t *testing.T) {
	f, view := parsed(t, 3, "eta"), viewAt(boundaryPoints()["phi"], 50)
	var anchors modfunc.Anchors
	if _, _, err := anchors.Localize(context.Background(), f, precise.Mobius{}, 1); err == nil {
		t.Error("a map of zeros passes")
	}
	if _, _, err := anchors.Localize(context.Background(), f, view, math.NaN()); err == nil {
		t.Error("a radius of NaN passes")
	}

	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if _, _, err := anchors.Localize(ctx, f, view, viewRadius); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled call returns %v", err)
	}
}
