package quadform

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

// Reduction is the way from a form to a reduced one.
type Reduction struct {
	Steps   []hecke.Word // whose product is Matrix
	Matrix  exact.Matrix
	Reduced Form // the form after Matrix
}

var errWrongMatrix = errors.New("internal error: a matrix does not take one form to the other")

// Gauss reduces a form over Z. What is reduced depends on the discriminant D:
//
//	negative    −|A| < ±B ≤ |A| ≤ |C|, with ±B ≥ 0 if A = C, where ± is the sign of A
//	a square    (0, √D, C), with 0 ≤ C < √D unless D is 0
//	otherwise   |√D − 2|A|| < B < √D
//
// Only in the last case has a class more than one reduced form.
func Gauss(ctx context.Context, f Form) (Reduction, error) {
	f, err := f.overZ()
	if err != nil {
		return Reduction{}, err
	}

	g := hecke.Modular()
	if f.Disc().Sign() < 0 {
		return ByPoint(ctx, g, f)
	}

	root, square := f.rootOfDisc()
	if !square {
		return toCycle(ctx, f, root)
	}

	w, err := toSquare(ctx, f, root)
	m := g.Product(w)
	return Reduction{Steps: oneByOne(w), Matrix: m, Reduced: f.After(m)}, err
}

// toCycle takes right neighbours until the form is reduced. While |C| is above √D, the s of the step S Tˢ is the
// integer nearest to the middle of the zeros after S, so a leap takes those steps.
func toCycle(ctx context.Context, f Form, root *big.Int) (Reduction, error) {
	g := hecke.Modular()
	inversion := g.Product(hecke.Word{hecke.Inversion()})
	far, err := newLeap(ctx, f.After(inversion))
	if err != nil {
		return Reduction{}, err
	}

	r := Reduction{Matrix: inversion.Mul(far.matrix).Mul(inversion.Adjugate())}
	for _, s := range far.powers {
		r.Steps = append(r.Steps, neighbourStep(s))
	}

	y := newCycle(f.After(r.Matrix), root)
	var near hecke.Word
	for !y.isReduced() && ctx.Err() == nil {
		step := y.advance()
		r.Steps, near = append(r.Steps, step), append(near, step...)
	}

	r.Matrix, r.Reduced = r.Matrix.Mul(g.Product(near)), y.form()
	return r, ctx.Err()
}

// ByPoint reduces a form whose discriminant is not positive, over any Z[λ], by
// taking its zero into the fundamental set.
func ByPoint(ctx context.Context, g hecke.Group, f Form) (Reduction, error) {
	f, err := f.over(g)
	if err != nil {
		return Reduction{}, err
	}
	if f.Disc().Sign() > 0 {
		return Reduction{}, fmt.Errorf("the form %.80v is indefinite; use Gauss or PohlSpratte", f)
	}

	if f.A.IsZero() && f.C.IsZero() {
		return Reduction{Matrix: g.Identity(), Reduced: f}, nil
	}

	far := leap{matrix: g.Identity()}
	if g.IsModular() && f.IsIntegral() {
		far, err = newLeap(ctx, f)
		if err != nil {
			return Reduction{}, err
		}
	}

	near := f.After(far.matrix)
	moved, err := g.Reduce(ctx, near.Point())
	if err != nil {
		return Reduction{}, err
	}

	return Reduction{
		Steps:   oneByOne(far.followedBy(moved.Tile())),
		Matrix:  moved.Matrix.Mul(far.matrix.Adjugate()).Normal().Adjugate(),
		Reduced: near.After(moved.Matrix.Adjugate()),
	}, nil
}

// rootOfDisc returns ⌊√|D|⌋, and whether its square is D.
func (f Form) rootOfDisc() (*big.Int, bool) {
	disc, _ := f.Disc().BigInt()
	root := new(big.Int).Sqrt(new(big.Int).Abs(disc))
	return root, new(big.Int).Mul(root, root).Cmp(disc) == 0
}

// toSquare sends the second zero, which is rational, to ∞, and then translates.
func toSquare(ctx context.Context, f Form, root *big.Int) (hecke.Word, error) {
	g := hecke.Modular()
	p, q := f.secondZero(whole(root))

	var w hecke.Word
	if cusp, ok := exact.FromRatios(p.Mul(p), p.Mul(q), q.Mul(q)); ok {
		moved, err := g.Reduce(ctx, cusp)
		if err != nil {
			return nil, err
		}
		w = moved.Tile()
	}

	if root.Sign() > 0 {
		shift := f.After(g.Product(w)).C.FloorQuo(whole(root))
		w = append(w, hecke.Translation(shift.Neg(shift)))
	}
	return w.Merged(), nil
}
