package hecke

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/exact"
)

// Product multiplies a word out.
func (g Group) Product(w Word) exact.Matrix {
	m, _ := g.product(context.Background(), w) // it fails only if cancelled
	return m
}

// Value multiplies a phrase out.
func (g Group) Value(p Phrase) exact.Matrix {
	return byHalves(context.Background(), g, p, (*tally).timesRun)
}

// product is [Group.Product] for a word that may be long enough to be cancelled.
func (g Group) product(ctx context.Context, w Word) (exact.Matrix, error) {
	m, ok := g.smallProduct(w)
	if !ok {
		m = byHalves(ctx, g, w, (*tally).times)
	}
	return m, ctx.Err()
}

// checkWord makes sure that a word multiplies out to ±m.
func (g Group) checkWord(ctx context.Context, w Word, m exact.Matrix) error {
	product, err := g.product(ctx, w)
	if err == nil && !product.EqualUpToSign(m) {
		return errors.New("internal error: a word does not multiply out to its matrix")
	}
	return err
}

// byHalves multiplies factors so that long numbers meet only numbers as long. A general product in Z[λ] costs the
// square of the degree and a letter only the degree, so the higher that is, the more are taken one by one.
// Once the context has ended, the result means nothing.
func byHalves[Factor any](ctx context.Context, g Group, factors []Factor, times func(*tally, Factor)) exact.Matrix {
	if half := len(factors) / 2; half > 32 && half > 32*g.Degree()*g.Degree() {
		left, right := byHalves(ctx, g, factors[:half], times), byHalves(ctx, g, factors[half:], times)
		if ctx.Err() != nil {
			return left
		}
		return left.Mul(right)
	}

	t := tally{group: g, a: 1, d: 1}
	for k, factor := range factors {
		if k%16 == 0 && ctx.Err() != nil {
			break
		}
		times(&t, factor)
	}
	return t.total()
}

// tally is a running product. In the modular group its latest letters are gathered in machine words.
type tally struct {
	group      Group
	earlier    *exact.Matrix // nil for the identity
	a, b, c, d int64
}

// wordRoom bounds the entries and the exponents that are multiplied in machine words.
const wordRoom = 1 << 30

func isWithin(n *big.Int, bound int64) bool {
	return n.IsInt64() && -bound < n.Int64() && n.Int64() < bound
}

func (t *tally) total() exact.Matrix {
	switch {
	case t.earlier == nil:
		return t.group.Matrix(t.a, t.b, t.c, t.d)
	case t.a == 1 && t.b == 0 && t.c == 0 && t.d == 1:
		return *t.earlier
	}
	return t.earlier.Mul(t.group.Matrix(t.a, t.b, t.c, t.d))
}

func (t *tally) set(m exact.Matrix) { *t = tally{group: t.group, earlier: &m, a: 1, d: 1} }

func (t *tally) times(letter Letter) {
	letter.mustBeValid()
	if !t.group.IsModular() || !isWithin(letter.Power, wordRoom) {
		t.set(t.group.Times(t.total(), letter))
		return
	}

	switch n := letter.Power.Int64(); letter.Generator {
	case T:
		t.translate(n)
	case S:
		for range n & 3 {
			t.invert()
		}
	case R:
		for range (n%6 + 6) % 6 {
			t.invert()
			t.translate(1)
		}
	}
}

func (t *tally) invert() { t.a, t.b, t.c, t.d = t.b, -t.a, t.d, -t.c }

func (t *tally) translate(n int64) {
	if max(t.a, -t.a, t.b, -t.b, t.c, -t.c, t.d, -t.d) > wordRoom {
		t.set(t.total())
	}
	t.b, t.d = t.b+n*t.a, t.d+n*t.c
}

func (t *tally) timesRun(r Run) {
	const mostRepeated = 64

	if r.Count == nil {
		panic("hecke: the count of a run is nil")
	}

	isShort := t.group.IsModular() && r.Count.Sign() > 0 && isWithin(r.Count, mostRepeated)
	if !isShort && !isOne(r.Count) {
		t.set(t.total().Mul(t.group.Product(r.Word).Power(r.Count)))
		return
	}

	for range r.Count.Int64() {
		for _, letter := range r.Word {
			t.times(letter)
		}
	}
}
