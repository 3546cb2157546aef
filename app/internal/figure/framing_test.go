package figure

import (
	"image"
	"math"
	"slices"
	"testing"

	"horocycle/algorithms/precise"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// inkOf returns the least rectangle outside which an image is white.
func inkOf(img image.Image) (ink image.Rectangle) {
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			if r, g, b, _ := img.At(x, y).RGBA(); min(r, g, b) < 0xf000 {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return ink
}

func TestFittedContentKeepsJustItsMargin(t *testing.T) {
	const margin, slack = 25, 26 // pixels: 6 points at 300 DPI, and what a letter's box has beyond its ink

	for name, text := range map[string]string{
		"marks": `layers = []
			marks = [{kind = "geodesic", points = ["100", "103"]},
				{kind = "point", points = ["103+i"], text = "far right"}]`,
		"disk":  "layers = ['edges', 'axes']\nview.model = 'disk'",
		"farey": "layers = ['farey', 'cusps']\nview.model = 'disk'\nextent.depth = 3",
		"ford":  "layers = ['ford', 'cusps']\nextent = {denominator = 4, from = 0, to = 1}",
	} {
		img := imageIn(t, exportedTo(t, figureFrom(t, "view.fit = true\nview.margin = 6\n"+text), "a.png", "6cm"))
		ink, size := inkOf(img), img.Bounds().Size()

		sides := []int{ink.Min.Y, size.Y - ink.Max.Y, ink.Min.X, size.X - ink.Max.X}
		if name == "ford" { // whose axis runs from side to side
			sides = sides[:2]
		}
		for _, free := range sides {
			if free < margin-1 || free > margin+slack {
				t.Errorf("%s: the ink is %v in %v", name, ink, size)
				break
			}
		}
	}
}

func TestAFiniteFigureIsFittedWhole(t *testing.T) {
	size := camera.Size{W: 800, H: 200}

	for text, ends := range map[string][2]complex128{
		"layers = ['farey']\nextent.depth = 3":                            {-3, 3},
		"layers = ['edges']\nextent.depth = 1":                            {-1.5, 1.5},
		"layers = ['ford']\nextent = {denominator = 3, from = 0, to = 1}": {-0.5, 1.5},
	} {
		f := figureFrom(t, "view.fit = true\n"+text)
		size.H, _ = f.heightAt(t.Context(), nil, nil, render.Options{Size: size})

		view, err := f.ViewOf(t.Context(), nil, size)
		left, _ := view.PixelOf(size, scene.Place{Z: ends[0]})
		right, _ := view.PixelOf(size, scene.Place{Z: ends[1]})

		free := []float64{real(left), 800 - real(right)}
		if err != nil || slices.Min(free) < 3 || slices.Max(free) > 15 {
			t.Errorf("%q leaves %v pixels, with the error %v", text, free, err)
		}
	}
}

func TestEdgesAreSeenWholeInAnyImage(t *testing.T) {
	f := figureFrom(t, "layers = ['edges', 'axes']\nview = {left = '-1/2', right = 'sqrt(4)', top = 1}")

	for _, size := range []camera.Size{{W: 1000, H: 200}, {W: 300, H: 900}} {
		view, err := f.ViewOf(t.Context(), nil, size)
		if err != nil {
			t.Fatal(err)
		}

		topLeft, _ := view.PixelOf(size, scene.Place{Z: -0.5 + 1i})
		foot, _ := view.PixelOf(size, scene.Place{Z: 2})
		under := float64(size.H) - imag(foot)

		touches := math.Abs(min(real(topLeft), imag(topLeft))) < 0.5
		if !touches || real(foot) > float64(size.W)+0.5 || under < 10 || under > 30 {
			t.Errorf("in %v the corners are at %v and %v", size, topLeft, foot)
		}
	}
}

func TestEdgesMayBeDeep(t *testing.T) {
	f := figureFrom(t, "view = {left = 'phi-1e-300', right = 'phi+1e-300', top = 1e-300, bottom = 0}")

	view, err := f.ViewOf(t.Context(), nil, camera.Size{W: 200, H: 100})
	if err != nil || math.Abs(view.Width.Quo(precise.PowerOfTen(-300, 64)).Float()-2) > 1e-6 {
		t.Errorf("the width is %v, with the error %v", view.Width.Text('g', 6), err)
	}
}

func TestTheHeightFollowsFromTheFigure(t *testing.T) {
	for text, want := range map[string]int{
		"":                    500,
		"view.model = 'disk'": 800,
		"view = {left = 0, right = 4, top = 1, bottom = -1}":                              400,
		"panels = [{}, {}]\nlayout = {gap = 0, letters = false, aspect = 2}":              200,
		"panels = [{}, {}]\nlayout = {gap = 0, letters = false, aspect = 2, columns = 1}": 800,
	} {
		o, err := figureFrom(t, text).Sized(t.Context(), nil, nil, outputFor(t, "a.png", "800"))
		if err != nil || o.Size != (camera.Size{W: 800, H: want}) {
			t.Errorf("%q is %v, with the error %v", text, o.Size, err)
		}
	}
}

func TestCrowdedNamesDoNotShrinkAFittedDiskAway(t *testing.T) {
	f := figureFrom(t, "layers = ['farey', 'cusps']\nview = {model = 'disk', fit = true}\nextent.depth = 4")
	size := camera.Size{W: 320, H: 200}

	view, err := f.ViewOf(t.Context(), nil, size)
	if diameter := 2 * float64(size.W) / view.Width.Float(); err != nil || diameter < 120 {
		t.Errorf("the disk is %v pixels across, with the error %v", diameter, err)
	}
}

func TestAnyExtentCanBeFitted(t *testing.T) {
	for _, extent := range []string{
		"depth = 3, from = 100", "depth = 3, to = -100", "depth = 3, from = 1e400",
		"denominator = 3, from = 1e400", "denominator = 3, from = -1e400, to = 1e400",
	} {
		f := figureFrom(t, "layers = ['ford']\nview.fit = true\nextent = {"+extent+"}")
		if _, err := f.Export(t.Context(), nil, nil, outputFor(t, "a.png", "120")); err != nil {
			t.Errorf("%s: %v", extent, err)
		}
	}
}
