package exact

import (
	"testing"

	"horocycle/algorithms/precise"
)

func TestLambdaByNewtonAgreesWithTheCosine(t *testing.T) {
	const prec = 2100

	for q := 3; q <= MaxQ; q++ {
		f, _ := NewField(q)
		want := precise.Exp(precise.Complex{Im: precise.Pi(prec + 64).Over(float64(q))}).Re.Shift(1)
		if gap := f.approxLambda(prec).Sub(want).Exponent(); gap > 2-prec {
			t.Errorf("for q = %d the error is 2^%d", q, gap)
		}
	}
}
