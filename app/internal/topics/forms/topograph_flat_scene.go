package forms

import (
	"context"
	"fmt"
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/topograph"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

const (
	waterRole    = scene.Structure
	regionValues = 17 // the size of their type, in points
	riverWidth   = 3.2
	edgeNumbers  = 13
	flatNoteSize = 13
)

// flatWindow is what a view shows of the page.
type flatWindow struct {
	center       complex128
	reach, pixel float64
}

func flatWindowOf(now topic.Moment) flatWindow {
	pixel := now.View.Width.Float() / float64(now.Size.W)
	corner := complex(float64(now.Size.W), float64(now.Size.H)) / 2
	return flatWindow{now.View.Center.Float(), pixel * cmplx.Abs(corner), pixel}
}

// shows reports whether a circle is in sight, and at least a pixel wide.
func (w flatWindow) shows(center complex128, radius float64) bool {
	return 2*radius >= w.pixel && cmplx.Abs(center-w.center) <= w.reach+radius
}

func (f flatTopograph) at(_ context.Context, now topic.Moment) scene.Scene {
	m, window := f.mapAt(now), flatWindowOf(now)
	s := scene.Scene{Caption: f.caption(now), Motion: scene.Stepping}

	for _, outline := range m.lakes {
		s.Shapes = append(s.Shapes, scene.Shape{Arcs: plane.Outline(outline...), Role: waterRole, Fill: 0.16})
	}
	for _, r := range m.regions {
		if window.shows(r.at, r.room) {
			f.drawValue(&s, m, r)
		}
	}

	start := f.edgeAfter(0)
	underfoot, _, _ := f.walker(now)
	isOver := now.Time >= float64(len(f.steps))
	for _, e := range slices.Concat(m.edges, m.joins) {
		if window.shows(e.middle(), cmplx.Abs(e.to-e.from)) {
			drawFlatEdge(&s, e, !isOver && e.isOutward && e.LeadsTo(start), isOver && e.Same(underfoot))
		}
	}
	for _, at := range m.wells {
		s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: at}, Role: waterRole, Radius: 6, Hollow: true})
	}

	f.nameChosen(&s, m, now)
	f.drawExtent(&s, m)
	f.drawFarSolutions(&s, m)
	f.drawWalker(&s, m, now)
	return s
}

func (f flatTopograph) drawValue(s *scene.Scene, m *flatMap, r flatRegion) {
	value := f.land.Value(r.vector)
	label := scene.Label{Place: scene.Place{Z: r.at}, Text: briefTeX(value), Role: scene.Text, Within: r.room}
	label.Size = regionValues

	label.Boxed = f.isChosen(r.vector)
	disk := scene.Shape{Arcs: plane.Circle(r.at, 0.8*r.room), Role: scene.Highlight}
	match := f.solved.matchOf(value)
	switch {
	case match == solves:
		disk.Fill, disk.Width = 0.4, 1
	case label.Boxed:
		disk.Fill = 0.4
	case match == multipleSolves:
		disk.Fill, disk.Width, disk.Dash = 0.14, 1, scene.Dotted
	}

	if disk.Fill > 0 {
		s.Shapes = append(s.Shapes, disk)
	}
	s.Labels = append(s.Labels, label)

	if match != noMatch {
		f.nameSolution(s, m, r, value)
	}
}

// nameChosen writes the chosen region's vector and value above the trees, or at the top of a closer view.
func (f flatTopograph) nameChosen(s *scene.Scene, m *flatMap, now topic.Moment) {
	if f.chosen == nil {
		return
	}

	view := flatWindowOf(now)
	top := imag(view.center) + 0.42*view.pixel*float64(now.Size.H)
	v := *f.chosen

	s.Labels = slices.Insert(s.Labels, 0, scene.Label{
		Place: scene.Place{Z: complex(real(view.center), min(top, imag(m.bounds().High)))},
		Text:  fmt.Sprintf("F(%s, %s) = %s", briefTeX(v.X), briefTeX(v.Y), briefTeX(f.land.Value(v))),
		Role:  scene.Text, Toward: 1i, Backed: true,
	})
}

// glow lights the edge on which the walker stands after some steps, if that is laid out.
func (f flatTopograph) glow(steps int, now topic.Moment) []scene.Shape {
	e, ok := f.mapAt(now).find(f.edgeAfter(steps))
	if !ok {
		return nil
	}
	return sketch.LitLine(nil, plane.Segment(e.from, e.to))
}

// briefTeX writes a number, without the middle of its digits if they are many.
func briefTeX(n *big.Int) string {
	const most, kept = 9, 3

	digits := n.String()
	if len(digits) <= most {
		return digits
	}

	head := kept
	if n.Sign() < 0 {
		head++
	}
	return digits[:head] + `{\ldots}` + digits[len(digits)-kept:]
}

// drawFlatEdge draws an edge with its arrow and its number. It may be on the walker's way down, and
// its arrow makes room if the walker stands on it.
func drawFlatEdge(s *scene.Scene, e flatEdge, onTheWay, isStoodOn bool) {
	shape := scene.Shape{Role: scene.Text, Width: 1}

	switch {
	case e.IsRiver() || e.IsWeir() || e.IsDoubleWell():
		shape.Role, shape.Width = waterRole, riverWidth
	case e.IsShore():
		shape.Role, shape.Width = waterRole, 2
	case onTheWay:
		shape.Role, shape.Width = scene.Accent, 1.6
	}

	if e.isStub {
		shape.Dash = scene.Dotted
		s.Shapes = append(s.Shapes, sketch.Arcs(shape, plane.Segment(e.from, e.to)))
		return
	}

	// An arrow sits in the middle of its shape, so the part of the edge before that is a shape of its own.
	marked := e.from + scaled(e.to-e.from, e.numberAt)
	rest := e.from + scaled(e.to-e.from, 2*e.numberAt-1)
	clearance := 0.8 * (shape.Width - 1)
	if isStoodOn {
		clearance = 2.5
		rest = e.from + scaled(e.to-e.from, max(0.56, 2*e.numberAt-1))
	}
	if rest != e.from {
		s.Shapes = append(s.Shapes, sketch.Arcs(shape, plane.Segment(e.from, rest)))
	}

	shape.Arrow, shape.Backward, shape.Tight = e.B.Sign() != 0, e.B.Sign() < 0, true
	s.Shapes = append(s.Shapes, sketch.Arcs(shape, plane.Segment(rest, e.to)))

	aside := scaled(1i*unitAlong(e.to-e.from), e.numberRoom)
	s.Labels = append(s.Labels, scene.Label{
		Place:  scene.Place{Z: marked + aside},
		Text:   briefTeX(new(big.Int).Abs(e.B)),
		Role:   waterRole, // which tells it from a value of much the same size
		Within: cmplx.Abs(aside),
		Toward: aside,
		Size:   edgeNumbers,
		Clear:  clearance,
	})
}

// drawExtent marks the periods beneath a river, or says there that only a stretch of it is shown.
func (f flatTopograph) drawExtent(s *scene.Scene, m *flatMap) {
	if m.periods == nil && f.whole != nil {
		return
	}

	box := m.bounds()
	tick := 0.008 * real(box.High-box.Low)
	y := imag(box.Low) - 2*tick
	note := scene.Label{Role: scene.Text, Toward: -1i, Size: flatNoteSize}

	if f.whole == nil {
		var river []flatEdge
		for _, e := range m.edges {
			if e.IsRiver() && !e.isStub {
				river = append(river, e)
			}
		}

		note.Text = f.stretchNote()
		note.Place.Z = complex(real(river[0].from+river[len(river)-1].to)/2, -2.8)
		s.Labels = append(s.Labels, note)
		return
	}

	if m.rows > 1 {
		for _, e := range m.periods {
			s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: e.from}, Role: scene.Text, Radius: 4, Hollow: true})
		}

		note.Text = fmt.Sprintf(`\text{one period: %v edges from ring to ring, row after row}`, f.length)
		note.Place.Z = complex(real(box.Low+box.High)/2, imag(box.Low))
		s.Labels = append(s.Labels, note)
		return
	}

	for k, e := range m.periods {
		at := complex(real(e.middle()), y)
		rule := scene.Shape{Role: scene.Text, Width: 0.7}
		s.Shapes = append(s.Shapes, sketch.Arcs(rule, plane.Segment(at-complex(0, tick), at+complex(0, tick))))
		if k > 0 {
			s.Shapes = append(s.Shapes, sketch.Arcs(rule, plane.Segment(complex(real(m.periods[k-1].middle()), y), at)))
		}
	}

	note.Text = fmt.Sprintf(`\text{one period: %v edges}`, f.length)
	note.Place.Z = complex(real(m.periods[1].middle())/2, y)
	s.Labels = append(s.Labels, note)
}

func (f flatTopograph) stretchNote() string {
	switch {
	case f.length == nil:
		return `\text{a stretch of a very long river}`
	case f.land.Kind == topograph.TwoLakes:
		return `\text{a stretch of a river of }` + briefTeX(f.length) + `\text{ edges}`
	}
	return `\text{a stretch of the river, whose period is }` + briefTeX(f.length) + `\text{ edges}`
}

// drawWalker draws the walker. If it is beyond what is laid out, the caption says how far.
func (f flatTopograph) drawWalker(s *scene.Scene, m *flatMap, now topic.Moment) {
	at, beyond, ok := m.placeOf(f.walker(now))
	if f.whole == nil {
		anchor, _ := f.anchorAt(now)
		if e, isLaid := m.find(anchor); !isLaid || e.isStub { // the view has left the walker at the origin
			at, beyond, ok = 0, nil, true
		}
	}
	if !ok {
		return
	}

	s.Dots = append(s.Dots, scene.Dot{
		Place: scene.Place{Z: at}, Role: scene.Accent, Radius: 4.5, Watch: scene.Moving, Marker: f.formAt(now),
	})
	if beyond == nil || !f.namesWalker(now) {
		return
	}

	unit := "edges"
	if beyond.Cmp(big.NewInt(1)) == 0 {
		unit = "edge"
	}
	s.Caption += `\text{, which is }` + briefTeX(beyond) + `\text{ ` + unit + ` beyond the dot}`
}
