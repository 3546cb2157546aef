//go:build !nogui

package window

import "fyne.io/fyne/v2"

// presentedScale is how much larger type and lines are for a projector.
const presentedScale = 1.7

// setPresenting fills the screen with the picture, and the lesson's page if there is one.
func (u *ui) setPresenting(on bool) {
	if on == u.presenting {
		return
	}
	if u.presenting = on; on {
		u.folded, u.shapeBefore = nil, float64(u.picture.Size().Width/u.picture.Size().Height)
		for _, part := range []fyne.CanvasObject{u.left, u.right, u.transport.content, u.footer} {
			if part.Visible() {
				u.folded = append(u.folded, part)
			}
		}
		u.tools.choose(noTool)
	}
	for _, part := range u.folded {
		setVisible(part, !on)
	}
	u.window.Canvas().Unfocus()
	u.showMenu()
	u.window.SetFullScreen(on)
	u.refresh()
	u.root.Refresh()
}

// turn is a clicker's key: to the next or the last page of a lesson, or else step of an answer.
func (u *ui) turn(by int) {
	switch {
	case u.lesson.isOpen():
		u.lesson.turn(u.lesson.page + by)
	case by > 0:
		u.transport.forward()
	default:
		u.transport.back()
	}
}
