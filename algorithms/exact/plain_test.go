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
