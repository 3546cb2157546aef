package editor

import (
	"horocycle/app/internal/figure"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Pan moves the picture by so many pixels.
func (e *Editor) Pan(by complex128) {
	e.moveCamera(moving, func(v camera.View) camera.View { return v.Pan(e.picture.size, by) })
}

// PanOrTurn turns what has three dimensions, unless Shift is held in a drag, and pans anything else.
func (e *Editor) PanOrTurn(by complex128) {
	turns := e.picture.shown.View.Model == camera.Sphere || showsSpace(e.answer)
	if !turns || e.pointer.shifted {
		e.Pan(by)
		return
	}

	e.moveCamera(moving, func(v camera.View) camera.View { return v.Turned(e.picture.size, by) })
}

// Zoom magnifies the picture about a position.
func (e *Editor) Zoom(about complex128, factor float64) {
	e.moveCamera(moving, func(v camera.View) camera.View { return v.Zoom(e.picture.size, about, factor) })
}

// Home returns to the view that the figure was opened with. From there, or without one, it returns to the model's
// first view, or leaves the view to a topic that frames its answers.
func (e *Editor) Home() {
	e.resumeDrawing()
	if e.ShowsSheet() {
		return
	}

	e.stopFollowing()
	if view, ok := e.openingView(); ok && view != e.figure.View {
		e.jumpTo(view)
		return
	}

	if e.framesAnswers() {
		e.Edit(func(f *figure.Figure) { f.View = figure.View{Model: f.View.Model} })
		return
	}

	if e.isHomeAtStart() {
		e.jumpTo(figure.Default().View)
		return
	}

	e.moveCamera(single, func(v camera.View) camera.View { return camera.Fit(v.Model, e.picture.size) })
}

func (e *Editor) jumpTo(view figure.View) {
	e.stopGlide()
	e.Edit(func(f *figure.Figure) { f.View = view })
}

// framesAnswers reports whether each of the topic's answers needs a view of its own.
func (e *Editor) framesAnswers() bool {
	t := e.Topic()
	return t != nil && t.FramesAnswers || isFlat(e.answer)
}

// openingView returns the view that the panel, the page or the figure was opened or saved with, if that is its own
// and still suits it.
func (e *Editor) openingView() (figure.View, bool) {
	opening := e.document.saved
	if panel, isPanel := e.figure.AsOpened(); isPanel {
		opening = panel
	} else if e.lesson.onPage {
		opening = e.lesson.opening
	}

	suits := opening.Topic.Name == e.figure.Topic.Name && opening.View.Model == e.figure.View.Model
	if e.framesAnswers() {
		suits = suits && sameQuestion(opening, e.figure)
	}
	return opening.View, suits && opening.View != figure.Default().View
}

// isHomeAtStart reports whether the figure began with a new one's view, and that shows the real axis in this picture.
func (e *Editor) isHomeAtStart() bool {
	start := figure.Default()
	if e.document.saved.View != start.View || e.figure.View.Model != start.View.Model || e.picture.size.W == 0 {
		return false
	}

	view, err := start.Camera(e.ctx)
	if err != nil {
		return false
	}

	origin, _ := view.PixelOf(e.picture.size, scene.Place{})
	return imag(origin) < float64(e.picture.size.H)
}

// SetModel changes the model at once, and lets the picture catch up through the passage between them.
func (e *Editor) SetModel(model camera.Model) {
	if e.ShowsSheet() || e.figure.View.Fit && !isFlat(e.answer) {
		e.Edit(func(f *figure.Figure) {
			f.View = figure.View{Model: model, Fit: f.View.Fit, Margin: f.View.Margin}
		})
		return
	}

	from, ok := e.view()
	if !ok || isFlat(e.answer) {
		e.SetStatus("This topic's picture is not of the hyperbolic plane, and has no models.")
		e.refresh() // so that a menu goes back to the model that stays
		return
	}

	if e.figure.View.IsFree() && choosesView(e.answer) {
		e.Edit(func(f *figure.Figure) { f.View = figure.View{Model: model} })
	} else {
		e.moveCamera(single, func(v camera.View) camera.View { return v.In(model, e.picture.size) })
	}

	e.glide.view = &from
	e.glideCamera(func() {})
}

// NextModel goes round the models.
func (e *Editor) NextModel() {
	models := camera.Models()
	e.SetModel(models[(int(e.figure.View.Model)+1)%len(models)])
}

// TypedView returns the view with both its centre and its width written out.
func (e *Editor) TypedView() figure.View {
	f := e.figure

	view, ok := e.view()
	if ok && (f.View.Center == "" || f.View.Width == "") {
		f.SetCamera(view)
	}
	return f.View
}

// GoTo changes the view to one that was typed, unless that is refused.
func (e *Editor) GoTo(view figure.View) error {
	if err := e.checkView(view); err != nil {
		return err
	}

	e.Edit(func(f *figure.Figure) { f.View = view })
	return nil
}

func (e *Editor) checkView(view figure.View) error {
	tried := e.figure
	tried.View = view

	_, err := tried.Camera(e.ctx)
	return err
}

// view returns the view that the figure has in the picture, if the picture has a size and is no sheet.
func (e *Editor) view() (camera.View, bool) {
	if e.picture.size.W == 0 || e.ShowsSheet() {
		return camera.View{}, false
	}

	view, err := guardedValue(func() (camera.View, error) {
		framed, err := e.figure.Framed(e.ctx, &e.cache, e.answer, e.pictureOptions())
		if err != nil {
			return camera.View{}, err
		}
		return framed.ViewOf(e.ctx, e.answer, e.picture.size)
	})
	if err != nil {
		return camera.View{}, false
	}

	if widening := e.widening(); widening > 1 && !e.answerFrames() {
		view.Width = view.Width.Times(widening)
	}
	return view, true
}

// ShownFigure returns the figure with the view that the picture shows, which on a page may be wider than its own.
func (e *Editor) ShownFigure() figure.Figure {
	f := e.figure
	if e.widening() > 1 && !e.answerFrames() {
		if view, ok := e.view(); ok && view.Check() == nil {
			f.SetCamera(view)
		}
	}
	return f
}

// answerFrames reports whether the answer, the edges or the content fit the view to the picture's shape.
func (e *Editor) answerFrames() bool {
	return e.figure.View.FitsAnyShape(e.answer)
}

// storeView makes a view of the picture a figure's own. It is the inverse of view.
func (e *Editor) storeView(f *figure.Figure, view camera.View) {
	if widening := e.widening(); widening > 1 {
		view.Width = view.Width.Times(1 / widening)
	}
	f.SetCamera(view)
}

// widening is how much wider than the figure's view the picture is. A view is given by its width, so a page or a
// presented figure would otherwise lose its top and bottom to a wide screen.
func (e *Editor) widening() float64 {
	switch {
	case e.LessonOpen():
		return max(1, e.picture.aspect()/figure.PageAspect)
	case e.Presenting():
		return max(1, e.picture.aspect()/e.presentation.aspectBefore)
	}
	return 1
}

func sameView(a, b camera.View) bool {
	return a.Model == b.Model && a.Turn == b.Turn && a.Tilt == b.Tilt &&
		a.Width.Cmp(b.Width) == 0 && a.Center.Sub(b.Center).IsZero()
}

// moveCamera changes the view, as far as its limits allow.
func (e *Editor) moveCamera(g gesture, move func(camera.View) camera.View) {
	e.stopFollowing()
	e.resumeDrawing()

	view, ok := e.view()
	if !ok {
		return
	}
	e.stopGlide()

	view = move(view)
	if view.Check() != nil {
		return
	}

	// Writing a view down rounds it, perhaps to just past a limit.
	moved := e.figure
	e.storeView(&moved, view)
	if e.checkView(moved.View) == nil {
		e.edit(g, func(f *figure.Figure) { f.View = moved.View })
	}
}
