package figure

import (
	"context"
	"sync"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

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
func (f Figure) Picture(answer *topic.Answer, size camera.Size) (render.Picture, error) {
	p := render.Picture{Layers: f.Layers, Style: f.Style, Portrait: render.Portrait{Coding: f.Coding}, Names: render.Names{
		Word:   func(w hecke.Word) string { return notation.Word{Word: w, Letters: f.Letters}.Format(notation.Display) },
		Number: func(x exact.Number) string { return notation.Number{Number: x}.Format(notation.Display) },
	}}
	var err error
	if p.View, err = f.ViewOf(answer, size); err != nil {
		return p, err
	}
	p.Group, _ = f.HeckeGroup() // Camera has read it
	if answer != nil && answer.Scene != nil {
		p.Scene = answer.Scene(topic.Moment{Time: f.Topic.Clock(answer), View: p.View, Size: size})
	}
	if answer != nil && answer.Flat {
		p.Layers = 0
	}
	if r, _ := f.request(); r.Named.IsSubgroup() && p.Layers.Has(render.Domain) && size.W > 0 {
		shapes, err := topic.DomainShapes(context.Background(), r, topic.Moment{View: p.View, Size: size})
		if err != nil {
			return p, err
		}
		for k := range shapes {
			shapes[k].Frame = p.Scene.Flow
		}
		p.Layers, p.Scene.Shapes = p.Layers.With(render.Domain, false), append(shapes, p.Scene.Shapes...)
	}
	if err = f.annotate(p.Group, &p.Scene, p.View.Prec()); err == nil && p.Layers.Has(render.Function) {
		p.Portrait.Formula, err = f.formula(p.Group)
	}
	return p, err
}

// Check reports a figure whose view, marks or formula cannot be drawn.
func (f Figure) Check() error {
	_, err := f.Picture(nil, camera.Size{})
	return err
}

// Readout describes a point in one line: what the answer has there, or else z, its tile, and the value of the
// function if its portrait is shown.
func (f Figure) Readout(ctx context.Context, answer *topic.Answer, p topic.Pointer) string {
	const digits = 6
	if answer != nil && answer.Hover != nil {
		if line := answer.Hover(p); line != "" {
			return line
		}
	}
	if !p.Inside() || answer != nil && answer.Flat {
		return ""
	}
	z, places := p.Z, p.Places()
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

// Offers reports whether turning a layer on or off would change the picture.
func (f Figure) Offers(l render.Layer) bool {
	switch l {
	case render.Key:
		return f.Layers.Has(render.Function)
	case render.Inset:
		t, ok := topic.Find(f.Topic.Name)
		return ok && t.Layers.Has(l)
	case render.Plane:
		return f.View.Model == camera.Sphere
	}
	return true
}
