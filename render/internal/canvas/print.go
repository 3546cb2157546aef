package canvas

import "horocycle/render/internal/path"

// thinnestLine is the least width that a press holds, in points.
const thinnestLine = 0.25

// ForPrint returns a canvas that widens any stroke under [thinnestLine]. A point is so many pixels.
func ForPrint(c Canvas, point float64) Canvas { return printed{c, thinnestLine * point} }

type printed struct {
	Canvas
	least float64
}

func (p printed) Stroke(curve path.Path, pen Pen) {
	pen.Width = max(pen.Width, p.least)
	p.Canvas.Stroke(curve, pen)
}
