//go:build !nogui

package window

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

// styleDialog edits each part's colour and line width, and the lettering, with the picture following.
type styleDialog struct {
	ui *ui
	followers
}

func (u *ui) editStyle() {
	s := &styleDialog{ui: u}

	allLines := s.widthSlider(
		func(f figure.Figure) float64 { return f.Style.LineWidth },
		func(f *figure.Figure, factor float64) { f.Style.LineWidth = factor })

	rows := append(u.letteringRows(&s.followers), heading("All lines"), allLines)
	for _, part := range render.Parts() {
		rows = append(rows, heading(part.Title()), s.partRow(part))
	}
	s.show(u.editor.Figure())

	reset := widget.NewButton("Reset", func() {
		s.edit(func(f *figure.Figure) { f.Style = render.Style{Scheme: f.Style.Scheme} })
	})

	table := container.New(layout.NewFormLayout(), rows...)
	d := dialog.NewCustomWithoutButtons("Colours, lines and type", table, u.window)
	d.SetButtons([]fyne.CanvasObject{reset, widget.NewButton("Close", d.Hide)})
	u.present(d, 540)
}

func (s *styleDialog) edit(change func(*figure.Figure)) {
	s.ui.editor.Edit(change)
	s.show(s.ui.editor.Figure())
}

// partRow has a part's colour and, if it is drawn with lines, their width.
func (s *styleDialog) partRow(part render.Part) fyne.CanvasObject {
	swatch := &canvas.Rectangle{StrokeColor: color.Gray{Y: 150}, StrokeWidth: 1}
	swatch.SetMinSize(fyne.NewSize(40, 0))
	s.updates = append(s.updates, func(f figure.Figure) {
		swatch.FillColor = f.Style.Color(part)
		swatch.Refresh()
	})

	pick := widget.NewButton("Colour…", func() {
		s.ui.askForColor(part.Title(), swatch.FillColor, func(c color.NRGBA) {
			s.edit(func(f *figure.Figure) { f.Style.Colors = figure.With(f.Style.Colors, part, c) })
		})
	})

	var width fyne.CanvasObject = layout.NewSpacer()
	if part != render.BackgroundPart && part != render.TilesPart && part != render.LabelsPart {
		width = s.widthSlider(
			func(f figure.Figure) float64 { return f.Style.Widths[part] },
			func(f *figure.Figure, factor float64) { f.Style.Widths = figure.With(f.Style.Widths, part, factor) })
	}
	return container.NewBorder(nil, nil, container.NewHBox(swatch, pick), nil, width)
}

func (s *styleDialog) widthSlider(get func(figure.Figure) float64, set func(*figure.Figure, float64)) *slider {
	slider, show := newWidthSlider(func(factor float64) {
		if !s.following {
			s.ui.editor.Slide(func(f *figure.Figure) { set(f, factor) })
		}
	})

	s.updates = append(s.updates, func(f figure.Figure) { show(get(f)) })
	return slider
}
