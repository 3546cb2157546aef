package lens

import (
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
	"horocycle/render/internal/path"
)

// stop is a point of a curve on its way to the page.
type stop struct {
	t         float64
	z, offset complex128
	seen      bool
	far       bool // the chord that leads to it stays away from the image
	corner    bool
}

// SamePlace is the distance in pixels within which two stops are one.
const SamePlace = 0.01

// flatten returns stops along a chain of the chart, so close that the chords near the image follow the curve.
func (w Warp) flatten(chain path.Chain) []stop {
	const mostPieces = 400

	stops := []stop{w.stopAt(chain[0], 0)}
	for _, arc := range chain {
		from := stops[len(stops)-1]
		from.t = 0

		n := 2 + int(min(mostPieces, arc.Length()*w.pieces)+2*math.Abs(arc.Turn))
		for k := 1; k <= n; k++ {
			to := w.stopAt(arc, float64(k)/float64(n))
			stops = w.halve(stops, arc, from, to, 0)
			from = to
		}
		stops[len(stops)-1].corner = true
	}

	for k := 1; k < len(stops); k++ {
		if before, s := &stops[k-1], &stops[k]; s.far || s.seen != before.seen {
			before.corner, s.corner = true, true
		}
	}
	return stops
}

func (w Warp) stopAt(arc path.Arc, t float64) stop {
	point := cmplx.Conj(arc.At(t))
	z, inStrip := w.back.Apply(point), true
	if w.Strip.Use == Cut {
		z, inStrip = w.Strip.hold(z)
		inStrip = inStrip && plane.Norm(point) < 0.999*w.Chart.Radius*w.Chart.Radius // the chart's top is an edge too
	}

	offset, seen := w.Surface.Offset(z)
	return stop{t: t, z: z, offset: offset, seen: seen && inStrip}
}

// halve appends the stops after one, up to another.
func (w Warp) halve(stops []stop, arc path.Arc, from, to stop, depth int) []stop {
	const deepest = 40
	const greatestBulge = 4 * tolerance / 3 // the middle is kept, which leaves a quarter of it

	middle, span := w.stopAt(arc, (from.t+to.t)/2), to.offset-from.offset
	length := cmplx.Abs(span)
	near := min(cmplx.Abs(from.offset), cmplx.Abs(to.offset)) < w.reach+length

	bulge := path.DistanceToChord(middle.offset, from.offset, to.offset)
	coarse := bulge > greatestBulge || length > w.reach/8 || from.seen != to.seen && length > SamePlace

	if depth < deepest && (near && coarse || w.Strip.goesRound(from.z, to.z)) {
		stops = w.halve(stops, arc, from, middle, depth+1)
		return w.halve(stops, arc, middle, to, depth+1)
	}

	to.far = !near
	if to.far {
		return append(stops, to)
	}
	return append(stops, middle, to)
}

// tidy holds far stops near the image, and leaves out those that add nothing. It works in place.
func (w Warp) tidy(stops []stop) []stop {
	kept := stops[:0]
	for _, s := range stops {
		if distance := cmplx.Abs(s.offset); distance > 2*w.reach {
			s.offset *= complex(2*w.reach/distance, 0)
		}

		for len(kept) > 1 && w.isDetour(kept[len(kept)-2], kept[len(kept)-1], s) {
			s.far = s.far && kept[len(kept)-1].far
			kept = kept[:len(kept)-1]
		}

		if n := len(kept) - 1; n >= 0 && plane.Norm(s.offset-kept[n].offset) < SamePlace*SamePlace {
			kept[n].corner = kept[n].corner || s.corner
			kept[n].seen = kept[n].seen || s.seen
		} else {
			kept = append(kept, s)
		}
	}
	return kept
}

// isDetour reports whether the way from a to c may leave out b: if that is far from the image, or the tip of a spike
// along the surface's edge, which some viewers would show as a hairline.
func (w Warp) isDetour(a, b, c stop) bool {
	const backward = -0.9 // as a cosine

	alike := func(z, w complex128) float64 { return real(z * cmplx.Conj(w)) }
	if b.far && c.far && min(alike(a.offset, b.offset), alike(b.offset, c.offset), alike(a.offset, c.offset)) > 0 &&
		path.DistanceToChord(0, a.offset, c.offset) > w.reach {
		return true
	}

	out, on := b.offset-a.offset, c.offset-b.offset
	return !b.seen && !c.seen && alike(out, on) < backward*cmplx.Abs(out)*cmplx.Abs(on)
}
