package quadform

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

// properClass knows every reduced form in the class of a primitive form whose discriminant is no square.
type properClass struct {
	reduction Reduction
	forms     []Form
	places    map[string]int   // of the forms in the cycle
	products  [][]exact.Matrix // products[k][j] is that of the 2ᵏ steps from the place j·2ᵏ on, or as many as there are
	automorph exact.Matrix
}

func (f Form) key() string { return exact.Key(f.A, f.B) }

// wholeCycle returns the cycle of a reduced form, or ErrLongCycle.
func wholeCycle(ctx context.Context, reduced Form, limit int) ([]Form, []hecke.Word, error) {
	words := 1 + reduced.bitLen()/64
	most := max(limit, 100_000/words/words)

	forms, steps, complete, err := Cycle(ctx, reduced, most)
	if err == nil && !complete {
		err = fmt.Errorf("%w of %d forms", ErrLongCycle, most)
	}
	return forms, steps, err
}

func classOf(ctx context.Context, f Form, limit int) (*properClass, error) {
	reduction, err := Gauss(ctx, f)
	if err != nil {
		return nil, err
	}

	forms, steps, err := wholeCycle(ctx, reduction.Reduced, limit)
	if err != nil {
		return nil, err
	}

	c := &properClass{reduction: reduction, forms: forms, places: make(map[string]int, len(forms))}
	for place, form := range forms {
		c.places[form.key()] = place
	}

	g := hecke.Modular()
	switch disc := f.Disc(); {
	case disc.Is(-3):
		c.automorph = f.unit(g.Int(1))
	case disc.Is(-4):
		c.automorph = f.unit(g.Int(0))
	case disc.Sign() < 0:
		c.automorph = g.Identity().Neg()
	default:
		round, err := c.multiply(ctx, steps)
		if err != nil {
			return nil, err
		}

		// The lower left entry of an automorph is A·u, and u is the same for equivalent forms.
		c.automorph = f.automorphOf(round.Trace().Abs(), round.C.Quo(reduction.Reduced.A).Abs())
	}
	return c, nil
}

// automorphOf returns the automorph that belongs to a solution of t² − Du² = 4.
func (f Form) automorphOf(t, u exact.Number) exact.Matrix {
	bu := f.B.Mul(u)
	return exact.Matrix{A: t.Sub(bu).Half(), B: f.C.Mul(u).Neg(), C: f.A.Mul(u), D: t.Add(bu).Half()}
}

// unit returns the automorph of a form of discriminant t² − 4 that has the trace t.
func (f Form) unit(t exact.Number) exact.Matrix { return f.automorphOf(t, exact.Rationals().Int(1)) }

// multiply multiplies the steps in pairs, so that few of the products are long, and returns the product of all.
func (c *properClass) multiply(ctx context.Context, steps []hecke.Word) (exact.Matrix, error) {
	level := make([]exact.Matrix, len(steps))
	for k, step := range steps {
		level[k] = hecke.Modular().Product(step)
	}
	c.products = [][]exact.Matrix{level}

	for len(level) > 1 {
		var next []exact.Matrix
		for pair := range slices.Chunk(level, 2) {
			if err := ctx.Err(); err != nil {
				return exact.Matrix{}, err
			}

			product := pair[0]
			if len(pair) == 2 {
				product = product.Mul(pair[1])
			}
			next = append(next, product)
		}

		level = next
		c.products = append(c.products, level)
	}
	return level[0], nil
}

// carry returns a vector at which the class's form has the value that a reduced form has at v, if that is in the class.
func (c *properClass) carry(reduced Form, v Vector) (Vector, bool) {
	place, found := c.places[reduced.key()]
	if !found {
		return Vector{}, false
	}

	for level := 0; place > 0; level, place = level+1, place/2 {
		if place%2 == 1 {
			v = v.Under(c.products[level][place-1])
		}
	}
	return v.Under(c.reduction.Matrix), true
}

// begins reports whether a reduced form of the class has the first coefficient a.
func (c *properClass) begins(a *big.Int) bool {
	first := whole(a)
	return slices.ContainsFunc(c.forms, func(f Form) bool { return f.A.Equal(first) })
}

// nameClasses returns the plainest form of each of the first few classes among some reduced forms, and whether there
// may be more.
func nameClasses(ctx context.Context, reduced []Form, limit int) (names []Form, more bool) {
	const mostNames = 6

	seen := map[string]bool{}
	for _, f := range reduced {
		if seen[f.key()] {
			continue
		}
		if len(names) == mostNames {
			more = true
			break
		}

		forms, _, err := wholeCycle(ctx, f, limit)
		if err != nil {
			return append(names, f), true
		}

		for _, form := range forms {
			seen[form.key()] = true
		}
		names = append(names, slices.MinFunc(forms, plainer))
	}

	slices.SortFunc(names, plainer)
	return names, more
}

func plainer(f, g Form) int {
	return cmp.Or(f.A.Abs().Cmp(g.A.Abs()), g.A.Cmp(f.A), g.B.Cmp(f.B))
}
