// Package render draws a Hecke group's layers, and a scene over them, as an
// image, SVG, PDF or TikZ.
package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/geometry/space"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/enum"
	"horocycle/render/internal/field"
	"horocycle/render/internal/lens"
	"horocycle/render/palette"
	"horocycle/render/scene"
)

// Picture is everything that is drawn.
type Picture struct {
	Group    hecke.Group
	View     camera.View
	Layers   LayerSet
	Style    Style
	Scene    scene.Scene // with frames of the view's precision
	Names    Names
	Portrait Portrait
	Guides   Guides
	Extent   Extent
	Cusps    []exact.Matrix // tiles, as of a subgroup's domain, whose cusps are named in place of all that fit

	Panels []Panel // if there are any, they are drawn in place of the layers and the scene
}

func (p Picture) check() error {
	if p.Group.Field == nil {
		return errors.New("the picture has no group; use hecke.Modular or hecke.New")
	}
	if ratio := p.Portrait.Coding.Ratio; ratio != 0 && !(ratio > 1 && isSize(ratio)) {
		return fmt.Errorf("the ratio %v of the palette's steps must be finite and above 1, or else 0", ratio)
	}
	return cmp.Or(
		p.View.Check(),
		p.CheckExtent(),
		p.Style.check(),
		enum.Check(p.Portrait.Coding.Palette, palette.Palettes()),
		enum.Check(p.Portrait.Coding.Contours, palette.AllContours()),
	)
}

// Camera returns the view as it is drawn: with the group's λ, and with the sphere
// where the flow has carried it if the plane is shown.
func (p Picture) Camera() camera.View {
	v := p.View
	v.Field = p.Group.Field

	if v.Model == camera.Sphere && p.Layers.Has(Plane) {
		v.Pole = space.Pole(p.Scene.Moving().Float())
		if !(v.Pole.H > 1e-9 && v.Pole.Dot(v.Pole) < 1e18) { // it has left for the horizon
			v.Pole = space.Point{H: 1}
		}
	}
	return v
}

// Names writes the labels of tiles and cusps as TeX. Where a function is nil,
// those labels are left out.
type Names struct {
	Word   func(hecke.Word) string
	Number func(exact.Number) string
}

// Renderer draws pictures. It remembers where the last view lay, which makes a
// deep view as quick as a shallow one. The zero value is ready, for one
// goroutine at a time.
type Renderer struct {
	lens    *lens.Lens
	anchor  anchorWord
	painter field.Painter
	raster  canvas.Raster
	placed  []PlacedLabel
}

// PlacedLabel says where a label with a handle was written.
type PlacedLabel struct {
	Handle string
	Bounds image.Rectangle
}

// Labels returns the labels with handles in the last picture, the topmost last.
func (r *Renderer) Labels() []PlacedLabel { return r.placed }

func (r *Renderer) begin(p Picture, o Options) (*sheet, error) {
	if err := cmp.Or(o.Check(), p.check()); err != nil {
		return nil, err
	}

	r.placed = nil

	s := newSheet(p, o)
	s.renderer = r
	return s, nil
}

// Draw returns the picture as an image. It draws on reuse if that has the right
// size, and otherwise on a new image.
func (r *Renderer) Draw(ctx context.Context, p Picture, o Options, reuse *image.RGBA) (*image.RGBA, error) {
	s, err := r.begin(p, o)
	if err != nil {
		return nil, err
	}

	s.pixels = reuse
	if reuse == nil || reuse.Rect != image.Rect(0, 0, o.Size.W, o.Size.H) {
		s.pixels = s.blankImage()
	}
	s.canvas = r.raster.On(s.pixels)

	if err := s.draw(ctx); err != nil {
		return nil, err
	}
	return s.pixels, nil
}
