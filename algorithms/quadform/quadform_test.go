package quadform

import (
	"context"
	"maps"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

func form(a, b, c int64) Form {
	g := hecke.Modular()
	return Form{g.Int(a), g.Int(b), g.Int(c)}
}

func scrambler(g hecke.Group, rng *rand.Rand, letters int) exact.Matrix {
	m := g.Identity()
	for range letters {
		power := big.NewInt((rng.Int64N(9) - 4) << (rng.IntN(15) / 14 * 50)) // now and then a long run
		m = g.Times(g.Times(m, hecke.Translation(power)), hecke.Inversion())
	}
	return m
}

// Small forms are joined into classes by brute force, through S and T within a box.
func TestEquivalenceIsThatOfABruteForce(t *testing.T) {
	const small, box = 4, 60
	class := map[[3]int64]int{}
	var flood func(f [3]int64, name int)
	flood = func(f [3]int64, name int) {
		if a, b, c := f[0], f[1], f[2]; class[f] == 0 && max(a, b, c, -a, -b, -c) <= box {
			class[f] = name
			flood([3]int64{c, -b, a}, name)
			flood([3]int64{a, b + 2*a, a + b + c}, name)
			flood([3]int64{a, b - 2*a, a - b + c}, name)
		}
	}
	byDisc := map[int64][][3]int64{}
	for n := range int64(9 * 9 * 9) {
		f := [3]int64{n%9 - small, n/9%9 - small, n/81 - small}
		flood(f, int(n)+1)
		byDisc[f[1]*f[1]-4*f[0]*f[2]] = append(byDisc[f[1]*f[1]-4*f[0]*f[2]], f)
	}
	rng := rand.New(rand.NewPCG(7, 1))
	for _, disc := range slices.Sorted(maps.Keys(byDisc)) {
		for _, f := range byDisc[disc] {
			for range 4 {
				o := byDisc[disc][rng.IntN(len(byDisc[disc]))]
				other := form(o[0], o[1], o[2]).After(scrambler(hecke.Modular(), rng, rng.IntN(6)))
				_, verdict, err := Equivalent(t.Context(), form(f[0], f[1], f[2]), other, 1000)
				if err != nil || (verdict == Yes) != (class[f] == class[o]) {
					t.Fatalf("%v and %v: %v, %v", f, o, verdict, err)
				}
			}
		}
	}
}

func TestConjugatesKeepTheirClassAndLevel(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 2))
	for k := range 150 {
		g, _ := hecke.New(3 + k%7)
		// A word whose first run is its longest is no power.
		primitive := g.Branch(hecke.Branch{K: 1, Count: big.NewInt(9)})
		primitive = primitive.Mul(g.Branch(hecke.Branch{K: g.Q() - 1, Count: big.NewInt(1 + rng.Int64N(5))}))
		for range k % 4 {
			primitive = primitive.Mul(g.Branch(hecke.Branch{K: 2 + rng.IntN(g.Q()-2), Count: big.NewInt(1)}))
		}
		level, by := 1+k%3, scrambler(g, rng, k%6)
		plain := Of(primitive.Power(big.NewInt(int64(level))))
		f := plain.After(by)
		o, err := PohlSpratte(t.Context(), g, f)
		_, verdict, fault := EquivalentIn(t.Context(), g, f, plain)
		if err != nil || fault != nil || o.Stranger != "" || o.Level != level || verdict != Yes {
			t.Fatalf("q = %d: %v, level %d, %v, %v", g.Q(), o.Stranger, o.Level, err, fault)
		}
		if _, verdict, _ := EquivalentIn(t.Context(), g, f, f.Neg()); verdict != No {
			t.Fatalf("q = %d: a class with one run of 9 is its own inverse", g.Q())
		}
		for _, near := range []Form{{f.A.Add(g.Int(1)), f.B, f.C}, {f.A.Add(f.A), f.B.Add(f.B), f.C.Add(f.C)}} {
			// A form of the group has a matrix in it, so D + 4 is a square.
			root := near.Disc().Add(g.Int(4)).Abs().Sqrt()
			o, err := PohlSpratte(t.Context(), g, near)
			if err != nil || o.Stranger == "" && g.IsModular() && !root.B.IsZero() {
				t.Fatalf("q = %d: a stranger was let in: %v", g.Q(), err)
			}
		}
		length := 2 * math.Acosh(primitive.Trace().Float()/2)
		crossings, _ := Fold(t.Context(), g, o.Reduced, length, 10_000)
		for _, c := range crossings {
			if z := c.At((c.In + c.Out) / 2); math.Abs(real(z)) > g.LambdaFloat()/2+1e-9 || cmplx.Abs(z) < 1-1e-9 {
				t.Fatalf("q = %d: the folded geodesic passes %v", g.Q(), z)
			}
			length -= c.Out - c.In
		}
		if math.Abs(length) > 1e-7 {
			t.Fatalf("q = %d: the folded geodesic is %v short of closing", g.Q(), length)
		}
	}
}

func BenchmarkThousandDigits(b *testing.B) {
	g, rng := hecke.Modular(), rand.New(rand.NewPCG(1, 1))
	m := g.Identity()
	for m.BitLen() < 3322 {
		m = m.Mul(g.Branch(hecke.Branch{K: 1 + rng.IntN(2), Count: big.NewInt(1)}))
	}
	b.Run("gauss", func(b *testing.B) {
		for b.Loop() {
			r, _ := Gauss(context.Background(), Of(m))
			if _, _, complete, _ := Cycle(context.Background(), r.Reduced, 10_000); !complete {
				b.Fatal("the cycle did not close")
			}
		}
	})
	b.Run("pohl-spratte", func(b *testing.B) {
		for b.Loop() {
			if o, _ := PohlSpratte(context.Background(), g, Of(m)); o.Level != 1 {
				b.Fatal(o.Stranger)
			}
		}
	})
}
