package render

import (
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
)

// insetPlate returns the room of the inset, in the top left corner.
func (s *sheet) insetPlate() rectangle {
	radius := min(92*s.point, float64(min(s.Size.W, s.Size.H))/5)
	return rectangle{complex(radius+8*s.point, radius+8*s.point), complex(radius, radius)}
}

func (s *sheet) inset() {
	plate := s.insetPlate()
	rim := path.Circle(plate.center, real(plate.half))
	s.canvas.Fill(rim, s.Style.Color(BackgroundPart))
	s.page, s.taken = newPorthole(s.Group, plate.center, real(plate.half)), nil
	s.shapes(s.Scene.Inset.Shapes...)
	s.drawNotes(s.placeNotes(*s.Scene.Inset))
	s.canvas.Stroke(rim, canvas.Pen{Color: canvas.Tint(s.Style.Color(LabelsPart), 0.4), Width: 0.8 * s.point})
}
