package render

import (
	"image"
	"image/color"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// tracing is a canvas that keeps what is drawn.
type tracing struct {
	layer, object string
	marks         []traced
}

type traced struct {
	layer, object string
	line          path.Path
	pen           canvas.Pen
	filled        bool
	text          rectangle
}

func (c *tracing) Layer(name string)  { c.layer, c.object = name, "" }
func (c *tracing) Object(name string) { c.object = name }
func (c *tracing) Image(*image.RGBA)  {}

func (*tracing) Clipped(_ path.Path, draw func()) { draw() }

func (c *tracing) Fill(p path.Path, ink color.NRGBA) {
	if len(p) > 0 && ink.A > 0 {
		c.marks = append(c.marks, traced{layer: c.layer, object: c.object, filled: true})
	}
}

func (c *tracing) Stroke(p path.Path, pen canvas.Pen) {
	c.marks = append(c.marks, traced{layer: c.layer, object: c.object, line: p, pen: pen})
}

func (c *tracing) Write(text typeset.Box, at complex128, em float64, _ color.NRGBA) {
	half := complex(text.Width*em/2, text.Height()*em/2)
	box := rectangle{at - complex(0, text.Ascent*em) + half, half}
	c.marks = append(c.marks, traced{layer: c.layer, object: c.object, text: box})
}

// eightCentimetres is a square of paper.
var eightCentimetres = Options{Size: camera.Size{W: 945, H: 945}, DPI: 300, Scale: 2.5}

func tracedOnPaper(t *testing.T, p Picture, layer Layer) []traced {
	t.Helper()

	p.Names.Number = exact.Number.String
	s, err := new(Renderer).begin(p, eightCentimetres)
	if err != nil {
		t.Fatal(err)
	}

	var c tracing
	s.canvas = &c
	if err := s.draw(t.Context()); err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(c.marks, func(m traced) bool { return m.layer != layer.String() })
}

func viewAt(model camera.Model, center complex128, width float64) camera.View {
	return camera.View{Model: model, Center: precise.FromComplex(center, 128), Width: precise.FromFloat(width, 128)}
}

// namedCusps returns the cusps that are named, after checking that no names overlap.
func namedCusps(t *testing.T, p Picture) (names []string) {
	t.Helper()

	var boxes []rectangle
	for _, m := range tracedOnPaper(t, p, Cusps) {
		if m.text.half == 0 {
			continue
		}
		if slices.ContainsFunc(boxes, m.text.meets) {
			t.Errorf("the name of %q overlaps another", m.object)
		}
		boxes, names = append(boxes, m.text), append(names, strings.TrimPrefix(m.object, "cusp "))
	}
	return names
}

func TestFordCirclesUpToSevenAreAllDrawnAndNamed(t *testing.T) {
	g := hecke.Modular()
	p := Picture{Group: g, Layers: NewLayerSet(Ford, Cusps)}
	p.Extent = Extent{Denominator: 7, From: new(g.Int(0)), To: new(g.Int(1))}

	for _, width := range []float64{1.1, 1.5, 2.1} {
		p.View = viewAt(camera.HalfPlane, 0.5+0.2i, width)
		if names := namedCusps(t, p); len(names) != 19 {
			t.Errorf("at the width %v the names are %v", width, names)
		}
	}

	circles := slices.DeleteFunc(tracedOnPaper(t, p, Ford), func(m traced) bool { return m.line == nil })
	k := slices.IndexFunc(circles, func(m traced) bool { return m.object == "Ford circle at 2/5" })
	if len(circles) != 19 || k < 0 {
		t.Fatalf("there are %d circles, and that at 2/5 is number %d", len(circles), k)
	}

	unit, half := 945/2.1, circles[k].line[0][0]
	want := eightCentimetres.Size.Position(complex(0.4-0.5, 0.02-0.2) * complex(unit, 0))
	center := (half.From + half.To) / 2
	if cmplx.Abs(center-want) > 1e-6 || math.Abs(half.Length()/math.Pi-0.02*unit) > 1e-6 {
		t.Errorf("the circle at 2/5 is %v", circles[k].line)
	}
}

func TestEvenSpacingMakesARegularPolygon(t *testing.T) {
	p := Picture{
		Group: hecke.Modular(), View: viewAt(camera.Disk, 0, 2.6), Layers: NewLayerSet(Farey, Cusps),
		Extent: Extent{Depth: 4, Spacing: EvenSpacing},
	}

	lines := tracedOnPaper(t, p, Farey)
	for _, m := range lines {
		arc := m.line[0][0]
		radial := arc.From - complex(945.0/2, 945.0/2)
		steps := cmplx.Phase(radial) / (2 * math.Pi / 32)

		if math.Abs(steps-math.Round(steps)) > 1e-6 || math.Abs(cmplx.Phase(-arc.Direction(0)/radial)) > 1e-6 {
			t.Errorf("the %s leaves the rim at %v of 32 steps, or askew", m.object, steps)
		}
	}

	if names := namedCusps(t, p); len(lines) != 2*32-3 || len(names) != 32 {
		t.Errorf("there are %d lines, and the names %v", len(lines), names)
	}
}

func TestOnPaperEdgesAreWholeGeodesicsWithoutATone(t *testing.T) {
	p := Picture{Group: hecke.Modular(), View: viewAt(camera.Disk, 0, 2.2), Layers: NewLayerSet(Edges)}
	point := eightCentimetres.printersPoint()

	lines := tracedOnPaper(t, p, Edges)
	if len(lines) < 200 {
		t.Fatalf("there are only %d lines", len(lines))
	}

	for _, m := range lines {
		if m.filled || len(m.line) != 1 || len(m.line[0]) != 1 || m.pen.Width < 0.25*point {
			t.Fatalf("%+v is no single arc of a quarter point or more", m)
		}

		for _, end := range []complex128{m.line[0][0].From, m.line[0][0].To} {
			if gap := 945/2.2 - cmplx.Abs(eightCentimetres.Size.Offset(end)); math.Abs(gap) > point {
				t.Fatalf("%v ends %v pixels from the rim", m.line, gap)
			}
		}
	}
}

// Where a bound is too high to matter, the net must give the picture that reducing each pixel gives.
func TestAHighBoundAgreesWithTheEndlessPicture(t *testing.T) {
	deep := deepView(golden(), 12)
	deep.Center.Im = deep.Width.Times(0.6)

	for _, c := range []struct {
		q      int
		view   camera.View
		extent Extent
	}{
		{3, viewAt(camera.HalfPlane, 0.3+1.1i, 2), Extent{Denominator: 30}},
		{5, viewAt(camera.HalfPlane, 1e9+1.1i, 2), Extent{Denominator: 30}},
		{4, viewAt(camera.Disk, 0, 1.1), Extent{Depth: 8}},
		{3, deep, Extent{Depth: MaxDepth}},
	} {
		p := Picture{Group: group(t, c.q), View: c.view, Layers: NewLayerSet(Tiles)}
		p.Style.Colors = map[Part]color.NRGBA{TilesPart: {A: 255}}
		o := Options{Size: camera.Size{W: 160, H: 120}}

		endless := drawn(t, p, o)
		p.Extent = c.extent
		finite, off := drawn(t, p, o), 0
		for k := range finite.Pix {
			if math.Abs(float64(finite.Pix[k])-float64(endless.Pix[k])) > 128 {
				off++
			}
		}

		if off > 30 {
			t.Errorf("q = %d, %+v: %d channels differ", c.q, c.extent, off)
		}
	}
}

func TestCuspsAreNamedAtAnyDepth(t *testing.T) {
	for name, view := range views(3) {
		names := namedCusps(t, Picture{Group: hecke.Modular(), View: view, Layers: NewLayerSet(Cusps)})
		if len(names) < 2 {
			t.Errorf("%s: %d cusps are named", name, len(names))
		}
	}
}

func TestUnsuitableExtentsAreRefused(t *testing.T) {
	g, disk := hecke.Modular(), camera.Home(camera.Disk)
	even, wide := Extent{Depth: 3, Spacing: EvenSpacing}, viewAt(camera.HalfPlane, 0, 1e9)

	for want, p := range map[string]Picture{
		"limit of 1000":        {View: disk, Extent: Extent{Denominator: 1001}},
		"limit of 40":          {View: disk, Extent: Extent{Depth: -1}},
		"need a denominator":   {View: disk, Extent: Extent{To: new(g.Int(1))}},
		"greater than its end": {View: disk, Extent: Extent{Depth: 1, From: new(g.Int(2)), To: new(g.Int(1))}},
		"is for the disk":      {View: camera.Home(camera.HalfPlane), Extent: even},
		`the layer "ford"`:     {View: disk, Extent: even, Layers: NewLayerSet(Ford)},
		"limit of 50000":       {View: wide, Extent: Extent{Denominator: 1}, Layers: NewLayerSet(Farey)},
	} {
		p.Group = g
		_, err := new(Renderer).Draw(t.Context(), p, eightCentimetres, nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, and should say %q", err, want)
		}
	}
}

func TestCuspsAreNamedInANarrowMargin(t *testing.T) {
	const margin = 50.0 / 945 // of the width: 12 points

	p := Picture{Group: hecke.Modular(), Layers: NewLayerSet(Cusps), Extent: Extent{Denominator: 2}}
	p.View = viewAt(camera.HalfPlane, complex(0, 1.5-3*margin), 3)
	if names := namedCusps(t, p); !slices.Contains(names, "1/2") || !slices.Contains(names, "0") {
		t.Errorf("the names are %v", names)
	}
}
