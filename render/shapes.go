package render

import (
	"image/color"
	"strconv"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

func (s *sheet) ink(r scene.Role) color.NRGBA {
	if c, ok := s.Scene.Colors[r]; ok {
		return c
	}
	return s.Style.Ink(r)
}

func (s *sheet) pen(r scene.Role, points float64) canvas.Pen {
	return canvas.Pen{Color: s.ink(r), Width: points * s.point * s.Style.weight(partFor(r))}
}

// shapes draws shapes in order. Neighbours in the list that are only filled, and
// alike, are filled as one, which leaves no seams between them.
func (s *sheet) shapes(shapes ...scene.Shape) {
	s.casings(shapes)

	var region path.Path
	for k, shape := range shapes {
		outline := s.page.outline(shape.Frame, shape.Arcs)
		if shape.Fill > 0 {
			region = append(region, outline.Fill()...)
			if k+1 < len(shapes) && fillAsOne(shape, shapes[k+1]) {
				continue
			}
		}

		s.canvas.Object(objectName(shape))
		if shape.Fill > 0 {
			tint := canvas.Tint(s.ink(shape.Role), s.Style.Scheme.fill(shape.Role, shape.Fill))
			s.canvas.Fill(region, tint)
			s.tinted = append(s.tinted, tintedRegion{region, tint})
			region = nil
		}
		if shape.Width > 0 {
			s.lines.kind = steadyLine
			if shape.Name == "" {
				s.lines.kind = passingLine
			}
			s.stroke(shape, outline.Stroke())
		}
	}

	s.lines.kind = steadyLine
	s.canvas.Object("")
}

// isCased reports whether a shape is a domain's side over a palette that has the domain's colour in it.
// Such a side is white, with a dark casing.
func (s *sheet) isCased(shape scene.Shape) bool {
	_, chosen := s.Style.Colors[DomainPart]
	isUsers := shape.Name != "" && shape.Name != domainName
	isSide := shape.Role == scene.Structure && shape.Width > 0 && !isUsers
	return isSide && !chosen && s.hasPortrait() && s.Portrait.Coding.Palette.Cyclic()
}

// casings draws the casings as one line, so that none covers a neighbour's end.
func (s *sheet) casings(shapes []scene.Shape) {
	const margin = 1.3 // points, both sides together

	var sides path.Path
	widest := 0.0
	for _, shape := range shapes {
		if s.isCased(shape) && !shape.Faint && !shape.Dashed {
			sides = append(sides, s.page.outline(shape.Frame, shape.Arcs).Stroke()...)
			widest = max(widest, shape.Width)
		}
	}

	if pen := s.pen(scene.Structure, widest+margin); widest > 0 && pen.Width > 0 {
		pen.Color = color.NRGBA{R: 20, G: 14, B: 40, A: 150}
		s.canvas.Object("casing of the domain")
		s.canvas.Stroke(sides, pen)
	}
}

func fillAsOne(a, b scene.Shape) bool {
	return a.Width+b.Width == 0 && a.Role == b.Role && a.Fill == b.Fill && a.Name == b.Name
}

// objectName says what a shape is, for a file that people edit.
func objectName(shape scene.Shape) string {
	_, inSeries := shape.Role.InSeries()

	switch {
	case shape.Name != "":
		return shape.Name
	case shape.Pair != 0:
		return "side of pair " + strconv.Itoa(max(shape.Pair, -shape.Pair))
	case shape.Role == scene.Guide:
		return "guide"
	case inSeries && shape.Width > 0:
		return "curve"
	case inSeries:
		return "region"
	}
	return partFor(shape.Role).String()
}

// stroke draws a shape's line, with its arrow and its normals.
func (s *sheet) stroke(shape scene.Shape, curve path.Path) {
	const printedOutline, widestOutline = 1.5, 3 // points; a wider line, such as a river, is meant to be bold

	isOutline := shape.Role == scene.Structure && shape.Handle == "" && shape.Width <= widestOutline
	if s.Style.Scheme == Print && (s.marksPair(shape) || isOutline) {
		shape.Role, shape.Width = scene.Structure, min(shape.Width, printedOutline)
	}

	pen := s.pen(shape.Role, shape.Width)
	if pen.Width <= 0 {
		return
	}
	if s.isCased(shape) {
		pen.Color = color.NRGBA{R: 255, G: 255, B: 255, A: 255}
	}
	if shape.Faint {
		pen.Color = canvas.Tint(pen.Color, s.Style.Scheme.faintness())
	}

	switch {
	case shape.Dashed || shape.Dash == scene.Dashed:
		pen.Dash = max(4*s.point, 2*pen.Width)
	case shape.Dash == scene.Dotted:
		pen.Dash = max(s.point, pen.Width)
	case shape.Dash == scene.LongDashed:
		pen.Dash = max(9*s.point, 4*pen.Width)
	}

	noted := len(s.lines.all)
	s.canvas.Stroke(curve, pen)
	if shape.Role == scene.Highlight && shape.Faint { // a glow, which must not push a label away
		s.lines.all = s.lines.all[:noted]
	}

	if shape.Normals != scene.Neither {
		s.normals(curve, shape.Normals, pen)
	}
	if s.marksPair(shape) {
		s.noteSide(shape.Pair, curve, pen)
	} else if shape.Arrow {
		s.arrowhead(curve, pen, shape)
	}
}
