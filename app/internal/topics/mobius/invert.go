package mobius

import (
	"context"
	"errors"
	"math"
	"math/cmplx"

	"horocycle/algorithms/halfplane"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

var (
	invertPoint = topic.NewNumber(topic.Input{
		Key: topic.MainKey, Label: "Object P", Placeholder: "0.5+0.3i",
	})
	invertCenter = topic.NewNumber(topic.Input{
		Key: "center", Label: "Centre C", Kind: topic.Flag, Default: "0",
		Help: "the circle's centre (default {default})", Applies: inverts,
	})
	invertRadius = topic.NewNumber(topic.Input{
		Key: "radius", Label: "Radius r", Kind: topic.Flag, Default: "1",
		Help: "the circle's radius (default {default})", Applies: inverts,
	})
	invertMap = topic.NewMatrix(topic.Input{
		Key: "map", Label: "Map M", Kind: topic.Flag, Placeholder: "optional: [i,1;1,i]",
		Help: "a complex matrix, whose Möbius map takes the place of the inversion",
	})
)

func inverts(q topic.Question) bool { return !invertMap.Given(q) }

// Invert declares the topic that inverts a point, a circle or a disk in a circle, or moves it by a Möbius map.
func Invert() *topic.Topic {
	return &topic.Topic{
		Name:    "invert",
		Title:   "Inversion in a circle",
		Blurb:   "Move a point, a circle or a disk, also by a Möbius map",
		Hint:    "Drag a hollow dot. P may be a point, circle(i,2), disk(i,2) or line(1,i).",
		Summary: "Invert a point, a circle or a disk, or move it by a Möbius map",
		Help: `Give the point Q on the ray from the centre C through P with CP·CQ = r², and draw
its construction (Ponweiser, figure 1.1). {With --map|With a map M}, give the image under
any invertible complex matrix M instead.

In place of the point P there may be a circle, a line, or one side of either:

  circle(c, r)       by its centre and radius; or circle(z1, z2, z3)
  disk(c, r)         its inside, and outside(c, r) its outside, likewise
  line(z1, z2)       the line through two points
  halfplane(z1, z2)  what lies to its left, on the way from z1 to z2
  [A,B;C,D]          where A|z|² + B·conj(z) + Cz + D < 0
  circle([A,B;C,D])  where that is 0

The matrix H of a circle is Hermitian, with a negative determinant. M takes it to
N*·H·N, where N is the inverse of M and N* its conjugate transpose (Ponweiser,
Theorem 1.52). With one number, disk(w) is still a point of the disk model.`,
		Usage: "P",
		Commands: []string{
			"horocycle invert 0.5+0.3i",
			"horocycle invert 3i --center 1 --radius 2 --json",
			`horocycle invert "disk(1+i, 1/2)"`,
			`horocycle invert "halfplane(0, 1)" --map "[i,1;1,i]"`,
		},
		Inputs: []topic.Input{invertPoint.Input, invertCenter.Input, invertRadius.Input, invertMap.Input},
		Examples: []topic.Example{
			topic.NewExample("From inside", "", "0.5+0.2i").In(camera.HalfPlane),
			topic.NewExample("From outside", "", "-1.5+0.6i"),
			topic.NewExample("A disk goes to a disk", "", "disk(3/2+i, 3/4)"),
			topic.NewExample("A disk round the centre turns inside out", "", "disk(1/5, 3/5)"),
			topic.NewExample("A line goes to a circle through the centre", "", "line(2, 3i/2)"),
			topic.NewExample("The Cayley map takes the half-plane to the disk", "", "halfplane(0, 1)").
				With(invertMap.Key, "[i,1;1,i]"),
			topic.NewExample("A Hermitian matrix under a Möbius map", "", "[2,-3i;3i,4]").
				With(invertMap.Key, "[1,0;1,1]"),
		},
		FramesAnswers: true,
		IgnoresGroup:  true,
		NoSteps:       true,
		Solve:         solveInvert,
		Click:         topic.ClickAnywhere,
	}
}

func solveInvert(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	text := invertPoint.Text(q)
	point, err := read.Number(q.Group, text)

	switch {
	case err != nil && read.IsDisk(text):
		return solveDiskImage(ctx, q)
	case invertMap.Given(q) || err == nil && point.IsInfinity():
		return solvePointImage(ctx, q)
	}
	return solveConstruction(ctx, q)
}

// solveConstruction inverts a finite point.
func solveConstruction(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	point, err := readNumber(ctx, q, invertPoint)
	if err != nil {
		return nil, err
	}

	center, err := readNumber(ctx, q, invertCenter)
	if err != nil {
		return nil, err
	}

	radius, err := readNumber(ctx, q, invertRadius)
	if err != nil {
		return nil, err
	}

	inversion, err := halfplane.Invert(ctx, point.Number, center.Number, radius.Number, show.CertainDigits)
	if errors.Is(err, halfplane.ErrRadius) {
		return nil, invertRadius.Refuse(q, err.Error())
	}
	if err != nil {
		return nil, invertPoint.Refuse(q, err.Error())
	}

	report := newReport(pointDigits, inversion.Assumed)
	facts := []topic.Fact{
		topic.Result("point", "Point P", report.number("P", inversion.Z)).Named("P"),
		topic.Result("image", "Its inverse Q", report.point("Q", inversion.Image)).Named("Q"),
	}

	frame := precise.Affine(radius.rough, center.rough)
	return &topic.Answer{
		Facts: facts,
		Notes: report.notes,
		Stage: topic.FlatPlane,
		Scene: func(context.Context, topic.Moment) scene.Scene {
			return inversionScene(&frame, point.rough.Sub(center.rough).Quo(radius.rough).Float())
		},
		Camera: func(now topic.Moment) camera.View {
			return inversionView(center.rough.Float(), radius.rough.Re.Float(), now.Size)
		},
	}, nil
}

// inversionView holds the circle, if floats can.
func inversionView(center complex128, radius float64, size camera.Size) camera.View {
	const widest = 1e100

	if cmplx.Abs(center) > widest || radius > widest {
		center, radius = 0, 1
	}

	corner := complex(max(radius, 1/widest), 0) * (2.1 + 1.25i)
	return camera.Around(center-corner, center+corner, size)
}

// inversionScene constructs the inverse of p in the unit circle. The chord through the
// inner point ends on the circle that has the outer point opposite the centre.
func inversionScene(frame *precise.Mobius, p complex128) scene.Scene {
	place := func(z complex128) scene.Place { return scene.Place{Frame: frame, Z: z} }
	s := scene.Scene{
		Shapes: []scene.Shape{{Frame: frame, Arcs: plane.Circle(0, 1), Role: scene.Structure, Fill: 0.08, Width: 2}},
		Dots: []scene.Dot{
			sketch.Handle(place(p), scene.Accent, 5, "P", invertPoint.Key).Watched(scene.Standing),
			sketch.Handle(place(0), scene.Structure, 5, "C", invertCenter.Key).Watched(scene.Standing),
		},
	}

	if image := 1 / cmplx.Conj(p); !cmplx.IsNaN(image) {
		s.Dots = append(s.Dots,
			scene.Dot{Place: place(image), Role: scene.Accent, Radius: 4, Label: "Q", Watch: scene.Standing})
	}

	size := cmplx.Abs(p)
	if !(size > 1e-12 && size < 1e12) {
		return s
	}

	along := p / complex(size, 0)
	ray := plane.ArcThrough(0, along, plane.Infinity())
	s.Shapes = append(s.Shapes, sketch.Arcs(scene.Shape{Frame: frame, Role: scene.Trail, Width: 1.6}, ray))

	inner := min(size, 1/size)
	halfChord := math.Sqrt(1 - inner*inner)
	if halfChord <= 1e-6 {
		return s
	}

	upper, lower := along*complex(inner, halfChord), along*complex(inner, -halfChord)
	thales := plane.Circle(along/complex(2*inner, 0), 1/(2*inner))
	s.Shapes = append(s.Shapes,
		sketch.Arcs(scene.Shape{Frame: frame, Role: scene.Guide, Width: 1}, plane.Segment(lower, upper)),
		scene.Shape{Frame: frame, Arcs: thales, Role: scene.Guide, Width: 1, Dashed: true})
	s.Dots = append(s.Dots,
		scene.Dot{Place: place(upper), Role: scene.Guide, Radius: 2.5},
		scene.Dot{Place: place(lower), Role: scene.Guide, Radius: 2.5})
	return s
}
