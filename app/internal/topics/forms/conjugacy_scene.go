package forms

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/flow"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

const (
	slideSteps    = 4
	latticeCorner = 7.5 + 6.2i
)

// action is a matrix of GL₂(Z) on the lattice: its sails, or if it has none the unit square's image.
type action struct {
	name    string
	matrix  exact.Matrix
	rebased bool // to the basis of its first reduced matrix

	sails      []conjugacy.BrokenLine
	eigenlines []complex128
	slide      *flow.Flow // nil if there is none to be seen
}

func newAction(name string, m exact.Matrix, class conjugacy.Class) action {
	const slidingBits = 24 // of a matrix too large to be seen sliding

	a := action{name: name, matrix: m}
	reduced, by := class.Reduced(0)
	if by.BitLen() > skewBits {
		a.matrix, by = reduced, m.Field().Identity()
		a.rebased = true
	}
	if class.Period == nil {
		return a
	}

	sails, eigenlines := conjugacy.Sails(class.Period, by.Adjugate(), sketch.Far)
	a.sails = sails[:]
	a.eigenlines = eigenlines[:]

	sliding := a.matrix
	switch {
	case sliding.Det().Sign() < 0: // it swaps the sails, and its square slides them
		sliding = sliding.Mul(sliding)
	case sliding.Trace().Sign() < 0:
		sliding = sliding.Neg()
	}
	if sliding.BitLen() < slidingBits {
		a.slide = new(sketch.FlowOf(sliding, 128))
	}
	return a
}

// playSails gives an answer the picture of one matrix on the lattice, or of two in a colour each.
func playSails(answer *topic.Answer, actions ...action) {
	answer.Stage = topic.FlatPlane
	answer.Camera = func(now topic.Moment) camera.View { return camera.Around(-latticeCorner, latticeCorner, now.Size) }

	for _, a := range actions {
		if a.slide != nil {
			answer.Steps = slideSteps
			answer.Playback = topic.Loop
		}
	}

	if slices.ContainsFunc(actions, func(a action) bool { return a.rebased }) {
		answer.Add(topic.Aside("The picture", write.Text("has a skew matrix in the basis of its first reduced one")))
	}

	answer.Scene = func(ctx context.Context, now topic.Moment) scene.Scene {
		s := latticeScene(ctx, now)
		s.Caption = latticeCaption(actions)

		if len(actions) == 1 {
			actions[0].drawAlone(&s, now)
			return s
		}

		// The second is broad and lies beneath, so that both are seen where they agree.
		actions[1].drawCompared(&s, now, sketch.RivalRole, true)
		actions[0].drawCompared(&s, now, scene.Series(0), false)
		return s
	}
}

func latticeCaption(actions []action) string {
	first, last := actions[0], actions[len(actions)-1]

	switch {
	case len(actions) == 1 && first.rebased:
		return `\text{in the basis of the first reduced matrix}`
	case first.rebased && last.rebased:
		return `\text{each in the basis of its first reduced matrix}`
	case first.rebased:
		return first.name + `\text{ in the basis of its first reduced matrix}`
	case last.rebased:
		return last.name + `\text{ in the basis of its first reduced matrix}`
	}
	return ""
}

// moved returns the linear map by which the sails have slid.
func (a action) moved(now topic.Moment) plane.Mobius {
	if a.slide == nil || now.Time <= 0 || now.Time >= slideSteps {
		return plane.Identity()
	}
	return a.slide.Map(precise.FromFloat(now.Time/slideSteps, 128)).Float()
}

func (a action) drawAlone(s *scene.Scene, now topic.Moment) {
	if a.sails == nil {
		drawSquare(s, plane.Identity(), "", scene.Series(0))
		drawSquare(s, a.matrix.Approx(64).Float(), a.name, scene.Series(1))
		return
	}

	for _, line := range a.eigenlines {
		s.Shapes = append(s.Shapes, throughOrigin(line, scene.Text, 1.1))
	}

	moved := a.moved(now)
	for k, sail := range a.sails {
		shadeHull(s, sail, moved, scene.Series(k%2))
		drawSail(s, sail, moved, scene.Series(k%2))
	}
	s.Dots = append(s.Dots, a.watch(moved, scene.Series(0)))
}

// drawCompared draws the matrix in one colour, with its name at the ends of its eigenlines.
func (a action) drawCompared(s *scene.Scene, now topic.Moment, role scene.Role, broad bool) {
	first := len(s.Shapes)
	moved := a.moved(now)

	if a.sails == nil {
		drawSquare(s, a.matrix.Approx(64).Float(), a.name, role)
	} else {
		watch := a.watch(moved, role)
		if broad { // a camera follows one thing
			watch.Watch = scene.Standing
		}
		s.Dots = append(s.Dots, watch)
	}
	for _, sail := range a.sails {
		drawSail(s, sail, moved, role)
	}

	reach := 0.95 * imag(latticeCorner)
	if broad {
		reach *= 0.8
		for k := first; k < len(s.Shapes); k++ {
			s.Shapes[k].Width = 6
			s.Shapes[k].Faint = true
		}
	}

	for _, line := range a.eigenlines {
		eigenline := throughOrigin(line, role, 0.9)
		eigenline.Dashed = true
		s.Shapes = append(s.Shapes, eigenline)

		end := cmplx.Rect(reach, cmplx.Phase(line))
		for _, at := range []complex128{end, -end} {
			name := scene.Label{
				Place: scene.Place{Z: at}, Text: a.name, Role: role, Size: 18, Fixed: true, Backed: true,
			}
			s.Labels = append([]scene.Label{name}, s.Labels...)
		}
	}
}

// watch returns the dot that stands for the sails: their point nearest to the origin.
func (a action) watch(moved plane.Mobius, role scene.Role) scene.Dot {
	var nearest complex128
	least := math.Inf(1)

	for _, sail := range a.sails {
		for k, vertex := range sail.Vertices {
			point := linear(moved, vertex)
			if edge := linear(moved, sail.Vertices[max(0, k-1)]) - point; edge != 0 {
				point += edge * complex(max(0, min(1, real(-point/edge))), 0)
			}
			if cmplx.Abs(point) < least {
				nearest, least = point, cmplx.Abs(point)
			}
		}
	}

	dot := scene.Dot{Place: scene.Place{Z: nearest}, Role: role, Marker: `\text{sails of }` + a.name}
	return dot.Watched(scene.Moving)
}

// playMatrices gives an answer the picture of the matrix, and of the second if one is given.
func playMatrices(
	ctx context.Context, answer *topic.Answer, q topic.Question, m exact.Matrix, c conjugacy.Class,
) error {
	var n *exact.Matrix
	if secondMatrix.Given(q) {
		second, err := readMember(ctx, q, secondMatrix)
		if err != nil {
			return err
		}
		n = &second
	}

	if !q.Group.IsModular() {
		drawing := formScene{group: q.Group, form: fixedForm(m), marksIntervals: true}
		if n != nil {
			drawing.rival = &rival{form: fixedForm(*n), firstName: "M", name: "N"}
		}
		return drawing.playIn(ctx, answer)
	}

	actions := []action{newAction("M", m, c)}
	if n != nil {
		class, err := conjugacy.Karpenkov(ctx, *n)
		if err != nil {
			return err
		}
		actions = append(actions, newAction("N", *n, class))
	}

	playSails(answer, actions...)
	return nil
}

// fixedForm returns the form whose zeros a matrix fixes, with the attracting one first.
func fixedForm(m exact.Matrix) quadform.Form {
	if m.Trace().Sign() < 0 {
		m = m.Neg()
	}
	return quadform.Of(m)
}
