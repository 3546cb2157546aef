package topic

import (
	"context"
	"errors"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation"
	"horocycle/render"
)

func reduceTopic() *Topic {
	return &Topic{
		Name:    "reduce",
		Title:   "Reduce",
		Hint:    "Click anywhere, or drag z.",
		Summary: "Move a point into the fundamental domain",
		Help: `Move the point Z into the fundamental set by translations T and inversions S,
and give the word, the exact matrix and the image. The set is
-λ/2 ≤ Re z < λ/2 and |z| ≥ 1, with Re z ≤ 0 where |z| = 1; λ = 2cos(π/q) is 1
for the modular group. A cusp goes to ∞. The word's last letter acts first.

Z is read exactly. It may use + - * / ^, i, pi, e, phi, rho (the left corner),
L (for λ), oo, sqrt, exp, log, sin and cos. A product may leave out its sign,
and is then still read from left to right: 1/2i is i/2.`,
		Usage: "Z",
		Commands: []string{
			"horocycle reduce 0.3+0.01i",
			"horocycle reduce -22/7 --json",
			`horocycle reduce "rho+3L" --group "hecke(5)"`,
			"horocycle reduce pi+1e-30i",
		},
		Inputs: []Input{{Key: MainKey, Label: "Point z", Placeholder: "0.3+0.01i"}},
		Examples: []Example{
			example("A first point", "", "1.35+0.44i"),
			example("The right corner goes to ρ", "", "rho+L"),
			example("On the boundary arc", "", "(7+24i)/25"),
			example("A rational goes to ∞", "modular", "8/11"),
			example("Far away: 10³⁰ in one step", "", "10^30+0.3+0.4i"),
			example("Deep at the golden ratio", "modular", "phi+1e-30i"),
			example("Into the domain of Γ₀(11)", "gamma0(11)", "0.71+0.03i"),
			example("In the Hecke group for q = 5", "hecke(5)", "1.2+0.1i"),
		},
		Layers: render.NewLayerSet(render.Tiles, render.Edges, render.Domain, render.Axes, render.Inset),
		solve:  solveReduce,
		click:  clickInside,
	}
}

func solveReduce(ctx context.Context, request Request) (*Answer, error) {
	g := request.Group
	z, err := notation.ParseNumber(g, request.Inputs[MainKey])
	if err != nil {
		return nil, &InputError{MainKey, err}
	}
	var r reduction
	err = z.Locate(ctx, func(corners notation.Enclosure) (ok bool, err error) {
		r, ok, err = reduceEnclosure(ctx, g, corners)
		return ok, err
	})
	if errors.Is(err, hecke.ErrNotCusp) {
		err = &notation.Error{Input: request.Inputs[MainKey], Offset: -1, Reason: err.Error()}
	}
	if _, refused := errors.AsType[*notation.Error](err); refused {
		return nil, &InputError{MainKey, err}
	} else if err != nil {
		return nil, err
	}
	if request.Named.IsSubgroup() {
		return request.intoSubgroup(ctx, z, r)
	}
	return r.answer(z, request), nil
}

// reduction is the way of a typed point into the fundamental set. If the point
// is not exact, the embedded Reduction is that of a close neighbour, which takes
// the same steps.
type reduction struct {
	hecke.Reduction
	exact  bool
	onAxis bool // the image cannot be told from a point of the imaginary axis
}

// placedBits is how well the image of an inexact point is known.
const placedBits = 72

// reduceEnclosure reduces one corner. The fundamental set is convex, so if the
// same matrix takes every corner into it, it takes the point there too. It
// reports false if not, or if the corners' images are too far apart.
func reduceEnclosure(ctx context.Context, g hecke.Group, corners notation.Enclosure) (reduction, bool, error) {
	first, err := g.Reduce(ctx, corners[0])
	r := reduction{Reduction: first, exact: len(corners) == 1}
	if err != nil || r.exact {
		return r, err == nil, err
	}
	near := first.Image.Approx(2 * placedBits)
	for _, corner := range corners[1:] {
		image := first.Matrix.Apply(corner)
		other := image.Approx(2 * placedBits)
		gap := other.Sub(near)
		if gap.Re.Exponent() > -placedBits || gap.Im.Exponent() > near.Im.Exponent()-placedBits {
			return r, false, nil
		}
		if further, err := g.Reduce(ctx, image); err != nil || len(further.Steps) > 0 {
			return r, false, err
		}
		r.onAxis = r.onAxis || other.Re.Sign() != near.Re.Sign()
	}
	return r, true, nil
}

// exactImage returns the reduced point, unless it is inexact or dear to divide out.
func (r reduction) exactImage() (notation.Value, bool) {
	const cheapBits, cheapRationalBits = 1 << 13, 1 << 19
	if r.Image.IsInfinity() {
		return notation.Infinity{}, true
	}
	_, _, w := r.Image.Ratios()
	budget := cheapBits
	if w.IsRational() {
		budget = cheapRationalBits
	}
	if !r.exact || w.InverseBitLen() > budget {
		return nil, false
	}
	re, im := r.Image.Parts()
	return notation.Complex{Re: re, Im: im}, true
}

// The significant digits of the reduced point, and of the points on its way.
const imageDigits, stepDigits = 10, 4

func (r reduction) facts(z, word notation.Value, m exact.Matrix, image notation.Value) []Fact {
	facts := []Fact{fact("z", "Point", z), fact("word", "Word", word).named("W"), fact("matrix", "Matrix", matrixValue(m)).named("M")}
	if point, ok := r.exactImage(); ok {
		facts = append(facts, fact("point", "Reduced point", point))
	}
	approx := fact("approx", "Approximately", image)
	if r.Image.IsInfinity() {
		approx.Label = ""
	}
	return append(facts, approx)
}

func (r reduction) answer(z notation.Expression, request Request) *Answer {
	const orbitPrec = 128
	orbit := r.Orbit(orbitPrec)
	for k := len(r.Steps); r.onAxis; k-- {
		orbit[k].Re = precise.Real{}
		if k == 0 || r.Steps[k-1].Generator != hecke.S { // only S keeps the axis
			break
		}
	}
	after := func(steps, digits int) notation.Value {
		if steps == len(orbit) {
			return notation.Infinity{}
		}
		return notation.Approx{Z: orbit[steps], Digits: digits}
	}
	step := func(k int) notation.Value {
		return notation.Record{{Key: "move", Value: request.word(r.Steps[k : k+1])}, {Key: "approx", Before: "↦", Value: after(k+1, stepDigits)}}
	}
	facts := append(r.facts(z, request.word(r.Word()), r.Matrix, after(len(r.Steps), imageDigits)), fact("steps", "", notation.List{Len: len(r.Steps), Item: step}))
	journey := &journey{group: request.Group, reduction: r.Reduction}
	return &Answer{Group: request.Group, Facts: facts, Steps: len(r.Steps), Step: step, Scene: journey.scene, Focus: orbit}
}
