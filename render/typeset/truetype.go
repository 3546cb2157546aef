package typeset

import (
	"encoding/binary"
	"maps"
	"math"
	"math/bits"
	"slices"
	"sync"

	"golang.org/x/image/font/sfnt"
)

// Latin Modern's files hold cubic outlines, and put an italic x at U+1D465. A PDF wants TrueType, and a search in it
// wants the letter x. So each face is written out as a font of its own.

var embeddedFonts sync.Map // face → *Font

// embedded returns the face as a TrueType font.
func (f face) embedded() *Font {
	if f.file >= serifFile {
		return &fonts[f.file]
	}

	known, ok := embeddedFonts.Load(f)
	if !ok {
		known, _ = embeddedFonts.LoadOrStore(f, &Font{Name: f.name(), TTF: trueType(f.repertoire())})
	}
	return known.(*Font)
}

// lastEmbedded is the last character that a run may hold. Latin Modern has only ligatures and private shapes beyond it.
const lastEmbedded = 0x2fff

// repertoire returns an empty glyph, and then the face's own in the order of their characters.
func (f face) repertoire() []*Glyph {
	var buffer sfnt.Buffer

	all := []*Glyph{{}}
	for r := ' '; r <= lastEmbedded; r++ {
		if f.index(&buffer, r) != 0 {
			all = append(all, f.load(&buffer, r))
		}
	}
	return all
}

const trueTypeUnits = 4000

func units(em float64) int { return int(math.Round(em * trueTypeUnits)) }

// words appends numbers of 16 bits.
func words(data []byte, numbers ...int) []byte {
	for _, n := range numbers {
		data = binary.BigEndian.AppendUint16(data, uint16(n))
	}
	return data
}

// trueType writes a font without hints.
func trueType(all []*Glyph) []byte {
	var outlines, places, metrics []byte
	var bounds Glyph
	mostPoints, mostContours := 0, 0

	for _, g := range all {
		places = binary.BigEndian.AppendUint32(places, uint32(len(outlines)))
		metrics = words(metrics, units(g.advance), units(g.left))

		outline, points := g.trueTypeOutline()
		outlines = append(outlines, padded(outline)...)

		mostPoints, mostContours = max(mostPoints, points), max(mostContours, len(g.Contours))
		bounds.left, bounds.right = min(bounds.left, g.left), max(bounds.right, g.right, g.advance)
		bounds.top, bounds.bottom = min(bounds.top, g.top), max(bounds.bottom, g.bottom)
	}
	places = binary.BigEndian.AppendUint32(places, uint32(len(outlines)))

	left, low, right, high := units(bounds.left), units(-bounds.bottom), units(bounds.right), units(-bounds.top)
	head := words(nil, 1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 1, trueTypeUnits, 0, 0, 0, 0, 0, 0, 0, 0)
	hhea := words(nil, 1, 0, units(0.8), units(-0.2), 0, right, left, left, right)

	return fontFile(map[string][]byte{
		"cmap": characterMap(all),
		"glyf": outlines,
		"head": words(head, left, low, right, high, 0, 8, 2, 1, 0),
		"hhea": words(hhea, 1, 0, 0, 0, 0, 0, 0, 0, len(all)),
		"hmtx": metrics,
		"loca": places,
		"maxp": words(nil, 1, 0, len(all), mostPoints, mostContours, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0),
		"name": words(nil, 0, 0, 6),
		"post": append(words(nil, 3, 0), make([]byte, 28)...),
	})
}

// trueTypeOutline returns the glyph's entry in the table glyf, and the number of its points.
func (g *Glyph) trueTypeOutline() ([]byte, int) {
	if len(g.Contours) == 0 {
		return nil, 0
	}

	const offCurve, onCurve = 0, 1
	var flags, xs, ys []byte
	lastX, lastY := 0, 0

	add := func(p complex128, flag byte) {
		x, y := units(real(p)), units(-imag(p))
		flags, xs, ys = append(flags, flag), words(xs, x-lastX), words(ys, y-lastY)
		lastX, lastY = x, y
	}

	header := words(nil, len(g.Contours), units(g.left), units(-g.bottom), units(g.right), units(-g.top))
	for _, contour := range g.Contours {
		add(contour.Start, onCurve)
		for _, piece := range contour.Pieces {
			if piece.Control != piece.To {
				add(piece.Control, offCurve)
			}
			add(piece.To, onCurve)
		}
		header = words(header, len(flags)-1)
	}
	return slices.Concat(words(header, 0), flags, xs, ys), len(flags)
}

// characterMap writes a cmap of format 4, with a segment for each unbroken range of characters.
func characterMap(all []*Glyph) []byte {
	var starts, ends, shifts []int
	for k := 1; k < len(all); k++ {
		r := int(all[k].Rune)
		if all[k-1].Rune+1 == all[k].Rune {
			ends[len(ends)-1] = r
		} else {
			starts, ends, shifts = append(starts, r), append(ends, r), append(shifts, k-r)
		}
	}
	starts, ends, shifts = append(starts, 0xffff), append(ends, 0xffff), append(shifts, 1)

	n := len(starts)
	header := []int{0, 1, 3, 1, 0, 12, 4, 16 + 8*n, 0, 2 * n}
	return words(nil, slices.Concat(header, searchHints(n, 2), ends, []int{0}, starts, shifts, make([]int, n))...)
}

// searchHints are the three numbers that precede a sorted list of n records of a length.
func searchHints(n, length int) []int {
	log := bits.Len(uint(n)) - 1
	return []int{length << log, log, length*n - length<<log}
}

func padded(data []byte) []byte { return append(data, make([]byte, -len(data)&3)...) }

func fontFile(tables map[string][]byte) []byte {
	directory := words(words(nil, 1, 0, len(tables)), searchHints(len(tables), 16)...)
	start := len(directory) + 16*len(tables)

	var body []byte
	for _, tag := range slices.Sorted(maps.Keys(tables)) {
		data, sum := padded(tables[tag]), uint32(0)
		for word := range slices.Chunk(data, 4) {
			sum += binary.BigEndian.Uint32(word)
		}

		directory = append(directory, tag...)
		for _, n := range []uint32{sum, uint32(start + len(body)), uint32(len(tables[tag]))} {
			directory = binary.BigEndian.AppendUint32(directory, n)
		}
		body = append(body, data...)
	}
	return append(directory, body...)
}
