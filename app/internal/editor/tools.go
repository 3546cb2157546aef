package editor

import (
	"context"
	"slices"

	"horocycle/app/internal/figure"
)

// Tool is what a click on the picture does.
type Tool uint8

// The tools. Those between the first and the last draw the kinds of mark, in their order.
const (
	NoTool Tool = iota
	PointTool
	GeodesicTool
	HorocycleTool
	PolygonTool
	TileTool
	LabelTool
	DiskTool
	Eraser
)

// Tools lists all tools.
func Tools() []Tool {
	return []Tool{NoTool, PointTool, GeodesicTool, HorocycleTool, PolygonTool, TileTool, LabelTool, DiskTool, Eraser}
}

func (t Tool) String() string {
	switch t {
	case NoTool:
		return "nothing"
	case Eraser:
		return "erase"
	}
	return t.markKind().String()
}

func (t Tool) markKind() figure.MarkKind { return figure.MarkKind(t - PointTool) }

func (t Tool) hint() string { return toolHints[t] }

var toolHints = map[Tool]string{
	PointTool:     "Click for a point. Cusps and corners attract.",
	GeodesicTool:  "Click both ends. In the half-plane the top edge is ∞.",
	HorocycleTool: "Click a point of the boundary, and then one that the horocycle passes through.",
	PolygonTool:   "Click the corners, and then the first again.",
	TileTool:      "Click a tile to fill it.",
	LabelTool:     "Click where the label goes. Drag a label to move it, or click it to change it.",
	DiskTool:      "Click the centre, and then a point of the edge.",
	Eraser:        "Click a mark to erase it.",
}

// snapReach is the distance in device-independent pixels from which cusps and corners attract.
const snapReach = 9

// tools is the state of drawing.
type tools struct {
	chosen  Tool
	points  []string // of a mark that is not finished
	clicks  inTurn
	snapper worker // for drags

	next      string // the point that a click would add, if any
	previewer worker
	selection selection
}

// Tool returns the chosen tool.
func (e *Editor) Tool() Tool { return e.tools.chosen }

// ChooseTool changes the tool, and drops an unfinished mark.
func (e *Editor) ChooseTool(tool Tool) {
	e.tools.chosen = tool
	e.tools.points = nil
	e.tools.next = ""
	if tool != NoTool || e.Presenting() {
		e.Deselect()
	}

	e.display.Changed(ToolPart)
	e.SetStatus(tool.hint())
	e.redraw()
}

// withUnfinishedMark returns a figure as only the screen shows it: with the selection, a further mark for each point
// clicked so far, and a preview of what the next click would make.
func (e *Editor) withUnfinishedMark(f figure.Figure) figure.Figure {
	f.Marks = slices.Clone(f.Marks)
	if index, ok := e.SelectedMark(); ok && index < len(f.Marks) {
		f.Marks[index].State = figure.Selected
	}

	for _, point := range e.tools.points {
		f.Marks = append(f.Marks, figure.Mark{Kind: figure.PointMark, Points: []string{point}})
	}

	f.Marks = append(f.Marks, e.previews()...)
	return f
}

// previews returns the point that a click would add, and the mark as it would then be.
func (e *Editor) previews() []figure.Mark {
	kind := e.Tool().markKind()
	points := slices.Clip(e.tools.points)

	var previews []figure.Mark
	if next := e.tools.next; next != "" && !slices.Contains(points, next) {
		points = append(points, next)
		previews = []figure.Mark{{Kind: figure.PointMark, Points: []string{next}, State: figure.Previewed}}
	}
	if len(points) == 0 || kind == figure.PointMark {
		return previews
	}

	if kind == figure.PolygonMark && len(points) == 2 { // its first side
		kind = figure.GeodesicMark
	}
	return append(previews, figure.Mark{Kind: kind, Points: points, State: figure.Previewed})
}

// previewAt shows what a click at a position would draw.
func (e *Editor) previewAt(at complex128) {
	tool := e.Tool()
	if tool == NoTool || tool == LabelTool || tool == Eraser {
		return
	}

	e.snap(&e.tools.previewer, at, tool.markKind(), func(point string) {
		if e.Tool() == tool && e.pointer.hovering && e.pointer.markDrag == nil {
			e.setNextPoint(point)
		}
	})
}

func (e *Editor) setNextPoint(point string) {
	if point != e.tools.next {
		e.tools.next = point
		e.redraw()
	}
}

// useTool is a click with the chosen tool.
func (e *Editor) useTool(at complex128) {
	tool := e.Tool()

	// The points of an unfinished mark are numbered on from the figure's marks.
	mark, _, onHandle := figure.ParseMarkHandle(e.handleAt(at))
	onMark := onHandle && mark < len(e.figure.Marks)
	onFirstPoint := onHandle && mark == len(e.figure.Marks)

	if !onMark {
		mark, onMark = e.markAt(at)
		onMark = onMark && (tool != LabelTool || e.figure.Marks[mark].Kind == figure.LabelMark)
	}

	switch {
	case tool == Eraser && onMark:
		e.eraseMark(mark)
	case tool == Eraser:
		e.SetStatus(tool.hint())
	case tool == LabelTool && onMark:
		e.labelMark(mark, e.figure.Marks[mark])
	case tool == PolygonTool && onFirstPoint && len(e.tools.points) >= figure.PolygonMark.Points():
		e.finishMark()
	default:
		e.snap(&e.tools.clicks, at, tool.markKind(), func(point string) {
			if e.Tool() == tool {
				e.addPoint(point)
			}
		})
	}
}

// addPoint adds to the unfinished mark. A polygon is finished by a point that it has, and any other by its last.
func (e *Editor) addPoint(point string) {
	repeated := slices.Contains(e.tools.points, point)
	if !repeated {
		e.tools.points = append(e.tools.points, point)
	}

	finished := len(e.tools.points) == e.Tool().markKind().Points()
	if e.Tool() == PolygonTool {
		finished = repeated
	}

	if finished {
		e.finishMark()
	} else {
		e.Deselect()
		e.redraw()
	}
}

// finishMark makes the points so far into a mark.
func (e *Editor) finishMark() {
	mark := figure.Mark{Kind: e.Tool().markKind(), Points: e.tools.points}
	e.tools.points = nil
	e.tools.next = ""

	if mark.Kind == figure.LabelMark {
		e.labelMark(len(e.figure.Marks), mark)
		e.redraw()
	} else {
		e.addMark(mark)
	}
}

// snap finds the point at a position for a kind of mark, and passes it on as it would be typed.
func (e *Editor) snap(w runner, at complex128, kind figure.MarkKind, use func(point string)) {
	group, err := e.figure.HeckeGroup()
	if err != nil || !e.picture.shown.hasView() {
		return
	}

	view := e.picture.shown.View
	size := e.picture.size
	reach := snapReach * e.picture.scale
	if kind == figure.LabelMark || kind == figure.TileMark || isFlat(e.answer) {
		reach = 0
	}

	w.submit(e.ctx, func(ctx context.Context) {
		ctx, cancel := context.WithTimeout(ctx, clickPatience)
		defer cancel()

		_ = guarded(func() error { // a fault only loses the click
			if point, ok := figure.Snap(ctx, group, view, size, at, reach); ok {
				e.post(func() { use(point) })
			}
			return nil
		})
	})
}
