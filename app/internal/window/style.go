//go:build !nogui

package window

import (
	"cmp"
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

// stylePopUp edits each part's colour and line width, and the lettering, with the picture following.
type stylePopUp struct {
	ui    *ui
	popUp *widget.PopUp
	followers
}

func (u *ui) editStyle() {
	const width = 460

	s := &stylePopUp{ui: u}

	allLines := s.widthSlider(
		func(f figure.Figure) float64 { return f.Style.LineWidth },
		func(f *figure.Figure, factor float64) { f.Style.LineWidth = factor })

	rows := append(u.letteringRows(&s.followers), heading("All lines"), allLines)
	for _, part := range render.Parts() {
		rows = append(rows, heading(part.Title()), s.partRow(part))
	}
	s.show(u.editor.Figure())

	reset := widget.NewButton("Reset", func() {
		u.editor.Edit(func(f *figure.Figure) { f.Style = render.Style{Scheme: f.Style.Scheme} })
	})

	title := widget.NewLabel("Colours, lines and type")
	title.SizeName = theme.SizeNameSubHeadingText
	buttons := container.NewHBox(reset, widget.NewButton("Close", func() { s.popUp.Hide() }))
	head := container.NewBorder(nil, nil, title, buttons)

	// A dialog would dim the picture and cover its middle. This lies over the right panel, and scrolls in a low window.
	screen := u.window.Canvas().Size()
	top := u.app.Driver().AbsolutePositionForObject(u.picture).Y
	room := screen.Height - top - head.MinSize().Height - 8*theme.Padding()

	table := container.NewVScroll(container.New(layout.NewFormLayout(), rows...))
	table.SetMinSize(fyne.NewSize(0, min(room, table.Content.MinSize().Height)))

	s.popUp = u.newPopUp(width, container.NewVBox(head, table))
	s.popUp.ShowAtPosition(fyne.NewPos(screen.Width-s.popUp.MinSize().Width, top))
	u.style = s
}

// partRow has a part's colour and, if it is drawn with lines, their width.
func (s *stylePopUp) partRow(part render.Part) fyne.CanvasObject {
	swatch := &canvas.Rectangle{StrokeColor: color.Gray{Y: 150}, StrokeWidth: 1}
	swatch.SetMinSize(fyne.NewSize(40, 0))
	s.updates = append(s.updates, func(f figure.Figure) {
		swatch.FillColor = f.Style.Color(part)
		swatch.Refresh()
	})

	pick := widget.NewButton("Colour…", func() {
		s.ui.askForColor(part.Title(), swatch.FillColor, func(c color.NRGBA) {
			s.ui.editor.Edit(func(f *figure.Figure) { f.Style.Colors = figure.With(f.Style.Colors, part, c) })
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

// widthSlider has its factor written beside it.
func (s *stylePopUp) widthSlider(
	get func(figure.Figure) float64, set func(*figure.Figure, float64),
) fyne.CanvasObject {
	const factorWidth = 52

	slider, show := newWidthSlider(func(factor float64) {
		if !s.following {
			s.ui.editor.Slide(func(f *figure.Figure) { set(f, factor) })
		}
	})

	factor := heading("")
	s.updates = append(s.updates, func(f figure.Figure) {
		show(get(f))
		factor.SetText(fmt.Sprintf("%g×", cmp.Or(get(f), 1)))
	})
	return container.NewBorder(nil, nil, nil, container.New(leastWidth(factorWidth), factor), slider)
}
