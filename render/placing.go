package render

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// spot is a place that a label might take.
type spot struct {
	rectangle
	hold   typeset.Hold
	leader path.Path // from what the label names, if it stands far off
}

// compass lists the directions on the page in which a label may stand off, the best first.
var compass = []complex128{
	1 - 0.7i, -1 - 0.7i, -1i, 1, -1, 1 + 0.7i, -1 + 0.7i, 1i,
	0.5 - 1i, -0.5 - 1i, 0.5 + 1i, -0.5 + 1i, 1 - 0.35i, -1 - 0.35i, 1 + 0.35i, -1 + 0.35i,
}

// standingOff returns the rectangle moved so that it lies a gap away from a position, in a direction.
func (r rectangle) standingOff(at, direction complex128, gap float64) rectangle {
	r.center = at
	if direction == 0 {
		return r
	}

	square := direction / complex(max(math.Abs(real(direction)), math.Abs(imag(direction))), 0)
	r.center += direction*complex(gap/cmplx.Abs(direction), 0) +
		complex(real(square)*real(r.half), imag(square)*imag(r.half))
	return r
}

// around lists the spots about a position in some directions, the nearest first.
func (s *sheet) around(r rectangle, at complex128, directions []complex128, gap float64) (spots []spot) {
	for _, further := range []float64{0, 3, 6, 10} {
		for _, direction := range directions {
			moved := r.standingOff(at, direction, gap+further*s.point)
			spots = append(spots, spot{rectangle: moved, hold: moved.holdFacing(at)})
		}
	}
	return spots
}

// alongside lists the spots on either side of a run of a curve: from its middle outward, and on the side toward a
// direction first. The direction 0 stands for the curve's right.
func (s *sheet) alongside(r rectangle, run path.Chain, toward complex128, gap float64, shares []float64) []spot {
	var spots []spot
	for _, share := range shares {
		at, ahead := pointAlong(run, share*run.Length())

		normal := ahead * 1i
		if real(normal*cmplx.Conj(toward)) < 0 {
			normal = -normal
		}

		for _, side := range []complex128{normal, -normal} {
			moved := rectangle{at + side*complex(gap+r.reachToward(side), 0), r.half}
			spots = append(spots, spot{rectangle: moved, hold: moved.holdFacing(at)})
		}
	}
	return spots
}

// verdict says how good the best of some spots is.
type verdict uint8

const (
	noRoom verdict = iota // each is on another label, or partly out of the image
	struck                // by a line, so the label needs a patch
	free
)

// care says what a label keeps clear of.
type care uint8

const (
	allLines    care = iota
	steadyLines      // not those that come and go as the scene plays, since a label that dodged them would jump about
	drawnLines       // shapes, as does its leader; it would sooner cover the repeating layers than stray
)

// choose returns the first spot that nothing crosses, or else the least bad.
func (s *sheet) choose(spots []spot, c care) (best spot, v verdict) {
	const (
		drawnWeight = 3   // a shape's line matters so many times more than one of the repeating layers
		patience    = 0.3 // points of line that each place further down the list is as bad as
		mostCovered = 3   // points that the repeating layers can count for, if they may be covered
	)

	if len(spots) == 0 {
		return spot{}, noRoom
	}

	region := spots[0].rectangle
	for _, candidate := range spots {
		region = region.joined(candidate.rectangle)
	}
	chords := s.lines.near(region.grown(2*s.point), s.point/4, c != steadyLines)

	least := math.Inf(1)
	for k, candidate := range spots {
		cost := patience * float64(k) * s.point
		if c == drawnLines && cost >= least {
			break
		}
		if !s.hasRoom(candidate.rectangle) || s.leaderIsBlocked(candidate, chords) {
			continue
		}

		padded := candidate.grown(s.point)
		var inked, covered float64
		for _, line := range chords {
			if c != drawnLines || line.kind != layerLine {
				inked += drawnWeight * line.lengthIn(padded)
			} else {
				covered += line.lengthIn(padded)
			}
		}

		if c != drawnLines {
			inked += s.struckByLayers(padded, max(0, least-cost-inked))
		} else if inked == 0 {
			inked = min(mostCovered*s.point, covered+s.struckByLayers(padded, mostCovered*s.point))
		} else {
			continue
		}

		if inked == 0 {
			return candidate, free
		}
		if cost+inked < least {
			least, best, v = cost+inked, candidate, struck
		}
	}
	return best, v
}

// leaderIsBlocked reports whether a spot's leader would run through a label or a line.
func (s *sheet) leaderIsBlocked(candidate spot, lines []chord) bool {
	if candidate.leader == nil {
		return false
	}

	leader := chordOf(candidate.leader)
	bars := func(line chord) bool {
		return line.kind != layerLine && line.kind != headLine && line.crosses(leader.from, candidate.center)
	}
	return slices.ContainsFunc(s.taken, func(r rectangle) bool { return leader.lengthIn(r) > 0 }) ||
		slices.ContainsFunc(lines, bars)
}

// bounds returns the whole image.
func (s *sheet) bounds() rectangle {
	half := complex(float64(s.Size.W)/2, float64(s.Size.H)/2)
	return rectangle{half, half}
}

// drawnIn returns a rectangle moved as little as brings it into the image.
func (s *sheet) drawnIn(r rectangle) rectangle {
	image := s.bounds()
	slack := image.half - r.grown(1.01*s.point).half
	x, y := max(0, real(slack)), max(0, imag(slack))

	offset := r.center - image.center
	r.center = image.center + complex(max(-x, min(x, real(offset))), max(-y, min(y, imag(offset))))
	return r
}

// visibleRun returns the longest stretch of a curve that lies in the image, as short straight pieces.
func (s *sheet) visibleRun(curve path.Path) (longest path.Chain) {
	image := s.bounds()
	if s.inInset() {
		image = image.grown(math.Inf(1))
	}

	var run path.Chain
	endRun := func() {
		if run.Length() > longest.Length() {
			longest = run
		}
		run = nil
	}

	for _, chain := range curve {
		for _, arc := range chain {
			pieces, from := arc.Pieces(s.point/20), arc.From
			for k := 1; k <= pieces; k++ {
				to := arc.At(float64(k) / float64(pieces))
				enter, leave := image.clip(from, to)
				if step := to - from; leave > enter && step != 0 {
					run = append(run, path.Arc{From: from + step*complex(enter, 0), To: from + step*complex(leave, 0)})
				}
				if leave < 1 {
					endRun()
				}
				from = to
			}
		}
		endRun()
	}
	return longest
}

// pointAlong returns the position and the unit tangent at a distance along a chain that is not empty.
func pointAlong(chain path.Chain, distance float64) (at, ahead complex128) {
	for _, arc := range chain {
		length := arc.Length()
		if distance <= length {
			return arc.At(distance / length), arc.Direction(distance / length)
		}
		distance -= length
	}

	last := chain[len(chain)-1]
	return last.To, last.Direction(1)
}
