package render

import (
	"image"
	"image/color"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// transcript is a canvas that keeps the labels and the strokes.
type transcript struct {
	labels  []label
	strokes path.Path
}

func (*transcript) Layer(string)                       {}
func (*transcript) Object(string)                      {}
func (*transcript) Fill(path.Path, color.NRGBA)        {}
func (*transcript) Image(*image.RGBA)                  {}
func (*transcript) Clipped(_ path.Path, draw func())   { draw() }
func (c *transcript) Stroke(p path.Path, _ canvas.Pen) { c.strokes = append(c.strokes, p...) }

func (c *transcript) Write(text typeset.Box, at complex128, emPx float64, _ color.NRGBA) {
	l := newLabel(text, emPx, 0)
	l.center = at + l.half - complex(0, text.Ascent*emPx)
	c.labels = append(c.labels, l)
}

func (c *transcript) all(source string) []label {
	return slices.DeleteFunc(slices.Clone(c.labels), func(l label) bool { return l.text.Source != source })
}

func (c *transcript) one(t *testing.T, source string) label {
	t.Helper()

	found := c.all(source)
	if len(found) != 1 {
		t.Fatalf("%s is written %d times", source, len(found))
	}
	return found[0]
}

// strikes walks every stroke a pixel at a time.
func (c *transcript) strikes(l label) bool {
	for _, arc := range slices.Concat(c.strokes...) {
		for along := 0.0; along < arc.Length(); along++ {
			if l.meets(rectangle{center: arc.At(along / arc.Length())}) {
				return true
			}
		}
	}
	return false
}

func transcribe(t *testing.T, p Picture, o Options) *transcript {
	t.Helper()

	s, err := new(Renderer).begin(p, o)
	if err != nil {
		t.Fatal(err)
	}

	c := new(transcript)
	s.canvas = c
	if err := s.draw(t.Context()); err != nil {
		t.Fatal(err)
	}
	return c
}

// sheetOf returns the options for a size in centimetres, at 4 pixels to a printer's point.
func sheetOf(width, height float64) Options {
	const dpi = 288
	return Options{Size: camera.Size{W: int(width / 2.54 * dpi), H: int(height / 2.54 * dpi)}, DPI: dpi, Scale: 2.4}
}

func printed(center complex128, width float64, layers ...Layer) Picture {
	return Picture{
		Group:  hecke.Modular(),
		View:   camera.View{Center: precise.FromComplex(center, 64), Width: precise.FromFloat(width, 64)},
		Layers: NewLayerSet(layers...),
		Style:  Style{Scheme: Print},
	}
}

func ownLabel(text string, z complex128) scene.Label {
	return scene.Label{Place: scene.Place{Z: z}, Text: text, Name: text, Toward: 1 + 0.7i, Clear: 3.5}
}

func TestSerresFigureHasAllItsNamesClear(t *testing.T) {
	spell := func(w hecke.Word) (name string) {
		for _, letter := range w {
			switch {
			case letter.Generator == hecke.S:
				name += "S"
			case letter.Power.Int64() == 1:
				name += "T"
			default:
				name += "T^{" + letter.Power.String() + "}"
			}
		}
		if name == "" {
			return "1"
		}
		return name
	}
	tiles := []string{"1", "T", "T^{-1}", "S", "TS", "T^{-1}S", "ST", "ST^{-1}", "STS", "ST^{-1}S"}
	rho := hecke.Modular().Rho()

	for _, width := range []float64{3, 3.2, 3.6} {
		p := printed(0.85i, width, Edges, Domain, Labels)
		p.Names.Word = spell
		p.Scene.Labels = []scene.Label{ownLabel(`\rho`, rho), ownLabel("i", 1i), ownLabel(`-\bar\rho`, rho+1)}
		c := transcribe(t, p, sheetOf(8, 5))

		for _, name := range append([]string{`\rho`, "i", `-\bar\rho`}, tiles...) {
			if c.strikes(c.one(t, name)) {
				t.Errorf("width %v: a line strikes %s", width, name)
			}
		}
		for _, name := range tiles {
			if got, want := c.one(t, name).emPx, c.one(t, "1").emPx; got != want {
				t.Errorf("width %v: %s has the size %v, and 1 has %v", width, name, got, want)
			}
		}
	}
}

func TestTypeIsInTruePointsOnPaper(t *testing.T) {
	p := printed(0.85i, 3, Axes)
	p.Style.FontSize = 9
	p.Scene.Labels = []scene.Label{ownLabel("x", 0.5+1i), ownLabel("y", -0.5+1i)}
	p.Scene.Labels[1].FontSize = 12

	for _, o := range []Options{sheetOf(8, 5), sheetOf(40, 25)} {
		c := transcribe(t, p, o)
		for text, points := range map[string]float64{"x": 9, "y": 12, "0": 9} {
			if got := c.one(t, text).emPx / 4; got != points {
				t.Errorf("at %v, %s has %v points; want %v", o.Size, text, got, points)
			}
		}
	}
}

func TestAUsersLabelKeepsItsAnchorAndNeverVanishes(t *testing.T) {
	p, o := printed(0.9i, 3, Edges), sheetOf(8, 5)

	anchored := ownLabel("a", 1i)
	anchored.Toward, anchored.Anchored = -1-1i, true
	beside := ownLabel("g", 5i)
	beside.Along = &scene.Shape{Arcs: []plane.Arc{plane.Geodesic(1.2+1.3i, plane.Infinity())}}

	p.Scene.Labels = []scene.Label{anchored, beside, ownLabel("corner", 1.49+1.83i)}
	for range 30 {
		p.Scene.Labels = append(p.Scene.Labels, ownLabel("crowd", 0.3+0.02i))
	}
	c := transcribe(t, p, o)

	at, _ := p.View.PixelOf(o.Size, anchored.Place)
	if l := c.one(t, "a"); real(l.center+l.half) > real(at) || imag(l.center-l.half) < imag(at) {
		t.Errorf("a is at %v, which is not below and left of %v", l.center, at)
	}
	if got := len(c.all("crowd")); got != 30 {
		t.Errorf("%d of 30 labels are written", got)
	}
	for _, l := range c.labels {
		if !(&sheet{Options: o}).holds(l.rectangle) {
			t.Errorf("%s sticks out of the image", l.text.Source)
		}
	}
}

func TestAUsersLabelHoldsStillWhileAScenePlays(t *testing.T) {
	p := printed(0.85i, 3, Edges)
	p.Scene.Motion = scene.Stepping
	p.Scene.Labels = []scene.Label{ownLabel("x", 0.2+1.3i)}
	o := Options{Size: camera.Size{W: 600, H: 400}}
	first := transcribe(t, p, o).one(t, "x").center

	for k := range 12 {
		z := 0.2 + 1.3i + cmplx.Rect(0.08, float64(k)*math.Pi/6)
		p.Scene.Dots = []scene.Dot{{Place: scene.Place{Z: z}, Radius: 5, Label: "z"}}
		p.Scene.Shapes = []scene.Shape{{Arcs: []plane.Arc{plane.Geodesic(1i, z)}, Width: 2}}

		if got := transcribe(t, p, o).one(t, "x").center; got != first {
			t.Fatalf("with the dot at %v the label has moved from %v to %v", z, first, got)
		}
	}
}

func TestAxisNumbersFindRoom(t *testing.T) {
	for _, o := range []Options{sheetOf(2, 1.25), sheetOf(3, 1.875), sheetOf(8, 5)} {
		for _, below := range []float64{0, 0.02, 0.1, 0.4} {
			top := 3 * float64(o.Size.H) / float64(o.Size.W)
			c := transcribe(t, printed(complex(0.2, top/2-below), 3, Axes), o)

			if numbers := len(c.labels) - len(c.all("i")); numbers < 2 {
				t.Errorf("at %v with %v below the axis there are %d numbers", o.Size, below, numbers)
			}
		}
	}
}

func TestShortPairedSidesGetLettersInPrint(t *testing.T) {
	p := printed(0.85i, 3)
	for k, length := range []float64{1, 0.03} {
		for _, sign := range []int{1, -1} {
			foot := complex(float64(sign)*(1-0.9*float64(k)), 0.5)
			arcs := []plane.Arc{plane.Geodesic(foot, foot+complex(0, length))}
			p.Scene.Shapes = append(p.Scene.Shapes, scene.Shape{Arcs: arcs, Width: 2, Pair: sign * (k + 1)})
		}
	}

	for way, want := range map[Pairings][2]int{UsualPairings: {2, 2}, ArrowedPairings: {2, 0}, ColoredPairings: {}} {
		p.Style.Pairings = way
		c := transcribe(t, p, sheetOf(8, 5))

		if got := [2]int{len(c.all("a")), len(c.all("b"))}; got != want {
			t.Errorf("%v: a and b are written %v times; want %v", way, got, want)
		}
		if slices.ContainsFunc(c.labels, c.strikes) {
			t.Errorf("%v: a letter is struck through", way)
		}
	}
}

func TestNormalsStandOnTheirSide(t *testing.T) {
	p, o := printed(0.85i, 3), sheetOf(8, 5)
	upward := []plane.Arc{plane.Geodesic(0.5i, 1.5i)}

	for side, sign := range map[scene.Side]float64{scene.Left: -1, scene.Right: 1} {
		p.Scene.Shapes = []scene.Shape{{Arcs: upward, Width: 1, Normals: side}}

		strokes := transcribe(t, p, o).strokes
		last := strokes[len(strokes)-1][0]
		if len(strokes) < 5 || real(last.To-last.From)*sign < 1 {
			t.Errorf("%v: of %d strokes the last is %v", side, len(strokes), last)
		}
	}
}

func TestACurvesLabelKeepsAwayFromTheTilesWords(t *testing.T) {
	circle := scene.Shape{Arcs: plane.Circle(0.5i, 0.5), Role: scene.Trail, Width: 1.5, Name: "horocycle"}

	p := printed(0.85i, 3.06, Edges, Labels)
	p.Extent.Depth = 1
	p.Names.Word = hecke.Word.String
	p.Scene.Shapes = []scene.Shape{circle}
	p.Scene.Labels = []scene.Label{{Text: "C_0", Name: "its label", Along: &circle}}

	for _, o := range []Options{sheetOf(10, 6.4), {Size: camera.Size{W: 640, H: 400}}} {
		c := transcribe(t, p, o)
		name := c.one(t, "C_0")
		spaced := rectangle{name.center, name.half + complex(1.2*name.emPx, 0)}

		if len(c.labels) != 11 {
			t.Errorf("%v: %d labels are written, and there are ten tiles", o.Size, len(c.labels))
		}
		for _, word := range c.labels {
			if word.text.Source != "C_0" && spaced.meets(word.rectangle) {
				t.Errorf("%v: the label stands right beside %s", o.Size, word.text.Source)
			}
		}
	}
}
