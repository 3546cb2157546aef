package computable

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"

	"horocycle/algorithms/exact"
)

// MaxDegree is the greatest degree of a [Polynomial].
const MaxDegree = 40

// polynomialPrec is enough to recognize coefficients that come from a few radicals.
const polynomialPrec = 1024

// The reasons for which a [Polynomial] cannot be made, or is no form.
var (
	ErrDegree         = fmt.Errorf("the degree is above the limit of %d", MaxDegree)
	ErrZeroPolynomial = errors.New("the polynomial is 0, and has no degree")
	ErrNotHomogeneous = errors.New(
		"the polynomial is not homogeneous: every term must have the same degree in x and y together")
)

// Polynomial is an immutable polynomial in x and y, for multiplying out a form whose coefficients should come out
// exact. Unlike a [Number] it is worked out at once, and at one precision. The zero value is not a polynomial.
type Polynomial struct {
	field *exact.Field
	terms map[monomial]Complex
}

// monomial holds the exponents of x and y.
type monomial struct{ x, y int }

func (m monomial) degree() int { return m.x + m.y }

func oneTerm(field *exact.Field, m monomial) Polynomial {
	a := arithmetic{field: field}
	return Polynomial{field: field, terms: map[monomial]Complex{m: a.fromReal(a.integer(1))}}
}

// Variables returns the polynomials x and y.
func Variables(field *exact.Field) (x, y Polynomial) {
	return oneTerm(field, monomial{x: 1}), oneTerm(field, monomial{y: 1})
}

// Polynomial returns x as a constant polynomial.
func (x Number) Polynomial(ctx context.Context) (Polynomial, error) {
	value, err := x.settle(ctx, polynomialPrec, Complex.isSimplest)
	if err != nil {
		return Polynomial{}, err
	}
	return Polynomial{field: x.field, terms: map[monomial]Complex{{}: value}}, nil
}

func (p Polynomial) arithmetic() arithmetic {
	return arithmetic{ctx: context.Background(), field: p.field, prec: polynomialPrec, effort: new(effort)}
}

// inOrder yields the terms in a fixed order, since whether a sum comes out exact may depend on that.
func (p Polynomial) inOrder() iter.Seq2[monomial, Complex] {
	sorted := slices.SortedFunc(maps.Keys(p.terms), func(m, n monomial) int { return cmp.Or(m.x-n.x, m.y-n.y) })

	return func(yield func(monomial, Complex) bool) {
		for _, m := range sorted {
			if !yield(m, p.terms[m]) {
				return
			}
		}
	}
}

// addTerm changes p, which must not have been handed out yet.
func (p Polynomial) addTerm(m monomial, coefficient Complex) error {
	if m.degree() > MaxDegree {
		return ErrDegree
	}

	if old, ok := p.terms[m]; ok {
		coefficient = p.arithmetic().sum(old, coefficient)
	}
	coefficient, _, err := coefficient.limited()
	if err != nil {
		return err
	}

	p.terms[m] = coefficient
	return nil
}

// Neg returns −p.
func (p Polynomial) Neg() Polynomial {
	negative := Polynomial{field: p.field, terms: make(map[monomial]Complex, len(p.terms))}
	for m, coefficient := range p.terms {
		negative.terms[m] = coefficient.neg()
	}
	return negative
}

// Add returns p + q.
func (p Polynomial) Add(q Polynomial) (Polynomial, error) {
	if p.field != q.field {
		return Polynomial{}, errTwoFields
	}

	sum := Polynomial{field: p.field, terms: maps.Clone(p.terms)}
	for m, coefficient := range q.terms {
		if err := sum.addTerm(m, coefficient); err != nil {
			return Polynomial{}, err
		}
	}
	return sum, nil
}

// Mul returns p·q.
func (p Polynomial) Mul(ctx context.Context, q Polynomial) (Polynomial, error) {
	if p.field != q.field {
		return Polynomial{}, errTwoFields
	}

	product := Polynomial{field: p.field, terms: map[monomial]Complex{}}
	for m, c := range p.inOrder() {
		for n, d := range q.inOrder() {
			if err := ctx.Err(); err != nil {
				return Polynomial{}, err
			}

			err := product.addTerm(monomial{x: m.x + n.x, y: m.y + n.y}, p.arithmetic().product(c, d))
			if err != nil {
				return Polynomial{}, err
			}
		}
	}
	return product, nil
}

// Pow returns pⁿ, for n up to [MaxDegree].
func (p Polynomial) Pow(ctx context.Context, n uint) (Polynomial, error) {
	if n > MaxDegree {
		return Polynomial{}, ErrDegree
	}

	power := oneTerm(p.field, monomial{})
	for range n {
		var err error
		power, err = power.Mul(ctx, p)
		if err != nil {
			return Polynomial{}, err
		}
	}
	return power, nil
}

// Homogenized returns p with each term times the power of y that gives it p's degree.
func (p Polynomial) Homogenized() Polynomial {
	degree := 0
	for m, coefficient := range p.terms {
		if !coefficient.isZero() {
			degree = max(degree, m.degree())
		}
	}

	form := Polynomial{field: p.field, terms: map[monomial]Complex{}}
	for m, coefficient := range p.inOrder() {
		if coefficient.isZero() {
			continue
		}

		m.y = degree - m.x
		if before, met := form.terms[m]; met {
			coefficient = p.arithmetic().sum(before, coefficient)
		}
		form.terms[m] = coefficient
	}
	return form
}

// Form returns the coefficients of a homogeneous p, from the highest power of x down.
func (p Polynomial) Form() ([]Complex, error) {
	a := p.arithmetic()

	var coefficients []Complex
	for m, coefficient := range p.terms {
		if coefficient.isZero() {
			continue
		}

		if coefficients == nil {
			coefficients = slices.Repeat([]Complex{a.fromReal(a.integer(0))}, m.degree()+1)
		}
		if m.degree() != len(coefficients)-1 {
			return nil, ErrNotHomogeneous
		}
		coefficients[m.y] = coefficient
	}

	if coefficients == nil {
		return nil, ErrZeroPolynomial
	}

	for k, coefficient := range coefficients {
		if a.effort.guessing <= guessWork {
			coefficients[k] = a.recognizeParts(coefficient)
		}
	}
	return coefficients, nil
}
