package field

import (
	"context"
	"math"
)

// roundRatios are the ratios of |f| in a step that a portrait may take by itself.
var roundRatios = []float64{
	1.001, 1.002, 1.005, 1.01, 1.02, 1.05, 1.1, 1.2, 1.5, 2, 3, 5, 10, 100, 1e3, 1e6, 1e10, 1e20, 1e50, 1e100,
}

// SuitRatio returns the round ratio whose steps have a pleasant width in the most of a job's picture.
func (p *Painter) SuitRatio(ctx context.Context, job Job) (float64, error) {
	local, err := p.localized(ctx, job)
	if err != nil {
		return 0, err
	}

	slopes := newBrush(local).copy().surveySlopes()

	best, most := 0.0, 0.0
	for _, ratio := range roundRatios {
		if merit := meritOf(ratio, slopes); merit > most {
			best, most = ratio, merit
		}
	}
	return best, nil
}

// meritOf counts the slopes at which a ratio makes about the right number of steps.
func meritOf(ratio float64, slopes []float64) float64 {
	const (
		steps     = 30  // along the image's side
		tolerance = 0.9 // in the logarithm of their number
		habit     = 2   // the same for the ratio 2, which is taken where nothing else decides
	)

	bell := func(quotient, width float64) float64 {
		x := math.Log(quotient) / width
		return math.Exp(-x * x / 2)
	}

	step, merit := math.Log(ratio), 1.0
	for _, slope := range slopes {
		merit += bell(slope/(steps*step), tolerance)
	}
	return merit * bell(step/math.Ln2, habit)
}

// surveySlopes returns the gradient of ln|f|, with the image's side as the unit, at points spread evenly over it.
func (b *brush) surveySlopes() (slopes []float64) {
	const (
		points, stride = 377, 233 // Fibonacci numbers, whose lattice falls in step with no period
		share          = 0.125    // of a pixel
	)

	w, h := float64(b.Lens.Size.W), float64(b.Lens.Size.H)
	for k := range points {
		offset := complex(w*((float64(k*stride%points)+0.5)/points-0.5), h*((float64(k)+0.5)/points-0.5))
		z, width, seen := b.pointOn(offset)
		if !seen {
			continue
		}

		logAt := func(step complex128) float64 { return b.valueAt(z+step*complex(width, 0), width).log }
		here := logAt(0)
		if slope := math.Hypot(logAt(share)-here, logAt(share*1i)-here); slope > 0 {
			slopes = append(slopes, slope/share*math.Sqrt(w*h))
		}
	}
	return slopes
}

// pointOn is [brush.point] on the job's surface, if any. It reports false unless the point is well inside the plane.
func (b *brush) pointOn(offset complex128) (z complex128, width float64, seen bool) {
	pixel := 1.0
	if b.Surface != nil {
		hit := b.Surface.Hit(offset)
		if !(hit.Cover > 0) {
			return 0, 0, false
		}
		offset, pixel = hit.Z, hit.Pixel
	}

	z, width = b.point(offset)
	return z, width * pixel, imag(b.back.Apply(offset)) > width*pixel
}
