//go:build !nogui

package window

import "fyne.io/fyne/v2"

// condition is when an item of the main menu applies.
type condition struct {
	item    *fyne.MenuItem
	applies func() bool
}

// when makes an item of the main menu grey while it does not apply.
func (u *ui) when(applies func() bool, item *fyne.MenuItem) *fyne.MenuItem {
	u.conditions = append(u.conditions, condition{item: item, applies: applies})
	item.Disabled = !applies()
	return item
}

// enableItems rebuilds the menus only for a change, since it runs for each move of a drag.
func (u *ui) enableItems() {
	changed := false
	for _, c := range u.conditions {
		if disabled := !c.applies(); disabled != c.item.Disabled {
			c.item.Disabled = disabled
			changed = true
		}
	}

	if menu := u.window.MainMenu(); changed && menu != nil {
		menu.Refresh()
	}
}

func (u *ui) hasTopic() bool  { return u.editor.Topic() != nil }
func (u *ui) hasAnswer() bool { return u.editor.Answer() != nil }
func (u *ui) hasChart() bool  { return u.hasAnswer() && len(u.editor.Answer().Charts) > 0 }

func (u *ui) hasTable() bool {
	_, exists := u.editor.TableExport()
	return exists
}
