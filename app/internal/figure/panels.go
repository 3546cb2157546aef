package figure

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"horocycle/app/internal/notation/write"
)

// MostPanels is the limit on the panels of one figure.
const MostPanels = 26

// Panel is how one of a sheet's pictures differs from the sheet's own figure.
type Panel struct {
	Caption string

	changes   []change
	marks     []Mark // drawn after the sheet's
	onlyMarks bool   // the sheet's marks are left out
}

// change is a key that a panel sets. An empty text takes back what the sheet sets.
type change struct{ name, text string }

// takesBack is false for a topic's name and inputs, for which the empty text is a value.
func (c change) takesBack() bool {
	return c.text == "" && (c.name == "topic.time" || !strings.HasPrefix(c.name, "topic."))
}

// Summary names the chief things that the panel changes, for a list.
func (p Panel) Summary() string {
	var texts []string
	for _, c := range p.changes {
		switch c.name {
		case "topic.time":
			texts = append(texts, "time "+cmp.Or(c.text, "at the end"))
		case "group", "view.model", "function", "topic.name":
			texts = append(texts, write.Elided(c.text))
		}
	}
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), ", ")
}

// IsStill reports whether the figure is a sheet in which no panel follows the sheet's own time.
func (f Figure) IsStill() bool {
	setsTime := func(c change) bool { return c.name == "topic.time" || c.name == "topic.name" }
	follows := func(p Panel) bool { return !slices.ContainsFunc(p.changes, setsTime) }

	return f.IsSheet() && !slices.ContainsFunc(f.Panels, follows)
}

// IsSheet reports whether the figure is drawn as panels.
func (f Figure) IsSheet() bool { return len(f.Panels)+len(f.Layout.Times) > 0 }

// AllPanels returns the sheet's panels, whether they are listed or are times. The caller may change them.
func (f Figure) AllPanels() []Panel {
	panels := slices.Clone(f.Panels)
	for _, time := range f.Layout.Times {
		panels = append(panels, panelAt(time))
	}
	return panels
}

// panelAt returns the panel of a time, which is negative for the end.
func panelAt(time float64) Panel {
	return Panel{changes: []change{{name: "topic.time", text: written(time, time >= 0)}}}
}

// SetPanels replaces the panels. Without any, the figure is no longer a sheet.
func (f *Figure) SetPanels(panels []Panel) {
	f.Panels = panels
	f.Layout.Times = nil
	if len(panels) == 0 {
		f.Panels = nil
		f.Layout = Layout{}
	}
}

// Alone returns the figure apart from any sheet. Of a sheet, that is what its panels have in common.
func (f Figure) Alone() Figure {
	f.Panels, f.Layout, f.Size, f.opened = nil, Layout{}, "", nil
	return f
}

// PanelFigure returns the figure that a panel of this sheet shows.
func (f Figure) PanelFigure(p Panel) (Figure, error) {
	shown, err := f.Alone().without(p.changes)
	if err != nil {
		return shown, err
	}

	var settings []setting
	for _, c := range p.changes {
		if !c.takesBack() {
			settings = append(settings, setting{name: c.name, text: c.text})
		}
	}

	// A place in one model's plane means nothing in another's.
	if k := slices.IndexFunc(settings, func(s setting) bool { return s.name == "view.model" }); k >= 0 {
		if err := shown.apply(settings[k]); err != nil {
			return shown, err
		}
		if shown.View.Model != f.View.Model && !shown.View.Fit {
			shown.Free()
		}
	}

	sortSettings(settings)
	for _, s := range settings {
		if err := shown.apply(s); err != nil {
			return shown, err
		}
	}

	shown.Guidance = f.Guidance
	shown.Marks = p.marks
	if !p.onlyMarks && len(f.Marks) > 0 {
		shown.Marks = slices.Concat(f.Marks, p.marks)
	}
	return shown, nil
}

// settings returns those that the figure's file has, but for its marks.
func (f Figure) settings() ([]setting, error) {
	f = f.Alone()
	f.Marks = nil

	settings, _, err := readSettings(f.appendTo(nil, ""))
	sortSettings(settings)
	return settings, err
}

// without returns the figure as it would be if its file lacked the keys that are taken back.
func (f Figure) without(changes []change) (Figure, error) {
	if !slices.ContainsFunc(changes, change.takesBack) {
		return f, nil
	}

	names := f.keyNames()
	for _, c := range changes {
		if c.takesBack() && !slices.Contains(names, c.name) {
			return f, unknownKey(c.name, names)
		}
	}

	settings, err := f.settings()
	rest := blank()
	for _, s := range settings {
		c := change{name: s.name}
		if !c.takesBack() || !slices.Contains(changes, c) {
			err = cmp.Or(err, rest.apply(s))
		}
	}
	return rest, err
}

func (f Figure) keyNames() []string { return namesOf(f.keys()) }

// values returns the text of each key that the figure sets, and of all its topic's inputs.
func (f Figure) values() map[string]string {
	values := map[string]string{}
	inputs := f.Inputs()

	settings, _ := f.settings() // what is written can be read
	for _, s := range settings {
		values[s.name] = s.text
	}
	for _, key := range f.topicKeys() {
		if text, ok := inputs[strings.TrimPrefix(key.name, "topic.")]; ok && key.name != "topic.time" {
			values[key.name] = text
		}
	}
	return values
}

// PanelOf returns the panel of this sheet that shows a figure.
func (f Figure) PanelOf(wanted Figure) Panel {
	var p Panel

	shared := len(f.Marks)
	p.onlyMarks = shared > len(wanted.Marks) || shared > 0 && !reflect.DeepEqual(f.Marks, wanted.Marks[:shared])
	if p.onlyMarks {
		shared = 0
	}
	if len(wanted.Marks) > shared {
		p.marks = wanted.Marks[shared:]
	}

	// Some keys undo others, so they go first, and only what still differs follows.
	values := wanted.values()
	for _, isDue := range []func(name string) bool{
		func(name string) bool { return name == "topic.name" || name == "group" || name == "view.model" },
		func(name string) bool { return values[name] != "" },
		func(string) bool { return true },
		func(string) bool { return true },
	} {
		sofar, _ := f.PanelFigure(p) // its keys come from a figure
		has := sofar.values()

		for _, name := range wanted.keyNames() {
			if has[name] != values[name] && isDue(name) && name != "title" && name != "credit" {
				p.set(name, values[name])
			}
		}
	}
	return p
}

func (p *Panel) set(name, text string) {
	others := slices.DeleteFunc(slices.Clone(p.changes), func(c change) bool { return c.name == name })
	p.changes = append(others, change{name: name, text: text})
}

var panelPrefix = regexp.MustCompile(`^panels\.(\d{1,9})\.`)

// splitPanel returns the number of the panel that a key belongs to, or 0, and the key's name within it.
func splitPanel(name string) (number int, own string) {
	match := panelPrefix.FindStringSubmatch(name)
	if match == nil {
		return 0, name
	}

	number, _ = strconv.Atoi(match[1]) // it has at most nine digits
	return number, name[len(match[0]):]
}

// ErrManyPanels refuses one panel too many.
var ErrManyPanels = fmt.Errorf("there are more panels than the limit of %d", MostPanels)

// setInPanel is [Figure.Set] for a name such as panels.2.view.model. A time becomes a panel of its own.
func (f *Figure) setInPanel(name, text string) error {
	panels := f.AllPanels()

	n, own := splitPanel(name)
	switch {
	case n > MostPanels:
		return ErrManyPanels
	case n < 1 || n > len(panels)+1:
		return fmt.Errorf("%.60q names no panel; begin each with [[panels]] in a file, "+
			"or count them as in panels.1.caption", name)
	case own == "" && len(f.Layout.Times) > 0:
		return errTimesAndPanels
	case n > len(panels):
		panels = append(panels, Panel{})
	}

	if err := f.changePanel(&panels[n-1], own, text); err != nil {
		return panelError(n-1, err)
	}
	f.SetPanels(panels)
	return nil
}

func (f Figure) changePanel(p *Panel, name, text string) error {
	switch table, _, _ := strings.Cut(name, "."); table {
	case "": // its heading
		return nil
	case "caption":
		p.Caption = text
		return CheckCaption(text)
	case "shared_marks":
		shared, err := parseSwitch(text)
		p.onlyMarks = !shared
		return err
	case "marks":
		holder := Figure{Marks: p.marks}
		err := holder.Set(name, text)
		p.marks = holder.Marks
		return err
	case "panels":
		return errors.New("a panel cannot have panels of its own")
	case "layout", "size":
		return fmt.Errorf("%s belongs to the whole figure, above the first [[panels]]", table)
	}

	names := append(f.keyNames(), "caption")
	if !strings.HasPrefix(name, "topic.") && !slices.Contains(names, name) {
		return unknownKey(name, names)
	}

	p.set(name, text)
	_, err := f.PanelFigure(*p)
	return err
}

// bareValue matches what is read back as the same text without quotes: a switch, a number or a list of layers.
var bareValue = regexp.MustCompile(`^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?|\[("[a-z]+"(, "[a-z]+")*)?\])$`)

// appendPanels writes the panels, with a prefix before each table's name.
func (f Figure) appendPanels(text []byte, prefix string) []byte {
	for _, p := range f.Panels {
		text = fmt.Appendf(text, "\n[[%spanels]]\n", prefix)
		if p.Caption != "" {
			text = fmt.Appendf(text, "caption = %s\n", quoteAlways(p.Caption))
		}
		if p.onlyMarks {
			text = append(text, "shared_marks = false\n"...)
		}

		for _, c := range p.changes {
			value := c.text
			if !bareValue.MatchString(value) {
				value = quoteAlways(value)
			}
			text = fmt.Appendf(text, "%s = %s\n", c.name, value)
		}
		text = Figure{Marks: p.marks}.appendMarks(text, prefix+"panels.")
	}
	return text
}
