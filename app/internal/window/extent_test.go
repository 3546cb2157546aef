//go:build !nogui

package window

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
)

func TestTheBoundsThatAreShownAreDrawnOrRefusedAloud(t *testing.T) {
	u := newUser(t)

	fields := map[string]*entry{}
	for _, o := range test.LaidOutObjects(u.controls.layers) {
		if field, ok := o.(*entry); ok {
			fields[field.PlaceHolder] = field
		}
	}
	refuses := func(words string) bool {
		for _, o := range test.LaidOutObjects(u.controls.layers) {
			if label, ok := o.(*widget.Label); ok && label.Visible() && strings.HasPrefix(label.Text, words) {
				return true
			}
		}
		return false
	}

	// The way to the second interval leads through an empty one.
	depth, from, to := fields["no bound"], fields["−∞"], fields["∞"]
	depth.SetText("3")
	from.SetText("-1/2")
	to.SetText("1/2")
	from.SetText("1")
	to.SetText("2")
	if got := u.editor.Figure().Extent; got != (figure.Extent{Depth: 3, From: "1", To: "2"}) {
		t.Errorf("the extent is %+v", got)
	}

	depth.SetText("")
	depth.SetText("3")
	if got := u.editor.Figure().Extent; got != (figure.Extent{Depth: 3, From: "1", To: "2"}) {
		t.Errorf("after the depth is typed anew the extent is %+v", got)
	}
	u.editor.Undo()
	u.editor.Undo()

	to.SetText("abc")
	from.SetText("0")
	u.until("the text is refused", func() bool { return refuses("Cusps to: ") })

	u.editor.Undo()
	if from.Text != "-1/2" || to.Text != "1/2" || refuses("Cusps to: ") {
		t.Errorf("after undo the fields have %q and %q", from.Text, to.Text)
	}
}
