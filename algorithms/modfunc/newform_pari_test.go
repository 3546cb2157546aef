package modfunc

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// runGP returns the lines that a script prints, each as its words.
func runGP(t testing.TB, script string) [][]string {
	t.Helper()
	if _, err := exec.LookPath("gp"); err != nil {
		t.Skip("gp is not installed")
	}

	gp := exec.Command("gp", "-q", "-f", "-s", "500M")
	gp.Stdin = strings.NewReader(script)

	output, err := gp.CombinedOutput()
	if err != nil || strings.Contains(string(output), "***") {
		t.Fatalf("%v: %.2000s", err, output)
	}

	var lines [][]string
	for line := range strings.Lines(string(output)) {
		lines = append(lines, strings.Fields(line))
	}
	return lines
}

func parsedNumbers(t testing.TB, words []string) []computable.Number {
	t.Helper()

	numbers := make([]computable.Number, len(words))
	for n, word := range words {
		r, ok := new(big.Rat).SetString(word)
		if !ok {
			t.Fatalf("%q is no number", word)
		}
		numbers[n] = computable.FromExact(exact.Rationals().Rat(r))
	}
	return numbers
}

// Each form is the last of PARI's eigenbasis, at its first embedding, and its values are those of mfeval.
func TestNewformsAgreeWithPARINearEveryKindOfCusp(t *testing.T) {
	const given = 400

	random := rand.New(rand.NewPCG(20, 3))
	for _, c := range []struct {
		level, weight int
		format        string
		digits        int // that the coefficients must give
	}{
		{1, 12, "%d", 20}, {11, 2, "%d", 20}, {27, 2, "%d", 20}, {32, 2, "%d", 20}, {36, 2, "%d", 15},
		{5, 4, "%d", 20}, {9, 8, "%.30f", 18}, {16, 6, "%d", 20}, {25, 4, "%d", 20}, {49, 2, "%d", 10},
		{23, 2, "%.12f", 7}, {1, 24, "%.16g", 11}, {2, 40, "%.38g", 20},
	} {
		script := fmt.Sprintf(`default(realprecision, 80); M = mfinit([%d, %d], 0); B = mfeigenbasis(M); F = B[#B];
			own(v) = if(poldegree(mfparams(F)[4]) > 1, v[1], v);
			A = own(mfembed(F, mfcoefs(F, %d)));
			for(n = 2, #A, print1(strjoin(strsplit(strprintf("%s", real(A[n])), " ")), " ")); print();
			`,
			c.level, c.weight, given, c.format)

		var points []computable.Number
		for d := 1; d <= c.level; d++ {
			if c.level%d != 0 {
				continue
			}

			a := 1 + random.IntN(100)
			for arith.GCD(a, d) != 1 {
				a++
			}

			// The point is at a height of up to 3 widths in the cusp a/d.
			y := big.NewRat(int64(arith.GCD(d*d, c.level)*100), int64(c.level*d*d*(30+random.IntN(270))))
			x := new(big.Rat).Mul(y, big.NewRat(random.Int64N(200)-100, 137))
			x.Add(x, big.NewRat(int64(a), int64(d)))

			points = append(points, rationalPoint(x, y))
			script += fmt.Sprintf("v = own(mfeval(M, F, %v + %v*I)); "+
				"print(round(real(v)*10^60), \"/\", 10^60, \" \", round(imag(v)*10^60), \"/\", 10^60);\n", x, y)
		}

		lines := runGP(t, script)
		f, err := NewNewform(t.Context(), c.level, c.weight, parsedNumbers(t, lines[0]))
		if err != nil {
			t.Fatal(c, err)
		}

		for k, z := range points {
			parts := parsedNumbers(t, lines[k+1])
			want := evaluated(t, Z(), parts[0].Add(parts[1].Mul(computable.I(z.Field()))), 50)
			want.Mantissa = want.Mantissa.Widened(want.Mantissa.Size().Shift(-100))

			got := evaluated(t, f.At(Z()), z, 20)
			digits := float64(got.Mantissa.Accuracy()) * math.Log10(2)
			if !overlap(got, want) || digits < float64(c.digits) || got.Doubt == Certain {
				t.Errorf("%v at point %d: %+v, not %v", c, k, got, want.Mantissa)
			}

			rough, _ := z.Approximate(t.Context(), 64)
			log, doubt := f.At(Z()).Sampler().Log(rough.Float())
			if !(logGap(log, want.Log.Mid().Float()) <= doubt && doubt < 1e-6) {
				t.Errorf("%v at %v: the logarithm is %v ± %.2g, not %v", c, rough, log, doubt, want.Log)
			}
		}
	}
}

// highCurves have levels with every kind of square factor.
var highCurves = map[int][]int64{
	49: {1, -1, 0, -2, -1}, 121: {0, -1, 1, -7, 10}, 162: {1, -1, 0, -6, 8}, 243: {0, 0, 1, 0, -1},
	256: {0, 1, 0, -3, 1}, 389: {0, 1, 1, -2, 0}, 900: {0, 0, 0, 0, 125}, 1728: {0, 0, 0, 0, 2},
	5077: {0, 0, 1, -7, 6},
}

func TestHighLevelsAgreeWithPARIsSums(t *testing.T) {
	random := rand.New(rand.NewPCG(20, 4))
	for _, level := range []int{121, 243, 256, 900, 1728, 5077} {
		curve := highCurves[level]
		f := curveForm(t, curve...)
		if f.Level() != level {
			t.Fatalf("the level is %d, not %d", f.Level(), level)
		}

		// At these heights 100,000 terms are enough, and the points lie in the tiles of cusps of many kinds.
		const height = 1.0 / (1 << 14)

		list := strings.ReplaceAll(fmt.Sprint(curve), " ", ",")
		script := fmt.Sprintf("default(realprecision, 19); P = Polrev(ellan(ellinit(%s), 100000));\n", list)

		points := make([]complex128, 12)
		for k := range points {
			c := 1 + random.IntN(100)
			if k%2 == 0 {
				c = arith.GCD(level, 1+random.IntN(100)) * (1 + random.IntN(3))
			}

			cusp := float64(1+random.IntN(c)) / float64(c)
			x := (math.Round(cusp*(1<<14)) + float64(random.IntN(60)*random.IntN(2))) / (1 << 14)
			points[k] = complex(x, height)
			script += fmt.Sprintf("q = exp(2*Pi*I*(%.14f + I/2^14)); v = q*subst(P, x, q); "+
				"printf(\"%%.15f %%.15f\\n\", real(v), imag(v));\n", x)
		}

		for k, words := range runGP(t, script) {
			re, _ := strconv.ParseFloat(words[0], 64)
			im, _ := strconv.ParseFloat(words[1], 64)

			log, doubt := f.At(Z()).Sampler().Log(points[k])
			got := cmplx.Exp(log)
			if !(cmplx.Abs(got-complex(re, im)) < 1e-7+doubt*cmplx.Abs(got) && doubt < 1e-3) {
				t.Errorf("level %d at %v: %v ± %.2g of it, not %v", level, points[k], got, doubt, words)
			}
		}
	}
}
