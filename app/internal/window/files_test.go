//go:build !nogui

package window

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
)

// inTopDialog returns the widgets of a type in the dialog on top.
func inTopDialog[T any](u *user) (found []T) {
	for _, o := range test.LaidOutObjects(u.window.Canvas().Overlays().Top()) {
		if w, ok := o.(T); ok {
			found = append(found, w)
		}
	}
	return found
}

func (u *user) pressInDialog(text string) {
	u.Helper()

	buttons := inTopDialog[*widget.Button](u)
	index := slices.IndexFunc(buttons, func(b *widget.Button) bool { return b.Text == text })
	if index < 0 {
		u.Fatalf("there is no button %q", text)
	}
	test.Tap(buttons[index])
}

// submitText replaces the text under the cursor, and presses Enter.
func (u *user) submitText(text string) {
	field := u.window.Canvas().Focused().(*entry)
	field.SetText(text)
	field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
}

func (u *user) awaitDialogs(count int) {
	u.until("the dialogs open or close", func() bool { return len(u.dialogs) == count })
}

func (u *user) writeFile(path, content string) {
	if err := os.WriteFile(path, []byte(content), 0o700); err != nil {
		u.Fatal(err)
	}
}

func contentOf(path string) string {
	content, _ := os.ReadFile(path) // a missing file holds nothing
	return string(content)
}

func TestDecliningToReplaceKeepsTheFileAndTheDialogs(t *testing.T) {
	u := newUser(t)
	u.settle()

	folder := t.TempDir()
	old := filepath.Join(folder, "fig-2.4.pdf")
	u.writeFile(old, "old")

	u.exportPicture()
	inTopDialog[*dropDown](u)[0].SetSelected("PDF")
	u.submitText("7")
	u.submitText(folder)
	u.submitText("fig-2.4")

	u.pressInDialog("Choose another name")
	if len(u.dialogs) != 2 || contentOf(old) != "old" {
		t.Fatalf("%d dialogs are open, and the file holds %.20q", len(u.dialogs), contentOf(old))
	}

	u.pressInDialog("Export")
	u.pressInDialog("Replace")
	u.awaitDialogs(0)
	if content := contentOf(old); content[:3] != "%PD" {
		t.Errorf("the file holds %.20q", content)
	}

	u.exportPicture()
	format := inTopDialog[*dropDown](u)[0].Selected
	width := u.window.Canvas().Focused().(*entry).Text
	if format != "PDF" || width != "7" {
		t.Errorf("the next export is a %s of width %s", format, width)
	}
}

func TestADoubleClickEntersOnlyOneFolder(t *testing.T) {
	u := newUser(t)
	folder := t.TempDir()
	if err := os.MkdirAll(filepath.Join(folder, "outer", "inner"), 0o700); err != nil {
		t.Fatal(err)
	}

	c := u.showChooser(editor.FileRequest{Folder: folder}, nil)
	c.list.Select(0)
	c.pickAt(0, c.enteredAt.Add(doubleClick/2))
	if got := filepath.Base(c.folder.Text); got != "outer" {
		t.Errorf("a double click leads to %s", got)
	}

	c.pickAt(0, c.enteredAt.Add(doubleClick))
	if got := filepath.Base(c.folder.Text); got != "inner" {
		t.Errorf("a later click leads to %s", got)
	}
}

func TestSavingThroughTheSystemsDialog(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the mock is of zenity")
	}

	u := newUser(t)
	folder := t.TempDir()
	path := filepath.Join(folder, "week_1.toml")
	t.Setenv("PATH", folder)
	t.Setenv("HOROCYCLE_FILE_DIALOG", "")

	save := func(script string) {
		u.writeFile(filepath.Join(folder, "zenity"), "#!/bin/sh\n"+script)
		u.systemDialog = editor.FindSystemDialog()
		u.editor.SaveAs(editor.FigureKind)

		waiting := u.dialogs[0]
		u.until("the system's dialog closes", func() bool { return !slices.Contains(u.dialogs, waiting) })
	}
	pickWithoutEnding := "echo '" + filepath.Join(folder, "week_1") + "'"

	save("exit 1")
	if len(u.dialogs) != 0 || contentOf(path) != "" {
		t.Fatal("cancelling did something")
	}

	save(pickWithoutEnding)
	if len(u.dialogs) != 0 || contentOf(path) == "" {
		t.Fatal("the figure was not saved")
	}

	// The system cannot have asked about the name with its ending.
	u.writeFile(path, "old")
	save(pickWithoutEnding)
	u.pressInDialog("Choose another name")
	u.pressInDialog("Cancel")
	if contentOf(path) != "old" {
		t.Fatal("the file was replaced unasked")
	}

	save("exit 255")
	u.submitText("week_2")
	if contentOf(filepath.Join(folder, "week_2.toml")) == "" {
		t.Error("our chooser did not stand in for a broken dialog")
	}
}
