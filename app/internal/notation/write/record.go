package write

import (
	"fmt"
	"regexp"
	"strings"
)

// List is a sequence of values, made as they are written.
type List struct {
	Len  int
	Item func(k int) Value
}

// ListOf returns the list of some things, each made a value as it is written.
func ListOf[T any](items []T, value func(T) Value) List {
	return List{Len: len(items), Item: func(k int) Value { return value(items[k]) }}
}

// Format implements [Value]. Display shows a long list's beginning.
func (l List) Format(d Dialect) string {
	const shownItems, shownBytes = 24, 420

	var items []string
	size := 0
	for k := range l.Len {
		if d == Display && (k == shownItems || size > shownBytes) {
			items = append(items, `\ldots`)
			break
		}

		item := l.Item(k).Format(d)
		items = append(items, item)
		size += len(item)
	}

	switch d {
	case JSON:
		return "[" + strings.Join(items, ",") + "]"
	case Display:
		return "[" + strings.Join(items, `,\ `) + "]"
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// Square is a 2×2 matrix of any values, row by row.
type Square [4]Value

// Format implements [Value]. In LaTeX a matrix too wide for a line is written as it would be typed.
func (m Square) Format(d Dialect) string {
	entries := []any{m[0].Format(d), m[1].Format(d), m[2].Format(d), m[3].Format(d)}

	switch d {
	case Sage:
		return fmt.Sprintf("matrix([[%s, %s], [%s, %s]])", entries...)
	case JSON:
		return fmt.Sprintf("[[%s,%s],[%s,%s]]", entries...)
	case LaTeX, Display:
		stacked := fmt.Sprintf(beginMatrix+`%s&%s\\%s&%s`+endMatrix, entries...)
		if d == Display || fitsInBox(stacked) {
			return stacked
		}
	}
	return fmt.Sprintf("[%s, %s; %s, %s]", entries...)
}

// Record is an object in JSON, a list for programs, and a line for people.
type Record []Member

// Member is a named part of a [Record].
type Member struct {
	Key    string
	Before string // what people read before the value, in words; "" for nothing
	Value  Value

	OnlyJSON bool // elsewhere another member says as much
}

// Format implements [Value].
func (r Record) Format(d Dialect) string {
	parts := make([]string, 0, len(r))
	for _, member := range r {
		if d == JSON || !member.OnlyJSON {
			parts = append(parts, member.prefix(d)+member.Value.Format(d))
		}
	}

	switch {
	case d == JSON:
		return "{" + strings.Join(parts, ",") + "}"
	case d.isCode():
		return "[" + strings.Join(parts, ", ") + "]"
	}
	return strings.Join(parts, " ")
}

// prefix returns what stands before the member's value.
func (m Member) prefix(d Dialect) string {
	switch {
	case d == JSON:
		return Quote(m.Key) + ":"
	case d.isCode() || m.Before == "":
		return ""
	case d.isTeX() && m.Before == "↦":
		return `\mapsto `
	case d == LaTeX: // the value stays on the line of its words, and a minus there is a sign
		return `\ ` + Text(m.Before).Format(d) + `~\mathopen{}`
	case d.isTeX():
		return `\ ` + Text(m.Before).Format(d) + `\ `
	}
	return m.Before + " "
}

// Inline is a value that must fit on one line of the window.
type Inline struct{ Value }

var (
	simpleFraction  = regexp.MustCompile(`\\frac\{([\d…]+)\}\{([\d…]+)\}`)
	matrixOnOneLine = strings.NewReplacer(beginMatrix, "[", endMatrix, "]", "&", `,\,`, `\\`, `;\ `)
)

// Format implements [Value].
func (v Inline) Format(d Dialect) string {
	text := v.Value.Format(d)
	if d != Display {
		return text
	}
	return matrixOnOneLine.Replace(simpleFraction.ReplaceAllString(text, "$1/$2"))
}
