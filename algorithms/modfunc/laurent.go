package modfunc

import (
	"maps"
	"math/big"

	"horocycle/algorithms/internal/arith"
)

// laurent is a Laurent polynomial in three generators. It holds no coefficient 0, and is never changed once made.
// Nil is no polynomial: an operation gives it for a nil operand, or when the budget has run out.
type laurent map[exponents]*big.Rat

type exponents [3]int

// budget is how many operations on short fractions may still be done.
type budget int

const (
	mostRingWork = 100_000 // some tens of milliseconds
	constantWork = 50      // of finding whether a constant is rational
)

func (b *budget) spend(work int) bool {
	*b -= budget(work)
	return *b >= 0
}

// spendOn pays for arithmetic on x, whose gcd takes quadratic time.
func (b *budget) spendOn(x *big.Rat) bool {
	length := 1 + min(x.Num().BitLen()+x.Denom().BitLen(), 1<<20)/512
	return b.spend(length * length)
}

// add changes p, which must be new.
func (p laurent) add(m exponents, coefficient *big.Rat) {
	if before := p[m]; before != nil {
		coefficient = new(big.Rat).Add(before, coefficient)
	}

	p[m] = coefficient
	if coefficient.Sign() == 0 {
		delete(p, m)
	}
}

func (p laurent) plus(o laurent, work *budget) laurent {
	if p == nil || o == nil || !work.spend(len(p)) {
		return nil
	}

	sum := maps.Clone(p)
	for m, coefficient := range o {
		if !work.spendOn(coefficient) {
			return nil
		}
		sum.add(m, coefficient)
	}
	return sum
}

func (p laurent) times(o laurent, work *budget) laurent {
	if p == nil || o == nil {
		return nil
	}

	product := laurent{}
	for m, x := range p {
		for n, y := range o {
			e := exponents{m[0] + n[0], m[1] + n[1], m[2] + n[2]}
			if !work.spendOn(x) || !work.spendOn(y) || max(e[0], e[1], e[2], -e[0], -e[1], -e[2]) > mostExponent {
				return nil
			}
			product.add(e, new(big.Rat).Mul(x, y))
		}
	}
	return product
}

// power returns nil for a negative power of anything but one term.
func (p laurent) power(n int, work *budget) laurent {
	if p == nil || n < 0 && len(p) != 1 || n > mostExponent || n < -mostExponent {
		return nil
	}

	if n < 0 {
		inverse := laurent{}
		for m, coefficient := range p {
			inverse[exponents{-m[0], -m[1], -m[2]}] = new(big.Rat).Inv(coefficient)
		}
		p = inverse
	}
	return arith.Power(p, n, oneTerm(1, 1, exponents{}), func(a, b laurent) laurent { return a.times(b, work) })
}
