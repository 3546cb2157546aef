package modfunc

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"
)

func eisenstein(weight int, z *Expr) *Expr {
	f, _ := Eisenstein(weight, z)
	return f
}

func conditioned(t *testing.T, f *Expr) *Expr {
	t.Helper()

	better, err := f.Conditioned(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return better
}

// Each argument is written anew wherever it occurs, as a parser does.
func cancellingFormulas() map[string]*Expr {
	z := Z()
	times := func(k complex128) *Expr { return Number(k).Times(Z()) }
	half := func() *Expr { return Z().Over(Number(2)) }
	gap := func(z func() *Expr) *Expr { return E4(z()).Power(3).Minus(E6(z()).Power(2)) }

	return map[string]*Expr{
		"E4^3-E6^2":         gap(Z),
		"j":                 Number(1728).Times(E4(z).Power(3)).Over(gap(Z)),
		"at 3z":             gap(func() *Expr { return times(3) }),
		"at z+i":            gap(func() *Expr { return Z().Plus(Number(0.01i)) }),
		"under a root":      Sqrt(gap(Z)),
		"E4 E8-E12":         E4(z).Times(eisenstein(8, z)).Minus(eisenstein(12, z)),
		"E12^2-E24":         eisenstein(12, z).Power(2).Minus(eisenstein(24, z)),
		"two weights":       E4(z).Power(3).Plus(Delta(z).Power(2)).Minus(E6(z).Power(2)),
		"quotient":          E4(z).Power(3).Over(E6(z).Power(2)).Minus(Number(1)),
		"j Delta-E6^2":      LittleJ(z).Times(Delta(z)).Minus(E6(z).Power(2)),
		"there and back":    E4(z).Plus(Delta(z)).Minus(E4(z)),
		"E50":               eisenstein(50, z),
		"E100":              eisenstein(100, z),
		"E50^2-E100":        eisenstein(50, z).Power(2).Minus(eisenstein(100, z)),
		"theta3^4-theta4^4": Theta3(z).Power(4).Minus(Theta4(z).Power(4)),
		"theta3^4-theta2^4": Theta3(z).Power(4).Minus(Theta2(z).Power(4)),
		"theta2^4+theta4^4": Theta2(z).Power(4).Plus(Theta4(z).Power(4)),
		"E4-theta3^8":       E4(z).Minus(Theta3(z).Power(8)),
		"E4(z)-E4(2z)":      E4(z).Minus(E4(times(2))),
		"E4(2z)-E4(z)":      E4(times(2)).Minus(E4(z)),
		"E4(z)-16E4(2z)":    E4(z).Minus(Number(16).Times(E4(times(2)))),
		"E6(z)-E6(z/2)":     E6(z).Minus(E6(half())),
		"E6(z)-E6(2z)":      E6(z).Minus(E6(times(2))),
	}
}

func TestConditionedSumsKeepTheirDigitsAtCusps(t *testing.T) {
	for name, f := range cancellingFormulas() {
		sampler, random := conditioned(t, f).Sampler(), rand.New(rand.NewPCG(20, 1))

		// Each point is at the height 20 or so above its cusp, where q is near 1e-55, but for the last two.
		for _, z := range []complex128{20i, 0.05i, 1 + 0.05i, 0.5 + 0.0125i, 0.25 + 0.003i, 0.4 + 0.9i, 0.3 + 0.1i} {
			z += complex(imag(z)*random.Float64()/20, 0)
			want := evaluated(t, f, pointAt(z), 15).Log.Mid().Float()

			got, err := sampler.Log(z)
			if !(err < 1e-6 && logGap(got, want) < err+1e-13*cmplx.Abs(want)) {
				t.Errorf("log of %s at %v is %v ± %.2g, want %v", name, z, got, err, want)
			}
		}
	}
}

func TestSumsOfAnyWeightsKeepTheirDigitsAtInfinity(t *testing.T) {
	z, one := Z(), Number(1)
	for name, f := range map[string]*Expr{
		"E4-1":             E4(z).Minus(one),
		"1/E6-1":           one.Over(E6(z)).Minus(one),
		"E24-1":            eisenstein(24, z).Minus(one),
		"E2^2-E4":          E2(z).Power(2).Minus(E4(z)),
		"E4-1-240 Delta":   E4(z).Minus(one).Minus(Number(240).Times(Delta(z))),
		"E4(3z)-E6(2z)":    E4(z.Times(Number(3))).Minus(E6(z.Times(Number(2)))),
		"theta3-theta4":    Theta3(z).Minus(Theta4(z)),
		"theta4-E2":        Theta4(z).Minus(E2(z)),
		"E4^3-E6^2+E4-1":   E4(z).Power(3).Minus(E6(z).Power(2)).Plus(E4(z)).Minus(one),
		"Delta/(E4(z)-E2)": Delta(z).Over(E4(z).Minus(E2(z))),
	} {
		sampler := conditioned(t, f).Sampler()
		for height := 0.1; height < 100; height *= 1.6 {
			point := complex(0.23, height)
			want := evaluated(t, f, pointAt(point), 15).Log.Mid().Float()

			got, err := sampler.Log(point)
			if !(err < 1e-6 && logGap(got, want) < err+1e-13*cmplx.Abs(want)) {
				t.Errorf("log of %s at %v is %v ± %.2g, want %v", name, point, got, err, want)
			}
		}
	}
}

func TestConditioningKeepsTheValuesOfRandomPolynomials(t *testing.T) {
	z, random := Z(), rand.New(rand.NewPCG(20, 2))
	double := z.Times(Number(2))
	weight12 := []*Expr{
		E4(z).Power(3), E6(z).Power(2), eisenstein(12, z), E4(z).Power(3).Plus(Delta(z)), Theta3(z).Power(24),
		E6(double).Power(2), E4(double).Power(3).Minus(Delta(double)), Theta4(z).Power(12).Times(E6(z)),
	}
	product := func(factors int) *Expr {
		f := weight12[random.IntN(len(weight12))]
		for range factors - 1 {
			f = f.Times(weight12[random.IntN(len(weight12))])
		}
		return f
	}

	changed := 0
	for range 100 {
		factors := 1 + random.IntN(4)
		f := product(factors).Minus(product(factors)).Plus(Delta(z).Power(1 + random.IntN(4)).Times(Number(7)))
		better := conditioned(t, f)
		if better != f {
			changed++
		}

		point := complex(random.Float64(), 0.3+random.Float64())
		want := evaluated(t, f, pointAt(point), 15).Log.Mid().Float()
		if got, _ := better.Sampler().Log(point); !(logGap(got, want) < 1e-7) {
			t.Errorf("log of %v at %v is %v, want %v", f, point, got, want)
		}
	}
	if changed < 40 {
		t.Errorf("only %d formulas were rewritten", changed)
	}
}

func TestAnIdentityIsConditionedToZero(t *testing.T) {
	f := E4(Z()).Power(2).Minus(eisenstein(8, Z()))
	if log, _ := conditioned(t, f).Sampler().Log(0.3 + 1i); !math.IsInf(real(log), -1) {
		t.Errorf("log of E4^2-E8 is %v", log)
	}
}

func TestConditioningLeavesOtherSumsAlone(t *testing.T) {
	z := Z()
	vast := E4(z).Plus(E6(z)).Plus(Eta(z)).Power(300)
	nearlyOne := Number(1).Plus(Number(1e-40))

	for name, f := range map[string]*Expr{
		"no cancelling":    E4(z).Power(3).Plus(E6(z).Power(2)),
		"invariant":        LittleJ(z).Minus(Number(1728)),
		"two arguments":    E4(z).Power(3).Minus(E6(z.Plus(Number(0.5))).Power(2)),
		"nearly the same":  E4(z.Times(nearlyOne)).Power(3).Minus(E6(z).Power(2)),
		"complex":          E4(z).Power(3).Minus(E6(z).Power(2).Times(Number(1i))),
		"a long remainder": Eta(z).Times(E4(z).Power(150)).Minus(Eta(z).Times(E6(z).Power(100))),
		"too many terms":   vast.Minus(vast),
		"too high a power": E4(z).Power(3 << 40).Minus(E6(z).Power(2 << 40)),
	} {
		if conditioned(t, f) != f {
			t.Errorf("%s was rewritten", name)
		}
	}
}
