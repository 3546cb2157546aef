package render

import (
	"math/cmplx"
	"slices"

	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

const (
	tickPoints     = 4
	tickTypePoints = 12
)

func (s *sheet) realAxis() []plane.Arc {
	if half := complex(s.Group.LambdaFloat()/2, 0); s.wrap != nil && s.View.Model == camera.QDisk { // once round
		return []plane.Arc{plane.Segment(-half, half)}
	}
	return plane.Horizontal(0)
}

// axes draws the real axis with its scale, and the imaginary axis.
func (s *sheet) axes() {
	if s.View.Pole.H > 0 { // they are on the plane beneath the sphere
		return
	}

	s.shapes(scene.Shape{Arcs: s.realAxis(), Role: scene.Guide, Width: 1, Name: "the real axis"})
	if s.wrap != nil {
		s.surfaceAxes()
		return
	}
	if s.Scene.Adrift {
		return
	}

	s.lens = s.renderer.lens // the axes do not flow
	s.imaginaryAxis()

	switch {
	case s.Layers.Has(Cusps): // their names stand in the numbers' place
	case s.View.Model == camera.Disk && s.View.Width.Float() > 0.5:
		for _, point := range pointsOnRim {
			s.tick(scene.Place{Z: point.z}, point.name)
		}
	default:
		s.scale()
	}
	s.nameI()
}

// namedPoint is a point with its name in TeX.
type namedPoint struct {
	name string
	z    complex128
}

// The points that are named round the disk, and on the sphere. The first have the first choice of room.
var (
	pointsOnRim = []namedPoint{
		{`\infty`, plane.Infinity()}, {"0", 0}, {"1", 1}, {"-1", -1}, {"2", 2}, {"-2", -2},
		{`\frac12`, 0.5}, {`-\frac12`, -0.5},
	}
	pointsOnSphere = []namedPoint{{`\infty`, plane.Infinity()}, {"0", 0}, {"1", 1}, {"-1", -1}, {"i", 1i}, {"-i", -1i}}
)

// pointsOnQDisk returns the quarters of a period.
func (s *sheet) pointsOnQDisk() []namedPoint {
	lambda, over := complex(s.Group.LambdaFloat(), 0), `\frac{\lambda}`
	if s.Group.IsModular() {
		over = `\frac{1}`
	}
	return []namedPoint{{"0", 0}, {over + "2", lambda / 2}, {over + "4", lambda / 4}, {"-" + over + "4", -lambda / 4}}
}

// nameI writes i beside that point, unless a user's label names it.
func (s *sheet) nameI() {
	at, ok := s.page.position(scene.Place{Z: 1i})
	namesIt := func(l scene.Label) bool {
		place, ok := s.page.position(l.Place)
		return ok && l.Name != "" && l.Along == nil && cmplx.Abs(place-at) < s.point
	}
	if !ok || !(s.View.Width.Float() < 20) || slices.ContainsFunc(s.Scene.Labels, namesIt) {
		return
	}

	l := s.beside(typeset.TeX("i"), tickTypePoints+1, at, 1-1i, 3*s.point)
	if s.motion() == scene.Still && s.holds(l.rectangle) {
		if best, v := s.choose(s.around(l.rectangle, at, compass, 4*s.point), allLines); v == free {
			l.rectangle, l.text.Hold = best.rectangle, best.hold
		}
	}
	s.mark(l)
}

// surfaceAxes draws the imaginary axis on the sphere or the q-disk, and names a few points.
func (s *sheet) surfaceAxes() {
	axis := plane.Geodesic(0, plane.Infinity())
	s.shapes(scene.Shape{Arcs: []plane.Arc{axis}, Role: scene.Guide, Width: 0.6, Dashed: true})

	points := pointsOnSphere
	if s.View.Model == camera.QDisk {
		points = s.pointsOnQDisk()
	}

	for _, point := range points {
		if s.Layers.Has(Cusps) && (imag(point.z) == 0 || cmplx.IsInf(point.z)) {
			continue
		}

		at, ok := s.page.position(scene.Place{Z: point.z})
		if ok && s.mark(s.beside(typeset.TeX(point.name), tickTypePoints+2, at, s.outward(at), 4*s.point)) {
			s.canvas.Fill(path.Circle(at, 2*s.point), s.Style.Color(AxesPart))
		}
	}
}

// imaginaryAxis draws a dashed line that leaves out the dashes under labels.
func (s *sheet) imaginaryAxis() {
	pen := s.pen(scene.Guide, 0.6)
	pen.Dash = 4 * s.point

	var runs path.Path
	for _, chain := range s.lens.ClipFrame(nil, plane.Geodesic(0, plane.Infinity())).Stroke() {
		for _, arc := range chain {
			runs = append(runs, s.clearRuns(arc, pen.Dash)...)
		}
	}

	s.canvas.Object("the imaginary axis")
	s.canvas.Stroke(runs, pen)
	s.canvas.Object("")
}

// clearRuns returns the stretches of a dashed arc whose dashes meet no label.
func (s *sheet) clearRuns(arc path.Arc, dash float64) path.Path {
	var runs path.Path
	length := arc.Length()
	start := 0.0 // of the present run

	for along := 0.0; along < length; along += 2 * dash {
		end := min(length, along+dash)
		if slices.ContainsFunc(s.taken, rectangle{arc.At((along + end) / 2 / length), complex(0, dash)}.meets) {
			start = along + 2*dash
			continue
		}

		if start < along { // this dash lengthens the last run
			runs = runs[:len(runs)-1]
		}
		run := path.Arc{From: arc.At(start / length), To: arc.At(end / length), Turn: arc.Turn * (end - start) / length}
		runs = append(runs, path.Chain{run})
	}
	return runs
}

// outward returns the direction in which the plane is left at a position on its boundary.
func (s *sheet) outward(at complex128) complex128 {
	if s.View.Model == camera.Sphere {
		return 1 - 1i
	}
	if s.wrap != nil {
		origin, _ := s.page.position(scene.Place{Z: plane.Infinity()})
		return at - origin
	}

	boundary := s.renderer.lens.Boundary()
	return cmplx.Conj(complex(boundary.Curvature, 0)*(s.Size.Offset(at)-boundary.Nearest) - boundary.Inward)
}

// mark writes a label of the axes, if it has room.
func (s *sheet) mark(l label) bool {
	fits := s.claim(l)
	if fits {
		s.drawLabel(inkedLabel{label: l, ink: s.Style.Color(AxesPart)})
	}
	return fits
}
