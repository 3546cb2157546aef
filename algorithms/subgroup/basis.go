package subgroup

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/letters"
	"horocycle/algorithms/internal/validate"
)

// basis is a free-product decomposition, by Reidemeister and Schreier. The
// orbits of R are joined by S into a graph. Each edge outside a spanning tree
// gives a generator, and so does each coset that S or R fixes.
type basis struct {
	transversal []element
	onS, onR    []int32 // the generator met on leaving a coset, from 1 and negative for its inverse; or 0
	origins     []origin
}

// origin is the coset that a generator leaves, and its order; 0 for an infinite one.
type origin struct{ coset, order int }

func (g *Group) findBasis() *basis {
	n := g.Index()
	b := &basis{transversal: make([]element, n), onS: make([]int32, n), onR: make([]int32, n)}
	reached, inTree := make([]bool, n), make([]bool, n)
	queue := make([]int, 0, n)

	generator := func(coset, order int) int32 {
		b.origins = append(b.origins, origin{coset, order})
		return int32(len(b.origins))
	}
	enter := func(coset int, e element) {
		if g.rotate(coset) == coset {
			b.onR[coset] = generator(coset, 3)
		}
		for !reached[coset] {
			reached[coset], b.transversal[coset] = true, e
			queue = append(queue, coset)
			coset, e = g.rotate(coset), e.across(Arc).across(Right)
		}
	}

	enter(0, identity)
	for k := 0; k < len(queue); k++ {
		switch from, to := queue[k], g.Invert(queue[k]); {
		case !reached[to]:
			inTree[to] = true
			enter(to, b.transversal[from].across(Arc))
		case from == to:
			b.onS[from] = generator(from, 2)
		case !inTree[from] && b.onS[from] == 0:
			b.onS[from] = generator(from, 0)
			b.onS[to] = -b.onS[from]
		}
	}
	return b
}

// Rank returns the number of independent generators: the group is the free
// product of the cyclic groups that they generate.
func (g *Group) Rank() int {
	g.mustHave(0)
	return len(g.basis().origins)
}

// Generator returns the independent generator with a number, from 1.
func (g *Group) Generator(number int) exact.Matrix {
	validate.Must(validate.Range("number of a generator", number, 1, g.Rank()))

	b := g.basis()
	o := b.origins[number-1]
	ahead, to := b.transversal[o.coset].across(Arc), g.Invert(o.coset)
	if o.order == 3 {
		ahead, to = ahead.across(Right), o.coset
	}
	return ahead.matrix().Mul(b.transversal[to].matrix().Adjugate()).Normal()
}

// Factor is a power of the generator with a number or, if that is 0, of a parabolic product.
type Factor struct {
	Number  int
	Product []Factor
	Power   *big.Int
}

// ErrLongWord says that a word in the generators cannot be held.
var ErrLongWord = errors.New("the word in the subgroup's generators is longer than the limit of 1,000,000 letters")

// speller gathers a word in the generators along a walk through the cosets.
type speller struct {
	*Group
	coset int
	word  []Factor
}

func (s *speller) append(number int, power *big.Int) {
	if number < 0 {
		number, power = -number, new(big.Int).Neg(power)
	}
	if last := len(s.word) - 1; last >= 0 && s.word[last].Number == number {
		power, s.word = new(big.Int).Add(power, s.word[last].Power), s.word[:last]
	}
	if order := s.basis().origins[number-1].order; order > 0 {
		least := [...]int64{0, 1, -1}[arith.Residue(power, order)]
		power = big.NewInt(least)
	}
	if power.Sign() != 0 {
		s.word = append(s.word, Factor{Number: number, Power: power})
	}
}

// walk takes steps by S or R.
func (s *speller) walk(steps ...hecke.Generator) {
	for _, by := range steps {
		met, to := s.basis().onS[s.coset], s.Invert(s.coset)
		if by == hecke.R {
			met, to = s.basis().onR[s.coset], s.rotate(s.coset)
		}

		s.coset = to
		if met != 0 {
			s.append(int(met), big.NewInt(1))
		}
	}
}

func (s *speller) translate(sign, count int) {
	for range count {
		if sign > 0 {
			s.walk(hecke.S, hecke.R)
		} else {
			s.walk(hecke.R, hecke.R, hecke.S)
		}
	}
}

// circle goes round the cusp so many times.
func (s *speller) circle(sign int, times *big.Int) {
	once := speller{Group: s.Group, coset: s.coset}
	once.translate(sign, s.Width(s.coset))
	switch {
	case len(once.word) == 1:
		s.append(once.word[0].Number, new(big.Int).Mul(once.word[0].Power, times))
	case times.Cmp(big.NewInt(1)) > 0:
		s.word = append(s.word, Factor{Product: once.word, Power: times})
	default:
		s.translate(sign, s.Width(s.coset))
	}
}

// Spell writes a member, given as a word, in the independent generators.
func (g *Group) Spell(ctx context.Context, w hecke.Word) ([]Factor, error) {
	const longest = 1_000_000

	w, err := letters.InST(hecke.Modular(), w)
	if err := cmp.Or(g.check(), err); err != nil {
		return nil, err
	}

	s := speller{Group: g}
	for _, letter := range w {
		if letter.Generator == hecke.S {
			s.walk(hecke.S)
			continue
		}

		width := big.NewInt(int64(g.Width(s.coset)))
		times, rest := new(big.Int).QuoRem(new(big.Int).Abs(letter.Power), width, new(big.Int))
		if times.Sign() > 0 {
			s.circle(letter.Power.Sign(), times)
		}
		s.translate(letter.Power.Sign(), int(rest.Int64()))

		if len(s.word) > longest {
			return nil, ErrLongWord
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}

	if s.coset != 0 {
		return nil, fmt.Errorf("the word %.80v is not in the group %.80v", w, g)
	}
	if !g.Value(s.word).EqualUpToSign(hecke.Modular().Product(w)) {
		return nil, errors.New("internal error: the word in the generators does not multiply out to its matrix")
	}
	return slices.Clip(s.word), nil
}

// Value multiplies out a word in the generators.
func (g *Group) Value(word []Factor) exact.Matrix { return Intersection{}.Value(g, word) }
