package render

import (
	"context"
	"errors"
	"io"
	"strings"

	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// Book is a PDF: vector pictures, one to a page, with fonts embedded.
type Book struct {
	options  Options
	renderer Renderer
	pdf      *canvas.PDF
}

var errNoBook = errors.New("the book was not started; use NewBook")

// NewBook starts a PDF whose pictures all have one size. [Book.Add] reports options that are beyond the limits.
func NewBook(title string, o Options) *Book {
	const widestImage = 6000 // a PDF is put together in memory

	if min(o.Size.W, o.Size.H) > 0 && max(o.Size.W, o.Size.H) > widestImage {
		samples := o.Samples
		o = o.Shrunk(camera.Size{W: widestImage, H: widestImage})
		o.Samples = samples
	}
	return &Book{options: o, pdf: canvas.NewPDF(o.dpi(), title)}
}

// Caption is words beneath a picture.
type Caption struct {
	Title, Text string
	Math        bool // the text's $…$ are formulas; otherwise it is written as it is
}

// The measures of a caption, in points.
const (
	captionInset = 28
	titleType    = 24
	textType     = 17
	textLeading  = 1.4 // in em
)

func (c Caption) lines(widthEm float64) []typeset.Box {
	if c.Math && typeset.HasFormulas(c.Text) {
		return typeset.Prose(c.Text, widthEm)
	}
	return wrap(c.Text, widthEm, strings.Fields, typeset.Text)
}

// Add appends a page. A caption that is not empty lengthens it.
func (b *Book) Add(ctx context.Context, p Picture, c Caption) error {
	return b.AddBeside(ctx, p, c, nil)
}

// AddBeside is [Book.Add] with a column, which widens the page unless it is nil. If it is empty the picture is centred.
func (b *Book) AddBeside(ctx context.Context, p Picture, c Caption, column *Column) error {
	const leastLines = 4

	if b.pdf == nil {
		return errNoBook
	}

	s, err := b.renderer.begin(p, b.options)
	if err != nil {
		return err
	}
	s.canvas = b.pdf

	w, h, inset := float64(s.Size.W), float64(s.Size.H), captionInset*s.point
	if column != nil {
		w *= 1 + columnShare
	}

	lines, below := c.lines((w-2*inset)/(textType*s.point)), 0.0
	if c != (Caption{}) {
		below = 1.6*inset + (titleType+textLeading*textType*float64(max(leastLines, len(lines))))*s.point
	}
	b.pdf.Page(w, h+below)

	if column == nil {
		err = s.draw(ctx)
	} else {
		err = b.drawBeside(ctx, s, *column)
	}
	if err != nil || below == 0 {
		return err
	}

	b.writeCaption(s, complex(0, h), complex(w, below), c.Title, lines)
	return nil
}

// writeCaption fills the part of a page that has a top left corner and a size.
func (b *Book) writeCaption(s *sheet, corner, size complex128, title string, lines []typeset.Box) {
	ink, inset := s.Style.Color(LabelsPart), captionInset*s.point
	b.pdf.Fill(pagePart(corner, real(size), imag(size)), s.Style.Color(BackgroundPart))
	b.pdf.Stroke(path.Line(corner, corner+complex(real(size), 0)), s.rule())

	at, heading := corner+complex(inset, 0.7*inset+titleType*s.point), typeset.Text(title)
	b.pdf.Write(heading, at, min(titleType*s.point, (real(size)-2*inset)/heading.Width), ink)

	for k, line := range lines {
		b.pdf.Write(line, at+complex(0, (float64(k)+1.2)*textLeading*textType*s.point), textType*s.point, ink)
	}
}

func (b *Book) drawBeside(ctx context.Context, s *sheet, column Column) error {
	w, h := float64(s.Size.W), float64(s.Size.H)
	frame, extra := canvas.Frame{Width: w, Height: h}, columnShare*w
	draw := func() error { return s.draw(ctx) }

	b.pdf.Fill(pagePart(0, w+extra, h), s.Style.Color(BackgroundPart))
	if len(column.Lists) == 0 && column.Plot == nil {
		return b.pdf.Within("", complex(extra/2, 0), frame, draw)
	}

	if err := b.pdf.Within("", 0, frame, draw); err != nil {
		return err
	}
	b.pdf.Stroke(path.Line(complex(w, 0), complex(w, h)), s.rule())

	factor := extra / columnWidth
	b.pdf.Scaled(complex(w, 0), factor, func() { column.draw(b.pdf, h/factor, s.Style.Color(LabelsPart)) })
	return nil
}

func pagePart(corner complex128, w, h float64) path.Path {
	return path.Polygon(corner, corner+complex(w, 0), corner+complex(w, h), corner+complex(0, h))
}

// Write writes the PDF.
func (b *Book) Write(w io.Writer) error {
	if b.pdf == nil {
		return errNoBook
	}
	if w == nil {
		return errNoWriter
	}

	return b.pdf.Close(w)
}
