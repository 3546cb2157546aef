package elliptic_test

import (
	"math/big"
	"testing"

	"horocycle/algorithms/elliptic"
	"horocycle/internal/misuse"
)

func TestMisuseNamesItsCause(t *testing.T) {
	ctx, zero := t.Context(), new(big.Rat)
	curve := func(a1, a2, a3, a4, a6 int64) (elliptic.Curve, error) {
		return elliptic.New(
			big.NewRat(a1, 1), big.NewRat(a2, 1), big.NewRat(a3, 1), big.NewRat(a4, 1), big.NewRat(a6, 1))
	}

	misuse.Check(t,
		misuse.Fails("nil")(elliptic.New(zero, zero, nil, zero, zero)),
		misuse.Fails("singular")(curve(0, 0, 0, -3, 2)),
		misuse.Fails("no curve")(elliptic.Curve{}.Conductor(ctx)),
		misuse.Fails("level is 234446")(misuse.Must(curve(1, -1, 0, -79, 289)).Conductor(ctx)),
		misuse.Fails("prime factor over")(misuse.Must(curve(0, 0, 0, 0, 10007)).Conductor(ctx)),
		misuse.Fails("out of range")(misuse.Must(curve(0, 0, 1, -1, 0)).Coefficients(ctx, 0)),
		misuse.Panics("no curve", func() { elliptic.Curve{}.Discriminant() }),
	)
}
