package editor

import (
	"math"
	"math/cmplx"
	"strings"
	"testing"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/render/camera"
)

// shownWidth returns the width of the frame's view, to the seven digits that a figure keeps.
func (u *user) shownWidth() float64 { return math.Round(1e6*u.Frame().View.Width.Float()) / 1e6 }

func TestZoomHoldsItsPointAndPanMovesIt(t *testing.T) {
	withUser(t, func(u *user) {
		const z = 0.5 + 1.5i
		at := u.pixelOf(z)

		u.Zoom(at, 2)
		u.Pan(30 - 10i)
		u.settle()
		expect(u, "the width", u.shownWidth(), 1.6)
		expect(u, "the point has moved with the pan", cmplx.Abs(u.pixelOf(z)-at-(30-10i)) < 0.5, true)

		u.Undo()
		expect(u, "the view after one undo", u.Figure().View, figure.Default().View)
	})
}

func TestTheSphereIsTurnedUnlessShiftIsHeld(t *testing.T) {
	withUser(t, func(u *user) {
		u.SetModel(camera.Sphere)
		u.wait(2 * glideDuration)
		before := u.Figure().View

		u.Press(0, true)
		u.Drag(20, 20)
		u.EndDrag()
		expect(u, "the turn with Shift", u.Figure().View.Turn, before.Turn)
		expect(u, "the centre moved with Shift", u.Figure().View.Center != before.Center, true)

		u.Press(0, false)
		u.Drag(20, 20)
		expect(u, "turned without", u.Figure().View.Turn != before.Turn, true)
	})
}

func TestThePictureFollowsAChangeOfModel(t *testing.T) {
	withUser(t, func(u *user) {
		u.NextModel()
		expect(u, "the figure's model", u.Figure().View.Model, camera.Disk)

		u.wait(glideDuration / 2)
		expect(u, "the picture lags", u.Frame().View.Lag > 0, true)

		u.wait(glideDuration)
		expect(u, "the picture's model", u.Frame().View.Model, camera.Disk)
		expect(u, "the lag at last", u.Frame().View.Lag, 0)
	})
}

func TestAFlatPictureHasNoModels(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("sail")
		u.SetModel(camera.Disk)

		expect(u, "the model", u.Figure().View.Model, camera.HalfPlane)
		expect(u, "the status says why", strings.Contains(u.Status(), "has no models"), true)
	})
}

func TestATopicThatFramesItsAnswerIsLeftTo(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("word")
		expect(u, "free at first", u.Figure().View.IsFree(), true)

		u.Pan(10)
		u.Home()
		expect(u, "free at home", u.Figure().View.IsFree(), true)

		u.Pan(10)
		u.submit("[2,1;1,1]")
		expect(u, "free for a new question", u.Figure().View.IsFree(), true)

		u.turnToTopic("reduce")
		expect(u, "free in a topic that does not frame", u.Figure().View.IsFree(), false)
	})
}

func TestGoingToATypedView(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("word")
		view := u.TypedView()
		expect(u, "a free view is written out", view.Center != "" && view.Width != "", true)

		view.Width = "i"
		expect(u, "a bad width is refused", u.GoTo(view) != nil, true)
		expect(u, "and changes nothing", u.Figure().View.IsFree(), true)

		view.Center = "phi+3e-301i"
		view.Width = "1e-300"
		expect(u, "the error", u.GoTo(view), nil)
		expect(u, "the view", u.Figure().View, view)
	})
}

func TestPresentingOnAWideScreenCutsNothingOff(t *testing.T) {
	withUser(t, func(u *user) {
		u.ChooseTool(PointTool)
		u.SetPresenting(true)
		u.Resize(camera.Size{W: 2 * testSize.W, H: testSize.H}, 1)
		u.settle()
		expect(u, "the tool", u.Tool(), NoTool)
		expect(u, "the width shown", u.shownWidth(), 6.4)

		u.Pan(10)
		expect(u, "the figure's own width", u.Figure().View.Width, "3.2")
	})
}

func TestHomeReturnsToTheViewThatANewFigureStartsWith(t *testing.T) {
	withUser(t, func(u *user) {
		u.Pan(40)
		u.Home()
		expect(u, "unsaved", u.Unsaved(FigureKind), false)

		// In so wide a picture that view has no real axis.
		u.Resize(camera.Size{W: 600, H: 200}, 1)
		u.Home()
		u.settle()
		expect(u, "the axis is in sight", imag(u.pixelOf(0)) < 200, true)
	})
}

func TestHomeReturnsFirstToTheViewThatWasOpened(t *testing.T) {
	zoomed := figure.Default()
	zoomed.View = figure.View{Center: "0.5+0.1i", Width: "0.4"}

	openings := map[string]func(u *user){
		"a file": func(u *user) { u.Load(figure.Document{Figure: zoomed}, "") },
		"a page": func(u *user) {
			lesson := lessonOf("ab")
			lesson.Lesson.Pages[1].Figure = zoomed
			u.Load(lesson, "")
			u.TurnToPage(1)
		},
		"a panel": func(u *user) {
			expect(u, "the view's error", u.GoTo(zoomed.View), nil)
			expect(u, "the panel's error", u.CopyPanel(0), nil)
		},
	}

	for name, open := range openings {
		t.Run(name, func(t *testing.T) {
			withUser(t, func(u *user) {
				open(u)
				u.wait(time.Minute)
				opened := u.Figure().View

				u.Pan(40)
				u.Home()
				expect(u, "the view", u.Figure().View, opened)

				u.Home()
				u.settle()
				expect(u, "the whole domain is in sight", u.Frame().View.Width.Float() > 2, true)
			})
		})
	}
}

func TestAGlideThatIsCutShortEndsInTheFiguresView(t *testing.T) {
	withUser(t, func(u *user) {
		u.SetModel(camera.Disk)
		u.wait(glideDuration / 3)
		u.Home() // where the glide leads, and so no edit
		u.wait(2 * glideDuration)
		u.expectFreshPicture()
	})
}
