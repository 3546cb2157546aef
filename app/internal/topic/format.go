package topic

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"horocycle/app/internal/notation/write"
)

// Format writes the whole answer, without a final newline. Plain includes the
// steps, GP and Sage are programs that run, and JSON is one object on one line.
func (a *Answer) Format(d write.Dialect) string {
	switch d {
	case write.JSON:
		return a.json()
	case write.Plain:
		return strings.Join(append(a.plainFacts(), a.plainSteps()...), "\n")
	case write.GP, write.Sage:
		return write.Program(a.Group, a.Ring, a.variables(), d)
	case write.LaTeX:
		return write.Page(a.labelled())
	}

	var rows []string
	for _, f := range a.FactsFor(Text) {
		rows = append(rows, `\text{`+f.Label+`}\quad `+f.Value.Format(d))
	}
	return strings.Join(rows, `\\`)
}

func (a *Answer) labelled() []write.Entry {
	var entries []write.Entry
	for _, f := range a.FactsFor(Text | LaTeX) {
		entries = append(entries, write.Entry{Name: f.Label, Value: f.Value})
	}
	return entries
}

func (a *Answer) variables() []write.Entry {
	var entries []write.Entry
	for _, f := range a.FactsFor(Programs) {
		entries = append(entries, write.Entry{Name: f.Variable, Value: f.Value})
	}
	return entries
}

func (a *Answer) json() string {
	var members write.Record
	for _, f := range a.FactsFor(JSON) {
		members = append(members, write.Member{Key: f.Key, Value: f.Value})
	}
	return members.Format(write.JSON)
}

func (a *Answer) plainFacts() []string {
	facts := a.FactsFor(Text)
	width := 0
	for _, f := range facts {
		width = max(width, utf8.RuneCountInString(f.Label))
	}

	var lines []string
	for _, f := range facts {
		label := f.Label
		for _, text := range plainLines(f.Value) {
			lines = append(lines, fmt.Sprintf("%-*s  %s", width, label, text))
			label = ""
		}
	}
	return lines
}

// plainLines gives a long list of long things a line for each.
func plainLines(v write.Value) []string {
	const longLine, longItem = 80, 12

	list, isList := v.(write.List)
	if !isList {
		return []string{v.Format(write.Plain)}
	}

	lines := make([]string, list.Len)
	for k := range lines {
		lines[k] = list.Item(k).Format(write.Plain)
	}

	if whole := "[" + strings.Join(lines, ", ") + "]"; len(whole) <= max(longLine, longItem*list.Len) {
		return []string{whole}
	}
	return lines
}

func (a *Answer) plainSteps() []string {
	if a.Steps == 0 || a.Step == nil {
		return nil
	}

	lines := []string{"Steps"}
	printed := a.Steps - a.UnprintedSteps
	width := len(strconv.Itoa(printed))
	for k := range printed {
		lines = append(lines, fmt.Sprintf("  %*d. %s", width, k+1, a.Step(k).Format(write.Plain)))
	}
	return lines
}
