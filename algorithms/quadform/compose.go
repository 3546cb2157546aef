package quadform

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"

	"horocycle/algorithms/exact"
)

// CheckComposable says why a form is in no group of classes, if it is not.
// It must be over Z, primitive, of a discriminant other than 0, and positive if it is definite.
func (f Form) CheckComposable() error {
	f, err := f.overZ()
	if err != nil {
		return errors.New("composition needs whole coefficients")
	}

	switch sign, content := f.Disc().Sign(), f.Content(); {
	case sign == 0:
		return errors.New("forms of the discriminant 0 are not composed")
	case content.BitLen() > 1:
		return fmt.Errorf("only primitive forms are composed; divide this one by its common factor %.60s",
			content.String())
	case sign < 0 && f.A.Sign() < 0:
		return errors.New("of definite forms only the positive ones are composed; change the signs of this one")
	}
	return nil
}

// Compose returns Dirichlet's composite of two forms of one discriminant D, which is not reduced. Its proper class
// depends only on theirs. With e = gcd(a₁, a₂, (b₁ + b₂)/2) = ua₁ + va₂ + w(b₁ + b₂)/2, it has
//
//	A = a₁a₂/e²,  B ≡ b₂ + (a₂/e)(v(b₁ − b₂) − 2wc₂) modulo 2A,  −|A| < B ≤ |A|.
func Compose(ctx context.Context, f, g Form) (Form, error) {
	if err := cmp.Or(f.CheckComposable(), g.CheckComposable(), ctx.Err()); err != nil {
		return Form{}, err
	}

	a1, b1, c1 := f.leadingNonzero()
	a2, b2, c2 := g.leadingNonzero()
	disc, other := discriminant(a1, b1, c1), discriminant(a2, b2, c2)
	if disc.Cmp(other) != 0 {
		return Form{}, fmt.Errorf("only forms of one discriminant are composed, and these have %.60s and %.60s",
			disc.String(), other.String())
	}

	mean := new(big.Int).Add(b1, b2)
	mean.Rsh(mean, 1)

	v, w, scale := new(big.Int), new(big.Int), new(big.Int)
	e := new(big.Int).GCD(nil, v, a1, a2)
	e.GCD(scale, w, e, mean)
	v.Mul(v, scale)

	m, n := new(big.Int).Quo(a1, e), new(big.Int).Quo(a2, e)
	a := m.Mul(m, n)

	b := new(big.Int).Sub(b1, b2)
	b.Mul(b, v).Sub(b, w.Mul(w, c2).Lsh(w, 1))
	b.Mul(b, n).Add(b, b2)

	size := new(big.Int).Abs(a)
	b.Sub(size, b).Mod(b, new(big.Int).Lsh(size, 1)).Sub(size, b)

	c := new(big.Int).Mul(b, b)
	c.Sub(c, disc).Quo(c, a).Rsh(c, 2)

	q := exact.Rationals()
	return Form{q.BigInt(a), q.BigInt(b), q.BigInt(c)}, nil
}

// leadingNonzero returns the coefficients of an equivalent form with A ≠ 0, for a form over Z other than 0.
func (f Form) leadingNonzero() (a, b, c *big.Int) {
	a, b, c = f.integers()
	for a.Sign() == 0 { // y becomes x + y
		a = new(big.Int).Add(b, c)
		b = new(big.Int).Add(a, c)
	}
	return a, b, c
}

func discriminant(a, b, c *big.Int) *big.Int {
	product := new(big.Int).Mul(a, c)
	return product.Sub(new(big.Int).Mul(b, b), product.Lsh(product, 2))
}
