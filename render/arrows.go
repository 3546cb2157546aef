package render

import (
	"image/color"
	"math"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

// headForm is the outline of an arrowhead.
type headForm uint8

const (
	solidHead headForm = iota
	hollowHead
	barbedHead // two strokes
	headForms
)

// arrow is a row of like heads.
type arrow struct {
	form  headForm
	heads int
}

// headSize returns half the length of an arrowhead on a line.
func (s *sheet) headSize(pen canvas.Pen) float64 { return 2.5*s.point + 1.5*pen.Width }

// headPitch is the distance between the heads of one arrow, in halves of their length.
const headPitch = 1.8

// length returns the length of line that the arrow needs, in halves of a head's length.
func (a arrow) length() float64 { return 3 + headPitch*float64(a.heads-1) }

// dart returns the outline of a solid head whose tip lies so far ahead of its middle.
func dart(middle, ahead complex128) path.Path {
	return path.Polygon(middle+ahead, middle+ahead*(-1+0.7i), middle-ahead/2, middle+ahead*(-1-0.7i))
}

// drawArrow marks the middle of a run with heads of a size, which point along it or against it.
func (s *sheet) drawArrow(run path.Chain, a arrow, size float64, backward bool, ink color.NRGBA) {
	thin := canvas.Pen{Color: ink, Width: max(0.7*s.point, size/5)}

	for k := range a.heads {
		middle, ahead := pointAlong(run, run.Length()/2+headPitch*size*(float64(k)-float64(a.heads-1)/2))
		ahead *= complex(size, 0)
		if backward {
			ahead = -ahead
		}

		switch a.form {
		case solidHead:
			head := dart(middle, ahead)
			s.canvas.Fill(head, ink)
			s.lines.add(head, 0)
		case hollowHead:
			head := path.Polygon(middle+ahead*0.8, middle+ahead*(-0.8+0.75i), middle+ahead*(-0.8-0.75i))
			s.canvas.Fill(head, s.Style.Color(BackgroundPart))
			s.canvas.Stroke(head, thin)
		case barbedHead:
			left, tip, right := middle+ahead*(-0.6+0.9i), middle+ahead/2, middle+ahead*(-0.6-0.9i)
			s.canvas.Stroke(path.Path{{{From: left, To: tip}, {From: tip, To: right}}}, thin)
		}
	}
}

// arrowhead marks the middle of what is seen of a curve, if it has room.
func (s *sheet) arrowhead(curve path.Path, pen canvas.Pen, shape scene.Shape) {
	leastLength := 6.0 // in halves of the head's

	size := s.headSize(pen)
	if shape.Tight {
		leastLength, size = 3, min(size, 3*s.point+0.8*pen.Width)
	}
	if curve.Length() < leastLength*size {
		return
	}

	run := s.visibleRun(curve)
	if shape.Pair != 0 { // a side may bend
		run = smoothest(run)
	}
	if run.Length() >= leastLength*size {
		s.drawArrow(run, arrow{solidHead, 1}, size, shape.Backward, pen.Color)
	}
}

// normals sets short strokes at even steps along one side of a curve.
func (s *sheet) normals(curve path.Path, side scene.Side, pen canvas.Pen) {
	const spacing, length = 14, 4.5 // points

	turn := -1i // to the left, as y grows downward
	if side == scene.Right {
		turn = 1i
	}
	reach := turn * complex(length*s.point+pen.Width/2, 0)

	var strokes path.Path
	for _, chain := range curve {
		whole := chain.Length()
		count := math.Ceil(whole / (spacing * s.point))
		for k := 0.5; k < count && whole > length*s.point; k++ {
			at, ahead := pointAlong(chain, whole*k/count)
			tip := at + ahead*reach
			strokes = append(strokes, path.Line(at, tip)...)

			half := ahead * complex(spacing*s.point/2, 0) // no label slips between two
			s.lines.add(path.Line(tip-half, tip+half), 0)
		}
	}
	s.canvas.Stroke(strokes, canvas.Pen{Color: pen.Color, Width: max(0.6*pen.Width, min(pen.Width, 0.8*s.point))})
}
