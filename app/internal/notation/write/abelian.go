package write

import (
	"strconv"
	"strings"
)

// Abelian is a finite abelian group, by the orders of its cyclic factors.
type Abelian []int

// Format implements [Value]. Programs are given the list of the orders.
func (a Abelian) Format(d Dialect) string {
	switch {
	case d == JSON || d.isCode():
		return ListOf(a, func(order int) Value { return Count(order) }).Format(d)
	case len(a) == 0:
		return Text("trivial").Format(d)
	}

	before, after, times := `C_{`, `}`, ` \times `
	if d == Plain {
		before, after, times = "C", "", " × "
	}

	factors := make([]string, len(a))
	for k, order := range a {
		factors[k] = before + strconv.Itoa(order) + after
	}
	return strings.Join(factors, times)
}
