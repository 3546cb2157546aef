// Package movie encodes animations frame by frame, in memory that does not grow
// with their length.
package movie

import (
	"bufio"
	"compress/lzw"
	"encoding/binary"
	"image"
	"io"
)

// GIF writes a looping GIF. The standard library's encoder needs all frames at once.
type GIF struct {
	out      *bufio.Writer
	palette  *Palette
	previous []uint8
	row      []uint8
}

// unchanged is the transparent index: the pixel stays as in the frame before.
const unchanged = paletteSize

// NewGIF starts a file whose frames all have the given size and palette.
func NewGIF(w io.Writer, size image.Point, p *Palette) *GIF {
	const hasFullTable = 0xf7

	table := make([]byte, 3*256)
	for k, c := range p.colors {
		table[3*k], table[3*k+1], table[3*k+2] = uint8(c[0]), uint8(c[1]), uint8(c[2])
	}

	g := &GIF{out: bufio.NewWriter(w), palette: p, row: make([]uint8, size.X)}
	g.out.WriteString("GIF89a")
	g.words(size.X, size.Y)
	g.out.Write([]byte{hasFullTable, 0, 0})
	g.out.Write(table)
	g.out.WriteString("\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00") // loop for ever
	return g
}

func (g *GIF) words(words ...int) {
	for _, n := range words {
		g.out.Write(binary.LittleEndian.AppendUint16(nil, uint16(n)))
	}
}

// Add appends a frame that is shown for so many hundredths of a second.
func (g *GIF) Add(img *image.RGBA, hundredths int) error {
	const (
		extension, graphicControl, imageDescriptor = 0x21, 0xf9, 0x2c
		keepAndSeeThrough                          = 0x05
	)

	g.out.Write([]byte{extension, graphicControl, 4, keepAndSeeThrough})
	g.words(hundredths)
	g.out.Write([]byte{unchanged, 0})

	g.out.WriteByte(imageDescriptor)
	g.words(0, 0, img.Rect.Dx(), img.Rect.Dy())
	g.out.WriteByte(0) // it has no table of its own

	g.pack(img)
	return g.out.Flush() // the writer has kept any error
}

// pack writes a frame's pixels.
func (g *GIF) pack(img *image.RGBA) {
	const indexBits = 8

	w, h := img.Rect.Dx(), img.Rect.Dy()
	first := g.previous == nil
	if first {
		g.previous = make([]uint8, w*h)
	}

	g.out.WriteByte(indexBits)
	blocks := &blockWriter{out: g.out}
	packer := lzw.NewWriter(blocks, lzw.LSB, indexBits)

	for y := range h {
		for x := range w {
			index, before := g.palette.index(img.Pix[img.PixOffset(x, y):], x, y), &g.previous[y*w+x]
			g.row[x] = index

			// A run of one colour packs better than one broken by unchanged pixels.
			if !first && index == *before && (x == 0 || g.row[x-1] != index) {
				g.row[x] = unchanged
			}
			*before = index
		}
		packer.Write(g.row)
	}

	packer.Close()
	blocks.flush()
	g.out.WriteByte(0)
}

// Close ends the file.
func (g *GIF) Close() error {
	g.out.WriteByte(0x3b)
	return g.out.Flush()
}

// blockWriter cuts data into blocks of up to 255 bytes, each after its length.
type blockWriter struct {
	out     *bufio.Writer
	pending []byte
}

func (b *blockWriter) Write(data []byte) (int, error) {
	for _, c := range data {
		b.pending = append(b.pending, c)
		if len(b.pending) == 255 {
			b.flush()
		}
	}
	return len(data), nil
}

func (b *blockWriter) flush() {
	if len(b.pending) > 0 {
		b.out.WriteByte(byte(len(b.pending)))
		b.out.Write(b.pending)
		b.pending = b.pending[:0]
	}
}
