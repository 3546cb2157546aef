package subgroup

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/stallings"
)

// The reasons for which [Generated] refuses.
var (
	ErrInfinite = errors.New("these matrices generate a subgroup of infinite index")
	ErrTooLong  = errors.New("the generators' words in S and T are longer than the limit of 2,000,000 letters")
)

const mostLetters = 2_000_000

// Generated returns the subgroup that some matrices of the modular group
// generate. Each word is laid down as a loop at the first coset, and the graph is
// folded as by Stallings. The group is Z/2 ∗ Z/3, so nothing else can coincide, and
// the index is finite just if no edge is then missing.
func Generated(ctx context.Context, generators []exact.Matrix) (*Group, error) {
	loops, err := loopsOf(ctx, generators)
	if err != nil {
		return nil, err
	}

	f := &folding{Graph: stallings.New()}
	for _, l := range loops {
		if err := f.lay(ctx, l.word); err != nil {
			return nil, err
		}
	}

	for v := range f.Vertices() {
		if !f.Has(v, stallings.S) || !f.Has(v, stallings.R) {
			return nil, ErrInfinite
		}
	}

	return explore(generatedName(generators), f.Base(), func(v stallings.Vertex, by hecke.Generator) stallings.Vertex {
		if by == hecke.S {
			return f.Follow(v, stallings.S)
		}
		return f.translate(v, 1)
	})
}

// loop is a generator's word, with the number of letters that it stands for.
type loop struct {
	word   hecke.Word
	length *big.Int
}

// loopsOf puts short words first: the cusps that they close make short work of long runs.
func loopsOf(ctx context.Context, generators []exact.Matrix) ([]loop, error) {
	loops := make([]loop, len(generators))
	for k, m := range generators {
		w, err := hecke.Modular().Euclid(ctx, m, hecke.Nearest)
		if err != nil {
			return nil, err
		}

		loops[k] = loop{w, new(big.Int)}
		for _, letter := range w {
			loops[k].length.Add(loops[k].length, new(big.Int).Abs(letter.Power))
		}
	}

	slices.SortStableFunc(loops, func(a, b loop) int { return a.length.Cmp(b.length) })
	return loops, nil
}

// folding is a graph on which words are being laid.
type folding struct {
	*stallings.Graph
	letters int
}

// translate follows T = SR or T⁻¹ = R²S.
func (f *folding) translate(from stallings.Vertex, sign int) stallings.Vertex {
	if sign > 0 {
		return f.Follow(from, stallings.S, stallings.R)
	}
	return f.Follow(from, stallings.R, stallings.R, stallings.S)
}

// lay makes a word a loop.
func (f *folding) lay(ctx context.Context, w hecke.Word) error {
	at, one := f.Base(), big.NewInt(1)
	for _, letter := range w {
		if letter.Generator == hecke.S {
			at = f.Follow(at, stallings.S)
			continue
		}

		start, left := at, new(big.Int).Abs(letter.Power)
		for taken := int64(1); left.Sign() > 0; taken++ {
			f.letters++
			if f.letters > mostLetters {
				return ErrTooLong
			}
			if err := ctx.Err(); err != nil {
				return err
			}

			left.Sub(left, one)
			at = f.translate(at, letter.Power.Sign())
			if at == start { // further whole turns round the cusp change nothing
				left.Mod(left, big.NewInt(taken))
			}
		}
	}

	f.Close(at)
	return ctx.Err()
}
