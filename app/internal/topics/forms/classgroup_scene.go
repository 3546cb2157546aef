package forms

import (
	"context"
	"strconv"

	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// groupPicture draws the classes of a group in the fundamental domain. It does its work when it is first drawn.
type groupPicture interface {
	draw(chosen classChoice, now topic.Moment) scene.Scene
	firstView(now topic.Moment) camera.View
	classAt(ctx context.Context, p topic.Pointer) (class int, ok bool)
	light(ctx context.Context, class int) scene.Scene
	lightGenus(ctx context.Context, genus int) scene.Scene
}

func (g classGroup) drawIn(answer *topic.Answer, chosen classChoice) {
	domain := scene.Shape{Arcs: hecke.Modular().Domain(), Role: scene.Structure, Fill: 0.06, Width: 1.2}

	answer.DrawsDomain = true
	answer.Camera = g.picture.firstView
	answer.Scene = func(_ context.Context, now topic.Moment) scene.Scene {
		s := g.picture.draw(chosen, now)
		s.Shapes = append([]scene.Shape{domain}, s.Shapes...)
		s.Caption = g.caption(chosen)
		return s
	}

	answer.Click = func(ctx context.Context, p topic.Pointer) topic.Texts {
		if class, ok := g.picture.classAt(ctx, p); ok {
			return g.choose(chosen, class)
		}
		if chosen.first != noClass {
			return topic.Texts{groupFirst.Key: "", groupSecond.Key: ""}
		}
		return nil
	}

	answer.Hover = func(ctx context.Context, p topic.Pointer) string {
		if class, ok := g.picture.classAt(ctx, p); ok {
			return g.classRecord(class, g.isDefinite()).Format(write.Plain)
		}
		return ""
	}
}

func (g classGroup) caption(chosen classChoice) string {
	if chosen.product != noClass {
		return show.TeX(g.form(chosen.first)) + `\cdot ` + show.TeX(g.form(chosen.second)) +
			`\sim ` + show.TeX(g.form(chosen.product))
	}

	group := show.TeX(write.Abelian(g.Structure()))
	if g.Len() == 1 {
		group = `\text{one class}`
	}
	return "D = " + strconv.FormatInt(g.Discriminant(), 10) + `,\quad ` + group
}

// hasMargins reports whether a view has room for names beside the domain.
func hasMargins(view camera.View) bool {
	const narrowest = 2.2
	return view.Model == camera.HalfPlane && view.Width.Float() > narrowest
}

// omission says beneath the domain what a picture leaves out.
func omission(text string) []scene.Label {
	return []scene.Label{{Place: scene.Place{Z: 0.05 + 0.7i}, Text: text, Literal: true, Role: scene.Text, Toward: 1}}
}

// namedClasses returns all the classes if they are few enough, and otherwise the chosen ones.
func namedClasses(g *classgroup.Group, chosen classChoice, most int) []int {
	if g.Len() > most {
		return chosen.classes()
	}

	classes := make([]int, g.Len())
	for class := range classes {
		classes[class] = class
	}
	return classes
}

func className(g *classgroup.Group, class int, chosen classChoice) string {
	form := show.TeX(show.Form(g.Form(class)))
	if names := chosen.names(class); names != "" {
		return names + " = " + form
	}
	return form
}
