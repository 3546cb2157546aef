package modfunc

import (
	"math"
	"slices"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
)

// Sampler evaluates a formula quickly in floats, and says how far to trust the
// result. One goroutine uses it at a time.
type Sampler struct {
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
	floats := func(coefficients []precise.Real) (f []float64) {
		for _, c := range coefficients {
			f = append(f, c.Float())
		}
		return f
	}
	for k, step := range p.steps {
		switch step.op {
		case opConstant:
			c := p.constants[step.n].rough()
			if s.values[k].m = c.Float(); !c.IsZero() && max(c.Exponent(), -c.Exponent()) > 120 {
				s.values[k] = estimate{m: c.Shift(-c.Exponent()).Float(), e: complex(float64(c.Exponent())*math.Ln2, 0)}
			}
		case opEisenstein:
			s.forms[k] = &floatForms{series: floats(seriesFor(3, 64).eisenstein(step.n))}
		case opJ:
			forms := seriesFor(step.n, 64)
			s.forms[k] = &floatForms{2 * math.Cos(math.Pi/float64(step.n)), forms.lead.LogAbs(), floats(forms.rho), floats(forms.logCusp)}
		}
	}
	return s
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

// reduced is a point of the fundamental domain, with what the way there gives.
type reduced struct {
	w       complex128
	err     float64
	shifts  float64    // the sum of the translations undone
	factor  complex128 // the product of −iz over the points z that were inverted
	negated bool       // whether the product of their roots is minus the root of factor
	c       float64    // of the matrix [a,b;c,d] whose cz+d is the product of the z
	turns   int        // the number of inversions
}

// reduce carries z, known to within err, into the fundamental domain.
func (r *reduced) reduce(z complex128, err, lambda float64) bool {
	if !(imag(z) > err) {
		return false
	}

	*r = reduced{factor: 1}
	a := 1.0
	for step := range plane.ReductionSteps(real(z), imag(z), lambda) {
		x, y := step.X, step.Y
		a -= step.Widths * lambda * r.c
		r.shifts += step.Widths
		if step.Stretch == 0 {
			r.w, r.err = complex(x, y), err
			break
		}

		// −iz has a positive real part, so the product crosses the cut of the
		// root just when it passes from side to side in the direction of turning.
		next := r.factor * complex(y, -x)
		if (imag(r.factor) < 0) != (imag(next) < 0) && (imag(r.factor) < 0) == (x > 0) {
			r.negated = !r.negated
		}

		r.factor = next
		r.turns++
		a, r.c = -r.c, a
		err = (err + epsilon*(math.Abs(x)+y)) * step.Stretch
	}
	return true
}

// nome returns exp(2πiw/λ), and the number of terms of a series that matter.
func nome(w complex128, lambda float64) (t complex128, terms int) {
	const digits = 46 // as a natural logarithm, with room for the coefficients' growth
	w = scaled(w, 2*math.Pi/lambda)
	if imag(w) > digits {
		return 0, 1
	}
	return exponential(complex(-imag(w), real(w))), int(digits/imag(w)) + 2
}

func horner(coefficients []float64, t complex128, terms int) (sum complex128) {
	for _, c := range slices.Backward(coefficients[:min(terms, len(coefficients))]) {
		sum = sum*t + complex(c, 0)
	}
	return sum
}

// modular stores η, an Eisenstein series or J, by the laws given at [pass.modular].
func (v *estimate) modular(step *instruction, f *floatForms, argument *estimate) {
	lambda := 1.0
	if step.op == opJ {
		lambda = f.lambda
	}
	var r reduced
	if z, err := argument.plain(); !r.reduce(z, err, lambda) {
		v.set(1, 0, math.Inf(1))
		return
	}
	t, terms := nome(r.w, lambda)
	switch step.op {
	case opEta:
		t2 := t * t
		t5 := t2 * t2 * t
		root := principalRoot(reciprocal(r.factor))
		if r.negated {
			root = -root
		}
		twelfths := r.shifts - 24*math.Floor(r.shifts*(1.0/24))
		v.set((1-t-t2+t5*(1+t2))*root, scaled(complex(-imag(r.w), real(r.w)+twelfths), math.Pi/12), r.err+epsilon)
	case opJ:
		rho := horner(f.series, t, terms)
		logT := scaled(complex(-imag(r.w), real(r.w)), 2*math.Pi/lambda)
		// Near its zero at ρ the form has a slope of at most about 10·q.
		v.set(rho, 0, 10*float64(step.n)*(size(t)*r.err+epsilon)/size(rho))
		v.power(v, step.n)
		v.set(v.m, v.e+complex(f.logLead, 0)-logT-horner(f.logCusp, t, terms), v.err+7*r.err)
	case opEisenstein:
		factor, value := r.factor*[...]complex128{1, 1i, -1, -1i}[r.turns%4], horner(f.series, t, terms)
		if step.n == 2 {
			value += factor * complex(0, 6/math.Pi*r.c)
		}
		drift := r.err / imag(r.w) // the relative error of factor
		v.set(factor, 0, drift)
		v.power(v, -step.n)
		v.set(v.m*value, v.e, v.err+drift+(4000*size(t)*r.err+epsilon)/size(value))
	}
}

func principalRoot(z complex128) complex128 {
	long := math.Sqrt((math.Sqrt(plane.Norm(z)) + math.Abs(real(z))) / 2)
	short := imag(z) / (2 * long)
	switch {
	case real(z) >= 0:
		return complex(long, short)
	case imag(z) <= 0: // on the cut, as the reciprocal of a factor just above it
		return complex(-short, -long)
	}
	return complex(short, long)
}
