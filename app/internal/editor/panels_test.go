package editor

import (
	"fmt"
	"path/filepath"
	"testing"

	"horocycle/app/internal/figure"
)

func TestAPanelIsOpenedEditedAndSavedWithItsSheet(t *testing.T) {
	withUser(t, func(u *user) {
		expect(u, "making panels", u.MakePanelsOfTimes(3), nil)
		u.settle()
		expect(u, "the panels drawn", len(u.Frame().Panels), 3)
		u.expectFreshPicture()

		path := filepath.Join(t.TempDir(), "sheet.toml")
		u.saveIn(FigureKind, path)

		u.Click(middleOf(u.Frame().Panels[1]))
		u.settle()
		expect(u, "the open panel's time", u.Time(), u.EndTime()/2)
		expect(u, "opening is a change", u.Unsaved(FigureKind), false)

		expect(u, "changing the group", u.SetGroup("hecke(5)"), nil)
		u.settle()
		u.Save(FigureKind)
		expect(u, "the saved groups", groupsOf(u.read(path).Figure), "[modular hecke(5) modular]")

		u.ClosePanel()
		u.settle()
		expect(u, "closing is a change", u.Unsaved(FigureKind), false)
		expect(u, "the sheet is shown", u.ShowsSheet(), true)

		u.Undo()
		u.settle()
		expect(u, "the groups after an undo", groupsOf(u.Sheet()), "[modular modular modular]")
	})
}

func groupsOf(sheet figure.Figure) string {
	var groups []string
	for _, p := range sheet.AllPanels() {
		f, _ := sheet.PanelFigure(p)
		groups = append(groups, f.Group)
	}
	return fmt.Sprint(groups)
}

func TestPanelsAreAddedReorderedAndRemoved(t *testing.T) {
	withUser(t, func(u *user) {
		expect(u, "copying", u.CopyPanel(0), nil)
		expect(u, "changing the group", u.SetGroup("hecke(7)"), nil)
		expect(u, "swapping", u.SwapPanels(1, 0), true)
		expect(u, "swapping past the end", u.SwapPanels(1, 2), false)
		expect(u, "the groups", groupsOf(u.Figure()), "[hecke(7) modular]")
		expect(u, "a bad caption is refused", u.CaptionPanel(0, `$\nosuch$`) != nil, true)
		u.settle()

		sheet := u.Figure()
		u.Pan(10)
		u.Zoom(0, 2)
		u.Home()
		u.FitAnswer()
		expect(u, "the camera leaves a sheet alone", u.Figure().Equal(sheet), true)

		u.RemovePanel(1)
		u.RemovePanel(0)
		u.settle()
		expect(u, "panels are left", u.HasPanels(), false)
		expect(u, "the last panel's group", u.Figure().Group, "hecke(7)")
	})
}

func TestPanningTurnsEdgesIntoACentreAndAWidth(t *testing.T) {
	withUser(t, func(u *user) {
		expect(u, "going", u.GoTo(figure.View{Edges: figure.Edges{Left: "0", Right: "4", Top: "1"}}), nil)
		u.settle()
		before := u.pixelOf(1i + 2)

		u.Pan(10)
		u.settle()
		moved := u.pixelOf(1i+2) - before

		expect(u, "the view is framed", u.Figure().View.IsFramed(), false)
		expect(u, "the width", u.shownWidth(), 4)
		expect(u, "the move", fmt.Sprintf("%.0f %.0f", real(moved), imag(moved)+1), "10 1")
	})
}

func TestALessonIsRefusedAsAPanel(t *testing.T) {
	withUser(t, func(u *user) {
		path := filepath.Join(t.TempDir(), "lesson.toml")
		if err := figure.Lessons()[0].Lesson.Save(path); err != nil {
			t.Fatal(err)
		}

		u.AddPanelsFrom(path, func() { t.Error("the lesson was added") })
		u.settle()
		expect(u, "the complaints", len(u.screen.complaints), 1)
		expect(u, "there are panels", u.HasPanels(), false)
	})
}
