// Package classgroup finds the group of the proper classes of primitive binary quadratic forms with a discriminant D
// that is not a square. For D < 0 the forms are positive. For D > 0 it is the narrow class group.
//
// Every reduced form is listed, so nothing rests on a hypothesis. The time and the memory grow as √|D|.
package classgroup

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
	"horocycle/algorithms/quadform"
)

// The least and the greatest discriminant.
const (
	MinDiscriminant = -1_000_000_000_000
	MaxDiscriminant = 10_000_000_000_000
)

// Group is a class group. Its classes are numbered from 0, the principal class, by their forms' first coefficients.
// A method panics if it is given a number that is not a class's. It is safe for concurrent use.
type Group struct {
	disc      discriminant
	conductor int64
	reduced   formList

	classOf []int32 // of each reduced form
	leaders []int32 // the first reduced form of each class
	length  float64 // of a closed geodesic

	orders     []int32
	structure  []int
	generators []int
	codes      []int32 // a class's coordinates as digits, of which the first counts least
	byCode     []int32

	characters []int64
}

// New returns the class group of a discriminant, which need not be fundamental.
func New(ctx context.Context, d *big.Int) (*Group, error) {
	if err := Check(d); err != nil {
		return nil, err
	}

	g := &Group{disc: newDiscriminant(d.Int64())}
	g.conductor, g.characters = g.disc.conductorAndCharacters()

	for k, stage := range []func(context.Context) error{g.listForms, g.findClasses, g.findOrders, g.findBasis} {
		progress.Report(ctx, float64(k)/4)
		if err := stage(ctx); err != nil {
			return nil, err
		}
	}
	return g, ctx.Err()
}

// Check says at once why [New] would refuse a number, if it would.
func Check(d *big.Int) error {
	if err := validate.Given("discriminant", d != nil); err != nil {
		return err
	}

	switch {
	case d.Cmp(big.NewInt(MinDiscriminant)) < 0:
		return errors.New("a negative discriminant must not be below the limit of -10^12")
	case d.Cmp(big.NewInt(MaxDiscriminant)) > 0:
		return errors.New("a positive discriminant must not be above the limit of 10^13")
	}

	n := d.Int64()
	if n&3 > 1 {
		return fmt.Errorf("a discriminant is 0 or 1 modulo 4; for the ring Z[√%d], give 4 times this, %d", n, 4*n)
	}
	if root := newDiscriminant(n).root; root*root == n {
		return errors.New("the discriminant must not be a square, whose forms are products of linear factors")
	}
	return nil
}

// findClasses sorts the reduced forms into cycles. A definite one is a class by itself.
func (g *Group) findClasses(ctx context.Context) error {
	g.classOf = make([]int32, len(g.reduced.forms))
	for k := range g.classOf {
		g.classOf[k] = -1
	}

	for first := range g.classOf {
		if g.classOf[first] >= 0 {
			continue
		}

		class := int32(len(g.leaders))
		g.leaders = append(g.leaders, int32(first))
		g.classOf[first] = class
		if g.disc.value < 0 {
			continue
		}

		if err := ctx.Err(); err != nil {
			return err
		}
		g.markCycle(class)
	}
	return nil
}

// markCycle goes round a class's cycle, in which the sign of a alternates.
// The numbers (b + √D)/2|a| along it multiply to the least unit above 1 of norm 1.
func (g *Group) markCycle(class int32) {
	start := g.leader(int(class))
	root := math.Sqrt(float64(g.disc.value))

	for f := g.disc.neighbour(start); ; f = g.disc.neighbour(f) {
		if class == 0 {
			g.length += 2 * math.Log((float64(f.b)+root)/float64(2*abs(f.a)))
		}
		if f == start {
			return
		}
		if f.a > 0 {
			g.classOf[g.reduced.index(f)] = class
		}
	}
}

func (g *Group) leader(class int) form {
	f := g.reduced.forms[g.leaders[class]]
	return g.disc.form(int64(f.a), int64(f.b))
}

func (g *Group) class(f form) int { return int(g.classOf[g.reduced.index(g.disc.reduce(f))]) }

// Len returns the number of classes.
func (g *Group) Len() int { return len(g.leaders) }

// Discriminant returns D.
func (g *Group) Discriminant() int64 { return g.disc.value }

// Conductor returns the f for which D/f² is a fundamental discriminant.
func (g *Group) Conductor() int64 { return g.conductor }

// Form returns a class's reduced form. Of a cycle it is one with the least positive first coefficient.
func (g *Group) Form(class int) quadform.Form {
	f, q := g.leader(class), exact.Rationals()
	return quadform.Form{A: q.Int(f.a), B: q.Int(f.b), C: q.Int(f.c)}
}

// Point returns the zero of a definite class's form, or the top of an indefinite one's geodesic.
func (g *Group) Point(class int) complex128 {
	f := g.reduced.forms[g.leaders[class]]
	twice := 2 * float64(f.a)
	return complex(-float64(f.b)/twice, math.Sqrt(float64(abs(g.disc.value)))/twice)
}

// ClassOf returns the class of a form of any size.
func (g *Group) ClassOf(ctx context.Context, f quadform.Form) (int, error) {
	if err := f.CheckComposable(); err != nil {
		return 0, err
	}
	if d, _ := f.Disc().BigInt(); !d.IsInt64() || d.Int64() != g.disc.value {
		return 0, fmt.Errorf("the form has the discriminant %.60s, and not %d", d.String(), g.disc.value)
	}

	reduction, err := quadform.Gauss(ctx, f)
	if err != nil {
		return 0, err
	}

	a, _ := reduction.Reduced.A.BigInt()
	b, _ := reduction.Reduced.B.BigInt()
	return g.class(g.disc.form(a.Int64(), b.Int64())), nil
}

// Product returns the composite of two classes.
func (g *Group) Product(x, y int) int { return g.class(g.disc.compose(g.leader(x), g.leader(y))) }

// Reversed returns the class of −F for the form F of an indefinite class, which has the same geodesic the other way
// round. A definite class is returned as it is.
func (g *Group) Reversed(class int) int {
	if g.disc.value < 0 {
		return class
	}

	f := g.leader(class)
	return g.class(form{-f.a, -f.b, -f.c})
}

// UnitNorm returns the norm of the fundamental unit of the order, which is −1 just if the principal form takes
// the value −1. Then the wide class group is this one, and otherwise it has half as many classes. For D < 0 it is 1.
func (g *Group) UnitNorm() int {
	if g.disc.value > 0 && g.Reversed(0) == 0 {
		return -1
	}
	return 1
}

// Length returns the length that all the classes' closed geodesics have, or 0 for D < 0.
// It is 2 log ε for the least unit ε > 1 of norm 1.
func (g *Group) Length() float64 { return g.length }
