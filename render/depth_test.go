package render

import (
	"context"
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/render/camera"
	"horocycle/render/internal/field"
	"horocycle/render/palette"
)

var depthSize = camera.Size{W: 160, H: 100}

// moderateFormulas have colours, and not just black or white, at any depth.
func moderateFormulas() map[string]*modfunc.Expr {
	z := modfunc.Z()
	double := z.Times(modfunc.Number(2))
	return map[string]*modfunc.Expr{
		"lambda":    modfunc.Lambda(z),
		"quotient":  modfunc.Eta(z.Times(modfunc.Number(7))).Over(modfunc.Eta(z)),
		"sum":       modfunc.LittleJ(double).Minus(modfunc.LittleJ(z)).Over(modfunc.Number(1e5)),
		"invariant": modfunc.Im(z).Power(6).Times(modfunc.Abs(modfunc.Delta(z))).Times(modfunc.Number(500)),
		"weight 2":  modfunc.E2(z).Times(modfunc.Im(z)),
	}
}

// checkPixels compares seeded pixels with the proved values at their points, moved by a map if there is one.
func checkPixels(t *testing.T, img *image.RGBA, p Picture, move *precise.Mobius) {
	t.Helper()

	random, checked := rand.New(rand.NewPCG(7, 7)), 0
	for tries := 0; checked < 3 && tries < 100; tries++ {
		x, y := random.IntN(depthSize.W), random.IntN(depthSize.H)
		spot, ok := p.Camera().SpotAt(depthSize, complex(float64(x)+0.5, float64(y)+0.5))
		if !ok || spot.Z.Im.Cmp(spot.Pixel.Times(3)) < 0 {
			continue
		}
		if move != nil {
			spot.Z, _ = move.Apply(spot.Z)
		}

		value, err := p.Portrait.Formula.Evaluate(context.Background(), computable.FromPrecise(spot.Z), 10)
		if err != nil {
			t.Fatal(err)
		}

		log := value.Log.Mid().Float()
		if size := max(-1e9, min(1e9, real(log))); size != real(log) {
			log = complex(size, 0)
		}
		if got, want := img.RGBAAt(x, y), (palette.Coding{}).Color(log); colorGap(got, want) > 3 {
			t.Errorf("pixel (%d, %d) is %v, want %v", x, y, got, want)
		}
		checked++
	}

	if checked == 0 {
		t.Error("no pixel lies in the plane")
	}
}

func TestDeepPortraitsHaveTheProvedColours(t *testing.T) {
	points := map[string]precise.Real{"phi": golden(), "1/3": precise.FromFloat(1, 8000).Over(3)}
	for name, f := range moderateFormulas() {
		for at, x := range points {
			var renderer Renderer // whose anchors go from view to view
			for k, depth := range []int{2, 5, 9, 300, 30} {
				model := []camera.Model{camera.HalfPlane, camera.Disk, camera.QDisk}[(k+len(name))%3]
				p := portrait(group(t, 3+2*(k%2)), deepView(x, depth).WithModel(model), f)

				t.Run(fmt.Sprintf("%s at %s, 1e-%d, %v", name, at, depth, model), func(t *testing.T) {
					img, err := renderer.Draw(context.Background(), p, Options{Size: depthSize}, nil)
					if err != nil {
						t.Fatal(err)
					}
					checkPixels(t, img, p, nil)
				})
			}
		}
	}
}

func TestDeepPortraitsFlow(t *testing.T) {
	const prec = 2000

	entry := func(x float64) precise.Complex { return precise.FromComplex(complex(x, 0), prec) }
	flow := precise.Mobius{A: entry(1.25), B: entry(0.3), C: entry(0.7), D: entry(1.1)}
	for name, f := range moderateFormulas() {
		p := portrait(hecke.Modular(), deepView(golden(), 100), f)
		p.Scene.Flow = &flow
		t.Run(name, func(t *testing.T) {
			checkPixels(t, drawn(t, p, Options{Size: depthSize}), p, new(flow.Inverse()))
		})
	}
}

func TestDeepPortraitsHaveNoGrey(t *testing.T) {
	all := moderateFormulas()
	z := modfunc.Z()
	all["Delta"] = modfunc.Delta(z)
	all["cancelling at infinity"] = modfunc.E4(z.Power(-1).Times(modfunc.Number(-1))).Minus(modfunc.Number(1))
	all["cancelling at level 2"] = modfunc.E4(z).Minus(modfunc.E4(z.Times(modfunc.Number(2))))
	for name, f := range all {
		for _, x := range []precise.Real{golden(), {}, precise.FromFloat(1, 8000).Over(3)} {
			for _, depth := range []int{4, 8, 13, 100, 1000} {
				for _, colors := range []palette.Palette{palette.Ponweiser, palette.Dusk} {
					p := portrait(hecke.Modular(), deepView(x, depth), f)
					p.Portrait.Coding.Palette = colors

					img, grey := drawn(t, p, Options{Size: camera.Size{W: 48, H: 30}}), 0
					for k := range 48 * 30 {
						if img.RGBAAt(k%48, k/48) == palette.Unknown() {
							grey++
						}
					}
					if grey > 0 {
						t.Errorf("%s at %.3f, 1e-%d, %v: %d pixels are grey", name, x.Float(), depth, colors, grey)
					}
				}
			}
		}
	}
}

// In a cusp a sum that cancels is its first term, and there no proof is at hand: it would take millions of digits.
func TestDeepCancellingSumsAreTheirFirstTerms(t *testing.T) {
	number := modfunc.Number
	z := modfunc.Z()
	high := number(1).Over(number(1).Minus(z.Times(number(3)))) // near ∞ where z is near 1/3

	for lead, sum := range map[complex128]*modfunc.Expr{
		1728: modfunc.E4(z).Power(3).Minus(modfunc.E6(z).Power(2)).Over(modfunc.Delta(z)),
		240:  modfunc.E4(high).Minus(number(1)).Over(modfunc.Delta(high)),
	} {
		for _, depth := range []int{5, 9, 30, 300} {
			view := deepView(precise.FromFloat(1, 8000).Over(3), depth)
			img := drawn(t, portrait(hecke.Modular(), view, sum.Over(number(lead*1i))), Options{Size: depthSize})

			want := (palette.Coding{}).Color(complex(0, -math.Pi/2))
			for x := 0; x < depthSize.W; x += 7 {
				if got := img.RGBAAt(x, 20); colorGap(got, want) > 3 {
					t.Fatalf("%v at 1e-%d: pixel (%d, 20) is %v, want %v", sum, depth, x, got, want)
				}
			}
		}
	}
}

// Zooming in crosses the widths at which the formula is first rewritten, and at which a cusp's series are cut short.
func TestAnchoringDoesNotShow(t *testing.T) {
	for name, f := range moderateFormulas() {
		sampler := f.Sampler()
		for _, width := range []float64{0.3, 0.1, 0.03, 0.01, 1e-3, 1e-4, 3e-5, 1e-5, 1e-6} {
			center := complex(1.0/3, 0.32*width)
			view := camera.View{Center: precise.FromComplex(center, 128), Width: precise.FromFloat(width, 128)}
			img := drawn(t, portrait(hecke.Modular(), view, f), Options{Size: depthSize})

			for k := 0; k < depthSize.W*depthSize.H; k += 7 {
				x, y := k%depthSize.W, k/depthSize.W
				offset := depthSize.Offset(complex(float64(x)+0.5, float64(y)+0.5))
				log, err := sampler.Log(center + offset*complex(width/float64(depthSize.W), 0))

				got, want := img.RGBAAt(x, y), palette.Coding{}.Color(log)
				if err < 0.004 && colorGap(got, want) > 3 {
					t.Fatalf("%s, %g wide: pixel (%d, %d) is %v, want %v", name, width, x, y, got, want)
				}
			}
		}
	}
}

func TestDeepStepsLieAtPowersOfTheRatio(t *testing.T) {
	f := modfunc.Delta(modfunc.Z()).Power(3) // whose modulus is about e^12000 here
	size := camera.Size{W: 400, H: 250}
	for _, colors := range []palette.Palette{palette.Dusk, palette.Relief} {
		p := portrait(hecke.Modular(), deepView(golden(), 300), f)
		p.Portrait.Coding = palette.Coding{Palette: colors, Ratio: 1000}
		img, shader := drawn(t, p, Options{Size: size}), field.ShaderOf(p.Portrait.Coding)

		logAt := func(x, y int) complex128 {
			z, _ := pointAt(p.View, size, complex(float64(x)+0.5, float64(y)+0.5))
			value, err := f.Evaluate(context.Background(), computable.FromPrecise(z), 10)
			if err != nil {
				t.Fatal(err)
			}
			return value.Log.Mid().Float()
		}

		for x := 150; x < 350; x += 50 {
			log := logAt(x, 20)
			slope := math.Hypot(real(logAt(x+1, 20)-log), real(logAt(x, 21)-log))
			want := shader.Color(real(log), imag(log)/(2*math.Pi), slope)
			if got := img.RGBAAt(x, 20); colorGap(got, want) > 3 {
				t.Errorf("%v: pixel (%d, 20) is %v, want %v", colors, x, got, want)
			}
		}
	}
}
