package read

import (
	"errors"
	"slices"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

var numberFunctions = map[string]func(computable.Number) computable.Number{
	"sqrt": computable.Number.Sqrt,
	"exp":  computable.Number.Exp,
	"log":  computable.Number.Log,
	"sin":  computable.Number.Sin,
	"cos":  computable.Number.Cos,
}

var numberOperators = map[string]func(x, y computable.Number) computable.Number{
	"+": computable.Number.Add,
	"-": computable.Number.Sub,
	"*": computable.Number.Mul,
	"/": computable.Number.Quo,
}

var (
	errNotFinite = errors.New("a finite number is needed here, and ∞ is not one")
	errNoRing    = errors.New(
		"w generates an imaginary quadratic ring, and there is none here; write it out, as in (1+sqrt(-7))/2")
)

// scope gives the names in a number their meanings.
type scope struct {
	group hecke.Group
	w     *computable.Number // the generator of an imaginary quadratic ring, if there is one
	j     *computable.Number // what stands for the vertical unit, in a point of upper half-space
	t     *computable.Number // the parameter, in a formula
}

// number returns the number that a tree in [numberNames] stands for. Each operation is labelled with its offset.
func (s scope) number(n node) computable.Number {
	var x computable.Number
	switch n := n.(type) {
	case literal:
		x = computable.FromFunc(s.group.Field, func() (exact.Number, error) { return s.group.Rat(n.value.Rat()), nil })
	case known:
		x = computable.FromExact(n.value)
	case name:
		x = s.constant(n.text)
	case negation:
		x = s.number(n.operand).Neg()
	case call:
		x = numberFunctions[n.function](s.number(n.argument))
	case power:
		x = s.number(n.base).Pow(s.number(n.exponent))
	case chain:
		return s.chain(n)
	}
	return x.Labelled(n.offset())
}

func (s scope) chain(c chain) computable.Number {
	x := s.number(c.first)
	for _, l := range c.links {
		x = numberOperators[l.operator](x, s.number(l.operand)).Labelled(l.offset())
	}
	return x
}

func (s scope) constant(name string) computable.Number {
	field := s.group.Field
	switch name {
	case "i":
		return computable.I(field)
	case "pi":
		return computable.Pi(field)
	case "e":
		return computable.E(field)
	case "phi":
		return computable.Phi(field)
	case "rho":
		re, im := s.group.ExactRho()
		return computable.FromParts(re.Surd(), im)
	case "L":
		return computable.FromExact(field.Lambda())
	case "w":
		if s.w == nil {
			return s.undefined(errNoRing)
		}
		return *s.w
	case "j":
		return *s.j
	case "t":
		return *s.t
	}
	return s.undefined(errNotFinite)
}

// undefined returns a number that fails when it is worked out, so that the first fault in the input is the one told.
func (s scope) undefined(reason error) computable.Number {
	return computable.FromFunc(s.group.Field, func() (exact.Number, error) { return exact.Number{}, reason })
}

// isConstant reports whether a tree in any vocabulary is a number.
func isConstant(n node) bool { return isNumeric(n, "") }

// isNumeric reports whether a tree is a number, once a parameter is.
func isNumeric(n node, parameter string) bool {
	switch n := n.(type) {
	case name:
		return numberNames[n.text].kind == nameToken || n.text == parameter
	case call:
		return numberNames[n.function].kind == functionToken && isNumeric(n.argument, parameter)
	case negation:
		return isNumeric(n.operand, parameter)
	case power:
		return isNumeric(n.base, parameter) && isNumeric(n.exponent, parameter)
	case chain:
		varies := func(l link) bool { return !isNumeric(l.operand, parameter) }
		return isNumeric(n.first, parameter) && !slices.ContainsFunc(n.links, varies)
	case series, form, tail:
		return false
	}
	return true
}

// isInfinity reports whether a tree is ∞, −∞, i∞, or a cusp such as 1/0.
func isInfinity(n node) bool {
	switch n := n.(type) {
	case negation:
		return isInfinity(n.operand)
	case chain:
		first, second := n.first, n.links[0]
		if len(n.links) > 1 {
			return false
		}
		if second.operator == "*" {
			return isName(first, "i") && isName(second.operand, "oo") ||
				isName(first, "oo") && isName(second.operand, "i")
		}

		top, _ := smallInteger(first)
		bottom, isWhole := smallInteger(second.operand)
		return second.operator == "/" && top != 0 && isWhole && bottom == 0
	}
	return isName(n, "oo")
}

// point is [source.scalar], but also takes the pair [re, im].
func (s *source) point(n node) (node, error) {
	if parts, isPair := s.coordinates(n, 2); isPair {
		n = complexNumber(position(n.offset()), parts)
	}
	return s.scalar(n)
}

// term returns a number's tree in the form in which it is written back.
func term(g hecke.Group, n node) write.Term {
	switch n := n.(type) {
	case literal:
		return n.value
	case known:
		return write.Number{Number: n.value}
	case name:
		return write.Constant{Name: n.text, Group: g}
	case negation:
		return write.Negation{Operand: term(g, n.operand)}
	case call:
		return write.Call{Function: n.function, Argument: term(g, n.argument)}
	case power:
		return write.Power{Base: term(g, n.base), Exponent: term(g, n.exponent)}
	case series:
		return n.term(g)
	case form:
		return n.term(g)
	}

	c := n.(chain)
	links := make([]write.Link, len(c.links))
	for k, l := range c.links {
		links[k] = write.Link{Operator: l.operator, Operand: term(g, l.operand)}
	}
	return write.Chain{First: term(g, c.first), Links: links}
}
