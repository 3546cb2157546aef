// Package fractions holds the topics about continued fractions: cf and path.
package fractions

import (
	"context"
	"strconv"

	"horocycle/algorithms/contfrac"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/render"
)

// kindName is the rule for the digits, as it is asked for.
type kindName string

const (
	usualKind   kindName = "usual"
	regularKind kindName = "regular"
	nearestKind kindName = "nearest"
	minusKind   kindName = "minus"
	rosenKind   kindName = "rosen"
)

const usualTerms = 20

var (
	cfNumber = topic.NewTyped(topic.Input{
		Key: topic.MainKey, Label: "Number x", Placeholder: "pi, sqrt(7) or [3;7,16]",
	}, readRealNumber)
	cfKind = topic.NewWords(topic.Input{
		Key: "kind", Label: "Kind", Kind: topic.Flag, Help: "the rule for the digits",
	}, usualKind, regularKind, nearestKind, minusKind, rosenKind).TitledBy(kindTitle).Offering(kindSuits)
	cfTerms = topic.NewCount(topic.Input{
		Key: "terms", Label: "Terms", Kind: topic.Flag, Default: strconv.Itoa(usualTerms),
		Help: "how many convergents (default {default}, or all of a finite fraction)",
	}, 1, 100_000)
)

// Expand declares the topic that expands a real number as a continued fraction.
func Expand() *topic.Topic {
	return &topic.Topic{
		Name:    "cf",
		Title:   "Expand a number",
		Blurb:   "Continued fraction, convergents, Stern–Brocot tree",
		Hint:    "Press play. Click the axis or a Ford disk.",
		Summary: "Expand a real number as a continued fraction",
		Help: `Expand {X|x}, which is a real number, a fraction such as [3;7,16] or [1;(1,2)] with
its period in parentheses, or a matrix, which stands for its attracting fixed point.

{regular|Regular}  b0 + 1/(b1 + …) with b = floor(x); {usual|the default} for the modular group
{nearest|Nearest integer}  the same with x rounded, a half toward zero
{minus|Minus}    b0 λ - 1/(b1 λ - …) with b = floor(x/λ)+1, and an exact last digit
{rosen|Rosen}    b0 λ + 1/(b1 λ + …) with x/λ rounded; {usual|the default} for the other Hecke groups

Every digit given is certain. An exact number is expanded until it ends or repeats.

For the modular group there are more pictures, whose runs of L and R are the digits of
the regular fraction of |x|, whichever kind is chosen.

{cutting|The cutting sequence}            the Farey triangles on the way to x, from i or {--backward|from y}
{stern-brocot|The Stern–Brocot tree}       the way down to x by mediants, in the plane
{stern-brocot-rows|The tree in rows}  the same as books draw it`,
		Usage: "X",
		Commands: []string{
			"horocycle cf pi --kind nearest --terms 8",
			`horocycle cf "[1;(1,2)]" --json`,
			`horocycle cf "[L,L;1,L]" --group "hecke(5)" --kind minus --terms 4`,
			"horocycle cf e --terms 30 --chart errors.svg",
			`horocycle cf "1+sqrt(3)" --picture cutting --backward "1-sqrt(3)" -o cutting.svg`,
			"horocycle cf 10/7 --picture stern-brocot-rows -o tree.svg",
		},
		Inputs: []topic.Input{
			cfNumber.Input, cfKind.Input, cfTerms.Input, cfPicture.Input, cfBackward.Input, shared.LimitInput.Input,
		},
		Examples: []topic.Example{
			topic.NewExample("π", "", "pi"),
			topic.NewExample("π, rounding to the nearest", "modular", "pi").With(cfKind.Key, string(nearestKind)),
			topic.NewExample("The golden ratio", "modular", "phi"),
			topic.NewExample("√7 repeats", "modular", "sqrt(7)"),
			topic.NewExample("2/5 has three shortest expansions", "modular", "2/5"),
			topic.NewExample("A digit of 10¹²", "modular", "[0;2,10^12,3,(1)]"),
			topic.NewExample("A fixed point for q = 5", "hecke(5)", "[L,L;1,L]").With(cfKind.Key, string(minusKind)),
			topic.NewExample("Rosen's fraction of π for q = 4", "hecke(4)", "pi"),
			topic.NewExample("The cutting sequence of √7", "modular", "sqrt(7)").
				With(cfPicture.Key, string(cuttingPicture)),
			topic.NewExample("A geodesic with two ends", "modular", "1+sqrt(3)").
				With(cfPicture.Key, string(cuttingPicture)).With(cfBackward.Key, "1-sqrt(3)"),
			topic.NewExample("The Stern–Brocot way to √2", "modular", "sqrt(2)").
				With(cfPicture.Key, string(treePicture)),
			topic.NewExample("The tree in rows, down to 18/13", "modular", "18/13").
				With(cfPicture.Key, string(rowsPicture)),
		},
		Layers:        render.NewLayerSet(render.Ford, render.Indisks, render.Axes),
		FramesAnswers: true,
		NoSubgroups:   true,
		HasCharts:     true,
		LayersFor:     pictureLayers,
		HintFor:       pictureHint,
		Solve:         solveFraction,
	}
}

// kindTitle names the usual kind by what it is in the question's group.
func kindTitle(q topic.Question, name kindName) string {
	switch {
	case name == minusKind:
		return "Minus"
	case name == regularKind || name == usualKind && q.Group.IsModular():
		return "Regular"
	case name == nearestKind || q.Group.IsModular(): // for λ = 1 that is Rosen's rule
		return "Nearest integer"
	}
	return "Rosen"
}

func kindSuits(q topic.Question, name kindName) bool {
	return q.Group.IsModular() || name != regularKind && name != nearestKind
}

func readKind(q topic.Question) (contfrac.Kind, error) {
	name, modular := cfKind.Chosen(q), q.Group.IsModular()
	switch {
	case name == minusKind:
		return contfrac.Minus, nil
	case modular && (name == regularKind || name == usualKind):
		return contfrac.Regular, nil
	case !kindSuits(q, name):
		return 0, cfKind.Refuse(q, "this kind is for the modular group; the other Hecke groups have minus and rosen")
	}
	return contfrac.Nearest, nil
}

func solveFraction(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	kind, err := readKind(q)
	if err != nil {
		return nil, err
	}

	if err := checkPicture(q); err != nil {
		return nil, err
	}

	terms, err := cfTerms.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	limit, err := shared.Limit(ctx, q, 0)
	if err != nil {
		return nil, err
	}

	x, err := cfNumber.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	expansion, err := x.expand(ctx, q.Group, kind, terms, limit)
	if err != nil {
		return nil, cfNumber.Blame(err)
	}

	request := fractionRequest{question: q, x: &boundaryPoint{number: x}, kind: kind, terms: terms, limit: limit}
	answer, err := request.answer(ctx, expansion)
	if err != nil {
		return nil, err
	}
	return answer, request.redraw(ctx, answer)
}
