package render

import (
	"math/big"
	"testing"
)

func TestDecimalsAreWrittenInFull(t *testing.T) {
	for _, c := range []struct {
		n        int64
		exponent int
		want     string
	}{
		{0, -3, "0"}, {12, 2, "1200"}, {5, -1, "0.5"}, {-5, -3, "-0.005"}, {1000, -2, "10"}, {-1250, -3, "-1.25"},
	} {
		if got := decimal(big.NewInt(c.n), c.exponent); got != c.want {
			t.Errorf("%d·10^%d is written %s, want %s", c.n, c.exponent, got, c.want)
		}
	}
}
