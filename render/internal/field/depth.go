package field

import (
	"context"
	"math/cmplx"
)

// localized returns a job that paints the same picture, and whose points floats resolve at any depth.
func (p *Painter) localized(ctx context.Context, job Job) (Job, error) {
	// No view of a surface is deep, and for an invariant function the lens's own anchor will do.
	if job.Surface != nil || isShallow(job) || job.Formula.InvariantUnder(job.Lens.Group) {
		return job, nil
	}

	formula, back, err := p.anchors.Localize(ctx, job.Formula, job.Lens.Whole().Inverse(), job.Lens.Radius)
	if err != nil {
		return job, err
	}

	job.Formula, job.Lens = formula, job.Lens.Onto(back.Inverse())
	return job, nil
}

// isShallow reports whether z itself serves as well as any other variable.
func isShallow(job Job) bool {
	// The view's radius is about the reciprocal of this size. From here on float32 leaves more and more pixels in doubt.
	const greatestSize = 32

	back, radius := job.Lens.Plain().Inverse(), job.Lens.Radius
	upper, lower := cmplx.Abs(back.A)*radius+cmplx.Abs(back.B), cmplx.Abs(back.C)*radius+cmplx.Abs(back.D)
	return max(upper*upper, lower*lower) < greatestSize*radius
}
