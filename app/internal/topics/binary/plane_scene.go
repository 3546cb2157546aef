package binary

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// inPlane returns the point of the half-plane that a point over the real axis is.
func inPlane(p bianchi.Point) precise.Complex { return precise.Complex{Re: p.Z.Re, Im: p.H} }

// frameAbout returns the real affine map that takes i to z.
func frameAbout(z precise.Complex) *precise.Mobius {
	return new(precise.Affine(precise.Complex{Re: z.Im}, precise.Complex{Re: z.Re}))
}

// geodesicFrom returns the geodesic from a point to a place, and its end, in a frame about the point.
func geodesicFrom(z precise.Complex, to scene.Place, style scene.Shape) (scene.Shape, scene.Place) {
	const farthest = 300 // as a binary exponent

	style.Frame = frameAbout(z)
	end := plane.Infinity()
	if w, finite := to.Under(style.Frame.Inverse()); finite && w.Exponent() < farthest {
		// A zero below the axis is seen at its mirror image, and so a conjugate pair at the upper one.
		x, y := w.Re.Float(), math.Abs(w.Im.Float())
		if y < 1e-12*(1+math.Abs(x)) {
			y = 0
		}
		end = complex(x, y)
	}

	if cmplx.Abs(end-1i) > 1e-9 {
		style.Arcs = []plane.Arc{plane.Geodesic(1i, end)}
	}
	return style, scene.Place{Frame: style.Frame, Z: end}
}

// isBelowAxis reports whether a zero lies visibly below the real axis, as seen from z.
func isBelowAxis(zero scene.Place, z precise.Complex) bool {
	_, end := geodesicFrom(z, zero, scene.Shape{})
	w, _ := zero.Under(end.Frame.Inverse())
	return imag(end.Z) > 0 && !cmplx.IsInf(end.Z) && w.Im.Sign() < 0
}

// mirrorsZeros reports whether the picture shows a zero at its mirror image, other than as one of a real form's pair.
func (d *descent) mirrorsZeros() bool {
	if d.ring != bianchi.Integers || d.paired {
		return false
	}

	p := d.pose(topic.Moment{}, 0)
	return slices.ContainsFunc(p.zeros, func(zero scene.Place) bool { return isBelowAxis(zero, inPlane(p.point)) })
}

// planeScene draws a descent over Z, which stays in the half-plane.
func (d *descent) planeScene(now topic.Moment) scene.Scene {
	const trailSteps, mostNamed = 12, 8

	p := d.pose(now, trailSteps)
	z := inPlane(p.point)

	var s scene.Scene
	if p.searching {
		s = d.searchScene(p)
	}

	for k, point := range p.trail {
		from, to := inPlane(point), scene.At(inPlane(p.next(k)))
		line, _ := geodesicFrom(from, to, scene.Shape{Role: scene.Trail, Width: 1.4, Dashed: true})
		s.Shapes = append(s.Shapes, line)
		s.Dots = append(s.Dots, scene.Dot{Place: scene.At(from), Role: scene.Trail, Radius: 2.2})
	}

	for _, zero := range p.zeros {
		line, end := geodesicFrom(z, zero, scene.Shape{Role: scene.Series(2), Width: 1.5})
		s.Shapes = append(s.Shapes, line)

		dot := scene.Dot{Place: end, Role: scene.Series(2), Radius: 3.6}
		if !d.paired && isBelowAxis(zero, z) {
			dot.Hollow, dot.Radius = true, 5.6
			if len(p.zeros) <= mostNamed {
				dot.Label = `\text{mirrored}`
			}

			// The ring is wide and lies beneath, so that it hides no zero at the same place.
			s.Dots = slices.Insert(s.Dots, 0, dot)
			continue
		}

		if isComplex := imag(end.Z) > 0 && !cmplx.IsInf(end.Z); isComplex && d.paired {
			dot.Hollow = true
			if imag(zero.Float()) > 0 && len(p.zeros) <= mostNamed {
				dot.Label = `\text{pair}`
			}
		}
		s.Dots = append(s.Dots, dot)
	}

	for _, mark := range d.landmarks(now) {
		mark.dot.Place = scene.At(inPlane(mark.point))
		s.Dots = append(s.Dots, mark.dot)
	}

	moving := scene.Dot{Place: scene.At(z), Role: scene.Accent, Radius: 5, Label: d.name(now), Watch: scene.Moving}
	s.Dots = append(s.Dots, moving)
	return s
}

// widestBall is the greatest radius of a ball that the view draws back to hold. A wider one is left unfilled, since
// it would tint the whole picture.
const widestBall = 1.8

// searchedBall returns the ball about z that was searched.
func (d *descent) searchedBall(z precise.Complex) scene.Shape {
	radius := min(d.least.Reach, 30)
	bottom, top := complex(0, math.Exp(-radius)), complex(0, math.Exp(radius))
	right := complex(math.Tanh(radius), 1/math.Cosh(radius))
	arcs := []plane.Arc{plane.ArcThrough(bottom, right, top), plane.ArcThrough(top, -cmplx.Conj(right), bottom)}

	ball := scene.Shape{Frame: frameAbout(z), Arcs: arcs, Role: scene.Highlight, Width: 2}
	if radius <= widestBall {
		ball.Fill = 0.2
	}
	return ball
}

// searchScene draws the searched ball, with the points whose forms were worked out.
func (d *descent) searchScene(p pose) scene.Scene {
	s := scene.Scene{Shapes: []scene.Shape{d.searchedBall(inPlane(p.point))}}
	for _, candidate := range d.least.Points {
		candidate = p.turned(candidate)
		at := scene.Place{Z: complex(real(candidate.Z), candidate.H)}
		s.Dots = append(s.Dots, scene.Dot{Place: at, Role: scene.Text, Radius: 2.6})
	}

	best := scene.Place{Frame: new(d.ring.Mobius(d.least.Step, 128)), Z: 1i}
	s.Dots = append(s.Dots, scene.Dot{Place: best, Role: scene.Series(1), Radius: 5, Label: `\text{least}`})
	return s
}

// planeCourse returns the geodesics from each stop to the next.
func (d *descent) planeCourse() []scene.Shape {
	bits := func(k int) int { return max(d.point(k).H.Exponent(), -d.point(k).H.Exponent()) }

	return sketch.Course(d.moves(), bits, func(k int, _ uint) []scene.Shape {
		line, _ := geodesicFrom(inPlane(d.point(k)), scene.At(inPlane(d.point(k+1))), scene.Shape{Role: scene.Trail})
		return []scene.Shape{line}
	})
}

// withZeros returns a box that also holds the geodesics from z to the zeros near it, after k steps.
func (d *descent) withZeros(seen sketch.Box, k int) sketch.Box {
	const nearby = 6

	p := d.pose(topic.Moment{Time: float64(k)}, 0)
	for _, zero := range p.zeros {
		if cmplx.Abs(zero.Float()-p.point.Z.Float()) < nearby {
			line, _ := geodesicFrom(inPlane(p.point), zero, scene.Shape{})
			seen = seen.WithCourse([]scene.Shape{line})
		}
	}
	return seen
}

// planeCamera holds z with the zeros about it, the domain too once z is near, and at last the whole course.
func (d *descent) planeCamera(course []scene.Shape) func(topic.Moment) camera.View {
	const nearby = 30

	viewAfter := func(k int, size camera.Size) camera.View {
		p := d.point(min(k, d.moves()))
		x, height := p.Z.Re.Float(), p.H.Float()
		if !(height > 0.03 && height+math.Abs(x) < nearby) {
			return camera.Above(p.Z.Re, p.H.Times(8), size)
		}

		seen := sketch.Box{Low: -1.6, High: 1.6 + 1.5i}
		seen = seen.With(complex(x-1.7*height, 0), complex(x+1.7*height, 1.5*height))
		seen = d.withZeros(seen, min(k, d.moves()))
		if k > d.moves() && d.least != nil && d.least.Reach <= widestBall {
			seen = seen.WithCourse([]scene.Shape{d.searchedBall(inPlane(p))})
		}
		if k >= d.moves() {
			seen = seen.WithCourse(course)
		}
		if d.other != nil {
			seen = seen.WithNear(inPlane(*d.other).Float())
		}
		return seen.Overview(size)
	}

	return func(now topic.Moment) camera.View {
		return now.Fly(len(d.steps), func(k int) camera.View { return viewAfter(k, now.Size) })
	}
}
