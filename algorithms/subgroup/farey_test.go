package subgroup

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/exact"
)

// testGroups returns the five families at small levels, and seeded groups of every small index and some larger.
func testGroups() (groups []*Group) {
	for family := range GammaUpper1 + 1 {
		for level := 1; level <= 12; level++ {
			g, _ := Congruence(family, level)
			groups = append(groups, g)
		}
	}

	two, _ := Permutations{S: Permutation{1, 0}, R: Permutation{}}.Stabilizer()
	groups = append(groups, two, zigzag(130))

	rng := rand.New(rand.NewPCG(21, 1))
	for k := range 300 {
		groups = append(groups, randomGroup(rng, 1+k%12), randomGroup(rng, 1+k%90))
	}
	return groups
}

// zigzag returns a group whose polygon is a strip of triangles that turns left and right by turns, so that its
// denominators are Fibonacci numbers.
func zigzag(triangles int) *Group {
	s, r := make(Permutation, 3*triangles), make(Permutation, 3*triangles)
	for c := range s {
		s[c], r[c] = c, c-c%3+(c+1)%3
	}
	for k := range triangles - 1 {
		from, to := 3*k+1+k%2, 3*k+3
		s[from], s[to] = to, from
	}

	g, _ := Permutations{S: s, R: r}.Stabilizer()
	return g
}

func TestFareySymbolsAreUnimodularAndRise(t *testing.T) {
	for _, g := range testGroups() {
		f := g.FareySymbol()

		top, bottom := exact.Rationals().Int(-1), exact.Rationals().Int(0)
		hasZero := false
		for k := range f.Sides() {
			m := f.Frame(k) // its first column is the right end, with no negative denominator
			if !m.A.Mul(bottom).Sub(top.Mul(m.C)).Is(1) || m.C.Sign() < 0 {
				t.Fatalf("%v of index %d: %v/%v is followed by %v/%v", g, g.Index(), top, bottom, m.A, m.C)
			}

			top, bottom = m.A, m.C
			hasZero = hasZero || top.IsZero()
		}
		if !bottom.IsZero() || !hasZero {
			t.Errorf("%v: the symbol ends at %v/%v, or lacks 0", g, top, bottom)
		}
	}
}

// vertexClasses counts the cusps from the labels alone: a pairing joins a left end to its partner's right end.
func vertexClasses(sides []FareySide) (count int) {
	seen := make([]bool, len(sides))
	for first := range sides {
		if !seen[first] {
			count++
		}
		for k := first; !seen[k]; k = (sides[k].Partner + 1) % len(sides) {
			seen[k] = true
		}
	}
	return count
}

func TestFareySymbolsGiveTheInvariants(t *testing.T) {
	for _, g := range testGroups() {
		f := g.FareySymbol()

		kinds := map[SideKind]int{}
		for _, side := range f.Sides() {
			kinds[side.Kind]++
		}

		index, cusps := 3*(len(f.Sides())-2)+kinds[Odd], vertexClasses(f.Sides())
		got := []int{index, kinds[Even], kinds[Odd], cusps, len(f.Cusps()), kinds[Free]/2 + 1 - cusps, len(f.Pairs())}

		two, three := g.Elliptic()
		classes := len(g.Domain().Cusps())
		want := []int{g.Index(), len(two), len(three), classes, classes, 2 * g.Genus(), g.Rank()}
		if !slices.Equal(got, want) {
			t.Errorf("%v: got %v, want %v", g, got, want)
		}
	}
}

func TestFareyPairingsGenerateTheGroupAgain(t *testing.T) {
	for _, g := range testGroups() {
		f := g.FareySymbol()

		var generators []exact.Matrix
		for _, k := range f.Pairs() {
			m := f.Pairing(k)
			generators = append(generators, m)

			left := f.Frame(k).Mul(exact.Rationals().Matrix(0, -1, 1, 0))
			if !f.Frame(f.Sides()[k].Partner).Adjugate().Mul(m).Mul(left).C.IsZero() {
				t.Errorf("%v: %v does not take the side %d to its partner", g, m, k)
			}
		}

		again, err := Generated(t.Context(), generators)
		if err != nil || !slices.Equal(again.s, g.s) || !slices.Equal(again.t, g.t) {
			t.Fatalf("%v of index %d: the pairings generate another group (%v)", g, g.Index(), err)
		}

		for coset := range g.Index() {
			if got, _ := g.Coset(t.Context(), f.Tile(coset)); got != coset {
				t.Fatalf("%v: the tile of the coset %d is in %d", g, coset, got)
			}
		}
	}
}

// The labels are those in Sage's manual, where −2 is ∘ and −3 is •.
func TestFareySymbolsOfTheManual(t *testing.T) {
	for level, want := range map[int][]int{7: {1, -3, -3, 1}, 11: {1, 2, 3, 2, 3, 1}, 13: {1, -3, -2, -2, -3, 1}} {
		g, _ := Congruence(Gamma0, level)

		var got []int
		for _, side := range g.FareySymbol().Sides() {
			got = append(got, [...]int{Free: side.Pair, Even: -2, Odd: -3}[side.Kind])
		}
		if !slices.Equal(got, want) {
			t.Errorf("%v: got %v, want %v", g, got, want)
		}
	}
}

// For a prime p, Chan, Lang, Lim and Tan find denominators of the order of √p.
func TestFareyDenominatorsAreSmall(t *testing.T) {
	g, _ := Congruence(Gamma0, 10007)

	f := g.FareySymbol()
	for k := range f.Sides() {
		if denominator := f.Frame(k).C; denominator.Float() > 200 {
			t.Fatalf("a denominator is %v", denominator)
		}
	}
}

func TestACuspIsCarriedToJustOneRepresentative(t *testing.T) {
	rng := rand.New(rand.NewPCG(21, 2))
	huge := exact.Rationals().Matrix(1, 1, 0, 1).Power(new(big.Int).Lsh(big.NewInt(1), 200))

	for _, g := range testGroups()[:200] {
		from := exact.Rationals().Identity()
		for range rng.IntN(6) {
			from = from.Mul(exact.Rationals().Matrix(rng.Int64N(19)-9, -1, 1, 0))
			if rng.IntN(4) == 0 {
				from = from.Mul(huge)
			}
		}

		f, found := g.FareySymbol(), 0
		for _, k := range f.Cusps() {
			member, ok, err := g.CarryCusp(t.Context(), from, f.Frame(k))
			if err != nil {
				t.Fatal(err)
			}
			if !ok {
				continue
			}

			found++
			image, to := member.Mul(from), f.Frame(k)
			if coset, _ := g.Coset(t.Context(), member); coset != 0 || !image.A.Mul(to.C).Equal(image.C.Mul(to.A)) {
				t.Errorf("%v: %v is no member that takes %v to %v", g, member, from, to)
			}
		}

		same, _, _ := g.CarryCusp(t.Context(), from, from.Mul(huge))
		if found != 1 || !same.EqualUpToSign(exact.Rationals().Identity()) {
			t.Errorf("%v: %v has %d representatives, and goes to itself by %v", g, from, found, same)
		}
	}
}

func ExampleGroup_FareySymbol() {
	g, _ := Congruence(Gamma0, 11)

	f := g.FareySymbol()
	for k, side := range f.Sides() {
		fmt.Printf("(%d) %v/%v\n", side.Pair, f.Frame(k).A, f.Frame(k).C)
	}
	// Output:
	// (1) 0/1
	// (2) 1/3
	// (3) 1/2
	// (2) 2/3
	// (3) 1/1
	// (1) 1/0
}

func BenchmarkFareySymbol(b *testing.B) {
	for _, n := range []int{10007, 199999} {
		g, _ := Congruence(Gamma0, n)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				g.FareySymbol()
			}
		})
	}
}
