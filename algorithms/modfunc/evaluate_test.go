package modfunc

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
)

func rationalPoint(re, im *big.Rat) computable.Number {
	q := exact.Rationals()
	return computable.FromParts(q.Rat(re).Surd(), q.Rat(im).Surd())
}

// randomPoint is at any depth down to 1e-9, and every other one is not exact.
func randomPoint(random *rand.Rand) computable.Number {
	depth := int64(math.Pow(10, 9*random.Float64()))
	z := rationalPoint(big.NewRat(random.Int64N(4e9)-2e9, 1e9), big.NewRat(1+random.Int64N(3), depth))
	if random.IntN(2) == 0 {
		z = z.Add(computable.Pi(z.Field()))
	}
	return z
}

func randomFormula(random *rand.Rand, z *Expr, depth int) *Expr {
	if depth == 0 {
		functions := []func(*Expr) *Expr{Eta, E2, E4, E6, LittleJ, Theta3, Lambda, Nome, Phi, func(z *Expr) *Expr {
			return heckeJ(4+random.IntN(2), z)
		}}
		argument := z.Times(Number(complex(float64(1+random.IntN(3)), 0)))
		return functions[random.IntN(len(functions))](argument)
	}

	x, y := randomFormula(random, z, depth-1), randomFormula(random, z, random.IntN(depth))
	return []*Expr{x.Plus(y), x.Minus(y), x.Times(y), x.Over(y), x.Power(3), Sqrt(x), Log(x)}[random.IntN(7)]
}

func TestEveryBallHoldsTheValueAtFourTimesThePrecision(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 4))
	informative := 0
	for range 400 {
		f := randomFormula(random, Z(), random.IntN(3))
		root, err := newBinder(randomPoint(random)).bind(t.Context(), f)
		if err != nil {
			t.Fatal(err)
		}

		prec := 64 * (1 + random.UintN(2))
		coarse, err := newPass(prec).evaluate(t.Context(), root)
		if err != nil {
			t.Fatalf("%v: %v", f, err)
		}

		fine, err := newPass(4*prec).evaluate(t.Context(), root)
		if err != nil {
			t.Fatalf("%v: %v", f, err)
		}

		if gap := coarse.add(fine.mul(wide{m: one.Neg()})); !gap.m.MayBeZero() {
			t.Fatalf("%v: %v does not hold %v", f, coarse, fine)
		}
		if coarse.accuracy() > 8 && fine.accuracy() > coarse.accuracy() {
			informative++
		}
	}
	if informative < 280 {
		t.Errorf("only %d balls say anything", informative)
	}
}

// At a low precision the tail is most of the radius. The sums of divisors are independent of the pentagonal series.
func TestTheSeriesHoldTheirTails(t *testing.T) {
	const prec = 900

	q := ball.Complex{Re: ball.Int(1), Im: ball.Int(-2)}.WithPrec(prec).Over(ball.Int(100))
	for asked := uint(5); asked < 200; asked += 7 {
		forms := sumPentagonal(q, asked)
		for weight, got := range map[int]ball.Complex{2: forms.e2, 4: forms.e4, 6: forms.e6} {
			var want ball.Complex
			for _, c := range slices.Backward(seriesFor(3, 640).eisenstein(weight)) {
				want = want.Mul(q).Add(ball.Complex{Re: ball.Exactly(c)})
			}

			if !got.Contains(want) || got.Re.RadiusExponent() > 12-int(asked) {
				t.Errorf("E%d to %d bits: %v does not hold %v closely", weight, asked, got, want)
			}
		}
	}
}

// A limit from the expansions is where the values go.
func TestLimitsAreApproachedAlongTheGeodesic(t *testing.T) {
	z, q := Z(), exact.Rationals()
	twice, thrice := z.Times(Number(2)), z.Times(Number(3))
	formulas := []*Expr{
		Lambda(z), LittleJ(z).Power(-1), Eta(z).Over(Eta(twice)).Power(24), Theta4(z).Over(Theta3(z)),
		E2(twice).Over(E2(z)),
		E4(thrice).Over(E4(z)), E6(z).Power(2).Over(E4(z).Power(3)), Eta(z.Plus(Number(0.5))).Over(Eta(z)),
		Eta(z.Plus(Number(1))).Over(Eta(z)), Phi(Lambda(thrice)), E4(z.Over(z.Plus(Number(7)))).Over(E4(twice)),
		Abs(Lambda(z)), Re(Eta(z.Plus(Number(0.5))).Over(Eta(z))), Conj(Theta4(z)).Over(Theta3(z)),
		Eta(z).Power(3).Over(Eta(thrice)), Exp(Lambda(z).Plus(Number(2)).Power(-1)),
	}

	cusps := []*big.Rat{nil, new(big.Rat), big.NewRat(1, 2), big.NewRat(-2, 3), big.NewRat(3, 4), big.NewRat(7, 5)}
	for _, cusp := range cusps {
		point, near := q.Infinity(), rationalPoint(new(big.Rat), big.NewRat(1e18, 1))
		if cusp != nil {
			point, near = exact.NewPoint(q.Rat(cusp), q.Int(0)), rationalPoint(cusp, big.NewRat(1, 1e18))
		}

		for _, f := range formulas {
			limit, err := f.Limit(t.Context(), point, 10)
			value, nearErr := f.Evaluate(t.Context(), near, 10)
			if err != nil || nearErr != nil || limit.Doubt != Certain {
				t.Errorf("%v at %v: %v, %v, %v", f, point, err, nearErr, limit.Doubt)
				continue
			}

			log := value.Log.Mid().Float()
			switch {
			case limit.Pole && real(log) > 15, !limit.Pole && limit.Mantissa.IsZero() && real(log) < -15:
			case limit.Pole || limit.Mantissa.IsZero() || apart(log, limit.Log.Mid().Float()) > 1e-9:
				t.Errorf("%v at %v: the limit is %+v, but the logarithm nearby is %v", f, point, limit, log)
			}
		}
	}
}

func TestClassPolynomialsAgreeWithPARI(t *testing.T) {
	if _, err := exec.LookPath("gp"); err != nil {
		t.Skip("gp is not installed")
	}

	discriminants := []int{-9239, -MaxDiscriminant}
	for d := -3; d > -200; d-- {
		if d&3 <= 1 {
			discriminants = append(discriminants, d)
		}
	}

	var script, want strings.Builder
	for _, d := range discriminants {
		coefficients, err := ClassPolynomial(t.Context(), d)
		if err != nil {
			t.Fatal(d, err)
		}

		list := strings.ReplaceAll(fmt.Sprint(coefficients), " ", ",")
		fmt.Fprintf(&script, "print(%d, \" \", Pol(%s) == polclass(%[1]d))\n", d, list)
		fmt.Fprintf(&want, "%d 1\n", d)
	}

	gp := exec.Command("gp", "-q", "-f", "-s", "200M")
	gp.Stdin = strings.NewReader(script.String())
	if got, err := gp.CombinedOutput(); err != nil || string(got) != want.String() {
		t.Errorf("%v: %.2000s", err, got)
	}
}

func BenchmarkClassPolynomial(b *testing.B) {
	for b.Loop() {
		if _, err := ClassPolynomial(b.Context(), -9239); err != nil { // it has 139 classes
			b.Fatal(err)
		}
	}
}

func TestTheLeastWholePowerHasAValue(t *testing.T) {
	got := eval(t, E4(Z()).Power(math.MinInt), 2i).Log.Re.Float()
	want := math.MinInt * eval(t, E4(Z()), 2i).Log.Re.Float()
	if math.Abs(got/want-1) > 1e-12 {
		t.Errorf("its logarithm is %g, not %g", got, want)
	}
}
