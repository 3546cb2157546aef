package canvas

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/color"
	"io"
	"math"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"horocycle/internal/pngfile"
	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// PDF writes pages of vector drawing, with text in embedded fonts.
type PDF struct {
	doc    *fpdf.Fpdf
	scale  float64 // from pixels to PDF's points
	height float64 // of the page, in pixels
	fonts  map[*typeset.Font]bool
	images int
}

// NewPDF starts a document whose pixels are so many to an inch.
func NewPDF(dpi float64, title string) *PDF {
	p := &PDF{doc: fpdf.New("P", "pt", "", ""), scale: 72 / dpi, fonts: map[*typeset.Font]bool{}}
	p.doc.SetTitle(title, true)
	p.doc.SetCreator("Horocycle", true)
	p.doc.SetCatalogSort(true) // with fixed dates, one figure always gives the same file
	p.doc.SetCreationDate(time.Unix(0, 0).UTC())
	p.doc.SetModificationDate(time.Unix(0, 0).UTC())
	p.doc.SetLineJoinStyle("round")
	return p
}

// Page starts a page with a size in pixels.
func (p *PDF) Page(width, height float64) {
	p.height = height
	p.doc.AddPageFormat("P", fpdf.SizeType{Wd: width * p.scale, Ht: height * p.scale})
}

// Layer does nothing.
func (p *PDF) Layer(string) {}

// Object does nothing.
func (p *PDF) Object(string) {}

// paint writes closed or open curves, and the operator that uses them.
func (p *PDF) paint(curves []path.Cubic, ink color.NRGBA, setup, operator string) {
	if len(curves) == 0 || ink.A == 0 {
		return
	}

	rgb := fmt.Sprintf("%.3f %.3f %.3f", float64(ink.R)/255, float64(ink.G)/255, float64(ink.B)/255)
	p.doc.SetAlpha(float64(ink.A)/255, "Normal")
	p.doc.RawWriteStr(fmt.Sprintf("q %s rg %[1]s RG %s\n%s%s Q", rgb, setup, p.outline(curves), operator))
}

// outline returns the operators that build a path.
func (p *PDF) outline(curves []path.Cubic) string {
	var out strings.Builder
	point := func(z complex128) string { return pair(complex(real(z)*p.scale, (p.height-imag(z))*p.scale), 3) + " " }

	for _, c := range curves {
		out.WriteString(point(c[0]) + "m\n")
		for k := 1; k < len(c); k += 3 {
			if c[k+1] == c[k+2] {
				out.WriteString(point(c[k+2]) + "l\n")
			} else {
				out.WriteString(point(c[k]) + point(c[k+1]) + point(c[k+2]) + "c\n")
			}
		}
	}
	return out.String()
}

// Fill fills a path.
func (p *PDF) Fill(curve path.Path, ink color.NRGBA) { p.paint(curve.Cubics(), ink, "", "f") }

// Stroke strokes a path.
func (p *PDF) Stroke(curve path.Path, pen Pen) {
	setup := number(pen.Width*p.scale, 3) + " w"
	if pen.Dash > 0 {
		setup += " [" + number(pen.Dash*p.scale, 3) + "] 0 d"
	}
	p.paint(curve.Cubics(), pen.Color, setup, "S")
}

// Image embeds pixels.
func (p *PDF) Image(img *image.RGBA) {
	var file bytes.Buffer
	p.doc.SetError(pngfile.Write(context.Background(), &file, img))

	p.images++
	name, kind := fmt.Sprint(p.images), fpdf.ImageOptions{ImageType: "PNG"}
	p.doc.RegisterImageOptionsReader(name, kind, &file)

	points := func(pixels int) float64 { return float64(pixels) * p.scale }
	at, size := img.Rect.Min, img.Rect.Size()
	p.doc.SetAlpha(1, "Normal")
	p.doc.ImageOptions(name, points(at.X), points(at.Y), points(size.X), points(size.Y), false, kind, 0, "")
}

// Write sets text. Rules and stretched brackets are drawn, and the rest is type.
func (p *PDF) Write(text typeset.Box, at complex128, emPx float64, ink color.NRGBA) {
	runs, drawn := text.Runs()
	p.paint(outlines(drawn, at, emPx), ink, "", "f")

	p.doc.SetAlpha(float64(ink.A)/255, "Normal")
	for _, run := range runs {
		if !p.fonts[run.Font] {
			p.fonts[run.Font] = true
			p.doc.AddUTF8FontFromBytes(run.Font.Name, "", run.Font.TTF)
		}

		p.doc.SetFont(run.Font.Name, "", run.Scale*emPx*p.scale)
		p.doc.SetFillColor(int(ink.R), int(ink.G), int(ink.B))
		p.doc.SetTextColor(int(ink.R), int(ink.G), int(ink.B))

		start := (at + run.At*complex(emPx, 0)) * complex(p.scale, 0)
		p.doc.Text(real(start), imag(start), run.Text)
	}
}

// Turned has draw's work turned anticlockwise about a position, by an angle in radians.
func (p *PDF) Turned(angle float64, about complex128, draw func()) {
	p.doc.TransformBegin()
	p.doc.TransformRotate(angle*180/math.Pi, real(about)*p.scale, imag(about)*p.scale)
	draw()
	p.doc.TransformEnd()
}

func outlines(marks []typeset.Mark, at complex128, emPx float64) (curves []path.Cubic) {
	for _, m := range marks {
		for _, c := range m.Cubics() {
			for k := range c {
				c[k] = at + c[k]*complex(emPx, 0)
			}
			curves = append(curves, c)
		}
	}
	return curves
}

// Close writes the document.
func (p *PDF) Close(w io.Writer) error { return p.doc.Output(w) }

// Scaled has draw's work enlarged by a factor, with its origin at a position.
func (p *PDF) Scaled(origin complex128, factor float64, draw func()) {
	p.doc.TransformBegin()
	p.doc.TransformTranslate(real(origin)*p.scale, imag(origin)*p.scale)
	p.doc.TransformScale(100*factor, 100*factor, 0, 0)
	draw()
	p.doc.TransformEnd()
}
