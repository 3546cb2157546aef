package machine

import (
	"math"

	"horocycle/internal/flat"
	"horocycle/render/internal/simd"
)

// expansions evaluates series of any length, of which each pixel may have a different one.
type expansions struct {
	simd.LongSeries
	cusps []*flat.Series
	used  []bool // the cusps that the row has
	run   simd.Fill
}

// longSeries returns a series at z.
func (c *compiler) longSeries(s *flat.Series, z value) value {
	e := newExpansions([]*flat.Series{s})
	e.fill(0, simd.RowWidth, e.expansion(flat.Coset{Width: 1, Sign: 1}, 0))

	point := func() register { return c.apply(simd.PlainToPoint, c.plain(z), zeros) }
	return c.expansionValue(e, point, e.sum)
}

// newform returns f(z) = (cw+d)^k·(f|γ)(w), where z = γw.
func (c *compiler) newform(f *flat.Form, a *argument) value {
	if a.reduction.Matrices == nil {
		a.reduction.Matrices = new(simd.Matrices)
	}

	e := &cosets{expansions: newExpansions(f.Cusps), form: f, runs: simd.Runs{Matrices: a.reduction.Matrices}}
	return a.automorphy(f.Weight).times(c.expansionValue(e.expansions, a.reduced, func(row *simd.Row) {
		e.find(row)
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
	bands := make([]simd.Band, flat.Bands*len(cusps))
	for k, s := range cusps {
		if s == nil {
			continue
		}

		for n, band := range s.Bands {
			bands[k*flat.Bands+n] = simd.Pack(band)
		}
	}

	return &expansions{
		LongSeries: simd.LongSeries{Expansions: new(simd.Expansions), Bands: &bands[0]},
		cusps:      cusps,
		used:       make([]bool, len(cusps)),
	}
}

func (e *expansions) expansion(to flat.Coset, weight int) simd.Expansion {
	s, width := e.cusps[to.Cusp], float64(to.Width)
	wrapped := func(turns float64) float32 { return float32(turns - math.RoundToEven(turns)) }

	return simd.Expansion{
		Cusp: float32(to.Cusp), PerWidth: float32(1 / width), First: float32(s.First),
		Shift: wrapped(to.Shift), ChunkShift: wrapped(flat.Chunk * to.Shift),
		Log: float32(s.LogScale - float64(weight)/2*math.Log(width)), Turns: float32(1-to.Sign) / 4,
	}
}

func (e *expansions) fill(start, end int, x simd.Expansion) {
	e.used[int(x.Cusp)] = true
	e.run = simd.Fill{Expansion: x, Expansions: e.Expansions, Start: start, End: end}
	simd.FillRun(nil, &e.run)
}

func (e *expansions) sum(row *simd.Row) {
	simd.PlaceSeries(row, &e.LongSeries)

	// What an earlier row left beyond this one's end must not count.
	clear(e.Expansions.Terms[row.Count:])

	if e.MostTerms > flat.Chunk {
		simd.PlaceChunks(row, &e.LongSeries)
	}

	for k, s := range e.cusps {
		if !e.used[k] || len(s.Coefficients) == 0 {
			continue
		}

		e.Cusp, e.Terms, e.Coefficients = float32(k), float32(len(s.Coefficients)), &s.Coefficients[0]
		simd.SumSeries(row, &e.LongSeries)
	}
}
