package editor

import (
	"context"
	"reflect"
	"slices"
	"time"

	"horocycle/app/internal/figure"
)

// markQueue holds changes to the marks until a worker has found that they can be drawn, which with many marks takes
// long. They are made in their order, and only the moves of a drag overtake each other.
type markQueue struct {
	checker  worker
	checking *markChange // nil when idle
	waiting  []*markChange

	lastDrag *markDrag     // that made the last change, if one did
	made     []figure.Mark // by the last change
}

type markChange struct {
	drag  *markDrag                         // of which it is a move, if any
	then  func()                            // is called once it is made, unless nil
	apply func([]figure.Mark) []figure.Mark // to a copy of the figure's marks
}

func sameMarks(a, b []figure.Mark) bool { return reflect.DeepEqual(a, b) }

// addMark adds a mark, and selects it.
func (e *Editor) addMark(mark figure.Mark) {
	e.changeMarks(markChange{
		apply: func(marks []figure.Mark) []figure.Mark { return append(marks, mark) },
		then:  func() { e.SelectMark(len(e.figure.Marks) - 1) },
	})
}

func (e *Editor) eraseMark(index int) {
	erased := e.figure.Marks[index]

	erase := func(marks []figure.Mark) []figure.Mark {
		// An earlier change may have moved it.
		found := index
		if found >= len(marks) || !reflect.DeepEqual(marks[found], erased) {
			found = slices.IndexFunc(marks, func(m figure.Mark) bool { return reflect.DeepEqual(m, erased) })
		}

		if found < 0 {
			return marks
		}
		return slices.Delete(marks, found, found+1)
	}
	e.changeMarks(markChange{apply: erase, then: e.Deselect})
}

// labelMark asks for the text of a mark, which is new if its index is past the end. A label without text is removed.
func (e *Editor) labelMark(index int, mark figure.Mark) {
	e.display.AskForLabel(mark, func(text string, math bool) {
		mark.Text = text
		mark.Math = math

		replacement := []figure.Mark{mark}
		if text == "" && mark.Kind == figure.LabelMark {
			replacement = nil
		}

		e.changeMarks(markChange{apply: func(marks []figure.Mark) []figure.Mark {
			return slices.Replace(marks, min(index, len(marks)), min(index+1, len(marks)), replacement...)
		}})
	})
}

// changeMarks changes the marks soon, unless they could then not be drawn.
func (e *Editor) changeMarks(change markChange) {
	queue := &e.marks

	last := len(queue.waiting) - 1
	if change.drag != nil && last >= 0 && queue.waiting[last].drag == change.drag {
		queue.waiting = queue.waiting[:last]
	}
	queue.waiting = append(queue.waiting, &change)

	if queue.checking == nil {
		e.checkNextMarkChange()
	}
}

func (e *Editor) checkNextMarkChange() {
	queue := &e.marks
	queue.checking = nil
	if len(queue.waiting) == 0 {
		return
	}

	change := queue.waiting[0]
	queue.waiting = queue.waiting[1:]
	queue.checking = change

	before := e.figure.Marks
	tried := e.figure
	tried.Marks = change.apply(slices.Clone(before))

	queue.checker.submit(e.ctx, func(ctx context.Context) {
		err := guarded(func() error { return tried.CheckMarks(ctx) })

		e.post(func() {
			if queue.checking != change { // it has been dropped
				return
			}
			defer e.checkNextMarkChange()

			switch {
			case !sameMarks(e.figure.Marks, before): // an undo came between, so it is tried again
				queue.waiting = slices.Insert(queue.waiting, 0, change)
			case err != nil:
				e.SetStatus(err.Error())
				e.redraw() // without the points of the mark that was refused
			default:
				e.makeMarkChange(change, tried.Marks)
			}
		})
	})
}

// makeMarkChange puts checked marks into the figure.
func (e *Editor) makeMarkChange(change *markChange, marks []figure.Mark) {
	queue := &e.marks
	if sameMarks(marks, e.figure.Marks) {
		return
	}

	// A drag is one step to undo, even if it rests on the way or its last move arrives after the button is let go.
	g := single
	if change.drag != nil && change.drag == queue.lastDrag && sameMarks(queue.made, e.figure.Marks) {
		g = dragging
		e.history.lastGesture = dragging
		e.history.lastEdit = time.Now()
	}

	e.edit(g, func(f *figure.Figure) { f.Marks = marks })
	e.history.endGesture()
	queue.lastDrag = change.drag
	queue.made = marks

	if change.then != nil {
		change.then()
	}
}

// dropMarkChanges gives up the selection, and the changes that have not been made yet.
func (e *Editor) dropMarkChanges() {
	e.Deselect()
	e.pointer.markDrag = nil

	if e.marks.checking == nil {
		return
	}

	e.marks.checker.stop()
	e.marks.checking = nil
	e.marks.waiting = nil
	e.redraw()
}
