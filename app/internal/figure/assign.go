package figure

import (
	"cmp"
	"strings"
)

// Assign changes a setting as --set gives it: the value may be bare, in quotes, or a table as in a file.
// Quotes round a whole value are dropped, and a backslash between them is only a backslash.
func (f *Figure) Assign(name, value string) error {
	name = strings.ToLower(strings.TrimSpace(name))
	trimmed := strings.TrimSpace(value)
	if isTable(name) && (strings.HasPrefix(trimmed, "{") || strings.HasPrefix(trimmed, "[")) {
		return f.assignTable(name, trimmed)
	}

	if len(value) >= 2 && value[0] == value[len(value)-1] {
		inside := value[1 : len(value)-1]
		if value[0] == '"' || value[0] == '\'' && !strings.Contains(inside, "'") {
			value = inside
		}
	}
	return f.Set(name, value)
}

// assignTable sets the keys of an inline table. A list of marks or panels takes the place of the figure's.
func (f *Figure) assignTable(name, value string) error {
	settings, _, err := readSettings([]byte(name + " = " + value))
	if err != nil {
		return &KeyError{Key: name, Err: err}
	}

	changed := *f
	if name == "marks" {
		changed.Marks = nil
	}
	if name == "panels" {
		changed.Panels, changed.Layout.Times = nil, nil
	}

	var framings Framings
	sortSettings(settings)
	for _, s := range settings {
		err = cmp.Or(err, framings.Add(s.name, s.text), changed.apply(s))
	}
	if err == nil {
		*f = changed
	}
	return err
}
