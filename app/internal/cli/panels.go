package cli

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
)

// panelFlags arrange the panels of a picture.
type panelFlags struct {
	columns  string
	captions []string
}

func (p *panelFlags) declare(cmd *cobra.Command) {
	f := cmd.Flags()
	f.StringVar(&p.columns, "columns", "", "put `N` panels in a row")
	f.StringArrayVar(&p.captions, "caption", nil,
		"write `TEXT`, with $…$ for formulas, beneath the next panel; may be repeated")
}

// apply arranges the panels, among which may be those that the other flags make.
func (p panelFlags) apply(d *figure.Document, o *flags) error {
	if p.columns == "" && len(p.captions) == 0 {
		return nil
	}

	if err := o.change(&d.Figure); err != nil {
		return err
	}
	o.set = nil

	panels := d.Figure.AllPanels()
	if len(panels) == 0 || d.IsLesson() {
		return errors.New("--columns and --caption are for panels: name several figures, or one that has panels")
	}
	if len(p.captions) > len(panels) {
		return fmt.Errorf("there are %d captions for %d panels", len(p.captions), len(panels))
	}

	for k, caption := range p.captions {
		if err := figure.CheckCaption(caption); err != nil {
			return fmt.Errorf("panel %d: %w", k+1, err)
		}
		panels[k].Caption = caption
		d.Figure.SetPanels(panels)
	}
	if p.columns == "" {
		return nil
	}
	return d.Figure.Set("layout.columns", p.columns)
}

// joinFigures returns the sheet of several figures. It makes the flags' settings in each of them, and leaves to the
// flags only those of the sheet.
func (w World) joinFigures(ctx context.Context, names []string, page int, o *flags) (figure.Figure, error) {
	if len(names) > figure.MostPanels {
		return figure.Figure{}, fmt.Errorf("%d figures are more than the limit of %d panels",
			len(names), figure.MostPanels)
	}

	each := *o
	each.set = slices.DeleteFunc(slices.Clone(o.set), isOfSheet)
	o.set = slices.DeleteFunc(o.set, func(setting string) bool {
		return !isOfSheet(setting) && !strings.HasPrefix(keyOf(setting), "style") // which the captions have too
	})

	figures := make([]figure.Figure, len(names))
	for k, name := range names {
		d, err := w.findPage(ctx, name, page)
		if err != nil {
			return d.Figure, err
		}
		if d.IsLesson() {
			return d.Figure, fmt.Errorf("%s is a lesson, and a panel shows a figure; choose its page with --page", name)
		}

		if err := each.change(&d.Figure); err != nil {
			return d.Figure, fmt.Errorf("%s: %w", name, err)
		}
		figures[k] = d.Figure
	}
	return figure.Sheet(figures...)
}

var isOfSheet = regexp.MustCompile(`(?i)^\s*(layout|panels|size|title|credit)\b`).MatchString
