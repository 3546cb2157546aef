//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/figure"
	"horocycle/render"
)

// extentChoices are the fields that make the repeating layers finite.
func (c *controls) extentChoices() fyne.CanvasObject {
	e := c.ui.editor

	fields := &typedFields{controls: c, refusal: newReason()}
	denominator := fields.add("no bound", func(f figure.Figure) string { return editor.BoundsOf(f).Denominator })
	depth := fields.add("no bound", func(f figure.Figure) string { return editor.BoundsOf(f).Depth })
	from := fields.add("−∞", func(f figure.Figure) string { return f.Extent.From })
	to := fields.add("∞", func(f figure.Figure) string { return f.Extent.To })

	fields.set = func() error {
		return e.SetBounds(editor.Bounds{Denominator: denominator.Text, Depth: depth.Text, From: from.Text, To: to.Text})
	}

	interval := container.NewVBox(labelled("Cusps from", from), labelled("Cusps to", to))
	c.showWhile(interval, func() bool {
		extent := e.Figure().Extent
		isTyped := from.Text+to.Text != "" // and so must stay in sight, to be mended or to hold for the next bound
		return isTyped || extent.IsFinite() && extent.Spacing != render.EvenSpacing
	})

	even := newCheckBox("Evenly spaced Farey diagram", false, func(on bool) {
		if !c.following {
			e.SpaceEvenly(on)
			c.fitPopUp()
		}
	})
	c.updates = append(c.updates, func(f figure.Figure) { even.SetChecked(f.Extent.Spacing == render.EvenSpacing) })

	choices := container.NewVBox(
		aside("Bounds that make the figure finite"),
		labelled("Denominator", denominator), labelled("Depth", depth), interval, fields.refusal.Label, even,
	)
	c.showWhile(choices, e.ShowsHyperbolicPlane)
	return choices
}
