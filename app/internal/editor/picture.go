package editor

import (
	"context"
	"fmt"
	"image"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/camera"
)

// picture keeps a frame in line with the figure.
type picture struct {
	size    camera.Size // in device pixels
	scale   float64     // device pixels to a device-independent one
	shown   Frame
	drawer  drawer
	worker  worker
	outdate context.CancelFunc // stops the refining of the last frame asked for
	stopped bool               // by Esc, and not asked for since
	notice  *time.Timer        // tells of a slow frame; nil unless one is awaited
}

// What the status line says of a slow picture.
const (
	drawingNotice = "Drawing… Esc stops it."
	stoppedNotice = "Drawing was stopped, so the picture may be unfinished. Move it to draw it again."
)

// aspect returns the width over the height, or 1 while there is no size.
func (p *picture) aspect() float64 {
	if p.size.W == 0 || p.size.H == 0 {
		return 1
	}
	return float64(p.size.W) / float64(p.size.H)
}

func (e *Editor) setUpPicture() {
	p := &e.picture
	p.shown = Frame{Image: image.NewRGBA(image.Rect(0, 0, 1, 1))}
	p.worker.patience = drawPatience
	p.outdate = func() {}

	p.drawer.cache = &e.cache
	p.drawer.spare = make(chan *image.RGBA, 2)
	p.drawer.deliver = func(frame Frame) {
		e.post(func() { e.showFrame(frame) })
	}
}

// Frame returns the newest finished picture. Its image is drawn over once a newer one has been announced.
func (e *Editor) Frame() Frame { return e.picture.shown }

// Size returns the picture's size in device pixels, in which all positions are given.
func (e *Editor) Size() camera.Size { return e.picture.size }

// Resize gives the picture a size, and the number of device pixels to a device-independent one.
// It makes no call to the display, which may be painting.
func (e *Editor) Resize(size camera.Size, scale float64) {
	e.picture.scale = scale
	if size != e.picture.size {
		e.picture.size = size
		e.redraw()
	}
}

// DrawAfresh solves and draws the figure on the caller's goroutine, with nothing kept from earlier work.
// Once the editor has come to rest its frame must look the same.
func (e *Editor) DrawAfresh(ctx context.Context) (*image.RGBA, error) {
	var last Frame
	fresh := drawer{cache: new(figure.Cache), deliver: func(frame Frame) { last = frame }}

	request := e.frameRequest()
	request.view = nil

	// A figure that has no answer is drawn without, unless the editor claims to have one.
	answer, err := request.figure.Solve(ctx, fresh.cache)
	if err != nil && request.answer != nil {
		return nil, fmt.Errorf("the answer that is shown is not the figure's: %w", err)
	}
	request.answer = answer

	err = fresh.draw(ctx, ctx, request)
	return last.Image, err
}

// redraw asks for a frame of the figure as it is now.
func (e *Editor) redraw() {
	p := &e.picture
	if p.size.W == 0 || p.size.H == 0 {
		return
	}

	p.stopped = false
	e.awaitFrame()

	p.outdate()
	current, outdate := context.WithCancel(e.ctx)
	p.outdate = outdate

	request := e.frameRequest()
	p.worker.submit(e.ctx, func(ctx context.Context) {
		err := guarded(func() error { return p.drawer.draw(ctx, current, request) })
		if err != nil && ctx.Err() == nil && current.Err() == nil {
			p.drawer.deliver(Frame{err: err})
		}
	})
}

// awaitFrame tells of a frame that is long in coming, unless the status line has something else to say.
func (e *Editor) awaitFrame() {
	p := &e.picture
	if p.notice != nil {
		return
	}

	var this *time.Timer
	this = e.after(slowFrame, func() {
		isFree := e.status == "" || e.status == stoppedNotice || e.pointer.hovering && e.asking.awaited == nil
		if p.notice == this && isFree {
			e.SetStatus(drawingNotice)
		}
	})
	p.notice = this
}

// stopAwaiting drops the notice, since a frame has come or has been given up.
func (p *picture) stopAwaiting() {
	if p.notice != nil {
		p.notice.Stop()
		p.notice = nil
	}
}

// stopSlowDrawing gives up the frame that is being drawn, unless it is done in a moment.
func (e *Editor) stopSlowDrawing() {
	p := &e.picture
	if _, busy := p.worker.busyFor(); !busy {
		return
	}

	e.after(2*quickFrame, func() {
		if length, busy := p.worker.busyFor(); !busy || length < quickFrame {
			return
		}

		e.Pause()
		p.outdate()
		p.worker.stop()
		p.stopAwaiting()
		p.stopped = true
		e.SetStatus(stoppedNotice)
	})
}

// resumeDrawing asks again for a frame that was given up. Any attempt to move the picture does so, even if it cannot
// move, as a sheet cannot.
func (e *Editor) resumeDrawing() {
	if e.picture.stopped {
		e.redraw()
	}
}

// pictureOptions returns the picture's size, and that of its type.
func (e *Editor) pictureOptions() render.Options {
	const usualScreenWidth = 1280 // on a wider one, what is presented grows in proportion

	options := render.Options{Size: e.picture.size, Scale: e.picture.scale}
	if e.Presenting() {
		options.Scale = PresentedScale * max(options.Scale, float64(options.Size.W)/usualScreenWidth)
	}
	return options
}

// frameRequest returns what the picture is to show now.
func (e *Editor) frameRequest() frameRequest {
	f := e.withUnfinishedMark(e.ShownFigure())
	f.Style.Transparent = false

	if f.IsStill() && e.Playing() {
		f = f.Alone()
	}

	underWay := e.playback.begun && f.Topic.Time != restingTime
	f.Captioned = f.Captioned || underWay && !f.IsSheet()

	return frameRequest{
		figure:  f,
		answer:  e.answer,
		options: e.pictureOptions(),
		view:    e.glide.view,
		follow:  e.sight.following,
		covered: e.sight.covered,
		lit:     e.litRow(),
	}
}

func (e *Editor) showFrame(frame Frame) {
	e.picture.stopAwaiting()
	if e.status == drawingNotice || e.status == stoppedNotice && !e.picture.stopped {
		e.SetStatus("")
	}

	if frame.err != nil {
		e.SetStatus(frame.err.Error())
	}
	if frame.Image == nil {
		return
	}

	e.picture.drawer.recycle(e.picture.shown.Image)
	before := e.picture.shown
	e.picture.shown = frame
	e.rereadPointer(before)
	e.display.Changed(FramePart)
}
