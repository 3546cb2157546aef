package cutting

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/hecke"
)

// The reasons for which two ends have no cutting sequence.
var (
	ErrSameEnds  = errors.New("the two ends are equal, or too close to be told apart")
	ErrFareyLine = errors.New("the geodesic is a line of the Farey tessellation, and crosses no triangle")
)

// Between cuts the geodesic from y to x at a Farey line, and returns the ways from there to either end. That line is
// the imaginary axis if it crosses that, and otherwise starts at the simplest fraction between the ends.
//
// With M the forward way's matrix, its digits are those of M⁻¹x, and the backward way's are of −1/M⁻¹y.
// Left and right in the backward way are as seen going toward y.
func Between(ctx context.Context, y, x End, effort Effort) (backward, forward Way, err error) {
	if x.isInfinite() {
		return Way{}, Way{}, errors.New("the forward end must be a real number")
	}

	if x.isExactly(y) {
		return Way{}, Way{}, ErrSameEnds
	}

	pivot, other, err := crossedLine(ctx, y, x)
	if err != nil {
		return Way{}, Way{}, err
	}

	forward, err = follow(ctx, pivot, other, x, effort)
	if err != nil {
		return Way{}, Way{}, err
	}

	backward, err = follow(ctx, other, pivot.neg(), y, effort)
	if err != nil {
		return Way{}, Way{}, err
	}

	// A way of one triangle has no run of its own to count that with, so it joins the run across the line.
	switch {
	case backward.isOneTriangle() && forward.startsAtPivot():
		backward = backward.withOtherMark()
	case forward.isOneTriangle() && backward.startsAtPivot():
		forward = forward.withOtherMark()
	}
	return backward, forward, nil
}

func (w Way) isOneTriangle() bool {
	return w.Ends() && len(w.Runs) == 1 && w.Runs[0].Length.Cmp(big.NewInt(1)) == 0
}

func (w Way) startsAtPivot() bool { return len(w.Runs) > 0 && w.Runs[0].Length.Sign() > 0 }

// withOtherMark writes the fraction [1] as [0; 1].
func (w Way) withOtherMark() Way {
	fraction := contfrac.Fraction{Group: hecke.Modular(), Preperiod: []*big.Int{new(big.Int), big.NewInt(1)}}
	return newWay(w.Pivot, w.Other, contfrac.Expansion{Fraction: fraction, Complete: true})
}

// crossedLine returns a Farey line that separates two ends, with signs that make x a positive sum of its vertices.
func crossedLine(ctx context.Context, y, x End) (pivot, other Vertex, err error) {
	mostPrec := uint(1 << 14)
	if x.Exact != nil && (y.Exact != nil || y.isInfinite()) {
		mostPrec = 1 << 18
	}

	for prec := uint(64); prec <= mostPrec && ctx.Err() == nil; prec *= 4 {
		ahead, found, err := x.enclose(ctx, prec)
		if err != nil {
			return Vertex{}, Vertex{}, err
		}
		if !found {
			break
		}

		if y.isInfinite() {
			pivot, other, err = lineOver(ahead)
		} else {
			pivot, other, err = lineToward(ctx, y, ahead, prec)
		}
		if errors.Is(err, ErrSameEnds) {
			continue
		}
		if err != nil {
			return Vertex{}, Vertex{}, err
		}

		if v := (Vertex{ahead.lo.Num(), ahead.lo.Denom()}); v.Cross(other).Sign() != pivot.Cross(v).Sign() {
			pivot = pivot.neg()
		}
		return pivot, other, nil
	}

	if ctx.Err() != nil {
		return Vertex{}, Vertex{}, ctx.Err()
	}
	if y.isInfinite() {
		return Vertex{}, Vertex{}, errors.New("the forward end cannot be told from a whole number")
	}
	return Vertex{}, Vertex{}, ErrSameEnds
}

// lineOver returns the line between the whole numbers on either side of an end.
func lineOver(x interval) (pivot, other Vertex, err error) {
	floor := new(big.Int).Div(x.lo.Num(), x.lo.Denom())
	pivot = Vertex{floor, big.NewInt(1)}
	other = Vertex{new(big.Int).Add(floor, big.NewInt(1)), big.NewInt(1)}

	switch {
	case x.isPoint() && x.holds(pivot):
		return pivot, other, ErrFareyLine
	case x.holds(pivot) || x.holds(other):
		return pivot, other, ErrSameEnds
	}
	return pivot, other, nil
}

// lineToward returns the line from the simplest fraction between two ends to a parent of it that is neither end.
// It fails with ErrSameEnds if the bounds are too wide to tell.
func lineToward(ctx context.Context, end End, x interval, prec uint) (pivot, other Vertex, err error) {
	y, found, err := end.enclose(ctx, prec)
	if err != nil {
		return Vertex{}, Vertex{}, err
	}
	if !found {
		return Vertex{}, Vertex{}, ErrSameEnds
	}

	low, high := y, x
	if low.lo.Cmp(high.lo) > 0 {
		low, high = high, low
	}
	if low.hi.Cmp(high.lo) >= 0 {
		return Vertex{}, Vertex{}, ErrSameEnds
	}

	simplest, parents, err := simplestBetween(ctx, low.hi, high.lo)
	if err != nil {
		return Vertex{}, Vertex{}, err
	}

	for _, parent := range parents {
		switch {
		case !x.holds(parent) && !y.holds(parent):
			return parent, simplest, nil
		case x.holds(parent) && !x.isPoint() || y.holds(parent) && !y.isPoint():
			return Vertex{}, Vertex{}, ErrSameEnds
		}
	}
	return Vertex{}, Vertex{}, ErrFareyLine
}
