package forms

import (
	"context"
	"math"
	"math/cmplx"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// foldedGeodesic is a closed geodesic, as its crossings of the fundamental domain.
type foldedGeodesic []quadform.Crossing

func (g foldedGeodesic) shapes(style scene.Shape) []scene.Shape {
	shapes := make([]scene.Shape, len(g))
	for k, c := range g {
		shapes[k] = sketch.Arcs(style, plane.ArcThrough(c.At(c.In), c.At((c.In+c.Out)/2), c.At(c.Out)))
	}
	return shapes
}

func (g foldedGeodesic) length() float64 {
	length := 0.0
	for _, c := range g {
		length += c.Out - c.In
	}
	return length
}

// gapTo returns how far the pointer is from the geodesic, where 1 is just within reach. What lies on its left counts as
// a little further, which tells a geodesic from its reverse.
func (g foldedGeodesic) gapTo(p topic.Pointer) float64 {
	const onTheLeft = 1e-3

	least := math.Inf(1)
	if !p.Inside() {
		return least
	}

	for _, c := range g {
		z := c.Frame.Inverse().Apply(p.Z.Float())
		gap := gapToAxis(z, p)
		if real(z) < 0 {
			gap += onTheLeft
		}

		if along := math.Log(cmplx.Abs(z)); gap < least && c.In <= along && along <= c.Out {
			least = gap
		}
	}
	return least
}

// playClosedGeodesic gives an answer the picture of a reduced form's geodesic, folded into
// the fundamental domain. A point runs along it at a steady speed.
func playClosedGeodesic(
	ctx context.Context, answer *topic.Answer, g hecke.Group, f quadform.Form, length float64,
) error {
	const mostCrossings, mostArrows, highest = 2000, 40, 7.5

	crossings, err := quadform.Fold(ctx, g, f, length, mostCrossings)
	if err != nil {
		return err
	}

	style := scene.Shape{
		Role:  scene.Trail,
		Width: max(0.5, 2/(1+float64(len(crossings))/mostArrows)),
		Arrow: len(crossings) <= mostArrows,
	}

	arcs := foldedGeodesic(crossings).shapes(style)
	shapes := append([]scene.Shape{{Arcs: g.Domain(), Role: scene.Structure, Fill: 0.1, Width: 2}}, arcs...)

	peak := 0.0
	for k, c := range crossings {
		if height := imag(c.At((c.In + c.Out) / 2)); height > peak { // if the highest crossing is in sight, all are
			peak = height
			answer.Course = topic.KnownCourse(arcs[k : k+1])
		}
	}
	top := max(1.6, min(highest, 1.2*peak))

	drawn := foldedGeodesic(crossings).length()
	caption := `\text{the beginning of a longer geodesic}`
	if drawn >= length*(1-1e-6) { // the length is infinite where the cycle was cut short
		caption = `\text{length }` + show.TeX(show.Float(length, 6))
	}

	steps := max(1, int(drawn))
	answer.Steps = steps
	answer.DrawsDomain = true
	answer.Playback = topic.Loop
	answer.Camera = func(now topic.Moment) camera.View { return sketch.Overview(-1.2, 1.2, top, now.Size) }
	answer.Scene = func(_ context.Context, now topic.Moment) scene.Scene {
		return scene.Scene{Shapes: shapes, Dots: runner(crossings, drawn*now.Time/float64(steps)), Caption: caption}
	}
	return nil
}

// runner marks the point at a distance along the crossings.
func runner(crossings []quadform.Crossing, distance float64) []scene.Dot {
	for k, c := range crossings {
		if distance <= c.Out-c.In || k == len(crossings)-1 {
			at := scene.Place{Z: c.At(c.In + distance)}
			return []scene.Dot{{Place: at, Role: scene.Accent, Radius: 5, Watch: scene.Moving}}
		}
		distance -= c.Out - c.In
	}
	return nil
}
