package conjugacy_test

import (
	"math/big"
	"testing"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/internal/misuse"
)

func TestMisuseNamesItsCause(t *testing.T) {
	ctx, g, five := t.Context(), hecke.Modular(), misuse.Must(hecke.New(5))
	m, singular := g.Matrix(2, 1, 1, 1), g.Matrix(1, 1, 1, 1)
	halved := exact.Matrix{A: g.Int(2), D: g.Int(1).Half()}
	east := conjugacy.Vector{X: big.NewInt(1), Y: big.NewInt(0)}
	north := conjugacy.Vector{X: big.NewInt(0), Y: big.NewInt(1)}

	misuse.Check(t,
		misuse.Fails("determinant")(conjugacy.Karpenkov(ctx, singular)),
		misuse.Fails("determinant")(conjugacy.Karpenkov(ctx, exact.Matrix{})),
		misuse.Fails("whole numbers")(conjugacy.Karpenkov(ctx, halved)),
		misuse.Fails("whole numbers")(conjugacy.Test(ctx, g, m, halved, conjugacy.Setting{})),
		misuse.Fails("determinant")(conjugacy.Test(ctx, five, singular, m, conjugacy.Setting{})),
		misuse.Fails("no group")(conjugacy.Test(ctx, hecke.Group{}, m, m, conjugacy.Setting{})),
		misuse.Fails("not in the group")(conjugacy.InHecke(ctx, five, m, 10)),
		misuse.Fails("not in the group")(conjugacy.InHecke(ctx, five, g.Matrix(1, 1, 0, 1), 10)),
		misuse.Fails("negative")(conjugacy.InHecke(ctx, g, m, -1)),
		misuse.Panics("determinant", func() { conjugacy.SpectrumOf(singular) }),
		misuse.Panics("out of range", func() { misuse.Must(conjugacy.Karpenkov(ctx, m)).Reduced(5) }),
		misuse.Panics("out of range", func() { conjugacy.Class{}.Reduced(0) }),

		misuse.Fails("nil")(conjugacy.NewAngle(ctx, east, conjugacy.Vector{})),
		misuse.Fails("one line")(conjugacy.NewAngle(ctx, east, east)),
		misuse.Panics("no angle", func() { conjugacy.Angle{}.Sail(1) }),
		misuse.Panics("negative", func() { misuse.Must(conjugacy.NewAngle(ctx, east, north)).Sail(-1) }),
	)
}

func TestSailsNeedAPeriod(t *testing.T) {
	misuse.Check(t, misuse.Panics("period", func() { conjugacy.Sails(nil, hecke.Modular().Identity(), 10) }))
}
