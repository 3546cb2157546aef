package render

import (
	"math/cmplx"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

func partFor(r scene.Role) Part {
	return [...]Part{scene.Trail: TrailPart, scene.Accent: AccentPart, scene.Highlight: HighlightPart, scene.Guide: AxesPart}[r]
}

func (s *sheet) pen(part Part, points float64) canvas.Pen {
	return canvas.Pen{Color: s.Style.Color(part), Width: points * s.point * s.Style.weight(part)}
}

func (s *sheet) shape(shape scene.Shape, part Part) {
	outline := s.lens.ClipFrame(shape.Frame, shape.Arcs...)
	pen := s.pen(part, shape.Width)
	if shape.Fill > 0 {
		s.canvas.Fill(outline.Fill(), canvas.Tint(pen.Color, shape.Fill))
	}
	if pen.Width <= 0 {
		return
	}
	if shape.Dashed {
		pen.Dash = 4 * s.point
	}
	curve := outline.Stroke()
	s.canvas.Stroke(curve, pen)
	if shape.Arrow {
		s.arrowhead(curve, pen)
	}
}

// arrowhead marks the middle of the longest visible arc, if it has room.
func (s *sheet) arrowhead(curve path.Path, pen canvas.Pen) {
	var longest path.Arc
	for _, chain := range curve {
		for _, arc := range chain {
			if arc.Length() > longest.Length() {
				longest = arc
			}
		}
	}
	size := 2.5*s.point + 1.5*pen.Width
	if longest.Length() < 6*size {
		return
	}
	middle, ahead := longest.At(0.5), longest.Direction(0.5)*complex(size, 0)
	s.canvas.Fill(path.Polygon(middle+ahead, middle+ahead*(-1+0.7i), middle-ahead/2, middle+ahead*(-1-0.7i)), pen.Color)
}

// placedDot is a dot that is in the image, with its label if that found room.
type placedDot struct {
	scene.Dot
	at    complex128
	label *label
}

func (s *sheet) placeDots(dots []scene.Dot) []placedDot {
	const labelPoints = 16
	var placed []placedDot
	for _, dot := range dots {
		at, ok := s.View.PixelOf(s.lens.Size, dot.Place)
		if ok && cmplx.Abs(s.lens.Size.Offset(at)) < s.lens.Radius {
			placed = append(placed, placedDot{Dot: dot, at: at})
			s.taken = append(s.taken, rectangle{at, complex(dot.Radius*s.point, dot.Radius*s.point)})
		}
	}
	for k, dot := range placed {
		if dot.Label == "" {
			continue
		}
		for _, direction := range []complex128{1 - 0.7i, -1 - 0.7i, -1i, 1, -1, 1 + 0.7i, -1 + 0.7i, 1i} {
			l := s.beside(typeset.TeX(dot.Label), labelPoints, dot.at, direction, (dot.Radius+3)*s.point)
			if s.claim(l) {
				placed[k].label = &l
				break
			}
		}
	}
	return placed
}

func (s *sheet) drawDots(dots []placedDot) {
	if len(dots) > 0 {
		s.canvas.Layer("points")
	}
	paper := s.Style.Color(BackgroundPart)
	for _, dot := range dots {
		ink, radius := s.Style.Color(partFor(dot.Role)), dot.Radius*s.point
		s.canvas.Fill(path.Circle(dot.at, radius+0.9*s.point), paper)
		s.canvas.Fill(path.Circle(dot.at, radius), ink)
		if dot.Hollow {
			s.canvas.Fill(path.Circle(dot.at, 0.6*radius), paper)
		}
		if dot.label != nil {
			s.write(*dot.label, ink)
		}
	}
}
