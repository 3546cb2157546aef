package forms

import (
	"context"
	"math/big"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/topograph"
	"horocycle/app/internal/topic"
	"horocycle/geometry/plane"
	"horocycle/render"
	"horocycle/render/scene"
)

// topographLayers leaves out the Farey lines and the axes, which would run through the values.
func topographLayers(inputs topic.Texts) (render.LayerSet, bool) {
	picture := formPicture(inputs[formShown.Key])
	isTopograph := picture == topographPicture || picture != closedPicture && inputs[formValue.Key] != ""
	return render.NewLayerSet(render.Tree, render.Rim), isTopograph
}

// drawInPlane gives an answer the topograph in the hyperbolic plane.
func (w topographWalk) drawInPlane(answer *topic.Answer) {
	tree := &scene.Tree{Region: w.regionLook, Edge: w.edgeLook}
	if w.land.Kind == topograph.SimpleWell || w.land.Kind == topograph.DoubleWell {
		tree.Vertex = w.vertexLook
	}

	answer.Scene = func(_ context.Context, now topic.Moment) scene.Scene {
		s := scene.Scene{Tree: tree, Caption: w.caption(now), Flow: w.centring(now)}
		s.Adrift = s.Flow != nil
		s.Dots = []scene.Dot{w.watchInPlane(now, s.Flow)}
		if now.Time < float64(len(w.steps)) { // the finished figure is left clean
			s.Shapes = []scene.Shape{w.walkerGlow(now, s.Flow)}
		}
		return s
	}
	answer.Camera = w.cameraInPlane
	answer.DrawsTree = true
	w.lightCycle(answer, func(steps int, now topic.Moment) []scene.Shape {
		then := now
		then.Time = float64(steps)
		return []scene.Shape{w.walkerGlow(then, w.centring(now))}
	})
	w.answerPointer(answer, w.regionInPlane)
	w.lightRows(answer, w.litInPlane, w.regionInPlane)
}

func regionVector(v scene.Vector) topograph.Vector { return topograph.Vector{X: v.P, Y: v.Q} }

// regionLook tints the positive side like sand, the negative side violet, and a lake like water.
func (w topographWalk) regionLook(v scene.Vector) scene.Region {
	value := w.land.Value(regionVector(v))
	look := scene.Region{Text: value.String(), Role: scene.Text}

	switch value.Sign() {
	case 1:
		look.Tint, look.Fill = scene.Highlight, 0.13
	case -1:
		look.Tint, look.Fill, look.Grey = scene.Series(2), 0.11, 0.09
	default:
		look.Tint, look.Fill, look.Grey = scene.Structure, 0.28, 0.26
	}

	switch w.solved.matchOf(value) {
	case multipleSolves:
		look.Role = scene.Accent
		look.Tint, look.Fill, look.Grey = scene.Trail, 0.12, max(look.Grey, 0.13)
	case solves:
		look.Role, look.Boxed = scene.Accent, true
		look.Tint, look.Fill, look.Grey = scene.Trail, 0.26, max(look.Grey, 0.18)
	}
	if w.isChosen(regionVector(v)) {
		look.Tint, look.Fill, look.Boxed = scene.Highlight, 0.5, true
	}
	return look
}

func (w topographWalk) edgeLook(e, f scene.Vector) scene.Edge {
	edge := w.land.Edge(regionVector(e), regionVector(f))
	look := scene.Edge{Text: new(big.Int).Abs(edge.B).String(), Arrow: edge.B.Sign(), Role: scene.Structure}

	switch {
	case edge.IsWeir():
		look.Width, look.Role = 5, scene.Accent
	case edge.IsRiver(), edge.IsDoubleWell():
		look.Width = 4.5
	case edge.IsShore():
		look.Width = 2.2
	}
	return look
}

// vertexLook marks the vertices of a definite form from which no edge leads to a value of less size.
func (w topographWalk) vertexLook(e, f scene.Vector) scene.Vertex {
	edge := w.land.Edge(regionVector(e), regionVector(f))
	left, right := edge.Branches()

	for _, leaving := range []topograph.Edge{edge.Reversed(), left, right} {
		if leaving.B.Sign() == -edge.A.Sign() {
			return scene.Vertex{}
		}
	}
	return scene.Vertex{Radius: 7, Role: scene.Structure}
}

// edgeFrame returns the map from the edge through i to an edge, so precise that its inverse undoes it within a view.
func edgeFrame(e topograph.Edge, prec uint) precise.Mobius {
	m := e.Matrix()
	return m.Approx(prec + 2*uint(m.BitLen()))
}

// walkerPath returns the stretch of the tree, one edge long, that the walker covers, in the frame of an edge.
func (w topographWalk) walkerPath(now topic.Moment) (from topograph.Edge, arcs []plane.Arc, middle complex128) {
	from, to, part := w.walker(now)
	rho := hecke.Modular().Rho()
	if part == 0 {
		return from, []plane.Arc{plane.Geodesic(rho, rho+1)}, 1i
	}

	// The next edge is this one times T or its inverse, as a determinant tells.
	direction := new(big.Int).Mul(to.Right.X, from.Right.Y)
	direction.Sub(direction, new(big.Int).Mul(to.Right.Y, from.Right.X))
	shift := complex(float64(direction.Sign()), 0)

	corner := complex(0, imag(rho))
	first := plane.Geodesic(corner-shift/2, corner+shift/2)
	second := first.Under(plane.Mobius{A: 1, B: shift, D: 1})

	middle = first.At(0.5 + part)
	if part > 0.5 {
		middle = second.At(part - 0.5)
	}
	return from, []plane.Arc{first.Part(part, 1), second.Part(0, part)}, middle
}

func (w topographWalk) walkerGlow(now topic.Moment, flow *precise.Mobius) scene.Shape {
	from, arcs, _ := w.walkerPath(now)
	frame := edgeFrame(from, now.View.Prec())
	if flow != nil {
		frame = flow.Mul(frame)
	}
	return scene.Shape{Frame: &frame, Arcs: arcs, Role: scene.Highlight, Width: 11, Faint: true}
}

// watchInPlane returns an undrawn dot on the walker. A finished figure has no walker, and the dot is then in the
// middle of the landmark's view, so that this view needs no marker.
func (w topographWalk) watchInPlane(now topic.Moment, flow *precise.Mobius) scene.Dot {
	if now.Time >= float64(len(w.steps)) {
		place := scene.Place{Z: 1i}
		if flow == nil {
			place = scene.At(w.viewInPlane(len(w.steps), now.Size).Center)
		}

		name := `\text{` + string(w.land.Kind) + `}`
		return scene.Dot{Place: place, Role: scene.Structure, Watch: scene.Standing, Marker: name}
	}

	_, _, middle := w.walkerPath(now)
	place := scene.Place{Frame: w.walkerGlow(now, flow).Frame, Z: middle}
	return scene.Dot{Place: place, Role: scene.Accent, Watch: scene.Moving, Marker: w.formAt(now)}
}

// regionInPlane returns the region under the pointer, which is that of the cusp of its tile.
func (w topographWalk) regionInPlane(ctx context.Context, p topic.Pointer) (topograph.Vector, bool) {
	z, inside := p.Z, p.Inside()
	if flow := w.centring(topic.Moment{Time: p.Time, View: p.View}); flow != nil && inside {
		z, inside = flow.Inverse().Apply(z)
	}
	if !inside {
		return topograph.Vector{}, false
	}

	g := hecke.Modular()
	reduction, err := g.Reduce(ctx, g.Point(z))
	if err != nil {
		return topograph.Vector{}, false
	}
	return w.land.EdgeOf(reduction.Matrix.Adjugate()).Left, true
}
