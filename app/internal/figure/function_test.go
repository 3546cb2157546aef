package figure

import (
	"bytes"
	"math/cmplx"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"horocycle/render"
	"horocycle/render/camera"
)

func evalFigure(t *testing.T, settings ...string) Figure {
	t.Helper()

	f := blank()
	for _, setting := range append([]string{"topic.name=eval", "layers=function", "palette=dusk"}, settings...) {
		key, value, _ := strings.Cut(setting, "=")
		if err := f.Set(key, value); err != nil {
			t.Fatal(err)
		}
	}
	return f
}

func TestTimeMovesTheParameter(t *testing.T) {
	f := evalFigure(t, "function=t q^(t^2)", "topic.range=1, 11", "topic.t=3")

	var cache Cache
	answer, err := f.Solve(t.Context(), &cache)
	if err != nil {
		t.Fatal(err)
	}

	for time, want := range map[float64]float64{-1: 3, 0: 1, 2.5: 3.5, 10: 11, 99: 11} {
		f.Topic.Time = time
		p, err := f.Picture(t.Context(), &cache, answer, camera.Size{W: 40, H: 30})
		if err != nil {
			t.Fatal(err)
		}

		if log, _ := p.Portrait.Formula.Sampler().Log(1e-12i); cmplx.Abs(cmplx.Exp(log)-complex(want, 0)) > 1e-6 {
			t.Errorf("at the time %v t is %v, want %v", time, cmplx.Exp(log), want)
		}
	}
}

func TestTheAutomaticRatioIsTheSameForAllT(t *testing.T) {
	drawn := func(settings ...string) []byte {
		f := evalFigure(t, append(settings, "function=q^t", "topic.range=1, 300")...)
		options := render.Options{Size: camera.Size{W: 60, H: 40}}

		p, err := f.PictureFor(t.Context(), nil, nil, options)
		if err != nil {
			t.Fatal(err)
		}

		img, err := new(render.Renderer).Draw(t.Context(), p, options, nil)
		if err != nil {
			t.Fatal(err)
		}
		return img.Pix
	}

	// Alone, q would get a ratio below 10. At the typical t only a vast one will do.
	matches := func(ratio string) bool { return bytes.Equal(drawn("topic.t=1"), drawn("topic.t=1", "ratio="+ratio)) }
	if !slices.ContainsFunc([]string{"1e20", "1e50", "1e100"}, matches) {
		t.Error("the ratio at t = 1 is not that of the range")
	}
}

func TestAFigureHoldsTheLongestSeries(t *testing.T) {
	list := "[" + strings.Repeat("1234567890123456,\n", MaxBytes/18-1) + "1]"
	f := evalFigure(t, "topic.input=i", "function=# a list\n"+list)

	var cache Cache
	answer, err := f.Solve(t.Context(), &cache)
	if err != nil {
		t.Fatal(err)
	}

	for _, name := range []string{"saved.toml", "drawn.png", "drawn.svg"} {
		o := Output{Path: filepath.Join(t.TempDir(), name)}
		o.Size = camera.Size{W: 16, H: 16}
		if IsExport(name) {
			_, err = f.Export(t.Context(), &cache, answer, o)
		} else {
			err = f.Save(o.Path)
		}
		if err != nil {
			t.Fatal(err)
		}

		if d, err := Open(t.Context(), o.Path); err != nil || d.Figure.Function != f.Function {
			t.Errorf("%s does not give the series back: %v", name, err)
		}
	}
}
