package render_test

import (
	"image"
	"io"
	"math"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/geometry/plane"
	"horocycle/internal/misuse"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

func TestMisuseNamesItsCause(t *testing.T) {
	ctx, r := t.Context(), new(render.Renderer)
	picture := render.Picture{Group: hecke.Modular(), View: camera.Home(camera.HalfPlane)}
	options := render.Options{Size: camera.Size{W: 32, H: 20}}
	changed := func(change func(*render.Picture)) render.Picture {
		p := picture
		change(&p)
		return p
	}
	noGroup := render.Picture{View: picture.View}
	portrait := changed(func(p *render.Picture) {
		p.Layers, p.Portrait.Formula = render.NewLayerSet(render.Function), modfunc.Z()
	})
	noScheme := changed(func(p *render.Picture) { p.Style.Scheme = 9 })
	noPalette := changed(func(p *render.Picture) { p.Portrait.Coding.Palette = 9 })

	styled := func(s render.Style) render.Picture { return changed(func(p *render.Picture) { p.Style = s }) }
	vastEdges := render.Style{Widths: map[render.Part]float64{render.EdgesPart: 1e12}}
	panels := changed(func(p *render.Picture) {
		p.Panels = []render.Panel{{Picture: picture, Bounds: image.Rect(0, 0, 16, 20)}}
	})

	misuse.Check(t,
		misuse.Fails("no group")(r.Draw(ctx, noGroup, options, nil)),
		misuse.Fails("no group")(r.SVG(ctx, io.Discard, noGroup, options, "")),
		misuse.Fails("no group")(r.TikZ(ctx, render.TikZOutput{Writer: io.Discard}, noGroup, options)),
		misuse.Fails("no group")(render.NewBook("", options).Add(ctx, noGroup, render.Caption{})),
		misuse.Fails("width")(r.Draw(ctx, render.Picture{Group: picture.Group}, options, nil)),
		misuse.Fails("render.Scheme(9)")(r.Draw(ctx, noScheme, options, nil)),
		misuse.Fails("palette.Palette(9)")(r.Draw(ctx, noPalette, options, nil)),
		misuse.Fails("font size")(r.Draw(ctx, styled(render.Style{FontSize: 1e-9}), options, nil)),
		misuse.Fails("NaN times")(r.Draw(ctx, styled(render.Style{LineWidth: math.NaN()}), options, nil)),
		misuse.Fails("edges")(r.Draw(ctx, styled(vastEdges), options, nil)),
		misuse.Fails("panels")(panels.Measure(ctx, options)),

		misuse.Fails("size 0x0")(r.Draw(ctx, picture, render.Options{}, nil)),
		misuse.Fails("size 0x0")(render.NewBook("", render.Options{}).Add(ctx, picture, render.Caption{})),
		misuse.Fails("samples")(render.Options{Size: options.Size, Samples: -1}.Check()),
		misuse.Fails("negative")(render.Options{Size: options.Size, Coarse: -1}.Check()),
		misuse.Fails("finite")(render.Options{Size: options.Size, Scale: math.NaN()}.Check()),
		misuse.Fails("negative")(render.Options{Size: options.Size, DPI: -1}.Check()),
		misuse.Fails("limit")(render.Options{Size: options.Size, Scale: 1e12}.Check()),
		misuse.Fails("limit")(render.Options{Size: options.Size, DPI: 1e15}.Check()),

		misuse.Fails("writer")(r.SVG(ctx, nil, picture, options, "")),
		misuse.Fails("writer")(r.TikZ(ctx, render.TikZOutput{}, picture, options)),
		misuse.Fails("writer")(render.NewBook("", options).Write(nil)),
		misuse.Fails("SaveImage")(r.TikZ(ctx, render.TikZOutput{Writer: io.Discard}, portrait, options)),
		misuse.Fails("NewBook")(new(render.Book).Add(ctx, picture, render.Caption{})),
		misuse.Fails("NewBook")(new(render.Book).Write(io.Discard)),

		misuse.Panics("render.Layer(40)", func() { render.NewLayerSet(40) }),
		misuse.Panics("render.Part(40)", func() { render.Light.Color(40) }),
		misuse.Panics("render.Scheme(9)", func() { noScheme.Style.Ink(scene.Series(0)) }),
	)
}

func TestEmptyPartsAreDrawnAsNothing(t *testing.T) {
	empty := scene.Scene{
		Shapes: []scene.Shape{{Fill: 1, Width: 1, Arrow: true}, {Arcs: []plane.Arc{{}}, Fill: 1, Width: 1}},
		Dots:   []scene.Dot{{}},
		Labels: []scene.Label{{}, {Within: 1}},
		Inset:  new(scene.Scene),
	}
	options := render.Options{Size: camera.Size{W: 64, H: 40}}

	for _, model := range camera.Models() {
		picture := render.Picture{
			Group:  hecke.Modular(),
			View:   camera.Home(model),
			Layers: render.NewLayerSet(render.Layers()...), // with no formula and no names
			Scene:  empty,
		}

		var r render.Renderer
		if _, err := r.Draw(t.Context(), picture, options, nil); err != nil {
			t.Errorf("%v: %v", model, err)
		}
		if err := r.SVG(t.Context(), io.Discard, picture, options, ""); err != nil {
			t.Errorf("%v as SVG: %v", model, err)
		}
	}
}
