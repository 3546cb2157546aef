//go:build !nogui

package window

import (
	"context"
	"image"
	"math"
	"math/cmplx"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

// picture shows the newest frame, and turns the pointer into edits.
type picture struct {
	widget.BaseWidget
	ui      *ui
	raster  *canvas.Raster
	size    camera.Size // in device pixels
	shown   frame
	drawer  drawer
	outdate context.CancelFunc // stops the refining of the last frame asked for
	picker  worker
	reader  worker // of the read-out

	passing  *camera.View // on the way between models
	passages int          // counts them, so that the ticks of an old one stop
	shifted  bool         // the drag began with Shift held
	hovering bool
	under    string // the input whose dot is under the pointer, if any
	handle   string // the input being dragged, if any
}

func newPicture(u *ui) *picture {
	p := &picture{ui: u, shown: frame{img: image.NewRGBA(image.Rect(0, 0, 1, 1))}, outdate: func() {}, reader: worker{patience: solvePatience}}
	p.drawer = drawer{worker: worker{patience: drawPatience}, spare: make(chan *image.RGBA, 2), deliver: func(f frame) { fyne.Do(func() { p.show(f) }) }}
	p.raster = canvas.NewRaster(func(w, h int) image.Image {
		if size := (camera.Size{W: w, H: h}); size != p.size {
			p.size = size
			p.redraw()
		}
		return p.shown.img
	})
	p.raster.ScaleMode = canvas.ImageScalePixels
	p.raster.SetMinSize(fyne.NewSize(240, 200))
	p.ExtendBaseWidget(p)
	return p
}

func (p *picture) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.raster) }

// scale returns the device pixels to a unit of Fyne's.
func (p *picture) scale() float64 { return float64(p.size.W) / float64(p.Size().Width) }

func (p *picture) position(at fyne.Position) complex128 {
	return complex(float64(at.X)*p.scale(), float64(at.Y)*p.scale())
}

func (p *picture) middle() complex128 { return p.size.Position(0) }

func (p *picture) redraw() {
	if p.size.W == 0 || p.size.H == 0 {
		return
	}
	p.outdate()
	var stale context.Context
	stale, p.outdate = context.WithCancel(context.Background())
	f := p.ui.figure
	f.Style.Transparent = false
	p.drawer.draw(stale, order{f, p.ui.answer, render.Options{Size: p.size, Scale: p.scale()}, p.passing})
}

func (p *picture) show(f frame) {
	if f.err != nil {
		p.ui.status.SetText(f.err.Error())
	}
	if f.img == nil {
		return
	}
	select {
	case p.drawer.spare <- p.shown.img:
	default:
	}
	p.shown = f
	p.raster.Refresh()
}

// view returns the view that the figure has now.
func (p *picture) view() (camera.View, bool) {
	if p.size.W == 0 {
		return camera.View{}, false
	}
	view, err := p.ui.figure.ViewOf(p.ui.answer, p.size)
	return view, err == nil
}

// move changes the view.
func (p *picture) move(g gesture, change func(camera.View) camera.View) {
	view, ok := p.view()
	if !ok {
		return
	}
	p.passing = nil
	p.passages++
	if view = change(view); view.Check() == nil {
		p.ui.edit(g, func(f *figure.Figure) {
			before := f.View
			f.SetCamera(view)
			if _, err := f.Camera(); err != nil { // rounded to just past a limit
				f.View = before
			}
		})
	}
}

func (p *picture) pan(by complex128) {
	p.move(moving, func(v camera.View) camera.View { return v.Pan(p.size, by) })
}

func (p *picture) zoom(about complex128, factor float64) {
	p.move(moving, func(v camera.View) camera.View { return v.Zoom(p.size, about, factor) })
}

// drag turns what has three dimensions, and pans anything else.
func (p *picture) drag(by complex128) {
	if answer := p.ui.answer; p.shifted || !(p.shown.view.Model == camera.Sphere || answer != nil && answer.Solid) {
		p.pan(by)
	} else {
		p.move(moving, func(v camera.View) camera.View { return v.Turned(p.size, by) })
	}
}

func (p *picture) home() {
	if t, ok := topic.Find(p.ui.figure.Topic.Name); ok && t.Frames {
		p.ui.edit(single, func(f *figure.Figure) { f.View = figure.View{Model: f.View.Model} })
		return
	}
	p.move(single, func(v camera.View) camera.View { return camera.Fit(v.Model, p.size) })
}

// setModel changes the model at once, and lets the picture catch up through the passage between them.
func (p *picture) setModel(m camera.Model) {
	const duration = 900 * time.Millisecond
	from, ok := p.view()
	if !ok || p.ui.answer != nil && p.ui.answer.Flat {
		p.ui.status.SetText("This topic's picture is not of the hyperbolic plane, and has no models.")
		p.ui.refresh()
		return
	}
	if p.ui.figure.View.IsFree() && p.ui.answer != nil && (p.ui.answer.Camera != nil || p.ui.answer.Passage) {
		p.ui.edit(single, func(f *figure.Figure) { f.View = figure.View{Model: m} })
	} else {
		p.move(single, func(v camera.View) camera.View { return v.In(m, p.size) })
	}
	p.passages++
	to, _ := p.view()
	passage, start := p.passages, time.Now()
	var advance func()
	advance = func() {
		if passage != p.passages {
			return
		}
		s := float64(time.Since(start)) / float64(duration)
		if view, ok := camera.Passage(from, to, s*s*(3-2*s)); ok && s < 1 {
			p.passing = &view
			time.AfterFunc(tick, func() { fyne.Do(advance) })
		} else {
			p.passing = nil
		}
		p.redraw()
	}
	advance()
}

// pick gives the topic the point at a position. What that means is worked out
// off Fyne's goroutine.
func (p *picture) pick(g gesture, at complex128) {
	t, ok := topic.Find(p.ui.figure.Topic.Name)
	if !ok {
		p.ui.status.SetText("Choose a topic on the left, and then click.")
		return
	}
	view, size, answer, handle, now := p.shown.view, p.size, p.ui.answer, p.handle, p.ui.transport.now()
	if view.Width.Sign() == 0 {
		return
	}
	p.picker.submit(func(context.Context) {
		var inputs map[string]string
		err := guarded(func() error {
			if spot, ok := view.SpotAt(size, at); ok {
				inputs = t.Click(answer, topic.Pointer{Spot: spot, Handle: handle, View: view, Time: now})
			}
			return nil
		})
		fyne.Do(func() {
			switch {
			case t.Name != p.ui.figure.Topic.Name:
			case err != nil:
				p.ui.status.SetText(err.Error())
			case inputs == nil:
				p.ui.status.SetText("There is nothing to choose there. " + t.Hint)
			default:
				p.ui.panel.showInputs(inputs)
				p.ui.ask(g, inputs, g == single && !t.Rests)
			}
		})
	})
}

func (p *picture) handleAt(at fyne.Position) string {
	const reach = 11
	for _, h := range p.shown.handles {
		if cmplx.Abs(h.at-p.position(at)) < reach*p.scale() {
			return h.key
		}
	}
	return ""
}

func (p *picture) Tapped(e *fyne.PointEvent) {
	p.pick(single, p.position(e.Position))
}

// MouseDown notes what a drag would move: by its first event the pointer has left.
func (p *picture) MouseDown(e *desktop.MouseEvent) {
	p.ui.window.Canvas().Unfocus()
	p.under, p.shifted = p.handleAt(e.Position), e.Modifier&fyne.KeyModifierShift != 0
}

func (p *picture) MouseUp(*desktop.MouseEvent) {}

func (p *picture) Dragged(e *fyne.DragEvent) {
	if p.handle = p.under; p.handle != "" {
		p.pick(dragging, p.position(e.Position))
	} else {
		p.drag(p.position(fyne.NewPos(e.Dragged.DX, e.Dragged.DY)))
	}
}

func (p *picture) DragEnd() { p.handle, p.shifted, p.ui.history.last = "", false, single }

func (p *picture) Scrolled(e *fyne.ScrollEvent) {
	const notch, perNotch = 25, 1.3 // quick turns of the wheel arrive multiplied, so they are capped
	p.zoom(p.position(e.Position), math.Pow(perNotch, max(-2, min(2, float64(e.Scrolled.DY)/notch))))
}

func (p *picture) Cursor() desktop.Cursor {
	if p.under != "" {
		return desktop.PointerCursor
	}
	return desktop.CrosshairCursor
}

func (p *picture) MouseIn(e *desktop.MouseEvent) { p.MouseMoved(e) }

func (p *picture) MouseOut() {
	p.hovering = false
	p.ui.status.SetText("")
}

func (p *picture) MouseMoved(e *desktop.MouseEvent) {
	if p.hovering = true; e.Button == 0 {
		p.under = p.handleAt(e.Position)
	}
	f, answer, view, size, at := p.ui.figure, p.ui.answer, p.shown.view, p.size, p.position(e.Position)
	now := p.ui.transport.now()
	if view.Width.Sign() == 0 {
		return
	}
	p.reader.submit(func(ctx context.Context) {
		var line string
		if err := guarded(func() error {
			if spot, ok := view.SpotAt(size, at); ok {
				line = f.Readout(ctx, answer, topic.Pointer{Spot: spot, View: view, Time: now})
			}
			return ctx.Err()
		}); err == nil {
			fyne.Do(func() {
				if p.hovering {
					p.ui.status.SetText(line)
				}
			})
		}
	})
}
