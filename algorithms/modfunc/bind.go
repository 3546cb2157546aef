package modfunc

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

// node is a part of a formula at one point, with all that is known of it exactly.
type node struct {
	*Expr
	left, right *node // the operands; of a power that is no whole one, the base and the exponent

	// number is the value, if that takes no modular function but at its rational values.
	number *computable.Number
	// reduction is that of a modular function's argument, if that is an exact point.
	reduction *hecke.Reduction

	zeroTested, isZero bool
}

// binder puts a point in for z.
type binder struct {
	z          computable.Number
	nodes      map[*Expr]*node
	reductions map[argumentKey]*hecke.Reduction
}

// argumentKey names an argument as one group reduces it.
type argumentKey struct {
	argument *node
	group    hecke.Group
}

func newBinder(z computable.Number) binder {
	return binder{z: z, nodes: map[*Expr]*node{nil: nil}, reductions: map[argumentKey]*hecke.Reduction{}}
}

func (x *Expr) isModular() bool {
	return x.op == opEta || x.op == opEisenstein || x.op == opJ || x.op == opNewform
}

// group returns the group of a modular function.
func (x *Expr) group() hecke.Group {
	if x.op != opJ {
		return hecke.Modular()
	}

	g, _ := hecke.New(x.n) // it came from a group
	return g
}

// operands returns what a part is made from.
func (x *Expr) operands() (left, right *Expr) {
	if x.base != nil {
		return x.base, x.exponent
	}
	return x.x, x.y
}

func (b binder) bind(ctx context.Context, x *Expr) (*node, error) {
	if n, known := b.nodes[x]; known {
		return n, nil
	}

	if x.op == opEither {
		return b.bind(ctx, x.x)
	}

	leftPart, rightPart := x.operands()
	left, err := b.bind(ctx, leftPart)
	if err != nil {
		return nil, err
	}

	right, err := b.bind(ctx, rightPart)
	if err != nil {
		return nil, err
	}

	n := &node{Expr: x, left: left, right: right}
	b.nodes[x] = n
	if x.isModular() {
		return n, b.bindModular(ctx, n)
	}

	if x.op != opSeries && (left == nil || left.number != nil) && (right == nil || right.number != nil) {
		n.number = new(b.combine(n))
	}
	return n, nil
}

// combine returns the value of a part whose operands are numbers.
func (b binder) combine(n *node) computable.Number {
	switch {
	case n.op == opVariable:
		return b.z
	case n.op == opConstant:
		return n.constant.value
	case n.base != nil:
		return n.left.number.Pow(*n.right.number)
	case n.op == opAdd:
		return n.left.number.Add(*n.right.number)
	case n.op == opMul:
		return n.left.number.Mul(*n.right.number)
	case n.op == opPower:
		return n.left.number.Pow(computable.FromExact(exact.Rationals().Int(int64(n.n))))
	case n.op.isPart():
		return partOfNumber(n.op, *n.left.number)
	case n.op == opExp:
		return n.left.number.Exp()
	}
	return n.left.number.Log()
}

func (b binder) bindModular(ctx context.Context, n *node) error {
	key := argumentKey{argument: n.left, group: n.group()}
	reduction, known := b.reductions[key]
	if !known {
		point, isExact, err := n.left.exactPoint(ctx, key.group.Field)
		if err != nil {
			return err
		}

		if isExact {
			r, err := key.group.Reduce(ctx, point)
			if err != nil {
				return err
			}
			reduction = &r
		}
		b.reductions[key] = reduction
	}

	n.reduction = reduction
	if reduction == nil {
		return nil
	}

	value, err := rationalValue(ctx, n.Expr, key.group, reduction.Image)
	if value != nil {
		n.number = new(computable.FromExact(exact.Rationals().Rat(value)))
	}
	return err
}

// exactPoint returns the part's value as a point over a field, if it is known to be one.
func (n *node) exactPoint(ctx context.Context, field *exact.Field) (exact.Point, bool, error) {
	if n.number == nil {
		return exact.Point{}, false, nil
	}

	re, im, isExact, err := n.number.Parts(ctx)
	if leavesNumbers(err) || errors.Is(err, computable.ErrUnsettled) {
		return exact.Point{}, false, nil
	}
	if err != nil || !isExact {
		return exact.Point{}, false, err
	}
	if im.Sign() <= 0 {
		return exact.Point{}, false, ErrUndefined
	}

	square, _ := im.Mul(im) // a surd has the same root as itself
	x, xInField := inField(re, field)
	ySquared, yInField := inField(square, field)
	if !xInField || !yInField {
		return exact.Point{}, false, nil
	}
	return exact.NewPoint(x, ySquared), true, nil
}

// inField returns a surd as an element of a field, if it is written as one or is rational.
func inField(s exact.Surd, field *exact.Field) (exact.Number, bool) {
	x, isElement := s.Number()
	if !isElement || x.Field() == field {
		return x, isElement
	}

	rational, isRational := x.Rat()
	if !isRational {
		return exact.Number{}, false
	}
	return field.Rat(rational), true
}

// asRational returns nil unless a surd is written as a rational number.
func asRational(s exact.Surd) *big.Rat {
	x, isElement := s.Number()
	if !isElement || !x.IsRational() {
		return nil
	}

	rational, _ := x.Rat()
	return rational
}

// leavesNumbers reports whether an error only says that a value is ∞, or too large or small to be
// a [computable.Number]. Such a value is worked out from its operands instead.
func leavesNumbers(err error) bool {
	return errors.Is(err, computable.ErrTooLong) || errors.Is(err, computable.ErrDivisionByZero) ||
		errors.Is(err, computable.ErrLogOfZero)
}
