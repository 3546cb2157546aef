package render

import (
	"cmp"
	"context"
	"math"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/field"
	"horocycle/render/internal/lens"
)

// suitRatio gives a stepped portrait that has no ratio one that suits the view. It surveys a rounded view, so the
// ratio holds still through most of a drag, and yet depends on nothing but the picture.
func (s *sheet) suitRatio(ctx context.Context) (err error) {
	coding := &s.Portrait.Coding
	if !s.hasPortrait() || !coding.Palette.Stepped() || coding.Ratio != 0 {
		return nil
	}

	view, size := roundedView(s.View), roundedSize(s.Size)
	job := field.Job{Formula: cmp.Or(s.Portrait.Typical, s.Portrait.Formula), Coding: *coding}

	if surfaces := view.Surfaces(size); surfaces != nil {
		job.Surface = surfaces[len(surfaces)-1]
		job.Lens = lens.Round(s.Group, precise.FromMobius(plane.Identity(), 64), size, math.Inf(1))
	} else if job.Lens, err = lens.New(ctx, s.Group, view.Map(size), size, 0, s.renderer.lens); err != nil {
		return err
	}

	coding.Ratio, err = s.renderer.painter.SuitRatio(ctx, job)
	return err
}

// roundedView returns a view nearby whose width is a power of √2, and whose centre is on a grid about a third as wide.
func roundedView(v camera.View) camera.View {
	const degrees = 30

	halfOctaves := int(math.Round(2 * v.Width.LogAbs() / math.Ln2))
	octaves := halfOctaves >> 1
	v.Width = precise.FromFloat(math.Sqrt(float64(1+halfOctaves&1)), 64).Shift(octaves)

	onGrid := func(x precise.Real) precise.Real {
		return precise.FromInt(x.Shift(2-octaves).Round(), v.Prec()).Shift(octaves - 2)
	}
	v.Center = precise.Complex{Re: onGrid(v.Center.Re), Im: onGrid(v.Center.Im)}

	v.Turn, v.Tilt = degrees*math.Trunc(v.Turn/degrees), degrees*math.Trunc(v.Tilt/degrees)
	return v
}

// roundedSize returns one size for all images of about the same shape.
func roundedSize(size camera.Size) camera.Size {
	const width = 1024

	shape := math.Exp2(math.Round(3*math.Log2(float64(size.H)/float64(size.W))) / 3)
	return camera.Size{W: width, H: int(math.Ceil(width * shape))}
}
