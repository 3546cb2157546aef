package functions

import (
	"math"

	"horocycle/algorithms/modfunc"
	"horocycle/app/internal/notation/read"
)

// structureHeight returns the height of a view that the structure of a series or a newform fills. Far up, the first
// term is all that shows, as plain stripes. It is 0 if the first view will do.
func structureHeight(function *read.Function, formula *modfunc.Expr) float64 {
	const (
		highest, lowest = 0.8, 0.1
		headroom        = 1.8
	)

	sampler, y := formula.Sampler(), highest
	for y > lowest && isPlainAt(sampler.Log, y) {
		y *= 0.93
	}
	if y == highest {
		return 0
	}

	// The points that a level N singles out lie at heights of about 1/√N.
	height := headroom * y
	if len(function.Newforms) == 1 && !function.HasTail {
		form := function.Newforms[0]
		height = min(height, max(3/math.Sqrt(float64(form.Level)), 0.025*float64(form.Weight)))
	}
	return height
}

// isPlainAt reports whether a function is known along a horizontal line, and has much the same size all along it.
func isPlainAt(log func(complex128) (complex128, float64), y float64) bool {
	const points = 12

	least, most := math.Inf(1), math.Inf(-1)
	for k := range points {
		value, err := log(complex(math.Remainder(float64(k)*math.Phi, 1), y))
		if !(err < 0.01) {
			return false
		}
		least, most = min(least, real(value)), max(most, real(value))
	}
	return most-least < 1
}
