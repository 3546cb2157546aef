// Package groups holds the topics about a group and its fundamental domains:
// reduce, word, polygon and subgroup.
package groups

import (
	"context"
	"errors"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render"
)

var reducePoint = topic.NewNumber(topic.Input{Key: topic.MainKey, Label: "Point z", Placeholder: "0.3+0.01i"})

// Reduce declares the topic that moves a point into the fundamental domain.
func Reduce() *topic.Topic {
	return &topic.Topic{
		Name:    "reduce",
		Title:   "Reduce a point",
		Blurb:   "Move it into the fundamental domain, step by step",
		Hint:    "Click anywhere, or drag z. Or type a lattice's basis, such as (7+4i, 4+i).",
		Summary: "Move a point into the fundamental domain",
		Help: `Move the point {Z|z} into the fundamental set by translations T and inversions S,
and give the word, the exact matrix and the image. The set is
-λ/2 ≤ Re z < λ/2 and |z| ≥ 1, with Re z ≤ 0 where |z| = 1; λ = 2cos(π/q) is 1
for the modular group. A cusp goes to ∞. The word's last letter acts first,
and its sign makes it equal to the matrix in SL(2).

{Z|The point} is read exactly. It may use + - * / ^, i, pi, e, phi, rho (the left corner),
L (for λ), oo, sqrt, exp, log, sin and cos. A product may leave out its sign,
and is then still read from left to right: 1/2i is i/2. A point on an edge may be
written in any form that can be proved to lie there, such as exp(2pi i/3).

Two complex numbers in parentheses, such as (7+3i, 5+2i), are a basis u, v of a
lattice, of either orientation. The matrix of SL(2, Z) then takes the column
(u, v) to a shortest basis (u', v'): one with 2|u'·v'| ≤ |v'|² ≤ |u'|², where
the dot is the scalar product (Ponweiser, Theorems 2.28 and 2.29).`,
		Usage: "Z",
		Commands: []string{
			"horocycle reduce 0.3+0.01i",
			"horocycle reduce -22/7 --json",
			`horocycle reduce "rho+3L" --group "hecke(5)"`,
			"horocycle reduce pi+1e-30i",
			`horocycle reduce "(7+3i, 5+2i)"`,
		},
		Inputs: []topic.Input{reducePoint.Input},
		Examples: []topic.Example{
			topic.NewExample("A first point", "", "1.35+0.44i"),
			topic.NewExample("The right corner goes to ρ", "", "rho+L"),
			topic.NewExample("On the boundary arc", "", "(7+24i)/25"),
			topic.NewExample("A rational goes to ∞", "modular", "8/11"),
			topic.NewExample("Far away: 10³⁰ in one step", "", "10^30+0.3+0.4i"),
			topic.NewExample("Deep at the golden ratio", "modular", "phi+1e-30i"),
			topic.NewExample("Into the domain of Γ₀(11)", "gamma0(11)", "0.71+0.03i"),
			topic.NewExample("In the Hecke group for q = 5", "hecke(5)", "1.2+0.1i"),
			topic.NewExample("A lattice's basis", "modular", "(7+4i, 4+i)"),
			topic.NewExample("A basis of the hexagonal lattice", "modular", "(3+rho, 5+2rho)"),
		},
		Layers: render.NewLayerSet(render.Tiles, render.Edges, render.Domain, render.Axes, render.Inset),
		Solve:  solveReduce,
		Click:  topic.ClickInside,
	}
}

// orbitPrec leaves room, above the precision of an inexact image, for the rounding in a million steps.
const orbitPrec = hecke.PlacedBits + 48

func solveReduce(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if asksForBasis(ctx, q) {
		return solveBasis(ctx, q)
	}

	z, err := reducePoint.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	reduction, err := q.Group.ReduceEnclosed(ctx, z)
	if errors.Is(err, hecke.ErrNotCusp) {
		return nil, reducePoint.Refuse(q, err.Error())
	}
	if _, refused := errors.AsType[*read.Error](err); refused {
		return nil, reducePoint.Blame(err)
	}
	if err != nil {
		return nil, err
	}

	if q.Named.IsSubgroup() {
		return reduceInSubgroup(ctx, q, z, reduction)
	}

	orbit := reduction.Orbit(orbitPrec)
	after := func(steps, digits int) write.Value {
		if steps == len(orbit) {
			return write.Infinity{}
		}
		return placedPoint(orbit[steps], digits)
	}

	steps := len(reduction.Steps)
	answer := &topic.Answer{
		Steps: steps,
		Step: func(k int) write.Value {
			return show.Move(show.Word(q, reduction.Steps[k:k+1]), "approx", after(k+1, show.StepDigits))
		},
		Scene:  (&reductionScene{group: q.Group, reduction: reduction.Reduction}).at,
		Focus:  orbit,
		Course: topic.KnownCourse(course(reduction.Steps, orbit)),
		Notes:  append(pairNotes(q), axisNotes(reduction)...),
	}
	answer.Add(reductionFacts(q, z, reduction.Word(), reduction.Matrix)...)
	answer.Add(imageFacts(reduction.Image, reduction.Exact, after(steps, show.ImageDigits))...)
	answer.Add(topic.Data("steps", write.List{Len: steps, Item: answer.Step}))
	return answer, nil
}

// reduceInSubgroup carries a reduction on into the subgroup's domain, as one step by one member.
func reduceInSubgroup(
	ctx context.Context, q topic.Question, z read.Expression, whole hecke.EnclosedReduction,
) (*topic.Answer, error) {
	group, err := subgroupOf(ctx, q)
	if err != nil {
		return nil, err
	}

	domain, err := domainOf(ctx, q, group.Cosets)
	if err != nil {
		return nil, err
	}

	reduction := domain.Reduce(whole.Reduction)
	member := group.Linear.Lift(reduction.Member)
	word, err := q.Group.Euclid(ctx, member, hecke.Nearest)
	if err != nil {
		return nil, err
	}

	inGenerators, err := generatorFacts(ctx, group, word, member)
	if err != nil {
		return nil, err
	}

	startTile := whole.Matrix.Adjugate()
	jump := jumpScene{
		reduction: reduction,
		start:     startTile.Apply(whole.Image),
		tiles:     [2]exact.Matrix{startTile, domain.Tile(reduction.Coset)},
	}
	step := show.Move(show.Word(q, word), "approx", show.Point(reduction.Image, show.StepDigits))

	answer := &topic.Answer{
		Steps:  1,
		Step:   func(int) write.Value { return step },
		Scene:  jump.at,
		Focus:  jump.focus(),
		Course: topic.KnownCourse(jump.course()),
		Notes:  slices.Concat(pairNotes(q), mixedSignNotes(group), axisNotes(whole)),
	}
	answer.Add(reductionFacts(q, z, word, member)...)
	answer.Add(imageFacts(reduction.Image, whole.Exact, show.Point(reduction.Image, show.ImageDigits))...)
	answer.Add(topic.Data("steps", show.List(step)))
	answer.Add(inGenerators...)
	return answer, nil
}

// placedPoint writes a point of a reduction. Each part is known as well as those of the image, since going back along
// the steps subtracts no close numbers.
func placedPoint(z precise.Complex, digits int) write.Value {
	part := func(x precise.Real) ball.Real {
		center := ball.Exactly(x)
		return center.Widened(center.Shift(-hecke.PlacedBits))
	}
	return write.Ball{Z: ball.Complex{Re: part(z.Re), Im: part(z.Im)}, Digits: digits}
}

// pairNotes says how two numbers in brackets were read, as they might have been meant for a basis.
func pairNotes(q topic.Question) []string {
	if !read.IsBasis(reducePoint.Text(q)) {
		return nil
	}
	return []string{"Two real numbers are read as the coordinates of a point. As a basis they would lie on one line."}
}

// axisNotes says so if the image was put on the imaginary axis without proof.
func axisNotes(r hecke.EnclosedReduction) []string {
	if r.AxisGap.Sign() == 0 {
		return nil
	}

	gap := show.Bound(r.AxisGap)
	return []string{"In the fundamental set the real part is 0 to within " + gap + ". It is shown as 0, without proof."}
}

func reductionFacts(q topic.Question, z write.Value, word hecke.Word, m exact.Matrix) []topic.Fact {
	facts := []topic.Fact{topic.Result("z", "Point", z)}
	facts = append(facts, signedFacts("word", "sign", "Word", show.SignedWord(q, word, m))...)
	return append(facts, topic.Result("matrix", "Matrix", show.Matrix(m)).Named("M"))
}

// imageFacts gives the reduced point approximately, and exactly too unless it is inexact or slow to divide out.
func imageFacts(image exact.Point, isExact bool, approx write.Value) []topic.Fact {
	if image.IsInfinity() {
		return []topic.Fact{topic.Result("point", "Reduced point", write.Infinity{}), topic.Data("approx", approx)}
	}

	var facts []topic.Fact
	if isExact && isQuickToDivide(image) {
		re, im := image.Parts()
		facts = append(facts, topic.Result("point", "Reduced point", write.Complex{Re: re.Surd(), Im: im}))
	}
	return append(facts, topic.Result("approx", "Approximately", approx))
}

func isQuickToDivide(p exact.Point) bool {
	const quickBits, quickRationalBits = 1 << 13, 1 << 19

	_, _, denominator := p.Ratios()
	if denominator.IsRational() {
		return denominator.InverseBitLen() <= quickRationalBits
	}
	return denominator.InverseBitLen() <= quickBits
}
