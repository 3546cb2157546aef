package editor

import (
	"context"
	"fmt"
	"maps"
	"sync/atomic"
	"time"

	"horocycle/algorithms/progress"
	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render/palette"
)

const (
	solvePatience    = 80 * time.Millisecond
	progressInterval = 400 * time.Millisecond // at which the status line tells of a long computation
)

// asking solves questions, of which the newest wins.
type asking struct {
	solver    worker
	completer worker // finds the shown answer's further facts
	solve     solveFunc
	awaited   *attempt // nil if no answer is
	owed      bool     // the figure's own question has been neither answered, refused nor cancelled

	announcement string // for the status line, which an answer otherwise clears

	framed figure.View // the last that the editor chose for a function
}

type solveFunc func(context.Context, figure.Figure) (*topic.Answer, error)

// attempt is one run of the solver.
type attempt struct {
	percent atomic.Int32
	inputs  topic.Texts // that it would change in the figure
	gesture gesture
	isSlow  bool     // so that nothing waits for it any longer
	drag    *attempt // the first of an unbroken run of moves of a dot, if it is one of them
}

// question is a change to some of the topic's inputs.
type question struct {
	inputs  topic.Texts
	gesture gesture
	pointed bool // at in the picture, which must then stay put
	play    bool // the answer, when it comes
	row     Row  // that was clicked in the picture, and stays chosen

	palette *palette.Palette // that suits a new function, if the editor is to pick one
}

// ask tries new inputs. They enter the figure only once they have an answer, so a bad entry leaves the last good
// picture.
func (e *Editor) ask(q question) {
	q.inputs = e.withSweptInputs(q.inputs)
	if q.pointed {
		q.inputs = e.withAwaitedInputs(q.inputs)
	}

	tried := e.figure
	tried.SetInputs(q.inputs)

	solve, picks := e.asking.solve, e.picksPalette(tried)
	isNew := tried.Function != e.figure.Function
	e.solveBy(e.attemptAt(q), func(ctx context.Context, f figure.Figure) (*topic.Answer, error) {
		answer, err := solve(ctx, f)
		if err == nil && isNew && answer != nil && answer.Structure != nil {
			answer.Structure() // which keeps its result, so that the window need not wait for it
		}
		if err != nil || !picks {
			return answer, err
		}

		suited, err := f.SuitedPalette(ctx, &e.cache)
		q.palette = &suited
		return answer, err
	}, tried, func(answer *topic.Answer) { e.accept(q, answer) }, e.refuse)
}

// withAwaitedInputs adds those of the question that a click or a drag overtakes, which would otherwise be lost.
func (e *Editor) withAwaitedInputs(inputs topic.Texts) topic.Texts {
	if e.asking.awaited == nil {
		return inputs
	}

	both := topic.Texts{}
	maps.Copy(both, e.asking.awaited.inputs)
	maps.Copy(both, inputs)
	return both
}

func (e *Editor) attemptAt(q question) *attempt {
	this := &attempt{inputs: q.inputs, gesture: q.gesture}
	if q.gesture != dragging {
		return this
	}

	this.drag = this
	if last := e.asking.awaited; last != nil && last.drag != nil {
		this.drag = last.drag
	}
	return this
}

// isMovesBehind reports whether only later moves of a dot have overtaken an attempt. Its answer then still beats none.
func (e *Editor) isMovesBehind(a *attempt) bool {
	return a.drag != nil && e.asking.awaited != nil && e.asking.awaited.drag == a.drag
}

// refuse tells why new inputs have no answer. If they overtook the figure's own question, that is asked again.
func (e *Editor) refuse(err error) {
	e.setError(err)

	if e.asking.owed { // whatever comes of it, the error that is shown stays the entry's
		e.solveBy(&attempt{}, e.asking.solve, e.figure, e.setAnswer, func(error) { e.asking.owed = false })
	}
}

// accept makes a question that has been answered the figure's.
func (e *Editor) accept(q question, answer *topic.Answer) {
	e.stopFollowing()
	before := e.figure

	if isFlat(e.answer) && !isFlat(answer) { // a view of the flat plane does not suit the hyperbolic one
		e.figure.Free()
	}

	if answer.Camera != nil {
		if q.gesture == typing || q.gesture == choosing { // a new question is framed anew
			e.figure.Free()
		} else if e.figure.View.IsFree() { // what is pointed at stays put
			e.storeView(&e.figure, e.picture.shown.View)
		}
	}

	if answer.Course != nil && e.figure.View.IsFree() && q.pointed && e.picture.shown.hasView() {
		e.storeView(&e.figure, e.picture.shown.View)
	}

	e.figure.ChangeInputs(q.inputs)
	if e.figure.Function != before.Function && e.figure.AsksValue() {
		e.frameFunction(answer)
	}
	if q.palette != nil {
		e.pickPalette(*q.palette)
	}
	if !e.figure.Equal(before) {
		e.history.record(before, q.gesture, time.Now())
	}

	e.Pause()
	e.figure.Topic.Time = restingTime
	e.setAnswer(answer)
	e.chooseLike(q.row)
	if q.play && !holdsValue(answer) {
		e.run(0, e.EndTime())
	}
	e.reviewError()
}

// solveFigure asks the figure's own question.
func (e *Editor) solveFigure() {
	e.asking.owed = true

	e.solveBy(&attempt{}, e.asking.solve, e.figure, func(answer *topic.Answer) {
		e.setAnswer(answer)
		e.reviewError()
	}, func(err error) {
		e.asking.owed = false
		e.setError(err)
	})
}

// solveBy works out a figure's answer on the solver, and passes on what comes of it unless it has been overtaken.
func (e *Editor) solveBy(
	this *attempt, solve solveFunc, f figure.Figure, answered func(*topic.Answer), refused func(error),
) {
	e.asking.awaited = this
	e.reportProgress(this)

	e.asking.solver.submit(e.ctx, func(ctx context.Context) {
		ctx = progress.Watch(ctx, func(done float64) { this.percent.Store(int32(100 * done)) })
		answer, err := guardedValue(func() (*topic.Answer, error) { return solve(ctx, f) })

		e.post(func() {
			if e.asking.awaited == this {
				e.asking.awaited = nil
			} else if err != nil || !e.isMovesBehind(this) {
				return
			}

			e.SetStatus(e.asking.announcement)
			e.asking.announcement = ""

			if err != nil {
				refused(err)
			} else {
				e.asking.owed = false
				answered(answer)
				e.refresh()
			}

			if !e.asking.owed {
				e.arriveOnPage()
			}
			e.runHeldActions()
		})
	})
}

// announce puts a text on the status line, where it outlasts the answer that is awaited.
func (e *Editor) announce(text string) {
	if e.asking.awaited != nil {
		e.asking.announcement = text
	}
	e.SetStatus(text)
}

// reportProgress keeps the status line informed for as long as an attempt is awaited.
func (e *Editor) reportProgress(a *attempt) {
	e.after(progressInterval, func() {
		if e.asking.awaited == a {
			e.SetStatus(fmt.Sprintf("Working… %d%%. Esc cancels.", a.percent.Load()))
			e.reportProgress(a)
		}
	})
}

func (e *Editor) cancelSolve() {
	e.asking.awaited = nil
	e.asking.owed = false
	e.asking.announcement = ""
	e.asking.solver.stop()
	e.arriveOnPage()
	e.SetStatus("")
}
