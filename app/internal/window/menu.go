//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation"
	"horocycle/render/camera"
)

func shortcut(key fyne.KeyName, extra fyne.KeyModifier) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | extra}
}

// item makes a menu item. Its shortcut does nothing while a dialog is open.
func (u *ui) item(label string, keys fyne.Shortcut, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: keys, Action: func() {
		if len(u.dialogs) == 0 {
			action()
		}
	}}
}

func (u *ui) menu() *fyne.MainMenu {
	line := fyne.NewMenuItemSeparator
	recent, quit := fyne.NewMenuItem("Open recent", nil), u.item("Quit", shortcut(fyne.KeyQ, 0), u.quit)
	recent.ChildMenu, quit.IsQuit = fyne.NewMenu("", u.recentItems()...), true
	recent.Disabled = len(recent.ChildMenu.Items) == 0
	copies := u.copyItems()
	for _, c := range copies {
		c.Label = "Copy the answer as " + c.Label
	}
	copies[0].Shortcut = shortcut(fyne.KeyC, fyne.KeyModifierShift)
	var gallery []*fyne.MenuItem
	for _, entry := range figure.Gallery() {
		gallery = append(gallery, u.item(entry.Figure.Title, nil, func() { u.replace(entry.Figure, "") }))
	}
	return fyne.NewMainMenu(
		fyne.NewMenu("File",
			u.item("New", shortcut(fyne.KeyN, 0), func() { u.replace(figure.Default(), "") }),
			u.item("Open…", shortcut(fyne.KeyO, 0), u.chooseFile), recent, line(),
			u.item("Save", shortcut(fyne.KeyS, 0), func() { u.save(func() {}) }),
			u.item("Save as…", shortcut(fyne.KeyS, fyne.KeyModifierShift), func() { u.saveAs(func() {}) }),
			u.item("Export…", shortcut(fyne.KeyE, 0), u.chooseExport),
			u.item("Export the chart…", nil, u.exportChart), u.item("Export the table…", nil, u.exportTable), line(), quit),
		fyne.NewMenu("Edit", append([]*fyne.MenuItem{
			u.item("Undo", &fyne.ShortcutUndo{}, u.undo), u.item("Redo", &fyne.ShortcutRedo{}, u.redo), line(),
		}, copies...)...),
		fyne.NewMenu("View",
			u.item("Zoom in", nil, func() { u.typedRune('+') }), u.item("Zoom out", nil, func() { u.typedRune('-') }),
			u.item("First view", nil, u.picture.home), u.item("Go to…", shortcut(fyne.KeyG, 0), u.editView), line(),
			u.item("Colours and lines…", nil, u.editStyle),
			u.item("Switch letters: S, T or T, U", nil, func() {
				u.edit(single, func(f *figure.Figure) { f.Letters = notation.Standard + notation.Schoeneberg - f.Letters })
			}), line(),
			u.item("Fold the left panel", shortcut(fyne.Key1, 0), func() { u.fold(u.left) }),
			u.item("Fold the right panel", shortcut(fyne.Key2, 0), func() { u.fold(u.right) })),
		fyne.NewMenu("Gallery", gallery...),
		fyne.NewMenu("Help", u.item("Keys and pointer", nil, u.showKeys)),
	)
}

func (u *ui) copyItems() (items []*fyne.MenuItem) {
	for _, as := range []struct {
		name    string
		dialect notation.Dialect
	}{{"text", notation.Plain}, {"LaTeX", notation.LaTeX}, {"PARI/GP", notation.GP}, {"Sage", notation.Sage}} {
		items = append(items, u.item(as.name, nil, func() {
			if u.answer != nil {
				u.app.Clipboard().SetContent(u.answer.Format(as.dialect))
				u.status.SetText("Copied the answer as " + as.name + ".")
			}
		}))
	}
	return items
}

// typedKey and typedRune get the keys that no field wants.
func (u *ui) typedKey(e *fyne.KeyEvent) {
	if open := len(u.dialogs); open > 0 {
		if e.Name == fyne.KeyEscape {
			u.dialogs[open-1].Hide()
		}
		return
	}
	p, t := u.picture, u.transport
	step := complex(float64(p.size.W)/16, 0)
	if action, ok := map[fyne.KeyName]func(){
		fyne.KeyLeft: func() { p.drag(step) }, fyne.KeyRight: func() { p.drag(-step) },
		fyne.KeyUp: func() { p.drag(step * 1i) }, fyne.KeyDown: func() { p.drag(step * -1i) },
		fyne.KeyReturn: func() { p.pick(single, p.middle()) }, fyne.KeySpace: t.playOrPause,
		fyne.KeyHome: func() { t.jump(0) }, fyne.KeyEnd: func() { t.jump(t.end()) },
		fyne.KeyEscape: u.cancelSolve, fyne.KeyF1: u.showKeys,
	}[e.Name]; ok {
		action()
	}
}

func (u *ui) typedRune(r rune) {
	const zoom = 1.5
	p := u.picture
	if len(u.dialogs) > 0 {
		return
	}
	switch r {
	case '+', '=':
		p.zoom(p.middle(), zoom)
	case '-':
		p.zoom(p.middle(), 1/zoom)
	case '0':
		p.home()
	case 'm':
		p.setModel(camera.Models()[(int(u.figure.View.Model)+1)%len(camera.Models())])
	case ',':
		u.transport.back()
	case '.':
		u.transport.forward()
	}
}

func (u *ui) showKeys() {
	table := container.New(layout.NewFormLayout())
	for _, row := range [][2]string{
		{"Click, Enter", "choose the point under the pointer, or at the centre"}, {"Drag, arrows", "pan, or turn the sphere (Shift pans it); a hollow dot moves"},
		{"Wheel, + −", "zoom"}, {"0", "the first view"}, {"m", "the next model"}, {"Space", "play or pause"},
		{", .", "a step back or forward"}, {"Home, End", "the start or the end"}, {"Tab", "move between the fields"}, {"Esc", "close a dialog, or cancel a long computation"},
	} {
		table.Objects = append(table.Objects, heading(row[0]), widget.NewLabel(row[1]))
	}
	u.present(dialog.NewCustom("Keys and pointer", "Close", table, u.window), 0)
}
