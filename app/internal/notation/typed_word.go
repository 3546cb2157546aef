package notation

import (
	"context"
	"math"
	"math/big"
	"slices"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

var wordNames = vocabulary{}.add(nameToken, "S", "T", "R", "U")

// readWord reads a word. One that has a U is in Schoeneberg's letters, and one
// that has an S in the standard ones, whatever the setting.
func readWord(ctx context.Context, g hecke.Group, letters Letters, text string) (wordReader, node, error) {
	switch s, u := strings.Contains(text, "S"), strings.Contains(text, "U"); {
	case s && u:
		return wordReader{}, nil, Refuse(text, "a word is in S, T and R, or in Schoeneberg's T, U and R, but not in both")
	case s:
		letters = Standard
	case u:
		letters = Schoeneberg
	}
	text = strings.NewReplacer("{", "(", "}", ")").Replace(text)
	tree, err := parse(text, wordNames)
	return wordReader{ctx, g, letters, text}, tree, err
}

func multiplyOut(ctx context.Context, g hecke.Group, letters Letters, text string) (exact.Matrix, error) {
	r, tree, err := readWord(ctx, g, letters, text)
	if err != nil {
		return exact.Matrix{}, err
	}
	return r.product(tree)
}

// ParseLetters reads a word as single letters S, T and T⁻¹, at most so many.
func ParseLetters(ctx context.Context, g hecke.Group, letters Letters, text string, most int) (hecke.Word, error) {
	r, tree, err := readWord(ctx, g, letters, text)
	if err == nil {
		_, err = r.product(tree) // which finds every fault but the length
	}
	if err != nil {
		return nil, err
	} else if w, ok := r.spell(tree, most); ok {
		return w, nil
	}
	return nil, Refuse(text, "written out, the word is longer than the limit of "+Thousands(most)+" letters")
}

func (r wordReader) spell(n node, most int) (w hecke.Word, ok bool) {
	switch n := n.(type) {
	case name:
		w = hecke.Word{hecke.Inversion(), hecke.Translation(big.NewInt(1))}
		if k := strings.Index(r.letters.all(), n.text); k < len(w) {
			w = w[k : k+1]
		}
	case chain:
		w, ok = r.spell(n.first, most)
		for k := 0; k < len(n.links) && ok && len(w) <= most; k++ {
			var next hecke.Word
			next, ok = r.spell(n.links[k].operand, most)
			w = append(w, next...)
		}
		return w, ok && len(w) <= most
	case power:
		exponent, err := Expression{r.group, r.input, n.exponent}.integer(r.ctx)
		if w, ok = r.spell(n.base, most); !ok || err != nil || exponent.CmpAbs(big.NewInt(int64(most/max(1, len(w))))) > 0 {
			return nil, false
		} else if exponent.Sign() < 0 {
			w = w.Inverse()
		}
		w = slices.Repeat(w, int(exponent.Abs(exponent).Int64()))
	}
	return w, true
}

type wordReader struct {
	ctx     context.Context
	group   hecke.Group
	letters Letters
	input   string
}

func (r wordReader) product(n node) (m exact.Matrix, err error) {
	m = r.group.Identity()
	switch n := n.(type) {
	case name:
		if k := strings.Index(r.letters.all(), n.text); k >= 0 { // the j of 1j is a name too
			return r.group.Times(m, hecke.Letter{Generator: hecke.Generator(k), Power: big.NewInt(1)}), nil
		}
	case literal:
		if n.value == (decimal{digits: "1"}) {
			return m, nil
		}
	case power:
		return r.power(n)
	case chain:
		m, err = r.product(n.first)
		for k := 0; k < len(n.links) && err == nil; k++ {
			var next exact.Matrix
			if n.links[k].operator != "*" {
				return m, &Error{r.input, n.links[k].offset(), "a word is a product of powers, such as S T^-2 (S T)^2"}
			} else if next, err = r.product(n.links[k].operand); err == nil {
				m, err = r.limited(m.Mul(next), n.links[k])
			}
		}
		return m, err
	}
	return m, &Error{r.input, n.offset(), "expected one of the letters S, T and R"}
}

func (r wordReader) limited(m exact.Matrix, at node) (exact.Matrix, error) {
	if m.BitLen() > maxBits {
		return m, &Error{r.input, at.offset(), tooManyDigits}
	}
	return m, r.ctx.Err()
}

func (r wordReader) power(n power) (exact.Matrix, error) {
	base, err := r.product(n.base)
	if err != nil {
		return base, err
	}
	exponent, err := Expression{r.group, r.input, n.exponent}.integer(r.ctx)
	if err != nil {
		return base, &Error{r.input, n.offset(), "an exponent in a word is a whole number of at most 20,000 digits"}
	}
	// A hyperbolic power is as long as its exponent times the log of its eigenvalue.
	switch half := base.Trace().Abs().Approx(64).Shift(-1); base.Trace().Abs().Cmp(r.group.Int(2)) {
	case -1: // its order divides 4q
		exponent.Mod(exponent, big.NewInt(int64(4*r.group.Q())))
	case 1:
		growth := half.Add(half.Mul(half).Plus(-1).Sqrt()).LogAbs() / math.Ln2
		if precise.FromInt(exponent, 64).Abs().Times(growth).Float() > maxBits+64 {
			return base, &Error{r.input, n.offset(), tooManyDigits}
		}
	}
	return r.limited(base.Power(exponent), n)
}
