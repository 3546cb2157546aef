//go:build linux && !nogui

package app

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"horocycle/app/internal/figure"
)

// The screen is larger than the window, so that filling it is a change.
const screenSize = "1400x900"

// desktop is a display of the test's own, with a window manager and the program's home folder. The window takes keys
// and clicks in the order in which they are sent, so only their results need to be waited for.
type desktop struct {
	*testing.T
	program string
	home    string
	env     []string
	display string
	window  string // its number
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Env = d.env
	cmd.Dir = d.home
	return cmd
}

// start runs a program until the test ends, and returns a function that says whether it has exited.
func (d *desktop) start(cmd *exec.Cmd) (exited func() bool) {
	if err := cmd.Start(); err != nil {
		d.Fatalf("%v; make test installs what is needed", err)
	}

	done := make(chan struct{})
	go func() {
		_ = cmd.Wait() // being interrupted is no failure
		close(done)
	}()

	d.Cleanup(func() {
		_ = cmd.Process.Signal(os.Interrupt) // it may have exited
		<-done
	})

	return func() bool {
		select {
		case <-done:
			return true
		default:
			return false
		}
	}
}

func (d *desktop) output(name string, args ...string) string {
	out, _ := d.command(name, args...).Output()
	return strings.TrimSpace(string(out))
}

// until tries again and again, since the window answers in its own time.
func (d *desktop) until(what string, done func() bool) {
	d.Helper()

	for deadline := time.Now().Add(90 * time.Second); !done(); time.Sleep(200 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.Fatalf("gave up waiting for %s", what)
		}
	}
}

func (d *desktop) startDisplay() {
	server := d.command("Xvfb", "-displayfd", "1", "-screen", "0", screenSize+"x24", "-nolisten", "tcp", "-noreset")
	numbers, _ := server.StdoutPipe()
	d.start(server)

	number, err := bufio.NewReader(numbers).ReadString('\n')
	if err != nil {
		d.Fatal("Xvfb did not start:", err)
	}
	d.display = ":" + strings.TrimSpace(number)
	d.env = append(d.env, "DISPLAY="+d.display)

	d.start(d.command("openbox", "--sm-disable", "--startup", "touch .managed"))
	d.until("the window manager", func() bool {
		_, err := os.Stat(filepath.Join(d.home, ".managed"))
		return err == nil
	})
}

func (d *desktop) openWindow() (exited func() bool) {
	exited = d.start(d.command(d.program))
	d.awaitWindow()
	return exited
}

func (d *desktop) awaitWindow() {
	d.until("the window to have the keys", func() bool {
		d.window = d.output("xdotool", "search", "--onlyvisible", "--name", "Horocycle")
		return d.window != "" && d.window == d.output("xdotool", "getactivewindow")
	})
}

func (d *desktop) press(keys string) { d.output("xdotool", "key", keys) }

func (d *desktop) enter(text string) {
	d.output("xdotool", "type", text)
	d.press("Return")
}

func (d *desktop) click(x, y string) {
	d.output("xdotool", "mousemove", "--window", d.window, x, y, "click", "1")
}

// copied asks for the answer, and returns what the clipboard holds so far.
func (d *desktop) copied() string {
	d.press("ctrl+shift+c")
	return d.output("xclip", "-o", "-selection", "clipboard")
}

func (d *desktop) emptyClipboard() {
	d.start(d.command("xclip", "-quiet", "-selection", "clipboard", os.DevNull))
	d.until("an empty clipboard", func() bool { return d.output("xclip", "-o", "-selection", "clipboard") == "" })
}

func (d *desktop) awaitSize(size string) {
	d.Helper()
	d.until("the size "+size, func() bool {
		return strings.HasSuffix(d.output("xdotool", "getwindowgeometry", d.window), " "+size)
	})
}

// awaitDocument returns what a file under the home folder holds.
func (d *desktop) awaitDocument(name string) (document figure.Document) {
	d.Helper()
	d.until(name, func() bool {
		var err error
		document, err = figure.Open(d.Context(), filepath.Join(d.home, name))
		return err == nil
	})
	return document
}

func (d *desktop) awaitFigure(name string) figure.Figure {
	d.Helper()
	return d.awaitDocument(name).Figure
}

// newDesktop builds the program and gives it an empty home. There is no display yet.
func newDesktop(t *testing.T) *desktop {
	d := &desktop{T: t, program: filepath.Join(t.TempDir(), "horocycle"), home: t.TempDir()}
	d.env = []string{
		"PATH=" + os.Getenv("PATH"), "HOME=" + d.home, "LANG=C", "FYNE_SCALE=1", "HOROCYCLE_FILE_DIALOG=builtin",
	}

	if out, err := exec.Command("go", "build", "-o", d.program, "..").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return d
}

func TestRealWindow(t *testing.T) {
	d := newDesktop(t)
	if err := os.MkdirAll(filepath.Join(d.home, "course", "pictures"), 0o700); err != nil {
		t.Fatal(err)
	}

	out, err := d.command(d.program).CombinedOutput()
	if err == nil || !strings.HasPrefix(string(out), "horocycle: there is no display") {
		t.Errorf("without a display: %v, %s", err, out)
	}

	d.startDisplay()
	exited := d.openWindow()

	example := d.output(d.program, "reduce", figure.Default().Topic.Inputs["input"])
	d.until("the worked example", func() bool { return d.copied() == example })
	d.click("932", "80") // closes the welcome

	d.click("610", "420")
	d.until("the answer to a click", func() bool {
		answer := d.copied()
		return answer != "" && answer != example
	})

	// Save into a folder whose name is typed.
	d.press("ctrl+s")
	d.enter("course")
	d.enter("week_1")
	clicked := d.awaitFigure("course/week_1.toml").Topic.Inputs["input"]

	want := d.output(d.program, "reduce", clicked)
	d.until("the command's answer\n"+want, func() bool { return d.copied() == want })

	// Export into the folder on the chooser's first row.
	d.press("ctrl+e")
	d.enter("400")
	d.click("450", "200")
	d.enter("fig-2.4")
	if got := d.awaitFigure("course/pictures/fig-2.4.png").Topic.Inputs["input"]; got != clicked {
		t.Errorf("the export is of %s, want %s", got, clicked)
	}

	// The keys work again once the export's dialog has gone.
	d.emptyClipboard()
	d.until("the end of the export", func() bool { return d.copied() == want })

	// The size outlasts presenting, and the run.
	d.output("xdotool", "windowsize", d.window, "1100", "700")
	d.awaitSize("1100x700")
	d.press("F5")
	d.awaitSize(screenSize)
	d.press("Escape")
	d.awaitSize("1100x700")

	d.press("ctrl+q")
	d.until("the program to end", exited)
	d.openWindow()
	d.awaitSize("1100x700")

	// So does the folder.
	d.until("the worked example again", func() bool { return d.copied() == example })
	d.press("ctrl+s")
	d.enter("week_2")
	d.awaitFigure("course/pictures/week_2.toml")

	d.editLesson(example)
}

// editLesson makes two pages of the example, changes the first, turns away from it, and saves.
func (d *desktop) editLesson(example string) {
	for _, title := range []string{"First", "Second"} {
		d.press("ctrl+l")
		d.press("ctrl+a")
		d.enter(title)
	}

	d.press("Prior")
	d.emptyClipboard()
	d.until("the first page", func() bool { return d.copied() == example })

	d.click("610", "420")
	var changed string
	d.until("the answer to a click on a page", func() bool {
		changed = d.copied()
		return changed != "" && changed != example
	})

	d.press("Next")
	d.until("the second page", func() bool { return d.copied() == example })
	d.press("ctrl+s")
	d.enter("lesson")

	pages := d.awaitDocument("course/pictures/lesson.toml").Lesson.Pages
	if len(pages) != 2 || pages[0].Figure.Title != "First" {
		d.Fatalf("the lesson's pages are %+v", pages)
	}
	if got := d.output(d.program, "reduce", pages[0].Figure.Topic.Inputs["input"]); got != changed {
		d.Errorf("the first page was saved with the answer\n%s\nwant\n%s", got, changed)
	}
}
