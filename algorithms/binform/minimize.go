package binform

import (
	"cmp"
	"context"
	"errors"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/internal/validate"
	"horocycle/geometry/space"
)

// Reduction is a form with its covariant z taken into the fundamental domain.
type Reduction struct {
	Of      Covariants        // of the form as it was given
	Path    bianchi.Reduction // of its z
	Matrix  bianchi.Matrix
	Reduced Form // the form after Matrix
}

// Reduce is Kalker's reduction by z.
func Reduce(ctx context.Context, f Form) (r Reduction, err error) {
	f, err = f.checked()
	if err != nil {
		return r, err
	}

	r.Of, err = analyse(ctx, f)
	if err != nil {
		return r, err
	}

	r.Path, err = f.Ring.Reduce(ctx, r.Of.Z)
	if err != nil {
		return r, err
	}

	r.Matrix = r.Path.Matrix.Inverse()
	r.Reduced = f.After(r.Matrix)
	return r, nil
}

// Minimum is the least form of an orbit, in an order without ties.
type Minimum struct {
	Form   Form
	Matrix bianchi.Matrix // takes the form that was given to it
	Proved bool           // the search was not cut short

	// About the reduced form:
	Step   bianchi.Matrix // takes it to the least
	Reach  float64        // the radius of the ball about its z that was searched
	Points []space.Point  // the first images of j whose forms were worked out

	ties []tie
}

// Minimize searches the orbit of a reduced form (Algorithms 5.10 and 6.31), looking at
// no more than so many boxes of matrices. A smaller form F∘γ has γj in a ball about z.
// That ball is enumerated as in Lemma 6.27: the first columns of γ, then its translations.
func Minimize(ctx context.Context, given Form, r Reduction, measure Measure, budget int) (Minimum, error) {
	return minimize(ctx, given.Ring, given, r, measure, budget)
}

// minimize searches under SL₂ of the form's ring, or of Z.
func minimize(
	ctx context.Context, ring bianchi.Ring, given Form, r Reduction, measure Measure, budget int,
) (Minimum, error) {
	const highest = 1e12 // above it machine words and floats do not hold the search
	const aside = 1e4    // heights from 0, beyond which the slack does not cover the floats of z

	given, err := given.checked()
	err = cmp.Or(err, validate.Range("measure", int(measure), int(Size), int(Height)), validate.Count("budget", budget))
	if err != nil {
		return Minimum{}, err
	}
	if len(r.Of.Zeros) == 0 || given.Ring != r.Reduced.Ring || given.Degree() != r.Reduced.Degree() {
		return Minimum{}, notItsReduction(given)
	}

	s := newSearch(ctx, ring, r, measure, budget)
	s.tryTowardZeros()
	s.Reach = s.radius()
	s.Proved = s.z.H < highest && length(s.z.Z) < aside*s.z.H && s.enumerate()
	s.Matrix = ring.Product(r.Matrix, s.Step)

	switch {
	case ctx.Err() != nil:
		return s.Minimum, ctx.Err()
	case given.After(s.Matrix).Equal(s.Form) && ring.Det(s.Matrix).Equal(bianchi.Int(1, 0)):
		return s.Minimum, nil
	case !given.After(r.Matrix).Equal(r.Reduced):
		return Minimum{}, notItsReduction(given)
	}
	return s.Minimum, errors.New("internal error: the matrix does not give the smallest form")
}
