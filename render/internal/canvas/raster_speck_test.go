package canvas

import (
	"image"
	"image/color"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/render/internal/path"
)

func TestASpeckCoversEachPixelByItsArea(t *testing.T) {
	const side, samples, tolerance = 4, 40, 0.04

	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		center, radius := complex(6*random.Float64()-1, 6*random.Float64()-1), 0.2+1.3*random.Float64()
		img := image.NewRGBA(image.Rect(0, 0, side, side))
		new(Raster).On(img).Fill(path.Circle(center, radius), color.NRGBA{A: 255})

		var areas [side * side]float64
		for y := range side * samples {
			for x := range side * samples {
				if cmplx.Abs(complex(float64(x)+0.5, float64(y)+0.5)/samples-center) < radius {
					areas[y/samples*side+x/samples] += 1.0 / (samples * samples)
				}
			}
		}

		for k, area := range areas {
			if got := float64(img.Pix[4*k+3]) / 255; math.Abs(got-area) > tolerance {
				t.Fatalf("the disk at %v of radius %v covers %v of a pixel, and not %v", center, radius, area, got)
			}
		}
	}
}
