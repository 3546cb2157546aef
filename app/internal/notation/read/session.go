package read

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// What comes with a series that is copied from a session or a file.

var (
	// asidePattern is a comment, gp's number of a result, or the name that a list is given. Within a line LaTeX's \\ is
	// a comment only before a word.
	asidePattern = regexp.MustCompile(`(?m)#.*|//.*|(?s:/\*.*?\*/)|^[ \t]*\\\\.*|\\\\ +[A-Z][a-z]{3}.*|%\d+ =`)

	// commandLinePattern is a line that was typed into gp, Sage or Magma, or gp's report of the time that it took.
	commandLinePattern = regexp.MustCompile(
		`(?m)^[ \t]*(?:(?:\([\d:]+\) )?(?:sage:|>>>|(?:gp )?[?>])(?: |\r?$)|(?:cpu )?time = \d).*`)

	// assignmentPattern is the name that a file gives its series, where that is pasted into brackets.
	assignmentPattern = regexp.MustCompile(`([(,]\s*)\pL[\pL\d_]*[ \t]*:?=`)

	// brokenNumberPattern is where a terminal has wrapped a line within a number.
	brokenNumberPattern = regexp.MustCompile(`([\d.])\r?\n([\d.])`)

	texVariants = strings.NewReplacer(`\mathcal{O}`, "O", `\mathcal O`, "O", "'q", " q", "'x", " x")
)

// withoutSession returns a formula with spaces in place of comments and prompts, so that places stay as they were.
func withoutSession(text string) string {
	if strings.ContainsAny(text, `#%`) || strings.Contains(text, "//") || strings.Contains(text, "/*") ||
		strings.Contains(text, `\\`) {
		text = blanked(text, asidePattern)
	}

	if strings.Contains(text, "\n") {
		text = blanked(text, commandLinePattern)
		if strings.Contains(text, "O(") || strings.Contains(text, ",") { // and so is no column of numbers
			text = brokenNumberPattern.ReplaceAllString(text, "$1$2")
		}
	}

	if strings.Contains(text, "=") {
		text = assignmentPattern.ReplaceAllString(text, "$1")
	}
	return texVariants.Replace(text)
}

// blanked puts spaces in place of what a pattern matches, unless nothing else would be left.
func blanked(text string, pattern *regexp.Regexp) string {
	rest := pattern.ReplaceAllStringFunc(text, func(match string) string { return strings.Repeat(" ", len(match)) })
	if strings.TrimSpace(rest) == "" {
		return text
	}
	return rest
}

// Label names a newform with trivial character, as LMFDB does.
type Label struct {
	Text          string // such as 11.2.a.a
	Level, Weight int
}

// Around returns the formula that reads a series as that newform.
func (l Label) Around(series string) string {
	return fmt.Sprintf("newform(%d, %d, %s)", l.Level, l.Weight, Enclosable(series))
}

// Enclosable returns a formula so that brackets may stand round it: no comment or prompt shares a line with them.
func Enclosable(text string) string {
	text = strings.Trim(strings.TrimSpace(text), "$")
	if trimmed := strings.TrimRight(withoutSession(text), " \t\r\n"); strings.HasSuffix(trimmed, ";") {
		if at := len(trimmed) - 1; at < len(text) && text[at] == ';' {
			text = text[:at] + text[at+1:]
		}
	}

	if first, _, _ := strings.Cut(text, "\n"); commandLinePattern.MatchString(first) || strings.HasPrefix(first, `\\`) {
		text = "\n" + text
	}

	last := text[strings.LastIndex(text, "\n")+1:]
	if asidePattern.MatchString(last) || commandLinePattern.MatchString(last) {
		text += "\n"
	}
	return text
}

var (
	commentedLabelPattern = regexp.MustCompile(`(?:#|//|\\\\).*?\b((\d{1,9})\.(\d{1,4})\.([a-z]+)\.[a-z]+)\b`)

	// labelPattern is a curve's label by Cremona or LMFDB, or a newform's.
	labelPattern = regexp.MustCompile(`^\s*(?:(?:curve|newform|ellinit|EllipticCurve|Newform)\s*\(\s*)?["']?` +
		`(\d+\.\d+\.[a-z]+\.[a-z]+|[1-9]\d+\.?[a-z]{1,3}\d{1,2}|[1-9]\d+\.?[a-h])["']?\s*(?:\).*)?$`)
)

// noteLabel tells what the comments of a series say that it is, and returns that if it can be read as a newform.
func (s *source) noteLabel(text string, traces series) *Label {
	const heading = 2000 // bytes

	match := commentedLabelPattern.FindStringSubmatch(text[:min(len(text), heading)])
	if match == nil {
		return nil
	}

	label := Label{Text: match[1]}
	label.Level, _ = strconv.Atoi(match[2])
	label.Weight, _ = strconv.Atoi(match[3])

	isNormalized := false
	for _, m := range traces.terms[:min(2, len(traces.terms))] {
		isNormalized = isNormalized || m.power == 1 && isOne(m.signed(0))
	}

	switch {
	case match[4] != "a":
		s.note("The comments name %s, whose character is not trivial, so it is drawn only as a series.", label.Text)
	case !isNormalized:
		s.note("The comments name %s, but a₁ is not 1. Traces add up several conjugate newforms, so this is "+
			"drawn only as a series.", label.Text)
	default:
		s.note("The comments name %s, of level %d and weight %d. To draw it down to the real axis, "+
			"write newform(%[2]d, %[3]d, …) round the series.", label.Text, label.Level, label.Weight)
		return &label
	}
	return nil
}

// withLabelAdvice says what to type in place of a label, if that is what has been refused.
func withLabelAdvice(text string, err error) error {
	match := labelPattern.FindStringSubmatch(text)
	if _, isRefusal := errors.AsType[*Error](err); !isRefusal || match == nil {
		return err
	}

	return Refuse(text, match[1]+" looks like a label, and there is no table of those here; give a curve's "+
		"coefficients, as in curve(0,-1,1,-10,-20) for 11a1, or a newform's, as in newform(11, 2, [1,-2,-1,2,…])")
}
