//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// cameraButtons stand in a column at the middle of the picture's left edge, clear of the real axis and the insets.
type cameraButtons struct {
	column *fyne.Container
	back   *hintedButton
	lost   *widget.Label // over a view that holds none of the plane
}

func newCameraButtons(u *ui) *cameraButtons {
	e := u.editor
	button := func(icon fyne.Resource, hint string, action func()) *hintedButton {
		b := &hintedButton{hint: hint, tell: e.SetStatus}
		b.Icon = icon
		b.OnTapped = action
		b.ExtendBaseWidget(b)
		return b
	}

	back := button(theme.NavigateBackIcon(), "Back to where you were", e.GoBack)
	back.Disable()

	lost := &widget.Label{Alignment: fyne.TextAlignCenter}
	lost.Hide()

	return &cameraButtons{back: back, lost: lost, column: container.NewVBox(
		button(theme.ContentAddIcon(), "Zoom in (+)", u.zoomIn),
		button(theme.ContentRemoveIcon(), "Zoom out (−)", u.zoomOut),
		button(theme.HomeIcon(), "First view (0)", e.Home),
		button(theme.ViewFullScreenIcon(), "Fit the answer", e.FitAnswer),
		back,
	)}
}

func (c *cameraButtons) show(canGoBack, hidden bool) {
	setVisible(c.column, !hidden)
	setEnabled(c.back, canGoBack)
}

func (c *cameraButtons) showLost(hint string) {
	if hint != c.lost.Text {
		c.lost.SetText(hint)
		setVisible(c.lost, hint != "")
	}
}

// Layout gives the picture all the room, and lays the buttons over it.
func (c *cameraButtons) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	objects[0].Resize(size)

	c.lost.Resize(fyne.NewSize(size.Width, size.Height/4))
	c.lost.Move(fyne.NewPos(0, size.Height/4))

	c.column.Resize(c.column.MinSize())
	c.column.Move(fyne.NewPos(2*theme.Padding(), (size.Height-c.column.Size().Height)/2))
}

func (c *cameraButtons) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

// hintedButton is an icon that says on the status line what it does.
type hintedButton struct {
	widget.Button
	hint string
	tell func(string)
}

func (b *hintedButton) MouseIn(e *desktop.MouseEvent) {
	b.Button.MouseIn(e)
	b.tell(b.hint)
}

func (b *hintedButton) MouseOut() {
	b.Button.MouseOut()
	b.tell("")
}
