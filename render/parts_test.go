package render

import (
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

// The table and the interpolation between pixels must not rely on a formula's being holomorphic.
func TestPortraitsOfPartsAndHighWeights(t *testing.T) {
	z, size := modfunc.Z(), camera.Size{W: 320, H: 200}
	j, _ := modfunc.J(hecke.Modular(), z)
	e14, _ := modfunc.Eisenstein(14, z)
	e100, _ := modfunc.Eisenstein(100, z)

	for name, f := range map[string]*modfunc.Expr{
		"E14": e14, "E100": e100,
		"re(J)": modfunc.Re(j), "conj(J)": modfunc.Conj(j), "im(E4)": modfunc.Im(modfunc.E4(z)),
		"y^50 |E100|": modfunc.Im(z).Power(50).Times(modfunc.Abs(e100)),
	} {
		img := drawn(t, portrait(hecke.Modular(), camera.Home(camera.HalfPlane), f), Options{Size: size})
		sampler := f.Sampler()

		for k := range size.W * 184 { // the rows above the axis
			x, y := k%size.W, k/size.W
			log, err := sampler.Log(0.8i + size.Offset(complex(float64(x)+0.5, float64(y)+0.5))*3/320)
			if !(err < 1e-3) { // on a line of zeros
				continue
			}
			if got, want := img.RGBAAt(x, y), (palette.Coding{}).Color(log); colorGap(got, want) > 3 {
				t.Errorf("%s: pixel (%d, %d) is %v, want %v", name, x, y, got, want)
				break
			}
		}
	}
}
