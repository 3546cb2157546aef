// Package chart draws small plots, with gonum/plot, in a picture's colours and type.
package chart

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/enum"
	"horocycle/render/scene"
)

// Chart is some series over two axes. All its text is TeX.
type Chart struct {
	X, Y    Axis
	Series  []Series
	Current *Point // is ringed; may be nil
}

// Axis is a scale. On a logarithmic one values are given as their logarithms to
// the base 10, so that they may be of any size; −∞ is drawn on the floor as 0.
type Axis struct {
	Label       string
	Logarithmic bool
	Whole       bool // it is ticked at integers only
}

// Point is a point of a series. One with a NaN is left out.
type Point struct{ X, Y float64 }

// Series is points with a name in the legend, unless that is empty.
type Series struct {
	Name         string
	Points       []Point
	Role         scene.Role
	Dots, Joined bool
	Dashed       bool
}

var errNoWriter = errors.New("the writer is nil")

// Page is how a chart is laid out.
type Page struct {
	Size  camera.Size // in pixels
	Scale float64     // pixels to a point; 0 means 1
	Style render.Style
}

// checked returns the page with a scale.
func (p Page) checked() (Page, error) {
	p.Scale = cmp.Or(p.Scale, 1)
	options := render.Options{Size: p.Size, Scale: p.Scale}
	return p, cmp.Or(options.Check(), enum.Check(p.Style.Scheme, render.Schemes()))
}

func (p Page) size() (w, h vg.Length) {
	return vg.Length(float64(p.Size.W) / p.Scale), vg.Length(float64(p.Size.H) / p.Scale)
}

// Image draws the chart on an [image.RGBA]. It panics if the page is beyond the limits of [render.Options].
func (c Chart) Image(p Page) image.Image {
	p, err := p.checked()
	if err != nil {
		panic(err)
	}

	dpi := max(1, int(math.Round(72*p.Scale)))
	p.Scale = float64(dpi) / 72
	canvas := vgimg.NewWith(vgimg.UseWH(p.size()), vgimg.UseDPI(dpi), vgimg.UseBackgroundColor(color.Transparent))
	c.draw(canvas, p.Style)
	return canvas.Image()
}

// SVG writes the chart, with its text as outlines.
func (c Chart) SVG(w io.Writer, p Page) error {
	p, err := p.checked()
	if err != nil {
		return err
	}
	if w == nil {
		return errNoWriter
	}

	file := vgsvg.New(p.size())
	c.draw(file, p.Style)
	_, err = file.WriteTo(w)
	return err
}

// PDF writes the chart, with its text in embedded fonts.
func (c Chart) PDF(w io.Writer, p Page) error {
	p, err := p.checked()
	if err != nil {
		return err
	}
	if w == nil {
		return errNoWriter
	}

	width, height := p.size()
	file := canvas.NewPDF(vg.Inch.Points(), "")
	file.Page(width.Points(), height.Points())

	c.draw(newRelay(file, width, height), p.Style)
	return file.Close(w)
}

// Plot returns the chart as a part of a page of a [render.Book].
func (c Chart) Plot(style render.Style) render.Plot {
	return func(on *canvas.PDF, width, height float64) {
		c.draw(newRelay(on, vg.Length(width), vg.Length(height)), style)
	}
}

func (c Chart) draw(canvas vg.CanvasSizer, style render.Style) {
	const margin, typeSize = 6, 10
	p, ink := plot.New(), style.Color(render.AxesPart)
	var handler text.Handler = tex{}
	relayed, _ := canvas.(*relay)
	if relayed != nil {
		handler = relayedText{out: relayed}
	}

	p.BackgroundColor, p.TextHandler = nil, handler
	letters := draw.TextStyle{Color: ink, Handler: handler}
	letters.Font.Size = typeSize
	shown := plotter{Chart: c, style: style, relayed: relayed}
	shown.measure()
	p.Add(shown)
	for k, axis := range []*plot.Axis{&p.X, &p.Y} {
		wanted := []Axis{c.X, c.Y}[k]
		axis.Label.Text, axis.Color, axis.Tick.Color, axis.Padding = wanted.Label, ink, ink, 0
		for _, text := range []*draw.TextStyle{&axis.Label.TextStyle, &axis.Tick.Label} {
			text.Color, text.Handler, text.Font = ink, handler, letters.Font
		}
		axis.Label.Padding, axis.Tick.Length = 3, 4
		axis.Tick.Marker = plot.TickerFunc(func(low, high float64) []plot.Tick {
			if k == 0 {
				return wanted.ticks(low, high, false)
			}

			const legendAndAxis, line = 6 * typeSize, 1.2 * typeSize
			_, height := canvas.Size()
			gap := (high - low) * line / max(line, float64(height-legendAndAxis))
			return spaced(wanted.ticks(low, high, shown.hasZero), gap)
		})
	}
	p.X.Tick.Label.YAlign -= 0.35 // gonum lets the numbers touch their ticks
	p.X.Label.Padding += 2

	page := draw.New(canvas)
	if !style.Transparent {
		relayed.layer("background")
		page.SetColor(style.Color(render.BackgroundPart))
		page.Fill(page.Rectangle.Path())
	}
	page = draw.Crop(page, margin, -2*margin, margin, -margin)
	// The legend is a row above the plot, where it hides nothing.
	relayed.layer("legend")
	at := vg.Point{X: page.Max.X, Y: page.Max.Y - typeSize}
	for k := len(c.Series) - 1; k >= 0; k-- {
		if s := c.Series[k]; s.Name != "" {
			letters.Color = style.Ink(s.Role)
			at.X -= letters.Width(s.Name)
			page.FillText(letters, at, s.Name)
			shown.stroke(page, s, []vg.Point{at.Add(vg.Point{X: -18, Y: 4}), at.Add(vg.Point{X: -4, Y: 4})})
			at.X -= 30
		}
	}

	relayed.layer("axes")
	p.Draw(draw.Crop(page, 0, 0, 0, -1.6*typeSize))
}

// spaced leaves out each tick that is within a gap of the last, where on a low chart their labels would overlap.
func spaced(ticks []plot.Tick, gap float64) []plot.Tick {
	var kept []plot.Tick
	for _, tick := range ticks {
		if len(kept) == 0 || tick.Value-kept[len(kept)-1].Value >= gap {
			kept = append(kept, tick)
		}
	}
	return kept
}

// ticks returns about five round values.
func (a Axis) ticks(low, high float64, zeroOnFloor bool) (ticks []plot.Tick) {
	if zeroOnFloor {
		ticks, low = append(ticks, plot.Tick{Value: low, Label: "0"}), low+(high-low)/12
	}
	if a.Logarithmic && high-low < 2 {
		for power := math.Floor(low); power <= high; power++ {
			for _, lead := range []float64{1, 2, 5} {
				if at := power + math.Log10(lead); low <= at && at <= high {
					ticks = append(ticks, plot.Tick{Value: at, Label: powerOfTen(lead, power)})
				}
			}
		}
		return ticks
	}
	step := math.Pow(10, math.Floor(math.Log10((high-low)/5)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (high-low)/step > 6 {
			step *= factor
		}
	}
	if a.Logarithmic || a.Whole {
		step = max(1, step)
	}
	for n := math.Ceil(low / step); n*step <= high && len(ticks) < 12; n++ {
		tick := plot.Tick{Value: n * step, Label: fmt.Sprintf("%.8g", n*step+0)}
		if a.Logarithmic {
			tick.Label = powerOfTen(1, n*step)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}

func powerOfTen(lead, power float64) string {
	if math.Abs(power) <= 3 {
		return fmt.Sprintf("%.4g", lead*math.Pow(10, power))
	} else if lead == 1 {
		return fmt.Sprintf("10^{%.0f}", power)
	}
	return fmt.Sprintf(`%g{\cdot}10^{%.0f}`, lead, power)
}
