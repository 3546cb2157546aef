package figure

import (
	"context"
	"image"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/groups"
	"horocycle/geometry/plane"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// contentBox returns the box round what the figure is about, without its labels. It reports false for a picture that
// has no end or is too deep for floats, which is left to its topic.
func (f Figure) contentBox(ctx context.Context, cache *Cache, answer *topic.Answer) (box, bool, error) {
	const deepest, pairedShape = 1e-9, 0.33 // the second is the least height over the width

	if f.isRound(answer) {
		return hull{low: -1 - 1i, high: 1 + 1i}.box(), true, nil
	}
	if isFlat(answer) || f.View.Model != camera.HalfPlane {
		return box{}, false, nil
	}

	size := camera.Size{W: 1200, H: 900}
	f.Free()
	f.Layers = f.Layers.With(render.Function, false)

	unmarked := f
	unmarked.Marks = nil

	floor, err := f.domainFloor(ctx, cache)
	if err != nil {
		return box{}, false, err
	}
	if floor != nil {
		unmarked.Layers = f.Layers.With(render.Domain, false)
	}

	p, err := unmarked.Picture(ctx, cache, answer, size)
	if err != nil {
		return box{}, false, err
	}

	center, width := p.View.Center.Float(), p.View.Width.Float()
	endsFar := f.Extent.IsFinite() && (isFarEnd(p.Extent.From) || isFarEnd(p.Extent.To))
	if isFar(center) || endsFar || width < deepest*max(1, cmplx.Abs(center)) {
		return box{}, false, nil
	}

	// A topic that frames its answer knows which of its lines only lead away.
	framesItself := answer != nil && (answer.Camera != nil || answer.Course != nil)
	inSight := func(z complex128) bool {
		return !framesItself || max(math.Abs(real(z-center)), math.Abs(imag(z-center))) < 0.55*width
	}

	var h hull
	if floor != nil {
		h.holdScene(scene.Scene{Shapes: []scene.Shape{{Frame: p.Scene.Flow, Arcs: floor}}}, everywhere)
		h.endless = true
	}
	if floor != nil && f.asksForGroup() { // its shapes are the domain again, but for a lit triangle
		isUnlit := func(s scene.Shape) bool { return s.Role != scene.Highlight }
		p.Scene.Shapes, p.Scene.Labels = slices.DeleteFunc(slices.Clone(p.Scene.Shapes), isUnlit), nil
	}

	h.holdScene(p.Scene, inSight)
	if answer != nil {
		h.holdScene(scene.Scene{Shapes: answer.CourseShapes()}, inSight)
	}

	own := scene.Scene{Flow: p.Scene.Flow}
	if p.Layers.Has(render.Domain) {
		own.Shapes = []scene.Shape{{Frame: own.Flow, Arcs: p.Group.Domain()}}
	}
	if err := f.annotate(ctx, p.Group, &own, p.View.Prec()); err != nil {
		return box{}, false, err
	}
	h.holdScene(own, everywhere)

	if err := h.holdLayers(ctx, p); err != nil {
		return box{}, false, err
	}

	h = h.proportioned()
	if floor != nil && f.Style.Pairings != render.UsualPairings { // the sides' names stand in rows above them
		h.hold(h.low + complex(0, pairedShape*real(h.high-h.low)))
	}
	return h.box(), real(h.high-h.low) > deepest*max(1, cmplx.Abs(h.low)), nil
}

// isFarEnd is [isFar] for an end of an extent, which may be nil.
func isFarEnd(end *exact.Number) bool { return end != nil && isFar(complex(end.Float(), 0)) }

func everywhere(complex128) bool { return true }

// domainFloor returns the lower boundary of a subgroup's domain, if one is drawn. Above that the domain is a plain
// strip, which needs no more room than any line to ∞.
func (f Figure) domainFloor(ctx context.Context, cache *Cache) ([]plane.Arc, error) {
	q, err := f.question(cache)
	if err != nil || !q.Named.IsSubgroup() || !f.Layers.Has(render.Domain) && !f.asksForGroup() {
		return nil, err
	}
	return groups.DomainFloor(ctx, q)
}

// holdLayers takes in the repeating layers of a finite figure. If they go on sideways, and nothing else says where to
// look, it takes one period.
func (h *hull) holdLayers(ctx context.Context, p render.Picture) error {
	const pixelsAcross, slack = 2000, 0.02

	repeating := p.Layers & render.NewLayerSet(
		render.Tiles, render.Edges, render.Ford, render.Farey, render.Indisks, render.Tree)
	if repeating == 0 || p.Extent.Denominator == 0 && p.Extent.Depth == 0 {
		return nil
	}

	period := p.Group.LambdaFloat()
	left, right, bounded := cuspInterval(p.Extent, period)
	if !bounded && h.holds {
		return nil
	}

	// A picture of the figure says how high it is, and how far its disks and tiles stand out beyond their cusps.
	h.hold(complex(left, 0))
	h.hold(complex(right, 0))

	size := camera.Size{W: pixelsAcross, H: pixelsAcross / 2}
	width := right - left + 4*period
	p.View = camera.View{
		Center: precise.FromComplex(complex((left+right)/2, width/5), 128),
		Width:  precise.FromFloat(width, 128),
	}
	p.Layers, p.Scene = repeating, scene.Scene{}
	p.Style.LineWidth, p.Style.Widths = 0.1, nil

	measures, err := p.Measure(ctx, render.Options{Size: size})
	if err != nil || measures.Lines.Empty() {
		return err
	}

	at := func(pixel image.Point) complex128 {
		offset := size.Offset(complex(float64(pixel.X), float64(pixel.Y)))
		return p.View.Center.Float() + offset*complex(width/pixelsAcross, 0)
	}
	topLeft, bottomRight := at(measures.Lines.Min), at(measures.Lines.Max)

	if measures.Lines.Min.X > slack*pixelsAcross {
		h.hold(complex(real(topLeft), 0))
	}
	if measures.Lines.Max.X < (1-slack)*pixelsAcross {
		h.hold(complex(real(bottomRight), 0))
	}

	if measures.Lines.Min.Y > slack*pixelsAcross {
		h.hold(complex(left, imag(topLeft)))
		return nil
	}

	// What runs up to ∞ starts from the Farey arcs, or from the height of the Ford disks and the tiles' arcs.
	h.endless = true
	if repeating == render.NewLayerSet(render.Farey) {
		h.hold(complex(left, period/2))
	} else {
		h.hold(complex(left, 1))
	}
	return nil
}

// cuspInterval returns the ends between which a finite figure's cusps lie. If they go on sideways it reports false,
// and returns one period.
func cuspInterval(e render.Extent, period float64) (left, right float64, bounded bool) {
	reach := period * float64(e.Depth) // from 0
	bounded = e.Depth > 0

	switch {
	case e.From != nil && e.To != nil:
		return e.From.Float(), e.To.Float(), true
	case e.From != nil:
		left = e.From.Float()
		if bounded && left < reach {
			return left, reach, true
		}
		return left, left + period, bounded
	case e.To != nil:
		right = e.To.Float()
		if bounded && right > -reach {
			return -reach, right, true
		}
		return right - period, right, bounded
	case bounded:
		return -reach, reach, true
	}
	return 0, period, false
}
