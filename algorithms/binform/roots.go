package binform

import (
	"context"
	"math"
	"math/cmplx"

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
		for k := from; k < to; k++ {
			var root precise.Complex
			if exponent, rest := math.Modf(slope / math.Ln2); !p[to].IsZero() {
				root = precise.FromComplex(cmplx.Rect(math.Exp2(rest), 2*math.Pi*float64(k)/float64(to-from)+0.7+0.3*float64(from)), 53).Shift(int(exponent))
			}
			s.roots = append(s.roots, root)
		}
		from = to
	}
	return s
}

// refine iterates until each root's value is lost in the rounding at prec bits.
func (s *solver) refine(ctx context.Context, prec uint) error {
	const rough = 53
	n, one := len(s.roots), precise.FromComplex(1, rough)
	coefficients, sizes := make([]precise.Complex, n+1), make([]precise.Real, n+1)
	for k, a := range s.p {
		coefficients[k] = s.ring.Approx(a, prec)
		sizes[k] = coefficients[k].WithPrec(rough).Norm().Sqrt()
	}
	done := make([]bool, n)
	for left, sweeps := n, 0; left > 0 && sweeps < 200+4*int(prec); sweeps++ {
		for k, z := range s.roots {
			if err := ctx.Err(); err != nil {
				return err
			} else if done[k] {
				continue
			}
			var value, slope, pull precise.Complex
			var noise precise.Real
			z = z.WithPrec(prec)
			size := z.WithPrec(rough).Norm().Sqrt()
			for j, a := range coefficients {
				slope, value, noise = slope.Mul(z).Add(value), value.Mul(z).Add(a), noise.Mul(size).Add(sizes[j])
			}
			noise = noise.Shift(10 - int(prec))
			if s.radii[k] = size.Plus(1); !slope.IsZero() {
				s.radii[k] = value.WithPrec(rough).Norm().Sqrt().Add(noise).Times(float64(n)).Quo(slope.WithPrec(rough).Norm().Sqrt())
			}
			if done[k] = value.IsZero() || value.Exponent() < noise.Exponent(); done[k] {
				left--
				continue
			}
			for _, other := range s.roots {
				if gap := s.roots[k].Sub(other).WithPrec(rough); !gap.IsZero() {
					pull = pull.Add(one.Quo(gap))
				}
			}
			if below := slope.Sub(value.Mul(pull)); !below.IsZero() {
				s.roots[k] = z.Sub(value.Quo(below))
			}
		}
	}
	return nil
}
