package render

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

// insetMargin is how many points an inset stands off the image's edges.
const insetMargin = 8

// The places of insets, as signs of an offset from the centre.
const (
	topLeft     = -1 + 1i
	topRight    = 1 + 1i
	middleRight = 1 + 0i
	bottomRight = 1 - 1i
	bottomLeft  = -1 - 1i
)

// insets is the room of the round plates over the picture. One that is not shown is nil.
type insets struct {
	scene, overview *rectangle
	overCourse      bool // the overview found no corner that the course leaves free
}

// inInset reports whether a round plate is being drawn on.
func (s *sheet) inInset() bool {
	_, round := s.page.(porthole)
	return round
}

func (s *sheet) insetRadius() float64 { return min(92*s.point, float64(min(s.Size.W, s.Size.H))/5) }

// placeInsets finds corners that hide neither a watched dot nor the course. The overview has the first choice, and the
// scene's inset is left out if there is no such corner.
func (s *sheet) placeInsets(course []complex128, whole bool) (placed insets) {
	wanted := s.Scene.Inset != nil && s.Layers.Has(Inset)
	if !wanted && !s.Guides.Overview {
		return placed
	}

	var dots []complex128
	for _, dot := range s.Scene.Dots {
		if at, ok := s.page.position(dot.Place); ok && dot.Watch != scene.Unwatched {
			dots = append(dots, at)
		}
	}

	all := slices.Concat(dots, course)

	if (!whole || slices.ContainsFunc(s.Scene.Dots, s.isLost)) && s.overviewServes() {
		corners := []complex128{topRight, topLeft, middleRight, bottomRight, bottomLeft}

		placed.overview = s.claimCorner(slices.Concat(all, s.along(s.answerCurves())), corners...)
		if placed.overview == nil {
			placed.overview = s.claimCorner(all, corners...)
		}
		if placed.overview == nil {
			placed.overview = s.claimCorner(dots, topRight, topLeft, bottomRight, bottomLeft)
			placed.overCourse = true
		}
	}
	if wanted {
		placed.scene = s.claimCorner(all, topLeft, topRight, middleRight, bottomLeft, bottomRight)
	}
	return placed
}

// courseSamples returns the places that cut each arc of the course into so many pieces.
func (s *sheet) courseSamples(pieces int) (places []scene.Place) {
	for _, shape := range s.Guides.Course {
		for _, arc := range shape.Arcs {
			for k := range pieces + 1 {
				places = append(places, scene.Place{Frame: shape.Frame, Z: arc.At(float64(k) / float64(pieces))})
			}
		}
	}
	return places
}

// courseOnPage returns positions a few points apart along the course, and whether all of it is in sight.
func (s *sheet) courseOnPage() (positions []complex128, whole bool) {
	positions = s.along(s.Guides.Course)
	whole = !slices.ContainsFunc(s.courseSamples(2), func(place scene.Place) bool {
		at, ok := s.page.position(place)
		return !ok || !s.inSight(at, 0)
	})

	return positions, whole && !slices.ContainsFunc(positions, func(at complex128) bool { return !s.inSight(at, 0) })
}

// answerCurves returns the scene's trails and watched lines.
func (s *sheet) answerCurves() (curves []scene.Shape) {
	for _, shape := range s.Scene.Shapes {
		if (shape.Role == scene.Trail || shape.Watched) && shape.Width > 0 {
			curves = append(curves, shape)
		}
	}
	return curves
}

// along returns positions a few points apart on some shapes.
func (s *sheet) along(shapes []scene.Shape) (positions []complex128) {
	const spacing, mostPerArc = 6, 1000

	for _, shape := range shapes {
		for _, arc := range slices.Concat(s.page.outline(shape.Frame, shape.Arcs).Stroke()...) {
			pieces := min(mostPerArc, math.Floor(arc.Length()/(spacing*s.point))+1)
			for k := 0.0; k <= pieces; k++ {
				positions = append(positions, arc.At(k/pieces))
			}
		}
	}
	return positions
}

// claimCorner takes the first corner in which a round plate keeps clear of some positions, if need be by shrinking.
func (s *sheet) claimCorner(avoided []complex128, corners ...complex128) *rectangle {
	const clearance = 9 // points: a dot's radius, and half the spacing of the course's positions

	for _, share := range []float64{1, 0.75, 0.55} {
		radius := share * s.insetRadius()
		x := float64(s.Size.W)/2 - radius - insetMargin*s.point
		y := float64(s.Size.H)/2 - radius - insetMargin*s.point

		for _, corner := range corners {
			center := s.Size.Position(complex(real(corner)*x, imag(corner)*y))
			plate := rectangle{center: center, half: complex(radius, radius)}
			hidden := func(at complex128) bool { return cmplx.Abs(at-center) < radius+clearance*s.point }

			if !slices.ContainsFunc(avoided, hidden) && s.claim(label{rectangle: plate}) {
				return &plate
			}
		}
	}
	return nil
}

// drawInsets draws the plates that have found room.
func (s *sheet) drawInsets() {
	if plate := s.insets.scene; plate != nil {
		s.canvas.Layer(Inset.String())
		s.onPlate(*plate, func() {
			magnify := plane.Mobius{A: complex(real(plate.half), 0), D: 1}
			s.page = s.newPorthole(*plate, precise.FromMobius(magnify, 64))
			s.shapes(s.Scene.Inset.Shapes...)
			s.drawNotes(s.placeNotes(*s.Scene.Inset))
		})
	}

	if plate := s.insets.overview; plate != nil {
		s.canvas.Layer("overview")
		s.onPlate(*plate, func() { s.overview(*plate) })

		if s.insets.overCourse {
			s.shapes(faint(s.Guides.Course)...)
		}
	}
}

// onPlate clears a round plate, has it drawn on, and gives it a rim.
func (s *sheet) onPlate(plate rectangle, draw func()) {
	page := s.page
	rim := path.Circle(plate.center, real(plate.half))

	s.canvas.Fill(rim, s.Style.Color(BackgroundPart))
	s.taken = nil
	s.words = nil
	s.course = nil
	s.lines.all = nil
	s.tinted = nil
	draw()
	s.canvas.Stroke(rim, canvas.Pen{Color: canvas.Tint(s.Style.Color(LabelsPart), 0.4), Width: 0.8 * s.point})

	s.page = page
}
