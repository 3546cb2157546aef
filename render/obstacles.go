package render

import (
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
)

// obstacle is an arc on the page, which labels keep off.
type obstacle struct {
	path.Arc
	bounds    rectangle
	halfWidth float64
	kind      lineKind
}

// lineKind says what an obstacle belongs to.
type lineKind uint8

const (
	layerLine   lineKind = iota
	steadyLine           // of the domain, an axis or a mark
	passingLine          // of a shape that may come and go as the scene plays
	headLine             // of a paired side's arrow
)

// tracker is a canvas that notes every line that is stroked on it.
type tracker struct {
	canvas.Canvas
	lines *obstacles
}

func (t tracker) Stroke(p path.Path, pen canvas.Pen) {
	t.lines.add(p, pen.Width)
	t.Canvas.Stroke(p, pen)
}

// obstacles are the lines that have been drawn, or soon will be.
type obstacles struct {
	all  []obstacle
	kind lineKind // of those that are added now
}

func (o *obstacles) add(p path.Path, width float64) {
	for _, chain := range p {
		for _, arc := range chain {
			// An arc of up to a half turn lies over its chord, and any within half its length of the chord's middle.
			chord := arc.To - arc.From
			reach := width/2 + arc.Length()*min(0.5, math.Abs(arc.Turn)/8)
			if math.Abs(arc.Turn) > math.Pi {
				reach = width/2 + arc.Length()/2
			} else if arc.IsBezier() { // it lies within the hull of its control points
				first, second := arc.Controls()
				reach = width/2 + max(cmplx.Abs(first-arc.From), cmplx.Abs(second-arc.To))
			}

			half := complex(math.Abs(real(chord))/2+reach, math.Abs(imag(chord))/2+reach)
			o.all = append(o.all, obstacle{arc, rectangle{arc.From + chord/2, half}, width / 2, o.kind})
		}
	}
}

// chord is a straight piece of an obstacle.
type chord struct {
	from, to  complex128
	halfWidth float64
	kind      lineKind
}

// chordOf returns a path that is one straight line as a chord.
func chordOf(line path.Path) chord { return chord{from: line[0][0].From, to: line[0][0].To} }

// near returns the pieces of the obstacles in a region, to within a tolerance in pixels.
func (o *obstacles) near(region rectangle, tolerance float64, passingToo bool) (chords []chord) {
	for _, line := range o.all {
		if !line.bounds.meets(region) || line.kind >= passingLine && !passingToo {
			continue
		}

		pieces, from := line.Pieces(tolerance), line.From
		for k := 1; k <= pieces; k++ {
			piece := chord{from, line.At(float64(k) / float64(pieces)), line.halfWidth, line.kind}
			if piece.lengthIn(region) > 0 {
				chords = append(chords, piece)
			}
			from = piece.to
		}
	}
	return chords
}

// lengthIn returns the length of the part of the chord whose ink touches a rectangle.
func (c chord) lengthIn(r rectangle) float64 {
	enter, leave := r.grown(c.halfWidth).clip(c.from, c.to)
	if !(leave > enter) {
		return 0
	}
	return (leave - enter) * cmplx.Abs(c.to-c.from)
}

// crosses reports whether the chord cuts the segment between two positions.
func (c chord) crosses(from, to complex128) bool {
	side := func(a, b, p complex128) float64 { return imag(cmplx.Conj(b-a) * (p - a)) }
	return side(from, to, c.from)*side(from, to, c.to) < 0 && side(c.from, c.to, from)*side(c.from, c.to, to) < 0
}

// linedLayers are the repeating layers that have lines.
var linedLayers = NewLayerSet(Edges, Farey, Ford, Indisks)

// hasEndlessLines reports whether lines repeat without end. They are not noted one by one, since an image draws them
// pixel by pixel; [sheet.clearance] measures them in every format.
func (s *sheet) hasEndlessLines() bool {
	return s.Layers&linedLayers != 0 && !s.inInset() && !s.Extent.isFinite()
}

// clearance returns about how many pixels lie between a position and the nearest line of the repeating layers.
func (s *sheet) clearance(at complex128) float64 {
	z, pixel, ok := s.pullBack(s.lens.Local, at)
	if !ok {
		return math.Inf(1)
	}
	if !(imag(z) > pixel) {
		return max(0, -imag(z)/pixel)
	}

	lambda := s.Group.LambdaFloat()
	for step := range plane.ReductionSteps(real(z), imag(z), lambda) {
		if step.Stretch == 0 {
			z = complex(step.X, step.Y)
			break
		}
		pixel *= step.Stretch
	}

	nearest := math.Inf(1)
	if s.Layers.Has(Edges) {
		nearest = depthInDomain(z, lambda)
	}
	if s.Layers.Has(Farey) {
		nearest = min(nearest, math.Abs(real(z)))
	}
	if s.Layers.Has(Ford) {
		nearest = min(nearest, math.Abs(imag(z)-1))
	}
	if s.Layers.Has(Indisks) {
		center, radius := s.Group.Indisk()
		nearest = min(nearest, math.Abs(cmplx.Abs(z-center)-radius))
	}
	return nearest / pixel
}

// depthInDomain returns the Euclidean distance from z to the fundamental domain's sides, negative outside it.
func depthInDomain(z complex128, lambda float64) float64 {
	return min(lambda/2-math.Abs(real(z)), math.Sqrt(plane.Norm(z))-1, imag(z))
}

// pullBack returns the point that a map of determinant 1 into the lens's image takes to a position, and the length
// of a pixel there. It reports false off a surface.
func (s *sheet) pullBack(m plane.Mobius, at complex128) (z complex128, pixel float64, ok bool) {
	w, pixel := s.Size.Offset(at), 1.0
	if s.wrap != nil {
		hit := s.wrap.Surface.Hit(w)
		if hit.Cover == 0 {
			return 0, 0, false
		}
		w, pixel = hit.Z, hit.Pixel
	}

	below := m.A - m.C*w
	return (m.D*w - m.B) / below, pixel / plane.Norm(below), true
}

// struckByLayers returns about how many pixels of the repeating layers' lines lie in a rectangle. It walks round
// the border, in strides as long as the clearance allows, and gives up once the length passes a limit.
func (s *sheet) struckByLayers(r rectangle, limit float64) (length float64) {
	if !s.hasEndlessLines() {
		return 0
	}

	touching, longest := 0.6*s.point, 4*s.point
	corners := r.corners()
	for k, from := range corners {
		side := corners[(k+1)%len(corners)] - from
		whole := cmplx.Abs(side)

		for along := 0.0; along < whole && length <= limit; {
			free := s.clearance(from + side*complex(along/whole, 0))
			if !(free > touching) {
				length += 2 * s.point
				free = 0
			}
			along += max(s.point, min(0.8*free, longest))
		}
	}
	return length
}
