//go:build !nogui

package window

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
)

// AskToSave asks what is to become of unsaved changes.
func (u *ui) AskToSave(kind editor.Kind, save, discard func()) {
	question := widget.NewLabel("Save the changes to this " + kind.String() + " first?")
	d := dialog.NewCustomWithoutButtons("Unsaved changes", question, u.window)

	buttons := []fyne.CanvasObject{widget.NewButton("Cancel", d.Hide)}
	d.SetButtons(append(buttons, dialogButtons(d, "Don't save", discard, "Save", save)...))
	u.present(d, 0)
}

// AskToRecover offers back what a crash left unsaved.
func (u *ui) AskToRecover(kind editor.Kind, restore, discard func()) {
	question := wrapped("Horocycle ended without saving a " + kind.String() + ". Bring it back?")
	d := dialog.NewCustomWithoutButtons("Unsaved work", question, u.window)

	d.SetButtons(dialogButtons(d, "Discard", discard, "Bring it back", restore))
	u.present(d, 420)
}

// AskForPath asks where to save a figure or a lesson.
func (u *ui) AskForPath(kind editor.Kind, last string, use func(path string)) {
	u.askForFile(u.editor.SaveRequest(kind, last), use)
}

func (u *ui) chooseFile() { u.askForFile(u.editor.OpenRequest(), u.editor.Open) }

// askForFile uses the system's dialog if there is one, and otherwise ours. Fyne's will not do: it empties the chosen
// file before anything can be written to it.
func (u *ui) askForFile(request editor.FileRequest, use func(path string)) {
	if u.systemDialog == nil {
		u.showChooser(request, use)
		return
	}

	// The system's dialog is another program's window, so this one holds ours still meanwhile.
	advice := widget.NewLabel("Choose the file in its dialog.")
	waiting := dialog.NewCustomWithoutButtons(request.Title, advice, u.window)
	chooseHere := func() { u.showChooser(request, use) }
	waiting.SetButtons(dialogButtons(waiting, "Choose it here instead", chooseHere, "Cancel", func() {}))

	waiting.SetOnClosed(u.editor.AskSystem(u.systemDialog, request, func(picked string, err error) {
		waiting.Hide()

		if err != nil {
			u.systemDialog = nil
			chooseHere()
		} else if picked != "" {
			u.usePicked(request, picked, use)
		}
	}))
	u.present(waiting, 0)
}

// usePicked takes a path from the system's dialog. If more is to be asked about it, our chooser goes on from there.
func (u *ui) usePicked(request editor.FileRequest, picked string, use func(path string)) {
	path, err := request.Complete(picked)

	// The system has asked about replacing only the very file that was picked.
	if replaced := request.Replaced(path); err == nil && (replaced == "" || replaced == picked) {
		use(path)
		return
	}

	request.Folder = filepath.Dir(picked)
	c := u.showChooser(request, use)
	c.name.SetText(filepath.Base(picked))
	c.submit()
}

func (u *ui) chooseSeries() { u.askForFile(u.editor.SeriesRequest(), u.editor.LoadSeries) }

func (u *ui) dropped(_ fyne.Position, files []fyne.URI) {
	if len(files) > 0 && len(u.dialogs) == 0 {
		u.editor.Drop(files[0].Path())
	}
}
