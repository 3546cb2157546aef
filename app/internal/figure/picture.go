package figure

import (
	"cmp"
	"context"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/app/internal/topics/groups"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Cache keeps costly work from one answer or picture to the next. Its zero value is ready.
type Cache = topic.Cache

// isFlat reports whether an answer, which may be nil, shows something other than the hyperbolic plane.
func isFlat(answer *topic.Answer) bool { return answer != nil && answer.Stage != topic.HyperbolicPlane }

// Picture returns what is drawn for the figure and its answer, which may be nil.
func (f Figure) Picture(
	ctx context.Context, cache *Cache, answer *topic.Answer, size camera.Size,
) (render.Picture, error) {
	if f.IsSheet() || f.View.IsFramed() && size.W > 0 && size.H > 0 {
		return f.PictureFor(ctx, cache, answer, render.Options{Size: size})
	}

	question, err := f.question(cache)
	if err != nil {
		return render.Picture{}, err
	}

	view, err := f.ViewOf(ctx, answer, size)
	if err != nil {
		return render.Picture{}, err
	}

	p := render.Picture{
		Group:    question.Group,
		View:     view,
		Layers:   f.Layers,
		Style:    f.Style,
		Portrait: render.Portrait{Coding: f.Coding},
		Names: render.Names{
			Word:   func(w hecke.Word) string { return write.Word{Word: w, Letters: f.Letters}.Format(write.Display) },
			Number: func(x exact.Number) string { return write.Number{Number: x}.Format(write.Display) },
		},
	}
	if isFlat(answer) {
		p.Layers = 0
	}

	p.Guides = f.guides(answer)
	if answer != nil && answer.Scene != nil {
		p.Scene = answer.Scene(ctx, topic.Moment{Time: f.Topic.Clock(answer), View: view, Size: size})
		p.Scene.Motion = motionOf(answer, p.Scene)
	}
	if !f.Captioned {
		p.Scene.Caption = ""
	}

	if err := f.nameDomainCusps(ctx, &p, question, size); err != nil {
		return p, err
	}
	if err := drawDomain(ctx, &p, question, size); err != nil {
		return p, err
	}
	if err := f.annotate(ctx, p.Group, &p.Scene, view.Prec()); err != nil {
		return p, err
	}

	if !isFlat(answer) {
		if err := f.Extent.applyTo(ctx, &p); err != nil {
			return p, err
		}
	}

	if p.Layers.Has(render.Function) {
		p.Portrait, err = f.portrait(ctx, cache, p.Group, answer)
	}
	return p, cmp.Or(ctx.Err(), err)
}

// motionOf says how much of an answer's scene changes as it plays.
func motionOf(answer *topic.Answer, s scene.Scene) scene.Motion {
	switch {
	case answer.Steps == 0 || answer.Playback == topic.Sweep:
		return scene.Still
	case s.Flow != nil || answer.Playback == topic.Flight || answer.Playback == topic.Passage:
		return scene.Sweeping
	}
	return scene.Stepping
}

// drawDomain puts beneath the scene what the layer of the domain cannot draw by itself: paired sides, if the style asks
// for them and the topic has none of its own, and a subgroup's domain in place of the whole group's.
func drawDomain(ctx context.Context, p *render.Picture, q topic.Question, size camera.Size) error {
	if !p.Layers.Has(render.Domain) {
		return nil
	}
	paired := p.Style.Pairings != render.UsualPairings && p.Scene.PairName == nil

	var domain scene.Scene
	switch {
	case q.Named.IsSubgroup() && size.W > 0:
		var err error
		domain, err = groups.DomainScene(ctx, q, topic.Moment{View: p.View, Size: size}, paired)
		if err != nil {
			return err
		}
		p.Layers = p.Layers.With(render.Domain, false)
	case !q.Named.IsSubgroup() && paired:
		domain = groups.StandardSides(p.Group)
	default:
		return nil
	}

	if paired {
		p.Scene.PairName, p.Scene.PairLabel = domain.PairName, domain.PairLabel
	}

	shapes := slices.Concat(domain.Shapes, p.Scene.Shapes)
	for k := range domain.Shapes {
		shapes[k].Frame = p.Scene.Flow
	}
	p.Scene.Shapes = shapes
	return nil
}

// Check reports a figure whose view, marks or formula cannot be drawn.
func (f Figure) Check(ctx context.Context) error { return f.CheckWith(ctx, nil) }

// CheckWith is [Figure.Check] that keeps its work for the pictures to come.
func (f Figure) CheckWith(ctx context.Context, cache *Cache) error {
	_, err := f.Picture(ctx, cache, nil, camera.Size{})
	return err
}

// Offers reports whether turning a layer on or off would change the picture.
func (f Figure) Offers(l render.Layer) bool {
	switch l {
	case render.Key:
		return f.Layers.Has(render.Function)
	case render.Inset:
		t, ok := topics.Find(f.Topic.Name)
		return ok && t.Layers.Has(l)
	case render.Plane:
		return f.View.Model == camera.Sphere
	}
	return true
}
