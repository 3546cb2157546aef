package movie

import (
	"cmp"
	"image"
	"math"
	"slices"
)

const (
	paletteSize = 255
	cellBits    = 6 // for each channel
	cellCount   = 1 << (3 * cellBits)
)

type rgb [3]int

func (c rgb) cell() int {
	const drop = 8 - cellBits
	return c[0]>>drop<<(2*cellBits) | c[1]>>drop<<cellBits | c[2]>>drop
}

// bin is the pixels of like colour.
type bin struct {
	sum   rgb
	count int
}

func (b bin) plus(o bin) bin {
	return bin{rgb{b.sum[0] + o.sum[0], b.sum[1] + o.sum[1], b.sum[2] + o.sum[2]}, b.count + o.count}
}

func (b bin) mean() rgb {
	return rgb{(b.sum[0] + b.count/2) / b.count, (b.sum[1] + b.count/2) / b.count, (b.sum[2] + b.count/2) / b.count}
}

// Census counts the colours of some frames. The zero value is ready.
type Census struct{ bins []bin }

// Add counts a frame.
func (c *Census) Add(img *image.RGBA) {
	if c.bins == nil {
		c.bins = make([]bin, cellCount)
	}

	for p := range slices.Chunk(img.Pix, 4) {
		color := rgb{int(p[0]), int(p[1]), int(p[2])}
		b := &c.bins[color.cell()]
		*b = b.plus(bin{color, 1})
	}
}

// Palette is the colours of a GIF. One for all frames keeps them from flickering.
type Palette struct {
	colors  []rgb
	nearest []uint8 // for each cell, one more than its index; 0 if not yet found
	dither  bool
}

// box is a set of bins that will share a colour.
type box struct {
	bins    []bin
	widest  int // the channel along which they vary most
	spread  float64
	divider float64
}

// newBox weighs bins by the root of their counts, so that thin lines keep their colours.
func newBox(bins []bin) box {
	b := box{bins: bins}
	for channel := range 3 {
		var weight, sum, squares float64
		for _, member := range bins {
			w, x := math.Sqrt(float64(member.count)), float64(member.mean()[channel])
			weight += w
			sum += w * x
			squares += w * x * x
		}

		if spread := squares - sum*sum/weight; spread > b.spread && len(bins) > 1 {
			b.widest, b.spread, b.divider = channel, spread, sum/weight
		}
	}
	return b
}

// boxes cuts the box with the most variance at its mean, again and again.
func (c *Census) boxes() []box {
	const leastSpread = 1e-3 // less is rounding

	used := slices.DeleteFunc(slices.Clone(c.bins), func(b bin) bool { return b.count == 0 })
	boxes := []box{newBox(used)}

	for len(boxes) < paletteSize {
		slices.SortStableFunc(boxes, func(a, b box) int { return cmp.Compare(b.spread, a.spread) })
		b := boxes[0]
		if b.spread < leastSpread {
			break
		}

		slices.SortFunc(b.bins, func(x, y bin) int { return x.mean()[b.widest] - y.mean()[b.widest] })
		cut := max(1, slices.IndexFunc(b.bins, func(x bin) bool { return float64(x.mean()[b.widest]) > b.divider }))
		boxes = append(boxes[1:], newBox(b.bins[:cut]), newBox(b.bins[cut:]))
	}
	return boxes
}

// Palette returns the colours for the frames counted, of which there must be one. Dithering hides the bands in smooth
// colours, and roughens flat ones.
func (c *Census) Palette(dither bool) *Palette {
	p := &Palette{nearest: make([]uint8, cellCount), dither: dither}

	for k, b := range c.boxes() {
		var all bin
		for _, member := range b.bins {
			all = all.plus(member)
			p.nearest[member.mean().cell()] = uint8(k + 1)
		}
		p.colors = append(p.colors, all.mean())
	}
	return p
}

var bayer = [4][4]int{{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}}

// index returns the colour for the pixel at a position.
func (p *Palette) index(pixel []uint8, x, y int) uint8 {
	c := rgb{int(pixel[0]), int(pixel[1]), int(pixel[2])}
	if grey := max(c[0], c[1], c[2])-min(c[0], c[1], c[2]) < 16; p.dither && !grey {
		for k := range c {
			c[k] = max(0, min(255, c[k]+(bayer[y%4][x%4]-8)*3/2))
		}
	}

	found := &p.nearest[c.cell()]
	if *found == 0 {
		*found = p.search(c) + 1
	}
	return *found - 1
}

// search returns the index of the colour nearest to c.
func (p *Palette) search(c rgb) (index uint8) {
	least := math.MaxInt
	for k, o := range p.colors {
		if d := (c[0]-o[0])*(c[0]-o[0]) + (c[1]-o[1])*(c[1]-o[1]) + (c[2]-o[2])*(c[2]-o[2]); d < least {
			least, index = d, uint8(k)
		}
	}
	return index
}
