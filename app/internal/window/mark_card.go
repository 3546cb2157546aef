//go:build !nogui

package window

import (
	"fmt"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render/scene"
)

// markCard lies in a corner of the picture. It lists the marks, and edits the selected one.
type markCard struct {
	widget.BaseWidget
	ui        *ui
	following bool // the editor, and so making no edits

	overlay    *fyne.Container
	background *canvas.Rectangle
	content    fyne.CanvasObject
	list       *widget.Button

	buttons, fields, line *fyne.Container // shown for a selected mark

	text   *entry
	math   *checkBox
	reason reason            // for which the text cannot be set
	usual  *canvas.Rectangle // the swatch of the scheme's colour
	width  *slider
	dashed *checkBox
	look   *markLook

	showWidth func(factor float64)
}

func newMarkCard(u *ui) *markCard {
	c := &markCard{ui: u}
	e := u.editor

	c.list = widget.NewButtonWithIcon("", theme.MenuDropDownIcon(), func() { u.popUpBeneath(u.markItems(), c.list) })
	c.list.Alignment = widget.ButtonAlignLeading
	c.buttons = container.NewHBox(
		widget.NewButtonWithIcon("", theme.DeleteIcon(), e.DeleteSelectedMark),
		widget.NewButtonWithIcon("", theme.CancelIcon(), e.Deselect))

	c.line = c.newLineRow()
	c.look = newMarkLook(c)
	c.fields = container.NewVBox(c.newTextRow(), c.newColorRow(), c.line, c.look.toggle, c.look.rows)

	c.background = canvas.NewRectangle(color.Transparent)
	c.background.CornerRadius = 5
	c.background.StrokeWidth = 1

	top := container.NewBorder(nil, nil, nil, c.buttons, c.list)
	c.content = container.NewStack(c.background, container.NewPadded(container.NewVBox(top, c.fields)))
	c.overlay = container.New(besideButtons{u.picture.buttons}, c)

	c.ExtendBaseWidget(c)
	return c
}

func (c *markCard) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(c.content) }

// Tapped keeps a click between the controls from reaching the picture.
func (c *markCard) Tapped(*fyne.PointEvent) {}

// over lays the card over the picture, which thus keeps its size as the card comes and goes.
func (c *markCard) over(picture fyne.CanvasObject) fyne.CanvasObject {
	return container.NewStack(picture, c.overlay)
}

// besideButtons puts the card in the top left corner, or right of the camera's buttons if it would reach them.
type besideButtons struct{ buttons *cameraButtons }

func (besideButtons) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l besideButtons) Layout(objects []fyne.CanvasObject, _ fyne.Size) {
	card, column := objects[0], l.buttons.column
	card.Resize(card.MinSize())

	corner := fyne.NewSquareOffsetPos(theme.Padding())
	if corner.Y+card.Size().Height > column.Position().Y {
		corner.X += column.Position().X + column.Size().Width
	}
	card.Move(corner)
}

func (c *markCard) edit(change func()) {
	if !c.following {
		change()
	}
}

func (c *markCard) newTextRow() fyne.CanvasObject {
	write := func() {
		c.edit(func() { c.ui.editor.SetMarkText(c.text.Text, c.math.Checked) })
	}

	c.text = entryWith("")
	c.text.PlaceHolder = "Text"
	c.text.OnChanged = func(string) { write() }
	c.text.OnSubmitted = func(string) { c.ui.window.Canvas().Unfocus() }
	c.math = newCheckBox("TeX", false, func(bool) { write() })

	c.reason = newReason()

	return container.NewBorder(nil, c.reason.Label, nil, c.math, c.text)
}

func (c *markCard) newColorRow() fyne.CanvasObject {
	row := container.New(layout.NewCustomPaddedHBoxLayout(0))

	for _, named := range markColors {
		swatch := canvas.NewRectangle(named.color)
		swatch.CornerRadius = 9
		swatch.SetMinSize(fyne.NewSquareSize(18))
		if named.color == (color.NRGBA{}) {
			c.usual = swatch
		}

		button := widget.NewButton("", func() { c.ui.editor.SetMarkColor(named.color) })
		button.Importance = widget.LowImportance
		row.Add(container.NewStack(button, container.NewCenter(container.NewPadded(swatch))))
	}

	row.Add(layout.NewSpacer())
	row.Add(widget.NewButton("Colour…", c.ui.pickMarkColor))
	return row
}

func (c *markCard) newLineRow() *fyne.Container {
	c.width, c.showWidth = newWidthSlider(func(factor float64) {
		c.edit(func() { c.ui.editor.SetMarkWidth(factor) })
	})

	c.dashed = newCheckBox("Dashed", false, func(on bool) {
		c.edit(func() { c.ui.editor.SetMarkDashed(on) })
	})

	return container.NewBorder(nil, nil, widget.NewLabel("Width"), c.dashed, c.width)
}

// show brings the card into line with the editor.
func (c *markCard) show() {
	e := c.ui.editor
	marks := e.Figure().Marks
	index, selected := e.SelectedMark()

	if !selected && c.ui.window.Canvas().Focused() == c.text {
		c.ui.window.Canvas().Unfocus()
	}

	sizeBefore, wasVisible := c.Size(), c.Visible()
	defer func() {
		if c.Size() != sizeBefore || c.Visible() != wasVisible { // the picture keeps its insets clear of the card
			c.ui.picture.raster.Refresh()
		}
	}()

	setVisible(c, len(marks) > 0 && !e.Presenting())
	if !c.Visible() {
		return
	}

	setVisible(c.buttons, selected)
	setVisible(c.fields, selected)
	c.list.Text = fmt.Sprintf("Marks (%d)", len(marks))
	if selected {
		c.showMark(marks[index])
	}

	c.background.FillColor = theme.Color(theme.ColorNameBackground)
	c.background.StrokeColor = theme.Color(theme.ColorNameInputBorder)
	c.overlay.Refresh()
}

func (c *markCard) showMark(mark figure.Mark) {
	c.following = true
	defer func() { c.following = false }()

	c.list.Text = mark.Name()
	if c.text.Text != mark.Text {
		c.text.SetText(mark.Text)
	}
	c.math.SetChecked(mark.Math)
	c.reason.set(mark.TextProblem())
	c.usual.FillColor = figure.Mark{Kind: mark.Kind}.Ink(c.ui.editor.Figure().Style)

	c.showWidth(mark.Width)
	c.dashed.SetChecked(mark.Dash != scene.Solid)
	setVisible(c.line, mark.Kind.HasLine() || mark.Kind == figure.PointMark)
	setVisible(c.dashed, mark.Kind.HasLine())
	c.look.show(mark)
}
