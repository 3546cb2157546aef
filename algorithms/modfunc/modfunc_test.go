package modfunc

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

func decimal(re, im string) func(uint) (precise.Complex, error) {
	return func(prec uint) (precise.Complex, error) {
		part := func(text string) precise.Real {
			r, _ := new(big.Rat).SetString(text)
			return hecke.Modular().Rat(r).Approx(prec)
		}
		return precise.Complex{Re: part(re), Im: part(im)}, nil
	}
}

func eval(t testing.TB, f *Expr, z complex128) Value {
	t.Helper()

	point := func(prec uint) (precise.Complex, error) { return precise.FromComplex(z, prec), nil }
	v, err := f.Eval(context.Background(), point)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func heckeJ(q int, z *Expr) *Expr {
	g, _ := hecke.New(q)
	f, _ := J(g, z)
	return f
}

// apart returns the distance between two logarithms, up to whole turns.
func apart(a, b complex128) float64 {
	return math.Hypot(real(a-b), math.Remainder(imag(a-b), 2*math.Pi))
}

func TestKnownValues(t *testing.T) {
	const p = 0.23 + 0.41i
	z := Z()
	for k, c := range []struct {
		f        *Expr
		at, want complex128
	}{
		{heckeJ(3, z), 1i, 1}, {LittleJ(z), 2i, 287496}, {Eta(z), 1i, 0.7682254223260567},
		{LittleJ(z), p, 112436.2921075293 + 29219.05196411372i}, {Eta(z), p, 0.8972297991141750 - 0.01511378741199346i},
		{E4(z), p, -9.357130310040095 + 18.25764289248379i}, {E6(z), p, 92.00756889688531 - 6.737591329221463i},
		{Lambda(z), p, 1.047794092483820 - 0.006295563627228453i}, {E2(z), 1i, 3 / math.Pi},
		{heckeJ(4, z), 0.3 + 1.2i, 0.60789515317072 - 0.70094771215611i}, {heckeJ(4, z), 2i, 28.644356492852},
		{heckeJ(5, z), 0.3 + 1.2i, 0.71560580950772 - 0.59366491171268i}, {heckeJ(5, z), 2i, 17.042775052539},
	} {
		quick, _ := c.f.Sampler().Log(c.at)
		slow := eval(t, c.f, c.at).Log.Float()
		if apart(slow, cmplx.Log(c.want)) > 1e-12 || apart(quick, slow) > 1e-12 {
			t.Errorf("case %d: got %v and %v, want %v", k, cmplx.Exp(slow), cmplx.Exp(quick), c.want)
		}
	}
}

func TestZerosAndPolesAreRecognised(t *testing.T) {
	for _, q := range []int{3, 7} {
		rho := func(prec uint) (precise.Complex, error) {
			return precise.Exp(precise.Complex{Im: precise.Pi(prec).Times(float64(q - 1)).Over(float64(q))}), nil
		}
		zero, _ := heckeJ(q, Z()).Eval(context.Background(), rho)
		pole, _ := heckeJ(q, Z()).Power(-1).Eval(context.Background(), rho)
		if !zero.Zero || !pole.Pole || !eval(t, heckeJ(q, Z()).Minus(Number(1)), 1i).Zero {
			t.Errorf("q = %d: J(ρ) is %+v and 1/J(ρ) is %+v, or J(i) is not 1", q, zero, pole)
		}
	}
}

// High in a cusp, what is left after the first term cancels is tiny, but not 0.
func TestCancellationGivesNoFalseZero(t *testing.T) {
	z, one := Z(), Number(1)
	for k, c := range []struct {
		f       *Expr
		at, log complex128
	}{
		{E4(z).Minus(one), 100i, complex(math.Log(240)-200*math.Pi, 0)},
		{E4(z).Minus(one).Over(Nome(z)).Plus(one), 100i, complex(math.Log(241), 0)},
		{Log(E4(z)), 100i, complex(math.Log(240)-200*math.Pi, 0)},
		{LittleJ(z).Minus(one.Over(Nome(z))), 50i, complex(math.Log(744), 0)},
		{one.Minus(Lambda(z)), 1i / 1024, complex(math.Log(16)-1024*math.Pi, 0)},
	} {
		if v := eval(t, c.f, c.at); v.Zero || apart(v.Log.Float(), c.log) > 1e-11 {
			t.Errorf("case %d: got the logarithm %v, zero: %v", k, v.Log.Float(), v.Zero)
		}
	}
	if v, err := E4(z).Minus(one).Eval(context.Background(), decimal("0", "1e6")); err == nil {
		t.Errorf("beyond the precision: got %+v and no error", v)
	}
}

// theta is a theta series, summed with no reduction.
func theta(z complex128, shift, sign float64) (sum complex128) {
	for n := -200.0; n <= 200; n++ {
		sum += cmplx.Exp(1i*math.Pi*z*complex((n+shift)*(n+shift), 0)) * complex(math.Pow(sign, n), 0)
	}
	return sum
}

func TestLawsAndIdentities(t *testing.T) {
	z, one := Z(), Number(1)
	inverse, next := Number(-1).Over(z), z.Plus(one)
	sixOverPi := Constant(func(prec uint) precise.Complex {
		return precise.Complex{Im: precise.FromFloat(-6, prec).Quo(precise.Pi(prec))}
	})
	levelTwo := Number(4).Times(E2(z.Times(Number(2)))).Minus(E2(z).Times(Number(2)))

	laws := map[string][2]*Expr{
		"E4³ − E6² = 1728Δ": {E4(z).Power(3).Minus(E6(z).Power(2)), Number(1728).Times(Delta(z))},
		"j = E4³/Δ":         {LittleJ(z), E4(z).Power(3).Over(Delta(z))},
		"Jacobi":            {Theta3(z).Power(4), Theta2(z).Power(4).Plus(Theta4(z).Power(4))},
		"η under S":         {Eta(inverse), Sqrt(z.Times(Number(-1i))).Times(Eta(z))},
		"η under T":         {Eta(next), Nome(one.Over(Number(24))).Times(Eta(z))},
		"E2 under S":        {E2(inverse), z.Power(2).Times(E2(z)).Plus(sixOverPi.Times(z))},
		"E2 of level 2":     {levelTwo, Theta3(z).Power(4).Plus(Theta4(z).Power(4))},
		"E4 under S":        {E4(inverse), z.Power(4).Times(E4(z))},
		"E6 under S":        {E6(inverse), z.Power(6).Times(E6(z))},
		"λ under S":         {Lambda(inverse), one.Minus(Lambda(z))},
		"λ under T":         {Lambda(next), Lambda(z).Over(Lambda(z).Minus(one))},
		"Φ∘Φ = 1/z":         {Phi(Phi(z)), one.Over(z)},
	}
	r := rand.New(rand.NewPCG(1, 1))
	for range 12 {
		at := complex(4*r.Float64()-2, 0.04+r.Float64()*r.Float64())
		for name, sides := range laws {
			left, right := eval(t, sides[0], at), eval(t, sides[1], at)
			if left.Zero || apart(left.Log.Float(), right.Log.Float()) > 1e-11 {
				t.Errorf("%s fails at %v", name, at)
			}
		}
		for f, want := range map[*Expr]complex128{
			Theta2(z): theta(at, 0.5, 1), Theta3(z): theta(at, 0, 1), Theta4(z): theta(at, 0, -1),
		} {
			if got := cmplx.Exp(eval(t, f, at).Log.Float()); cmplx.Abs(got-want) > 1e-11 {
				t.Errorf("a theta function at %v is %v, want %v", at, got, want)
			}
		}
	}
}

// The series is not made to be invariant under S, so a wrong one shows as a
// seam: J would not be real along the unit circle.
func TestHeckeJIsRealOnTheArc(t *testing.T) {
	for q := 3; q <= MaxQ; q++ {
		s := heckeJ(q, Z()).Sampler()
		for _, part := range []float64{0, 0.3, 0.6, 0.95} {
			l, _ := s.Log(cmplx.Rect(1, math.Pi/2+part*(math.Pi/2-math.Pi/float64(q))))
			if math.Abs(imag(l)) > 1e-9 || real(l) > 1e-12 || part == 0 && real(l) < -1e-12 {
				t.Errorf("q = %d: log J = %v at %g of the way from i to ρ", q, l, part)
			}
		}
	}
}

func TestSamplerKeepsWithinItsBound(t *testing.T) {
	z := Z()
	j := heckeJ(3, z)
	for name, f := range map[string]*Expr{
		"η": Eta(z), "E2": E2(z), "E4": E4(z), "E6": E6(z), "λ": Lambda(z), "θ3": Theta3(z),
		"J of hecke(24)": heckeJ(24, z),
		"Fibonacci":      j.Over(Number(1).Minus(j).Minus(j.Power(2))), "log": Log(j).Times(Exp(Phi(j))),
	} {
		s, r := f.Sampler(), rand.New(rand.NewPCG(2, 2))
		for k := range 80 {
			at := complex(6*r.Float64()-3, math.Pow(10, -7*r.Float64()))
			if k%8 == 0 {
				at = complex(float64(k/8)/2, imag(at)*imag(at)+0.01) // on edges, and on the cuts of roots
			}
			if name == "log" && k%8 == 0 {
				continue
			}

			got, bound := s.Log(at)
			miss := apart(got, eval(t, f, at).Log.Float())
			if !(miss <= bound+1e-12) || bound > 1e-3 && imag(at) > 1e-3 && k%8 != 0 {
				t.Errorf("%s at %v: off by %g, with a bound of %g", name, at, miss, bound)
			}
		}
	}
}

func TestInvariance(t *testing.T) {
	z := Z()
	for f, want := range map[*Expr]bool{
		Phi(LittleJ(z)): true,
		heckeJ(5, z):    false, LittleJ(z.Times(Number(2))): false, z: false, LittleJ(z).Plus(z): false,
	} {
		if f.InvariantUnder(hecke.Modular()) != want {
			t.Errorf("got %v for %+v", !want, f.program().steps)
		}
	}
}
