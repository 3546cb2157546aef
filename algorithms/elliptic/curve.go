// Package elliptic finds what leads from an elliptic curve over Q to its
// newform: the minimal model, the conductor and the coefficients of the L-series.
package elliptic

import (
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/plain"
)

// Curve is y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆, with integer coefficients and no singular point.
type Curve struct {
	a1, a2, a3, a4, a6 *big.Int
}

// ErrSingular says that an equation is no elliptic curve.
var ErrSingular = errors.New("the curve is singular, as its discriminant is 0, so it has no newform")

var errNoCurve = errors.New("there is no curve; use elliptic.New")

// New returns the curve with these coefficients. Denominators are cleared by scaling x and y.
func New(a1, a2, a3, a4, a6 *big.Rat) (Curve, error) {
	given := []*big.Rat{a1, a2, a3, a4, a6}
	if slices.Contains(given, nil) {
		return Curve{}, errors.New("a coefficient of the curve is nil")
	}

	scale := big.NewInt(1)
	for _, a := range given {
		scale = arith.LCM(scale, a.Denom())
	}

	scaled := func(a *big.Rat, weight int) *big.Int {
		return quotient(product(a.Num(), power(scale, weight)), a.Denom())
	}

	c := Curve{scaled(a1, 1), scaled(a2, 2), scaled(a3, 3), scaled(a4, 4), scaled(a6, 6)}
	if c.Discriminant().Sign() == 0 {
		return Curve{}, ErrSingular
	}
	return c, nil
}

// Equation returns a₁, a₂, a₃, a₄ and a₆.
func (c Curve) Equation() [5]*big.Int {
	c.mustExist()

	equation := [5]*big.Int{c.a1, c.a2, c.a3, c.a4, c.a6}
	for k, a := range equation {
		equation[k] = new(big.Int).Set(a)
	}
	return equation
}

// String returns the five coefficients as a list.
func (c Curve) String() string {
	if c.a1 == nil {
		return "no curve"
	}
	return plain.List(c.a1, c.a2, c.a3, c.a4, c.a6)
}

// Discriminant returns Δ = (c₄³ − c₆²)/1728, of this equation.
func (c Curve) Discriminant() *big.Int {
	c.mustExist()
	return quotient(sum(power(c.c4(), 3), times(-1, c.c6(), c.c6())), big.NewInt(1728))
}

func (c Curve) mustExist() {
	if c.a1 == nil {
		panic(errNoCurve)
	}
}

func (c Curve) b2() *big.Int { return sum(product(c.a1, c.a1), times(4, c.a2)) }
func (c Curve) b4() *big.Int { return sum(product(c.a1, c.a3), times(2, c.a4)) }
func (c Curve) b6() *big.Int { return sum(product(c.a3, c.a3), times(4, c.a6)) }

func (c Curve) b8() *big.Int {
	return quotient(sum(product(c.b2(), c.b6()), times(-1, c.b4(), c.b4())), big.NewInt(4))
}

func (c Curve) c4() *big.Int { return sum(power(c.b2(), 2), times(-24, c.b4())) }

func (c Curve) c6() *big.Int {
	return sum(times(-1, power(c.b2(), 3)), times(36, c.b2(), c.b4()), times(-216, c.b6()))
}

// moved returns the equation after x is replaced by x + r, and y by y + sx + t.
func (c Curve) moved(r, s, t *big.Int) Curve {
	return Curve{
		a1: sum(c.a1, times(2, s)),
		a2: sum(c.a2, times(-1, s, c.a1), times(3, r), times(-1, s, s)),
		a3: sum(c.a3, product(r, c.a1), times(2, t)),
		a4: sum(c.a4, times(-1, s, c.a3), times(2, r, c.a2), times(-1, sum(t, product(r, s)), c.a1),
			times(3, r, r), times(-2, s, t)),
		a6: sum(c.a6, product(r, c.a4), product(r, r, c.a2), power(r, 3),
			times(-1, t, c.a3), times(-1, t, t), times(-1, r, t, c.a1)),
	}
}
