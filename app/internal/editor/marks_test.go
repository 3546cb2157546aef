package editor

import (
	"fmt"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
)

// expectMarks compares the marks with texts such as "geodesic 0 1".
func (u *user) expectMarks(want ...string) {
	u.Helper()
	u.settle()

	var got []string
	for _, mark := range u.Figure().Marks {
		text := fmt.Sprint(mark.Kind, " ", strings.Join(mark.Points, " "), " ", mark.Text)
		got = append(got, strings.TrimSpace(text))
	}
	expect(u, "the marks", strings.Join(got, "; "), strings.Join(want, "; "))
}

func (u *user) draw(tool Tool, points ...complex128) {
	u.ChooseTool(tool)
	u.settle()
	u.clickOn(points...)
}

func TestThereIsAToolForEachKindOfMark(t *testing.T) {
	got := fmt.Sprint(Tools()[1 : len(Tools())-1])
	if want := fmt.Sprint(figure.MarkKinds()); got != want {
		t.Errorf("the tools are %s, and the kinds %s", got, want)
	}
}

func TestToolsDrawMarksOnPointsThatAttract(t *testing.T) {
	withUser(t, func(u *user) {
		first := u.input()
		u.draw(PointTool, 0.02+1.02i)
		u.draw(GeodesicTool, 0.01+0.01i, 1.01+0.01i)
		u.draw(TileTool, 0.02+1.02i)
		u.expectMarks("point i", "geodesic 0 1", "tile 0.02+1.02i")
		expect(u, "the topic's input", u.input(), first)

		u.Undo()
		u.expectMarks("point i", "geodesic 0 1")
	})
}

func TestAPolygonEndsOnItsFirstCorner(t *testing.T) {
	withUser(t, func(u *user) {
		u.draw(PolygonTool, -1, 0, 1, 1.02i)
		u.expectMarks()

		u.clickOn(-1)
		u.expectMarks("polygon -1 0 1 i")
	})
}

func TestQuickClicksAllCount(t *testing.T) {
	withUser(t, func(u *user) {
		u.draw(PolygonTool)
		for _, corner := range []complex128{-1, 0, 1, 1.02i, -1} {
			u.Click(u.pixelOf(corner))
		}

		u.settle()
		u.expectMarks("polygon -1 0 1 i")
	})
}

func TestAnUnfinishedMarkIsShownAndThenDropped(t *testing.T) {
	withUser(t, func(u *user) {
		handles := len(u.Frame().Handles)
		u.draw(GeodesicTool, 0)
		expect(u, "the handles with a first point", len(u.Frame().Handles), handles+1)
		expect(u, "unsaved", u.Unsaved(FigureKind), false)

		u.Escape()
		u.draw(GeodesicTool, 1, 1, -1)
		u.expectMarks("geodesic 1 -1")
	})
}

func TestAMarkThatCannotBeDrawnIsRefused(t *testing.T) {
	withUser(t, func(u *user) {
		handles := len(u.Frame().Handles)
		u.draw(HorocycleTool, 1i, 1.5i)

		u.expectMarks()
		expect(u, "the status says why", strings.Contains(u.Status(), "its first point must be real"), true)
		expect(u, "the handles", len(u.Frame().Handles), handles)
	})
}

func TestALabelIsWrittenChangedAndEmptied(t *testing.T) {
	withUser(t, func(u *user) {
		u.draw(LabelTool, -1+1.5i)
		u.asked("label ").giveLabel("A", false)
		u.expectMarks("label -1+1.5i A")

		u.clickOn(-1 + 1.5i)
		u.asked("label A").giveLabel("g_1", true)
		u.expectMarks("label -1+1.5i g_1")
		expect(u, "it is mathematics", u.Figure().Marks[0].Math, true)

		u.clickOn(-1 + 1.5i)
		u.asked("label g_1").giveLabel("", false)
		u.expectMarks()
	})
}

func TestAMarksEndIsDraggedWithOrWithoutATool(t *testing.T) {
	withUser(t, func(u *user) {
		u.draw(GeodesicTool, 0, 1)

		u.Press(u.pixelOf(1), false)
		for _, z := range []complex128{1i, -1} {
			u.Drag(u.pixelOf(z), 0)
			u.settle()
		}
		u.EndDrag()
		u.expectMarks("geodesic 0 -1")

		u.Undo()
		u.expectMarks("geodesic 0 1")

		u.ChooseTool(NoTool)
		u.Deselect()
		u.dragAlong(1, -1)
		u.expectMarks("geodesic 0 -1")
	})
}

func TestQuickClicksOfTheEraserTakeWhatWasClicked(t *testing.T) {
	withUser(t, func(u *user) {
		u.draw(PointTool, -1, 0, 1)
		u.draw(Eraser, 1.5i)
		u.expectMarks("point -1", "point 0", "point 1")

		for _, z := range []complex128{-1, -1, 0} {
			u.Click(u.pixelOf(z))
		}
		u.expectMarks("point 1")
	})
}

func TestAMarkThatIsBeingCheckedFollowsAnUndoButNotALoad(t *testing.T) {
	withUser(t, func(u *user) {
		late := figure.Mark{Kind: figure.PointMark, Points: []string{"2i"}}

		u.draw(PointTool, 0)
		u.addMark(late)
		u.Undo()
		u.expectMarks("point 2i")

		u.addMark(late)
		u.Load(titled("another"), "")
		u.expectMarks()
	})
}
