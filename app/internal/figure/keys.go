package figure

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

// keys returns the settings of f, in the order of the file.
func (f *Figure) keys() []key {
	return slices.Concat(f.topKeys(), f.viewKeys(), f.styleKeys(), f.extentKeys(), f.topicKeys(), f.layoutKeys())
}

// topKeys returns the settings that stand above all tables.
func (f *Figure) topKeys() []key {
	return []key{
		textKey("title", &f.Title),
		textKey("credit", &f.Credit),
		checkedKey("size", &f.Size, checkExportSize),
		{"group", func() string { return quote(f.Group) }, f.setGroup},
		textKey("moves", &f.Moves),
		{"layers", f.layerList, f.setLayers},
		textKey("function", &f.Function),
		choiceKey("palette", &f.Coding.Palette, palette.Palettes()),
		valueKey("ratio", &f.Coding.Ratio, parseRatio),
		choiceKey("contours", &f.Coding.Contours, palette.AllContours()),
	}
}

func (f *Figure) viewKeys() []key {
	keys := []key{choiceKey("view.model", &f.View.Model, camera.Models())}
	keys = append(keys, f.framingKeys()...)

	return append(keys,
		checkedKey("view.margin", &f.View.Margin, checkLength),
		valueKey("view.turn", &f.View.Turn, parseAngle),
		valueKey("view.tilt", &f.View.Tilt, parseAngle),
	)
}

func (f *Figure) styleKeys() []key {
	keys := []key{
		choiceKey("style.scheme", &f.Style.Scheme, render.Schemes()),
		choiceKey("style.letters", &f.Letters, []write.Letters{write.Standard, write.Schoeneberg}),
		valueKey("style.line_width", &f.Style.LineWidth, parseFactor),
		switchKey("style.transparent", &f.Style.Transparent),
		switchKey("style.caption", &f.Captioned),
		valueKey("style.font_size", &f.Style.FontSize, parseTypeSize),
		optionKey("style.pairings", &f.Style.Pairings, render.AllPairings(), map[string]string{"colors": "colours"}),
	}

	for _, part := range render.Parts() {
		keys = append(keys, f.colorKey(part))
	}
	for _, part := range render.Parts() {
		keys = append(keys, f.widthKey(part))
	}
	return keys
}

func (f *Figure) colorKey(part render.Part) key {
	get := func() string {
		c, ok := f.Style.Colors[part]
		return colorText(c, ok)
	}
	set := func(text string) error {
		c, err := parseColor(text)
		f.Style.Colors = With(f.Style.Colors, part, c)
		return err
	}
	return key{"style.colors." + part.String(), get, set}
}

func (f *Figure) widthKey(part render.Part) key {
	get := func() string { return written(f.Style.Widths[part], f.Style.Widths[part] > 0) }
	set := func(text string) error {
		factor, err := parseFactor(text)
		f.Style.Widths = With(f.Style.Widths, part, factor)
		return err
	}
	return key{"style.widths." + part.String(), get, set}
}

func (f *Figure) topicKeys() []key {
	keys := []key{{"topic.name", func() string { return quote(f.Topic.Name) }, f.setTopicName}}

	if t, ok := topics.Find(f.Topic.Name); ok {
		for _, input := range t.Inputs {
			if input.Key != topic.FunctionKey && input.Key != topic.MovesKey {
				keys = append(keys, f.inputKey(t, input))
			}
		}
	}

	time := valueKey("topic.time", &f.Topic.Time, parseTime)
	time.get = func() string { return written(f.Topic.Time, f.Topic.Time >= 0) }
	return append(keys, time)
}

// setTopicName turns to another topic, whose first example supplies what the file leaves out.
func (f *Figure) setTopicName(text string) error {
	names := []string{""}
	for _, t := range topics.All() {
		names = append(names, t.Name)
	}

	index, err := choose(text, names)
	if err != nil || names[index] == f.Topic.Name {
		return err
	}

	f.Topic = Topic{Time: -1}
	if t, ok := topics.Find(names[index]); ok {
		f.beginTopic(t)
	}
	return nil
}

// inputKey is an input of the topic. An option is left out where it is the first example's, or failing that the
// default.
func (f *Figure) inputKey(t *topic.Topic, input topic.Input) key {
	get := func() string {
		text := f.Inputs()[input.Key]
		if input.Kind != topic.Argument && text == t.Complete(t.Examples[0].Inputs)[input.Key] {
			return ""
		}
		return quoteAlways(text)
	}
	set := func(text string) error {
		f.SetInputs(topic.Texts{input.Key: text})
		return nil
	}
	return key{"topic." + input.Key, get, set}
}

// KeyError says which setting was refused, by its dotted name.
type KeyError struct {
	Key string
	Err error
}

func (e *KeyError) Error() string { return e.Key + ": " + e.Err.Error() }

func (e *KeyError) Unwrap() error { return e.Err }

// Set changes the setting with a dotted name, such as "view.width". After an
// error the figure is as it was.
func (f *Figure) Set(name, text string) error {
	name = strings.ToLower(strings.TrimSpace(name))
	if strings.HasPrefix(name, "panels.") {
		return f.setInPanel(name, text)
	}

	changed := *f
	keys, err := changed.keysBeside(name)
	if err != nil {
		return err
	}

	index := slices.IndexFunc(keys, func(k key) bool { return k.name == name })
	if index < 0 {
		return unknownKey(name, namesOf(keys))
	}
	if err := keys[index].set(text); err != nil {
		return &KeyError{Key: name, Err: err}
	}

	*f = changed
	return nil
}

// keysBeside returns the keys among which a name is to be found: the figure's, or those of one mark. The mark may be a
// new one, and the figure gets a list of marks that no other shares.
func (f *Figure) keysBeside(name string) ([]key, error) {
	if !strings.HasPrefix(name, "marks.") {
		return f.keys(), nil
	}

	var n int
	if _, err := fmt.Sscanf(name, "marks.%d.", &n); err != nil || n < 1 || n > len(f.Marks)+1 {
		return nil, fmt.Errorf("%.60q names no mark; begin each with [[marks]] in a file, "+
			"or count them as in marks.1.kind", name)
	}
	if n > mostMarks {
		return nil, errManyMarks
	}

	f.Marks = slices.Clone(f.Marks)
	if n > len(f.Marks) {
		f.Marks = append(f.Marks, Mark{})
	}
	return f.markKeys(n), nil
}

// unknownKey refuses a name that is none of the known ones.
func unknownKey(name string, known []string) error {
	switch {
	case name == "topic.input":
		return fmt.Errorf("%s needs a topic.name", name)
	case name == "version":
		return errors.New("the version belongs to the file, and cannot be set")
	case name == "pages" || slices.Contains(tables, name):
		return needsTable(name)
	}

	meant := nearest(name, slices.Concat(known, tables, []string{"version"}))
	if strings.HasSuffix(name, "."+meant) {
		return fmt.Errorf("unknown key %.60q; the nearest known key, %q, belongs outside that table, above its heading",
			name, meant)
	}
	return fmt.Errorf("unknown key %.60q; the nearest known key is %q", name, meant)
}

func (f *Figure) setGroup(text string) error {
	_, err := read.Group(text)
	f.nameGroup(text)
	return err
}

func (f *Figure) layerList() string {
	var names []string
	for _, l := range render.Layers() {
		if f.Layers.Has(l) {
			names = append(names, l.String())
		}
	}
	return quoteList(names)
}

func (f *Figure) setLayers(text string) error {
	f.Layers = 0
	for _, name := range listedWords(text) {
		index, err := choose(name, Names(render.Layers()))
		if err != nil {
			return err
		}
		f.Layers = f.Layers.With(render.Layers()[index], true)
	}
	return nil
}
