package forms

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/algorithms/topograph"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render/scene"
)

// layoutKind says how a topograph is laid out.
type layoutKind string

const (
	flatLayout       layoutKind = "flat"
	hyperbolicLayout layoutKind = "hyperbolic"
)

var (
	topographLayout = topic.NewWords(topic.Input{
		Key: "layout", Label: "Layout", Kind: topic.Flag, Applies: showsTopograph,
		Help: "lay the topograph out flat as the books do, or in the hyperbolic plane",
	}, flatLayout, hyperbolicLayout).Titled("Flat, as in the books", "In the hyperbolic plane")
	topographPeriods = topic.NewCount(topic.Input{
		Key: "periods", Label: "Periods", Kind: topic.Flag, Default: "1", Applies: showsFlatTopograph,
		Help: "how many periods of a river the flat topograph shows (default {default})", Rare: true,
	}, 1, 20)
	topographDepth = topic.NewCount(topic.Input{
		Key: "depth", Label: "Depth", Kind: topic.Flag, Placeholder: "as there is room", Applies: showsFlatTopograph,
		Help: "how many edges deep the flat topograph's trees are", Rare: true,
	}, 1, 7)
	topographRegion = topic.NewTyped(topic.Input{
		Key: "region", Label: "Region", Kind: topic.Gesture, Applies: showsTopograph,
		Help: "a vector x,y whose region of the topograph is marked",
	}, readVector)
)

func showsTopograph(q topic.Question) bool {
	return formShown.Chosen(q).in(q) == topographPicture && !secondForm.Given(q)
}

func showsFlatTopograph(q topic.Question) bool {
	return showsTopograph(q) && topographLayout.Chosen(q) == flatLayout
}

func topographExample(title, form string) topic.Example {
	return topic.NewExample(title, "modular", form).With(formShown.Key, string(topographPicture))
}

func topographHint(q topic.Question) string {
	if !showsTopograph(q) {
		return ""
	}
	return "Click a region for its vector and value. Play to walk through the reduction."
}

// topographWalk is what both layouts draw: a topograph, and one who walks on it through a reduction.
type topographWalk struct {
	form  quadform.Form
	steps []hecke.Word // of the reduction and then round the cycle; each is S, Tⁿ or STⁿ

	solved *equation // whose solutions are shown; nil for none

	// These are set by playTopograph.
	land     topograph.Topograph
	length   *big.Int          // in edges, of the river or its period; nil if that is beyond the limit
	chosen   *topograph.Vector // the region that was clicked; nil for none
	products *exact.Products
}

// playTopograph gives an answer the facts, the steps and the picture of a walk.
func playTopograph(ctx context.Context, answer *topic.Answer, q topic.Question, w topographWalk) error {
	if err := w.survey(ctx, q); err != nil {
		return err
	}

	// What the picture shows comes before the reduction, whose cycle may be long.
	before := slices.IndexFunc(answer.Facts, func(f topic.Fact) bool { return f.Key == "reduced" })
	answer.Facts = slices.Insert(answer.Facts, before, slices.Concat(w.regionFacts(), w.landmarkFacts())...)

	answer.Steps = len(w.steps)
	answer.Step = func(k int) write.Value {
		return show.Move(show.Word(q, w.steps[k]), "form", edgeForm(w.edgeAfter(k+1)))
	}

	if topographLayout.Chosen(q) == flatLayout {
		return w.drawFlat(ctx, answer, q)
	}
	w.drawInPlane(answer)
	return nil
}

// survey finds the landmark, the chosen region and the walker's edges.
func (w *topographWalk) survey(ctx context.Context, q topic.Question) error {
	limit, err := shared.Limit(ctx, q, w.form.Disc().BitLen()/2)
	if err != nil {
		return err
	}

	w.land, err = topograph.New(ctx, w.form)
	if err != nil {
		return firstForm.Blame(err)
	}

	// A river between lakes has fewer runs than Euclid's algorithm has steps.
	if w.land.Kind == topograph.TwoLakes {
		limit = w.form.Disc().BitLen() + 2
	}

	length, complete, err := w.land.RiverLength(ctx, limit)
	if err != nil {
		return err
	}
	if complete {
		w.length = length
	}

	w.chosen, err = chosenRegion(ctx, q)
	if err != nil {
		return err
	}

	steps := w.steps
	w.products = q.Group.LazyProducts(len(steps), func(m exact.Matrix, k int) exact.Matrix {
		return m.Mul(q.Group.Product(steps[k]))
	})
	return nil
}

func chosenRegion(ctx context.Context, q topic.Question) (*topograph.Vector, error) {
	if !topographRegion.Given(q) {
		return nil, nil
	}

	v, err := topographRegion.Read(ctx, q)
	if err != nil {
		return nil, err
	}
	if new(big.Int).GCD(nil, nil, v.X, v.Y).Cmp(big.NewInt(1)) != 0 {
		return nil, topographRegion.Refuse(q, "a region's vector is two whole numbers with no common factor")
	}

	region := topograph.Vector(v).Lax()
	return &region, nil
}

// edgeAfter returns the edge on which the walker stands after k steps. Its numbers are that step's form.
func (w topographWalk) edgeAfter(k int) topograph.Edge { return w.land.EdgeOf(w.products.First(k)) }

// walker returns the edge that the walker has last left the middle of, the next one, and how much of the way between
// their middles is done. On the first it faces the way that the form says.
func (w topographWalk) walker(now topic.Moment) (from, to topograph.Edge, part float64) {
	done, part := now.Progress(len(w.steps))
	from = w.edgeAfter(done)
	if part == 0 {
		return from, from, 0
	}

	// Any turning round comes first, and the rest of the step keeps to the region on the left.
	end := w.edgeAfter(done + 1)
	if !from.Left.SameRegion(end.Left) {
		from = from.Reversed()
	}

	run := new(big.Int).Sub(end.B, from.B)
	if from.A.Sign() != 0 {
		run.Quo(run, new(big.Int).Lsh(from.A, 1))
	} else if from.B.Sign() != 0 {
		run.Quo(run.Sub(end.C, from.C), from.B)
	}

	direction := big.NewInt(int64(run.Sign()))
	way := new(big.Rat).SetFloat64(part)
	way.Mul(way, new(big.Rat).SetInt(run))
	passed := new(big.Int).Quo(way.Num(), way.Denom())
	part, _ = way.Abs(way.Sub(way, new(big.Rat).SetInt(passed))).Float64()

	from = from.RoundLeft(passed)
	return from, from.RoundLeft(direction), part
}

// formAt is the form after the steps that are done, as TeX.
func (w topographWalk) formAt(now topic.Moment) string {
	done, _ := now.Progress(len(w.steps))
	return show.TeX(edgeForm(w.edgeAfter(done)))
}

// namesWalker reports whether the caption gives the walker's form. That of an equation does so only on the way.
func (w topographWalk) namesWalker(now topic.Moment) bool {
	return w.solved == nil || now.Time > 0 && now.Time < float64(len(w.steps))
}

func (w topographWalk) caption(now topic.Moment) string {
	switch {
	case w.solved == nil:
		return w.formAt(now)
	case w.namesWalker(now):
		return `\text{the walk is at }` + w.formAt(now)
	}
	return `\text{solving }F(x,y)=` + briefTeX(w.solved.n) + `\text{ for }F=` + show.TeX(show.Form(w.form))
}

// isChosen reports whether a region is the one that was clicked.
func (w topographWalk) isChosen(v topograph.Vector) bool {
	return w.chosen != nil && w.chosen.SameRegion(v)
}

// lightCycle has a row of the cycle's table light its form's edge, as glow draws the edge after some steps.
func (w topographWalk) lightCycle(answer *topic.Answer, glow func(steps int, now topic.Moment) []scene.Shape) {
	for _, table := range answer.Tables {
		if table.Fact != "cycle" {
			continue
		}

		table.Light = func(_ context.Context, row int, now topic.Moment) scene.Scene {
			steps := len(w.land.Reduction.Steps) + row
			if steps > len(w.steps) {
				return scene.Scene{}
			}
			return scene.Scene{Shapes: glow(steps, now)}
		}
	}
}

// answerPointer lets a click choose the region under the pointer, and the read-out describe it.
func (w topographWalk) answerPointer(
	answer *topic.Answer, regionAt func(context.Context, topic.Pointer) (topograph.Vector, bool),
) {
	answer.Click = func(ctx context.Context, p topic.Pointer) topic.Texts {
		v, ok := regionAt(ctx, p)
		switch {
		case !ok:
			return nil
		case w.isChosen(v):
			return topographRegion.Set("")
		}
		return topographRegion.Set(fmt.Sprintf("%v,%v", v.Lax().X, v.Lax().Y))
	}

	answer.Hover = func(ctx context.Context, p topic.Pointer) string {
		v, ok := regionAt(ctx, p)
		if !ok {
			return ""
		}

		return fmt.Sprintf("F(%s, %s) = %s", brief(v.Lax().X), brief(v.Lax().Y), brief(w.land.Value(v)))
	}
}

func edgeForm(e topograph.Edge) write.Value { return show.Form(quadraticOf(e)) }
