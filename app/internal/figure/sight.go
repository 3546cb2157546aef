package figure

import (
	"cmp"
	"context"
	"math/cmplx"

	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/geometry/plane"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// widestUseful is the width of the half-plane beyond which the fundamental domain is too thin to make out. A half turn
// about i from the depth d swings out to about 1/d, so a deep course is left to the overview.
const widestUseful = 40

// nearDomain is how far from 0 a stop may be for a view that holds it to be of that width.
const nearDomain = widestUseful / 3.0

// Guides returns the markers and the overview that keep the watched dots of an answer, which may be nil, in sight.
func Guides(answer *topic.Answer) render.Guides {
	if answer == nil {
		return render.Guides{}
	}

	return render.Guides{Course: answer.CourseShapes(), Overview: !isFlat(answer), Marker: markerText}
}

// Guidance says whether a picture has the overview and markers, where they are needed.
type Guidance uint8

// The kinds of guidance.
const (
	GuidedIfFree Guidance = iota // a view of the figure's own shows what its author chose, and no more
	Guided
	Unguided
)

// guides returns those of the figure's picture. Insets keep clear of the course even if there are no others.
func (f Figure) guides(answer *topic.Answer) render.Guides {
	if answer == nil {
		return render.Guides{}
	}

	moves := answer.Course != nil || answer.Steps > 0
	if f.Guidance == Guided || f.Guidance == GuidedIfFree && f.View.IsFree() && moves {
		return Guides(answer)
	}
	return render.Guides{Course: answer.CourseShapes()}
}

// markerText gives a dot's name and value.
func markerText(dot scene.Dot) string {
	if dot.Marker != "" {
		return dot.Marker
	}

	name := cmp.Or(dot.Label, `\text{point}`)
	z, finite := valueOf(dot.Place)
	if !finite {
		return name + ` = \infty`
	}
	return name + ` \approx ` + write.Roughly(z)
}

func valueOf(place scene.Place) (z precise.Complex, finite bool) {
	return place.Under(precise.FromMobius(plane.Identity(), 64))
}

// Fit takes the view that shows the most of an answer, which may be nil. That is the one which the answer chooses,
// unless it has gone down to a detail and left a watched dot or the course behind.
func (f *Figure) Fit(ctx context.Context, answer *topic.Answer, size camera.Size) {
	f.Free()
	if answer == nil || answer.Camera == nil && answer.Playback != topic.Passage {
		f.SetCamera(camera.Fit(f.View.Model, size))
		f.Frame(ctx, answer, size)
		if answer == nil || answer.Course != nil {
			return
		}
	}

	view, err := f.ViewOf(ctx, answer, size)
	if err != nil || answer.Scene == nil || answer.Playback == topic.Passage || view.Model == camera.Sphere {
		return
	}

	shown := answer.Scene(ctx, topic.Moment{Time: f.Topic.Clock(answer), View: view, Size: size})
	picture := render.Picture{View: view, Scene: shown, Guides: Guides(answer)}
	picture.Group.Field = view.Field
	if shown.Adrift || !picture.NeedsGuides(render.Options{Size: size}) {
		return
	}

	if view.Model != camera.HalfPlane {
		f.SetCamera(camera.Fit(view.Model, size))
	} else if whole := wholeView(view, answer, shown, size); whole.Check() == nil {
		f.SetCamera(whole)
	}
}

// wholeView returns the view of the half-plane, or of a flat one, that holds the watched dots and if it can the course.
func wholeView(from camera.View, answer *topic.Answer, s scene.Scene, size camera.Size) camera.View {
	const farthest = 1e6

	var stops []precise.Complex
	low, high := -1.5-1i, 1.5+1.5i
	hold := func(z complex128) {
		if cmplx.Abs(z) < farthest {
			low = complex(min(real(low), real(z)), min(imag(low), imag(z)))
			high = complex(max(real(high), real(z)), max(imag(high), imag(z)))
		}
	}

	for _, shape := range s.Shapes { // in space the trail is short segments, and stands for the course
		for _, arc := range shape.Arcs {
			if answer.Stage == topic.Space && shape.Role == scene.Trail {
				hold(arc.At(0))
			}
		}
	}

	flat := isFlat(answer)
	for _, dot := range s.Dots {
		z := dot.Place.Float()
		if dot.Watch == scene.Unwatched || !(cmplx.Abs(z) < farthest) {
			continue
		}

		stops = append(stops, precise.FromComplex(z, 64))
		hold(z)
		flat = flat || isBelowAxis(z)
	}

	view := camera.Around(low, high, size)
	if !flat {
		reach := nearDomain
		if answer.Steps == 0 { // the points are the whole answer, however small the domain gets
			reach = farthest
		}
		view = courseView(answer.CourseShapes(), stops, reach, size)
	}

	from.Center = view.Center
	from.Width = view.Width
	return from
}

func isBelowAxis(z complex128) bool {
	const rounding = 1e-6

	return imag(z) < -rounding
}

// courseView returns the view of the half-plane that holds a whole course, or if that is too wide, the stops
// on it that are within a reach of 0.
func courseView(course []scene.Shape, stops []precise.Complex, reach float64, size camera.Size) camera.View {
	const samples, margin = 16, 1.2

	aspect := float64(size.W) / float64(size.H)
	left, right, top := -1.0, 1.0, 1.4
	hold := func(z complex128) {
		left = min(left, real(z))
		right = max(right, real(z))
		top = max(top, imag(z))
	}
	width := func() float64 { return margin * max(right-left, top*aspect) }
	view := func() camera.View {
		return camera.Above(precise.FromFloat((left+right)/2, 128), precise.FromFloat(width(), 128), size)
	}

	for _, stop := range stops {
		if z := stop.Float(); cmplx.Abs(z) < reach {
			hold(z)
		}
	}
	ofStops := view()

	for _, shape := range course {
		for _, arc := range shape.Arcs {
			for k := range samples + 1 {
				hold(scene.Place{Frame: shape.Frame, Z: arc.At(float64(k) / samples)}.Float())
				if !(width() <= widestUseful) {
					return ofStops
				}
			}
		}
	}
	return view()
}
