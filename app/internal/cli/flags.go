package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/palette"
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
	f.StringVarP(&o.output, "output", "o", "",
		"draw into `FILE`: .png, .svg, .pdf, .tex or .tikz, or animated as .gif, .mp4 or frame-%03d.png")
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
	var framings figure.Framings
	for _, setting := range o.settings() {
		key, value, ok := strings.Cut(setting, "=")
		if !ok {
			return fmt.Errorf("--set %q is not key=value, such as view.width=2", setting)
		}
		if err := framings.Add(keyOf(setting), value); err != nil {
			return err
		}
		if err := f.Assign(key, value); err != nil {
			return err
		}
	}

	f.Style.Transparent = f.Style.Transparent || o.transparent
	return nil
}

// settings returns those that the flags ask for, as key=value. Moves come last, since a new group takes them away.
func (o *flags) settings() []string {
	settings := slices.Clone(o.set)
	if o.group != "" {
		settings = append(settings, "group="+o.group)
	}
	if o.letters != "" {
		settings = append(settings, "style.letters="+o.letters)
	}

	rank := func(setting string) int {
		if keyOf(setting) == topic.MovesKey {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(settings, func(a, b string) int { return rank(a) - rank(b) })
	return settings
}

// keyOf returns the key of a key=value as a figure names it.
func keyOf(setting string) string {
	key, _, _ := strings.Cut(setting, "=")
	return strings.ToLower(strings.TrimSpace(key))
}

// sets reports whether --set names a key.
func (o *flags) sets(key string) bool {
	return slices.ContainsFunc(o.set, func(setting string) bool { return keyOf(setting) == key })
}

// pickPalette gives a function from the command line a palette that suits it, unless one has been chosen. A picture of
// a formula that the first release could read keeps its colours.
func (w World) pickPalette(ctx context.Context, f *figure.Figure, o *flags) error {
	if o.sets("palette") || f.Coding.Palette != palette.Ponweiser || !f.Layers.Has(render.Function) {
		return nil
	}
	if !o.show && o.output == "" || o.output != "" && f.HasClassicFunction(ctx, w.cache) {
		return nil
	}

	suited, err := f.SuitedPalette(ctx, w.cache)
	f.Coding.Palette = suited
	return err
}
