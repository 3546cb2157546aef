package render

import (
	"fmt"
	"image"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/render/camera"
)

// tilesOrJ returns the two pictures whose frames must be quickest.
func tilesOrJ(name string, g hecke.Group, view camera.View) Picture {
	if name == "J" {
		p := portrait(g, view, formulas(g)["J"])
		p.Layers = NewLayerSet(Function, Axes)
		return p
	}
	return Picture{Group: g, View: view, Layers: NewLayerSet(Tiles, Edges, Ford, Axes)}
}

// BenchmarkColdFrame draws with a new renderer each time, so a deep view must find its anchor.
func BenchmarkColdFrame(b *testing.B) {
	o := Options{Size: camera.Size{W: 1920, H: 1080}}

	for _, name := range []string{"tiles", "J"} {
		for _, q := range []int{3, 12} {
			for _, view := range []string{"half-plane", "deep half-plane"} {
				b.Run(fmt.Sprintf("%s/q=%d/%s", name, q, view), func(b *testing.B) {
					p := tilesOrJ(name, group(b, q), views(q)[view])
					benchmarkDraws(b, p, o, func() *Renderer { return new(Renderer) })
				})
			}
		}
	}
}

func BenchmarkLargeScreen(b *testing.B) {
	o := Options{Size: camera.Size{W: 3840, H: 2160}}

	for _, name := range []string{"tiles", "J"} {
		for _, model := range []camera.Model{camera.HalfPlane, camera.Disk} {
			b.Run(fmt.Sprintf("%s/%s", name, model), func(b *testing.B) {
				var r Renderer
				p := tilesOrJ(name, hecke.Modular(), camera.Fit(model, o.Size))
				benchmarkDraws(b, p, o, func() *Renderer { return &r })
			})
		}
	}
}

// benchmarkDraws draws again and again on one image.
func benchmarkDraws(b *testing.B, p Picture, o Options, renderer func() *Renderer) {
	var img *image.RGBA
	frame := func() {
		var err error
		if img, err = renderer().Draw(b.Context(), p, o, img); err != nil {
			b.Fatal(err)
		}
	}

	frame()
	for b.Loop() {
		frame()
	}
}
