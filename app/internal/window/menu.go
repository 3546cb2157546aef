//go:build !nogui

package window

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/figure"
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

func (u *ui) showMenu() {
	u.conditions = nil
	if u.editor.Presenting() {
		u.window.SetMainMenu(nil)
		return
	}

	gallery := fyne.NewMenu("Gallery", u.item("Browse the figures…", shortcut(fyne.KeyB, 0), u.showGallery))
	u.window.SetMainMenu(fyne.NewMainMenu(
		u.fileMenu(), u.editMenu(), u.viewMenu(), gallery, u.lessonsMenu(), u.helpMenu(),
	))
}

func (u *ui) fileMenu() *fyne.Menu {
	e := u.editor

	recent := fyne.NewMenuItem("Open recent", nil)
	recent.ChildMenu = fyne.NewMenu("")
	for _, path := range e.RecentFiles() {
		recent.ChildMenu.Items = append(recent.ChildMenu.Items, u.item(path, nil, func() { e.Open(path) }))
	}
	recent.Disabled = len(recent.ChildMenu.Items) == 0

	quit := u.item("Quit", shortcut(fyne.KeyQ, 0), u.quit)
	quit.IsQuit = true

	return fyne.NewMenu("File",
		u.item("New", shortcut(fyne.KeyN, 0), func() { e.Replace(figure.Document{Figure: e.NewFigure()}, "") }),
		u.item("Open…", shortcut(fyne.KeyO, 0), u.chooseFile),
		recent,
		u.item("Load a series…", nil, u.chooseSeries),
		fyne.NewMenuItemSeparator(),
		u.item("Save", shortcut(fyne.KeyS, 0), func() { e.Save(e.OpenKind()) }),
		u.item("Save as…", shortcut(fyne.KeyS, fyne.KeyModifierShift), func() { e.SaveAs(e.OpenKind()) }),
		u.item("Export…", shortcut(fyne.KeyE, 0), func() { e.AfterEntry(u.exportPicture) }),
		u.when(u.hasChart, u.item("Export the chart…", nil, u.exportChart)),
		u.when(u.hasTable, u.item("Export the table…", nil, u.exportTable)),
		fyne.NewMenuItemSeparator(),
		quit,
	)
}

func (u *ui) editMenu() *fyne.Menu {
	copies := u.copyItems()
	for _, item := range copies {
		item.Label = "Copy the answer as " + item.Label
		u.when(u.hasAnswer, item)
	}
	copies[0].Shortcut = shortcut(fyne.KeyC, fyne.KeyModifierShift)

	menu := fyne.NewMenu("Edit",
		u.when(u.editor.CanUndo, u.item("Undo", &fyne.ShortcutUndo{}, u.editor.Undo)),
		u.when(u.editor.CanRedo, u.item("Redo", &fyne.ShortcutRedo{}, u.editor.Redo)),
		fyne.NewMenuItemSeparator(),
	)
	menu.Items = append(menu.Items, copies...)
	menu.Items = append(menu.Items, fyne.NewMenuItemSeparator(), u.copyPictureItem())
	return menu
}

func (u *ui) viewMenu() *fyne.Menu {
	return fyne.NewMenu("View",
		u.keyItem("Zoom in", "+", u.zoomIn),
		u.keyItem("Zoom out", "−", u.zoomOut),
		u.keyItem("First view", "0", u.editor.Home),
		u.when(u.hasAnswer, u.item("Fit the answer", nil, u.editor.FitAnswer)),
		u.when(u.editor.CanGoBack, u.item("Back to where you were", nil, u.editor.GoBack)),
		u.when(u.editor.OffersPlayback, u.followItem()),
		u.item("Go to…", shortcut(fyne.KeyG, 0), u.editView),
		u.item("Panels…", nil, u.editPanels),
		fyne.NewMenuItemSeparator(),
		u.item("Colours, lines and type…", nil, u.editStyle),
		u.item("Switch letters: S, T or T, U", nil, u.editor.SwitchLetters),
		fyne.NewMenuItemSeparator(),
		u.keyItem("Present", fyne.KeyF5, func() { u.editor.SetPresenting(true) }),
		u.item("Fold the top bar", shortcut(fyne.Key1, 0), func() { u.fold(u.controls.content) }),
		u.item("Fold the right panel", shortcut(fyne.Key2, 0), func() { u.fold(u.right) }),
	)
}

func (u *ui) lessonsMenu() *fyne.Menu {
	e := u.editor

	menu := fyne.NewMenu("Lessons")
	for k, entry := range figure.Lessons() {
		label := fmt.Sprintf("%d. %s", k+1, entry.Lesson.Title)
		menu.Items = append(menu.Items, u.item(label, nil, func() { e.Replace(entry.Document, "") }))
	}

	whenOpen := func(label string, action func()) *fyne.MenuItem {
		return u.when(e.LessonOpen, u.item(label, nil, action))
	}

	menu.Items = append(menu.Items,
		fyne.NewMenuItemSeparator(),
		u.item("Add this figure as a page…", shortcut(fyne.KeyL, 0), u.addPage),
		whenOpen("Edit the pages…", u.editPages),
		whenOpen("Save the lesson", func() { e.Save(editor.LessonKind) }),
		whenOpen("Save the lesson as…", func() { e.SaveAs(editor.LessonKind) }),
		whenOpen("Save this page as a figure…", func() { e.SaveAs(editor.FigureKind) }),
		whenOpen("Export the lesson…", u.exportLesson),
		whenOpen("Close the lesson", e.CloseLesson),
	)
	return menu
}

func (u *ui) helpMenu() *fyne.Menu {
	return fyne.NewMenu("Help",
		u.keyItem("Keys and pointer", fyne.KeyF1, u.showKeys),
		u.item("What can be typed", nil, u.showSyntax),
		u.when(u.hasTopic, u.item("This topic", nil, u.showTopicHelp)),
		u.item("About, and the fonts' licences", nil, u.showAbout),
	)
}

// followItem is the menu's switch for a camera that follows the steps.
func (u *ui) followItem() *fyne.MenuItem {
	item := u.item("Follow the steps", nil, func() {
		u.editor.SetFollowsSteps(!u.editor.FollowsSteps())
		u.showMenu()
	})
	item.Checked = u.editor.FollowsSteps()
	return item
}
