package topograph

import (
	"context"
	"math/big"
)

// Downstream returns an edge of the river as it is walked with the positive side on the left.
func (e Edge) Downstream() Edge {
	if e.A.Sign() < 0 {
		return e.Reversed()
	}
	return e
}

// Onward returns the edge of the river that follows this one in the direction in which it is walked, or false if
// the river ends in a lake.
func (e Edge) Onward() (Edge, bool) {
	switch _, ahead := e.Ahead(); ahead.Sign() {
	case 0:
		return e, false
	case e.A.Sign():
		return e.RoundRight(one), true
	}
	return e.RoundLeft(one), true
}

// RiverLength returns the number of edges in a period of the river, or between two lakes; it is 0 if there is no
// river. The edges along one region are taken together, and it reports false if there are more than limit such runs.
func (t Topograph) RiverLength(ctx context.Context, limit int) (length *big.Int, complete bool, err error) {
	length = new(big.Int)
	if !t.Base.IsRiver() {
		return length, true, nil
	}

	// Only the forms matter, and vectors would grow.
	origin := Vector{new(big.Int), new(big.Int)}
	e := t.Base
	e.Left, e.Right = origin, origin

	for runs := 0; runs < limit && ctx.Err() == nil; runs++ {
		if _, ahead := e.Ahead(); ahead.Sign() == 0 {
			return length.Add(length, one), true, nil
		}

		var run *big.Int
		e, run = t.nextBend(e)
		length.Add(length, run)

		if t.Kind == River && e.A.Cmp(t.Base.A) == 0 && e.B.Cmp(t.Base.B) == 0 {
			return length, true, nil
		}
	}
	return length, false, ctx.Err()
}

// nextBend goes downstream for as long as the river keeps to one region, and returns how many steps that took.
// That is the greatest whole number below a zero of the form, (√D ± B) over twice the region's value.
func (t Topograph) nextBend(e Edge) (Edge, *big.Int) {
	below := t.root
	if t.Kind == TwoLakes {
		below = sub(below, one)
	}

	if _, ahead := e.Ahead(); ahead.Sign() > 0 {
		run := new(big.Int).Div(add(below, e.B), neg(add(e.C, e.C)))
		return e.RoundRight(run), run
	}

	run := new(big.Int).Div(sub(below, e.B), add(e.A, e.A))
	return e.RoundLeft(run), run
}

// Lakes returns the regions with the value 0. Of two, the river leaves the first.
func (t Topograph) Lakes() []Vector {
	switch t.Kind {
	case Lake:
		return []Vector{t.Base.Right.Lax()}
	case Weir:
		return []Vector{t.Base.Left.Lax(), t.Base.Right.Lax()}
	case TwoLakes:
		// In the basis of the reduced form the values are y(nx + Cy).
		e := t.EdgeOf(t.Reduction.Matrix)
		common := new(big.Int).GCD(nil, nil, e.B, e.C)
		x, y := neg(new(big.Int).Quo(e.C, common)), new(big.Int).Quo(e.B, common)

		other := Vector{mul(x, e.Left.X), mul(x, e.Left.Y)}.plus(y, e.Right)
		return []Vector{e.Left.Lax(), other.Lax()}
	}
	return nil
}
