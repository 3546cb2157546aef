package euclid

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"testing"
)

// stepByStep is Euclid's algorithm as he gave it. It returns the quotients, and the rest after each number of them.
func stepByStep(x Ratio) (quotients []*big.Int, rests []Ratio) {
	if x.Q.Sign() < 0 {
		x = Ratio{new(big.Int).Neg(x.P), new(big.Int).Neg(x.Q)}
	}

	rests = []Ratio{x}
	for x.Q.Sign() != 0 {
		q, remainder := new(big.Int).DivMod(x.P, x.Q, new(big.Int))
		x = Ratio{x.Q, remainder}
		quotients, rests = append(quotients, q), append(rests, x)
	}
	return quotients, rests
}

func same(a, b *big.Int) bool   { return a.Cmp(b) == 0 }
func sameRatio(x, y Ratio) bool { return same(x.P, y.P) && same(x.Q, y.Q) }

func random(r *rand.Rand, bits int) *big.Int {
	return new(big.Int).Rand(r, new(big.Int).Lsh(big.NewInt(1), uint(bits)))
}

// sample returns a fraction of any sign: a random one, or one with runs of ones and with giant quotients.
func sample(r *rand.Rand) Ratio {
	size := 1 << r.Intn(14)
	x := Ratio{random(r, size+r.Intn(size)), random(r, size+r.Intn(size))}

	if r.Intn(2) == 0 {
		x = Ratio{random(r, 1+r.Intn(70)), new(big.Int)}
		rarity := 1 + r.Intn(400)
		for x.P.Sign() != 0 && x.P.BitLen() < size {
			q := big.NewInt(1)
			if r.Intn(rarity) == 0 {
				q.Add(q, random(r, 1<<r.Intn(12)))
			}
			x = Ratio{q.Add(q.Mul(q, x.P), x.Q), x.P}
		}
	}

	for _, n := range []*big.Int{x.P, x.Q} {
		if r.Intn(4) == 0 {
			n.Neg(n)
		}
	}
	return x
}

func checkRun(t *testing.T, run Run, quotients []*big.Int, rests []Ratio) {
	t.Helper()
	if !slices.EqualFunc(run.Quotients, quotients, same) || !sameRatio(run.Rest, rests[len(quotients)]) {
		t.Fatalf("%v: %d quotients, which are not Euclid's %d", rests[0], len(run.Quotients), len(quotients))
	}

	product, err := Product(t.Context(), quotients)
	m := run.Matrix
	if err != nil || !same(m.A, product.A) || !same(m.B, product.B) || !same(m.C, product.C) || !same(m.D, product.D) {
		t.Fatalf("%v: the matrix is not the product of the quotients (%v)", rests[0], err)
	}

	back := identity()
	back.times(m, new(scratch))
	back.times(Matrix{run.Rest.P, new(big.Int), run.Rest.Q, new(big.Int)}, new(scratch))
	if !sameRatio(Ratio{back.A, back.C}, rests[0]) {
		t.Fatalf("%v: the matrix does not take the rest back", rests[0])
	}
}

func TestExpandAgreesWithSingleSteps(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for range 400 {
		x := sample(r)
		quotients, rests := stepByStep(x)

		for _, limit := range []int{All, r.Intn(len(quotients) + 1)} {
			run, _ := Expand(t.Context(), x, limit)
			checkRun(t, run, quotients[:min(limit, len(quotients))], rests)
		}

		bits := r.Intn(x.Q.BitLen() + 1)
		n := min(1, len(quotients))
		for rests[n].Q.BitLen() > bits {
			n++
		}
		run, _ := ExpandTo(t.Context(), x, All, bits)
		checkRun(t, run, quotients[:n], rests)
	}
}

func TestSharedAgreesWithSingleSteps(t *testing.T) {
	r := rand.New(rand.NewSource(2))
	for range 400 {
		x, scale := sample(r), random(r, r.Intn(1<<r.Intn(13)))
		y := Ratio{new(big.Int).Mul(x.P, scale), new(big.Int).Mul(x.Q, scale)}
		y.P.Add(y.P, random(r, r.Intn(1+x.Q.BitLen())*r.Intn(2)))
		if r.Intn(2) == 0 {
			x, y = y, x
		}

		ours, rests := stepByStep(x)
		theirs, otherRests := stepByStep(y)
		n := 0
		for n+1 < min(len(ours), len(theirs)) && same(ours[n], theirs[n]) {
			n++
		}

		for _, limit := range []int{All, r.Intn(n + 1)} {
			run, other, _ := Shared(t.Context(), x, y, limit)
			checkRun(t, run, ours[:min(n, limit)], rests)
			if !sameRatio(other, otherRests[min(n, limit)]) {
				t.Fatalf("%v and %v: the rest of the second is %v", x, y, other)
			}
		}
	}
}

func TestCancelledRunsSaySo(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()

	r := rand.New(rand.NewSource(3))
	x := Ratio{random(r, 9000), random(r, 9000)}
	_, expanding := Expand(ctx, x, All)
	_, _, sharing := Shared(ctx, x, x, All)
	_, multiplying := Product(ctx, slices.Repeat([]*big.Int{x.P}, 1000))

	for _, err := range []error{expanding, sharing, multiplying} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("the error is %v", err)
		}
	}
}

func BenchmarkExpand(b *testing.B) {
	for _, digits := range []int{1000, 20_000, 400_000} {
		b.Run(fmt.Sprint(digits), func(b *testing.B) {
			r := rand.New(rand.NewSource(4))
			x := Ratio{random(r, digits*10/3), random(r, digits*10/3)}

			b.ReportAllocs()
			for b.Loop() {
				if _, err := Expand(b.Context(), x, All); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func ExampleExpand() {
	run, _ := Expand(context.Background(), Ratio{big.NewInt(710), big.NewInt(226)}, All)
	fmt.Println(run.Quotients, run.Matrix, run.Rest)
	// Output: [3 7 16] {355 22 113 7} {2 0}
}
