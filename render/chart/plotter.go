package chart

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"horocycle/render"
	"horocycle/render/scene"
)

// plotter draws the series. gonum's own refuse infinities.
type plotter struct {
	Chart
	style     render.Style
	low, high Point
	hasZero   bool
	relayed   *relay // nil in an image or SVG
}

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// isPlaced reports whether the point has a place. An infinite Y is drawn on the floor or the ceiling.
func (p Point) isPlaced() bool { return isFinite(p.X) && !math.IsNaN(p.Y) }

// measure finds the ranges of the axes.
func (p *plotter) measure() {
	p.low, p.high = Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}
	for _, s := range p.Series {
		for _, point := range s.Points {
			if !isFinite(point.X) {
				continue
			}

			p.low.X, p.high.X = min(p.low.X, point.X), max(p.high.X, point.X)
			p.hasZero = p.hasZero || math.IsInf(point.Y, -1)
			if isFinite(point.Y) {
				p.low.Y, p.high.Y = min(p.low.Y, point.Y), max(p.high.Y, point.Y)
			}
		}
	}

	below := 0.08
	if p.hasZero {
		below = 0.25
	}
	p.low.X, p.high.X = widened(p.low.X, p.high.X, 0.03, 0.03)
	p.low.Y, p.high.Y = widened(p.low.Y, p.high.Y, below, 0.08)
}

// widened returns a range, which may be empty, with shares of its length added below and above.
func widened(low, high, below, above float64) (float64, float64) {
	const shortest, resolved = 0.8, 1e-6 // the second as a share of the values, of which ticks show eight digits

	if !(low <= high) {
		low, high = 0, 1
	}

	span := max(high-low, shortest, resolved*math.Abs(high))
	return (low+high-span)/2 - below*span, (low+high+span)/2 + above*span
}

// DataRange implements [plot.DataRanger].
func (p plotter) DataRange() (xmin, xmax, ymin, ymax float64) {
	return p.low.X, p.high.X, p.low.Y, p.high.Y
}

// Plot implements [plot.Plotter].
func (p plotter) Plot(c draw.Canvas, frame *plot.Plot) {
	x, y := frame.Transforms(&c)
	place := func(point Point) vg.Point { return vg.Point{X: x(point.X), Y: y(max(p.low.Y, min(p.high.Y, point.Y)))} }

	p.relayed.layer("series")
	for _, s := range p.Series {
		p.relayed.object(s.Name)

		var points []vg.Point
		for _, point := range s.Points {
			if point.isPlaced() {
				points = append(points, place(point))
			}
		}
		p.stroke(c, s, points)
	}

	if p.Current != nil && p.Current.isPlaced() {
		p.relayed.object("the current point")
		ring := draw.GlyphStyle{Color: p.style.Ink(scene.Accent), Radius: 5.5, Shape: draw.RingGlyph{}}
		c.DrawGlyphNoClip(ring, place(*p.Current))
	}
}

func (p plotter) stroke(c draw.Canvas, s Series, points []vg.Point) {
	const mostJoined = 400 // more dots than this are a cloud

	line := draw.LineStyle{Color: p.style.Ink(s.Role), Width: 1}
	if s.Dashed {
		line.Dashes = []vg.Length{4, 3}
	}
	if (s.Joined || s.Dashed) && (!s.Dots || len(points) <= mostJoined) {
		c.StrokeLines(line, points)
	}
	if !s.Dots {
		return
	}

	radius := max(0.6, min(2.2, 14/math.Sqrt(float64(len(points)))))
	dot := draw.GlyphStyle{Color: line.Color, Radius: vg.Length(radius), Shape: draw.CircleGlyph{}}
	for _, point := range points {
		c.DrawGlyphNoClip(dot, point)
	}
}
