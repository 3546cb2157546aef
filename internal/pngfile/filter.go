package pngfile

import (
	"encoding/binary"
	"image"
	"slices"
)

// paeth is the number of the one filter that is used. It stores each byte's difference from a guess: whichever of the
// bytes to the left, above and in the corner between them is nearest to left + above − corner. Trying all five filters
// on each row would save only a few bytes in a hundred.
const paeth = 4

const word = 8 // bytes are taken so many at a time

// filter turns the rows of an image into what is compressed.
type filter struct {
	img      *image.RGBA
	channels int
	length   int // of a row, in bytes

	// Each row has a pixel of zeros before it, and room for a word after it.
	row, above []byte
}

func newFilter(img *image.RGBA, channels int) *filter {
	length := channels * img.Rect.Dx()
	return &filter{img, channels, length, make([]byte, channels+length+word), make([]byte, channels+length+word)}
}

// appendRows appends the rows from top to just before bottom, each after the number of its filter.
func (f *filter) appendRows(out []byte, top, bottom int) []byte {
	out = slices.Grow(out, (bottom-top)*(1+f.length)+word)

	clear(f.row)
	if top > f.img.Rect.Min.Y {
		f.load(top - 1)
	}

	for y := top; y < bottom; y++ {
		f.row, f.above = f.above, f.row
		f.load(y)

		line := out[len(out) : len(out)+1+f.length+word]
		line[0] = paeth
		f.subtractGuesses(line[1:])
		out = out[:len(out)+1+f.length]
	}
	return out
}

func rowOf(img *image.RGBA, y int) []byte {
	return img.Pix[img.PixOffset(img.Rect.Min.X, y):][:4*img.Rect.Dx()]
}

func isOpaque(pixels []byte) bool {
	const alphas = 0xff000000_ff000000

	all := uint64(alphas)
	for k := 0; k+word <= len(pixels); k += word {
		all &= wordAt(pixels, k)
	}
	return all == alphas && pixels[len(pixels)-1] == 0xff
}

// load fetches a row as the file holds it: without alpha, or with colours that are not multiplied by it.
func (f *filter) load(y int) {
	pixels, row := rowOf(f.img, y), f.row[f.channels:]

	if f.channels == 3 {
		for ; len(pixels) >= word; pixels, row = pixels[word:], row[6:] {
			pair := binary.LittleEndian.Uint64(pixels)
			binary.LittleEndian.PutUint64(row, pair&0xffffff|pair>>32<<24) // the next pair covers what is left over
		}
		copy(row, pixels)
		return
	}

	copy(row, pixels)
	for k := 0; k < len(pixels); k += 4 {
		if alpha := uint32(row[k+3]); alpha != 0xff && alpha != 0 {
			for c := k; c < k+3; c++ {
				// Rounding may have left a colour just above its alpha.
				row[c] = byte(min(uint32(row[c]), alpha) * 0xffff / alpha >> 8)
			}
		}
	}
}

// highBits has the highest bit of each byte.
const highBits = 0x8080808080808080

// minus subtracts each byte from its like, modulo 256.
func minus(a, b uint64) uint64 { return ((a | highBits) - (b &^ highBits)) ^ ((a ^ ^b) & highBits) }

func wordAt(row []byte, k int) uint64 { return binary.LittleEndian.Uint64(row[k : k+word]) }

// below returns 0xff for each byte of a that is less than b's, and otherwise 0.
func below(a, b uint64) uint64 {
	borrows := (^a&b | ^(a^b)&^((a|highBits)-(b&^highBits))) & highBits
	return borrows >> 7 * 0xff
}

// choose takes a where the mask is set, and otherwise b.
func choose(mask, a, b uint64) uint64 { return b ^ (a^b)&mask }

// distance returns |a − b| for each byte, and where a is the lesser.
func distance(a, b uint64) (gap, less uint64) {
	less = below(a, b)
	swap := (a ^ b) & less
	return (a ^ swap) - (b ^ swap), less
}

// paethGuess is Paeth's predictor for eight bytes at once.
//
// The distances of left + above − corner from left and from above are |above − corner| and |left − corner|. The corner
// is nearer than both only if it lies between them, and its distance is then the difference of those two.
func paethGuess(left, above, corner uint64) uint64 {
	fromLeft, aboveIsLess := distance(above, corner)
	fromAbove, leftIsLess := distance(left, corner)
	fromCorner, leftIsFarther := distance(fromAbove, fromLeft)

	side := choose(leftIsFarther, above, left)
	fromSide := choose(leftIsFarther, fromAbove, fromLeft)
	return choose((aboveIsLess^leftIsLess)&below(fromCorner, fromSide), corner, side)
}

// subtractGuesses fills the whole words of out with the filtered row.
func (f *filter) subtractGuesses(out []byte) {
	row, upper, channels := f.row, f.above, f.channels
	for k := 0; k+word <= len(out); k += word {
		guess := wordAt(row, k)
		if above, corner := wordAt(upper, k+channels), wordAt(upper, k); above != corner {
			guess = paethGuess(guess, above, corner)
		}
		binary.LittleEndian.PutUint64(out[k:], minus(wordAt(row, k+channels), guess))
	}
}
