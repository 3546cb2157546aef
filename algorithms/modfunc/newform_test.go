package modfunc

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

func curveForm(t testing.TB, a ...int64) *Newform {
	t.Helper()

	r := func(k int) *big.Rat { return big.NewRat(a[k], 1) }
	curve, err := elliptic.New(r(0), r(1), r(2), r(3), r(4))
	if err != nil {
		t.Fatal(err)
	}

	f, err := CurveNewform(t.Context(), curve)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// etaProduct returns Π η(mz)^n, for pairs m, n.
func etaProduct(pairs ...int) *Expr {
	product := Number(1)
	for k := 0; k < len(pairs); k += 2 {
		product = product.Times(Eta(Z().Times(Number(complex(float64(pairs[k]), 0)))).Power(pairs[k+1]))
	}
	return product
}

// etaCurves are the curves whose newforms are eta quotients, after Martin and Ono.
var etaCurves = []struct {
	level int
	curve []int64
	eta   *Expr
}{
	{11, []int64{0, -1, 1, -10, -20}, etaProduct(1, 2, 11, 2)},
	{14, []int64{1, 0, 1, 4, -6}, etaProduct(1, 1, 2, 1, 7, 1, 14, 1)},
	{20, []int64{0, 1, 0, 4, 4}, etaProduct(2, 2, 10, 2)},
	{24, []int64{0, -1, 0, -4, 4}, etaProduct(2, 1, 4, 1, 6, 1, 12, 1)},
	{27, []int64{0, 0, 1, 0, -7}, etaProduct(3, 2, 9, 2)},
	{32, []int64{0, 0, 0, 4, 0}, etaProduct(4, 2, 8, 2)},
	{36, []int64{0, 0, 0, 0, 1}, etaProduct(6, 4)},
	{48, []int64{0, 1, 0, -4, -4}, etaProduct(4, 4, 12, 4, 2, -1, 6, -1, 8, -1, 24, -1)},
	{64, []int64{0, 0, 0, -4, 0}, etaProduct(8, 8, 4, -2, 16, -2)},
	{80, []int64{0, -1, 0, 4, -4}, etaProduct(4, 6, 20, 6, 2, -2, 8, -2, 10, -2, 40, -2)},
	{144, []int64{0, 0, 0, 0, -1}, etaProduct(12, 12, 6, -4, 24, -4)},
}

// logGap returns the distance between two logarithms, up to whole turns.
func logGap(x, y complex128) float64 {
	return cmplx.Abs(complex(real(x-y), math.Remainder(imag(x-y), 2*math.Pi)))
}

// nearCusp returns a point near a cusp with a denominator up to 2N, often far inside its horoball.
func nearCusp(random *rand.Rand, level int) complex128 {
	c := float64(1 + random.IntN(2*level))
	y := math.Pow(10, 1-4*random.Float64()) / (c * c)
	return complex(math.Floor(c*(4*random.Float64()-2))/c+y*random.NormFloat64(), y)
}

func TestNewformsAreTheirEtaQuotientsInFloats(t *testing.T) {
	random := rand.New(rand.NewPCG(20, 1))
	for _, c := range etaCurves {
		f := curveForm(t, c.curve...)
		if f.Level() != c.level {
			t.Fatalf("the level is %d, not %d", f.Level(), c.level)
		}

		form, eta := f.At(Z()).Sampler(), c.eta.Sampler()
		for range 2000 {
			z := nearCusp(random, c.level)
			got, err := form.Log(z)
			want, etaErr := eta.Log(z)
			if !(logGap(got, want) <= err+etaErr && err < 1e-5+100*etaErr) {
				t.Fatalf("level %d at %v: %v ± %.2g, not %v ± %.2g", c.level, z, got, err, want, etaErr)
			}
		}
	}
}

func wholeNumbers(list ...int64) []computable.Number {
	numbers := make([]computable.Number, len(list))
	for n, c := range list {
		numbers[n] = computable.FromExact(exact.Rationals().Int(c))
	}
	return numbers
}

// listOf returns the first coefficients of a curve's form.
func listOf(t testing.TB, f *Newform, count int) []int64 {
	t.Helper()

	list, err := f.curve.Coefficients(t.Context(), count)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func pointAt(z complex128) computable.Number {
	return computable.FromPrecise(precise.FromComplex(z, 64))
}

func evaluated(t testing.TB, x *Expr, z computable.Number, digits int) Result {
	t.Helper()

	result, err := x.Evaluate(t.Context(), z, digits)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// overlap reports whether two results may be one number.
func overlap(x, y Result) bool {
	tens := new(big.Int).Sub(x.Tens, y.Tens)
	if !tens.IsInt64() {
		return false
	}

	ten := ball.Complex{Re: ball.Int(10).WithPrec(x.Mantissa.Prec())}
	return x.Mantissa.Mul(ten.Pow(int(tens.Int64()))).Sub(y.Mantissa).MayBeZero()
}

func TestNewformsHaveTheValuesThatPARIGives(t *testing.T) {
	z := rationalPoint(big.NewRat(23, 100), big.NewRat(1, 1000))
	for want, f := range map[complex128]*Newform{
		22.222006413331227 - 24.730768010993368i:  curveForm(t, 0, -1, 1, -10, -20),
		-53.149948659010200 - 17.612121555942268i: curveForm(t, 0, 0, 1, -1, 0),
	} {
		got := evaluated(t, f.At(Z()), z, 17)
		if cmplx.Abs(got.Mantissa.Mid().Float()-want) > 1e-13 || got.Doubt != Certain {
			t.Errorf("level %d: %+v, not %v", f.Level(), got, want)
		}
	}
}

func TestNewformsAreTheirEtaQuotientsInBalls(t *testing.T) {
	const digits = 30

	random := rand.New(rand.NewPCG(20, 2))
	for _, c := range etaCurves {
		f := curveForm(t, c.curve...).At(Z())

		var points []computable.Number
		for d := 1; d <= c.level; d++ {
			if c.level%d == 0 {
				points = append(points,
					pointAt(nearCusp(random, c.level)),
					rationalPoint(big.NewRat(-1, int64(d)), big.NewRat(1, 1e12)))
			}
		}

		for _, z := range points {
			got, want := evaluated(t, f, z, digits), evaluated(t, c.eta, z, 2*digits)
			if !overlap(got, want) || got.Mantissa.Accuracy() < ball.BitsFor(digits) {
				t.Fatalf("level %d: %+v, not %+v", c.level, got, want)
			}
			if got.Doubt != Certain && (got.Doubt != CuspExpansion || c.level%9 != 0 && c.level%16 != 0) {
				t.Errorf("level %d has the doubt %d", c.level, got.Doubt)
			}
		}
	}
}

func TestNewformsHaveTheLimitsOfTheirEtaQuotients(t *testing.T) {
	for _, c := range etaCurves[:9] {
		f := curveForm(t, c.curve...).At(Z())
		for d := 1; d <= c.level; d++ {
			if c.level%d != 0 {
				continue
			}

			q := exact.Rationals()
			cusp := exact.NewPoint(q.Rat(big.NewRat(1, int64(d))), q.Int(0))

			alone, err := f.Limit(t.Context(), cusp, 20)
			if err != nil || alone.Pole || !alone.Mantissa.IsZero() || alone.Doubt != Certain {
				t.Errorf("level %d at 1/%d: %+v, %v", c.level, d, alone, err)
			}

			ratio, err := f.Over(c.eta).Limit(t.Context(), cusp, 20)
			if err != nil || !ratio.Mantissa.Sub(one).MayBeZero() || ratio.Mantissa.Accuracy() < 64 {
				t.Errorf("level %d over its quotient at 1/%d: %+v, %v", c.level, d, ratio, err)
			}
		}
	}
}
