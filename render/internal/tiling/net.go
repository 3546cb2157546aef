package tiling

import (
	"context"
	"errors"
	"math"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/geometry/plane"
)

// Cusp is P/Q, as the first column of a member of the group.
type Cusp struct {
	P, Q exact.Number
	p, q float64
}

// CuspOf returns the image of ∞ under a member of the group.
func CuspOf(m exact.Matrix) Cusp { return Cusp{m.A, m.C, m.A.Float(), m.C.Float()} }

func (c Cusp) neg() Cusp { return Cusp{c.P.Neg(), c.Q.Neg(), -c.p, -c.q} }

// Normal returns the cusp with a positive denominator, or as 1/0.
func (c Cusp) Normal() Cusp {
	if sign := c.Q.Sign(); sign < 0 || sign == 0 && c.P.Sign() < 0 {
		return c.neg()
	}
	return c
}

// Key is the same for equal cusps.
func (c Cusp) Key() string {
	c = c.Normal()
	return exact.Key(c.P, c.Q)
}

// Cmp orders normal cusps along the real axis, with ∞ last.
func (c Cusp) Cmp(o Cusp) int { return c.P.Mul(o.Q).Cmp(o.P.Mul(c.Q)) }

// next returns the vertex of an ideal q-gon that follows the one before and c: λc − before.
func (c Cusp) next(before Cusp, lambda float64) Cusp {
	return Cusp{
		P: c.P.TimesLambda().Sub(before.P), Q: c.Q.TimesLambda().Sub(before.Q),
		p: lambda*c.p - before.p, q: lambda*c.q - before.q,
	}
}

// Side is a line of the Farey tessellation: the image of the imaginary axis under the matrix whose columns are Right
// and Left. The tiles of that matrix, and of it times S, lie along it. Beyond it is the image of Re z > 0.
type Side struct {
	Right, Left Cusp

	// The rays from the centres of the polygons on either hand, along which an edge of the tiles crosses it.
	before, beyond ray
}

// SideOf returns the image of the imaginary axis under a member of the group.
func SideOf(m exact.Matrix) Side {
	return Side{Right: CuspOf(m), Left: CuspOf(exact.Matrix{A: m.B, C: m.D})}
}

// ray is one of the 2q directions from the centre of a polygon. The even ones lead to its vertices.
type ray struct{ polygon, direction int }

// Matrix returns the member of the group that takes the imaginary axis to the side.
func (s Side) Matrix() exact.Matrix {
	return exact.Matrix{A: s.Right.P, B: s.Left.P, C: s.Right.Q, D: s.Left.Q}
}

// Float is [Side.Matrix] in floats.
func (s Side) Float() plane.Mobius {
	return plane.Mobius{
		A: complex(s.Right.p, 0), B: complex(s.Left.p, 0),
		C: complex(s.Right.q, 0), D: complex(s.Left.q, 0),
	}
}

// Flipped returns the side as it is seen from beyond it, which multiplies its matrix by S.
func (s Side) Flipped() Side {
	return Side{Right: s.Left, Left: s.Right.neg(), before: s.beyond, beyond: s.before}
}

// Net is a finite part of the Farey tessellation.
type Net struct {
	Sides []Side
	Cusps []Side // each cusp once, as the Right of a side
}

// Walk says which part of the tessellation is wanted. It goes down the Stern–Brocot tree, or its like for a Hecke
// group, on both hands of a first side. Bounds that are 0 or nil do not hold.
type Walk struct {
	Group hecke.Group
	Root  exact.Matrix // of the first side; a power of T if Denominator, From or To is set

	Depth       int // the polygons between the first side and a cusp
	Denominator int
	Numerator   int
	From, To    *exact.Number

	Enters func(Side) bool // whether anything beyond a side can be seen
	Most   int             // the sides that may be looked at
}

// ErrTooMany says that a walk has passed its limit.
var ErrTooMany = errors.New("too many lines are in view")

type walker struct {
	Walk
	net      Net
	polygons int
	visits   int
}

// Net returns the sides whose ends are both within the bounds.
func (w Walk) Net(ctx context.Context) (Net, error) {
	last := 2*w.Group.Q() - 1
	root := SideOf(w.Root)
	root.before, root.beyond = ray{0, last}, ray{1, last}

	k := walker{Walk: w, polygons: 2}
	k.addSide(root)
	if w.From == nil && w.To == nil {
		k.net.Cusps = append(k.net.Cusps, root)
	}
	k.addCusp(root.Flipped())

	for _, side := range []Side{root, root.Flipped()} {
		if err := k.cross(ctx, side, 1); err != nil {
			return Net{}, err
		}
	}
	return k.net, nil
}

// cross takes in the polygon beyond a side, and all that lies beyond that.
func (k *walker) cross(ctx context.Context, side Side, depth int) error {
	if k.Depth > 0 && depth > k.Depth || !k.spans(side) || !k.Enters(side) {
		return nil
	}

	k.visits += k.Group.Q() - 1
	if k.visits > k.Most {
		return ErrTooMany
	}
	if err := ctx.Err(); err != nil {
		return err
	}

	q, lambda := k.Group.Q(), k.Group.LambdaFloat()
	before, right := side.Left.neg(), side.Right
	for n := range q - 1 {
		left := side.Left
		if n < q-2 {
			left = right.next(before, lambda)
		}

		child := Side{Right: right, Left: left}
		child.before, child.beyond = ray{side.beyond.polygon, 2*n + 1}, ray{k.polygons, 2*q - 1}
		k.polygons++
		before, right = right, left

		if n < q-2 && k.isSimple(left) {
			k.addCusp(child.Flipped())
		}

		// Numerators and denominators beyond a side are no less than those at its ends.
		if k.isSimple(child.Right) && k.isSimple(child.Left) {
			k.addSide(child)
			if err := k.cross(ctx, child, depth+1); err != nil {
				return err
			}
		}
	}
	return nil
}

func (k *walker) addSide(s Side) {
	if k.holds(s.Right) && k.holds(s.Left) {
		k.net.Sides = append(k.net.Sides, s)
	}
}

func (k *walker) addCusp(s Side) {
	if k.holds(s.Right) {
		k.net.Cusps = append(k.net.Cusps, s)
	}
}

func (k *walker) isSimple(c Cusp) bool {
	const rounding = 1e-7 // of the floats beside a cusp, whose entries here are at most a few thousand

	return (k.Denominator == 0 || math.Abs(c.q) <= float64(k.Denominator)+rounding) &&
		(k.Numerator == 0 || math.Abs(c.p) <= float64(k.Numerator)+rounding)
}

// holds reports whether a cusp is ∞, or lies between From and To.
func (k *walker) holds(c Cusp) bool {
	return c.Q.IsZero() || (k.From == nil || c.against(*k.From) >= 0) && (k.To == nil || c.against(*k.To) <= 0)
}

// spans reports whether the interval beneath a side reaches between From and To.
func (k *walker) spans(s Side) bool {
	return (k.From == nil || s.Right.against(*k.From) > 0) && (k.To == nil || s.Left.against(*k.To) < 0)
}

// against returns the sign of c − x, for a denominator that is not negative. It takes −1/0 for −∞.
func (c Cusp) against(x exact.Number) int { return c.P.Cmp(c.Q.Mul(x)) }
