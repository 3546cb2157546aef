// Package fractions holds the topics about continued fractions: cf and path.
package fractions

import (
	"context"
	"math"
	"strconv"
	"sync"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render"
	"horocycle/render/chart"
	"horocycle/render/scene"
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

	found := len(expansion.Preperiod) + len(expansion.Period)
	shown := shownTerms(expansion, x.isExact(), terms, cfTerms.Given(q))
	whole := expansion
	errorLogs := sync.OnceValue(func() []float64 { return whole.Errors(shown) })
	cut := len(expansion.Period) == 0 && (!expansion.Complete || shown < found)
	if cut {
		expansion.Preperiod = expansion.Preperiod[:shown]
	}

	convergents, err := expansion.Convergents(ctx, shown)
	if err != nil {
		return nil, err
	}

	drawing := &fractionScene{question: q, fraction: expansion.Fraction, convergents: convergents, steps: shown, x: x}
	answer := drawing.answer()

	printed := printedConvergents(expansion.Fraction, shown)
	if printed < shown {
		answer.UnprintedSteps = shown - printed
		answer.Notes = append(answer.Notes, "All the convergents together would have over "+
			write.Thousands(mostConvergentDigits)+" digits, so text and copies list only the first "+
			write.Thousands(printed)+". The fraction has all its terms.")
	}

	answer.Links = fractionLinks(expansion.Fraction)
	answer.Charts = []topic.Charted{{Title: "Chart", At: func(_ context.Context, time float64) (chart.Chart, error) {
		return errorChart(errorLogs(), q.Group, time), nil
	}}}
	answer.Add(
		topic.Result("value", "Number", x.shown).Named("x"),
		topic.Result("fraction", "Fraction", write.Fraction{Fraction: expansion.Fraction, Cut: cut}),
		topic.Data("preperiod", show.Integers(expansion.Preperiod)).For(topic.JSON|topic.Programs),
		topic.Data("period", show.Integers(expansion.Period)).For(topic.JSON|topic.Programs),
		topic.Result("convergents", "Convergents", write.List{Len: printed, Item: drawing.convergent}).
			For(topic.JSON|topic.Programs|topic.LaTeX),
		topic.Truncated(x.isExact() && cut || printed < shown),
		topic.Data("certain", write.Truth(x.isExact() || found == terms)))

	switch {
	case len(expansion.Period) > 0:
		answer.Add(topic.Result("period_length", "Period's length", write.Count(len(expansion.Period))))
	case x.isExact() && !expansion.Complete:
		answer.Add(topic.Remark("It stops, as",
			"it has neither ended nor repeated within the limit of "+write.Thousands(found)+" digits"))
	case !x.isExact() && found < terms:
		answer.Add(topic.Remark("It stops, as",
			"no precision within the limit makes the next digit certain; if the number is rational, write it as a fraction"))
	case x.isExact() && !cut && q.Group.IsModular():
		answer.Add(shortestFacts(x.exact, limit)...)
	}

	picture := pictureRequest{question: q, x: &boundaryPoint{number: x}, kind: kind, terms: terms, limit: limit}
	if err := picture.redraw(ctx, answer); err != nil {
		return nil, err
	}
	return answer, nil
}

// shownTerms returns how many convergents are given. Unless a number was asked for,
// that takes in a whole finite fraction, and a whole period of moderate length.
func shownTerms(e contfrac.Expansion, isExact bool, terms int, asked bool) int {
	found := len(e.Preperiod) + len(e.Period)
	switch {
	case len(e.Period) > 0 && asked:
		return terms
	case len(e.Period) > 0:
		return max(terms, min(found, 10*usualTerms))
	case isExact && !asked && e.Complete:
		return found
	}
	return min(found, terms)
}

// The convergents grow, so together they are as long as the square of their number. Beyond the first bound on their
// digits a list of them is of no use, and is cut at the second.
const mostConvergentDigits, cutConvergentDigits = 100_000_000, 1_000_000

// printedConvergents returns how many of n convergents are written out. It needs only their sizes.
func printedConvergents(f contfrac.Fraction, n int) int {
	const hugeBits = 500 // beside such a digit the denominator before the last is nothing

	lambda, numbers := f.Group.LambdaFloat(), float64(2*f.Group.Degree())

	var size, total float64 // in digits, of a denominator and of the list so far
	behind, few := 0.0, 1   // behind is d/c
	for k := range n {
		if digit := f.Digit(k); k == 0 || digit.BitLen() > hugeBits {
			size += float64(digit.BitLen()) * math.Log10(2)
			behind = 0
		} else {
			value, _ := digit.Float64()
			growth := float64(f.Sign(k))*value*lambda + behind
			size += math.Log10(math.Abs(growth))
			behind = -1 / growth
		}

		total += numbers * size
		if total <= cutConvergentDigits {
			few = k + 1
		} else if total > mostConvergentDigits {
			return few
		}
	}
	return n
}

// shortestFacts lists the shortest expansions of a rational of moderate size.
func shortestFacts(x contfrac.Value, limit int) []topic.Fact {
	const mostBits, mostDigits = 4000, 200_000

	rational, _ := x.Surd().A.Rat()
	bits := rational.Denom().BitLen()
	if bits > mostBits {
		return nil
	}

	all, count := contfrac.Shortest(rational, min(limit, mostDigits/bits))
	label := "Shortest expansions"
	if !count.IsInt64() || count.Int64() > int64(len(all)) {
		label = "The first of them"
	}

	return []topic.Fact{
		topic.Result("shortest_count", "How many are shortest", show.Integer(count)),
		topic.Result("shortest", label, write.ListOf(all, show.Integers)),
	}
}

// errorChart shows the logarithm of q²·|x − p/q| for each convergent, beside Hurwitz's bound.
func errorChart(errorLogs []float64, g hecke.Group, time float64) chart.Chart {
	points := make([]chart.Point, len(errorLogs))
	for k, log := range errorLogs {
		points[k] = chart.Point{X: float64(k + 1), Y: log}
	}

	c := chart.Chart{
		X:       chart.Axis{Label: `\text{convergent}`, Whole: true},
		Y:       chart.Axis{Logarithmic: true},
		Series:  []chart.Series{{Name: "q^2|x-p/q|", Points: points, Role: scene.Structure, Dots: true, Joined: true}},
		Current: sketch.ChartPoint(points, int(math.Ceil(time))-1),
	}

	if g.IsModular() {
		hurwitz := -math.Log10(5) / 2
		line := []chart.Point{{X: 1, Y: hurwitz}, {X: float64(max(2, len(points))), Y: hurwitz}}
		c.Series = append(c.Series, chart.Series{Name: `1/\sqrt5`, Points: line, Role: scene.Trail, Dashed: true})
	}
	return c
}

// fractionLinks leads from a period to its matrix.
func fractionLinks(f contfrac.Fraction) []topic.Link {
	const mostDigits = 2000

	m, ok := f.Stabilizer(mostDigits)
	if !ok {
		return nil
	}
	return shared.HyperbolicLinks(m, shared.AsFraction)
}
