package editor

import (
	"bytes"
	"slices"
	"testing"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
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

// dragHandle takes hold of the dot of an input, and moves it without letting go.
func (u *user) dragHandle(key string, to complex128) {
	handles := u.Frame().Handles
	u.Press(handles[slices.IndexFunc(handles, func(h Handle) bool { return h.Key == key })].At, false)
	u.Drag(u.pixelOf(to), 0)
	u.settle()
}

// expectFreshAnswer checks that the answer is the one to the figure's question.
func (u *user) expectFreshAnswer() {
	u.Helper()

	fresh, err := u.Figure().Solve(u.Context(), new(figure.Cache))
	if err != nil {
		u.Fatal(err)
	}
	expect(u, "the answer", u.Answer().Format(write.GP), fresh.Format(write.GP))
}

func TestTwoDotsMovedBeforeAnyAnswerBothStay(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("sail")
		u.wait(time.Minute)
		solver := u.slowDownSolver()

		u.dragHandle(topic.MainKey, 2+1i)
		u.EndDrag()
		u.dragHandle("other", 1+3i)

		for range 2 {
			solver.answer(u)
			u.expectFreshAnswer()
		}

		expect(u, "the first dot", u.input(), "2,1")
		expect(u, "the second dot", u.Figure().Inputs()["other"], "1,3")
	})
}

func TestADragKeepsTheEntryThatItOvertakes(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("sail")
		u.wait(time.Minute)
		solver := u.slowDownSolver()

		u.submit("2,1")
		u.dragHandle("other", 1+3i)

		for range 2 {
			solver.answer(u)
			u.expectFreshAnswer()
		}

		expect(u, "the entry", u.input(), "2,1")
		expect(u, "the dot", u.Figure().Inputs()["other"], "1,3")
	})
}
