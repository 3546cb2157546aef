package modfunc

import (
	"math"

	"horocycle/algorithms/precise"
	"horocycle/internal/flat"
)

// Sampler evaluates a formula quickly in floats, and says how far to trust the
// result. One goroutine uses it at a time.
type Sampler struct {
	flatSource

	steps  []instruction
	values []estimate
	forms  []*floatForms // for the steps that need them
}

// floatForms is a group's series in floats.
type floatForms struct {
	lambda, logLead float64
	series, logCusp []float64
}

// Sampler prepares the formula for evaluation at many points.
func (x *Expr) Sampler() *Sampler {
	p := x.program()
	s := &Sampler{steps: p.steps, values: make([]estimate, len(p.steps)), forms: make([]*floatForms, len(p.steps))}
	s.flatSource = flat.NewSource(s.flatten)

	for k, step := range p.steps {
		switch step.op {
		case opConstant:
			s.values[k] = estimateOf(p.constants[step.n].rough())
		case opEisenstein:
			s.forms[k] = &floatForms{series: inFloats(seriesFor(3, roughPrec).eisenstein(step.n))}
		case opJ:
			forms := seriesFor(step.n, roughPrec)
			s.forms[k] = &floatForms{
				lambda:  2 * math.Cos(math.Pi/float64(step.n)),
				logLead: forms.lead.LogAbs(),
				series:  inFloats(forms.rho),
				logCusp: inFloats(forms.logCusp),
			}
		}
	}
	return s
}

// estimateOf returns a constant, with its size in the exponent unless that is moderate.
func estimateOf(c precise.Complex) estimate {
	const plainBits = 120

	exponent := c.Exponent()
	if c.IsZero() || max(exponent, -exponent) <= plainBits {
		return estimate{m: c.Float()}
	}
	return estimate{m: c.Shift(-exponent).Float(), e: complex(float64(exponent)*math.Ln2, 0)}
}

func inFloats(coefficients []precise.Real) []float64 {
	floats := make([]float64, len(coefficients))
	for k, c := range coefficients {
		floats[k] = c.Float()
	}
	return floats
}

// Log returns the principal logarithm of the value at z, and a bound on its
// error given that z is right to its last place or so. Where the formula has no
// value, or floats cannot tell, the bound is huge, infinite or NaN.
func (s *Sampler) Log(z complex128) (log complex128, err float64) {
	if s == nil || len(s.steps) == 0 {
		panic("modfunc: there is no sampler; use Expr.Sampler")
	}

	cancelled := false
	for k := range s.steps {
		step, v := &s.steps[k], &s.values[k]
		switch step.op {
		case opVariable:
			v.set(z, 0, epsilon)
		case opAdd:
			v.add(&s.values[step.x], &s.values[step.y])
			cancelled = cancelled || v.err > lost && v.err > 4*max(s.values[step.x].err, s.values[step.y].err)
		case opMul:
			v.mul(&s.values[step.x], &s.values[step.y])
		case opPower:
			v.power(&s.values[step.x], step.n)
		case opExp:
			v.exp(&s.values[step.x])
		case opLog:
			l := s.values[step.x].log()
			if l == 0 { // which can carry no relative error
				l = epsilon
			}
			v.set(l, 0, (s.values[step.x].err+epsilon)/size(l))
		case opAbs, opRe, opIm, opConj:
			v.part(step.op, &s.values[step.x])
		case opSeries:
			w, err := s.values[step.x].plain()
			v.sum(step.series.floats, w, err)
		case opEither:
			v.either(&s.values[step.x], &s.values[step.y], &s.values[s.steps[step.y].x])
		case opNewform:
			v.newform(step.form, &s.values[step.x])
		case opEta, opEisenstein, opJ:
			v.modular(step, s.forms[k], &s.values[step.x])
		}
	}

	result := &s.values[len(s.values)-1]
	if cancelled && result.err > lost { // however large it seems, it may be 0
		return result.log(), math.Inf(1)
	}

	const margin = 8 // each division by a size may understate an error by √2
	return result.log(), margin * (result.err + epsilon*size(result.e))
}

// lost is the relative error at which a sum has no digit left.
const lost = 0.25
