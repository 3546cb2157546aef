package editor

import (
	"path/filepath"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/camera"
)

// lessonOf returns a lesson with a page of the default figure for each letter, which is its title.
func lessonOf(titles string) figure.Document {
	lesson := figure.Lesson{Title: "Letters"}
	for _, title := range titles {
		lesson.Pages = append(lesson.Pages, figure.Page{Figure: titled(string(title)).Figure})
	}
	return figure.Document{Lesson: lesson}
}

func pageTitles(lesson figure.Lesson) (titles string) {
	for _, page := range lesson.Pages {
		titles += page.Figure.Title
	}
	return titles
}

func TestPagesTurnWithinTheLesson(t *testing.T) {
	withUser(t, func(u *user) {
		u.Load(lessonOf("abc"), "")

		seen := ""
		for _, turn := range []func(){u.Previous, u.Next, u.Next, u.Next, u.Previous} {
			turn()
			seen += u.Figure().Title
		}
		expect(u, "the pages seen", seen, "abccb")
		expect(u, "the page", u.Page(), 1)
		expect(u, "the title", u.Title(), "Letters")
	})
}

func TestChangesToABuiltInLessonAreOnlyPlay(t *testing.T) {
	withUser(t, func(u *user) {
		u.Load(lessonOf("ab"), "")
		u.retitle("play")
		expect(u, "the title", u.Title(), "Letters")

		u.Next()
		u.Previous()
		u.askedNothing()
		expect(u, "the page's title", u.Figure().Title, "a")
	})
}

func TestAFigureBesideALessonIsNotLostToAPage(t *testing.T) {
	withUser(t, func(u *user) {
		u.Load(lessonOf("ab"), "")
		u.Replace(titled("beside"), "")
		u.retitle("changed")

		u.Next()
		u.asked("save figure").no()
		expect(u, "the page's title", u.Figure().Title, "b")
	})
}

func TestAChosenSchemeOutlastsThePage(t *testing.T) {
	withUser(t, func(u *user) {
		d := lessonOf("abcd")
		d.Lesson.Pages[1].Figure.Style.Scheme = render.Print
		u.Load(d, "")

		turn := func(page int, want render.Scheme) {
			u.TurnToPage(page)
			expect(u, "the scheme of page "+u.Figure().Title, u.Figure().Style.Scheme, want)
		}
		turn(1, render.Print)
		turn(2, render.Light)

		u.Edit(func(f *figure.Figure) { f.Style.Scheme = render.Dark })
		turn(3, render.Dark)
		turn(0, render.Dark)
	})
}

func TestThePagePlaysOnceTheCameraHasArrived(t *testing.T) {
	withUser(t, func(u *user) {
		d := lessonOf("a")
		d.Lesson.Pages[0].Figure.View.Width = "8"
		u.Load(d, "")

		u.wait(glideDuration / 2)
		width := u.shownWidth()
		expect(u, "the camera is on its way", width > 3.3 && width < 7.9, true)
		expect(u, "the time on the way", u.Time(), 0)
		expect(u, "playing on the way", u.Playing(), false)

		u.wait(glideDuration/2 + 2*tick)
		expect(u, "the width", u.shownWidth(), 8)
		expect(u, "playing", u.Playing(), true)
	})
}

func TestCancellingAPagesAnswerFreesTheCamera(t *testing.T) {
	withUser(t, func(u *user) {
		d := lessonOf("a")
		d.Lesson.Pages[0].Figure.View.Width = "8"
		u.slowDownSolver()
		u.Load(d, "")

		u.wait(2 * glideDuration)
		expect(u, "the width while the answer is awaited", u.shownWidth(), 3.2)

		u.Escape()
		u.wait(2 * glideDuration)
		expect(u, "the width", u.shownWidth(), 8)
	})
}

func TestALessonIsMadeSavedAndOpened(t *testing.T) {
	withUser(t, func(u *user) {
		u.AddPage("a", "first")
		u.AddPage("c", "last")
		u.Previous()
		u.AddPage("b", "between")
		u.SetLessonTitle("Mine")
		expect(u, "the pages", pageTitles(u.Lesson()), "abc")
		expect(u, "the page", u.Page(), 1)
		expect(u, "the title", u.Title(), "Mine •")

		path := filepath.Join(t.TempDir(), "lesson.toml")
		u.saveIn(LessonKind, path)
		expect(u, "the title once saved", u.Title(), "Mine")

		u.CloseLesson()
		expect(u, "open after closing", u.LessonOpen(), false)

		u.Open(path)
		u.askedNothing()
		expect(u, "the pages from the file", pageTitles(u.Lesson()), "abc")
		expect(u, "the path", u.Path(LessonKind), path)
	})
}

func TestTheFirstPageKeepsTheHeightOfTheView(t *testing.T) {
	withUser(t, func(u *user) {
		u.AddPage("a", "")

		// The view was 3.2 wide and 2.4 high, and a page is figure.PageAspect times as wide as high.
		expect(u, "the page's width", u.Lesson().Pages[0].Figure.View.Width, "3.48")
	})
}

func TestEditingPagesLeavesTheOriginalAlone(t *testing.T) {
	withUser(t, func(u *user) {
		original := lessonOf("abc")
		u.Load(original, "")
		u.submit("2i")

		u.CaptionPage(1, "B", "text")
		expect(u, "a swap", u.SwapPages(1, 2), true)
		expect(u, "a swap past the end", u.SwapPages(2, 3), false)
		u.ReplacePageFigure(2)
		u.RemovePage(0)

		expect(u, "the pages", pageTitles(u.Lesson()), "cB")
		expect(u, "the text", u.Lesson().Pages[1].Text, "text")
		expect(u, "the original is unchanged", original.Lesson.Equal(lessonOf("abc").Lesson), true)

		u.FinishEditingPages(1)
		expect(u, "the page shown", u.Figure().Title, "B")
		expect(u, "its input", u.input(), "2i")
	})
}

func TestRemovingTheLastPageLeavesAFigure(t *testing.T) {
	withUser(t, func(u *user) {
		u.Load(lessonOf("a"), "")
		u.RemovePage(0)
		u.FinishEditingPages(0)
		expect(u, "open", u.LessonOpen(), false)

		u.retitle("changed")
		expect(u, "the figure is unsaved", u.Unsaved(FigureKind), true)
	})
}

func TestAnUnsavedLessonIsNotClosedOrReplacedWithoutAsking(t *testing.T) {
	withUser(t, func(u *user) {
		u.AddPage("a", "")

		u.Replace(lessonOf("xy"), "")
		u.asked("save lesson")
		u.CloseLesson()
		reply := u.asked("save lesson")
		expect(u, "the pages meanwhile", pageTitles(u.Lesson()), "a")

		reply.no()
		expect(u, "open", u.LessonOpen(), false)
	})
}

func TestALastPageOffersTheNextLesson(t *testing.T) {
	withUser(t, func(u *user) {
		lessons := figure.Lessons()
		u.Load(lessons[0].Document, "")
		u.OpenNextLesson()
		expect(u, "the lesson, before its last page", u.Lesson().Title, lessons[0].Lesson.Title)

		u.TurnToPage(len(u.Lesson().Pages) - 1)
		u.OpenNextLesson()
		expect(u, "the lesson, after its last page", u.Lesson().Title, lessons[1].Lesson.Title)
	})
}

func TestAPageWithoutAViewKeepsTheAxisOnAWideScreen(t *testing.T) {
	withUser(t, func(u *user) {
		d := lessonOf("a")
		d.Lesson.Pages[0].Figure.View = figure.View{}
		d.Lesson.Pages[0].Figure.SetTopic(findTopic("measure"))
		u.Resize(camera.Size{W: 600, H: 200}, 1)
		u.Load(d, "")
		u.wait(2 * glideDuration)

		expect(u, "the axis is in the picture", imag(u.pixelOf(0.01i)) < 200, true)
	})
}

func TestAFigureOpenedWhileAPageArrivesHasItsOwnView(t *testing.T) {
	withUser(t, func(u *user) {
		u.Load(figure.Lessons()[0].Document, "")

		opened := figure.Default()
		opened.View.Center, opened.View.Width = "5+2i", "7"
		u.Load(figure.Document{Figure: opened}, "")

		u.wait(2 * glideDuration)
		expect(u, "the centre", u.Frame().View.Center.Float(), 5+2i)
	})
}
