//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/palette"
)

// The pop-up "Layers and colours".

func (c *controls) layersButton() *widget.Button {
	const popUpWidth = 220

	var button *widget.Button
	button = c.ui.quietButton("Layers and colours ▾", nil, func() {
		c.popUp = c.ui.newPopUp(popUpWidth, c.layers)
		c.popUp.ShowAtRelativePosition(fyne.NewPos(0, button.Size().Height), button)
	})

	c.updates = append(c.updates, func(figure.Figure) {
		title := "Colours ▾"
		if c.ui.editor.ShowsHyperbolicPlane() {
			title = "Layers and colours ▾"
		}
		if button.Text != title {
			button.SetText(title)
		}
	})
	return button
}

func (c *controls) layerChoices() *fyne.Container {
	const choicesWidth = 270

	e := c.ui.editor

	layers := container.New(layout.NewCustomPaddedVBoxLayout(-5))
	for _, l := range render.Layers() {
		layers.Add(c.layerRow(l))
	}
	c.showWhile(layers, e.ShowsHyperbolicPlane)

	palettes := choice(c, palette.Palettes(), paletteTitles,
		func(f *figure.Figure) *palette.Palette { return &f.Coding.Palette })
	choose := palettes.OnChanged
	palettes.OnChanged = func(title string) {
		choose(title)
		c.fitPopUp() // to the field of the ratio
	}
	contours := choice(c, palette.AllContours(), contourTitles,
		func(f *figure.Figure) *palette.Contours { return &f.Coding.Contours })
	portrait := container.NewVBox(labelled("Palette", palettes), c.ratioField(), labelled("Contours", contours))
	c.showWhile(portrait, func() bool { return e.OffersLayer(render.Key) })

	schemes := choice(c, render.Schemes(), schemeTitles,
		func(f *figure.Figure) *render.Scheme { return &f.Style.Scheme })
	more := widget.NewButton("Colours, lines and type…", func() {
		if c.popUp != nil {
			c.popUp.Hide()
		}
		c.ui.editStyle()
	})

	beside := container.NewVBox(c.extentChoices(), portrait, labelled("Scheme", schemes), more)
	return container.NewHBox(layers, container.New(leastWidth(choicesWidth), beside))
}

// layerRow is a layer's box, with a few words on what it shows.
func (c *controls) layerRow(l render.Layer) fyne.CanvasObject {
	const boxWidth = 175

	check := newCheckBox(l.Title(), false, func(on bool) {
		c.edit(func(f *figure.Figure) { f.Layers = f.Layers.With(l, on) })
		c.fitPopUp()
	})
	c.updates = append(c.updates, func(f figure.Figure) { check.SetChecked(f.Layers.Has(l)) })

	row := container.NewHBox(container.New(leastWidth(boxWidth), check), container.NewCenter(aside(layerMeanings[l])))
	c.showWhile(row, func() bool { return c.ui.editor.OffersLayer(l) })
	return row
}

// fitPopUp makes room for the choices that a layer brings with it.
func (c *controls) fitPopUp() {
	if c.popUp != nil && c.popUp.Visible() {
		c.layers.Refresh()
		c.popUp.Resize(c.popUp.MinSize())
	}
}

// ratioField edits the ratio of a stepped palette.
func (c *controls) ratioField() fyne.CanvasObject {
	e := c.ui.editor

	fields := &typedFields{controls: c, refusal: newReason()}
	field := fields.add("automatic", figure.Figure.RatioText)
	fields.set = func() error { return e.SetRatio(field.Text) }

	row := container.NewVBox(labelled("Step ratio", field), fields.refusal.Label)
	c.showWhile(row, func() bool { return e.Figure().Coding.Palette.Stepped() })
	return row
}
