package read

import (
	"fmt"
	"strconv"
	"strings"

	"horocycle/algorithms/computable"
	"horocycle/app/internal/notation/write"
)

// parser holds the one grammar of all inputs. Its rules stand above its methods.
type parser struct {
	*source
	names  vocabulary
	tokens []token
	at     int
	depth  int

	closesAtEnd bool // the end of the input closes a square bracket or a brace
}

// parse reads the whole input as a list, which may have one item.
func (s *source) parse(names vocabulary) (list, error) { return (&parser{source: s}).whole(names) }

// parseUnclosed is [source.parse], but the end of the input closes a square bracket or a brace.
func (s *source) parseUnclosed(names vocabulary) (list, error) {
	return (&parser{source: s, closesAtEnd: true}).whole(names)
}

// whole = rows
func (p *parser) whole(names vocabulary) (list, error) {
	p.names = names

	var err error
	p.tokens, err = p.tokenize(names)
	if err != nil {
		return list{}, err
	}

	tree, err := p.rows(list{position: p.here()})
	switch {
	case err != nil:
		return list{}, err
	case p.peek().kind != endToken:
		return list{}, p.failAtStray()
	case len(tree.rows) == 0:
		return list{}, p.fail(expectedNumber)
	}
	return tree, nil
}

const expectedNumber = "expected a number, such as 0.3+0.01i"

func (p *parser) failAtStray() error {
	for opening, closing := range closers {
		if p.sees(closing) {
			return p.fail(fmt.Sprintf("this %q has no %q before it", closing, opening))
		}
	}
	return p.fail(expectedNumber)
}

func (p *parser) peek() token { return p.tokens[p.at] }

// before returns an earlier token, and after a later one, or else an endToken.
func (p *parser) before(steps int) token {
	if p.at < steps {
		return token{}
	}
	return p.tokens[p.at-steps]
}

func (p *parser) after(steps int) token { return p.tokens[min(p.at+steps, len(p.tokens)-1)] }

func (p *parser) here() position { return position(p.peek().offset) }

func (p *parser) take() token {
	p.at++
	return p.before(1)
}

func (p *parser) sees(symbol string) bool { return p.peek().is(symbol) }

func opens(t token) bool { return t.kind == symbolToken && closers[t.text] != "" }

func closes(t token) bool {
	return t.kind == endToken || t.kind == symbolToken && strings.Contains(")]}>", t.text)
}

// seesFactor reports whether a factor begins here that may follow another without a sign.
func (p *parser) seesFactor() bool {
	if t := p.peek(); t.kind != symbolToken {
		return t.kind != endToken
	}
	return opens(p.peek()) && !p.sees("<") || p.sees("√") || p.sees(frac) || p.sees(texRoot) || p.sees(overline)
}

func (p *parser) fail(reason string) error { return refuseAt(p.input, p.peek().offset, reason) }

// nested applies a rule one level down.
func (p *parser) nested(rule func() (node, error)) (node, error) {
	if p.depth == maxNesting {
		return nil, p.fail(fmt.Sprintf("the nesting is deeper than the limit of %d", maxNesting))
	}

	p.depth++
	defer func() { p.depth-- }()
	return rule()
}

// rows = row { ";" row }
// row  = [ item { "," item } [ "," ] ]
func (p *parser) rows(l list) (list, error) {
	item := p.item
	if l.opening != "" {
		item = func() (node, error) { return p.nested(p.item) }
	}

	var row []node
	for !closes(p.peek()) {
		if !p.sees(";") {
			n, err := item()
			if err != nil {
				return l, err
			}
			row = append(row, n)
		}
		if !p.sees(",") && !p.sees(";") {
			break
		}

		if l.parting == 0 {
			l.parting = p.here()
		}
		if p.take().is(";") && row != nil {
			l.rows = append(l.rows, row)
			row = nil
		}
	}

	if row != nil {
		l.rows = append(l.rows, row)
	}
	return l, nil
}

// list = "(" rows ")" | "[" rows "]" | "{" rows "}" | "<" rows ">"
func (p *parser) list() (list, error) {
	opening := p.take()
	l, err := p.rows(list{position: position(opening.offset), opening: opening.text})
	if err != nil {
		return l, err
	}

	atEnd := p.peek().kind == endToken
	switch closing := closers[opening.text]; {
	case len(l.rows) == 0:
		return l, p.fail(expectedNumber)
	case p.sees(closing):
		p.take()
	case atEnd && p.closesAtEnd && opening.text != "(":
		p.note("The %q is not closed, and is read as if it were at the end.", opening.text)
	case atEnd:
		return l, p.refuseAt(l, fmt.Sprintf("this %q is never closed", opening.text))
	default:
		return l, p.fail(fmt.Sprintf("expected %q here, to close the %q", closing, opening.text))
	}
	return l, nil
}

// sum = product { ("+" | "-") product }
func (p *parser) sum() (node, error) {
	at := p.here()
	first, err := p.product()
	if err != nil {
		return nil, err
	}

	terms := chain{position: at, first: first}
	for p.sees("+") || p.sees("-") {
		sign := p.take()
		term := link{position: position(sign.offset), operator: sign.text}
		if p.peek().gap == noGap {
			term.gap = sign.gap
		}

		term.operand, err = p.product()
		if err != nil {
			return nil, err
		}
		terms.links = append(terms.links, term)
	}

	if p.names.hasSeries() {
		return p.withSeries(terms)
	}
	return terms.simplest(), nil
}

// product = signed { ("*" | "/") signed | power } [ "*" ]
//
// A product without its sign binds like one with it, so 1/2i is i/2. The last star is Sage's, after a period.
func (p *parser) product() (node, error) {
	at := p.here()
	first, err := p.signed()
	if err != nil {
		return nil, err
	}

	factors := chain{position: at, first: first}
	for {
		factor := link{position: p.here(), operator: "*"}
		switch {
		case p.sees("*") && p.before(1).is(")") && p.after(1).is("]"):
			p.take()
			continue
		case p.sees("*") || p.sees("/"):
			factor.operator = p.take().text
		case p.seesFactor():
			factor.implied, factor.gap = true, p.peek().gap
			p.noteProduct()
		default:
			return factors.simplest(), nil
		}

		factor.operand, err = p.signed()
		if err != nil {
			return nil, err
		}
		factors.links = append(factors.links, factor)
	}
}

// signed = ("+" | "-" | "~") signed | power
//
// The tilde is Sage's inverse here, and after a matrix PARI/GP's transpose.
func (p *parser) signed() (node, error) {
	if !p.sees("+") && !p.sees("-") && !p.sees(transpose) {
		return p.power()
	}

	at := p.here()
	sign := p.take().text
	operand, err := p.nested(p.signed)
	if err != nil {
		return nil, err
	}

	switch sign {
	case "+":
		return operand, nil
	case transpose:
		return inverted(at, operand), nil
	}
	return negation{position: at, operand: operand}, nil
}

// power = atom [ "~" | ".inverse()" ] [ "^" signed ]
func (p *parser) power() (node, error) {
	base, err := p.atom()
	if err != nil {
		return nil, err
	}

	switch at := p.here(); {
	case p.sees(transpose):
		p.take()
		base = transposition{position: at, operand: base}
	case p.sees(inverse):
		p.take()
		base = power{position: at, base: base, exponent: whole(at, -1)}
	}
	if !p.sees("^") {
		return base, nil
	}

	at := position(p.take().offset)
	exponent, err := p.nested(p.signed)
	if err != nil {
		return nil, err
	}
	return power{position: at, base: base, exponent: exponent}, nil
}

// atom = number | name | call | foreign | expansion | "…" | root | list | fraction | texRoot | overlined
func (p *parser) atom() (node, error) {
	switch t := p.peek(); {
	case t.kind == numberToken:
		return p.number()
	case t.kind == functionToken || t.kind == formToken || t.kind == nameToken && t.text == "λ":
		return p.call()
	case t.kind == nameToken:
		p.take()
		return name{position: position(t.offset), text: t.text}, nil
	case t.kind == foreignToken:
		return p.foreign()
	case t.kind == expansionToken:
		return p.expansion()
	case t.is(dots):
		return tail{position: position(p.take().offset), isDots: true}, nil
	case opens(t):
		l, err := p.list()
		if err != nil || !p.names.hasSeries() {
			return l, err
		}
		return p.listedSeries(l)
	case t.is("√"):
		return p.root()
	case t.is(frac):
		return p.fraction()
	case t.is(texRoot):
		return p.texRoot()
	case t.is(overline):
		return p.overlined()
	}
	return nil, p.fail(expectedNumber)
}

// root = "√" signed
func (p *parser) root() (node, error) {
	at := position(p.take().offset)
	argument, err := p.nested(p.signed)
	if err != nil {
		return nil, err
	}
	return call{position: at, function: "sqrt", argument: argument}, nil
}

// number = digits [ "." digits ] [ "e" integer ] [ "j" ]
func (p *parser) number() (node, error) {
	text, imaginary := strings.CutSuffix(p.peek().text, "j")
	mantissa, scale, _ := strings.Cut(text, "e")
	integer, fraction, _ := strings.Cut(mantissa, ".")
	exponent, _ := strconv.ParseInt(scale, 10, 30) // 0 if absent, clamped if too long

	value := write.NewLiteral(integer+fraction, int(exponent)-len(fraction))
	if len(value.Digits)+max(0, value.Exponent) > computable.MaxDigits || -value.Exponent > computable.MaxDigits {
		return nil, p.fail(tooManyDigits)
	}

	at := position(p.take().offset)
	number := literal{position: at, value: value}
	if !imaginary {
		return number, nil
	}

	// As in Python, the j belongs to the number.
	return combine(at, number, "*", name{position: at, text: "i"}), nil
}
