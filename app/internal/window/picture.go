//go:build !nogui

package window

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"horocycle/render/camera"
)

// picture paints the editor's newest frame, and passes the pointer on to it in device pixels.
type picture struct {
	widget.BaseWidget
	ui      *ui
	raster  *canvas.Raster
	buttons *cameraButtons
}

func newPicture(u *ui) *picture {
	p := &picture{ui: u, buttons: newCameraButtons(u)}
	p.raster = canvas.NewRaster(func(w, h int) image.Image {
		u.editor.Resize(p.onScreen(w, h), float64(w)/float64(p.Size().Width))
		u.editor.Cover(p.covered(float32(w) / p.Size().Width))
		return u.editor.Frame().Image
	})
	p.raster.ScaleMode = canvas.ImageScalePixels
	p.raster.SetMinSize(fyne.NewSize(240, 200))

	p.ExtendBaseWidget(p)
	return p
}

func (p *picture) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(p.buttons, p.raster, p.buttons.lost, p.buttons.column))
}

// onScreen returns how many pixels the picture fills. Fyne asks for its size rounded, but draws it between its edges
// rounded. That may be a pixel more or less, and would repeat or drop the middle row or column.
func (p *picture) onScreen(w, h int) camera.Size {
	corner, screen := fyne.CurrentApp().Driver().AbsolutePositionForObject(p), p.ui.window.Canvas()
	left, top := screen.PixelCoordinateForPosition(corner)
	right, bottom := screen.PixelCoordinateForPosition(corner.Add(p.Size()))

	if w > 1 && h > 1 && max(right-left-w, w-right+left, bottom-top-h, h-bottom+top) <= 1 {
		return camera.Size{W: right - left, H: bottom - top}
	}
	return camera.Size{W: w, H: h}
}

// covered returns the pixels that the buttons and the card of the marks hide.
func (p *picture) covered(scale float32) (parts []image.Rectangle) {
	for _, cover := range []fyne.CanvasObject{p.buttons.column, p.ui.markCard} {
		if cover.Visible() {
			low := cover.Position()
			high := low.Add(cover.Size())
			parts = append(parts, image.Rect(int(scale*low.X), int(scale*low.Y), int(scale*high.X), int(scale*high.Y)))
		}
	}
	return parts
}

// pixels converts a position or a move from Fyne's units.
func (p *picture) pixels(v fyne.Vector2) complex128 {
	scale := float64(p.ui.editor.Size().W) / float64(p.Size().Width)
	x, y := v.Components()
	return complex(float64(x)*scale, float64(y)*scale)
}

func (p *picture) middle() complex128 { return p.ui.editor.Size().Position(0) }

func (p *picture) Tapped(e *fyne.PointEvent) { p.ui.editor.Click(p.pixels(e.Position)) }

func (p *picture) MouseDown(e *desktop.MouseEvent) {
	p.ui.window.Canvas().Unfocus()
	p.ui.editor.Press(p.pixels(e.Position), e.Modifier&fyne.KeyModifierShift != 0)
}

func (p *picture) MouseUp(*desktop.MouseEvent) {}

func (p *picture) Dragged(e *fyne.DragEvent) {
	p.ui.editor.Drag(p.pixels(e.Position), p.pixels(e.Dragged))
}

func (p *picture) DragEnd() { p.ui.editor.EndDrag() }

func (p *picture) Scrolled(e *fyne.ScrollEvent) {
	const (
		notch        = 25
		zoomPerNotch = 1.3
		mostNotches  = 2 // quick turns of the wheel arrive multiplied
	)

	notches := max(-mostNotches, min(mostNotches, float64(e.Scrolled.DY)/notch))
	p.ui.editor.Zoom(p.pixels(e.Position), math.Pow(zoomPerNotch, notches))
}

func (p *picture) Cursor() desktop.Cursor {
	if p.ui.editor.OverHandle() || p.ui.editor.OverMarker() {
		return desktop.PointerCursor
	}
	return desktop.CrosshairCursor
}

func (p *picture) MouseIn(e *desktop.MouseEvent) { p.MouseMoved(e) }

func (p *picture) MouseMoved(e *desktop.MouseEvent) {
	p.ui.editor.Hover(p.pixels(e.Position), e.Button != 0)
}

func (p *picture) MouseOut() { p.ui.editor.Leave() }
