package canvas

// Drawing hides a function that draws on a PDF, so that packages can hand it to each other through their callers
// and yet export nothing of the PDF. The zero value draws nothing.
type Drawing struct {
	draw func(on *PDF, width, height float64)
}

// NewDrawing wraps a function that fills a part of a page, whose size is in points.
func NewDrawing(draw func(on *PDF, width, height float64)) Drawing { return Drawing{draw} }

// Draw fills a part of a page.
func (d Drawing) Draw(on *PDF, width, height float64) {
	if d.draw != nil {
		d.draw(on, width, height)
	}
}
