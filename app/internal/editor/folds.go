package editor

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"horocycle/app/internal/notation/read"
)

// A field has one short line. So the middle of a text that is long, or has several lines, is folded into a few words
// such as ‹1: 5321 characters›, which can be typed round, moved and deleted like any others.

const (
	longestUnfolded = 400 // bytes
	keptAtEachEnd   = 32
)

var foldPattern = regexp.MustCompile(`‹(\d+): \d+ characters›`)

// Folded returns what a field shows for a text.
func (e *Editor) Folded(text string) string {
	if len(text) <= longestUnfolded && !strings.ContainsAny(text, "\r\n") {
		return text
	}

	head, tail := foldEnds(text)
	middle := text[len(head) : len(text)-len(tail)]

	index := slices.Index(e.fields.folds, middle)
	if index < 0 {
		index = len(e.fields.folds)
		e.fields.folds = append(e.fields.folds, middle)
	}
	return fmt.Sprintf("%s‹%d: %d characters›%s", head, index+1, utf8.RuneCountInString(middle), tail)
}

// foldEnds returns what stays in sight: whole terms or items, and no comment, whose end would be hidden.
func foldEnds(text string) (head, tail string) {
	const separators, hidden = " ,+-([", "\r\n#"

	head = text[:min(len(text), keptAtEachEnd)]
	for _, mark := range []string{"\r", "\n", "#", "//", `\\`} {
		head, _, _ = strings.Cut(head, mark)
	}
	head = head[:strings.LastIndexAny(head, separators)+1]

	tail = text[max(len(head), len(text)-keptAtEachEnd):]
	if end := strings.LastIndexAny(tail, hidden); end >= 0 {
		return head, tail[end+1:]
	}
	if start := strings.IndexAny(tail, separators); start >= 0 {
		return head, tail[start:]
	}
	return head, ""
}

// Unfolded returns the text that a field's stands for.
func (e *Editor) Unfolded(shown string) string {
	return foldPattern.ReplaceAllStringFunc(shown, func(fold string) string {
		number, _ := strconv.Atoi(foldPattern.FindStringSubmatch(fold)[1])
		if number < 1 || number > len(e.fields.folds) {
			return fold
		}
		return e.fields.folds[number-1]
	})
}

// Pasted returns what a field other than a formula's takes in for a pasted text. The field joins short lines itself.
func (e *Editor) Pasted(text string) string {
	if len(text) <= longestUnfolded {
		return text
	}
	return e.Folded(strings.TrimSpace(text))
}

// PastedFormula returns what a formula's field takes in for a pasted text.
func (e *Editor) PastedFormula(text string) string {
	if text = strings.TrimRight(text, "\r\n"); strings.Contains(text, "\n") {
		text = read.Enclosable(read.Listed(text))
	}
	return e.Folded(text)
}
