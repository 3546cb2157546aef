package notation

import (
	"context"
	"math/big"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

var wordNames = vocabulary{}.add(nameToken, "S", "T", "R", "U")

// multiplyOut reads a word. One that has a U is in Schoeneberg's letters, and one
// that has an S in the standard ones, whatever the setting.
func multiplyOut(ctx context.Context, g hecke.Group, letters Letters, text string) (exact.Matrix, error) {
	switch s, u := strings.Contains(text, "S"), strings.Contains(text, "U"); {
	case s && u:
		return exact.Matrix{}, Refuse(text, "a word is in S, T and R, or in Schoeneberg's T, U and R, but not in both")
	case s:
		letters = Standard
	case u:
		letters = Schoeneberg
	}
	text = strings.NewReplacer("{", "(", "}", ")").Replace(text)
	tree, err := parse(text, wordNames)
	if err != nil {
		return exact.Matrix{}, err
	}
	return wordReader{ctx, g, letters, text}.product(tree)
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
		for _, generator := range []hecke.Generator{hecke.S, hecke.T, hecke.R} {
			if r.letters.name(generator) == n.text {
				m = r.group.Times(m, hecke.Letter{Generator: generator, Power: big.NewInt(1)})
			}
		}
		return m, nil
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
	exponent, err := Expression{r.group, r.input, n.exponent}.Integer(r.ctx)
	if err != nil {
		return base, &Error{r.input, n.offset(), "an exponent in a word is a whole number of at most 20,000 digits"}
	}
	if exponent.Sign() < 0 {
		base, exponent = base.Adjugate(), exponent.Neg(exponent)
	}
	if base.Trace().Abs().Is(2) {
		return r.limited(base.ParabolicPower(exponent), n)
	} else if base.Trace().Abs().Cmp(r.group.Int(2)) < 0 { // its order divides 4q
		exponent.Mod(exponent, big.NewInt(int64(4*r.group.Q())))
	}
	m := r.group.Identity()
	for bit := exponent.BitLen() - 1; bit >= 0 && err == nil; bit-- {
		if m = m.Mul(m); exponent.Bit(bit) == 1 {
			m = m.Mul(base)
		}
		m, err = r.limited(m, n)
	}
	return m, err
}
