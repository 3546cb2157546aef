// Package cli is the command line. Each topic's command is made from its declaration.
package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/assets"
	"horocycle/render"
)

// World is what commands read from, write to, and show figures in.
type World struct {
	In       io.Reader
	Out, Err io.Writer
	Show     func(ctx context.Context, d figure.Document, path string) error

	cache *figure.Cache
}

func init() {
	cobra.MousetrapHelpText = "" // a double click on Windows opens the window
}

// failure is an error that is not the input's fault.
type failure struct{ error }

func failed(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

func isFailure(err error) bool {
	_, ok := errors.AsType[failure](err)
	return ok
}

// Run carries out a command line. It returns 0 for an answer, 2 for bad input
// or a passed limit, and 1 for any other failure.
func Run(ctx context.Context, args []string, world World) (code int) {
	defer func() {
		if fault := recover(); fault != nil {
			code = 1
			fmt.Fprintln(world.Err, "horocycle: internal error:", fault)
		}
	}()

	world.cache = new(figure.Cache)
	root := world.rootCommand()
	root.SetArgs(guardMinus(root, nameFirst(root, args)))
	root.SetOut(world.Out)
	root.SetErr(world.Err)

	err := root.ExecuteContext(ctx)
	if err == nil {
		return 0
	}

	if ctx.Err() != nil {
		err = failure{errors.New("interrupted")}
	}
	fmt.Fprintln(world.Err, "horocycle:", strings.ReplaceAll(err.Error(), guard, ""))
	if isFailure(err) {
		return 1
	}
	return 2
}

func (w World) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "horocycle [FILE]",
		Short: "See and compute with the modular group and the Hecke groups",
		Long: `See and compute with the modular group and the Hecke groups.

Without a command the window opens: on FILE, if given, which is a figure file, a
lesson file, an exported PNG or SVG, or a name from the gallery or the lessons.`,
		Example: examples("horocycle", "horocycle ford-disks", "horocycle reduce 0.3+0.01i"),
		Version: assets.Version,
		Args:    cobra.MaximumNArgs(1),
		RunE:    w.openWindow,

		ValidArgsFunction:          completeNames,
		SuggestionsMinimumDistance: 2,
		SilenceErrors:              true,
		SilenceUsage:               true,
	}

	for _, t := range topics.All() {
		root.AddCommand(w.topicCommand(t))
	}
	root.AddCommand(
		w.renderCommand(),
		w.listCommand("gallery", "figures", figure.Gallery),
		w.listCommand("lessons", "lessons", figure.Lessons),
		w.licencesCommand(),
	)
	return root
}

func (w World) openWindow(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return failed(w.Show(cmd.Context(), figure.Document{Figure: figure.Default()}, ""))
	}

	d, path, err := find(cmd.Context(), args[0])
	meant := cmd.SuggestionsFor(args[0])
	if errors.Is(err, os.ErrNotExist) && len(meant) > 0 {
		return fmt.Errorf("%q is neither a file nor a command; did you mean %s?", args[0], meant[0])
	}
	if err != nil {
		return err
	}
	return failed(w.Show(cmd.Context(), d, path))
}

// find returns what a file holds, or else the figure or the lesson of that name.
func find(ctx context.Context, name string) (d figure.Document, path string, err error) {
	name = strings.TrimPrefix(name, guard)

	d, err = figure.Open(ctx, name)
	if !errors.Is(err, os.ErrNotExist) {
		return d, name, err
	}

	for _, entry := range slices.Concat(figure.Gallery(), figure.Lessons()) {
		if strings.EqualFold(entry.Name, name) {
			return entry.Document, "", nil
		}
	}
	return d, "", fmt.Errorf("%w, and the gallery has no figure of that name (see horocycle gallery)", err)
}

func (w World) print(text string) error {
	_, err := fmt.Fprintln(w.Out, text)
	return failed(err)
}

// note tells the user something beside the output.
func (w World) note(text string) { fmt.Fprintln(w.Err, "horocycle: note:", text) }

func examples(lines ...string) string { return "  " + strings.Join(lines, "\n  ") }

func (w World) solve(ctx context.Context, f figure.Figure) (*topic.Answer, error) {
	ctx, done := w.watched(ctx)
	defer done()
	return f.Solve(ctx, w.cache)
}

func (w World) export(
	ctx context.Context, f figure.Figure, answer *topic.Answer, options figure.Output,
) (time.Duration, error) {
	ctx, done := w.watched(ctx)
	defer done()
	drawing, err := f.Export(ctx, w.cache, answer, options)
	return drawing, inputsFault(err)
}

// inputsFault returns an error as it is if the input is to blame, and otherwise as a failure.
func inputsFault(err error) error {
	refusals := []error{figure.ErrStill, figure.ErrLessonFormat, render.ErrTooLarge, render.ErrTooDetailed}
	refused := slices.ContainsFunc(refusals, func(refusal error) bool { return errors.Is(err, refusal) })

	if _, bad := errors.AsType[*topic.InputError](err); bad || refused {
		return err
	}
	return failed(err)
}

func (w World) printJSON(object any) error { return failed(json.NewEncoder(w.Out).Encode(object)) }
