package editor

import (
	"context"
	"math/cmplx"
	"slices"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
)

const (
	clickPatience = 2 * time.Second // for finding what a position means
	handleReach   = 11              // in device-independent pixels
)

// pointer turns clicks and drags into edits, and hovering into a read-out.
type pointer struct {
	picker worker
	reader worker

	at       complex128 // where it last hovered
	hovering bool
	shifted  bool   // the drag began with Shift held
	under    string // the handle under the pointer, if any
	dragged  string // the topic's handle that is being dragged, if any

	overMark bool      // a mark's curve or text is under the pointer
	markDrag *markDrag // nil unless a mark has been pressed
}

// Click uses the chosen tool at a position, or without one selects a mark, drops the selection, or gives the point
// to the topic.
func (e *Editor) Click(at complex128) {
	e.pointer.markDrag = nil
	if e.ShowsSheet() {
		e.OpenPanel(e.panelAt(at))
		return
	}
	if e.clickMarker(at) {
		return
	}

	if e.Tool() != NoTool {
		e.useTool(at)
		return
	}

	_, hadSelection := e.SelectedMark()
	if !e.SelectAt(at) && !hadSelection {
		e.pick(single, at)
	}
}

// Press notes what a drag would move: by its first event the pointer has left.
func (e *Editor) Press(at complex128, shifted bool) {
	if e.ShowsSheet() {
		return
	}

	e.pointer.under = e.handleAt(at)
	e.pointer.shifted = shifted
	e.pointer.markDrag = e.grabMark(at)
	e.history.endGesture()
}

// Drag moves what was pressed: a mark or a point of it, a dot of the topic's, or else the picture.
func (e *Editor) Drag(to, by complex128) {
	e.holdPicture()

	if drag := e.pointer.markDrag; drag != nil {
		e.dragMark(drag, to)
		return
	}
	if _, _, ok := figure.ParseMarkHandle(e.pointer.under); ok { // a point of an unfinished mark
		return
	}

	e.pointer.dragged = e.pointer.under
	if e.pointer.dragged != "" {
		e.pick(dragging, to)
	} else {
		e.PanOrTurn(by)
	}
}

// EndDrag ends a drag, which is one step to undo.
func (e *Editor) EndDrag() {
	e.sight.held = false
	e.pointer.dragged = ""
	e.pointer.shifted = false
	e.pointer.markDrag = nil

	if e.history.lastGesture != dragging { // whose last answer may be still to come
		e.history.endGesture()
	}
}

// OverHandle reports whether there is something to drag, or a panel to open, under the pointer.
func (e *Editor) OverHandle() bool {
	return e.pointer.under != "" || e.pointer.overMark || e.panelAt(e.pointer.at) >= 0
}

// readout is what lies under the pointer.
type readout struct {
	line     string
	row      Row
	overMark bool
}

// Hover describes a position on the status line. While a button is pressed, the handle under the pointer stays.
func (e *Editor) Hover(at complex128, pressed bool) {
	e.pointer.at = at
	e.pointer.hovering = true
	if e.ShowsSheet() {
		e.pointer.under, e.pointer.overMark = "", false
		e.SetStatus(sheetHint)
		return
	}

	if !pressed {
		e.pointer.under = e.handleAt(at)
		e.pointer.markDrag = nil
		e.previewAt(at)
	}

	if !e.picture.shown.hasView() {
		return
	}

	f := e.figure
	answer := e.answer
	locate := e.locator(at, "")
	findMark := e.markFinder(at)
	tables := e.tablesPointedAt()

	find := func(ctx context.Context) (found readout, _ error) {
		_, found.overMark = findMark()

		if p, ok := locate(); ok {
			found.row = rowAt(ctx, tables, p)
			found.line = f.Readout(ctx, &e.cache, answer, p)
		}
		return found, nil
	}

	compute(e, &e.pointer.reader, find, func(found readout, err error) {
		if err != nil {
			return
		}

		e.pointer.overMark = found.overMark && (e.Tool() == NoTool || e.Tool() == Eraser)
		if e.pointer.hovering && e.Tool() == NoTool {
			e.SetStatus(found.line)
			e.PointAtRow(found.row)
		}
	})
}

// Leave says that the pointer has left the picture.
func (e *Editor) Leave() {
	e.pointer.hovering = false
	e.setNextPoint("")
	e.PointAtRow(Row{})
	e.SetStatus(e.Tool().hint())
}

// choice is what a click on the picture means: a row of a table, new inputs, both or neither.
type choice struct {
	row    Row
	inputs topic.Texts
}

// pick gives the topic the point at a position, and asks the question that it makes of that.
func (e *Editor) pick(g gesture, at complex128) {
	t := e.Topic()
	if t == nil {
		e.SetStatus("Choose a topic at the top left, and then click.")
		return
	}
	if !e.picture.shown.hasView() {
		return
	}

	locate := e.locator(at, e.pointer.dragged)
	e.AfterEntry(func() {
		if t == e.Topic() {
			e.pickLocated(g, locate)
		}
	})
}

func (e *Editor) pickLocated(g gesture, locate func() (topic.Pointer, bool)) {
	t, answer := e.Topic(), e.answer

	var tables []*topic.Table
	if g == single && !e.Presenting() {
		tables = e.tablesOpenFirst()
	}

	find := func(ctx context.Context) (choice, error) {
		p, ok := locate()
		if !ok {
			return choice{}, nil
		}

		row := rowAt(ctx, tables, p)
		if row.Table != nil && !row.Table.SharesClicks {
			return choice{row: row}, nil
		}
		return choice{row: row, inputs: t.Clicked(ctx, answer, p)}, nil
	}

	compute(e, &e.pointer.picker, find, func(found choice, err error) {
		switch {
		case t != e.Topic(): // the click was meant for another
		case err != nil:
			e.SetStatus(err.Error())
		case found.inputs == nil && found.row.Table != nil:
			e.light(found.row, e.rows.pointed)
		case found.inputs == nil:
			e.light(Row{}, Row{})
			e.SetStatus("There is nothing to choose there. " + e.Hint())
		default:
			e.fillFields(found.inputs)
			play := g == single && !t.StillOnClick
			e.ask(question{inputs: found.inputs, gesture: g, pointed: true, play: play, row: found.row})
		}
	})
}

// locator returns a function for a worker, which finds the point at a position of the picture as it is shown now.
func (e *Editor) locator(at complex128, handle string) func() (topic.Pointer, bool) {
	view := e.picture.shown.View
	size := e.picture.size
	now := e.Time()

	return func() (topic.Pointer, bool) {
		spot, ok := view.SpotAt(size, at)
		return topic.Pointer{Spot: spot, View: view, Time: now, Handle: handle}, ok
	}
}

// handleAt returns the key of the handle at a position, or "". An invisible one counts only while a tool is chosen.
func (e *Editor) handleAt(at complex128) string {
	for _, handle := range slices.Backward(e.picture.shown.Handles) {
		if _, point, ok := figure.ParseMarkHandle(handle.Key); ok && point == figure.WholeMark {
			continue
		}

		near := cmplx.Abs(handle.At-at) < handleReach*e.picture.scale
		if near && (handle.Visible || e.Tool() != NoTool) {
			return handle.Key
		}
	}
	return ""
}
