package render

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"math/cmplx"
	"strings"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// notes are the dots and labels of a scene that are in the image and have room.
type notes struct {
	dots   []placedDot
	labels []inkedLabel
}

type placedDot struct {
	scene.Dot
	at complex128
}

type inkedLabel struct {
	label
	ink           color.NRGBA
	backed, boxed bool
	patched       bool // a line would strike it through
	leader        path.Path
	name, handle  string
}

// The sizes of a scene's type, in points.
const dotType, labelType = 16, 14

// boundaryGap is how many points more than other labels those along the boundary keep apart.
const boundaryGap = 7

// isNear reports whether a position is in the image or just outside it.
func (s *sheet) isNear(at complex128) bool {
	return cmplx.Abs(s.Size.Offset(at)) < math.Hypot(float64(s.Size.W), float64(s.Size.H))/2+margin*s.point
}

// placeDots returns the dots that are in the image, and takes their room. That of dots which pass as the scene plays
// is returned instead.
func (s *sheet) placeDots(dots []scene.Dot) (placed []placedDot, passing []rectangle) {
	const leastKeptClear = 2.4 // the radius of a dot that labels must avoid

	placed = make([]placedDot, 0, len(dots))
	for _, dot := range dots {
		at, ok := s.page.position(dot.Place)
		if !ok || !s.isNear(at) || dot.Radius <= 0 {
			continue
		}

		keptClear := dot.Radius >= leastKeptClear && dot.Role != scene.Highlight // which is only a glow
		dot.Radius *= s.dotScale()
		placed = append(placed, placedDot{dot, at})

		room := rectangle{center: at}.grown(dot.Radius * s.point)
		if keptClear && dot.Name == "" && s.motion() != scene.Still {
			passing = append(passing, room)
		} else if keptClear {
			s.taken = append(s.taken, room)
		} else if s.inInset() { // a lattice's points, which a name avoids if it can
			s.lines.kind = layerLine
			s.lines.add(path.Circle(at, real(room.half)), 0)
			s.lines.kind = steadyLine
		}
	}
	return placed, passing
}

func (s *sheet) placeNotes(shown scene.Scene) notes {
	dots, passing := s.placeDots(shown.Dots)
	n := notes{dots: dots}

	// A user's labels choose first, so that no passing dot or label pushes them aside; and of them, those with
	// an anchor, which have the least choice.
	place := func(named, anchored bool) {
		for _, wanted := range shown.Labels {
			if named != (wanted.Name != "") || anchored != (named && wanted.Anchored) {
				continue
			}

			if l, ok := s.placeLabel(wanted); ok {
				l.ink, l.backed, l.boxed = s.ink(wanted.Role), wanted.Backed, wanted.Boxed
				l.name, l.handle = wanted.Name, wanted.Handle
				if named && !l.backed {
					l.ink = s.legible(l.ink, l.center)
				}
				n.labels = append(n.labels, l)
			} else if wanted.Counted {
				s.leaveOutNumbers(wanted.Place)
			}
		}
	}

	s.leaveOutNumbers(shown.Unnumbered...)
	place(true, true)
	place(true, false)
	s.taken = append(s.taken, passing...)

	for _, dot := range n.dots {
		if dot.Label == "" {
			continue
		}
		if l, ok := s.placeName(dot, n.dots); ok {
			n.labels = append(n.labels, l)
		}
	}
	place(false, false)
	return n
}

// dotScale returns the factor for dots' radii. On paper they are smaller, as the type is.
func (s *sheet) dotScale() float64 {
	if s.OnPaper() {
		return 0.75
	}
	return 1
}

// motion returns how much of the picture labels must take to be moving.
func (s *sheet) motion() scene.Motion {
	if s.OnPaper() && !s.Film {
		return scene.Still
	}
	return s.Scene.Motion
}

// settle puts a label on the spot that was chosen for it, and takes the room.
func (s *sheet) settle(l label, chosen spot, v verdict, ink color.NRGBA) inkedLabel {
	l.rectangle, l.text.Hold = chosen.rectangle, chosen.hold
	s.taken = append(s.taken, l.grown(s.point))
	s.lines.add(chosen.leader, s.point)
	return inkedLabel{label: l, ink: ink, patched: v != free, leader: chosen.leader}
}

func (s *sheet) placeLabel(l scene.Label) (inkedLabel, bool) {
	if l.Within > 0 {
		at, radius, ok := circleOn(s.page, l.Place, l.Within)
		if !ok {
			return inkedLabel{}, false
		}

		if l.Toward != 0 {
			return s.placeAtRim(l, at, radius)
		}
		if l.Size > 0 {
			return s.placeShrunk(l, at, radius)
		}

		inside, ok := s.inscribed(l.Text, at, radius)
		return inkedLabel{label: inside}, ok
	}

	var run path.Chain
	at, ok := s.page.position(l.Place)
	if l.Along != nil {
		run = s.visibleRun(s.page.outline(l.Along.Frame, l.Along.Arcs).Stroke())
		if run != nil {
			at, _ = pointAlong(run, run.Length()/2)
			ok = true
		}
	}
	if !ok || !s.isNear(at) {
		return inkedLabel{}, false
	}

	if l.Name != "" {
		return s.placeOwnLabel(l, at, run), true
	}

	direction := cmplx.Conj(l.Toward)
	if l.Outside {
		direction = s.outward(at)
	}
	placed := s.beside(setLabel(l), cmp.Or(l.Size, labelType), at, direction, 6*s.point)

	room := placed
	if l.Outside { // names in a row along the boundary would read as one number
		room.half += complex(boundaryGap/2*s.point, 0)
	}
	return inkedLabel{label: placed}, s.claim(room) || l.Fixed
}

// leastPrinted is the size in printer's points of TeX's smallest type.
const leastPrinted = 5

// placeShrunk places a label in the middle of a circle, at its own size or as much smaller as it must be.
func (s *sheet) placeShrunk(wanted scene.Label, center complex128, radius float64) (inkedLabel, bool) {
	text := setLabel(wanted)
	em := min(s.em(wanted.Size), 1.9*radius/math.Hypot(text.Width, text.Height()))

	least := s.leastEm()
	if s.OnPaper() {
		em = math.Floor(em/s.printersPoint()+1e-9) * s.printersPoint()
		least = min(s.em(wanted.Size), leastPrinted*s.printersPoint())
	}

	l := s.sized(text, em, center)
	return inkedLabel{label: l}, em >= least && s.claim(l)
}

// placeAtRim places a label in a circle, next to the point of the rim from which it stands off.
func (s *sheet) placeAtRim(wanted scene.Label, center complex128, radius float64) (inkedLabel, bool) {
	const smallest = 10 // points, to which it shrinks on a screen before it is left out

	gap := 3.5 + wanted.Clear // points, which clear an arrowhead
	text, size := setLabel(wanted), cmp.Or(wanted.Size, labelType)
	fitting := radius / max(0.9, 0.55*math.Hypot(text.Width, text.Height()))

	em := min(s.em(size), max(s.em(smallest), fitting))
	if s.OnPaper() { // as small as a subscript, since there may be no colour to set it apart
		em = max(leastPrinted, math.Round(0.7*s.paperType())) * s.printersPoint()
	}

	l := s.sized(text, em, center)
	away := cmplx.Conj(wanted.Toward) / complex(cmplx.Abs(wanted.Toward), 0)
	l.center -= away * complex(radius-l.reachToward(away)-gap*s.point, 0)
	needed := max(cmplx.Abs(l.half), 0.85*em) // so that short ones in a row come and go together
	return inkedLabel{label: l}, needed <= radius && s.claim(l)
}

func setLabel(l scene.Label) typeset.Box {
	if l.Literal {
		return typeset.Text(l.Text)
	}
	return typeset.TeX(l.Text)
}

func (s *sheet) drawNotes(n notes) {
	const leastWithHalo = 2

	paper := s.Style.Color(BackgroundPart)
	for _, l := range n.labels {
		if l.leader != nil {
			s.canvas.Object("leader to " + l.text.Source)
			s.canvas.Stroke(l.leader, canvas.Pen{Color: l.ink, Width: 0.6 * s.point})
		}
	}

	for _, dot := range n.dots {
		s.canvas.Object(cmp.Or(dot.Name, strings.TrimSpace("point "+dot.Label)))

		radius := dot.Radius * s.point
		if dot.Radius >= leastWithHalo && (s.Style.Scheme != Print || s.hasPortrait()) {
			s.canvas.Fill(path.Circle(dot.at, radius+0.9*s.point), paper)
		}
		s.canvas.Fill(path.Circle(dot.at, radius), s.ink(dot.Role))
		if dot.Hollow {
			s.canvas.Fill(path.Circle(dot.at, 0.6*radius), paper)
		}
	}

	for _, l := range n.labels {
		s.drawLabel(l)
	}
}

// drawLabel writes a label, with the patch beneath it and the box round it if it has them.
func (s *sheet) drawLabel(l inkedLabel) {
	s.canvas.Object(cmp.Or(l.name, "label "+l.text.Source))

	wide := rectangle{l.center, l.half + complex(3*s.point, 2*s.point)}
	if l.backed {
		ground := s.Style.Color(BackgroundPart)
		if !l.patched {
			ground = canvas.Tint(ground, 0.88)
		}
		s.canvas.Fill(wide.border(), ground)
	} else if l.patched {
		s.patch(l.grown(s.point))
	}

	if l.boxed {
		s.canvas.Stroke(wide.border(), canvas.Pen{Color: l.ink, Width: s.point})
	}
	s.write(l.label, l.ink)

	if l.handle != "" {
		bounds := wide.bounds()
		bounds.Max = bounds.Max.Add(image.Pt(1, 1))
		s.renderer.placed = append(s.renderer.placed, PlacedLabel{l.handle, bounds})
	}
}
