package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// answer solves the question, and prints its answer.
func (q *question) answer(ctx context.Context) (*topic.Answer, error) {
	answer, err := q.solve(ctx, q.figure)
	if _, bad := errors.AsType[*topic.InputError](err); bad {
		return nil, err
	}
	if err != nil {
		return nil, failed(err)
	}

	if answer.Lack != nil && q.output == "" && !q.show {
		return nil, answer.Lack
	}

	if q.csv == "-" { // the table takes the place of the text
		return answer, nil
	}

	dialect := write.Plain
	if q.json {
		dialect = write.JSON
	}

	// People get the first lines at once. Further facts follow them, unless there are notes or steps to come after.
	shown := ""
	if !q.json && answer.Further != nil && len(answer.Notes) == 0 && answer.Steps == 0 {
		shown = answer.Format(dialect)
		if _, err := fmt.Fprint(q.Out, shown); err != nil {
			return nil, failed(err)
		}
	}

	answer, err = answer.Completed(ctx)
	if err != nil {
		return nil, failed(err)
	}

	end := ""
	if q.from != "" && !q.json {
		end = "\n"
	}
	if shown != "" {
		return answer, q.print(strings.TrimPrefix(answer.Format(dialect), shown) + end)
	}

	if err := answer.Write(q.Out, dialect); err != nil {
		return nil, failed(err)
	}
	return answer, q.print(end)
}

// exportDetails writes the charts and the table, if they are asked for.
func (q *question) exportDetails(ctx context.Context, answer *topic.Answer, chart figure.Output) error {
	if q.chart != "" && len(answer.Charts) == 0 {
		return figure.ErrNoChart
	}
	if q.csv != "" && len(answer.Tables) == 0 {
		return errors.New("this answer has no table")
	}

	for k := 0; q.chart != "" && k < len(answer.Charts); k++ {
		if k > 0 {
			extension := filepath.Ext(q.chart)
			chart.Path = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(q.chart, extension), k+1, extension)
		}
		if err := q.figure.ExportChart(ctx, answer, k, chart); err != nil {
			return failed(err)
		}
	}

	switch q.csv {
	case "":
		return nil
	case "-":
		return q.printTable(answer)
	}
	return failed(figure.ExportTable(ctx, answer.Tables[0], q.csv))
}

// printTable writes nothing but CSV to standard output, and what else the user must know to standard error.
func (q *question) printTable(answer *topic.Answer) error {
	for _, note := range answer.Notes {
		q.note(note)
	}

	cut := topic.Truncated(true)
	for _, fact := range answer.Facts {
		if fact.Key == cut.Key && fact.Value.Format(write.JSON) == cut.Value.Format(write.JSON) {
			q.note("the table stops at the limit; --limit raises it")
		}
	}
	return failed(figure.WriteTable(q.Out, answer.Tables[0]))
}
