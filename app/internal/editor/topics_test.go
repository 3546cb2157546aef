package editor

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

func TestEachTopicKeepsItsOwn(t *testing.T) {
	withUser(t, func(u *user) {
		u.submit("0.1+0.2i")
		u.markPoint()
		u.Edit(func(f *figure.Figure) {
			f.Layers = render.NewLayerSet(render.Ford)
			f.View.Width = "7"
		})
		left := timeless(u.Figure())

		u.turnToTopic("sail")
		expect(u, "the marks on the lattice", len(u.Figure().Marks), 0)
		expect(u, "the status", u.Status(), "Your marks stay in “Reduce a point”.")

		u.turnToTopic("reduce")
		expect(u, "the figure is as it was left", u.Figure().Equal(left), true)
		expect(u, "the field", u.FieldText(topic.MainKey), "0.1+0.2i")
	})
}

func TestAnotherFigureStartsItsTopicsAfresh(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("cf")
		first := u.input()
		u.submit("sqrt(19)")

		u.Load(figure.Document{Figure: figure.Default()}, "")
		u.turnToTopic("cf")
		expect(u, "the input", u.input(), first)
	})
}

func TestAChangeOfGroupIsAnnounced(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("subgroup")
		expect(u, "the status", u.Status(), "The group is now "+u.Figure().Group+".")

		u.turnToTopic("form")
		expect(u, "the status", u.Status(), "The group is now modular.")
	})
}

func TestAnErrorStaysWhileItsFieldIsWrong(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("eval")
		u.Submit(topic.FunctionKey, "tan(z)")
		u.settle()
		u.submit("nonsense")

		u.clickOn(0.2 + 0.9i)
		err := u.FieldError(topic.FunctionKey)
		expect(u, "the error after a click", err != nil && strings.Contains(err.Error(), "tan"), true)
		expect(u, "the answer is stale", u.AnswerIsStale(), true)

		u.Submit(topic.FunctionKey, "E4")
		u.settle()
		expect(u, "the answer is stale once the field is right", u.AnswerIsStale(), false)

		u.submit("nonsense")
		u.clickOn(0.3 + 0.9i)
		expect(u, "the error of a field that a click has filled", u.FieldError(topic.MainKey), nil)
	})
}

func TestOneFactIsCopiedAlone(t *testing.T) {
	withUser(t, func(u *user) {
		u.submit("0.5i")
		facts := u.Answer().FactsFor(topic.Window)
		matrix := facts[slices.IndexFunc(facts, func(f topic.Fact) bool { return f.Key == "matrix" })]

		copied := ""
		u.FormatFact(matrix, write.GP, func(text string) { copied = text })
		u.settle()
		expect(u, "the copy", copied, "[0, -1; 1, 0]")
	})
}

func TestQuittingOffersMarksThatWereLeftInATopic(t *testing.T) {
	withUser(t, func(u *user) {
		u.markPoint()
		u.turnToTopic("measure")
		u.saveIn(FigureKind, filepath.Join(t.TempDir(), "measure.toml"))

		ended := false
		u.Quit(func() { ended = true })
		u.asked("save figure").yes()

		path := filepath.Join(t.TempDir(), "marks.toml")
		u.asked("path of figure").givePath(path)
		expect(u, "the marks in the second file", len(u.read(path).Figure.Marks), 1)
		expect(u, "the editor has ended", ended, true)
	})
}

func TestOpeningAFigureOffersMarksThatWereLeftInATopic(t *testing.T) {
	withUser(t, func(u *user) {
		u.markPoint()
		u.turnToTopic("measure")
		u.saveIn(FigureKind, filepath.Join(t.TempDir(), "measure.toml"))

		u.Replace(titled("another"), "")
		offer := u.asked("save figure")
		expect(u, "the marks on offer", len(u.Figure().Marks), 1)

		offer.no()
		expect(u, "the figure", u.Figure().Title, "another")
	})
}

func TestTheSubgroupThatWasAskedAboutStaysInItsTopic(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("subgroup")
		u.turnToTopic("word")
		expect(u, "the group", u.Figure().Group, "modular")
	})
}

func TestAFigureWithoutATopicKeepsItsOwnMarks(t *testing.T) {
	withUser(t, func(u *user) {
		u.DropTopic()
		u.markPoint()
		expect(u, "there is an answer", u.Answer() != nil, false)

		u.turnToTopic("sail")
		expect(u, "the marks on the lattice", len(u.Figure().Marks), 0)

		u.DropTopic()
		expect(u, "the topic", u.Figure().Topic.Name, "")
		expect(u, "the marks", len(u.Figure().Marks), 1)
	})
}

func TestPanelsStayWithTheTopicWhoseInputsTheySet(t *testing.T) {
	withUser(t, func(u *user) {
		for _, entry := range figure.Gallery() {
			if entry.Name == "karpenkov-3" {
				u.Load(entry.Document, "")
			}
		}
		u.settle()
		sheet := u.Figure()

		u.Edit(func(f *figure.Figure) { f.Topic = figure.Topic{Time: restingTime} })
		expect(u, "an edit that spoils a panel is refused", u.Figure().Equal(sheet), true)

		u.turnToTopic("measure")
		expect(u, "the other topic is a sheet", u.ShowsSheet(), false)

		u.turnToTopic("conjugacy")
		expect(u, "the panels on coming back", len(u.Figure().Panels), len(sheet.Panels))
	})
}
