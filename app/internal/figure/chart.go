package figure

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"slices"

	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/chart"
)

// ErrNoChart says that there is no chart to export.
var ErrNoChart = errors.New("this answer has no chart")

// CheckChart reports an output that a chart cannot be written to.
func (o Output) CheckChart() error {
	if f := o.format(); !slices.Contains(formats, f) || f == gifFormat || f == mp4Format {
		return fmt.Errorf("a chart is a .png, an .svg, a .pdf, a .tikz or a .tex, and %q is none of them", o.Path)
	}
	return o.Options.Check()
}

// ExportChart writes the answer's chart with an index, as it is at the figure's time.
func (f Figure) ExportChart(ctx context.Context, answer *topic.Answer, index int, o Output) error {
	const pointsAcross = 380 // a mean side, at which type is as large as a paper's

	if answer == nil || index >= len(answer.Charts) {
		return ErrNoChart
	}
	if err := o.CheckChart(); err != nil {
		return err
	}

	c, err := answer.Charts[index].At(ctx, f.Topic.Clock(answer))
	if err != nil {
		return err
	}

	page := chart.Page{Size: o.Size, Style: f.Style}
	page.Scale = max(0.1, math.Sqrt(float64(o.Size.W*o.Size.H))/pointsAcross)
	if o.OnPaper() { // a point is a point
		page.Scale = o.DPI / 72
	}

	return writeWhole(o.Path, func(w io.Writer) error {
		w = cancellable{ctx, w}

		switch o.format() {
		case svgFormat:
			return c.SVG(w, page)
		case pdfFormat:
			return c.PDF(w, page)
		case tikzFormat, texFormat:
			return c.TikZ(render.TikZOutput{Writer: w, Document: o.format() == texFormat}, page)
		}
		return writePNG(ctx, w, c.Image(page).(*image.RGBA), o.DPI, nil)
	})
}
