package exact

import (
	"math/big"
	"math/rand"
	"testing"
)

func TestIntegersOfEveryLengthAgreeWithBigInts(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	draw := func() *big.Int {
		bound := new(big.Int).Lsh(bigOne, uint(32*random.Intn(20)))
		n := new(big.Int).Sub(bound, bigOne) // this carries through every word
		if random.Intn(2) == 0 {
			n.Rand(random, bound)
		}
		return n.Mul(n, big.NewInt(int64(1-2*random.Intn(2))))
	}

	for range 2000 {
		a, b, c, d := draw(), draw(), draw(), draw()
		ad, bc := new(big.Int).Mul(a, d), new(big.Int).Mul(b, c)

		f := Rationals()
		m := Matrix{f.BigInt(a), f.BigInt(b), f.BigInt(c), f.BigInt(d)}
		for k, pair := range []struct {
			got  Number
			want *big.Int
		}{
			{m.A.Mul(m.D), ad},
			{m.B.Times(c), bc},
			{m.A.Add(m.B), new(big.Int).Add(a, b)},
			{m.A.Sub(m.B.Neg()), new(big.Int).Add(a, b)},
			{m.Det(), new(big.Int).Sub(ad, bc)},
			{m.Mul(Matrix{A: m.D, B: m.A, C: m.C, D: m.B}).A, new(big.Int).Add(ad, bc)},
			{f.Int(int64(m.A.Cmp(m.B))), big.NewInt(int64(a.Cmp(b)))},
			{m.A, a},
		} {
			if got, _ := pair.got.BigInt(); got.Cmp(pair.want) != 0 {
				t.Fatalf("result %d of %v, %v, %v, %v is %v, want %v", k, a, b, c, d, got, pair.want)
			}
		}
	}
}

func TestAnIntegersFloatIsTheNearest(t *testing.T) {
	// These lie on, and just beside, the points halfway between two floats.
	for shift := range uint(1100) {
		for _, leading := range []int64{0, 1, 1<<53 + 1, 1<<53 + 3, 1<<54 - 1, -(1<<53 + 1), 1<<62 + 12345} {
			for nudge := int64(-1); nudge <= 1; nudge++ {
				n := new(big.Int).Lsh(big.NewInt(leading), shift)
				n.Add(n, big.NewInt(nudge))

				want, _ := new(big.Float).SetInt(n).Float64()
				if got := Rationals().BigInt(n).Float(); got != want {
					t.Fatalf("%v gives %v, want %v", n, got, want)
				}
			}
		}
	}
}

func TestIntegersMovePointsAsInAnyField(t *testing.T) {
	wide, err := NewField(5)
	if err != nil {
		t.Fatal(err)
	}

	for power := range int64(120) {
		image := func(f *Field) Point {
			m := f.Matrix(-2, 1, 5, -3).Power(big.NewInt(power - 60))
			return m.Apply(NewPoint(f.Rat(big.NewRat(power, 7)), f.Int(power%3)))
		}

		p, q := image(Rationals()), image(wide)
		if Key(p.n, p.x, p.w, p.disc) != Key(q.n, q.x, q.w, q.disc) {
			t.Errorf("over Z the image is %v, and over Z[λ] it is %v", p, q)
		}
	}
}
