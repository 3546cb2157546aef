package figure

import (
	"math/cmplx"
	"slices"
	"testing"

	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

var smallPicture = camera.Size{W: 700, H: 500}

// asked returns a topic's figure with some inputs, and its answer.
func asked(t *testing.T, name string, inputs topic.Texts) (Figure, *topic.Answer) {
	t.Helper()

	found, _ := topics.Find(name)
	f := Default()
	f.SetTopic(found)
	f.SetInputs(inputs)

	answer, err := f.Solve(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return f, answer
}

func guidedPicture(t *testing.T, f Figure, answer *topic.Answer) (render.Picture, []render.Marker) {
	t.Helper()

	picture, err := f.Picture(t.Context(), nil, answer, smallPicture)
	if err != nil {
		t.Fatal(err)
	}

	picture.Guides = Guides(answer)
	return picture, picture.Markers(render.Options{Size: smallPicture})
}

func TestAFarPointOfAnAnswerHasAMarkerAndIsFitted(t *testing.T) {
	for name, point := range map[string]string{"invert": "0.05+0.02i", "measure": "80+3i", "eval": "30+2i"} {
		f, answer := asked(t, name, topic.Texts{topic.MainKey: point})

		f.SetCamera(camera.Fit(camera.HalfPlane, smallPicture))
		if _, markers := guidedPicture(t, f, answer); len(markers) == 0 {
			t.Errorf("%s: there is no marker", name)
		}

		f.Fit(t.Context(), answer, smallPicture)
		if _, markers := guidedPicture(t, f, answer); len(markers) > 0 {
			t.Errorf("%s: fitting leaves %d points out", name, len(markers))
		}
	}
}

func TestAFittedFractionShowsItsPathFromTheStart(t *testing.T) {
	for _, x := range []string{"sqrt(2)", "sqrt(94)"} {
		f, answer := asked(t, "cf", topic.Texts{topic.MainKey: x})
		f.Topic.Time = float64(answer.Steps)
		f.Fit(t.Context(), answer, smallPicture)

		picture, _ := guidedPicture(t, f, answer)
		setsOut := func(s scene.Shape) bool {
			return s.Role == scene.Trail &&
				cmplx.Abs(scene.Place{Frame: s.Frame, Z: s.Arcs[0].At(0)}.Float()-1.5i) < 0.1
		}
		if !slices.ContainsFunc(picture.Scene.Shapes, setsOut) {
			t.Errorf("%s: no trail leaves the first indisk", x)
		}
	}
}

func TestTheMovingPointIsSeenInSpaceAndFromAbove(t *testing.T) {
	for _, seen := range []string{"space", "above"} {
		f, answer := asked(t, "halfspace", topic.Texts{topic.MainKey: "20.3+14.6i+0.02j", "picture": seen})
		f.Free()

		for f.Topic.Time = 0; f.Topic.Time <= float64(answer.Steps); f.Topic.Time += 0.125 {
			_, markers := guidedPicture(t, f, answer)
			if slices.ContainsFunc(markers, func(m render.Marker) bool { return m.Dot.Watch == scene.Moving }) {
				t.Errorf("%s: the point is lost at the time %v", seen, f.Topic.Time)
			}
		}
	}
}

func TestAComparedFormKeepsItsName(t *testing.T) {
	f, answer := asked(t, "form", topic.Texts{topic.MainKey: "[2,1,3]", "other": "[58,-21,2]"})

	for _, f.Topic.Time = range []float64{0, 0.5, float64(answer.Steps)} {
		picture, _ := guidedPicture(t, f, answer)

		k := slices.IndexFunc(picture.Scene.Dots, func(d scene.Dot) bool { return d.Label == "F" })
		if k < 0 {
			t.Fatalf("at the time %v nothing is called F", f.Topic.Time)
		}
		if z := picture.Scene.Dots[k].Place.Float(); cmplx.Abs(2*z*z+z+3) > 1e-9 {
			t.Errorf("at the time %v F is at %v, which is not its zero", f.Topic.Time, z)
		}
	}
}
