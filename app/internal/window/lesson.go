//go:build !nogui

package window

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
	"horocycle/render/typeset"
)

// lessonBar shows the open lesson's page above the picture, and turns the pages.
type lessonBar struct {
	editor  *editor.Editor
	content *fyne.Container

	title, text, count *widget.Label
	prose              *prose         // in place of the text, where that has formulas
	onward             *widget.Button // to the next lesson
	back, next         *widget.Button
	play               *fyne.Container // says that changes are not kept
	top                *fyne.Container
}

func newLessonBar(e *editor.Editor) *lessonBar {
	l := &lessonBar{
		editor: e,
		title:  widget.NewLabel(""),
		text:   wrapped(""),
		count:  heading(""),
		prose:  newProse(),
		onward: widget.NewButton("", e.OpenNextLesson),
		back:   widget.NewButtonWithIcon("", theme.NavigateBackIcon(), e.Previous),
		next:   widget.NewButtonWithIcon("", theme.NavigateNextIcon(), e.Next),
	}
	l.title.SizeName = theme.SizeNameSubHeadingText
	l.title.Truncation = fyne.TextTruncateEllipsis

	l.play = container.NewHBox(heading("Changes are not kept."), widget.NewButton("Keep a copy", e.KeepCopy))
	l.play.Hide()

	l.top = container.NewBorder(nil, nil, nil, container.NewHBox(l.play, l.onward, l.count, l.back, l.next), l.title)
	// Three typeset lines with scripts are as tall as three and a half plain ones.
	text := container.New(linesOfText(3.5), container.NewVScroll(container.NewStack(l.text, l.prose)))
	l.content = container.NewBorder(l.top, widget.NewSeparator(), nil, nil, text)
	l.content.Hide()

	return l
}

func (l *lessonBar) show() {
	setVisible(l.content, l.editor.LessonOpen())
	if !l.editor.LessonOpen() {
		return
	}

	pages := l.editor.Lesson().Pages
	page := l.editor.Page()

	title, text := pages[page].Figure.Title, pages[page].Text
	if l.editor.OpenKind() != editor.LessonKind {
		title, text = l.editor.Lesson().Title, "This figure is not in the lesson. Add it as a page, or turn to one."
	}

	l.title.SetText(title)
	l.showText(text)
	l.count.SetText(fmt.Sprintf("%d / %d", page+1, len(pages)))
	setEnabled(l.back, page > 0)
	setEnabled(l.next, page < len(pages)-1)

	following, hasFollowing := l.editor.NextLesson()
	l.onward.SetText("Next: " + following.Lesson.Title)
	setVisible(l.onward, hasFollowing)
}

func (l *lessonBar) showText(text string) {
	hasFormulas := typeset.HasFormulas(text)
	setVisible(l.text, !hasFormulas)
	setVisible(l.prose, hasFormulas)

	l.text.SetText(text)
	l.prose.set(text)
}

func (l *lessonBar) showPlay() {
	if shown := l.editor.HasPlay(); shown != l.play.Visible() {
		setVisible(l.play, shown)
		l.top.Refresh()
	}
}
