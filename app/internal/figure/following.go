package figure

import (
	"context"
	"math"
	"math/cmplx"

	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/geometry/space"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Following returns the view, drawn back from a first one just far enough to hold a scene's moving dot. The sphere
// turns to face the dot.
func Following(from camera.View, answer *topic.Answer, s scene.Scene, size camera.Size) camera.View {
	for _, dot := range s.Dots {
		if dot.Watch != scene.Moving {
			continue
		}
		if from.Model == camera.Sphere {
			return facing(from, dot.Place, size)
		}
		return drawnBack(from, dot.Place, isFlat(answer), size)
	}
	return from
}

func drawnBack(from camera.View, place scene.Place, flat bool, size camera.Size) camera.View {
	const (
		share    = 0.44 // of the image's sides, from its centre: the real axis usually lies at 0.42
		halvings = 20   // which leave a thousandth of a zoom by 1e1000
	)

	holds := func(v camera.View) bool {
		at, ok := v.PixelOf(size, place)
		offset := size.Offset(at)
		return ok && math.Abs(real(offset)) < share*float64(size.W) && math.Abs(imag(offset)) < share*float64(size.H)
	}
	if holds(from) {
		return from
	}

	widest := widestView(from, place, flat, size, holds)
	widest.Field, widest.Turn, widest.Tilt = from.Field, from.Turn, from.Tilt

	near, far := 0.0, 1.0
	for range halvings {
		if middle := (near + far) / 2; holds(camera.Between(from, widest, middle)) {
			far = middle
		} else {
			near = middle
		}
	}
	return camera.Between(from, widest, far)
}

// widestView returns the view beyond which the camera is not drawn back. It leaves the first one's centre only if it
// would not hold the place there.
func widestView(
	from camera.View, place scene.Place, flat bool, size camera.Size, holds func(camera.View) bool,
) camera.View {
	if from.Model != camera.HalfPlane {
		widest := camera.Fit(from.Model, size)
		widest.Width = widest.Width.Times(1.05)
		if from.Model == camera.Disk && isBelowAxis(place.Float()) { // which is outside the disk
			widest.Width = precise.FromFloat(widestUseful, 128)
		}
		return widest
	}

	z, finite := valueOf(place)
	width := precise.FromFloat(max(widestUseful, from.Width.Float()), 128)

	if flat || finite && isBelowAxis(z.Float()) {
		here, there := camera.View{Center: from.Center, Width: width}, camera.View{Center: z, Width: width}
		if finite && !holds(here) && there.Check() == nil {
			return there
		}
		return here
	}

	here := camera.Above(from.Center.Re, width, size)
	if finite && !holds(here) && z.Im.Float() < widestUseful/4 {
		return camera.Above(z.Re, width, size)
	}
	return here
}

// ViewAt returns a view of a place, near enough to tell it from the boundary. It reports false for a place that no view
// of the model holds, such as ∞ in the half-plane.
func ViewAt(from camera.View, place scene.Place, answer *topic.Answer, size camera.Size) (camera.View, bool) {
	const leastHeights, mostHeights = 2, 40 // of the point, in the view's height

	if from.Model == camera.Sphere {
		return facing(from, place, size), true
	}

	z, finite := valueOf(place)
	view := from
	switch {
	case !finite:
		view = camera.Fit(from.Model, size)
	case isFlat(answer) || z.Im.Sign() <= 0 && from.Model == camera.HalfPlane:
		view.Center = z
	case z.Im.Sign() <= 0:
		view = camera.Fit(from.Model, size)
		if from.Model == camera.Disk && isBelowAxis(z.Float()) {
			view = drawnBack(view, place, false, size)
		}
	default:
		unit := z.Im.WithPrec(128).Times(float64(size.W) / float64(size.H))
		heights := max(leastHeights, min(mostHeights, from.Width.Quo(unit).Float()))

		view = camera.Above(z.Re, unit.Times(heights), size)
		view.Field = from.Field
		view = view.In(from.Model, size)
	}
	view.Field = from.Field

	at, ok := view.PixelOf(size, place)
	inside := real(at) >= 0 && real(at) <= float64(size.W) && imag(at) >= 0 && imag(at) <= float64(size.H)
	return view, ok && inside && view.Check() == nil
}

// SharpPlace returns a watched dot's place to the precision that a view of it needs. A scene gives its places only as
// precisely as the view that it was drawn for.
func SharpPlace(ctx context.Context, dot scene.Dot, answer *topic.Answer, now topic.Moment) scene.Place {
	z, finite := valueOf(dot.Place)
	if !finite || z.Im.Sign() <= 0 || answer == nil || answer.Scene == nil || isFlat(answer) {
		return dot.Place
	}

	now.View = camera.Above(z.Re, z.Im, now.Size)
	if now.View.Check() != nil {
		return dot.Place
	}

	for _, sharp := range answer.Scene(ctx, now).Dots {
		if sharp.Watch == dot.Watch && sharp.Label == dot.Label && sharp.Role == dot.Role {
			return sharp.Place
		}
	}
	return dot.Place
}

// facing returns the view of the sphere that has a place in its middle.
func facing(from camera.View, place scene.Place, size camera.Size) camera.View {
	const degrees, steepest = 180 / math.Pi, 89

	view := from
	view.Center = camera.Fit(camera.Sphere, size).Center

	eye := from.Eye().Toward
	goal := space.Lift(place.Float())
	view.Tilt += max(-steepest, min(steepest, degrees*math.Asin(goal.H))) - degrees*math.Asin(eye.H)

	// Turning the sphere one way takes the eye round the other.
	view.Turn = math.Remainder(view.Turn-degrees*(cmplx.Phase(goal.Z)-cmplx.Phase(eye.Z)), 360)
	return view
}
