package precise

import (
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"
)

func TestFunctionsAgreeWithFloatsAndInvertEachOther(t *testing.T) {
	const prec = 700
	r := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		f := complex(20*r.NormFloat64(), 20*r.NormFloat64())
		z := FromComplex(f, prec)
		for name, pair := range map[string][2]complex128{
			"exp":  {Exp(z).Float(), cmplx.Exp(f)},
			"log":  {Log(z).Float(), cmplx.Log(f)},
			"sqrt": {z.Sqrt().Float(), cmplx.Sqrt(f)},
		} {
			if cmplx.Abs(pair[0]/pair[1]-1) > 1e-13 {
				t.Fatalf("%s(%v) = %v, want %v", name, f, pair[0], pair[1])
			}
		}
		if lost := Exp(Log(z)).Sub(z).Exponent(); lost > 12-prec {
			t.Fatalf("exp(log(%v)) is off by 2^%d", f, lost)
		}
	}
}

func TestIntervalsHoldTheValueAtHigherPrecision(t *testing.T) {
	formula := func(x Interval) Interval {
		cos, sin := x.Exp().CosSin()
		return x.Sqrt().Log().Add(cos).Mul(Angle(x, sin)).Add(x.Inverse().Neg())
	}
	r := rand.New(rand.NewPCG(3, 4))
	for range 50 {
		x := 0.1 + 5*r.Float64()
		coarse, fine := formula(Around(FromFloat(x, 64))), formula(Around(FromFloat(x, 400)))
		if coarse.Lo.Cmp(fine.Lo) > 0 || coarse.Hi.Cmp(fine.Hi) < 0 || coarse.Width().Float() > 1e-10 {
			t.Fatalf("at %g the interval %v misses %g or is too wide", x, coarse, fine.Lo.Float())
		}
	}
}

func TestShortCutsAgreeWithMathBig(t *testing.T) {
	values := []Real{{}}
	for _, prec := range []uint{53, 64, 200} {
		for _, x := range []float64{0, 1, -3, 1e-18, -1e-70, 7e300} {
			values = append(values, FromFloat(x, prec).Quo(FromFloat(7, prec)))
		}
	}
	for _, x := range values {
		for _, y := range values {
			for name, c := range map[string]struct {
				got  Real
				want *big.Float
			}{
				"+": {x.Add(y), new(big.Float).Add(x.big(), y.big())},
				"-": {x.Sub(y), new(big.Float).Sub(x.big(), y.big())},
				"*": {x.Mul(y), new(big.Float).Mul(x.big(), y.big())},
			} {
				if c.got.big().Cmp(c.want) != 0 || c.got.Prec() != c.want.Prec() {
					t.Errorf("%v %s %v = %v to %d bits, want %v to %d",
						x.big(), name, y.big(), c.got.big(), c.got.Prec(), c.want, c.want.Prec())
				}
			}
		}
	}
}
