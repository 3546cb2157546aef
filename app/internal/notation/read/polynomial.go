package read

import (
	"context"
	"errors"
	"maps"
	"math/big"
	"slices"
	"strings"

	"horocycle/algorithms/computable"
)

// variablePairs is the letters that may be a form's variables, each pair in its order.
var variablePairs = [][2]string{
	{"x", "y"}, {"x", "z"}, {"y", "z"}, {"s", "t"}, {"u", "v"}, {"m", "n"}, {"a", "b"}, {"x0", "x1"}, {"x1", "x2"},
}

func isVariable(n node) bool {
	named, ok := n.(name)
	holdsIt := func(pair [2]string) bool { return slices.Contains(pair[:], named.text) }
	return ok && slices.ContainsFunc(variablePairs, holdsIt)
}

// variablesOf lists the variables in a tree, in the order of the alphabet.
func variablesOf(tree node) []string {
	found := map[string]bool{}
	contains(tree, func(n node) bool {
		if isVariable(n) {
			found[n.(name).text] = true
		}
		return false
	})
	return slices.Sorted(maps.Keys(found))
}

type polynomialReader struct {
	formReader
	first string // the variable that stands for x
}

// expanded reads a homogeneous polynomial in two variables, or any in one.
func (r formReader) expanded(ctx context.Context, whole list) ([]computable.Complex, error) {
	if l, isList := unwrap(whole).(list); isList && l.opening != "" {
		return nil, r.refuse(formShape)
	}

	tree, err := r.scalar(whole)
	if err != nil {
		return nil, err
	}

	variables := variablesOf(tree)
	if err := r.checkVariables(variables); err != nil {
		return nil, err
	}

	if r.mixesCases(tree) {
		r.note("A capital letter and its small one are read as one variable.")
	}

	p, err := polynomialReader{formReader: r, first: variables[0]}.polynomial(ctx, tree)
	if err != nil {
		return nil, err
	}

	coefficients, err := p.Form()
	isAlone := len(variables) == 1
	switch {
	case isAlone && errors.Is(err, computable.ErrNotHomogeneous):
		r.note("A polynomial in one variable is read as the form of its own degree. " +
			"For a higher one, write both variables.")
		coefficients, err = p.Homogenized().Form()
	case isAlone && (variables[0] == "y" || variables[0] == "z"): // a power of the second variable
		slices.Reverse(coefficients)
	}

	if err != nil {
		return nil, r.refuse(err.Error())
	}
	return coefficients, nil
}

func (r formReader) mixesCases(tree node) bool {
	typedAs := map[string]byte{}
	return contains(tree, func(n node) bool {
		if !isVariable(n) {
			return false
		}

		text, typed := n.(name).text, r.input[n.offset()]
		before, met := typedAs[text]
		typedAs[text] = typed
		return met && before != typed
	})
}

func (r formReader) checkVariables(variables []string) error {
	listed := strings.Join(variables, ", ")
	switch count := len(variables); {
	case count == 3:
		return r.refuse("this has three variables, " + listed + ", and a binary form has two, as in x^2-2y^2")
	case count > 3:
		return r.refuse("this has the variables " + listed + ", and a binary form has two, as in x^2-2y^2")
	case count == 2 && !slices.Contains(variablePairs, [2]string(variables)):
		return r.refuse("the variables are " + listed + "; write the form in x and y, with numbers as its coefficients")
	}
	return nil
}

func (r polynomialReader) notPolynomial(at node) error {
	return r.refuseAt(at,
		"a form is a polynomial: x and y may be added, multiplied and raised to whole powers")
}

func (r polynomialReader) constantPolynomial(ctx context.Context, x computable.Number) (computable.Polynomial, error) {
	p, err := x.Polynomial(ctx)
	return p, explain(r.input, r.group.Field, err)
}

func (r polynomialReader) polynomial(ctx context.Context, n node) (computable.Polynomial, error) {
	if isConstant(n) {
		return r.constantPolynomial(ctx, r.number(n))
	}

	switch n := n.(type) {
	case name:
		x, y := computable.Variables(r.group.Field)
		if n.text == r.first {
			return x, nil
		}
		return y, nil
	case negation:
		p, err := r.polynomial(ctx, n.operand)
		return p.Neg(), err
	case power:
		return r.power(ctx, n)
	case chain:
		return r.combine(ctx, n)
	}
	return computable.Polynomial{}, r.notPolynomial(n)
}

func (r polynomialReader) combine(ctx context.Context, c chain) (computable.Polynomial, error) {
	p, err := r.polynomial(ctx, c.first)
	if err != nil {
		return computable.Polynomial{}, err
	}

	for _, l := range c.links {
		operand, err := r.operand(ctx, l)
		if err != nil {
			return computable.Polynomial{}, err
		}

		switch l.operator {
		case "+":
			p, err = p.Add(operand)
		case "-":
			p, err = p.Add(operand.Neg())
		default:
			p, err = p.Mul(ctx, operand)
		}
		if err == nil {
			err = ctx.Err()
		}
		if err != nil {
			return computable.Polynomial{}, r.blame(l, err)
		}
	}
	return p, nil
}

// operand returns the operand of a link, or the inverse of a divisor, which must be a constant.
func (r polynomialReader) operand(ctx context.Context, l link) (computable.Polynomial, error) {
	if l.operator == "/" && isConstant(l.operand) {
		one := computable.FromExact(r.group.Int(1))
		return r.constantPolynomial(ctx, one.Quo(r.number(l.operand)).Labelled(l.offset()))
	}

	p, err := r.polynomial(ctx, l.operand)
	if err == nil && l.operator == "/" {
		return computable.Polynomial{}, r.notPolynomial(l)
	}
	return p, err
}

func (r polynomialReader) power(ctx context.Context, n power) (computable.Polynomial, error) {
	base, err := r.polynomial(ctx, n.base)
	if err != nil {
		return computable.Polynomial{}, err
	}

	exponent, err := wholeNumber(ctx, r.group, r.input, n.exponent)
	switch {
	case isCancellation(err):
		return computable.Polynomial{}, err
	case err != nil || exponent.Sign() < 0:
		return computable.Polynomial{}, r.notPolynomial(n)
	case exponent.Cmp(big.NewInt(computable.MaxDegree)) > 0:
		return computable.Polynomial{}, r.blame(n, computable.ErrDegree)
	}

	p, err := base.Pow(ctx, uint(exponent.Uint64()))
	return p, r.blame(n, err)
}
