package quadform

import (
	"cmp"
	"context"
	"errors"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// Verdict is the answer to whether two forms are equivalent.
type Verdict uint8

// The verdicts.
const (
	No Verdict = iota
	Yes
	Undecided // the limit came first
)

// Equivalent looks for the m of determinant 1 over Z with to = from.After(m). It
// takes at most limit steps along each form's cycle.
func Equivalent(ctx context.Context, from, to Form, limit int) (exact.Matrix, Verdict, error) {
	from, err := from.overZ()
	to, otherErr := to.overZ()
	if err := cmp.Or(err, otherErr, validate.Count("limit", limit)); err != nil {
		return exact.Matrix{}, No, err
	}
	if !from.Disc().Equal(to.Disc()) || from.Content().Cmp(to.Content()) != 0 {
		return exact.Matrix{}, No, nil
	}

	first, err := Gauss(ctx, from)
	second, otherErr := Gauss(ctx, to)
	if err := cmp.Or(err, otherErr); err != nil {
		return exact.Matrix{}, No, err
	}
	if first.Reduced.Equal(second.Reduced) {
		return witness(from, to, first.Matrix.Mul(second.Matrix.Adjugate()))
	}

	root, square := from.rootOfDisc()
	if square || from.Disc().Sign() < 0 {
		return exact.Matrix{}, No, nil
	}

	between, verdict := meet(ctx, [2]*cycle{newCycle(first.Reduced, root), newCycle(second.Reduced, root)}, limit)
	if verdict != Yes {
		return exact.Matrix{}, verdict, ctx.Err()
	}
	return witness(from, to, first.Matrix.Mul(between).Mul(second.Matrix.Adjugate()))
}

// meet looks for the matrix that takes one reduced form to another. It walks from each in turn: whichever lies just
// behind the other meets it soon, however long the cycle is.
func meet(ctx context.Context, starts [2]*cycle, limit int) (exact.Matrix, Verdict) {
	walkers := [2]cycle{*starts[0], *starts[1]}

	var words [2]hecke.Word
	for n := 0; n < limit && ctx.Err() == nil; n++ {
		progress.Report(ctx, float64(n)/float64(limit))

		for k := range walkers {
			words[k] = append(words[k], walkers[k].advance()...)
			if walkers[k].is(starts[k]) {
				return exact.Matrix{}, No
			}
			if !walkers[k].is(starts[1-k]) {
				continue
			}

			m := hecke.Modular().Product(words[k])
			if k == 1 {
				m = m.Adjugate()
			}
			return m, Yes
		}
	}
	return exact.Matrix{}, Undecided
}

func witness(from, to Form, m exact.Matrix) (exact.Matrix, Verdict, error) {
	if !from.After(m).Equal(to) {
		return m, No, errWrongMatrix
	}
	return m.Normal(), Yes, nil
}

// EquivalentInGL is [Equivalent] for matrices of determinant ±1. It gives one of determinant 1 if it finds one.
func EquivalentInGL(ctx context.Context, from, to Form, limit int) (exact.Matrix, Verdict, error) {
	m, proper, err := Equivalent(ctx, from, to, limit)
	if err != nil || proper == Yes {
		return m, proper, err
	}

	mirror := hecke.Modular().Matrix(1, 0, 0, -1)
	m, improper, err := Equivalent(ctx, Form{from.A, from.B.Neg(), from.C}, to, limit)
	if err != nil || improper != Yes {
		return exact.Matrix{}, max(proper, improper), err
	}
	return witness(from, to, mirror.Mul(m))
}

// EquivalentIn looks for the member m of a Hecke group with to = from.After(m).
//
// It always decides if the forms are definite, or if one belongs to the group. It decides others if their reductions
// meet or come round, or by a zero that is a cusp. Otherwise the verdict is [Undecided], and the error says why: it is
// from's [Stranger], or for the discriminant 0 [hecke.ErrNotCusp].
func EquivalentIn(ctx context.Context, g hecke.Group, from, to Form) (exact.Matrix, Verdict, error) {
	from, err := from.over(g)
	to, otherErr := to.over(g)
	if err := cmp.Or(err, otherErr); err != nil {
		return exact.Matrix{}, No, err
	}

	disc := from.Disc()
	switch {
	case from.Equal(to):
		return g.Identity(), Yes, nil
	case !disc.Equal(to.Disc()) || from.rationalContent().Cmp(to.rationalContent()) != 0:
		return exact.Matrix{}, No, nil
	case disc.Sign() <= 0:
		return compareByPoints(ctx, g, from, to)
	}

	first, err := PohlSpratte(ctx, g, from)
	second, otherErr := PohlSpratte(ctx, g, to)
	if err := cmp.Or(err, otherErr); err != nil {
		return exact.Matrix{}, No, err
	}

	switch {
	case first.Stranger == "" && second.Stranger == "":
		return compareOrbits(ctx, g, from, to, first, second)
	case first.Stranger == "" || second.Stranger == "":
		return exact.Matrix{}, No, nil
	}

	m, verdict, err := compareStrangers(ctx, g, from, to)
	if verdict == Undecided {
		return m, verdict, first.Stranger
	}
	return m, verdict, err
}

// compareByPoints compares two forms of one discriminant, which is not positive.
func compareByPoints(ctx context.Context, g hecke.Group, from, to Form) (exact.Matrix, Verdict, error) {
	first, err := ByPoint(ctx, g, from)
	second, otherErr := ByPoint(ctx, g, to)
	err = cmp.Or(err, otherErr)

	if errors.Is(err, hecke.ErrNotCusp) {
		m, verdict, err := compareByWalks(ctx, g, from, to)
		if verdict == Undecided {
			return m, verdict, hecke.ErrNotCusp
		}
		return m, verdict, err
	}

	if err != nil || !first.Reduced.Equal(second.Reduced) {
		return exact.Matrix{}, No, err
	}
	return witness(from, to, first.Matrix.Mul(second.Matrix.Adjugate()))
}

// compareOrbits looks for one reduced form in the cycle of the other, for two forms that belong to the group.
func compareOrbits(
	ctx context.Context, g hecke.Group, from, to Form, first, second Orbit,
) (exact.Matrix, Verdict, error) {
	z, m := zero{first.Reduced, from.Disc()}, first.Matrix
	for k := 0; k <= len(first.Period) && ctx.Err() == nil; k++ {
		if z.Equal(second.Reduced) {
			return witness(from, to, m.Mul(second.Matrix.Adjugate()))
		}

		b, _ := z.toward(g, second.Reduced)
		z.Form = z.After(g.Branch(b))
		m = m.Mul(g.Branch(b))
	}
	return exact.Matrix{}, No, ctx.Err()
}
