package exact

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"
)

func field(t testing.TB, q int) *Field {
	f, err := NewField(q)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func randomNumber(r *rand.Rand, f *Field) Number {
	x := f.Int(0)
	for range min(f.Degree(), 5) {
		x = x.TimesLambda().Add(f.Rat(big.NewRat(r.Int64N(41)-20, 1+r.Int64N(4))))
	}
	return x
}

func TestMinimalPolynomials(t *testing.T) {
	for q, want := range map[int]string{3: "[-1 1]", 10: "[5 0 -5 0 1]", 17: "[1 4 -10 -10 15 6 -7 -1 1]"} {
		if got := fmt.Sprint(field(t, q).minimal); got != want {
			t.Errorf("q = %d: got %s, want %s", q, got, want)
		}
	}
	for q := 3; q <= MaxQ; q++ {
		f := field(t, q)
		if !f.twiceCos(q).Is(-2) || math.Abs(f.twiceCos(2).Float()-2*math.Cos(2*math.Pi/float64(q))) > 1e-14 {
			t.Errorf("q = %d: λ is not 2cos(π/q)", q)
		}
	}
}

func TestArithmeticAgreesWithFloats(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, q := range []int{3, 4, 5, 7, 12, 30, 97} {
		f := field(t, q)
		for range 200 / f.Degree() {
			x, y := randomNumber(r, f), randomNumber(r, f)
			if y.IsZero() {
				continue
			}
			a, b := x.Float(), y.Float()
			got, want := x.Mul(y).Sub(x.Quo(y)).Add(y).Float(), a*b-a/b+b
			if math.Abs(got-want) > 1e-9*(1+math.Abs(want)) {
				t.Fatalf("q = %d: got %g, want %g", q, got, want)
			}
			n := x.FloorQuo(y)
			if rest := x.Quo(y).Sub(f.BigInt(n)); rest.Sign() < 0 || rest.Cmp(f.Int(1)) >= 0 {
				t.Fatalf("q = %d: ⌊%g/%g⌋ is not %v", q, a, b, n)
			}
			if got := y.Times(n).FloorQuo(y); got.Cmp(n) != 0 {
				t.Fatalf("q = %d: an exact quotient %v came out as %v", q, n, got)
			}
		}
	}
}

func TestSignSurvivesCancellation(t *testing.T) {
	f := field(t, 5)
	power, small := f.Int(1), f.Int(1).Sub(f.Lambda()) // −1/φ
	for n := 1; n <= 3000; n++ {
		if power = power.Mul(small); power.Sign() != 1-2*(n%2) {
			t.Fatalf("(−1/φ)^%d has sign %d", n, power.Sign())
		}
	}
	if got, want := power.Approx(64).LogAbs(), -3000*math.Log(math.Phi); math.Abs(got-want) > 1e-9 {
		t.Errorf("log of φ^−3000 is %g, want %g", got, want)
	}
}

func TestSquareRoots(t *testing.T) {
	inField := map[[2]int]bool{
		{4, 2}: true, {4, 8}: true, {5, 5}: true, {6, 3}: true, {12, 6}: true,
		{13, 13}: true, {7, 7}: false, {14, 7}: true, {3, 9}: true, {3, 2}: false,
	}
	for key, want := range inField {
		root := field(t, key[0]).Int(int64(key[1])).Sqrt()
		_, got := root.Number()
		if got != want || math.Abs(root.Approx(64).Float()-math.Sqrt(float64(key[1]))) > 1e-14 {
			t.Errorf("q = %d: √%d = %g, in the field: %v", key[0], key[1], root.Approx(64).Float(), got)
		}
	}
	f := Rationals()
	sum, _ := f.Int(8).Sqrt().Add(f.Int(-3).Surd())
	if product, ok := sum.Mul(sum.Inverse()); !ok || !product.A.Is(1) || !product.B.IsZero() || sum.Sign() != -1 {
		t.Errorf("√8 − 3 has the wrong inverse or sign")
	}
}

func TestPointsMoveAsComplexNumbersDo(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for _, q := range []int{3, 5, 9} {
		f := field(t, q)
		for range 50 {
			y := randomNumber(r, f)
			p := NewPoint(randomNumber(r, f), y.Mul(y).Add(f.Int(1)))
			k := big.NewInt(r.Int64N(9) - 4)
			m := Matrix{f.Int(0), f.Int(-1), f.Int(1), f.Lambda().Times(k)}
			moved := p.Translate(k).Invert()
			want := m.Approx(64).Float().Apply(p.Approx(64).Float())
			if !moved.Equal(m.Apply(p)) || cmplx.Abs(moved.Approx(64).Float()-want) > 1e-12 {
				t.Fatalf("q = %d: got %v, want %v", q, moved.Approx(64).Float(), want)
			}
		}
	}
}
