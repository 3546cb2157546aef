package contfrac_test

import (
	"fmt"
	"math/big"
	"testing"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/internal/misuse"
)

func TestMisuseNamesItsCause(t *testing.T) {
	ctx, g, five := t.Context(), hecke.Modular(), misuse.Must(hecke.New(5))
	half := contfrac.Ratio(g.Int(1), g.Int(2))
	foreign := contfrac.FromSurd(five.Lambda().Sqrt())
	finite := misuse.Must(contfrac.Expand(ctx, g, contfrac.Regular, half, 10))
	withNil := contfrac.Fraction{Group: g, Preperiod: []*big.Int{nil}}

	misuse.Check(t,
		misuse.Fails("nil")(contfrac.CertainDigits(t.Context(), hecke.Modular(), contfrac.Regular, nil, 5)),
		misuse.Fails("not real")(
			contfrac.CertainDigits(t.Context(), hecke.Modular(), 0, computable.I(exact.Rationals()), 5)),
		misuse.Fails("for the modular group")(
			contfrac.Expand(t.Context(), misuse.Must(hecke.New(5)), contfrac.Regular, nil, 5)),
		misuse.Fails("no group")(contfrac.Expand(ctx, hecke.Group{}, contfrac.Regular, half, 10)),
		misuse.Fails("kind")(contfrac.Expand(ctx, g, 3, half, 10)),
		misuse.Fails("no number")(contfrac.Expand(ctx, g, contfrac.Regular, nil, 10)),
		misuse.Fails("negative")(contfrac.Expand(ctx, g, contfrac.Regular, half, -1)),
		misuse.Fails("infinite")(contfrac.Expand(ctx, g, contfrac.Regular, contfrac.Ratio(g.Int(1), g.Int(0)), 10)),
		misuse.Fails("must lie in Q")(contfrac.Expand(ctx, g, contfrac.Regular, foreign, 10)),
		misuse.Fails("no group")(contfrac.Shared(ctx, hecke.Group{}, contfrac.Regular, precise.Interval{}, 10)),
		misuse.Fails("negative")(contfrac.Shared(ctx, g, contfrac.Regular, precise.Interval{}, -1)),

		misuse.Fails("no group")(contfrac.Fraction{}.Value()),
		misuse.Fails("nil")(withNil.Value()),
		misuse.Panics("nil", func() { withNil.Word(0, 1) }),
		misuse.Fails("out of range")(finite.Convergents(ctx, 3)),
		misuse.Panics("out of range", func() { finite.Digit(2) }),
		misuse.Panics("out of range", func() { finite.Digit(-1) }),
		misuse.Panics("out of range", func() { finite.Errors(-1) }),

		misuse.Panics("0/0", func() { contfrac.Ratio(g.Int(0), g.Int(0)) }),
		misuse.Panics("no real square root", func() { contfrac.Root(g.Int(1), g.Int(0), g.Int(1)) }),
		misuse.Panics("no letter", func() { contfrac.FromWord(g, hecke.Word{{}}) }),
		misuse.Panics("no group", func() { contfrac.FromWord(hecke.Group{}, nil) }),
		misuse.Panics("nil", func() { contfrac.Shortest(nil, 1) }),
		misuse.Panics("negative", func() { contfrac.Shortest(big.NewRat(2, 5), -1) }),
	)
}

func TestWhatHasOneAnswerGivesIt(t *testing.T) {
	g, five := hecke.Modular(), misuse.Must(hecke.New(5))
	inFive := func(x contfrac.Value) contfrac.Value {
		expansion := misuse.Must(contfrac.Expand(t.Context(), five, contfrac.Nearest, x, 100))
		return misuse.Must(expansion.Value())
	}

	for k, c := range []struct {
		got  any
		want string
	}{
		{inFive(contfrac.Ratio(g.Int(7), g.Int(2))), "7/2"},
		{inFive(contfrac.FromSurd(g.Int(5).Sqrt())), "2*L-1"},
		{contfrac.FromSurd(exact.Surd{B: g.Int(1), R: g.Int(2)}), "sqrt(2)"},
		{contfrac.FromWord(g, hecke.Word{hecke.Rotation(2)}), "[0; -1]"},
	} {
		if got := fmt.Sprint(c.got); got != c.want {
			t.Errorf("row %d: got %s, want %s", k, got, c.want)
		}
	}
}
