package figure

import (
	"image"
	"testing"

	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
)

// BenchmarkTopograph drags a river with all its labels.
func BenchmarkTopograph(b *testing.B) {
	for name, view := range map[string]View{
		"half-plane": {Center: "2.5+0.6i", Width: "2.6"},
		"disk":       {Model: camera.Disk, Center: "0", Width: "3.8"},
		"in a cusp":  {Center: "1/2+2.5e-5i", Width: "1e-4"},
		"deep":       {Center: "sqrt(2)+2.5e-101i", Width: "1e-100"},
	} {
		b.Run(name, func(b *testing.B) {
			f, o := Default(), render.Options{Size: camera.Size{W: 1920, H: 1080}}
			form, _ := topics.Find("form")
			f.SetTopic(form)
			f.ChangeInputs(topic.Texts{"input": "[1,0,-7]", "picture": "topograph", "layout": "hyperbolic"})
			f.View = view

			answer, err := f.Solve(b.Context(), nil)
			if err != nil {
				b.Fatal(err)
			}

			var r render.Renderer
			var img *image.RGBA
			for k := 0; b.Loop(); k++ {
				p, err := f.Picture(b.Context(), nil, answer, o.Size)
				if err != nil {
					b.Fatal(err)
				}

				f.SetCamera(p.View.Pan(o.Size, complex(float64(10-20*(k%2)), 0)))
				if img, err = r.Draw(b.Context(), p, o, img); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestLayersFollowTheQuestionUnlessChosen(t *testing.T) {
	form, _ := topics.Find("form")
	f := Default()
	f.SetTopic(form)

	if f.ChangeInputs(topic.Texts{"picture": "topograph"}); f.Layers != render.NewLayerSet(render.Tree, render.Rim) {
		t.Errorf("the topograph has the layers %b", f.Layers)
	}
	if f.ChangeInputs(topic.Texts{"picture": "reduction"}); f.Layers != form.Layers {
		t.Errorf("the reduction has the layers %b", f.Layers)
	}

	chosen := f.Layers.With(render.Ford, true)
	f.Layers = chosen
	if f.ChangeInputs(topic.Texts{"picture": "topograph"}); f.Layers != chosen {
		t.Errorf("the user's layers became %b", f.Layers)
	}
}
