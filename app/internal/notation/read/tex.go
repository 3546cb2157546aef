package read

import (
	"regexp"
	"strings"
	"unicode"

	"horocycle/app/internal/notation/write"
)

var (
	commandPattern = regexp.MustCompile(`(?s)^\\(?:[A-Za-z]+|.?)`)
	// dressedPattern is Mathematica's \[Pi], or a letter in a font with its subscript outside, as in \mathrm{E}_4.
	dressedPattern = regexp.MustCompile(`^\\(?:\[([A-Za-z]+)\]|math[a-z]+\{([A-Za-z]+)\}_(?:(\d)|\{(\d+)\}))`)

	environmentPattern = regexp.MustCompile(`^\\(begin|end)\s*\{([A-Za-z*]+)\}(?:\{[lcr|]+\})?`)
)

// command reads a command of LaTeX.
func (s *scanner) command() error {
	command := commandPattern.FindString(s.rest())
	after := s.rest()[len(command):]

	if name, length := s.dressedName(); length > 0 {
		s.emitName(name, length)
		return nil
	}

	switch {
	case symbols[command].kind == symbolToken:
		return s.emitSymbol(symbols[command].text, len(command))
	case texHints[command]:
		s.at += len(command)
	case texSpaces[command] || strings.TrimSpace(command) == `\`:
		s.at += len(command)
		s.gap = max(s.gap, spaceGap)
	case texFonts[command]:
		s.at += len(command) + len(leading(after, unicode.IsSpace))
		if strings.HasPrefix(s.rest(), "{") {
			s.braces = append(s.braces, true)
			s.at++
		}
	case environmentPattern.MatchString(s.rest()):
		s.environment()
	default:
		return s.commandName(command)
	}
	return nil
}

func (s *scanner) dressedName() (token, int) {
	match := dressedPattern.FindStringSubmatch(s.rest())
	if match == nil {
		return token{}, 0
	}

	name, isKnown := s.names[strings.Join(match[1:], "")]
	if !isKnown {
		return token{}, 0
	}
	return name, len(match[0])
}

// environment reads the beginning or the end of a matrix as a bracket, and passes over that of an equation.
func (s *scanner) environment() {
	match := environmentPattern.FindStringSubmatch(s.rest())
	isMatrix := strings.Contains(match[2], "matrix") || match[2] == "array"

	switch {
	case !isMatrix:
		s.at += len(match[0])
	case match[1] == "begin":
		s.emit(symbolToken, "[", len(match[0]))
	default:
		s.emit(symbolToken, "]", len(match[0]))
	}
}

// commandName reads \pi or \theta_3 as the name without its backslash.
func (s *scanner) commandName(command string) error {
	name, length := s.names.longestName(s.rest()[1:])
	if length == 0 || 1+length < len(command) {
		if _, isKnown := s.names[command[1:]]; isKnown {
			return s.fail("this subscript of " + command + ` is not read; write \lambda alone for the group's own, ` +
				`\theta_3 for \theta_{00}, and log(x)/log(2) for another base`)
		}
		if (command == `\beta` || command == `\zeta`) && s.names.hasSeries() {
			return s.fail("unknown command " + command + "; " + generatorAdvice)
		}
		return s.fail("unknown command " + write.Elided(command) + `; LaTeX may have \frac, \sqrt, \cdot, a matrix, ` +
			"and the names " + s.names.String())
	}

	s.emitName(name, 1+length)
	return nil
}

// fraction = "\frac" texArgument texArgument
func (p *parser) fraction() (node, error) {
	if p.before(1).kind == numberToken && p.peek().gap == noGap && !p.before(2).is("^") {
		p.note(`A number before \frac multiplies it. For a mixed number, write a plus sign between them.`)
	}
	at := position(p.take().offset)

	top, err := p.nested(p.texArgument)
	if err != nil {
		return nil, err
	}

	bottom, err := p.nested(p.texArgument)
	if err != nil {
		return nil, err
	}
	return enclosed(combine(at, top, "/", bottom)), nil
}

// item = sum [ "\over" sum ]
func (p *parser) item() (node, error) {
	top, err := p.sum()
	if err != nil || !p.sees(over) {
		return top, err
	}

	at := position(p.take().offset)
	bottom, err := p.sum()
	if err != nil {
		return nil, err
	}
	return enclosed(combine(at, enclosed(top), "/", enclosed(bottom))), nil
}

// texRoot = "\sqrt" [ "[" sum "]" ] texArgument
func (p *parser) texRoot() (node, error) {
	at := position(p.take().offset)

	var index node
	if p.sees("[") {
		var err error
		index, err = p.list()
		if err != nil {
			return nil, err
		}
	}

	radicand, err := p.nested(p.texArgument)
	if err != nil {
		return nil, err
	}
	if index == nil {
		return call{position: at, function: "sqrt", argument: radicand}, nil
	}

	// An odd root of a negative number is real.
	exponent := combine(at, whole(at, 1), "/", index)
	n, isSmall := smallInteger(index)
	if negative, isNegative := unwrap(radicand).(negation); isNegative && isSmall && n%2 != 0 {
		return negation{position: at, operand: power{position: at, base: negative.operand, exponent: exponent}}, nil
	}
	return power{position: at, base: radicand, exponent: exponent}, nil
}

// texArgument = digit | atom, so that \frac12 is a half.
func (p *parser) texArgument() (node, error) {
	t := p.peek()
	if t.kind != numberToken || len(t.text) == 1 || leading(t.text, isDigit) != t.text {
		return p.atom()
	}

	p.tokens[p.at] = token{kind: numberToken, text: t.text[1:], offset: t.offset + 1}
	return whole(position(t.offset), int(t.text[0]-'0')), nil
}

// overlined = "\overline" texArgument
func (p *parser) overlined() (node, error) {
	at := position(p.take().offset)
	argument, err := p.nested(p.texArgument)
	if err != nil {
		return nil, err
	}

	if p.names.hasParts() {
		return p.conjugated(at, argument)
	}

	period, isList := argument.(list)
	if !isList {
		period = enclosed(argument)
	}
	period.position, period.opening = at, overline
	return period, nil
}
