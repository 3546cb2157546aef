// Package machine evaluates any formula along a row of pixels, in float32 and with a bound on its error.
//
// The compiler holds each part of a formula as a constant times powers of atoms, so products and powers cost nothing
// until their value is needed, and a factor that two terms share, such as the automorphy factor, stays outside their
// sum. An atom's instructions are written when it is first asked for, as a plain number or as a log.
package machine

import (
	"horocycle/algorithms/modfunc"
	"horocycle/internal/flat"
	"horocycle/render/internal/simd"
)

// Machine is a compiled formula with its registers. One goroutine uses it at a time.
type Machine struct {
	steps          []flat.Step
	instructions   []instruction
	points, values []**simd.Register // the operands that are the row's own
}

type instruction struct {
	run      func(*simd.Row)
	operands []operand
}

// operand is a place in an instruction, and the register that will be put there.
type operand struct {
	place    **simd.Register
	register register
}

// register is a value that one instruction writes. Those that are not needed at once share their memory.
type register int

const (
	zeros register = iota
	rowPoints
	rowValues
	firstFree
)

// mostSteps bounds the time of compiling, which each frame pays.
const mostSteps = 10_000

// Compile returns nil if the formula is too long, or has a constant of which float32 can make nothing.
func Compile(formula *modfunc.Expr) *Machine { return compile(flat.Steps(formula.Sampler())) }

// Copy returns the same machine for another goroutine. That of nil is nil.
func (m *Machine) Copy() *Machine {
	if m == nil {
		return nil
	}
	return compile(m.steps)
}

func compile(steps []flat.Step) *Machine {
	if len(steps) == 0 || len(steps) > mostSteps {
		return nil
	}

	c := newCompiler(nil)
	result := c.formula(steps)
	if c.borrowedInVain() {
		c = newCompiler(c.arguments)
		result = c.formula(steps)
	}

	c.combine(result, rowValues, rowValues, 1)
	if c.failed {
		return nil
	}

	m := &Machine{steps: steps, instructions: c.instructions}
	m.allocate(int(c.registers))
	return m
}

// allocate gives memory to each register from its first use to its last, so that a row's work stays in the cache.
func (m *Machine) allocate(registers int) {
	last := make([]int, registers)
	for k, in := range m.instructions {
		for _, o := range in.operands {
			last[o.register] = k
		}
	}

	memory := make([]*simd.Register, registers)
	var free []*simd.Register
	for k, in := range m.instructions {
		for _, o := range in.operands {
			switch {
			case o.register == rowPoints:
				m.points = append(m.points, o.place)
			case o.register == rowValues:
				m.values = append(m.values, o.place)
			case memory[o.register] != nil:
			case len(free) == 0 || o.register == zeros:
				memory[o.register] = new(simd.Register)
			default:
				memory[o.register], free = free[len(free)-1], free[:len(free)-1]
			}
			*o.place = memory[o.register]
		}

		for _, o := range in.operands {
			if o.register >= firstFree && last[o.register] == k && memory[o.register] != nil {
				free, memory[o.register] = append(free, memory[o.register]), nil
			}
		}
	}
}

// Evaluate fills a located row's Log and Turns, and adds their error to its Error.
func (m *Machine) Evaluate(row *simd.Row) {
	for _, place := range m.points {
		*place = row.Points()
	}
	for _, place := range m.values {
		*place = row.Values()
	}

	for _, in := range m.instructions {
		in.run(row)
	}
}
