// Package mobius holds the topics about Möbius maps and the geometry that they keep:
// power, passage, invert and measure.
package mobius

import (
	"context"
	"errors"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/flow"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render"
	"horocycle/render/camera"
)

const (
	powerSteps  = 4
	powerDigits = 7
	stepDigits  = 3
)

var (
	powerMatrix   = topic.NewMatrix(topic.Input{Key: topic.MainKey, Label: "Matrix M", Placeholder: "[2,1;1,1]"})
	powerExponent = topic.NewNumber(topic.Input{Key: shared.ExponentKey, Label: "Exponent t", Placeholder: "1/2"})
	powerBranch   = topic.NewCount(topic.Input{
		Key: "branch", Label: "Extra turns", Kind: topic.Flag, Rare: true, Default: "0",
		Help: "the number of full turns to add",
	}, -1000, 1000)
	powerPoint = topic.NewNumber(topic.Input{Key: "point", Kind: topic.Gesture, Help: "a point whose path is drawn"})
)

// Power declares the topic that takes a fractional power of a matrix.
func Power() *topic.Topic {
	example := func(title, matrix, exponent string) topic.Example {
		return topic.NewExample(title, "", matrix).With(powerExponent.Key, exponent)
	}

	return &topic.Topic{
		Name:    "power",
		Title:   "Fractional powers of a matrix",
		Blurb:   "Watch the plane flow from the identity to a matrix",
		Hint:    "Press play. Click a point to follow it.",
		Summary: "Take a fractional power of a matrix",
		Help: `Give {M^T|M^t} for an invertible complex matrix M and a real {T|t}, with the kind of its
Möbius map and its fixed points, the attracting one first.

The eigenvalues take their principal logarithms, except that a real matrix of
positive determinant goes the short way round. {Each further branch adds a full
turn|“Extra turns” adds full turns} about the fixed points; {the branch |}-1 goes the other way round.

Every digit is certain. What the limit on precision leaves open is told in a note.`,
		Usage: "M T",
		Commands: []string{
			`horocycle power "[0,1;1,0]" 1/2`,
			`horocycle power "S T" 0.5 --branch -1 --json`,
			`horocycle power "[2,1;1,1]" 1 -o flow.gif --size 240x150 --frames 6`,
		},
		Inputs: []topic.Input{powerMatrix.Input, powerExponent.Input, powerBranch.Input, powerPoint.Input},
		Examples: []topic.Example{
			example("Hyperbolic: a slide", "[2,1;1,1]", "1"),
			example("Elliptic: half a turn about i", "S", "1"),
			example("Elliptic: a turn about ρ", "S T", "1").In(camera.Disk),
			example("Parabolic: about the cusp 0", "[1,0;1,1]", "1"),
			example("Loxodromic: a spiral", "[1+i,1;i,1]", "1"),
			example("The Cayley map is a square root", "[0,1;1,0]", "1/2").In(camera.HalfPlane),
			example("1/z turns the sphere", "[0,1;1,0]", "1").In(camera.Sphere),
		},
		Layers:        render.NewLayerSet(render.Tiles, render.Edges, render.Domain, render.Axes),
		FramesAnswers: true,
		Solve:         solvePower,
		Click:         func(p topic.Pointer) topic.Texts { return powerPoint.Set(p.Text()) },
	}
}

func solvePower(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	typed, err := powerMatrix.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	t, err := readNumber(ctx, q, powerExponent)
	if err != nil {
		return nil, err
	}

	branch, err := powerBranch.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	m, err := typed.Value(ctx)
	if err != nil {
		return nil, powerMatrix.Blame(err)
	}

	options := flow.Options{Branch: branch, Digits: show.CertainDigits, Steps: powerSteps}
	f, err := flow.Certify(ctx, m, t.Number, options)
	if err != nil {
		return nil, powerInputAtFault(err).Refuse(q, err.Error())
	}

	drawing := newFlowScene(f.Rough, t.rough.Re.Float())
	if powerPoint.Given(q) {
		z, err := powerPoint.Approximate(ctx, q, scenePrec)
		if err != nil {
			return nil, err
		}
		drawing.follow(z)
	}

	report := newReport(powerDigits, f.Assumed)
	facts := powerFacts(report, typed, f)

	return &topic.Answer{
		Facts:    facts,
		Notes:    report.notes,
		Steps:    powerSteps,
		Step:     func(k int) write.Value { return powerStep(t.rough.Re.Times(float64(k+1)/powerSteps), f.Powers[k]) },
		Playback: topic.Loop,
		Scene:    drawing.at,
		Course:   topic.KnownCourse(drawing.course),
		Camera:   drawing.camera,
	}, nil
}

func powerInputAtFault(err error) topic.Input {
	switch {
	case errors.Is(err, flow.ErrNoBranch):
		return powerBranch.Input
	case errors.Is(err, flow.ErrNotReal), errors.Is(err, flow.ErrTooLong):
		return powerExponent.Input
	}
	return powerMatrix.Input
}

func powerFacts(report *report, base write.Value, f flow.Certified) []topic.Fact {
	var power write.Square
	for k, place := range []string{"upper left", "upper right", "lower left", "lower right"} {
		power[k] = report.number("the "+place+" entry", f.Powers[powerSteps-1][k])
	}

	var kind write.Value = write.Text(f.Kind.String())
	if f.KindAssumed {
		kind = assumed{kind}
	}

	var fixed []write.Value
	for _, z := range f.Fixed {
		if z == nil {
			fixed = append(fixed, report.infinity())
		} else {
			fixed = append(fixed, report.number("a fixed point", *z))
		}
	}

	facts := []topic.Fact{
		topic.Result("base", "Matrix", base).Named("M"),
		topic.Result("matrix", "Its power", power).Named("P"),
		topic.Result("kind", "Kind", kind),
		topic.Result("fixed_points", "Fixed points", show.List(fixed...)),
	}

	if !f.Length.IsZero() {
		length := report.real("the length", f.Length)
		facts = append(facts, topic.Result("length", "M slides by", length).Named("distance"))
	}
	if !f.Degrees.IsZero() {
		facts = append(facts, topic.Result("degrees", "M turns by, in degrees", report.real("the turn", f.Degrees)))
	}
	return facts
}

func powerStep(t precise.Real, entries [4]ball.Complex) write.Value {
	var power write.Square
	for k, entry := range entries {
		power[k] = write.Ball{Z: entry, Digits: stepDigits}
	}

	return write.Record{
		{Key: "t", Before: "t =", Value: write.Real{X: t, Digits: 4}},
		{Key: "matrix", Before: "↦", Value: show.Inline(power)},
	}
}
