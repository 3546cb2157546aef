package notation

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"horocycle/algorithms/conjugacy"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
)

// maxDegree is the greatest degree of a binary form.
const maxDegree = 40

var (
	formNames       = maps.Clone(numberNames).add(nameToken, "x X", "y Y Z z")
	coefficientList = regexp.MustCompile(`(?s)^\s*(?:(?i:qfb|binaryqf)\s*\(\s*\[?(.*?)\]?\s*\)|\[(.*)\]|\(([^()]*,[^()]*)\))\s*$`)
	variableLetter  = regexp.MustCompile(`[XYZyz]|(^|[^e])x|ex([^p]|$)`)
)

// polynomial holds the coefficient of each xᵃyᵇ.
type polynomial map[[2]int]quantity

// formCoefficients reads a list of coefficients, or a homogeneous polynomial in x and y
// or in X and Z. They are exact, and run from the highest power of x down. The letter
// w stands for the text given, if there is one.
func formCoefficients(ctx context.Context, g hecke.Group, text, w string) ([]quantity, error) {
	if len(text) > maxLength {
		return nil, Refuse(text, tooLongInput)
	}
	v := &evaluator{arithmetic: arithmetic{field: g.Field, prec: 128}, ctx: ctx}
	if w != "" {
		tree, _ := parse(w, numberNames)
		value, _ := v.evaluate(tree)
		v.w = &value
	}
	var list []quantity
	var err error
	if match := coefficientList.FindStringSubmatch(text); match != nil {
		list, err = v.list(match[1] + match[2] + match[3])
	} else if variableLetter.MatchString(text) {
		list, err = v.homogeneous(text)
	} else {
		list, err = v.list(text)
	}
	for _, c := range list {
		if !c.re.exact || !c.im.exact {
			return nil, Refuse(text, "a coefficient is not exact; write each with integers, and L or w")
		}
	}
	return list, err
}

func (v *evaluator) list(text string) ([]quantity, error) {
	items := splitList(text)
	if len(items) > maxDegree+1 {
		return nil, Refuse(text, errDegree.Error())
	}
	list := make([]quantity, len(items))
	for k, item := range items {
		tree, err := parse(item, numberNames)
		if err != nil {
			return nil, err
		} else if list[k], err = v.evaluate(tree); err != nil {
			return nil, &Error{item, v.failed, err.Error()}
		}
	}
	return list, nil
}

var errDegree = fmt.Errorf("the degree is above the limit of %d", maxDegree)

func (v *evaluator) homogeneous(text string) ([]quantity, error) {
	tree, err := parse(text, formNames)
	if err != nil {
		return nil, err
	}
	v.failed = -1
	p, err := v.expand(tree)
	if err != nil {
		return nil, &Error{text, v.failed, err.Error()}
	}
	maps.DeleteFunc(p, func(_ [2]int, c quantity) bool { return c.isZero() })
	var list []quantity
	for powers, c := range p {
		if degree := powers[0] + powers[1]; list == nil {
			list = slices.Repeat([]quantity{v.real(v.integer(0))}, degree+1)
		} else if degree != len(list)-1 {
			return nil, Refuse(text, "the polynomial is not homogeneous: every term must have the same degree in x and y together")
		}
		list[powers[1]] = c
	}
	if list == nil {
		return nil, Refuse(text, "the polynomial is 0, and has no degree")
	}
	return list, nil
}

func (v *evaluator) expand(n node) (polynomial, error) {
	if isConstant(n) {
		c, err := v.evaluate(n)
		return polynomial{{}: c}, err
	}
	one := v.real(v.integer(1))
	switch n := n.(type) {
	case name:
		if n.text == "x" {
			return polynomial{{1, 0}: one}, nil
		}
		return polynomial{{0, 1}: one}, nil
	case negation:
		p, err := v.expand(n.operand)
		if err != nil {
			return nil, err
		}
		return v.times(n, p, polynomial{{}: one.neg()})
	case power:
		return v.expandPower(n)
	case chain:
		p, err := v.expand(n.first)
		for k := 0; k < len(n.links) && err == nil; k++ {
			p, err = v.expandLink(p, n.links[k])
		}
		return p, err
	}
	v.failed = n.offset()
	return nil, errNoPolynomial
}

var errNoPolynomial = errors.New("a form is a polynomial: x and y may be added, multiplied and raised to whole powers")

func (v *evaluator) expandLink(p polynomial, l link) (polynomial, error) {
	o, err := v.expand(l.operand)
	switch {
	case err != nil:
		return nil, err
	case l.operator == "*":
		return v.times(l, p, o)
	case l.operator == "/" && isConstant(l.operand):
		inverse, err := v.reciprocal(o[[2]int{}])
		if _, err = v.checked(l, inverse, err); err != nil {
			return nil, err
		}
		return v.times(l, p, polynomial{{}: inverse})
	case l.operator == "/":
		v.failed = l.offset()
		return nil, errNoPolynomial
	}
	for powers, c := range o {
		sum, _ := v.combine(p.at(v.arithmetic, powers), l.operator, c)
		if p[powers], err = v.checked(l, sum, nil); err != nil {
			return nil, err
		}
	}
	return p, nil
}

func (p polynomial) at(a arithmetic, powers [2]int) quantity {
	if c, ok := p[powers]; ok {
		return c
	}
	return a.real(a.integer(0))
}

func (v *evaluator) expandPower(n power) (polynomial, error) {
	base, err := v.expand(n.base)
	if err != nil {
		return nil, err
	}
	exponent, err := Expression{hecke.Group{Field: v.field}, "", n.exponent}.integer(v.ctx)
	if v.failed = n.offset(); err != nil || exponent.Sign() < 0 {
		return nil, errNoPolynomial
	} else if exponent.Cmp(big.NewInt(maxDegree)) > 0 {
		return nil, errDegree
	}
	p := polynomial{{}: v.real(v.integer(1))}
	for k := int64(0); k < exponent.Int64() && err == nil; k++ {
		p, err = v.times(n, p, base)
	}
	return p, err
}

func (v *evaluator) times(at node, p, o polynomial) (product polynomial, err error) {
	product = polynomial{}
	for a, c := range p {
		for b, d := range o {
			powers := [2]int{a[0] + b[0], a[1] + b[1]}
			if powers[0]+powers[1] > maxDegree {
				err = errDegree
			}
			if product[powers], err = v.checked(at, v.sum(product.at(v.arithmetic, powers), v.product(c, d)), err); err != nil {
				return nil, err
			}
		}
	}
	return product, nil
}

// ParseQuadratic reads a quadratic form over Q(λ).
func ParseQuadratic(ctx context.Context, g hecke.Group, text string) (f quadform.Form, err error) {
	list, err := formCoefficients(ctx, g, text, "")
	if err != nil {
		return f, err
	} else if len(list) != 3 {
		return f, Refuse(text, "a quadratic form has three coefficients, as in [1,0,-2] or x^2-2y^2; binform takes higher degrees")
	}
	for k, c := range []*exact.Number{&f.A, &f.B, &f.C} {
		var inField bool
		if *c, inField = list[k].re.number(); !inField || !list[k].im.is(0) {
			return f, outsideField{Refuse(text, "a coefficient is not "+arithmetic{field: g.Field}.fieldElement())}
		}
	}
	return f, nil
}

// Quadratic is a quadratic form.
type Quadratic struct{ quadform.Form }

// Format implements [Value].
func (f Quadratic) Format(d Dialect) string {
	return ListOf([]exact.Number{f.A, f.B, f.C}, func(x exact.Number) Value { return Number{x} }).Format(d)
}

// ParseVector reads two whole numbers, such as (4,-1).
func ParseVector(ctx context.Context, text string) (v conjugacy.Vector, err error) {
	items := splitList(strings.Trim(strings.ReplaceAll(text, ";", ","), " ()[]"))
	if len(items) != 2 {
		return v, Refuse(text, "a vector is two whole numbers, such as (4,-1)")
	}
	if v.X, err = ParseInteger(ctx, items[0]); err == nil {
		v.Y, err = ParseInteger(ctx, items[1])
	}
	return v, err
}
