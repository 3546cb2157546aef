package fractions

import (
	"context"
	"math"
	"math/big"
	"slices"
	"sort"
	"sync"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// fractionScene draws a continued fraction as a path of indisks (Ponweiser, Example 3.13).
// Step k runs round the Ford disk of the convergent before it, and crosses into the next.
type fractionScene struct {
	question    topic.Question
	fraction    contfrac.Fraction
	convergents *exact.Products
	steps       int
	x           *boundaryPoint
}

// answer returns an answer that plays the fraction, without its facts.
func (f *fractionScene) answer() *topic.Answer {
	return &topic.Answer{
		Steps:    f.steps,
		Step:     f.step,
		Playback: topic.Flight,
		Rest:     f.rest(),
		Scene:    f.at,
		Course:   sync.OnceValue(f.course),
		Camera:   f.camera,
		Click:    f.click,
		Hover:    f.hover,
		Tables:   f.tables(),
	}
}

func (f *fractionScene) convergent(k int) write.Value { return show.Cusp(f.convergents.First(k + 1)) }

func (f *fractionScene) step(k int) write.Value {
	return write.Record{
		{Key: "digit", Value: show.Integer(f.fraction.Digit(k))},
		{Key: "convergent", Before: "↦", Value: show.Inline(f.convergent(k))},
	}
}

// origin returns how many of the first digits are left out of the picture. Below the
// limit of a view the group brings the place back up, and it looks just the same.
func (f *fractionScene) origin(done int) int {
	const deepestBits, nearBits = 1500, 200 // of a denominator
	const leastKept = 8

	if f.convergents.First(min(done+1, f.steps)).C.Approx(8).Exponent() < deepestBits {
		return 0
	}

	origin, keptBits := done, 0
	for origin > 0 && (keptBits < nearBits || done-origin < leastKept) {
		origin--
		keptBits += f.fraction.Digit(origin).BitLen()
	}
	return origin
}

// tile returns the matrix of the digits from origin up to k.
func (f *fractionScene) tile(origin, k int) exact.Matrix {
	if origin == 0 {
		return f.convergents.First(k)
	}
	return f.fraction.Group.Product(f.fraction.Word(origin, k))
}

// rest returns the last step after which the start is still in sight.
func (f *fractionScene) rest() float64 {
	const mostSteps, greatestDenominator = 8, 5

	bound := f.fraction.Group.Int(greatestDenominator)
	k := min(1, f.steps)
	for k < min(f.steps, mostSteps) && f.convergents.First(k+1).C.Abs().Cmp(bound) <= 0 {
		k++
	}
	return float64(k)
}

// course returns the path for as long as the overview can tell it from x.
func (f *fractionScene) course() []scene.Shape {
	const mostSteps = 8

	bits := func(k int) int { return f.convergents.First(k + 1).BitLen() }
	return sketch.Course(min(f.steps, mostSteps), bits, func(k int, prec uint) []scene.Shape {
		row := indiskRow{group: f.fraction.Group, frame: f.tile(0, k).Approx(prec), prec: prec}
		exponent := f.fraction.Exponent(k)

		trail, _ := row.trail(precise.FromInt(exponent, prec+uint(exponent.BitLen())), 1)
		return trail
	})
}

func (f *fractionScene) camera(now topic.Moment) camera.View {
	done, _ := now.Progress(f.steps)
	origin := f.origin(done)
	aspect := float64(now.Size.W) / float64(now.Size.H)
	top := 1.3 + f.fraction.Group.LambdaFloat()

	return now.Fly(f.steps, func(k int) camera.View {
		m := f.tile(origin, max(k, min(1, f.steps)))
		if m.C.IsZero() {
			return camera.Fit(camera.HalfPlane, now.Size)
		}

		denominator := m.C.Approx(64)
		wholeBits := max(0, m.A.Approx(8).Exponent()-denominator.Exponent())
		prec := uint(min(8000, 2*max(0, denominator.Exponent())+wholeBits)) + 128
		cusp := m.A.Approx(prec).Quo(m.C.Approx(prec))

		switch x := cusp.Float(); {
		case k <= 1 && math.Abs(x) < 5: // the start of the path too
			return sketch.Overview(min(x, 0)-0.9, max(x, 0)+0.9, top, now.Size)
		case k == 0:
			return sketch.Overview(-2, 2, top, now.Size)
		}

		width := precise.FromFloat(max(2.6, 1.75*aspect), 64).Quo(denominator.Mul(denominator))
		return camera.Above(cusp, width, now.Size)
	})
}

// shownSteps returns the latest steps, and before them those that are of the view's own size.
func (f *fractionScene) shownSteps(origin, done int, view camera.View) []int {
	const latest, inView = 5, 16 // so many steps shrink to less than a pixel

	recent := max(origin, done-latest)

	var steps []int
	if origin == 0 {
		first := sort.Search(recent, func(k int) bool { // the Ford disk of a/c has the diameter 1/c²
			c := f.convergents.First(k + 1).C.Approx(64)
			return c.Mul(c).Mul(view.Width).Float() > 0.25
		})
		for k := first; k < min(recent, first+inView); k++ {
			steps = append(steps, k)
		}
	}

	for k := recent; k <= done; k++ {
		steps = append(steps, k)
	}
	return steps
}

func (f *fractionScene) at(ctx context.Context, now topic.Moment) scene.Scene {
	done, part := now.Progress(f.steps)
	origin, prec := f.origin(done), now.View.Prec()+64

	s := scene.Scene{Caption: f.caption(done), Adrift: origin > 0}
	var fords, lines []scene.Shape
	var traveller scene.Place
	for _, k := range f.shownSteps(origin, done, now.View) {
		row := indiskRow{group: f.fraction.Group, frame: f.tile(origin, k).Approx(prec), prec: prec}
		if k > 0 {
			style := scene.Shape{Frame: &row.frame, Role: scene.Structure, Fill: 0.07, Width: 1.8}
			fords = append(fords, sketch.Arcs(style, plane.Horizontal(1)...))

			cusp := scene.Place{Frame: &row.frame, Z: plane.Infinity()}
			s.Labels = append(s.Labels, sketch.CuspLabel(cusp, show.Inline(f.convergent(k-1))))
		}

		exponent, share := new(big.Int), 1.0
		if k < f.steps {
			exponent = f.fraction.Exponent(k)
		}
		if k == done {
			share = part
		}

		trail, end := row.travel(&s, exponent, f.fraction.Sign(k), share)
		lines = append(lines, trail...)
		traveller = end
	}
	s.Shapes = slices.Concat(fords, s.Shapes, lines)

	moving := scene.Dot{Place: traveller, Role: scene.Accent, Watch: scene.Moving, Marker: `\text{path}`}
	if part > 0 { // at rest it would hide the indisk's number
		moving.Radius = 4.5
	}
	if !s.Adrift {
		moving.Marker = sketch.MarkerAt(moving.Marker, traveller)
	}
	s.Dots = append(s.Dots, moving)

	if !s.Adrift && f.steps > 0 {
		s.Dots = append(s.Dots, firstIndisk(f.fraction.Group), f.x.dot(ctx, prec, "x"))
	}
	return s
}

// caption returns the end of the word so far.
func (f *fractionScene) caption(done int) string {
	const shownDigits = 7

	word := show.TeX(show.Word(f.question, f.fraction.Word(max(0, done-shownDigits), done)))
	if done > shownDigits {
		return `\cdots ` + word
	}
	return word
}

func (f *fractionScene) isAdrift(p topic.Pointer) bool {
	return f.origin(min(f.steps, int(p.Time))) > 0
}

// click picks the cusp of the Ford disk under the pointer, or else the real number beneath it.
func (f *fractionScene) click(ctx context.Context, p topic.Pointer) topic.Texts {
	const axisPixels = 5 // within which the axis itself is meant

	if f.isAdrift(p) {
		return nil
	}

	tile, ok := sketch.TileAt(ctx, f.fraction.Group, p)
	inFordDisk := ok && !tile.Matrix.C.IsZero() && imag(tile.Z) > 1
	if inFordDisk && p.Z.Im.Cmp(p.Pixel.Times(axisPixels)) >= 0 {
		return topic.Texts{topic.MainKey: show.Typed(show.Cusp(tile.Matrix))}
	}

	return clickAxis(ctx, p)
}

func (f *fractionScene) hover(_ context.Context, p topic.Pointer) string {
	if f.isAdrift(p) {
		return "Deeper than a view can go: the group has brought this place up, and it looks the same."
	}
	return ""
}
