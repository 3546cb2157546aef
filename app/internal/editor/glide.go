package editor

import (
	"time"

	"horocycle/render/camera"
)

const glideDuration = 900 * time.Millisecond

// glide lets the picture lag behind the figure's view, and catch up smoothly.
type glide struct {
	view  *camera.View // shown in place of the figure's, or nil
	count int          // of glides begun or stopped, so that the ticks of an old one end
}

// holdCamera keeps the picture in its view, whatever the figure says, until it glides on.
func (e *Editor) holdCamera() {
	if shown := e.picture.shown; shown.hasView() {
		e.glide.view = &shown.View
	}
	e.glide.count++
}

// stopGlide lets the picture catch up at once.
func (e *Editor) stopGlide() {
	e.glide.count++

	if e.glide.view != nil {
		e.glide.view = nil
		e.redraw()
	}
}

// glideCamera takes the picture from where it is held to the figure's view. It calls arrived unless it is stopped.
func (e *Editor) glideCamera(arrived func()) {
	e.glide.count++
	this := e.glide.count
	from := e.glide.view
	start := time.Now()

	var advance func()
	advance = func() {
		if this != e.glide.count {
			return
		}

		e.glide.view = e.glidingView(from, float64(time.Since(start))/float64(glideDuration))
		e.redraw()

		if e.glide.view == nil {
			arrived()
		} else {
			e.after(tick, advance)
		}
	}
	advance()
}

// glidingView returns the view at a fraction of a glide's time: in a flight within one model, or in the passage between
// two. It returns nil at the end, or if there is no such way.
func (e *Editor) glidingView(from *camera.View, fraction float64) *camera.View {
	to, ok := e.view()
	if !ok || from == nil || fraction >= 1 {
		return nil
	}

	smoothstep := fraction * fraction * (3 - 2*fraction)
	if from.Model == to.Model {
		return new(camera.Between(*from, to, smoothstep))
	}

	if view, ok := camera.Passage(*from, to, smoothstep); ok {
		return &view
	}
	return nil
}
