package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

// question is one run of a topic's command.
type question struct {
	World
	flags
	topic            *topic.Topic
	from, chart, csv string
	figure           figure.Figure

	arguments []topic.Input
	required  int
	options   map[string]*string // by the inputs' keys
}

func (w World) topicCommand(t *topic.Topic) *cobra.Command {
	q := &question{World: w, topic: t, options: map[string]*string{}}
	cmd := &cobra.Command{
		Use: t.Name + " " + t.Usage, Short: t.Summary, Long: t.CommandHelp(), Example: examples(t.Commands...),
		RunE: func(cmd *cobra.Command, args []string) error {
			q.noteEmptyFlags(cmd)
			return q.run(cmd.Context(), args)
		},
	}
	q.declare(cmd)
	if t.TakesFormula() {
		q.declareSeries(cmd)
	}

	for _, input := range t.Inputs {
		if input.Kind == topic.Argument {
			q.required++
		}
		if input.Kind <= topic.Optional {
			q.arguments = append(q.arguments, input)
		} else if help := input.FlagHelp(); len(input.Choices) > 0 {
			q.options[input.Key] = cmd.Flags().String(input.Key, input.Default, help+"; the `NAME` is one of "+strings.Join(input.Choices, ", "))
			_ = cmd.RegisterFlagCompletionFunc(input.Key, cobra.FixedCompletions(input.Choices, cobra.ShellCompDirectiveNoFileComp)) // the flag is there
		} else {
			q.options[input.Key] = cmd.Flags().String(input.Key, "", help)
		}
	}
	cmd.Flags().StringVar(&q.from, "from", "", "answer each line of `FILE` (- for standard input), which gives the arguments left out")
	if t.HasCharts {
		cmd.Flags().StringVar(&q.chart, "chart", "", "draw the chart into `FILE`, a .png, .svg, .pdf, .tikz or .tex; a second goes to FILE-2")
	}
	if t.HasTable {
		cmd.Flags().StringVar(&q.csv, "csv", "", "write the table into `FILE` (- for standard output)")
	}
	cmd.PreRunE = refuseFilesForLists
	return cmd
}

// refuseFilesForLists refuses, beside --from, the flags that are about one answer.
func refuseFilesForLists(cmd *cobra.Command, _ []string) error {
	for _, name := range []string{"chart", "csv", "output", "show"} {
		if cmd.Flags().Changed("from") && cmd.Flags().Changed(name) {
			return fmt.Errorf("--%s is for one answer, and --from gives many; leave one of them out", name)
		}
	}
	return nil
}

// noteEmptyFlags tells of flags that were given no text, as by a variable that is not set. Scripts may rely on
// their counting as left out, so they are not refused.
func (q *question) noteEmptyFlags(cmd *cobra.Command) {
	names := []string{"from", "chart", "csv", "output"}
	for _, input := range q.topic.Inputs {
		names = append(names, input.Key)
	}

	for _, name := range names {
		if flag := cmd.Flags().Lookup(name); flag != nil && flag.Changed && strings.TrimSpace(flag.Value.String()) == "" {
			q.note("--" + name + " is empty, so it counts as left out")
		}
	}
}

// fill gives texts to the topic's inputs, from the one numbered first on.
func (q *question) fill(first int, texts []string) {
	for k, text := range texts {
		q.figure.SetInputs(topic.Texts{q.arguments[first+k].Key: strings.TrimPrefix(text, guard)})
	}
}

func (q *question) run(ctx context.Context, args []string) error {
	args, err := q.withSeries(args)
	if err != nil {
		return err
	}

	if q.csv == "-" && q.json {
		return errors.New("--csv - and --json both write to standard output; give --csv a file, or leave one out")
	}
	if q.from != "" && len(q.arguments) == 0 { // each line gives the first flag
		q.arguments, q.required = q.topic.Inputs[:1], 1
	}
	if q.from == "" && (len(args) < q.required || len(args) > len(q.arguments)) {
		return fmt.Errorf("%s takes %s and was given %d arguments; put quotes round one with spaces, as in: %s", q.topic.Name, q.topic.Usage, len(args), q.topic.Commands[0])
	} else if q.from != "" && len(args) >= len(q.arguments) {
		return fmt.Errorf("with --from, leave out the last of the arguments %s: each line gives it", q.topic.Usage)
	}
	q.figure = figure.Default()
	q.figure.SetTopic(q.topic)
	q.figure.Group = figure.Default().Group
	q.figure.Free()
	unset := q.figure.View
	q.fill(q.required, make([]string, len(q.arguments)-q.required))
	q.fill(0, args)
	for key, text := range q.options {
		q.figure.ChangeInputs(topic.Texts{key: *text})
	}
	options, err := q.apply(ctx, q.cache, &q.figure)
	if err != nil {
		return err
	}
	chart, _ := q.outputTo(q.chart, figure.UsualSize(q.chart)) // the size has been read once already
	chart.Frames = 0
	if err := chart.CheckChart(); q.chart != "" && err != nil {
		return err
	}
	if q.from != "" {
		return q.answerLines(ctx, len(args))
	}
	answer, err := q.answer(ctx)
	if err != nil {
		return err
	}
	if err := q.exportDetails(ctx, answer, chart); err != nil {
		return err
	}
	if q.figure.AsksValue() {
		if err := q.pickPalette(ctx, &q.figure, &q.flags); err != nil {
			return err
		}
	}
	if q.figure.View == unset && !q.figure.IsSheet() {
		q.figure.Frame(ctx, answer, options.Size)
	}
	if q.output != "" {
		options.LeftOut = new(render.Omissions)
		if _, err := q.export(ctx, q.figure, answer, options); err != nil {
			return err
		}

		for _, note := range options.LeftOut.Notes() {
			q.note(note)
		}
	}
	if q.show {
		return failed(q.Show(ctx, figure.Document{Figure: q.figure}, ""))
	}
	return nil
}

// exportDetails writes the charts and the table, if they are asked for.
func (q *question) exportDetails(ctx context.Context, answer *topic.Answer, chart figure.Output) error {
	if q.chart != "" && len(answer.Charts) == 0 {
		return figure.ErrNoChart
	} else if q.csv != "" && len(answer.Tables) == 0 {
		return errors.New("this answer has no table")
	}
	for k := 0; q.chart != "" && k < len(answer.Charts); k++ {
		if extension := filepath.Ext(q.chart); k > 0 {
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

func (q *question) answer(ctx context.Context) (*topic.Answer, error) {
	answer, err := q.solve(ctx, q.figure)
	if _, bad := errors.AsType[*topic.InputError](err); bad {
		return nil, err
	} else if err != nil {
		return nil, failed(err)
	}

	if answer.Lack != nil && q.output == "" && !q.show {
		return nil, answer.Lack
	}

	if q.csv == "-" { // the table takes the place of the text
		return answer, nil
	}

	dialect, shown := write.JSON, ""
	if !q.json {
		dialect = write.Plain
	}

	// People get the first lines at once. Further facts follow them, unless there are notes or steps to come after.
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
