package groups

import (
	"math/cmplx"
	"testing"

	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
)

func TestASidesNameMultipliesOutToItsPairing(t *testing.T) {
	for _, name := range []string{"gamma0(11)", "gamma0(13)", "gamma(4)"} {
		named, err := read.Group(name)
		if err != nil {
			t.Fatal(err)
		}

		q := topic.NewQuestion(named, nil)
		group, err := subgroupOf(t.Context(), q)
		if err != nil {
			t.Fatal(err)
		}
		domain, err := domainOf(t.Context(), q, group.Cosets)
		if err != nil {
			t.Fatal(err)
		}

		pairs, words := newSidePairs(domain), 0
		check := func(pair, coset int, side subgroup.Side) {
			var factors []subgroup.Factor
			for _, letter := range pairs.name(pair) {
				if letter.Name != "g" {
					return
				}
				factors = append(factors, subgroup.Factor{Number: letter.Index, Power: letter.Power})
			}

			words++
			if !domain.Value(factors).EqualUpToSign(domain.Pairing(coset, side)) {
				t.Errorf("%s: the side %d is named %v", name, pair, pairs.name(pair))
			}
		}

		for k, first := range pairs.firsts {
			check(k+1, first.coset, first.side)
			check(-k-1, domain.Across(first.coset, first.side), first.side.Opposite())
		}
		if words != 2*len(pairs.firsts) && (words != 0 || name == "gamma(4)") {
			t.Errorf("%s: %d sides of %d pairs are named in the generators", name, words, len(pairs.firsts))
		}
	}
}

// Sides are joined by counting corners; the matrices must agree.
func TestEdgesAreOneSideJustIfOneMemberPairsThem(t *testing.T) {
	for level := 1; level <= 30; level++ {
		for _, family := range []subgroup.Family{subgroup.Gamma0, subgroup.GammaUpper0, subgroup.Gamma1} {
			group, err := subgroup.Congruence(family, level)
			if err != nil {
				t.Fatal(err)
			}
			d := group.Domain()
			pairs := newSidePairs(d)

			for coset := range d.Index() {
				for _, side := range subgroup.Sides() {
					if !d.IsOuter(coset, side) {
						continue
					}

					edge := domainHit{coset: coset, side: side}
					after, _ := pairs.next(edge)
					_, joined := pairs.continuation(edge)
					same := d.Pairing(coset, side).EqualUpToSign(d.Pairing(after.coset, after.side))
					sameNumber := pairs.numbers[coset][side] == pairs.numbers[after.coset][after.side]
					if joined != same || joined && !sameNumber {
						t.Errorf("%v %d: %v and %v are joined: %t, and paired alike: %t",
							family, level, edge, after, joined, same)
					}
				}
			}

			for k, first := range pairs.firsts {
				member := d.Pairing(first.coset, first.side).Approx(64).Float()
				from, to := pairs.course(k+1), pairs.course(-k-1)
				for n := range from {
					image := from[n].Under(member)
					if !(cmplx.Abs(image.At(0.3)-to[n].At(0.3)) < 1e-6) {
						t.Errorf("%v %d: the sides of pair %d are not drawn as they are glued", family, level, k+1)
					}
				}
			}
		}
	}
}
