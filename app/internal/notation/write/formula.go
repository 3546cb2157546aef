package write

import (
	"strconv"
	"strings"
)

// Formula is a function of z with every product and argument written out. Programs are given its text.
type Formula struct{ Term Term }

// Format implements [Value].
func (f Formula) Format(d Dialect) string {
	if d.forPrograms() {
		return Quote(operand(spelledOut(f.Term, termsForPrograms), sumLevel, Plain))
	}
	return operand(spelledOut(f.Term, termsForPeople), sumLevel, d)
}

// spelledOut shows the signs of multiplication, and writes L for Hecke's constant, as λ is also a function.
// A series keeps so many terms.
func spelledOut(t Term, terms int) Term {
	switch t := t.(type) {
	case Constant:
		if t.Name == "L" {
			return plainLetter(t.Name)
		}
	case Negation:
		return Negation{Operand: spelledOut(t.Operand, terms)}
	case Power:
		return Power{Base: spelledOut(t.Base, terms), Exponent: spelledOut(t.Exponent, terms)}
	case Call:
		return Call{Function: t.Function, Argument: spelledOut(t.Argument, terms)}
	case Series:
		t.most = terms
		return t
	case Form:
		data := make([]Term, len(t.Data))
		for k, item := range t.Data {
			data[k] = spelledOut(item, terms)
		}
		return Form{Name: t.Name, Data: data, Argument: spelledOut(t.Argument, terms)}
	case Chain:
		links := make([]Link, len(t.Links))
		for k, link := range t.Links {
			links[k] = Link{Operator: link.Operator, Operand: spelledOut(link.Operand, terms)}
		}
		return Chain{First: spelledOut(t.First, terms), Links: links, showsSigns: true}
	}
	return t
}

// plainLetter is the same in every dialect.
type plainLetter string

func (l plainLetter) text(Dialect) (string, precedence) { return string(l), atomLevel }

// Homogeneous is a form as a polynomial in x and y. It holds the coefficients from the highest power of x down.
type Homogeneous []Value

// Format implements [Value].
func (f Homogeneous) Format(d Dialect) string {
	if d == JSON {
		return Quote(f.Format(GP))
	}

	var terms []string
	for k, value := range f {
		sign, size := cutSign(value.Format(d))
		if size == "0" {
			continue
		}

		if strings.ContainsAny(size, "+-/") {
			sign, size = "", "("+sign+size+")"
		}

		term := sign + withCoefficient(size, append(variable("x", len(f)-1-k, d), variable("y", k, d)...), d)
		if d == Display {
			term = strings.ReplaceAll(term, " ", "{}") // a line must not break within a term
		}
		terms = append(terms, term)
	}
	return sum(terms...)
}

// variable returns a power as a list of factors, which for the exponent 0 is empty.
func variable(name string, exponent int, d Dialect) []string {
	switch exponent {
	case 0:
		return nil
	case 1:
		return []string{name}
	}
	return []string{raised(name, strconv.Itoa(exponent), d)}
}
