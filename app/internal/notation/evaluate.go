package notation

import (
	"context"
	"errors"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// Precision is doubled until it passes sparePrec plus four times the length of
// the longest number met: a point at height 2⁻ⁿ takes 2n bits to find its tile,
// and up to n more to be placed within it.
const (
	sparePrec    = 2048
	greatestPrec = 4*maxBits + sparePrec
)

// evaluator works an expression out at one precision.
type evaluator struct {
	arithmetic
	ctx     context.Context
	longest int // in bits, of the values met
	failed  int // the offset of the operation that failed
}

// refine works e out at rising precision until use returns anything but
// errUnsettled. It tells use when the precision will rise no further.
func (e Expression) refine(ctx context.Context, prec uint, use func(a arithmetic, z quantity, last bool) error) error {
	v := evaluator{arithmetic: arithmetic{field: e.group.Field, prec: prec}, ctx: ctx}
	for {
		z, err := v.evaluate(e.tree)
		ceiling := prec + sparePrec + 4*uint(v.longest)
		last := v.prec >= ceiling
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case err == nil:
			if err = use(v.arithmetic, z, last); last || !errors.Is(err, errUnsettled) {
				return err
			}
		case last || !errors.Is(err, errUnsettled):
			return &Error{e.input, v.failed, err.Error()}
		}
		v.prec = min(2*v.prec, ceiling)
	}
}

// checked holds the result of the operation at a place to the limits.
func (v *evaluator) checked(at node, z quantity, err error) (quantity, error) {
	if err == nil {
		var bits int
		z, bits, err = z.limited()
		v.longest = max(v.longest, bits)
	}
	if err != nil {
		v.failed = at.offset()
		return z, err
	}
	return z, v.ctx.Err()
}

func (v *evaluator) evaluate(n node) (z quantity, err error) {
	switch n := n.(type) {
	case literal:
		z = v.real(exactly(v.field.Rat(n.value.rat()).Surd()))
	case known:
		z = v.real(exactly(n.value.Surd()))
	case name:
		z, err = v.constant(n.text)
	case chain:
		return v.chain(n)
	case negation:
		z, err = v.evaluate(n.operand)
		return z.neg(), err
	case call:
		if z, err = v.evaluate(n.argument); err != nil {
			return z, err
		}
		z, err = v.apply(n.function, z)
	case power:
		var exponent quantity
		if z, err = v.evaluate(n.base); err != nil {
			return z, err
		}
		if exponent, err = v.evaluate(n.exponent); err != nil {
			return z, err
		}
		z, err = v.raise(z, exponent)
	}
	return v.checked(n, z, err)
}

func (v *evaluator) chain(c chain) (quantity, error) {
	z, err := v.evaluate(c.first)
	for k := 0; k < len(c.links) && err == nil; k++ {
		var w quantity
		if w, err = v.evaluate(c.links[k].operand); err == nil {
			z, err = v.combine(z, c.links[k].operator, w)
			z, err = v.checked(c.links[k], z, err)
		}
	}
	return z, err
}

func (a arithmetic) combine(z quantity, operator string, w quantity) (quantity, error) {
	switch operator {
	case "+":
		return a.sum(z, w), nil
	case "-":
		return a.sum(z, w.neg()), nil
	case "*":
		return a.product(z, w), nil
	}
	w, err := a.reciprocal(w)
	if err != nil {
		return z, err
	}
	return a.product(z, w), nil
}

func (a arithmetic) constant(name string) (quantity, error) {
	switch name {
	case "i":
		return quantity{a.integer(0), a.integer(1)}, nil
	case "pi":
		return a.real(a.pi()), nil
	case "e":
		return a.exponential(a.real(a.integer(1)))
	case "phi":
		return a.real(a.half(a.add(a.integer(1), a.sqrt(a.integer(5))))), nil
	case "rho":
		rho := corner(hecke.Group{Field: a.field})
		return quantity{exactly(rho.Re.Surd()), exactly(rho.Im)}, nil
	case "L":
		return a.real(exactly(a.field.Lambda().Surd())), nil
	case "w":
		if a.w != nil {
			return *a.w, nil
		}
		return quantity{}, errors.New("w generates an imaginary quadratic ring, and there is none here; write it out, as in (1+sqrt(-7))/2")
	}
	return quantity{}, errors.New("a finite number is needed here; ∞ is a point only by itself")
}

func (a arithmetic) apply(function string, z quantity) (quantity, error) {
	switch function {
	case "sqrt":
		return a.squareRoot(z)
	case "exp":
		return a.exponential(z)
	case "log":
		return a.logarithm(z)
	}
	cos, sin, err := a.cosineSine(z)
	if function == "cos" {
		return cos, err
	}
	return sin, err
}

// Approximate returns a finite number with each part to a relative precision
// of prec bits. A part that no precision tells from 0, such as sin(pi), is 0.
func Approximate(g hecke.Group, text string, prec uint) (precise.Complex, error) {
	e, err := ParseNumber(g, text)
	if err != nil {
		return precise.Complex{}, err
	}
	return e.Approximate(context.Background(), prec)
}

// Approximate is the function [Approximate] for a number already read.
func (e Expression) Approximate(ctx context.Context, prec uint) (precise.Complex, error) {
	var result precise.Complex
	err := e.refine(ctx, prec+64, func(_ arithmetic, z quantity, last bool) error {
		re, reOK := z.re.approximate(prec, last)
		im, imOK := z.im.approximate(prec, last)
		switch {
		case reOK && imOK:
			result = precise.Complex{Re: re, Im: im}
			return nil
		case last:
			return Refuse(e.input, "too many digits cancel to work this out within the limit on precision")
		}
		return errUnsettled
	})
	return result, err
}

// approximate returns x to prec bits, if it is known that well.
func (x part) approximate(prec uint, last bool) (precise.Real, bool) {
	switch {
	case x.exact:
		return x.surd.Approx(prec), true
	case x.sign() == 0:
		return precise.FromFloat(0, prec), last && x.bounds.Width().Exponent() < -int(prec)
	}
	mid := x.bounds.Mid()
	return mid.WithPrec(prec), x.bounds.Width().Exponent() < mid.Exponent()-int(prec)
}
