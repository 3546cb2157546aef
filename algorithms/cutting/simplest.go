package cutting

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/internal/euclid"
	"horocycle/algorithms/internal/validate"
)

// Simplest returns the fraction of least denominator that lies strictly between lo and hi. Of several whole numbers it
// is the nearest to 0.
func Simplest(ctx context.Context, lo, hi *big.Rat) (*big.Rat, error) {
	if err := validate.Given("bound", lo != nil && hi != nil); err != nil {
		return nil, err
	}
	if lo.Cmp(hi) >= 0 {
		return nil, errors.New("the lower bound must be less than the upper one")
	}

	simplest, _, err := simplestBetween(ctx, lo, hi)
	if err != nil {
		return nil, err
	}
	return new(big.Rat).SetFrac(simplest.P, simplest.Q), nil
}

// simplestBetween returns the first fraction of the Stern–Brocot tree that lies strictly between lo and hi, and the
// two of which it is the mediant, the older first.
func simplestBetween(ctx context.Context, lo, hi *big.Rat) (simplest Vertex, parents [2]Vertex, err error) {
	if lo.Sign() < 0 && hi.Sign() > 0 {
		return vertex(0, 1), [2]Vertex{vertex(1, 0), vertex(1, 0)}, nil
	}

	negative := lo.Sign() < 0
	if negative {
		lo, hi = new(big.Rat).Neg(hi), new(big.Rat).Neg(lo)
	}

	// The way begins with the digits that the two share, each of which turns their order round.
	first, second := euclid.Ratio{P: lo.Num(), Q: lo.Denom()}, euclid.Ratio{P: hi.Num(), Q: hi.Denom()}
	shared, rest, err := euclid.Shared(ctx, first, second, euclid.All)
	if err != nil {
		return Vertex{}, parents, err
	}

	low, high, m := Vertex(shared.Rest), Vertex(rest), shared.Matrix
	if len(shared.Quotients)%2 != 0 {
		low, high = high, low
	}
	if negative {
		m.A.Neg(m.A)
		m.B.Neg(m.B)
	}

	run := Run{Pivot: Vertex{m.A, m.C}, Other: Vertex{m.B, m.D}}
	for {
		digit := new(big.Int).Div(low.P, low.Q)
		next := new(big.Int).Add(digit, big.NewInt(1))
		if high.Cross(Vertex{next, big.NewInt(1)}).Sign() > 0 {
			return run.Mediant(next), [2]Vertex{run.Pivot, run.Mediant(digit)}, nil
		}

		whole := Vertex{digit, big.NewInt(1)}
		low, high = Vertex{high.Q, high.Cross(whole)}, Vertex{low.Q, low.Cross(whole)}
		run = Run{Pivot: run.Mediant(digit), Other: run.Pivot}
	}
}
