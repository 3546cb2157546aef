package figure

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

// SmoothSamples is the N of the N×N samples that a portrait gets in an export,
// or in a view at rest.
const SmoothSamples = 3

// format is the extension of a file that can be exported.
type format string

const (
	pngFormat  format = ".png"
	svgFormat  format = ".svg"
	pdfFormat  format = ".pdf"
	texFormat  format = ".tex"
	tikzFormat format = ".tikz"
	gifFormat  format = ".gif"
	mp4Format  format = ".mp4"
)

var formats = []format{pngFormat, svgFormat, pdfFormat, texFormat, tikzFormat, gifFormat, mp4Format}

// Output is a file to export, and how.
type Output struct {
	render.Options
	WidthAlone bool // the height is to follow from the figure
	MakesRoom  bool // the view is the screen's, and may widen to hold the names of cusps on paper

	Path   string
	Frames int // of an animation; 0 for as many as playing takes
	Rate   int // frames a second; 0 for the usual
}

func (o Output) format() format { return format(strings.ToLower(filepath.Ext(o.Path))) }

// IsExport reports whether a file's name is that of an export, and not of a figure file.
func IsExport(path string) bool { return slices.Contains(formats, Output{Path: path}.format()) }

// IsNumbered reports whether the output is numbered PNG frames.
func (o Output) IsNumbered() bool {
	return o.format() == pngFormat && (o.Frames > 0 || frameNumber.MatchString(filepath.Base(o.Path)))
}

// String says what is written.
func (o Output) String() string {
	if o.IsNumbered() {
		o.Path = o.FramePath(0) + " and on"
	}
	return fmt.Sprintf("%s, %d×%d", o.Path, o.Size.W, o.Size.H)
}

// Moves reports whether the output is an animation.
func (o Output) Moves() bool {
	return o.format() == gifFormat || o.format() == mp4Format || o.IsNumbered()
}

// Check reports an output that cannot be written.
func (o Output) Check() error {
	switch {
	case !IsExport(o.Path):
		return fmt.Errorf("cannot tell a format from the name %q; end it in one of %s",
			o.Path, strings.Trim(fmt.Sprint(formats), "[]"))
	case o.Frames < 0 || o.Frames > maxFrames:
		return fmt.Errorf("%d frames are out of range: use from 1 to the limit of %d", o.Frames, maxFrames)
	case o.Rate < 0 || o.Rate > maxRate:
		return fmt.Errorf("%d frames a second are out of range: use from 1 to the limit of %d", o.Rate, maxRate)
	case o.Rate > maxGIFRate && o.format() == gifFormat:
		return fmt.Errorf("a GIF cannot show %d frames a second: use up to its limit of %d, or export an .mp4",
			o.Rate, maxGIFRate)
	case o.Frames > 0 && !o.Moves():
		return errors.New("frames need a .gif, an .mp4 or a .png")
	}
	return o.Options.Check()
}

// cancellable stops an encoder when its context ends.
type cancellable struct {
	ctx context.Context
	io.Writer
}

func (c cancellable) Write(data []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.Writer.Write(data)
}

// Export draws the figure with its answer. A PNG or an SVG also holds the figure.
// It returns the time spent in drawing.
func (f Figure) Export(
	ctx context.Context, cache *Cache, answer *topic.Answer, o Output,
) (drawing time.Duration, err error) {
	if err := o.Check(); err != nil {
		return 0, err
	}
	if o.Moves() && f.IsStill() { // its panels are times of the film
		f = f.Alone()
	}
	if len(f.Layout.Times) > 0 && answer != nil && answer.Steps == 0 {
		return 0, fmt.Errorf("layout.times: %w", ErrStill)
	}

	o, err = f.Sized(ctx, cache, answer, o)
	if err != nil {
		return 0, err
	}

	f, err = f.WithRoom(ctx, cache, answer, o)
	if err != nil {
		return 0, err
	}

	o.Samples = cmp.Or(o.Samples, f.usualSamples(o))

	drawn := f.DrawnIn(o, answer)
	if o.Moves() {
		return drawn.animate(ctx, cache, answer, o)
	}

	picture, err := drawn.PictureFor(ctx, cache, answer, o.Options)
	if err != nil {
		return 0, err
	}

	err = writeWithImages(ctx, o.Path, func(w io.Writer, save imageSaver) (err error) {
		drawing, err = f.write(ctx, w, save, picture, o)
		return err
	})
	return drawing, err
}

// usualSamples returns the N of the N×N samples that the figure gets in an output, or 0 if one will do.
func (f Figure) usualSamples(o Output) int {
	shown := f.shown()
	hasPortrait := slices.ContainsFunc(shown, func(f Figure) bool { return f.Layers.Has(render.Function) })
	hasSphere := slices.ContainsFunc(shown, func(f Figure) bool { return f.View.Model == camera.Sphere })

	switch {
	case hasPortrait && !o.Moves():
		return SmoothSamples
	case hasPortrait || hasSphere:
		return 2
	}
	return 0
}

// write writes the figure's picture in the output's format, and returns the time spent in drawing.
func (f Figure) write(
	ctx context.Context, w io.Writer, save imageSaver, p render.Picture, o Output,
) (time.Duration, error) {
	var r render.Renderer
	start := time.Now()

	switch o.format() {
	case svgFormat:
		err := r.SVG(ctx, w, p, o.Options, string(f.Marshal()))
		return time.Since(start), err

	case texFormat, tikzFormat:
		out := render.TikZOutput{Writer: w, Document: o.format() == texFormat, SaveImage: save}
		err := r.TikZ(ctx, out, p, o.Options)
		return time.Since(start), err

	case pdfFormat:
		book := render.NewBook(f.Title, o.Options)
		if err := book.Add(ctx, p, render.Caption{}); err != nil {
			return 0, err
		}

		drawing := time.Since(start)
		return drawing, book.Write(w)
	}

	img, err := r.Draw(ctx, p, o.Options, nil)
	if err != nil {
		return 0, err
	}

	drawing := time.Since(start)
	return drawing, writePNG(ctx, w, img, o.DPI, f.Marshal())
}
