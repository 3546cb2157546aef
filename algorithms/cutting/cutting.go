// Package cutting finds the cutting sequences of geodesics in the Farey tessellation, and so the ways down the
// Stern–Brocot tree (C. Series, The modular surface and continued fractions, 1985).
//
// A geodesic that crosses a triangle has one vertex on one side and two on the other. The triangle is marked L if the
// lone vertex is on its left, and R if it is on its right. Triangles in a row with the same mark share that vertex,
// and the lengths of these runs are the digits of a regular continued fraction.
package cutting

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/hecke"
)

// A way keeps at most so many runs, and stops once a vertex has so many bits.
const (
	MostRuns = 2500
	mostBits = 140_000
)

// Vertex is the cusp P/Q, in lowest terms.
type Vertex struct{ P, Q *big.Int }

func vertex(p, q int64) Vertex { return Vertex{big.NewInt(p), big.NewInt(q)} }

func (v Vertex) neg() Vertex { return Vertex{new(big.Int).Neg(v.P), new(big.Int).Neg(v.Q)} }

// Cross returns the determinant of two vertices, which is ±1 if a Farey line joins them.
func (v Vertex) Cross(w Vertex) *big.Int {
	det := new(big.Int).Mul(v.P, w.Q)
	return det.Sub(det, new(big.Int).Mul(v.Q, w.P))
}

// Run is a fan of triangles about one vertex. It is entered across the line from Pivot to Other.
type Run struct {
	Pivot, Other Vertex
	Length       *big.Int // only a way's first run can have the length 0
	Left         bool     // the pivot is on the left of one who goes toward the way's end
}

// Mediant returns Other + j·Pivot, the new vertex of the run's j'th triangle, counted from 1.
func (r Run) Mediant(j *big.Int) Vertex {
	p, q := new(big.Int).Mul(j, r.Pivot.P), new(big.Int).Mul(j, r.Pivot.Q)
	return Vertex{p.Add(p, r.Other.P), q.Add(q, r.Other.Q)}
}

// Way is the triangles that lie between a Farey line and a point x of the boundary.
//
// The last triangle before a rational x has x as a vertex, and so could have either mark. It is counted with the run
// before it, which gives the fraction that does not end in 1.
type Way struct {
	// The line is from Pivot to Other. With M the matrix that has them as its columns, M⁻¹x is not negative.
	Pivot, Other Vertex

	Digits contfrac.Expansion // of M⁻¹x
	Runs   []Run              // one for each of the first digits
}

// Ends reports whether the last of the runs reaches the way's end.
func (w Way) Ends() bool {
	return w.Digits.Complete && len(w.Digits.Period) == 0 && len(w.Runs) == len(w.Digits.Preperiod)
}

// Effort says how many digits are looked for.
type Effort struct {
	Exact   int // of an exact number, unless it ends or repeats
	Certain int // of any other
}

// FromAxis returns the way from the imaginary axis to x. Its digits are those of |x|.
func FromAxis(ctx context.Context, x End, effort Effort) (Way, error) {
	if x.isInfinite() {
		return Way{}, errors.New("the end must be a real number")
	}

	sign, known, err := x.sign(ctx)
	if err != nil {
		return Way{}, err
	}

	way := Way{Pivot: vertex(1, 0), Other: vertex(0, 1)}
	if !known {
		way.Digits.Group = hecke.Modular()
		return way, nil
	}
	if sign < 0 {
		way.Pivot = way.Pivot.neg()
	}
	return follow(ctx, way.Pivot, way.Other, x, effort)
}

// follow returns the way across a line to an end beyond it.
func follow(ctx context.Context, pivot, other Vertex, x End, effort Effort) (Way, error) {
	digits, err := x.digits(ctx, pivot, other, effort)
	if err != nil {
		return Way{}, err
	}
	return newWay(pivot, other, digits), nil
}

func newWay(pivot, other Vertex, digits contfrac.Expansion) Way {
	way := Way{Pivot: pivot, Other: other, Digits: digits}

	count := MostRuns
	if len(digits.Period) == 0 {
		count = min(count, len(digits.Preperiod))
	}

	run := Run{Pivot: pivot, Other: other, Left: pivot.Cross(other).Sign() > 0}
	for k := 0; k < count && max(run.Pivot.P.BitLen(), run.Pivot.Q.BitLen()) < mostBits; k++ {
		run.Length = digits.Digit(k)
		way.Runs = append(way.Runs, run)
		run = Run{Pivot: run.Mediant(run.Length), Other: run.Pivot, Left: !run.Left}
	}
	return way
}
