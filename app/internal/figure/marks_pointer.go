package figure

import (
	"context"
	"image"
	"math"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/geometry/plane"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Drawn is a scene as it was drawn, in which marks are found.
type Drawn struct {
	Scene  scene.Scene
	Labels []render.PlacedLabel
	View   camera.View
	Size   camera.Size
}

// MarkAt returns the index of the mark whose text is at a position, or else of the one whose curve is nearest to it
// within reach pixels.
func (d Drawn) MarkAt(at complex128, reach float64) (index int, found bool) {
	for _, label := range slices.Backward(d.Labels) {
		mark, _, ok := ParseMarkHandle(label.Handle)
		if ok && image.Pt(int(real(at)), int(imag(at))).In(label.Bounds) {
			return mark, true
		}
	}

	spot, ok := d.View.SpotAt(d.Size, at)
	if !ok {
		return 0, false
	}

	for _, shape := range d.Scene.Shapes {
		mark, _, ok := ParseMarkHandle(shape.Handle)
		if !ok {
			continue
		}

		for _, arc := range shape.Arcs {
			if distance := pixelsTo(*shape.Frame, arc, spot, d.View.Prec()); distance <= reach {
				reach = distance
				index, found = mark, true
			}
		}
	}
	return index, found
}

// pixelsTo returns the distance from a spot to an arc in a frame. The arc is a conformal image of [0, 1], so for a
// spot close to it the nearest point is the image of the nearest point of that interval.
func pixelsTo(frame precise.Mobius, arc plane.Arc, spot camera.Spot, prec uint) float64 {
	onto := frame.Mul(precise.FromMobius(arc.Map, prec))
	back, ok := onto.Inverse().Apply(spot.Z)
	if !ok {
		return math.Inf(1)
	}

	t := back.Re
	if one := precise.FromFloat(1, prec); t.Cmp(one) > 0 {
		t = one
	} else if t.Sign() < 0 {
		t = precise.Real{}
	}

	foot, ok := onto.Apply(precise.Complex{Re: t})
	if !ok {
		return math.Inf(1)
	}
	return foot.Sub(spot.Z).Norm().Sqrt().Quo(spot.Pixel).Float()
}

// Moved returns the mark's points after a drag of the whole mark. A hyperbolic curve moves by the isometry z ↦ az + b
// that takes one spot to the other, so that ends on the boundary stay there; if a spot is not above the boundary, it
// moves only sideways. Any other mark is translated.
func (m Mark) Moved(ctx context.Context, g hecke.Group, from, to camera.Spot, prec uint) ([]string, error) {
	move := func(z precise.Complex) precise.Complex { return z.Sub(from.Z).Add(to.Z) }
	if m.Kind.HasLine() && m.Kind != DiskMark {
		factor := precise.FromFloat(1, prec)
		if from.Inside() && to.Inside() {
			factor = to.Z.Im.Quo(from.Z.Im)
		}

		move = func(z precise.Complex) precise.Complex {
			return precise.Complex{Re: z.Re.Sub(from.Z.Re).Mul(factor).Add(to.Z.Re), Im: z.Im.Mul(factor)}
		}
	}

	points, err := m.approximate(ctx, g, prec)
	if err != nil {
		return nil, err
	}

	texts := slices.Clone(m.Points)
	for k, z := range points {
		if z != nil {
			moved := camera.Spot{Z: move(*z), Pixel: to.Pixel}
			texts[k] = write.Decimal(moved.Z, moved.Places())
		}
	}
	return texts, nil
}
