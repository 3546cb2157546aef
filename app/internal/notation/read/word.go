package read

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

// Word reads a word as single letters S, T and T⁻¹, at most so many. A sign is left out, with a note.
func Word(
	ctx context.Context, g hecke.Group, letters write.Letters, text string, most int,
) (Result[hecke.Word], error) {
	reader, tree, err := parseWord(g, letters, text)
	if err != nil {
		return Result[hecke.Word]{}, err
	}

	word, err := reader.word(ctx, tree, most)
	return Result[hecke.Word]{Value: word, Reading: reader.reading(write.Expression{Term: term(g, tree)})}, err
}

// CompactWord is [Word], except that a power of T stays one letter.
func CompactWord(ctx context.Context, g hecke.Group, letters write.Letters, text string, most int) (hecke.Word, error) {
	reader, tree, err := parseWord(g, letters, text)
	if err != nil {
		return nil, err
	}

	reader.compact = true
	return reader.word(ctx, tree, most)
}

type wordReader struct {
	*source
	group   hecke.Group
	letters write.Letters
	compact bool // a power of T is not written out
}

// parseWord returns a word's tree, and the reader that knows its letters.
func parseWord(g hecke.Group, letters write.Letters, text string) (wordReader, node, error) {
	s := &source{input: text}
	whole, err := s.parse(wordNames)
	if err != nil {
		return wordReader{}, nil, err
	}
	if _, hasFour := fourEntries(whole); hasFour && !contains(whole, isLetterOfWord) {
		return wordReader{}, nil, s.refuse(
			"a word such as S T^-2 S is needed here; the command word finds one for a matrix")
	}

	tree, err := s.scalar(whole)
	if err != nil {
		return wordReader{}, nil, err
	}

	reader, err := s.wordReader(g, letters, tree)
	return reader, tree, err
}

// wordReader takes a word that has a U to be in Schoeneberg's letters, and one that has an S to be in the standard
// ones, whatever the setting.
func (s *source) wordReader(g hecke.Group, letters write.Letters, tree node) (wordReader, error) {
	hasS := contains(tree, func(n node) bool { return isName(n, "S") })
	hasU := contains(tree, func(n node) bool { return isName(n, "U") })

	switch {
	case hasS && hasU:
		return wordReader{}, s.refuse("a word is in S, T and R, or in Schoeneberg's T, U and R, but not in both; " +
			"Sage's U is T S")
	case hasS:
		letters = write.Standard
	case hasU:
		if letters == write.Standard && !g.IsModular() {
			s.note("A word with a U is read in Schoeneberg's letters, where U is the translation. " +
				"For Sage's U, write T S.")
		}
		letters = write.Schoeneberg
	}
	return wordReader{source: s, group: g, letters: letters}, nil
}

// product multiplies a word out.
func (r wordReader) product(ctx context.Context, n node) (exact.Matrix, error) {
	switch n := n.(type) {
	case name:
		if generator, ok := r.letters.Generator(n.text); ok {
			return r.group.Times(r.group.Identity(), hecke.Letter{Generator: generator, Power: big.NewInt(1)}), nil
		}
	case literal:
		if n.value == (write.Literal{Digits: "1"}) {
			return r.group.Identity(), nil
		}
	case negation:
		m, err := r.product(ctx, n.operand)
		return m.Neg(), err
	case power:
		return r.powerProduct(ctx, n)
	case chain:
		return r.chainProduct(ctx, n)
	}
	return exact.Matrix{}, r.refuseAt(n, "expected one of the letters S, T and R")
}

func (r wordReader) chainProduct(ctx context.Context, c chain) (exact.Matrix, error) {
	product, err := r.product(ctx, c.first)
	if err != nil {
		return exact.Matrix{}, err
	}

	for _, l := range c.links {
		if l.operator != "*" {
			const reason = "a word is a product of powers, such as S T^-2 (S T)^2"
			return exact.Matrix{}, r.refuseAt(l, reason)
		}

		factor, err := r.product(ctx, l.operand)
		if err != nil {
			return exact.Matrix{}, err
		}

		product = product.Mul(factor)
		if product.BitLen() > computable.MaxBits {
			return exact.Matrix{}, r.refuseAt(l, tooManyDigits)
		}
		if err := ctx.Err(); err != nil {
			return exact.Matrix{}, err
		}
	}
	return product, nil
}

func (r wordReader) powerProduct(ctx context.Context, n power) (exact.Matrix, error) {
	base, err := r.product(ctx, n.base)
	if err != nil {
		return exact.Matrix{}, err
	}

	exponent, err := r.exponent(ctx, n)
	if err != nil {
		return exact.Matrix{}, err
	}

	product, ok := r.group.PowerWithin(base, exponent, computable.MaxBits)
	if !ok {
		return exact.Matrix{}, r.refuseAt(n, tooManyDigits)
	}
	return product, ctx.Err()
}

func (r wordReader) exponent(ctx context.Context, n power) (*big.Int, error) {
	exponent, err := wholeNumber(ctx, r.group, r.input, n.exponent)
	if err != nil && !isCancellation(err) {
		return nil, r.refuseAt(n, "the exponent of a matrix or a word is a whole number of at most 20,000 digits")
	}
	return exponent, err
}

var errLongWord = errors.New("the word is too long")

func (r wordReader) word(ctx context.Context, tree node, most int) (hecke.Word, error) {
	// Multiplying out finds every fault but the length.
	if _, err := r.product(ctx, tree); err != nil {
		return nil, err
	}

	word, err := r.spell(ctx, tree, most)
	if errors.Is(err, errLongWord) {
		reason := "written out, the word is longer than the limit of " + write.Thousands(most) + " letters"
		return nil, r.refuse(reason)
	}
	return word, err
}

// spell writes out a word that [wordReader.product] has accepted.
func (r wordReader) spell(ctx context.Context, n node, most int) (hecke.Word, error) {
	switch n := n.(type) {
	case name:
		return r.spellLetter(n), nil
	case negation:
		r.note("The minus sign is left out, as a matrix and its negative move the plane alike.")
		return r.spell(ctx, n.operand, most)
	case chain:
		return r.spellChain(ctx, n, most)
	case power:
		return r.spellPower(ctx, n, most)
	}
	return nil, nil // the number 1
}

func (r wordReader) spellLetter(n name) hecke.Word {
	s, t := hecke.Inversion(), hecke.Translation(big.NewInt(1))

	generator, _ := r.letters.Generator(n.text)
	switch generator {
	case hecke.S:
		return hecke.Word{s}
	case hecke.T:
		return hecke.Word{t}
	}
	return hecke.Word{s, t}
}

func (r wordReader) spellChain(ctx context.Context, c chain, most int) (hecke.Word, error) {
	word, err := r.spell(ctx, c.first, most)
	if err != nil {
		return nil, err
	}

	for _, l := range c.links {
		next, err := r.spell(ctx, l.operand, most)
		if err != nil {
			return nil, err
		}

		word = append(word, next...)
		if len(word) > most {
			return nil, errLongWord
		}
	}
	return word, nil
}

func (r wordReader) spellPower(ctx context.Context, n power, most int) (hecke.Word, error) {
	base, err := r.spell(ctx, n.base, most)
	if err != nil {
		return nil, err
	}

	exponent, err := r.exponent(ctx, n)
	if err != nil {
		return nil, err
	}

	if r.compact && len(base) == 1 && base[0].Generator == hecke.T {
		return hecke.Word{hecke.Translation(new(big.Int).Mul(base[0].Power, exponent))}, nil
	}

	count := new(big.Int).Abs(exponent)
	if count.Cmp(big.NewInt(int64(most/max(1, len(base))))) > 0 {
		return nil, errLongWord
	}

	if exponent.Sign() < 0 {
		base = base.Inverse()
	}
	return slices.Repeat(base, int(count.Int64())), nil
}
