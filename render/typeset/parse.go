package typeset

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// deepest is how far groups may nest.
const deepest = 200

// parser reads any source to its end. What is wrong is noted, and set as well as it can be.
type parser struct {
	src      []rune
	at       int
	depth    int
	marks    int      // combining accents so far, each of which nests what it follows
	alphabet string   // the command, such as mathbb, that is in force
	awaited  []string // what ends the groups that are open, the innermost last
	problems []string
}

func (p *parser) complain(format string, args ...any) {
	const most = 3

	if problem := fmt.Sprintf(format, args...); len(p.problems) < most && !slices.Contains(p.problems, problem) {
		p.problems = append(p.problems, problem)
	}
}

func (p *parser) done() bool { return p.at >= len(p.src) }

// peek returns the next token, which is a character or a command with its backslash; or "" at the end.
func (p *parser) peek() string {
	if p.done() {
		return ""
	}

	end := p.at + 1
	if p.src[p.at] == '\\' {
		for end < len(p.src) && isLatin(p.src[end]) {
			end++
		}
		end = min(len(p.src), max(end, p.at+2))
	}
	return string(p.src[p.at:end])
}

func (p *parser) next() string {
	token := p.peek()
	p.at += len([]rune(token))
	return token
}

func (p *parser) take(token string) bool {
	found := p.peek() == token
	if found {
		p.next()
	}
	return found
}

func (p *parser) skipSpaces() {
	for !p.done() && unicode.IsSpace(p.src[p.at]) {
		p.at++
	}
}

// descend counts a level of nesting, which the caller ends with ascend. Past the limit it gives up the source.
func (p *parser) descend() {
	p.depth++
	if p.depth > deepest {
		p.complain("groups are nested more than %d deep", deepest)
		p.at = len(p.src)
	}
}

func (p *parser) ascend() { p.depth-- }

// label = line { "\\" line }, where a line is a list, or text if the source has dollars outside its braces.
func parse(src string) (label, []string) {
	p := parser{src: []rune(norm.NFC.String(src))}
	whole := label{isText: p.hasDollars()}

	for more := true; more; more = p.take(`\\`) {
		if whole.isText {
			whole.lines = append(whole.lines, list{{nucleus: p.text(romanFile, `\\`)}})
		} else {
			whole.lines = append(whole.lines, p.list(`\\`))
		}
	}
	return whole, p.problems
}

func (p parser) hasDollars() bool {
	for depth := 0; !p.done(); {
		switch token := p.next(); {
		case token == "{":
			depth++
		case token == "}":
			depth--
		case token == "$" && depth <= 0:
			return true
		}
	}
	return false
}

// list = { atom | script }, up to one of some ends, which is left unread.
func (p *parser) list(ends ...string) list {
	before := len(p.awaited)
	p.awaited = append(p.awaited, ends...)
	defer func() { p.awaited = p.awaited[:before] }()

	atoms := list{}
	for !p.done() {
		token := p.peek()

		// What closes an outer group ends this one too, whose caller complains.
		closes := token == "}" || token == "$" || token == `\end` || token == `\right`
		if slices.Contains(ends, token) || closes && slices.Contains(p.awaited, token) {
			break
		}

		if !p.script(&atoms) {
			atoms = append(atoms, p.atom())
		}
	}
	return atoms
}

// script = "^" argument | "_" argument | "'" { "'" } [ "^" argument ] | raised | lowered | combining accent
func (p *parser) script(atoms *list) bool {
	switch r := p.src[p.at]; {
	case p.take("^"):
		p.attach(atoms, true, p.argument("^"))
	case p.take("_"):
		p.attach(atoms, false, p.argument("_"))
	case primeCount(r) > 0:
		p.attach(atoms, true, p.primes())
	case raised[r] != 0:
		p.attach(atoms, true, p.shifted(raised))
	case lowered[r] != 0:
		p.attach(atoms, false, p.shifted(lowered))
	case p.take("°"):
		p.attach(atoms, true, list{p.symbol(symbolsByName["circ"])})
	case p.take(`\limits`), p.take(`\nolimits`): // the style alone decides
	case accentCommand(r) != "" && p.marks < deepest:
		p.at++
		p.marks++
		last := lastAtom(atoms)
		*last = atom{nucleus: accented(r, list{*last})}
	default:
		return false
	}
	return true
}

// lastAtom returns the atom that a script would belong to, which is a new and empty one after a space.
func lastAtom(atoms *list) *atom {
	for len(*atoms) > 0 && (*atoms)[len(*atoms)-1].isBlank() {
		*atoms = (*atoms)[:len(*atoms)-1]
	}
	if len(*atoms) == 0 || (*atoms)[len(*atoms)-1].class == noAtom {
		*atoms = append(*atoms, atom{nucleus: list{}})
	}
	return &(*atoms)[len(*atoms)-1]
}

func (p *parser) attach(atoms *list, above bool, script list) {
	last := lastAtom(atoms)
	place, name := &last.sub, "subscript"
	if above {
		place, name = &last.sup, "superscript"
	}

	if *place == nil {
		*place = script
		return
	}

	p.complain("a double %s needs braces", name)
	*atoms = append(*atoms, atom{nucleus: list{}})
	p.attach(atoms, above, script)
}

func primeCount(r rune) int {
	if r == '\'' || r == '’' {
		return 1
	}
	return slices.Index([]rune("′″‴"), r) + 1
}

func (p *parser) primes() (script list) {
	for ; !p.done() && primeCount(p.src[p.at]) > 0; p.at++ {
		for range primeCount(p.src[p.at]) {
			script = append(script, p.symbol(symbolsByName["prime"]))
		}
	}

	if p.take("^") {
		script = append(script, p.argument("^")...)
	}
	return script
}

// shifted reads characters such as ⁻¹.
func (p *parser) shifted(table map[rune]rune) (script list) {
	for ; !p.done() && table[p.src[p.at]] != 0; p.at++ {
		script = append(script, p.symbol(symbolFor(table[p.src[p.at]])))
	}
	return script
}

const combiningOverline = 0x305

// accentCommand returns the command for a combining character, or "".
func accentCommand(r rune) string {
	if r == combiningOverline {
		return "overline"
	}
	if !unicode.Is(unicode.Mn, r) {
		return ""
	}

	for command, mark := range accents {
		if mark == r && !strings.HasPrefix(command, "wide") {
			return command
		}
	}
	return ""
}

func accented(mark rune, body list) node {
	if mark == combiningOverline {
		return bar{body: body}
	}
	return accent{accentCommand(mark), body}
}

// argument = "{" list "}" | atom. It is never nil.
func (p *parser) argument(owner string) list {
	p.skipSpaces()
	if slices.Contains([]string{"", "}", "$", "&", "^", "_", `\\`, `\end`, `\right`}, p.peek()) {
		p.complain("%s lacks an argument", owner)
		return list{}
	}

	braced := p.peek() == "{"
	read := p.atom()
	if body, ok := read.nucleus.(list); ok && braced {
		return body
	}
	return list{read}
}

func (p *parser) close(start, end string) {
	if !p.take(end) {
		p.complain("%s is not closed by %s", start, end)
	}
}

// atom = "{" list "}" | command | character
func (p *parser) atom() atom {
	token := p.next()

	p.descend()
	defer p.ascend()

	switch r := []rune(token)[0]; {
	case r == '{':
		body := p.list("}")
		p.close("{", "}")
		return atom{nucleus: body}
	case r == '\\':
		return p.command(token[1:])
	case r == '~' || r == '\u00a0':
		return atom{class: noAtom, nucleus: spaces[" "]}
	case unicode.IsSpace(r):
		return atom{class: noAtom, nucleus: blank{}}
	case r == '}' || r == '&' || r == '$':
		p.complain(`%s is out of place; write \%[1]s for the character`, token)
		return atom{nucleus: list{}}
	default:
		return p.character(r)
	}
}

func (p *parser) character(r rune) atom {
	meaning := symbolFor(r)
	if meaning.command != "" {
		return p.symbol(meaning)
	}

	if letter, ok := dressedLetters[r]; ok {
		return p.inAlphabet(letter.command, func() list { return list{p.symbol(symbolFor(letter.r))} })
	}

	// A letter such as ā is a with an accent.
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && accentCommand(parts[1]) != "" {
		if base := symbolFor(parts[0]); base.command != "" {
			return atom{nucleus: accented(parts[1], list{p.symbol(base)})}
		}
	}

	if unicode.IsLetter(r) || r < unicode.MaxASCII {
		return atom{nucleus: text{p.letters(string(r), romanFile)}}
	}
	return p.symbol(meaning)
}

func (p *parser) inAlphabet(command string, read func() list) atom {
	outer := p.alphabet
	p.alphabet = command
	body := read()
	p.alphabet = outer

	return atom{nucleus: wrapped{`\` + command, body}}
}

// symbol puts a symbol in the alphabet that is in force. As in LaTeX, only \boldsymbol changes small Greek letters.
func (p *parser) symbol(k known) atom {
	chosen, isChosen := alphabetCommands[p.alphabet]
	_, hasItalic := italic.code(k.r)
	isUpright := isDigit(k.r) || isCapitalGreek(k.r)

	switch {
	case chosen == boldItalic && isUpright:
		k.alphabet = bold
	case chosen == boldItalic && hasItalic, isChosen && (isLatin(k.r) || isUpright):
		k.alphabet = chosen
	case hasItalic && !isUpright && k.r != '∇':
		k.alphabet = italic
	}

	if k.alphabet == italic && isDigit(k.r) {
		return atom{nucleus: text{letters{string(k.r), italicFile}}}
	}
	if k.alphabet != upright && !(face{file: mathFile, alphabet: k.alphabet}).has(k.r) {
		p.complain(`\%s has no %c`, p.alphabet, k.r)
		k.command = ""
	}

	p.checkGlyph(k.r)
	return atom{class: k.class, nucleus: k.symbol, limits: k.large && k.r != '∫' && k.r != '∮'}
}

func (p *parser) checkGlyph(r rune) {
	if glyphFor(face{}, r).Font == nil {
		p.complain("no font has the character %#U", r)
	}
}
