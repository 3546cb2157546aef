//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// entry is a text field that passes on the keys which mean nothing in a text.
type entry struct{ widget.Entry }

func entryWith(text string) *entry {
	e := &entry{}
	e.ExtendBaseWidget(e)
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.SetText(text)
	return e
}

func paragraphEntry(text string) *entry {
	e := entryWith(text)
	e.MultiLine, e.Wrapping = true, fyne.TextWrapWord
	e.SetMinRowsVisible(5)
	return e
}

func (e *entry) TypedKey(key *fyne.KeyEvent) {
	c := fyne.CurrentApp().Driver().CanvasForObject(e)
	if c != nil && (key.Name == fyne.KeyEscape || key.Name == fyne.KeyF1 || key.Name == fyne.KeyF5) {
		c.Unfocus()
		c.OnTypedKey()(key)
	} else {
		e.Entry.TypedKey(key)
	}
}

// focus puts the cursor in a field, with its text selected.
func (u *ui) focus(e *entry) {
	u.window.Canvas().Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}
