// Package figure holds the program's whole state as one plain value, and reads,
// writes and exports it.
package figure

import (
	"context"
	"maps"
	"reflect"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

// Figure is everything that decides a picture and an answer.
type Figure struct {
	Title, Credit string
	Group         string
	Moves         string // the edits of a subgroup's domain
	Layers        render.LayerSet
	Function      string
	Coding        palette.Coding
	View          View
	Extent        Extent
	Style         render.Style
	Letters       write.Letters
	Topic         Topic
	Marks         []Mark
	Captioned     bool // what the topic says of the present step stands at the top of the picture

	Size   string // of an export, unless another is asked for
	Layout Layout
	Panels []Panel
	opened *openedPanel // nil unless this is one panel of a sheet, being edited

	Guidance Guidance // chosen for one export, and kept in no file
}

// View is a view as it is typed. An empty text is the model's first view;
// if it has no place at all, a topic may frame its answer.
type View struct {
	Model         camera.Model
	Center, Width string
	Turn, Tilt    float64

	Edges         // in place of a centre and a width
	Fit    bool   // the content decides, in place of either
	Margin string // a length on paper, round the edges or the content
}

// Topic is a question, and how far its answer has played.
type Topic struct {
	Name   string // "" for none
	Inputs topic.Texts
	Time   float64 // in steps; negative for the end, or for where a flight or a sweep rests
}

// blank is the figure of a file that has only its version.
func blank() Figure {
	return Figure{
		Group:    "modular",
		Layers:   render.NewLayerSet(render.Tiles, render.Edges),
		Function: "J",
		Topic:    Topic{Time: -1},
	}
}

// Default returns the figure that the window opens on.
func Default() Figure {
	f := blank()
	f.SetTopic(topics.All()[0])
	f.View.Center, f.View.Width = "0.86i", "3.2"
	return f
}

// SetTopic turns to a topic's first example, with the layers that suit it.
// A portrait that is already shown stays as it is.
func (f *Figure) SetTopic(t *topic.Topic) {
	if !f.Layers.Has(render.Function) || !t.Layers.Has(render.Function) {
		f.Layers = t.Layers
	}
	f.beginTopic(t)

	first := t.Examples[0]
	if g, _ := read.Group(f.Group); g.IsSubgroup() {
		switch {
		case t.NoSubgroups:
			first.Group = blank().Group
		case f.asksForGroup():
			first.Group = ""
		}
	}
	f.Stage(first)
}

// Stage takes the group and the model that an example needs.
func (f *Figure) Stage(e topic.Example) {
	if e.Group != "" {
		f.nameGroup(e.Group)
	}
	if e.Model != nil && *e.Model != f.View.Model {
		f.View = View{Model: *e.Model}
	}
}

// nameGroup changes the group. The edits of a domain belong to the last one.
func (f *Figure) nameGroup(name string) {
	if g, err := read.Group(name); err == nil {
		name = g.String()
	}
	if name != f.Group {
		f.Group, f.Moves = name, ""
	}
}

// beginTopic takes the inputs of a topic's first example, except those that are the figure's own.
func (f *Figure) beginTopic(t *topic.Topic) {
	f.Topic = Topic{Name: t.Name, Time: -1}
	for key, text := range t.Examples[0].Inputs {
		if f.own(key) == nil {
			f.SetInputs(topic.Texts{key: text})
		}
	}
}

// own returns the field of the figure that an input of its topic stands for, if any.
func (f *Figure) own(key string) *string {
	switch key {
	case topic.FunctionKey:
		return &f.Function
	case topic.MovesKey:
		return &f.Moves
	}

	if t, ok := topics.Find(f.Topic.Name); ok {
		if input, ok := t.GroupInput(); ok && input.Key == key {
			return &f.Group
		}
	}
	return nil
}

// asksForGroup reports whether the group itself is the topic's question. Such a topic draws the group's domain.
func (f Figure) asksForGroup() bool { return f.own(topic.MainKey) == &f.Group }

// Inputs returns the topic's inputs, among which may be the figure's function, group and moves.
func (f Figure) Inputs() topic.Texts {
	inputs := topic.Texts{topic.FunctionKey: "", topic.MovesKey: ""}
	if t, ok := topics.Find(f.Topic.Name); ok {
		maps.Copy(inputs, t.Complete(f.Topic.Inputs))
	}

	for key := range inputs {
		if field := f.own(key); field != nil {
			inputs[key] = *field
		}
	}
	return inputs
}

// SetInputs changes some of the topic's inputs.
func (f *Figure) SetInputs(inputs topic.Texts) {
	for _, key := range slices.Sorted(maps.Keys(inputs)) { // so a group comes before its moves
		switch field := f.own(key); field {
		case nil:
			f.Topic.setInput(key, inputs[key])
		case &f.Group:
			f.nameGroup(inputs[key])
		default:
			*field = inputs[key]
		}
	}
}

// setInput keeps no default, so that equal questions are equal figures.
func (t *Topic) setInput(key, text string) {
	declared, ok := topics.Find(t.Name)
	if !ok {
		return
	}

	t.Inputs = With(t.Inputs, key, text)
	if text == declared.Complete(nil)[key] {
		delete(t.Inputs, key)
	}
	if len(t.Inputs) == 0 {
		t.Inputs = nil
	}
}

// ChangeInputs is [Figure.SetInputs] for a new question. Layers that are still the topic's own choice follow it.
func (f *Figure) ChangeInputs(inputs topic.Texts) {
	before, known := f.suitedLayers()
	f.SetInputs(inputs)

	if known && f.Layers == before {
		f.Layers, _ = f.suitedLayers()
	}
}

// suitedLayers returns the layers that the topic chooses for its inputs, or false if it makes no such choice.
func (f Figure) suitedLayers() (render.LayerSet, bool) {
	t, ok := topics.Find(f.Topic.Name)
	if !ok || t.LayersFor == nil {
		return 0, false
	}

	if layers, special := t.LayersFor(f.Inputs()); special {
		return layers, true
	}
	return t.Layers, true
}

// With returns a copy of m with one entry set. A figure's maps are never changed
// in place, so figures can be copied as plain values.
func With[K comparable, V any](m map[K]V, key K, value V) map[K]V {
	changed := map[K]V{}
	maps.Copy(changed, m)
	changed[key] = value
	return changed
}

// Equal reports whether two figures are the same.
func (f Figure) Equal(o Figure) bool { return reflect.DeepEqual(f, o) }

// HeckeGroup returns the group whose tiles are drawn.
func (f Figure) HeckeGroup() (hecke.Group, error) {
	g, err := read.Group(f.Group)
	return g.Hecke, err
}

func (f Figure) question(cache *Cache) (topic.Question, error) {
	g, err := read.Group(f.Group)
	if err != nil {
		return topic.Question{}, topic.Blame(topic.MainKey, err) // only a topic's own field lets a bad name in
	}

	q := topic.NewQuestion(g, f.Inputs())
	q.Letters = f.Letters
	q.Cache = cache
	return q, nil
}

// Solve answers the topic's question. Without a topic it returns nil.
func (f Figure) Solve(ctx context.Context, cache *Cache) (*topic.Answer, error) {
	q, err := f.question(cache)
	if err != nil {
		return nil, err
	}

	t, ok := topics.Find(f.Topic.Name)
	if !ok {
		return nil, nil
	}

	answer, err := t.Ask(ctx, q)
	if err == nil && !f.AsksValue() && !isFlat(answer) {
		answer.Notes = append(answer.Notes, f.ownFunctionNotes(ctx, cache)...)
	}
	return answer, err
}

// Clock returns the time within the answer's steps.
func (t Topic) Clock(answer *topic.Answer) float64 {
	if t.Time < 0 && (answer.Playback == topic.Flight || answer.Playback == topic.Sweep) {
		return answer.Rest
	}
	if t.Time < 0 {
		return float64(answer.Steps)
	}
	return min(t.Time, float64(answer.Steps))
}
