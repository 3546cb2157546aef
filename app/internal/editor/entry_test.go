package editor

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"horocycle/app/internal/topic"
)

func TestWhatWasJustTypedOutlastsADrag(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("sail")
		u.wait(time.Minute)

		u.Type(topic.MainKey, "5,-2")
		u.dragHandle("other", 1+3i)
		u.EndDrag()
		u.wait(time.Second)

		expect(u, "the entry", u.input(), "5,-2")
		expect(u, "the dot", u.Figure().Inputs()["other"], "1,3")
		u.expectFreshAnswer()
	})
}

func TestAClickBuildsOnWhatWasJustTyped(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("measure")
		u.wait(time.Minute)

		u.Type("other", "-1+0.5i")
		u.Click(u.pixelOf(0.3 + 1.2i))
		u.wait(time.Second)

		expect(u, "the point that the click moves up", u.input(), "-1+0.5i")
	})
}

func TestWhatWasJustTypedIsSaved(t *testing.T) {
	withUser(t, func(u *user) {
		path := filepath.Join(t.TempDir(), "mine.toml")
		u.saveIn(FigureKind, path)

		u.Type(topic.MainKey, "2i")
		u.Save(FigureKind)
		u.wait(time.Second)

		expect(u, "the file's input", u.read(path).Figure.Inputs()[topic.MainKey], "2i")
		expect(u, "unsaved", u.Unsaved(FigureKind), false)
	})
}

func TestQuittingOffersToSaveWhatWasJustTyped(t *testing.T) {
	withUser(t, func(u *user) {
		u.Type(topic.MainKey, "2i")
		u.Quit(func() { u.Error("the editor quit") })
		u.asked("save figure")
	})
}

func TestSavingDoesNotWaitLongForAnEntry(t *testing.T) {
	withUser(t, func(u *user) {
		u.slowDownSolver()
		u.Type(topic.MainKey, "2i")

		u.Save(FigureKind)
		u.askedNothing()

		u.wait(entryPatience + tick)
		u.asked("path of figure")
	})
}

func TestEscapeDropsWhatWaitsForAnEntry(t *testing.T) {
	withUser(t, func(u *user) {
		u.slowDownSolver()
		u.Type(topic.MainKey, "2i")
		u.Save(FigureKind)

		u.Escape()
		u.wait(time.Minute)
		u.askedNothing()
	})
}

func TestAnExportIsNotDrawnWithALaterAnswer(t *testing.T) {
	withUser(t, func(u *user) {
		held := u.Figure()
		export := func() string {
			path := filepath.Join(t.TempDir(), "picture.svg")
			expect(u, "the error", u.PictureExport(held, outputOfSize(path, "320x240")).write(u.ctx, path), nil)

			written, err := os.ReadFile(path)
			expect(u, "the error in reading", err, nil)
			return string(written)
		}

		before := export()
		u.submit("0.3+0.01i")
		expect(u, "the picture is the same", export() == before, true)
	})
}

func TestARefusedEntryIsTriedInANewGroup(t *testing.T) {
	withUser(t, func(u *user) {
		u.submit("(L-1.5)*i")
		expect(u, "it is refused at first", u.FieldError(topic.MainKey) != nil, true)

		expect(u, "the group's error", u.SetGroup("hecke(5)"), nil)
		u.settle()

		expect(u, "the input", u.input(), "(L-1.5)*i")
		expect(u, "its error", u.FieldError(topic.MainKey), nil)
		u.expectFreshAnswer()
	})
}

func TestANewGroupDoesNotFreezeWhatIsPlaying(t *testing.T) {
	withUser(t, func(u *user) {
		u.submit("0.3+0.01i")
		u.wait(3 * tick)
		expect(u, "playing", u.Playing(), true)

		expect(u, "the group's error", u.SetGroup("hecke(5)"), nil)
		u.settle()
		expect(u, "the time", u.Time(), u.EndTime())
	})
}
