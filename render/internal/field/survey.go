package field

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/modfunc"
	"horocycle/render/internal/cyclic"
)

// Survey is how a function typically behaves. It is taken at fixed points, so no change of view changes it.
type Survey struct {
	Size           float64 // the median of |ln|f||
	Real, Positive bool    // at every point
}

// TakeSurvey samples a formula over a few periods, at the heights that fill a first view.
func TakeSurvey(formula *modfunc.Expr) Survey {
	const (
		points          = 63
		width           = 3
		lowest, highest = 0.3, 1.6
		level           = 1e-6 // the sine of an argument that is only rounding
	)

	sampler, s := formula.Sampler(), Survey{Real: true, Positive: true}
	var sizes []float64
	for k := range points {
		z := complex(width*math.Remainder(float64(k)*math.Phi, 1), lowest+(highest-lowest)*float64(k)/points)
		log, err := sampler.Log(z)
		if !(err < cyclic.Harmless) || cmplx.IsInf(log) {
			continue
		}

		sin, cos := math.Sincos(imag(log))
		s.Real = s.Real && math.Abs(sin) < level+err
		s.Positive = s.Positive && s.Real && cos > 0
		sizes = append(sizes, math.Abs(real(log)))
	}
	if len(sizes) == 0 {
		return Survey{}
	}

	slices.Sort(sizes)
	s.Size = sizes[len(sizes)/2]
	return s
}
