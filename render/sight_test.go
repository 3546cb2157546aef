package render

import (
	"image"
	"math/cmplx"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

func TestInsetsKeepClearOfTheCourse(t *testing.T) {
	size := camera.Size{W: 600, H: 400}
	view := camera.Fit(camera.HalfPlane, size)
	toTopLeft := scene.Shape{Arcs: []plane.Arc{plane.Segment(1i, -3+2.4i)}}

	p := Picture{
		Group:  hecke.Modular(),
		View:   view,
		Layers: NewLayerSet(Inset),
		Scene:  scene.Scene{Inset: &scene.Scene{Shapes: []scene.Shape{{}}}},
	}

	// The plate is paper, and so breaks a thick line across the picture.
	plateIsAt := func(x, y int) bool {
		p := p
		p.Scene.Shapes = []scene.Shape{{Arcs: []plane.Arc{plane.Segment(-9+1.6i, 9+1.6i)}, Width: 30}}

		img, err := new(Renderer).Draw(t.Context(), p, Options{Size: size}, nil)
		if err != nil {
			t.Fatal(err)
		}
		return img.RGBAAt(x, y) != img.RGBAAt(size.W/2, y)
	}

	line, _ := view.PixelOf(size, scene.Place{Z: 1.6i})
	y := int(imag(line))

	if !plateIsAt(88, y) || plateIsAt(size.W-88, y) {
		t.Error("without a course the inset is not at the top left")
	}

	p.Guides.Course = []scene.Shape{toTopLeft}
	if plateIsAt(88, y) || !plateIsAt(size.W-88, y) {
		t.Error("with a course through the top left the inset is not at the top right")
	}
}

func TestMarkersPointTheWayAndStayApart(t *testing.T) {
	size := camera.Size{W: 800, H: 600}
	p := Picture{Group: hecke.Modular(), View: camera.Fit(camera.HalfPlane, size)}
	p.Guides.Marker = func(scene.Dot) string { return "z" }

	for _, z := range []complex128{1i, 1e30 + 1i, plane.Infinity(), 50i} {
		p.Scene.Dots = append(p.Scene.Dots, scene.Dot{Place: scene.Place{Z: z}, Radius: 4, Watch: scene.Standing})
	}

	markers := p.Markers(Options{Size: size})
	if len(markers) != 3 {
		t.Fatalf("got %d markers, want one for each of the 3 dots outside", len(markers))
	}

	for k, want := range []complex128{1, -1i, -1i} {
		if cmplx.Abs(markers[k].toward-want) > 1e-6 {
			t.Errorf("marker %d points toward %v, want %v", k, markers[k].toward, want)
		}
	}
	if markers[1].Bounds.Overlaps(markers[2].Bounds) {
		t.Errorf("the markers %v and %v overlap", markers[1].Bounds, markers[2].Bounds)
	}
}

func TestTheOverviewKeepsClearOfTheAnswersCurve(t *testing.T) {
	size := camera.Size{W: 600, H: 400}
	p := Picture{Group: hecke.Modular(), View: camera.Fit(camera.HalfPlane, size), Guides: Guides{Overview: true}}
	p.Scene.Dots = []scene.Dot{{Place: scene.Place{Z: 8 + 3i}, Radius: 4, Watch: scene.Standing}}

	draw := func() *image.RGBA {
		img, err := new(Renderer).Draw(t.Context(), p, Options{Size: size}, nil)
		if err != nil {
			t.Fatal(err)
		}
		return img
	}
	leftIsBare := func(img *image.RGBA) bool {
		for x := range size.W / 3 {
			if img.RGBAAt(x, 70) != img.RGBAAt(size.W/2, 70) {
				return false
			}
		}
		return true
	}

	if !leftIsBare(draw()) {
		t.Fatal("without a curve the overview is at the left")
	}

	spot, _ := p.View.SpotAt(size, complex(float64(size.W-80), 80))
	p.Scene.Shapes = []scene.Shape{
		{Arcs: []plane.Arc{plane.Segment(1+0.5i, spot.Z.Float())}, Role: scene.Trail, Width: 2},
	}
	if leftIsBare(draw()) {
		t.Error("the overview stays on the curve")
	}
}

func TestNamesAlongTheBoundaryKeepAGap(t *testing.T) {
	size := camera.Size{W: 600, H: 400}
	p := Picture{Group: hecke.Modular(), View: camera.Fit(camera.HalfPlane, size)}
	for x := -1.0; x < 1; x += 0.005 {
		p.Scene.Labels = append(p.Scene.Labels,
			scene.Label{Place: scene.Place{Z: complex(x, 0)}, Text: "11", Outside: true})
	}

	img, err := new(Renderer).Draw(t.Context(), p, Options{Size: size}, nil)
	if err != nil {
		t.Fatal(err)
	}

	axis, _ := p.View.PixelOf(size, scene.Place{})
	bare, widest := 0, 0
	for x := size.W/2 - 50; x < size.W/2+50; x++ {
		bare++
		for y := int(imag(axis)) + 4; y < size.H; y++ {
			if img.RGBAAt(x, y) != img.RGBAAt(0, size.H-1) {
				bare = 0
			}
		}
		widest = max(widest, bare)
	}

	if want := 9 * (Options{Size: size}).point(); float64(widest) < want || widest > 30 {
		t.Errorf("the names are %d pixels apart, want a little over %v", widest, want)
	}
}
