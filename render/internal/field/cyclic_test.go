package field

import (
	"math"
	"testing"

	"horocycle/render/palette"
)

func TestAShaderHasItsPalettesColours(t *testing.T) {
	const log, turns = 0.4, 0.3

	for _, p := range palette.Palettes() {
		if !p.Cyclic() {
			continue
		}

		for _, contours := range palette.AllContours() {
			c := palette.Coding{Palette: p, Contours: contours, Ratio: 5}
			shader := ShaderOf(c)
			if got, want := shader.Color(log, turns, 0), c.Color(complex(log, 2*math.Pi*turns)); got != want {
				t.Errorf("%v gives %v, want %v", c, got, want)
			}
		}
	}
}
