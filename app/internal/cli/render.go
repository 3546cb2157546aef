package cli

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

func (w World) renderCommand() *cobra.Command {
	var o flags
	var page int
	var panels panelFlags

	cmd := &cobra.Command{
		Use:   "render FIGURE… -o FILE",
		Short: "Draw a figure as a picture or an animation",
		Long: `Draw a figure in the format that FILE's extension names. FIGURE is a figure file, an
exported picture, or a name from the gallery. A lesson, by its file or its name,
becomes a PDF with a page for each of its own. Several figures become the
panels (a), (b), … of one picture.`,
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
	}
	if page > 0 {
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
	if err != nil {
		return err
	}

	notes := append(d.Figure.FunctionNotes(ctx, w.cache), leftOut.Notes()...)
	if err := w.report(o, written, drawing, notes); err != nil || !o.show {
		return err
	}
	return failed(w.Show(ctx, d, ""))
}

// rendered is what render prints in JSON.
type rendered struct {
	File    string   `json:"file"`
	Seconds float64  `json:"draw_seconds"`
	Notes   []string `json:"notes,omitempty"`
}

// report tells what has been drawn.
func (w World) report(o *flags, written figure.Output, drawing time.Duration, notes []string) error {
	for _, note := range notes {
		w.note(note)
	}

	switch {
	case o.output == "":
		return nil
	case o.json:
		return w.printJSON(rendered{File: o.output, Seconds: drawing.Seconds(), Notes: notes})
	}
	return w.print("Wrote " + written.String())
}

func (w World) renderFigure(ctx context.Context, d *figure.Document, o *flags, leftOut *render.Omissions) (
	written figure.Output, drawing time.Duration, err error,
) {
	written, err = o.apply(ctx, w.cache, &d.Figure)
	if err != nil {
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
	o.size = cmp.Or(o.size, figure.LessonSize)
	d.Lesson.Pages = slices.Clone(d.Lesson.Pages) // those of a lesson that comes with the program are shared

	for k := range d.Lesson.Pages {
		written, err = o.apply(ctx, w.cache, &d.Lesson.Pages[k].Figure)
		if err != nil {
			return written, 0, err
		}
	}
	if o.output == "" {
		return written, 0, nil
	}

	ctx, done := w.watched(ctx)
	defer done()

	written.LeftOut = leftOut
	start := time.Now()
	err = d.Lesson.Export(ctx, written)
	return written, time.Since(start), inputsFault(err)
}
