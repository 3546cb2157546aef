//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
)

// leastWidth gives one object a width, and leaves it its own height. It takes no room while the object is hidden.
type leastWidth float32

func (w leastWidth) MinSize(objects []fyne.CanvasObject) fyne.Size {
	if !objects[0].Visible() {
		return fyne.Size{}
	}
	return objects[0].MinSize().Max(fyne.NewSize(float32(w), 0))
}

func (leastWidth) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// fixedWidth lays out a side panel, whose width does not follow its contents.
type fixedWidth float32

func column(width float32, content fyne.CanvasObject) fyne.CanvasObject {
	return container.New(fixedWidth(width), container.NewPadded(content))
}

func (w fixedWidth) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(float32(w), 0) }

func (fixedWidth) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// linesOfText keeps the picture beneath a text still, whatever the text's length.
type linesOfText float32

func (n linesOfText) MinSize([]fyne.CanvasObject) fyne.Size {
	line := fyne.MeasureText("M", theme.TextSize(), fyne.TextStyle{}).Height
	return fyne.NewSize(0, float32(n)*line+3*theme.InnerPadding())
}

func (linesOfText) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// labelled puts a label before a control, in a column of its own.
func labelled(label string, control fyne.CanvasObject) fyne.CanvasObject {
	name := container.New(layout.NewCustomPaddedVBoxLayout(0), layout.NewSpacer(), heading(label), layout.NewSpacer())
	return container.NewBorder(nil, nil, container.New(leastWidth(labelWidth), name), nil, control)
}

func sideBySide(first fyne.CanvasObject, label string, second fyne.CanvasObject) fyne.CanvasObject {
	name := container.New(leastWidth(70), heading(label))
	return container.NewGridWithColumns(2, first, container.NewBorder(nil, nil, name, nil, second))
}
