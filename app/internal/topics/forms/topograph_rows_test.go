package forms

import (
	"slices"
	"strings"
	"testing"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

func solvedScene(t *testing.T, form, n string) scene.Scene {
	t.Helper()

	modular, _ := read.Group("modular")
	inputs := topic.Texts{topic.MainKey: form, formShown.Key: string(topographPicture), formValue.Key: n}
	answer, err := Form().Ask(t.Context(), topic.NewQuestion(modular, inputs))
	if err != nil {
		t.Fatal(err)
	}

	now := topic.Moment{Time: float64(answer.Steps), Size: camera.Size{W: 800, H: 500}}
	now.View = answer.Camera(now)
	return answer.Scene(t.Context(), now)
}

func TestALongRiverIsCutIntoRowsThatFitAPage(t *testing.T) {
	f := flatOf(t, [3]int64{1, 0, -29}, 0)

	if mm := 120 / framedAt(f, 0).View.Width.Float(); f.whole.rows < 2 || mm < 4.8 {
		t.Errorf("in %d rows an edge has %.1f mm of 12 cm", f.whole.rows, mm)
	}
	for _, e := range riverFrom(f.land.Base, 32) {
		if laid, ok := f.whole.find(e); !ok || laid.isStub {
			t.Errorf("the edge %v of the period is missing", e)
		}
	}
}

func TestTheStretchHoldsTheListedSolutionsAndNamesThemClearOfTheTrees(t *testing.T) {
	s := solvedScene(t, "[3,5,-7]", "5")

	for _, want := range []string{`(3,\,-1)`, `(39,\,43)`} {
		k := slices.IndexFunc(s.Labels, func(l scene.Label) bool { return l.Text == want })
		if k < 0 {
			t.Fatalf("%s is not in the picture", want)
		}

		for _, shape := range s.Shapes {
			for _, arc := range shape.Arcs {
				seen := (arc.At(1) - s.Labels[k].Place.Z) / s.Labels[k].Toward
				if real(seen) > 0.01 && real(seen) < 0.7 && max(imag(seen), -imag(seen)) < 1.2 {
					t.Errorf("a line ends in the label %s", want)
				}
			}
		}
	}
}

func TestAnEquationsCaptionNamesTheTypedForm(t *testing.T) {
	caption := solvedScene(t, "[6,13,7]", "0").Caption

	if !strings.Contains(caption, "solving") || !strings.Contains(caption, "13") || strings.Contains(caption, "dot") {
		t.Errorf("the caption is %s", caption)
	}
}
