package render

import (
	"fmt"
	"image"
	"math"
	"math/cmplx"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/render/camera"
	"horocycle/render/internal/field"
	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

func TestKernelsPaintCyclicPalettesAsThePortablePathDoes(t *testing.T) {
	g, size := hecke.Modular(), camera.Size{W: 403, H: 251}
	all := formulas(g)
	all["lambda"], all["E6"] = modfunc.Lambda(modfunc.Z()), modfunc.E6(modfunc.Z())

	for formula, f := range all {
		for name, c := range map[string]struct {
			view    camera.View
			coding  palette.Coding
			samples int
		}{
			"half-plane": {views(3)["half-plane"], palette.Coding{Palette: palette.Dusk}, 1},
			"disk":       {views(3)["disk"], palette.Coding{Palette: palette.Prism}, 2},
			"deep":       {views(3)["deep half-plane"], palette.Coding{Palette: palette.PhaseOnly}, 1},
			"contours":   {views(3)["disk"], palette.Coding{Palette: palette.PhaseOnly, Contours: palette.Both}, 1},
			"relief":     {views(3)["disk"], palette.Coding{Palette: palette.Relief, Contours: palette.Modulus}, 1},
			"close":      {viewAt(camera.HalfPlane, 0.2+0.9i, 0.05), palette.Coding{Palette: palette.Dusk}, 1},
			"high":       {viewAt(camera.HalfPlane, 40i, 3), palette.Coding{Palette: palette.Dusk}, 1},
			"fine":       {views(3)["half-plane"], palette.Coding{Palette: palette.Dusk, Ratio: 1.05}, 1},
			"coarse":     {views(3)["disk"], palette.Coding{Palette: palette.Relief, Ratio: 1e20}, 1},
			"at a cusp":  {atCusp, palette.Coding{Palette: palette.Dusk}, 1},
		} {
			p := portrait(g, c.view, f)
			p.Portrait.Coding = c.coding
			holdTogether(t, fmt.Sprint(formula, " ", name), p, Options{Size: size, Samples: c.samples}, 3)
		}
	}
}

// Δ is taken from its product, and its slope from Δ′/Δ = 2πi·E₂.
func TestSteppedPortraitHasTheColoursOfTheProduct(t *testing.T) {
	const center, width, side = 0.1 + 0.7i, 0.8, 160

	view := camera.View{Center: precise.FromComplex(center, 64), Width: precise.FromFloat(width, 64)}
	p := portrait(hecke.Modular(), view, modfunc.Delta(modfunc.Z()))
	p.Portrait.Coding = palette.Coding{Palette: palette.Dusk, Ratio: 5}
	img, shader := drawn(t, p, Options{Size: camera.Size{W: side, H: side}}), field.ShaderOf(p.Portrait.Coding)

	for y := range side {
		for x := 0; x < side; x += 7 {
			z := center + complex(float64(x)+0.5-side/2, side/2-float64(y)-0.5)*width/side
			log, e2 := 2i*math.Pi*z, 1+0i
			for n := 1.0; n < 20; n++ {
				power := cmplx.Exp(complex(0, 2*math.Pi*n) * z)
				log += 24 * cmplx.Log(1-power)
				e2 -= complex(24*n, 0) * power / (1 - power)
			}

			want := shader.Color(real(log), imag(log)/(2*math.Pi), 2*math.Pi*cmplx.Abs(e2)*width/side)
			if got := img.RGBAAt(x, y); colorGap(got, want) > 3 {
				t.Fatalf("pixel (%d, %d) is %v, want %v", x, y, got, want)
			}
		}
	}
}

// The portable path interpolates, and so may put a stray pixel on the wrong side of an edge. The kernels may not.
func TestContoursLieWhereTheValuesPutThem(t *testing.T) {
	defer func(enabled bool) { simd.Enabled = enabled }(simd.Enabled)
	hasKernels := simd.Enabled

	g, size := hecke.Modular(), camera.Size{W: 403, H: 251}
	all := formulas(g)
	all["E4"] = modfunc.E4(modfunc.Z())

	for formula, f := range all {
		for k, view := range []camera.View{
			camera.Home(camera.HalfPlane), camera.Home(camera.Disk), viewAt(camera.HalfPlane, 0.31+0.01i, 0.04),
		} {
			p := portrait(g, view, f)
			p.Portrait.Coding = palette.Coding{Palette: palette.Palettes()[k], Contours: palette.AllContours()[3-k]}

			for _, simd.Enabled = range []bool{false, hasKernels} {
				strays := countStrays(drawn(t, p, Options{Size: size}), p, size)
				if strays > 3 || strays > 0 && simd.Enabled {
					t.Errorf("%s in view %d, kernels %t: %d pixels are wrong", formula, k, simd.Enabled, strays)
				}
			}
		}
	}
}

// countStrays counts the pixels inside the plane that are more than three levels from the colour of their value.
func countStrays(img *image.RGBA, p Picture, size camera.Size) (strays int) {
	back, sampler := p.View.Map(size).Float().Inverse(), p.Portrait.Formula.Sampler()
	for k := range size.W * size.H {
		x, y := k%size.W, k/size.W
		offset := size.Offset(complex(float64(x)+0.5, float64(y)+0.5))
		z := back.Apply(offset)
		if !(imag(z) > 2*cmplx.Abs(back.Apply(offset+1)-z)) {
			continue
		}

		if log, _ := sampler.Log(z); colorGap(img.RGBAAt(x, y), p.Portrait.Coding.Color(log)) > 3 {
			strays++
		}
	}
	return strays
}

// ratioFor returns the ratio that a renderer gives a formula in a view.
func ratioFor(t *testing.T, r *Renderer, f *modfunc.Expr, view camera.View) float64 {
	t.Helper()
	p := portrait(hecke.Modular(), view, f)
	p.Portrait.Coding.Palette = palette.Dusk

	s, err := r.begin(p, Options{Size: camera.Size{W: 160, H: 100}})
	if err != nil {
		t.Fatal(err)
	}
	s.pixels = s.blankImage()
	s.canvas = r.raster.On(s.pixels)
	if err := s.draw(t.Context()); err != nil {
		t.Fatal(err)
	}
	return s.Portrait.Coding.Ratio
}

func TestTheRatioGrowsWithThePowerOfAForm(t *testing.T) {
	last := 1.0
	for _, power := range []int{1, 24, 240, 2400} {
		ratio := ratioFor(t, new(Renderer), modfunc.Eta(modfunc.Z()).Power(power), camera.Home(camera.HalfPlane))
		if ratio <= last {
			t.Errorf("η^%d has the ratio %v, and a lower power %v", power, ratio, last)
		}
		last = ratio
	}
}

// High up, ln|Δ| is −2πy.
func TestTheRatioSuitsTheZoom(t *testing.T) {
	for _, width := range []float64{0.01, 0.3, 3, 100} {
		ratio := ratioFor(t, new(Renderer), modfunc.Delta(modfunc.Z()), viewAt(camera.HalfPlane, 200i, width))
		if steps := 2 * math.Pi * width * 100 / 160 / math.Log(ratio); steps < 7 || steps > 70 {
			t.Errorf("a view %v wide has %.1f steps of the ratio %v", width, steps, ratio)
		}
	}
}

func TestTheRatioHoldsStillInADrag(t *testing.T) {
	var r Renderer
	delta := modfunc.Delta(modfunc.Z())
	for width := 0.4; width < 4; width *= 1.3 {
		last, changes := 0.0, -1
		for k := range 50 { // by half the image's width
			view := viewAt(camera.HalfPlane, complex(0.01*float64(k), 0.27)*complex(width, 0), width)
			if ratio := ratioFor(t, &r, delta, view); ratio != last {
				last, changes = ratio, changes+1
			}
			if k%10 == 9 && last != ratioFor(t, new(Renderer), delta, view) {
				t.Errorf("at the width %v the ratio depends on earlier pictures", width)
			}
		}
		if changes > 2 {
			t.Errorf("at the width %v the ratio changes %d times", width, changes)
		}
	}
}

// With an odd width the middle column lies on the imaginary axis, where Δ is real.
func TestAPartThatVanishesIsNotUnknown(t *testing.T) {
	z := modfunc.Z()
	for _, f := range []*modfunc.Expr{modfunc.Im(modfunc.Delta(z)), modfunc.Re(z)} {
		for _, name := range []palette.Palette{palette.Ponweiser, palette.Dusk} {
			p := portrait(hecke.Modular(), viewAt(camera.HalfPlane, 1i, 1), f)
			p.Portrait.Coding.Palette = name
			img := drawn(t, p, Options{Size: camera.Size{W: 41, H: 41}})
			for y := range 41 {
				if img.RGBAAt(20, y) == palette.Unknown() {
					t.Fatalf("%s: the row %d is grey on the axis", name, y)
				}
			}
		}
	}
}

// Near the cusp 0 the argument of Δ turns by 2π/|z|² in a unit, which here is over 3 in a pixel.
func TestHuesTooFineForThePixelsAreCalm(t *testing.T) {
	for _, samples := range []int{1, 3} {
		p := portrait(hecke.Modular(), viewAt(camera.HalfPlane, 0.02i, 0.02), modfunc.Delta(modfunc.Z()))
		p.Portrait.Coding = palette.Coding{Palette: palette.Prism, Ratio: 2}
		img := drawn(t, p, Options{Size: camera.Size{W: 36, H: 36}, Samples: samples})
		for k := range 35 * 35 {
			x, y := k%35, k/35
			here := img.RGBAAt(x, y)
			if max(colorGap(here, img.RGBAAt(x+1, y)), colorGap(here, img.RGBAAt(x, y+1))) > 4 {
				t.Fatalf("with %d samples there is detail at (%d, %d)", samples, x, y)
			}
		}
	}
}

func TestTheKeyNamesItsRatio(t *testing.T) {
	for want, coding := range map[string]palette.Coding{
		"1.001":           {Palette: palette.Dusk, Ratio: 1.001},
		"1.05":            {Palette: palette.Dusk, Ratio: 1.05},
		"100":             {Palette: palette.Prism, Ratio: 100},
		"10^{3}":          {Palette: palette.Dusk, Ratio: 1000},
		`2.5\cdot 10^{7}`: {Palette: palette.Dusk, Ratio: 2.5e7},
		"1.5^{12}":        {Palette: palette.Relief, Ratio: 1.5},
		"10^{1200}":       {Palette: palette.Relief, Ratio: 1e100},
	} {
		if got, _ := topLabel(coding); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
