package editor

import (
	"cmp"
	"context"
	"maps"
	"path/filepath"
	"reflect"
	"slices"

	"horocycle/app/internal/figure"
)

// document is where the figure came from.
type document struct {
	saved  figure.Figure // as it was last opened or saved
	path   string        // of the figure's own file, if it has one
	opener worker
}

// Title names what is open, with a dot if some of it is unsaved.
func (e *Editor) Title() string {
	title := e.figure.Title
	if e.lesson.onPage {
		title = e.lesson.Title
		if title == "" && e.lesson.path != "" {
			title = filepath.Base(e.lesson.path)
		}
	} else if e.document.path != "" {
		title = filepath.Base(e.document.path)
	}

	title = cmp.Or(title, "Untitled")
	if e.Unsaved(FigureKind) || e.lesson.changed() {
		title += " •"
	}
	return title
}

// OpenKind says what Save is about: the lesson while one of its pages is shown, and otherwise the figure.
func (e *Editor) OpenKind() Kind {
	if e.lesson.onPage {
		return LessonKind
	}
	return FigureKind
}

// Path returns the file that the figure or the lesson is saved in, or "".
func (e *Editor) Path(kind Kind) string {
	if kind == LessonKind {
		return e.lesson.path
	}
	return e.document.path
}

// Unsaved reports whether the figure or the lesson has changes that would be lost. Those to the figure of a lesson's
// page are the lesson's, or only play.
func (e *Editor) Unsaved(kind Kind) bool {
	if kind == LessonKind {
		return e.LessonOpen() && e.lesson.changed()
	}
	return !e.lesson.onPage && !sameWork(e.figure, e.document.saved)
}

// Load shows a figure or a lesson, whatever is unsaved. Its path is "" if it came from no file.
func (e *Editor) Load(d figure.Document, path string) {
	if d.IsLesson() {
		e.loadLesson(d.Lesson, path)
	} else {
		e.loadFigure(d.Figure, path)
	}

	if len(d.Notes) > 0 {
		e.announce(d.Notes[0])
	}
}

// Replace is [Editor.Load], once what it would lose has been saved or given up.
func (e *Editor) Replace(d figure.Document, path string) {
	e.makeWayFor(d, func() { e.Load(d, path) })
}

// makeWayFor goes on once what a document would replace has been saved or given up.
func (e *Editor) makeWayFor(d figure.Document, then func()) {
	e.offerFigures(func() {
		if d.IsLesson() {
			e.offerToSave(LessonKind, then)
		} else {
			then() // the lesson stays open beside the figure
		}
	})
}

// Open reads a file, and replaces what is open with it.
func (e *Editor) Open(path string) {
	e.readDocument(path, func(d figure.Document, err error) {
		if err != nil {
			e.display.Complain("Cannot open the figure", err)
			return
		}

		e.Replace(d, path)
	})
}

// readDocument can take long, since it checks that each view and each mark can be drawn.
func (e *Editor) readDocument(path string, use func(figure.Document, error)) {
	open := func(ctx context.Context) (figure.Document, error) { return figure.Open(ctx, path) }
	compute(e, &e.document.opener, open, use)
}

// Quit calls exit once all that is unsaved has been saved or given up.
func (e *Editor) Quit(exit func()) {
	e.offerFigures(func() {
		e.offerToSave(LessonKind, func() {
			e.recovery.close()
			exit()
		})
	})
}

// offerFigures offers to save the figure, and then those of other topics in which marks were left.
func (e *Editor) offerFigures(then func()) {
	e.offerToSave(FigureKind, func() { e.offerMarksLeft(e.figuresWithMarksLeft(), then) })
}

// figuresWithMarksLeft returns the other topics' figures that have marks or panels which the figure's file lacks.
func (e *Editor) figuresWithMarksLeft() []figure.Figure {
	var figures []figure.Figure
	for _, name := range slices.Sorted(maps.Keys(e.lastOfTopic)) {
		left := e.lastOfTopic[name]
		offered := sameMarks(left.Marks, e.document.saved.Marks) || sameMarks(left.Marks, e.figure.Marks)

		hasMarks := len(left.Marks) > 0 && !offered
		hasPanels := left.IsSheet() && !reflect.DeepEqual(left.AllPanels(), e.document.saved.AllPanels())

		if name != e.figure.Topic.Name && (hasMarks || hasPanels) {
			figures = append(figures, left)
		}
	}
	return figures
}

// offerMarksLeft shows each figure in turn as one that has no file yet, and offers to save it.
func (e *Editor) offerMarksLeft(figures []figure.Figure, then func()) {
	if len(figures) == 0 {
		then()
		return
	}

	others := e.lastOfTopic
	e.loadFigure(figures[0], "")
	e.document.saved = figure.Figure{}
	e.lastOfTopic = others
	delete(others, figures[0].Topic.Name)

	e.refresh()
	e.offerToSave(FigureKind, func() { e.offerMarksLeft(figures[1:], then) })
}

// loadFigure starts afresh on a figure, in its own view.
func (e *Editor) loadFigure(f figure.Figure, path string) {
	e.stopGlide()
	e.beginFigure(f, path)
}

// beginFigure is loadFigure, but leaves a camera that is held.
func (e *Editor) beginFigure(f figure.Figure, path string) {
	e.document.saved = f
	e.document.path = ""
	if path != "" {
		e.rememberFile(path)
	}
	if !figure.IsExport(path) { // an exported picture is not the figure's own file
		e.document.path = path
	}

	e.storePageHistory()
	e.history = history{}
	e.palette = paletteChoice{chosen: path != ""}
	e.lesson.onPage = false
	e.lesson.arriving = false
	e.tools.points = nil
	e.dropMarkChanges()

	e.figure = figure.Figure{} // so that the question is new
	e.setFigure(f)
	e.lastOfTopic = nil
	e.display.Changed(LessonPart)
}
