package read

import (
	"fmt"
	"slices"
	"strings"

	"horocycle/app/internal/notation/write"
)

// call = (function | form | "λ") [ "^" signed ] [ list ]
//
// A form takes one as its argument if it follows at once. After an exponent, or after a λ,
// the list is the argument only if it looks like a point, and otherwise a factor: E4^3(2z), but J^2(J-1).
func (p *parser) call() (node, error) {
	start := p.at
	function := p.take()
	at := position(function.offset)

	var exponent node
	raisedAt := p.here()
	if p.sees("^") {
		p.take()

		var err error
		exponent, err = p.nested(p.signed)
		if err != nil {
			return nil, err
		}
	}

	var value node
	switch {
	case p.takesArgument(start, exponent):
		var err error
		value, err = p.applied(start, exponent)
		if err != nil {
			return nil, err
		}
	case function.kind == functionToken:
		var err error
		value, err = p.appliedBare(function, exponent)
		if err != nil {
			return nil, err
		}
	case function.kind == formToken:
		p.noteBareForm(start, exponent)
		value = call{position: at, function: function.text, argument: name{position: at, text: "z"}}
	default:
		p.note("A λ without an argument is read as the constant 2cos(π/q). For the modular function, write lambda.")
		value = name{position: at, text: "L"}
	}

	if exponent == nil {
		return value, nil
	}
	return power{position: raisedAt, base: value, exponent: exponent}, nil
}

func (p *parser) takesArgument(start int, exponent node) bool {
	function := p.tokens[start]
	switch {
	case !opens(p.peek()) || p.sees("<"):
		return false
	case function.kind == functionToken:
		return true
	case function.kind == formToken && exponent == nil && !p.sees("{"):
		return true
	}
	return looksLikePoint(p.bracketed())
}

// applied reads the argument of the function whose token is at start.
func (p *parser) applied(start int, exponent node) (node, error) {
	function := p.tokens[start]
	if _, inverts := unwrap(exponent).(negation); inverts && function.kind == functionToken {
		reason := fmt.Sprintf("a negative exponent here might mean the inverse function; write 1/%s(…)", function.text)
		return nil, p.refuseAt(exponent, reason)
	}
	p.noteArgument(start, exponent)

	arguments, err := p.list()
	if err != nil {
		return nil, err
	}

	argument, err := p.soleArgument(function.text, arguments)
	if err != nil {
		return nil, err
	}

	if function.text == "λ" {
		function.text = "lambda"
	}
	return call{position: position(function.offset), function: function.text, argument: argument}, nil
}

// appliedBare reads LaTeX's \ln 2, Im z and log|z|, and Sage's sqrt5, if it is clear where the argument ends.
func (p *parser) appliedBare(function token, exponent node) (node, error) {
	hasDigits := p.peek().kind == numberToken && p.peek().gap == noGap
	isTeX := p.input[function.offset] == '\\' || isPartFunction(function) || isPartFunction(p.peek())
	if function.text == "log" && hasDigits && !isTeX {
		return nil, p.fail("log needs parentheses, and for another base write log(x)/log(2)")
	}

	unclear := p.fail(fmt.Sprintf("%s needs parentheses, as in %[1]s(2)", function.text))
	if exponent != nil || !p.seesFactor() || !isTeX && !(function.text == "sqrt" && hasDigits) {
		return nil, unclear
	}

	argument, err := p.nested(p.atom)
	if err != nil {
		return nil, err
	}
	if isTeX && (p.seesFactor() || p.sees("/") || p.sees("^")) {
		return nil, unclear
	}
	return call{position: position(function.offset), function: function.text, argument: argument}, nil
}

// soleArgument allows the flag by which PARI/GP asks for Dedekind's own η.
func (p *parser) soleArgument(function string, arguments list) (node, error) {
	items := arguments.items()
	if len(items) == 1 {
		return items[0], nil
	}

	reason := function + " takes one argument, and a decimal has a point, as in 0.5"
	switch flag, isFlag := smallInteger(items[1]); {
	case function == "eta" && len(items) == 2 && isFlag && flag == 1:
		return items[0], nil
	case function == "eta":
		reason = "eta takes one argument, or is eta(z,1); for PARI/GP's product alone write eta(z)/exp(pi i z/12)"
	case function == "log":
		reason = "log takes one argument; for another base write log(x)/log(2)"
	}
	return nil, p.refuseAt(arguments.parting, reason)
}

// bracketed returns the tokens of the list that begins here, with its brackets.
func (p *parser) bracketed() []token {
	depth := 0
	for k, t := range p.tokens[p.at:] {
		if opens(t) {
			depth++
		} else if closes(t) {
			depth--
		}

		if depth == 0 {
			return p.tokens[p.at : p.at+k+1]
		}
	}
	return p.tokens[p.at : len(p.tokens)-1]
}

// looksLikePoint reports whether tokens might be above the real axis, and are no modular function.
func looksLikePoint(tokens []token) bool {
	isPart := func(t token) bool {
		isNamed := t.kind == nameToken && slices.Contains([]string{"z", "i", "rho"}, t.text)
		return isNamed || t.kind == foreignToken || t.is("√") || t.is(texRoot) || t.text == "sqrt"
	}
	return slices.ContainsFunc(tokens, isPart) && !slices.ContainsFunc(tokens, isModular)
}

func isModular(t token) bool {
	return t.kind == formToken || t.kind == nameToken && t.text == "q" || t.text == "KleinInvariantJ" ||
		t.kind == expansionToken
}

// typedAround returns what was typed from the token at start up to here, and the list that follows.
func (p *parser) typedAround(start int) (head, list string) {
	from, to := p.peek().offset, p.after(len(p.bracketed())).offset
	head = strings.TrimSpace(p.input[p.tokens[start].offset:from])
	return write.Elided(head), write.Elided(strings.TrimSpace(p.input[from:to]))
}

// noteArgument tells of an argument that might have been meant as a factor.
func (p *parser) noteArgument(start int, exponent node) {
	function, inside := p.tokens[start], p.bracketed()
	isSum := slices.ContainsFunc(inside, func(t token) bool { return t.is("+") || t.is("-") })
	mayBeFactor := isSum && (exponent != nil || function.text == "λ") || slices.ContainsFunc(inside, isModular)
	if function.kind == functionToken || !mayBeFactor {
		return
	}

	head, list := p.typedAround(start)
	if len(inside) > 2 && inside[1].text == "q" && !isSum {
		p.note("In %s%s the number q is taken as a point of the half-plane. For the series in q, write %[1]s(z), "+
			"and for that in q^2, %[1]s(2z).", head, list)
		return
	}

	p.note("In %s%s the part in brackets is read as the function's argument. For the product, write %[1]s*%[2]s.",
		head, list)
}

// noteBareForm tells of a form that is taken at z where something else might have been meant.
func (p *parser) noteBareForm(start int, exponent node) {
	function := p.tokens[start]
	if exponent != nil && p.sees("(") {
		head, list := p.typedAround(start)
		p.note("%s%s is read as a product. For a power of the function's value there, write %s%[2]s%[4]s.",
			head, list, function.text, write.Elided(p.input[p.tokens[start+1].offset:p.peek().offset]))
	}

	if strings.HasPrefix(p.input[function.offset:], `\lambda`) {
		p.note(`A \lambda without an argument is read as the modular function. For the constant 2cos(π/q), write L.`)
	}

	if function.text != "j" || exponent != nil {
		return
	}

	number, joined := p.before(2), function.gap == noGap
	if number.is("*") {
		number, joined = p.before(3), false
	}
	if number.kind == numberToken && (strings.Contains(number.text, ".") || joined && number.text != "1728") {
		p.note("In a formula j is the j-invariant, so %sj is %[1]s*j(z). For the imaginary number, write %[1]si.",
			write.Elided(number.text))
	}
}

// noteProduct tells of a factor without its sign that might have been meant otherwise.
func (p *parser) noteProduct() {
	last := p.before(1)
	isSigned := (p.after(1).is("-") || p.after(1).is("+")) && p.after(1).gap == noGap && p.after(2).kind == numberToken
	if last.kind == numberToken && p.peek().text == "e" && p.peek().gap != noGap && isSigned {
		p.note("After a space, e is Euler's number. For a power of ten, leave the space out, as in 2e-5.")
	}

	if !p.sees("(") || p.peek().gap != noGap {
		return
	}

	repeats := p.after(1).kind == numberToken && p.after(2).is(")")
	if last.kind == numberToken && strings.Contains(last.text, ".") && repeats {
		p.note("Digits in parentheses after a decimal multiply it. " +
			"Write a repeating decimal as a fraction, such as 1/6.")
	}

	mayBeFunction := last.kind == nameToken && slices.Contains([]string{"q", "e", "phi", "rho", "L"}, last.text)
	if !mayBeFunction {
		return
	}

	inside := p.bracketed()
	if looksLikePoint(inside) && slices.ContainsFunc(inside, func(t token) bool { return t.text == "z" }) {
		head, list := p.typedAround(p.at - 1)
		p.note("%s%s is read as a product, as %[1]s is no function. Those are written as exp(2 pi i z), Phi(z) "+
			"and lambda(z).", head, list)
	}
}
