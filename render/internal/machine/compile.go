package machine

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/internal/flat"
	"horocycle/render/internal/simd"
)

// compiler turns a formula's steps into values, and writes the instructions that those need.
type compiler struct {
	instructions []instruction
	registers    register // the next that is unused
	atoms        int
	failed       bool

	z         *atom
	arguments map[argumentKey]*argument
	curved    []curvedArgument // those of the modular group that are not lines

	borrowed map[argumentKey]bool      // the points whose η comes from the reduction of another
	apart    map[argumentKey]*argument // the points that an earlier pass had to reduce anyway
}

// atom is a number that varies along the row, and that the compiler does not take apart.
type atom struct {
	number     int
	plain, log func() register // each writes its instructions only once

	degree int // in z and the like, if it is found as a plain number, and otherwise 0
	order  int // if it is a root of unity

	line   *line
	series *series
}

func newCompiler(apart map[argumentKey]*argument) *compiler {
	c := &compiler{registers: firstFree, arguments: map[argumentKey]*argument{}}
	c.borrowed, c.apart = map[argumentKey]bool{}, apart
	c.z = c.plainAtom(1, func() register { return c.apply(simd.PointToPlain, rowPoints, zeros) })
	c.z.line = &line{slope: 1}
	return c
}

func once[T any](f func() T) func() T {
	var result T
	return func() T {
		if f != nil {
			result, f = f(), nil
		}
		return result
	}
}

func (c *compiler) plainAtom(degree int, find func() register) *atom {
	c.atoms++
	a := &atom{number: c.atoms, degree: degree, plain: once(find)}
	a.log = once(func() register { return c.apply(simd.PlainToLog, a.plain(), zeros) })
	return a
}

func (c *compiler) logAtom(find func() register) *atom {
	c.atoms++
	a := &atom{number: c.atoms, log: once(find)}
	a.plain = once(func() register { return c.apply(simd.LogToPlain, a.log(), zeros) })
	return a
}

// formula returns the value of the last step.
func (c *compiler) formula(steps []flat.Step) value {
	values := make([]value, len(steps))
	for k, step := range steps {
		values[k] = c.step(step, values)
	}
	return values[len(values)-1]
}

// step returns the value of a step, given those of the steps before it.
func (c *compiler) step(s flat.Step, values []value) value {
	const mostExponent = 1 << 20 // float32 holds it exactly

	switch s.Op {
	case flat.Variable:
		return c.z.value()
	case flat.Constant:
		return value{constant: constantOf(s.Number)}
	}

	x := values[s.X]
	if x.highest() > mostExponent || max(s.N, -s.N) > mostExponent {
		c.failed = true
		return value{}
	}

	switch s.Op {
	case flat.Add:
		return c.sum(x, values[s.Y])
	case flat.Mul:
		return x.times(values[s.Y])
	case flat.Power:
		return x.power(s.N)
	case flat.Exp:
		return c.exp(x)
	case flat.Log:
		return c.plainAtom(1, func() register { return c.apply(simd.Log, c.log(x), zeros) }).value()
	case flat.Abs, flat.Conj:
		return c.reflect(x, s.Op)
	case flat.Re:
		return c.realPart(x)
	case flat.Im:
		return c.realPart(x.times(number(-1i)))
	case flat.Eta:
		return c.eta(s.X, x)
	case flat.LongSeries:
		return c.longSeries(s.Series, x)
	case flat.Newform:
		return c.newform(s.Form, c.argument(s.X, x, 3))
	}
	return c.modular(s, x)
}

func (c *compiler) exp(x value) value {
	return c.logAtom(func() register { return c.apply(simd.Exp, c.plain(x), zeros) }).value()
}

// reflect returns |x| or the conjugate.
func (c *compiler) reflect(x value, op flat.Op) value {
	turns := 0.0
	if op == flat.Conj {
		turns = -1
	}

	v := c.logAtom(func() register { return c.combine(x.monic(), c.fresh(), zeros, turns) }).value()
	v.constant = constant{complex(real(x.log), turns*imag(x.log)), x.err}
	return v
}

func (c *compiler) realPart(x value) value {
	degree, ok := x.plainDegree()
	if !ok {
		return c.sum(x, c.reflect(x, flat.Conj)).times(number(0.5))
	}

	size := value{constant: constant{log: complex(real(x.log), 0)}}
	turn := x.over(size)
	return size.times(c.plainAtom(max(1, degree), func() register {
		op := c.scaling(turn.constant)
		op.Matrix[2], op.Matrix[3] = 0, 0
		return c.transform(op, c.product(x.powers), zeros)
	}).value())
}

// sum adds in the cheapest way that holds: as lines or series while compiling, or else as plain numbers or as logs.
func (c *compiler) sum(x, y value) value {
	if y.isZero() {
		return x
	}
	if x.isZero() {
		return y
	}
	if real(x.log) > real(y.log) {
		x, y = y, x
	}

	// Over a common denominator both terms may be series.
	common := value{y.constant, merge(x.powers, y.powers, func(m, n int) int { return min(m, n) })}
	if s := addSeries(x.over(common), y.over(common).monic()); s != nil {
		return common.times(c.seriesAtom(s).value())
	}

	common.powers = merge(x.powers, y.powers, func(m, n int) int { return max(min(m, n), min(max(m, n), 0)) })
	x, y = x.over(common), y.over(common).monic()
	if sum, ok := c.addLines(x, y); ok {
		return common.times(sum)
	}

	first, isPlain := x.plainDegree()
	second, bothPlain := y.plainDegree()
	if isPlain && bothPlain && x.isWithin(1e9) {
		return common.times(c.plainAtom(max(first, second, 1), func() register {
			if len(y.powers) == 0 {
				op := c.scaling(x.constant)
				op.Shift = 1
				return c.transform(op, c.product(x.powers), zeros)
			}
			return c.transform(c.scaling(x.constant), c.product(x.powers), c.product(y.powers))
		}).value())
	}
	return common.times(c.logAtom(func() register { return c.apply(simd.AddLogs, c.log(x), c.log(y)) }).value())
}

// addLines returns x + y if both are lines and the slopes do not cancel. Its atom has coefficients of 1 at most.
func (c *compiler) addLines(x, y value) (value, bool) {
	a, isLine := x.line()
	b, bothLines := y.line()
	slope, shift := a.slope+b.slope, a.shift+b.shift
	if !isLine || !bothLines || !(cmplx.Abs(slope) >= (cmplx.Abs(a.slope)+cmplx.Abs(b.slope))/100) {
		return value{}, false
	}

	size := max(cmplx.Abs(slope), cmplx.Abs(shift))
	if size < 1e-100 {
		return value{}, false
	}

	l := line{slope / complex(size, 0), shift / complex(size, 0), (a.err + b.err) / size}
	sum := c.plainAtom(1, func() register {
		op := c.scaling(constant{log: cmplx.Log(l.slope)})
		op.Shift, op.Error = complex64(l.shift), float32(l.err+simd.Rounding/2*cmplx.Abs(l.shift))
		return c.transform(op, c.z.plain(), zeros)
	})
	sum.line = &l
	return number(complex(size, 0)).times(sum.value()), true
}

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
