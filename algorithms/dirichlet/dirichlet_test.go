package dirichlet

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
	"horocycle/geometry/plane"
	"horocycle/internal/misuse"
)

func point(g hecke.Group, x, ySquared string) exact.Point {
	re, _ := new(big.Rat).SetString(x)
	squared, _ := new(big.Rat).SetString(ySquared)
	return exact.NewPoint(g.Rat(re), g.Rat(squared))
}

func check(t *testing.T, g hecke.Group, cosets *subgroup.Group, center exact.Point) Polygon {
	t.Helper()
	p, err := Find(t.Context(), g, cosets, center)
	if err != nil || math.Abs(p.Area-float64(cosets.Index())*g.Area()) > 1e-9 {
		t.Fatalf("q = %d, index %d: area %v, %v", g.Q(), cosets.Index(), p.Area, err)
	}
	for k, side := range p.Sides {
		w, _ := g.Euclid(t.Context(), p.Pairing(k), hecke.Nearest)
		if cosets.Follow(0, w) != 0 || !p.Pairing(k).Apply(p.Vertex(k)).Equal(p.Vertex((side.Partner+1)%len(p.Sides))) {
			t.Fatalf("side %d is not paired by a member", k)
		}
	}
	return p
}

func TestAwkwardCentres(t *testing.T) {
	for _, c := range [][2]string{
		{"0", "3"}, {"1/2", "4"}, {"3/5", "16/25"}, {"1/7", "1e60"}, {"0.318309886183790671", "1e-70"},
		{"1/3", "1e-40"}, {"1e-30", "1"}, {"-1/2", "0.750000001"},
	} {
		for _, q := range []int{3, 4, 5, 7, 24} {
			g, _ := hecke.New(q)
			check(t, g, subgroup.Whole(), point(g, c[0], c[1]))
		}
		for _, n := range []int{2, 5, 11, 36} {
			cosets, _ := subgroup.Congruence(subgroup.Family(n%5), n%13)
			check(t, hecke.Modular(), cosets, point(hecke.Modular(), c[0], c[1]))
		}
	}
	g := hecke.Modular()
	free, _ := subgroup.Congruence(subgroup.Gamma, 5)
	for _, fixed := range []exact.Point{point(g, "7", "1"), point(g, "1/2", "1/12")} {
		if _, err := Find(t.Context(), g, subgroup.Whole(), fixed); !errors.Is(err, ErrFixed) {
			t.Error(err)
		}
		check(t, g, free, fixed)
	}
}

// The walk stops taking repeats in groups as large as these, so that closing gaps has to find most sides.
func TestLargePolygonsPairOff(t *testing.T) {
	g := hecke.Modular()
	for family, level := range map[subgroup.Family]int{subgroup.Gamma: 15, subgroup.Gamma1: 59, subgroup.Gamma0: 1499} {
		check(t, g, misuse.Must(subgroup.Congruence(family, level)), point(g, "0.3", "1.44"))
	}
}

// Of a point's images under all members with small entries, one lies inside the vertices, and it is the nearest.
func TestPointsHaveOneImageInside(t *testing.T) {
	g, rng := hecke.Modular(), rand.New(rand.NewPCG(2, 4))
	klein := func(z complex128) complex128 {
		w := plane.Cayley().Apply(z)
		return 2 * w / complex(1+plane.Norm(w), 0)
	}
	for n := 1; n <= 12; n++ {
		cosets, _ := subgroup.Congruence(subgroup.Gamma0, n)
		center := point(g, fmt.Sprint(rng.IntN(100)-50, "/100"), fmt.Sprint(10+rng.IntN(200), "/100"))
		p := check(t, g, cosets, center)
		var corners []complex128
		for k := range p.Sides {
			corners = append(corners, 1i)
			if !p.Vertex(k).IsInfinity() {
				corners[k] = klein(p.Vertex(k).Approx(53).Float())
			}
		}
		for range 10 {
			z, inside, least, found := complex(rng.Float64()-0.5, 0.05+rng.Float64()), 0, math.Inf(1), 0.0
			for _, m := range smallMembers(n) {
				w, holds := m.Apply(z), true
				for k, corner := range corners {
					holds = holds && imag((klein(w)-corner)/(corners[(k+1)%len(corners)]-corner)) > 0
				}
				distance := plane.Distance(w, center.Approx(53).Float())
				least = min(least, distance)
				if holds {
					inside, found = inside+1, distance
				}
			}
			if inside != 1 || found != least {
				t.Fatalf("level %d: %v has %d images inside", n, z, inside)
			}
		}
	}
}

func smallMembers(level int) (members []plane.Mobius) {
	const reach = 40

	entry := func(n int) complex128 { return complex(float64(n), 0) }
	for c := 0; c <= reach; c += level {
		for d := -reach; d <= reach; d++ {
			for a := -reach; a <= reach; a++ {
				if c == 0 && d == 1 {
					members = append(members, plane.Mobius{A: 1, B: entry(a), D: 1})
				} else if c > 0 && (a*d-1)%c == 0 {
					b := (a*d - 1) / c
					members = append(members, plane.Mobius{A: entry(a), B: entry(b), C: entry(c), D: entry(d)})
				}
			}
		}
	}
	return members
}

func BenchmarkPolygon(b *testing.B) {
	for _, n := range []int{1, 23, 389, 10007} {
		b.Run(fmt.Sprintf("gamma0(%d)", n), func(b *testing.B) {
			cosets, _ := subgroup.Congruence(subgroup.Gamma0, n)
			center := point(hecke.Modular(), "0.137", "0.660969")
			for b.Loop() {
				if _, err := Find(b.Context(), hecke.Modular(), cosets, center); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
