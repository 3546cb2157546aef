// Package figure holds the program's whole state as one plain value, and reads,
// writes and exports it.
package figure

import (
	"context"
	"maps"
	"reflect"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

// Figure is everything that decides a picture and an answer.
type Figure struct {
	Title, Credit string
	Group         string
	Layers        render.LayerSet
	Function      string
	Coding        palette.Coding
	View          View
	Style         render.Style
	Letters       notation.Letters
	Topic         Topic
	Marks         []Mark
}

// View is a view as it is typed. An empty text is the model's first view;
// if both are empty, a topic may frame its answer.
type View struct {
	Model         camera.Model
	Center, Width string
	Turn, Tilt    float64
}

// Topic is a question, and how far its answer has played.
type Topic struct {
	Name   string // "" for none
	Inputs map[string]string
	Time   float64 // in steps; negative for the end, or for where a flight rests
}

// blank is the figure of a file that has only its version.
func blank() Figure {
	return Figure{Group: "modular", Layers: render.NewLayerSet(render.Tiles, render.Edges), Function: "J", Topic: Topic{Time: -1}}
}

// Default returns the figure that the window opens on.
func Default() Figure {
	f := blank()
	f.SetTopic(topic.All()[0])
	f.View.Center, f.View.Width = "1.1i", "3.2"
	return f
}

// SetTopic turns to a topic's first example, with the layers that suit it.
// A portrait that is already shown stays as it is.
func (f *Figure) SetTopic(t *topic.Topic) {
	if !f.Layers.Has(render.Function) || !t.Layers.Has(render.Function) {
		f.Layers = t.Layers
	}
	f.beginTopic(t)
	f.Stage(t.Examples[0])
}

// Stage takes the group and the model that an example needs.
func (f *Figure) Stage(e topic.Example) {
	if e.Group != "" {
		f.Group = e.Group
	}
	if k := slices.Index(Names(camera.Models()), e.Model); k >= 0 && camera.Models()[k] != f.View.Model {
		f.View = View{Model: camera.Models()[k]}
	}
}

// beginTopic takes the inputs of a topic's first example, except the function.
func (f *Figure) beginTopic(t *topic.Topic) {
	function := f.Function
	f.Topic = Topic{Name: t.Name, Time: -1}
	f.SetInputs(t.Examples[0].Inputs)
	f.Function = function
}

// Inputs returns the topic's inputs, among which may be the figure's function.
func (f Figure) Inputs() map[string]string {
	inputs := map[string]string{}
	if t, ok := topic.Find(f.Topic.Name); ok {
		inputs = t.Complete(nil)
	}
	inputs[topic.FunctionKey] = f.Function
	maps.Copy(inputs, f.Topic.Inputs)
	return inputs
}

// SetInputs changes some of the topic's inputs.
func (f *Figure) SetInputs(inputs map[string]string) {
	for key, value := range inputs {
		if key == topic.FunctionKey {
			f.Function = value
			continue
		}
		f.Topic.Inputs = With(f.Topic.Inputs, key, value)
		if t, ok := topic.Find(f.Topic.Name); ok && value == t.Complete(nil)[key] {
			delete(f.Topic.Inputs, key) // so that equal questions are equal figures
		}
	}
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

// HeckeGroup returns the figure's group.
func (f Figure) HeckeGroup() (hecke.Group, error) { return notation.ParseGroup(f.Group) }

// Solve answers the topic's question. Without a topic it returns nil.
func (f Figure) Solve(ctx context.Context) (*topic.Answer, error) {
	g, err := f.HeckeGroup()
	t, ok := topic.Find(f.Topic.Name)
	if err != nil || !ok {
		return nil, err
	}
	return t.Solve(ctx, topic.Request{Group: g, Inputs: f.Inputs(), Letters: f.Letters})
}

// Clock returns the time within the answer's steps.
func (t Topic) Clock(answer *topic.Answer) float64 {
	if t.Time < 0 && answer.Flies {
		return answer.Rest
	} else if t.Time < 0 {
		return float64(answer.Steps)
	}
	return min(t.Time, float64(answer.Steps))
}
