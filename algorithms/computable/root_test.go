package computable

import (
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/ball"
)

func TestRootsOfBallsHoldThoseFromLogarithms(t *testing.T) {
	const lostBits = 16

	random := rand.New(rand.NewPCG(22, 3))
	for range 100 {
		prec, n := 300+random.UintN(2000), 3+random.Int64N(2*maxDenominator)
		fine := ball.Int(1 + random.Int64N(1000)).WithPrec(2 * prec).Quo(ball.Int(997))
		fine = fine.Shift(random.IntN(20_000) - 10_000)

		got, want := rootOfBall(fine.WithPrec(prec), n), fine.Log().Quo(ball.Int(n)).Exp()
		if !got.Contains(want) || got.Accuracy() < int(prec)-lostBits {
			t.Fatalf("root %d of %v at %d bits is %v, not %v", n, fine, prec, got, want)
		}
	}
}
