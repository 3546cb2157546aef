// Package typeset sets text and TeX's mathematics in Latin Modern, as glyph
// outlines, so that a label looks the same in every output and every viewer.
package typeset

import (
	"math"
	"strings"
)

// Box is set text. Lengths are in em, from the left end of the baseline.
type Box struct {
	Width, Ascent, Descent float64
	Marks                  []Mark
	Source                 string // that it was set from
	Literal                bool   // the source is text as it stands, and not TeX
	Hold                   Hold
}

// Hold is the point of the baseline that stays in place if LaTeX sets a box in larger or smaller type.
type Hold uint8

// The points by which a box may be held.
const (
	Middle Hold = iota
	LeftEnd
	RightEnd
)

// Mark is a glyph, stretched and then moved. Y grows downward.
type Mark struct {
	Glyph          *Glyph
	X, Y           float64
	ScaleX, ScaleY float64
}

func (m Mark) glyph() *Glyph {
	if m.Glyph == nil {
		panic("typeset: the mark has no glyph")
	}
	return m.Glyph
}

// Cubics returns the mark's contours in the box, each as a start and then three
// control points for each cubic Bézier piece.
func (m Mark) Cubics() (contours [][]complex128) {
	for _, contour := range m.glyph().Contours {
		from := contour.Start
		points := []complex128{m.place(from)}
		for _, piece := range contour.Pieces {
			first, second := (from+2*piece.Control)/3, piece.To+(piece.Control-piece.To)*2/3
			points = append(points, m.place(first), m.place(second), m.place(piece.To))
			from = piece.To
		}
		contours = append(contours, points)
	}
	return contours
}

// Run is characters that follow each other in one font and size.
type Run struct {
	Text  string
	Font  *Font
	At    complex128 // the left end of their baseline
	Scale float64
}

// Runs returns what of the box is plain type, and the marks that are not.
func (b Box) Runs() (runs []Run, others []Mark) {
	end := 0.0
	for _, m := range b.Marks {
		g := m.glyph()
		embedded := g.Font != nil && g.Rune <= 0xffff && (g.face.file >= serifFile || g.Rune <= lastEmbedded)
		if !embedded || m.ScaleX != m.ScaleY {
			others = append(others, m)
			continue
		}

		run := Run{string(g.Rune), g.face.embedded(), complex(m.X, m.Y), m.ScaleX}
		spaces, fits := g.face.spacesIn((m.X - end) / m.ScaleX)
		if last := len(runs) - 1; last >= 0 && fits && runs[last].isLike(run) {
			runs[last].Text += strings.Repeat(" ", spaces) + run.Text
		} else {
			runs = append(runs, run)
		}
		end = m.X + g.advance*m.ScaleX
	}
	return runs, others
}

// isLike reports whether two runs have one font, size and baseline.
func (r Run) isLike(other Run) bool {
	return r.Font == other.Font && r.Scale == other.Scale && imag(r.At) == imag(other.At)
}

// spacesIn returns how many of the face's spaces fill a gap, if a whole number do.
func (f face) spacesIn(gap float64) (int, bool) {
	const rounding = 1e-6

	if math.Abs(gap) < rounding || !f.has(' ') {
		return 0, math.Abs(gap) < rounding
	}

	space := f.glyph(' ').advance
	count := math.Round(gap / space)
	return int(count), count > 0 && math.Abs(gap-count*space) < rounding
}

// place returns where a point of the glyph lies in the box.
func (m Mark) place(p complex128) complex128 {
	return complex(m.X+m.ScaleX*real(p), m.Y+m.ScaleY*imag(p))
}

const (
	capHeight = 0.7
	leading   = 0.32
)

// Height returns the ascent plus the descent.
func (b Box) Height() float64 { return b.Ascent + b.Descent }

func glyphBox(g *Glyph, scale float64) Box {
	b := Box{Width: scale * g.advance, Ascent: scale * max(0, -g.top), Descent: scale * max(0, g.bottom)}
	if len(g.Contours) > 0 {
		b.Marks = []Mark{{Glyph: g, ScaleX: scale, ScaleY: scale}}
	}
	return b
}

// rule is a line along the baseline.
func rule(width float64) Box {
	b := Box{Width: width, Ascent: ruleWidth / 2, Descent: ruleWidth / 2}
	if width > 0 {
		b.Marks = []Mark{{square, 0, -ruleWidth / 2, width, ruleWidth}}
	}
	return b
}

// place adds c with its origin at (x, y).
func (b *Box) place(c Box, x, y float64) {
	for _, m := range c.Marks {
		m.X, m.Y = m.X+x, m.Y+y
		b.Marks = append(b.Marks, m)
	}
	b.Width = max(b.Width, x+c.Width)
	b.Ascent, b.Descent = max(b.Ascent, c.Ascent-y), max(b.Descent, c.Descent+y)
}

// append adds c at the end, which a negative space moves back.
func (b *Box) append(c Box) {
	end := b.Width + c.Width
	b.place(c, b.Width, 0)
	b.Width = end
}

// centre adds c in the middle of the width.
func (b *Box) centre(c Box, y float64) { b.place(c, (b.Width-c.Width)/2, y) }

// below adds c as a new line.
func (b *Box) below(c Box) { b.place(c, 0, max(b.Descent, 0.1)+leading+c.Ascent) }

func (b Box) padded(left, right float64) Box {
	wider := Box{Width: left}
	wider.append(b)
	wider.Width += right
	return wider
}

// line makes a box at least as high as a capital, so that labels in a row share their baseline.
func (b Box) line() Box {
	b.Width = max(0, b.Width)
	if b.Width > 0 {
		b.Ascent = max(b.Ascent, capHeight)
	}
	return b
}
