//go:build linux && !nogui

package app

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"horocycle/app/internal/cli"
	"horocycle/app/internal/figure"
)

var windowsProgram = flag.String("wine", "", "run this Windows executable under Wine")

// The folder that the test works in, as Linux and as Windows name it. No one code page has all its letters.
const (
	unixFolder    = ".wine/drive_c/Möbius λ 図/"
	windowsFolder = `C:\Möbius λ 図\`
)

// wine is a desktop whose program is the Windows executable.
type wine struct{ *desktop }

func (w wine) mustRun(cmd *exec.Cmd) {
	w.Helper()
	if err := cmd.Run(); err != nil {
		w.Fatalf("%v: %v", cmd.Args, err)
	}
}

// makePrefix makes a new Windows in the home folder. Its server stays until the test ends.
func (w wine) makePrefix() {
	prefix := filepath.Join(w.home, ".wine")

	// Without these libraries Wine neither offers to download .NET and a browser, nor writes menus.
	w.env = append(w.env,
		"WINEPREFIX="+prefix, "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=")

	if err := os.MkdirAll(filepath.Join(w.home, unixFolder), 0o700); err != nil {
		w.Fatal(err)
	}

	w.mustRun(w.command("wineserver", "--persistent"))
	w.Cleanup(func() {
		w.output("wineserver", "--kill")
		w.output("wineserver", "--wait")
	})
	w.mustRun(w.command("wine", "wineboot", "--init"))

	library := filepath.Join(prefix, "drive_c/windows/system32/bcryptprimitives.dll")
	if _, err := os.Stat(library); err != nil {
		w.mustRun(exec.Command("x86_64-w64-mingw32-gcc", "-shared", "-o", library, "testdata/wine/bcryptprimitives.c"))
	}
}

func (w wine) windowsCommand(args ...string) *exec.Cmd {
	cmd := w.command("wine", append([]string{w.program}, args...)...)
	cmd.Dir = filepath.Join(w.home, unixFolder)
	return cmd
}

// outcome is what a command gives.
type outcome struct {
	out, complaint string
	code           int
}

func (w wine) onWindows(args ...string) outcome {
	var out, complaint strings.Builder
	cmd := w.windowsCommand(args...)
	cmd.Stdout = &out
	cmd.Stderr = &complaint

	var failure *exec.ExitError
	if err := cmd.Run(); err != nil && !errors.As(err, &failure) {
		w.Fatal(err)
	}
	return outcome{out.String(), complaint.String(), cmd.ProcessState.ExitCode()}
}

func (w wine) onLinux(args ...string) outcome {
	var out, complaint strings.Builder
	code := cli.Run(w.Context(), args, cli.World{Out: &out, Err: &complaint})
	return outcome{out.String(), complaint.String(), code}
}

func (w wine) read(name string) []byte {
	w.Helper()
	data, err := os.ReadFile(filepath.Join(w.home, unixFolder, name))
	if err != nil {
		w.Fatal(err)
	}
	return data
}

func (w wine) compareAnswers() {
	for _, args := range [][]string{
		{"--version"},
		{"reduce", "134.12+0.22i", "--group", "hecke(8)", "--json"},
		{"cf", "π", "--terms", "20"},
		{"eval", "η(τ)^2 η(11τ)^2", "0.23+0.41i", "--digits", "50"},
		{"form", "x^2 - 61y^2", "--solve", "1"},
		{"subgroup", "Γ0(11)"},
		{"classgroup", "-23"},
		{"lessons"},
		{"reduce", "1,5"},
	} {
		if got, want := w.onWindows(args...), w.onLinux(args...); got != want {
			w.Errorf("%q gives\n%+v\nand on Linux\n%+v", args, got, want)
		}
	}
}

// compareExports writes each file over an older one, which Windows does by other calls than Linux.
func (w wine) compareExports() {
	for _, name := range []string{"Γ 1.png", "Γ 1.svg", "Γ 1.pdf", "Γ 1.tikz", "Γ 1.gif"} {
		args := []string{"subgroup", "gamma0(11)", "--size", "300x200", "-o"}
		if filepath.Ext(name) == ".gif" {
			args = []string{"reduce", "0.3+0.01i", "--frames", "3", "--size", "300x200", "-o"}
		}

		path := filepath.Join(w.home, unixFolder, name)
		w.onLinux(append(args, path)...)
		want := w.read(name)

		if err := os.WriteFile(path, []byte("older"), 0o600); err != nil {
			w.Fatal(err)
		}

		result := w.onWindows(append(args, windowsFolder+name)...)
		if result.code != 0 || !bytes.Equal(w.read(name), want) {
			w.Errorf("%s is not as on Linux: %+v", name, result)
		}
	}
}

func (w wine) awaitCopy(answer string) {
	w.Helper()
	w.until("the answer\n"+answer, func() bool { return w.copied() == answer })
}

func (w wine) reduction(point string) string {
	return strings.TrimSpace(w.onLinux("reduce", point).out)
}

func (w wine) open(args ...string) (exited func() bool) {
	exited = w.start(w.windowsCommand(args...))
	w.awaitWindow()
	return exited
}

// useWindow saves and exports with the window's own chooser, since Wine's PowerShell cannot show the system's.
// It types only ASCII: Wine drops the letters for which xdotool has to borrow a key.
func (w wine) useWindow() {
	exited := w.open()
	example := w.reduction(figure.Default().Topic.Inputs["input"])
	w.awaitCopy(example)

	w.click("610", "420")
	w.until("the answer to a click", func() bool {
		answer := w.copied()
		return answer != "" && answer != example
	})

	w.press("ctrl+s")
	w.enter("week 1")
	clicked := w.awaitFigure(unixFolder + "week 1.toml").Topic.Inputs["input"]
	w.awaitCopy(w.reduction(clicked))

	w.press("ctrl+q")
	w.until("the program to end", exited)

	w.open(windowsFolder + "week 1.toml")
	w.emptyClipboard()
	w.awaitCopy(w.reduction(clicked))
	w.photograph("window.png")

	w.press("ctrl+e")
	w.enter("400")
	w.enter("figure 2")
	if got := w.awaitFigure(unixFolder + "figure 2.png").Topic.Inputs["input"]; got != clicked {
		w.Errorf("the export is of %s, want %s", got, clicked)
	}
}

func TestUnderWine(t *testing.T) {
	if *windowsProgram == "" {
		t.Skip("make test-windows runs this")
	}

	w := wine{&desktop{T: t, program: *windowsProgram, home: t.TempDir()}}
	w.env = []string{
		"PATH=" + os.Getenv("PATH"), "HOME=" + w.home, "LANG=C.UTF-8", "FYNE_SCALE=1", "HOROCYCLE_FILE_DIALOG=builtin",
	}

	w.startDisplay()
	w.makePrefix()
	w.compareAnswers()
	w.compareExports()
	w.useWindow()
}
