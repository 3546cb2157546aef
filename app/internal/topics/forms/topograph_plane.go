package forms

import (
	"context"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/topograph"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render/scene"
)

// drawInPlane gives an answer the topograph in the hyperbolic plane.
func (w topographWalk) drawInPlane(answer *topic.Answer) error {
	tree := &scene.Tree{Region: func(v scene.Vector) scene.Region {
		value := w.land.Value(topograph.Vector{X: v.P, Y: v.Q})
		return scene.Region{Text: show.TeX(show.Integer(value)), Role: scene.Text}
	}}

	answer.Scene = func(_ context.Context, now topic.Moment) scene.Scene {
		return scene.Scene{Tree: tree, Caption: w.caption(now)}
	}
	w.answerPointer(answer, w.regionInPlane)
	return nil
}

// regionInPlane returns the region under the pointer, which is that of the cusp of its tile.
func (w topographWalk) regionInPlane(ctx context.Context, p topic.Pointer) (topograph.Vector, bool) {
	if !p.Inside() {
		return topograph.Vector{}, false
	}

	g := hecke.Modular()
	reduction, err := g.Reduce(ctx, g.Point(p.Z))
	if err != nil {
		return topograph.Vector{}, false
	}
	return w.land.EdgeOf(reduction.Matrix.Adjugate()).Left, true
}
