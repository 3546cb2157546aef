package exact

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestArithmeticEndsInLowestTerms(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	smooth := func() *big.Int {
		n := big.NewInt(1)
		for _, p := range []int64{2, 3, 5} {
			power := random.Int64N(3) * random.Int64N(2) * random.Int64N(50)
			n.Mul(n, new(big.Int).Exp(big.NewInt(p), big.NewInt(power), nil))
		}
		return n
	}
	fraction := func() *big.Rat {
		return new(big.Rat).SetFrac(new(big.Int).Mul(smooth(), big.NewInt(random.Int64N(9)-4)), smooth())
	}

	for trial := range 3000 {
		f, _ := NewField(3 + trial%2*2)
		a, b := fraction(), fraction()
		if trial%5 == 0 {
			b = a
		}
		x, y := f.Rat(a), f.Rat(b)

		// Equal compares the numerators and the denominators as they are held.
		for k, pair := range [][2]Number{
			{x.Add(y), f.Rat(new(big.Rat).Add(a, b))},
			{x.Sub(y), f.Rat(new(big.Rat).Sub(a, b))},
			{x.Mul(y), f.Rat(new(big.Rat).Mul(a, b))},
			{x.Times(b.Num()), f.Rat(new(big.Rat).Mul(a, new(big.Rat).SetInt(b.Num())))},
			{x.Add(y.TimesLambda()).Sub(y.Mul(f.Lambda())), x},
		} {
			if !pair[0].Equal(pair[1]) {
				t.Fatalf("operation %d on %v and %v: got %v, want %v", k, a, b, pair[0], pair[1])
			}
		}
	}
}
