package typeset

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// LaTeX returns source with which LaTeX, given amsmath, sets what the box shows, and
// does nothing else. It reports false if the box has a character that LaTeX may lack.
func (b Box) LaTeX() (string, bool) {
	if b.Literal {
		return escaped(b.Source)
	}
	var out strings.Builder
	var open []string // groups and matrices
	for _, token := range texToken.FindAllString(b.Source, -1) {
		text, ok := mathToken(token, &open)
		if out.WriteString(text); !ok {
			return "", false
		}
	}
	return "$" + out.String() + "{}$", len(open) == 0 && !misplacedScript.MatchString(b.Source)
}

var (
	texToken = regexp.MustCompile(`(?s)\\(?:text|mathrm)\{(?:[^\\}]|\\.)*\}|\\(?:begin|end)\{pmatrix\}|\\[a-zA-Z]+|\\?.`)
	// LaTeX stops at a script, a root or a fraction that lacks its argument, or has a script already.
	misplacedScript = regexp.MustCompile(`([\^_]|\\sqrt|\\frac\s*(\{[^{}]*\}|[^{\\])?)\s*($|[\^_}&']|\\\\|\\end)|\^(\{[^{}]*\}|[^{\\]|\\[a-zA-Z]+)\s*[\^']|_(\{[^{}]*\}|[^{\\]|\\[a-zA-Z]+)\s*_`)
	backslashed     = regexp.MustCompile(`(?s)\\(.)`)
)

func mathToken(token string, open *[]string) (string, bool) {
	inner, name := "", strings.TrimPrefix(token, `\`)
	if n := len(*open); n > 0 {
		inner = (*open)[n-1]
	}
	_, isSymbol := symbols[name]
	_, isSpace := spaces[name]
	switch {
	case token == "{" || token == `\begin{pmatrix}`:
		*open = append(*open, token)
	case token == "}" && inner == "{" || token == `\end{pmatrix}` && inner == `\begin{pmatrix}`:
		*open = (*open)[:len(*open)-1]
	case token == "}" || token == `\end{pmatrix}` || token == "&" || token == `\\`:
		return token, inner == `\begin{pmatrix}` && (token == "&" || token == `\\`)
	case token == `\left` || token == `\right`:
		return "", true
	case name != token && (isSymbol || isSpace || name == "frac" || name == "sqrt"):
		return token + " ", true
	case len(token) == 1 && !strings.Contains(`#$%~\"`, token) && unicode.IsPrint(rune(token[0])):
	default: // text, or an unknown command, which is set as its name
		if _, words, ok := strings.Cut(token, "{"); ok && len(token) > 2 {
			name = backslashed.ReplaceAllString(strings.TrimSuffix(words, "}"), "$1")
		}
		text, ok := escaped(name)
		return `{\text{` + text + "}}", ok
	}
	return token, true
}

// escaped writes text so that each character stands for itself.
func escaped(text string) (string, bool) {
	var out strings.Builder
	for _, r := range text {
		switch command := commandFor(r); {
		case strings.ContainsRune("&%$#{}", r):
			out.WriteString(`\` + string(r))
		case strings.ContainsRune("\\_^~\"<>|", r): // the typewriter font has all of ASCII
			fmt.Fprintf(&out, `{\ttfamily\char%d}`, r)
		case strings.ContainsRune("-`'!?", r): // these would join into ligatures
			out.WriteString(string(r) + "{}")
		case r == ' ':
			out.WriteString(`\ `)
		case r == '−':
			out.WriteString("$-$")
		case command != "":
			out.WriteString(`$\` + command + "$")
		case r < unicode.MaxASCII && unicode.IsPrint(r) || strings.ContainsRune("àáâäçèéêëìíîïñòóôöùúûüßÄÖÜÉ", r):
			out.WriteRune(r)
		default:
			return "", false
		}
	}
	return out.String(), true
}

// commandFor returns the first name, in the alphabet, that a symbol has; or "".
func commandFor(r rune) (command string) {
	for name, symbol := range symbols {
		if symbol == r && (command == "" || name < command) {
			command = name
		}
	}
	return command
}
