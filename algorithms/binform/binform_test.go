package binform

import (
	"context"
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
)

func form(r bianchi.Ring, coefficients ...int64) Form {
	f := Form{Ring: r}
	for _, a := range coefficients {
		f.Coefficients = append(f.Coefficients, bianchi.Int(a, 0))
	}
	return f
}

func smallest(t testing.TB, f Form, measure Measure) Minimum {
	t.Helper()
	r, err := Reduce(context.Background(), f)
	if err != nil {
		t.Fatal(f, err)
	}
	m, err := Minimize(context.Background(), f, r, measure, 1e8)
	if err != nil || !m.Proved {
		t.Fatal(f, m.Reach, err)
	}
	return m
}

var octic = form(bianchi.Integers, 19, -262, 1507, -4784, 9202, -10962, 7844, -3040, 475)

func element(r bianchi.Ring, rng *rand.Rand, reach int64) bianchi.Element {
	return bianchi.Int(rng.Int64N(2*reach+1)-reach, min(1, int64(-r))*(rng.Int64N(3)-1))
}

func scrambler(r bianchi.Ring, rng *rand.Rand, bits int) bianchi.Matrix {
	m := bianchi.Identity()
	for m.BitLen() < bits {
		if next, ok := r.Complete(element(r, rng, 9), element(r, rng, 9)); ok {
			m = r.Product(r.Product(m, next), bianchi.Translation(element(r, rng, 3)))
		}
	}
	return m
}

// smallMatrices returns all with coordinates in a box.
func smallMatrices(r bianchi.Ring) (all []bianchi.Matrix) {
	var elements []bianchi.Element
	for n := range int64(15) {
		if elements = append(elements, bianchi.Int(n%5-2, n/5-1)); r == bianchi.Integers {
			elements[n] = bianchi.Int(n-7, 0)
		}
	}
	for n := range 15 * 15 * 15 * 15 {
		m := bianchi.Matrix{A: elements[n%15], B: elements[n/15%15], C: elements[n/225%15], D: elements[n/3375]}
		if r.Det(m).Equal(bianchi.Int(1, 0)) {
			all = append(all, m)
		}
	}
	return all
}

func TestScrambledFormsGiveTheSameSmallestAndBruteForceNoSmaller(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 2))
	for _, r := range bianchi.Rings() {
		matrices := smallMatrices(r)
		for k := range 10 {
			f, measure := Form{Ring: r}, Measure(k/5)
			for range 4 + k%5 {
				f.Coefficients = append(f.Coefficients, element(r, rng, 4))
			}
			if _, err := analyse(t.Context(), f); errors.Is(err, ErrUnstable) {
				continue
			}
			least := smallest(t, f, measure)
			if again := smallest(t, f.After(scrambler(r, rng, 10+20*k)), measure); !again.Form.Equal(least.Form) {
				t.Fatalf("D = %d: %v has the two smallest forms %v and %v", r, f, least.Form, again.Form)
			}
			for _, m := range matrices {
				if other := least.Form.After(m); measure.compare(other, least.Form) < 0 {
					t.Fatalf("D = %d: %v is smaller than %v", r, other, least.Form)
				}
			}
		}
	}
}

func TestAwkwardForms(t *testing.T) {
	rng, huge := rand.New(rand.NewPCG(8, 3)), new(big.Int).Exp(big.NewInt(10), big.NewInt(60), nil)
	lopsided := form(0, 1, 0, 1, 1, 1)
	lopsided.Coefficients[2].A = huge
	for _, f := range []Form{
		form(0, 0, 1, -1, 0), form(-3, 1, 0, 0, 1), form(0, 0, 0, 1, 0, -1, 0),
		form(-4, 1, 0, 2, 1, 1, 2, 0, 1), form(-19, 0, 1, 0, 0, 0, -1, 0),
		form(0, 1, 0, 0, -2_000_000_000_000_003), form(0, 1, 0, 0, 0, 0, -2e12, 4e6, -2), lopsided,
	} {
		want, err := analyse(t.Context(), f)
		got, fault := analyse(t.Context(), f.After(scrambler(f.Ring, rng, 200)))
		if err != nil || fault != nil || math.Abs(got.Theta.Quo(want.Theta).Float()-1) > 1e-14 {
			t.Fatalf("%v: θ is not invariant: %v, %v", f, err, fault)
		}
		size := precise.FromInt(f.Size(), 64).LogAbs()
		if weak, sharp, upper := want.Bounds(); max(weak, sharp) > size+1e-9 || upper < size-1e-9 {
			t.Errorf("%v: the size e^%v is outside the bounds %v, %v, %v", f, size, weak, sharp, upper)
		}
		if f.Coefficients[2].A != huge &&
			!smallest(t, f, Size).Form.Equal(smallest(t, f.After(scrambler(f.Ring, rng, 50)), Size).Form) {
			t.Errorf("%v has two smallest forms", f)
		}
	}
	for _, f := range []Form{
		form(0, 1, 2, 1, 0), form(0, 0, 0, 1, 1), form(-7, 1, 0, 2, 0, 1), form(0, 0, 0, 0, 0), form(0, 1, 3, 3, 1),
	} {
		if _, err := analyse(t.Context(), f.After(scrambler(f.Ring, rng, 30))); !errors.Is(err, ErrUnstable) {
			t.Errorf("%v: %v", f, err)
		}
	}
}

func BenchmarkMinimize(b *testing.B) {
	rng := rand.New(rand.NewPCG(1, 1))
	kalker := bianchi.Matrix{
		A: bianchi.Int(703, 588), B: bianchi.Int(-16769, 52890),
		C: bianchi.Int(79, 43), D: bianchi.Int(-592, 5413),
	}
	small := form(-163, 2, -1, 3, 0, 1, -4, 1)
	small.Coefficients[3] = bianchi.Int(1, 1)
	for _, c := range []struct {
		name string
		f    Form
	}{
		{"octic", octic}, {"Kalker's sextic", form(-4, 1, 1, 1, 1, 1, 1, 1).After(kalker)},
		{"500 digits", form(0, 2, -1, 3, 0, 1, -4, 1).After(scrambler(0, rng, 277))},
		{"500 digits, D=-163", small.After(scrambler(-163, rng, 277))},
		{"D=-163", small},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				smallest(b, c.f, Size)
			}
		})
	}
}
