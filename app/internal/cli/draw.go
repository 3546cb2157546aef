package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

// flags are those that all commands with a figure share.
type flags struct {
	json, show, transparent bool
	output, size            string
	group, letters          string
	samples, frames, rate   int
	set                     []string
}

func (o *flags) declare(cmd *cobra.Command) {
	f := cmd.Flags()
	f.BoolVar(&o.json, "json", false, "print one JSON object")
	f.BoolVar(&o.show, "show", false, "open the figure in the window")
	f.BoolVar(&o.transparent, "transparent", false, "draw no background")
	f.StringVarP(&o.output, "output", "o", "", "draw into `FILE`: a .png or .svg, or animated as .gif, .mp4 or frame-%03d.png")
	f.IntVar(&o.frames, "frames", 0, "animate in `N` frames (default: as long as playing takes)")
	f.IntVar(&o.rate, "fps", figure.UsualRate, "show `N` frames a second")
	f.StringVar(&o.size, "size", "1600x1000", "the picture's size in pixels, as `WxH`")
	f.StringVar(&o.group, "group", "", "the group `G`: modular, hecke(q), or a subgroup such as gamma0(11)")
	f.StringVar(&o.letters, "letters", "", "write words in standard (S, T) or schoeneberg (T, U) `letters`")
	f.IntVar(&o.samples, "samples", 0, "take `N`×N samples a pixel (default 1, and 3 for a function)")
	f.StringArrayVar(&o.set, "set", nil, "change a `key=value` of the figure, such as view.model=disk; may be repeated")
}

var sizePattern = regexp.MustCompile(`^(\d{1,9})[xX×](\d{1,9})$`)

// apply changes the figure as the flags ask, and returns how to draw it.
func (o *flags) apply(f *figure.Figure) (options figure.Output, err error) {
	sides := sizePattern.FindStringSubmatch(o.size)
	if sides == nil {
		return options, fmt.Errorf("the size %q is not WxH, such as 1600x1000, within the limit of %d a side", o.size, render.MaxSide)
	}
	w, _ := strconv.Atoi(sides[1])
	h, _ := strconv.Atoi(sides[2])
	options = figure.Output{Options: render.Options{Size: camera.Size{W: w, H: h}, Samples: o.samples}, Path: o.output, Frames: o.frames, Rate: o.rate}
	settings := o.set
	for key, value := range map[string]string{"group": o.group, "style.letters": o.letters} {
		if value != "" {
			settings = append(settings, key+"="+value)
		}
	}
	for _, setting := range settings {
		key, value, ok := strings.Cut(setting, "=")
		if !ok {
			return options, fmt.Errorf("--set %q is not key=value, such as view.width=2", setting)
		}
		if len(value) >= 2 && value[0] == '"' && value[len(value)-1] == '"' { // as in the file
			value = value[1 : len(value)-1]
		}
		if err := f.Set(key, value); err != nil {
			return options, err
		}
	}
	f.Style.Transparent = f.Style.Transparent || o.transparent
	if err := f.Check(); err != nil || o.output == "" {
		return options, errors.Join(err, options.Options.Check())
	}
	return options, options.Check()
}

func (w World) solve(ctx context.Context, f figure.Figure) (*topic.Answer, error) {
	ctx, done := w.watched(ctx)
	defer done()
	return f.Solve(ctx)
}

func (w World) export(ctx context.Context, f figure.Figure, answer *topic.Answer, options figure.Output) (time.Duration, error) {
	ctx, done := w.watched(ctx)
	defer done()
	drawing, err := f.Export(ctx, answer, options)
	if _, bad := errors.AsType[*topic.InputError](err); bad || errors.Is(err, figure.ErrStill) {
		return 0, err
	}
	return drawing, failed(err)
}

func (w World) printJSON(object any) error { return failed(json.NewEncoder(w.Out).Encode(object)) }

func (w World) renderCommand() *cobra.Command {
	var o flags
	cmd := &cobra.Command{
		Use:   "render FIGURE -o FILE",
		Short: "Draw a figure as a picture or an animation",
		Long:  "Draw a figure in the format that FILE's extension names. FIGURE is a figure file, an\nexported picture, or a name from the gallery.",
		Example: examples(
			"horocycle render ford-disks -o ford.svg",
			`horocycle render hecke-12 -o disk.png --size 800x800 --set view.width=2.1 --set "group=hecke(7)"`,
			"horocycle render ponweiser-3.9 -o j.png --size 640x400 --samples 2 --transparent --json"),
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return w.render(cmd.Context(), args[0], &o) },
	}
	o.declare(cmd)
	cmd.MarkFlagsOneRequired("output", "show")
	return cmd
}

func (w World) render(ctx context.Context, name string, o *flags) error {
	f, _, err := find(name)
	if err != nil {
		return err
	}
	options, err := o.apply(&f)
	if err != nil {
		return err
	}
	answer, err := w.solve(ctx, f)
	if err == nil && o.output != "" {
		var drawing time.Duration
		if drawing, err = w.export(ctx, f, answer, options); err == nil && o.json {
			err = w.printJSON(struct {
				File    string  `json:"file"`
				Seconds float64 `json:"draw_seconds"`
			}{o.output, drawing.Seconds()})
		} else if err == nil {
			err = w.print("Wrote " + options.String())
		}
	}
	if err == nil && o.show {
		return failed(w.Show(ctx, f, ""))
	}
	return err
}

func (w World) galleryCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use: "gallery", Short: "List the figures that come with the program", Args: cobra.NoArgs,
		Example: examples("horocycle gallery", "horocycle gallery --json"),
		RunE: func(*cobra.Command, []string) error {
			type entry struct {
				Name   string `json:"name"`
				Title  string `json:"title"`
				Credit string `json:"credit,omitempty"`
			}
			var entries []entry
			var lines []string
			for _, e := range figure.Gallery() {
				entries, lines = append(entries, entry{e.Name, e.Figure.Title, e.Figure.Credit}), append(lines, fmt.Sprintf("%-20s%s", e.Name, e.Figure.Title))
			}
			if asJSON {
				return w.printJSON(map[string][]entry{"figures": entries})
			}
			return w.print(strings.Join(lines, "\n"))
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}
