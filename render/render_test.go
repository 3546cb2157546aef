package render

import (
	"bytes"
	"context"
	"encoding/xml"
	"fmt"
	"image"
	"image/png"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/scene"
)

func group(t testing.TB, q int) hecke.Group {
	g, err := hecke.New(q)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// deepView looks at a real point, at a width of 10^−depth.
func deepView(x precise.Real, depth int) camera.View {
	width := precise.PowerOfTen(-depth, 128)
	return camera.View{Center: precise.Complex{Re: x, Im: width.Times(0.26)}, Width: width}
}

func golden() precise.Real { return precise.FromFloat(5, 8000).Sqrt().Plus(1).Shift(-1) }

// views returns a shallow and a deep view in each model. The deep ones are at
// the golden ratio, or at √3 where that ratio is a cusp.
func views(q int) map[string]camera.View {
	x := golden()
	if q == 5 {
		x = precise.FromFloat(3, 8000).Sqrt()
	}
	deep := deepView(x, 300)
	return map[string]camera.View{
		"half-plane": camera.Home(camera.HalfPlane), "disk": camera.Home(camera.Disk),
		"deep half-plane": deep, "deep disk": deep.WithModel(camera.Disk),
	}
}

func drawn(t testing.TB, p Picture, o Options) *image.RGBA {
	t.Helper()
	img, err := new(Renderer).Draw(context.Background(), p, o, nil)
	if err != nil {
		t.Fatal(err)
	}
	return img
}

func pointAt(v camera.View, size camera.Size, at complex128) (precise.Complex, bool) {
	spot, ok := v.SpotAt(size, at)
	return spot.Z, ok && spot.Inside()
}

// Each sampled pixel is reduced exactly, with no lens. Its tile's sides must
// be inked, and the middle of its indisk must be bare.
func TestEdgesLieWhereExactArithmeticPutsThem(t *testing.T) {
	size := camera.Size{W: 800, H: 500}
	for _, q := range []int{3, 5, 12} {
		g := group(t, q)
		for name, view := range views(q) {
			img := drawn(t, Picture{Group: g, View: view, Layers: NewLayerSet(Edges), Style: Style{Scheme: Print}},
				Options{Size: size})
			inkAt := func(at complex128) int { return 255 - int(img.RGBAAt(int(real(at)), int(imag(at))).R) }
			checked, r := 0, rand.New(rand.NewPCG(1, 1))
			for range 30 {
				z, ok := pointAt(view, size, complex(800*r.Float64(), 500*r.Float64()))
				if !ok {
					continue
				}
				y := g.Rat(z.Im.Rat())
				reduction, err := g.Reduce(context.Background(), exact.NewPoint(g.Rat(z.Re.Rat()), y.Mul(y)))
				if err != nil {
					t.Fatal(err)
				}
				tile := reduction.Matrix.Adjugate().Approx(view.Prec())
				center, radius := g.Indisk()
				middle, _ := view.PixelOf(size, scene.Place{Frame: &tile, Z: center})
				for _, onSide := range []complex128{1i, center - complex(radius, 0), center + complex(radius, 0)} {
					at, _ := view.PixelOf(size, scene.Place{Frame: &tile, Z: onSide})
					inside := func(z complex128) bool {
						return real(z) > 1 && real(z) < 799 && imag(z) > 1 && imag(z) < 499
					}
					if cmplx.Abs(at-middle) < 10 || !inside(at) || !inside(middle) {
						continue
					}
					if checked++; inkAt(at) < 40 || inkAt(middle) != 0 {
						t.Errorf("q = %d, %s: ink %d on the edge at %.1f and %d inside its tile",
							q, name, inkAt(at), at, inkAt(middle))
					}
				}
			}
			if checked < 5 {
				t.Errorf("q = %d, %s: only %d edges were in sight", q, name, checked)
			}
		}
	}
}

// difference returns the greatest difference between the mean greys of two
// images over squares of 8 pixels, out of 255.
func difference(a, b image.Image) (worst float64, where image.Point) {
	const side = 8
	for y := 0; y < a.Bounds().Dy(); y += side {
		for x := 0; x < a.Bounds().Dx(); x += side {
			sum := 0.0
			for k := range side * side {
				_, first, _, _ := a.At(x+k%side, y+k/side).RGBA()
				_, second, _, _ := b.At(x+k%side, y+k/side).RGBA()
				sum += (float64(first) - float64(second)) / 257 / side / side
			}
			if math.Abs(sum) > worst {
				worst, where = math.Abs(sum), image.Pt(x, y)
			}
		}
	}
	return worst, where
}

// alike is the most by which two ways of drawing may differ in a square. They
// part only in the last pixels before the tone; a missing line costs more.
const alike = 22

func TestPixelsMatchArcsDrawnByGG(t *testing.T) {
	o := Options{Size: camera.Size{W: 480, H: 320}}
	for _, q := range []int{3, 5, 12} {
		for name, view := range views(q) {
			for _, layer := range []Layer{Tiles, Edges, Ford, Indisks, Farey} {
				p := Picture{Group: group(t, q), View: view, Layers: NewLayerSet(layer), Style: Style{Scheme: Print}}
				s, err := new(Renderer).begin(p, o)
				if err != nil {
					t.Fatal(err)
				}
				traced := image.NewRGBA(image.Rect(0, 0, o.Size.W, o.Size.H))
				s.canvas = new(canvas.Raster).On(traced)
				if err := s.draw(context.Background()); err != nil {
					t.Fatal(err)
				}
				if worst, where := difference(drawn(t, p, o), traced); worst > alike {
					t.Errorf("q = %d, %s, %s: they differ by %.0f at %v", q, name, layer, worst, where)
				}
			}
		}
	}
}

func TestSVGLooksLikeTheImageInAnotherViewer(t *testing.T) {
	if _, err := exec.LookPath("rsvg-convert"); err != nil {
		t.Skip("rsvg-convert is not installed")
	}
	o := Options{Size: camera.Size{W: 640, H: 400}}
	names := Names{
		Word:   func(w hecke.Word) string { return fmt.Sprintf("T^{%d}", len(w)) },
		Number: func(exact.Number) string { return `\lambda` },
	}
	for name, view := range views(5) {
		layers := NewLayerSet(Tiles, Edges, Ford, Domain, Axes, Labels)
		p := Picture{Group: group(t, 5), View: view, Layers: layers, Names: names}
		var svg bytes.Buffer
		const metadata = "</metadata> & \"50%\"\n"
		if err := new(Renderer).SVG(context.Background(), &svg, p, o, metadata); err != nil {
			t.Fatal(err)
		}
		var parsed struct {
			Metadata string `xml:"metadata"`
		}
		err := xml.Unmarshal(svg.Bytes(), &parsed)
		if err != nil || parsed.Metadata != metadata || strings.Contains(svg.String(), "<text") {
			t.Fatalf("%s: metadata %q, error %v, or text that needs a font", name, parsed.Metadata, err)
		}
		viewer := exec.Command("rsvg-convert")
		viewer.Stdin = &svg
		out, err := viewer.Output()
		if err != nil {
			t.Fatal(err)
		}
		seen, err := png.Decode(bytes.NewReader(out))
		if err != nil {
			t.Fatal(err)
		}
		if worst, where := difference(drawn(t, p, o), seen); worst > alike {
			t.Errorf("%s: they differ by %.0f at %v", name, worst, where)
		}
	}
}

// A disk of diameter 1 that touches the axis in a view 1e-300 wide is the whole
// plane there; the same disk a little to the side is out of sight.
func TestVastShapesAreClipped(t *testing.T) {
	view := deepView(golden(), 300)
	for shift, want := range map[float64]bool{0: true, 1e-100: false} {
		disk := scene.Scene{Shapes: []scene.Shape{
			{Frame: tangentFrame(golden().Plus(shift)), Arcs: plane.Horizontal(1), Role: scene.Accent, Fill: 1},
		}}
		img := drawn(t, Picture{Group: hecke.Modular(), View: view, Scene: disk, Style: Style{Scheme: Print}},
			Options{Size: camera.Size{W: 100, H: 60}})
		if above, below := img.RGBAAt(50, 20).R == 0, img.RGBAAt(50, 59).R == 0; above != want || below {
			t.Errorf("shifted by %g: filled above the axis %v, below it %v", shift, above, below)
		}
	}
}

// tangentFrame returns z ↦ x − 1/z.
func tangentFrame(x precise.Real) *precise.Mobius {
	frame := scene.At(precise.Complex{Re: x}).Frame.Mul(precise.FromMobius(plane.Mobius{B: -1, C: 1}, 53))
	return &frame
}

func TestAwkwardViewsFinish(t *testing.T) {
	huge := precise.FromInt(new(big.Int).Lsh(big.NewInt(1), 3000), 4000)
	far := precise.Complex{Re: huge, Im: precise.FromFloat(0.8, 64)}

	for name, view := range map[string]camera.View{
		"deepest":      deepView(golden(), 1000),
		"at a cusp":    deepView(precise.FromFloat(0, 64), 1000),
		"far along":    {Center: far, Width: precise.FromFloat(3, 64)},
		"high up":      {Center: precise.FromComplex(1e8i, 64), Width: precise.FromFloat(3, 64)},
		"widest":       {Center: precise.FromComplex(1e8i, 64), Width: precise.FromFloat(1e9, 64)},
		"at a corner":  {Center: precise.FromComplex(1i, 64), Width: precise.FromFloat(2e-9, 64)},
		"disk's cusp":  {Model: camera.Disk, Center: precise.FromComplex(1i, 64), Width: precise.PowerOfTen(-300, 64)},
		"near the top": {Model: camera.Disk, Center: precise.FromComplex(1i, 64), Width: precise.PowerOfTen(-3, 64)},
	} {
		for _, q := range []int{3, 100} {
			p := Picture{Group: group(t, q), View: view, Layers: NewLayerSet(Layers()...)}
			o := Options{Size: camera.Size{W: 160, H: 96}}
			var svg bytes.Buffer
			err := new(Renderer).SVG(context.Background(), &svg, p, o, "")
			if err != nil || strings.Contains(svg.String(), "NaN") || strings.Contains(svg.String(), "Inf") {
				t.Errorf("q = %d, %s: error %v, or a number that is none", q, name, err)
			}
			if worst, _ := difference(drawn(t, p, o), drawn(t, Picture{Group: p.Group, View: view}, o)); worst < 5 {
				t.Errorf("q = %d, %s: the picture is bare", q, name)
			}
		}
	}
}

func BenchmarkTilesEdgesFord(b *testing.B) {
	o := Options{Size: camera.Size{W: 1920, H: 1080}}
	names := Names{Number: func(x exact.Number) string { return fmt.Sprintf("%.13s", x.Coefficients()[0].String()) }}
	for _, q := range []int{3, 12} {
		for _, name := range []string{"half-plane", "deep half-plane", "disk", "deep disk", "cusp", "corner"} {
			b.Run(fmt.Sprintf("q=%d/%s", q, name), func(b *testing.B) {
				all := views(q)
				all["cusp"] = atCusp
				all["corner"] = camera.View{
					Center: precise.FromComplex(group(b, q).Rho(), 128), Width: precise.FromFloat(1e-6, 64),
				}
				p := Picture{Group: group(b, q), View: all[name], Layers: NewLayerSet(Tiles, Edges, Ford), Names: names}
				var r Renderer
				var img *image.RGBA
				var err error
				for k := 0; b.Loop(); k++ {
					p.View = p.View.Pan(o.Size, complex(float64(10-20*(k%2)), 0))
					if img, err = r.Draw(context.Background(), p, o, img); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
