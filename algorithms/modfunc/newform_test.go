package modfunc

import (
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/elliptic"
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
			if !(logGap(got, want) <= err+etaErr && err < 1e-3+etaErr) {
				t.Fatalf("level %d at %v: %v ± %.2g, not %v ± %.2g", c.level, z, got, err, want, etaErr)
			}
		}
	}
}
