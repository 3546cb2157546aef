package render

import (
	"context"
	"fmt"
	"image"
	"image/color"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

func formulas(g hecke.Group) map[string]*modfunc.Expr {
	z := modfunc.Z()
	j, _ := modfunc.J(g, z)
	return map[string]*modfunc.Expr{
		"J": j, "Fibonacci": j.Over(modfunc.Number(1).Minus(j).Minus(j.Power(2))), "Delta": modfunc.Delta(z),
		"level 11": modfunc.Eta(z).Power(2).Times(modfunc.Eta(z.Times(modfunc.Number(11))).Power(2)),
	}
}

func portrait(g hecke.Group, view camera.View, f *modfunc.Expr) Picture {
	return Picture{Group: g, View: view, Layers: NewLayerSet(Function), Portrait: Portrait{Formula: f}}
}

func colorGap(a, b color.RGBA) float64 {
	return max(math.Abs(float64(a.R)-float64(b.R)), math.Abs(float64(a.G)-float64(b.G)),
		math.Abs(float64(a.B)-float64(b.B)))
}

// A pixel has the colour of the exact value at its middle.
func TestPortraitsHaveTheExactColours(t *testing.T) {
	size := camera.Size{W: 400, H: 250}
	for _, q := range []int{3, 5} {
		g := group(t, q)
		for formula, f := range formulas(g) {
			for name, view := range views(q) {
				img := drawn(t, portrait(g, view, f), Options{Size: size})
				r := rand.New(rand.NewPCG(1, uint64(len(name)+len(formula))))
				for range 6 {
					x, y := 100+r.IntN(200), 40+r.IntN(170)
					z, ok := pointAt(view, size, complex(float64(x)+0.5, float64(y)+0.5))
					_, clear := pointAt(view, size, complex(float64(x)+0.5, float64(y)+2))
					if !ok || !clear {
						continue
					}
					v, err := f.Eval(context.Background(),
						func(prec uint) (precise.Complex, error) { return z.WithPrec(max(prec, z.Prec())), nil })
					if err != nil {
						t.Fatal(err)
					}
					if got, want := img.RGBAAt(x, y), (palette.Coding{}).Color(v.Log.Float()); colorGap(got, want) > 3 {
						t.Errorf("q = %d, %s, %s: pixel (%d, %d) is %v, want %v", q, formula, name, x, y, got, want)
					}
				}
			}
		}
	}
}

// Neither the colour table nor the interpolation between pixels may show.
func TestEveryPixelIsWithinThreeLevels(t *testing.T) {
	size := camera.Size{W: 640, H: 400}
	for _, q := range []int{3, 7, 24} {
		g := group(t, q)
		for name, f := range formulas(g) {
			if q != 3 && !f.InvariantUnder(g) {
				continue
			}
			img, sampler := drawn(t, portrait(g, camera.Home(camera.HalfPlane), f), Options{Size: size}), f.Sampler()
			for k := range size.W * 370 { // the rows above the axis
				x, y := k%size.W, k/size.W
				log, _ := sampler.Log(0.8i + size.Offset(complex(float64(x)+0.5, float64(y)+0.5))*3/640)
				if got, want := img.RGBAAt(x, y), (palette.Coding{}).Color(log); colorGap(got, want) > 3 {
					t.Fatalf("q = %d, %s: pixel (%d, %d) is %v, want %v", q, name, x, y, got, want)
				}
			}
		}
	}
}

func TestHueWindsWithTheOrderOfAZero(t *testing.T) {
	g := hecke.Modular()
	j := formulas(g)["J"]
	for want, c := range map[int]struct {
		f  *modfunc.Expr
		at complex128
	}{3: {j, g.Rho()}, 2: {j.Minus(modfunc.Number(1)), 1i}, -3: {j.Power(-1), g.Rho()}} {
		view := camera.View{Center: precise.FromComplex(c.at, 64), Width: precise.FromFloat(0.2, 64)}
		img := drawn(t, portrait(g, view, c.f), Options{Size: camera.Size{W: 200, H: 200}})
		hue := func(k int) complex128 {
			at := cmplx.Rect(90, float64(k)*math.Pi/30)
			p := img.RGBAAt(100+int(real(at)), 100-int(imag(at)))
			return complex(2*float64(p.R)-float64(p.G)-float64(p.B), math.Sqrt(3)*(float64(p.G)-float64(p.B)))
		}
		turned := 0.0
		for k := range 60 {
			turned += cmplx.Phase(hue(k+1) / hue(k))
		}
		if got := int(math.Round(turned / (2 * math.Pi))); got != want {
			t.Errorf("the hue winds %d times round %v, want %d", got, c.at, want)
		}
	}
}

func BenchmarkPortrait(b *testing.B) {
	g, o := hecke.Modular(), Options{Size: camera.Size{W: 1920, H: 1080}}
	for _, name := range []string{"J", "Fibonacci", "Delta", "level 11", "Delta in dusk", "Delta with contours"} {
		for _, model := range camera.Models() {
			b.Run(fmt.Sprintf("%s/%s", name, model), func(b *testing.B) {
				formula, stepped := strings.CutSuffix(name, " in dusk")
				formula, contoured := strings.CutSuffix(formula, " with contours")
				p := portrait(g, camera.Fit(model, o.Size), formulas(g)[formula])
				if contoured {
					p.Portrait.Coding.Contours = palette.Both
				}
				if stepped {
					p.Portrait.Coding.Palette = palette.Dusk
				}
				var r Renderer
				var img *image.RGBA
				frame := func() {
					var err error
					if img, err = r.Draw(context.Background(), p, o, img); err != nil {
						b.Fatal(err)
					}
				}
				for frame(); b.Loop(); {
					frame()
				}
			})
		}
	}
}
