package forms

import (
	"context"
	"slices"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/exact"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render"
	"horocycle/render/camera"
)

// The groups within which two matrices are compared.
var (
	inPSL = conjugacy.Setting{UpToSign: true}
	inSL  = conjugacy.Setting{}
	inGL  = conjugacy.Setting{Reflections: true}
	inPGL = conjugacy.Setting{Reflections: true, UpToSign: true}
)

func settingName(s conjugacy.Setting) string {
	return map[conjugacy.Setting]string{inPSL: "PSL", inSL: "SL", inGL: "GL", inPGL: "PGL"}[s]
}

// working says which computation is shown beside an answer.
type working string

const (
	noWorking         working = "none"
	anglesWorked      working = "angles"
	continuantsWorked working = "continuants"
)

var (
	firstMatrix = topic.NewTyped(topic.Input{
		Key: topic.MainKey, Label: "Matrix M", Placeholder: "[7,-30;-10,43]",
	}, readMatrixOrPeriod)
	secondMatrix = topic.NewTyped(topic.Input{
		Key: shared.OtherKey, Label: "Matrix N", Placeholder: "optional, to compare", Kind: topic.Optional,
	}, readMatrixOrPeriod)
	workingShown = topic.NewWords(topic.Input{
		Key: "working", Label: "Working", Kind: topic.Flag, Help: "which steps of Karpenkov's method are shown",
		Applies: func(q topic.Question) bool { return q.Group.IsModular() && !secondMatrix.Given(q) },
	}, noWorking, anglesWorked, continuantsWorked).
		Titled("Not shown", "Period from two angles", "Matrix from its period")
	startingPoint = topic.NewTyped(topic.Input{
		Key: "point", Label: "Point P₀", Kind: topic.Flag, Default: "1,1", Rare: true,
		Help: "the lattice point at which the two angles begin (default {default})",
		Applies: func(q topic.Question) bool {
			return workingShown.Matters(q) && workingShown.Text(q) == string(anglesWorked)
		},
	}, readVector)
	conjugateIn = topic.NewChoice(topic.Input{
		Key: "in", Label: "Conjugate in", Kind: topic.Flag, Help: "the group in which two matrices are compared",
		Applies: func(q topic.Question) bool { return q.Group.IsModular() && secondMatrix.Given(q) },
	}, settingName, inPSL, inSL, inGL, inPGL).Titled("PSL(2, Z)", "SL(2, Z)", "GL(2, Z)", "PGL(2, Z)")
)

// Conjugacy declares the topic that reduces and compares matrices under conjugation.
func Conjugacy() *topic.Topic {
	return &topic.Topic{
		Name:    "conjugacy",
		Title:   "Conjugate matrices",
		Blurb:   "Reduce a matrix, or test two for conjugacy",
		Hint:    "Type a matrix, or “period 1,2,3”. On its sails, lengths are in colour and sines at the vertices.",
		Summary: "Give a matrix's reduced conjugates, or test two matrices for conjugacy",
		Help: `For a matrix M of GL(2,Z), give its spectrum (complex, rational or irrational), the
period of its sails, and its reduced matrices, each with the matrix that conjugates M
to it up to sign. With a second matrix N, look for a P with P M P^-1 = N.

A matrix may be typed as "period 1,2,3,4", for the product of [0,1;1,a] over those
terms. The working of Karpenkov's method has two parts. {--working angles|The first} finds the
period as half the difference between the sequences of two angles, from a point to its
images under M^4 and M^6. {--working continuants|The second} multiplies a period out.

In another Hecke group the matrices are members, the reduced ones are Pohl and
Spratte's, and conjugacy is within the group, up to sign.`,
		Usage: "M [N]",
		Commands: []string{
			`horocycle conjugacy "[7,-30;-10,43]"`,
			`horocycle conjugacy "[1,1;0,1]" "[1,-1;0,1]" --in GL --json`,
			`horocycle conjugacy "[7,-30;-10,43]" --working angles`,
			`horocycle conjugacy "period 3,-3,-2,5" --working continuants --csv -`,
		},
		Inputs: []topic.Input{
			firstMatrix.Input, secondMatrix.Input, conjugateIn.Input, workingShown.Input, startingPoint.Input,
			shared.LimitInput.Input,
		},
		Examples: []topic.Example{
			topic.NewExample("A period of 1, 2", "modular", "[3,2;1,1]").In(camera.HalfPlane),
			topic.NewExample("Karpenkov's example 3", "modular", "[7,-30;-10,43]"),
			topic.NewExample("Determinant −1", "modular", "[1,1;1,0]"),
			topic.NewExample("Not conjugate in PSL", "modular", "[3,2;1,1]").With(secondMatrix.Key, "[3,1;2,1]"),
			topic.NewExample("Conjugate in GL", "modular", "[3,2;1,1]").
				With(secondMatrix.Key, "[3,1;2,1]").With(conjugateIn.Key, settingName(inGL)),
			topic.NewExample("In hecke(5)", "hecke(5)", "T^2 S T^-1 S"),
			topic.NewExample("The working of example 3", "modular", "[7,-30;-10,43]").
				With(workingShown.Key, string(anglesWorked)),
			topic.NewExample("A matrix from its period", "modular", "period 3,-3,-2,5").
				With(workingShown.Key, string(continuantsWorked)),
		},
		Layers:        render.NewLayerSet(render.Tiles, render.Farey, render.Axes),
		FramesAnswers: true,
		HasTable:      true,
		NoSubgroups:   true,
		Solve:         solveConjugacy,
	}
}

// readMember reads a matrix of GL₂(Z), or of another Hecke group.
func readMember(ctx context.Context, q topic.Question, input topic.Typed[givenMatrix]) (exact.Matrix, error) {
	given, err := input.Read(ctx, q)
	if err != nil {
		return exact.Matrix{}, err
	}

	m, err := given.exact(ctx)
	if err != nil {
		return m, input.Blame(err)
	}

	det, modular := m.Det(), q.Group.IsModular()
	switch {
	case det.IsZero():
		return m, input.Refuse(q, "the matrix is singular: its determinant is 0")
	case modular && !m.IsIntegral():
		return m, input.Refuse(q, "the entries must be whole numbers")
	case modular && !det.Abs().Is(1):
		return m, input.Refuse(q, "the determinant is "+show.Typed(show.Number(det))+", and must be 1 or -1")
	case modular:
		return m, nil
	case !det.Is(1):
		return m, input.Refuse(q, "the determinant must be 1")
	}

	decision, err := q.Group.Decide(ctx, m)
	if err == nil && !decision.Member {
		return m, input.Refuse(q, "the matrix is not in "+q.Named.String())
	}
	return m, err
}

func solveConjugacy(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if !q.Group.IsModular() && conjugateIn.Chosen(q) != inPSL {
		return nil, conjugateIn.Refuse(q, "in a Hecke group conjugacy is in PSL")
	}

	m, err := readMember(ctx, q, firstMatrix)
	if err != nil {
		return nil, err
	}

	limit, err := shared.Limit(ctx, q, m.BitLen())
	if err != nil {
		return nil, err
	}

	class, complete, err := classOf(ctx, q, m, limit)
	if err != nil {
		return nil, err
	}

	answer := &topic.Answer{Links: conjugacyLinks(m)}
	answer.Add(topic.Data("matrix", show.Matrix(m)).Named("M").For(topic.Machines))

	if workingShown.Chosen(q) != noWorking && !workingShown.Matters(q) {
		answer.Notes = []string{"The working is shown only for one matrix of GL₂(Z)."}
	}

	if secondMatrix.Given(q) {
		if err := compareMatrices(ctx, answer, q, m); err != nil {
			return nil, err
		}
		return answer, playMatrices(ctx, answer, q, m, class)
	}

	given, err := firstMatrix.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	worked := &topic.Answer{Links: answer.Links}
	if workingShown.Chosen(q) != noWorking && workingShown.Matters(q) {
		cut, err := showKarpenkov(ctx, worked, q, m, class, limit)
		if err != nil {
			return nil, err
		}
		complete = !cut
	}

	worked.Facts = slices.Concat(answer.Facts, classFacts(m, class, complete, limit), worked.Facts)
	worked.Notes = slices.Concat(answer.Notes, given.periodNotes(class.Period), classNotes(m, class), worked.Notes)

	reduced := reducedTable(q, class, limit)
	worked.Tables = append(worked.Tables, reduced...)
	if worked.Steps > 0 { // the working has its own picture, in which the reduced matrices have no part
		reduced[0].RowAt, reduced[0].Light = nil, nil
		return worked, nil
	}
	return worked, playMatrices(ctx, worked, q, m, class)
}

// showKarpenkov gives an answer the working that is asked for, or a note that there is none.
func showKarpenkov(
	ctx context.Context, answer *topic.Answer, q topic.Question, m exact.Matrix, class conjugacy.Class, limit int,
) (cut bool, err error) {
	given, err := firstMatrix.Read(ctx, q)
	if err != nil {
		return false, err
	}

	multiplies := workingShown.Chosen(q) == continuantsWorked
	switch {
	case multiplies && given.period != nil:
		return showContinuants(ctx, answer, given.period, limit)
	case class.Period == nil:
		answer.Notes = []string{"Only a matrix with an irrational spectrum has a period, so there is no working."}
		return false, nil
	case multiplies:
		return showContinuants(ctx, answer, class.Period, limit)
	}
	return showAngles(ctx, answer, q, m, class.Count, limit)
}

func classOf(ctx context.Context, q topic.Question, m exact.Matrix, limit int) (conjugacy.Class, bool, error) {
	if !q.Group.IsModular() {
		return conjugacy.InHecke(ctx, q.Group, m, limit)
	}

	class, err := conjugacy.Karpenkov(ctx, m)
	return class, true, err
}

func classFacts(m exact.Matrix, class conjugacy.Class, complete bool, limit int) []topic.Fact {
	reduced := func(k int) write.Value { return reducedRecord(class, k) }

	cut := !complete || class.Count > limit
	facts := []topic.Fact{
		topic.Result("spectrum", "Spectrum", write.Text(conjugacy.SpectrumOf(m).String())),
		topic.Result("period", "Period", show.Integers(class.Period)),
		topic.Result("reduced", "Reduced matrices", write.List{Len: min(class.Count, limit), Item: reduced}),
		topic.Truncated(cut),
	}
	if cut {
		facts = append(facts, shared.ListStops(limit))
	}
	return facts
}

// classNotes says so if the reduced matrices, which share one trace, are conjugate to −m.
func classNotes(m exact.Matrix, class conjugacy.Class) []string {
	if class.Count == 0 {
		return nil
	}

	reduced, by := class.Reduced(0)
	if by.Mul(m).Equal(reduced.Mul(by)) {
		return nil
	}
	return []string{"Matrices are reduced up to sign: what is listed is conjugate to −M."}
}

func compareMatrices(ctx context.Context, answer *topic.Answer, q topic.Question, m exact.Matrix) error {
	n, err := readMember(ctx, q, secondMatrix)
	if err != nil {
		return err
	}

	by, conjugate, err := conjugacy.Test(ctx, q.Group, m, n, conjugateIn.Chosen(q))
	if err != nil {
		return err
	}

	answer.Add(topic.Result("conjugate", "Conjugate in "+conjugateIn.Text(q), write.Truth(conjugate)))
	if conjugate {
		answer.Add(topic.Result("by", "Conjugating matrix", show.Matrix(by)))
	}
	if conjugate && !by.Mul(m).Equal(n.Mul(by)) {
		answer.Notes = append(answer.Notes, "The comparison is up to sign: this conjugates M to −N.")
	}
	return nil
}

func conjugacyLinks(m exact.Matrix) []topic.Link {
	if conjugacy.SpectrumOf(m) != conjugacy.Irrational {
		return nil
	}

	if !m.Det().Is(1) {
		m = m.Mul(m)
	}
	return shared.HyperbolicLinks(m, shared.AsMatrix)
}
