package editor

import (
	"maps"
	"slices"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

// openLesson is the lesson that is open, if it has pages, and the place in it.
type openLesson struct {
	figure.Lesson
	saved   figure.Lesson // as it was last opened or saved
	path    string
	builtIn bool // so changes to its pages are only play

	kept          figure.Figure // the editor's figure when it last agreed with the page
	opening       figure.Figure // the page's figure when it was turned to, added or saved
	openingBeside figure.Beside
	justAdded     bool
	histories     map[int]pageHistory // of the pages that have been left

	page       int
	onPage     bool          // the figure came from the page
	arriving   bool          // the page's answer is awaited, and plays when it comes
	pageScheme render.Scheme // the last that a page set
}

func (l *openLesson) changed() bool { return !l.Equal(l.saved) }

// Lesson returns the open lesson, which the caller must not change.
func (e *Editor) Lesson() figure.Lesson { return e.lesson.Lesson }

// LessonOpen reports whether a lesson is open.
func (e *Editor) LessonOpen() bool { return len(e.lesson.Pages) > 0 }

// Page returns the index of the lesson's present page.
func (e *Editor) Page() int { return e.lesson.page }

// TurnToPage shows a page, if there is one of that index, once an unsaved figure has been saved or given up.
func (e *Editor) TurnToPage(page int) {
	if e.hasPage(page) {
		e.offerToSave(FigureKind, func() { e.enterPage(page) })
	}
}

// CloseLesson closes the lesson, once it has been saved or given up. The figure stays.
func (e *Editor) CloseLesson() {
	e.offerToSave(LessonKind, func() {
		e.lesson = openLesson{arriving: e.lesson.arriving} // a camera that waits for the answer must still move on
		e.display.Changed(LessonPart)
		e.refresh()
	})
}

// NextLesson returns the built-in lesson that follows the open one, while that is on its last page.
func (e *Editor) NextLesson() (figure.Entry, bool) {
	if !e.lesson.builtIn || e.hasPage(e.lesson.page+1) {
		return figure.Entry{}, false
	}

	lessons := figure.Lessons()
	k := slices.IndexFunc(lessons, func(entry figure.Entry) bool { return entry.Lesson.Title == e.lesson.Title })
	if k < 0 || k == len(lessons)-1 {
		return figure.Entry{}, false
	}
	return lessons[k+1], true
}

// OpenNextLesson goes on to [Editor.NextLesson], if there is one.
func (e *Editor) OpenNextLesson() {
	if next, ok := e.NextLesson(); ok {
		e.Replace(next.Document, "")
	}
}

func (e *Editor) hasPage(page int) bool { return page >= 0 && page < len(e.lesson.Pages) }

func (e *Editor) loadLesson(lesson figure.Lesson, path string) {
	e.lesson = openLesson{Lesson: lesson, saved: lesson, path: path, builtIn: path == "", pageScheme: render.Light}
	if path != "" {
		e.rememberFile(path)
	}

	e.enterPage(0)
}

// enterPage shows a page. The camera glides to it once its answer has come.
func (e *Editor) enterPage(page int) {
	f := e.lesson.Pages[page].Figure

	// A scheme that no page set was chosen for the room, so it outlasts the page.
	if scheme := e.figure.Style.Scheme; scheme != e.lesson.pageScheme {
		f.Style.Scheme = scheme
	} else {
		e.lesson.pageScheme = f.Style.Scheme
	}

	e.holdCamera()
	e.beginFigure(f, "")
	e.settleOnPage(page)
	e.history = e.lesson.histories[page].undo.clone()
	e.lastOfTopic = maps.Clone(e.lesson.histories[page].lastOfTopic)
	e.lesson.arriving = true

	e.display.Changed(PagePart)
	e.refresh()
}

// arriveOnPage is called with each new answer, or the lack of one.
func (e *Editor) arriveOnPage() {
	if !e.lesson.arriving {
		return
	}
	e.lesson.arriving = false

	plays := e.EndTime() > 0 && e.figure.Topic.Time < 0 && !isFlight(e.answer) && !holdsValue(e.answer)
	if !plays {
		e.glideCamera(func() {})
		return
	}

	e.figure.Topic.Time = 0
	e.glideCamera(e.Play)
}
