package write

import (
	"math/big"
	"testing"

	"horocycle/algorithms/ball"
)

func TestOnlyABallsCertainDigitsAreWritten(t *testing.T) {
	third := ball.Int(1).WithPrec(300).Quo(ball.Int(3))
	tiny := ball.Real{}.Widened(ball.Int(1).Shift(-1000))
	vast, _ := new(big.Int).SetString("5000000000000", 10)

	for _, c := range []struct {
		value   Value
		dialect Dialect
		want    string
	}{
		{Ball{Z: ball.Complex{Re: third}, Digits: 5}, Plain, "0.33333"},
		{Ball{Z: ball.Complex{Re: third}, Digits: 5}, JSON, "[0.33333333333333333,0]"},
		{Ball{Z: ball.Complex{Re: third.Widened(ball.Int(1).Shift(-40))}, Digits: 30}, Plain, "0.33333"},
		{Ball{Z: ball.Complex{Re: ball.Int(784074437424)}, Digits: 11}, Plain, "7.8407443742e11"},
		{Ball{Z: ball.Complex{Re: ball.Int(287000)}, Digits: 11}, Plain, "287000"},
		{Ball{Z: ball.Complex{Re: ball.Int(1), Im: tiny}, Tens: big.NewInt(-300), Digits: 11}, Plain, "1e-300"},
		{
			Ball{Z: ball.Complex{Re: ball.Int(1), Im: third}, Tens: vast, Digits: 2},
			Plain, "1e5000000000000+3.3e4999999999999i",
		},
		{Ball{Z: ball.Complex{Re: tiny}, Digits: 11}, Plain, "0 to within 1e-300"},
		{Ball{Z: ball.Complex{Re: tiny}, Digits: 11}, JSON, "[0,0]"},
		{Ball{Digits: 11}, Plain, "0"},
		{Ball{Z: ball.Complex{Re: third.Shift(10), Im: third}, Digits: 5}.Places(), JSON, `["341.33","0.33"]`},
		{RealBall{X: third.Neg(), Digits: 3}, JSON, "-0.33333333333333333"},
	} {
		if got := c.value.Format(c.dialect); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}
