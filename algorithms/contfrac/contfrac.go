// Package contfrac expands real numbers into continued fractions that belong to
// a Hecke group, and evaluates them (Ponweiser §3.2).
package contfrac

import (
	"cmp"
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/letters"
	"horocycle/algorithms/internal/validate"
)

// Kind is a rule for the digits.
type Kind uint8

// The kinds. Minus is b₀λ − 1/(b₁λ − …), and the others are b₀λ + 1/(b₁λ + …).
const (
	Regular Kind = iota // ⌊x⌋; for the modular group
	Nearest             // x/λ rounded, a half toward zero; for q above 3 this is Rosen's
	Minus               // ⌊x/λ⌋ + 1, and x/λ itself if that is whole
)

// Fraction is a continued fraction, finite unless it has a period.
type Fraction struct {
	Group             hecke.Group
	Kind              Kind
	Preperiod, Period []*big.Int
}

// Digit returns the k'th digit, from 0.
func (f Fraction) Digit(k int) *big.Int {
	if len(f.Period) == 0 || k < 0 {
		validate.Must(validate.Range("index of a digit", k, 0, len(f.Preperiod)-1))
	}

	if k < len(f.Preperiod) {
		return f.Preperiod[k]
	}
	return f.Period[(k-len(f.Preperiod))%len(f.Period)]
}

// Sign returns the sign that takes the k'th digit to its exponent.
func (f Fraction) Sign(k int) int {
	if f.Kind != Minus && k%2 != 0 {
		return -1
	}
	return 1
}

// Exponent returns the e for which TᵉS stands for the k'th digit. The first k+1 of
// these take ∞ to the k'th convergent (Corollary 3.8).
func (f Fraction) Exponent(k int) *big.Int {
	digit := f.Digit(k)
	if digit == nil {
		panic("contfrac: a digit of the fraction is nil")
	}
	return new(big.Int).Mul(digit, big.NewInt(int64(f.Sign(k))))
}

// Word returns the word for the digits from the one numbered from, up to the one before to.
func (f Fraction) Word(from, to int) hecke.Word {
	var w hecke.Word
	for k := from; k < to; k++ {
		if e := f.Exponent(k); e.Sign() != 0 {
			w = append(w, hecke.Translation(e))
		}
		w = append(w, hecke.Inversion())
	}
	return w
}

// quickDegree is the greatest degree of a field in which products are too quick to need cancelling.
const quickDegree = 2

// Convergents returns the running products of the words of n digits. In the modular group, and for q up to 6, they
// are multiplied out only when they are asked for.
func (f Fraction) Convergents(ctx context.Context, n int) (*exact.Products, error) {
	if err := cmp.Or(f.check(), f.checkLength(n)); err != nil {
		return nil, err
	}

	times := func(m exact.Matrix, k int) exact.Matrix {
		return f.Group.Times(f.Group.Times(m, hecke.Translation(f.Exponent(k))), hecke.Inversion())
	}
	if f.Group.Degree() > quickDegree {
		return f.Group.NewProducts(ctx, n, times)
	}
	return f.Group.LazyProducts(n, times), ctx.Err()
}

// FromWord returns the fraction that a word spells. A last power of T
// changes nothing, since T fixes ∞.
func FromWord(g hecke.Group, w hecke.Word) Fraction {
	validate.Must(validate.Group(g.Field))
	w, err := letters.InST(g, w)
	validate.Must(err)

	f, e := Fraction{Group: g, Kind: Nearest}, new(big.Int)
	for _, letter := range w {
		if letter.Generator == hecke.T {
			e.Add(e, letter.Power)
			continue
		}

		if f.Sign(len(f.Preperiod)) < 0 {
			e.Neg(e)
		}
		f.Preperiod = append(f.Preperiod, e)
		e = new(big.Int)
	}
	return f
}

// The reasons for which a fraction has no value.
var (
	ErrInfinite = errors.New("the fraction ends in a division by zero")
	ErrDiverges = errors.New("the fraction does not converge: the matrix of its period is elliptic or the identity")
)

// Value evaluates the fraction. A period converges to the attracting fixed point of its matrix.
func (f Fraction) Value() (Value, error) {
	if err := f.check(); err != nil {
		return nil, err
	}

	n := len(f.Preperiod)
	head := f.Group.Product(f.Word(0, n))
	x := Ratio(head.A, head.C)

	if len(f.Period) > 0 {
		length := len(f.Period) * (1 + len(f.Period)%2) // the signs must come round too
		round := f.Group.Product(f.Word(n, n+length))

		var converges bool
		x, converges = Attracting(head.Mul(round).Mul(head.Adjugate()))
		if !converges {
			return nil, ErrDiverges
		}
	}

	if r, ok := x.(ratio); ok && r.q.IsZero() {
		return nil, ErrInfinite
	}
	return x, nil
}
