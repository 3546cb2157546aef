package topic

import (
	"math"
	"sync"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// shownSteps is how many steps before the present one are drawn.
const shownSteps = 60

// journey draws a reduction.
type journey struct {
	group     hecke.Group
	reduction hecke.Reduction

	mu   sync.Mutex
	last *route
}

// route is a reduction at one precision. Index k is for the time after k steps.
type route struct {
	prec   uint
	steps  []hecke.Letter
	points []precise.Complex // without a final ∞
	tiles  []precise.Mobius
}

// route keeps the most precise route that was asked for, unless that is far
// more than is needed now, so that zooming seldom makes a new one.
func (j *journey) route(prec uint) *route {
	const spareBits = 128
	j.mu.Lock()
	defer j.mu.Unlock()
	if j.last == nil || j.last.prec < prec || j.last.prec > 4*(prec+spareBits) {
		r, work := j.reduction, prec+spareBits
		j.last = &route{work, r.Steps, r.Orbit(work), j.group.Tails(r.Tile(), work)}
	}
	return j.last
}

func (r *route) place(k int) scene.Place {
	if k == len(r.points) {
		return scene.Place{Z: plane.Infinity()}
	}
	return scene.At(r.points[k])
}

// path returns the first part of step k, as a frame in which it is the segment
// from 0 to end. A translation slides along a horizontal line, and an inversion
// is half a turn about i.
func (r *route) path(k int, fraction float64) (frame *precise.Mobius, arc plane.Arc, end complex128) {
	z := r.points[k]
	if r.steps[k].Generator == hecke.T {
		slide := precise.Affine(precise.Complex{Re: r.points[k+1].Re.Sub(z.Re)}, z)
		end = complex(fraction, 0)
		return &slide, plane.Segment(0, end), end
	}
	one := precise.FromComplex(1, r.prec)
	turn := precise.Mobius{A: one.Neg(), B: z, C: z, D: one}
	end = plane.Infinity()
	if fraction < 1 {
		end = complex(math.Tan(math.Pi/2*fraction), 0)
	}
	return &turn, plane.ArcThrough(0, complex(math.Tan(math.Pi/4*fraction), 0), end), end
}

func (r *route) trail(k int, fraction float64) (scene.Shape, scene.Place) {
	frame, arc, end := r.path(k, fraction)
	shape := scene.Shape{Frame: frame, Arcs: []plane.Arc{arc}, Role: scene.Trail, Width: 1.8, Arrow: fraction == 1}
	return shape, scene.Place{Frame: frame, Z: end}
}

func (j *journey) scene(now Moment) scene.Scene {
	const earlierFill, presentFill = 0.2, 0.38
	r := j.route(now.View.Prec())
	steps := len(r.steps)
	done, moved := now.step(steps)
	first := max(0, done-shownSteps)

	var s scene.Scene
	if j.group.IsModular() {
		s.Inset = r.lattice(done, moved)
	}
	domain := j.group.Domain()
	for k := first; k <= done; k++ {
		fill := earlierFill
		if k == done {
			fill += (presentFill - earlierFill) * (1 - moved)
		}
		s.Shapes = append(s.Shapes, scene.Shape{Frame: &r.tiles[k], Arcs: domain, Role: scene.Highlight, Fill: fill})
	}
	for k := first; k < done; k++ {
		trail, _ := r.trail(k, 1)
		s.Shapes = append(s.Shapes, trail)
		s.Dots = append(s.Dots, scene.Dot{Place: r.place(k + 1), Role: scene.Trail, Radius: 2.5})
	}
	moving := scene.Dot{Place: r.place(done), Role: scene.Accent, Radius: 4.5}
	if moved > 0 {
		var trail scene.Shape
		trail, moving.Place = r.trail(done, moved)
		s.Shapes = append(s.Shapes, trail)
	}
	if done == steps {
		moving.Label = "z'"
	}
	s.Dots = append(s.Dots, scene.Dot{Place: r.place(0), Role: scene.Trail, Radius: 5, Hollow: true, Label: "z", Handle: MainKey}, moving)
	return s
}
