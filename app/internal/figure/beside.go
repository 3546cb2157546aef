package figure

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

// Beside says what stands beside a page's picture. It is one of these words, or the title of a table or a chart.
type Beside string

// All but BesideNothing begin with the question and the rows of its answer.
const (
	BesideUsual   Beside = "" // the first of the answer's tables, charts and steps
	BesideNothing Beside = "nothing"
	BesideAnswer  Beside = "answer" // and no more
	BesideTable   Beside = "table"
	BesideChart   Beside = "chart"
	BesideSteps   Beside = "steps"
)

// Details names an answer's tables, charts and steps, in that order. The answer may be nil.
func Details(answer *topic.Answer) (titles []string) {
	if answer == nil {
		return nil
	}

	for _, table := range answer.Tables {
		titles = append(titles, table.Title)
	}
	for _, chart := range answer.Charts {
		titles = append(titles, chart.Title)
	}
	if answer.Steps > 0 && answer.Step != nil {
		titles = append(titles, "Steps")
	}
	return titles
}

// Detail returns which of the answer's [Details] is meant, if any is.
func (b Beside) Detail(answer *topic.Answer) (index int, found bool) {
	titles := Details(answer)

	switch {
	case len(titles) == 0:
		return 0, false
	case b == BesideUsual:
		return 0, true
	case b == BesideTable:
		return 0, len(answer.Tables) > 0
	case b == BesideChart:
		return len(answer.Tables), len(answer.Charts) > 0
	}

	index = slices.IndexFunc(titles, func(title string) bool { return strings.EqualFold(title, string(b)) })
	return max(0, index), index >= 0
}

// check reports a part that the answer lacks.
func (b Beside) check(answer *topic.Answer) error {
	if answer == nil {
		return fmt.Errorf("beside = %.60q needs a topic, and the page has none", b)
	}

	if _, found := b.Detail(answer); found || b == BesideUsual || b == BesideAnswer {
		return nil
	}

	choices := append([]string{string(BesideNothing), string(BesideAnswer)}, Details(answer)...)
	return fmt.Errorf("beside = %.60q names no part of this answer; choose from %s",
		b, strings.ToLower(strings.Join(choices, ", ")))
}

// checkBesides refuses a title that is mistyped. One that is like none of the answer's is only noted, since the window
// saves such a page if its question has changed, and that file must open. A slow page is left to its export.
func (d *Document) checkBesides(ctx context.Context) error {
	const patience = 2 * time.Second

	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()

	var cache Cache
	words := []string{"nothing", "answer", "table", "chart", "steps"}
	for k, page := range d.Lesson.Pages {
		if page.Beside == BesideUsual || slices.Contains(words, string(page.Beside)) {
			continue
		}

		answer, err := page.Figure.Solve(ctx, &cache)
		if err != nil {
			continue
		}

		fault := page.Beside.check(answer)
		if fault == nil {
			continue
		}

		fault = fmt.Errorf("page %d: %w", k+1, fault)
		if slices.ContainsFunc(append(Details(answer), words...), page.Beside.isSlipFor) {
			return fault
		}
		d.Notes = append(d.Notes, fault.Error())
	}
	return nil
}

func (b Beside) isSlipFor(title string) bool { return edits(string(b), strings.ToLower(title)) <= 2 }

// mostPrintedRows is more than a column of a usual height can hold.
const mostPrintedRows = 40

func (p Page) hasColumn() bool {
	if p.Beside == BesideUsual {
		return p.Figure.Topic.Name != "" && !p.Figure.IsSheet()
	}
	return p.Beside != BesideNothing
}

// column returns what is printed beside the page's picture.
func (p Page) column(ctx context.Context, answer *topic.Answer) (*render.Column, error) {
	if err := p.Beside.check(answer); err != nil {
		return nil, err
	}

	index, found := p.Beside.Detail(answer)
	answer, err := answer.Completed(ctx)
	if err != nil {
		return nil, err
	}

	column := &render.Column{Lists: []render.List{answerList(answer)}}
	switch chart := index - len(answer.Tables); {
	case !found:
	case chart < 0:
		column.Lists = append(column.Lists, tableList(answer.Tables[index]))
	case chart < len(answer.Charts):
		drawn, err := answer.Charts[chart].At(ctx, p.Figure.Topic.Clock(answer))
		if err != nil {
			return nil, err
		}
		column.Plot = drawn.Plot(p.Figure.Style)
	default:
		column.Lists = append(column.Lists, stepList(answer))
	}
	return column, nil
}

// answerList has the inputs as they were read, and then the rows that the window shows.
func answerList(answer *topic.Answer) (list render.List) {
	add := func(label string, value write.Value) {
		list.Labels = append(list.Labels, label)
		list.Rows = append(list.Rows, []string{value.Format(write.Display)})
	}

	facts := answer.FactsFor(topic.Window)
	for _, reading := range answer.Readings {
		repeats := reading.Input.Key == topic.MainKey && len(facts) > 0 &&
			(facts[0].Label == reading.Input.Label ||
				facts[0].Value.Format(write.Plain) == reading.Shown.Format(write.Plain))
		if !repeats {
			add(cmp.Or(reading.Input.Label, "Group"), reading.Shown)
		}
	}

	for _, fact := range facts {
		if table := answer.TableOf(fact); table != nil {
			// A list is printed as its length, which may have a row already.
			if slices.ContainsFunc(facts, func(f topic.Fact) bool { return f.Key == fact.Key+"_length" }) {
				continue
			}
			fact.Value = write.Text(write.Thousands(table.Rows))
		}
		add(fact.Label, fact.Value)
	}
	return list
}

func tableList(table *topic.Table) render.List {
	list := render.List{Title: table.Title, Cut: table.Rows > mostPrintedRows}
	list.Rows = make([][]string, min(table.Rows, mostPrintedRows))

	for _, column := range table.Columns {
		if column.Share == 0 {
			continue
		}

		list.Heads = append(list.Heads, column.Title)
		for k := range list.Rows {
			list.Rows[k] = append(list.Rows[k], write.Inline{Value: column.Cell(k)}.Format(write.Display))
		}
	}
	return list
}

func stepList(answer *topic.Answer) render.List {
	list := render.List{Title: "Steps", Cut: answer.Steps > mostPrintedRows}
	for k := range min(answer.Steps, mostPrintedRows) {
		list.Labels = append(list.Labels, fmt.Sprintf("%d.", k+1))
		list.Rows = append(list.Rows, []string{answer.Step(k).Format(write.Display)})
	}
	return list
}
