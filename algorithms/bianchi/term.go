package bianchi

import (
	"context"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
)

// term is an integral Hermitian matrix times a real number: √radicand/denominator, or else one that is inexact.
type term struct {
	matrix                hermitian
	radicand, denominator *big.Int
	inexact               enclosure
}

// enclosure gives a ball about a real number at each precision, and the length of the longest number met.
type enclosure func(ctx context.Context, prec uint) (x ball.Real, longest int, err error)

func (t term) scale(ctx context.Context, prec uint) (ball.Real, int, error) {
	if t.inexact != nil {
		return t.inexact(ctx, prec)
	}
	return ball.FromInt(t.radicand, prec).Sqrt().Quo(ball.FromInt(t.denominator, prec)), t.denominator.BitLen(), nil
}

// coordinate is a part of a number, which adds its square to the norm, and itself times along/√over to z.
type coordinate struct {
	number    computable.Number
	imaginary bool
	along     Element
	over      int64
}

// addTerms writes the Hermitian matrix of z + hj as a sum.
func (p *ExactPoint) addTerms(ctx context.Context, z, h computable.Number, prec uint) error {
	r, one := p.ring, big.NewRat(1, 1)
	p.addRoot(newHermitian(0, Int(0, 0), 1), one, one)

	for _, c := range []coordinate{
		{number: z, along: Int(1, 0), over: 1},
		{number: z, imaginary: true, along: Int(-r.Trace(), 2), over: int64(-r)}, // i = √D/√|D|
		{number: h, along: Int(0, 0), over: 1},
	} {
		value, err := c.number.Evaluate(ctx, prec)
		if ctx.Err() != nil {
			return ctx.Err()
		}

		part := value.Re
		if c.imaginary {
			part = value.Im
		}

		// The number has been approximated, so an error here means only that this precision was too low.
		s, isExact := part.Surd()
		if err == nil && isExact && s.A.IsRational() && s.B.IsRational() && s.R.IsRational() {
			p.addSurd(c, ratOf(s.A), ratOf(s.B), ratOf(s.R))
		} else {
			p.addInexact(c)
		}
	}
	return nil
}

// ratOf returns a number that is known to be rational.
func ratOf(x exact.Number) *big.Rat {
	r, _ := x.Rat()
	return r
}

// addSurd adds a coordinate that is a + b√r.
func (p *ExactPoint) addSurd(c coordinate, a, b, r *big.Rat) {
	times := func(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
	one, per := big.NewRat(1, 1), big.NewRat(1, c.over)

	toZ := newHermitian(0, c.along, 0)
	p.addRoot(toZ, a, per)
	p.addRoot(toZ, b, times(r, per))

	toNorm := newHermitian(1, Int(0, 0), 0)
	p.addRoot(toNorm, times(a, a), one)
	p.addRoot(toNorm, times(times(b, b), r), one)
	p.addRoot(toNorm.times(big.NewInt(2)), times(a, b), r)
}

// addRoot adds k·√r times a matrix. It keeps the roots independent: no two radicands have a square as their product.
func (p *ExactPoint) addRoot(matrix hermitian, k, r *big.Rat) {
	if k.Sign() == 0 || r.Sign() == 0 {
		return
	}

	// √(m/n) is √(mn)/n.
	matrix = matrix.times(k.Num())
	radicand := new(big.Int).Mul(r.Num(), r.Denom())
	denominator := new(big.Int).Mul(k.Denom(), r.Denom())

	for n, t := range p.terms {
		if t.inexact != nil {
			continue
		}

		product := new(big.Int).Mul(radicand, t.radicand)
		root := new(big.Int).Sqrt(product)
		if new(big.Int).Mul(root, root).Cmp(product) != 0 {
			continue
		}

		// With the term's radicand s, the new root is root/s times √s.
		denominator.Mul(denominator, t.radicand)
		common := new(big.Int).GCD(nil, nil, denominator, t.denominator)
		forOld, forNew := denominator.Quo(denominator, common), new(big.Int).Quo(t.denominator, common)

		p.terms[n].matrix = t.matrix.times(forOld).plus(matrix.times(root).times(forNew))
		p.terms[n].denominator = new(big.Int).Mul(t.denominator, forOld)
		return
	}
	p.terms = append(p.terms, term{matrix: matrix, radicand: radicand, denominator: denominator})
}

// addInexact adds a coordinate and its square as terms of their own.
func (p *ExactPoint) addInexact(c coordinate) {
	itself := func(ctx context.Context, prec uint) (ball.Real, int, error) {
		z, longest, err := c.number.Ball(ctx, prec)
		if c.imaginary {
			return z.Im, longest, err
		}
		return z.Re, longest, err
	}
	scaled := func(ctx context.Context, prec uint) (ball.Real, int, error) {
		x, longest, err := itself(ctx, prec)
		return x.Quo(ball.Int(c.over).WithPrec(prec).Sqrt()), longest, err
	}
	squared := func(ctx context.Context, prec uint) (ball.Real, int, error) {
		x, longest, err := itself(ctx, prec)
		return x.Mul(x), longest, err
	}

	p.inexact = true
	p.terms = append(p.terms,
		term{matrix: newHermitian(0, c.along, 0), inexact: scaled},
		term{matrix: newHermitian(1, Int(0, 0), 0), inexact: squared})
}
