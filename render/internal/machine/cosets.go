package machine

import (
	"math/bits"

	"horocycle/internal/flat"
	"horocycle/render/internal/simd"
)

// cosets gives each pixel the expansion of a form that belongs to its tile.
type cosets struct {
	*expansions
	form *flat.Form
	runs simd.Runs

	// A row crosses mostly the tiles of the one before. No tile has the zero matrix.
	recent [1 << recentBits]struct {
		matrix    [4]int32
		expansion simd.Expansion
	}
}

const recentBits = 9

func (c *cosets) find(row *simd.Row) {
	clear(c.used)
	simd.FindRuns(row, &c.runs)

	start := 0
	for group, ends := range c.runs.Ends[:(row.Count+simd.Lanes-1)/simd.Lanes] {
		for ; ends != 0; ends &= ends - 1 {
			if end := simd.Lanes*group + bits.TrailingZeros8(ends) + 1; end < row.Count {
				c.fill(start, end, c.at(start))
				start = end
			}
		}
	}
	c.fill(start, row.Count, c.at(start))
}

// at returns the expansion for one pixel.
func (c *cosets) at(k int) simd.Expansion {
	m := c.runs.Matrices
	matrix := [4]int32{int32(m.A[k]), int32(m.B[k]), int32(m.C[k]), int32(m.D[k])}

	const golden = 0x9e3779b9
	var hash uint32
	for _, entry := range matrix {
		hash = (hash + uint32(entry)) * golden
	}

	known := &c.recent[hash>>(32-recentBits)]
	if known.matrix != matrix {
		to := c.form.Coset(int(matrix[0]), int(matrix[1]), int(matrix[2]), int(matrix[3]))
		known.matrix, known.expansion = matrix, c.expansion(to, c.form.Weight)
	}
	return known.expansion
}
