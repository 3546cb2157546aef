//go:build !nogui

package window

import (
	"context"
	"image"

	"fyne.io/fyne/v2/canvas"

	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/chart"
)

// chartView shows one of the answer's charts, which is drawn off Fyne's goroutine.
type chartView struct {
	ui     *ui
	index  int
	raster *canvas.Raster
	worker worker
	shown  image.Image
	size   camera.Size
	drawn  chartOrder
}

// chartOrder is all that a chart's picture depends on.
type chartOrder struct {
	answer *topic.Answer
	time   float64
	size   camera.Size
	scheme render.Scheme
}

func newChartView(u *ui, index int) *chartView {
	c := &chartView{ui: u, index: index, shown: image.NewRGBA(image.Rect(0, 0, 1, 1))}
	c.raster = canvas.NewRaster(func(w, h int) image.Image {
		c.size = camera.Size{W: w, H: h}
		c.redraw(c.drawn.time)
		return c.shown
	})
	return c
}

func (c *chartView) redraw(time float64) {
	order := chartOrder{c.ui.answer, time, c.size, c.ui.figure.Style.Scheme}
	if order == c.drawn {
		return
	}
	if c.drawn = order; order.answer == nil || c.index >= len(order.answer.Charts) || min(c.size.W, c.size.H) < 60 {
		return
	}
	page := chart.Page{Size: c.size, Scale: float64(c.size.W) / float64(c.raster.Size().Width), Style: render.Style{Scheme: order.scheme}}
	c.worker.submit(func(context.Context) {
		var img image.Image
		if guarded(func() error {
			img = order.answer.Charts[c.index].At(time).Image(page)
			return nil
		}) == nil {
			c.ui.do(func() {
				c.shown = img
				c.raster.Refresh()
			})
		}
	})
}
