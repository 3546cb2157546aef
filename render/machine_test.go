package render

import (
	"fmt"
	"image"
	"maps"
	"math/big"
	"slices"
	"testing"

	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

func curveFormula(t testing.TB, a1, a2, a3, a4, a6 int64) *modfunc.Expr {
	whole := func(n int64) *big.Rat { return big.NewRat(n, 1) }
	curve, err := elliptic.New(whole(a1), whole(a2), whole(a3), whole(a4), whole(a6))
	if err != nil {
		t.Fatal(err)
	}

	f, err := modfunc.CurveNewform(t.Context(), curve)
	if err != nil {
		t.Fatal(err)
	}
	return f.At(modfunc.Z())
}

// beyondProducts returns formulas that take all the machine's instructions between them.
func beyondProducts(t testing.TB) map[string]*modfunc.Expr {
	z, number := modfunc.Z(), modfunc.Number
	j := func(q int) *modfunc.Expr {
		g, _ := hecke.New(q)
		f, _ := modfunc.J(g, z)
		return f
	}
	e4, e6 := modfunc.E4(z), modfunc.E6(z)
	e100, _ := modfunc.Eisenstein(100, z)

	return map[string]*modfunc.Expr{
		"sum of Eisenstein":     e4.Power(3).Plus(e6.Power(2)),
		"cancelling":            e4.Power(3).Minus(e6.Power(2)),
		"cancelling at level 2": e4.Minus(modfunc.E4(z.Times(number(2)))),
		"E100":                  e100,
		"E2":                    modfunc.E2(z),
		"sum of thetas":         modfunc.Theta3(z).Power(4).Plus(modfunc.Theta2(z).Power(4)),
		"difference of j":       modfunc.LittleJ(z.Times(number(2))).Minus(modfunc.LittleJ(z)),
		"root of J":             modfunc.Sqrt(j(3).Minus(number(2i))),
		"exp of E4":             modfunc.Exp(e4.Times(number(1i))),
		"height":                modfunc.Im(z).Power(6).Times(modfunc.Abs(modfunc.Delta(z))),
		"eta of a square":       modfunc.Eta(z.Power(2).Plus(number(1i))),
		"J of 5":                j(5),
		"J of 24":               j(24),
		"newform 11":            curveFormula(t, 0, -1, 1, -10, -20),
		"newform 27":            curveFormula(t, 0, 0, 1, 0, -7),
		"newform 389":           curveFormula(t, 0, 1, 1, -2, 0),
	}
}

func TestTheMachinePaintsAsThePortablePathDoes(t *testing.T) {
	o := Options{Size: camera.Size{W: 301, H: 170}}
	all := beyondProducts(t)

	for name, f := range all {
		for model, colors := range map[camera.Model]palette.Palette{
			camera.HalfPlane: palette.Ponweiser, camera.Disk: palette.Dusk,
		} {
			p := portrait(hecke.Modular(), camera.Fit(model, o.Size), f)
			p.Portrait.Coding.Palette = colors
			holdTogether(t, fmt.Sprint(name, " in the ", model), p, o, 3)
		}
	}
}

// BenchmarkFirstFrame keeps nothing from frame to frame but the image, as when the formula has just changed.
func BenchmarkFirstFrame(b *testing.B) {
	o, all := Options{Size: camera.Size{W: 1920, H: 1080}}, beyondProducts(b)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		b.Run(name, func(b *testing.B) {
			p := portrait(hecke.Modular(), camera.Fit(camera.HalfPlane, o.Size), all[name])

			var img *image.RGBA
			for b.Loop() {
				var err error
				if img, err = new(Renderer).Draw(b.Context(), p, o, img); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
