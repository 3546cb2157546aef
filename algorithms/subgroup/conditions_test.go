package subgroup_test

import (
	"strings"
	"testing"

	"horocycle/algorithms/subgroup"
	"horocycle/internal/misuse"
)

// satisfies is the definition of the families.
func satisfies(conditions []subgroup.Condition, a, b, c, d int) bool {
	for _, condition := range conditions {
		n := condition.Level
		unipotent := (a-1)%n == 0 && (d-1)%n == 0
		byFamily := [...]bool{
			subgroup.Gamma:       b%n == 0 && c%n == 0 && unipotent,
			subgroup.Gamma0:      c%n == 0,
			subgroup.Gamma1:      c%n == 0 && unipotent,
			subgroup.GammaUpper0: b%n == 0,
			subgroup.GammaUpper1: b%n == 0 && unipotent,
		}
		if !byFamily[condition.Family] {
			return false
		}
	}
	return true
}

// specialLinear lists SL₂(Z/n).
func specialLinear(n int) (group [][4]int) {
	for k := range n * n * n * n {
		a, b, c, d := k%n, k/n%n, k/n/n%n, k/n/n/n
		if (a*d-b*c-1)%n == 0 {
			group = append(group, [4]int{a, b, c, d})
		}
	}
	return group
}

func pairsOfConditions(levels ...int) (pairs [][]subgroup.Condition) {
	var all []subgroup.Condition
	for family := range subgroup.GammaUpper1 + 1 {
		for _, level := range levels {
			all = append(all, subgroup.Condition{Family: family, Level: level})
		}
	}

	for k, first := range all {
		for _, second := range all[k:] {
			pairs = append(pairs, []subgroup.Condition{first, second})
		}
	}
	return pairs
}

// intersect returns the group of a pair of conditions, and the intersection of their images.
func intersect(pair []subgroup.Condition) (subgroup.Intersection, *subgroup.Group) {
	first, second := misuse.Must(pair[0].Linear()), misuse.Must(pair[1].Linear())
	return subgroup.Intersection{first, second}, misuse.Must(first.Image().Intersect(second.Image()))
}

func TestIndicesAreThoseCountedModN(t *testing.T) {
	for n, levels := range map[int][]int{24: {1, 2, 3, 4, 6, 8, 12}, 18: {2, 3, 9}, 20: {4, 5, 10}} {
		group := specialLinear(n)
		for _, conditions := range pairsOfConditions(levels...) {
			members, upToSign := 0, 0
			for _, m := range group {
				plus := satisfies(conditions, m[0], m[1], m[2], m[3])
				if plus {
					members++
				}
				if plus || satisfies(conditions, -m[0], -m[1], -m[2], -m[3]) {
					upToSign++
				}
			}

			both, images := intersect(conditions)
			got := misuse.Must(both.Index(t.Context(), images)).Int64()
			if want := int64(len(group) / members); got != want {
				t.Errorf("%v has the index %d, want %d", conditions, got, want)
			}
			if both.HasMinusOne() != (members == upToSign) {
				t.Errorf("%v is wrong about −1", conditions)
			}
		}
	}
}

func TestLiftedGeneratorsSatisfyTheConditions(t *testing.T) {
	for _, conditions := range pairsOfConditions(2, 3, 4, 5) {
		both, g := intersect(conditions)

		all := true
		for number := 1; number <= g.Rank(); number++ {
			m := both.Lift(g.Generator(number))
			holds := satisfies(conditions, int(m.A.Float()), int(m.B.Float()), int(m.C.Float()), int(m.D.Float()))
			if holds != both.Contains(m) {
				t.Errorf("%v is wrong about %v", conditions, m)
			}
			all = all && holds
		}

		// All of them can be lifted just if the intersection of the images is the image of the intersection.
		index := misuse.Must(both.Index(t.Context(), g)).Int64()
		if !both.HasMinusOne() {
			index /= 2
		}
		if want := index == int64(g.Index()); all != want {
			t.Errorf("%v: all generators are members: %v, want %v", conditions, all, want)
		}
	}
}

func TestConditionsNameTheirMisuse(t *testing.T) {
	for cause, c := range map[string]subgroup.Condition{"level": {}, "family": {Family: 9, Level: 2}} {
		if _, err := c.Linear(); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%v gives %v", c, err)
		}
	}
}
