package render

import (
	"fmt"

	"horocycle/render/scene"
)

// Omissions counts what a reader would look for, and a picture has had no room for.
type Omissions struct {
	cusps   int // names of those of a finite figure or a domain
	tiles   int // names of those of a finite figure
	pairs   int // of sides, without their letters or names
	numbers int // of a scene
}

// Notes has a sentence for each kind of thing that was left out, which says what would help.
func (o Omissions) Notes() (notes []string) {
	note := func(count int, one, many, help string) {
		if count == 1 {
			notes = append(notes, fmt.Sprintf("There is no room for %s. Try %s.", one, help))
		} else if count > 1 {
			notes = append(notes, fmt.Sprintf("There is no room for %s. Try %s.", fmt.Sprintf(many, count), help))
		}
	}

	note(o.cusps, "the name of 1 cusp", "the names of %d cusps", "a larger size, smaller type or fewer cusps")
	note(o.tiles, "the name of 1 tile", "the names of %d tiles", "a larger size, smaller type or a narrower view")
	note(o.pairs, "the labels of 1 pair of sides", "the labels of %d pairs of sides",
		"a larger size, smaller type or a narrower view")
	note(o.numbers, "1 number", "%d numbers", "a larger size or a narrower view")
	return notes
}

// leaveOut adds to the count of whoever has asked for one. Trials and the frames of a film do not count.
func (s *sheet) leaveOut(more Omissions) {
	if !s.measured && !s.Film {
		s.LeftOut.add(more)
	}
}

func (o *Omissions) add(more Omissions) {
	if o == nil {
		return
	}

	o.cusps += more.cusps
	o.tiles += more.tiles
	o.pairs += more.pairs
	o.numbers += more.numbers
}

// leaveOutNumbers counts those of some places that are in the image.
func (s *sheet) leaveOutNumbers(places ...scene.Place) {
	if s.LeftOut == nil {
		return
	}

	for _, place := range places {
		if at, ok := s.page.position(place); ok && s.holds(rectangle{center: at}) {
			s.leaveOut(Omissions{numbers: 1})
		}
	}
}

// tilesInView returns how many of a finite figure's tiles have their middles in the image.
func (s *sheet) tilesInView() (count int) {
	if !s.Extent.isFinite() || s.net == nil || s.LeftOut == nil {
		return 0
	}

	middle, _ := s.Group.Indisk()
	for _, f := range s.net.frames {
		for _, tile := range []frame{f, f.flipped()} {
			if at, ok := s.positionIn(tile, middle); ok && s.holds(rectangle{center: at}) {
				count++
			}
		}
	}
	return count
}
