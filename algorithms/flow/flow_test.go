package flow

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
)

// fromFloats is exact, as the precision holds every product of two floats.
func fromFloats(m plane.Mobius) Matrix {
	p := precise.FromMobius(m, 2500)
	trace, det := p.A.Add(p.D), p.Det()
	disc := trace.Mul(trace).Sub(det.Shift(2))
	short := func(z precise.Complex) precise.Complex { return z.WithPrec(192) }
	gap, shape := p.A.Sub(p.D), disc.Quo(det)
	return Matrix{precise.FromMobius(m, 192), short(trace), short(gap), short(det), short(disc), short(shape)}
}

func (f Flow) at(t float64) plane.Mobius { return f.Power(precise.FromFloat(t, 192)).Float() }

func near(m, n plane.Mobius) bool {
	size := cmplx.Abs(m.A) + cmplx.Abs(m.B) + cmplx.Abs(m.C) + cmplx.Abs(m.D)
	return cmplx.Abs(m.A-n.A)+cmplx.Abs(m.B-n.B)+cmplx.Abs(m.C-n.C)+cmplx.Abs(m.D-n.D) < 1e-10*size
}

func TestPowersAdd(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 1))
	for k := range 400 {
		entry := func() complex128 { return complex(float64(rng.IntN(9)-4), float64(k%2*(rng.IntN(5)-2))) }
		m := plane.Mobius{A: entry(), B: entry(), C: entry(), D: entry()}
		if k%5 == 0 { // all but parabolic, with either sign of the trace
			sign := complex(float64(k/5%2*2-1), 0)
			m = plane.Mobius{A: sign, B: 2, C: complex(math.Ldexp(rng.NormFloat64(), -k), 0), D: sign}
		}
		if m.Det() == 0 {
			continue
		}
		f, err := New(fromFloats(m), k%3*min(1, k%5)/2)
		if err == ErrNoBranch {
			continue
		}
		if err != nil {
			t.Fatalf("%v: %v", m, err)
		}

		s, u := rng.NormFloat64()/2, rng.NormFloat64()/2
		if !near(f.at(s).Mul(f.at(u)), f.at(s+u)) || !near(f.at(1), m) || !near(f.at(0), plane.Identity()) {
			t.Fatalf("the powers of %v do not add; the first is %v", m, f.at(1))
		}
		if half := f.at(0.5); k%5 == 0 && k > 30 && math.Abs(cmplx.Abs(half.B)-1) > 1e-6 {
			t.Fatalf("%v took the long way: %v", m, half)
		}
		for n, fixed := range f.FixedPoints() {
			z := fixed.Z.Float()
			moves := cmplx.Abs(m.A*z+m.B-z*(m.C*z+m.D)) > 1e-9*(1+plane.Norm(z))
			repels := cmplx.Abs(m.Det()) > plane.Norm(m.C*z+m.D)*(1+1e-9)
			if fixed.Infinite && m.C != 0 || !fixed.Infinite && (moves || n == 0 && repels) {
				t.Fatalf("%v does not fix, or attract to, %v", m, z)
			}
		}
	}
}

func TestKindsAndTheRootOfInversion(t *testing.T) {
	for m, want := range map[plane.Mobius]Kind{
		{A: 2, D: 2}: Identity, {B: 1, C: 1}: Elliptic, {B: -1, C: 1, D: 1}: Elliptic, {A: -1, B: 5, D: -1}: Parabolic,
		{A: -2, B: 1, C: 1, D: -1}: Hyperbolic, {A: 2i, D: 1i}: Hyperbolic,
		{A: 2, D: -1}: Loxodromic, {A: 1 + 1i, D: 1}: Loxodromic,
	} {
		if got := fromFloats(m).Kind(); got != want {
			t.Errorf("%v is %v, not %v", m, want, got)
		}
	}
	f, _ := New(fromFloats(plane.Mobius{B: 1, C: 1}), 0)
	if z := 0.3 + 0.7i; cmplx.Abs(f.at(0.5).Apply(z)-plane.Cayley().Apply(z)) > 1e-14 {
		t.Errorf("%v is not Φ", f.at(0.5))
	}
}
