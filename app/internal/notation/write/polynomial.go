package write

import (
	"math/big"
	"strings"
)

// Polynomial is a polynomial in x with whole coefficients, from the top down. JSON has the list of them.
type Polynomial []*big.Int

// Format implements [Value].
func (p Polynomial) Format(d Dialect) string {
	const shownTerms = 4 // by Display

	if d == JSON {
		return ListOf(p, func(c *big.Int) Value { return Integer{c} }).Format(d)
	}

	var terms []string
	for k, c := range p {
		if c.Sign() != 0 {
			terms = append(terms, monomial(c, d, variable("x", len(p)-1-k, d)...))
		}
	}

	if d != Display {
		return sum(terms...)
	}

	if len(terms) > shownTerms {
		terms = []string{terms[0], terms[1], `\cdots`, terms[len(terms)-1]}
	}
	return strings.ReplaceAll(sum(terms...), " x", "x") // a line must not break within a term
}
