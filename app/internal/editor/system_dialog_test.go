//go:build linux

package editor

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// mock makes a shell script the only program that can be found.
func mock(t *testing.T, program, script string) {
	t.Helper()
	folder := t.TempDir()
	t.Setenv("PATH", folder)

	if err := os.WriteFile(filepath.Join(folder, program), []byte("#!/bin/sh\n"+script), 0o700); err != nil {
		t.Fatal(err)
	}
}

var awkwardRequest = FileRequest{Title: "Save", Folder: "/talks", Name: `Gauss's "$5" λ.pdf`, Endings: []string{".pdf"}}

func TestEverySystemDialogGetsTheNameAsItIs(t *testing.T) {
	for _, d := range []SystemDialog{zenity, kdialog, osascript, powershell} {
		mock(t, d.program, `printf '/%s|' "$@" "$HOROCYCLE_NAME"; printf '\r\n'`)

		given, err := d.ask(t.Context(), awkwardRequest)
		if err != nil || strings.Count(given, "/"+awkwardRequest.Name+"|") != 1 || !strings.HasSuffix(given, "|") {
			t.Errorf("%s was given %q, with the error %v", d.program, given, err)
		}
	}
}

func TestCancellingASystemDialogIsNoFailure(t *testing.T) {
	for _, c := range []struct {
		dialog SystemDialog
		script string
		fails  bool
	}{
		{zenity, "exit 1", false},
		{zenity, "exit 255", true},
		{zenity, "echo usage", true},
		{kdialog, "exit 1", false},
		{osascript, "echo", false},
		{osascript, "exit 1", true},
		{powershell, "exit 3", false},
		{powershell, "exit 0", true},
		{powershell, "exit 1", true},
	} {
		mock(t, c.dialog.program, c.script)

		path, err := c.dialog.ask(t.Context(), awkwardRequest)
		if path != "" || (err != nil) != c.fails {
			t.Errorf("%s with %q gives %q, %v", c.dialog.program, c.script, path, err)
		}
	}
}

func TestTheSystemDialogIsUsedIfItIsThereAndWanted(t *testing.T) {
	t.Setenv("HOROCYCLE_FILE_DIALOG", "")

	mock(t, "other", "")
	if d := FindSystemDialog(); d != nil {
		t.Errorf("found %s, which is not there", d.program)
	}

	mock(t, "kdialog", "")
	if d := FindSystemDialog(); d == nil || d.program != "kdialog" {
		t.Errorf("found %v, want kdialog", d)
	}

	t.Setenv("HOROCYCLE_FILE_DIALOG", "builtin")
	if d := FindSystemDialog(); d != nil {
		t.Errorf("found %s, which is not wanted", d.program)
	}
}
