package editor

import (
	"context"
	"image"
	"slices"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

const (
	drawPatience = 300 * time.Millisecond
	quickFrame   = 50 * time.Millisecond  // a portrait that takes longer gets a coarse preview
	slowFrame    = time.Second            // after which the status line tells of it
	restDelay    = 120 * time.Millisecond // after which a picture at rest is smoothed
	coarseSide   = 4                      // of a preview's squares, in pixels
)

// Frame is a finished picture.
type Frame struct {
	Image   *image.RGBA
	View    camera.View
	Handles []Handle
	Markers []render.Marker
	Panels  []image.Rectangle // of a sheet
	drawn   drawnScene
	time    float64 // the figure's
	err     error   // why a part of it, or all, is missing
}

// hasView is false until the first picture has been drawn.
func (f Frame) hasView() bool { return f.View.Width.Sign() != 0 }

// Handle is a dot or a label that can be dragged to change an input or a mark.
type Handle struct {
	Key     string
	At      complex128
	Visible bool
}

// frameRequest is what a frame is to show.
type frameRequest struct {
	figure  figure.Figure
	answer  *topic.Answer
	options render.Options
	view    *camera.View      // in place of the figure's, during a glide
	follow  bool              // the view draws back to hold the moving dot
	covered []image.Rectangle // by the display
	lit     Row
}

// drawer makes frames, one at a time.
type drawer struct {
	cache        *figure.Cache
	renderer     render.Renderer
	spare        chan *image.RGBA // images that are no longer shown
	quickFormula string           // the last one, if it drew within a quickFrame at its last t
	deliver      func(Frame)
}

// draw delivers a frame, and then finer ones of a portrait or the sphere. The first is drawn under ctx, and what only
// refines it under current, which ends as soon as the request is out of date.
func (d *drawer) draw(ctx, current context.Context, request frameRequest) error {
	picture, frame, err := d.compose(ctx, request)
	if err != nil {
		return err
	}

	frame.time = request.figure.Topic.Time

	pass := func(ctx context.Context, coarse, samples int) error {
		options := request.options
		options.Coarse = coarse
		options.Samples = samples

		start := time.Now()
		err := d.paint(ctx, picture, options, frame)
		if err == nil && coarse == 1 && samples == 1 {
			d.quickFormula = ""
			if picture.Portrait.Formula != nil && time.Since(start) < quickFrame {
				d.quickFormula = request.figure.Function
			}
		}
		return err
	}

	formula := picture.Portrait.Formula
	isSmoothed := func(p render.Picture) bool { return p.Portrait.Formula != nil || p.View.Model == camera.Sphere }
	inPanel := func(p render.Panel) bool { return isSmoothed(p.Picture) }
	if !isSmoothed(picture) && !slices.ContainsFunc(picture.Panels, inPanel) {
		return pass(ctx, 1, 1)
	}

	isQuick := request.figure.Function == d.quickFormula
	if formula != nil && !isQuick {
		if err := pass(ctx, coarseSide, 1); err != nil {
			return err
		}
		ctx = current
	}
	if err := pass(ctx, 1, 1); err != nil {
		return err
	}

	select {
	case <-current.Done():
		return nil
	case <-time.After(restDelay):
		return pass(current, 1, figure.SmoothSamples)
	}
}

// compose returns what is to be drawn, and its frame but for the image.
func (d *drawer) compose(ctx context.Context, request frameRequest) (render.Picture, Frame, error) {
	f := request.figure
	if f.IsSheet() {
		return d.composeSheet(ctx, request)
	}

	size := request.options.Size

	picture, fault := f.PictureFor(ctx, d.cache, request.answer, request.options)
	if err := ctx.Err(); fault != nil && err != nil {
		return render.Picture{}, Frame{}, err
	}

	// A formula, a mark or a subgroup that cannot be worked out leaves the other layers.
	if fault != nil {
		f.Layers = f.Layers.With(render.Function, false).With(render.Domain, false)
		f.Marks = nil

		var err error
		picture, err = f.PictureFor(ctx, d.cache, request.answer, request.options)
		if err != nil {
			return render.Picture{}, Frame{}, err
		}
	}

	if view := request.view; view != nil && (view.Model == camera.HalfPlane || !isFlat(request.answer)) {
		picture.View = *view
	}

	if request.follow {
		picture.View = figure.Following(picture.View, request.answer, picture.Scene, size)
	}

	picture.Scene = request.withLight(ctx, picture.Scene, picture.View)
	picture.Guides = figure.Guides(request.answer)
	picture.Guides.Covered = request.covered

	view := picture.Camera()
	return picture, Frame{
		View:    view,
		Handles: findHandles(picture.Scene, view, size),
		Markers: picture.Markers(request.options),
		drawn:   drawnScene{scene: picture.Scene, options: request.options},
		err:     fault,
	}, nil
}

// sheetSize leaves a border round the sheet.
func sheetSize(size camera.Size, scale float64) (inner camera.Size, corner image.Point) {
	const border = 14 // device-independent pixels

	pixels := min(int(border*max(1, scale)), size.W/8, size.H/8)
	return camera.Size{W: size.W - 2*pixels, H: size.H - 2*pixels}, image.Pt(pixels, pixels)
}

// composeSheet is compose for a figure with panels. Its frame has no view, so nothing in it can be dragged.
func (d *drawer) composeSheet(ctx context.Context, request frameRequest) (render.Picture, Frame, error) {
	size, corner := sheetSize(request.options.Size, request.options.Scale)

	picture, err := request.figure.PictureFor(ctx, d.cache, request.answer, request.options.Resized(size))
	if err != nil {
		return picture, Frame{}, err
	}

	var frame Frame
	for k := range picture.Panels {
		panel := &picture.Panels[k]
		panel.Bounds = panel.Bounds.Add(corner)
		frame.Panels = append(frame.Panels, panel.Bounds)
	}
	return picture, frame, nil
}

// paint draws a picture once, and delivers it in its frame.
func (d *drawer) paint(ctx context.Context, picture render.Picture, options render.Options, frame Frame) error {
	var spare *image.RGBA
	select {
	case spare = <-d.spare:
	default:
	}

	img, err := d.renderer.Draw(ctx, picture, options, spare)
	if err != nil {
		return err
	}

	frame.Image = img
	frame.drawn.labels = d.renderer.Labels()
	d.deliver(frame)
	return nil
}

// recycle offers an image to be drawn over. Any goroutine may call it.
func (d *drawer) recycle(img *image.RGBA) {
	select {
	case d.spare <- img:
	default:
	}
}

// findHandles returns a scene's handles, the topmost last.
func findHandles(s scene.Scene, view camera.View, size camera.Size) (handles []Handle) {
	add := func(key string, place scene.Place, visible bool) {
		if key == "" {
			return
		}
		if at, ok := view.PixelOf(size, place); ok {
			handles = append(handles, Handle{Key: key, At: at, Visible: visible})
		}
	}

	for _, dot := range s.Dots {
		add(dot.Handle, dot.Place, dot.Radius > 0)
	}
	for _, label := range s.Labels {
		add(label.Handle, label.Place, true)
	}
	return handles
}
