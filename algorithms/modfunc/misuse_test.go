package modfunc_test

import (
	"math/cmplx"
	"testing"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/internal/misuse"
)

func TestMisuseNamesItsCause(t *testing.T) {
	ctx, z := t.Context(), modfunc.Z()
	var none *modfunc.Expr
	at := func(point complex128) func(uint) (precise.Complex, error) {
		return func(prec uint) (precise.Complex, error) { return precise.FromComplex(point, prec), nil }
	}

	misuse.Check(t,
		misuse.Fails("nil")(none.Eval(ctx, at(1i))),
		misuse.Fails("nil")(z.Plus(none).Eval(ctx, at(1i))),
		misuse.Fails("nil")(z.Eval(ctx, nil)),
		misuse.Fails("above the real axis")(z.Eval(ctx, at(-1i))),
		misuse.Fails("no group")(modfunc.J(hecke.Group{}, z)),
		misuse.Fails("zero value")(modfunc.Computed(ctx, computable.Number{})),
		misuse.Fails("zero value")(z.Evaluate(ctx, computable.Number{}, 5)),
		misuse.Fails("nil")(none.Limit(ctx, exact.Rationals().Infinity(), 5)),
		misuse.Fails("10,000")(z.Limit(ctx, exact.Rationals().Infinity(), 0)),
		misuse.Fails("no discriminant")(modfunc.ClassPolynomial(ctx, -5)),
		misuse.Fails("zero value")(modfunc.Series(ctx, 0, make([]computable.Number, 1), z)),
		misuse.Fails("500,000")(modfunc.Polynomial(ctx, 0, make([]computable.Number, 500_001), z)),
		misuse.Fails("zero value")(modfunc.NewNewform(ctx, 11, 2, make([]computable.Number, 1))),
		misuse.Panics("no newform", func() { new(modfunc.Newform).At(z) }),
		misuse.Panics("nil", func() { modfunc.Constant(nil) }),
		misuse.Panics("not finite", func() { modfunc.Number(cmplx.Inf()) }),
		misuse.Panics("nil", func() { none.Sampler() }),
		misuse.Panics("nil", func() { modfunc.Eta(none).Product() }),
		misuse.Panics("nil", func() { none.InvariantUnder(hecke.Modular()) }),
		misuse.Panics("no sampler", func() { new(modfunc.Sampler).Log(1i) }),
	)
}
