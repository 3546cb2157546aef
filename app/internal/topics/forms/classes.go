package forms

import (
	"context"
	"strconv"

	"horocycle/algorithms/classes"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render"
)

// listMethod says whose method lists a trace's classes.
type listMethod string

const (
	byKulkarni listMethod = "kulkarni"
	byFine     listMethod = "fine"
)

const (
	mostClasses    = 1_000_000
	usualParabolic = 20 // classes of trace 2
)

var (
	classesTrace = topic.NewCount(topic.Input{
		Key: "trace", Label: "Trace", Placeholder: "6", Kind: topic.Flag, Help: "the trace, for the modular group",
		Applies: func(q topic.Question) bool { return q.Group.IsModular() && !classesBound.Given(q) },
	}, -classes.MaxTrace, classes.MaxTrace)
	classesBound = topic.NewNumber(topic.Input{
		Key: "max-discriminant", Label: "Bound", Placeholder: "on trace² − 4, as in 400", Kind: topic.Flag,
		Help: "the greatest t^2 - 4, for the trace t of a hyperbolic class",
	})
	classesListed = topic.NewWords(topic.Input{
		Key: "list", Label: "List", Kind: topic.Flag, Help: "what is listed for a trace",
		Applies: func(q topic.Question) bool { return classesTrace.Matters(q) && !classesPartner.Given(q) },
	}, classesList, wordsList, candidatesList).Titled("The classes", "Fine's standard words", "Kulkarni's candidates")
	classesPartner = topic.NewCount(topic.Input{
		Key: "free-with", Label: "Free pair with", Placeholder: "a second trace", Kind: topic.Flag, Rare: true,
		Help:    "a second trace: give two matrices with the two traces that generate a free group",
		Applies: classesTrace.Matters,
	}, 2, classes.MaxPairTrace)
	classesMethod = topic.NewWords(topic.Input{
		Key: "method", Kind: topic.Gesture, Help: "whose method lists a trace's classes",
	}, byKulkarni, byFine)
	classesChosen = topic.NewCount(topic.Input{
		Key: "class", Kind: topic.Gesture, Default: "1",
		Help: "the number of the class that is drawn (default {default})",
	}, 1, mostClasses)
	classesLimit = topic.NewCount(topic.Input{
		Key: shared.LimitKey, Kind: topic.Gesture,
		Help: "cut the list after so many classes (default " + write.Thousands(mostClasses) +
			"; for the trace 2, " + strconv.Itoa(usualParabolic) +
			"; of words or candidates, " + write.Thousands(usualWorking) + ")",
	}, 1, mostClasses)
)

// Classes declares the topic that lists conjugacy classes.
func Classes() *topic.Topic {
	return &topic.Topic{
		Name:    "classes",
		Title:   "Classes and closed geodesics",
		Blurb:   "List the conjugacy classes with a given trace",
		Hint:    "Give a trace, or a bound in its place. Click a class for its geodesic.",
		Summary: "List the conjugacy classes with a trace, or up to a discriminant",
		Help: `List the conjugacy classes of the modular group with a trace, as Fine's standard
words, or the hyperbolic classes of any Hecke group with trace^2 - 4 up to a bound.
Powers are included. A matrix [a,b;c,d] has the form [c, d-a, -b].

The classes are those of PSL(2). Each matrix has the trace that was asked for, or
with a bound a positive one, and each word the sign that makes it equal to its matrix.
Up to the trace 10,000 both Fine's and Kulkarni's methods are run, and must agree.

Their working can be listed, in Fine's blocks xy = [1,1;0,1] and xy^2 = [1,0;1,1].
{--list words|His table} has every standard word with fewer blocks than the trace, and keeps
those that have the trace. {--list candidates|Kulkarni's} has every matrix with the trace and
positive entries, and keeps those whose word is standard.`,
		Usage: "--trace D | --max-discriminant D",
		Commands: []string{
			"horocycle classes --trace 6",
			`horocycle classes --max-discriminant 68 --group "hecke(4)" --json`,
			"horocycle classes --trace 100 --csv classes.csv --chart counts.svg",
			"horocycle classes --trace 6 --list words",
			"horocycle classes --trace 5 --free-with 7",
		},
		Inputs: []topic.Input{
			classesTrace.Input, classesBound.Input, classesListed.Input, classesPartner.Input,
			classesMethod.Input, classesChosen.Input, classesLimit.Input,
		},
		Examples: []topic.Example{
			{Title: "Trace 6", Group: "modular", Inputs: classesTrace.Set("6")},
			{Title: "Trace 100", Group: "modular", Inputs: classesTrace.Set("100")},
			{Title: "The infinite family at trace 2", Group: "modular", Inputs: classesTrace.Set("2")},
			{Title: "All up to the discriminant 10,000", Group: "modular", Inputs: classesBound.Set("10000")},
			{Title: "For q = 5, up to 400", Group: "hecke(5)", Inputs: classesBound.Set("400")},
			{Title: "Fine's table for trace 6", Group: "modular", Inputs: withTrace("6", classesListed.Key, "words")},
			{Title: "Kulkarni's candidates", Group: "modular", Inputs: withTrace("6", classesListed.Key, "candidates")},
			{Title: "A free pair", Group: "modular", Inputs: withTrace("5", classesPartner.Key, "7")},
		},
		Layers:        render.NewLayerSet(render.Tiles, render.Edges, render.Axes),
		FramesAnswers: true,
		NoSubgroups:   true,
		HasCharts:     true,
		HasTable:      true,
		Solve:         solveClasses,
	}
}

func withTrace(trace, key, text string) topic.Texts {
	return topic.Texts{classesTrace.Key: trace, key: text}
}

func solveClasses(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if classesPartner.Given(q) && classesPartner.Matters(q) {
		return solveFreePair(ctx, q)
	}

	list, err := listClasses(ctx, q)
	if err != nil {
		return nil, err
	}

	chosen, err := classesChosen.UpTo(max(1, list.size())).Read(ctx, q)
	if err != nil {
		return nil, err
	}

	answer := &topic.Answer{Charts: classCharts(q, list)}
	var table *topic.Table
	if listsWorking(q) {
		table = showWorking(answer, q, list)
		if !classesChosen.Given(q) {
			chosen = table.Chosen + 1
		}
	} else {
		answer.Facts, answer.Notes = listFacts(q, list), listNotes(q, list)
		table = classTable(q, list)
	}

	if !classesTrace.Matters(q) && (classesPartner.Given(q) || classesListed.Chosen(q) != classesList) {
		answer.Notes = append(answer.Notes, "Words, candidates and free pairs are for a trace, and not for a bound.")
	}
	if list.size() == 0 {
		return answer, nil
	}

	table.Chosen = chosen - 1
	table.Choose = func(k int) topic.Texts { return classesChosen.Set(strconv.Itoa(k + 1)) }
	lightClasses(table, q.Group, list)
	answer.Tables = []*topic.Table{table}

	row := list.row(chosen - 1)
	answer.Add(topic.Aside("Matrix", show.Matrix(row.matrix)), topic.Aside("Form", show.Form(row.form())))
	if !row.isHyperbolic() {
		return answer, formScene{group: q.Group, form: row.form()}.playIn(ctx, answer)
	}

	answer.Links = shared.HyperbolicLinks(row.matrix)
	addTraceGroups(answer, list, row.form())
	return answer, playClosedGeodesic(ctx, answer, q.Group, fixedForm(row.matrix), row.primitiveLength())
}

func listsWorking(q topic.Question) bool {
	return classesListed.Matters(q) && classesListed.Chosen(q) != classesList
}

// listNotes says what a list leaves out, or why it is empty.
func listNotes(q topic.Question, list classList) []string {
	switch {
	case classesBound.Given(q) && list.size() == 0:
		least := show.Typed(show.Number(classes.LeastDiscriminant(q.Group)))
		return []string{
			"The bound is on the discriminant t² − 4 of a hyperbolic class of trace t, which is positive. " +
				"In this group the least is " + least + ". Definite forms, of negative discriminant, are not listed.",
		}
	case classesBound.Given(q):
		return []string{"The classes are those of PSL₂, each with the sign that makes its trace positive."}
	case list.trace == 0:
		return []string{"This is one class in PSL₂(Z). In SL₂(Z) the matrix and its negative are not conjugate."}
	case list.trace == 2:
		return []string{"The identity, a class by itself, is not listed."}
	case list.trace == -2:
		return []string{"The matrix −1, a class by itself, is not listed."}
	}
	return nil
}

func listFacts(q topic.Question, list classList) []topic.Fact {
	facts := []topic.Fact{topic.Result("count", "Classes", write.Count(list.size()))}
	switch {
	case list.infinite:
		facts = append(facts, topic.Remark("They go on", "without end: every power of either block is a class"))
	case !list.complete:
		facts = append(facts, topic.Remark("The list", "stops at the limit"))
	}

	record := func(k int) write.Value { return list.row(k).record(q) }
	all := topic.Result("classes", "Each class", write.List{Len: list.size(), Item: record})

	audience := topic.Everyone &^ topic.Window // the window has the table
	if list.size() == 0 {
		audience &^= topic.Text
	}

	return append(facts,
		topic.Data("infinite", write.Truth(list.infinite)),
		topic.Truncated(!list.complete),
		all.For(audience))
}
