package notation

import (
	"context"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
)

// formulaNames is the vocabulary of a function of z.
var formulaNames = constantNames().
	add(nameToken, "z tau τ", "q").
	add(functionToken, "Phi Φ").
	add(formToken, "J", "j", "E2", "E4", "E6", "Delta Δ", "eta η", "lambda", "theta2 θ2", "theta3 θ3", "theta4 θ4")

// formulaFunctions holds all functions but J, which depends on the group.
var formulaFunctions = map[string]func(*modfunc.Expr) *modfunc.Expr{
	"j": modfunc.LittleJ, "E2": modfunc.E2, "E4": modfunc.E4, "E6": modfunc.E6,
	"Delta": modfunc.Delta, "eta": modfunc.Eta, "lambda": modfunc.Lambda,
	"theta2": modfunc.Theta2, "theta3": modfunc.Theta3, "theta4": modfunc.Theta4,
	"exp": modfunc.Exp, "log": modfunc.Log, "sqrt": modfunc.Sqrt, "Phi": modfunc.Phi,
}

const (
	longestFormula = 10_000
	greatestPower  = 1 << 20 // that is multiplied out; greater ones go through the logarithm
)

// ParseFormula reads a function of z. Its J is that of the group.
func ParseFormula(g hecke.Group, text string) (*modfunc.Expr, error) {
	if len(text) > longestFormula {
		return nil, Refuse(text, "the formula is longer than the limit of 10,000 characters")
	}
	tree, err := parse(text, formulaNames)
	if err != nil {
		return nil, err
	}
	return formula{g, text, modfunc.Z()}.build(tree)
}

type formula struct {
	group hecke.Group
	input string
	z     *modfunc.Expr
}

// isConstant reports whether n is a number in the sense of [ParseNumber].
func isConstant(n node) bool {
	switch n := n.(type) {
	case name:
		return numberNames[n.text].kind == nameToken
	case call:
		return numberNames[n.function].kind == functionToken && isConstant(n.argument)
	case negation:
		return isConstant(n.operand)
	case power:
		return isConstant(n.base) && isConstant(n.exponent)
	case chain:
		return isConstant(n.first) && !slices.ContainsFunc(n.links, func(l link) bool { return !isConstant(l.operand) })
	}
	return true
}

func (f formula) approximate(n node, prec uint) (precise.Complex, error) {
	return Expression{f.group, f.input, n}.Approximate(context.Background(), prec)
}

func (f formula) build(n node) (*modfunc.Expr, error) {
	if isConstant(n) {
		const floatPrec = 64
		rough, err := f.approximate(n, floatPrec)
		return modfunc.Constant(func(prec uint) precise.Complex {
			if prec <= floatPrec {
				return rough
			}
			z, _ := f.approximate(n, prec) // what can fail has failed above
			return z
		}), err
	}
	switch n := n.(type) {
	case name:
		if n.text == "q" {
			return modfunc.Nome(f.z), nil
		}
		return f.z, nil
	case negation:
		operand, err := f.build(n.operand)
		return operand.Times(modfunc.Number(-1)), err
	case call:
		return f.call(n)
	case power:
		return f.power(n)
	}
	return f.chain(n.(chain))
}

func (f formula) call(n call) (*modfunc.Expr, error) {
	argument, err := f.build(n.argument)
	if err != nil {
		return nil, err
	}
	if n.function != "J" {
		return formulaFunctions[n.function](argument), nil
	}
	j, err := modfunc.J(f.group, argument)
	if err != nil {
		return nil, &Error{f.input, n.offset(), err.Error()}
	}
	return j, nil
}

func (f formula) power(n power) (*modfunc.Expr, error) {
	base, err := f.build(n.base)
	if err != nil {
		return nil, err
	}
	exponent, err := f.build(n.exponent)
	if err == nil && isConstant(n.exponent) {
		if e, _ := f.approximate(n.exponent, 256); e.Im.Sign() == 0 && e.Re.Abs().Float() <= greatestPower && e.Re.Rat().IsInt() {
			return base.Power(int(e.Re.Float())), nil
		}
	}
	return base.Raised(exponent), err
}

func (f formula) chain(c chain) (*modfunc.Expr, error) {
	result, err := f.build(c.first)
	for k := 0; k < len(c.links) && err == nil; k++ {
		var operand *modfunc.Expr
		operand, err = f.build(c.links[k].operand)
		switch c.links[k].operator {
		case "+":
			result = result.Plus(operand)
		case "-":
			result = result.Minus(operand)
		case "*":
			result = result.Times(operand)
		case "/":
			result = result.Over(operand)
		}
	}
	return result, err
}
