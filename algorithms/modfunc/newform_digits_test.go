package modfunc

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
)

// At a/c + iy a curve's form is Σ ζ^(ar)·Sᵣ, where Sᵣ has the terms with n ≡ r modulo c. PARI sums those directly.
func TestHighLevelsHaveAllTheirDigitsInMissedCusps(t *testing.T) {
	const digits = 20

	for _, c := range []struct {
		level      int
		curve      []int64
		a, c, over int64 // the point is a/c + i/over
		cancelling int   // digits, at most
		doubt      Doubt
	}{
		{2700, []int64{0, 0, 0, 0, 5}, 1, 5, 2000, 0, Certain},
		{2700, []int64{0, 0, 0, 0, 5}, 2, 3, 6000, 10, Certain},
		{1600, []int64{0, 0, 0, 5, 0}, 1, 5, 5000, 10, Certain},
		{5184, []int64{0, 0, 0, -12, 8}, 1, 3, 8000, 10, Certain},
		{5184, []int64{0, 0, 0, -12, 8}, 1, 72, 16000, 105, CuspExpansion}, // it vanishes to the order 12
		{9792, []int64{0, 0, 0, -12, 18}, 1, 4, 12000, 10, Certain},
	} {
		f := curveForm(t, c.curve...)
		if f.Level() != c.level {
			t.Fatalf("the level is %d, not %d", f.Level(), c.level)
		}

		words := runGP(t, fmt.Sprintf(`[a, c, h, D] = [%d, %d, %d, %d]; default(realprecision, D + 20);
			A = ellan(ellinit(%s), D*h*2\5); S = vector(c); q = exp(-2*Pi/h); p = 1.;
			for(n = 1, #A, p *= q; S[n%%c+1] += A[n]*p);
			v = sum(r = 0, c-1, S[r+1]*exp(2*Pi*I*a*r/c));
			print(round(real(v)*10^D), "/", 10^D, " ", round(imag(v)*10^D), "/", 10^D);
			`, c.a, c.c, c.over, 36+c.cancelling, strings.ReplaceAll(fmt.Sprint(c.curve), " ", ",")))[0]

		z, parts := rationalPoint(big.NewRat(c.a, c.c), big.NewRat(1, c.over)), parsedNumbers(t, words)
		want := evaluated(t, Z(), parts[0].Add(parts[1].Mul(computable.I(z.Field()))), 50)
		want.Mantissa = want.Mantissa.Widened(want.Mantissa.Size().Shift(-90))

		got := evaluated(t, f.At(Z()), z, digits)
		if !overlap(got, want) || got.Mantissa.Accuracy() < ball.BitsFor(digits) || got.Doubt != c.doubt {
			t.Errorf("%v: %+v, not %v", c, got, want.Mantissa)
		}
	}
}

// The twist of f by the character of an odd prime p is Σ (a/p)·f(z + a/p) over Gauss's sum. If p is prime to f's level,
// an involution reaches all of f's cusps, but not the twist's cusps a/p.
func TestTwistsAgreeDeepInMissedCusps(t *testing.T) {
	const digits = 20

	for _, c := range []struct {
		prime        int64
		curve, twist []int64
	}{
		{5, []int64{0, 0, 1, -1, 0}, []int64{0, 0, 0, -16 * 25, 16 * 125}},
		{5, []int64{0, 1, 1, -2, 0}, []int64{0, 0, 0, -3024 * 25, 46224 * 125}},
	} {
		f, twist := curveForm(t, c.curve...), curveForm(t, c.twist...)
		p := Number(complex(float64(c.prime), 0))

		sum := Number(0)
		for a := int64(1); a < c.prime; a++ {
			symbol := Number(complex(float64(big.Jacobi(big.NewInt(a), big.NewInt(c.prime))), 0))
			sum = sum.Plus(symbol.Times(f.At(Z().Plus(Number(complex(float64(a), 0)).Over(p)))))
		}

		for _, over := range []int64{1e12, 1e7} {
			z := rationalPoint(big.NewRat(2, c.prime), big.NewRat(1, over))
			got := evaluated(t, twist.At(Z()).Power(2), z, digits)
			want := evaluated(t, sum.Power(2).Over(p), z, digits)
			if !overlap(got, want) || min(got.Mantissa.Accuracy(), want.Mantissa.Accuracy()) < ball.BitsFor(digits) {
				t.Errorf("level %d at the height 1/%d: %+v, not %+v", twist.Level(), over, got, want)
			}
		}
	}
}

func TestAPastedListOfHighLevelGivesTheCurvesDigits(t *testing.T) {
	const digits = 16

	whole := curveForm(t, 0, 0, 0, 0, 5)
	listed := func(count int) *Expr {
		f, err := NewNewform(t.Context(), whole.Level(), 2, wholeNumbers(listOf(t, whole, count)...))
		if err != nil {
			t.Fatal(err)
		}
		return f.At(Z())
	}

	short := listed(12_000)
	for _, z := range []complex128{0.2 + 0.0005i, 0.2001 + 0.0002i, 0.2 + 1e-8i} {
		got, want := evaluated(t, short, pointAt(z), digits), evaluated(t, whole.At(Z()), pointAt(z), digits)
		if !overlap(got, want) || got.Doubt != FewCoefficients || got.Needed > 80_000 {
			t.Fatalf("at %v: %+v, not %+v", z, got, want)
		}

		more := evaluated(t, listed(got.Needed), pointAt(z), digits)
		if !overlap(more, want) || more.Mantissa.Accuracy() < roughBitsFor(digits) {
			t.Errorf("at %v with %d coefficients: %+v", z, got.Needed, more)
		}
	}
}
