package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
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
		Use:     t.Name + " " + t.Usage,
		Short:   t.Summary,
		Long:    t.CommandHelp(),
		Example: examples(t.Commands...),
		PreRunE: refuseFilesForLists,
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
		q.declareInput(cmd, input)
	}

	f := cmd.Flags()
	f.StringVar(&q.from, "from", "",
		"answer each line of `FILE` (- for standard input), which gives the arguments left out")
	if t.HasCharts {
		f.StringVar(&q.chart, "chart", "",
			"draw the chart into `FILE`, a .png, .svg, .pdf, .tikz or .tex; a second goes to FILE-2")
	}
	if t.HasTable {
		f.StringVar(&q.csv, "csv", "", "write the table into `FILE` (- for standard output)")
	}
	return cmd
}

// declareInput makes an input of the topic an argument or a flag.
func (q *question) declareInput(cmd *cobra.Command, input topic.Input) {
	if input.Kind == topic.Argument {
		q.required++
	}

	switch {
	case input.Kind <= topic.Optional:
		q.arguments = append(q.arguments, input)
	case len(input.Choices) > 0:
		help := input.FlagHelp() + "; the `NAME` is one of " + strings.Join(input.Choices, ", ")
		q.options[input.Key] = cmd.Flags().String(input.Key, input.Default, help)

		choices := cobra.FixedCompletions(input.Choices, cobra.ShellCompDirectiveNoFileComp)
		_ = cmd.RegisterFlagCompletionFunc(input.Key, choices) // the flag is there
	default:
		q.options[input.Key] = cmd.Flags().String(input.Key, "", input.FlagHelp())
	}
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
		flag := cmd.Flags().Lookup(name)
		if flag != nil && flag.Changed && strings.TrimSpace(flag.Value.String()) == "" {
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

	if q.from != "" && len(q.arguments) == 0 { // each line gives the first flag
		q.arguments, q.required = q.topic.Inputs[:1], 1
	}
	if err := q.checkUsage(len(args)); err != nil {
		return err
	}

	q.begin(args)
	unset := q.figure.View

	output, err := q.apply(ctx, q.cache, &q.figure)
	if err != nil {
		return err
	}

	chart, err := q.chartOutput()
	if err != nil {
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
	return q.draw(ctx, answer, output, q.figure.View != unset)
}

// checkUsage refuses a number of arguments that the command does not take, and flags that exclude each other.
func (q *question) checkUsage(given int) error {
	switch {
	case q.csv == "-" && q.json:
		return errors.New("--csv - and --json both write to standard output; give --csv a file, or leave one out")
	case q.from == "" && (given < q.required || given > len(q.arguments)):
		return fmt.Errorf("%s takes %s and was given %d arguments; put quotes round one with spaces, as in: %s",
			q.topic.Name, q.topic.Usage, given, q.topic.Commands[0])
	case q.from != "" && given >= len(q.arguments):
		return fmt.Errorf("with --from, leave out the last of the arguments %s: each line gives it", q.topic.Usage)
	}
	return nil
}

// begin makes the figure of the arguments and the topic's own flags.
func (q *question) begin(args []string) {
	q.figure = figure.Default()
	q.figure.SetTopic(q.topic)
	q.figure.Group = figure.Default().Group
	q.figure.Free()

	q.fill(q.required, make([]string, len(q.arguments)-q.required)) // none stays from the topic's example
	q.fill(0, args)

	options := topic.Texts{}
	for key, text := range q.options {
		options[key] = *text
	}
	q.figure.ChangeInputs(options)
}

// chartOutput returns how to draw the chart, if one is asked for.
func (q *question) chartOutput() (figure.Output, error) {
	if q.chart == "" {
		return figure.Output{}, nil
	}

	chart, err := q.outputTo(q.chart, figure.UsualSize(q.chart))
	if err != nil {
		return chart, err
	}
	return chart, chart.CheckChart()
}

// draw exports the answer's picture and opens it in the window, as the flags ask.
func (q *question) draw(ctx context.Context, answer *topic.Answer, output figure.Output, hasView bool) error {
	if q.figure.AsksValue() {
		if err := q.pickPalette(ctx, &q.figure, &q.flags); err != nil {
			return err
		}
	}
	if !hasView && !q.figure.IsSheet() {
		q.figure.Frame(ctx, answer, output.Size)
	}

	if q.output != "" {
		output.LeftOut = new(render.Omissions)
		if _, err := q.export(ctx, q.figure, answer, output); err != nil {
			return err
		}

		for _, note := range output.LeftOut.Notes() {
			q.note(note)
		}
	}

	if q.show {
		return failed(q.Show(ctx, figure.Document{Figure: q.figure}, ""))
	}
	return nil
}
