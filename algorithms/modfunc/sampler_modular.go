package modfunc

import (
	"math"
	"slices"

	"horocycle/geometry/plane"
)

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

// modular stores η, an Eisenstein series or J, by the laws given at [rewriter.modular].
func (v *estimate) modular(step *instruction, f *floatForms, argument *estimate) {
	lambda := 1.0
	if step.op == opJ {
		lambda = f.lambda
	}

	var r reduced
	z, err := argument.plain()
	if !r.reduce(z, err, lambda) {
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
		factor := r.factor * [...]complex128{1, 1i, -1, -1i}[r.turns%4]
		value := horner(f.series, t, terms)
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
