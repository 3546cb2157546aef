package write

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/precise"
)

func TestDigitsAgreeWithMathBigAtAnySize(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))

	for range 1500 {
		// Many lie just beside a tie or a power of ten.
		mantissa := []string{"1.0000000000000000001", "9.9999999999999999999", "1.2344999999999999", "1.2345000000001",
			big.NewFloat(1+9*random.Float64()).Text('f', 30) + "1"}[random.IntN(5)]
		exponent := big.NewInt((random.Int64N(3) - 1) * random.Int64N(3000>>random.IntN(12)+1))
		x, _, _ := big.ParseFloat(mantissa+"3e"+exponent.String(), 10, 200, big.ToNearestEven)
		digits := []int{1, 4, 10, 16}[random.IntN(4)]

		got, _ := new(big.Rat).SetString(Significant(precise.FromBig(x), digits))
		want, _ := new(big.Rat).SetString(x.Text('e', digits-1))
		if got.Cmp(want) != 0 {
			t.Fatalf("%.30g to %d digits is written %s", x, digits, Significant(precise.FromBig(x), digits))
		}
	}
}
