package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

// flags are those that all commands with a figure share.
type flags struct {
	json, show, transparent bool
	output, size            string
	group, letters          string
	samples, frames, rate   int
	dpi                     float64
	set                     []string

	seriesFile string
	series     string // that it holds
}

func (o *flags) declare(cmd *cobra.Command) {
	f := cmd.Flags()
	f.BoolVar(&o.json, "json", false, "print one JSON object")
	f.BoolVar(&o.show, "show", false, "open the figure in the window")
	f.BoolVar(&o.transparent, "transparent", false, "draw no background")
	f.StringVarP(&o.output, "output", "o", "", "draw into `FILE`: .png, .svg, .pdf, .tex or .tikz, or animated as .gif, .mp4 or frame-%03d.png")
	f.IntVar(&o.frames, "frames", 0, "animate in `N` frames (default: as long as playing takes)")
	f.IntVar(&o.rate, "fps", figure.UsualRate, "show `N` frames a second")
	f.StringVar(&o.size, "size", "", "the size `WxH`, in pixels or as 12x8cm or 5x3in, or a width alone such as 8cm "+
		"(default: the figure's own, or 1600x1000; 12x7.5cm for PDF and TikZ)")
	f.Float64Var(&o.dpi, "dpi", 0, "pixels to an inch (default 300 for a size on paper)")
	f.StringVar(&o.group, "group", "", "the group `G`: modular, hecke(q), or a subgroup such as gamma0(11)")
	f.StringVar(&o.letters, "letters", "", "write words in standard (S, T) or schoeneberg (T, U) `letters`")
	f.IntVar(&o.samples, "samples", 0, "take `N`×N samples a pixel (default 1, and 3 for a function)")
	f.StringArrayVar(&o.set, "set", nil, "change a `key=value` of the figure, such as view.model=disk; may be repeated")
}

// outputTo returns how to draw into a file, at a size that holds unless the flags give one.
func (o *flags) outputTo(path, size string) (figure.Output, error) {
	size = cmp.Or(o.size, size)
	options, err := figure.ParseSize(size, o.dpi)
	options.Samples = o.samples

	output := figure.Output{Options: options, Path: path, Frames: o.frames, Rate: o.rate}
	output.WidthAlone = figure.IsWidthAlone(size)
	return output, err
}

// apply changes the figure as the flags ask, and returns how to draw it.
func (o *flags) apply(ctx context.Context, cache *figure.Cache, f *figure.Figure) (options figure.Output, err error) {
	if err := o.change(f); err != nil {
		return options, err
	}
	if err := o.insertSeries(f); err != nil {
		return options, err
	}

	options, err = o.outputTo(o.output, f.SizeFor(o.output))
	if err != nil {
		return options, err
	}

	if err := f.CheckWith(ctx, cache); err != nil || o.output == "" {
		return options, errors.Join(err, options.Options.Check())
	}
	return options, options.Check()
}

// change makes the settings that the flags ask for.
func (o *flags) change(f *figure.Figure) error {
	settings := o.set
	for key, value := range map[string]string{"group": o.group, "style.letters": o.letters} {
		if value != "" {
			settings = append(settings, key+"="+value)
		}
	}

	var framings figure.Framings
	for _, setting := range settings {
		key, value, ok := strings.Cut(setting, "=")
		if !ok {
			return fmt.Errorf("--set %q is not key=value, such as view.width=2", setting)
		}
		if err := framings.Add(strings.ToLower(strings.TrimSpace(key)), value); err != nil {
			return err
		}
		if err := f.Assign(key, value); err != nil {
			return err
		}
	}
	f.Style.Transparent = f.Style.Transparent || o.transparent
	return nil
}

func (w World) solve(ctx context.Context, f figure.Figure) (*topic.Answer, error) {
	ctx, done := w.watched(ctx)
	defer done()
	return f.Solve(ctx, w.cache)
}

func (w World) export(ctx context.Context, f figure.Figure, answer *topic.Answer, options figure.Output) (time.Duration, error) {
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

func (w World) renderCommand() *cobra.Command {
	var o flags
	var page int
	var panels panelFlags
	cmd := &cobra.Command{
		Use:   "render FIGURE… -o FILE",
		Short: "Draw a figure as a picture or an animation",
		Long:  "Draw a figure in the format that FILE's extension names. FIGURE is a figure file, an\nexported picture, or a name from the gallery. A lesson, by its file or its name,\nbecomes a PDF with a page for each of its own. Several figures become the\npanels (a), (b), … of one picture.",
		Example: examples(
			"horocycle render ford-disks -o ford.svg",
			`horocycle render hecke-12 -o disk.png --size 800x800 --set view.width=2.1 --set "group=hecke(7)"`,
			"horocycle render gamma0-11 -o domain.tex --size 10x6cm",
			"horocycle render ford-disks gamma0-11 -o both.pdf --size 12cm --columns 2",
			"horocycle render 1-domain -o lesson.pdf",
			"horocycle render ponweiser-3.9 -o j.png --size 640x400 --samples 2 --transparent --json"),
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return w.render(cmd.Context(), args, page, panels, &o) },
	}
	o.declare(cmd)
	o.declareSeries(cmd)
	panels.declare(cmd)
	cmd.Flags().IntVar(&page, "page", 0, "draw only the page `N` of a lesson")
	cmd.ValidArgsFunction = completeNames
	cmd.MarkFlagsOneRequired("output", "show")
	return cmd
}

// findPage returns the document with a name, or one page of it unless that is 0.
func (w World) findPage(ctx context.Context, name string, page int) (figure.Document, error) {
	d, _, err := find(ctx, name)
	if err != nil {
		return d, err
	}
	for _, note := range d.Notes {
		w.note(name + ": " + note)
	}

	if page < 0 || page > len(d.Lesson.Pages) {
		return d, fmt.Errorf("there is no page %d: %s has %d pages", page, name, len(d.Lesson.Pages))
	} else if page > 0 {
		d = figure.Document{Figure: d.Lesson.Pages[page-1].Figure}
	}
	return d, nil
}

func (w World) render(ctx context.Context, names []string, page int, panels panelFlags, o *flags) (err error) {
	if err := o.loadSeries(w); err != nil {
		return err
	}

	var d figure.Document
	if len(names) == 1 {
		d, err = w.findPage(ctx, names[0], page)
	} else {
		d.Figure, err = w.joinFigures(ctx, names, page, o)
	}
	if err != nil {
		return err
	}
	if err := panels.apply(&d, o); err != nil {
		return err
	}

	draw := w.renderFigure
	if d.IsLesson() {
		draw = w.renderLesson
	}
	var leftOut render.Omissions
	written, drawing, err := draw(ctx, &d, o, &leftOut)

	var notes []string
	if err == nil {
		notes = append(d.Figure.FunctionNotes(ctx, w.cache), leftOut.Notes()...)
	}
	for _, note := range notes {
		w.note(note)
	}

	if err == nil && o.output != "" && o.json {
		err = w.printJSON(struct {
			File    string   `json:"file"`
			Seconds float64  `json:"draw_seconds"`
			Notes   []string `json:"notes,omitempty"`
		}{o.output, drawing.Seconds(), notes})
	} else if err == nil && o.output != "" {
		err = w.print("Wrote " + written.String())
	}
	if err == nil && o.show {
		return failed(w.Show(ctx, d, ""))
	}
	return err
}

func (w World) renderFigure(ctx context.Context, d *figure.Document, o *flags, leftOut *render.Omissions) (
	written figure.Output, drawing time.Duration, err error,
) {
	if written, err = o.apply(ctx, w.cache, &d.Figure); err != nil {
		return written, 0, err
	}

	if o.seriesFile != "" {
		if err := w.pickPalette(ctx, &d.Figure, o); err != nil {
			return written, 0, err
		}
	}

	for _, note := range d.Figure.TextNotes() {
		if !slices.Contains(d.Notes, note) { // it came with --set
			w.note(note)
		}
	}

	answer, err := w.solve(ctx, d.Figure)
	if err != nil || o.output == "" {
		return written, 0, err
	}

	written, err = d.Figure.Sized(ctx, w.cache, answer, written)
	if err != nil {
		return written, 0, err
	}

	written.LeftOut = leftOut
	drawing, err = w.export(ctx, d.Figure, answer, written)
	return written, drawing, err
}

func (w World) renderLesson(ctx context.Context, d *figure.Document, o *flags, leftOut *render.Omissions) (
	written figure.Output, drawing time.Duration, err error,
) {
	o.size, d.Lesson.Pages = cmp.Or(o.size, figure.LessonSize), slices.Clone(d.Lesson.Pages)
	for k := range d.Lesson.Pages {
		if written, err = o.apply(ctx, w.cache, &d.Lesson.Pages[k].Figure); err != nil {
			return written, 0, err
		}
	}
	written.LeftOut = leftOut
	start := time.Now()
	if ctx, done := w.watched(ctx); o.output != "" {
		defer done()
		err = inputsFault(d.Lesson.Export(ctx, written))
	}
	return written, time.Since(start), err
}
