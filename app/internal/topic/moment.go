package topic

import (
	"math"

	"horocycle/render/camera"
)

// Moment is what an answer is drawn for.
type Moment struct {
	Time float64 // from 0 to the number of steps
	View camera.View
	Size camera.Size
}

// Height returns the height of the view, in the units of its width.
func (m Moment) Height() float64 { return m.View.Width.Float() * float64(m.Size.H) / float64(m.Size.W) }

// Progress returns how many of some steps are done, and how far the next has come,
// starting and stopping gently.
func (m Moment) Progress(steps int) (done int, part float64) {
	const leastMove = 1e-6
	if !(m.Time > 0) {
		return 0, 0
	}

	whole, t := math.Modf(min(m.Time, float64(steps)))
	part = t * t * (3 - 2*t)
	if part < leastMove {
		part = 0
	}
	return int(whole), part
}

// Fly returns the view on the flight through the views after each step, along the real axis.
func (m Moment) Fly(steps int, after func(k int) camera.View) camera.View {
	done, part := m.Progress(steps)
	if part == 0 {
		return after(done)
	}

	v := camera.Between(after(done), after(done+1), part)
	return camera.Above(v.Center.Re, v.Width, m.Size)
}
