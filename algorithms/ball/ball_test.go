package ball

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/precise"
)

// randomReal is of any sign and many sizes, and now and then 0 or ±1.
func randomReal(random *rand.Rand, prec uint) Real {
	if k := random.IntN(12); k < 3 {
		return Int(int64(k - 1)).WithPrec(prec)
	}

	x := Int(random.Int64N(2001) - 1000).WithPrec(prec).Quo(Int(1 + random.Int64N(999)))
	if random.IntN(4) == 0 {
		x = x.Shift(-random.IntN(400))
	}
	return x
}

// randomBall returns a ball, wide or narrow, and one number in it at a precision.
func randomBall(random *rand.Rand, prec, finePrec uint) (Real, Real) {
	x := randomReal(random, prec).Center()
	if random.IntN(3) == 0 {
		return x, x.WithPrec(finePrec)
	}

	radius := powerOfTwo(2 - random.IntN(1+random.IntN(int(prec))))
	place := []float64{-0.999, 0.999, 2*random.Float64() - 1}[random.IntN(3)]
	offset := Real{mid: radius.big()}.Mul(Real{mid: big.NewFloat(place)})
	return x.widened(radius), x.WithPrec(finePrec).Add(offset).Center()
}

var operations = map[string]func(z, w Complex) Complex{
	"add":  Complex.Add,
	"sub":  Complex.Sub,
	"mul":  Complex.Mul,
	"quo":  Complex.Quo,
	"pow":  func(z, _ Complex) Complex { return z.Pow(-5) },
	"sqrt": func(z, _ Complex) Complex { return z.Sqrt() },
	"exp":  func(z, _ Complex) Complex { return z.Exp() },
	"log":  func(z, _ Complex) Complex { return z.Log() },
	"cis":  func(z, _ Complex) Complex { return z.Re.CisPi() },
}

func TestABallHoldsTheValuesAtFourTimesThePrecision(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 1))
	for name, operation := range operations {
		finite := 0
		for range 1500 {
			prec := 64 + random.UintN(200)
			var coarse, fine [2]Complex
			for k := range coarse {
				coarse[k].Re, fine[k].Re = randomBall(random, prec, 4*prec)
				coarse[k].Im, fine[k].Im = randomBall(random, prec, 4*prec)
			}

			got, want := operation(coarse[0], coarse[1]), operation(fine[0], fine[1])
			if !got.widened(want.radius()).Contains(want.Center()) || got.IsFinite() && !want.IsFinite() {
				t.Fatalf("%s of %v: %v does not hold %v", name, coarse, got, want)
			}
			if got.Accuracy() > 10 {
				finite++
			}
		}
		if finite < 500 {
			t.Errorf("%s: only %d results say anything", name, finite)
		}
	}
}

// The package precise has its own series, iterations and π.
func TestFunctionsAgreeWithOtherMethodsAndAreTight(t *testing.T) {
	const lostBits = 6

	random := rand.New(rand.NewPCG(15, 2))
	for range 200 {
		prec := 64 + random.UintN(1500)
		z := Complex{Re: randomReal(random, prec), Im: randomReal(random, prec)}.Center()
		if z.IsZero() {
			continue
		}
		fine := z.Mid().WithPrec(2*prec + 900)

		for name, c := range map[string]struct {
			got  Complex
			want precise.Complex
		}{
			"exp":  {z.Exp(), precise.Exp(fine)},
			"log":  {z.Log(), precise.Log(fine)},
			"sqrt": {z.Sqrt(), fine.Sqrt()},
			"pi":   {Complex{Re: Pi(prec)}, precise.Complex{Re: precise.Pi(2 * prec)}},
		} {
			theirError := powerOfTwo(c.want.Exponent() - int(2*prec) + 4)
			if !c.got.widened(theirError).Contains(ExactlyComplex(c.want)) {
				t.Fatalf("%s of %v: %v does not hold %v", name, z, c.got, c.want)
			}

			nearOne := name == "log" && c.got.Exponent() < -guardBits
			if !nearOne && c.got.Accuracy() < int(prec)-lostBits-max(0, z.Exponent()) {
				t.Fatalf("%s of %v has only %d of %d bits", name, z, c.got.Accuracy(), prec)
			}
		}
	}
}

func TestArithmeticHoldsTheExactRational(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 3))
	for range 300 {
		exact := big.NewRat(1, 3)
		x := FromRat(exact, 64)
		for range 20 {
			r := big.NewRat(1+random.Int64N(1e9), 1+random.Int64N(1e9))
			switch y := FromRat(r, 64); random.IntN(3) {
			case 0:
				exact, x = exact.Sub(exact, r), x.Sub(y)
			case 1:
				exact, x = exact.Mul(exact, r), x.Mul(y)
			default:
				exact, x = exact.Quo(r, exact), y.Quo(x)
			}
		}

		lo, hi, finite := x.Bounds()
		if !finite || lo.Rat().Cmp(exact) > 0 || hi.Rat().Cmp(exact) < 0 {
			t.Fatalf("%v does not hold %v", x, exact.FloatString(30))
		}
	}
}

func TestOnlyWhatIsExactlyZeroIsZero(t *testing.T) {
	third := Int(1).Quo(Int(3))
	for name, c := range map[string]struct {
		x    Real
		zero bool
	}{
		"3 − 3":        {Int(3).Sub(Int(3)), true},
		"log 1":        {Int(1).Log(), true},
		"sin π, exact": {Int(1).CisPi().Im, true},
		"Im e^⅓":       {Complex{Re: third}.Exp().Im, true},
		"⅓ − ⅓":        {third.Sub(third), false},
		"sin π":        {Pi(200).Cis().Im, false},
		"e^(−10^18)":   {Int(-1e18).Exp(), false},
		"0 · 1/0":      {Int(0).Mul(Int(1).Quo(Int(0))), false},
	} {
		if c.x.IsZero() != c.zero || c.x.Sign() != 0 {
			t.Errorf("%s is %v", name, c.x)
		}
	}
}

func TestIntegerNeedsANarrowBall(t *testing.T) {
	if n, ok := Int(2).Sqrt().Mul(Int(8).Sqrt()).Integer(); !ok || n.Int64() != 4 {
		t.Errorf("√2·√8 gives %v, %v", n, ok)
	}
	for _, x := range []Real{Pi(64), Int(4).Widened(Int(1)), Whole()} {
		if n, ok := x.Integer(); ok {
			t.Errorf("%v gives %v", x, n)
		}
	}
}

func TestExtremeShiftsAndPowersEnd(t *testing.T) {
	three := Int(3)
	if x := three.Shift(math.MaxInt); x.IsFinite() {
		t.Errorf("the greatest shift gives %v", x)
	}
	if x := three.Shift(math.MinInt); x.IsZero() || x.Exponent() > -1e8 {
		t.Errorf("the least shift gives %v", x)
	}

	i := Complex{Im: Int(1)}
	if z := i.Pow(math.MinInt); !z.Sub(Complex{Re: Int(1)}).IsZero() {
		t.Errorf("i to the least power is %v", z)
	}
}
