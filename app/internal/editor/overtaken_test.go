package editor

import (
	"bytes"
	"testing"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
)

func TestABadEntryDoesNotCostANewFigureItsAnswer(t *testing.T) {
	sail := figure.Default()
	sail.SetTopic(findTopic("sail"))

	changes := map[string]func(u *user){
		"a page": func(u *user) {
			lesson := lessonOf("ab")
			lesson.Lesson.Pages[1].Figure = sail
			u.Load(lesson, "")
			u.wait(time.Minute)
			u.TurnToPage(1)
		},
		"an opened figure": func(u *user) { u.Load(figure.Document{Figure: sail}, "") },
		"undo": func(u *user) {
			u.submit("2i")
			u.Undo()
		},
		"a topic": func(u *user) { u.TurnTo(findTopic("sail")) },
	}

	for name, change := range changes {
		t.Run(name, func(t *testing.T) {
			withUser(t, func(u *user) {
				change(u)
				input := u.input()
				u.Submit(topic.MainKey, "1+")
				u.submit("2+")
				u.Pause()
				u.wait(2 * glideDuration)
				u.Pause()
				u.wait(time.Second)

				expect(u, "there is an answer", u.Answer() != nil, true)
				expect(u, "the input", u.input(), input)
				expect(u, "the field", u.FieldText(topic.MainKey), "2+")
				expect(u, "the field has an error", u.FieldError(topic.MainKey) != nil, true)

				fresh, err := u.DrawAfresh(t.Context())
				if err != nil {
					t.Fatal(err)
				}
				expect(u, "the picture is the figure's", bytes.Equal(fresh.Pix, u.Frame().Image.Pix), true)
			})
		})
	}
}

func TestABadEntryDoesNotBringBackACancelledQuestion(t *testing.T) {
	withUser(t, func(u *user) {
		solver := u.slowDownSolver()
		u.turnToTopic("sail")
		u.Escape()
		u.settle()
		drain(solver.begun)

		u.submit("1+")
		solver.answer(u)
		expect(u, "the questions", drain(solver.begun), "1+")
	})
}
