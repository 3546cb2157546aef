package render

import (
	"context"
	"errors"
	"image"
	"io"
	"math/cmplx"

	"horocycle/render/internal/canvas"
)

var errNoWriter = errors.New("the writer is nil")

// SVG writes the picture with true arcs and named layers. The metadata goes, as
// text, into an element <metadata id="horocycle-figure">.
func (r *Renderer) SVG(ctx context.Context, w io.Writer, p Picture, o Options, metadata string) error {
	if w == nil {
		return errNoWriter
	}

	s, err := r.begin(p, o)
	if err != nil {
		return err
	}

	svg := canvas.NewSVG(w, o.Size.W, o.Size.H, o.DPI, metadata)
	s.canvas = svg
	if err := s.draw(ctx); err != nil {
		return err
	}
	return svg.Close()
}

// ErrTooLarge says that a picture would overflow TeX's dimensions.
var ErrTooLarge = errors.New("a TikZ picture's sides are at most the limit of 60 inches")

const widestInches = 60

// TikZOutput is where a TikZ picture goes.
type TikZOutput struct {
	Writer   io.Writer
	Document bool // wrap it in one that pdflatex can set
	// SaveImage writes pixels, such as a portrait's, into a file, and returns the name by which LaTeX finds it.
	SaveImage func(*image.RGBA) (string, error)
}

// TikZ writes the picture for a person to edit: with true arcs, named styles and
// labels that LaTeX sets. It is in the model's own coordinates, if TeX can hold them.
func (r *Renderer) TikZ(ctx context.Context, out TikZOutput, p Picture, o Options) error {
	if out.Writer == nil {
		return errNoWriter
	}
	if out.SaveImage == nil {
		out.SaveImage = func(*image.RGBA) (string, error) {
			return "", errors.New("the picture holds an image, so TikZOutput.SaveImage must be set")
		}
	}

	if err := o.Check(); err != nil {
		return err
	}
	if float64(max(o.Size.W, o.Size.H)) > widestInches*o.dpi() {
		return ErrTooLarge
	}

	tikz, err := r.tikzWithinBudget(ctx, out, p, o)
	if err != nil {
		return err
	}
	return tikz.Close(out.Writer, out.Document)
}

// tikzFrame returns how a picture lies in TikZ's coordinates.
func tikzFrame(p Picture, o Options) canvas.Frame {
	w, h := float64(o.Size.W), float64(o.Size.H)
	frame := canvas.Frame{Width: w, Height: h, PerInch: o.dpi()}

	width, center, inches := p.View.Width.Float(), p.View.Center.Float(), w/o.dpi()
	fitsTeX := (cmplx.Abs(center)/width+1)*inches < widestInches*1.5 && inches/width < widestInches

	switch {
	case len(p.Panels) > 0:
		frame.Unit = o.dpi() / 2.54
		frame.Center = complex(w/2/frame.Unit, h/2/frame.Unit)
		frame.Note = "The coordinates are centimetres. Each panel is a scope with its own."
	case width > 0.2 && width < 200 && fitsTeX:
		frame.Center, frame.Unit = center, w/width
		frame.Note = "The coordinates are those of the " + p.View.Model.String() + "."
	default:
		frame.Unit = w / 10
		frame.Note = "TeX cannot hold this view's own coordinates. Here its centre is (0,0), and its width of " +
			p.View.Width.Text('g', 6) + " is 10."
	}
	return frame
}
