package window

import "testing"

func TestEnterOpensTheFirstFigureFound(t *testing.T) {
	u := newUser(t)
	u.showGallery()

	u.window.Canvas().Focused().(*entry).OnSubmitted("first curve of rank")
	if got := u.editor.Figure().Group; got != "gamma0(37)" {
		t.Errorf("the figure's group is %q", got)
	}
}
