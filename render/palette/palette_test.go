package palette

import (
	"image/color"
	"math"
	"testing"
)

func TestZeroIsBlackAndInfinityWhite(t *testing.T) {
	for _, p := range []Palette{Ponweiser, Even, ColorBlind} {
		c := Coding{Palette: p, Contours: Both}
		zero, pole := c.Color(complex(math.Inf(-1), 1)), c.Color(complex(math.Inf(1), 1))
		if zero != (color.RGBA{A: 255}) || pole != (color.RGBA{255, 255, 255, 255}) {
			t.Errorf("%s: 0 is %v and ∞ is %v", p, zero, pole)
		}
	}
}

func TestContoursDoNotFlickerAtOne(t *testing.T) {
	if c := (Coding{Contours: Both}); c.Color(1e-12+1e-12i) != c.Color(-1e-12-1e-12i) {
		t.Error("rounding about 1 changes the colour")
	}
}

// A reader without red or green cones sees about the mean of red and green, and blue.
func TestColorBlindPaletteTellsArgumentsApart(t *testing.T) {
	seen := func(k int) (float64, float64) {
		c := Coding{Palette: ColorBlind}.Color(complex(0, float64(k)*math.Pi/4))
		return 0.3*float64(c.R) + 0.7*float64(c.G), float64(c.B)
	}
	for j := -4; j < 4; j++ {
		for k := j + 1; k < 4; k++ {
			y1, b1 := seen(j)
			if y2, b2 := seen(k); math.Hypot(y1-y2, b1-b2) < 20 {
				t.Errorf("the arguments %d and %d eighths of a turn look alike", j, k)
			}
		}
	}
}
