package render

import (
	"fmt"
	"image"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/render/camera"
	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

var atCusp = camera.View{Center: precise.FromComplex(2e-101i, 512), Width: precise.FromFloat(1e-100, 128)}

// holdTogether draws a picture with the kernels and without, and allows each channel so many levels between them.
func holdTogether(t *testing.T, name string, p Picture, o Options, levels int) {
	t.Helper()
	if !simd.Enabled {
		t.Skip("this processor has only the portable path")
	}
	var images [2]*image.RGBA
	for k, enabled := range []bool{false, true} {
		simd.Enabled = enabled
		images[k] = drawn(t, p, o)
	}
	for at, portable := range images[0].Pix {
		if gap := int(portable) - int(images[1].Pix[at]); max(gap, -gap) > levels {
			x, y := at/4%o.Size.W, at/4/o.Size.W
			t.Errorf("%s: pixel (%d, %d) is %v, and by the kernels %v",
				name, x, y, images[0].At(x, y), images[1].At(x, y))
			return
		}
	}
}

func TestKernelsShadeAsThePortablePathDoes(t *testing.T) {
	o := Options{Size: camera.Size{W: 403, H: 251}}
	for _, q := range []int{3, 12, 100} {
		all := views(q)
		all["deep at a cusp"] = atCusp
		for name, view := range all {
			p := Picture{Group: group(t, q), View: view, Layers: NewLayerSet(Tiles, Edges, Ford, Indisks, Farey)}
			holdTogether(t, fmt.Sprint(q, " ", name), p, o, 2)
			p.Layers, p.Style.Transparent, p.Portrait.Formula = NewLayerSet(Edges, Indisks, Function), true, modfunc.Z()
			holdTogether(t, fmt.Sprint(q, " ", name, ", over a portrait"), p, o, 3)
		}
	}
}

func TestKernelsPaintAsThePortablePathDoes(t *testing.T) {
	o, z := Options{Size: camera.Size{W: 403, H: 251}}, modfunc.Z()
	for _, q := range []int{3, 5} {
		all := formulas(group(t, q))
		if q == 3 {
			all["eta"], all["lambda"], all["theta3"] = modfunc.Eta(z), modfunc.Lambda(z), modfunc.Theta3(z)
			all["E6"], all["cube root of j"] = modfunc.E6(z), modfunc.E4(z).Over(modfunc.Eta(z).Power(8))
			all["shifted"] = modfunc.Number(2i).Times(modfunc.E4(z.Plus(modfunc.Number(0.3 + 0.01i)))).
				Over(modfunc.E6(z).Times(modfunc.E4(z)).Times(modfunc.Eta(z).Power(-3)))
		}
		for formula, f := range all {
			for k, name := range []string{"half-plane", "disk", "deep half-plane"} {
				p := portrait(group(t, q), views(q)[name], f)
				p.Portrait.Coding.Palette = palette.Palettes()[k]
				holdTogether(t, fmt.Sprint(q, " ", formula, " ", name), p, o, 4)
			}
		}
	}
}

func TestKernelsSupersampleAndReachIntoACusp(t *testing.T) {
	g, o := hecke.Modular(), Options{Size: camera.Size{W: 403, H: 251}}
	for name, f := range formulas(g) {
		holdTogether(t, name+" at a cusp", portrait(g, atCusp, f), o, 4)
		holdTogether(t, name+" supersampled", portrait(g, camera.Home(camera.Disk), f),
			Options{Size: o.Size, Samples: 3}, 4)
	}
}
