package editor

import (
	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
)

// frameFunction gives a new function the view that suits it, unless the user has chosen one.
func (e *Editor) frameFunction(answer *topic.Answer) {
	if e.picture.size.W == 0 || e.figure.IsSheet() || e.figure.View.Model != camera.HalfPlane {
		return
	}

	wasFramed := !e.figure.View.IsFree() && e.figure.View == e.asking.framed
	if !wasFramed && !e.isAtHome() {
		return
	}

	if e.figure.FrameStructure(answer, e.picture.size) {
		e.asking.framed = e.figure.View
	} else if wasFramed {
		e.storeView(&e.figure, camera.Fit(camera.HalfPlane, e.picture.size))
	}
}

// isAtHome reports whether the view is a first view of the half-plane, whose height goes by the window's shape.
func (e *Editor) isAtHome() bool {
	if view := e.figure.View; view.IsFree() || view == figure.Default().View {
		return true
	}

	view, err := e.figure.Camera(e.ctx)
	return err == nil && !e.figure.View.IsFramed() && view.Center.Re.Sign() == 0 &&
		view.Width.Float() == camera.Home(camera.HalfPlane).Width.Float()
}
