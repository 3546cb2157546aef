package write

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"horocycle/algorithms/hecke"
)

// Expression is a number that is written as it was typed, without being worked out.
type Expression struct{ Term Term }

// Format implements [Value]. Programs are given decimals as exact fractions.
func (e Expression) Format(d Dialect) string {
	if d == JSON {
		return Quote(e.Format(GP))
	}
	return operand(e.Term, sumLevel, d)
}

// Term is a piece of an [Expression]: a [Literal], [Number], [Constant], [Negation], [Power], [Call] or [Chain].
type Term interface {
	text(d Dialect) (string, precedence)
}

// precedence says how tightly a piece of text holds together.
type precedence uint8

const (
	sumLevel precedence = iota
	productLevel
	powerLevel
	atomLevel
)

// operand writes a term, in parentheses if it is looser than its place needs.
func operand(t Term, need precedence, d Dialect) string {
	text, have := t.text(d)
	if have < need {
		return "(" + text + ")"
	}
	return text
}

// unsignedOperand writes an operand that follows an operator. GP reads -- as one.
func unsignedOperand(t Term, need precedence, d Dialect) string {
	text := operand(t, need, d)
	if strings.HasPrefix(text, "-") {
		return "(" + text + ")"
	}
	return text
}

// Literal is the decimal number Digits × 10^Exponent. Its digits neither begin nor end with 0, so 0 has none.
type Literal struct {
	Digits   string
	Exponent int
}

// NewLiteral returns digits × 10^exponent, for any string of digits.
func NewLiteral(digits string, exponent int) Literal {
	x := newDecimal(false, digits, exponent)
	return Literal{Digits: x.digits, Exponent: x.exponent}
}

// Rat returns the exact value of x.
func (x Literal) Rat() *big.Rat {
	n, _ := new(big.Int).SetString("0"+x.Digits, 10)
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(x.Exponent, -x.Exponent))), nil)
	if x.Exponent < 0 {
		return new(big.Rat).SetFrac(n, scale)
	}
	return new(big.Rat).SetInt(n.Mul(n, scale))
}

func (x Literal) text(d Dialect) (string, precedence) {
	if d.isCode() {
		if x.Exponent < 0 {
			return x.Rat().RatString(), productLevel
		}
		return x.Rat().RatString(), atomLevel
	}

	text := decimal{digits: x.Digits, exponent: x.Exponent}.format(Plain)
	mantissa, exponent, scaled := strings.Cut(text, "e")
	if scaled && d.isTeX() {
		return scientific(digits(mantissa, d), exponent, d), productLevel
	}
	return digits(text, d), atomLevel
}

func (x Number) text(d Dialect) (string, precedence) {
	text := x.Format(d)
	if strings.Trim(text, "0123456789") == "" {
		return text, atomLevel
	}
	return text, sumLevel
}

// Constant is a number, a variable or a letter that has a name, in its standard spelling.
type Constant struct {
	Name  string
	Group hecke.Group // which gives L and rho their meanings
}

var (
	eulerSymbol  = spelling{plain: "e", tex: "e", gp: "exp(1)", sage: "exp(1)"}
	goldenSymbol = spelling{plain: "phi", tex: `\varphi`, gp: "((1+sqrt(5))/2)", sage: "((1+sqrt(5))/2)"}
	rhoSymbol    = spelling{plain: "rho", tex: `\rho`}
)

func (c Constant) text(d Dialect) (string, precedence) { return c.symbol(d), atomLevel }

func (c Constant) symbol(d Dialect) string {
	switch c.Name {
	case "i":
		return unitSymbol.in(d)
	case "pi":
		return piSymbol.in(d)
	case "e":
		return eulerSymbol.in(d)
	case "phi":
		return goldenSymbol.in(d)
	case "rho":
		if d.isCode() {
			re, im := c.Group.ExactRho()
			return "(" + Complex{Re: re.Surd(), Im: im}.Format(d) + ")"
		}
		return rhoSymbol.in(d)
	case "L":
		if d.isCode() && c.Group.IsModular() {
			return "1"
		}
		return lambdaSymbol.in(d)
	}
	return c.Name
}

// Negation is a term with a minus sign.
type Negation struct{ Operand Term }

func (n Negation) text(d Dialect) (string, precedence) {
	return "-" + unsignedOperand(n.Operand, productLevel, d), productLevel
}

// Power is Base^Exponent.
type Power struct{ Base, Exponent Term }

func (p Power) text(d Dialect) (string, precedence) {
	need := atomLevel
	if d.isTeX() { // braces hold the exponent together
		need = sumLevel
	}
	return raised(operand(p.Base, atomLevel, d), operand(p.Exponent, need, d), d), powerLevel
}

var functionsInTeX = map[string]string{
	"J": "J", "j": "j", "Delta": `\Delta`, "eta": `\eta`, "lambda": `\lambda`,
	"theta2": `\theta_2`, "theta3": `\theta_3`, "theta4": `\theta_4`, "Phi": `\Phi`,
	"re": `\mathrm{Re}`, "im": `\mathrm{Im}`,
}

func functionInTeX(name string) string {
	weight, isEisenstein := strings.CutPrefix(name, "E")
	switch {
	case isEisenstein && len(weight) == 1:
		return "E_" + weight
	case isEisenstein:
		return "E_{" + weight + "}"
	}
	return cmp.Or(functionsInTeX[name], `\mathrm{`+name+"}")
}

// Call is a function with its argument.
type Call struct {
	Function string
	Argument Term
}

func (c Call) text(d Dialect) (string, precedence) {
	argument := operand(c.Argument, sumLevel, d)
	switch {
	case c.Function == "sqrt":
		return root(argument, d), atomLevel
	case d.isTeX():
		return functionInTeX(c.Function) + "(" + argument + ")", atomLevel
	}
	return c.Function + "(" + argument + ")", atomLevel
}

// Chain is a sum or a product, from left to right. It has at least one link.
type Chain struct {
	First Term
	Links []Link

	showsSigns bool // of multiplication, wherever a factor might be taken for an argument
}

// Link is an operator of a [Chain], one of + - * /, with the operand after it.
type Link struct {
	Operator string
	Operand  Term
}

func (c Chain) text(d Dialect) (string, precedence) {
	const shownLinks = 12

	level := productLevel
	if operator := c.Links[0].Operator; operator == "+" || operator == "-" {
		level = sumLevel
	}
	if divisor := c.soleDivisor(); divisor >= 0 && d.isTeX() {
		return c.stacked(divisor, d), level
	}
	_, hasCoefficient := c.First.(Literal)

	var b strings.Builder
	b.WriteString(operand(c.First, level, d))
	for k, link := range c.Links {
		if d == Display && k == shownLinks {
			b.WriteString(` \cdots`)
			break
		}

		operator := link.Operator
		text := unsignedOperand(link.Operand, level+1, d)
		switch {
		case operator != "*" || d.isCode() || c.showsSigns && d == Plain:
		case c.showsSigns && text[0] == '(':
			operator = `\cdot `
		default:
			operator = timesSign(hasCoefficient && k == 0, text, d)
		}
		b.WriteString(operator + text)
	}
	return b.String(), level
}

// soleDivisor returns the index of the one link that divides, or else −1.
func (c Chain) soleDivisor() int {
	divides := func(l Link) bool { return l.Operator == "/" }

	k := slices.IndexFunc(c.Links, divides)
	if slices.ContainsFunc(c.Links[k+1:], divides) {
		return -1
	}
	return k
}

// stacked writes a product with a fraction bar, which shows how far its divisor reaches.
func (c Chain) stacked(divisor int, d Dialect) string {
	top := c.First
	if divisor > 0 {
		top = Chain{First: c.First, Links: c.Links[:divisor], showsSigns: c.showsSigns}
	}

	bar := fractionBar{top: top, bottom: c.Links[divisor].Operand}
	if divisor == len(c.Links)-1 {
		return operand(bar, sumLevel, d)
	}
	return operand(Chain{First: bar, Links: c.Links[divisor+1:], showsSigns: c.showsSigns}, sumLevel, d)
}

type fractionBar struct{ top, bottom Term }

func (f fractionBar) text(d Dialect) (string, precedence) {
	sign := ""
	if negative, isNegative := f.top.(Negation); isNegative {
		sign, f.top = "-", negative.Operand
	}
	return sign + quotient(operand(f.top, sumLevel, d), operand(f.bottom, sumLevel, d), d), productLevel
}

// timesSign returns what people write before a factor.
func timesSign(afterCoefficient bool, factor string, d Dialect) string {
	numeric := isDigit(factor[0])
	switch {
	case d.isTeX() && numeric:
		return `\cdot `
	case d.isTeX():
		return " "
	case afterCoefficient && !numeric && factor[0] != 'e': // an e would be read as an exponent
		return ""
	}
	return "*"
}
