package write

import (
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/quadform"
)

// Integer is an exact whole number.
type Integer struct{ *big.Int }

// Format implements [Value].
func (n Integer) Format(d Dialect) string {
	if d == JSON {
		return `"` + n.String() + `"`
	}
	return digits(n.String(), d)
}

// Number is an element of Q(λ), written as a polynomial in λ over an integer.
type Number struct{ exact.Number }

func number(x exact.Number) Value { return Number{Number: x} }

// Format implements [Value].
func (x Number) Format(d Dialect) string {
	if d == JSON {
		return Quote(x.Format(GP))
	}
	return multiple(x.Number, d)
}

// multiple writes x times some symbols as one fraction.
func multiple(x exact.Number, d Dialect, symbols ...string) string {
	terms := numeratorTerms(x, d)
	if len(terms) == 0 {
		return "0"
	}

	sign, top := "", sum(terms...)
	switch {
	case len(terms) == 1:
		sign, top = cutSign(top)
	case len(symbols) > 0 || !x.IsIntegral() && !d.isTeX():
		top = "(" + top + ")"
	}

	top = withCoefficient(top, symbols, d)
	if x.IsIntegral() {
		return sign + top
	}
	return sign + quotient(top, digits(x.Denominator().String(), d), d)
}

// numeratorTerms returns the terms of x's numerator, from the highest power of λ down.
func numeratorTerms(x exact.Number, d Dialect) []string {
	const shownTerms = 4

	var terms []string
	coefficients := x.Coefficients()
	for k := len(coefficients) - 1; k >= 0; k-- {
		c := &coefficients[k]
		if c.Sign() != 0 {
			terms = append(terms, monomial(c, d, variable(lambdaSymbol.in(d), k, d)...))
		}
	}

	if d == Display && len(terms) > shownTerms {
		return []string{terms[0], `\cdots`, terms[len(terms)-1]}
	}
	return terms
}

// monomial writes c times some symbols.
func monomial(c *big.Int, d Dialect, symbols ...string) string {
	sign, size := cutSign(c.String())
	return sign + withCoefficient(digits(size, d), symbols, d)
}

// withCoefficient writes a product, without its coefficient if that is 1 and does not stand alone.
func withCoefficient(coefficient string, symbols []string, d Dialect) string {
	if coefficient == "1" && len(symbols) > 0 {
		return juxtapose(d, symbols...)
	}
	return juxtapose(d, slices.Insert(symbols, 0, coefficient)...)
}

// Surd is an exact real number with one square root.
type Surd struct{ exact.Surd }

// Format implements [Value].
func (s Surd) Format(d Dialect) string {
	if d == JSON {
		return Quote(s.Format(GP))
	}
	return sum(surdTerms(s.Surd, d)...)
}

// surdTerms returns the two terms of a surd times some symbols.
func surdTerms(s exact.Surd, d Dialect, symbols ...string) []string {
	withRadical := slices.Concat([]string{root(multiple(s.R, d), d)}, symbols)
	return []string{multiple(s.A, d, symbols...), multiple(s.B, d, withRadical...)}
}

// Complex is an exact complex number, each part of which may have a square root.
type Complex struct{ Re, Im exact.Surd }

// Format implements [Value].
func (z Complex) Format(d Dialect) string {
	if d == JSON {
		return Quote(z.Format(GP))
	}
	return sum(append(surdTerms(z.Re, d), surdTerms(z.Im, d, unitSymbol.in(d))...)...)
}

// Matrix is a 2×2 matrix over Q(λ).
type Matrix struct{ exact.Matrix }

// Format implements [Value].
func (m Matrix) Format(d Dialect) string {
	return Square{number(m.A), number(m.B), number(m.C), number(m.D)}.Format(d)
}

// Quadratic is a quadratic form.
type Quadratic struct{ quadform.Form }

// Format implements [Value].
func (f Quadratic) Format(d Dialect) string {
	return ListOf([]exact.Number{f.A, f.B, f.C}, number).Format(d)
}
