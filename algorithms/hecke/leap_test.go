package hecke

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/exact"
)

// longWord has quotients of one kind: small, all alike, or now and then beyond floats.
func longWord(random *rand.Rand, length int) (w Word) {
	kind := random.IntN(5)
	for k := range length {
		n := big.NewInt(random.Int64N(9) - 4)
		switch {
		case kind == 0:
			n.SetInt64(int64(1 - k%2*2))
		case kind == 1:
			n.SetInt64(int64(2 + k/(length-3)))
		case kind == 2 && random.IntN(10) == 0:
			n.Lsh(n, random.UintN(100))
		}
		w = append(w, Translation(n), Inversion())
	}
	return w
}

// agree runs an algorithm with leaps wherever they can be tried, and with single steps alone.
func agree(t *testing.T, name string, run func() string) {
	t.Helper()
	defer func(usual int) { leapingBits = usual }(leapingBits)

	leapingBits = 0
	leaping := run()

	leapingBits = math.MaxInt32 / exact.MaxQ
	if stepping := run(); leaping != stepping {
		t.Errorf("%s: leaps give\n%.300s\nand single steps\n%.300s", name, leaping, stepping)
	}
}

func TestLeapsAgreeWithSingleSteps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))

	for trial := range 54 {
		g, _ := New([]int{3, 3, 4, 3, 5, 7}[trial%6])
		m := g.Product(longWord(random, 4+random.IntN([]int{20, 150, 600}[trial/6%3]/g.Degree())))
		name := fmt.Sprintf("trial %d in %v", trial, g)

		// The second matrix is no member, except of the modular group.
		for _, m := range []exact.Matrix{m, m.Mul(g.Matrix(2, 1, 1, 1))} {
			agree(t, name, func() string { return fmt.Sprint(g.Decide(t.Context(), m)) })
			agree(t, name, func() string { return fmt.Sprint(g.Euclid(t.Context(), m, Nearest)) })
		}
		if g.IsModular() {
			agree(t, name, func() string { return fmt.Sprint(g.Euclid(t.Context(), m, Floor)) })
			agree(t, name, func() string { return fmt.Sprint(g.Euclid(t.Context(), m, Ceiling)) })
			agree(t, name, func() string { return fmt.Sprint(FromLeft(m), FromRight(m)) })
		}

		// A corner, i, the two kinds of edge, a cusp, and points high up and inside.
		half := g.Lambda().Half()
		for _, p := range []exact.Point{
			exact.NewPoint(half, g.Int(1).Sub(half.Mul(half))), exact.NewPoint(g.Int(0), g.Int(1)),
			exact.NewPoint(half, g.Int(3)), exact.NewPoint(g.Rat(big.NewRat(7, 25)), g.Rat(big.NewRat(576, 625))),
			g.Infinity(), exact.NewPoint(g.Int(0), g.Int(1<<62)), exact.NewPoint(g.Rat(big.NewRat(1, 7)), g.Int(2)),
		} {
			agree(t, name, func() string {
				r, err := g.Reduce(t.Context(), m.Apply(p))
				return fmt.Sprint(r.Steps, r.Matrix, err)
			})
		}
	}
}

func TestProductsByHalvesAgreeWithSingleLetters(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))

	for trial := range 40 {
		g, _ := New(3 + trial%2*2)
		w := longWord(random, 4+random.IntN(300))
		for range 30 {
			power := big.NewInt(random.Int64() >> random.IntN(64) * int64(1-2*random.IntN(2)))
			w[random.IntN(len(w))] = Letter{Generator(random.IntN(3)), power}
		}

		want := g.Identity()
		for _, letter := range w {
			want = g.Times(want, letter)
		}
		if !g.Product(w).Equal(want) || !g.Value(w.Phrase()).Equal(want) {
			t.Errorf("trial %d: the product of %.200v is wrong", trial, w)
		}

		count := big.NewInt(random.Int64N(100) - 20)
		if !g.Value(Phrase{{w[:5], count}}).Equal(g.Product(w[:5]).Power(count)) {
			t.Errorf("trial %d: the power %v of %v is wrong", trial, count, w[:5])
		}
	}
}
