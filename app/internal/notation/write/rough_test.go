package write

import (
	"math/big"
	"testing"

	"horocycle/algorithms/ball"
)

func TestARoughBallHoldsNoDigitsBack(t *testing.T) {
	third := ball.FromRat(big.NewRat(1, 3), 64).Widened(ball.Int(1).Shift(-30))
	for rough, want := range map[bool]string{false: "0.3", true: "0.3333333"} {
		got := RealBall{X: third, Digits: 16, Rough: rough}.Format(Plain)
		if len(got) < len(want) || len(got) > len(want)+1 || got[:len(want)] != want {
			t.Errorf("it is written as %s, not about %s", got, want)
		}
	}
}
