package machine

import (
	"math"

	"horocycle/render/internal/simd"
)

// series is a power series in the nome of a reduced point. Sums of such are done while compiling, which is quicker,
// and lets the terms of E₄³ − E₆² cancel in float64.
type series struct {
	at           *argument
	coefficients []float64
	sizes        []float64 // what each coefficient would be if nothing had cancelled
	err          float64   // of the coefficients, relative to the sizes
	root         int       // the series is this power of its atom
	weight       int       // or 0 if it is not one of the modular group's
}

const (
	// Beyond this weight the terms at ρ outweigh their sum by so much that the factors are better summed apart.
	mostWeight = 36

	// Up to that weight, the terms after so many are below 1e-12 of the largest.
	seriesTerms = 16
)

var (
	eisensteinSeries = [3][]float64{divisorSeries(2, -24), divisorSeries(4, 240), divisorSeries(6, -504)}
	discriminant     = discriminantSeries()
)

func divisorSeries(weight int, factor float64) []float64 {
	c := make([]float64, seriesTerms)
	c[0] = 1
	for d := 1; d < len(c); d++ {
		for n := d; n < len(c); n += d {
			c[n] += factor * math.Pow(float64(d), float64(weight-1))
		}
	}
	return c
}

// discriminantSeries returns q·Π(1 − qⁿ)²⁴.
func discriminantSeries() []float64 {
	c := make([]float64, seriesTerms)
	c[1] = 1
	for n := 1; n < len(c); n++ {
		for range 24 {
			for k := len(c) - 1; k >= n; k-- {
				c[k] -= c[k-n]
			}
		}
	}
	return c
}

func exactSeries(at *argument, coefficients []float64) *series {
	return &series{at: at, coefficients: coefficients, sizes: moduli(coefficients), root: 1}
}

func moduli(numbers []float64) []float64 {
	sizes := make([]float64, len(numbers))
	for k, x := range numbers {
		sizes[k] = math.Abs(x)
	}
	return sizes
}

func convolve(a, b []float64) []float64 {
	product := make([]float64, seriesTerms)
	for n := range product {
		for k := range n + 1 {
			product[n] += a[k] * b[n-k]
		}
	}
	return product
}

// expand multiplies v out, or returns nil if it is not a real series of moderate weight.
func expand(v value) *series {
	if !v.isWithin(1e12) || imag(v.float()) != 0 {
		return nil
	}

	coefficients := make([]float64, seriesTerms)
	coefficients[0] = real(v.float())
	s := exactSeries(nil, coefficients)
	s.err = v.err + epsilon

	for _, p := range v.powers {
		f := p.series
		if f == nil || f.weight == 0 || p.n < 0 || p.n%f.root != 0 || s.at != nil && s.at != f.at {
			return nil
		}

		s.at = f.at
		s.weight += p.n / f.root * f.weight
		if s.weight > mostWeight {
			return nil
		}

		for range p.n / f.root {
			s.coefficients, s.sizes = convolve(s.coefficients, f.coefficients), convolve(s.sizes, f.sizes)
			s.err += f.err + epsilon
		}
	}
	return s
}

// addSeries returns x + y, or nil if they are not series in one nome.
func addSeries(x, y value) *series {
	a, b := expand(x), expand(y)
	if a == nil || b == nil {
		return nil
	}
	if a.at == nil {
		a, b = b, a
	}
	if a.at == nil || b.at != nil && b.at != a.at {
		return nil
	}

	for n := range a.coefficients {
		a.coefficients[n] += b.coefficients[n]
		a.sizes[n] += b.sizes[n]
	}
	a.weight, a.err = max(a.weight, b.weight), max(a.err, b.err)+epsilon
	return a
}

// isModerate reports whether the series is its atom, and is of about the size 1 but near its zeros.
func (s *series) isModerate() bool {
	first := math.Abs(s.coefficients[0])
	return s.root == 1 && first > 0.1 && first < 10 && math.Abs(s.coefficients[1])*s.at.radius < 20
}

func (c *compiler) seriesAtom(s *series) *atom {
	a := c.plainAtom(1, func() register {
		op, out := s.polynomial(), c.fresh()
		c.emit(func(row *simd.Row) { simd.SumPolynomial(row, op) }, operand{&op.Out, out}, operand{&op.A, s.at.nome()})
		return out
	})
	a.series = s
	return a
}

// polynomial keeps the terms that float32 can tell, and bounds the error.
func (s *series) polynomial() *simd.Polynomial {
	const fewest = 3

	// All but the constant term are bounded as multiples of |q|, which keeps the bound small beside a cusp form.
	var slope, lost float64
	terms := make([]float64, len(s.coefficients))
	for n, power := 1, 1.0; n < len(terms); n, power = n+1, power*s.at.radius {
		terms[n] = math.Abs(s.coefficients[n]) * power
		slope += float64(n) * terms[n]
		lost += s.err * s.sizes[n] * power
	}

	kept := len(terms)
	for kept > fewest && lost+terms[kept-1] < slope*simd.Rounding {
		kept--
		lost += terms[kept]
	}

	coefficients := make([]float32, kept)
	for n, x := range s.coefficients[:kept] {
		coefficients[n] = float32(x)
	}

	// The nome's relative error is never below half of Approximation, so a slope can stand for the other errors too.
	slope += (lost + slope*simd.Rounding) / (simd.Approximation / 2)
	floor := simd.Rounding*math.Abs(s.coefficients[0]) + s.err*s.sizes[0] + slope*simd.LeastNome
	return &simd.Polynomial{Coefficients: &coefficients[0], Terms: kept, Floor: float32(floor), Slope: float32(slope)}
}
