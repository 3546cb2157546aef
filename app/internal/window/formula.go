//go:build !nogui

package window

import (
	"image"
	"image/color"
	"image/draw"
	"regexp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/render/typeset"
)

// The sizes of typeset mathematics.
const (
	factType = 17
	stepType = 15
	cellType = 12
	indent   = 12
)

// formula shows typeset mathematics at the screen's own resolution. What is too
// wide is wrapped, or if it cannot be, set smaller.
type formula struct {
	widget.BaseWidget
	box   typeset.Box
	em    float64
	lines int // that there is room for
	faint bool
	cut   bool // to the start of one line, in a row that could grow
}

const (
	anyLines   = 0
	leastScale = 0.7 // of the type, in a row of a fixed height
)

// powerOfTen ends a number in scientific notation. As a group it stays on the line of its digits.
var powerOfTen = regexp.MustCompile(`\\times ?10\^(?:\{-?\d+\}|\d)`)

func newFormula(em float64, lines int) *formula {
	f := &formula{em: em, lines: lines}
	f.ExtendBaseWidget(f)
	return f
}

func (f *formula) set(tex string) {
	if f.lines == 1 {
		f.box = typeset.TeX(tex)
	} else {
		f.box = typeset.Paragraph(f.style()+powerOfTen.ReplaceAllString(tex, "{{}$0}"), (textWidth-indent)/f.em)
	}
	f.Refresh()
}

// setBriefly sets a formula, or only its start if the whole would push the rows beneath it out of sight.
func (f *formula) setBriefly(tex string) {
	const tallest = 6 // ems, or some four lines

	f.cut = false
	f.set(tex)
	if f.box.Height() <= tallest {
		return
	}

	f.box, f.cut = typeset.TeX(tex), true
	f.Refresh()
}

// style gives fractions their full size where a row may grow to hold them.
func (f *formula) style() string {
	if f.lines == anyLines {
		return `\displaystyle `
	}
	return ""
}

func foreground() color.NRGBA {
	return straightColor(theme.Color(theme.ColorNameForeground))
}

func (f *formula) ink() color.NRGBA {
	const faintAlpha = 90

	ink := foreground()
	if f.faint {
		ink.A = faintAlpha
	}
	return ink
}

// fitted returns the size of type at which the formula has room.
func (f *formula) fitted() float64 {
	if f.cut {
		return f.em
	}
	if f.lines == anyLines {
		return min(f.em, (textWidth-indent)/f.box.Width)
	}

	toWidth := float64(f.Size().Width-indent) / f.box.Width
	toHeight := float64(f.Size().Height) / f.box.Height()
	return min(f.em, max(leastScale*f.em, min(toWidth, toHeight)))
}

func (f *formula) MinSize() fyne.Size {
	if f.lines == anyLines {
		return fyne.NewSize(0, float32(f.box.Height()*f.fitted()+6))
	}
	return fyne.NewSize(0, float32((0.35+1.22*float64(f.lines))*f.em))
}

func (f *formula) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(canvas.NewRaster(f.paint))
}

func (f *formula) paint(w, h int) image.Image {
	img := image.NewRGBA(image.Rect(0, 0, w, h))
	scale := float64(w) / float64(max(1, f.Size().Width))
	em := f.fitted() * scale

	// Every single line has one baseline, whatever its letters; what is too tall for its row keeps its top.
	ascent := max(f.box.Ascent, 0.85)
	descent := max(f.box.Height()-f.box.Ascent, 0.2)
	baseline := max((float64(h)+(ascent-descent)*em)/2, f.box.Ascent*em)

	f.box.Draw(img, complex(indent*scale, float64(int(baseline))), em, f.ink())
	if indent*scale+f.box.Width*em > float64(w)+1 {
		f.markCut(img, baseline, em)
	}
	return img
}

// markCut ends in dots what does not fit, since the first digits of a number would read as another number.
func (f *formula) markCut(img *image.RGBA, baseline, em float64) {
	dots := typeset.TeX(`\ldots`)

	end := img.Bounds()
	end.Min.X = end.Max.X - int(dots.Width*em) - 2
	draw.Draw(img, end, image.Transparent, image.Point{}, draw.Src)
	dots.Draw(img, complex(float64(end.Min.X+1), float64(int(baseline))), em, f.ink())
}

// readingLayout puts an input's reading under its field, or further left if it needs the room.
type readingLayout struct{}

func (readingLayout) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (readingLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	reading := objects[0].(*formula)
	left := max(0, min(labelWidth, textWidth-indent-float32(reading.box.Width*reading.em)))

	reading.Move(fyne.NewPos(left, 0))
	reading.Resize(fyne.NewSize(size.Width-left, size.Height))
}
