package topic

import (
	"math"
	"time"

	"horocycle/render/camera"
)

// Moment is what an answer is drawn for.
type Moment struct {
	Time float64 // from 0 to the number of steps
	View camera.View
	Size camera.Size
}

// pointerPatience is how long working out what lies under the pointer may take.
const pointerPatience = 2 * time.Second

// step returns how many of some steps are done, and how far the next has come,
// starting and stopping gently.
func (m Moment) step(steps int) (done int, part float64) {
	const leastMove = 1e-6
	if !(m.Time > 0) {
		return 0, 0
	}
	whole, t := math.Modf(min(m.Time, float64(steps)))
	if part = t * t * (3 - 2*t); part < leastMove {
		part = 0
	}
	return int(whole), part
}

// fly returns the view on the flight through the views after each step, along the real axis.
func (m Moment) fly(steps int, after func(k int) camera.View) camera.View {
	done, part := m.step(steps)
	if part == 0 {
		return after(done)
	}
	v := camera.Between(after(done), after(done+1), part)
	return camera.Above(v.Center.Re, v.Width, m.Size)
}

// overview returns the view that holds a stretch of the real axis, near the
// bottom, and what lies above it up to a height.
func overview(left, right, top float64, size camera.Size) camera.View {
	v := camera.Around(complex(left, 0), complex(right, top), size)
	return camera.Above(v.Center.Re, v.Width, size)
}

// box is a rectangle, by its lower left and upper right corners.
type box struct{ low, high complex128 }

// with returns the least box that also holds z.
func (b box) with(z complex128) box {
	return box{complex(min(real(b.low), real(z)), min(imag(b.low), imag(z))), complex(max(real(b.high), real(z)), max(imag(b.high), imag(z)))}
}
