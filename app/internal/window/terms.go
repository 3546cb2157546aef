//go:build !nogui

package window

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/topics"
)

// termLine names the terms that the panel and the picture use. A click on one explains it.
type termLine struct {
	ui      *ui
	content *fyne.Container
	shown   []topics.Term
}

func newTermLine(u *ui) *termLine {
	return &termLine{ui: u, content: container.New(layout.NewCustomPaddedVBoxLayout(-theme.InnerPadding()))}
}

// show reports whether the terms are new.
func (l *termLine) show(terms []topics.Term) (changed bool) {
	if slices.EqualFunc(terms, l.shown, func(a, b topics.Term) bool { return a.Meaning == b.Meaning }) {
		return false
	}

	l.shown = terms
	l.content.RemoveAll()
	for k, term := range terms {
		if k == 0 {
			l.add(aside("Explain:"))
		}

		link := widget.NewHyperlink(term.Name, nil)
		link.SizeName = theme.SizeNameCaptionText
		link.OnTapped = func() { l.explain(term) }
		l.add(link)
	}
	return true
}

// add puts a word at the end of the last row, or on a new one.
func (l *termLine) add(word fyne.CanvasObject) {
	rows := l.content.Objects
	if len(rows) == 0 || rows[len(rows)-1].MinSize().Width+word.MinSize().Width > textWidth {
		l.content.Add(container.New(layout.NewCustomPaddedHBoxLayout(0)))
	}
	l.content.Objects[len(l.content.Objects)-1].(*fyne.Container).Add(word)
}

// explain opens a term's meaning above the line.
func (l *termLine) explain(term topics.Term) {
	text := definition(term)
	text.Resize(fyne.NewSize(textWidth, 0)) // so that it is wrapped when it is measured

	l.ui.window.Canvas().Unfocus()
	popUp := widget.NewPopUp(container.New(leastWidth(textWidth), text), l.ui.window.Canvas())
	popUp.ShowAtRelativePosition(fyne.NewPos(0, -popUp.MinSize().Height), l.content)
}

func definition(term topics.Term) fyne.CanvasObject {
	name := widget.NewLabel(term.Name)
	name.Importance = widget.HighImportance
	return container.New(layout.NewCustomPaddedVBoxLayout(-2*theme.InnerPadding()), name, wrapped(term.Meaning))
}
