// Package editor is what the window does, without any widgets. It holds the open figure and lesson, undo, the
// question and its answer, the camera, playback and the drawing tools, and it draws the picture.
//
// An [Editor] belongs to one goroutine, on which all its methods are called and on which it calls its [Display].
// Whatever can take long runs on a worker, whose result comes back through [Options.Dispatch].
package editor

import (
	"context"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
)

// Options is what an editor needs from its surroundings.
type Options struct {
	Display     Display
	Preferences Preferences

	// Dispatch has a function run later on the editor's goroutine. It is called from any goroutine.
	Dispatch func(func())

	// RecoveryFolder is where unsaved work is kept against a crash, or "" for nowhere.
	RecoveryFolder string
}

// Editor is the state of a window.
type Editor struct {
	ctx         context.Context // of all its computations
	display     Display
	preferences Preferences
	dispatch    func(func())
	cache       figure.Cache

	figure    figure.Figure
	answer    *topic.Answer // nil if there is no topic, or no answer to it
	lastStage topic.Stage   // of the last answer that there was
	lastSwept bool          // the last answer was a sweep
	history   history
	status    string

	welcoming bool

	exported map[exportSource]string // the last path of each

	lastOfTopic map[string]figure.Figure // as each topic was left, by its name

	copier worker // of the answer or the picture

	document     document
	saving       saving
	lesson       openLesson
	recovery     recovery
	asking       asking
	fields       fields
	playback     playback
	picture      picture
	palette      paletteChoice
	glide        glide
	sight        sight
	pointer      pointer
	rows         rows
	tools        tools
	marks        markQueue
	presentation presentation
}

// New returns an editor that has nothing open until [Editor.Load]. When ctx ends, so do all its computations.
func New(ctx context.Context, options Options) *Editor {
	e := &Editor{
		ctx:         ctx,
		display:     options.Display,
		preferences: options.Preferences,
		dispatch:    options.Dispatch,
		recovery:    recovery{folder: options.RecoveryFolder},
		playback:    playback{speed: 1},
	}

	e.asking.solver.patience = solvePatience
	e.asking.solve = func(ctx context.Context, f figure.Figure) (*topic.Answer, error) {
		return f.Solve(ctx, &e.cache)
	}

	e.pointer.picker.patience = clickPatience
	e.pointer.reader.patience = solvePatience
	e.tools.snapper.patience = clickPatience
	e.tools.previewer.patience = solvePatience
	e.setUpPicture()

	return e
}

// Figure returns the figure that is being edited.
func (e *Editor) Figure() figure.Figure { return e.figure }

// Status returns the text of the status line.
func (e *Editor) Status() string { return e.status }

// SetStatus puts a text on the status line.
func (e *Editor) SetStatus(text string) {
	e.status = text
	e.display.Changed(StatusPart)
}

// Escape ends presenting, or else the use of a tool, or else what is being computed and the light of a row.
func (e *Editor) Escape() {
	switch {
	case e.Presenting():
		e.SetPresenting(false)
	case e.Tool() != NoTool:
		e.ChooseTool(NoTool)
	default:
		e.Cancel()
		e.light(Row{}, Row{})
	}
}

// Cancel gives up all that the user is waiting for: an answer, a picture, a click, a mark, a copy or a file.
func (e *Editor) Cancel() {
	e.stopSlowDrawing()
	e.asking.completer.stop()
	e.pointer.reader.stop()
	e.copier.stop()
	e.saving.then = func() {}
	e.pointer.picker.stop()
	e.document.opener.stop()
	e.fields.held = nil
	e.dropMarkChanges()

	wasSolving := e.asking.awaited != nil
	e.cancelSolve()
	if wasSolving && e.answer == nil {
		e.SetStatus("Cancelled. Change an input, or press Enter in a field, to ask again.")
	}
}

// Safely runs a function, and puts a panic on the status line.
func (e *Editor) Safely(action func()) {
	err := guarded(func() error {
		action()
		return nil
	})
	if err != nil {
		e.SetStatus(err.Error())
	}
}

// post has a function run on the editor's goroutine, unless the editor has ended. Any goroutine may call it.
func (e *Editor) post(action func()) {
	if e.ctx.Err() == nil {
		e.dispatch(func() { e.Safely(action) })
	}
}

// after runs a function on the editor's goroutine when some time has passed.
func (e *Editor) after(wait time.Duration, action func()) *time.Timer {
	return time.AfterFunc(wait, func() { e.post(action) })
}

// refresh brings the page, the picture, the display and the recovery files into line with the figure.
func (e *Editor) refresh() {
	e.keepPage()
	e.display.Changed(FigurePart)
	e.display.Changed(PlaybackPart)
	e.redraw()
	e.scheduleRecovery()
}
