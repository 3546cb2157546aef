package render

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/tiling"
	"horocycle/render/scene"
)

// net is the part of the Farey tessellation on which the repeating layers are drawn object by object.
type net struct {
	tiling.Net
	frames []frame // of its sides
}

// frame carries shapes from the fundamental domain to a tile. Floats do so where they resolve a pixel.
type frame struct {
	outer *precise.Mobius // nil is the identity
	inner plane.Mobius
}

func (s *sheet) frameOf(side tiling.Side) frame {
	const leastWidth, farthest = 1e-5, 1e3 // a pixel is then 10⁴ roundings wide

	if s.View.Width.Float() > leastWidth && cmplx.Abs(s.View.Center.Float()) < farthest && s.Scene.Flow == nil {
		return frame{inner: side.Float()}
	}

	outer := side.Matrix().Approx(s.View.Prec())
	if s.Scene.Flow != nil {
		outer = s.Scene.Flow.Mul(outer)
	}
	return frame{outer: &outer, inner: plane.Identity()}
}

// flipped returns the frame of the other tile along the same side.
func (f frame) flipped() frame { return frame{f.outer, f.inner.Mul(plane.Mobius{B: -1, C: 1})} }

func (s *sheet) outlineIn(f frame, arcs ...plane.Arc) outline {
	return f.outlineOn(s.layerPage(), arcs)
}

func (f frame) outlineOn(page projection, arcs []plane.Arc) outline {
	moved := make([]plane.Arc, len(arcs))
	for k, arc := range arcs {
		moved[k] = arc.Under(f.inner)
	}
	return page.outline(f.outer, moved)
}

func (s *sheet) positionIn(f frame, z complex128) (complex128, bool) {
	return s.page.position(scene.Place{Frame: f.outer, Z: f.inner.Apply(z)})
}

// at returns a point of the frame in floats.
func (f frame) at(z complex128) complex128 {
	return scene.Place{Frame: f.outer, Z: f.inner.Apply(z)}.Float()
}

// span returns the pixels between two points of a frame, which is infinite if either is out of sight.
func (s *sheet) span(f frame, z, w complex128) float64 {
	if page, ok := s.page.(warped); ok {
		return page.span(f.at(z), f.at(w))
	}

	from, fromSeen := s.positionIn(f, z)
	to, toSeen := s.positionIn(f, w)
	if !fromSeen || !toSeen {
		return math.Inf(1)
	}
	return cmplx.Abs(to - from)
}

// showsBeyond returns a test of whether what lies beyond a side is near the image, and more than so many pixels wide.
func (s *sheet) showsBeyond(least float64) func(tiling.Side) bool {
	beyond, page := plane.HalfPlane(plane.Infinity(), 0), s.page
	if surface, ok := page.(warped); ok && !s.Extent.isFinite() { // or the walk would go round the q-disk for ever
		page = surface.cut()
	}

	return func(side tiling.Side) bool {
		perimeter := s.frameOf(side).outlineOn(page, beyond).Fill().Length()
		return perimeter > (1+math.Pi/2)*least
	}
}

func (s *sheet) newNet(n tiling.Net) *net {
	frames := make([]frame, len(n.Sides))
	for k, side := range n.Sides {
		frames[k] = s.frameOf(side)
	}
	return &net{n, frames}
}

// mostSides limits the Farey lines of a finite figure that are in view, and large enough to see.
const mostSides = 50000

// findNet sets the net, if the layers are to be drawn from one.
func (s *sheet) findNet(ctx context.Context) error {
	s.net = nil
	if s.Layers&NewLayerSet(Tiles, Edges, Indisks, Ford, Farey, Labels, Cusps) == 0 && !s.showsTree() {
		return nil
	}

	if !s.Extent.isFinite() {
		return s.findPrintedNet(ctx)
	}

	n, err := s.finiteWalk().Net(ctx)
	if errors.Is(err, tiling.ErrTooMany) {
		return fmt.Errorf("the extent has more lines in view than the limit of %d; lower it, or narrow the view",
			mostSides)
	} else if err != nil {
		return err
	}

	if s.View.Model == camera.QDisk && !s.Extent.isRanged() { // the cusp λ is 0 again
		isLambda := func(c tiling.Cusp) bool { return c.Q.Is(1) && c.P.Equal(s.Group.Lambda()) }
		n.Cusps = slices.DeleteFunc(n.Cusps, func(side tiling.Side) bool { return isLambda(side.Right) })
		n.Sides = slices.DeleteFunc(n.Sides, func(side tiling.Side) bool {
			return side.Right.Q.IsZero() && isLambda(side.Left)
		})
	}
	s.net = s.newNet(n)
	return nil
}

func (s *sheet) finiteWalk() tiling.Walk {
	const leastPoints = 0.75 // the lines beneath a side of this length merge with it

	e := s.Extent
	walk := tiling.Walk{
		Group: s.Group, Root: s.Group.Identity(), Depth: e.Depth, Denominator: e.Denominator, From: e.From, To: e.To,
		Enters: s.showsBeyond(leastPoints * s.point), Most: mostSides,
	}

	switch s.View.Model {
	case camera.Disk, camera.Sphere:
		walk.Numerator = e.Denominator
	case camera.QDisk:
		if !e.isRanged() { // once round
			walk.From, walk.To = new(s.Group.Int(0)), new(s.Group.Lambda())
		}
	case camera.HalfPlane:
		if e.Depth == 0 && s.Scene.Flow == nil { // the figure is periodic, so the walk may start in the view
			shift := s.View.Center.Re.Quo(s.Group.Lambda().Approx(s.View.Prec())).Round()
			walk.Root = s.Group.Times(walk.Root, hecke.Translation(shift))
		}
	}

	if e.Spacing == EvenSpacing { // each cusp's place depends on all the others
		walk.Enters = func(tiling.Side) bool { return true }
	}
	return walk
}

// findPrintedNet follows the layers of a vector file on paper down to the size of a dot, or as far as the format
// bears. It finds none where all lines are too close to tell apart, as deep in a cusp; there one sees an even tone.
func (s *sheet) findPrintedNet(ctx context.Context) error {
	const finest, leastRoom, coarsestForTeX = 0.8, 2, 8 // in printer's points
	const coarsestShare = 0.02                          // of the image

	if s.pixels != nil || !s.OnPaper() || s.wrap != nil && s.measured || s.pattern() == (tiling.Pattern{}) {
		return nil
	}

	walk := tiling.Walk{Group: s.Group, Root: s.lens.Anchor, Most: s.mostPrinted()}
	coarsest := max(coarsestShare*float64(max(s.Size.W, s.Size.H)), finest*s.printersPoint())
	coarsest = max(coarsest, coarsestForTeX*s.thrift*s.printersPoint())
	for least := finest * s.printersPoint(); least <= coarsest; least *= math.Sqrt2 {
		walk.Enters = s.showsBeyond(least)
		n, err := walk.Net(ctx)
		if errors.Is(err, tiling.ErrTooMany) {
			continue
		} else if err != nil {
			return err
		}

		found := s.newNet(n)
		isRoomy := func(f frame) bool { return s.roomAlong(f) > leastRoom*s.printersPoint() }
		if slices.ContainsFunc(found.frames, isRoomy) {
			s.net = found
		}
		break
	}
	return nil
}

// mostPrinted returns how many sides an endless figure may have. TeX spends 300 words and 5 ms on each path, and a
// side brings two halves of tiles but, since the finest lines are left out, less than one line.
func (s *sheet) mostPrinted() int {
	switch {
	case !s.forTeX:
		return 8000
	case s.Layers.Has(Tiles):
		return int(900 / s.thrift)
	}
	return int(2000 / s.thrift)
}

// withinExtent returns those of a survey's tiles that a finite figure has, or whose cusps it has.
func (s *sheet) withinExtent(tiles []tiling.Tile, byCusp bool) []tiling.Tile {
	if !s.Extent.isFinite() || s.net == nil {
		return tiles
	}

	key := func(m exact.Matrix) string { return m.Normal().Key() }
	sides := s.net.Sides
	if byCusp {
		key = func(m exact.Matrix) string { return tiling.CuspOf(m).Key() }
		sides = s.net.Cusps
	}

	drawn := map[string]bool{}
	for _, side := range sides {
		drawn[key(side.Matrix())] = true
		if !byCusp {
			drawn[key(side.Flipped().Matrix())] = true
		}
	}

	shift := s.Group.Identity()
	shift.B = s.Group.Lambda()
	return slices.DeleteFunc(slices.Clone(tiles), func(tile tiling.Tile) bool {
		m := s.matrixOf(tile)
		return !drawn[key(m)] && !(s.View.Model == camera.QDisk && drawn[key(shift.Mul(m))])
	})
}
