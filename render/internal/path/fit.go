package path

import (
	"math"
	"math/cmplx"
)

// Fit returns a chain of few pieces that passes within a tolerance of points along a curve. No two neighbours may
// coincide, and the chords between them should be well within the tolerance too. Lines and circles stay what they
// are, and the rest becomes Bézier curves that share their tangents.
func Fit(points []complex128, tolerance float64) (chain Chain) {
	f := fitter{points, tolerance}

	for from, last := 0, len(points)-1; from < last; {
		// Bisect for the longest piece that fits, starting with all that is left.
		best, good, bad := Arc{From: points[from], To: points[from+1]}, from+1, last+1
		for to := last; to > good; to = (good + bad) / 2 {
			if piece, ok := f.piece(from, to); ok {
				best, good = piece, to
			} else {
				bad = to
			}
		}

		chain = append(chain, best)
		from = good
	}
	return chain
}

type fitter struct {
	points    []complex128
	tolerance float64
}

// piece returns one piece for three or more points, if there is one.
func (f fitter) piece(from, to int) (Arc, bool) {
	const closer = 8 // an arc has tangents of its own, so it must fit so many times better to leave no corner

	points := f.points[from : to+1]
	if arc, ok := circularPiece(points, f.tolerance/closer); ok {
		return arc, true
	}
	return bezierPiece(points, f.tangent(from), f.tangent(to), f.tolerance)
}

// tangent returns the direction at a point of the circle through it and its nearest two.
func (f fitter) tangent(k int) complex128 {
	middle := max(1, min(len(f.points)-2, k))
	before, after := f.points[middle]-f.points[middle-1], f.points[middle+1]-f.points[middle]
	tangent := unit(scaled(before, dot(after, after)) + scaled(after, dot(before, before)))

	// The tangents at the ends of a chord are mirror images in it.
	switch {
	case k < middle:
		return unit(before * before * cmplx.Conj(tangent))
	case k > middle:
		return unit(after * after * cmplx.Conj(tangent))
	}
	return tangent
}

// circularPiece returns the line or the circular arc on which the points lie.
func circularPiece(points []complex128, tolerance float64) (Arc, bool) {
	const greatestTurn = 1.5 * math.Pi

	from, to := points[0], points[len(points)-1]
	chord := length(to - from)

	apex := from
	for _, p := range points {
		if math.Abs(cross(to-from, p-from)) > math.Abs(cross(to-from, apex-from)) {
			apex = p
		}
	}

	arc := Arc{From: from, To: to}
	if math.Abs(cross(to-from, apex-from)) > tolerance*chord {
		arc.Turn = 2 * cmplx.Phase((to-apex)*cmplx.Conj(apex-from))
	}
	if chord == 0 || math.Abs(arc.Turn) > greatestTurn {
		return Arc{}, false
	}

	// The circle's equation, scaled so that it gives the distance to first order.
	direction, curvature, walked := arc.Direction(0), 2*math.Sin(arc.Turn/2)/chord, 0.0
	for k, p := range points[1:] {
		if math.Abs(cross(direction, p-from)-curvature*dot(p-from, p-from)/2) > tolerance {
			return Arc{}, false
		}
		walked += length(p - points[k])
	}
	return arc, walked < arc.Length()+2*tolerance // or the points go back and forth along it
}

// bezierPiece returns the cubic curve with given directions at its ends that is nearest to the points. It finds in
// turn the handles' lengths, by least squares of the distances along the normals, and each point's parameter.
func bezierPiece(points []complex128, leaving, arriving complex128, tolerance float64) (Arc, bool) {
	const rounds = 4
	const damping = 1e-5 // holds the handles of a nearly straight piece, which the points hardly determine

	times := make([]float64, len(points))
	for k := 1; k < len(points); k++ {
		times[k] = times[k-1] + length(points[k]-points[k-1])
	}
	whole := times[len(times)-1]
	for k := range times {
		times[k] /= whole
	}

	first, second := whole/3, whole/3
	curve := Arc{From: points[0], To: points[len(points)-1]}
	curve.leaving, curve.arriving = scaled(leaving, first), scaled(arriving, second)

	for range rounds {
		aa, ab, bb, towardA, towardB := damping, 0.0, damping, 0.0, 0.0
		for k, t := range times {
			along := unit(curve.velocity(t))
			a, b := 3*(1-t)*(1-t)*t*cross(along, leaving), -3*(1-t)*t*t*cross(along, arriving)
			miss := cross(along, points[k]-curve.bezierAt(t))

			aa, ab, bb = aa+a*a, ab+a*b, bb+b*b
			towardA, towardB = towardA+a*miss, towardB+b*miss
		}

		first += (bb*towardA - ab*towardB) / (aa*bb - ab*ab)
		second += (aa*towardB - ab*towardA) / (aa*bb - ab*ab)
		if !(min(first, second) > whole/50 && first+second < 1.2*whole) {
			return Arc{}, false
		}

		curve.leaving, curve.arriving = scaled(leaving, first), scaled(arriving, second)
		if curve.project(points, times) < tolerance {
			return bezier(curve.From, curve.leaving, curve.arriving, curve.To), true
		}
	}
	return Arc{}, false
}

// project moves each time to where a Bézier curve is nearest to its point, and returns the greatest distance.
func (a Arc) project(points []complex128, times []float64) (worst float64) {
	const newtonSteps = 2

	for k, p := range points {
		for range newtonSteps {
			v := a.velocity(times[k])
			times[k] = max(0, min(1, times[k]+dot(p-a.bezierAt(times[k]), v)/dot(v, v)))
		}
		worst = max(worst, length(p-a.bezierAt(times[k])))
	}
	return worst
}
