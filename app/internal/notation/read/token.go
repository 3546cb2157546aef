package read

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"horocycle/app/internal/notation/write"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	numberToken
	nameToken
	functionToken
	formToken      // a function that, with no argument, stands for its value at z
	foreignToken   // a function of another system, which is read as what it stands for
	expansionToken // what makes or ends a series in q
	symbolToken
)

// gap is the white space before a token. It parts the entries of a row that has no commas.
type gap uint8

const (
	noGap gap = iota
	spaceGap
	lineGap
)

// token is a piece of the input in its standard spelling.
type token struct {
	kind   tokenKind
	text   string
	offset int
	gap    gap
}

func (t token) is(symbol string) bool { return t.kind == symbolToken && t.text == symbol }

type scanner struct {
	*source
	names  vocabulary
	at     int
	end    int
	gap    gap
	tokens []token
	braces []bool // for each that is open, whether it only holds a font's letters

	hasCommas bool
}

// tokenize splits the input into tokens, of which the last is an endToken.
func (src *source) tokenize(names vocabulary) ([]token, error) {
	if err := checkLength(src.input); err != nil {
		return nil, err
	}

	s := scanner{source: src, names: names}
	s.at, s.end = withinDollars(src.input)
	s.end -= len(displayPattern.FindString(s.rest()))
	s.at += len(promptPattern.FindString(s.rest()))
	if member := memberPattern.FindStringSubmatch(s.rest()); member != nil {
		s.at += len(member[1])
	}

	for s.at < s.end {
		if err := s.next(); err != nil {
			return nil, err
		}
	}

	tokens := append(s.tokens, token{kind: endToken, offset: s.end})
	if names.hasParts() {
		return src.pairBars(tokens)
	}
	return tokens, nil
}

// withinDollars returns the bounds of what stands between LaTeX's dollars, or else those of the whole input.
func withinDollars(input string) (start, end int) {
	trimmed := strings.TrimSpace(input)
	inner := strings.Trim(trimmed, "$")
	if inner == "" || !strings.HasPrefix(trimmed, "$") || !strings.HasSuffix(trimmed, "$") {
		return 0, len(input)
	}

	start = strings.Index(input, "$") + len(trimmed) - len(strings.TrimLeft(trimmed, "$"))
	return start, start + len(inner)
}

func (s *scanner) rest() string { return s.input[s.at:s.end] }

func (s *scanner) emit(kind tokenKind, text string, length int) {
	s.tokens = append(s.tokens, token{kind: kind, text: text, offset: s.at, gap: s.gap})
	s.at += length
	s.gap = noGap
}

func (s *scanner) fail(reason string) error { return refuseAt(s.input, s.at, reason) }

// next reads one piece of the input, which may give no token or several.
func (s *scanner) next() error {
	rest := s.rest()
	r, size := utf8.DecodeRuneInString(rest)

	if r == '|' || r == '∣' || r == '\\' {
		if spelling := barSpellings.longestPrefix(rest); spelling != "" && s.names.hasParts() {
			s.emit(symbolToken, bar, len(spelling))
			return nil
		}
	}

	switch {
	case r == '\n':
		s.gap = lineGap
		s.at += size
	case unicode.IsSpace(r):
		s.gap = max(s.gap, spaceGap)
		s.at += size
	case unicode.Is(unicode.Cf, r) || strings.ContainsRune(quotes, r):
		s.at += size
	case isDigit(r) || r == '.' && leading(rest[1:], isDigit) != "":
		s.number()
	case isSuperscript(r):
		s.superscript(leading(rest, isSuperscript))
	case isLetter(r):
		return s.word()
	case r == '\\':
		return s.command()
	default:
		return s.symbol()
	}
	return nil
}

func isDigit(r rune) bool       { return '0' <= r && r <= '9' }
func isLetter(r rune) bool      { return unicode.IsLetter(r) || r == '∞' }
func isSuperscript(r rune) bool { return strings.ContainsRune(superscripts, r) }

// leading returns the longest beginning of text whose characters all pass a test.
func leading(text string, test func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, test))]
}

// straySymbols says what to do about some characters that have no meaning here.
var straySymbols = map[rune]string{
	'=': "an equation is not read, so give one side of it",
	'$': "dollars stand at both ends, and Magma's $.1 must be written out, as in sqrt(5) or L",
	'±': "choose one of the two signs",
	'?': "Sage's mark of a doubtful digit must be left out, and the decimal is then read exactly",
	'|': "write the absolute value out, as in sqrt(3^2+4^2)",
	'‹': "a folded piece of text has lost one of its ends; undo that, or delete the rest of it",
	'_': "only names such as E_4 and theta_3 have a subscript",
}

const generatorAdvice = "if it generates the field of the coefficients, " +
	"write its value in its place, as in (1+sqrt(5))/2"

// strayNames says what to do about some names that have no meaning in a formula.
var strayNames = map[string]string{
	"y": "the height of z is im(z); if y generates the field of the coefficients, " + embeddingAdvice,
	"a": generatorAdvice, "a0": generatorAdvice, "β": generatorAdvice,
	"series": "it stands for a file's series only on the command line, with --series FILE",
}

func (s *scanner) symbol() error {
	if strings.HasPrefix(s.rest(), "[+++]") {
		return s.fail("gp has cut its output short here; print it whole with print(%), or write it to a file")
	}

	if attribute := attributePattern.FindStringSubmatch(s.rest()); attribute != nil && s.followsEntries() {
		return s.emitSymbol(map[string]string{"T": transpose, "I": inverse}[attribute[1]], len(attribute[0]))
	}

	spelling := symbols.longestPrefix(s.rest())
	if spelling != "" {
		return s.emitSymbol(symbols[spelling].text, len(spelling))
	}

	r, _ := utf8.DecodeRuneInString(s.rest())
	advice := cmp.Or(straySymbols[r], "the operators are + - * / ^ and parentheses")
	return s.fail(fmt.Sprintf("unexpected %q; %s", string(r), advice))
}

// followsEntries reports whether a matrix has just been written as Python does, where Mathematica's S.T is a product.
func (s *scanner) followsEntries() bool {
	last := len(s.tokens) - 1
	if last < 0 || !s.tokens[last].is(")") && !s.tokens[last].is("]") {
		return false
	}
	return s.hasCommas
}

func (s *scanner) emitSymbol(symbol string, length int) error {
	switch open := len(s.braces); {
	case symbol == dots && s.names.hasSeries():
		s.dots(length)
		return nil
	case symbol == dots:
		return s.fail("dots do not say how it goes on; leave them out, " +
			"or put a fraction's period in parentheses, as in [1;(1,2)]")
	case symbol == dot && (len(s.tokens) == 0 || s.tokens[len(s.tokens)-1].kind == numberToken):
		return s.fail("a decimal point needs digits beside it, as in 0.5")
	case symbol == dot:
		symbol = "*"
	case symbol == ",":
		s.hasCommas = true
	case symbol == "{":
		s.braces = append(s.braces, false)
	case symbol == "}" && open > 0:
		endsFont := s.braces[open-1]
		s.braces = s.braces[:open-1]
		if endsFont {
			s.at += length
			return nil
		}
	}

	s.emit(symbolToken, symbol, length)
	return nil
}

// dots emits the dots that end a series or a list. They are a term of their own, with or without signs round them.
func (s *scanner) dots(length int) {
	if last := len(s.tokens) - 1; last >= 0 && endsOperand(s.tokens[last]) {
		s.emit(symbolToken, "+", 0)
	}

	s.emit(symbolToken, dots, length+len(leading(s.rest()[length:], func(r rune) bool { return r == '.' })))
	if strings.HasPrefix(strings.TrimSpace(s.rest()), "O") {
		s.emit(symbolToken, "+", 0)
	}
}

const (
	// Long numbers are printed with breaks.
	digitBreak    = `(?:_|\\\r?\n\s*|\\allowbreak\s*)`
	digitsPattern = `\d+(?:` + digitBreak + `\d+)*`
)

var (
	mantissaPattern = regexp.MustCompile(
		`^(?:` + digitsPattern + `(?:\.(?:` + digitsPattern + `)?)?|\.` + digitsPattern + `)`)

	// scalePattern is Mathematica's mark of precision, and then a power of ten.
	scalePattern = regexp.MustCompile("^(?:`+[\\d.]*)?(?:( ?E|e|\\*\\^)([-+−]?\\d+))?")
)

// number emits digits, a point, "e" with an exponent, and Python's j.
func (s *scanner) number() {
	// Most numbers in a long series are whole, and need no pattern.
	digits := leading(s.rest(), isDigit)
	next := strings.TrimLeft(s.rest()[len(digits):], " ")
	if next != "" && strings.IndexByte(",+-q", next[0]) >= 0 || strings.HasPrefix(next, "*q") {
		s.emit(numberToken, digits, len(digits))
		return
	}

	typed := mantissaPattern.FindString(s.rest())
	hasPoint := strings.Contains(typed, ".")
	text := strings.Map(keepDecimal, typed)

	scale := scalePattern.FindStringSubmatch(s.rest()[len(typed):])
	marker, exponent := scale[1], scale[2]
	series := s.names[strings.TrimSpace(marker)+exponent]
	switch {
	case series.kind == formToken && eisensteinWeight(series.text) <= 6:
		if hasPoint && marker == "E" {
			s.note("%s is read as a multiple of the Eisenstein series. For the power of ten, write %se%s.",
				write.Excerpt(typed+scale[0]), write.Elided(text), exponent)
		}
	case marker == " E" && !hasPoint: // PARI/GP prints the point, and Mathematica's 2 E is a product
	case marker != "":
		if series.kind == formToken {
			s.note("%s is read as a number with a power of ten. For a multiple of the Eisenstein series, write %s*%s.",
				write.Excerpt(typed+scale[0]), write.Elided(text), series.text)
		}
		typed += scale[0]
		text += "e" + strings.ReplaceAll(exponent, "−", "-")
	default:
		typed += scale[0]
	}

	after := s.rest()[len(typed):]
	if s.names["j"].text == "i" && (strings.HasPrefix(after, "j") || strings.HasPrefix(after, "J")) {
		typed += "j"
		text += "j"
	}
	s.emit(numberToken, text, len(typed))
}

func keepDecimal(r rune) rune {
	if isDigit(r) || r == '.' {
		return r
	}
	return -1
}

// superscript reads ⁻¹² as ^ - 12.
func (s *scanner) superscript(text string) {
	s.emit(symbolToken, "^", 0)

	plain := onTheLine.Replace(text)
	for plain != "" {
		kind, piece := numberToken, leading(plain, isDigit)
		if piece == "" {
			kind, piece = symbolToken, plain[:1]
		}

		s.emit(kind, piece, 0)
		plain = plain[len(piece):]
	}

	s.at += len(text)
}

// word splits a run of letters into names, longest first, so that "isqrt" is i times a root.
func (s *scanner) word() error {
	s.at += len(modulePattern.FindString(s.rest()))

	start := s.at
	letters := leading(s.rest(), isLetter)
	for s.at < start+len(letters) { // the last name may go on past the letters
		if err := s.checkWeight(); err != nil {
			return err
		}

		name, length := s.names.longestName(s.rest())
		if isPartFunction(name) && s.at+length < start+len(letters) { // so that impf(2) is i·mpf(2)
			name, length = s.names.longestName(s.rest()[:length-1])
		}
		if length == 0 {
			return s.unknownName(start, letters)
		}
		s.emitName(name, length)
	}

	after := s.rest()
	if s.names[letters].kind == nameToken && len(letters) == 1 && s.at == start+1 {
		index, _ := subscript(after)
		if index != "" || letters == "E" && leading(after, isDigit) != "" {
			return s.unknownName(start, letters)
		}
	}
	return nil
}

func (s *scanner) emitName(name token, length int) {
	s.emit(name.kind, name.text, length)

	// The ring that Sage and Magma name first changes no entry.
	if name.kind == foreignToken && foreignFunctions[name.text].takesRing {
		if ring := ringPattern.FindString(s.rest()); ring != "" {
			s.emit(symbolToken, "(", len(ring))
		}
	}
}

func (s *scanner) unknownName(start int, letters string) error {
	after := s.input[start+len(letters) : s.end]
	_, length := subscript(after)
	typed := letters + after[:max(length, len(leading(after, isDigit)))]

	reason := fmt.Sprintf("unknown name %s; the names are %s", write.Excerpt(typed), s.names)
	if advice := strayNames[typed]; advice != "" && s.names.hasSeries() {
		reason = fmt.Sprintf("unknown name %s; %s", write.Excerpt(typed), advice)
	}
	return refuseAt(s.input, start, reason)
}
