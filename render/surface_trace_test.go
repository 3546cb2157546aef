package render

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/lens"
	"horocycle/render/scene"
)

var curvesSize = camera.Size{W: 480, H: 320}

// curvedPictures returns tessellations on every kind of surface.
func curvedPictures(t *testing.T) map[string]Picture {
	on := func(m camera.Model, q int, layers ...Layer) Picture {
		g, v := group(t, q), camera.Fit(m, curvesSize)
		v.Field = g.Field
		return Picture{Group: g, View: v, Layers: NewLayerSet(layers...)}
	}
	zoomed := func(p Picture, center complex128, width float64) Picture {
		p.View.Center, p.View.Width = precise.FromComplex(center, 128), precise.FromFloat(width, 128)
		return p
	}
	flowed := func(p Picture, m plane.Mobius) Picture {
		p.Scene.Flow = new(precise.FromMobius(m.Unimodular(), 128))
		return p
	}
	changed := func(p Picture, change func(*Picture)) Picture {
		change(&p)
		return p
	}
	coloured := func(p *Picture) {
		p.Scene.Coloring = func(exact.Matrix) func([]float64) scene.Role {
			return func(moves []float64) scene.Role { // the character of order 2
				letters := len(moves) - 1
				for _, n := range moves {
					letters += int(n)
				}
				return scene.Series(letters & 1)
			}
		}
	}

	sphere, disk := on(camera.Sphere, 3, Tiles, Edges, Ford), on(camera.QDisk, 3, Tiles, Edges, Ford)
	standing := on(camera.Sphere, 3, Tiles, Edges, Plane)
	onAxis, _ := sphere.View.PixelOf(curvesSize, scene.Place{Z: 1.618033988749895})
	onAxis = curvesSize.Offset(onAxis) * complex(sphere.View.Width.Float()/float64(curvesSize.W), 0)

	return map[string]Picture{
		"sphere":          sphere,
		"sphere-hecke":    changed(on(camera.Sphere, 5, Farey, Indisks, Edges), func(p *Picture) { p.View.Turn = 70 }),
		"sphere-dark":     changed(sphere, func(p *Picture) { p.Style.Scheme, p.View.Tilt = Dark, 40 }),
		"sphere-flowing":  flowed(sphere, plane.Mobius{A: 1, B: 0.3i, C: 0.8 + 0.5i, D: 1}),
		"sphere-deep":     zoomed(sphere, onAxis, 1e-5),
		"sphere-outline":  zoomed(sphere, -0.95, 0.4),
		"sphere-coloured": changed(on(camera.Sphere, 3, Edges), coloured),
		"sphere-finite":   changed(sphere, func(p *Picture) { p.Extent.Depth = 3 }),
		"plane":           standing,
		"plane-below":     changed(standing, func(p *Picture) { p.View.Tilt = -55 }),
		"plane-sunk":      flowed(standing, plane.Mobius{A: 0.6, D: 1}),
		"q":               disk,
		"q-hecke":         on(camera.QDisk, 4, Farey, Indisks, Edges),
		"q-flowing":       flowed(disk, plane.Mobius{A: 1, B: 0.2, C: 0.37, D: 1}),
		"q-shifted":       flowed(disk, plane.Mobius{A: 1, B: 0.2, D: 1}),
		"q-turned":        flowed(disk, plane.Mobius{A: 1, B: 0.1i, C: 0.5i, D: 1}),
		"q-centre":        zoomed(on(camera.QDisk, 3, Tiles, Edges, Ford, Indisks), 0, 0.012),
		"q-cusp":          zoomed(disk, 0, 1e-200),
		"q-seam":          zoomed(disk, -0.97, 0.1),
		"q-coloured":      changed(on(camera.QDisk, 3, Edges), coloured),
		"q-passage":       changed(disk, func(p *Picture) { p.View.Lag = 0.5 }),
		"q-strip":         changed(disk, func(p *Picture) { p.View.Lag = 1 }),
	}
}

// vectorFormat writes a picture, and says how other programs make of that the file seen.png.
type vectorFormat struct {
	name     string
	write    func(Picture, Options, *bytes.Buffer) error
	image    string // what a file with an image holds
	commands []string
}

func vectorFormats() []vectorFormat {
	const showPDF = "pdftoppm -r 200 -png -singlefile figure.pdf seen"
	ctx := context.Background()

	svg := func(p Picture, o Options, file *bytes.Buffer) error { return new(Renderer).SVG(ctx, file, p, o, "") }
	pdf := func(p Picture, o Options, file *bytes.Buffer) error {
		book := NewBook("", o)
		if err := book.Add(ctx, p, Caption{}); err != nil {
			return err
		}
		return book.Write(file)
	}
	tikz := func(p Picture, o Options, file *bytes.Buffer) error {
		save := func(*image.RGBA) (string, error) { return "portrait.png", nil }
		return new(Renderer).TikZ(ctx, TikZOutput{Writer: file, Document: true, SaveImage: save}, p, o)
	}

	return []vectorFormat{
		{"svg", svg, "<image", []string{"rsvg-convert -o seen.png figure.svg"}},
		{"pdf", pdf, "/Subtype /Image", []string{showPDF}},
		{"tex", tikz, `\includegraphics`, []string{"pdflatex -halt-on-error figure.tex", showPDF}},
	}
}

func (f vectorFormat) written(t *testing.T, p Picture, o Options) []byte {
	t.Helper()

	var file bytes.Buffer
	if err := f.write(p, o, &file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func (f vectorFormat) shown(t *testing.T, file []byte) image.Image {
	t.Helper()

	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "figure."+f.name), file, 0o666); err != nil {
		t.Fatal(err)
	}

	for _, line := range f.commands {
		words := strings.Fields(line)
		if _, err := exec.LookPath(words[0]); err != nil {
			t.Skip(words[0] + " is not installed")
		}

		command := exec.Command(words[0], words[1:]...)
		command.Dir = folder
		if out, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", line, err, out)
		}
	}

	seen, err := os.ReadFile(filepath.Join(folder, "seen.png"))
	if err != nil {
		t.Fatal(err)
	}
	img, err := png.Decode(bytes.NewReader(seen))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

// alikeOnSurface is [alike] with room for poppler, which widens thin lines, and for what a file does otherwise than
// an image: its lines are not foreshortened or shaded, and no shadow shows through its sphere.
const alikeOnSurface = 40

func TestSurfacesAreCurvesThatLookLikeTheImage(t *testing.T) {
	const mostBytes = 400 << 10
	setByTeX := []string{"plane-sunk", "q-centre", "q-strip"} // the others would take it minutes

	o := Options{Size: curvesSize}
	for name, p := range curvedPictures(t) {
		want := drawn(t, p, o)
		most := float64(alike)
		if p.View.Model == camera.Sphere || p.Group.Q() > 3 {
			most = alikeOnSurface
		}

		for _, format := range vectorFormats() {
			t.Run(name+"/"+format.name, func(t *testing.T) {
				file := format.written(t, p, o)
				if bytes.Contains(file, []byte(format.image)) || len(file) > mostBytes {
					t.Errorf("the file of %d bytes is too large, or holds an image", len(file))
				}
				if format.name == "tex" && !slices.Contains(setByTeX, name) {
					return
				}

				seen := format.shown(t, file)
				if worst, where := difference(want, seen); worst > most {
					t.Errorf("it differs from the image by %.0f at %v", worst, where)
				}
				if mean := meanDifference(want, seen); mean > alikeOnTheWhole {
					t.Errorf("it differs from the image by %.1f on the whole", mean)
				}
			})
		}
	}
}

// alikeOnTheWhole is less than the faintest layer adds where it floods a surface.
const alikeOnTheWhole = 3

// meanDifference returns how much darker or lighter than another an image is, out of 255.
func meanDifference(a *image.RGBA, b image.Image) (sum float64) {
	for y := range a.Rect.Dy() {
		for x := range a.Rect.Dx() {
			_, green, _, _ := b.At(x, y).RGBA()
			sum += float64(a.RGBAAt(x, y).G) - float64(green)/257
		}
	}
	return math.Abs(sum) / float64(a.Rect.Dx()*a.Rect.Dy())
}

// drawnAsCurves returns a picture as the vector formats draw it, but with gg.
func drawnAsCurves(t *testing.T, p Picture, o Options) *image.RGBA {
	t.Helper()

	s, err := new(Renderer).begin(p, o)
	if err != nil {
		t.Fatal(err)
	}

	img := s.blankImage()
	s.canvas = new(canvas.Raster).On(img)
	if err := s.draw(context.Background()); err != nil {
		t.Fatal(err)
	}
	return img
}

func TestAnySurfaceIsTracedAsItIsShaded(t *testing.T) {
	rng, o := rand.New(rand.NewPCG(20, 7)), Options{Size: camera.Size{W: 160, H: 120}}
	normal := func(spread float64) complex128 { return complex(spread*rng.NormFloat64(), spread*rng.NormFloat64()) }

	for k := range 56 {
		g := group(t, []int{3, 3, 4, 5, 7}[rng.IntN(5)])
		p := Picture{Group: g, View: camera.Fit(camera.Sphere, o.Size), Layers: NewLayerSet(Tiles, Ford, Indisks)}
		p.View.Field = g.Field
		p.View.Turn, p.View.Tilt = 360*rng.Float64(), 120*rng.Float64()-80

		switch k % 4 {
		case 1:
			p.Layers = p.Layers.With(Plane, true)
		case 2:
			p.View.Model = camera.QDisk
		case 3:
			p.View.Model, p.View.Lag = camera.QDisk, rng.Float64()
		}

		if rng.IntN(2) == 0 {
			p.View.Center = precise.FromComplex(normal(0.4), 128)
			p.View.Width = precise.FromFloat(math.Exp(1-4*rng.Float64()), 128)
		}
		if flow := normal(0.5); rng.IntN(2) == 0 {
			m := plane.Mobius{A: 1, B: complex(real(flow), 0), C: complex(imag(flow), 0), D: 1}
			if rng.IntN(2) == 0 {
				m.C += normal(0.3)
			}
			p.Scene.Flow = new(precise.FromMobius(m.Unimodular(), 128))
		}

		want, got := drawn(t, p, o), drawnAsCurves(t, p, o)
		worst, where := difference(want, got)
		if mean := meanDifference(want, got); worst > alikeOnSurface || mean > alikeOnTheWhole {
			t.Errorf("picture %d differs by %.0f at %v, and by %.1f on the whole", k, worst, where, mean)
		}
	}
}

// The cusp 7/4 lies on the edge of the plane, so the tiles there just touch the circle to which they are clipped.
func TestNetsOnPaperShadeTheTilesOfTheImage(t *testing.T) {
	o := Options{Size: curvesSize, DPI: 200}
	for name, p := range curvedPictures(t) {
		p.Layers &= NewLayerSet(Tiles, Ford, Plane)
		if mean := meanDifference(drawn(t, p, o), drawnAsCurves(t, p, o)); mean > 2*alikeOnTheWhole {
			t.Errorf("%s: they differ by %.1f on the whole", name, mean)
		}
	}
}

func TestOnlyAPortraitIsAnImageAndTheLinesLieOverIt(t *testing.T) {
	for _, name := range []string{"sphere", "q"} {
		p, o := curvedPictures(t)[name], Options{Size: curvesSize}
		p.Layers = NewLayerSet(Function, Edges)
		p.Portrait.Formula = modfunc.Eta(modfunc.Z())

		svg := vectorFormats()[0]
		file := svg.written(t, p, o)
		before, after, _ := strings.Cut(string(file), svg.image)
		if strings.Contains(before+after, svg.image) || !strings.Contains(after, `id="edges"`) {
			t.Errorf("%s: want one image, and then the edges", name)
		}
		if worst, where := difference(drawn(t, p, o), svg.shown(t, file)); worst > alike {
			t.Errorf("%s: it differs from the image by %.0f at %v", name, worst, where)
		}
	}
}

// Translucent ink shows where a disk is drawn twice, or in two parts, and where a line is doubled.
func TestTheSeamOfTheQDiskDoesNotShow(t *testing.T) {
	still, shifted := curvedPictures(t)["q"], curvedPictures(t)["q"]
	still.Layers, shifted.Layers = NewLayerSet(Edges, Ford, Indisks), NewLayerSet(Edges, Ford, Indisks)
	shifted.Scene.Flow = new(precise.FromMobius(plane.Mobius{A: 1, B: 0.5, D: 1}, 128))

	// Half a period is half a turn, which takes the seam to where there is none.
	for _, dpi := range []float64{0, 200} {
		o := Options{Size: curvesSize, DPI: dpi}
		a, b := drawnAsCurves(t, still, o), drawnAsCurves(t, shifted, o)

		for x := 115; x < o.Size.W/2; x++ {
			for y := o.Size.H/2 - 2; y < o.Size.H/2+2; y++ {
				on, off := a.RGBAAt(x, y), b.RGBAAt(o.Size.W-1-x, o.Size.H-1-y)
				if math.Abs(float64(on.R)-float64(off.R)) > 12 {
					t.Fatalf("at %v DPI the pixel (%d, %d) is %v on the seam, and %v off it", dpi, x, y, on, off)
				}
			}
		}
	}
}

func TestACircleOnTheSphereIsAFewCurvesWithinATenthOfAPixel(t *testing.T) {
	const mostPieces = 12

	rng, size := rand.New(rand.NewPCG(20, 8)), camera.Size{W: 1600, H: 1000}
	for range 40 {
		view := camera.Fit(camera.Sphere, size)
		view.Turn, view.Tilt = 360*rng.Float64(), 80*rng.Float64()-60
		surface := view.Surfaces(size)[0]

		center, radius := complex(rng.NormFloat64(), rng.NormFloat64()), 0.1+rng.Float64()
		curve := warped{lens.NewWarp(group(t, 3), surface, size, 0)}.outline(nil, plane.Circle(center, radius)).Stroke()
		pieces := slices.Concat(curve...)
		if len(pieces) > mostPieces {
			t.Errorf("the circle of radius %v about %v takes %d pieces", radius, center, len(pieces))
		}

		var lines obstacles
		lines.add(curve, 0)
		for k := range 50 {
			offset, seen := surface.Offset(center + cmplx.Rect(radius, float64(k)))
			near := rectangle{size.Position(offset), 0.1 + 0.1i}
			if seen && len(lines.near(near, 0.002, true)) == 0 {
				t.Errorf("the circle of radius %v about %v misses %v", radius, center, near.center)
			}
		}
	}
}

func TestAwkwardSurfacesAreTraced(t *testing.T) {
	const mostBytes = 2 << 20

	view := func(m camera.Model, center complex128, power int) camera.View {
		return camera.View{Model: m, Center: precise.FromComplex(center, 128), Width: precise.PowerOfTen(power, 128)}
	}
	edgeOn, midway := view(camera.Sphere, 0, 0), view(camera.QDisk, 1, -300)
	edgeOn.Tilt, midway.Lag = -24, 0.5

	for name, v := range map[string]camera.View{
		"a tiny sphere": view(camera.Sphere, 0, 9), "beside the sphere": view(camera.Sphere, 5, 0),
		"the sphere's outline": view(camera.Sphere, 1, -6), "the plane edge on": edgeOn,
		"a tiny disk": view(camera.QDisk, 0, 9), "the deepest centre": view(camera.QDisk, 0, -1000),
		"deep in the passage": midway,
	} {
		for _, q := range []int{3, 100} {
			for _, dpi := range []float64{0, 200} {
				layers := NewLayerSet(Tiles, Edges, Ford, Indisks, Farey, Plane)
				p := Picture{Group: group(t, q), View: v, Layers: layers}
				p.View.Field = p.Group.Field

				file := string(vectorFormats()[0].written(t, p, Options{Size: camera.Size{W: 120, H: 80}, DPI: dpi}))
				if len(file) > mostBytes || strings.Contains(file, "NaN") || strings.Contains(file, "Inf") {
					t.Errorf("%s, q = %d, %v DPI: %d bytes, or a number that is none", name, q, dpi, len(file))
				}
			}
		}
	}
}

func TestAnEdgeKeepsItsWidthDeepInTheQDisksCusp(t *testing.T) {
	width := regexp.MustCompile(`stroke-width="([0-9.]+)"`)

	for depth := 100; depth <= 1000; depth += 50 {
		view := camera.View{Model: camera.QDisk, Width: precise.PowerOfTen(-depth, 128)}
		p := Picture{Group: group(t, 3), View: view, Layers: NewLayerSet(Edges)}

		var file strings.Builder
		if err := new(Renderer).SVG(t.Context(), &file, p, Options{Size: camera.Size{W: 200, H: 160}}, ""); err != nil {
			t.Fatal(err)
		}

		widest := 0.0
		for _, match := range width.FindAllStringSubmatch(file.String(), -1) {
			w, _ := strconv.ParseFloat(match[1], 64)
			widest = max(widest, w)
		}
		if widest < 0.8 {
			t.Errorf("at the width 1e-%d the edge is %v pixels wide, want about 1", depth, widest)
		}
	}
}
