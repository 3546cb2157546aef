// Package binary holds the topics about binary forms of higher degree and the
// upper half-space in which they are reduced: binform and halfspace.
package binary

import (
	"context"
	"fmt"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/binform"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/render"
	"horocycle/render/camera"
)

// kalkerSextic opens Kalker's thesis.
const kalkerSextic = "[-345117947278637540-557346201129601687i, 139680088221948568187-192851765030033352266i, " +
	"35030008596671180091651+8472805989353978220340i, 441100941439317287969083+2875545097232627721377912i, " +
	"-113178621816373615442573605+68110084927367567172952422i, " +
	"-2566612050072240415858218695-1909095637617069339428945974i, " +
	"7985420264591669223302054474-31272415652966492733776691049i]"

// goal says what a search of the orbit makes least.
type goal string

const (
	noSearch    goal = "nothing"
	leastSize   goal = "size"
	leastHeight goal = "height"
)

func (g goal) measure() binform.Measure {
	if g == leastHeight {
		return binform.Height
	}
	return binform.Size
}

const usualWork = 100_000_000

var (
	firstForm  = topic.NewTyped(topic.Input{Key: topic.MainKey, Label: "Form F", Placeholder: "[-2,2,3,127]"}, readForm)
	secondForm = topic.NewTyped(topic.Input{
		Key: shared.OtherKey, Label: "Form G", Placeholder: "optional, to compare", Kind: topic.Optional,
	}, readForm)
	formRing = ringChoice(bianchi.Rings())
	formGoal = topic.NewWords(topic.Input{
		Key: "minimize", Label: "Search for", Kind: topic.Flag, Help: "search the orbit for the least",
	}, noSearch, leastSize, leastHeight).TitledBy(goalTitle)
	formWork = topic.NewCount(topic.Input{
		Key: shared.LimitKey, Kind: topic.Gesture,
		Help: "the work after which a search is cut short (default " + write.Thousands(usualWork) + ")",
	}, 1, 1e15)
)

func ringChoice(rings []bianchi.Ring) topic.Choice[bianchi.Ring] {
	input := topic.Input{Key: "ring", Label: "Ring", Kind: topic.Flag, Help: "Z, or the discriminant of Z[w]"}
	return topic.NewChoice(input, write.RingName, rings...).TitledBy(ringTitle)
}

func ringTitle(_ topic.Question, r bianchi.Ring) string {
	switch {
	case r == bianchi.Integers:
		return "Z"
	case r == -4:
		return "Z[i]"
	case r%4 == 0:
		return fmt.Sprintf("Z[√−%d]", -r/4)
	}
	return fmt.Sprintf("Z[(1 + √−%d)/2]", -r)
}

// within returns the goal of a question's search, since two forms are compared by one.
func (g goal) within(q topic.Question) goal {
	if g == noSearch && secondForm.Given(q) {
		return leastSize
	}
	return g
}

func goalTitle(q topic.Question, g goal) string {
	if g.within(q) == noSearch {
		return "Nothing: only reduce"
	}
	return "The least " + string(g.within(q))
}

// overSpace returns the viewpoint as an input that matters only over the imaginary rings.
func overSpace(viewpoint topic.Input) topic.Input {
	viewpoint.Rare = true
	viewpoint.Applies = func(q topic.Question) bool { return formRing.Chosen(q) != bianchi.Integers }
	return viewpoint
}

func readForm(ctx context.Context, q topic.Question, text string) (read.Result[binform.General], error) {
	return read.GeneralForm(ctx, formRing.Chosen(q), text)
}

// Form declares the topic that reduces and compares binary forms of degree 3 and up.
func Form() *topic.Topic {
	const octic = "[19,-262,1507,-4784,9202,-10962,7844,-3040,475]"

	smallest := func(title, form string) topic.Example {
		return topic.NewExample(title, "modular", form).With(formGoal.Key, string(leastSize))
	}

	return &topic.Topic{
		Name:    "binform",
		Title:   "Forms of higher degree",
		Blurb:   "Reduce a binary form, or find the smallest in its orbit",
		Hint:    "Type a form of degree 3 or more.",
		Summary: "Reduce a binary form of degree 3 and up, or find the smallest in its orbit",
		Help: `Reduce the binary form F under SL(2,R) by taking its covariant z into the fundamental
domain. R is Z, or Z[w] with w = sqrt(D)/2 or (1+sqrt(D))/2. F is its coefficients or a
polynomial in x and y, or in X and Z. The size is the sum of the squared absolute values of
the coefficients, and the height is the greatest absolute value. They may be any real or
complex numbers. The answer is exact if they are fractions in R, and otherwise in decimals.

{--minimize|“Search for”} searches the orbit, and gives the very same form for equivalent exact inputs.
With a second form G, that decides whether the two are equivalent.`,
		Usage: "F [G]",
		Commands: []string{
			`horocycle binform "` + octic + `"`,
			`horocycle binform "[-2,2,3,127]" --minimize height --json`,
			`horocycle binform "(x+3w y)^4 + w y^4" --ring -163 --minimize size`,
		},
		Inputs: []topic.Input{
			firstForm.Input, secondForm.Input, formRing.Input, formGoal.Input,
			overSpace(seenFrom.Input), formWork.Input,
		},
		Examples: []topic.Example{
			topic.NewExample("An octic", "modular", octic).In(camera.HalfPlane),
			smallest("Reduced, but not the smallest", "[-2,2,3,127]"),
			smallest("Kalker's sextic over Z[i]", kalkerSextic).With(formRing.Key, "-4"),
			smallest("A quartic for D = −19", "(x+2w y)^4 + (w x+(2w-9)y)^3 x").With(formRing.Key, "-19"),
			topic.NewExample("Two equivalent cubics", "modular", "x^3-2y^3").
				With(secondForm.Key, "(2x+y)^3-2(5x+3y)^3"),
			smallest("Real coefficients", "(2x+y)^3 + pi (5x+3y)^3"),
		},
		Layers:        render.NewLayerSet(render.Tiles, render.Edges, render.Domain, render.Axes),
		FramesAnswers: true,
		NoSubgroups:   true,
		HasCharts:     true,
		IgnoresGroup:  true,
		Solve:         solveForm,
	}
}
