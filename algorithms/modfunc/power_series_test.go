package modfunc

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
)

// knownSeries are formulas with their expansions to about 400 terms, in GP.
var knownSeries = []struct {
	formula *Expr
	first   int
	gp      string
	growth  string
}{
	{LittleJ(Z()), -1, "ellj(x + O(x^400))", "·√n)"},
	{Delta(Z()), 1, "eta(x + O(x^400))^24", "·n^"},
	{E4(Z()), 0, "1 + 240*sum(n = 1, 400, sigma(n, 3)*x^n) + O(x^400)", "·n^"},
	{Theta3(Z().Times(Number(2))), 0, "1 + 2*sum(n = 1, 20, x^n^2) + O(x^400)", "·n^"},
	{etaProduct(2, 12, 1, -24), 0, "eta(x^2 + O(x^400))^12/eta(x + O(x^400))^24", "·√n)"},
	{Number(1).Over(Number(1).Minus(Nome(Z()).Times(Number(2)))), 0, "1/(1 - 2*x + O(x^400))", "·n)"},
	{Exp(Nome(Z())), 0, "exp(x + O(x^400))", "·n^"},
}

func seriesOf(t testing.TB, first int, list []computable.Number) *Expr {
	t.Helper()

	s, err := Series(t.Context(), first, list, Z())
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestTheErrorOfASeriesHoldsWhatWasCutOff(t *testing.T) {
	random := rand.New(rand.NewPCG(20, 7))
	for _, c := range knownSeries {
		list := parsedNumbers(t, runGP(t, "A = Vec("+c.gp+"); for(n = 1, #A, print1(A[n], \" \"))")[0])
		if got := seriesOf(t, c.first, list).Assumptions(); len(got) != 1 || !strings.Contains(got[0], c.growth) {
			t.Errorf("%s assumes %q", c.gp, got)
		}

		for _, count := range []int{6, 20, 100, len(list)} {
			series := seriesOf(t, c.first, list[:count])
			sampler, whole := series.Sampler(), c.formula.Sampler()

			sharp := 0
			for k := range 300 {
				z := complex(random.Float64(), 4*math.Pow(1000, -random.Float64()))
				got, doubt := sampler.Log(z)
				want, wholeDoubt := whole.Log(z)
				if !(doubt < 0.1) {
					continue
				}

				sharp++
				if logGap(got, want) > doubt+wholeDoubt {
					t.Fatalf("%s with %d terms at %v: %v ± %.2g, not %v", c.gp, count, z, got, doubt, want)
				}
				if k%20 != 0 {
					continue
				}

				value := evaluated(t, series, pointAt(z), 25)
				if !overlap(value, evaluated(t, c.formula, pointAt(z), 60)) || value.Doubt == Certain {
					t.Fatalf("%s with %d terms at %v: %+v", c.gp, count, z, value)
				}
			}
			if sharp < 30 {
				t.Errorf("%s with %d terms is sharp at only %d points", c.gp, count, sharp)
			}
		}
	}
}

func TestASeriesSaysHowManyCoefficientsTheDigitsTake(t *testing.T) {
	list := listOf(t, curveForm(t, etaCurves[0].curve...), 2000)
	z := pointAt(0.23 + 0.02i)

	short := evaluated(t, seriesOf(t, 1, wholeNumbers(list[:200]...)), z, 30)
	if short.Doubt != FewCoefficients || short.Mantissa.Accuracy() < 15 {
		t.Fatalf("%+v", short)
	}

	long := evaluated(t, seriesOf(t, 1, wholeNumbers(list[:short.Needed]...)), z, 30)
	if long.Doubt != Assumed || !overlap(long, evaluated(t, etaCurves[0].eta, z, 60)) {
		t.Errorf("with %d coefficients: %+v", short.Needed, long)
	}

	for _, x := range []*Expr{seriesOf(t, 1, wholeNumbers(list[:200]...)), seriesOf(t, 1, wholeNumbers(1, -2, -1))} {
		for _, height := range []float64{1e-3, 1e-9, 1e-300} {
			got, err := x.Evaluate(t.Context(), pointAt(complex(0.23, height)), 16)
			if !errors.Is(err, ErrFewCoefficients) {
				t.Errorf("at the height %g: %+v, %v", height, got, err)
			}
		}
	}
}

func TestALongPolynomialIsCertain(t *testing.T) {
	const count = 50_000

	i := computable.I(exact.Rationals())
	third := i.Quo(wholeNumbers(3)[0])
	for _, c := range []computable.Number{wholeNumbers(7)[0], third} {
		list := make([]computable.Number, count)
		for n := range list {
			list[n] = c
		}

		polynomial, err := Polynomial(t.Context(), -2, list, Z())
		if err != nil {
			t.Fatal(err)
		}

		constant, err := Computed(t.Context(), c)
		if err != nil {
			t.Fatal(err)
		}

		q := Nome(Z())
		closed := constant.Times(q.Power(-2)).Times(Number(1).Minus(q.Power(count))).Over(Number(1).Minus(q))
		for _, z := range []complex128{0.3 + 1e-7i, 0.1 + 0.5i, 0.7 + 1e30i} {
			got, want := evaluated(t, polynomial, pointAt(z), 40), evaluated(t, closed, pointAt(z), 60)
			if !overlap(got, want) || got.Doubt != Certain || got.Mantissa.Accuracy() < ball.BitsFor(40) {
				t.Errorf("at %v: %+v, not %+v", z, got, want)
			}

			log, doubt := polynomial.Sampler().Log(z)
			if imag(z) < 1 && !(logGap(log, want.Log.Mid().Float()) <= doubt && doubt < 1e-4) {
				t.Errorf("at %v: the logarithm is %v ± %.2g, not %v", z, log, doubt, want.Log)
			}
		}

		if got := polynomial.Assumptions(); got != nil {
			t.Errorf("it assumes %q", got)
		}
	}
}

func TestCoefficientsMayBeBeyondTheRangeOfFloats(t *testing.T) {
	list := make([]computable.Number, 60)
	for n := range list {
		list[n] = computable.FromExact(exact.Rationals().BigInt(wholePower(10, 20*n)))
	}

	polynomial, err := Polynomial(t.Context(), 0, list, Z())
	if err != nil {
		t.Fatal(err)
	}

	for _, z := range []complex128{0.3 + 0.01i, 0.3 + 7.3i, 0.3 + 7.35i, 0.3 + 500i} {
		ratio := Nome(Z()).Times(Number(10).Power(20))
		want := evaluated(t, Number(1).Minus(ratio.Power(len(list))).Over(Number(1).Minus(ratio)), pointAt(z), 30)

		log, doubt := polynomial.Sampler().Log(z)
		if !(logGap(log, want.Log.Mid().Float()) <= doubt && doubt < 1e-8) {
			t.Errorf("at %v: the logarithm is %v ± %.2g, not %v", z, log, doubt, want.Log)
		}
		if got := evaluated(t, polynomial, pointAt(z), 20); !overlap(got, want) || got.Doubt != Certain {
			t.Errorf("at %v: %+v, not %+v", z, got, want)
		}
	}
}

func TestASeriesHasALimitOnlyWhereItsTermsTell(t *testing.T) {
	q := exact.Rationals()
	half := exact.NewPoint(q.Rat(big.NewRat(1, 2)), q.Int(0))
	series := seriesOf(t, -1, wholeNumbers(1, 744, 196884))
	rest := series.Minus(Nome(Z()).Power(-1))

	got, err := rest.Limit(t.Context(), q.Infinity(), 10)
	if err != nil || got.Mantissa.Mid().Float() != 744 || got.Doubt != Assumed {
		t.Errorf("%+v, %v", got, err)
	}

	unknown := series.Minus(LittleJ(Z())).Over(Nome(Z()).Power(2))
	if _, err := unknown.Limit(t.Context(), q.Infinity(), 10); !errors.Is(err, ErrNoLimit) {
		t.Errorf("the error is %v", err)
	}
	if _, err := series.Limit(t.Context(), half, 10); !errors.Is(err, errSeriesAtAxis) {
		t.Errorf("the error is %v", err)
	}

	polynomial, err := Polynomial(t.Context(), 0, wholeNumbers(1, 2, 4), Z())
	if err != nil {
		t.Fatal(err)
	}

	got, err = polynomial.Limit(t.Context(), half, 10)
	if err != nil || got.Mantissa.Mid().Float() != 3 || got.Doubt != Certain {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestASeriesWithNoTermsHasNoValue(t *testing.T) {
	for _, list := range [][]computable.Number{nil, wholeNumbers(0, 0)} {
		series := seriesOf(t, 3, list)
		if _, doubt := series.Sampler().Log(1i); doubt < 1 {
			t.Errorf("the error is only %v", doubt)
		}

		got := evaluated(t, series.Plus(Number(1)), pointAt(1i), 16)
		if got.Doubt != FewCoefficients && got.Doubt != Assumed || !got.Mantissa.Sub(one).MayBeZero() {
			t.Errorf("%+v", got)
		}
	}
}
