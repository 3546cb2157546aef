package field

import (
	"math"

	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

// paletteTable returns a palette's colours by argument and lightness.
func paletteTable(p palette.Palette) *simd.Table {
	const columns, rows = 192, 128

	entries := make([]uint32, (columns+2)*(rows+2))
	for k := range entries {
		column, row := float64(k%(columns+2)), float64(min(rows, k/(columns+2)))
		log := complex(math.Tan(math.Pi*(row/rows-0.5)), 2*math.Pi*(column/columns-0.5))
		entries[k] = pack(palette.Coding{Palette: p}.Color(log)).opaque()
	}
	return &simd.Table{Entries: &entries[0], Stride: columns + 2, Columns: columns, Rows: rows}
}

// color is the third stage. It fills a line's pixels and doubts.
func (b *brush) color(here, below *line) {
	row := &here.Row
	switch {
	case b.machine == nil:
		for group := range row.Doubts {
			row.Doubts[group] = 1<<simd.Lanes - 1
		}
		return
	case b.shader != nil:
		b.cycle.Below = &below.Row
		simd.Cyclic(row, &b.cycle)
		return
	case b.colors == nil:
		simd.Ponweiser(row)
	default:
		simd.PlaceValues(row, b.colors)
		simd.LookUp(row, b.colors)
	}

	if c := b.Coding.Contours; c != palette.None {
		simd.ShadeContours(row, &simd.Contours{Modulus: c&palette.Modulus != 0, Phase: c&palette.Phase != 0})
	}
}
