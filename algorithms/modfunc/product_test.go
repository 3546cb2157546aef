package modfunc

import (
	"math/cmplx"
	"testing"
)

func TestAProductHasTheFormulasValue(t *testing.T) {
	const at = 0.3 + 0.8i

	z := Z()
	for _, f := range []*Expr{
		LittleJ(z), Lambda(z), Theta2(z.Plus(Number(0.25))), E6(z.Over(Number(3))).Over(E4(z)).Times(Number(2i)),
	} {
		product, ok := f.Product()

		log := product.Log
		for _, factor := range product.Factors {
			w := Number(complex(factor.Scale, 0)*at + factor.Shift)
			log += eval(t, Eta(w).Power(factor.Eta).Times(E4(w).Power(factor.E4)).Times(E6(w).Power(factor.E6)), at).
				Log.Float()
		}

		if want := eval(t, f, at).Log.Float(); !ok || apart(log, want) > 1e-12 {
			t.Errorf("%v is %v as a product, not %v", f, cmplx.Exp(log), cmplx.Exp(want))
		}
	}

	for _, f := range []*Expr{z, E2(z), E4(z).Plus(E6(z)), Eta(z.Times(z)), Eta(z.Times(Number(-1))), Number(0)} {
		if product, ok := f.Product(); ok {
			t.Errorf("%v is taken for %v", f, product)
		}
	}
}
