package subgroup

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func count(n int, holds func(int) bool) (found int) {
	for k := range n {
		if holds(k) {
			found++
		}
	}
	return found
}

func phi(n int) int { return count(n, func(k int) bool { return gcd(k, n) == 1 }) }

// formulas returns the index and the numbers of cusps and elliptic points, as in Diamond and Shurman's §3.9.
func formulas(f Family, n int) [4]int {
	index, cusps0, cusps1 := 0, 0, 0
	for d := 1; d <= n; d++ {
		if n%d == 0 {
			index += n / d * phi(gcd(d, n/d)) / gcd(d, n/d)
			cusps0, cusps1 = cusps0+phi(gcd(d, n/d)), cusps1+phi(d)*phi(n/d)
		}
	}
	switch isFull := f == Gamma && n > 1; {
	case isFull && n == 2:
		return [4]int{6, 3}
	case isFull:
		return [4]int{index * phi(n) * n / 2, index * phi(n) / 2}
	case (f == Gamma1 || f == GammaUpper1) && n > 4:
		return [4]int{index * phi(n) / 2, cusps1 / 2}
	}
	two := count(n, func(x int) bool { return (x*x+1)%n == 0 })
	three := count(n, func(x int) bool { return (x*x+x+1)%n == 0 })
	return [4]int{index, cusps0, two, three}
}

func TestInvariantsFollowTheClosedFormulas(t *testing.T) {
	for n := 1; n <= 100; n++ {
		for f := range GammaUpper1 + 1 {
			want := formulas(f, n)
			g, err := Congruence(f, n)
			if want[0] > MaxIndex {
				if !errors.Is(err, ErrIndex) {
					t.Errorf("family %d, level %d: %v", f, n, err)
				}
				continue
			}
			two, three := g.Elliptic()
			got := [4]int{g.Index(), len(g.cusps.lists), len(two), len(three)}
			if got != want || g.Level().Int64() != int64(n) {
				t.Fatalf("family %d, level %d: got %v, want %v", f, n, got, want)
			}
			if g.Index() < 5000 && (!g.IsCongruence() || g.Rank() != 2*g.Genus()+want[1]-1+want[2]+want[3]) {
				t.Fatalf("family %d, level %d: congruence %v, rank %d", f, n, g.IsCongruence(), g.Rank())
			}
		}
	}
}

// randomGroup takes random permutations of orders 2 and 3.
func randomGroup(rng *rand.Rand, points int) *Group {
	var moves [2][]int
	for k := range moves {
		order, shuffled := k+2, rng.Perm(points)
		moves[k] = make([]int, points)
		for n, point := range shuffled {
			if moves[k][point] = point; n/order < points/order-points%2 {
				moves[k][point] = shuffled[n-n%order+(n+1)%order]
			}
		}
	}
	g, _ := explore("a test group", 0, func(c int, by hecke.Generator) int {
		if by == hecke.S {
			return moves[0][c]
		}
		return moves[1][moves[0][c]]
	})
	return g
}

func TestRandomSubgroups(t *testing.T) {
	rng, congruent := rand.New(rand.NewPCG(6, 6)), 0
	for k := range 300 {
		g := randomGroup(rng, 2+k%19)
		if g.Level().Int64() <= 24 {
			principal, _ := Congruence(Gamma, int(g.Level().Int64()))
			both, _ := g.Intersect(principal)
			if g.IsCongruence() != (both.Index() == principal.Index()) {
				t.Fatalf("Hsu's test is wrong for %v, %v", g.s, g.t)
			} else if g.IsCongruence() {
				congruent++
			}
		}
		var generators []exact.Matrix
		var word []Factor
		for n := 1; n <= g.Rank(); n++ {
			generators = append(generators, g.Generator(n))
			word = append(word, Factor{Number: 1 + rng.IntN(g.Rank()), Power: big.NewInt(rng.Int64N(7) - 3)})
		}
		again, err := Generated(t.Context(), generators)
		if err != nil || !slices.Equal(again.s, g.s) || !slices.Equal(again.t, g.t) {
			t.Fatalf("the generators of %v, %v give another group: %v", g.s, g.t, err)
		}
		if _, err := Generated(t.Context(), generators[1:]); !errors.Is(err, ErrInfinite) {
			t.Fatalf("a generator of %v, %v is not needed: %v", g.s, g.t, err)
		}
		run := hecke.Translation(new(big.Int).Lsh(big.NewInt(int64(g.Width(0))), 100))
		m := hecke.Modular().Times(g.Value(word), run)
		w, _ := hecke.Modular().Euclid(t.Context(), m, hecke.Nearest)
		spelt, err := g.Spell(t.Context(), w)
		if err != nil || g.Follow(0, w) != 0 || !g.Value(spelt).EqualUpToSign(m) {
			t.Fatal(spelt, err)
		}
	}
	if congruent < 20 || congruent > 280 {
		t.Errorf("%d of the groups are congruence subgroups, which tests little", congruent)
	}
}

// A point has one image in the domain just if one of the matrices that take its
// tile to a tile of the domain is a member, which here is told by congruences.
func TestEditedDomainsHoldOneImageOfEachPoint(t *testing.T) {
	rng, modular, moves := rand.New(rand.NewPCG(6, 7)), hecke.Modular(), 0
	for n := int64(2); n < 30; n++ {
		g, _ := Congruence(Gamma0, int(n))
		d := g.Domain()
		for range 30 {
			if moved, err := d.Moved(rng.IntN(g.Index()), Side(rng.IntN(3))); err == nil {
				d, moves = moved, moves+1
			}
			if d.spread(0, make([]bool, g.Index()), func(int, Side) {}) != g.Index() {
				t.Fatalf("level %d: the domain is in pieces", n)
			}
			z := exact.NewPoint(modular.Rat(big.NewRat(rng.Int64N(999), 997)), modular.Rat(big.NewRat(1, 1e8)))
			r, _ := modular.Reduce(t.Context(), z)
			if images := count(g.Index(), func(coset int) bool {
				c, _ := d.Tile(coset).Mul(r.Matrix).C.BigInt()
				return c.Int64()%n == 0
			}); images != 1 {
				t.Fatalf("level %d: %d images", n, images)
			}
		}
	}
	if moves < 100 {
		t.Errorf("only %d moves were allowed", moves)
	}
}

func BenchmarkGamma0WithGenerators(b *testing.B) {
	for _, n := range []int{10007, 199999} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				g, _ := Congruence(Gamma0, n)
				for k := range g.Rank() {
					g.Generator(k + 1)
				}
				if coset, _ := g.Coset(context.Background(), g.Domain().Tile(5)); coset != 5 || !g.IsCongruence() {
					b.Fatal(coset)
				}
			}
		})
	}
}
