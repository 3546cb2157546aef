package modfunc

import (
	"math"
	"slices"
	"sort"
	"sync"

	"horocycle/geometry/plane"
	"horocycle/internal/flat"
)

// floatSeries is Σ cₙ·q^(first+n) in floats. It is immutable, and c₀ is not 0.
type floatSeries struct {
	first int
	count int // of the known coefficients
	runs  []run
	hull  []corner // of the least concave function above log |cₙ|

	tail      *growth // bounds the coefficient of each later power; nil if there are none
	scattered bool    // the terms cancel as a cusp form's do, so that errors add by their squares
	accuracy  float64 // terms are summed until they fall below the greatest by e^−accuracy

	flat func() *flat.Series // keeps what [floatSeries.flatten] returns
}

// run is the coefficients from c_start on, over e^scale. A series has one run unless their sizes differ vastly.
type run struct {
	start     int
	scale     float64
	values    []complex128
	variances []float64 // the squares of the errors in the values; nil if there are none
}

type corner struct {
	n   int
	log float64
}

// fullAccuracy is about what float64 holds, as a natural logarithm.
const fullAccuracy = 34

// newFloatSeries takes coefficients whose first is not 0.
func newFloatSeries(first int, known []roughCoefficient, tail *growth) *floatSeries {
	const widest = 200 // the logarithm of a size within a run, whose square is still a float

	s := &floatSeries{first: first, count: len(known), tail: tail, accuracy: fullAccuracy}
	s.flat = sync.OnceValue(s.flatten)
	inexact := slices.ContainsFunc(known, func(c roughCoefficient) bool { return c.err > 0 })

	var r *run
	for n, c := range known {
		log := c.logSize()
		isZero := math.IsInf(log, -1)
		if r == nil || !isZero && math.Abs(log-r.scale) > widest {
			s.runs = append(s.runs, run{start: n, scale: widest * math.Round(log/widest)})
			r = &s.runs[len(s.runs)-1]
		}

		factor := 0.0
		if !isZero {
			factor = math.Exp(c.scale - r.scale)
			s.addCorner(corner{n: n, log: log})
		}

		r.values = append(r.values, scaled(c.value, factor))
		if inexact {
			r.variances = append(r.variances, (c.err*factor)*(c.err*factor))
		}
	}
	return s
}

func (c corner) slopeTo(d corner) float64 { return (d.log - c.log) / float64(d.n-c.n) }

func (c corner) term(decay float64) float64 { return c.log - decay*float64(c.n) }

func (s *floatSeries) addCorner(c corner) {
	for k := len(s.hull) - 1; k > 0 && s.hull[k-1].slopeTo(s.hull[k]) <= s.hull[k].slopeTo(c); k-- {
		s.hull = s.hull[:k]
	}
	s.hull = append(s.hull, c)
}

// cut says where to stop summing at one height. The logarithms are of sizes over |q|^first.
type cut struct {
	terms   int
	logPeak float64 // of the greatest term
	logRest float64 // of a bound on the known terms that are left out
	logTail float64 // of a bound on the unknown ones
}

// steepest is a decay beyond which only the first term counts at any precision.
const steepest = 1 << 22

// cutAt returns how many terms it takes until they stay below the greatest by e^−accuracy, where |q| = e^−decay.
func (s *floatSeries) cutAt(decay, accuracy float64) cut {
	decay = min(decay, steepest)
	c := cut{terms: s.count, logPeak: math.Inf(-1), logRest: math.Inf(-1), logTail: math.Inf(-1)}

	switch {
	case s.tail != nil && s.scattered:
		c.logTail = s.tail.logScatteredTail(s.first, s.first+s.count, decay)
	case s.tail != nil:
		c.logTail = s.tail.logTail(s.first, s.first+s.count, decay)
	}
	if s.count == 0 {
		return c
	}

	hull := s.hull
	hull = hull[sort.Search(len(hull)-1, func(k int) bool { return hull[k+1].term(decay) <= hull[k].term(decay) }):]
	c.logPeak = hull[0].term(decay)

	floor := c.logPeak - accuracy
	k := sort.Search(len(hull), func(k int) bool { return hull[k].term(decay) < floor })
	if k == 0 || k == len(hull) {
		return c
	}

	above, fall := hull[k-1], decay-hull[k-1].slopeTo(hull[k])
	steps := min(int((above.term(decay)-floor)/fall)+1, hull[k].n-above.n)
	c.terms = above.n + steps

	sum := logGeometric(fall)
	if s.scattered {
		sum = logGeometric(2*fall) / 2
	}
	c.logRest = above.term(decay) - fall*float64(steps) + sum
	return c
}

// sum stores the series at q = exp(2πiw), where w is known to within err.
func (v *estimate) sum(s *floatSeries, w complex128, err float64) {
	logQ := scaled(complex(-imag(w), real(w)-math.Round(real(w))), 2*math.Pi)
	decay := -real(logQ)

	// Where the tail may outweigh all that is known, there is no need to sum.
	c := s.cutAt(decay, s.accuracy)
	terms := float64(c.terms)
	if math.IsNaN(decay+imag(logQ)) || !(c.logTail < c.logPeak+math.Log(terms)) {
		v.set(1, 0, math.Inf(1))
		return
	}

	// Both are over the greatest term.
	var total complex128
	var variance float64

	q := exponential(logQ)
	for _, r := range s.runs {
		if r.start >= c.terms {
			break
		}

		count := min(len(r.values), c.terms-r.start)
		factor := exponential(scaled(logQ, float64(r.start)) + complex(r.scale-c.logPeak, 0))
		total += factor * polynomialAt(r.values[:count], q)
		if r.variances != nil {
			variance += plane.Norm(factor) * realPolynomialAt(r.variances[:count], plane.Norm(q))
		}
	}

	// An error in log q moves the nth term by n times as much, and those moves have scattered phases.
	// A cusp form's size comes from the terms round the greatest.
	if s.scattered {
		terms = min(terms, 1+(s.tail.power+1.5)/decay)
	}

	drift := 2*math.Pi*err + 2*epsilon
	doubt := drift*terms*math.Sqrt(terms) + math.Sqrt(variance)
	doubt += math.Exp(c.logRest-c.logPeak) + math.Exp(c.logTail-c.logPeak)

	first := float64(s.first)
	v.set(total, scaled(logQ, first)+complex(c.logPeak, 0), doubt/size(total)+drift*math.Abs(first))
}

// polynomialAt is Horner's rule in q⁴ on four interleaved parts, which a processor works on side by side.
func polynomialAt(c []complex128, q complex128) complex128 {
	var parts [4]complex128

	n := len(c) &^ 3
	copy(parts[:], c[n:])
	s0, s1, s2, s3 := parts[0], parts[1], parts[2], parts[3]

	q2 := q * q
	q4 := q2 * q2
	for ; n >= 4; n -= 4 {
		four := c[n-4 : n : n]
		s0, s1, s2, s3 = s0*q4+four[0], s1*q4+four[1], s2*q4+four[2], s3*q4+four[3]
	}
	return s0 + s1*q + (s2+s3*q)*q2
}

func realPolynomialAt(c []float64, x float64) (sum float64) {
	for _, coefficient := range slices.Backward(c) {
		sum = sum*x + coefficient
	}
	return sum
}
