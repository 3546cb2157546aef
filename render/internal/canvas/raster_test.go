package canvas

import (
	"bytes"
	"image"
	"image/color"
	"math/rand/v2"
	"testing"

	"horocycle/render/internal/path"
)

func TestALowPathIsFilledAsATallOneIs(t *testing.T) {
	const width, height = 40, 3 * lowRows

	random, ink := rand.New(rand.NewPCG(1, 2)), color.NRGBA{200, 100, 50, 180}
	unseen := path.Polygon(-9, -8, complex(-8, height))

	for range 200 {
		center := complex(width*random.Float64(), (height+2*lowRows)*random.Float64()-lowRows)
		disk := path.Circle(center, 2+0.6*lowRows*random.Float64())

		low, tall := image.NewRGBA(image.Rect(0, 0, width, height)), image.NewRGBA(image.Rect(0, 0, width, height))
		new(Raster).On(low).Fill(disk, ink)
		new(Raster).On(tall).Fill(append(disk, unseen...), ink)
		if !bytes.Equal(low.Pix, tall.Pix) {
			t.Fatalf("the pixels of %v differ", disk)
		}
	}
}

func TestClippingLeavesTranslucentPixelsAsTheyAre(t *testing.T) {
	img := image.NewRGBA(image.Rect(0, 0, 4, 2))
	r := new(Raster).On(img)
	r.Fill(path.Polygon(0, 4, 4+2i, 2i), color.NRGBA{R: 255, A: 100})
	ground := img.RGBAAt(0, 0)

	r.Clipped(path.Polygon(0, 2, 2+2i, 2i), func() { r.Fill(path.Polygon(0, 4, 4+1i, 1i), black) })

	want := map[image.Point]color.RGBA{{0, 0}: {A: 255}, {3, 0}: ground, {0, 1}: ground, {3, 1}: ground}
	for at, c := range want {
		if got := img.RGBAAt(at.X, at.Y); got != c {
			t.Errorf("the pixel %v is %v, want %v", at, got, c)
		}
	}
}
