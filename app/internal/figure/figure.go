// Package figure holds the program's whole state as one plain value, and reads,
// writes and exports it.
package figure

import (
	"context"
	"fmt"
	"maps"
	"math"
	"reflect"
	"sync"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/palette"
	"horocycle/render/scene"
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
}

// View is a view as it is typed. An empty text is the model's first view.
type View struct {
	Model         camera.Model
	Center, Width string
}

// Topic is a question, and how far its answer has played.
type Topic struct {
	Name   string // "" for none
	Inputs map[string]string
	Time   float64 // in steps; negative for the end
}

// blank is the figure of a file that has only its version.
func blank() Figure {
	return Figure{Group: "modular", Layers: render.NewLayerSet(render.Tiles, render.Edges), Function: "J", Topic: Topic{Time: -1}}
}

// Default returns the figure that the window opens on.
func Default() Figure {
	f := blank()
	f.View.Center, f.View.Width = "1.1i", "3.2"
	f.SetTopic(topic.All()[0])
	return f
}

// SetTopic turns to a topic's first example, with the layers that suit it.
// A portrait that is already shown stays as it is.
func (f *Figure) SetTopic(t *topic.Topic) {
	if !f.Layers.Has(render.Function) || !t.Layers.Has(render.Function) {
		f.Layers = t.Layers
	}
	f.beginTopic(t)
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
	inputs := map[string]string{topic.FunctionKey: f.Function}
	maps.Copy(inputs, f.Topic.Inputs)
	return inputs
}

// SetInputs changes some of the topic's inputs.
func (f *Figure) SetInputs(inputs map[string]string) {
	for key, value := range inputs {
		if key == topic.FunctionKey {
			f.Function = value
		} else {
			f.Topic.Inputs = With(f.Topic.Inputs, key, value)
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

// Camera works out the view, its centre at the precision that its width needs.
func (f Figure) Camera() (camera.View, error) {
	v := camera.Home(f.View.Model)
	g, err := f.HeckeGroup()
	if err != nil {
		return v, err
	}
	if f.View.Width != "" {
		width, err := notation.Approximate(g, f.View.Width, 128)
		if err != nil {
			return v, fmt.Errorf("the view's width: %w", err)
		} else if width.Im.Sign() != 0 {
			return v, fmt.Errorf("the view's width %q is not a real number", f.View.Width)
		}
		// The width alone is checked first, since it sets the centre's precision.
		v.Width = width.Re
		if err := (camera.View{Width: v.Width}).Check(); err != nil {
			return v, err
		}
	}
	// The first pass finds the centre's size, which adds to the precision needed.
	for prec := uint(0); f.View.Center != "" && prec < v.Prec() && v.Center.Exponent() < 4000; {
		prec = v.Prec()
		if v.Center, err = notation.Approximate(g, f.View.Center, prec); err != nil {
			return v, fmt.Errorf("the view's center: %w", err)
		}
	}
	return v, v.Check()
}

// SetCamera stores a view.
func (f *Figure) SetCamera(v camera.View) {
	f.View = View{v.Model, notation.Decimal(v.Center, v.Digits()), notation.Significant(v.Width, 7)}
}

// Solve answers the topic's question. Without a topic it returns nil.
func (f Figure) Solve(ctx context.Context) (*topic.Answer, error) {
	g, err := f.HeckeGroup()
	t, ok := topic.Find(f.Topic.Name)
	if err != nil || !ok {
		return nil, err
	}
	return t.Solve(ctx, topic.Request{Group: g, Inputs: f.Inputs(), Letters: f.Letters})
}

// lastFormula keeps one parsed formula, so that the renderer knows it again and
// keeps its colour table.
var lastFormula struct {
	sync.Mutex
	group   hecke.Group
	text    string
	formula *modfunc.Expr
}

func (f Figure) formula(g hecke.Group) (*modfunc.Expr, error) {
	lastFormula.Lock()
	defer lastFormula.Unlock()
	if lastFormula.group != g || lastFormula.text != f.Function {
		formula, err := notation.ParseFormula(g, f.Function)
		if err != nil {
			return nil, &topic.InputError{Key: topic.FunctionKey, Err: err}
		}
		lastFormula.group, lastFormula.text, lastFormula.formula = g, f.Function, formula
	}
	return lastFormula.formula, nil
}

// Picture returns what is drawn for the figure and its answer, which may be nil.
func (f Figure) Picture(answer *topic.Answer) (render.Picture, error) {
	p := render.Picture{Layers: f.Layers, Style: f.Style, Portrait: render.Portrait{Coding: f.Coding}, Names: render.Names{
		Word:   func(w hecke.Word) string { return notation.Word{Word: w, Letters: f.Letters}.Format(notation.Display) },
		Number: func(x exact.Number) string { return notation.Number{Number: x}.Format(notation.Display) },
	}}
	var err error
	if p.View, err = f.Camera(); err != nil {
		return p, err
	}
	p.Group, _ = f.HeckeGroup() // Camera has read it
	if answer != nil {
		p.Scene = func(prec uint) scene.Scene { return answer.Scene(f.Topic.Clock(answer), prec) }
	}
	if f.Layers.Has(render.Function) {
		p.Portrait.Formula, err = f.formula(p.Group)
	}
	return p, err
}

// Clock returns the time within the answer's steps.
func (t Topic) Clock(answer *topic.Answer) float64 {
	if t.Time < 0 {
		return float64(answer.Steps)
	}
	return min(t.Time, float64(answer.Steps))
}

// Frame widens or moves a half-plane view until the points of an answer are in
// sight, in an image of the given size. Points too far off are left out.
func (f *Figure) Frame(answer *topic.Answer, size camera.Size) {
	const farthest = 12
	view, err := f.Camera()
	if err != nil || answer == nil || view.Model != camera.HalfPlane {
		return
	}
	left, right, top, seen := -1.0, 1.0, 1.2, true
	for _, point := range answer.Focus {
		if z := point.Float(); math.Abs(real(z)) < farthest && imag(z) < farthest {
			left, right, top = min(left, real(z)), max(right, real(z)), max(top, imag(z))
			at, _ := view.PixelOf(size, scene.At(point))
			seen = seen && real(at) > 0 && real(at) < float64(size.W) && imag(at) > 0 && imag(at) < float64(size.H)
		}
	}
	if aspect := float64(size.W) / float64(size.H); !seen {
		width := math.Ceil(10*max(3, 1.2*(right-left), 1.25*top*aspect)) / 10
		center := complex(math.Round(5*(left+right))/10, math.Round(42*width/aspect)/100)
		f.SetCamera(camera.View{Center: precise.FromComplex(center, 64), Width: precise.FromFloat(width, 64)})
	}
}

// Readout describes a point in one line: z, its tile, and the value of the
// function if its portrait is shown.
func (f Figure) Readout(ctx context.Context, z precise.Complex, places int) string {
	const digits = 6
	g, err := f.HeckeGroup()
	if err != nil {
		return ""
	}
	line := topic.Readout(ctx, g, f.Letters, z, places)
	if !f.Layers.Has(render.Function) {
		return line
	}
	if formula, err := f.formula(g); err == nil {
		if v, err := formula.Eval(ctx, func(uint) (precise.Complex, error) { return z, nil }); err == nil {
			line += "    f(z) ≈ " + notation.FunctionValue{Value: v, Digits: digits}.Format(notation.Plain)
		}
	}
	return line
}
