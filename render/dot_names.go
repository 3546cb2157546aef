package render

import (
	"math/cmplx"
	"slices"

	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// isAmongLines reports whether a watched dot is so near the real axis that the layers' lines would drown its name.
func (s *sheet) isAmongLines(dot placedDot) bool {
	const crowdedHeight = 24 // points

	if s.inInset() || dot.Watch == scene.Unwatched || s.Layers&linedLayers == 0 {
		return false
	}

	foot, ok := s.page.position(scene.Place{Z: complex(real(dot.Place.Float()), 0)})
	return ok && cmplx.Abs(foot-dot.at) < crowdedHeight*s.point
}

// placeName finds room beside a dot for its label: clear of all lines in a still picture, and in one that plays if
// possible where the course does not strike it through.
func (s *sheet) placeName(dot placedDot, dots []placedDot) (inkedLabel, bool) {
	const mainDirections = 8

	text, ink := typeset.TeX(dot.Label), s.ink(dot.Role)

	radius := dot.Radius
	for _, ring := range dots { // in which the dot has landed
		if cmplx.Abs(ring.at-dot.at) < s.point {
			radius = max(radius, ring.Radius)
		}
	}
	gap := (radius + 3) * s.point

	if s.motion() == scene.Still {
		return s.placeStillName(text, dot, gap)
	}

	for _, avoided := range [][]complex128{s.course, nil} {
		for _, direction := range compass[:mainDirections] {
			l := s.beside(text, dotType, dot.at, direction, gap)
			strikes := func(at complex128) bool { return l.meets(rectangle{at, complex(s.point, s.point)}) }
			astray := avoided != nil && s.isAstray(l.rectangle, dot.at)

			if !astray && !slices.ContainsFunc(avoided, strikes) && s.claim(l) {
				return inkedLabel{label: l, ink: ink, backed: s.isAmongLines(dot)}, true
			}
		}
	}
	return inkedLabel{}, false
}

// placeStillName keeps a name close to its dot, if need be over the repeating layers: further off it would seem to
// name something else.
func (s *sheet) placeStillName(text typeset.Box, dot placedDot, gap float64) (inkedLabel, bool) {
	size := float64(dotType)
	if s.inInset() && s.OnPaper() {
		size, gap = leastType, gap-s.point
	}

	l := s.centered(text, size, dot.at)
	all := s.around(l.rectangle, dot.at, compass, gap)
	proper := slices.DeleteFunc(slices.Clone(all), func(c spot) bool { return s.isAstray(c.rectangle, dot.at) })

	best, v := s.choose(proper, drawnLines)
	if v == noRoom {
		best, v = s.choose(proper, allLines)
	}
	if v == noRoom {
		best, v = s.choose(all, allLines)
	}
	if v == noRoom {
		return inkedLabel{}, false
	}
	return s.settle(l, best, v, s.ink(dot.Role)), true
}

// isAstray reports whether the name of a dot would leave its inset, or cross the boundary to stand among the numbers.
func (s *sheet) isAstray(r rectangle, dot complex128) bool {
	corners := r.corners()
	if s.inInset() {
		plate := s.insets.scene
		return plate != nil && slices.ContainsFunc(corners[:], func(at complex128) bool {
			return cmplx.Abs(at-plate.center) > real(plate.half)-s.point
		})
	}

	height := func(at complex128) float64 {
		z, pixel, ok := s.pullBack(s.lens.Local, at)
		if !ok {
			return 0
		}
		return imag(z) / pixel
	}
	return (s.Layers.Has(Axes) || s.Layers.Has(Cusps)) && height(dot) > s.point/4 && height(r.center) < 0
}
