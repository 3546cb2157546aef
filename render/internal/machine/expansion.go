package machine

import (
	"math"
	"slices"

	"horocycle/internal/flat"
	"horocycle/render/internal/simd"
)

// expansions evaluates series of any length, of which each pixel may have a different one.
type expansions struct {
	simd.LongSeries
	cusps []*flat.Series
	used  []bool // the cusps that the row has
}

// lane is one pixel's part of simd.Expansions.
type lane struct{ cusp, perWidth, shift, chunkShift, first, log, turns float32 }

// longSeries returns a series at z.
func (c *compiler) longSeries(s *flat.Series, z value) value {
	e := newExpansions([]*flat.Series{s})
	e.fill(0, simd.RowWidth, e.lane(flat.Coset{Width: 1, Sign: 1}, 0))

	point := func() register { return c.apply(simd.PlainToPoint, c.plain(z), zeros) }
	return c.expansionValue(e, point, e.sum)
}

// newform returns f(z) = (cw+d)^k·(f|γ)(w), where z = γw.
func (c *compiler) newform(f *flat.Form, a *argument) value {
	if a.reduction.Matrices == nil {
		a.reduction.Matrices = new(simd.Matrices)
	}

	e := newExpansions(f.Cusps)
	return a.automorphy(f.Weight).times(c.expansionValue(e, a.reduced, func(row *simd.Row) {
		e.findCosets(f, a.reduction.Matrices, row.Count)
		e.sum(row)
	}))
}

func (c *compiler) expansionValue(e *expansions, point func() register, run func(*simd.Row)) value {
	sum, head := c.fresh(), c.fresh()
	find := once(func() register {
		c.emit(run, operand{&e.Out, sum}, operand{&e.Head, head}, operand{&e.A, point()})
		return sum
	})

	return c.plainAtom(0, find).value().times(c.logAtom(func() register {
		find()
		return head
	}).value())
}

func newExpansions(cusps []*flat.Series) *expansions {
	bands := make([]flat.Band, flat.Bands*len(cusps))
	for k, s := range cusps {
		if s != nil {
			copy(bands[k*flat.Bands:], s.Bands[:])
		}
	}

	return &expansions{
		LongSeries: simd.LongSeries{Expansions: new(simd.Expansions), Bands: &bands[0]},
		cusps:      cusps,
		used:       make([]bool, len(cusps)),
	}
}

// findCosets looks up each run of pixels that lie in one tile.
func (e *expansions) findCosets(f *flat.Form, m *simd.Matrices, count int) {
	clear(e.used)

	for start, end := 0, 0; start < count; start = end {
		a, b, c, d := m[0][start], m[1][start], m[2][start], m[3][start]
		end++
		for end < count && m[3][end] == d && m[2][end] == c && m[1][end] == b && m[0][end] == a {
			end++
		}
		e.fill(start, end, e.lane(f.Coset(int(a), int(b), int(c), int(d)), f.Weight))
	}
}

func (e *expansions) lane(to flat.Coset, weight int) lane {
	s, width := e.cusps[to.Cusp], float64(to.Width)
	wrapped := func(turns float64) float32 { return float32(turns - math.RoundToEven(turns)) }

	l := lane{
		cusp: float32(to.Cusp), perWidth: float32(1 / width), first: float32(s.First), log: float32(s.LogScale),
		shift: wrapped(to.Shift), chunkShift: wrapped(flat.Chunk * to.Shift), turns: float32(1-to.Sign) / 4,
	}
	if to.Width != 1 {
		l.log = float32(s.LogScale - float64(weight)/2*math.Log(width))
	}
	return l
}

func (e *expansions) fill(start, end int, l lane) {
	e.used[int(l.cusp)] = true

	x := e.Expansions
	for k := start; k < min(end, simd.RowWidth); k++ {
		x.Cusp[k], x.PerWidth[k], x.Shift[k], x.ChunkShift[k] = l.cusp, l.perWidth, l.shift, l.chunkShift
		x.First[k], x.Log[k], x.Turns[k] = l.first, l.log, l.turns
	}
}

func (e *expansions) sum(row *simd.Row) {
	simd.PlaceSeries(row, &e.LongSeries)

	// What an earlier row left beyond this one's end must not count.
	clear(e.Expansions.Terms[row.Count:])

	if slices.ContainsFunc(e.Expansions.Terms[:row.Count], isLong) {
		simd.PlaceChunks(row, &e.LongSeries)
	}

	for k, s := range e.cusps {
		if !e.used[k] || len(s.Coefficients) == 0 {
			continue
		}

		e.Cusp, e.Coefficients = float32(k), &s.Coefficients[0]
		simd.SumSeries(row, &e.LongSeries)
	}
}

func isLong(terms float32) bool { return terms > flat.Chunk }
