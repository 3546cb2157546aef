package hecke

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"horocycle/algorithms/exact"
)

func group(t testing.TB, q int) Group {
	g, err := New(q)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func point(g Group, x, y string) exact.Point {
	re, _ := new(big.Rat).SetString(x)
	im, _ := new(big.Rat).SetString(y)
	return exact.NewPoint(g.Rat(re), g.Rat(im.Mul(im, im)))
}

func reduce(t testing.TB, g Group, p exact.Point) Reduction {
	t.Helper()
	r, err := g.Reduce(context.Background(), p)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func randomWord(r *rand.Rand, length int) Word {
	var w Word
	for range length {
		w = append(w, Translation(big.NewInt(r.Int64N(9)-4)), Inversion())
	}
	return w
}

func TestKnownPoints(t *testing.T) {
	g := Modular()
	for _, c := range []struct {
		x, y, toX, toY string
		by             exact.Matrix
	}{
		{"0.3", "0.01", "3/10", "1", g.Matrix(-3, 1, -10, 3)},
		{"-0.31", "0.001", "77/941", "1000/941", g.Matrix(13, 4, 29, 9)},
		{"1/2", "2", "-1/2", "2", g.Matrix(1, -1, 0, 1)},
		{"3/5", "4/5", "-1/2", "1", g.Matrix(-1, 0, 1, -1)},
		{"5/13", "12/13", "-5/13", "12/13", g.Matrix(0, -1, 1, 0)},
	} {
		r := reduce(t, g, point(g, c.x, c.y))
		if !r.Image.Equal(point(g, c.toX, c.toY)) || !r.Matrix.EqualUpToSign(c.by) {
			t.Errorf("%s + %si went to %v by %v", c.x, c.y, r.Image.Approx(64).Float(), r.Matrix.Approx(64).Float())
		}
	}
	g = group(t, 8)
	got := reduce(t, g, point(g, "134.12", "0.22")).Image.Approx(64).Float()
	if cmplx.Abs(got-(0.769070776942319+0.779859114104158i)) > 1e-14 {
		t.Errorf("hecke(8): got %v", got)
	}
}

// Each orbit meets the fundamental set once, so a scrambled point must come
// back to the very point, above all on the boundary.
func TestScrambledPointsComeBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for q := 3; q <= exact.MaxQ; q += 1 + q/10 {
		g := group(t, q)
		left := g.Lambda().Half().Neg()
		for name, home := range map[string]exact.Point{
			"ρ": exact.NewPoint(left, g.Int(1).Sub(left.Mul(left))), "i": point(g, "0", "1"), "∞": g.Infinity(),
			"left side": exact.NewPoint(left, g.Int(2)), "left arc": point(g, "-5/13", "12/13"),
			"inside": point(g, fmt.Sprint(r.Float64()-0.5), fmt.Sprint(1+r.ExpFloat64())),
		} {
			own := rand.New(rand.NewPCG(uint64(q), uint64(len(name))))
			p := g.Product(randomWord(own, own.IntN(40))).Apply(home)
			got := reduce(t, g, p)
			if !got.Image.Equal(home) || !g.Product(got.Word()).EqualUpToSign(got.Matrix) {
				t.Fatalf("q = %d: %s did not come back", q, name)
			}
			if !p.IsInfinity() && got.Orbit(200)[0].Sub(p.Approx(200)).Exponent() > -180 {
				t.Fatalf("q = %d: the orbit of %s does not start at the point", q, name)
			}
		}
	}
}

func TestHugeTranslationIsOneStep(t *testing.T) {
	g := Modular()
	r := reduce(t, g, point(g, "1e30", "2"))
	if len(r.Steps) != 1 || r.Steps[0].Power.String() != "-1"+strings.Repeat("0", 30) {
		t.Errorf("got the steps %v", r.Steps)
	}
}

func TestRealPointsThatAreNoCusps(t *testing.T) {
	// For even q the cusps lie in λ·Q(λ²).
	for _, q := range []int{4, 6, 12, 60} {
		g := group(t, q)
		if _, err := g.Reduce(context.Background(), point(g, "3/7", "0")); !errors.Is(err, ErrNotCusp) {
			t.Errorf("q = %d: got %v", q, err)
		}
	}
}

func BenchmarkReduce1000Digits(b *testing.B) {
	r := rand.New(rand.NewPCG(5, 5))
	digits := "0."
	for range 1000 {
		digits += fmt.Sprint(r.IntN(10))
	}
	for _, q := range []int{3, 5, 12, 97} {
		g := group(b, q)
		p := point(g, digits, "1e-1000")
		b.Run(fmt.Sprint("q=", q), func(b *testing.B) {
			for b.Loop() {
				reduce(b, g, p)
			}
		})
	}
}
