package notation

import (
	"context"
	"errors"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

// Enclosure is a point of the closed upper half-plane, given by exact points
// whose hyperbolic convex hull holds it. A point with Re z and (Im z)² in Q(λ)
// is its own enclosure.
type Enclosure []exact.Point

// Locate offers ever smaller enclosures of the point e, until accept takes one
// or fails. It refuses a point outside the closed upper half-plane, and one for
// which no enclosure within the limit on precision will do.
func (e Expression) Locate(ctx context.Context, accept func(Enclosure) (bool, error)) error {
	const firstPrec = 192
	if e.IsInfinity() {
		_, err := accept(Enclosure{e.group.Infinity()})
		return err
	}
	err := e.refine(ctx, firstPrec, func(a arithmetic, z quantity, last bool) error {
		_, inField := z.re.number()
		switch {
		case z.im.sign() < 0:
			return Refuse(e.input, "the point is below the real axis; its imaginary part must be positive or 0")
		case z.im.is(0) && !inField:
			return Refuse(e.input, "of the real points only cusps can be reduced, and this one is not written as "+
				a.fieldElement()+"; add an imaginary part such as 1e-30i")
		case z.im.sign() == 0 && !z.im.exact && last:
			return Refuse(e.input, "cannot tell whether the point is above the real axis; write it in an exact form")
		case z.im.sign() == 0 && !z.im.exact:
			return errUnsettled
		}
		corners, ok := a.enclose(z)
		if !ok {
			return errUnsettled
		}
		if ok, err := accept(corners); ok || err != nil {
			return err
		}
		return errUnsettled
	})
	if errors.Is(err, errUnsettled) {
		return Refuse(e.input, "no precision within the limit tells which tile the point is in; "+
			"if it is on an edge, write it exactly, with sqrt, L or rho (the left corner)")
	}
	return err
}

func (a arithmetic) fieldElement() string {
	if a.field.Degree() == 1 {
		return "a rational number"
	}
	return "an element of Q(λ)"
}

// enclose uses the coordinates x = Re z and n = |z|², in which geodesics are
// straight. It takes the corners of a box, or if x and n hold the same root,
// the ends of a segment. So a point on an edge is enclosed within that edge.
// It reports false if a corner is not in the upper half-plane.
func (a arithmetic) enclose(z quantity) (Enclosure, bool) {
	x, n := z.re, a.norm(z)
	var corners [][2]exact.Number
	if re, norm, ok := aligned(x, n); ok {
		for _, root := range a.bracket(exactly(re.R.Sqrt())) {
			corners = append(corners, [2]exact.Number{re.A.Add(re.B.Mul(root)), norm.A.Add(norm.B.Mul(root))})
		}
	} else {
		for _, re := range a.bracket(x) {
			for _, norm := range a.bracket(n) {
				corners = append(corners, [2]exact.Number{re, norm})
			}
		}
	}
	enclosure := make(Enclosure, len(corners))
	for k, c := range corners {
		ySquared := c[1].Sub(c[0].Mul(c[0]))
		if len(corners) > 1 && ySquared.Sign() <= 0 {
			return nil, false
		}
		enclosure[k] = exact.NewPoint(c[0], ySquared)
	}
	return enclosure, true
}

// aligned writes x and y with one radicand, if both are surds outside the field.
func aligned(x, y part) (s, t exact.Surd, ok bool) {
	if !x.exact || !y.exact || x.surd.B.IsZero() || y.surd.B.IsZero() {
		return s, t, false
	}
	return x.surd.Align(y.surd)
}

// bracket returns x if it is in the field, and otherwise a rational on each side.
func (a arithmetic) bracket(x part) []exact.Number {
	if number, ok := x.number(); ok {
		return []exact.Number{number}
	}
	bounds := a.interval(x)
	end := func(r precise.Real) exact.Number { return a.field.Rat(r.Rat()) }
	return []exact.Number{end(bounds.Lo), end(bounds.Hi)}
}
