package editor

import (
	"context"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// Answer returns the answer to the figure's question, or nil while there is none.
func (e *Editor) Answer() *topic.Answer { return e.answer }

func (e *Editor) setAnswer(answer *topic.Answer) {
	e.answer = answer
	e.playback.begun = e.Playing()
	e.reviewRows()
	e.noteStage(answer)
	e.display.Changed(AnswerPart)

	e.asking.completer.stop()
	if answer != nil && answer.Further != nil {
		e.complete(answer)
	}
}

// complete shows an answer's further facts when they are found, if it is still the answer then.
func (e *Editor) complete(answer *topic.Answer) {
	compute(e, &e.asking.completer, answer.Completed, func(whole *topic.Answer, err error) {
		switch {
		case e.answer != answer:
		case err != nil:
			e.SetStatus(err.Error())
		default:
			e.setAnswer(whole)
		}
	})
}

// answerTo returns a function for a worker, which gives the answer to a figure that a dialog has held. That is the
// present one, unless a slow entry has changed the question since.
func (e *Editor) answerTo(f figure.Figure) func(context.Context) (*topic.Answer, error) {
	answer, isPresent := e.answer, sameQuestion(f, e.figure)

	return func(ctx context.Context) (*topic.Answer, error) {
		if isPresent {
			return answer, nil
		}
		return f.Solve(ctx, &e.cache)
	}
}

// FormatAnswer writes the answer in a dialect, if there is one, and passes the text on. A long answer takes seconds.
func (e *Editor) FormatAnswer(dialect write.Dialect, use func(text string)) {
	answer := e.answer
	if answer == nil {
		return
	}

	e.format(use, func(ctx context.Context) (string, error) {
		whole, err := answer.Completed(ctx)
		if err != nil {
			return "", err
		}
		return whole.Format(dialect), nil
	})
}

// FormatFact is [Editor.FormatAnswer] for the value of one fact alone.
func (e *Editor) FormatFact(fact topic.Fact, dialect write.Dialect, use func(text string)) {
	e.format(use, func(context.Context) (string, error) { return fact.Value.Format(dialect), nil })
}

func (e *Editor) format(use func(text string), written func(context.Context) (string, error)) {
	stale := e.AnswerIsStale()

	compute(e, &e.copier, written, func(text string, err error) {
		if err != nil {
			e.SetStatus(err.Error())
			return
		}

		use(text)
		if stale {
			e.SetStatus(e.status + " It belongs to the last input that was accepted, and not to what is typed.")
		}
	})
}

// Each of these is false for a missing answer.

// isFlat reports whether an answer's picture is something other than the hyperbolic plane, and so has no models.
func isFlat(answer *topic.Answer) bool { return answer != nil && answer.Stage != topic.HyperbolicPlane }

// showsSpace reports whether an answer's picture has three dimensions.
func showsSpace(answer *topic.Answer) bool { return answer != nil && answer.Stage == topic.Space }

// isFlight reports whether playing an answer takes the camera along.
func isFlight(answer *topic.Answer) bool { return answer != nil && answer.Playback == topic.Flight }

// choosesView reports whether an answer decides the view of a figure that has none of its own.
func choosesView(answer *topic.Answer) bool {
	return answer != nil && (answer.Camera != nil || answer.Playback == topic.Passage)
}
