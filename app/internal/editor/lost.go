package editor

import (
	"horocycle/algorithms/precise"
	"horocycle/render/camera"
)

// LostHint says how to get back if the picture holds none of the hyperbolic plane, and is otherwise empty.
func (e *Editor) LostHint() string {
	shown := e.picture.shown
	if !shown.hasView() || isFlat(e.answer) || e.ShowsSheet() || e.picture.size.W == 0 {
		return ""
	}

	switch {
	case !missesPlane(shown.View, e.picture.size):
		return ""
	case shown.View.Model == camera.HalfPlane:
		return "This view is all below the real axis.\nPress 0, or the house button, for the first view."
	}
	return "This view is all outside the disk.\nPress 0, or the house button, for the first view."
}

// missesPlane reports whether a view lies wholly beyond the boundary, at whatever depth.
func missesPlane(view camera.View, size camera.Size) bool {
	if view.Model == camera.Sphere || view.Lag != 0 {
		return false
	}

	halfWidth := view.Width.WithPrec(view.Prec()).Over(2)
	halfHeight := halfWidth.Times(float64(size.H) / float64(size.W))
	if view.Model == camera.HalfPlane {
		return view.Center.Im.Add(halfHeight).Sign() <= 0
	}

	// The point of the view that is nearest to the disk's centre, but for signs.
	nearest := view.Center.WithPrec(view.Prec())
	nearest.Re, nearest.Im = nearest.Re.Abs().Sub(halfWidth), nearest.Im.Abs().Sub(halfHeight)
	if nearest.Re.Sign() < 0 {
		nearest.Re = precise.Real{}
	}
	if nearest.Im.Sign() < 0 {
		nearest.Im = precise.Real{}
	}
	return nearest.Norm().Plus(-1).Sign() > 0
}
