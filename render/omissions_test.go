package render

import (
	"errors"
	"image"
	"regexp"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

func fordCircles(denominator int, view camera.View) Picture {
	g := hecke.Modular()
	return Picture{
		Group: g, View: view, Layers: NewLayerSet(Ford, Cusps), Names: Names{Number: exact.Number.String},
		Extent: Extent{Denominator: denominator, From: new(g.Int(0)), To: new(g.Int(1))},
	}
}

func leftOutOf(t *testing.T, p Picture) (leftOut Omissions) {
	t.Helper()

	o := eightCentimetres
	o.LeftOut = &leftOut
	drawn(t, p, o)
	return leftOut
}

func TestOfManyCuspsTheSimplestAreNamedAndTheRestCounted(t *testing.T) {
	for denominator, all := range map[int]int{8: 23, 9: 29, 10: 33, 12: 47} { // the lengths of Farey sequences
		for _, height := range []float64{0.2, 0.85, 0.87} {
			p := fordCircles(denominator, viewAt(camera.HalfPlane, complex(0.5, height), 2.1))
			names := namedCusps(t, p)

			if !slices.Contains(names, "1/2") || !slices.Contains(names, "2/3") || len(names) > 19 {
				t.Errorf("up to %d, at the height %v, the names are %v", denominator, height, names)
			}
			if got := leftOutOf(t, p).cusps; got != all-len(names) {
				t.Errorf("of %d cusps %d are named, and %d are said not to be", all, len(names), got)
			}
		}
	}
}

func TestCuspsAtTheEdgeAreNamedInsideOrGivenRoom(t *testing.T) {
	even := Picture{
		Group: hecke.Modular(), View: viewAt(camera.Disk, 0, 2.04), Layers: NewLayerSet(Farey, Cusps),
		Extent: Extent{Depth: 3, Spacing: EvenSpacing},
	}

	for all, p := range map[int]Picture{5: fordCircles(3, viewAt(camera.HalfPlane, 0.5+0.99i, 2)), 16: even} {
		if names := namedCusps(t, p); len(names) != all {
			t.Errorf("without room the names are %v", names)
		}

		var widened bool
		if p.View, widened = p.WithRoomForCusps(eightCentimetres); !widened || len(namedCusps(t, p)) != all {
			t.Errorf("with room the names are %v", namedCusps(t, p))
		}
		if slices.ContainsFunc(tracedOnPaper(t, p, Cusps), func(m traced) bool { return m.filled }) {
			t.Errorf("with room, some of %d names still stand on patches", all)
		}
	}
}

func TestTilesWithoutRoomForTheirNamesAreCounted(t *testing.T) {
	p := Picture{
		Group: hecke.Modular(), View: viewAt(camera.HalfPlane, 1.2i, 3.2), Layers: NewLayerSet(Edges, Labels),
		Extent: Extent{Depth: 1}, Names: Names{Word: func(hecke.Word) string { return "T" }},
	}
	if notes := leftOutOf(t, p).Notes(); notes != nil {
		t.Errorf("short names give the notes %q", notes)
	}

	p.Names.Word = func(hecke.Word) string { return strings.Repeat("T", 40) }
	if notes := leftOutOf(t, p).Notes(); len(notes) != 1 || !strings.Contains(notes[0], "10 tiles") {
		t.Errorf("long names give the notes %q", notes)
	}
}

func TestTikZOfManyPanelsStaysWithinTeXsMemory(t *testing.T) {
	disk := Picture{Group: hecke.Modular(), View: viewAt(camera.Disk, 0, 2.1), Layers: NewLayerSet(Tiles, Edges)}
	p := disk
	for k := range 9 {
		p.Panels = append(p.Panels,
			Panel{Picture: disk, Bounds: image.Rect(0, 0, 315, 315).Add(image.Pt(k%3, k/3).Mul(315))})
	}

	var out strings.Builder
	if err := new(Renderer).TikZ(t.Context(), TikZOutput{Writer: &out}, p, eightCentimetres); err != nil {
		t.Fatal(err)
	}

	if lines := strings.Count(out.String(), "\n"); lines < 900 || lines > 5000 {
		t.Errorf("the file has %d lines", lines)
	}
	if !strings.Contains(out.String(), "edges line") || strings.Contains(out.String(), "edges fill") {
		t.Error("an even tone stands in for edges")
	}
	if arc := regexp.MustCompile(`arc\([^)]*:0\)|radius=0]`).FindString(out.String()); arc != "" {
		t.Errorf("the file has %s", arc)
	}
}

func TestAFiniteFigureTooLargeForTeXIsRefused(t *testing.T) {
	p := fordCircles(1000, viewAt(camera.HalfPlane, 0.5+0.4i, 1))
	p.Layers = NewLayerSet(Tiles, Edges, Farey, Ford, Indisks)
	poster := Options{Size: camera.Size{W: 4000, H: 4000}, DPI: 300, Scale: 2.5}

	var out strings.Builder
	err := new(Renderer).TikZ(t.Context(), TikZOutput{Writer: &out}, p, poster)
	if !errors.Is(err, ErrTooDetailed) || out.Len() > 0 {
		t.Errorf("%d bytes are written, with the error %v", out.Len(), err)
	}
}

func TestNumbersInViewWithoutRoomAreCounted(t *testing.T) {
	number := func(z complex128, radius float64) scene.Label {
		return scene.Label{Place: scene.Place{Z: z}, Text: "7", Within: radius, Size: 15, Counted: true}
	}

	p := Picture{Group: hecke.Modular(), View: viewAt(camera.HalfPlane, 1i, 2)}
	p.Scene.Labels = []scene.Label{number(1i, 0.2), number(0.5+1i, 0.001), number(9+1i, 0.001)}
	p.Scene.Unnumbered = []scene.Place{{Z: -0.5 + 1i}, {Z: 9i}}

	if notes := leftOutOf(t, p).Notes(); len(notes) != 1 || !strings.Contains(notes[0], "2 numbers") {
		t.Errorf("the notes are %q", notes)
	}
}
