package render

import (
	"cmp"
	"maps"
	"math"
	"math/cmplx"
	"slices"
	"strconv"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/enum"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

// Pairings says how the paired sides of a domain are told apart.
type Pairings uint8

// The ways to show pairings. All keep the colours of a scheme that has some.
const (
	UsualPairings    Pairings = iota // letters in the scheme for print, and otherwise colours
	ColoredPairings                  // colours alone
	LetteredPairings                 // a, b, c, …
	ArrowedPairings                  // one, two or three heads of three forms, and letters where those do not serve
	NamedPairings                    // the member of the group that takes each side to its partner
)

// AllPairings lists the ways to show pairings.
func AllPairings() []Pairings {
	return []Pairings{UsualPairings, ColoredPairings, LetteredPairings, ArrowedPairings, NamedPairings}
}

// String returns the way's name in a figure file.
func (p Pairings) String() string {
	return enum.Name(p, "auto", "colours", "letters", "arrows", "names")
}

func (s Style) pairings() Pairings {
	if s.Scheme == Print {
		return cmp.Or(s.Pairings, LetteredPairings)
	}
	return cmp.Or(s.Pairings, ColoredPairings)
}

// pairedSide is a side that has been drawn, and waits for its arrow and its letter.
type pairedSide struct {
	pair int        // as in [scene.Shape]
	run  path.Chain // the longest stretch that is seen of it and has no corner
	ends [2]complex128
	pen  canvas.Pen
}

// mostMarkedPairs bounds the pairs that get more than a colour. No page has room for more.
const mostMarkedPairs = 200

// marksPair reports whether a shape is a paired side that gets more than its colour and a plain arrow.
func (s *sheet) marksPair(shape scene.Shape) bool {
	return shape.Pair != 0 && s.Style.pairings() != ColoredPairings
}

// noteSide keeps a side for [sheet.pairArrows].
func (s *sheet) noteSide(pair int, curve path.Path, pen canvas.Pen) {
	number := max(pair, -pair)
	if s.sides[number] == nil && len(s.sides) == mostMarkedPairs {
		return
	}

	if run := s.visibleRun(curve); run.Length() > s.point {
		if s.sides == nil {
			s.sides = map[int][]pairedSide{}
		}
		ends := [2]complex128{run[0].From, run[len(run)-1].To}
		s.sides[number] = append(s.sides[number], pairedSide{pair, smoothest(run), ends, pen})
	}
}

// smoothest returns the longest stretch between the corners of a run of short straight pieces.
func smoothest(run path.Chain) (longest path.Chain) {
	const corner = math.Pi / 4

	start := 0
	for k := 1; k <= len(run); k++ {
		if k < len(run) && math.Abs(cmplx.Phase((run[k].To-run[k].From)/(run[k-1].To-run[k-1].From))) < corner {
			continue
		}
		if run[start:k].Length() > longest.Length() {
			longest = run[start:k]
		}
		start = k
	}
	return longest
}

// pairArrows draws the arrows of the sides that were noted, and returns the pairs that still need a letter or a name.
func (s *sheet) pairArrows() (wanting [][]pairedSide) {
	const leastHead, mostHeads = 2.6, 3 // the first in points

	// fitting returns the size of the heads that a run has room for.
	fitting := func(side pairedSide, a arrow) float64 { return min(s.headSize(side.pen), side.run.Length()/a.length()) }

	pairs := slices.Collect(maps.Values(s.sides))
	slices.SortFunc(pairs, func(a, b []pairedSide) int { return cmp.Compare(a[0].number(), b[0].number()) })
	s.sides = nil

	s.lines.kind = headLine
	defer func() { s.lines.kind = steadyLine }()

	var kinds []arrow
	byArrows := s.Style.pairings() == ArrowedPairings
	for form := range headForms {
		for heads := 1; heads <= mostHeads && byArrows; heads++ {
			kinds = append(kinds, arrow{form, heads})
		}
	}

	for _, sides := range pairs {
		fits := func(a arrow) bool {
			tooShort := func(side pairedSide) bool { return fitting(side, a) < leastHead*s.point }
			return !slices.ContainsFunc(sides, tooShort)
		}

		kind := arrow{solidHead, 1}
		if k := slices.IndexFunc(kinds, fits); k >= 0 {
			kind = kinds[k]
			kinds = slices.Delete(kinds, k, k+1)
		} else {
			wanting = append(wanting, sides)
		}

		for _, side := range sides {
			s.canvas.Object("ends and arrow of a side of pair " + strconv.Itoa(side.number()))
			s.markEnds(side)
			if size := fitting(side, kind); size >= leastHead*s.point {
				s.drawArrow(side.run, kind, size, false, side.pen.Color)
			}
		}
	}
	return wanting
}

// markEnds sets a dot at each vertex of a side, since two sides may meet in a straight line.
func (s *sheet) markEnds(side pairedSide) {
	radius := min(side.pen.Width/2+0.9*s.point, side.run.Length()/5)

	var dots path.Path
	for _, end := range side.ends {
		if radius > side.pen.Width/2 && s.holds(rectangle{center: end}) {
			dots = append(dots, path.Circle(end, radius)...)
		}
	}
	if dots != nil {
		s.canvas.Fill(dots, side.pen.Color)
	}
}

func (p pairedSide) number() int { return max(p.pair, -p.pair) }

// pairLetter returns the letter of the pair of sides with a number from 1, as TeX. It leaves out those that name
// other things: e for an elliptic point, i, l, o, and z.
func pairLetter(number int) string {
	const letters = "abcdfghjkmnpqrstuvwxy"

	letter := string(letters[(number-1)%len(letters)])
	if round := (number - 1) / len(letters); round > 0 {
		return letter + "_{" + strconv.Itoa(round) + "}"
	}
	return letter
}
