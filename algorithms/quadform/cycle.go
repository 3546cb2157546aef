package quadform

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// cycle steps through indefinite forms over Z, each the right neighbour of the last.
type cycle struct{ a, b, c, root *big.Int }

func newCycle(f Form, root *big.Int) *cycle {
	a, b, c := f.integers()
	return &cycle{a, b, c, root}
}

func (y *cycle) form() Form { return Form{whole(y.a), whole(y.b), whole(y.c)} }

func (y *cycle) is(o *cycle) bool { return y.a.Cmp(o.a) == 0 && y.b.Cmp(o.b) == 0 }

func (y *cycle) isReduced() bool {
	twice := new(big.Int).Lsh(new(big.Int).Abs(y.a), 1)
	sum, difference := new(big.Int).Add(twice, y.b), new(big.Int).Sub(twice, y.b)
	return y.b.Cmp(y.root) <= 0 && sum.Cmp(y.root) > 0 && difference.Cmp(y.root) <= 0
}

// advance applies S Tˢ, with the s that puts the new B just below the greater of √D and |C|.
func (y *cycle) advance() hecke.Word {
	size := new(big.Int).Abs(y.c)
	s := new(big.Int).Add(y.b, slices.MaxFunc([]*big.Int{size, y.root}, (*big.Int).Cmp))
	s.Div(s, new(big.Int).Lsh(size, 1)).Mul(s, big.NewInt(int64(y.c.Sign())))

	half := new(big.Int).Mul(y.c, s)
	half.Sub(half, y.b) // Cs − B
	b := new(big.Int).Lsh(half, 1)
	b.Add(b, y.b)
	c := half.Mul(half, s)
	c.Add(c, y.a)

	y.a, y.b, y.c = y.c, b, c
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
