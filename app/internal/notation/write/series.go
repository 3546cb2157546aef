package write

import "strings"

// How many terms of a series are written. The dots after them say that it goes on.
const (
	termsForPeople   = 8
	termsForPrograms = 2000
)

// Series is a series in q, of which the coefficients below the power Order are known.
type Series struct {
	Terms  []Monomial // those that are not 0, by rising powers
	Order  int
	Finite bool // it has no further terms

	most int // terms to write; 0 for as many as suit people
}

// Monomial is ±Size·q^Power. A size of nil is 1.
type Monomial struct {
	Negative bool
	Size     Term
	Power    int
}

func (s Series) text(d Dialect) (string, precedence) {
	shown := s.Terms[:min(len(s.Terms), max(s.most, termsForPeople))]

	var terms []string
	for _, m := range shown {
		terms = append(terms, m.format(d))
	}

	if len(shown) < len(s.Terms) {
		terms = append(terms, spelling{plain: "...", tex: `\cdots`}.in(d))
	}
	if !s.Finite {
		terms = append(terms, "O("+Monomial{Power: s.Order}.format(d)+")")
	}
	return sum(terms...), sumLevel
}

func (m Monomial) format(d Dialect) string {
	factors := variable("q", m.Power, d)
	switch {
	case m.Size != nil:
		factors = append([]string{unsignedOperand(m.Size, productLevel, d)}, factors...)
	case m.Power == 0:
		factors = []string{"1"}
	}

	text := strings.Join(factors, spelling{plain: "*", tex: " "}.in(d))
	if d == Display {
		text = strings.Join(factors, "{}") // a line must not break within a term
	}

	if m.Negative {
		return "-" + text
	}
	return text
}

// Form is a function that is named by some data, such as curve(0,0,1,-1,0), with its argument.
type Form struct {
	Name     string
	Data     []Term
	Argument Term
}

func (f Form) text(d Dialect) (string, precedence) {
	var data []string
	for _, item := range f.Data {
		data = append(data, operand(item, sumLevel, d))
	}

	name := f.Name
	if d.isTeX() {
		name = functionInTeX(name)
	}
	return name + "(" + strings.Join(data, ",") + ")(" + operand(f.Argument, sumLevel, d) + ")", atomLevel
}
