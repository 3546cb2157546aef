package forms

import (
	"context"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// playClosedGeodesic gives an answer the picture of a reduced form's geodesic, folded into
// the fundamental domain. A point runs along it at a steady speed.
func playClosedGeodesic(ctx context.Context, answer *topic.Answer, g hecke.Group, f quadform.Form, length float64) error {
	const mostCrossings, mostArrows, highest = 2000, 40, 7.5

	crossings, err := quadform.Fold(ctx, g, f, length, mostCrossings)
	if err != nil {
		return err
	}

	shapes := []scene.Shape{{Arcs: g.Domain(), Role: scene.Structure, Fill: 0.1, Width: 2}}
	style := scene.Shape{
		Role:  scene.Trail,
		Width: max(0.5, 2/(1+float64(len(crossings))/mostArrows)),
		Arrow: len(crossings) <= mostArrows,
	}

	drawn, top, peak := 0.0, 1.6, 0.0
	for _, c := range crossings {
		middle := c.At((c.In + c.Out) / 2)
		shapes = append(shapes, sketch.Arcs(style, plane.ArcThrough(c.At(c.In), middle, c.At(c.Out))))
		drawn += c.Out - c.In
		top = max(top, min(highest, 1.2*imag(middle)))

		if imag(middle) > peak { // if the highest crossing is in sight, all are
			peak = imag(middle)
			answer.Course = topic.KnownCourse([]scene.Shape{shapes[len(shapes)-1]})
		}
	}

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
