package render

import (
	"image/color"
	"math/cmplx"
	"testing"

	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

func TestARegionsNameStandsInIt(t *testing.T) {
	o := sheetOf(8, 5)
	for _, center := range []complex128{0.5i, -1 + 0.45i, 0.7 + 1.2i} {
		const radius = 0.3

		disk := scene.Shape{Arcs: plane.Circle(center, radius), Width: 1, Fill: 0.2, Name: "disk"}
		p := printed(1i, 4, Edges)
		p.Scene.Shapes = []scene.Shape{disk}
		p.Scene.Labels = []scene.Label{{Text: "D", Name: "D", Along: &disk, Inside: &disk}}

		middle, _ := p.View.PixelOf(o.Size, scene.Place{Z: center})
		for _, corner := range transcribe(t, p, o).one(t, "D").corners() {
			if cmplx.Abs(corner-middle) > radius/4*float64(o.Size.W) {
				t.Errorf("the name of the disk about %v leaves it", center)
			}
		}
	}
}

func TestADotsNameKeepsNearAndAboveTheAxis(t *testing.T) {
	o := sheetOf(6, 4)
	for _, z := range []complex128{0.38 + 0.05i, 1.35 + 0.45i, -0.7 + 0.2i, 0.1 + 0.01i} {
		p := printed(0.9i, 4, Edges, Axes)
		p.Scene.Dots = []scene.Dot{{Place: scene.Place{Z: z}, Radius: 4, Label: "z"}}

		l := transcribe(t, p, o).one(t, "z")
		dot, _ := p.View.PixelOf(o.Size, scene.Place{Z: z})
		axis, _ := p.View.PixelOf(o.Size, scene.Place{})
		if imag(l.center) > imag(axis) || cmplx.Abs(l.center-dot) > 1.3*l.emPx {
			t.Errorf("the name of %v is at %v, and its dot at %v", z, l.center, dot)
		}
	}
}

func TestAnInsetsNamesKeepWithinItsRim(t *testing.T) {
	p, o := printed(1i, 4, Inset), sheetOf(4, 3)
	p.Scene.Inset = &scene.Scene{Dots: []scene.Dot{{Place: scene.Place{Z: 0.7 + 0.3i}, Radius: 3, Label: "u"}}}

	s, err := new(Renderer).begin(p, o)
	if err != nil {
		t.Fatal(err)
	}
	c := new(transcript)
	s.canvas = c
	if err := s.draw(t.Context()); err != nil {
		t.Fatal(err)
	}

	for _, corner := range c.one(t, "u").corners() {
		if cmplx.Abs(corner-s.insets.scene.center) > real(s.insets.scene.half) {
			t.Errorf("the corner %v is beyond the rim", corner)
		}
	}
}

func TestTextIsNotLostOnAFill(t *testing.T) {
	black, grey := color.NRGBA{A: 255}, color.NRGBA{150, 150, 150, 255}
	for _, c := range []struct{ fill, ink, want color.NRGBA }{
		{grey, grey, black}, {grey, black, black}, {black, black, color.NRGBA{255, 255, 255, 255}},
	} {
		s := sheet{Picture: printed(1i, 4), tinted: []tintedRegion{{path.Circle(0, 50), c.fill}}}
		if got := s.legible(c.ink, 1+1i); got != c.want {
			t.Errorf("%v on %v becomes %v", c.ink, c.fill, got)
		}
	}
}

func TestTheColourKeyIsModest(t *testing.T) {
	for _, o := range []Options{sheetOf(8, 8), sheetOf(12, 7), {Size: camera.Size{W: 320, H: 200}}} {
		s := sheet{Options: o, point: o.point()}
		plate := s.layOutKey().plate
		share := 4 * real(plate.half) * imag(plate.half) / float64(o.Size.W*o.Size.H)
		if share > 0.08 || !s.holds(plate) {
			t.Errorf("in %v the key is at %v, and takes %.2f of it", o.Size, plate, share)
		}
	}
}

func TestAPatchIsTintedOnlyWhereTheRegionIs(t *testing.T) {
	r, disk := rectangle{50, 10 + 10i}, path.Circle(0, 50)
	part := r.cut(disk, 0.1)

	tinted := map[complex128]bool{45 + 1i: true, 42 - 8i: true, 55 + 1i: false, 35 + 1i: false, 45 + 12i: false}
	for at, want := range tinted {
		if got := winding(part, at) != 0; got != want {
			t.Errorf("%v is tinted: %v", at, got)
		}
	}
}
