package classes

import (
	"context"
	"fmt"
	"maps"
	"math/big"
	"reflect"
	"slices"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
)

// cycles counts the cycles of Gauss's reduced forms of discriminant d² − 4.
func cycles(d int) (count int) {
	disc, root, seen := d*d-4, d-1, map[[2]int]bool{}
	for b := 1; b <= root; b++ {
		for size := (root-b)/2 + 1; 2*size <= root+b; size++ {
			for _, a := range []int{size, -size} {
				if (disc-b*b)%(4*size) != 0 || seen[[2]int{a, b}] {
					continue
				}
				count++
				for a, b := a, b; !seen[[2]int{a, b}]; {
					seen[[2]int{a, b}] = true
					a = (b*b - disc) / (4 * a)
					b = root - (root+b)%(2*max(a, -a))
				}
			}
		}
	}
	return count
}

func TestThreeMethodsAgreeWithACountOfCycles(t *testing.T) {
	g := hecke.Modular()
	all, complete, _ := UpTo(t.Context(), g, g.Int(300*300-4), 1_000_000)
	counts, levels := map[int]int{}, map[int]int{}
	for _, c := range all {
		counts[int(c.Trace)]++
		levels[int(c.Trace)] += c.Level
	}
	for d := 3; d <= 300; d++ {
		fine, _ := Fine(t.Context(), d)
		kulkarni, _ := Kulkarni(t.Context(), d)
		want := cycles(d)
		if !complete || len(fine) != want || counts[d] != want || !reflect.DeepEqual(fine, kulkarni) {
			t.Fatalf("h(%d) = %d, not %d, %d and %d", d, want, len(fine), len(kulkarni), counts[d])
		}
		for _, c := range fine {
			if levels[d] -= c.Level; !c.Matrix(g).Trace().Is(int64(d)) {
				t.Fatalf("%v has not the trace %d", c.Runs, d)
			}
		}
		if levels[d] != 0 {
			t.Fatalf("the levels of trace %d differ", d)
		}
	}
	for d, want := range map[int]int{6: 3, 18: 8, 20: 10, 100: 28, 1000: 216, 10_000: 736, 1_000_000: 109_728} {
		if found, _ := Kulkarni(t.Context(), d); len(found) != want {
			t.Errorf("h(%d) = %d, not %d", d, want, len(found))
		}
	}
}

func TestClassesOfAHeckeGroup(t *testing.T) {
	g, _ := hecke.New(4)
	found, _, _ := UpTo(t.Context(), g, g.Int(68), 1000)
	counts := map[float64]int{}
	for _, c := range found {
		if c.Level == 1 {
			counts[quadform.Of(c.Matrix(g)).Disc().Float()]++
		}
	}
	if got := fmt.Sprint(slices.Sorted(maps.Keys(counts))); got != "[4 12 14 28 32 46 60 68]" ||
		counts[4] != 1 || counts[14] != 2 || counts[32] != 2 || counts[68] != 4 {
		t.Error(counts)
	}
	if first, complete, _ := UpTo(t.Context(), g, g.Int(1e15), 10); complete || !reflect.DeepEqual(first, found[:10]) {
		t.Error(first)
	}
}

func TestRepresentationsExistJustWhereARootDoes(t *testing.T) {
	g := hecke.Modular()
	for d := int64(-3); d <= 34; d++ {
		standard, _ := Kulkarni(t.Context(), int(max(3, d, -d)))
		for n := int64(-20); n <= 260; n++ {
			solvable := false
			for x := range max(n, -n) {
				solvable = solvable || (x*x+d*x+1)%n == 0
			}
			if n == 0 {
				continue
			}
			r, err := Represent(t.Context(), big.NewInt(n), big.NewInt(d))
			if err != nil || solvable != (r.Obstacle == nil) {
				t.Fatalf("n = %d, d = %d: %v, %v", n, d, r.Obstacle, err)
			}
			hasTheForm := func(c Class) bool { return quadform.Of(c.Matrix(g)).Equal(r.Form) }
			if solvable && d*d > 4 && !slices.ContainsFunc(standard, hasTheForm) {
				t.Fatalf("n = %d, d = %d: the form is not a standard one", n, d)
			}
		}
	}
	prime := new(big.Int).Add(new(big.Int).Exp(big.NewInt(10), big.NewInt(100), nil), big.NewInt(949))
	n := new(big.Int).Mul(new(big.Int).Exp(prime, big.NewInt(3), nil), big.NewInt(1_000_000_009*998_244_353))
	r, err := Represent(t.Context(), n, new(big.Int))
	if err != nil || r.Obstacle != nil || !r.A.Mul(r.A).Add(r.B.Mul(r.B)).Equal(g.BigInt(n)) {
		t.Error(r.Obstacle, err)
	}
}

func BenchmarkClasses(b *testing.B) {
	for _, d := range []int{10_000, 1_000_000} {
		b.Run(fmt.Sprint("trace=", d), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				Kulkarni(context.Background(), d)
			}
		})
	}
	b.Run("Fine/trace=10000", func(b *testing.B) {
		for b.Loop() {
			Fine(context.Background(), 10_000)
		}
	})
	b.Run("hecke(5)/400", func(b *testing.B) {
		g, _ := hecke.New(5)
		for b.Loop() {
			found, _, _ := UpTo(context.Background(), g, g.Int(400), 1_000_000)
			for _, c := range found {
				c.Matrix(g)
			}
		}
	})
}
