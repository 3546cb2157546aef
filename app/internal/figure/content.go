package figure

import (
	"context"
	"image"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/groups"
	"horocycle/geometry/plane"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// hull is the least rectangle round some points of the half-plane.
type hull struct {
	low, high complex128
	holds     bool // any point
	endless   bool // something runs up to ∞
}

func (h *hull) hold(z complex128) {
	if !h.holds {
		h.low, h.high, h.holds = z, z, true
	}
	h.low = complex(min(real(h.low), real(z)), min(imag(h.low), imag(z)))
	h.high = complex(max(real(h.high), real(z)), max(imag(h.high), imag(z)))
}

func isFar(z complex128) bool {
	const farthest = 1e8

	return !(cmplx.Abs(z) < farthest)
}

// holdScene takes in what a scene draws, as far as that is wanted. Of a line to ∞ only the foot counts.
func (h *hull) holdScene(s scene.Scene, wanted func(complex128) bool) {
	hold := func(z complex128) {
		if !isFar(z) && wanted(z) {
			h.hold(z)
		}
	}

	for _, shape := range s.Shapes {
		for _, arc := range shape.Arcs {
			at := func(t float64) complex128 { return scene.Place{Frame: shape.Frame, Z: arc.At(t)}.Float() }
			from, to := at(0), at(1)
			hold(from)
			hold(to)

			if isFar(from) || isFar(to) {
				h.endless = true
				continue
			}
			for _, z := range extremes(from, at(0.5), to) {
				hold(z)
			}
		}
	}

	for _, dot := range s.Dots {
		if dot.Radius > 0 {
			hold(dot.Place.Float())
		}
	}
	for _, label := range s.Labels {
		hold(label.Place.Float())
	}
}

// extremes returns those of a circle's leftmost, rightmost, highest and lowest points that lie on an arc of it.
func extremes(from, via, to complex128) (points []complex128) {
	a, b := via-from, to-from
	turn := imag(cmplx.Conj(a) * b)
	if isFar(via) || !(math.Abs(turn) > 1e-9*cmplx.Abs(a)*cmplx.Abs(b)) {
		return nil
	}

	center := from + a*b*cmplx.Conj(a-b)/complex(0, 2*turn)
	for _, direction := range []complex128{1, 1i, -1, -1i} {
		z := center + direction*complex(cmplx.Abs(center-from), 0)
		if turn*imag(cmplx.Conj(z-from)*b) > 0 { // on the same side of the chord
			points = append(points, z)
		}
	}
	return points
}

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
	if isFar(center) || width < deepest*max(1, cmplx.Abs(center)) {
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
	if floor != nil && f.Topic.Name == "subgroup" { // its shapes are the domain again, but for a lit triangle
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

	h = h.shapely()
	if floor != nil && f.Style.Pairings != render.UsualPairings { // the sides' names stand in rows above them
		h.hold(h.low + complex(0, pairedShape*real(h.high-h.low)))
	}
	return h.box(), real(h.high-h.low) > deepest*max(1, cmplx.Abs(h.low)), nil
}

func everywhere(complex128) bool { return true }

// domainFloor returns the lower boundary of a subgroup's domain, if one is drawn. Above that the domain is a plain
// strip, which needs no more room than any line to ∞.
func (f Figure) domainFloor(ctx context.Context, cache *Cache) ([]plane.Arc, error) {
	q, err := f.question(cache)
	if err != nil || !q.Named.IsSubgroup() || !f.Layers.Has(render.Domain) && f.Topic.Name != "subgroup" {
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
	left, right := 0.0, period
	switch from, to := p.Extent.From, p.Extent.To; {
	case from != nil && to != nil:
		left, right = from.Float(), to.Float()
	case p.Extent.Depth > 0:
		right = period * float64(p.Extent.Depth)
		left = -right
		if from != nil {
			left = from.Float()
		} else if to != nil {
			right = to.Float()
		}
	case h.holds:
		return nil
	case from != nil:
		left, right = from.Float(), from.Float()+period
	case to != nil:
		left, right = to.Float()-period, to.Float()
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

// shapely returns the hull of a picture: down to the real axis if that is near, with room for what runs up to ∞, and
// neither a sliver nor a point.
func (h hull) shapely() hull {
	const (
		tallest, flattest = 1.5, 0.12 // the height over the width
		headroom          = 0.4       // as a share of the height
		mostHeadroom      = 0.6       // in the plane's own units, in which tiles have their size
		rounding          = 1e-9
	)

	if !h.holds {
		return hull{low: -1.5, high: 1.5 + 1.6i}
	}

	span := max(real(h.high-h.low), imag(h.high-h.low))
	if span == 0 && imag(h.low) == 0 {
		span = 1
		h.hold(h.low + 1i)
	}
	if span == 0 || imag(h.low) > -rounding*span && imag(h.low) < 2*span {
		h.low = complex(real(h.low), 0)
	}

	width, height := real(h.high-h.low), imag(h.high-h.low)
	if h.endless {
		height += min(headroom*max(height, width/2), mostHeadroom+height/20)
	}
	height = max(height, flattest*width)
	wider := max(0, height/tallest-width) / 2

	h.high = complex(real(h.high)+wider, imag(h.low)+height)
	h.low -= complex(wider, 0)
	return h
}

func (h hull) box() box {
	sides := h.high - h.low
	return box{
		corner: precise.FromComplex(h.low, 128),
		width:  precise.FromFloat(real(sides), 128),
		shape:  imag(sides) / real(sides),
	}
}
