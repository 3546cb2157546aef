package hecke

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/exact"
)

func randomElement(g Group, rng *rand.Rand, letters int) exact.Matrix {
	m := g.Identity()
	for range letters {
		n := big.NewInt(rng.Int64N(7) - 3)
		if rng.IntN(12) == 0 {
			n.Lsh(n, 100)
		}
		if m = g.Times(m, Translation(n)); rng.IntN(8) > 0 {
			m = g.Times(m, Inversion())
		}
	}
	return m
}

func TestWordsMultiplyBackAndNearMembersAreRefused(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for _, q := range []int{3, 4, 5, 6, 7, 12, 31} {
		g, _ := New(q)
		// Elements of SL₂(Q(λ)) that move ∞ or 0 by less than the group can.
		strangers := []exact.Matrix{
			{A: g.Int(1), B: g.Lambda().Half(), C: g.Int(0), D: g.Int(1)},
			{A: g.Int(2), B: g.Int(0), C: g.Int(0), D: g.Int(1).Half()},
		}
		if q > 3 {
			strangers = append(strangers, g.Matrix(1, 1, 0, 1), g.Matrix(1, 1, 1, 2))
		}
		for k := range 60 {
			m := randomElement(g, rng, k%12)
			d, err := g.Decide(t.Context(), m)
			if err != nil || !d.Member || !g.Product(g.SpellDecision(d)).EqualUpToSign(m) {
				t.Fatalf("q = %d: %v, %v", q, d, err)
			}
			if w, err := g.Euclid(t.Context(), m, Nearest); err != nil || !g.Product(w).EqualUpToSign(m) {
				t.Fatalf("q = %d: %v, %v", q, w, err)
			}
			near := m.Mul(strangers[k%len(strangers)]).Mul(randomElement(g, rng, k%5))
			if d, err := g.Decide(t.Context(), near); err != nil || d.Member {
				t.Fatalf("q = %d: a stranger was let in: %v", q, err)
			}
		}
	}
}

// A word in S and R is unique, so the one that a matrix was made from comes back.
func TestTheWordInSAndRComesBack(t *testing.T) {
	g, rng := Modular(), rand.New(rand.NewPCG(2, 18))
	same := func(a, b Letter) bool { return a.Generator == b.Generator && a.Power.Cmp(b.Power) == 0 }
	for k := range 400 {
		var w Word
		for n := range k % 23 {
			if w = append(w, Inversion()); (n+k/23)%2 == 0 {
				w[n] = Rotation(1 + rng.Int64N(2))
			}
		}
		m := g.Product(w)
		for _, p := range []Phrase{FromLeft(m), FromRight(m)} {
			var letters Word
			for _, run := range p {
				letters = append(letters, slices.Repeat(run.Word, int(run.Count.Int64()))...)
			}
			if !slices.EqualFunc(letters, w, same) {
				t.Fatalf("%v came back as %v", w, letters)
			}
		}
		m = randomElement(g, rng, 9)
		for _, round := range []Rounding{Floor, Ceiling} {
			w, err := g.Euclid(t.Context(), m, round)
			if err != nil || !g.Product(w).EqualUpToSign(m) || !g.Value(FromRight(m)).EqualUpToSign(m) {
				t.Fatal(w, err)
			}
		}
	}
}

func BenchmarkWordOfThousandDigits(b *testing.B) {
	for name, q := range map[string]int{"q=3": 3, "q=12": 12} {
		g, _ := New(q)
		m, rng := g.Identity(), rand.New(rand.NewPCG(1, 1))
		for m.BitLen() < 3322 {
			m = g.Times(g.Times(m, Translation(big.NewInt(2+rng.Int64N(3)))), Inversion())
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, undecided := g.Decide(context.Background(), m)
				if _, err := g.Euclid(context.Background(), m, Nearest); err != nil || undecided != nil {
					b.Fatal(err, undecided)
				}
			}
		})
	}
}
