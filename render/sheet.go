package render

import (
	"context"
	"image"
	"image/color"
	"image/draw"
	"slices"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/lens"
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
	words    []rectangle  // where the tiles' words would like to stand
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

func newSheet(p Picture, o Options) *sheet {
	return &sheet{Picture: p, Options: o, point: o.point(), grain: max(2, 1.2*o.point())}
}

func (s *sheet) draw(ctx context.Context) error {
	if len(s.Panels) > 0 {
		return s.drawPanels(ctx)
	}

	if s.OnPaper() {
		s.canvas = canvas.ForPrint(s.canvas, s.printersPoint())
	}
	s.canvas = tracker{s.canvas, &s.lines}

	s.View = s.Camera()
	if err := s.suitRatio(ctx); err != nil {
		return err
	}

	// These are drawn last, but take their room first.
	keyed := s.hasPortrait() && s.Layers.Has(Key) && s.claim(label{rectangle: s.layOutKey().plate})
	caption, captionPlate := s.caption()
	captioned := s.Scene.Caption != "" && s.claim(caption)

	if err := s.drawPlane(ctx); err != nil {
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
	s.drawMarkers()
	return ctx.Err()
}

// caption returns the scene's caption in its place, and the plate beneath it.
func (s *sheet) caption() (label, rectangle) {
	text := s.beside(typeset.TeX(s.Scene.Caption), dotType, complex(float64(s.Size.W)/2, 0), 1i, 12*s.point)
	return text, rectangle{text.center, text.half + complex(7*s.point, 5*s.point)}
}

// drawPlane draws all that has a place in the hyperbolic plane.
func (s *sheet) drawPlane(ctx context.Context) error {
	if surfaces := s.View.Surfaces(s.Size); surfaces != nil {
		return s.drawSurfaces(ctx, surfaces)
	}

	if err := s.findLenses(ctx); err != nil {
		return err
	}
	if err := s.findNet(ctx); err != nil {
		return err
	}

	drawLayers := s.shade
	if s.pixels == nil {
		drawLayers = s.trace
	}
	if err := drawLayers(ctx); err != nil {
		return err
	}
	return s.overlay(ctx, true)
}

// findLenses sets the page and the layers' lens for the half-plane or the disk.
func (s *sheet) findLenses(ctx context.Context) error {
	whole := s.View.Map(s.Size)
	still, err := lens.New(ctx, s.Group, whole, s.Size, margin*s.point, s.renderer.lens)
	if err != nil {
		return err
	}

	s.renderer.lens = still
	s.page = direct{still}
	s.lens = still
	if s.Scene.Flow != nil {
		s.lens, err = lens.New(ctx, s.Group, whole.Mul(*s.Scene.Flow), s.Size, margin*s.point, nil)
	}
	return err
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
		s.canvas.Layer("background")
		s.canvas.Fill(s.bounds().border(), s.paper())
	}
}

func (s *sheet) paper() color.NRGBA {
	if s.Style.Transparent {
		return color.NRGBA{}
	}
	return s.Style.Color(BackgroundPart)
}

const domainName = "the fundamental domain"

// domain draws the fundamental domain.
func (s *sheet) domain() {
	shape := scene.Shape{Frame: s.Scene.Flow, Arcs: s.Group.Domain(), Role: scene.Structure, Name: domainName}

	// In print it is one grey, which the shaded half of its tile would break.
	hidden := NewLayerSet(Ford, Farey, Indisks, Function)
	if s.Style.Scheme == Print && s.Layers.Has(Tiles) && s.Layers&hidden == 0 && s.Scene.Coloring == nil {
		ground := shape
		ground.Role, ground.Fill, ground.Name = scene.Paper, 1, "ground of the domain"
		s.shapes(ground)
	}

	// A topic lights tiles in a colour of its own, which a strong tint would muddy.
	shape.Fill, shape.Width = 0.16, 2
	ofTopic := func(shape scene.Shape) bool { return shape.Name == "" }
	if slices.ContainsFunc(s.Scene.Shapes, ofTopic) && s.Scene.Flow == nil || s.hasPortrait() {
		shape.Fill = 0.05
	}
	s.shapes(shape)
}

// overlay draws the net, and what lies over the repeating layers; on a surface that is not in front, only the shapes.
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

	s.placeGuides()
	return s.writeNames(ctx, tree, pairs)
}

// placeGuides takes the room of the insets and the markers, and of what the caller covers.
func (s *sheet) placeGuides() {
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
}

// writeNames draws the dots and all text. Those of the scene claim their room first, and are drawn last.
func (s *sheet) writeNames(ctx context.Context, tree *treeDrawing, pairs [][]pairedSide) error {
	if s.Layers.Has(Axes) {
		s.lines.add(s.page.outline(nil, s.realAxis()).Stroke(), s.point)
	}

	if err := s.foreseeWords(ctx); err != nil {
		return err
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
