package editor

import (
	"fmt"
	"time"
)

const savePatience = 100 * time.Millisecond

// saving is a file that is being written.
type saving struct {
	path string // "" if there is none
	then func()
}

// Save writes the figure or the lesson to its file, and asks for one if it has none.
func (e *Editor) Save(kind Kind) {
	e.AfterEntry(func() { e.save(kind, func() {}) })
}

// SaveAs asks for a file, and writes the figure or the lesson to it.
func (e *Editor) SaveAs(kind Kind) {
	e.AfterEntry(func() { e.saveAs(kind, func() {}) })
}

// offerToSave goes on once the unsaved changes of a kind, if there are any, have been saved or given up.
func (e *Editor) offerToSave(kind Kind, then func()) {
	e.AfterEntry(func() {
		if e.Unsaved(kind) {
			e.display.AskToSave(kind, func() { e.save(kind, then) }, then)
		} else {
			then()
		}
	})
}

func (e *Editor) save(kind Kind, then func()) {
	if path := e.Path(kind); path != "" {
		e.saveTo(kind, path, then)
	} else {
		e.saveAs(kind, then)
	}
}

func (e *Editor) saveAs(kind Kind, then func()) {
	e.display.AskForPath(kind, e.Path(kind), func(path string) { e.saveTo(kind, path, then) })
}

// saveTo goes on only if the file was written.
func (e *Editor) saveTo(kind Kind, path string, then func()) {
	if kind == LessonKind && e.lesson.builtIn { // a copy that is saved is the user's own, with what it shows
		e.lesson.builtIn = false
		e.keepPage()
	}

	e.saveBy(e.snapshot(kind), kind, path, then)
}

// saveBy waits a moment for the file, and then leaves the window free while a slow disk takes its time.
func (e *Editor) saveBy(write func(path string) error, kind Kind, path string, then func()) {
	complain := func(err error) { e.display.Complain("The "+kind.String()+" was not saved", err) }

	if e.saving.path != "" {
		complain(fmt.Errorf("%s is still being written", e.saving.path))
		return
	}

	f, lesson := e.figure, e.lesson.Lesson
	e.saving = saving{path: path, then: then}

	finish := func(err error) {
		then := e.saving.then
		e.saving = saving{}

		switch {
		case err != nil:
			complain(err)
		case kind == LessonKind && !lesson.Equal(e.lesson.Lesson), kind == FigureKind && !sameWork(f, e.figure):
			e.rememberFile(path)
			e.SetStatus("Saved " + path + ", without the changes made since")
		default:
			e.noteSaved(kind, path)
			then()
		}
	}

	written := make(chan error, 1)
	go func() { written <- guarded(func() error { return write(path) }) }()

	select {
	case err := <-written:
		finish(err)
	case <-time.After(savePatience):
		e.SetStatus("Saving " + path + "…")
		go func() {
			err := <-written
			e.post(func() { finish(err) })
		}()
	}
}

func (e *Editor) noteSaved(kind Kind, path string) {
	if kind == LessonKind {
		e.lesson.saved = e.lesson.Lesson
		e.lesson.path = path
		e.lesson.opening = e.lesson.Pages[e.lesson.page].Figure
	} else {
		e.document.saved = e.figure
		e.document.path = path
	}

	e.rememberFile(path)
	e.SetStatus("Saved " + path + e.unsavedBeside(kind))
	e.refresh()
}

// unsavedBeside ends the sentence that says a file was saved, with what the file does not hold.
func (e *Editor) unsavedBeside(kind Kind) string {
	if kind == LessonKind && e.HasPlay() {
		return ", without what was changed while presenting"
	}

	for _, t := range Topics() {
		if t.Name != e.figure.Topic.Name && len(e.lastOfTopic[t.Name].Marks) > 0 {
			return ", without the marks that you left in “" + t.Title + "”"
		}
	}
	return ""
}

// snapshot returns a function that writes the figure or the lesson as it is now. Any goroutine may call that.
func (e *Editor) snapshot(kind Kind) func(path string) error {
	if kind == LessonKind {
		return e.lesson.Lesson.Save
	}
	return e.figure.Save
}
