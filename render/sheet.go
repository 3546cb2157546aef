package render

import (
	"context"
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"

	"horocycle/algorithms/progress"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/field"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/path"
	"horocycle/render/internal/tiling"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// sheet is one picture being drawn.
type sheet struct {
	Picture
	Options
	renderer *Renderer
	canvas   canvas.Canvas
	pixels   *image.RGBA  // of the canvas; nil if it keeps arcs as arcs
	scratch  *image.RGBA  // for a portrait on the surfaces, if it does
	point    float64      // pixels to a point
	grain    float64      // tiles narrower than so many pixels are not traced
	forTeX   bool         // which has little memory
	thrift   float64      // for TeX: 1, or more for coarser layers
	taken    []rectangle  // by labels and dots
	course   []complex128 // positions along it
	lines    obstacles
	tinted   []tintedRegion
	sides    map[int][]pairedSide // by their pair
	insets   insets
	markers  []Marker
	measured bool // and not drawn, so it needs no pixels

	// For the surface being drawn:
	page projection // of the scene
	lens *lens.Lens // of the layers, which may flow
	wrap *tiling.Wrap
	net  *net // nil unless the repeating layers are drawn object by object

	periodic bool        // the layers go on over the q-disk's seam
	solid    color.NRGBA // of the sphere or its plane, if its shading lies beneath the layers; otherwise clear
}

// margin is how many points outside the image a line may end.
const margin = 20

func (s *sheet) draw(ctx context.Context) error {
	if len(s.Panels) > 0 {
		return s.drawPanels(ctx)
	}
	if s.OnPaper() {
		s.canvas = canvas.ForPrint(s.canvas, s.printersPoint())
	}

	s.canvas = tracker{s.canvas, &s.lines}
	s.renderer.placed = nil

	s.View = s.Camera()
	if err := s.suitRatio(ctx); err != nil {
		return err
	}

	keyed := s.hasPortrait() && s.Layers.Has(Key) && s.claim(label{rectangle: s.layOutKey().plate})
	caption, captionPlate := s.caption()
	captioned := s.Scene.Caption != "" && s.claim(caption)
	var err error
	if surfaces := s.View.Surfaces(s.Size); surfaces == nil {
		err = s.drawDirect(ctx)
	} else {
		err = s.drawSurfaces(ctx, surfaces)
	}
	if err != nil {
		return err
	}
	if captioned {
		s.canvas.Layer("caption")
		s.plate(captionPlate)
		s.write(caption, s.Style.Color(LabelsPart))
	}
	if keyed {
		s.canvas.Layer(Key.String())
		s.colorKey()
	}

	s.drawInsets()
	if len(s.markers) > 0 {
		s.canvas.Layer("markers")
	}
	for _, marker := range s.markers {
		s.drawMarker(marker)
	}
	return ctx.Err()
}

// caption returns the scene's caption in its place, and the plate beneath it.
func (s *sheet) caption() (label, rectangle) {
	text := s.beside(typeset.TeX(s.Scene.Caption), dotType, complex(float64(s.Size.W)/2, 0), 1i, 12*s.point)
	return text, rectangle{text.center, text.half + complex(7*s.point, 5*s.point)}
}

func (s *sheet) drawDirect(ctx context.Context) (err error) {
	r, whole := s.renderer, s.View.Map(s.Size)
	still, err := lens.New(ctx, s.Group, whole, s.Size, margin*s.point, r.lens)
	if err != nil {
		return err
	}
	r.lens, s.lens, s.page = still, still, direct{still}
	if s.Scene.Flow != nil {
		if s.lens, err = lens.New(ctx, s.Group, whole.Mul(*s.Scene.Flow), s.Size, margin*s.point, nil); err != nil {
			return err
		}
	}
	if err := s.findNet(ctx); err != nil {
		return err
	}
	if s.pixels != nil {
		err = s.shade(ctx)
	} else {
		err = s.trace(ctx)
	}
	if err != nil {
		return err
	}
	return s.overlay(ctx, true)
}

// shade draws the portrait and the repeating layers pixel by pixel.
func (s *sheet) shade(ctx context.Context) error {
	paper, samples := new(s.paper()), max(1, s.Samples)
	if s.hasPortrait() || s.Scene.Coloring != nil {
		if err := s.underlay(progress.Part(ctx, 0, 0.9), s.pixels, *paper); err != nil {
			return err
		}
		ctx, paper, samples = progress.Part(ctx, 0.9, 1), nil, 1
	} else if s.pattern() == (tiling.Pattern{}) {
		s.background()
		return nil
	}
	return tiling.Shade(ctx, s.pixels, s.lens, s.pattern(), paper, samples)
}

// underlay fills img with the portrait, or else with the scene's colouring.
func (s *sheet) underlay(ctx context.Context, img *image.RGBA, paper color.NRGBA) error {
	if s.hasPortrait() {
		return s.renderer.painter.Paint(ctx, img, s.portraitJob(paper))
	}
	return tiling.Lay(ctx, img, s.lens, s.tints(), paper)
}

func (s *sheet) tints() tiling.Underlay {
	even, of := s.tileColors()
	return tiling.Tints(s.Group.LambdaFloat(), even, of)
}

// tileColors returns the scene's colouring: the tone of tiles too small to see, and the colour of each by its word.
func (s *sheet) tileColors() (even color.NRGBA, of func(moves []float64) color.NRGBA) {
	const opacity = 0.42

	role := s.Scene.Coloring(s.lens.Anchor)
	of = func(moves []float64) color.NRGBA { return canvas.Tint(s.ink(role(moves)), opacity) }
	return canvas.Tint(color.NRGBA{128, 128, 128, 255}, opacity), of
}

func (s *sheet) portraitJob(paper color.NRGBA) field.Job {
	return field.Job{Formula: s.Portrait.Formula, Coding: s.Portrait.Coding, Lens: s.lens, Paper: paper, Samples: max(1, s.Samples), Block: s.Coarse}
}

func (s *sheet) blankImage() *image.RGBA {
	img := image.NewRGBA(image.Rect(0, 0, s.Size.W, s.Size.H))
	useLargePages(img.Pix)
	return img
}

func (s *sheet) background() {
	if s.pixels != nil {
		draw.Draw(s.pixels, s.pixels.Rect, image.NewUniform(s.paper()), image.Point{}, draw.Src)
	} else if !s.Style.Transparent {
		w, h := complex(float64(s.Size.W), 0), complex(0, float64(s.Size.H))
		s.canvas.Layer("background")
		s.canvas.Fill(path.Polygon(0, w, w+h, h), s.paper())
	}
}

// trace draws the portrait as an image, and the repeating layers as paths.
func (s *sheet) trace(ctx context.Context) error {
	s.background()
	if s.hasPortrait() || s.Scene.Coloring != nil {
		img := s.blankImage()
		if err := s.underlay(progress.Part(ctx, 0, 0.8), img, color.NRGBA{}); err != nil {
			return err
		}
		ctx = progress.Part(ctx, 0.8, 1)
		s.canvas.Layer(Function.String())
		s.canvas.Image(img)
	}
	if s.pattern() == (tiling.Pattern{}) {
		return nil
	}
	tracer, err := tiling.NewTracer(ctx, s.lens, s.grain)
	if err != nil {
		return err
	}
	s.traceLayers(tracer)
	return ctx.Err()
}

func (s *sheet) traceLayers(tracer *tiling.Tracer) {
	p := s.pattern()
	for _, layer := range []struct {
		Layer
		ink  tiling.Ink
		draw func(canvas.Canvas, tiling.Ink)
	}{
		{Tiles, p.Tiles, tracer.Tiles}, {Ford, p.Ford, tracer.Ford}, {Indisks, p.Indisks, tracer.Indisks},
		{Farey, p.Farey, tracer.Farey}, {Edges, p.Edges, tracer.Edges},
	} {
		if s.Layers.Has(layer.Layer) {
			s.canvas.Layer(layer.String())
			layer.draw(s.canvas, layer.ink)
		}
	}
}

func (s *sheet) paper() color.NRGBA {
	if s.Style.Transparent {
		return color.NRGBA{}
	}
	return s.Style.Color(BackgroundPart)
}

// pattern returns the inks of the repeating layers, unless a net draws those.
func (s *sheet) pattern() tiling.Pattern {
	if s.net != nil {
		return tiling.Pattern{}
	}
	return s.inks()
}

// inks returns those of the layers that repeat under the group.
func (s *sheet) inks() tiling.Pattern {
	// In print only the weight of its ink sets a domain's outline apart from the layers.
	isSide := func(shape scene.Shape) bool { return shape.Pair != 0 }
	receding := s.Style.Scheme == Print && slices.ContainsFunc(s.Scene.Shapes, isSide)

	ink := func(l Layer, fill, points, share float64) tiling.Ink {
		if !s.Layers.Has(l) {
			return tiling.Ink{}
		}
		c, weight := s.Style.Color(Part(l)), max(0.01, s.Style.weight(Part(l)))
		if _, chosen := s.Style.Colors[Part(l)]; s.hasPortrait() && !chosen {
			c = s.Portrait.over(l, c)
		} else if receding && l != Tiles && !chosen {
			c = color.NRGBA{R: 0xa0, G: 0xa0, B: 0xa0, A: 0xff}
		}

		ink := tiling.Ink{
			Fill: canvas.Tint(c, fill), Line: c, Width: points * weight * s.point, Share: min(0.45, share*math.Sqrt(weight)),
		}
		if !s.Extent.isFinite() { // a finite figure lies over the shading in an image too
			ink.Fill, ink.Line = s.glaze(ink.Fill), s.glaze(ink.Line)
		}
		return ink
	}
	return tiling.Pattern{
		Tiles: ink(Tiles, 1, 0, 0), Ford: ink(Ford, 0.13, 1, 0.3), Indisks: ink(Indisks, 0.14, 0.9, 0.3),
		Farey: ink(Farey, 0, 1.1, 0.2), Edges: ink(Edges, 0, 1, 0.2),
	}
}

const domainName = "the fundamental domain"

// domain draws the fundamental domain.
func (s *sheet) domain() {
	shape := scene.Shape{Frame: s.Scene.Flow, Arcs: s.Group.Domain(), Role: scene.Structure, Name: domainName}

	// In print it is one grey, which the shaded half of its tile would break.
	hidden := NewLayerSet(Ford, Farey, Indisks, Function)
	if s.Style.Scheme == Print && s.Layers.Has(Tiles) && s.Layers&hidden == 0 && s.Scene.Coloring == nil {
		s.shapes(scene.Shape{Frame: shape.Frame, Arcs: shape.Arcs, Role: scene.Paper, Fill: 1, Name: "ground of the domain"})
	}

	// A topic lights tiles in a colour of its own, which a strong tint would muddy.
	shape.Fill, shape.Width = 0.16, 2
	ofTopic := func(shape scene.Shape) bool { return shape.Name == "" }
	if slices.ContainsFunc(s.Scene.Shapes, ofTopic) && s.Scene.Flow == nil || s.hasPortrait() {
		shape.Fill = 0.05
	}
	s.shapes(shape)
}

// overlay draws the net, and what lies over the repeating layers; on a surface that is not in
// front, only the shapes. Dots and labels claim their room first and are drawn last.
func (s *sheet) overlay(ctx context.Context, front bool) error {
	if s.hasEndlessLines() || s.wrap != nil {
		s.lines.all = nil
	}
	s.lines.kind = layerLine

	if err := s.drawNet(ctx); err != nil {
		return err
	}

	tree, err := s.drawTree(ctx)
	if err != nil {
		return err
	}
	s.lines.kind = steadyLine
	s.rim()

	if s.Layers.Has(Domain) {
		s.canvas.Layer(Domain.String())
		s.domain()
	}
	if len(s.Scene.Shapes) > 0 {
		s.canvas.Layer("topic")
		s.shapes(s.Scene.Shapes...)
	}
	tree.drawMarks()
	pairs := s.pairArrows()
	if !front {
		return nil
	}

	for _, covered := range s.Guides.Covered {
		s.taken = append(s.taken, rectangleOf(covered))
	}

	course, whole := s.courseOnPage()
	s.course = course
	s.insets = s.placeInsets(course, whole)
	s.markers = s.Markers(s.Options)
	for _, marker := range s.markers {
		s.taken = append(s.taken, rectangleOf(marker.Bounds))
	}

	if s.Layers.Has(Axes) {
		s.lines.add(s.page.outline(nil, s.realAxis()).Stroke(), s.point)
	}

	notes := s.placeNotes(s.Scene)
	if err := s.nameCusps(ctx); err != nil {
		return err
	}
	notes.labels = append(notes.labels, s.placePairNames(pairs)...)
	if err := s.names(ctx); err != nil {
		return err
	}
	if s.Layers.Has(Axes) {
		s.canvas.Layer(Axes.String())
		s.axes()
	}
	tree.writeLabels()
	if len(notes.dots)+len(notes.labels) > 0 {
		s.canvas.Layer("points")
		s.drawNotes(notes)
	}
	return nil
}
