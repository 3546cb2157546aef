package render

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// fewPairs is the most pairs for which it is worth a search to name them all.
const fewPairs = 24

// placePairNames finds room for the letters or the names of some pairs. A pair gets them on all its sides or on none.
func (s *sheet) placePairNames(pairs [][]pairedSide) []inkedLabel {
	const mostTries, wordSpace = 6, 0.4 // the second in ems

	order := make([]int, len(pairs))
	for n := range order {
		order[n] = n
	}

	// Where all may find room the short sides choose first, as they have the least choice.
	tries := 1
	if len(pairs) <= fewPairs {
		tries = mostTries
		slices.SortStableFunc(order, func(a, b int) int {
			return cmp.Compare(shortestOf(pairs[a]), shortestOf(pairs[b]))
		})
	}

	var labels []inkedLabel
	var leftOut []int
	takenBefore, linesBefore := len(s.taken), len(s.lines.all)
	for try := range tries {
		placed, failed := s.namePairsInOrder(pairs, order)
		s.taken, s.lines.all = s.taken[:takenBefore], s.lines.all[:linesBefore]

		if try == 0 || len(failed) < len(leftOut) {
			labels, leftOut = placed, failed
		}
		if len(failed) == 0 || slices.Equal(failed, order[:len(failed)]) {
			break
		}

		// Those that found no room choose first in the next try.
		order = slices.Concat(failed, slices.DeleteFunc(order, func(n int) bool { return slices.Contains(failed, n) }))
	}

	s.leaveOut(Omissions{pairs: len(leftOut)})

	// A tile's word close beside a name would read as a factor of it.
	for _, l := range labels {
		room := l.grown(s.point)
		room.half += complex(wordSpace*l.emPx, s.point)
		s.taken = append(s.taken, room)
		s.lines.add(l.leader, s.point)
	}
	return labels
}

// namePairsInOrder lets the pairs choose their room in turn, and returns also those that find none.
func (s *sheet) namePairsInOrder(pairs [][]pairedSide, order []int) (labels []inkedLabel, failed []int) {
	for _, n := range order {
		takenBefore, linesBefore, labelsBefore := len(s.taken), len(s.lines.all), len(labels)

		for _, side := range slices.SortedStableFunc(slices.Values(pairs[n]), byLength) {
			name := pairLetter(side.number())
			switch {
			case s.Style.pairings() == ArrowedPairings:
				name = pairLetter(n + 1)
			case s.Style.pairings() == NamedPairings && s.Scene.PairName != nil:
				name = s.Scene.PairName(side.pair)
			case s.Scene.PairLabel != nil:
				name = s.Scene.PairLabel(side.number())
			}

			l, ok := s.placeSideName(name, side, labels, len(pairs) <= fewPairs)
			if !ok {
				s.taken, s.lines.all, labels = s.taken[:takenBefore], s.lines.all[:linesBefore], labels[:labelsBefore]
				failed = append(failed, n)
				break
			}
			labels = append(labels, l)
		}
	}
	return labels, failed
}

func byLength(a, b pairedSide) int { return cmp.Compare(a.run.Length(), b.run.Length()) }

func shortestOf(sides []pairedSide) float64 {
	shortest := math.Inf(1)
	for _, side := range sides {
		shortest = min(shortest, side.run.Length())
	}
	return shortest
}

// placeSideName puts a name beside a side, or at the end of a leader if the side is short or hemmed in.
func (s *sheet) placeSideName(name string, side pairedSide, others []inkedLabel, few bool) (inkedLabel, bool) {
	const shortest = 2.5 // points, of a side that a leader can single out in a crowd

	l, run := s.centered(typeset.TeX(name), labelType, 0), side.run
	choose := func(spots []spot) (spot, verdict) {
		return s.choose(slices.DeleteFunc(spots, func(c spot) bool { return s.crowds(c, others) }), drawnLines)
	}

	var spots []spot
	if run.Length() > 1.2*l.emPx {
		shares := []float64{0.5, 0.38, 0.62, 0.27, 0.73}
		for _, gap := range []float64{3.5, 6.5} {
			spots = append(spots, s.alongside(l.rectangle, run, 0, gap*s.point, shares)...)
		}
	}
	best, v := choose(spots)

	var reaches [][]float64 // of leaders, in ems
	if few || run.Length() > shortest*s.point {
		reaches = [][]float64{{0.9, 1.5, 2.3}, {3.2, 4.2}}
	}
	starts := []float64{0.5} // as shares of the run
	if few {
		starts = append(starts, 0.75, 0.25, 0.88, 0.12)
		reaches = append(reaches, []float64{2.7, 3.7, 4.8, 5.4, 6.5, 8})
	}
	for k := 0; k < len(reaches) && v == noRoom; k++ {
		for n := 0; n < len(starts) && v == noRoom; n++ {
			best, v = choose(s.ledSpots(l, run, starts[n], reaches[k]))
		}
	}

	if v == noRoom {
		return inkedLabel{}, false
	}
	return s.settle(l, best, v, side.pen.Color), true
}

// crowds reports whether a spot or its leader comes so near another name or its leader that they might be confused.
func (s *sheet) crowds(c spot, others []inkedLabel) bool {
	const clearance = 2.5 // points

	passes := func(leader path.Path, r rectangle) bool {
		return leader != nil && chordOf(leader).lengthIn(r.grown(clearance*s.point)) > 0
	}
	spaced := rectangle{c.center, c.half + complex(2*clearance*s.point, 0)}

	return slices.ContainsFunc(others, func(l inkedLabel) bool {
		return spaced.meets(l.rectangle) || passes(c.leader, l.rectangle) || passes(l.leader, c.rectangle)
	})
}

// ledSpots lists spots at the ends of leaders from a place on a run. The short, square and upright ones come first:
// a name that is led far sideways stands over some other side.
func (s *sheet) ledSpots(l label, run path.Chain, share float64, reaches []float64) []spot {
	const directions, leastSine = 24, 0.4 // the second of the angle between a leader and the run

	type ranked struct {
		spot
		cost float64
	}

	var all []ranked
	at, ahead := pointAlong(run, share*run.Length())
	for k := range directions {
		direction := cmplx.Rect(1, 2*math.Pi*float64(k)/directions)
		sine := math.Abs(imag(direction / ahead))
		if sine < leastSine {
			continue
		}

		// The leader points at the label's middle.
		reach := min(real(l.half)/math.Abs(real(direction)), imag(l.half)/math.Abs(imag(direction)))
		for _, ems := range reaches {
			end := at + direction*complex(ems*l.emPx, 0)
			center := end + direction*complex(reach+2*s.point, 0)
			leader := path.Line(at+direction*complex(s.point, 0), end)

			cost := ems * (2 - sine + 2*math.Abs(real(direction)))
			all = append(all, ranked{spot{rectangle: rectangle{center, l.half}, leader: leader}, cost})
		}
	}
	slices.SortStableFunc(all, func(a, b ranked) int { return cmp.Compare(a.cost, b.cost) })

	spots := make([]spot, len(all))
	for k, r := range all {
		spots[k] = r.spot
	}
	return spots
}
