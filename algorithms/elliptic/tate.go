package elliptic

import (
	"math/big"

	"horocycle/algorithms/internal/arith"
)

// conductor returns that of a minimal equation, given some primes among which are all those of its discriminant.
func (c Curve) conductor(primes []*big.Int) *big.Int {
	c4, discriminant := c.c4(), c.Discriminant()

	conductor := big.NewInt(1)
	for _, p := range primes {
		var exponent int
		switch v := valuation(discriminant, p); {
		case v == 0:
			continue
		case !divides(p, c4):
			exponent = 1
		case p.Int64() > 3:
			exponent = 2
		default: // Ogg's formula
			exponent = v + 1 - local{c, p.Int64()}.components()
		}
		conductor = product(conductor, power(p, exponent))
	}
	return conductor
}

// local is a minimal equation with additive reduction at p = 2 or 3, where every root can be found by trying.
type local struct {
	Curve
	p int64
}

// components returns the number of components of the special fibre, by Tate's algorithm.
func (l local) components() int {
	l = l.withCuspAtOrigin()
	switch {
	case l.order(l.a6) < 2:
		return 1 // Kodaira's type II
	case l.order(l.b8()) < 3:
		return 2 // III
	case l.order(l.b6()) < 3:
		return 3 // IV
	}

	l = l.withTangentLevel()
	root, isRepeated := l.repeatedRoot(1, l.digit(l.a2, 1), l.digit(l.a4, 2), l.digit(l.a6, 3))
	if !isRepeated {
		return 5 // I₀*
	}

	l.Curve = l.moved(l.placed(root, 1), new(big.Int), new(big.Int))
	if l.order(l.a2) == 1 {
		return 5 + l.chainLength() // Iₘ*
	}

	root, isRepeated = l.repeatedRoot(1, l.digit(l.a3, 2), -l.digit(l.a6, 4))
	if !isRepeated {
		return 7 // IV*
	}

	l.Curve = l.moved(new(big.Int), new(big.Int), l.placed(root, 2))
	if l.order(l.a4) < 4 {
		return 8 // III*
	}
	return 9 // II*
}

// withCuspAtOrigin makes p divide a₃, a₄ and a₆.
func (l local) withCuspAtOrigin() local {
	for k := range l.p * l.p {
		moved := l.moved(big.NewInt(k/l.p), new(big.Int), big.NewInt(k%l.p))
		if min(l.order(moved.a3), l.order(moved.a4), l.order(moved.a6)) > 0 {
			return local{moved, l.p}
		}
	}
	panic("elliptic: a curve with bad reduction has a singular point")
}

// withTangentLevel makes p divide a₁ and a₂, p² divide a₃ and a₄, and p³ divide a₆.
func (l local) withTangentLevel() local {
	for k := range l.p * l.p {
		moved := l.moved(new(big.Int), big.NewInt(k/l.p), l.placed(k%l.p, 1))
		isLevel := min(l.order(moved.a1), l.order(moved.a2)) >= 1
		if isLevel && min(l.order(moved.a3), l.order(moved.a4)) >= 2 && l.order(moved.a6) >= 3 {
			return local{moved, l.p}
		}
	}
	panic("elliptic: a cusp has one tangent")
}

// chainLength returns the m of the type Iₘ*: how often y and x in turn have a double root to be moved to 0.
func (l local) chainLength() int {
	for k := 2; ; k++ {
		root, isRepeated := l.repeatedRoot(1, l.digit(l.a3, k), -l.digit(l.a6, 2*k))
		if !isRepeated {
			return 2*k - 3
		}
		l.Curve = l.moved(new(big.Int), new(big.Int), l.placed(root, k))

		root, isRepeated = l.repeatedRoot(l.digit(l.a2, 1), l.digit(l.a4, k+1), l.digit(l.a6, 2*k+1))
		if !isRepeated {
			return 2*k - 2
		}
		l.Curve = l.moved(l.placed(root, k), new(big.Int), new(big.Int))
	}
}

// repeatedRoot returns a multiple root mod p of a polynomial, given from the top down.
func (l local) repeatedRoot(coefficients ...int64) (int64, bool) {
	for x := range l.p {
		var value, slope int64
		for _, c := range coefficients {
			slope = slope*x + value
			value = value*x + c
		}

		if value%l.p == 0 && slope%l.p == 0 {
			return x, true
		}
	}
	return 0, false
}

func (l local) order(n *big.Int) int { return valuation(n, big.NewInt(l.p)) }

// digit returns n/pᵏ mod p.
func (l local) digit(n *big.Int, k int) int64 {
	return arith.Residue(quotient(n, l.placed(1, k)), l.p)
}

// placed returns digit·pᵏ.
func (l local) placed(digit int64, k int) *big.Int { return times(digit, power(big.NewInt(l.p), k)) }
