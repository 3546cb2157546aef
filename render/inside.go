package render

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

// spotsInside lists the spots at which a rectangle lies wholly in a shape and in the image. The first are those
// nearest to where it is, if it is to stay, and otherwise to the roomiest place.
func (s *sheet) spotsInside(r rectangle, shape scene.Shape, stay bool) (spots []spot) {
	const steps, most = 20, 60

	region := s.page.outline(shape.Frame, shape.Arcs).Fill()
	var outline obstacles
	outline.add(region, 0)
	sides := outline.near(s.bounds().grown(2*margin*s.point), s.point/2, true)
	if len(sides) == 0 {
		return nil
	}

	span := rectangle{center: sides[0].from}
	for _, side := range sides {
		span = span.joined(rectangle{center: side.to})
	}

	fits := func(r rectangle) bool {
		cuts := func(side chord) bool { return side.lengthIn(r.grown(s.point)) > 0 }
		return s.holds(r) && !slices.ContainsFunc(sides, cuts) && winding(region, r.center) != 0
	}
	if stay && fits(r) {
		spots = append(spots, spot{rectangle: r})
	}

	home, roomiest := r.center, 0.0
	for row := range steps + 1 {
		for column := range steps + 1 {
			x, y := 2*float64(column)/steps-1, 2*float64(row)/steps-1
			moved := rectangle{span.center + complex(x*real(span.half), y*imag(span.half)), r.half}
			if !fits(moved) {
				continue
			}

			spots = append(spots, spot{rectangle: moved})
			if room := distanceTo(sides, moved.center); !stay && room > roomiest {
				home, roomiest = moved.center, room
			}
		}
	}

	slices.SortStableFunc(spots, func(a, b spot) int {
		return cmp.Compare(cmplx.Abs(a.center-home), cmplx.Abs(b.center-home))
	})
	return spots[:min(most, len(spots))]
}

// distanceTo returns how far a position is from the nearest of some chords.
func distanceTo(chords []chord, at complex128) float64 {
	least := math.Inf(1)
	for _, c := range chords {
		least = min(least, path.DistanceToChord(at, c.from, c.to))
	}
	return least
}
