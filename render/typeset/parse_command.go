package typeset

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// command reads the arguments of a command of mathematics, which is named without its backslash.
func (p *parser) command(typed string) atom {
	name := cmp.Or(synonyms[typed], typed)
	argument := func() list { return p.argument(`\` + typed) }

	if found, ok := symbolsByName[name]; ok {
		return p.symbol(found)
	}
	if gap, ok := spaces[name]; ok {
		return atom{class: noAtom, nucleus: gap}
	}
	if size, ok := sizeCommands[name]; ok {
		return atom{class: noAtom, nucleus: styleChange{`\` + name, size}}
	}
	if limits, ok := operatorNames[name]; ok {
		return atom{class: operator, nucleus: operatorName{name}, limits: limits}
	}
	if _, ok := alphabetCommands[name]; ok {
		return p.inAlphabet(name, argument)
	}
	if class, ok := classCommands[name]; ok {
		return atom{class: class, nucleus: wrapped{`\` + name, argument()}, limits: class == operator}
	}
	if _, ok := accents[name]; ok {
		return atom{nucleus: accent{name, argument()}}
	}
	if file, ok := textFiles[name]; ok {
		return atom{nucleus: p.textArgument(typed, file)}
	}
	if big, ok := p.big(name); ok {
		return big
	}

	switch name {
	case "frac", "tfrac", "dfrac", "binom":
		return atom{nucleus: fraction{`\` + name, argument(), argument()}}
	case "sqrt":
		return atom{nucleus: radical{p.index(), argument()}}
	case "overline", "underline":
		return atom{nucleus: bar{name == "underline", argument()}}
	case "underbrace":
		return atom{class: operator, nucleus: underbrace{argument()}}
	case "operatorname":
		limits := p.take("*")
		body := p.inAlphabet("mathrm", argument).nucleus.(wrapped).body
		if limits {
			name += "*"
		}
		return atom{class: operator, nucleus: wrapped{`\` + name, body}, limits: limits}
	case "bmod":
		return atom{class: binaryOperator, nucleus: operatorName{name}}
	case "mod":
		return atom{nucleus: modulus(spaces[":"], argument())}
	case "pmod":
		return atom{nucleus: modulus(spaces[","], argument(), p.character('('), p.character(')'))}
	case "not":
		return p.negation(argument())
	case "rm", "bf", "it":
		return p.inAlphabet("math"+name, func() list { return p.list(p.awaited[len(p.awaited)-1]) })
	case "left":
		return p.fenced()
	case "begin":
		return p.matrix()
	case "allowbreak":
		return atom{class: noAtom, nucleus: blank{}}
	case "right", "end", `\`:
		p.complain(`\%s is out of place`, name)
		return atom{nucleus: list{}}
	}
	return atom{nucleus: text{p.unknown(typed)}}
}

// unknown sets a command as it was typed, backslash and all, so that it cannot pass for a word.
func (p *parser) unknown(name string) letters {
	if name == "" {
		p.complain(`\ lacks a command`)
	} else {
		p.complain(`unknown command \%s`, name)
	}
	return p.letters(`\`+name, romanFile)
}

// modulus is what amsmath makes of \mod and \pmod in text: three gaps or so, the word, and 6 mu.
func modulus(gap space, body list, brackets ...atom) list {
	skip := func(s space) atom { return atom{class: noAtom, nucleus: s} }
	words := append(list{{nucleus: operatorName{"mod"}}, skip(spaces[","]), skip(spaces[","])}, body...)

	if len(brackets) == 0 {
		return append(list{skip(gap), skip(gap), skip(gap)}, words...)
	}
	return slices.Concat(list{skip(gap), skip(spaces[";"]), brackets[0]}, words, list{brackets[1]})
}

func (p *parser) negation(body list) atom {
	if len(body) == 1 && body[0].sup == nil && body[0].sub == nil {
		if s, ok := body[0].nucleus.(symbol); ok {
			return atom{class: relation, nucleus: negated{s}}
		}
	}

	p.complain(`\not needs one symbol after it`)
	return atom{nucleus: body}
}

// index = [ "[" list "]" ]
func (p *parser) index() list {
	p.skipSpaces()
	if !p.take("[") {
		return nil
	}

	index := p.list("]")
	p.close(`\sqrt[`, "]")
	return index
}

// delimiter = "." | a character or command for a bracket
func (p *parser) delimiter(owner string) symbol {
	p.skipSpaces()
	token := p.peek()
	if p.take(".") {
		return symbol{command: "."}
	}

	found := symbolsByName[strings.TrimPrefix(token, `\`)]
	if runes := []rune(token); len(runes) == 1 {
		found = symbolFor(cmp.Or(pairs("<⟨>⟩")[runes[0]], runes[0]))
	}

	if !strings.ContainsRune(delimiters, found.r) || token == "{" || token == "}" || token == `\` {
		p.complain(`\%s needs a bracket after it, such as ( or \{`, owner)
		return symbol{command: "."}
	}

	p.next()
	return found.symbol
}

// fenced = "\left" delimiter list "\right" delimiter
func (p *parser) fenced() atom {
	f := fenced{left: p.delimiter("left"), body: p.list(`\right`), right: symbol{command: "."}}
	if p.take(`\right`) {
		f.right = p.delimiter("right")
	} else {
		p.complain(`\left is not closed by \right`)
	}
	return atom{class: inner, nucleus: f}
}

// big = ( "\big" | "\Big" | "\bigg" | "\Bigg" ) [ "l" | "r" | "m" ] delimiter
func (p *parser) big(name string) (atom, bool) {
	for suffix, class := range map[string]class{"": ordinary, "l": opening, "r": closing, "m": relation} {
		if stem, ok := strings.CutSuffix(name, suffix); ok && bigHeights[stem] > 0 {
			return atom{class: class, nucleus: sized{`\` + name, bigHeights[stem], p.delimiter(name)}}, true
		}
	}
	return atom{}, false
}

// environment = "{" letters "}"
func (p *parser) environment() (name string) {
	p.skipSpaces()
	if !p.take("{") {
		return ""
	}

	for !p.done() && (isLatin(p.src[p.at]) || p.src[p.at] == '*') {
		name += p.next()
	}
	p.close("{", "}")
	return name
}

// matrix = "\begin" environment list { ( "&" | "\\" ) list } "\end" environment
func (p *parser) matrix() atom {
	name := p.environment()
	m := matrix{environment: name}
	if _, ok := environments[name]; !ok {
		p.complain(`unknown environment \begin{%s}`, name)
		m.environment = "pmatrix"
	}

	for more := true; more; more = p.take(`\\`) {
		var row []list
		for more := true; more; more = p.take("&") {
			p.skipSpaces()
			row = append(row, p.list("&", `\\`, `\end`))
		}
		m.rows = append(m.rows, row)
	}

	if last := m.rows[len(m.rows)-1]; len(m.rows) > 1 && len(last) == 1 && len(last[0]) == 0 {
		m.rows = m.rows[:len(m.rows)-1]
	}
	if !p.take(`\end`) || p.environment() != name {
		p.complain(`\begin{%s} is not closed by \end{%[1]s}`, name)
	}

	if environments[m.environment][0] == 0 {
		return atom{nucleus: m}
	}
	return atom{class: inner, nucleus: m}
}

// textArgument = "{" text "}" | character
func (p *parser) textArgument(owner string, f file) text {
	p.skipSpaces()
	if p.take("{") {
		return p.textGroup(f)
	}

	if !p.done() && (unicode.IsLetter(p.src[p.at]) || isDigit(p.src[p.at])) {
		return text{p.letters(p.next(), f)}
	}

	p.complain(`\%s lacks an argument`, owner)
	return nil
}

func (p *parser) textGroup(f file) text {
	p.descend()
	defer p.ascend()

	words := p.text(f, "}")
	p.close("{", "}")
	return words
}

// text = { character | "{" text "}" | "$" list "$" | command of text }, up to an end, which is left unread.
func (p *parser) text(f file, end string) (parts text) {
	var pending strings.Builder
	add := func(more ...node) {
		if pending.Len() > 0 {
			parts = append(parts, p.letters(pending.String(), f))
			pending.Reset()
		}
		parts = append(parts, more...)
	}

	for !p.done() && p.peek() != end {
		switch token := p.next(); {
		case token == "{":
			add(p.textGroup(f)...)
		case token == "}":
			p.complain(`} is out of place; write \} for the character`)
		case token == "$":
			add(p.inline(end))
		case token == "~":
			pending.WriteString(" ")
		case token[0] == '\\':
			add(p.textCommand(token[1:], f)...)
		default:
			pending.WriteString(token)
		}
	}

	add()
	return parts
}

// inline = "$" list "$" | "$$" list "$$", of which the first dollar has been read.
func (p *parser) inline(endOfText string) inline {
	alphabet, awaited := p.alphabet, p.awaited
	p.alphabet, p.awaited = "", []string{endOfText}
	defer func() { p.alphabet, p.awaited = alphabet, awaited }()

	double := p.take("$")
	body := p.list("$")
	p.close("$", "$")
	if double {
		p.close("$$", "$")
	}
	return inline{body}
}

func (p *parser) textCommand(typed string, f file) text {
	name := cmp.Or(synonyms[typed], typed)
	isWord := typed != "" && isLatin(rune(typed[0]))

	if file, ok := textFiles[name]; ok {
		return p.textArgument(typed, file)
	}
	if mark, ok := textAccents[name]; ok {
		return p.withTextAccent(typed, mark, f)
	}

	gap, isSpace := spaces[name]
	r, isSymbol := textSymbols[name]
	if isWord && (isSpace || isSymbol) {
		p.skipSpaces()
	}

	switch _, isMath := symbolsByName[name]; {
	case isSpace:
		return text{gap}
	case isSymbol:
		return text{letters{string(r), f}}
	case typed != "" && !isWord:
		return text{p.letters(typed, f)}
	case isMath:
		p.complain(`\%s is mathematics, and needs $…$ round it among words`, typed)
		return text{inline{list{p.command(typed)}}}
	}
	return text{p.unknown(typed)}
}

func (p *parser) withTextAccent(owner string, mark rune, f file) text {
	parts := p.textArgument(owner, f)
	if len(parts) == 1 {
		if base, ok := parts[0].(letters); ok {
			return text{p.letters(base.text+string(mark), f)}
		}
	}

	p.complain(`\%s needs a letter after it`, owner)
	return parts
}

func (p *parser) letters(s string, f file) letters {
	s = norm.NFC.String(strings.Map(plainSpace, s))
	for _, r := range s {
		p.checkGlyph(r)
	}
	return letters{s, f}
}

// plainSpace turns a tab or a line's end into a space.
func plainSpace(r rune) rune {
	if unicode.IsSpace(r) {
		return ' '
	}
	return r
}
