package binary

import (
	"context"
	"sync"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/binform"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/space"
	"horocycle/render/scene"
)

// descent is the way of a point of upper half-space into the domain, with the zeros of its form if it has one.
type descent struct {
	ring       bianchi.Ring
	start      bianchi.Point
	steps      []bianchi.Matrix
	covariants *binform.Covariants
	paired     bool               // the form is real, so its other zeros come in conjugate pairs
	least      *binform.Minimum   // if there is one, the last step leads to it
	other      *bianchi.Point     // z of a form that this one is compared with
	caption    func(k int) string // after k steps; may be nil
	geodesics  []geodesic         // drawn beside it, in space

	mu   sync.Mutex
	kept []bianchi.Matrix // the product after every keptEvery steps
}

const keptEvery = 32

func newDescent(ring bianchi.Ring, start bianchi.Point, steps []bianchi.Matrix) *descent {
	return &descent{
		ring:  ring,
		start: start.WithPrec(start.Need()),
		steps: steps,
		kept:  []bianchi.Matrix{bianchi.Identity()},
	}
}

// playIn gives an answer the picture: of the half-plane over Z, and of space over the other rings.
func (d *descent) playIn(answer *topic.Answer, q topic.Question) {
	answer.Steps = len(d.steps)
	if d.ring == bianchi.Integers {
		answer.Scene = d.captioned(d.planeScene)
		answer.Course = topic.KnownCourse(d.planeCourse())
		answer.Camera = d.planeCamera(answer.CourseShapes())
		return
	}

	drawing := spaceScene{descent: d, viewpoint: seenFrom.Chosen(q), cache: q.Cache}
	answer.Scene = d.captioned(drawing.at)
	answer.Camera = drawing.camera()
	answer.Stage = drawing.viewpoint.stage()
}

func (d *descent) captioned(draw func(topic.Moment) scene.Scene) func(context.Context, topic.Moment) scene.Scene {
	return func(_ context.Context, now topic.Moment) scene.Scene {
		s := draw(now)
		if d.caption != nil {
			done, _ := now.Progress(len(d.steps))
			s.Caption = d.caption(done)
		}
		return s
	}
}

// after returns the product of the first k steps.
func (d *descent) after(k int) bianchi.Matrix {
	d.mu.Lock()
	defer d.mu.Unlock()

	nearest := min(k/keptEvery, len(d.kept)-1)
	m := d.kept[nearest]
	for n := nearest * keptEvery; n < k; n++ {
		m = d.ring.Product(d.steps[n], m)
		if n+1 == len(d.kept)*keptEvery {
			d.kept = append(d.kept, m)
		}
	}
	return m
}

func (d *descent) prec() uint { return d.start.H.Prec() + 64 }

// point returns the point after k steps.
func (d *descent) point(k int) bianchi.Point {
	return d.start.Under(d.ring.Mobius(d.after(k), d.prec()))
}

// name is that of the moving point.
func (d *descent) name(now topic.Moment) string {
	switch {
	case d.other != nil && d.hasLeft(now):
		return `z(F\,')`
	case d.other != nil:
		return "z(F)"
	case d.covariants != nil:
		return "z"
	}
	return "p"
}

// hasLeft reports whether the point has set out from its start.
func (d *descent) hasLeft(now topic.Moment) bool { return now.Time > 0 && d.moves() > 0 }

// moves returns how many of the steps move the point.
func (d *descent) moves() int {
	if d.least != nil {
		return len(d.steps) - 1
	}
	return len(d.steps)
}

// landmark is a point that stays in sight while the steps play, with its dot but for the place.
type landmark struct {
	point bianchi.Point
	dot   scene.Dot
}

// landmarks returns the start, once that has been left, and the point of the other form.
func (d *descent) landmarks(now topic.Moment) []landmark {
	var marks []landmark
	if d.hasLeft(now) {
		start := sketch.Start(scene.Place{})
		if d.other != nil {
			start.Label = "z(F)"
		}
		marks = append(marks, landmark{point: d.start, dot: start})
	}
	if d.other != nil {
		rival := sketch.Rival(scene.Place{}, "z(G)")
		rival.Role = scene.Series(4) // the usual colour is that of the least form
		marks = append(marks, landmark{point: *d.other, dot: rival})
	}
	return marks
}

// pose is the descent at one time.
type pose struct {
	point     bianchi.Point
	zeros     []scene.Place
	trail     []bianchi.Point // after each of the latest steps
	searching bool            // the ball and its candidates are shown
	turn      *precise.Mobius // that the search has made, if any
}

// turned returns where a point of the search is seen.
func (p pose) turned(point space.Point) space.Point {
	if p.turn == nil {
		return point
	}
	return point.Under(p.turn.Float())
}

// lastTurn returns a part of the step to the least form if that is a turn about j, and otherwise nil. No image of j
// tells such a form from the reduced one, so only the zeros can show it.
func (d *descent) lastTurn(part float64) *precise.Mobius {
	m := d.steps[len(d.steps)-1]
	keepsEnds := m.B.IsZero() && m.C.IsZero() && !m.A.Equal(m.D)
	swapsEnds := m.A.IsZero() && m.D.IsZero()

	switch {
	case !keepsEnds && !swapsEnds:
		return nil
	case part >= 1:
		return new(d.ring.Mobius(m, d.prec()))
	}
	return new(d.ring.Flow(m, d.prec()).Map(precise.FromFloat(part, d.prec())))
}

// next returns where the trail goes from its k'th point.
func (p pose) next(k int) bianchi.Point {
	if k+1 < len(p.trail) {
		return p.trail[k+1]
	}
	return p.point
}

// pose returns the descent at a time, with a trail of so many steps.
func (d *descent) pose(now topic.Moment, trailSteps int) pose {
	var p pose
	done, part := now.Progress(len(d.steps))

	// The last step is the search: it picks the best of the points about z, and moves z only by its turn.
	if d.least != nil && now.Time > float64(len(d.steps)-1) {
		done, part = len(d.steps)-1, 0
		p.searching = true
		p.turn = d.lastTurn(now.Time - float64(done))
	}

	moved := d.ring.Mobius(d.after(done), d.prec())
	if part > 0 {
		moved = d.ring.Flow(d.steps[done], d.prec()).Map(precise.FromFloat(part, d.prec())).Mul(moved)
	}
	if p.turn != nil {
		moved = p.turn.Mul(moved)
	}
	p.point = d.start.Under(moved)

	for k := max(0, done-trailSteps); k <= done; k++ {
		p.trail = append(p.trail, d.point(k))
	}

	if d.covariants != nil {
		for _, zero := range d.covariants.Zeros {
			frame := moved.Mul(precise.Mobius{B: zero.X, D: zero.Z})
			p.zeros = append(p.zeros, scene.Place{Frame: &frame})
		}
	}
	return p
}
