package notation

import (
	"strings"

	"horocycle/algorithms/hecke"
)

var piSymbol = spelling{"pi", `\pi`, "Pi", "pi"}

// numberNames is the vocabulary of a number.
var numberNames = constantNames().
	add(nameToken, "w", "oo inf Inf infinity Infinity ∞").
	add(functionToken, "sin", "cos")

// constantNames returns what numbers and formulas both know.
func constantNames() vocabulary {
	return vocabulary{}.
		add(nameToken, "i I", "pi Pi π", "e", "phi φ ϕ", "rho ρ", "L λ").
		add(functionToken, "sqrt", "exp", "log ln")
}

// Expression is a number as it was typed, with the group that gives L and rho
// their meanings.
type Expression struct {
	group hecke.Group
	input string
	tree  node
}

// ParseNumber reads a number without working it out.
func ParseNumber(g hecke.Group, text string) (Expression, error) {
	tree, err := parse(text, numberNames)
	return Expression{g, text, tree}, err
}

// IsInfinity reports whether the expression is ∞, −∞ or i∞, which are one point.
func (e Expression) IsInfinity() bool {
	is := func(n node, text string) bool {
		named, ok := n.(name)
		return ok && named.text == text
	}
	switch n := e.tree.(type) {
	case negation:
		return is(n.operand, "oo")
	case chain:
		return len(n.links) == 1 && is(n.first, "i") && n.links[0].operator == "*" && is(n.links[0].operand, "oo")
	}
	return is(e.tree, "oo")
}

// Format implements [Value]. Programs are given decimals as exact fractions.
func (e Expression) Format(d Dialect) string {
	switch {
	case e.IsInfinity():
		return Infinity{}.Format(d)
	case d == JSON:
		return Quote(e.Format(GP))
	}
	return printer{e.group, d}.operand(e.tree, sumLevel)
}

// level says how tightly a piece of text holds together.
type level uint8

const (
	sumLevel level = iota
	productLevel
	powerLevel
	atomLevel
)

type printer struct {
	group   hecke.Group
	dialect Dialect
}

// operand writes n, in parentheses if it is looser than its place needs.
func (p printer) operand(n node, need level) string {
	text, have := p.print(n)
	if have < need {
		return "(" + text + ")"
	}
	return text
}

func (p printer) print(n node) (string, level) {
	d := p.dialect
	switch n := n.(type) {
	case literal:
		return p.literal(n.value)
	case known:
		return Number{n.value}.Format(d), sumLevel
	case name:
		return p.name(n.text), atomLevel
	case negation:
		return "-" + p.unsigned(n.operand, productLevel), productLevel
	case power:
		need := atomLevel
		if d.isTeX() {
			need = sumLevel
		}
		return raised(p.operand(n.base, atomLevel), p.operand(n.exponent, need), d), powerLevel
	case call:
		argument := p.operand(n.argument, sumLevel)
		switch {
		case n.function == "sqrt":
			return root(argument, d), atomLevel
		case d.isTeX():
			return `\mathrm{` + n.function + "}(" + argument + ")", atomLevel
		}
		return n.function + "(" + argument + ")", atomLevel
	}
	return p.chain(n.(chain))
}

// unsigned writes an operand that follows an operator. GP reads -- as one.
func (p printer) unsigned(n node, need level) string {
	text := p.operand(n, need)
	if strings.HasPrefix(text, "-") {
		return "(" + text + ")"
	}
	return text
}

func (p printer) chain(c chain) (string, level) {
	const shownLinks = 12
	own := productLevel
	if operator := c.links[0].operator; operator == "+" || operator == "-" {
		own = sumLevel
	}
	var b strings.Builder
	b.WriteString(p.operand(c.first, own))
	_, afterNumber := c.first.(literal)
	for k, l := range c.links {
		if p.dialect == Display && k == shownLinks {
			b.WriteString(` \cdots`)
			break
		}
		operator, text := l.operator, p.unsigned(l.operand, own+1)
		if operator == "*" && !p.dialect.isCode() {
			operator = p.times(afterNumber && k == 0, text)
		}
		b.WriteString(operator + text)
	}
	return b.String(), own
}

// times returns what people write before a factor.
func (p printer) times(afterCoefficient bool, factor string) string {
	numeric := isDigit(rune(factor[0]))
	switch {
	case p.dialect.isTeX() && numeric:
		return `\cdot `
	case p.dialect.isTeX():
		return " "
	case afterCoefficient && !numeric && factor[0] != 'e':
		return ""
	}
	return "*"
}

func (p printer) literal(x decimal) (string, level) {
	d := p.dialect
	if d.isCode() {
		if x.exponent < 0 {
			return x.rat().RatString(), productLevel
		}
		return x.rat().RatString(), atomLevel
	}
	text := x.format(Plain)
	mantissa, exponent, scaled := strings.Cut(text, "e")
	if scaled && d.isTeX() {
		return scientific(digits(mantissa, d), exponent, d), productLevel
	}
	return digits(text, d), atomLevel
}

func (p printer) name(text string) string {
	d := p.dialect
	switch text {
	case "i":
		return unitSymbol.in(d)
	case "pi":
		return piSymbol.in(d)
	case "e":
		return spelling{"e", "e", "exp(1)", "exp(1)"}.in(d)
	case "phi":
		return spelling{"phi", `\varphi`, "((1+sqrt(5))/2)", "((1+sqrt(5))/2)"}.in(d)
	case "rho":
		if d.isCode() {
			return "(" + corner(p.group).Format(d) + ")"
		}
		return spelling{plain: "rho", tex: `\rho`}.in(d)
	case "L":
		if d.isCode() && p.group.IsModular() {
			return "1"
		}
		return lambdaSymbol.in(d)
	}
	return text
}

// corner returns ρ = (−λ + i√(4 − λ²))/2.
func corner(g hecke.Group) Complex {
	lambda := g.Lambda()
	return Complex{lambda.Half().Neg(), g.Int(4).Sub(lambda.Mul(lambda)).Sqrt().Scale(g.Int(1).Half())}
}
