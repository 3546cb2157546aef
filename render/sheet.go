package render

import (
	"context"
	"image"
	"image/color"
	"image/draw"
	"math"

	"horocycle/algorithms/progress"
	"horocycle/render/camera"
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
	pixels   *image.RGBA // of the canvas; nil if it keeps arcs as arcs
	scratch  *image.RGBA // for the surfaces, if it does
	point    float64     // pixels to a point
	grain    float64     // tiles narrower than so many pixels are not traced
	taken    []rectangle // by labels and dots

	// For the surface being drawn:
	page projection // of the scene
	lens *lens.Lens // of the layers, which may flow
	wrap *tiling.Wrap
}

// margin is how many points outside the image a line may end.
const margin = 20

func (s *sheet) draw(ctx context.Context) error {
	s.View = s.Camera()
	keyed := s.hasPortrait() && s.Layers.Has(Key) && s.claim(label{rectangle: s.keyPlate()})
	inset := s.Scene.Inset != nil && s.Layers.Has(Inset) && s.claim(label{rectangle: s.insetPlate()})
	caption := s.beside(typeset.TeX(s.Scene.Caption), dotType, complex(float64(s.Size.W)/2, 0), 1i, 12*s.point)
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
		s.plate(rectangle{caption.center, caption.half + complex(7*s.point, 5*s.point)})
		s.write(caption, s.Style.Color(LabelsPart))
	}
	if keyed {
		s.canvas.Layer(Key.String())
		s.colorKey()
	}
	if inset {
		s.canvas.Layer(Inset.String())
		s.inset()
	}
	return ctx.Err()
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
	const opacity = 0.42
	role := s.Scene.Coloring(s.lens.Anchor)
	return tiling.Tints(s.Group.LambdaFloat(), canvas.Tint(color.NRGBA{128, 128, 128, 255}, opacity), func(moves []float64) color.NRGBA {
		return canvas.Tint(s.ink(role(moves)), opacity)
	})
}

func (s *sheet) portraitJob(paper color.NRGBA) field.Job {
	return field.Job{Formula: s.Portrait.Formula, Coding: s.Portrait.Coding, Lens: s.lens, Paper: paper, Samples: max(1, s.Samples), Block: s.Coarse}
}

func (s *sheet) blankImage() *image.RGBA { return image.NewRGBA(image.Rect(0, 0, s.Size.W, s.Size.H)) }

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
	p := s.pattern()
	if p == (tiling.Pattern{}) {
		return nil
	}
	tracer, err := tiling.NewTracer(ctx, s.lens, s.grain)
	if err != nil {
		return err
	}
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
	return ctx.Err()
}

// drawSurfaces draws a view in which circles are no circles. Its repeating layers
// are pixels in every format.
func (s *sheet) drawSurfaces(ctx context.Context, surfaces []camera.Surface) error {
	s.background()
	s.lens = lens.Round(s.Group, s.Scene.Moving(), s.Size, math.Inf(1))
	for k, surface := range surfaces {
		page := newWarped(s.Group, surface, s.Size, margin*s.point)
		s.page, s.wrap = page, &tiling.Wrap{Surface: surface, Lens: s.lens}
		if err := s.shadeSurface(progress.Part(ctx, float64(k)/float64(len(surfaces)), float64(k+1)/float64(len(surfaces)))); err != nil {
			return err
		}
		if s.View.Model == camera.Sphere {
			s.canvas.Stroke(page.edge(), canvas.Pen{Color: canvas.Tint(s.Style.Color(AxesPart), 0.5), Width: 0.7 * s.point})
		}
		if err := s.overlay(ctx, k == len(surfaces)-1); err != nil {
			return err
		}
	}
	s.rays()
	return nil
}

func (s *sheet) shadeSurface(ctx context.Context) (err error) {
	var under tiling.Underlay
	if s.hasPortrait() {
		if under, err = s.renderer.painter.Colors(ctx, s.portraitJob(color.NRGBA{})); err != nil {
			return err
		}
	} else if s.Scene.Coloring != nil {
		under = s.tints()
	}
	img, paper := s.pixels, s.paper()
	if img == nil {
		if s.scratch == nil {
			s.scratch = s.blankImage()
		}
		img = s.scratch
		clear(img.Pix)
		s.canvas.Layer("surface")
		defer s.canvas.Image(img)
	}
	if s.View.Model == camera.Sphere {
		paper = s.Style.Color(BackgroundPart)
	}
	return s.wrap.Shade(ctx, img, s.pattern(), paper, under, max(1, s.Samples))
}

// rays draws the lines of projection through the scene's dots, or failing those
// through the corners of the fundamental domain.
func (s *sheet) rays() {
	const most = 8
	var points []complex128
	for _, dot := range s.Scene.Dots[max(0, len(s.Scene.Dots)-most):] {
		points = append(points, dot.Place.Float())
	}
	for _, corner := range []complex128{s.Group.Rho(), -1 / s.Group.Rho(), 1i} {
		if len(s.Scene.Dots) == 0 || s.Scene.Flow != nil {
			points = append(points, s.lens.Local.Apply(corner))
		}
	}
	pen := s.pen(scene.Accent, 0.9)
	for _, z := range points {
		if pole, onSphere, inPlane, ok := s.View.Ray(s.Size, z); ok && s.isNear(pole) && s.isNear(onSphere) && s.isNear(inPlane) {
			s.canvas.Stroke(path.Path{{{From: pole, To: onSphere}, {From: onSphere, To: inPlane}}}, pen)
			for _, at := range []complex128{pole, onSphere, inPlane} {
				s.canvas.Fill(path.Circle(at, 2.2*s.point), pen.Color)
			}
		}
	}
}

func (s *sheet) paper() color.NRGBA {
	if s.Style.Transparent {
		return color.NRGBA{}
	}
	return s.Style.Color(BackgroundPart)
}

// pattern returns the inks of the layers that repeat under the group.
func (s *sheet) pattern() tiling.Pattern {
	ink := func(l Layer, fill, points, share float64) tiling.Ink {
		if !s.Layers.Has(l) {
			return tiling.Ink{}
		}
		c, weight := s.Style.Color(Part(l)), max(0.01, s.Style.weight(Part(l)))
		if _, chosen := s.Style.Colors[Part(l)]; s.hasPortrait() && !chosen {
			c = overPortrait(l, c)
		}
		return tiling.Ink{Fill: canvas.Tint(c, fill), Line: c, Width: points * weight * s.point, Share: min(0.45, share*math.Sqrt(weight))}
	}
	return tiling.Pattern{
		Tiles: ink(Tiles, 1, 0, 0), Ford: ink(Ford, 0.13, 1, 0.3), Indisks: ink(Indisks, 0.14, 0.9, 0.3),
		Farey: ink(Farey, 0, 1.1, 0.2), Edges: ink(Edges, 0, 1, 0.2),
	}
}

// overlay draws what lies over the repeating layers; on a surface that is not in
// front, only the shapes. Dots and labels claim their room first and are drawn last.
func (s *sheet) overlay(ctx context.Context, front bool) error {
	if s.Layers.Has(Domain) {
		// A topic lights tiles in a colour of its own, which a strong tint would muddy.
		tint := 0.16
		if len(s.Scene.Shapes) > 0 && s.Scene.Flow == nil || s.hasPortrait() {
			tint = 0.05
		}
		s.canvas.Layer(Domain.String())
		s.shapes(scene.Shape{Frame: s.Scene.Flow, Arcs: s.Group.Domain(), Role: scene.Structure, Fill: tint, Width: 2})
	}
	if len(s.Scene.Shapes) > 0 {
		s.canvas.Layer("topic")
		s.shapes(s.Scene.Shapes...)
	}
	if !front {
		return nil
	}
	notes := s.placeNotes(s.Scene)
	if err := s.names(ctx); err != nil {
		return err
	}
	if s.Layers.Has(Axes) {
		s.canvas.Layer(Axes.String())
		s.axes()
	}
	if len(notes.dots)+len(notes.labels) > 0 {
		s.canvas.Layer("points")
		s.drawNotes(notes)
	}
	return nil
}

// insetPlate returns the room of the inset, in the top left corner.
func (s *sheet) insetPlate() rectangle {
	radius := min(92*s.point, float64(min(s.Size.W, s.Size.H))/5)
	return rectangle{complex(radius+8*s.point, radius+8*s.point), complex(radius, radius)}
}

func (s *sheet) inset() {
	plate := s.insetPlate()
	rim := path.Circle(plate.center, real(plate.half))
	s.canvas.Fill(rim, s.Style.Color(BackgroundPart))
	s.page, s.taken = newPorthole(s.Group, plate.center, real(plate.half)), nil
	s.shapes(s.Scene.Inset.Shapes...)
	s.drawNotes(s.placeNotes(*s.Scene.Inset))
	s.canvas.Stroke(rim, canvas.Pen{Color: canvas.Tint(s.Style.Color(LabelsPart), 0.4), Width: 0.8 * s.point})
}
