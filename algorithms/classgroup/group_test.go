package classgroup_test

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/quadform"
	"horocycle/internal/misuse"
)

func groupsUpTo(t *testing.T, size int64) iter.Seq[*classgroup.Group] {
	return func(yield func(*classgroup.Group) bool) {
		for d := -size; d <= size; d++ {
			root := new(big.Int).Sqrt(big.NewInt(max(d, 0))).Int64()
			if d&3 < 2 && root*root != d && !yield(misuse.Must(classgroup.New(t.Context(), big.NewInt(d)))) {
				return
			}
		}
	}
}

// disguised returns an equivalent form with large coefficients.
func disguised(f quadform.Form, random *rand.Rand) quadform.Form {
	q := exact.Rationals()
	for range random.IntN(5) {
		f = f.After(exact.Matrix{A: q.Int(0), B: q.Int(-1), C: q.Int(1), D: q.Int(random.Int64N(2000) - 1000)})
	}
	return f
}

func TestKnownStructures(t *testing.T) {
	for d, want := range map[int64][]int{
		-3: nil, -23: {3}, -84: {2, 2}, -3299: {9, 3}, -100003: {39}, 5: nil, 60: {2, 2}, 229: {3}, 1365: {2, 2, 2},
	} {
		if got := misuse.Must(classgroup.New(t.Context(), big.NewInt(d))).Structure(); !slices.Equal(got, want) {
			t.Errorf("%d has the structure %v", d, got)
		}
	}
}

func TestCoordinatesAddAndOrdersAreLeast(t *testing.T) {
	for g := range groupsUpTo(t, 1000) {
		for x := range g.Len() {
			order := 1
			for power := x; power != 0; power = g.Product(power, x) {
				order++
			}
			if order != g.Order(x) {
				t.Fatalf("%v has the order %d, and not %d", g.Form(x), order, g.Order(x))
			}

			for y := range x + 1 {
				sum := g.Coordinates(x)
				for k, n := range g.Structure() {
					sum[k] = (sum[k] + g.Coordinates(y)[k]) % n
				}
				if !slices.Equal(sum, g.Coordinates(g.Product(x, y))) {
					t.Fatalf("the coordinates of %v and %v do not add", g.Form(x), g.Form(y))
				}
			}
		}
	}
}

// A positive odd value n that is prime to p has the sign (p/n), and no two genera have the same signs.
func TestGeneraAreToldByTheirValues(t *testing.T) {
	q := exact.Rationals()
	for g := range groupsUpTo(t, 700) {
		seen := map[string]bool{}
		for x := range g.Len() {
			signs := g.Signs(g.Genus(x))
			seen[fmt.Sprint(signs)] = true

			for point := range int64(36) {
				n, _ := g.Form(x).At(q.Int(point/6), q.Int(point%6)).BigInt()
				for k, p := range g.Characters() {
					if n.Sign() > 0 && n.Bit(0) == 1 && big.Jacobi(big.NewInt(p), n) == -signs[k] {
						t.Fatalf("%v takes the value %v, against its sign for %d", g.Form(x), n, p)
					}
				}
			}
		}

		evenFactors := slices.DeleteFunc(g.Structure(), func(n int) bool { return n%2 == 1 })
		if len(seen) != g.Genera() || len(seen) != 1<<len(evenFactors) {
			t.Fatalf("%d has %d genera, with the signs %v", g.Discriminant(), g.Genera(), seen)
		}
	}
}

// The forms (a, n, 0) of the discriminant n² multiply as the units a modulo n do.
func TestSquareDiscriminantsCompose(t *testing.T) {
	const n = 13
	q, random := exact.Rationals(), rand.New(rand.NewPCG(3, 4))
	form := func(a int64) quadform.Form { return quadform.Form{A: q.Int(a), B: q.Int(n), C: q.Int(0)} }
	reduced := func(f quadform.Form) quadform.Form { return misuse.Must(quadform.Gauss(t.Context(), f)).Reduced }

	for a := int64(1); a < n; a++ {
		for b := int64(1); b < n; b++ {
			composite := misuse.Must(quadform.Compose(t.Context(), reduced(form(a)), disguised(form(b), random)))
			if !reduced(composite).Equal(reduced(form(a * b))) {
				t.Errorf("%v times %v is not %v", form(a), form(b), composite)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for d, want := range map[int64]string{
		-5: "-20", 7: "28", 0: "square", 49: "square",
		classgroup.MinDiscriminant - 3: "limit", classgroup.MaxDiscriminant + 1: "limit",
	} {
		if _, err := classgroup.New(t.Context(), big.NewInt(d)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%d: %v", d, err)
		}
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := classgroup.New(ctx, big.NewInt(-23)); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled, it gives %v", err)
	}
}
