//go:build linux && !nogui

package app

import (
	"flag"
	"image/color"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"horocycle/app/internal/figure"
)

var photographs = flag.String("photograph", "", "write the manual's pictures of the window into this folder")

// screenshot returns the window as a PNG.
func (d *desktop) screenshot() string {
	return d.output("ffmpeg", "-f", "x11grab", "-window_id", d.window, "-draw_mouse", "0", "-i", d.display,
		"-frames:v", "1", "-pix_fmt", "rgb24", "-c:v", "png", "-f", "image2pipe", "-")
}

// stillPicture waits until the window stands still and no longer looks as it did, and returns how it looks then.
func (d *desktop) stillPicture(earlier string) (picture string) {
	d.Helper()
	d.until("a still window", func() bool {
		last := picture
		picture = d.screenshot()
		return picture != "" && picture != earlier && picture == last
	})
	return picture
}

// clickAndLook waits to see what a click does, as a user would before the next one.
func (d *desktop) clickAndLook(x, y string) {
	d.Helper()

	d.output("xdotool", "mousemove", "--window", d.window, x, y)
	before := d.stillPicture("")
	d.click(x, y)
	d.stillPicture(before)
}

// clearMessage takes the pointer across the picture, and leaves it at the empty end of the menu bar.
func (d *desktop) clearMessage() {
	d.output("xdotool", "mousemove", "--window", d.window, "400", "300", "sleep", "2")
	d.output("xdotool", "mousemove", "--window", d.window, "1100", "10")
}

// photograph keeps a picture of the window, if pictures were asked for.
func (d *desktop) photograph(name string) {
	if *photographs == "" {
		return
	}

	d.clearMessage()
	time.Sleep(5 * time.Second) // a dialog also stands still while its preview is being drawn

	if err := os.WriteFile(filepath.Join(*photographs, name), []byte(d.stillPicture("")), 0o666); err != nil {
		d.Fatal(err)
	}
}

// awaitTitle waits for the window's title to hold a text. A bullet in it stands for unsaved changes.
func (d *desktop) awaitTitle(text string) {
	d.Helper()
	d.until("the title "+text, func() bool {
		return strings.Contains(d.output("xdotool", "getwindowname", d.window), text)
	})
}

// TestFirstSteps does what docs/first-steps.md tells a new user to do.
func TestFirstSteps(t *testing.T) {
	d := newDesktop(t)
	d.startDisplay()
	d.openWindow()

	d.reducePoints()
	d.drawOnGalleryFigure()
	d.exportTikZ()
	d.typesetPaper()
}

func (d *desktop) reducePoints() {
	example := d.output(d.program, "reduce", figure.Default().Topic.Inputs["input"])
	d.until("the worked example", func() bool { return d.copied() == example })
	d.click("932", "80") // closes the welcome
	d.photograph("window.png")

	d.click("610", "420")
	d.until("the answer to a click", func() bool { return d.copied() != example })

	d.click("1240", "125") // Point z
	d.press("ctrl+a")
	d.enter("0.3+0.1i")

	want := d.output(d.program, "reduce", "0.3+0.1i")
	d.until("the answer to a typed point", func() bool { return d.copied() == want })
	d.photograph("first-point.png")
}

func (d *desktop) drawOnGalleryFigure() {
	d.press("ctrl+b")
	d.output("xdotool", "type", "neighbours")
	d.click("210", "210") // the one figure found
	d.click("640", "388") // Don't save
	d.awaitTitle("and its neighbours")

	d.clickAndLook("800", "40")  // Draw
	d.clickAndLook("785", "157") // Horocycle
	d.clickAndLook("475", "660") // 0
	d.click("475", "350")        // i
	d.awaitTitle("•")

	d.clickAndLook("47", "151") // red
	d.photograph("first-mark.png")
}

func (d *desktop) exportTikZ() {
	d.press("ctrl+s")
	d.enter("domain")

	red := color.NRGBA{R: 0xe0, G: 0x31, B: 0x31, A: 0xff}
	marks := d.awaitFigure("domain.toml").Marks
	if drawn := marks[len(marks)-1]; !slices.Equal(drawn.Points, []string{"0", "i"}) || drawn.Color != red {
		d.Errorf("the last mark is %+v, want a red horocycle at 0 through i", drawn)
	}

	d.clearMessage() // it names the temporary folder

	d.click("1242", "40") // Export…
	d.click("660", "408") // Format
	d.click("560", "527") // TikZ, a picture to \input
	d.photograph("first-export.png")

	d.click("675", "591") // Export…
	d.enter("domain")
	d.until("domain.tikz", func() bool {
		_, err := os.Stat(filepath.Join(d.home, "domain.tikz"))
		return err == nil
	})
}

// typesetPaper runs pdflatex on the page's own LaTeX.
func (d *desktop) typesetPaper() {
	page, err := os.ReadFile("../docs/first-steps.md")
	if err != nil {
		d.Fatal(err)
	}

	paper := regexp.MustCompile("(?s)```latex\n(.*?)```").FindSubmatch(page)
	if paper == nil {
		d.Fatal("the page has no LaTeX")
	}
	if err := os.WriteFile(filepath.Join(d.home, "paper.tex"), paper[1], 0o666); err != nil {
		d.Fatal(err)
	}

	if out, err := d.command("pdflatex", "-halt-on-error", "paper.tex").CombinedOutput(); err != nil {
		d.Fatalf("%v\n%s", err, out)
	}
	if text := d.output("pdftotext", "paper.pdf", "-"); !strings.Contains(text, "ρ") {
		d.Errorf("the paper lacks the figure's label ρ:\n%s", text)
	}

	if *photographs != "" {
		topOfPage := strings.Fields("-png -singlefile -r 150 -x 240 -y 230 -W 800 -H 410 paper.pdf")
		d.output("pdftoppm", append(topOfPage, filepath.Join(*photographs, "first-paper"))...)
	}
}
