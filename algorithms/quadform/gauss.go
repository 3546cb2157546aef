package quadform

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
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
	p, q := f.B.Add(g.BigInt(root)).Neg(), f.A.Add(f.A)
	if p.IsZero() && q.IsZero() {
		p, q = f.C.Add(f.C), g.BigInt(root).Sub(f.B)
	}
	var w hecke.Word
	if cusp, ok := exact.FromRatios(p.Mul(p), p.Mul(q), q.Mul(q)); ok {
		moved, err := g.Reduce(ctx, cusp)
		if w = moved.Tile(); err != nil {
			return nil, err
		}
	}
	if root.Sign() > 0 {
		w = append(w, hecke.Translation(new(big.Int).Neg(f.After(g.Product(w)).C.FloorQuo(g.BigInt(root)))))
	}
	return w.Merged(), nil
}

// cycle steps through indefinite forms over Z, each the right neighbour of the last.
type cycle struct{ a, b, c, root *big.Int }

func newCycle(f Form, root *big.Int) *cycle {
	a, _ := f.A.BigInt()
	b, _ := f.B.BigInt()
	c, _ := f.C.BigInt()
	return &cycle{a, b, c, root}
}

func (y *cycle) form() Form {
	g := hecke.Modular()
	return Form{g.BigInt(y.a), g.BigInt(y.b), g.BigInt(y.c)}
}

func (y *cycle) is(o *cycle) bool { return y.a.Cmp(o.a) == 0 && y.b.Cmp(o.b) == 0 }

func (y *cycle) isReduced() bool {
	twice := new(big.Int).Lsh(new(big.Int).Abs(y.a), 1)
	return y.b.Cmp(y.root) <= 0 && new(big.Int).Add(twice, y.b).Cmp(y.root) > 0 && twice.Sub(twice, y.b).Cmp(y.root) <= 0
}

// advance applies S Tˢ, with the s that puts the new B just below the greater of √D and |C|.
func (y *cycle) advance() hecke.Word {
	size := new(big.Int).Abs(y.c)
	s := new(big.Int).Add(y.b, slices.MaxFunc([]*big.Int{size, y.root}, (*big.Int).Cmp))
	s.Div(s, new(big.Int).Lsh(size, 1)).Mul(s, big.NewInt(int64(y.c.Sign())))
	half := new(big.Int).Mul(y.c, s)
	half.Sub(half, y.b) // Cs − B
	b := new(big.Int).Lsh(half, 1)
	y.a, y.b, y.c = y.c, b.Add(b, y.b), half.Add(y.a, half.Mul(half, s))
	return neighbourStep(s)
}

// neighbourStep returns S Tˢ.
func neighbourStep(s *big.Int) hecke.Word {
	if s.Sign() == 0 {
		return hecke.Word{hecke.Inversion()}
	}
	return hecke.Word{hecke.Inversion(), hecke.Translation(s)}
}

// Cycle returns up to limit of the reduced forms of a class, from a reduced one on,
// and the step that leaves each. It reports whether those are all.
func Cycle(ctx context.Context, reduced Form, limit int) (forms []Form, steps []hecke.Word, complete bool, err error) {
	reduced, err = reduced.overZ()
	if err := cmp.Or(err, validate.Count("limit", limit)); err != nil {
		return nil, nil, false, err
	}

	root, square := reduced.rootOfDisc()
	if square || reduced.Disc().Sign() < 0 {
		return []Form{reduced}, nil, true, nil
	}
	start, y := newCycle(reduced, root), newCycle(reduced, root)
	if !start.isReduced() {
		return nil, nil, false, fmt.Errorf("the form %.80v is not reduced; use Gauss first", reduced)
	}

	for !complete && len(forms) < limit && ctx.Err() == nil {
		progress.Report(ctx, float64(len(forms))/float64(limit))
		forms = append(forms, y.form())
		steps = append(steps, y.advance())
		complete = y.is(start)
	}
	return forms, steps, complete, ctx.Err()
}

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
	limit = min(limit, math.MaxInt/2) // it is doubled below

	g := hecke.Modular()
	if !from.Disc().Equal(to.Disc()) || from.Content().Cmp(to.Content()) != 0 {
		return exact.Matrix{}, No, nil
	}
	first, err := Gauss(ctx, from)
	if err != nil {
		return exact.Matrix{}, No, err
	}
	second, err := Gauss(ctx, to)
	root, square := from.rootOfDisc()
	if err != nil {
		return exact.Matrix{}, No, err
	} else if first.Reduced.Equal(second.Reduced) {
		return witness(from, to, first.Matrix.Mul(second.Matrix.Adjugate()))
	} else if square || from.Disc().Sign() < 0 {
		return exact.Matrix{}, No, nil
	}
	// Whichever lies just behind the other meets it soon, however long the cycle is.
	starts := [2]*cycle{newCycle(first.Reduced, root), newCycle(second.Reduced, root)}
	walkers, words := [2]cycle{*starts[0], *starts[1]}, [2]hecke.Word{}
	for n := 0; n < 2*limit && ctx.Err() == nil; n++ {
		k := n % 2
		progress.Report(ctx, float64(n)/float64(2*limit))
		if words[k] = append(words[k], walkers[k].advance()...); walkers[k].is(starts[1-k]) {
			words[1-k] = nil
			return witness(from, to, first.Matrix.Mul(g.Product(words[0])).Mul(second.Matrix.Mul(g.Product(words[1])).Adjugate()))
		} else if walkers[k].is(starts[k]) {
			return exact.Matrix{}, No, nil
		}
	}
	return exact.Matrix{}, Undecided, ctx.Err()
}

func witness(from, to Form, m exact.Matrix) (exact.Matrix, Verdict, error) {
	if !from.After(m).Equal(to) {
		return m, No, errWrongMatrix
	}
	return m.Normal(), Yes, nil
}

// Content returns the greatest common divisor of the coefficients of a form over Z.
func (f Form) Content() *big.Int {
	f, err := f.overZ()
	validate.Must(err)

	y := newCycle(f, nil)
	return y.a.GCD(nil, nil, y.a, y.b.GCD(nil, nil, y.b, y.c))
}
