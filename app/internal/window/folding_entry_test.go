package window

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"horocycle/app/internal/topic"
)

func TestALongNumberIsFoldedInItsField(t *testing.T) {
	u := newUser(t)
	number := "0." + strings.Repeat("37", 5000) + "+i"
	clipboard := test.NewClipboard()
	clipboard.SetContent(number)

	field := u.panel.fields[topic.MainKey].entry
	field.SetText("")
	field.TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})

	if len(field.Text) > 100 || field.wholeText() != number {
		t.Errorf("the field shows %d bytes, which stand for %.40s", len(field.Text), field.wholeText())
	}
}
