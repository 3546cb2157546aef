package render

import (
	"context"
	"fmt"
	"image"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/render/camera"
	"horocycle/render/internal/simd"
	"horocycle/render/palette"
	"horocycle/render/scene"
)

func oneOf[T any](r *rand.Rand, items ...T) T { return items[r.IntN(len(items))] }

// changesOf lists ways to change one thing about a picture or its options, so that all else that a renderer might
// have kept still seems to fit.
func changesOf(t *testing.T, r *rand.Rand, p *Picture, o *Options) []func() {
	var functions []*modfunc.Expr
	for _, q := range []int{3, 5} {
		byName := formulas(group(t, q))
		for _, name := range slices.Sorted(maps.Keys(byName)) {
			functions = append(functions, byName[name])
		}
	}

	anywhere := func() {
		center := complex(4*r.Float64()-2, 1.5*r.Float64())
		p.View = camera.View{Center: precise.FromComplex(center, 64), Width: precise.FromFloat(0.2+3*r.Float64(), 64)}
	}
	pan := func() { p.View = p.View.Pan(o.Size, complex(120*r.Float64()-60, 20*r.Float64()-10)) }
	toggle := func() {
		l := oneOf(r, Layers()...)
		p.Layers = p.Layers.With(l, !p.Layers.Has(l))
	}

	return []func(){
		anywhere, pan, pan, pan, toggle, toggle,
		func() { p.View = camera.Home(oneOf(r, camera.Models()...)) },
		func() { p.View = deepView(precise.FromFloat(7, 400).Sqrt(), oneOf(r, 3, 12, 40)) },
		func() { p.Group = group(t, oneOf(r, 3, 5)) },
		func() { p.Layers = p.Layers.With(Function, !p.Layers.Has(Function)) },
		func() { p.Portrait.Formula = oneOf(r, functions...) },
		func() { p.Portrait.Coding.Palette = oneOf(r, palette.Palettes()...) },
		func() { p.Portrait.Coding.Contours = oneOf(r, palette.AllContours()...) },
		func() { p.Portrait.Coding.Ratio = oneOf(r, 0.0, 0, 3) },
		func() { p.Style = Style{Scheme: oneOf(r, Schemes()...), Transparent: r.IntN(2) == 0} },
		func() { o.Size = camera.Size{W: oneOf(r, 150, 200), H: oneOf(r, 100, 130)} },
		func() { o.Samples, o.Coarse = oneOf(r, 1, 2), oneOf(r, 1, 1, 4) },
		func() { o.Scale = oneOf(r, 1, 1.5) },
	}
}

// A renderer keeps its anchors, a word, tables of colours, a rewritten formula and buffers. None of them may show,
// whether the last picture was finished or given up.
func TestAUsedRendererDrawsAsANewOneDoes(t *testing.T) {
	const (
		pictures = 100
		rounding = 3 // levels, since a view may keep an anchor as good as the one that a new renderer finds
	)

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()

	hasKernels := simd.Enabled
	defer func() { simd.Enabled = hasKernels }()

	for seed, kernels := range []bool{hasKernels, false} {
		simd.Enabled = kernels

		g := hecke.Modular()
		p := portrait(g, camera.Home(camera.HalfPlane), formulas(g)["J"])
		p.Layers |= NewLayerSet(Edges, Labels, Axes, Key)
		p.Names = Names{Word: hecke.Word.String, Number: exact.Number.String}
		o := Options{Size: camera.Size{W: 200, H: 130}}

		r := rand.New(rand.NewPCG(uint64(seed), 0))
		changes := changesOf(t, r, &p, &o)
		first, firstOptions := p, o

		var used Renderer
		var img *image.RGBA
		for k := range pictures {
			// Each change is made twice to the first picture, and then they pile up at random.
			if k < 2*len(changes) {
				p, o = first, firstOptions
				changes[k%len(changes)]()
			} else {
				oneOf(r, changes...)()
			}

			if r.IntN(8) == 0 {
				if _, err := used.Draw(cancelled, p, o, img); err == nil {
					t.Fatal("a cancelled picture was drawn")
				}
			}

			var err error
			img, err = used.Draw(t.Context(), p, o, img)
			if err != nil {
				t.Fatal(err)
			}

			if at, gap := greatestGap(img, drawn(t, p, o)); gap > rounding {
				t.Errorf("picture %d, kernels %t: off by %d at %v, with %s", k, kernels, gap, at, describe(p, o))
			}
		}
	}
}

func describe(p Picture, o Options) string {
	return fmt.Sprintf("%v, the %v at %v and %v wide, layers %b, %v, %+v, %+v", p.Group, p.View.Model,
		p.View.Center.Float(), p.View.Width.Float(), p.Layers, p.Portrait.Formula, p.Portrait.Coding, o)
}

// greatestGap returns the pixel in which a channel of two images differs most.
func greatestGap(a, b *image.RGBA) (at image.Point, greatest int) {
	for k, level := range a.Pix {
		if gap := int(max(level, b.Pix[k]) - min(level, b.Pix[k])); gap > greatest {
			at, greatest = image.Pt(k/4%a.Rect.Dx(), k/4/a.Rect.Dx()), gap
		}
	}
	return at, greatest
}

func TestPanelsLeaveNoLabelsOfThePictureBefore(t *testing.T) {
	p := Picture{Group: hecke.Modular(), View: camera.Home(camera.HalfPlane)}
	p.Scene.Labels = []scene.Label{{Place: scene.Place{Z: 1i}, Text: "x", Handle: "x"}}
	o := Options{Size: camera.Size{W: 200, H: 130}}

	page := Picture{Group: p.Group, View: p.View}
	page.Panels = []Panel{{Picture: page, Bounds: image.Rect(0, 0, 100, 100)}}

	var r Renderer
	for k, picture := range []Picture{p, page} {
		if _, err := r.Draw(t.Context(), picture, o, nil); err != nil {
			t.Fatal(err)
		}
		if got := r.Labels(); len(got) != 1-k {
			t.Errorf("picture %d has the labels %v", k, got)
		}
	}
}
