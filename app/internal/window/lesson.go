//go:build !nogui

package window

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

// lessonBar shows the open lesson's page above the picture, and turns the pages.
type lessonBar struct {
	ui      *ui
	content *fyne.Container

	lesson, saved figure.Lesson
	path          string
	page          int
	onPage        bool          // the figure came from the page, so changes to it are only play
	arriving      bool          // the page's answer plays when it comes
	pageScheme    render.Scheme // the last that a page set

	title, text, count *widget.Label
	back, next         *widget.Button
}

func newLessonBar(u *ui) *lessonBar {
	l := &lessonBar{ui: u, title: widget.NewLabel(""), text: wrapped(""), count: widget.NewLabel("")}
	l.title.SizeName, l.title.Truncation, l.count.Importance = theme.SizeNameSubHeadingText, fyne.TextTruncateEllipsis, widget.LowImportance
	l.back = widget.NewButtonWithIcon("", theme.NavigateBackIcon(), func() { l.turn(l.page - 1) })
	l.next = widget.NewButtonWithIcon("", theme.NavigateNextIcon(), func() { l.turn(l.page + 1) })
	l.content = container.NewBorder(container.NewBorder(nil, nil, nil, container.NewHBox(l.count, l.back, l.next), l.title), widget.NewSeparator(), nil, nil,
		container.New(linesOfText(3), container.NewVScroll(l.text)))
	l.content.Hide()
	return l
}

// linesOfText keeps the picture beneath a text still, whatever the text's length.
type linesOfText float32

func (n linesOfText) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(0, float32(n)*fyne.MeasureText("M", theme.TextSize(), fyne.TextStyle{}).Height+3*theme.InnerPadding())
}

func (linesOfText) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (l *lessonBar) isOpen() bool  { return len(l.lesson.Pages) > 0 }
func (l *lessonBar) unsaved() bool { return !l.lesson.Equal(l.saved) }

func (l *lessonBar) show() {
	if setVisible(l.content, l.isOpen()); l.isOpen() {
		page := l.lesson.Pages[l.page]
		l.title.SetText(page.Figure.Title)
		l.text.SetText(page.Text)
		l.count.SetText(fmt.Sprintf("%d / %d", l.page+1, len(l.lesson.Pages)))
		setEnabled(l.back, l.page > 0)
		setEnabled(l.next, l.page < len(l.lesson.Pages)-1)
	}
	l.ui.root.Refresh()
}

func setEnabled(w fyne.Disableable, enabled bool) {
	if enabled && w.Disabled() {
		w.Enable()
	} else if !enabled && !w.Disabled() {
		w.Disable()
	}
}

func (l *lessonBar) open(lesson figure.Lesson, path string) {
	l.lesson, l.saved, l.path, l.pageScheme = lesson, lesson, path, render.Light
	if path != "" {
		l.ui.remember(path)
	}
	l.enter(0)
}

func (l *lessonBar) close() {
	l.keep(func() {
		l.lesson, l.saved, l.path, l.page, l.onPage = figure.Lesson{}, figure.Lesson{}, "", 0, false
		l.show()
		l.ui.refresh()
	})
}

func (l *lessonBar) turn(page int) {
	if page >= 0 && page < len(l.lesson.Pages) {
		l.ui.keepWork(func() { l.enter(page) })
	}
}

// enter shows a page. The camera glides to it once its answer has come.
func (l *lessonBar) enter(page int) {
	f := l.lesson.Pages[page].Figure
	if now := l.ui.figure.Style.Scheme; now != l.pageScheme { // chosen for the room, so it outlasts the page
		f.Style.Scheme = now
	} else {
		l.pageScheme = f.Style.Scheme
	}
	l.ui.window.Canvas().Unfocus()
	l.ui.picture.hold()
	l.ui.load(f, "")
	l.page, l.onPage, l.arriving = page, true, true
	l.show()
	l.ui.refresh()
}

// arrive is called with each new answer, or the lack of one.
func (l *lessonBar) arrive() {
	if !l.arriving {
		return
	}
	l.arriving = false
	if answer := l.ui.answer; answer != nil && answer.Steps > 0 && l.ui.figure.Topic.Time < 0 && !answer.Flies {
		l.ui.figure.Topic.Time = 0
		l.ui.picture.glide(l.ui.transport.play)
	} else {
		l.ui.picture.glide(func() {})
	}
}

// change edits the lesson, and leaves the figure alone.
func (l *lessonBar) change(page int, edit func(pages []figure.Page) []figure.Page) {
	l.lesson.Pages = edit(slices.Clone(l.lesson.Pages))
	l.page = max(0, min(page, len(l.lesson.Pages)-1))
	l.onPage, l.pageScheme = l.onPage && l.isOpen(), l.ui.figure.Style.Scheme
	l.show()
	l.ui.refresh()
}

// keep goes on once unsaved changes to the lesson are saved, or given up.
func (l *lessonBar) keep(then func()) {
	l.ui.offerToSave("lesson", l.unsaved() && l.isOpen(), l.save, then)
}

func (l *lessonBar) save(then func()) {
	if l.path == "" {
		l.saveAs(then)
	} else {
		l.saveTo(l.path, then)
	}
}

func (l *lessonBar) saveAs(then func()) {
	l.ui.askForFile("lesson", l.path, func(path string) { l.saveTo(path, then) })
}

func (l *lessonBar) saveTo(path string, then func()) {
	if l.ui.wrote("lesson", path, l.lesson.Save(path)) {
		l.saved, l.path = l.lesson, path
		l.ui.refresh()
		then()
	}
}
