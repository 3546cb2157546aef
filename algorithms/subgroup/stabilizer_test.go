package subgroup_test

import (
	"fmt"
	"log"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/subgroup"
	"horocycle/internal/misuse"
)

func ExamplePermutations() {
	g, err := subgroup.Permutations{S: subgroup.Permutation{1, 0, 3, 2}, T: subgroup.Permutation{1, 2, 0}}.Stabilizer()
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(g, "has the index", g.Index(), "and the level", g.Level())
	// Output: perm(S=(1,2)(3,4), T=(1,2,3)) has the index 4 and the level 3
}

// onRows returns the action of a matrix on the rows mod a prime but (0, 0). The first is (0, 1), which Γ₁ fixes.
func onRows(p int, m [4]int) subgroup.Permutation {
	images := make(subgroup.Permutation, p*p-1)
	for k := range images {
		row := timesMod(p, [4]int{(k + 1) / p, (k + 1) % p}, m)
		images[k] = row[0]*p + row[1] - 1
	}
	return images
}

func TestAnyTwoOfSagesLettersGiveGamma1(t *testing.T) {
	const p = 5
	s2, s3 := onRows(p, [4]int{0, -1, 1, 0}), onRows(p, [4]int{0, 1, -1, 1})
	l, r := onRows(p, [4]int{1, 1, 0, 1}), onRows(p, [4]int{1, 0, 1, 1})
	conditions := subgroup.Intersection{misuse.Must(subgroup.Condition{Family: subgroup.Gamma1, Level: p}.Linear())}
	rng := rand.New(rand.NewPCG(7, 8))

	for _, letters := range []subgroup.SagePermutations{
		{S2: s2, S3: s3}, {S2: s2, L: l}, {S2: s2, R: r}, {S3: s3, L: l}, {S3: s3, R: r}, {L: l, R: r},
		{S2: s2, S3: s3, L: l, R: r},
	} {
		g := misuse.Must(letters.Stabilizer())
		if g.Index() != 24 || g.Image().Index() != 12 || g.HasMinusOne() {
			t.Errorf("%v has the index %d", g, g.Index())
		}

		for range 500 {
			entries, m := randomMember(rng)
			coset := misuse.Must(g.Image().Coset(t.Context(), m))
			if g.Contains(m) != conditions.Contains(m) || (coset == 0) != conditions.Contains(conditions.Lift(m)) {
				t.Fatalf("%v is wrong about %v", g, entries)
			}
		}
	}
}

func TestAnyTwoLettersGiveTheGroupBack(t *testing.T) {
	g := misuse.Must(subgroup.Congruence(subgroup.GammaUpper1, 7))

	var s, shift, r subgroup.Permutation
	for coset := range g.Index() {
		s = append(s, g.Invert(coset))
		shift = append(shift, g.Translate(coset, 1))
		r = append(r, g.Translate(g.Invert(coset), 1))
	}

	for _, letters := range []subgroup.Permutations{
		{S: s, T: shift}, {S: s, R: r}, {T: shift, R: r}, {S: s, T: shift, R: r},
	} {
		again := misuse.Must(letters.Stabilizer())
		if again.Index() != g.Index() || misuse.Must(g.Intersect(again)).Index() != g.Index() {
			t.Errorf("%v is not %v", again, g)
		}
	}
}

func TestFaultyPermutationsAreRefusedByName(t *testing.T) {
	type p = subgroup.Permutation
	one, swap, turn := p{}, p{1, 0}, p{1, 2, 0}

	misuse.Check(t,
		misuse.Fails("two letters")(subgroup.Permutations{S: swap}.Stabilizer()),
		misuse.Fails("image of two points")(subgroup.Permutations{S: p{0, 0}, T: one}.Stabilizer()),
		misuse.Fails("not among the points")(subgroup.Permutations{S: p{2, 0}, T: one}.Stabilizer()),
		misuse.Fails("S² = 1")(subgroup.Permutations{S: turn, T: one}.Stabilizer()),
		misuse.Fails("(ST)³ = 1")(subgroup.Permutations{S: swap, T: one}.Stabilizer()),
		misuse.Fails("R = ST")(subgroup.Permutations{S: swap, T: swap, R: turn}.Stabilizer()),
		misuse.Fails("not transitive")(subgroup.Permutations{S: p{0, 2, 1}, R: one}.Stabilizer()),
		misuse.Fails("S2² = S3³")(subgroup.SagePermutations{S2: p{1, 2, 3, 0}, S3: one}.Stabilizer()),
		misuse.Fails("S2⁴ = 1")(subgroup.SagePermutations{S2: p{3, 4, 0, 1, 2}, S3: p{2, 3, 4, 0, 1}}.Stabilizer()),
		misuse.Fails("L = ")(subgroup.SagePermutations{S2: swap, S3: turn, L: swap}.Stabilizer()),
		misuse.Fails("R = ")(subgroup.SagePermutations{S2: swap, S3: turn, R: swap}.Stabilizer()),
	)
}
