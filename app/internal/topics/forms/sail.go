package forms

import (
	"cmp"
	"context"
	"fmt"
	"math/cmplx"

	"horocycle/algorithms/conjugacy"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

var (
	sailFrom = topic.NewTyped(topic.Input{Key: topic.MainKey, Label: "Vector u", Placeholder: "4,-1"}, readVector)
	sailTo   = topic.NewTyped(topic.Input{Key: shared.OtherKey, Label: "Vector v", Placeholder: "4,5"}, readVector)

	sailThird = topic.NewTyped(topic.Input{
		Key: "third", Label: "Vector w", Placeholder: "optional", Kind: topic.Optional,
	}, readVector)
)

func readVector(ctx context.Context, _ topic.Question, text string) (read.Result[conjugacy.Vector], error) {
	return read.Vector(ctx, text)
}

// Sail declares the topic that gives the sail of a lattice angle.
func Sail() *topic.Topic {
	return &topic.Topic{
		Name:    "sail",
		Title:   "Sails of lattice angles",
		Blurb:   "The hull of the lattice points between two vectors",
		Hint:    "Drag u or v. On the sail, lengths are in colour and sines at the vertices.",
		Summary: "Give the sail and the LLS sequence of a lattice angle",
		Help: `Give the sail of the angle from the integer vector {U to V|u to v}, which is the edge of the
convex hull of the lattice points in it, and its sequence of integer lengths and sines.

With a third vector {W|w}, also give the sequence of the angle from {U to W|u to w}, and the
difference: the stretch whose removal from the longer sequence leaves the shorter.`,
		Usage: "U V [W]",
		Commands: []string{
			"horocycle sail 4,-1 14,19",
			`horocycle sail "(-1,-1)" "(2,5)" --json`,
			"horocycle sail 4,-1 4,5 14,19",
		},
		Inputs: []topic.Input{sailFrom.Input, sailTo.Input, sailThird.Input, shared.LimitInput.Input},
		Examples: []topic.Example{
			topic.NewExample("The sequence 1, 3, 1, 3, 1", "", "4,-1").With(sailTo.Key, "4,5").In(camera.HalfPlane),
			topic.NewExample("Fibonacci's numbers", "", "1,0").With(sailTo.Key, "8,13"),
			topic.NewExample("A difference of two angles", "", "4,-1").
				With(sailTo.Key, "4,5").With(sailThird.Key, "14,19"),
		},
		FramesAnswers: true,
		HasTable:      true,
		IgnoresGroup:  true,
		NoSteps:       true,
		Solve:         solveSail,
		Click: func(p topic.Pointer) topic.Texts {
			return topic.Texts{cmp.Or(p.Handle, sailTo.Key): fmt.Sprintf("%v,%v", p.Z.Re.Round(), p.Z.Im.Round())}
		},
	}
}

func solveSail(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	limit, err := shared.Limit(ctx, q, 0)
	if err != nil {
		return nil, err
	}

	from, err := sailFrom.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	to, err := sailTo.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	angle, err := conjugacy.NewAngle(ctx, from, to)
	if err != nil {
		return nil, sailTo.Blame(err)
	}

	vertices := angle.Sail(limit)
	isCut := 2*len(vertices) < len(angle.Sequence)+3

	answer := &topic.Answer{Stage: topic.FlatPlane, Tables: []*topic.Table{sailTable(vertices, angle.Sequence)}}
	answer.Add(
		topic.Result("sequence", "LLS sequence", show.Integers(angle.Sequence)),
		topic.Result("vertices", "Vertices", write.ListOf(vertices, showVector)),
		topic.Truncated(isCut))
	if isCut {
		answer.Add(shared.ListStops(limit))
	}

	drawing := angleScene{u: from.Float(), v: to.Float()}
	if sailThird.Given(q) {
		third, err := sailThird.Read(ctx, q)
		if err != nil {
			return nil, err
		}

		second, err := conjugacy.NewAngle(ctx, from, third)
		if err != nil {
			return nil, sailThird.Blame(err)
		}

		answer.Add(differenceFacts(angle.Sequence, second.Sequence)...)
		drawing.w, drawing.secondSail = third.Float(), second.BrokenLine(limit)
	}

	if cmplx.Abs(drawing.u)+cmplx.Abs(drawing.v)+cmplx.Abs(drawing.w) < sketch.Far {
		drawing.sail = angle.BrokenLine(limit)
		answer.Scene = drawing.at
		answer.Camera = drawing.camera
	}
	return answer, nil
}

// angleScene draws the angle from u to v with its sail.
type angleScene struct {
	u, v complex128
	sail conjugacy.BrokenLine

	w          complex128 // 0 unless there is a second angle, from u to w
	secondSail conjugacy.BrokenLine
}

func (a angleScene) at(ctx context.Context, now topic.Moment) scene.Scene {
	sides := rays(a.v, a.u)
	if imag(a.v/a.u) < 0 {
		sides = rays(a.u, a.v)
	}

	s := latticeScene(ctx, now)
	s.Shapes = append(s.Shapes, scene.Shape{Arcs: sides, Role: scene.Structure, Fill: 0.1, Width: 1.2})

	if a.w != 0 { // the second sail is broad and lies beneath, so that both are seen where they agree
		side := plane.ArcThrough(0, a.w, plane.Infinity())
		s.Shapes = append(s.Shapes, sketch.Arcs(scene.Shape{Role: sketch.RivalRole, Width: 0.9, Dashed: true}, side))

		first := len(s.Shapes)
		drawSail(&s, a.secondSail, plane.Identity(), sketch.RivalRole)
		for k := first; k < len(s.Shapes); k++ {
			s.Shapes[k].Width, s.Shapes[k].Faint = 6, true
		}

		handle := sketch.Handle(scene.Place{Z: a.w}, sketch.RivalRole, 5.5, "w", sailThird.Key)
		s.Dots = append(s.Dots, watchedVector(handle))
	}

	numbered := len(s.Labels)
	drawSail(&s, a.sail, plane.Identity(), scene.Trail)
	if a.w != 0 { // only the second has its numbers, as two sets would be mixed up
		s.Labels = s.Labels[:numbered]
	}

	s.Dots = append(s.Dots,
		watchedVector(sketch.Handle(scene.Place{Z: a.u}, scene.Structure, 5.5, "u", sailFrom.Key)),
		watchedVector(sketch.Handle(scene.Place{Z: a.v}, scene.Structure, 5.5, "v", sailTo.Key)))
	return s
}

func (a angleScene) camera(now topic.Moment) camera.View {
	const margin = 1 + 1i

	seen := sketch.Box{Low: -margin, High: margin}.With(a.u, a.v, a.w)
	return camera.Around(seen.Low-margin, seen.High+margin, now.Size)
}
