package groups

import (
	"context"
	"math"
	"sync"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// wordScene draws a word: the fundamental domain crosses the plane, a factor at a time.
type wordScene struct {
	group    hecke.Group
	factors  []shared.Factor
	goal     exact.Matrix
	backward bool // the factors are put in front, from the last to the first

	products *exact.Products   // of the inverses, if backward
	whole    func() sketch.Box // holds the walk, as far as it stays near
}

// playIn gives an answer the factors' steps and picture.
func (w wordScene) playIn(ctx context.Context, answer *topic.Answer) error {
	times := func(m exact.Matrix, k int) exact.Matrix {
		if w.backward {
			return m.Mul(w.factor(k).Matrix().Adjugate())
		}
		return m.Mul(w.factor(k).Matrix())
	}

	products, err := shared.Products(ctx, w.group, len(w.factors), times)
	if err != nil {
		return err
	}
	w.products = products

	answer.Course = sync.OnceValue(w.course)
	w.whole = sync.OnceValue(func() sketch.Box { return w.firstTiles().WithCourse(answer.Course()) })

	answer.Steps = len(w.factors)
	answer.Step = w.step
	answer.Scene = w.at
	answer.Camera = w.camera
	return nil
}

// factor returns the factor of step k.
func (w wordScene) factor(k int) shared.Factor {
	if w.backward {
		k = len(w.factors) - 1 - k
	}
	return w.factors[k]
}

// product returns the matrix after k steps.
func (w wordScene) product(k int) exact.Matrix {
	if w.backward {
		return w.products.First(k).Adjugate()
	}
	return w.products.First(k)
}

func (w wordScene) step(k int) write.Value {
	return show.Move(w.factor(k).Name, "matrix", show.Inline(show.Matrix(w.product(k+1))))
}

// middle is the point of the fundamental domain that leaves the trail.
func (w wordScene) middle() complex128 {
	center, _ := w.group.Indisk()
	return center
}

// move returns the tile after a part of step k, and the way that its middle has come.
func (w wordScene) move(k int, part float64, prec uint) (precise.Mobius, []scene.Shape) {
	before := w.product(k).Approx(prec)
	flow := sketch.FlowOf(w.factor(k).Matrix(), prec)
	moved := flow.Map(precise.FromFloat(part, prec))
	start := precise.FromComplex(w.middle(), prec)
	style := scene.Shape{Role: scene.Trail, Width: 1.8, Arrow: part == 1}

	if w.backward {
		start, _ = before.Apply(start)
		return moved.Mul(before), sketch.Orbit(flow, start, part, style)
	}

	style.Frame = &before
	return before.Mul(moved), sketch.Orbit(flow, start, part, style)
}

func (w wordScene) course() []scene.Shape {
	bits := func(k int) int { return max(w.product(k).BitLen(), w.product(k+1).BitLen()) }

	return sketch.Course(len(w.factors), bits, func(k int, prec uint) []scene.Shape {
		_, trail := w.move(k, 1, prec)
		return trail
	})
}

func (w wordScene) at(_ context.Context, now topic.Moment) scene.Scene {
	const shownFactors = 24

	prec, domain := now.View.Prec(), w.group.Domain()
	done, part := now.Progress(len(w.factors))
	middleOf := func(tile *precise.Mobius) scene.Place { return scene.Place{Frame: tile, Z: w.middle()} }

	var s scene.Scene
	var trails []scene.Shape
	for k := max(0, done-shownFactors); k < done; k++ {
		tile, trail := w.move(k, 1, prec)
		s.Shapes = append(s.Shapes, scene.Shape{Frame: &tile, Arcs: domain, Role: scene.Highlight, Fill: 0.2})
		s.Dots = append(s.Dots, scene.Dot{Place: middleOf(&tile), Role: scene.Trail, Radius: 2.2})
		trails = append(trails, trail...)
	}

	tile := w.product(done).Approx(prec)
	if part > 0 {
		moved, trail := w.move(done, part, prec)
		tile = moved
		trails = append(trails, trail...)
	}

	goal := w.goal.Approx(prec)
	s.Shapes = append(s.Shapes,
		scene.Shape{Frame: &goal, Arcs: domain, Role: scene.Accent, Width: 1.3, Dashed: true},
		scene.Shape{Frame: &tile, Arcs: domain, Role: scene.Highlight, Fill: 0.45, Width: 1.6})
	s.Shapes = append(s.Shapes, trails...)

	start := tileDot("I", middleOf(nil), scene.Trail, 3)
	end := tileDot("M", middleOf(&goal), scene.Accent, 4.5)
	end.Hollow = true

	moving := scene.Dot{Place: middleOf(&tile), Role: scene.Accent, Radius: 3.5}
	if done == len(w.factors) { // one marker serves for both
		end.Watch = scene.Moving
	} else {
		moving.Watch = scene.Moving
		moving.Marker = sketch.MarkerAt(`\text{tile}`, moving.Place)
	}

	s.Dots = append(s.Dots, start, end, moving)
	return s
}

// tileDot returns the watched dot in the middle of a tile with a name.
func tileDot(name string, middle scene.Place, role scene.Role, radius float64) scene.Dot {
	dot := scene.Dot{Place: middle, Role: role, Radius: radius, Label: name, Marker: sketch.MarkerAt(name, middle)}
	return dot.Watched(scene.Standing)
}

// nearby is how far to each side the view of a whole walk may reach.
const nearby = 6

// firstTiles returns the box about the tiles of the first steps.
func (w wordScene) firstTiles() sketch.Box {
	const firstSteps = 8

	box := sketch.Box{Low: -1.2, High: complex(1.2, imag(w.middle())+0.4)}
	for k := range min(len(w.factors), firstSteps) {
		x := real(w.product(k + 1).Approx(64).Float().Apply(w.middle()))
		if math.Abs(x) < nearby {
			box = box.With(complex(x-0.7, 0), complex(x+0.7, 0))
		}
	}
	return box
}

// camera stays on the whole walk for as long as the tile can be seen there, and
// then goes down with it.
func (w wordScene) camera(now topic.Moment) camera.View {
	const (
		smallest = 300  // times narrower than the view
		farthest = 3000 // as a binary exponent; no view goes there
	)

	whole := w.whole().Overview(now.Size)
	middle := w.group.Point(precise.FromComplex(w.middle(), 64))
	return now.Fly(len(w.factors), func(k int) camera.View {
		m := w.product(k)
		z := m.Apply(middle).Approx(uint(min(4*m.BitLen(), 7000)) + 128)

		visible := z.Re.Abs().Float() < nearby && z.Im.Times(smallest).Cmp(whole.Width) > 0
		if visible || z.Exponent() > farthest {
			return whole
		}
		return camera.Above(z.Re, z.Im.Times(min(30, 4/z.Im.Float())), now.Size)
	})
}
