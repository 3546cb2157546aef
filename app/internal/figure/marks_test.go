package figure

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/png"
	"io"
	"math"
	"math/cmplx"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

func TestLabelStaysText(t *testing.T) {
	const text = `</text> & 50% x \input{a} #$`
	const head = "version = 1\nlayers = ['edges', 'axes', 'ford']\n[[marks]]\nkind = 'label'\npoints = ['1.5i']\n"

	f, err := parseFigure(t.Context(), []byte(head+"text = '"+text+"'"))
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	options, _ := ParseSize("12x8cm", 100)
	for _, name := range []string{"a.svg", "a.pdf", "b.tex"} {
		o := Output{Path: filepath.Join(folder, name), Options: options}
		if _, err := f.Export(t.Context(), nil, nil, o); err != nil {
			t.Fatal(name, err)
		}
	}
	tool(t, folder, "pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "b.tex")
	for _, name := range []string{"a.pdf", "b.pdf"} {
		got := tool(t, folder, "pdftotext", "-raw", name, "-")
		if !strings.Contains(strings.Join(strings.Fields(got), ""), strings.ReplaceAll(text, " ", "")) {
			t.Errorf("%s says %q", name, got)
		}
	}
	fonts := tool(t, folder, "pdffonts", "a.pdf")
	if !strings.Contains(fonts, "yes yes yes") && !strings.Contains(fonts, "yes no  yes") {
		t.Errorf("no font is embedded:\n%s", fonts)
	}
	svg, _ := os.ReadFile(filepath.Join(folder, "a.svg"))
	for decoder := xml.NewDecoder(strings.NewReader(string(svg))); err != io.EOF; {
		if _, err = decoder.Token(); err != nil && err != io.EOF {
			t.Fatal(err)
		}
	}
}

func TestSnappingGivesExactCuspsAndCorners(t *testing.T) {
	size, g := camera.Size{W: 900, H: 600}, hecke.Modular()
	for _, model := range []camera.Model{camera.HalfPlane, camera.Disk} {
		view := camera.Fit(model, size)
		for _, want := range []complex128{0, 0.5, -2.0 / 3, 1i, 0.5 + 0.5i, g.Rho(), g.Rho() + 1, 1 / (1 - g.Rho())} {
			at, _ := view.PixelOf(size, scene.Place{Z: want})
			text, _ := Snap(t.Context(), g, view, size, at+1-1i, 5)
			e, err := read.Number(g, text)
			if err != nil {
				t.Fatal(text, err)
			}
			if got, err := e.Approximate(t.Context(), 64); err != nil || cmplx.Abs(got.Float()-want) > 1e-14 {
				t.Errorf("%v: beside %v the point is %s", model, want, text)
			}
		}
	}
}

func TestACornerHasOneTextFromEverySide(t *testing.T) {
	size := camera.Size{W: 900, H: 600}
	view := camera.Fit(camera.HalfPlane, size)

	for _, q := range []int{3, 5} {
		g, _ := hecke.New(q)
		right := map[int]string{3: "rho+1", 5: "rho+L"}[q]

		for want, z := range map[string]complex128{"i": 1i, "rho": g.Rho(), right: -1 / g.Rho()} {
			at, _ := view.PixelOf(size, scene.Place{Z: z})
			for k := range 12 {
				if text, _ := Snap(t.Context(), g, view, size, at+cmplx.Rect(3, float64(k)/2), 5); text != want {
					t.Errorf("beside %s in hecke(%d) the point is %s", want, q, text)
				}
			}
		}
	}
}

func TestACuspOfAHeckeGroupHasItsSimplestText(t *testing.T) {
	size := camera.Size{W: 900, H: 600}
	view := camera.Fit(camera.HalfPlane, size)
	g, _ := hecke.New(5)

	// λ is the golden ratio, so 1/λ = λ − 1.
	for want, x := range map[string]float64{"1": 1, "-1": -1, "L-1": math.Phi - 1} {
		at, _ := view.PixelOf(size, scene.Place{Z: complex(x, 0)})
		if text, _ := Snap(t.Context(), g, view, size, at+1-1i, 5); text != want {
			t.Errorf("beside %s the point is %s", want, text)
		}
	}
}

func TestSizes(t *testing.T) {
	for text, want := range map[string]camera.Size{
		"640x400": {W: 640, H: 400}, "5x3in": {W: 1500, H: 900}, " 2.54 × 5.08 CM": {W: 300, H: 600},
		"254mmx1in": {W: 3000, H: 300},
	} {
		if o, err := ParseSize(text, 0); err != nil || o.Size != want {
			t.Errorf("%s is %v, %v", text, o.Size, err)
		}
	}
	for _, text := range []string{"12,5x8cm", "0x5", "60x3in", "5x"} {
		if o, err := ParseSize(text, 0); err == nil {
			t.Errorf("%s is %v", text, o.Size)
		}
	}
}

func TestTikZAndPDFShowWhatPNGDoes(t *testing.T) {
	f, folder := Default(), t.TempDir()
	f.Layers = render.NewLayerSet(render.Tiles, render.Edges, render.Ford)
	f.View = View{Model: camera.Disk, Center: "0", Width: "2.2"}
	options, _ := ParseSize("2x2in", 150)
	for _, name := range []string{"a.png", "b.pdf", "c.tex"} {
		o := Output{Path: filepath.Join(folder, name), Options: options}
		if _, err := f.Export(t.Context(), nil, nil, o); err != nil {
			t.Fatal(name, err)
		}
	}
	tool(t, folder, "pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "c.tex")
	read := func(name string) image.Image {
		data, _ := os.ReadFile(filepath.Join(folder, name+".png"))
		img, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			t.Fatal(name, err)
		}
		return img
	}
	for _, name := range []string{"b", "c"} {
		tool(t, folder, "pdftoppm", "-r", "150", "-png", "-singlefile", name+".pdf", name)
		want, got, gap := read("a"), read(name), 0.0
		for k := range 300 * 300 {
			a, _, _, _ := want.At(k%300, k/300).RGBA()
			b, _, _, _ := got.At(k%300, k/300).RGBA()
			gap += math.Abs(float64(a)-float64(b)) / 257 / (300 * 300)
		}
		if gap > 12 {
			t.Errorf("%s differs by %.1f levels a pixel", name, gap)
		}
	}
}
