package fractions

import (
	"context"
	"math"
	"sync"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render/chart"
	"horocycle/render/scene"
)

// fractionRequest is a question about a continued fraction, with its inputs read.
type fractionRequest struct {
	question     topic.Question
	x            *boundaryPoint
	kind         contfrac.Kind
	terms, limit int
}

// answer gives an expansion's facts, with the path of disks as its picture.
func (r fractionRequest) answer(ctx context.Context, whole contfrac.Expansion) (*topic.Answer, error) {
	q, x := r.question, r.x.number
	found := len(whole.Preperiod) + len(whole.Period)
	shown := shownTerms(whole, x.isExact(), r.terms, cfTerms.Given(q))

	expansion := whole
	cut := len(whole.Period) == 0 && (!whole.Complete || shown < found)
	if cut {
		expansion.Preperiod = whole.Preperiod[:shown]
	}

	convergents, err := expansion.Convergents(ctx, shown)
	if err != nil {
		return nil, err
	}

	drawing := &fractionScene{question: q, fraction: expansion.Fraction, convergents: convergents, steps: shown, x: r.x}
	answer := drawing.answer()
	answer.Links = fractionLinks(expansion.Fraction)

	errorLogs := sync.OnceValue(func() []float64 { return whole.Errors(shown) })
	answer.Charts = []topic.Charted{{Title: "Chart", At: func(_ context.Context, time float64) (chart.Chart, error) {
		return errorChart(errorLogs(), q.Group, time), nil
	}}}

	printed := listedConvergents(expansion.Fraction, shown, mostPrintedDigits)
	inJSON := listedConvergents(expansion.Fraction, shown, mostJSONDigits)
	if printed < shown {
		answer.UnprintedSteps = shown - printed
		answer.Notes = append(answer.Notes, cutNote(printed, inJSON < shown))
	}

	answer.Add(
		topic.Result("value", "Number", x.shown).Named("x"),
		topic.Result("fraction", "Fraction", write.Fraction{Fraction: expansion.Fraction, Cut: cut}),
		topic.Data("preperiod", show.Integers(expansion.Preperiod)).For(topic.Machines),
		topic.Data("period", show.Integers(expansion.Period)).For(topic.Machines),
		topic.Result("convergents", "Convergents", write.List{Len: printed, Item: drawing.convergent}).
			For(topic.Programs|topic.LaTeX),
		topic.Data("convergents", write.List{Len: inJSON, Item: drawing.convergent}),
		topic.Truncated(x.isExact() && cut || inJSON < shown),
		topic.Data("certain", write.Truth(x.isExact() || found == r.terms)))
	answer.Add(r.endFacts(whole, cut)...)
	return answer, nil
}

// endFacts says how an expansion goes on, or why it stops.
func (r fractionRequest) endFacts(whole contfrac.Expansion, cut bool) []topic.Fact {
	x, found := r.x.number, len(whole.Preperiod)

	switch {
	case len(whole.Period) > 0:
		return []topic.Fact{topic.Result("period_length", "Period's length", write.Count(len(whole.Period)))}
	case x.isExact() && !whole.Complete:
		return []topic.Fact{topic.Remark("It stops, as",
			"it has neither ended nor repeated within the limit of "+write.Thousands(found)+" digits")}
	case !x.isExact() && found < r.terms:
		return []topic.Fact{topic.Remark("It stops, as", "no precision within the limit makes the next digit certain; "+
			"if the number is rational, write it as a fraction")}
	case x.isExact() && !cut && r.question.Group.IsModular():
		return shortestFacts(x.exact, r.limit)
	}
	return nil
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

// The convergents grow, so together they are as long as the square of their number. These bound their digits.
const (
	mostPrintedDigits = 100_000_000   // of text, or of a copy, which is held in memory
	mostJSONDigits    = 1_000_000_000 // which is streamed to a program
	cutListDigits     = 1_000_000     // that are left of a list beyond its bound
)

func cutNote(listed int, inJSONToo bool) string {
	bound, lists := mostPrintedDigits, "text and copies"
	if inJSONToo {
		bound, lists = mostJSONDigits, "text, copies and JSON"
	}

	return "All the convergents together would have over " + write.Thousands(bound) + " digits, so " + lists +
		" list only the first " + write.Thousands(listed) + ". The fraction has all its terms."
}

// listedConvergents returns how many of n convergents are written out under a bound. It needs only their sizes.
func listedConvergents(f contfrac.Fraction, n int, mostDigits float64) int {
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
		if total <= cutListDigits {
			few = k + 1
		} else if total > mostDigits {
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
