package hecke

import (
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
)

// Generator names one of the elements that words are written in.
type Generator uint8

// The generators. S has order 2, R = ST has order q, and T has infinite order.
const (
	S Generator = iota
	T
	R
)

// Letter is a power of a generator. Its Power must not be nil.
type Letter struct {
	Generator Generator
	Power     *big.Int
}

func (l Letter) mustBeValid() {
	if l.Power == nil || l.Generator > R {
		// Passing l to fmt would move every letter's power to the heap.
		panic("hecke: " + l.String() + " is no letter; use Inversion, Translation or Rotation")
	}
}

// Inversion returns the letter S.
func Inversion() Letter { return Letter{S, big.NewInt(1)} }

// Translation returns the letter Tⁿ.
func Translation(n *big.Int) Letter { return Letter{T, n} }

// Rotation returns the letter Rⁿ.
func Rotation(n int64) Letter { return Letter{R, big.NewInt(n)} }

// Word is a product of letters. As with matrices, the last letter acts first.
type Word []Letter

// Inverse returns the word for the inverse element, up to sign.
func (w Word) Inverse() Word {
	inverse := make(Word, len(w))
	for k, letter := range w {
		letter.mustBeValid()
		if letter.Generator != S {
			letter.Power = new(big.Int).Neg(letter.Power)
		}
		inverse[len(w)-1-k] = letter
	}
	return inverse
}

// Times returns m times a letter, without a general multiplication in Z[λ].
func (g Group) Times(m exact.Matrix, letter Letter) exact.Matrix {
	letter.mustBeValid()
	validate.Must(validate.Numbers(g.Field, &m.A, &m.B, &m.C, &m.D))

	n := letter.Power
	switch letter.Generator {
	case T:
		m.B, m.D = m.B.Add(m.A.TimesLambda().Times(n)), m.D.Add(m.C.TimesLambda().Times(n))
	case S:
		for range arith.Residue(n, 4) {
			m = exact.Matrix{A: m.B, B: m.A.Neg(), C: m.D, D: m.C.Neg()}
		}
	case R:
		for range arith.Residue(n, 2*g.Q()) {
			m = g.Times(g.Times(m, Inversion()), Translation(big.NewInt(1)))
		}
	}
	return m
}

// Tails returns the products of w[k:] for k from 0 to len(w), to prec bits.
func (g Group) Tails(w Word, prec uint) []precise.Mobius {
	lambda := g.Lambda().Approx(prec)
	tails := make([]precise.Mobius, len(w)+1)
	m := g.Identity().Approx(prec)
	tails[len(w)] = m
	for k, letter := range slices.Backward(w) {
		letter.mustBeValid()
		switch {
		case letter.Generator == S && isOne(letter.Power):
			m = precise.Mobius{A: m.C.Neg(), B: m.D.Neg(), C: m.A, D: m.B}
		case letter.Generator != T:
			m = g.Product(Word{letter}).Approx(prec).Mul(m)
		default:
			shift := lambda.Mul(precise.FromInt(letter.Power, prec))
			m.A, m.B = m.A.Add(m.C.Scale(shift)), m.B.Add(m.D.Scale(shift))
		}
		tails[k] = m
	}
	return tails
}

// Merged returns a word in S and T with neighbouring powers of T added up, and
// without T⁰ and S².
func (w Word) Merged() Word {
	var merged Word
	merged = slices.Grow(merged, len(w))
	for _, letter := range w {
		letter.mustBeValid()
		if last := len(merged) - 1; last >= 0 && merged[last].Generator == letter.Generator {
			letter.Power, merged = new(big.Int).Add(letter.Power, merged[last].Power), merged[:last]
		}
		if letter.Power.Sign() != 0 && (letter.Generator != S || letter.Power.Bit(0) == 1) {
			merged = append(merged, letter)
		}
	}
	return merged
}
