package machine

import (
	"math/cmplx"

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
	c := &compiler{
		registers: firstFree, arguments: map[argumentKey]*argument{}, borrowed: map[argumentKey]bool{}, apart: apart,
	}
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
