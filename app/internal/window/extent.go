//go:build !nogui

package window

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

// extentChoices are the fields that make the repeating layers finite.
func (c *controls) extentChoices() fyne.CanvasObject {
	e, refusal := c.ui.editor, newReason()

	count := func(n int) string {
		if n == 0 {
			return ""
		}
		return strconv.Itoa(n)
	}
	denominator := c.extentField("denominator", "no bound", refusal, func(x figure.Extent) string {
		return count(x.Denominator)
	})
	depth := c.extentField("depth", "no bound", refusal, func(x figure.Extent) string { return count(x.Depth) })
	from := c.extentField("from", "−∞", refusal, func(x figure.Extent) string { return x.From })
	to := c.extentField("to", "∞", refusal, func(x figure.Extent) string { return x.To })

	interval := container.NewVBox(labelled("Cusps from", from), labelled("Cusps to", to))
	c.showWhile(interval, func() bool {
		extent := e.Figure().Extent
		return extent.IsFinite() && extent.Spacing != render.EvenSpacing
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
		labelled("Denominator", denominator), labelled("Depth", depth), interval, refusal.Label, even,
	)
	c.showWhile(choices, e.ShowsHyperbolicPlane)
	return choices
}

// extentField edits a key of the extent.
func (c *controls) extentField(key, prompt string, refusal reason, text func(figure.Extent) string) *entry {
	field := c.typedField(refusal,
		func(f figure.Figure) string { return text(f.Extent) },
		func(typed string) error { return c.ui.editor.SetExtent(key, typed) })

	field.PlaceHolder = prompt
	return field
}
