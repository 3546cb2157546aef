package figure

import (
	"context"
	"errors"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

// UsualGap is the points between panels.
const UsualGap = 9

// cell is a panel that has been solved.
type cell struct {
	figure  Figure
	answer  *topic.Answer
	caption string
	shape   float64 // its own height over its width
	bounds  image.Rectangle
}

// questionsKey names the answers of a sheet's panels.
type questionsKey struct{ questions string }

func (f Figure) questionText() string {
	return fmt.Sprintf("%q %q %q %q", f.Group, f.Letters, f.Topic.Name, f.Inputs())
}

// panelFigures returns the figure of each panel.
func (f Figure) panelFigures() ([]Figure, error) {
	var figures []Figure
	for k, p := range f.AllPanels() {
		shown, err := f.PanelFigure(p)
		if err != nil {
			return nil, panelError(k, err)
		}
		figures = append(figures, shown)
	}
	return figures, nil
}

func panelError(index int, err error) error { return fmt.Errorf("panel %d: %w", index+1, err) }

// checkPanels is [Figure.Check] for a sheet.
func (f Figure) checkPanels(ctx context.Context) error {
	if len(f.Layout.Times) > 0 && f.Topic.Name == "" {
		return errors.New("layout.times needs a topic whose answer has steps")
	}

	figures, err := f.panelFigures()
	for k, shown := range figures {
		if err := shown.Check(ctx); err != nil {
			return panelError(k, err)
		}
	}
	return err
}

// solvePanels answers each question once. The sheet's own answer may be nil.
func (f Figure) solvePanels(ctx context.Context, cache *Cache, own *topic.Answer, figures []Figure) (
	[]*topic.Answer, error,
) {
	// The sheet's own answer stays out of the cache, which thus holds only what was solved for its key.
	const answered = ""

	questions := make([]string, len(figures))
	for k, shown := range figures {
		questions[k] = shown.questionText()
		if own != nil && questions[k] == f.questionText() {
			questions[k] = answered
		}
	}

	key := questionsKey{strings.Join(questions, "\n")}
	answers, err := topic.Remember(cache, key, func() ([]*topic.Answer, error) {
		answers := make([]*topic.Answer, len(figures))
		for k, shown := range figures {
			if first := slices.Index(questions, questions[k]); first < k || questions[k] == answered {
				answers[k] = answers[first]
				continue
			}

			answer, err := shown.Solve(ctx, cache)
			if err != nil {
				return nil, panelError(k, err)
			}
			answers[k] = answer
		}
		return answers, nil
	})
	if err != nil {
		return nil, err
	}

	answers = slices.Clone(answers)
	for k, question := range questions {
		if question == answered {
			answers[k] = own
		}
	}
	return answers, nil
}

// cells solves the panels, and finds the shape of each.
func (f Figure) cells(ctx context.Context, cache *Cache, answer *topic.Answer, o render.Options) ([]cell, error) {
	figures, err := f.panelFigures()
	if err != nil {
		return nil, err
	}
	answers, err := f.solvePanels(ctx, cache, answer, figures)
	if err != nil {
		return nil, err
	}

	width := f.columnWidth(o)
	cells := make([]cell, len(figures))
	for k, p := range f.AllPanels() {
		c := cell{figure: figures[k].snug(answers[k]), answer: answers[k], caption: f.Layout.captionOf(k, p)}
		if c.figure.Guidance == GuidedIfFree { // an overview would fill so small a picture
			c.figure.Guidance = Unguided
		}

		if f.Layout.Aspect > 0 {
			c.shape = 1 / f.Layout.Aspect
		} else {
			height, err := c.figure.heightAt(ctx, cache, c.answer, o.Resized(camera.Size{W: width, H: width}))
			if err != nil {
				return nil, panelError(k, err)
			}
			c.shape = float64(height) / float64(width)
		}
		cells[k] = c
	}
	return cells, nil
}

// gap returns the pixels between panels, which in a small image give way to the panels.
func (f Figure) gap(o render.Options) int {
	return min(int(math.Round(o.Pixels(pointsOr(f.Layout.Gap, UsualGap)))), o.Size.W/(2*f.Columns()))
}

// columnWidth returns the width of each panel when they fill the image from side to side.
func (f Figure) columnWidth(o render.Options) int {
	columns := f.Columns()
	return max(1, (o.Size.W-(columns-1)*f.gap(o))/columns)
}

// arrange gives the cells their bounds at a width, and returns those of the whole. A short last row is centred.
func (f Figure) arrange(cells []cell, o render.Options, width int) image.Rectangle {
	columns, gap := f.Columns(), f.gap(o)

	top := 0
	for row := range slices.Chunk(cells, columns) {
		flattest, tallest, beneath := row[0].shape, row[0].shape, 0
		for _, c := range row {
			flattest = min(flattest, c.shape)
			tallest = max(tallest, c.shape)
			beneath = max(beneath, f.Style.CaptionHeight(c.caption, width, o))
		}

		// One tall panel does not stretch its neighbours beyond a square.
		height := max(1, int(math.Round(min(tallest, max(1, flattest))*float64(width))))

		left := (columns - len(row)) * (width + gap) / 2
		for k := range row {
			row[k].bounds = image.Rect(0, 0, width, height).Add(image.Pt(left+k*(width+gap), top))
		}
		top += height + beneath + gap
	}
	return image.Rect(0, 0, columns*(width+gap)-gap, top-gap)
}

// sheetPicture returns the picture of all panels, as large as the image allows and in its middle.
func (f Figure) sheetPicture(ctx context.Context, cache *Cache, answer *topic.Answer, o render.Options) (
	render.Picture, error,
) {
	sheet := render.Picture{Group: hecke.Modular(), View: camera.Home(camera.HalfPlane), Style: f.Style}
	if o.Size.W < 1 || o.Size.H < 1 {
		return sheet, f.checkPanels(ctx)
	}

	cells, err := f.cells(ctx, cache, answer, o)
	if err != nil {
		return sheet, err
	}

	width := f.columnWidth(o)
	whole := f.arrange(cells, o, width)
	for whole.Dy() > o.Size.H && width > 1 {
		width = max(1, min(width-1, width*(o.Size.H+whole.Dy())/(2*whole.Dy())))
		whole = f.arrange(cells, o, width)
	}
	corner := image.Pt(o.Size.W, o.Size.H).Sub(whole.Max).Div(2)

	for k, c := range cells {
		p, err := c.figure.PictureFor(ctx, cache, c.answer, o.Resized(camera.Size{W: width, H: c.bounds.Dy()}))
		if err != nil {
			return sheet, panelError(k, err)
		}
		sheet.Panels = append(sheet.Panels, render.Panel{Picture: p, Bounds: c.bounds.Add(corner), Caption: c.caption})
	}
	return sheet, nil
}

// PictureFor is [Figure.Picture] for an image whose type has the size that the options give it.
func (f Figure) PictureFor(ctx context.Context, cache *Cache, answer *topic.Answer, o render.Options) (
	render.Picture, error,
) {
	if f.IsSheet() {
		return f.sheetPicture(ctx, cache, answer, o)
	}

	framed, err := f.Framed(ctx, cache, answer, o)
	if err != nil {
		return render.Picture{}, err
	}
	return framed.Picture(ctx, cache, answer, o.Size)
}

// shown returns the figure, or those of its panels if it is a sheet.
func (f Figure) shown() []Figure {
	if !f.IsSheet() {
		return []Figure{f}
	}

	figures, _ := f.panelFigures() // drawing reports what is wrong
	return figures
}

// Sheet returns the figure that has others as its panels. Of one that is a sheet itself, it takes each panel.
func Sheet(figures ...Figure) (Figure, error) {
	sheet := blank()
	if len(figures) > 0 {
		sheet.Style.Scheme = figures[0].Style.Scheme
		sheet.Style.Transparent = figures[0].Style.Transparent
	}

	for _, f := range figures {
		if err := sheet.AddPanels(f); err != nil {
			return sheet, err
		}
	}
	return sheet, nil
}

// AddPanels adds a figure as a panel, or each of its panels if it is a sheet.
func (f *Figure) AddPanels(added Figure) error {
	sources := added.AllPanels()
	if !added.IsSheet() {
		sources = []Panel{{}}
	}

	panels := f.AllPanels()
	if len(panels)+len(sources) > MostPanels {
		return ErrManyPanels
	}

	for _, source := range sources {
		shown, err := added.PanelFigure(source)
		if err != nil {
			return err
		}
		if shown.ShowsWholeDisk() { // with room on both sides, which a panel does not need
			shown.Free()
			shown.View.Fit = true
		}

		p := f.PanelOf(shown)
		p.Caption = source.Caption
		panels = append(panels, p)
	}

	f.SetPanels(panels)
	return nil
}

// ShowsWholeDisk reports whether the view is centred on a round model, and wider than it.
func (f Figure) ShowsWholeDisk() bool {
	if !f.isRound(nil) || f.View.IsFramed() || f.View.IsFree() {
		return false
	}

	view, err := f.Camera(context.Background()) // a view that has been checked is quick to read
	return err == nil && view.Center.Norm().Float() < 0.01 && view.Width.Float() > 2
}
