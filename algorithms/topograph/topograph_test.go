package topograph_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/algorithms/topograph"
)

func form(a, b, c int64) quadform.Form {
	entry := hecke.Modular().BigInt
	return quadform.Form{A: entry(big.NewInt(a)), B: entry(big.NewInt(b)), C: entry(big.NewInt(c))}
}

func Example() {
	ctx := context.Background()
	t, _ := topograph.New(ctx, form(1, 0, -29))
	period, _, _ := t.RiverLength(ctx, 100)
	fmt.Println(t.Kind, period)

	e := t.Base
	for e.C.Int64() != -1 {
		e, _ = e.Onward()
	}
	fmt.Println(e.Right.Lax())
	// Output:
	// river 32
	// (70, 13)
}

func TestSmallFormsAgainstBruteForce(t *testing.T) {
	const size = 7

	seen := map[topograph.Kind]bool{}
	for a := int64(-size); a <= size; a++ {
		for b := int64(-size); b <= size; b++ {
			for c := int64(-size); c <= size; c++ {
				land, err := topograph.New(t.Context(), form(a, b, c))
				if isZero := a == 0 && b == 0 && c == 0; isZero != errors.Is(err, topograph.ErrZeroForm) {
					t.Fatalf("[%d, %d, %d]: %v", a, b, c, err)
				}
				if err != nil {
					continue
				}

				seen[land.Kind] = true
				if fault := check(t.Context(), land, a, b, c); fault != "" {
					t.Errorf("[%d, %d, %d], with a %s: %s", a, b, c, land.Kind, fault)
				}
			}
		}
	}
	if len(seen) != 6 {
		t.Errorf("the kinds are %v", seen)
	}
}

// smallValues returns the values at short primitive vectors, by size, and those vectors with the value 0.
func smallValues(a, b, c int64) (sizes []int64, zeros [][2]int64) {
	const reach = 15

	for y := range int64(reach) {
		for x := int64(-reach); x < reach; x++ {
			if new(big.Int).GCD(nil, nil, big.NewInt(x), big.NewInt(y)).Int64() != 1 || y == 0 && x < 0 {
				continue
			}

			value := a*x*x + b*x*y + c*y*y
			sizes = append(sizes, max(value, -value))
			if value == 0 {
				zeros = append(zeros, [2]int64{x, y})
			}
		}
	}
	slices.Sort(sizes)
	return sizes, zeros
}

func check(ctx context.Context, land topograph.Topograph, a, b, c int64) string {
	sizes, zeros := smallValues(a, b, c)
	disc := b*b - 4*a*c

	kind := topograph.River
	switch {
	case disc < 0 && sizes[2] == sizes[3] && sizes[2] == sizes[0]+sizes[1]:
		kind = topograph.DoubleWell
	case disc < 0:
		kind = topograph.SimpleWell
	case len(zeros) == 1:
		kind = topograph.Lake
	case len(zeros) == 2 && math.Abs(float64(zeros[0][0]*zeros[1][1]-zeros[0][1]*zeros[1][0])) == 1:
		kind = topograph.Weir
	case len(zeros) == 2:
		kind = topograph.TwoLakes
	}
	if kind != land.Kind {
		return "want a " + string(kind)
	}

	var lakes [][2]int64
	for _, v := range land.Lakes() {
		lakes = append(lakes, [2]int64{v.X.Int64(), v.Y.Int64()})
	}
	isMissing := func(z [2]int64) bool { return !slices.Contains(lakes, z) }
	if len(lakes) != len(zeros) || slices.ContainsFunc(zeros, isMissing) {
		return fmt.Sprint("the lakes are ", lakes)
	}

	if disc < 0 {
		_, ahead := land.Base.Ahead()
		sum := land.Base.A.Int64() + land.Base.C.Int64() + ahead.Int64()
		if max(sum, -sum) != sizes[0]+sizes[1]+sizes[2] {
			return "the three least values are not at the well"
		}
	}

	length, complete, err := land.RiverLength(ctx, 100)
	if want := stepByStep(land); err != nil || !complete || length.Int64() != want {
		return fmt.Sprint("the river's length is ", length, ", want ", want)
	}
	return ""
}

// stepByStep counts the river's edges until it ends or its first form comes back, or is −1 if it is astray.
func stepByStep(land topograph.Topograph) (count int64) {
	if _, goesOn := land.Base.Reversed().Onward(); goesOn && land.Kind == topograph.TwoLakes {
		return -1
	}

	for e, goesOn := land.Base, land.Base.IsRiver(); goesOn; {
		if e.A.Sign() <= 0 || e.C.Sign() >= 0 || land.Value(e.Left).Cmp(e.A) != 0 || land.Value(e.Right).Cmp(e.C) != 0 {
			return -1
		}

		count++
		e, goesOn = e.Onward()
		goesOn = goesOn && (e.A.Cmp(land.Base.A) != 0 || e.B.Cmp(land.Base.B) != 0)
	}
	return count
}

// √(n² + 1) = [n; 2n, 2n, …], and the river takes two of those runs to come round.
func TestLongRunsAreNotWalked(t *testing.T) {
	g := hecke.Modular()
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(50), nil)
	one := g.BigInt(big.NewInt(1))

	for want, f := range map[string]quadform.Form{
		new(big.Int).Lsh(n, 2).String():             {A: one, C: g.BigInt(n).Times(n).Add(one).Neg()},
		new(big.Int).Sub(n, big.NewInt(1)).String(): {B: g.BigInt(n), C: one},
	} {
		land, err := topograph.New(t.Context(), f)
		if err != nil {
			t.Fatal(err)
		}
		if length, complete, _ := land.RiverLength(t.Context(), 5); !complete || length.String() != want {
			t.Errorf("the river of %v has %v edges, want %s", f, length, want)
		}
	}
}

func TestDistancesAndTheProgressionRule(t *testing.T) {
	land, _ := topograph.New(t.Context(), form(3, -5, -4))

	var visit func(e topograph.Edge, depth int64)
	visit = func(e topograph.Edge, depth int64) {
		if direct := land.EdgeOf(e.Matrix()); fmt.Sprint(direct) != fmt.Sprint(e) {
			t.Errorf("the rule gives %v, and the form %v", e, direct)
		}

		for _, from := range []topograph.Edge{land.Base, land.Base.Reversed()} {
			for _, to := range []topograph.Edge{e, e.Reversed()} {
				if from.Distance(to).Int64() != depth || to.Distance(from).Int64() != depth {
					t.Errorf("%v is %v away, want %d", to, from.Distance(to), depth)
				}
			}
		}
		if !land.Base.LeadsTo(e) || depth > 0 && land.Base.Reversed().LeadsTo(e) {
			t.Errorf("%v is not ahead", e)
		}

		if depth < 6 {
			left, right := e.Branches()
			visit(left, depth+1)
			visit(right, depth+1)
		}
	}
	visit(land.Base, 0)
}
