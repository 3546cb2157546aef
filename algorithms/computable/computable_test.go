package computable

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

var (
	rationals = exact.Rationals()
	i         = I(rationals)
	pi        = Pi(rationals)

	// No identity that is applied relates the sines of different angles.
	unprovedZero = integer(2).Sin().Sub(integer(2).Mul(integer(1).Sin()).Mul(integer(1).Cos()))
)

func integer(n int64) Number { return FromExact(rationals.Int(n)) }

func ratio(p, q int64) Number { return FromExact(rationals.Rat(big.NewRat(p, q))) }

func powerOfTen(n int64) Number { return integer(10).Pow(integer(n)) }

// randomNumber returns a number off both axes, with a float64 beside it. Half of them are exact.
func randomNumber(r *rand.Rand) (Number, complex128) {
	re, im := 2*r.Int64N(40)-39, 2*r.Int64N(40)-39
	z := ratio(re, 16).Add(ratio(im, 16).Mul(i))
	float := complex(float64(re)/16, float64(im)/16)
	if r.IntN(2) == 0 {
		return z, float
	}
	return z.Quo(pi), float / math.Pi
}

func approximate(t *testing.T, x Number, prec uint) precise.Complex {
	t.Helper()
	z, err := x.Approximate(t.Context(), prec)
	if err != nil {
		t.Fatal(err)
	}
	return z
}

func TestOperationsAgreeWithFloats(t *testing.T) {
	const tolerance = 1e-13 // some hundred roundings of a float64

	r := rand.New(rand.NewPCG(1, 1))
	for range 40 {
		x, u := randomNumber(r)
		y, v := randomNumber(r)
		for name, c := range map[string]struct {
			got  Number
			want complex128
		}{
			"add":  {got: x.Add(y), want: u + v},
			"sub":  {got: x.Sub(y), want: u - v},
			"mul":  {got: x.Mul(y), want: u * v},
			"quo":  {got: x.Quo(y), want: u / v},
			"pow":  {got: x.Pow(y), want: cmplx.Pow(u, v)},
			"half": {got: x.Pow(ratio(-3, 2)), want: cmplx.Pow(u, -1.5)},
			"sqrt": {got: x.Sqrt(), want: cmplx.Sqrt(u)},
			"exp":  {got: x.Exp(), want: cmplx.Exp(u)},
			"log":  {got: x.Log(), want: cmplx.Log(u)},
			"sin":  {got: x.Sin(), want: cmplx.Sin(u)},
			"cos":  {got: x.Cos(), want: cmplx.Cos(u)},
		} {
			got := approximate(t, c.got, 64).Float()
			if cmplx.Abs(got-c.want) > tolerance*max(1, cmplx.Abs(c.want)) {
				t.Errorf("%s of %v and %v: got %v, want %v", name, u, v, got, c.want)
			}
		}
	}
}

// Where a true identity is not proved, its bounds must hold 0 and be narrow.
func TestBoundsHoldTheZeroOfEveryIdentity(t *testing.T) {
	const prec, lostBits = 300, 40

	r := rand.New(rand.NewPCG(2, 2))
	for range 20 {
		x, float := randomNumber(r)
		y, _ := randomNumber(r)
		m := Matrix{A: x, B: y, C: pi, D: x.Exp()}
		for name, zero := range map[string]Number{
			"exp log":      x.Log().Exp().Sub(x),
			"exp of a sum": x.Add(y).Exp().Sub(x.Exp().Mul(y.Exp())),
			"square root":  x.Sqrt().Pow(integer(2)).Sub(x),
			"Pythagoras":   x.Sin().Pow(integer(2)).Add(x.Cos().Pow(integer(2))).Sub(integer(1)),
			"Euler":        x.Mul(i).Exp().Sub(x.Cos()).Sub(x.Sin().Mul(i)),
			"power of e":   E(rationals).Pow(x).Sub(x.Exp()),
			"determinant":  m.Det().Add(y.Mul(pi)).Quo(x).Sub(x.Exp()),
			"conjugate":    x.Exp().Conj().Sub(x.Conj().Exp()),
		} {
			z, err := zero.Evaluate(t.Context(), prec)
			if err != nil {
				t.Fatal(err)
			}

			for _, part := range []Real{z.Re, z.Im} {
				if part.sign() != 0 || !part.isExact && part.bounds.RadiusExponent() > lostBits-prec {
					t.Errorf("%s at %v: got %v", name, float, part)
				}
			}
		}
	}
}

func TestPrecisionRisesWhereDigitsCancel(t *testing.T) {
	// (e^h − 1)/h = 1 + h/2 + …, which needs over 1,300 bits for h = 10⁻²⁰⁰.
	h := powerOfTen(-200)
	half := h.Exp().Sub(integer(1)).Quo(h).Sub(integer(1)).Quo(h)
	if got := approximate(t, half, 64).Float(); got != 0.5 {
		t.Errorf("got %v", got)
	}
}

func TestExact(t *testing.T) {
	two, three := integer(2).Sqrt(), integer(3).Sqrt()
	for name, c := range map[string]struct {
		x    Number
		want int64
		err  error
	}{
		"√2·√3·√6":      {x: two.Mul(three).Mul(integer(6).Sqrt()), want: 6},
		"(1+i)⁴":        {x: integer(1).Add(i).Pow(integer(4)), want: -4},
		"1/(√2−1) − √2": {x: integer(1).Quo(two.Sub(integer(1))).Sub(two), want: 1},
		"0·π":           {x: integer(0).Mul(pi), want: 0},
		"√2":            {x: two, err: ErrOutsideField},
		"πi":            {x: pi.Mul(i), err: ErrOutsideField},
		"π − π":         {x: pi.Sub(pi), want: 0},
		"unproved 0":    {x: unprovedZero, err: ErrInexact},
	} {
		got, err := c.x.Exact(t.Context())
		if !errors.Is(err, c.err) || err == nil && !got.Is(c.want) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func TestRealSurd(t *testing.T) {
	phi, isExact, err := Phi(rationals).RealSurd(t.Context())
	if err != nil || !isExact || !phi.Norm().Is(-1) {
		t.Errorf("φ: got %v, %v, %v", phi, isExact, err)
	}

	for _, c := range []struct {
		x   Number
		err error
	}{{x: pi}, {x: i, err: ErrNotReal}, {x: unprovedZero.Mul(i), err: ErrNearAxis}} {
		if _, isExact, err := c.x.RealSurd(t.Context()); isExact || !errors.Is(err, c.err) {
			t.Errorf("got %v, %v; want %v", isExact, err, c.err)
		}
	}
}

func TestAFailureNamesItsOperation(t *testing.T) {
	const label = 7

	other, _ := exact.NewField(5)
	another, _ := exact.NewField(7)
	for want, x := range map[error]Number{
		ErrDivisionByZero: integer(1).Quo(integer(0)),
		ErrUnsettled:      integer(1).Quo(unprovedZero),
		ErrLogOfZero:      integer(0).Log(),
		ErrTooLong:        powerOfTen(MaxDigits + 1),
		errTwoFields:      Pi(another).Add(Pi(other)),
	} {
		_, err := pi.Add(x.Labelled(label)).Labelled(label+1).Approximate(t.Context(), 64)
		failed, ok := errors.AsType[*OperationError](err)
		if !ok || failed.Label != label || !errors.Is(err, want) {
			t.Errorf("got %#v, want %v", err, want)
		}
	}
}

func TestTheZeroValueIsRefused(t *testing.T) {
	var none Number
	for _, x := range []Number{none, none.Neg().Labelled(1), pi.Mul(none), Matrix{}.Det()} {
		if _, err := x.Approximate(t.Context(), 64); !errors.Is(err, errZeroValue) {
			t.Errorf("got %v", err)
		}
	}
}

func TestCancellingStopsAtTheNextOperation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()

	calls := 0
	term := FromFunc(rationals, func() (exact.Number, error) {
		calls++
		cancel()
		return rationals.Int(1), nil
	})

	_, err := term.Add(term).Add(term).Approximate(ctx, 64)
	if err != context.Canceled || calls != 1 {
		t.Errorf("got %v after %d terms", err, calls)
	}
}

func TestEncloseNarrowsRoundTheValue(t *testing.T) {
	// Squaring the bounds on √2 is exact.
	two := big.NewRat(2, 1)
	square := func(x precise.Real) *big.Rat { return new(big.Rat).Mul(x.Rat(), x.Rat()) }

	offers, width := 0, 0
	accepted, err := integer(2).Log().Exp().Sqrt().Enclose(t.Context(), 64, func(lo, hi precise.Real) (bool, error) {
		if square(lo).Cmp(two) >= 0 || square(hi).Cmp(two) <= 0 || hi.Sub(lo).Exponent() >= width {
			t.Errorf("offer %d is from %v to %v", offers, lo, hi)
		}
		offers++
		width = hi.Sub(lo).Exponent()
		return false, nil
	})
	if accepted || err != nil || width > -sparePrec {
		t.Errorf("got %v, %v, and a last width of 2^%d", accepted, err, width)
	}
}

func TestASharedNumberIsWorkedOutOnce(t *testing.T) {
	calls := 0
	x := FromFunc(rationals, func() (exact.Number, error) {
		calls++
		return rationals.Int(1), nil
	})
	for k := range 60 {
		x = x.Add(x.Labelled(k))
	}

	got, err := x.Exact(t.Context())
	if err != nil || !got.Is(1<<60) || calls != 1 {
		t.Errorf("got %v, %v after %d calls", got, err, calls)
	}
}

func TestARationalExpressionJoinsAnyField(t *testing.T) {
	field, _ := exact.NewField(5)
	root := FromParts(rationals.Int(5).Sqrt(), rationals.Int(0).Surd())

	got, err := root.Sub(FromExact(field.Lambda()).Mul(integer(2))).Exact(t.Context())
	if err != nil || !got.Is(-1) || got.Field() != field {
		t.Errorf("√5 − 2λ: got %v, %v", got, err)
	}
}
