package cli

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

// seriesWord stands in a formula for what --series reads.
const seriesWord = "series"

var seriesPattern = regexp.MustCompile(`\b` + seriesWord + `\b`)

func (o *flags) declareSeries(cmd *cobra.Command) {
	cmd.Flags().StringVar(&o.seriesFile, "series", "", "read a series or its coefficients from `FILE` (- for standard "+
		"input); it is the formula, or takes the place of the word "+seriesWord+" in it")
}

// loadSeries reads the file that --series names, if there is one.
func (o *flags) loadSeries(w World) (err error) {
	switch o.seriesFile {
	case "":
	case "-":
		o.series, err = figure.SeriesFrom(w.In)
		if err != nil {
			return fmt.Errorf("standard input: %w", err)
		}
	default:
		o.series, err = figure.ReadSeries(o.seriesFile)
	}
	return err
}

// insertSeries puts the loaded series in place of its word in the function, or else of the whole function.
func (o *flags) insertSeries(f *figure.Figure) error {
	const mostUses = 8

	if o.seriesFile == "" {
		return nil
	}
	f.Layers = f.Layers.With(render.Function, true)

	switch uses := len(seriesPattern.FindAllString(f.Function, -1)); {
	case uses > mostUses:
		return fmt.Errorf("the formula has the word %s more often than the limit of %d", seriesWord, mostUses)
	case uses == 0 && o.sets("function"):
		return errUnusedSeries
	case uses == 0 || strings.TrimSpace(f.Function) == seriesWord:
		f.Function = o.series
	default:
		f.Function = seriesPattern.ReplaceAllLiteralString(f.Function, "("+o.series+")")
	}
	return nil
}

var errUnusedSeries = fmt.Errorf(
	`with --series, leave the formula out, or write %s in it, as in "newform(11, 2, %[1]s)"`, seriesWord)

// withSeries loads the series, and returns the arguments with its word as the formula if that is left out.
func (q *question) withSeries(args []string) ([]string, error) {
	if q.seriesFile == "" {
		return args, nil
	}
	if q.seriesFile == "-" && q.from == "-" {
		return nil, errors.New("--series - and --from - both read standard input; give one of them a file")
	}

	wanted := q.required
	if q.from != "" {
		wanted--
	}

	if len(args) < wanted {
		args = append([]string{seriesWord}, args...)
	} else if !seriesPattern.MatchString(args[0]) {
		return nil, errUnusedSeries
	}
	return args, q.loadSeries(q.World)
}
