package render

import (
	"context"
	"errors"
	"image"
	"image/color"
	"io"
	"math"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// Measures says where a picture has ink, in pixels.
type Measures struct {
	Lines image.Rectangle   // holds all that is stroked, but for level lines that leave the image
	Texts []image.Rectangle // one for each label
}

// Measure finds where the lines and labels of a picture fall, without drawing it. It leaves out what has no place in
// the plane: the portrait, the key, insets, markers and the caption.
func (p Picture) Measure(ctx context.Context, o Options) (Measures, error) {
	const grainPoints = 24 // finer tiles lie between the coarse ones

	if len(p.Panels) > 0 {
		return Measures{}, errors.New("a picture with panels has no one plane to measure; measure each panel's picture")
	}

	p.Layers = p.Layers.With(Function, false).With(Key, false).With(Inset, false)
	p.Guides = Guides{}
	p.Scene.Caption = ""
	p.Scene.Coloring = nil
	p.Scene.Inset = nil
	o.Samples = 1

	s, err := new(Renderer).begin(p, o)
	if err != nil {
		return Measures{}, err
	}

	r := &ruler{Canvas: canvas.NewSVG(io.Discard, o.Size.W, o.Size.H, 0, ""), width: float64(o.Size.W)}
	s.canvas = r
	s.measured = true
	s.grain = grainPoints * s.point

	err = s.draw(ctx)
	return r.Measures, err
}

// ruler is a canvas that only measures.
type ruler struct {
	canvas.Canvas
	Measures
	width float64 // of the image
}

func (*ruler) Fill(path.Path, color.NRGBA) {}

func (*ruler) Image(*image.RGBA) {}

func (r *ruler) Stroke(p path.Path, pen canvas.Pen) {
	const tolerance = 0.5

	half := complex(pen.Width/2, pen.Width/2)
	for _, chain := range p {
		for _, arc := range chain {
			if r.crosses(arc) {
				continue
			}

			pieces := arc.Pieces(tolerance)
			for k := range pieces + 1 {
				at := arc.At(float64(k) / float64(pieces))
				r.Lines = r.Lines.Union(pixelsBetween(at-half, at+half))
			}
		}
	}
}

// crosses reports whether an arc is a level line that reaches a side of the image.
func (r *ruler) crosses(arc path.Arc) bool {
	const rounding = 0.01

	chord := arc.To - arc.From
	reaches := min(real(arc.From), real(arc.To)) < 1 || max(real(arc.From), real(arc.To)) > r.width-1
	return reaches && math.Abs(imag(chord))+math.Abs(arc.Turn) < rounding
}

func (r *ruler) Write(text typeset.Box, at complex128, emPx float64, _ color.NRGBA) {
	topLeft := at - complex(0, text.Ascent*emPx)
	r.Texts = append(r.Texts, pixelsBetween(topLeft, topLeft+complex(text.Width*emPx, text.Height()*emPx)))
}

func pixelsBetween(low, high complex128) image.Rectangle {
	return image.Rect(
		int(math.Floor(real(low))), int(math.Floor(imag(low))), int(math.Ceil(real(high))), int(math.Ceil(imag(high))),
	)
}
