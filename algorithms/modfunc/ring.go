package modfunc

import (
	"math/big"
	"sync"
)

// ring is a ring of modular forms with three generators. Certain powers of them, X, Y and Z, have one weight and obey
// Z = X + slope·Y. Each vanishes at just one orbit of corners or of cusps.
type ring struct {
	generators [3]func(*Expr) *Expr
	powers     exponents
	slope      int64
}

var (
	levelOne = ring{[3]func(*Expr) *Expr{E4, Eta, E6}, exponents{3, 24, 2}, -1728}
	levelTwo = ring{[3]func(*Expr) *Expr{Theta4, Theta2, Theta3}, exponents{4, 4, 4}, 1}
)

func oneTerm(numerator, denominator int64, m exponents) laurent {
	return laurent{m: big.NewRat(numerator, denominator)}
}

// theta returns θₙ at 2^octaves·z, or nil if the ring lacks it. So do the two methods that follow.
func (r *ring) theta(n, octaves int) laurent {
	if r != &levelTwo || octaves != 0 {
		return nil
	}
	return oneTerm(1, 1, map[int]exponents{4: {1, 0, 0}, 2: {0, 1, 0}, 3: {0, 0, 1}}[n])
}

// form returns η, an Eisenstein series or J.
func (r *ring) form(op operation, n, octaves int) laurent {
	isE4, isE6 := op == opEisenstein && n == 4, op == opEisenstein && n == 6
	switch {
	case r == &levelTwo && octaves != unrelated && isE4:
		return formsInThetas()[octaves+1].e4
	case r == &levelTwo && octaves != unrelated && isE6:
		return formsInThetas()[octaves+1].e6
	case r == &levelTwo || octaves != 0:
		return nil
	case isE4:
		return oneTerm(1, 1, exponents{1, 0, 0})
	case isE6:
		return oneTerm(1, 1, exponents{0, 0, 1})
	case op == opEta:
		return oneTerm(1, 1, exponents{0, 1, 0})
	case op == opJ && n == 3:
		return oneTerm(1, 1728, exponents{3, -24, 0})
	}
	return nil
}

func (r *ring) delta(octaves int) laurent {
	switch {
	case r == &levelTwo && octaves != unrelated:
		return formsInThetas()[octaves+1].delta
	case r == &levelOne && octaves == 0:
		return oneTerm(1, 1, exponents{0, 24, 0})
	}
	return nil
}

type basicForms struct{ e4, e6, delta laurent }

// formsInThetas holds E₄, E₆ and Δ at z/2, z and 2z, in the thetas at z. With x = θ₄⁴ and y = θ₂⁴ at any point,
//
//	E₄ = x² + xy + y²,   E₆ = (2x + y)(x + 2y)(x − y)/2,   Δ = (xy(x + y)/16)².
//
// By Landen's transformation (x, y) is ((θ₃² − θ₂²)², 4θ₂²θ₃²) at z/2, and (θ₃²θ₄², (θ₃² − θ₄²)²/4) at 2z.
var formsInThetas = sync.OnceValue(func() (forms [3]basicForms) {
	work := new(budget(mostRingWork))
	scaled := func(p laurent, numerator, denominator int64) laurent {
		return p.times(oneTerm(numerator, denominator, exponents{}), work)
	}
	squareOfGap := func(m exponents) laurent {
		return oneTerm(1, 1, exponents{0, 0, 2}).plus(oneTerm(-1, 1, m), work).power(2, work)
	}

	for k, pair := range [3][2]laurent{
		{squareOfGap(exponents{0, 2, 0}), oneTerm(4, 1, exponents{0, 2, 2})},
		{oneTerm(1, 1, exponents{4, 0, 0}), oneTerm(1, 1, exponents{0, 4, 0})},
		{oneTerm(1, 1, exponents{2, 0, 2}), scaled(squareOfGap(exponents{2, 0, 0}), 1, 4)},
	} {
		x, y := pair[0], pair[1]
		sum, gap := x.plus(y, work), x.plus(scaled(y, -1, 1), work)

		forms[k].e4 = x.times(sum, work).plus(y.power(2, work), work)
		forms[k].e6 = scaled(sum.plus(x, work).times(sum.plus(y, work), work).times(gap, work), 1, 2)
		forms[k].delta = scaled(x.times(y, work).times(sum, work), 1, 16).power(2, work)
	}
	return forms
})
