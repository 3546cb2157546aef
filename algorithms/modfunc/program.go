package modfunc

import (
	"errors"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
)

// instruction computes one value from earlier ones, named by their index.
type instruction struct {
	op      operation
	x, y, n int
	series  *powerSeries
	form    slashed
}

// program is a formula in the order of evaluation, with each part once.
type program struct {
	steps     []instruction
	constants []constant // indexed by an opConstant's n
}

var errNilFormula = errors.New("the formula, or a part of it, is nil")

// program is [Expr.compile] for callers that cannot return an error.
func (x *Expr) program() program {
	p, err := x.compile()
	validate.Must(err)
	return p
}

// lacksOperand reports whether an operand of the instruction was nil.
func (i instruction) lacksOperand() bool {
	switch i.op {
	case opVariable, opConstant:
		return false
	case opAdd, opMul, opEither:
		return i.x < 0 || i.y < 0
	}
	return i.x < 0
}

func (x *Expr) compile() (program, error) {
	var p program
	visited, known := map[*Expr]int{nil: -1}, map[instruction]int{}

	var visit func(*Expr) int
	visit = func(e *Expr) int {
		if index, ok := visited[e]; ok {
			return index
		}

		step := instruction{op: e.op, x: visit(e.x), y: visit(e.y), n: e.n, series: e.series, form: e.form}
		if e.op == opConstant {
			step.n = len(p.constants)
			p.constants = append(p.constants, e.constant)
		}

		if _, ok := known[step]; !ok {
			known[step] = len(p.steps)
			p.steps = append(p.steps, step)
		}
		visited[e] = known[step]
		return known[step]
	}
	visit(x)

	if x == nil || slices.ContainsFunc(p.steps, instruction.lacksOperand) {
		return program{}, errNilFormula
	}
	return p, nil
}

// InvariantUnder reports whether z enters the formula only through the group's
// J(z), so that the formula has the same values in every tile.
func (x *Expr) InvariantUnder(g hecke.Group) bool {
	steps := x.program().steps
	isZ := func(index int) bool { return index >= 0 && steps[index].op == opVariable }
	for _, step := range steps {
		if (isZ(step.x) || isZ(step.y)) && (step.op != opJ || step.n != g.Q()) {
			return false
		}
	}
	return !isZ(len(steps) - 1)
}
