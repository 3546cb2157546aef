package render

import (
	"image"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// Guides keep a scene's watched dots from getting lost. The zero value draws none.
type Guides struct {
	// Course is the whole way of the moving dot, past and to come. Insets keep clear of it.
	Course []scene.Shape

	// Overview shows the whole plane in a corner, whenever the course or a watched dot leaves the picture.
	Overview bool

	// Marker writes the TeX of the marker for a watched dot that is out of sight. If it is nil there are no markers.
	Marker func(scene.Dot) string

	// Covered are the parts of the image over which the caller lays something of its own, from left to right.
	Covered []image.Rectangle
}

// Marker stands at the edge of a picture for a watched dot that is out of sight.
type Marker struct {
	Dot    scene.Dot
	Bounds image.Rectangle

	text   label
	toward complex128 // the dot's direction on the page, of length 1
}

// Markers returns the markers that are drawn with these options.
func (p Picture) Markers(o Options) []Marker {
	if p.Guides.Marker == nil {
		return nil
	}

	s := newSheet(p, o)
	s.View = p.Camera()

	var markers []Marker
	for _, dot := range p.Scene.Dots {
		if s.isLost(dot) {
			markers = append(markers, s.placeMarker(dot, markers))
		}
	}
	return markers
}

// NeedsGuides reports whether a watched dot, or a part of the course that the overview would show, is out of sight.
func (p Picture) NeedsGuides(o Options) bool {
	const pieces = 16

	s := newSheet(p, o)
	s.View = p.Camera()

	lost := func(place scene.Place) bool { return s.isLost(scene.Dot{Place: place, Watch: scene.Moving}) }
	return slices.ContainsFunc(p.Scene.Dots, s.isLost) ||
		s.overviewServes() && slices.ContainsFunc(s.courseSamples(pieces), lost)
}

// isLost reports whether a dot is watched, and cannot be seen whole.
func (s *sheet) isLost(dot scene.Dot) bool {
	if dot.Watch == scene.Unwatched {
		return false
	}

	at, ok := s.View.PixelOf(s.Size, dot.Place)
	return !ok || !s.inSight(at, dot.Radius*s.point)
}

// inSight reports whether a position is so far inside the image, and not covered.
func (s *sheet) inSight(at complex128, clearance float64) bool {
	offset := s.Size.Offset(at)

	return math.Abs(real(offset))+clearance <= float64(s.Size.W)/2 &&
		math.Abs(imag(offset))+clearance <= float64(s.Size.H)/2 &&
		!slices.ContainsFunc(s.Guides.Covered, image.Pt(int(real(at)), int(imag(at))).In)
}

// bearing returns the direction on the page in which a place lies from the centre. That of ∞ is up.
func (s *sheet) bearing(place scene.Place) complex128 {
	var offset complex128
	if s.View.Surfaces(s.Size) != nil {
		at, _ := s.View.PixelOf(s.Size, place)
		offset = s.Size.Offset(at)
	} else if z, finite := place.Under(s.View.Map(s.Size)); finite && !z.IsZero() {
		offset = z.Shift(-z.Exponent()).Float()
	}

	if !(cmplx.Abs(offset) > 0) {
		return -1i
	}
	return cmplx.Rect(1, -cmplx.Phase(offset))
}

// The measures of a marker, in points.
const (
	markerType    = 14
	markerPadding = 5
	markerArrow   = 16 // the room for it, left of the text
)

// widestMarker is the share of the image's width that a marker's text may take.
const widestMarker = 0.55

// placeMarker puts a marker where the ray to its dot leaves the image, but clear of corners, caption and others.
func (s *sheet) placeMarker(dot scene.Dot, others []Marker) Marker {
	text := s.centered(typeset.TeX(s.Guides.Marker(dot)), markerType, 0)

	// In a small picture a long value would hide the middle, and the name stands alone.
	if 2*real(text.half) > widestMarker*float64(s.Size.W) && dot.Label != "" {
		text = s.centered(typeset.TeX(dot.Label), markerType, 0)
	}

	half := complex(real(text.half)+(markerPadding+markerArrow/2)*s.point, (markerType/2+markerPadding)*s.point)
	toward := s.bearing(dot.Place)

	reachX := max(1, float64(s.Size.W)/2-real(half)-markerPadding*s.point)
	reachY := max(1, float64(s.Size.H)/2-imag(half)-markerPadding*s.point)
	corner := 2 * (s.insetRadius() + insetMargin*s.point)
	within := func(x, reach float64) float64 { return math.Copysign(min(math.Abs(x), max(0, reach)), x) }

	offset := toward * complex(min(reachX/math.Abs(real(toward)), reachY/math.Abs(imag(toward))), 0)
	if math.Abs(real(toward))*reachY > math.Abs(imag(toward))*reachX {
		offset = complex(real(offset), within(imag(offset), reachY-corner))
	} else {
		offset = complex(within(real(offset), reachX-corner), imag(offset))
	}

	plate := rectangle{center: s.Size.Position(cmplx.Conj(offset)), half: half}
	for _, covered := range s.Guides.Covered {
		if plate.bounds().Overlaps(covered) {
			plate.center = complex(float64(covered.Max.X)+real(half)+markerPadding*s.point, imag(plate.center))
		}
	}

	if _, caption := s.caption(); s.Scene.Caption != "" && plate.bounds().Overlaps(caption.bounds()) {
		below := imag(caption.center+caption.half) + imag(half) + markerPadding*s.point
		plate.center = complex(real(plate.center), below)
	}

	inward := complex(0, -math.Copysign(2*imag(half)+markerPadding*s.point, imag(offset)))
	for slices.ContainsFunc(others, func(m Marker) bool { return m.Bounds.Overlaps(plate.bounds()) }) {
		plate.center += inward
	}

	text.center = plate.center + complex(markerArrow/2*s.point, 0)
	return Marker{Dot: dot, Bounds: plate.bounds(), text: text, toward: toward}
}

func (s *sheet) drawMarkers() {
	if len(s.markers) > 0 {
		s.canvas.Layer("markers")
	}
	for _, marker := range s.markers {
		s.drawMarker(marker)
	}
}

func (s *sheet) drawMarker(m Marker) {
	plate := rectangleOf(m.Bounds)
	ink := s.ink(m.Dot.Role)

	s.plate(plate)
	s.write(m.text, ink)

	middle := plate.center + complex((markerPadding+markerArrow/2-2)*s.point-real(plate.half), 0)
	s.canvas.Fill(dart(middle, m.toward*complex(5*s.point, 0)), ink)
}
