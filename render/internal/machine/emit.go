package machine

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/render/internal/simd"
)

// log returns the register that holds v as a log.
func (c *compiler) log(v value) register {
	if v.log == 0 && v.err < 1e-9 && len(v.powers) == 1 && v.powers[0].n == 1 {
		return v.powers[0].log()
	}
	return c.combine(v, c.fresh(), zeros, 1)
}

// combine writes the log of v into out, with its argument multiplied by turns and the error of carry added.
func (c *compiler) combine(v value, out, carry register, turns float64) register {
	const most = len(simd.Monomial{}.Powers)

	v.powers = c.gathered(v.powers)
	for len(v.powers) > most {
		first := c.combine(value{powers: v.powers[:most]}, c.fresh(), zeros, 1)
		v.powers = append([]power{{&atom{log: func() register { return first }}, 1}}, v.powers[most:]...)
	}

	if !(math.Abs(real(v.log)) < 1e30 && v.err < 1e30) {
		c.failed = true
	}
	op := &simd.Monomial{
		Log:   float32(real(v.log)),
		Turns: float32(math.Remainder(turns*imag(v.log)/(2*math.Pi), 1)),
		Error: float32(v.err + simd.Rounding*(2+math.Abs(real(v.log)))),
	}

	var factors [most]register
	for k, p := range v.powers {
		n := float64(p.n)
		factors[k] = p.log()
		op.Powers[k] = simd.Power{Log: float32(n), Turns: float32(n * turns), Error: float32(math.Abs(n))}
		if p.order > 0 { // it has no error of its own to cover the rounding
			op.Error += float32(n * 2 * simd.Rounding)
		}
	}

	c.emit(func(row *simd.Row) { simd.Combine(row, op) }, operand{&op.Out, out}, operand{&op.Carry, carry},
		operand{&op.A, factors[0]}, operand{&op.B, factors[1]}, operand{&op.C, factors[2]})
	return out
}

// gathered multiplies out the moderate series among some factors, a few at a time, since a product is cheaper than a
// logarithm. One or two are left alone, for their logarithms may serve elsewhere too.
func (c *compiler) gathered(powers []power) []power {
	const fewest, most = 3, 8

	var series, others []power
	for _, p := range powers {
		if p.n == 1 && p.series != nil && p.series.isModerate() {
			series = append(series, p)
		} else {
			others = append(others, p)
		}
	}
	if len(series) < fewest {
		return powers
	}

	for factors := range slices.Chunk(series, most) {
		others = append(others, power{c.plainAtom(0, func() register { return c.product(factors) }), 1})
	}
	return others
}

// plain returns the register that holds v as a plain number.
func (c *compiler) plain(v value) register {
	if _, ok := v.plainDegree(); !ok || !v.isWithin(1e15) {
		return c.apply(simd.LogToPlain, c.log(v), zeros)
	}
	return c.transform(c.scaling(v.constant), c.product(v.powers), zeros)
}

// product multiplies out low powers as plain numbers.
func (c *compiler) product(powers []power) register {
	if len(powers) == 0 {
		return c.transform(&simd.Affine{Shift: 1}, zeros, zeros)
	}

	product := zeros
	for _, p := range powers {
		factor := p.plain()
		if p.n < 0 {
			factor = c.apply(simd.Invert, factor, zeros)
		}

		for range max(p.n, -p.n) {
			if product == zeros {
				product = factor
			} else {
				product = c.apply(simd.Times, product, factor)
			}
		}
	}
	return product
}

// scaling returns the map that multiplies by k. The kernel allows for k's rounding, but for no greater error.
func (c *compiler) scaling(k constant) *simd.Affine {
	if !(k.err < simd.Rounding/10) {
		c.failed = true
	}

	z := k.float()
	re, im := float32(real(z)), float32(imag(z))
	return &simd.Affine{Matrix: [4]float32{re, -im, im, re}, Norm: float32(cmplx.Abs(z))}
}

func (c *compiler) transform(op *simd.Affine, a, b register) register {
	out := c.fresh()
	c.emit(func(row *simd.Row) { simd.Transform(row, op) }, operand{&op.Out, out}, operand{&op.A, a}, operand{&op.B, b})
	return out
}

// apply writes an instruction that has only registers for operands.
func (c *compiler) apply(kernel func(*simd.Row, *simd.Operands), a, b register) register {
	op, out := new(simd.Operands), c.fresh()
	c.emit(func(row *simd.Row) { kernel(row, op) }, operand{&op.Out, out}, operand{&op.A, a}, operand{&op.B, b})
	return out
}

func (c *compiler) fresh() register {
	c.registers++
	return c.registers - 1
}

func (c *compiler) emit(run func(*simd.Row), operands ...operand) {
	c.instructions = append(c.instructions, instruction{run, operands})
}
