package read

import (
	"context"
	"fmt"
	"strings"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/binform"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
)

// QuadraticForm reads a quadratic form over Q(λ). It wraps [ErrOutsideField] if a coefficient is not in that field.
func QuadraticForm(ctx context.Context, g hecke.Group, text string) (Result[quadform.Form], error) {
	var none Result[quadform.Form]

	r := formReader{source: &source{input: text}, scope: scope{group: g}}
	coefficients, err := r.coefficients(ctx)
	if err != nil {
		return none, err
	}
	if len(coefficients) != 3 {
		return none, r.refuse(
			"a quadratic form has three coefficients, as in [1,0,-2] or x^2-2y^2; binform takes higher degrees")
	}

	var elements [3]exact.Number
	var shown write.Homogeneous
	for k, c := range coefficients {
		element, inField := c.re.Number()
		if !inField || c.im.Sign() != 0 {
			return none, outsideFieldError{r.refuse("a coefficient is not " + elementOf(g.Field))}
		}

		elements[k] = element
		shown = append(shown, write.Number{Number: element})
	}

	form := quadform.Form{A: elements[0], B: elements[1], C: elements[2]}
	return Result[quadform.Form]{Value: form, Reading: r.reading(shown)}, nil
}

// BinaryForm reads a binary form over a ring, whose generator is w.
func BinaryForm(ctx context.Context, ring bianchi.Ring, text string) (Result[binform.Form], error) {
	r := formReader{source: &source{input: text}, scope: ringScope(ring)}
	coefficients, err := r.coefficients(ctx)
	if err != nil {
		return Result[binform.Form]{}, err
	}

	form := binform.Form{Ring: ring}
	var shown write.Homogeneous
	for k, c := range coefficients {
		element, ok := ring.FromParts(c.re, c.im)
		if !ok {
			which := fmt.Sprintf("coefficient %d of %d", k+1, len(coefficients))
			return Result[binform.Form]{}, r.refuse(which + " lies outside the ring " + describeRing(ring))
		}

		form.Coefficients = append(form.Coefficients, element)
		shown = append(shown, write.Element{Element: element})
	}
	return Result[binform.Form]{Value: form, Reading: r.reading(shown)}, nil
}

// ringScope gives w its meaning in a ring that has one.
func ringScope(ring bianchi.Ring) scope {
	s := scope{group: hecke.Modular()}
	if ring != bianchi.Integers {
		generator := s.number(quadgen(0, whole(0, int(ring))))
		s.w = &generator
	}
	return s
}

func describeRing(ring bianchi.Ring) string {
	if ring == bianchi.Integers {
		return "Z; choose another ring if it is complex"
	}
	return "Z[w], where w = " + strings.Replace(write.RingGenerator(ring), "(0+", "(", 1)
}

type formReader struct {
	*source
	scope
}

// coefficient is an exact complex number.
type coefficient struct{ re, im exact.Surd }

// exactCoefficient returns a value if both its parts are exact.
func exactCoefficient(z computable.Complex) (coefficient, bool) {
	re, reIsExact := z.Re.Surd()
	im, imIsExact := z.Im.Surd()
	return coefficient{re: re, im: im}, reIsExact && imIsExact
}

// values reads a list of coefficients, or a polynomial. They run from the highest power of x down.
func (r formReader) values(ctx context.Context) (list, []computable.Complex, error) {
	tree, err := r.parse(polynomialNames)
	if err != nil {
		return tree, nil, err
	}

	readValues := r.listed
	if contains(tree, isVariable) {
		readValues = r.expanded
	}

	values, err := readValues(ctx, tree)
	return tree, values, err
}

// coefficients reads values that must be exact.
func (r formReader) coefficients(ctx context.Context) ([]coefficient, error) {
	_, values, err := r.values(ctx)
	if err != nil {
		return nil, err
	}

	coefficients := make([]coefficient, len(values))
	for k, value := range values {
		c, isExact := exactCoefficient(value)
		if !isExact {
			return nil, r.refuse("a coefficient is not exact; write each with integers, and L or w")
		}
		coefficients[k] = c
	}
	return coefficients, nil
}

const formShape = "a form is one list of coefficients, as in [1,0,-2], or a polynomial, as in x^2-2y^2"

func (r formReader) listed(ctx context.Context, tree list) ([]computable.Complex, error) {
	items, isFlat := flatList(tree)
	if !isFlat || len(items) == 1 && contains(items[0], isRow) {
		return nil, r.refuse(formShape)
	}
	if len(items) > computable.MaxDegree+1 {
		return nil, r.refuse(computable.ErrDegree.Error())
	}

	values := make([]computable.Complex, len(items))
	for k, item := range items {
		entry, err := r.scalar(item)
		if err != nil {
			return nil, err
		}

		values[k], err = r.number(entry).Simplest(ctx)
		if err != nil {
			return nil, explain(r.input, r.group.Field, err)
		}
	}
	return values, nil
}
