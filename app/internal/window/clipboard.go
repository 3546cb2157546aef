//go:build !nogui

package window

import (
	"errors"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"

	"fyne.io/fyne/v2"
	"golang.design/x/clipboard"
)

var errNoClipboard = errors.New("the system's clipboard did not take the image; File ▸ Export… writes it to a file")

func (u *ui) copyPictureItem() *fyne.MenuItem {
	keys := shortcut(fyne.KeyI, fyne.KeyModifierShift)
	return u.item("Copy the picture", keys, func() {
		u.editor.AfterEntry(func() { u.editor.CopyPicture(putImage) })
	})
}

// putImage puts a PNG on the system's clipboard. Fyne's own holds only text.
func putImage(encoded []byte) error {
	if clipboard.Init() != nil || clipboard.Write(clipboard.FmtImage, encoded) == nil {
		return errNoClipboard
	}
	return nil
}

var copyDialects = []struct {
	name    string
	dialect write.Dialect
}{{"text", write.Plain}, {"LaTeX", write.LaTeX}, {"PARI/GP", write.GP}, {"Sage", write.Sage}}

// copyItems returns an item for each dialect that the answer can be copied in.
func (u *ui) copyItems() []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, d := range copyDialects {
		put := u.putText("the answer", d.name)
		items = append(items, u.item(d.name, nil, func() {
			u.editor.AfterEntry(func() { u.editor.FormatAnswer(d.dialect, put) })
		}))
	}
	return items
}

// factCopyItems returns an item for each dialect that one fact can be copied in.
func (u *ui) factCopyItems(fact topic.Fact) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, d := range copyDialects {
		put := u.putText("“"+fact.Label+"”", d.name)
		items = append(items, fyne.NewMenuItem("Copy as "+d.name, func() { u.editor.FormatFact(fact, d.dialect, put) }))
	}
	return items
}

// putText returns a function that puts a text on the clipboard, and says so.
func (u *ui) putText(what, dialect string) func(text string) {
	return func(text string) {
		u.app.Clipboard().SetContent(text)
		u.editor.SetStatus("Copied " + what + " as " + dialect + ".")
	}
}
