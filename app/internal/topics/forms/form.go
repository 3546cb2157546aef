// Package forms holds the topics about quadratic forms and conjugacy classes:
// form, classgroup, conjugacy, sail, classes and represent.
package forms

import (
	"context"
	"errors"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render"
)

type (
	// reductionKind says whose reduction is asked for.
	reductionKind string
	// orientation says which of a form's zeros attracts.
	orientation string
	// formPicture says what is drawn of a form.
	formPicture string
	// equivalence says which substitutions count.
	equivalence string
)

const (
	usualKind       reductionKind = "usual"
	gaussKind       reductionKind = "gauss"
	pohlSpratteKind reductionKind = "pohl-spratte"

	firstZero  orientation = "+"
	secondZero orientation = "-"

	properly  equivalence = "SL"
	eitherWay equivalence = "GL"

	reductionPicture formPicture = "reduction"
	closedPicture    formPicture = shared.ClosedPicture
	topographPicture formPicture = "topograph"
)

// playedCycle is how many steps of a cycle are played.
const playedCycle = 200

var (
	firstForm = topic.NewTyped(topic.Input{
		Key: topic.MainKey, Label: "Form F", Placeholder: "[1,7,-6] or x^2-2y^2",
	}, readQuadratic)
	secondForm = topic.NewTyped(topic.Input{
		Key: shared.OtherKey, Label: "Form G", Placeholder: "optional, to compare", Kind: topic.Optional,
	}, readQuadratic)
	formsComparedIn = topic.NewWords(topic.Input{
		Key: "in", Label: "Compare in", Kind: topic.Flag, Help: "with GL, a substitution of determinant -1 counts too",
		Applies: func(q topic.Question) bool { return q.Group.IsModular() }, Rare: true,
	}, properly, eitherWay).Titled("SL(2, Z), properly", "GL(2, Z)")
	formKind = topic.NewWords(topic.Input{
		Key: "kind", Label: "Method", Kind: topic.Flag, Help: "whose reduction", Rare: true,
	}, usualKind, gaussKind, pohlSpratteKind).
		TitledBy(reductionTitle).
		Offering(func(q topic.Question, kind reductionKind) bool { return kind != gaussKind || q.Group.IsModular() })
	formOrientation = topic.NewWords(topic.Input{
		Key: "orientation", Label: "Attracting", Kind: topic.Flag, Help: "which zero attracts, for Pohl and Spratte",
		Rare: true, Applies: func(q topic.Question) bool { return !formKind.Chosen(q).isGauss(q) },
	}, firstZero, secondZero).Titled("The zero (−b + √D)/2a", "The zero (−b − √D)/2a")
	formShown = topic.NewWords(topic.Input{
		Key: shared.PictureKey, Label: "Show", Kind: topic.Flag,
		Help: "draw the reduction, the closed geodesic, or Conway's topograph",
	}, reductionPicture, closedPicture, topographPicture).
		TitledBy(pictureTitle).
		Offering(func(q topic.Question, p formPicture) bool { return p != topographPicture || q.Group.IsModular() })
)

func readQuadratic(ctx context.Context, q topic.Question, text string) (read.Result[quadform.Form], error) {
	return read.QuadraticForm(ctx, q.Group, text)
}

// Form declares the topic that reduces and compares binary quadratic forms.
func Form() *topic.Topic {
	const paper = "[11L+8, 89L+49, 157L+104]"

	return &topic.Topic{
		Name:    "form",
		Title:   "Reduce a quadratic form",
		Blurb:   "Cycle, Conway's topograph, and solving F(x, y) = N",
		Hint:    "Type a form, or two to compare.",
		Summary: "Reduce a binary quadratic form, solve F(x, y) = N, or compare two",
		Help: `Reduce the form F, given as [a,b,c], Qfb(a,b,c) or a polynomial in x and y, and list
its cycle. With a second form G, look for the matrix with G = F(ax+by, cx+dy).

Gauss's reduction is for forms over Z of any discriminant, and is {usual|the default} for the
modular group. Pohl and Spratte's is for indefinite forms over Z[λ], and also tells
whether the form belongs to the Hecke group, its level and its hyperbolic element.
Two forms that do not belong to the group may be left undecided, with the reason.

{With --picture topograph|Conway's topograph is one of the pictures. There}, F's values stand in the
regions of a tree, with a well, a river, a lake, two lakes or a weir, and each step of
the reduction is an edge.

{With --solve N|Given a number N}, find the whole x and y with F(x, y) = N: the least solution of each
orbit under F's automorphs, and how the others follow; or else why there is none.

{--times|"Compose with"} composes F with a form of the same discriminant. Both must be primitive,
and positive if they are definite.`,
		Usage: "F [G]",
		Commands: []string{
			`horocycle form "[33947,-39899,11650]" --limit 6`,
			`horocycle form "x^2-7y^2" --picture topograph -o river.pdf`,
			`horocycle form "x^2-61y^2" --solve 1`,
			`horocycle form "x^2+y^2" "Qfb(13,16,5)" --json`,
			`horocycle form "` + paper + `" --group "hecke(5)"`,
		},
		Inputs: []topic.Input{
			firstForm.Input, secondForm.Input, formsComparedIn.Input, formValue.Input,
			formKind.Input, formOrientation.Input, formShown.Input,
			topographLayout.Input, topographPeriods.Input, topographDepth.Input, topographRegion.Input,
			formTimes.Input, shared.LimitInput.Input,
		},
		Examples: []topic.Example{
			topic.NewExample("An indefinite form", "modular", "[11,-35,27]"),
			topic.NewExample("A definite form", "modular", "[33,-44,15]"),
			topic.NewExample("A cycle of 18", "modular", "[1,7,-6]"),
			topic.NewExample("Its closed geodesic", "modular", "[1,7,-6]").With(formShown.Key, string(closedPicture)),
			topographExample("A topograph with a river", "[11,-35,27]"),
			topographExample("A topograph with a well", "[24,29,9]"),
			topographExample("A topograph with two lakes", "[3,11,0]"),
			topographExample("A topograph with a weir", "3xy"),
			topic.NewExample("Two equivalent forms", "modular", "[33947,-39899,11650]").
				With(secondForm.Key, "[749,2207,-1712]"),
			topic.NewExample("Improperly equivalent forms", "modular", "[2,1,3]").
				With(secondForm.Key, "[4,5,3]").With(formsComparedIn.Key, string(eitherWay)),
			topic.NewExample("Pell's equation x² − 61y² = 1", "modular", "x^2-61y^2").With(formValue.Key, "1"),
			topic.NewExample("Pell's equation x² − 29y² = −1", "modular", "x^2-29y^2").With(formValue.Key, "-1"),
			topic.NewExample("Why x² − 34y² is never −1", "modular", "x^2-34y^2").With(formValue.Key, "-1"),
			topic.NewExample("25 as a sum of two squares", "modular", "x^2+y^2").With(formValue.Key, "25"),
			topic.NewExample("A composite", "modular", "[2,1,3]").With(formTimes.Key, "[2,1,3]"),
			topic.NewExample("A cycle of 4 in hecke(5)", "hecke(5)", paper),
			topic.NewExample("One of level 2", "hecke(5)", "[-17L-10, 7L+3, 17L+10]"),
			topic.NewExample("One that does not belong to hecke(5)", "hecke(5)", "[1,1,-1]"),
		},
		Layers:        render.NewLayerSet(render.Farey, render.Axes),
		FramesAnswers: true,
		NoSubgroups:   true,
		StillOnClick:  true,
		LayersFor:     topographLayers,
		HintFor:       topographHint,
		Solve:         solveForm,
	}
}

const notWhole = "Gauss's reduction needs whole coefficients"

func (kind reductionKind) isGauss(q topic.Question) bool {
	return kind == gaussKind || kind == usualKind && q.Group.IsModular()
}

func reductionTitle(q topic.Question, kind reductionKind) string {
	if kind.isGauss(q) {
		return "Gauss"
	}
	return "Pohl and Spratte"
}

// in returns the picture that a choice stands for. Solutions are seen on the topograph, so that is their usual one.
func (p formPicture) in(q topic.Question) formPicture {
	if p == reductionPicture && formValue.Given(q) && formValue.Applies(q) {
		return topographPicture
	}
	return p
}

func pictureTitle(q topic.Question, p formPicture) string {
	switch p.in(q) {
	case closedPicture:
		return "The closed geodesic"
	case topographPicture:
		return "Conway's topograph"
	}
	return "The reduction"
}

func solveForm(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	byGauss := formKind.Chosen(q).isGauss(q)
	if byGauss && !q.Group.IsModular() {
		return nil, formKind.Refuse(q, "Gauss's reduction is for the modular group")
	}

	if formShown.Chosen(q) == topographPicture && !byGauss {
		return nil, formShown.Refuse(q, "the topograph goes with Gauss's reduction, in the modular group")
	}

	f, err := firstForm.Read(ctx, q)
	if errors.Is(err, read.ErrOutsideField) && !byGauss && !secondForm.Given(q) && !formValue.Given(q) {
		return &topic.Answer{Facts: notAssociatedFacts(quadform.NotIntegral)}, nil
	}
	if err != nil && strings.Contains(firstForm.Text(q), "=") {
		return nil, firstForm.Refuse(q, `to solve F(x, y) = N, give F alone, and N with --solve ("Solve for N")`)
	}
	if err != nil {
		return nil, err
	}
	if byGauss && !f.IsIntegral() {
		return nil, firstForm.Refuse(q, notWhole)
	}

	limit, err := shared.Limit(ctx, q, f.Disc().BitLen()/2)
	if err != nil {
		return nil, err
	}

	answer := &topic.Answer{}
	answer.Add(
		topic.Data("form", show.Form(f)).Named("F").For(topic.Machines),
		topic.Result("discriminant", "Discriminant", show.Number(f.Disc())))

	if formsComparedIn.Chosen(q) == eitherWay && !secondForm.Given(q) {
		answer.Notes = append(answer.Notes, "GL is for comparing two forms. With one form it changes nothing.")
	}

	switch {
	case formValue.Given(q):
		return answer, solveEquation(ctx, answer, q, f, limit)
	case formTimes.Given(q):
		return answer, composeForms(ctx, answer, q, f, limit)
	case secondForm.Given(q):
		return answer, compareForms(ctx, answer, q, f, limit)
	case byGauss:
		return answer, reduceByGauss(ctx, answer, q, f, limit, nil)
	}
	return answer, reduceByPohlSpratte(ctx, answer, q, f, limit)
}

// cycleFacts gives a reduction, and the cycle as far as it was followed.
func cycleFacts(reduced quadform.Form, m exact.Matrix, cycle []quadform.Form, complete bool) []topic.Fact {
	length := topic.Result("cycle_length", "Cycle's length", write.Count(len(cycle)))
	if !complete {
		length = topic.Remark("The cycle", "goes on beyond the limit of "+write.Thousands(len(cycle))+" forms")
	}

	return []topic.Fact{
		topic.Result("reduced", "Reduced", show.Form(reduced)),
		topic.Result("matrix", "Substitution", show.Matrix(m.Normal())).Named("M"),
		length,
		topic.Result("cycle", "Cycle", write.ListOf(cycle, show.Form)),
	}
}

// formLinks leads from a form, in the picture that is shown, to its hyperbolic element.
func formLinks(q topic.Question, element exact.Matrix) []topic.Link {
	if formShown.Chosen(q) == closedPicture {
		return shared.HyperbolicLinks(element, shared.AsClosedGeodesic)
	}
	return shared.HyperbolicLinks(element, shared.AsForm)
}

func wordFactor(q topic.Question, w hecke.Word) shared.Factor {
	return shared.Factor{Matrix: func() exact.Matrix { return q.Group.Product(w) }, Name: show.Word(q, w)}
}
