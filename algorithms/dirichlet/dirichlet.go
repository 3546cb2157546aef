// Package dirichlet finds normal polygons: the points that are nearer to a centre
// than to any other point of its orbit (Ponweiser §2.4.1).
//
// In the coordinates of [exact.Point] a bisector is a line, so the polygon is
// dual to a convex hull, and every decision is exact.
package dirichlet

import (
	"context"
	"errors"
	"fmt"
	"math"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/subgroup"
	"horocycle/geometry/plane"
)

// Polygon is a normal polygon. Its sides pair off, and its area is that of the quotient.
type Polygon struct {
	// Frame takes the rest to where it lies. Within the frame the centre is in
	// the fundamental set, so floats can draw the polygon however deep it is.
	Frame  exact.Matrix
	Center exact.Point
	Sides  []Side // counter-clockwise
	Area   float64
}

// Side runs from its vertex to the next side's.
type Side struct {
	Vertex    exact.Point
	Neighbour exact.Matrix // the side bisects the centre and its image under this
	Partner   int          // the side that the neighbour's inverse takes this one to
}

func (p Polygon) side(k int) Side {
	validate.Must(validate.Range("side", k, 0, len(p.Sides)-1))
	return p.Sides[k]
}

// Vertex returns the k'th vertex, outside the frame.
func (p Polygon) Vertex(k int) exact.Point { return p.Frame.Apply(p.side(k).Vertex) }

// Pairing returns the member that takes the k'th side to its partner, outside the frame.
func (p Polygon) Pairing(k int) exact.Matrix {
	m := p.side(k).Neighbour.Adjugate()
	if p.Frame.B.IsZero() && p.Frame.C.IsZero() { // the frame is ±1
		return m.Normal()
	}
	return p.Frame.Mul(m).Mul(p.Frame.Adjugate()).Normal()
}

// Bisector returns the ends of the geodesic that the k'th side lies on, inside the
// frame, with the polygon on its left.
func (p Polygon) Bisector(k int) (from, to complex128) {
	end := func(x *precise.Real) complex128 {
		if x == nil {
			return plane.Infinity()
		}
		return complex(x.Float(), 0)
	}
	a, b := normalTo(p.Center, p.side(k).Neighbour).ends(64)
	return end(a), end(b)
}

// ErrFixed says that a centre has no polygon.
var ErrFixed = errors.New("the centre is fixed by an elliptic element of the group")

// Find returns the polygon about a point inside the half-plane. For a whole Hecke
// group, cosets is [subgroup.Whole].
//
// Orbit points near the centre give a first polygon. If a side's pairing takes one
// of its ends out of the polygon, that shows an orbit point which cuts the end
// off, and where the polygon is open, reducing a point there shows one. Once all sides
// pair off, the polygon covers the quotient a whole number of times, and its area
// tells if that is once.
func Find(ctx context.Context, g hecke.Group, cosets *subgroup.Group, center exact.Point) (Polygon, error) {
	if err := checkArguments(g, cosets, center); err != nil {
		return Polygon{}, err
	}

	r, err := g.Reduce(ctx, center)
	if err != nil {
		return Polygon{}, err
	}

	o := &orbit{group: g, cosets: cosets, center: r.Image, base: cosets.Follow(0, r.Tile())}
	if o.hasFixedCenter() {
		return Polygon{}, ErrFixed
	}

	h := newHull(r.Image)
	for visits := 2 + 10/cosets.Index(); ; visits *= 2 {
		if err := o.walk(ctx, visits, h.offer); err != nil {
			return Polygon{}, err
		}
		if err := h.close(ctx, o); err != nil {
			return Polygon{}, err
		}
		if !h.pairsOff() {
			continue
		}

		area, err := h.area(ctx)
		if err != nil {
			return Polygon{}, err
		}
		if math.Abs(area/g.Area()-float64(cosets.Index())) < 0.5 {
			return Polygon{r.Matrix.Adjugate(), r.Image, h.sides(), area}, nil
		}
	}
}

func checkArguments(g hecke.Group, cosets *subgroup.Group, center exact.Point) error {
	switch {
	case g.Field == nil:
		return validate.Group(g.Field)
	case cosets == nil:
		return errors.New("there are no cosets; for the whole group use subgroup.Whole")
	case cosets.Index() > 1 && !g.IsModular():
		return fmt.Errorf("%.80v is a subgroup of the modular group, and not of %v", cosets, g)
	case center.OnBoundary():
		return fmt.Errorf("the centre %.80v must lie above the real axis", center)
	}
	return nil
}
