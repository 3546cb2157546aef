package topic

import (
	"strings"

	"horocycle/app/internal/notation/write"
)

// Format writes the whole answer, without a final newline. Plain includes the
// steps, GP and Sage are programs that run, and JSON is one object on one line.
func (a *Answer) Format(d write.Dialect) string {
	switch d {
	case write.JSON, write.Plain:
		var text strings.Builder
		_ = a.Write(&text, d) // a builder never fails
		return text.String()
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
