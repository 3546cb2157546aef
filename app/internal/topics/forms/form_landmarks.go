package forms

import (
	"cmp"
	"math"
	"slices"

	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// rival is the second of two forms that are compared, and the names of both.
type rival struct {
	form            quadform.Form
	firstName, name string
}

// movingName is the first form's name until that has moved, and is another form.
func (r rival) movingName(done int, part float64) string {
	if done > 0 || part > 0 {
		return r.firstName + `\,'` // without the space the prime merges with an italic F
	}
	return r.firstName
}

// drawLandmarks puts beneath a scene what stays while the steps play: the start, once it is left, and the rival.
func (f formScene) drawLandmarks(s *scene.Scene, now topic.Moment) {
	var marks scene.Scene
	if done, part := now.Progress(f.factors.count); (done > 0 || part > 0) && (f.reducedAt > 0 || f.rival != nil) {
		start := sketch.Start(scene.Place{})
		if f.rival != nil {
			start.Label = f.rival.firstName
		}
		f.drawZeros(&marks, f.form, start, 1.3, now.View.Prec())
	}
	if f.rival != nil {
		f.drawZeros(&marks, f.rival.form, sketch.Rival(scene.Place{}, f.rival.name), 5, now.View.Prec())
	}

	// The last shape is the one that moves.
	s.Shapes = slices.Insert(s.Shapes, max(0, len(s.Shapes)-1), marks.Shapes...)
	s.Dots = append(marks.Dots, s.Dots...)
}

// drawZeros draws a form's point as a dot, or its geodesic as a dashed line of a width with the dot on it.
func (f formScene) drawZeros(s *scene.Scene, form quadform.Form, dot scene.Dot, width float64, prec uint) {
	if form.Disc().Sign() > 0 {
		frame := f.geodesicFrame(form, prec)
		style := scene.Shape{Frame: &frame, Role: dot.Role, Width: width, Dashed: true, Watched: true}
		s.Shapes = append(s.Shapes, sketch.Arcs(style, upwardAxis...))
		s.Dots = append(s.Dots, onGeodesic(dot, &frame))
		return
	}

	if frame, finite := pointFrame(form, prec); finite || !form.C.IsZero() {
		dot.Place = scene.Place{Frame: &frame, Z: 1i}
		dot.Marker = sketch.MarkerAt(dot.Label, dot.Place)
		s.Dots = append(s.Dots, dot)
	}
}

// onGeodesic puts a dot that stands for a geodesic, the upward axis of a frame, at its point nearest to i.
// If any of the geodesic is in a view of the fundamental domain, that point is.
func onGeodesic(dot scene.Dot, frame *precise.Mobius) scene.Dot {
	// The inverse takes i to (di − b)/(a − ci), and the foot of that on the axis has the same modulus.
	height := frame.B.Norm().Add(frame.D.Norm()).Quo(frame.A.Norm().Add(frame.C.Norm())).Sqrt()
	lifted := frame.Mul(precise.Affine(precise.Complex{Re: height}, precise.Complex{}))
	dot.Place = scene.Place{Frame: &lifted, Z: 1i}

	dot.Marker = cmp.Or(dot.Label, `\text{geodesic}`) +
		`\text{ from }` + geodesicEnd(frame, 0) + `\text{ to }` + geodesicEnd(frame, plane.Infinity())
	return dot
}

// geodesicEnd writes the image of 0 or ∞, which is real but for rounding.
func geodesicEnd(frame *precise.Mobius, end complex128) string {
	x, finite := scene.Place{Z: end}.Under(*frame)
	if !finite {
		return `\infty`
	}
	return write.Roughly(precise.Complex{Re: x.Re})
}

// wholeWay returns the course of a point. A geodesic has none, but its first place stands for one.
func (f formScene) wholeWay() []scene.Shape {
	style := scene.Shape{Role: scene.Trail}
	bits := func(k int) int {
		form := f.after(k)
		return max(form.A.BitLen(), form.B.BitLen(), form.C.BitLen())
	}

	if f.form.Disc().Sign() > 0 {
		return sketch.Course(min(1, f.reducedAt), bits, func(_ int, prec uint) []scene.Shape {
			style.Frame = new(f.geodesicFrame(f.form, prec))
			return []scene.Shape{sketch.Arcs(style, upwardAxis...)}
		})
	}

	return sketch.Course(f.factors.count, bits, func(k int, prec uint) []scene.Shape {
		if form := f.after(k); !form.A.IsZero() {
			return sketch.Orbit(f.stepFlow(k, prec), form.Point().Approx(prec), 1, style)
		}
		return nil
	})
}

// withZeros returns the box that also holds a form's point or geodesic, if that is near.
func withZeros(seen sketch.Box, form quadform.Form) sketch.Box {
	const headroom = 1.15 // for the caption

	if form.A.IsZero() {
		return seen
	}

	twiceA := form.A.Approx(64).Shift(1)
	x := -form.B.Approx(64).Quo(twiceA).Float()
	radius := math.Abs(form.Disc().Abs().Approx(64).Sqrt().Quo(twiceA).Float())

	top := complex(x, headroom*radius)
	if form.Disc().Sign() > 0 {
		return seen.WithNear(complex(x-radius, 0), top, complex(x+radius, 0))
	}
	return seen.WithNear(top)
}
