// Package cli is the command line. Each topic's command is made from its declaration.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"horocycle/algorithms/progress"
	"horocycle/app/internal/figure"
	"horocycle/app/internal/topics"
	"horocycle/assets"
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
	root := &cobra.Command{
		Use:   "horocycle [FILE]",
		Short: "See and compute with the modular group and the Hecke groups",
		Long: `See and compute with the modular group and the Hecke groups.

Without a command the window opens: on FILE, if given, which is a figure file, a
lesson file, an exported PNG or SVG, or a name from the gallery or the lessons.`,
		Example: "  horocycle\n  horocycle ford-disks\n  horocycle reduce 0.3+0.01i",
		Args:    cobra.MaximumNArgs(1), SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
		RunE: world.openWindow, Version: assets.Version, ValidArgsFunction: completeNames,
	}
	for _, t := range topics.All() {
		root.AddCommand(world.topicCommand(t))
	}
	root.AddCommand(world.renderCommand(), world.listCommand("gallery", "figures", figure.Gallery), world.listCommand("lessons", "lessons", figure.Lessons), world.licencesCommand())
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

func (w World) openWindow(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return failed(w.Show(cmd.Context(), figure.Document{Figure: figure.Default()}, ""))
	}
	f, path, err := find(cmd.Context(), args[0])
	if meant := cmd.SuggestionsFor(args[0]); errors.Is(err, os.ErrNotExist) && len(meant) > 0 {
		return fmt.Errorf("%q is neither a file nor a command; did you mean %s?", args[0], meant[0])
	} else if err != nil {
		return err
	}
	return failed(w.Show(cmd.Context(), f, path))
}

// find returns what a file holds, or else the figure or the lesson of that name.
func find(ctx context.Context, name string) (f figure.Document, path string, err error) {
	name = strings.TrimPrefix(name, guard)
	if f, err = figure.Open(ctx, name); !errors.Is(err, os.ErrNotExist) {
		return f, name, err
	}
	for _, entry := range slices.Concat(figure.Gallery(), figure.Lessons()) {
		if strings.EqualFold(entry.Name, name) {
			return entry.Document, "", nil
		}
	}
	return f, "", fmt.Errorf("%w, and the gallery has no figure of that name (see horocycle gallery)", err)
}

// watched shows a progress bar, on a terminal, once work has taken a moment.
func (w World) watched(ctx context.Context) (_ context.Context, done func()) {
	const steps, patience = 1000, 400 * time.Millisecond
	if file, ok := w.Err.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return ctx, func() {}
	}
	var mu sync.Mutex
	var bar *progressbar.ProgressBar
	start := time.Now()
	return progress.Watch(ctx, func(fraction float64) {
			mu.Lock()
			defer mu.Unlock()
			if bar == nil && time.Since(start) > patience {
				bar = progressbar.NewOptions(steps, progressbar.OptionSetWriter(w.Err), progressbar.OptionThrottle(patience/4), progressbar.OptionClearOnFinish())
			}
			if bar != nil {
				_ = bar.Set(min(steps-1, int(fraction*steps))) // a bar that cannot be drawn is no loss
			}
		}), func() {
			if bar != nil {
				_ = bar.Finish()
			}
		}
}

func (w World) print(text string) error {
	_, err := fmt.Fprintln(w.Out, text)
	return failed(err)
}

// note tells the user something beside the output.
func (w World) note(text string) { fmt.Fprintln(w.Err, "horocycle: note:", text) }

func examples(lines ...string) string { return "  " + strings.Join(lines, "\n  ") }
