package figure

import (
	"bytes"
	"fmt"
	"image"
	"path/filepath"
	"testing"

	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

// benchmarkFrames changes the first figure again and again, and draws it as the window does.
func benchmarkFrames(b *testing.B, asks bool, change func(f *Figure, size camera.Size, k int)) {
	f, o := Default(), render.Options{Size: camera.Size{W: 1920, H: 1080}}
	answer, err := f.Solve(b.Context(), nil)
	var r render.Renderer
	var img *image.RGBA
	frame := func(k int) {
		var p render.Picture
		if change(&f, o.Size, k); asks {
			answer, err = f.Solve(b.Context(), nil)
		}
		if err == nil {
			p, err = f.Picture(b.Context(), nil, answer, o.Size)
		}
		if err == nil {
			img, err = r.Draw(b.Context(), p, o, img)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
	b.ReportAllocs()
	frame(1)
	for k := 0; b.Loop(); k++ {
		frame(k)
	}
}

func BenchmarkDrag(b *testing.B) {
	benchmarkFrames(b, false, func(f *Figure, size camera.Size, k int) {
		view, _ := f.Camera(b.Context())
		f.SetCamera(view.Pan(size, complex(float64(10-20*(k%2)), 0)))
	})
}

func BenchmarkClick(b *testing.B) {
	benchmarkFrames(b, true, func(f *Figure, _ camera.Size, k int) {
		f.SetInputs(topic.Texts{"input": []string{"0.618+0.002i", "-1.272+0.013i"}[k%2]})
	})
}

func BenchmarkExportPNG(b *testing.B) {
	for _, side := range []int{1024, 2048, 4096} {
		b.Run(fmt.Sprint(side), func(b *testing.B) {
			o := Output{Path: filepath.Join(b.TempDir(), "a.png")}
			o.Size = camera.Size{W: side, H: side}
			for b.Loop() {
				if _, err := Default().Export(b.Context(), nil, nil, o); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*side*side), "ns/pixel")
		})
	}
}

// BenchmarkWritePNG leaves out the drawing.
func BenchmarkWritePNG(b *testing.B) {
	o := render.Options{Size: camera.Size{W: 2048, H: 2048}}

	for _, name := range []string{"reduction", "ford-disks", "ponweiser-3.9", "level-11"} {
		b.Run(name, func(b *testing.B) {
			document, err := Open(b.Context(), filepath.Join("..", "..", "..", "assets", "gallery", name+".toml"))
			if err != nil {
				b.Fatal(err)
			}
			img := drawnAfresh(b, document.Figure, o)

			var file bytes.Buffer
			for b.Loop() {
				file.Reset()
				if err := writePNG(b.Context(), &file, img, 0, nil); err != nil {
					b.Fatal(err)
				}
			}

			pixels := float64(o.Size.W * o.Size.H)
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/pixels, "ns/pixel")
			b.ReportMetric(8*float64(file.Len())/pixels, "bits/pixel")
		})
	}
}

func drawnAfresh(b *testing.B, f Figure, o render.Options) *image.RGBA {
	answer, err := f.Solve(b.Context(), nil)
	if err != nil {
		b.Fatal(err)
	}

	p, err := f.Picture(b.Context(), nil, answer, o.Size)
	if err != nil {
		b.Fatal(err)
	}

	img, err := new(render.Renderer).Draw(b.Context(), p, o, nil)
	if err != nil {
		b.Fatal(err)
	}
	return img
}

// BenchmarkLabels drags a picture in which many labels look for room.
func BenchmarkLabels(b *testing.B) {
	var marks []Mark
	for k := range 50 {
		point := fmt.Sprintf("%d/17+%di/8", k-25, 1+k%11)
		marks = append(marks, Mark{Kind: PointMark, Points: []string{point}, Text: "z_k", Math: true})
	}

	benchmarkFrames(b, false, func(f *Figure, size camera.Size, k int) {
		view, _ := f.Camera(b.Context())
		f.SetCamera(view.Pan(size, complex(float64(10-20*(k%2)), 0)))
		f.Marks = marks
	})
}
