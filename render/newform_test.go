package render

import (
	"fmt"
	"image"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/internal/misuse"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

func newformOfCurve(t *testing.T, equation [5]int64) *modfunc.Expr {
	a := func(k int) *big.Rat { return big.NewRat(equation[k], 1) }
	curve := misuse.Must(elliptic.New(a(0), a(1), a(2), a(3), a(4)))
	return misuse.Must(modfunc.CurveNewform(t.Context(), curve)).At(modfunc.Z())
}

func viewAbove(x, width float64) camera.View {
	view := camera.Home(camera.HalfPlane)
	view.Center = precise.FromComplex(complex(x, width/2), 128)
	view.Width = precise.FromFloat(width, 128)
	return view
}

// Each divisor d of the level is a kind of cusp, and 1/d is one of that kind.
func TestNewformPixelsAgreeWithPARINearEveryKindOfCusp(t *testing.T) {
	if _, err := exec.LookPath("gp"); err != nil {
		t.Skip("gp is not installed")
	}

	size, random := camera.Size{W: 200, H: 200}, rand.New(rand.NewPCG(27, 32))
	equations := map[int][5]int64{
		11: {0, -1, 1, -10, -20}, 27: {0, 0, 1, 0, -7}, 32: {0, 0, 0, -1, 0}, 36: {0, 0, 0, 0, 1},
	}

	for _, level := range []int{11, 27, 32, 36} {
		formula := newformOfCurve(t, equations[level])
		script := fmt.Sprintf("M = mfinit([%d, 2], 0); F = mfeigenbasis(M)[1];\n", level)

		var painted []sampledPixel
		for d := 1; d <= level; d++ {
			if level%d != 0 {
				continue
			}

			view := viewAbove(1/float64(d), 4/float64(level*d))
			img := drawn(t, portrait(hecke.Modular(), view, formula), Options{Size: size})
			for range 8 {
				at := image.Pt(random.IntN(size.W), random.IntN(size.H-10))
				z, _ := pointAt(view, size, complex(float64(at.X)+0.5, float64(at.Y)+0.5))

				painted = append(painted, sampledPixel{img: img, at: at, cusp: d})
				script += fmt.Sprintf("v = mfeval(M, F, %.18f + %.18f*I); "+
					"printf(\"%%.30f %%.30f\\n\", real(v), imag(v));\n",
					real(z.Float()), imag(z.Float()))
			}
		}

		gp := exec.CommandContext(t.Context(), "gp", "-q", "-f", "-s", "200M")
		gp.Stdin = strings.NewReader(script)
		values := strings.NewReader(string(misuse.Must(gp.Output())))

		for _, pixel := range painted {
			var re, im float64
			if _, err := fmt.Fscan(values, &re, &im); err != nil {
				t.Fatal(err)
			}

			got, want := pixel.img.RGBAAt(pixel.at.X, pixel.at.Y), palette.Coding{}.Color(cmplx.Log(complex(re, im)))
			if colorGap(got, want) > 3 {
				t.Errorf("level %d, at 1/%d: pixel %v is %v, want %v", level, pixel.cusp, pixel.at, got, want)
			}
		}
	}
}

type sampledPixel struct {
	img  *image.RGBA
	at   image.Point
	cusp int // its denominator
}

func TestAnEtaProductAndItsNewformGiveOnePicture(t *testing.T) {
	z := modfunc.Z()
	eta := func(n complex128) *modfunc.Expr { return modfunc.Eta(z.Times(modfunc.Number(n))) }
	product, newform := eta(3).Times(eta(9)).Power(2), newformOfCurve(t, [5]int64{0, 0, 1, 0, -7})

	options, view := Options{Size: camera.Size{W: 300, H: 300}}, viewAbove(0.3, 0.2)
	one := drawn(t, portrait(hecke.Modular(), view, product), options)
	other := drawn(t, portrait(hecke.Modular(), view, newform), options)

	for y := range options.Size.H {
		for x := range options.Size.W {
			if colorGap(one.RGBAAt(x, y), other.RGBAAt(x, y)) > 3 {
				t.Fatalf("pixel (%d, %d) is %v and %v", x, y, one.RGBAAt(x, y), other.RGBAAt(x, y))
			}
		}
	}
}
