package modfunc

import (
	"math"
	"math/cmplx"

	"horocycle/internal/flat"
)

func (f slashed) flat() *flat.Form {
	form := &flat.Form{Weight: f.weight, Cusps: make([]*flat.Series, len(f.cusps))}
	for k, s := range f.cusps {
		if s != nil {
			form.Cusps[k] = s.flat()
		}
	}

	form.Coset = func(a, b, c, d int) flat.Coset {
		to := f.table.of(f.table.times(f.row, matrix{a: a, b: b, c: c, d: d}))
		return flat.Coset{Cusp: to.cusp, Width: to.width, Sign: to.sign, Shift: float64(to.shift) / float64(f.level)}
	}
	return form
}

// flatten returns as much of the series as float32 holds. It takes a while, so use the flat that keeps it.
func (s *floatSeries) flatten() *flat.Series {
	const greatest = 1e16 // a sum of such coefficients can still be squared

	logFirst, values, variances := s.moderatePart()
	scale := 1.0
	for _, c := range values {
		scale = max(scale, size(c)/greatest)
	}

	result := &flat.Series{First: s.first, LogScale: logFirst + math.Log(scale)}
	norms := make([]float64, len(values))
	for n, c := range values {
		result.Coefficients = append(result.Coefficients, complex64(scaled(c, 1/scale)))
		norms[n], variances[n] = cmplx.Abs(c)/scale, variances[n]/(scale*scale)
	}

	for k := range result.Bands {
		const parts = 1 << flat.BandBits

		result.Bands[k].Floor = float32(math.Inf(1))
		if height := math.Ldexp(1+float64(k%parts)/parts, flat.LowestOctave+k/parts); k > 0 {
			if band, ok := s.band(2*math.Pi*height, result.LogScale, norms, variances); ok {
				result.Bands[k] = band
			}
		}
	}
	return result
}

// moderatePart returns the coefficients, over the size of the first, until one is too great beside that.
func (s *floatSeries) moderatePart() (logFirst float64, values []complex128, variances []float64) {
	const widest = 1e24

	if s.count == 0 {
		return 0, nil, nil
	}

	logFirst = s.hull[0].log
	for _, r := range s.runs {
		factor := math.Exp(r.scale - logFirst)
		for n, c := range r.values {
			if c = scaled(c, factor); !(size(c) < widest) {
				return logFirst, values, variances
			}

			values, variances = append(values, c), append(variances, 0)
			if r.variances != nil {
				variances[len(variances)-1] = r.variances[n] * factor * factor
			}
		}
	}
	return logFirst, values, variances
}

// band bounds the errors where |q| ≤ e^−decay, given the coefficients' sizes over e^logScale.
func (s *floatSeries) band(decay, logScale float64, sizes, variances []float64) (flat.Band, bool) {
	const (
		accuracy = 15 // about all that float32 holds, as a natural logarithm

		// A long sum of scattered terms is seldom much below its greatest, so it can stop sooner.
		longSum, longAccuracy = 16, 11
	)

	c := s.cutAt(decay, accuracy)
	if s.scattered && c.terms > longSum {
		c = s.cutAt(decay, longAccuracy)
	}
	if c.terms == 0 || c.terms > len(sizes) || !(c.logTail < c.logPeak+math.Log(float64(c.terms))) {
		return flat.Band{}, false
	}

	var slope, rounding spread
	var variance float64
	radius, power := math.Exp(-decay), 1.0
	for n, size := range sizes[:c.terms] {
		slope.add(size * power * float64(n))
		rounding.add(size * power * float64(n%flat.Chunk+n/flat.Chunk+1))
		variance += variances[n] * power * power
		power *= radius
	}

	floor := flat.NomeError*rounding.bound(s.scattered) + math.Sqrt(variance) + slope.sum*flat.LeastNome/radius
	floor += math.Exp(c.logRest-logScale) + math.Exp(c.logTail-logScale)
	return flat.Band{Terms: float32(c.terms), Floor: float32(floor), Slope: float32(slope.bound(s.scattered))}, true
}

// spread bounds a sum from the sizes of its terms.
type spread struct{ sum, squares float64 }

func (s *spread) add(size float64) {
	s.sum += size
	s.squares += size * size
}

// bound allows scattered terms four times their sum's mean size, which random phases exceed once in 10⁷ times.
func (s *spread) bound(scattered bool) float64 {
	if scattered {
		return min(s.sum, 4*math.Sqrt(s.squares))
	}
	return s.sum
}
