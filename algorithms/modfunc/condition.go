package modfunc

import (
	"context"
	"math/big"
	"slices"
)

// Conditioned returns the same function, written so that floats lose fewer digits of it. A sum that is a polynomial
// with rational coefficients in the forms of level 1, or in the thetas and those forms at z/2, z and 2z, is factored
// exactly if its terms of one weight cancel at a cusp or a corner: E₄³ − E₆² becomes 1728Δ. One of a high weight whose
// zeros have real j, as an Eisenstein series's do, becomes a product over them. Any other that cancels at ∞, as
// E₄ − 1 does, is given its q-expansion for use there. The result is for a [Sampler] or for [Anchors], since those
// zeros are rounded. If nothing is gained it is x itself.
func (x *Expr) Conditioned(ctx context.Context) (*Expr, error) {
	if _, err := x.compile(); err != nil {
		return nil, err
	}

	c := conditioner{
		ctx:         ctx,
		work:        mostRingWork,
		results:     map[*Expr]*Expr{nil: nil},
		arguments:   map[*Expr]*Expr{nil: nil},
		rationals:   map[*Expr]*big.Rat{},
		polynomials: map[polynomialKey]laurent{},
		originals:   map[*Expr]*Expr{nil: nil},
		shapes:      map[shape]*Expr{},
		constants:   map[complex128]*Expr{},
	}
	result := c.condition(x)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return result, nil
}

// conditioner is the work of [Expr.Conditioned].
type conditioner struct {
	ctx  context.Context
	work budget

	results, arguments map[*Expr]*Expr
	rationals          map[*Expr]*big.Rat
	polynomials        map[polynomialKey]laurent

	originals map[*Expr]*Expr
	shapes    map[shape]*Expr
	constants map[complex128]*Expr
}

func (c *conditioner) condition(x *Expr) *Expr {
	result, known := c.results[x]
	if known {
		return result
	}

	result = c.factored(x)
	if result == nil {
		same := *x
		same.x, same.y = c.condition(x.x), c.condition(x.y)
		same.base, same.exponent = c.condition(x.base), c.condition(x.exponent)
		same.jOf, same.thetaOf = c.condition(x.jOf), c.condition(x.thetaOf)

		result = x
		if same.x != x.x || same.y != x.y {
			result = &same
		}
	}
	if x.op == opAdd {
		result = c.withSeries(x, result)
	}

	c.results[x] = result
	return result
}

// factored returns nil unless x is a sum that gains by factoring.
func (c *conditioner) factored(x *Expr) *Expr {
	if x.op != opAdd || c.argumentIn(x) == nil {
		return nil
	}

	z := c.original(c.argumentIn(x))
	for _, r := range []*ring{&levelOne, &levelTwo} {
		sum := c.polynomial(x, r, z)
		if sum == nil {
			continue
		}

		isShorter := false
		for m := range c.polynomial(x.x, r, z) {
			isShorter = isShorter || sum[m] == nil
		}

		parts := r.factor(sum, &c.work)
		isBetter := isShorter || slices.ContainsFunc(parts, factoredForm.isBetter)
		if c.work < 0 || !isBetter || slices.ContainsFunc(parts, factoredForm.isWorse) {
			return nil
		}
		return r.formula(parts, z)
	}
	return nil
}

// argumentIn returns that of the first η, θ, E₄ or E₆ in a polynomial, or nil. Functions of J alone are left as they
// are, for they are the same in every tile.
func (c *conditioner) argumentIn(x *Expr) *Expr {
	z, known := c.arguments[x]
	if known {
		return z
	}

	switch {
	case x.thetaOf != nil:
		z = x.thetaOf
	case x.op == opEta, x.op == opEisenstein:
		z = x.x
	case x.op == opAdd, x.op == opMul, x.op == opPower:
		z = c.argumentIn(x.x)
		if z == nil {
			z = c.argumentIn(x.y)
		}
	}
	c.arguments[x] = z
	return z
}

type polynomialKey struct {
	x, z *Expr
	ring *ring
}

// polynomial returns x in a ring's generators at z, or nil if it is not known to lie in the ring.
func (c *conditioner) polynomial(x *Expr, r *ring, z *Expr) laurent {
	key := polynomialKey{x, z, r}
	p, known := c.polynomials[key]
	if !known && c.work.spend(1) {
		p = c.expand(x, r, z)
		c.polynomials[key] = p
	}
	return p
}

func (c *conditioner) expand(x *Expr, r *ring, z *Expr) laurent {
	switch {
	case x.thetaOf != nil:
		return r.theta(x.theta, c.octaves(x.thetaOf, z))
	case x.op == opEta, x.op == opEisenstein, x.op == opJ:
		return r.form(x.op, x.n, c.octaves(x.x, z))
	case x.op == opPower && x.x.op == opEta && x.n%24 == 0:
		return r.delta(c.octaves(x.x.x, z)).power(x.n/24, &c.work)
	case x.op == opPower:
		return c.polynomial(x.x, r, z).power(x.n, &c.work)
	case x.op == opMul:
		return c.polynomial(x.x, r, z).times(c.polynomial(x.y, r, z), &c.work)
	case x.op == opAdd:
		return c.polynomial(x.x, r, z).plus(c.polynomial(x.y, r, z), &c.work)
	}
	return c.constant(x)
}

// constant returns nil unless x is a rational constant.
func (c *conditioner) constant(x *Expr) laurent {
	switch value := c.rational(x); {
	case value == nil:
		return nil
	case value.Sign() == 0:
		return laurent{}
	default:
		return laurent{{}: value}
	}
}

// rational returns nil unless x is a constant that is known to be rational.
func (c *conditioner) rational(x *Expr) *big.Rat {
	if x.op != opConstant {
		return nil
	}

	value, known := c.rationals[x]
	if !known && c.work.spend(constantWork) {
		if number, err := x.constant.value.Exact(c.ctx); err == nil {
			if rat, isRational := number.Rat(); isRational {
				value = rat
			}
		}
		c.rationals[x] = value
	}
	return value
}

// unrelated is what [conditioner.octaves] returns for any ratio but ½, 1 and 2.
const unrelated = 2

// octaves returns the n with w = 2ⁿ·z.
func (c *conditioner) octaves(w, z *Expr) int {
	ratio := c.ratio(w, z)
	for n, known := range []*big.Rat{big.NewRat(1, 2), big.NewRat(1, 1), big.NewRat(2, 1)} {
		if ratio != nil && ratio.Cmp(known) == 0 {
			return n - 1
		}
	}
	return unrelated
}

// ratio returns w/z, or nil unless they are written as rational multiples of one thing.
func (c *conditioner) ratio(w, z *Expr) *big.Rat {
	scale, rest := c.multiple(w)
	zScale, zRest := c.multiple(z)
	if c.original(rest) != c.original(zRest) {
		return nil
	}
	return new(big.Rat).Quo(scale, zScale)
}

// multiple writes x as a rational number other than 0 times the rest.
func (c *conditioner) multiple(x *Expr) (*big.Rat, *Expr) {
	if x.op != opMul {
		return big.NewRat(1, 1), x
	}

	for _, pair := range [][2]*Expr{{x.x, x.y}, {x.y, x.x}} {
		factor, rest := pair[0], pair[1]
		if k := c.rational(factor); k != nil && k.Sign() != 0 {
			return k, rest
		}
		if factor.op == opPower && factor.n == -1 {
			if k := c.rational(factor.x); k != nil && k.Sign() != 0 {
				return new(big.Rat).Inv(k), rest
			}
		}
	}
	return big.NewRat(1, 1), x
}

// shape is a step of a formula with the originals of its operands.
type shape struct {
	step instruction
	x, y *Expr
}

// original returns the first part met that is written as x is, so that the 2z in E₄(2z) is that in E₆(2z).
func (c *conditioner) original(x *Expr) *Expr {
	if first, known := c.originals[x]; known {
		return first
	}

	first := x
	if x.op == opConstant {
		first = c.originalConstant(x)
	} else {
		s := shape{instruction{op: x.op, n: x.n, series: x.series, form: x.form}, c.original(x.x), c.original(x.y)}
		if c.shapes[s] == nil {
			c.shapes[s] = x
		}
		first = c.shapes[s]
	}
	c.originals[x] = first
	return first
}

func (c *conditioner) originalConstant(x *Expr) *Expr {
	rough := x.constant.rough().Float()
	first := c.constants[rough]
	if first == nil {
		c.constants[rough] = x
		return x
	}

	// Two numbers over different fields cannot be subtracted.
	a, b := x.constant.value, first.constant.value
	if a.Field() != b.Field() || !c.work.spend(constantWork) {
		return x
	}
	if isSame, err := a.Sub(b).IsZero(c.ctx); err != nil || !isSame {
		return x
	}
	return first
}
