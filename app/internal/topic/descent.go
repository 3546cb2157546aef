package topic

import (
	"math"
	"math/cmplx"
	"sync"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/binform"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/geometry/space"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// descent draws a point of upper half-space on its way into the domain, with the zeros of its form if it has one.
type descent struct {
	ring       bianchi.Ring
	start      bianchi.Point
	steps      []bianchi.Matrix
	covariants *binform.Covariants
	least      *binform.Minimum // if there is one, the last step leads to it
	caption    func(k int) string

	mu   sync.Mutex
	kept []bianchi.Matrix // the product after every keptEvery steps
}

const keptEvery = 32

func newDescent(r bianchi.Ring, start bianchi.Point, steps []bianchi.Matrix) *descent {
	return &descent{ring: r, start: start.WithPrec(start.Need()), steps: steps, kept: []bianchi.Matrix{bianchi.Identity()}}
}

// after returns the product of the first k steps.
func (d *descent) after(k int) bianchi.Matrix {
	d.mu.Lock()
	defer d.mu.Unlock()
	n := min(k/keptEvery, len(d.kept)-1)
	m := d.kept[n]
	for n *= keptEvery; n < k; n++ {
		if m = d.ring.Product(d.steps[n], m); n+1 == len(d.kept)*keptEvery {
			d.kept = append(d.kept, m)
		}
	}
	return m
}

func (d *descent) prec() uint { return d.start.H.Prec() + 64 }

func (d *descent) point(k int) bianchi.Point {
	return d.start.Under(d.ring.Mobius(d.after(k), d.prec()))
}

// pose is the picture at one time.
type pose struct {
	point  bianchi.Point
	zeros  []scene.Place
	trail  []bianchi.Point // of the latest steps
	done   int
	search bool // the ball and its candidates are shown
}

func (d *descent) pose(now Moment) (p pose) {
	const shownSteps = 12
	done, part := now.step(len(d.steps))
	// The last step is the search: it leaves z where it is, and picks the best of the points about it.
	if p.done = done; d.least != nil && now.Time > float64(len(d.steps)-1) {
		done, part, p.search = len(d.steps)-1, 0, true
	}
	moved := d.ring.Mobius(d.after(done), d.prec())
	if part > 0 {
		moved = d.ring.Flow(d.steps[done], d.prec()).Map(precise.FromFloat(part, d.prec())).Mul(moved)
	}
	p.point = d.start.Under(moved)
	for k := max(0, done-shownSteps); k <= done; k++ {
		p.trail = append(p.trail, d.point(k))
	}
	for k := 0; d.covariants != nil && k < len(d.covariants.Zeros); k++ {
		z := d.covariants.Zeros[k]
		frame := moved.Mul(precise.Mobius{B: z.X, D: z.Z})
		p.zeros = append(p.zeros, scene.Place{Frame: &frame})
	}
	return p
}

// draw gives an answer the picture: of the half-plane over Z, and of space over the other rings.
func (d *descent) draw(a *Answer, picture string) {
	a.Steps, a.Scene, a.Camera = len(d.steps), d.planeScene, d.planeCamera
	if d.ring != bianchi.Integers {
		s := spaceView{d, picture, floors[d.ring]}
		a.Scene, a.Camera, a.Flat, a.Solid = s.scene, s.camera, true, picture == inSpace
	}
	if draw := a.Scene; d.caption != nil {
		a.Scene = func(now Moment) scene.Scene {
			s := draw(now)
			done, _ := now.step(len(d.steps))
			s.Caption = d.caption(done)
			return s
		}
	}
}

// inPlane returns the point of the half-plane that a point over the real axis is.
func inPlane(p bianchi.Point) precise.Complex { return precise.Complex{Re: p.Z.Re, Im: p.H} }

// geodesicFrom returns the geodesic from a point to a place, in a frame about the point.
func geodesicFrom(z precise.Complex, to scene.Place, style scene.Shape) (scene.Shape, scene.Place) {
	frame := precise.Affine(precise.Complex{Re: z.Im}, precise.Complex{Re: z.Re})
	end := plane.Infinity()
	if w, finite := to.Under(frame.Inverse()); finite && w.Exponent() < 300 {
		if end = w.Float(); math.Abs(imag(end)) < 1e-12*(1+math.Abs(real(end))) {
			end = complex(real(end), 0)
		}
		end = complex(real(end), math.Abs(imag(end))) // a pair of complex zeros is seen at the upper one
	}
	if style.Frame = &frame; cmplx.Abs(end-1i) > 1e-9 {
		style.Arcs = []plane.Arc{plane.Geodesic(1i, end)}
	}
	return style, scene.Place{Frame: &frame, Z: end}
}

func (d *descent) planeScene(now Moment) (s scene.Scene) {
	p := d.pose(now)
	z := inPlane(p.point)
	if p.search {
		radius := min(d.least.Reach, 30)
		frame := precise.Affine(precise.Complex{Re: z.Im}, precise.Complex{Re: z.Re})
		s.Shapes = append(s.Shapes, scene.Shape{Frame: &frame, Role: scene.Highlight, Fill: 0.2, Width: 1.6, Arcs: []plane.Arc{
			plane.ArcThrough(complex(0, math.Exp(-radius)), complex(math.Tanh(radius), 1/math.Cosh(radius)), complex(0, math.Exp(radius))),
			plane.ArcThrough(complex(0, math.Exp(radius)), complex(-math.Tanh(radius), 1/math.Cosh(radius)), complex(0, math.Exp(-radius))),
		}})
		for _, c := range d.least.Points {
			s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: complex(real(c.Z), c.H)}, Role: scene.Text, Radius: 2.6})
		}
		s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Frame: new(d.ring.Mobius(d.least.Step, 128)), Z: 1i}, Role: scene.Series(1), Radius: 5, Label: `\text{least}`})
	}
	for k, from := range p.trail {
		to := z
		if k+1 < len(p.trail) {
			to = inPlane(p.trail[k+1])
		}
		line, _ := geodesicFrom(inPlane(from), scene.At(to), scene.Shape{Role: scene.Trail, Width: 1.4, Dashed: true})
		s.Shapes, s.Dots = append(s.Shapes, line), append(s.Dots, scene.Dot{Place: scene.At(inPlane(from)), Role: scene.Trail, Radius: 2.2})
	}
	for _, zero := range p.zeros {
		line, end := geodesicFrom(z, zero, scene.Shape{Role: scene.Series(2), Width: 1.5})
		s.Shapes, s.Dots = append(s.Shapes, line), append(s.Dots, scene.Dot{Place: end, Role: scene.Series(2), Radius: 3.6})
	}
	s.Dots = append(s.Dots, scene.Dot{Place: scene.At(z), Role: scene.Accent, Radius: 5, Label: "z"})
	return s
}

// planeCamera holds z with the zeros about it, and the domain too once z is near.
func (d *descent) planeCamera(now Moment) camera.View {
	return now.fly(len(d.steps), func(k int) camera.View {
		if d.least != nil {
			k = min(k, len(d.steps)-1)
		}
		p := d.point(k)
		if z := p.Float(); z.H > 0.03 && z.H+math.Abs(real(z.Z)) < 30 {
			return overview(min(-1.6, real(z.Z)-1.7*z.H), max(1.6, real(z.Z)+1.7*z.H), max(1.5, 1.5*z.H), now.Size)
		}
		return camera.Above(p.Z.Re, p.H.Times(8), now.Size)
	})
}

// floors holds each ring's floor, worked out when it is first drawn.
var floors = func() map[bianchi.Ring]func() []bianchi.Face {
	floors := map[bianchi.Ring]func() []bianchi.Face{}
	for _, r := range bianchi.Rings()[1:] {
		floors[r] = sync.OnceValue(r.Floor)
	}
	return floors
}()

// spacePoint returns a place on the boundary, or a point high overhead for ∞.
func spacePoint(p scene.Place) space.Point {
	if z := p.Float(); cmplx.Abs(z) < 1e4 {
		return space.Point{Z: z}
	}
	return space.Point{H: 1e4}
}
