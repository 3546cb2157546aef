package fractions

import (
	"context"
	"math"
	"math/big"

	"horocycle/algorithms/cutting"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// firstView returns the view that holds the whole geodesic.
func (c *cuttingSequence) firstView(ctx context.Context) func(camera.Size) camera.View {
	if !c.hasBackwardEnd() {
		return c.forward.viewFromAxis
	}

	prec := uint(128)
	if len(c.forward.Runs) > 0 {
		prec += 4 * vertexBits(c.forward.Other)
	}

	x := c.forward.end.approx(ctx, prec)
	if c.backward.end.infinite {
		return func(size camera.Size) camera.View { return viewOfSpan(x.Plus(-1), x.Plus(1), 0.65, size) }
	}

	y := c.backward.end.approx(ctx, prec)
	for ; x.Cmp(y) == 0 && prec < 1<<18; prec *= 2 {
		x, y = c.forward.end.approx(ctx, prec), c.backward.end.approx(ctx, prec)
	}

	// Beside a vertical line the marks stand at a height of about 1.
	height := 0.65
	if span := x.Sub(y).Abs().Float(); span > 0.5 && !c.isFareyLine && c.forward.Pivot.Q.Sign() == 0 {
		height = max(height, 1.3/span)
	}
	return func(size camera.Size) camera.View { return viewOfSpan(y, x, height, size) }
}

// ends returns the places of the two ends. The geodesic from i to x comes from −1/x.
func (c *cuttingSequence) ends(ctx context.Context, prec uint) (y, x scene.Place) {
	ahead := c.forward.end.approx(ctx, prec)
	x, y = scene.At(precise.Complex{Re: ahead}), scene.Place{Z: plane.Infinity()}

	switch {
	case c.hasBackwardEnd() && !c.backward.end.infinite:
		y = scene.At(precise.Complex{Re: c.backward.end.approx(ctx, prec)})
	case !c.hasBackwardEnd() && ahead.Sign() != 0:
		y = scene.At(precise.Complex{Re: precise.FromFloat(-1, prec).Quo(ahead)})
	}
	return y, x
}

// geodesic returns the line, in halves that each start at an end, where floats are exact at any depth.
func (c *cuttingSequence) geodesic(ctx context.Context, prec uint) []scene.Shape {
	number := func(x precise.Real) precise.Complex { return precise.Complex{Re: x} }
	one, x := precise.FromFloat(1, prec), c.forward.end.approx(ctx, prec)
	half := func(frame precise.Mobius, arc plane.Arc, arrow bool) scene.Shape {
		return scene.Shape{
			Frame: &frame, Arcs: []plane.Arc{arc}, Role: scene.Accent, Width: 2.2, Arrow: arrow, Backward: arrow,
		}
	}

	rise := plane.Segment(0, 1i)
	switch {
	case !c.hasBackwardEnd():
		rotation := precise.Mobius{A: number(one), B: number(x), C: number(x.Neg()), D: number(one)}
		return []scene.Shape{half(rotation, rise, true)}
	case c.backward.end.infinite:
		shift := precise.Affine(number(one), number(x))
		return []scene.Shape{half(shift, rise, true), half(shift, plane.Geodesic(1i, plane.Infinity()), false)}
	}

	// This takes 0 to one end, ∞ to the other, and i to the top.
	frame := func(from, to precise.Real) precise.Mobius {
		sign := one.Times(float64(to.Cmp(from)))
		return precise.Mobius{A: number(to.Mul(sign)), B: number(from), C: number(sign), D: number(one)}
	}

	y := c.backward.end.approx(ctx, prec)
	if x.Cmp(y) == 0 { // it is far smaller than a pixel
		return nil
	}
	return []scene.Shape{half(frame(x, y), rise, true), half(frame(y, x), rise, false)}
}

func (c *cuttingSequence) at(ctx context.Context, now topic.Moment) scene.Scene {
	var s scene.Scene
	if !c.isFareyLine {
		s.Caption = c.caption()
		c.drawWay(ctx, &s, c.forward, false, now)
		c.drawWay(ctx, &s, c.backward, true, now)
	}

	prec := now.View.Prec() + 64
	if c.hasBackwardEnd() && !c.isFareyLine {
		pivot, other := c.forward.Pivot, c.forward.Other
		entry := cutting.Run{Pivot: pivot, Other: other, Left: pivot.Cross(other).Sign() > 0}
		first := fanAt(entry, new(big.Int), now.View)
		line := []plane.Arc{plane.Geodesic(0, plane.Infinity())}
		dashed := scene.Shape{Frame: first.frame, Arcs: line, Role: scene.Text, Width: 1.8, Dashed: true}
		s.Shapes = append(s.Shapes, dashed)
	}
	s.Shapes = append(s.Shapes, c.geodesic(ctx, prec)...)

	if now.Time > 0 && !c.isFareyLine && c.forward.steps() > 0 {
		s.Dots = append(s.Dots, c.traveller(ctx, now))
	}
	markEnd(&s, c.forward.end.dot(ctx, prec, "x"))

	switch {
	case !c.hasBackwardEnd():
		s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: 1i}, Role: scene.Accent, Radius: 3.5, Label: "i"})
	case !c.backward.end.infinite:
		markEnd(&s, c.backward.end.dot(ctx, prec, "y").Watched(scene.Unwatched))
	}
	return s
}

// markEnd adds an end's dot, and names it outside the plane, since lines crowd round it inside.
func markEnd(s *scene.Scene, dot scene.Dot) {
	name := scene.Label{Place: dot.Place, Text: dot.Label, Role: dot.Role, Outside: true, Size: 17}
	dot.Label, dot.Marker = "", dot.Label

	s.Dots = append(s.Dots, dot)
	s.Labels = append(s.Labels, name)
}

func (c *cuttingSequence) caption() string {
	const room = 18

	runs := c.forward.captionRuns(room)
	ahead := show.TeX(c.forward.word(runs, false))
	if !c.hasBackwardEnd() {
		return ahead + `\qquad ` + show.TeX(c.forward.forwardDigits(runs))
	}
	return c.backward.word(c.backward.captionRuns(room), true).reversedTeX() + `\;|\;` + ahead
}

// crossing is the geodesic as a fan sees it: a half circle between two points, counted in triangles.
type crossing struct{ from, to precise.Real }

func (c *cuttingSequence) crossingOf(ctx context.Context, f fan) crossing {
	y, x := c.ends(ctx, f.prec)
	from, _ := f.along(y) // no end is the pivot of a run
	to, _ := f.along(x)
	return crossing{from, to}
}

// squaredHeight is negative beyond the ends.
func (c crossing) squaredHeight(along float64) precise.Real {
	return c.to.Plus(-along).Mul(c.from.Plus(-along)).Neg()
}

// distance returns how far a point of the fan is from the geodesic. It is infinite beyond the range of floats.
func (c crossing) distance(along, height float64) float64 {
	from, to := c.from.Float(), c.to.Float()
	radius := math.Abs(to-from) / 2

	// The power of a point in a circle is (d − r)(d + r), where d is its distance from the centre.
	power := height*height + (along-from)*(along-to)
	distance := math.Abs(power) / (radius + math.Hypot(along-(from+to)/2, height))
	if math.IsNaN(distance) {
		return math.Inf(1)
	}
	return distance
}

// markCircle returns a circle in a triangle that the geodesic misses: of those tried, the hyperbolically greatest.
func (c crossing) markCircle(triangle int) (along, height, radius float64) {
	const margin = 0.85

	height = 1
	for _, offset := range []float64{0, -0.1, 0.1, -0.2, 0.2, -0.3, 0.3} {
		for h := 0.6; h < 2; h += 0.1 {
			at := float64(triangle) + 0.5 + offset
			r := margin * min(0.5-math.Abs(offset), math.Hypot(offset, h)-0.5, c.distance(at, h))
			if r/h > radius/height {
				along, height, radius = at, h, r
			}
		}
	}
	return along, height, radius
}

func (c *cuttingSequence) traveller(ctx context.Context, now topic.Moment) scene.Dot {
	k, triangles, share := c.forward.position(now)
	f := fanAt(c.forward.Runs[k], triangles, now.View)

	at := precise.Complex{Re: precise.FromFloat(f.direction*share, f.prec)}
	if squared := c.crossingOf(ctx, f).squaredHeight(share); squared.Sign() > 0 {
		at.Im = squared.Sqrt()
	}

	frame := f.frame.Mul(*scene.At(at).Frame)
	return scene.Dot{
		Place: scene.Place{Frame: &frame}, Role: scene.Accent, Radius: 5, Hollow: true,
		Watch: scene.Moving, Marker: `\text{geodesic}`,
	}
}

func markRole(name string) scene.Role {
	if name == "L" {
		return scene.Structure
	}
	return scene.Series(1)
}

// drawWay tints and marks the runs of a way that are of the view's own size.
func (c *cuttingSequence) drawWay(ctx context.Context, s *scene.Scene, w way, swapped bool, now topic.Moment) {
	const nearRuns, leastPixels = 14, 1.5 // so many runs shrink by more than 10⁵

	middle := middleOf(now)
	nearest := w.runAt(middle, now.View)

	var lines []scene.Shape
	for k := max(0, nearest-nearRuns); k < min(len(w.Runs), nearest+nearRuns); k++ {
		run, name := w.Runs[k], letter(w.Runs[k], swapped)
		entry := fanAt(run, new(big.Int), now.View)
		pivot := scene.Place{Frame: entry.frame, Z: plane.Infinity()}
		if k > nearest && pixelsApart(now, pivot, entry.place(0, 0)) < leastPixels {
			break
		}
		if run.Length.Sign() == 0 {
			continue
		}

		// L is the darker, so that the two differ in black and white.
		tint := scene.Shape{Role: markRole(name), Fill: 0.11}
		if name == "L" {
			tint.Fill = 0.26
		}

		for _, piece := range piecesOf(run, middle, now) {
			tint.Frame, tint.Arcs = piece.outline()
			s.Shapes = append(s.Shapes, tint)
			lines = append(lines, piece.lines()...)
			s.Labels = append(s.Labels, c.marks(ctx, piece, name, now)...)
		}
	}
	s.Shapes = append(s.Shapes, lines...)
}

func (c *cuttingSequence) marks(ctx context.Context, p piece, name string, now topic.Moment) []scene.Label {
	const leastPixels, roomyPoints, greatestType = 8, 18, 24

	var labels []scene.Label
	geodesic := c.crossingOf(ctx, p.fan)
	for j := range p.count {
		if p.width(j, now) < leastPixels {
			continue
		}

		along, height, radius := geodesic.markCircle(j)
		label := scene.Label{Place: p.place(along, height), Text: name, Role: scene.Text, Within: radius}

		room := sketch.InPoints(pixelsApart(now, label.Place, p.place(along+radius, height)), now.Size)
		if room > roomyPoints {
			label.Within, label.Size = 0, min(greatestType, 10+room/4)
		}
		labels = append(labels, label)
	}
	return labels
}
