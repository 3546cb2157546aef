package binform

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
)

// elementsUpTo lists a ring's elements up to a norm, with no floats.
func elementsUpTo(r bianchi.Ring, norm int64) (all []bianchi.Small) {
	side := 2 * new(big.Int).Sqrt(big.NewInt(norm)).Int64()
	rows := side * min(1, int64(-r))
	for a := -side; a <= side; a++ {
		for b := -rows; b <= rows; b++ {
			if r.Norm(bianchi.Int(a, b)).Int64() <= norm {
				all = append(all, bianchi.Small{a, b})
			}
		}
	}
	return all
}

func TestShellsHoldEachElementOnce(t *testing.T) {
	const norm = 2500

	for _, r := range bianchi.Rings() {
		seen := map[bianchi.Small]int{}
		for s := firstShell; s.inner < norm; s = s.next() {
			s.each(r, math.Sqrt(norm), func(c bianchi.Small) bool {
				seen[c]++
				return true
			})
		}

		want := elementsUpTo(r, norm)
		if len(seen) != len(want) {
			t.Errorf("D = %v: %d elements were seen, of %d", r, len(seen), len(want))
		}
		for _, c := range want {
			if seen[c] != 1 {
				t.Errorf("D = %v: %v was seen %d times", r, c, seen[c])
			}
		}
	}
}

func TestTheSmallestFormMayLieOnTheEdgeOfAShell(t *testing.T) {
	f := Form{Ring: -8, Coefficients: []bianchi.Element{
		bianchi.Int(-109, 128), bianchi.Int(36, -216), bianchi.Int(18, 0),
		bianchi.Int(36, 216), bianchi.Int(-109, -128),
	}}

	if size := smallest(t, f, Size).Form.Size(); size.Int64() != 278838 {
		t.Errorf("the least size is %v", size)
	}
}

// nearlySquare returns N·Q² + L⁴. Its zeros lie in pairs about those of Q, so R hardly grows along the geodesic
// between them, and z lies where L is least and not where the form is.
func nearlySquare(r bianchi.Ring, rng *rand.Rand) Form {
	q := []bianchi.Element{element(r, rng, 3), element(r, rng, 3), element(r, rng, 3)}

	// L nearly shares a zero with Q, which draws z far along the geodesic.
	a, b, c := r.Approx(q[0], 53).Float(), r.Approx(q[1], 53).Float(), r.Approx(q[2], 53).Float()
	l := bianchi.Identity()
	if a != 0 {
		zero := precise.FromComplex((cmplx.Sqrt(b*b-4*a*c)-b)/(2*a), 53)
		below := bianchi.Point{Z: zero, H: precise.FromFloat(1, 53).Shift(-3 - rng.IntN(4))}
		path, _ := r.Reduce(context.Background(), below)
		l.A, l.B = path.Matrix.C, path.Matrix.D
	}

	f := form(r, 1, 0, 0, 0, 0).After(l)
	n := new(big.Int).Sqrt(f.Size())
	for i, a := range q {
		for k, b := range q {
			f.Coefficients[i+k] = f.Coefficients[i+k].Add(r.Mul(a, b).Times(n))
		}
	}
	return f
}

func TestSmallestFormsFarFromTheCovariant(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 1))
	for _, r := range bianchi.Rings() {
		far := 0
		for k := range 10 {
			f, measure := nearlySquare(r, rng), Measure(k%2)
			if _, err := Reduce(t.Context(), f); err != nil {
				continue
			}

			least := smallest(t, f, measure)
			if measure.compare(least.Form, f) > 0 {
				t.Errorf("D = %v: %v is smaller than its smallest form %v", r, f, least.Form)
			}
			if again := smallest(t, f.After(scrambler(r, rng, 12)), measure); !again.Form.Equal(least.Form) {
				t.Errorf("D = %v: %v has the two smallest forms %v and %v", r, f, least.Form, again.Form)
			}
			if r.Norm(least.Step.C).Int64() > firstShell.outer {
				far++
			}
		}
		if far == 0 {
			t.Errorf("D = %v: no smallest form lay beyond the first shell, so little was tested", r)
		}
	}
}

// For each c in turn, the smallest form is put where only a column with that c leads to it.
func TestEveryColumnNearAShellsEdgeIsReached(t *testing.T) {
	for _, r := range bianchi.Rings() {
		want := smallest(t, form(r, 1, 0, 1, 1), Size).Form

		for _, c := range elementsUpTo(r, 38) {
			// The shells end at the norms 2, 9 and 37.
			if norm := r.Norm(c.Element()).Int64(); norm > 3 && norm != 9 && norm < 36 || c[0] < 0 {
				continue
			}

			m, coprime := r.Complete(c.Element(), bianchi.Int(1, 0))
			if !coprime {
				t.Fatal(c)
			}

			// The search is told that its form is reduced, so it must find the way back by itself.
			f := want.After(m)
			of, err := analyse(t.Context(), f)
			if err != nil {
				t.Fatal(err)
			}

			got, err := Minimize(t.Context(), f, Reduction{Of: of, Matrix: bianchi.Identity(), Reduced: f}, Size, 1e8)
			if err != nil || !got.Proved || !got.Form.Equal(want) {
				t.Errorf("D = %v, c = %v: got %v, %v, want %v", r, c, got.Form, err, want)
			}
		}
	}
}

func TestAProductOfBoundsComesBackFromOverflow(t *testing.T) {
	product := 1.0
	for _, factor := range []float64{1e200, 1e200, 1e-200, 1e-201} {
		product = timesAtMost(product, factor)
	}
	if product > 1 {
		t.Errorf("0.1 is at least %v", product)
	}
}
