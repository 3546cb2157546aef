package binform

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
)

// solver finds the zeros of a square-free polynomial by Aberth's method, and goes on
// from them at each higher precision.
type solver struct {
	ring  bianchi.Ring
	p     polynomial
	roots []precise.Complex
	radii []precise.Real // each disk about a root holds a zero
}

// rough is the precision of sizes and first guesses.
const rough = 53

// newSolver starts on circles whose radii come from the Newton polygon.
func newSolver(r bianchi.Ring, p polynomial) *solver {
	s := &solver{ring: r, p: p, radii: make([]precise.Real, len(p)-1)}
	logs := make([]float64, len(p))
	for k, a := range p {
		logs[k] = r.Approx(a, 53).Norm().LogAbs() / 2
	}

	for from := 0; from < len(p)-1; {
		to, slope := from+1, math.Inf(-1)
		for k := from + 1; k < len(p); k++ {
			if rise := (logs[k] - logs[from]) / float64(k-from); rise >= slope {
				to, slope = k, rise
			}
		}

		exponent, rest := math.Modf(slope / math.Ln2)
		for k := from; k < to; k++ {
			var root precise.Complex
			if !p[to].IsZero() {
				angle := 2*math.Pi*float64(k)/float64(to-from) + 0.7 + 0.3*float64(from) // off any line of symmetry
				root = precise.FromComplex(cmplx.Rect(math.Exp2(rest), angle), rough).Shift(int(exponent))
			}
			s.roots = append(s.roots, root)
		}
		from = to
	}
	return s
}

// refine iterates until each root's value is lost in the rounding at prec bits.
func (s *solver) refine(ctx context.Context, prec uint) error {
	n := len(s.roots)
	coefficients, sizes := make([]precise.Complex, n+1), make([]precise.Real, n+1)
	for k, a := range s.p {
		coefficients[k] = s.ring.Approx(a, prec)
		sizes[k] = roughSize(coefficients[k])
	}

	done := make([]bool, n)
	for sweeps := 0; slices.Contains(done, false) && sweeps < 200+4*int(prec); sweeps++ {
		for k := range s.roots {
			if err := ctx.Err(); err != nil {
				return err
			}
			done[k] = done[k] || s.improve(k, coefficients, sizes, prec)
		}
	}
	return nil
}

// improve finds a root's radius, and takes one step. It takes none, and reports true, if the value there is only
// rounding.
func (s *solver) improve(k int, coefficients []precise.Complex, sizes []precise.Real, prec uint) (done bool) {
	z := s.roots[k].WithPrec(prec)
	size := roughSize(z)

	var value, slope precise.Complex
	var noise precise.Real
	for j, a := range coefficients {
		slope = slope.Mul(z).Add(value)
		value = value.Mul(z).Add(a)
		noise = noise.Mul(size).Add(sizes[j])
	}
	noise = noise.Shift(10 - int(prec))

	s.radii[k] = size.Plus(1)
	if !slope.IsZero() {
		s.radii[k] = roughSize(value).Add(noise).Times(float64(len(s.roots))).Quo(roughSize(slope))
	}
	if value.IsZero() || value.Exponent() < noise.Exponent() {
		return true
	}

	var pull precise.Complex
	one := precise.FromComplex(1, rough)
	for _, other := range s.roots {
		if gap := s.roots[k].Sub(other).WithPrec(rough); !gap.IsZero() {
			pull = pull.Add(one.Quo(gap))
		}
	}

	if below := slope.Sub(value.Mul(pull)); !below.IsZero() {
		s.roots[k] = z.Sub(value.Quo(below))
	}
	return false
}

func roughSize(z precise.Complex) precise.Real { return z.WithPrec(rough).Norm().Sqrt() }
