package typeset

import (
	"fmt"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavuserif"
	"codeberg.org/go-fonts/dejavu/dejavuserifitalic"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// Glyph is a filled outline, in em with y downward from the baseline.
type Glyph struct {
	ID       string // unique, and a valid XML name
	Contours []Contour
	Font     *Font // nil for a rule, or a character that no font has
	Rune     rune

	advance, top, bottom float64
}

// Contour is a closed curve of quadratic Bézier pieces.
type Contour struct {
	Start  complex128
	Pieces []Piece
}

// Piece runs to To. It is straight if Control is To.
type Piece struct{ Control, To complex128 }

// Font is one of the typefaces.
type Font struct {
	Name string
	TTF  []byte
}

var fonts = [...]Font{{"DejaVuSerif", dejavuserif.TTF}, {"DejaVuSerif-Italic", dejavuserifitalic.TTF}, {"DejaVuSans", dejavusans.TTF}}

type face uint8

const (
	upright face = iota
	italic
	fallback
)

type glyphKey struct {
	face face
	r    rune
}

var (
	faces = sync.OnceValue(func() (parsed [3]*sfnt.Font) {
		for k, f := range fonts {
			parsed[k], _ = sfnt.Parse(f.TTF) // embedded, and parsed by every test here
		}
		return parsed
	})
	glyphs sync.Map // glyphKey → *Glyph

	// square is stretched into fraction bars and the bars of roots.
	square = &Glyph{ID: "rule", Contours: []Contour{{0, []Piece{{1, 1}, {1 + 1i, 1 + 1i}, {1i, 1i}}}}}
)

func glyphFor(f face, r rune) *Glyph {
	key := glyphKey{f, r}
	known, ok := glyphs.Load(key)
	if !ok {
		known, _ = glyphs.LoadOrStore(key, loadGlyph(f, r))
	}
	return known.(*Glyph)
}

func loadGlyph(f face, r rune) *Glyph {
	const units = 2048
	var buffer sfnt.Buffer
	g := &Glyph{ID: fmt.Sprintf("g%d-%x", f, r), Rune: r}
	source := faces()[f]
	index, _ := source.GlyphIndex(&buffer, r)
	if index == 0 {
		f, source = fallback, faces()[fallback]
		index, _ = source.GlyphIndex(&buffer, r)
	}
	if index != 0 {
		g.Font = &fonts[f]
	}
	advance, _ := source.GlyphAdvance(&buffer, index, fixed.I(units), font.HintingNone)
	g.advance = float64(advance) / 64 / units
	segments, _ := source.LoadGlyph(&buffer, index, fixed.I(units), nil)
	point := func(p fixed.Point26_6) complex128 {
		y := float64(p.Y) / 64 / units
		g.top, g.bottom = min(g.top, y), max(g.bottom, y)
		return complex(float64(p.X)/64/units, y)
	}
	for _, s := range segments {
		first := point(s.Args[0])
		if s.Op == sfnt.SegmentOpMoveTo {
			g.Contours = append(g.Contours, Contour{Start: first})
			continue
		}
		piece := Piece{first, first}
		if s.Op == sfnt.SegmentOpQuadTo {
			piece.To = point(s.Args[1])
		}
		last := &g.Contours[len(g.Contours)-1]
		last.Pieces = append(last.Pieces, piece)
	}
	return g
}
