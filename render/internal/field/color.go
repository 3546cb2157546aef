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
		entries[k] = pack(palette.Coding{Palette: p}.Color(complex(math.Tan(math.Pi*(row/rows-0.5)), 2*math.Pi*(column/columns-0.5)))).opaque()
	}
	return &simd.Table{Entries: &entries[0], Stride: columns + 2, Columns: columns, Rows: rows}
}

// forKernels returns the table as the kernels read it.
func (t *table) forKernels() *simd.Table {
	entries, lambda := make([]uint32, len(t.entries)), t.group.LambdaFloat()
	for k, c := range t.entries {
		if entries[k] = c.opaque(); c&rough != 0 {
			entries[k] &^= 255 << 24
		}
	}
	return &simd.Table{
		Entries: &entries[0], Stride: stride, Columns: tableColumns, Rows: tableRows,
		Lambda: float32(lambda), PerLambda: float32(1 / lambda), PerX: float32(t.perX), PerInverseY: float32(t.perInverseY),
	}
}

// color is the third stage. It fills a line's pixels and doubts.
func (b *brush) color(here, below *line) {
	row, k := &here.Row, b.kernels
	switch {
	case k == nil:
		for group := range row.Doubts {
			row.Doubts[group] = 1<<simd.Lanes - 1
		}
		return
	case b.shader != nil:
		b.cycle.Below = &below.Row
		simd.Cyclic(row, &b.cycle)
		return
	case !k.isProduct:
		simd.PlacePoints(row, k.table)
		simd.LookUp(row, k.table)
		return
	case k.table == nil:
		simd.Ponweiser(row)
	default:
		simd.PlaceValues(row, k.table)
		simd.LookUp(row, k.table)
	}

	if c := b.Coding.Contours; c != palette.None {
		simd.ShadeContours(row, &simd.Contours{Modulus: c&palette.Modulus != 0, Phase: c&palette.Phase != 0})
	}
}
