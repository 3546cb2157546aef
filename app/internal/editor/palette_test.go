package editor

import (
	"path/filepath"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

func (u *user) typeFunction(formula string, want palette.Palette) {
	u.Helper()
	u.Submit(topic.FunctionKey, formula)
	u.settle()

	if f := u.Figure(); f.Function != formula || f.Coding.Palette != want {
		u.Errorf("%s is shown in %s, want %s in %s", f.Function, f.Coding.Palette, formula, want)
	}
}

func TestARealFunctionGetsAPaletteThatShowsIt(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("eval")
		u.typeFunction("im(z)^6 abs(Delta)", palette.Relief)
		if !strings.Contains(u.Status(), "Relief") {
			u.Errorf("the status is %q", u.Status())
		}

		u.typeFunction("conj(E4)", palette.Ponweiser)
		u.typeFunction("re(E6)", palette.Dusk)
	})
}

func TestATypedFormGetsAPaletteThatShowsIt(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("eval")
		for _, form := range []string{"j", "Delta", "eta(z)^2 eta(11z)^2"} {
			for _, modest := range []string{"E4", "lambda", "J"} {
				u.typeFunction(modest, palette.Ponweiser)
			}

			u.history.endGesture()
			u.typeFunction(form, palette.Dusk)
			if !strings.Contains(u.Status(), "Dusk") {
				u.Errorf("after %s the status is %q", form, u.Status())
			}

			u.Undo()
			u.settle()
			if f := u.Figure(); f.Function != "J" || f.Coding.Palette != palette.Ponweiser {
				u.Errorf("undo leaves %s in %s", f.Function, f.Coding.Palette)
			}
		}
	})
}

func TestThePaletteGoesByTheViewAndDoesNotTurnBack(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("eval")
		u.SetModel(camera.Disk)
		u.settle()

		u.typeFunction("E4^3-2t E6^2", palette.Dusk)
		u.typeFunction("lambda", palette.Dusk)
	})
}

func TestAChosenPaletteStays(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("eval")
		u.typeFunction("Delta", palette.Dusk)
		u.Edit(func(f *figure.Figure) { f.Coding.Palette = palette.Ponweiser })
		u.typeFunction("j", palette.Ponweiser)

		u.Load(figure.Document{Figure: u.Figure()}, filepath.Join(t.TempDir(), "j.toml"))
		u.settle()
		u.typeFunction("Delta", palette.Ponweiser)
	})
}

func TestTheRatioIsSetRefusedAndCleared(t *testing.T) {
	withUser(t, func(u *user) {
		if err := u.SetRatio("10"); err != nil {
			u.Fatal(err)
		}
		for _, bad := range []string{"1", "-2", "nan", "inf", "two"} {
			if u.SetRatio(bad) == nil || u.Figure().Coding.Ratio != 10 {
				u.Errorf("%q is taken", bad)
			}
		}
		if u.SetRatio("") != nil || u.Figure().Coding.Ratio != 0 {
			u.Error("an empty field leaves a ratio")
		}
	})
}
