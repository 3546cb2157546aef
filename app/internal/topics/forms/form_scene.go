package forms

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"sync"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/flow"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// shownSteps is how many steps before the present one are drawn.
const shownSteps = 24

var upwardAxis = []plane.Arc{plane.Geodesic(0, plane.Infinity())}

// factorList makes each of its factors when that is shown.
type factorList struct {
	count int
	at    func(k int) shared.Factor
}

func listOf(factors []shared.Factor) factorList {
	return factorList{len(factors), func(k int) shared.Factor { return factors[k] }}
}

// formScene draws a form's zeros, a point or a geodesic, as steps carry them and the tessellation along.
type formScene struct {
	group          hecke.Group
	form           quadform.Form
	factors        factorList
	reducedAt      int  // the step after which the form is reduced
	marksIntervals bool // those of the g_k
	orientation    orientation
	rival          *rival // nil unless two are compared

	products *exact.Products
	course   func() []scene.Shape
}

// playIn gives an answer the factors' steps and picture.
func (f formScene) playIn(ctx context.Context, answer *topic.Answer) error {
	times := func(m exact.Matrix, k int) exact.Matrix { return m.Mul(f.factors.at(k).Matrix()) }
	products, err := shared.Products(ctx, f.group, f.factors.count, times)
	if err != nil {
		return err
	}

	f.products = products
	f.course = sync.OnceValue(f.wholeWay)

	answer.Steps = f.factors.count
	answer.Step = func(k int) write.Value { return show.Move(f.factors.at(k).Name, "form", show.Form(f.after(k+1))) }
	answer.Scene = f.at
	answer.DrawsDomain = f.form.Disc().Sign() <= 0
	answer.Course = f.course
	answer.Camera = f.camera
	return nil
}

func (f formScene) after(k int) quadform.Form { return f.form.After(f.products.First(k)) }

// stepFlow returns the flow that carries the zeros through step k.
func (f formScene) stepFlow(k int, prec uint) flow.Flow {
	return sketch.FlowOf(f.factors.at(k).Matrix().Adjugate(), prec)
}

func (f formScene) at(_ context.Context, now topic.Moment) scene.Scene {
	done, part := now.Progress(f.factors.count)

	draw := f.pointScene
	if f.form.Disc().Sign() > 0 {
		draw = f.geodesicScene
	}

	s := draw(done, part, now.View.Prec())
	s.Caption = show.TeX(show.Form(f.after(done)))
	f.drawLandmarks(&s, now)
	return s
}

// pointFrame returns a frame that takes i to the zero of a form that is not indefinite, and whether that is finite.
func pointFrame(form quadform.Form, prec uint) (precise.Mobius, bool) {
	if form.A.IsZero() {
		return precise.FromMobius(plane.Mobius{B: 1, C: 1, D: -1i}, prec), false
	}

	z := form.Point().Approx(prec)
	return precise.Affine(precise.FromComplex(1, prec), z.Sub(precise.FromComplex(1i, prec))), true
}

func (f formScene) pointScene(done int, part float64, prec uint) scene.Scene {
	s := scene.Scene{Shapes: []scene.Shape{{Arcs: f.group.Domain(), Role: scene.Structure, Fill: 0.14, Width: 2}}}

	style := scene.Shape{Role: scene.Trail, Width: 1.8, Arrow: true}
	for k := max(0, done-shownSteps); k < done; k++ {
		frame, finite := pointFrame(f.after(k), prec)
		if !finite {
			continue
		}

		z, _ := frame.Apply(precise.FromComplex(1i, prec))
		s.Shapes = append(s.Shapes, sketch.Orbit(f.stepFlow(k, prec), z, 1, style)...)
		s.Dots = append(s.Dots, scene.Dot{Place: scene.At(z), Role: scene.Trail, Radius: 2.5})
	}

	frame, finite := pointFrame(f.after(done), prec)
	if !finite && f.after(done).C.IsZero() { // the form 0 has no zero of its own
		return s
	}
	if part > 0 {
		if z, finite := frame.Apply(precise.FromComplex(1i, prec)); finite {
			style.Arrow = false
			s.Shapes = append(s.Shapes, sketch.Orbit(f.stepFlow(done, prec), z, part, style)...)
		}
		frame = f.stepFlow(done, prec).Map(precise.FromFloat(part, prec)).Mul(frame)
	}

	root := scene.Dot{Place: scene.Place{Frame: &frame, Z: 1i}, Role: scene.Accent, Radius: 4.5, Label: "z"}
	if f.rival != nil {
		root.Label = f.rival.movingName(done, part)
		root.Marker = sketch.MarkerAt(root.Label, root.Place)
	}

	s.Dots = append(s.Dots, root.Watched(scene.Moving))
	return s
}

// geodesicFrame is axisFrame, in the scene's orientation.
func (f formScene) geodesicFrame(form quadform.Form, prec uint) precise.Mobius {
	return axisFrame(f.orientation.apply(form), prec)
}

// axisFrame returns a frame that takes the upward axis to an indefinite form's geodesic.
func axisFrame(f quadform.Form, prec uint) precise.Mobius {
	ends := f.Zeros(prec)
	frame := sketch.FixedFrame(ends[:])
	if frame.Det().Re.Sign() < 0 {
		frame.A, frame.C = frame.A.Neg(), frame.C.Neg()
	}
	return frame
}

func (f formScene) geodesicScene(done int, part float64, prec uint) scene.Scene {
	s := f.backdrop()

	for k := max(0, done-shownSteps, f.reducedAt); k < done; k++ {
		frame := f.geodesicFrame(f.after(k), prec)
		earlier := scene.Shape{Frame: &frame, Arcs: upwardAxis, Role: scene.Trail, Width: 1, Faint: true, Arrow: true}
		s.Shapes = append(s.Shapes, earlier)
	}

	frame := f.geodesicFrame(f.after(done), prec)
	if part > 0 {
		moved := f.stepFlow(done, prec).Map(precise.FromFloat(part, prec))
		frame = moved.Mul(frame)
		s.Flow = &moved
	}

	style := scene.Shape{Frame: &frame, Role: scene.Accent, Width: 2.4, Arrow: true, Watched: true}
	s.Shapes = append(s.Shapes, sketch.Arcs(style, upwardAxis...))
	s.Dots = []scene.Dot{
		{Place: scene.Place{Frame: &frame, Z: plane.Infinity()}, Role: scene.Accent, Radius: 4, Label: "x_a"},
		{Place: scene.Place{Frame: &frame}, Role: scene.Accent, Radius: 4, Hollow: true, Label: "x_r"},
	}

	if part == 0 { // within a step the ends may sweep through ∞
		s.Dots[0].Watch = scene.Standing
		s.Dots[1].Watch = scene.Standing
	}

	moving := scene.Dot{Role: scene.Accent, Watch: scene.Moving}
	if f.rival != nil {
		moving.Label = f.rival.movingName(done, part)
		moving.Radius = 3
	}
	s.Dots = append(s.Dots, onGeodesic(moving, &frame))
	return s
}

// backdrop draws the axis that a reduced geodesic crosses, the ideal q-gon beside it and its intervals.
func (f formScene) backdrop() scene.Scene {
	corners := []complex128{plane.Infinity()}
	for k := f.group.Q() - 1; k >= 1; k-- {
		corners = append(corners, complex(f.group.IntervalEnd(k), 0))
	}

	s := scene.Scene{Shapes: []scene.Shape{
		{Arcs: plane.Polygon(corners...), Role: scene.Structure, Fill: 0.1},
		{Arcs: upwardAxis, Role: scene.Structure, Width: 2.2},
	}}
	if !f.marksIntervals {
		return s
	}

	for k := 1; k < f.group.Q(); k++ {
		frame := f.group.Branch(hecke.Branch{K: k, Count: big.NewInt(1)}).Approx(64)
		style := scene.Shape{Frame: &frame, Role: scene.Series(k), Width: 5}
		s.Shapes = append(s.Shapes, sketch.Arcs(style, plane.ArcThrough(0, 1, plane.Infinity())))

		middle := f.group.IntervalEnd(1) + 0.6 // the first interval runs to ∞
		if k > 1 {
			middle = (f.group.IntervalEnd(k) + f.group.IntervalEnd(k-1)) / 2
		}
		s.Labels = append(s.Labels, scene.Label{
			Place:   scene.Place{Z: complex(middle, 0)},
			Text:    fmt.Sprintf("g_{%d}", k),
			Role:    scene.Series(k),
			Outside: true,
		})
	}
	return s
}

func (f formScene) camera(now topic.Moment) camera.View {
	return now.Fly(f.factors.count, func(k int) camera.View { return f.viewAfter(k, now.Size) })
}

// viewAfter holds the q-gon and the zeros, or goes down to the zeros if they would be too small to see there.
func (f formScene) viewAfter(k int, size camera.Size) camera.View {
	const (
		nearby     = 14
		smallest   = 150  // times narrower than the view
		farthest   = 3000 // as a binary exponent; no view goes there
		highest    = 1e8  // nor above this
		trailSteps = 4
	)

	form := f.after(k)
	seen := sketch.Box{Low: -1.5, High: 2.3 + 1.5i}
	if form.A.IsZero() {
		return seen.Overview(size)
	}

	prec := uint(min(8000, 2*max(form.A.BitLen(), form.B.BitLen()))) + 128
	twiceA, disc := form.A.Approx(prec).Shift(1), form.Disc()
	middle := form.B.Approx(prec).Quo(twiceA).Neg()
	radius := disc.Abs().Approx(64).Sqrt().Quo(twiceA).Abs()

	x, r := middle.Float(), radius.Float()
	visible := math.Abs(x)+r < nearby && (r*smallest > 4+math.Abs(x) || radius.Sign() == 0)
	apart := f.rival != nil && f.factors.count == 0 && math.Abs(x)+r < nearby // neither is to be gone down to
	visible = visible || apart

	if !visible && radius.Sign() > 0 && r < highest && middle.Exponent() < farthest {
		return camera.Above(middle, radius.Times(max(3, min(20, 1/r))), size)
	}
	if !visible {
		return seen.Overview(size)
	}

	seen = seen.With(complex(x-r-0.3, 0), complex(x+r+0.3, r+0.5))
	for before := max(0, k-trailSteps); before < k && disc.Sign() < 0; before++ {
		if z := f.after(before).Point().Approx(64).Float(); cmplx.Abs(z) < nearby/2 {
			seen = seen.With(z-0.3, z+0.3+0.5i)
		}
	}

	if k == f.factors.count || disc.Sign() < 0 {
		seen = withZeros(seen, f.form).WithCourse(f.course())
	}
	if f.rival != nil {
		seen = withZeros(seen, f.rival.form)
	}
	return seen.Overview(size)
}
