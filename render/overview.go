package render

import (
	"math/cmplx"
	"slices"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

// overviewShare is the radius of the overview's disk over that of its plate, which leaves room for dots at cusps.
const overviewShare = 0.88

func (s *sheet) overviewPage(plate rectangle) porthole {
	toDisk := plane.Mobius{A: complex(overviewShare*real(plate.half), 0), D: 1}.Mul(plane.Cayley())
	return s.newPorthole(plate, precise.FromMobius(toDisk, s.View.Prec()))
}

// overviewServes reports whether the disk would hold the course and the watched dots where they truly are.
func (s *sheet) overviewServes() bool {
	const rounding = 1e-6

	outside := func(place scene.Place) bool {
		z := place.Float()
		return imag(z) < -rounding*(1+plane.Norm(z))
	}
	if !s.Guides.Overview || s.Scene.Adrift || slices.ContainsFunc(s.courseSamples(2), outside) {
		return false
	}

	return !slices.ContainsFunc(s.Scene.Dots, func(dot scene.Dot) bool {
		return dot.Watch != scene.Unwatched && outside(dot.Place)
	})
}

// overview draws the course and the watched dots in the disk model, which holds any path however deep or far it goes.
func (s *sheet) overview(plate rectangle) {
	const (
		mostArrows  = 8   // more would pile up along the boundary
		leastRadius = 2.4 // of a dot, which may stand for a shape that is too small to see here
	)

	radius := real(plate.half)
	s.page = s.overviewPage(plate)

	s.shapes(s.overviewTiles()...)
	s.shapes(scene.Shape{Frame: s.Scene.Flow, Arcs: s.Group.Domain(), Role: scene.Structure, Fill: 0.16, Width: 0.9})
	s.canvas.Stroke(path.Circle(plate.center, overviewShare*radius), s.pen(scene.Guide, 0.7))

	s.shapes(faint(s.Guides.Course)...)
	for _, shape := range s.answerCurves() {
		shape.Width = min(shape.Width, 1.2)
		shape.Arrow = shape.Arrow && len(s.Guides.Course) <= mostArrows
		s.shapes(shape)
	}

	var watched scene.Scene
	for _, dot := range s.Scene.Dots {
		if dot.Watch != scene.Unwatched {
			dot.Radius = max(leastRadius, 0.75*dot.Radius)
			watched.Dots = append(watched.Dots, dot)
		}
	}
	s.drawNotes(s.placeNotes(watched))
}

// overviewTiles returns the outlines of the tiles that are large enough to see in the overview.
func (s *sheet) overviewTiles() []scene.Shape {
	const outermost, apart = 0.965, 1e-6 // of the tiles' middles, in the unit disk

	shift := complex(s.Group.LambdaFloat(), 0)
	generators := []plane.Mobius{{B: -1, C: 1}, {A: 1, B: shift, D: 1}, {A: 1, B: -shift, D: 1}}
	middle := func(tile plane.Mobius) complex128 { return plane.Cayley().Apply(tile.Apply(1.3i)) }

	tiles := []plane.Mobius{plane.Identity()}
	middles := []complex128{middle(tiles[0])}
	isNew := func(w complex128) bool {
		for _, known := range middles {
			if plane.Norm(w-known) < apart*apart {
				return false
			}
		}
		return true
	}

	var outlines []scene.Shape
	for k := 0; k < len(tiles); k++ {
		frame := s.Scene.Moving().Mul(precise.FromMobius(tiles[k], 64))
		outlines = append(outlines,
			scene.Shape{Frame: &frame, Arcs: s.Group.Domain(), Role: scene.Guide, Width: 0.25, Faint: true})

		for _, generator := range generators {
			next := tiles[k].Mul(generator)
			if w := middle(next); cmplx.Abs(w) < outermost && isNew(w) {
				tiles = append(tiles, next)
				middles = append(middles, w)
			}
		}
	}
	return outlines
}

// faint returns shapes as thin, pale lines.
func faint(shapes []scene.Shape) []scene.Shape {
	lines := make([]scene.Shape, len(shapes))
	for k, shape := range shapes {
		lines[k] = scene.Shape{Frame: shape.Frame, Arcs: shape.Arcs, Role: shape.Role, Width: 0.9, Faint: true}
	}
	return lines
}
