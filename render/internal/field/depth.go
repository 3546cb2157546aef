package field

import (
	"context"
	"math"
	"math/cmplx"

	"horocycle/algorithms/modfunc"
	"horocycle/render/internal/cyclic"
)

// localized returns a job that paints the same picture, and whose points floats resolve at any depth.
func (p *Painter) localized(ctx context.Context, job Job) (Job, error) {
	job, err := p.withoutCancelling(ctx, job)
	if err != nil {
		return job, err
	}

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

// withoutCancelling returns a job whose formula has had its cancelling sums worked out exactly.
func (p *Painter) withoutCancelling(ctx context.Context, job Job) (Job, error) {
	if p.given != job.Formula {
		conditioned, err := job.Formula.Conditioned(ctx)
		if err != nil {
			return job, err
		}
		p.given, p.conditioned = job.Formula, conditioned
	}

	job.Formula = p.conditioned
	return job, nil
}

// isShallow reports whether z itself serves as well as any other variable.
func isShallow(job Job) bool {
	// The view's radius is about the reciprocal of this. From here on float32 leaves more and more pixels in doubt.
	const greatestSize = 32

	back, radius := job.Lens.Plain().Inverse(), job.Lens.Radius
	upper, lower := cmplx.Abs(back.A)*radius+cmplx.Abs(back.B), cmplx.Abs(back.C)*radius+cmplx.Abs(back.D)
	return max(upper*upper, lower*lower) < greatestSize*radius
}

// levelled takes whole periods of a cyclic palette off ln|f|. At depth an automorphy factor makes that so large that
// float32 would not place the steps.
func levelled(job Job) *modfunc.Expr {
	// Below the least float32 does well enough. Above the most the view is high in a cusp, and has no one level.
	const least, most = 500, 1e7

	if !job.Coding.Palette.Cyclic() || job.Formula.InvariantUnder(job.Lens.Group) {
		return job.Formula
	}

	period, s := math.Ln2, ShaderOf(job.Coding)
	switch {
	case s.Modulus && s.PerStep != 0: // the contours and the steps have no period in common
		return job.Formula
	case s.Climb != 0:
		period = 1 / s.Climb
	case s.PerStep != 0:
		period = 1 / s.PerStep
	}

	middle := job.Lens.Plain().Inverse().Apply(0)
	log, err := job.Formula.Sampler().Log(complex(real(middle), math.Abs(imag(middle))))
	if level := math.Abs(real(log)); !(err < cyclic.Harmless && level > least && level < most) {
		return job.Formula
	}

	excess := period * math.Round(real(log)/period)
	return job.Formula.Times(modfunc.Exp(modfunc.Number(complex(-excess, 0))))
}
