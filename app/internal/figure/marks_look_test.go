package figure

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"horocycle/geometry/plane"
	"horocycle/render"
)

func TestAWholeGeodesicPassesBothPointsInOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	point := func() complex128 { return complex(float64(random.IntN(9)-4)/2, 0.1+2*random.Float64()) }

	for range 200 {
		z, w := point(), point()
		if random.IntN(4) == 0 {
			z, w = cmplx.Conj(z), cmplx.Conj(w)
		}

		back := wholeGeodesic(z, w)[0].Map.Inverse()
		s, u := back.Apply(z), back.Apply(w)
		if math.Abs(imag(s))+math.Abs(imag(u)) > 1e-9 || !(0 < real(s) && real(s) < real(u) && real(u) < 1) {
			t.Fatalf("%v and %v lie at %v and %v of their geodesic", z, w, s, u)
		}
	}

	if behind, ahead := endsOfGeodesic(plane.Infinity(), 2+1i); !cmplx.IsInf(behind) || ahead != 2 {
		t.Errorf("from ∞ through 2+i the ends are %v and %v", behind, ahead)
	}
}

func TestAMarksLookIsSavedAndChecked(t *testing.T) {
	f := blank()
	f.Marks = []Mark{{Kind: HorocycleMark, Points: []string{"0", "i"}}}

	for _, c := range [][3]string{
		{"anchor", "Below Left", `anchor = "below left"`}, {"size", "9pt", "size = 9"},
		{"dash", "dashed", "dashed = true"}, {"dash", "dotted", `dash = "dotted"`},
		{"arrow", "true", `arrow = "forward"`}, {"normals", "left", `normals = "left"`},
		{"fill", "none", `fill = "none"`}, {"fill", "#3060a040", `fill = "#3060a040"`},
		{"whole", "true", "whole = true"},
	} {
		if err := f.Set("marks.1."+c[0], c[1]); err != nil || !strings.Contains(string(f.Marshal()), c[2]) {
			t.Errorf("%s = %s gives %v and\n%s", c[0], c[1], err, f.Marshal())
		}
		if err := f.Set("marks.1."+c[0], "sideways"); err == nil || !strings.Contains(err.Error(), "sideways") {
			t.Errorf("%s = sideways gives %v", c[0], err)
		}
	}
}

func TestAMarksTextIsFoundWhereItWasWritten(t *testing.T) {
	f := Default()
	f.Marks = []Mark{{Kind: PointMark, Points: []string{"i"}, Text: "here", Look: Look{Anchor: 2}}}
	p := markedPicture(t, f)

	var r render.Renderer
	if _, err := r.Draw(t.Context(), p, render.Options{Size: markedSize}, nil); err != nil {
		t.Fatal(err)
	}

	drawn := Drawn{Scene: p.Scene, Labels: r.Labels(), View: p.View, Size: markedSize}
	at, _ := p.View.PixelOf(markedSize, p.Scene.Dots[0].Place)
	for offset, want := range map[complex128]bool{16i: true, 20 - 16i: false} {
		if _, found := drawn.MarkAt(at+offset, 6); found != want {
			t.Errorf("text that stands %v is found at %v: %v", f.Marks[0].Anchor, offset, found)
		}
	}
}
