package modfunc

import "horocycle/internal/flat"

var flatOps = map[operation]flat.Op{
	opVariable: flat.Variable, opAdd: flat.Add, opMul: flat.Mul, opPower: flat.Power, opExp: flat.Exp, opLog: flat.Log,
	opAbs: flat.Abs, opRe: flat.Re, opIm: flat.Im, opConj: flat.Conj,
	opEta: flat.Eta, opEisenstein: flat.Eisenstein, opJ: flat.J, opSeries: flat.LongSeries, opNewform: flat.Newform,
}

// flatSource is embedded under this name, which is not exported.
type flatSource = flat.Source

// flatten returns what [flat.Steps] does.
func (s *Sampler) flatten() []flat.Step {
	s.Log(1i) // any point leaves the constants in s.values

	steps := make([]flat.Step, len(s.steps))
	varies := func(k int) bool { return k >= 0 && steps[k].Op != flat.Constant }
	for k, step := range s.steps {
		if step.op != opVariable && !varies(step.x) && !varies(step.y) {
			v := s.values[k]
			steps[k] = flat.Step{Op: flat.Constant, Number: flat.Number{M: v.m, E: v.e, Error: v.err}}
			continue
		}

		if step.op == opEither { // where the sum cancels, float32 leaves it in doubt
			steps[k] = flat.Step{Op: flat.Power, X: step.x, N: 1}
			continue
		}

		steps[k] = flat.Step{Op: flatOps[step.op], X: step.x, Y: step.y, N: step.n}
		switch steps[k].Op {
		case flat.J:
			f := s.forms[k]
			steps[k].Group = &flat.Group{Lambda: f.lambda, LogLead: f.logLead, Rho: f.series, LogCusp: f.logCusp}
		case flat.LongSeries:
			steps[k].Series = step.series.floats.flat()
		case flat.Newform:
			steps[k].Form = step.form.flat()
		}
	}
	return steps
}
