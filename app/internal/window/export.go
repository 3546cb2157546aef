//go:build !nogui

package window

import (
	"context"
	"errors"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"horocycle/algorithms/progress"
	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/camera"
)

// chooseExport asks for a file and a size. The height follows the width, so that
// the export shows what the screen does, until it is typed over.
func (u *ui) chooseExport() {
	const usualWidth, gifWidth = 2000, 800
	screen := u.picture.size
	file, width, height := u.newPathField(".png"), widget.NewEntry(), widget.NewEntry()
	width.OnChanged = func(text string) {
		if w, err := strconv.Atoi(text); err == nil {
			height.SetText(strconv.Itoa(w * screen.H / max(1, screen.W)))
		}
	}
	width.SetText(strconv.Itoa(usualWidth))
	endings := map[string]string{"PNG": ".png", "SVG": ".svg", "GIF": ".gif", "MP4": ".mp4", "PNG frames": "-%04d.png"}
	names, ending := []string{"PNG", "SVG"}, ".png"
	if u.answer != nil && u.answer.Steps > 0 {
		names = append(names, "GIF", "MP4", "PNG frames")
	}
	format := widget.NewRadioGroup(names, func(name string) {
		stem := strings.TrimSuffix(file.Text, ending)
		ending = endings[name]
		if file.SetText(strings.TrimSuffix(stem, filepath.Ext(stem)) + ending); name == "GIF" && width.Text == strconv.Itoa(usualWidth) {
			width.SetText(strconv.Itoa(gifWidth))
		}
	})
	format.Horizontal, format.Required, format.Selected = true, true, "PNG"
	transparent := &widget.Check{Text: "Transparent background", Checked: u.figure.Style.Transparent}
	submit := u.form("Export the picture", "Export", func() (func(), error) {
		w, badW := strconv.Atoi(strings.TrimSpace(width.Text))
		h, badH := strconv.Atoi(strings.TrimSpace(height.Text))
		if badW != nil || badH != nil {
			return nil, errors.New("the width and the height must be whole numbers of pixels")
		}
		path, err := u.pathIn(file, ending)
		if err != nil {
			return nil, err
		}
		f, o := u.figure, figure.Output{Options: render.Options{Size: camera.Size{W: w, H: h}}, Path: path}
		f.Style.Transparent = transparent.Checked
		if o.IsNumbered() {
			path = o.FramePath(0)
		}
		return u.overwriting(path, func() { u.export(f, o) }), o.Check()
	}, heading("File"), file.row, heading("Format"), format,
		heading("Pixels"), container.NewGridWithColumns(2, width, container.NewBorder(nil, nil, widget.NewLabel("×"), nil, height)),
		heading(""), transparent)
	file.OnSubmitted, width.OnSubmitted, height.OnSubmitted = submit, submit, submit
	u.focus(file.Entry)
}

func (u *ui) export(f figure.Figure, o figure.Output) {
	ctx, cancel := context.WithCancel(context.Background())
	bar, answer := widget.NewProgressBar(), u.answer
	d := dialog.NewCustom("Exporting", "Cancel", bar, u.window)
	d.SetOnClosed(cancel)
	u.present(d, 360)
	var percent atomic.Int32
	watched := progress.Watch(ctx, func(fraction float64) {
		if now := int32(100 * fraction); percent.Swap(now) != now {
			fyne.Do(func() { bar.SetValue(0.9 * fraction) }) // the rest is encoding
		}
	})
	go func() {
		err := guarded(func() error {
			_, err := f.Export(watched, answer, o)
			return err
		})
		fyne.Do(func() {
			if ctx.Err() != nil {
				return
			}
			if d.Hide(); err != nil {
				u.complain("The picture was not exported", err)
				return
			}
			if !o.Moves() {
				u.remember(o.Path)
			}
			u.status.SetText("Exported " + o.String())
		})
	}()
}

// exportDetail asks for a file, and writes it off Fyne's goroutine.
func (u *ui) exportDetail(what, extension, advice string, present bool, write func(path string) error) {
	if !present {
		u.status.SetText("This answer has no " + what + ".")
		return
	}
	file := u.newPathField("-" + what + extension)
	file.OnSubmitted = u.form("Export the "+what, "Export", func() (func(), error) {
		path, err := u.pathIn(file, extension)
		return u.overwriting(path, func() {
			go func() {
				err := guarded(func() error { return write(path) })
				fyne.Do(func() {
					if err != nil {
						u.complain("The "+what+" was not exported", err)
					} else {
						u.status.SetText("Exported " + path)
					}
				})
			}()
		}), err
	}, heading("File"), file.row, heading(""), heading(advice))
	u.focus(file.Entry)
}

func (u *ui) exportChart() {
	f, answer := u.figure, u.answer
	index, _ := u.panel.details.chart()
	u.exportDetail("chart", ".pdf", "End the name in .pdf, .svg or .png.", answer != nil && len(answer.Charts) > 0, func(path string) error {
		return f.ExportChart(answer, index, figure.Output{Path: path, Options: render.Options{Size: camera.Size{W: 1600, H: 1000}}})
	})
}

func (u *ui) exportTable() {
	answer := u.answer
	u.exportDetail("table", ".csv", "It is written as CSV.", answer != nil && answer.Table != nil, func(path string) error { return figure.ExportTable(answer.Table, path) })
}
