//go:build !nogui

package window

import (
	"testing"

	"horocycle/app/internal/figure"
)

func TestAPageOpensWhatStandsBesideIt(t *testing.T) {
	lesson := figure.Lessons()[3].Lesson
	chart, table := lesson.Pages[3], lesson.Pages[2]

	u := newUser(t)
	u.editor.Load(figure.Document{Lesson: figure.Lesson{Pages: []figure.Page{chart, table}}}, "")

	for page, want := range []string{"Chart", "Convergents"} {
		before := u.editor.Answer()
		u.editor.TurnToPage(page)
		u.until("there is a new answer", func() bool { return u.hasAnswer() && u.editor.Answer() != before })

		if got := u.panel.details.tabs.Selected().Text; got != want {
			t.Errorf("page %d opens %s, want %s", page+1, got, want)
		}
	}
}
