package canvas

import (
	"bufio"
	"cmp"
	"context"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"io"
	"regexp"
	"strconv"
	"strings"

	"horocycle/internal/pngfile"
	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// SVG writes an SVG file. Text becomes outlines, so no viewer needs a font.
type SVG struct {
	out      *bufio.Writer // which keeps its first error
	err      error         // from an image
	inLayer  bool
	inObject bool
	title    string         // of an object that has drawn nothing yet
	ids      map[string]int // how often each was asked for
	glyphs   []*typeset.Glyph
	defined  map[*typeset.Glyph]bool
}

const svgStart = `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ` +
	`xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="%s" height="%s" viewBox="0 0 %d %d">
<metadata id="horocycle-figure">%s</metadata>
<clipPath id="page"><rect width="%[3]d" height="%[4]d"/></clipPath>
`

// NewSVG starts a file of the given size that carries metadata as text. With a dpi above 0 it has a size on paper.
func NewSVG(w io.Writer, width, height int, dpi float64, metadata string) *SVG {
	length := strconv.Itoa
	if dpi > 0 {
		length = func(pixels int) string { return number(float64(pixels)*25.4/dpi, 1) + "mm" }
	}

	s := &SVG{out: bufio.NewWriter(w), defined: map[*typeset.Glyph]bool{}, ids: map[string]int{}}
	fmt.Fprintf(s.out, svgStart, length(width), length(height), width, height, escapedXML(metadata))
	return s
}

// Layer starts a group that editors show as a layer.
func (s *SVG) Layer(name string) {
	s.endLayer()
	fmt.Fprintf(s.out, `<g id="%s" inkscape:label="%s" inkscape:groupmode="layer" clip-path="url(#page)">`+"\n",
		s.id(name), escapedXML(name))
	s.inLayer = true
}

// Object starts a group with a title and an id. The group is left out if nothing is drawn in it.
func (s *SVG) Object(name string) {
	if s.inObject {
		s.out.WriteString("</g>\n")
	}
	s.inObject = false
	s.title = name
}

// openObject comes before whatever draws.
func (s *SVG) openObject() {
	if s.title != "" {
		fmt.Fprintf(s.out, `<g id="%s"><title>%s</title>`+"\n", s.id("object "+s.title), escapedXML(s.title))
		s.inObject = true
		s.title = ""
	}
}

var notInID = regexp.MustCompile(`[^A-Za-z0-9]+`)

// id returns an XML name that is like a text, and new in the file: a repeat is numbered after a full stop.
func (s *SVG) id(text string) string {
	const longest = 48

	id := strings.Trim(notInID.ReplaceAllString(text, "-"), "-")
	id = id[:min(len(id), longest)]

	s.ids[id]++
	if n := s.ids[id]; n > 1 {
		return id + "." + strconv.Itoa(n)
	}
	return id
}

func escapedXML(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a builder does not fail
	return out.String()
}

func (s *SVG) endLayer() {
	s.Object("")
	if s.inLayer {
		s.out.WriteString("</g>\n")
	}
	s.inLayer = false
}

// Fill fills a path.
func (s *SVG) Fill(p path.Path, ink color.NRGBA) {
	if len(p) > 0 && ink.A > 0 {
		s.openObject()
		fmt.Fprintf(s.out, `<path %s d="%s"/>`+"\n", paint("fill", ink), pathData(p))
	}
}

// Stroke strokes a path.
func (s *SVG) Stroke(p path.Path, pen Pen) {
	if len(p) == 0 {
		return
	}

	s.openObject()
	dash := ""
	if pen.Dash > 0 {
		dash = fmt.Sprintf(` stroke-dasharray="%s"`, number(pen.Dash, 2))
	}
	fmt.Fprintf(s.out, `<path fill="none" %s stroke-width="%s" stroke-linejoin="round"%s d="%s"/>`+"\n",
		paint("stroke", pen.Color), number(pen.Width, 3), dash, pathData(p))
}

// Image embeds pixels as a PNG.
func (s *SVG) Image(img *image.RGBA) {
	s.openObject()
	fmt.Fprintf(s.out, `<image x="%d" y="%d" width="%d" height="%d" xlink:href="data:image/png;base64,`,
		img.Rect.Min.X, img.Rect.Min.Y, img.Rect.Dx(), img.Rect.Dy())

	text := base64.NewEncoder(base64.StdEncoding, s.out)
	s.err = cmp.Or(s.err, pngfile.Write(context.Background(), text, img), text.Close())
	s.out.WriteString("\"/>\n")
}

// Write sets text.
func (s *SVG) Write(text typeset.Box, at complex128, emPx float64, ink color.NRGBA) {
	s.openObject()
	fmt.Fprintf(s.out, `<g %s transform="translate(%s) scale(%s)">`, paint("fill", ink), pair(at, 2), number(emPx, 2))
	if text.Literal { // for searches and screen readers
		s.out.WriteString("<title>" + escapedXML(text.Source) + "</title>")
	}

	for _, m := range text.Marks {
		if !s.defined[m.Glyph] {
			s.defined[m.Glyph] = true
			s.glyphs = append(s.glyphs, m.Glyph)
		}
		fmt.Fprintf(s.out, `<use xlink:href="#%s" transform="matrix(%s 0 0 %s %s)"/>`,
			m.Glyph.ID, number(m.ScaleX, 3), number(m.ScaleY, 3), pair(complex(m.X, m.Y), 3))
	}
	s.out.WriteString("</g>\n")
}

// Close ends the file, and returns the first error met in writing it.
func (s *SVG) Close() error {
	s.endLayer()

	s.out.WriteString("<defs>\n")
	for _, g := range s.glyphs {
		fmt.Fprintf(s.out, `<path id="%s" d="%s"/>`+"\n", g.ID, glyphData(g))
	}
	s.out.WriteString("</defs>\n</svg>\n")
	return cmp.Or(s.err, s.out.Flush())
}

func paint(property string, c color.NRGBA) string {
	text := fmt.Sprintf(`%s="#%02x%02x%02x"`, property, c.R, c.G, c.B)
	if c.A < 255 {
		text += fmt.Sprintf(` %s-opacity="%s"`, property, number(float64(c.A)/255, 3))
	}
	return text
}

func number(x float64, places int) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', places, 64), "0"), ".")
}

func pair(z complex128, places int) string {
	return number(real(z), places) + " " + number(imag(z), places)
}
