package conjugacy

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

func vector(x, y int64) Vector { return Vector{big.NewInt(x), big.NewInt(y)} }

// The hull is wrapped by brute force: from each vertex, the point that leaves no other nearer the origin.
func TestSailsAreConvexHulls(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 3))
	type point struct{ x, y int64 }
	cross := func(a, b point) int64 { return a.x*b.y - a.y*b.x }
	for range 2000 {
		from, to := point{rng.Int64N(19) - 9, rng.Int64N(19) - 9}, point{rng.Int64N(19) - 9, rng.Int64N(19) - 9}
		angle, err := NewAngle(t.Context(), vector(from.x, from.y), vector(to.x, to.y))
		side := cross(from, to)
		if side == 0 {
			continue
		}
		sail := angle.Sail(100)
		at := point{sail[0].X.Int64(), sail[0].Y.Int64()}
		if err != nil || cross(at, from) != 0 || new(big.Int).GCD(nil, nil, sail[0].X, sail[0].Y).Int64() != 1 ||
			sail[len(sail)-1].cross(vector(to.x, to.y)).Sign() != 0 {
			t.Fatalf("%v to %v: %v, %v", from, to, sail, err)
		}
		for k, next := range sail[1:] {
			var best point
			for n := range int64(19 * 19) {
				p := point{n%19 - 9, n/19 - 9}
				step := point{p.x - at.x, p.y - at.y}
				turn := cross(best, step) * side
				isInside := cross(at, p)*side > 0 && cross(p, to)*side >= 0
				isLonger := step.x*step.x+step.y*step.y > best.x*best.x+best.y*best.y
				if isInside && (best == point{} || turn > 0 || turn == 0 && isLonger) {
					best = step
				}
			}
			at = point{at.x + best.x, at.y + best.y}
			length := new(big.Int).GCD(nil, nil, big.NewInt(best.x), big.NewInt(best.y))
			if at != (point{next.X.Int64(), next.Y.Int64()}) || length.Cmp(angle.Sequence[2*k]) != 0 {
				t.Fatalf("%v to %v: the sail is %v, but the hull goes to %v", from, to, sail, at)
			}
		}
	}
}

func random(rng *rand.Rand, letters int) exact.Matrix {
	g := hecke.Modular()
	m := g.Identity()
	for range letters {
		m = m.Mul(g.Matrix(0, 1, 1, rng.Int64N(7)-3))
	}
	return m
}

func TestConjugatesHaveTheSameReducedMatrices(t *testing.T) {
	g, rng := hecke.Modular(), rand.New(rand.NewPCG(7, 4))
	for k := range 500 {
		m, by := random(rng, k%7), random(rng, k%10)
		var lists [2][]string
		for n, other := range []exact.Matrix{m, conjugate(by, m).Neg()} {
			c, err := Karpenkov(t.Context(), other)
			if err != nil {
				t.Fatal(k, err)
			}
			for j := range c.Count {
				reduced, witness := c.Reduced(j)
				hasNegative := min(reduced.A.Sign(), reduced.B.Sign(), reduced.C.Sign()) < 0
				if !conjugate(witness, other).EqualUpToSign(reduced) || c.Period != nil && hasNegative {
					t.Fatalf("case %d: reduced matrix %d is wrong", k, j)
				}
				lists[n] = append(lists[n], reduced.Key())
			}
			slices.Sort(lists[n])
		}
		_, proper, err := Test(t.Context(), g, m, conjugate(by, m), Setting{Reflections: by.Det().Sign() < 0})
		if !slices.Equal(lists[0], lists[1]) || !proper || err != nil {
			t.Fatalf("case %d: %v, %v, %v", k, lists, proper, err)
		}
	}
}

func TestEachSettingHasItsOwnClasses(t *testing.T) {
	g := hecke.Modular()
	settings := []Setting{{}, {Reflections: true}, {UpToSign: true}, {true, true}}
	for want, pair := range map[string][2]exact.Matrix{
		"nyny": {g.Matrix(1, 1, 0, 1), g.Matrix(1, -1, 0, 1)}, "nyyy": {g.Matrix(0, -1, 1, 0), g.Matrix(0, 1, -1, 0)},
		"nnyy": {g.Matrix(2, 1, 1, 1), g.Matrix(-1, -1, -1, -2)}, "nnnn": {g.Matrix(1, 0, 0, -1), g.Matrix(0, 1, 1, 0)},
	} {
		for k, in := range settings {
			if _, ok, err := Test(t.Context(), g, pair[0], pair[1], in); err != nil || ok != (want[k] == 'y') {
				t.Errorf("%s in %+v: %v, %v", want, in, ok, err)
			}
		}
	}
}

func BenchmarkThousandDigits(b *testing.B) {
	m := random(rand.New(rand.NewPCG(1, 1)), 6500)
	b.Log(m.BitLen()*3/10, "digits")
	for b.Loop() {
		if _, err := Karpenkov(context.Background(), m); err != nil {
			b.Fatal(err)
		}
	}
}
