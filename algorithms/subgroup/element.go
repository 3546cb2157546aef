package subgroup

import (
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

// Side is a side of the fundamental triangle, named by the neighbour beyond it.
type Side uint8

// The sides.
const (
	Right Side = iota // T
	Left              // T⁻¹
	Arc               // S
)

// Sides lists the three sides.
func Sides() [3]Side { return [3]Side{Right, Left, Arc} }

// Opposite returns the side that the neighbour touches this one with.
func (s Side) Opposite() Side {
	s.mustBeValid()
	return [...]Side{Left, Right, Arc}[s]
}

// Letter returns the letter that leads across the side.
func (s Side) Letter() hecke.Letter {
	s.mustBeValid()

	if s == Arc {
		return hecke.Inversion()
	}
	return hecke.Translation(big.NewInt(1 - 2*int64(s)))
}

// Across returns the coset beyond a side.
func (g *Group) Across(coset int, s Side) int {
	s.mustBeValid()
	g.mustHave(coset)

	switch s {
	case Right:
		return int(g.t[coset])
	case Left:
		return int(g.back[coset])
	}
	return int(g.s[coset])
}

// element is a matrix of the modular group, in machine words for as long as they hold it.
type element struct {
	small [4]int64
	large *exact.Matrix
}

var identity = element{small: [4]int64{1, 0, 0, 1}}

func (e element) matrix() exact.Matrix {
	if e.large != nil {
		return *e.large
	}
	return exact.Rationals().Matrix(e.small[0], e.small[1], e.small[2], e.small[3])
}

func (e element) across(s Side) element {
	const roomy = 1 << 61

	a, b, c, d := e.small[0], e.small[1], e.small[2], e.small[3]
	switch sign := 1 - 2*int64(s); {
	case e.large != nil || max(a, b, c, d, -a, -b, -c, -d) > roomy:
		return element{large: new(hecke.Modular().Times(e.matrix(), s.Letter()))}
	case s == Arc:
		return element{small: [4]int64{b, -a, d, -c}}
	default:
		return element{small: [4]int64{a, b + sign*a, c, d + sign*c}}
	}
}

func (e element) equal(o element) bool {
	if e.large != nil || o.large != nil {
		return e.matrix().EqualUpToSign(o.matrix())
	}
	return e.small == o.small || e.small == [4]int64{-o.small[0], -o.small[1], -o.small[2], -o.small[3]}
}
