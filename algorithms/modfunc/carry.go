package modfunc

import (
	"math"

	"horocycle/algorithms/internal/arith"
	"horocycle/geometry/plane"
)

// carried is what has become of (f|γ)(z) on the way to a higher point: it is sign·factor^−k·(f|row)(τ).
type carried struct {
	tau    complex128
	err    float64 // of τ
	row    row
	factor complex128
	sign   int
}

// carry takes τ into the fundamental domain.
func (t *cosetTable) carry(c carried) carried {
	for step := range plane.ReductionSteps(real(c.tau), imag(c.tau), 1) {
		c.row.d = arith.Mod(c.row.d+c.row.c*int(int64(step.Widths)%int64(t.level)), t.level)
		c.tau = complex(step.X, step.Y)
		if step.Stretch == 0 {
			break
		}

		c.row = row{c: c.row.d, d: arith.Mod(-c.row.c, t.level)}
		c.factor *= c.tau
		c.err = (c.err + epsilon*size(c.tau)) * step.Stretch
	}
	return c
}

// move takes τ to mτ.
func (t *cosetTable) move(c carried, m matrix) carried {
	below := scaled(c.tau, float64(m.c)) + complex(float64(m.d), 0)
	c.tau = (scaled(c.tau, float64(m.a)) + complex(float64(m.b), 0)) / below
	c.err = c.err/plane.Norm(below) + epsilon*size(c.tau)
	c.row = t.times(c.row, m.inverse())
	c.factor *= below
	return c
}

// argument returns the point at which a coset's expansion is summed.
func (t *cosetTable) argument(to coset, tau complex128) complex128 {
	return scaled(tau, 1/float64(to.width)) + complex(float64(to.shift)/float64(t.level), 0)
}

// expand applies the law of a [coset], which leaves τ where the expansion at a cusp of width 1 is to be summed.
func (t *cosetTable) expand(c carried) carried {
	to := t.of(c.row)
	width := float64(to.width)
	return carried{
		tau:    t.argument(to, c.tau),
		err:    c.err/width + epsilon,
		row:    t.cuspRow(to.cusp),
		factor: scaled(c.factor, math.Sqrt(width)),
		sign:   c.sign * to.sign,
	}
}

// climbs reports whether a second coset and height have their expansion summed clearly higher than the first.
func climbs(from coset, fromHeight float64, to coset, toHeight float64) bool {
	const clearly = 1.01
	return toHeight*float64(from.width) > clearly*fromHeight*float64(to.width)
}

// newform stores (f|γ)(z), from the expansion that its coset names.
func (v *estimate) newform(f slashed, argument *estimate) {
	const poor = 1e-6

	z, err := argument.plain()
	if !(imag(z) > err) {
		v.set(1, 0, math.Inf(1))
		return
	}

	t := f.table
	c := t.carry(carried{tau: z, err: err, row: f.row, factor: 1, sign: 1})

	// The expansion's own argument may lie near a cusp, where its terms would cancel. Then it is carried in turn.
	next := c
	for t.of(c.row).width > 1 {
		next = t.carry(t.expand(c))
		if !climbs(t.of(c.row), imag(c.tau), t.of(next.row), imag(next.tau)) {
			break
		}
		c = next
	}

	v.atCoset(f.Newform, c)
	if !(v.err < poor) && f.vanishesDeeply {
		v.fromNeighbours(f.Newform, c)
		v.fromNeighbours(f.Newform, next)
	}
}

// fromNeighbours tries the nearby cusps at which f vanishes to a higher order. It is tiny well outside their tiles,
// and there every other expansion cancels.
func (v *estimate) fromNeighbours(f *Newform, c carried) {
	for _, m := range nearby {
		moved := f.table.move(c, m)
		to := f.table.of(moved.row)
		if f.cusps[to.cusp].first == 1 || imag(moved.tau)*float64(f.stretches[to.cusp]) < lowest*float64(to.width) {
			continue
		}

		var other estimate
		other.atCoset(f, moved)
		if !(other.err >= v.err) {
			*v = other
		}
	}
}

// fromOwnSeries stores the value of a cusp's expansion, from the expansion at ∞ alone. It undoes the law of the cusp's
// widest coset, whose tiles stand on the lowest horocycle.
func (v *estimate) fromOwnSeries(f *Newform, own *floatSeries, cusp int, z complex128) {
	r := f.table.widestRows[cusp]
	from := f.table.of(r)
	width := float64(from.width)

	c := f.table.carry(carried{
		tau:    scaled(z-f.table.argument(from, 0), width),
		err:    epsilon * width,
		row:    r,
		factor: complex(1/math.Sqrt(width), 0),
		sign:   from.sign,
	})
	m, _, _ := f.table.detour(c.row, c.tau)
	v.fromSeries(f, own, f.table.move(c, m))
}

func (v *estimate) atCoset(f *Newform, c carried) {
	v.fromSeries(f, f.cusps[f.table.of(c.row).cusp], c)
}

// fromSeries takes the series that the row's coset names.
func (v *estimate) fromSeries(f *Newform, s *floatSeries, c carried) {
	end := f.table.expand(c)

	var sum estimate
	sum.sum(s, end.tau, end.err)
	sum.m = scaled(sum.m, float64(end.sign))

	v.set(end.factor, 0, c.err/imag(c.tau))
	v.power(v, -f.weight)
	v.mul(v, &sum)
}
