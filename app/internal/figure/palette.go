package figure

import (
	"context"
	"fmt"
	"math"
	"strings"

	"horocycle/algorithms/modfunc"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

// SuitedPalette returns a palette that shows the figure's function well in its view.
func (f Figure) SuitedPalette(ctx context.Context, cache *Cache) (palette.Palette, error) {
	question, err := f.question(cache)
	if err != nil {
		return 0, err
	}

	formula, err := f.typicalFormula(ctx, cache, question.Group)
	if err != nil {
		return 0, err
	}

	suited := render.Portrait{Formula: formula}.SuitedPalette()
	if view, err := f.Camera(ctx); err == nil && suited == palette.Ponweiser && isWashedOut(formula, view) {
		return palette.Dusk, nil
	}
	return suited, nil
}

// isWashedOut reports whether Ponweiser's palette would leave much of a view near black or white.
func isWashedOut(formula *modfunc.Expr, view camera.View) bool {
	const (
		points    = 300
		washedOut = 3    // the |ln|f|| at which a colour has a fifth of its saturation or its value left
		tolerated = 0.45 // of the points
	)

	size, sampler := camera.Size{W: 1600, H: 1000}, formula.Sampler()
	var seen, lost float64
	for k := range points {
		across, down := math.Mod(float64(k)*math.Phi, 1), (float64(k)+0.5)/points
		spot, ok := view.SpotAt(size, complex(across*float64(size.W), down*float64(size.H)))
		if !ok || !(imag(spot.Z.Float()) > 1e-9) { // floats do not reach deeper
			continue
		}

		if log, doubt := sampler.Log(spot.Z.Float()); doubt < 1 {
			seen++
			if math.Abs(real(log)) > washedOut {
				lost++
			}
		}
	}
	return lost > tolerated*seen
}

// RatioText returns the ratio of the steps of brightness as it is typed, or "" if it suits the function by itself.
func (f Figure) RatioText() string { return written(f.Coding.Ratio, f.Coding.Ratio != 0) }

// parseRatio returns 0 for a ratio that is left to the function.
func parseRatio(text string) (float64, error) {
	const least, most = 1.001, 1e100

	text = strings.TrimSpace(text)
	if text == "" || strings.EqualFold(text, "auto") {
		return 0, nil
	}

	ratio, ok := numberWithin(text, least, most)
	if !ok {
		return 0, fmt.Errorf("%.40q is not a ratio from 1.001 to 1e100, such as 2 or 10", text)
	}
	return ratio, nil
}
