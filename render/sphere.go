package render

import (
	"image/color"
	"slices"

	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// solidColor returns the colour of the sphere or its plane in full light. On a dark page it is lighter than the
// page, or no shadow would show.
func (s *sheet) solidColor(isSphere bool) color.NRGBA {
	var lift uint8 = 18
	if isSphere {
		lift = 46
	}

	c := s.Style.Color(BackgroundPart)
	if max(c.R, c.G, c.B) < 128 {
		c.R, c.G, c.B = c.R+lift, c.G+lift, c.B+lift
	}
	return c
}

// outlineSolid draws the edge of the plane, or of the sphere with the lines that it hides.
func (s *sheet) outlineSolid(page warped, isSphere bool) {
	pen := canvas.Pen{Color: s.Style.Color(AxesPart), Width: s.point}
	s.canvas.Layer("outline")
	if isSphere {
		s.hiddenLines(page.Surface)
	} else {
		pen.Color, pen.Width = canvas.Tint(pen.Color, 0.5), 0.7*s.point
	}
	s.canvas.Stroke(page.Edge(), pen)
}

// farSide is the half of the sphere that faces away.
type farSide struct{ camera.Surface }

func (f farSide) Chart() (plane.Mobius, float64) {
	chart, pieces := f.Surface.Chart()
	return plane.Mobius{B: 1i, C: 1i}.Mul(chart), pieces
}

func (f farSide) Offset(z complex128) (complex128, bool) {
	offset, seen := f.Surface.Offset(z)
	return offset, !seen
}

// hiddenLines dashes what the user has drawn on the far side of the sphere. A topic's many lines would be a tangle.
func (s *sheet) hiddenLines(ball camera.Surface) {
	far := s.newWarped(farSide{ball})
	for _, shape := range s.Scene.Shapes {
		if shape.Name == "" || shape.Width == 0 || shape.Role == scene.Paper {
			continue
		}

		if pen := s.pen(shape.Role, shape.Width/2); pen.Width > 0 {
			s.canvas.Stroke(far.outline(shape.Frame, shape.Arcs).Stroke(), s.hidden(pen))
		}
	}
}

// hidden returns the pen for a line in or behind the sphere.
func (s *sheet) hidden(pen canvas.Pen) canvas.Pen {
	pen.Color, pen.Dash = canvas.Tint(pen.Color, 0.6), 3*s.point
	return pen
}

func (s *sheet) isCovered(ball camera.Surface, at complex128) bool {
	return ball.Hit(s.Size.Offset(at)).Cover > 0
}

// groundAxes draws the axes and the unit circle of the plane, and names ±1 and ±i unless the sphere is in the way.
func (s *sheet) groundAxes(ball camera.Surface) {
	for _, arcs := range [][]plane.Arc{
		{plane.Segment(-10, 10)}, {plane.Segment(-10i, 10i)}, plane.Circle(0, 1),
	} {
		s.shapes(scene.Shape{Arcs: arcs, Role: scene.Guide, Width: 0.6, Faint: true})
	}

	for _, point := range []namedPoint{{"1", 1}, {"i", 1i}, {"-1", -1}, {"-i", -1i}} {
		at, _ := s.page.position(scene.Place{Z: point.z})
		aside, _ := s.page.position(scene.Place{Z: point.z * (1.22 - 0.2i)})

		name := s.centered(typeset.TeX(point.name), dotType, aside)
		if !s.isCovered(ball, at) && !s.isCovered(ball, aside) && s.claim(name) {
			s.write(name, s.Style.Color(LabelsPart))
			s.canvas.Fill(path.Circle(at, 2*s.point), s.Style.Color(AxesPart))
		}
	}
}

// rays draws the lines of projection through the scene's dots, or failing those
// through the corners of the fundamental domain.
func (s *sheet) rays(ball camera.Surface) {
	const most = 8

	drawn := slices.DeleteFunc(slices.Clone(s.Scene.Dots), func(dot scene.Dot) bool { return dot.Radius == 0 })
	for _, dot := range drawn[max(0, len(drawn)-most):] {
		s.ray(ball, dot.Place.Float())
	}

	if len(drawn) == 0 {
		for _, corner := range []complex128{s.Group.Rho(), -1 / s.Group.Rho(), 1i} {
			s.ray(ball, s.lens.Local.Apply(corner))
		}
	}
}

// ray draws the line from the pole to z, dashed for as long as the sphere hides it.
func (s *sheet) ray(ball camera.Surface, z complex128) {
	pole, onSphere, inPlane, ok := s.View.Ray(s.Size, z)
	if !ok || !s.isNear(pole) || !s.isNear(onSphere) || !s.isNear(inPlane) {
		return
	}

	pen := s.pen(scene.Accent, 0.9)
	dots, emerges := []complex128{pole}, onSphere
	if _, seen := ball.Offset(z); seen {
		dots = append(dots, onSphere, inPlane)
	} else {
		emerges = s.lastCovered(ball, onSphere, inPlane)
		if !s.isCovered(ball, inPlane) {
			dots = append(dots, inPlane)
		}
	}

	s.canvas.Stroke(path.Line(pole, emerges), s.hidden(pen))
	s.canvas.Stroke(path.Line(emerges, inPlane), pen)
	for _, at := range dots {
		s.canvas.Fill(path.Circle(at, 2.2*s.point), pen.Color)
	}
}

// lastCovered returns where a segment that starts behind the sphere comes out, or else its end.
func (s *sheet) lastCovered(ball camera.Surface, from, to complex128) complex128 {
	const halvings = 16

	for range halvings {
		if middle := (from + to) / 2; s.isCovered(ball, middle) {
			from = middle
		} else {
			to = middle
		}
	}
	return from
}
