package modfunc

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
)

func TestWrongCoefficientsAreRefusedWithTheirCause(t *testing.T) {
	eleven := listOf(t, curveForm(t, 0, -1, 1, -10, -20), 1000)
	changed := func(n int, by int64) []int64 {
		list := slices.Clone(eleven)
		list[n-1] += by
		return list
	}

	for _, c := range []struct {
		level, weight int
		list          []int64
		want          string
	}{
		{0, 2, eleven, "from 1 to the limit of 10,000"},
		{10_001, 2, eleven, "from 1 to the limit of 10,000"},
		{11, 3, eleven, "must be even"},
		{11, 102, eleven, "limit of 100"},
		{11, 2, nil, "take 22 of them, and the list has 0"},
		{11, 2, eleven[:21], "take 22 of them, and the list has 21"},
		{11, 4, eleven, "a_4 must be a_2·a_2 − 8·a_1"},
		{22, 2, eleven, "a_2 must be ±1"},
		{121, 2, eleven, "a_11 must be 0"},
		{1, 2, eleven[:100], "numerical check of modularity"},
		{23, 2, eleven[:100], "numerical check of modularity"},
		{23, 2, []int64{2, -1, 0, -1, -2}, "traces of 2 conjugate newforms"},
		{11, 2, changed(1, -1), "must be 1"},
		{11, 2, changed(1000, 1), "a_1000 must be a_2·a_500"},
		{11, 2, changed(997, 100), "a_997 is beyond Deligne's bound"},
		{11, 2, changed(503, 1), "numerical check of modularity"},
		{11, 2, changed(991, 1), "numerical check of modularity"},
	} {
		_, err := NewNewform(t.Context(), c.level, c.weight, wholeNumbers(c.list...))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("the error is %v, and lacks %q", err, c.want)
		}
	}
}

func TestEverySingleWrongCoefficientThatMattersIsCaught(t *testing.T) {
	list := listOf(t, curveForm(t, highCurves[389]...), 1000)
	if _, err := NewNewform(t.Context(), 389, 2, wholeNumbers(list...)); err != nil {
		t.Fatal(err)
	}

	// Hecke's relations say nothing of these primes.
	for _, p := range []int{503, 701, 887, 953} {
		wrong := slices.Clone(list)
		wrong[p-1]++
		if _, err := NewNewform(t.Context(), 389, 2, wholeNumbers(wrong...)); !errors.Is(err, ErrNotNewform) {
			t.Errorf("with a wrong a_%d the error is %v", p, err)
		}
	}
}

func TestAsManyCoefficientsAsAreAskedForMakeAPicture(t *testing.T) {
	const points, harmless = 1000, 0.008

	random := rand.New(rand.NewPCG(20, 5))
	for _, curve := range [][]int64{
		etaCurves[0].curve, etaCurves[6].curve, etaCurves[10].curve,
		highCurves[49], highCurves[162], highCurves[243], highCurves[256], highCurves[389], highCurves[900],
	} {
		whole := curveForm(t, curve...)
		_, err := NewNewform(t.Context(), whole.Level(), 2, wholeNumbers(1))
		if !errors.Is(err, ErrFewCoefficients) {
			t.Fatal(err)
		}

		var needed int
		if _, err := fmt.Sscan(strings.SplitAfter(err.Error(), "take")[1], &needed); err != nil {
			t.Fatal(err)
		}
		if whole.Level() < 400 && needed > 1000 {
			t.Errorf("level %d asks for %d", whole.Level(), needed)
		}

		short, err := NewNewform(t.Context(), whole.Level(), 2, wholeNumbers(listOf(t, whole, needed)...))
		if err != nil {
			t.Fatal(err)
		}

		rough, fine := short.At(Z()).Sampler(), whole.At(Z()).Sampler()
		grey := 0
		for range points {
			z := nearCusp(random, whole.Level())
			got, doubt := rough.Log(z)
			want, fineDoubt := fine.Log(z)
			if !(doubt < harmless) && fineDoubt < harmless/2 { // deep in a cusp, the rounding of z makes both grey
				grey++
			}
			if doubt < 1 && logGap(got, want) > doubt+fineDoubt {
				t.Fatalf("level %d at %v: %v ± %.2g, not %v", whole.Level(), z, got, doubt, want)
			}
		}
		if grey > points/500 {
			t.Errorf("level %d with %d coefficients is grey at %d points", whole.Level(), needed, grey)
		}
	}
}

func TestAShortListSaysHowManyCoefficientsTheDigitsTake(t *testing.T) {
	const digits = 30

	for _, c := range []int{0, 4, 6, 8} {
		whole := curveForm(t, etaCurves[c].curve...)
		listed := func(count int) *Expr {
			f, err := NewNewform(t.Context(), whole.Level(), 2, wholeNumbers(listOf(t, whole, count)...))
			if err != nil {
				t.Fatal(err)
			}
			return f.At(Z())
		}

		short, lacking := listed(whole.neededForPicture()), 0
		for _, z := range []complex128{0.23 + 0.001i, 0.41 + 0.003i, 0.25 + 1e-5i, 0.333333 + 1e-6i, 0.777 + 1e-4i} {
			got, want := evaluated(t, short, pointAt(z), digits), evaluated(t, etaCurves[c].eta, pointAt(z), 2*digits)
			if !overlap(got, want) || got.Doubt == Certain {
				t.Fatalf("level %d at %v: %+v, not %+v", whole.Level(), z, got, want)
			}
			if got.Doubt != FewCoefficients {
				continue
			}

			lacking++
			more := evaluated(t, listed(got.Needed), pointAt(z), digits)
			isRough := more.Doubt == FewCoefficients || more.Mantissa.Accuracy() < roughBitsFor(digits)
			if !overlap(more, want) || isRough {
				t.Errorf("level %d at %v with %d coefficients: %+v", whole.Level(), z, got.Needed, more)
			}
		}
		if lacking == 0 {
			t.Errorf("level %d never lacks coefficients", whole.Level())
		}
	}
}

func TestRoundedDecimalsHaveTheErrorOfTheirLastPlace(t *testing.T) {
	for text, want := range map[string][]float64{
		"1 -1.618034 2.236068 0.5 12.708204":    {0, 1e-6, 1e-6, 1e-6, 1e-6},
		"1 -1.61803 223.607 1270820":            {0, 1e-5, 1e-3, 10},
		"1 -1.618033988749895 2.23606797749979": {0, 1e-13, 1e-13},
		"1 -2 1/3":                              nil,
	} {
		_, rationals, err := newCoefficients(t.Context(), parsedNumbers(t, strings.Fields(text)))
		if err != nil {
			t.Fatal(err)
		}

		got := roundingErrors(rationals)
		if !slices.EqualFunc(got, want, func(log, w float64) bool { return math.Abs(math.Exp(log)-w) <= 1e-9*w }) {
			t.Errorf("%s: the logarithms are %v, not those of %v", text, got, want)
		}
	}
}

// Twisting Δ by the quadratic character modulo 97 gives a newform of level 97², whose sign is not in its coefficients.
func TestATwistOfDeltaIsItsSumOfTranslates(t *testing.T) {
	const p, count = 97, 42_000

	script := fmt.Sprintf(`A = Vec(eta(x + O(x^%d))^24); for(n = 1, #A, print1(A[n]*kronecker(%d, n), " "))`, count, p)
	f, err := NewNewform(t.Context(), p*p, 12, parsedNumbers(t, runGP(t, script)[0]))
	if err != nil {
		t.Fatal(err)
	}

	sum := Number(0)
	for a := int64(1); a < p; a++ {
		sign := float64(big.Jacobi(big.NewInt(a), big.NewInt(p)))
		shift := Number(complex(float64(a), 0)).Over(Number(p))
		sum = sum.Plus(Delta(Z().Plus(shift)).Times(Number(complex(sign, 0))))
	}

	form, translates := f.At(Z()).Sampler(), sum.Over(Sqrt(Number(p))).Sampler()
	random, compared := rand.New(rand.NewPCG(20, 6)), 0
	for k := range 400 {
		z := nearCusp(random, 200)
		if k%2 == 0 {
			z = (nearCusp(random, 2) + complex(float64(random.IntN(p)), 0)) / p
		}

		got, doubt := form.Log(z)
		want, sumDoubt := translates.Log(z)
		if logGap(got, want) > doubt+sumDoubt {
			t.Fatalf("at %v: %v ± %.2g, not %v ± %.2g", z, got, doubt, want, sumDoubt)
		}
		if doubt+sumDoubt < 0.01 {
			compared++
		}
	}
	if compared < 300 {
		t.Errorf("only %d points say anything", compared)
	}
}

func TestANewformIsCancelledAndShared(t *testing.T) {
	f := curveForm(t, etaCurves[4].curve...)

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := CurveNewform(cancelled, *f.curve); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}

	z := rationalPoint(big.NewRat(1, 3), big.NewRat(1, 1e9))
	if _, err := f.At(Z()).Evaluate(cancelled, z, 40); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}

	want := evaluated(t, etaCurves[4].eta, z, 60)
	var group sync.WaitGroup
	for digits := 20; digits <= 50; digits += 10 {
		group.Go(func() {
			if got, err := f.At(Z()).Evaluate(t.Context(), z, digits); err != nil || !overlap(got, want) {
				t.Errorf("%+v, %v", got, err)
			}
		})
	}
	group.Wait()
}
