//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
)

// foldingClipboard stands between the clipboard and an input's field, in which long texts are folded.
type foldingClipboard struct {
	fyne.Clipboard
	entry *entry
}

func (c foldingClipboard) Content() string { return c.entry.pasted(c.Clipboard.Content()) }

func (c foldingClipboard) SetContent(shown string) {
	c.Clipboard.SetContent(c.entry.folds.Unfolded(shown))
}

// TypedShortcut passes what is cut, copied and pasted through the entry's folds, if it has any.
func (e *entry) TypedShortcut(shortcut fyne.Shortcut) {
	if e.folds != nil {
		switch s := shortcut.(type) {
		case *fyne.ShortcutPaste:
			shortcut = &fyne.ShortcutPaste{Clipboard: foldingClipboard{s.Clipboard, e}}
		case *fyne.ShortcutCopy:
			shortcut = &fyne.ShortcutCopy{Clipboard: foldingClipboard{s.Clipboard, e}}
		case *fyne.ShortcutCut:
			shortcut = &fyne.ShortcutCut{Clipboard: foldingClipboard{s.Clipboard, e}}
		}
	}
	e.Entry.TypedShortcut(shortcut)
}

// wholeText returns what the entry's text stands for.
func (e *entry) wholeText() string {
	if e.folds == nil {
		return e.Text
	}
	return e.folds.Unfolded(e.Text)
}

// setWholeText shows a text, unless the entry stands for it already.
func (e *entry) setWholeText(text string) {
	if text == e.wholeText() {
		return
	}

	if e.folds != nil {
		text = e.folds.Folded(text)
	}
	e.SetText(text)
}
