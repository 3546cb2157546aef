package chart

import (
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"horocycle/render"
)

// The measures of a chart, in points.
const margin, typeSize = 6, 10

func (c Chart) draw(on vg.CanvasSizer, style render.Style) {
	relayed, _ := on.(*relay)
	letters := draw.TextStyle{Color: style.Color(render.AxesPart), Handler: tex{}}
	letters.Font.Size = typeSize
	if relayed != nil {
		letters.Handler = relayedText{out: relayed}
	}

	shown := plotter{Chart: c, style: style, relayed: relayed}
	shown.measure()

	page := draw.New(on)
	if !style.Transparent {
		relayed.layer("background")
		page.SetColor(style.Color(render.BackgroundPart))
		page.Fill(page.Rectangle.Path())
	}
	page = draw.Crop(page, margin, -2*margin, margin, -margin)

	relayed.layer("legend")
	shown.drawLegend(page, letters)

	relayed.layer("axes")
	_, height := on.Size()
	shown.withAxes(letters, height).Draw(draw.Crop(page, 0, 0, 0, -1.6*typeSize))
}

// withAxes returns the plot of the series, for a page of a height.
func (p plotter) withAxes(letters draw.TextStyle, height vg.Length) *plot.Plot {
	const legendAndAxis, line = 6 * typeSize, 1.2 * typeSize

	whole := plot.New()
	whole.BackgroundColor = nil
	whole.TextHandler = letters.Handler
	whole.Add(p)

	setUpAxis(&whole.X, p.X.Label, letters)
	whole.X.Tick.Label.YAlign -= 0.35 // gonum lets the numbers touch their ticks
	whole.X.Label.Padding += 2
	whole.X.Tick.Marker = plot.TickerFunc(func(low, high float64) []plot.Tick { return p.X.ticks(low, high, false) })

	setUpAxis(&whole.Y, p.Y.Label, letters)
	whole.Y.Tick.Marker = plot.TickerFunc(func(low, high float64) []plot.Tick {
		gap := (high - low) * line / max(line, float64(height-legendAndAxis))
		return spaced(p.Y.ticks(low, high, p.hasZero), gap)
	})
	return whole
}

func setUpAxis(axis *plot.Axis, label string, letters draw.TextStyle) {
	axis.Color = letters.Color
	axis.Padding = 0
	axis.Label.Text = label
	axis.Label.Padding = 3
	axis.Tick.Color = letters.Color
	axis.Tick.Length = 4

	for _, style := range []*draw.TextStyle{&axis.Label.TextStyle, &axis.Tick.Label} {
		style.Color, style.Handler, style.Font = letters.Color, letters.Handler, letters.Font
	}
}

// drawLegend names the series in a row above the plot, where it hides nothing.
func (p plotter) drawLegend(page draw.Canvas, letters draw.TextStyle) {
	at := vg.Point{X: page.Max.X, Y: page.Max.Y - typeSize}

	for _, s := range slices.Backward(p.Series) {
		if s.Name == "" {
			continue
		}

		letters.Color = p.style.Ink(s.Role)
		at.X -= letters.Width(s.Name)
		page.FillText(letters, at, s.Name)

		p.stroke(page, s, []vg.Point{at.Add(vg.Point{X: -18, Y: 4}), at.Add(vg.Point{X: -4, Y: 4})})
		at.X -= 30
	}
}
