package figure

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// version is that of the format that is written, and the newest that is read.
const version = 1

// The limits of a figure file.
const (
	MaxBytes         = 1 << 20
	maxWithFunctions = 16 * MaxBytes // its long formulas do not count towards MaxBytes
	longFormula      = 10_000
	maxNesting       = 200
	mostSettings     = 50_000
)

var tables = []string{"view", "style", "style.colors", "style.widths", "extent", "topic", "marks", "layout", "panels"}

// Marshal returns the figure's file.
func (f Figure) Marshal() []byte { return f.appendTo(fmt.Appendf(nil, "version = %d\n", version), "") }

// appendTo writes the settings, with a prefix before each table's name.
func (f Figure) appendTo(text []byte, prefix string) []byte {
	f = f.Whole()

	table := ""
	for _, key := range f.keys() {
		value, cut := key.get(), strings.LastIndex(key.name, ".")
		if value == "" {
			continue
		}

		if cut > 0 && key.name[:cut] != table {
			table = key.name[:cut]
			text = fmt.Appendf(text, "\n[%s%s]\n", prefix, table)
		}
		text = fmt.Appendf(text, "%s = %s\n", key.name[cut+1:], value)
	}
	return f.appendPanels(f.appendMarks(text, prefix), prefix)
}

func (f Figure) appendMarks(text []byte, prefix string) []byte {
	for n := range f.Marks {
		text = fmt.Appendf(text, "\n[[%smarks]]\n", prefix)
		for _, key := range f.markKeys(n + 1) {
			if value := key.get(); value != "" {
				text = fmt.Appendf(text, "%s = %s\n", key.name[strings.LastIndex(key.name, ".")+1:], value)
			}
		}
	}
	return text
}

// readVersioned returns the settings other than the version, which decides how to read them.
func readVersioned(data []byte) (settings []setting, notes []string, err error) {
	settings, notes, err = readSettings(data)
	if err != nil {
		return nil, nil, err
	}

	k := slices.IndexFunc(settings, func(s setting) bool { return s.name == "version" })
	if k < 0 {
		return nil, nil, fmt.Errorf("the key \"version\" is missing; begin the file with version = %d", version)
	}
	if err := checkVersion(settings[k].text); err != nil {
		return nil, nil, fmt.Errorf("line %d: %w", settings[k].line, err)
	}
	return slices.Delete(settings, k, k+1), notes, nil
}

func checkVersion(text string) error {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 {
		return fmt.Errorf("the version %.20q is not a whole number such as %d", text, version)
	}
	if n > version {
		return fmt.Errorf("version %d is newer than this program, which reads version %d", n, version)
	}
	return nil
}

// sortSettings puts first the topic, which decides what keys there are, and the group, which gives moves their meaning.
// Panels follow what they change.
func sortSettings(settings []setting) {
	first := []string{"topic.input", "group", "topic.name", ""}
	rank := func(s setting) int {
		panel, name := splitPanel(s.name)
		return panel*(len(first)+1) - slices.Index(first, name)
	}
	slices.SortStableFunc(settings, func(a, b setting) int { return rank(a) - rank(b) })
}

func fromSettings(ctx context.Context, settings []setting) (Figure, error) {
	sortSettings(settings)

	var framings Framings
	f, seen := blank(), map[string]bool{"version": true}
	for _, s := range settings {
		if seen[s.name] {
			return Figure{}, fmt.Errorf("line %d: the key %q is given twice", s.line, s.name)
		}
		seen[s.name] = true

		if err := cmp.Or(framings.Add(s.name, s.text), f.apply(s)); err != nil {
			return Figure{}, fmt.Errorf("line %d: %w", s.line, err)
		}
	}

	err := f.Check(ctx)
	if fault, ok := errors.AsType[markError](err); ok && !f.IsSheet() {
		prefix := fmt.Sprintf("marks.%d.", fault.number)
		first := slices.IndexFunc(settings, func(s setting) bool { return strings.HasPrefix(s.name, prefix) })
		if first >= 0 {
			return f, fmt.Errorf("line %d: %w", settings[first].line, err)
		}
	}
	return f, err
}

// apply makes one setting of a file.
func (f *Figure) apply(s setting) error {
	if s.strayTable && slices.ContainsFunc(f.keys(), func(k key) bool { return k.name == s.name }) {
		return fmt.Errorf("%s takes a value after an equals sign, and is not a table", s.name)
	}
	return f.Set(s.name, s.text)
}
