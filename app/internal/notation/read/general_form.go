package read

import (
	"context"
	"maps"
	"slices"
	"sync"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/binform"
	"horocycle/algorithms/computable"
	"horocycle/app/internal/notation/write"
)

// GeneralForm reads a binary form with any complex coefficients, among which w generates the ring.
func GeneralForm(ctx context.Context, ring bianchi.Ring, text string) (Result[binform.General], error) {
	const shownDigits = 10

	r := formReader{source: &source{input: text}, scope: ringScope(ring)}
	numbers, err := r.numbers(ctx)
	if err != nil {
		return Result[binform.General]{}, err
	}

	form, err := binform.NewGeneral(ctx, ring, numbers)
	if isCancellation(err) {
		return Result[binform.General]{}, err
	}
	if err != nil {
		return Result[binform.General]{}, r.refuse(err.Error())
	}

	var shown write.Homogeneous
	for _, c := range form.Coefficients(ctx, bianchi.Identity()) {
		shown = append(shown, write.Coefficient(ring, c, shownDigits))
	}
	return Result[binform.General]{Value: form, Reading: r.reading(shown)}, nil
}

// numbers reads a form's coefficients as expressions, which can be worked out to any precision.
func (r formReader) numbers(ctx context.Context) ([]computable.Number, error) {
	tree, values, err := r.values(ctx)
	if err != nil {
		return nil, err
	}

	// The inexact values are known at one precision only, so their expressions are needed.
	expressions := sync.OnceValues(func() ([]computable.Number, error) { return r.expressions(ctx, tree, values) })

	numbers := make([]computable.Number, len(values))
	for k, value := range values {
		if c, isExact := exactCoefficient(value); isExact {
			numbers[k] = computable.FromParts(c.re, c.im)
			continue
		}

		all, err := expressions()
		if err != nil {
			return nil, err
		}
		numbers[k] = all[k]
	}
	return numbers, nil
}

// expressions returns the coefficients of a form that has been read already, and so has no faults.
func (r formReader) expressions(
	ctx context.Context, tree list, values []computable.Complex,
) ([]computable.Number, error) {
	if !contains(tree, isVariable) {
		items, _ := flatList(tree)
		numbers := make([]computable.Number, len(items))
		for k, item := range items {
			entry, err := r.scalar(item)
			if err != nil {
				return nil, err
			}
			numbers[k] = r.number(entry)
		}
		return numbers, nil
	}

	whole, err := r.scalar(tree)
	if err != nil {
		return nil, err
	}

	// Only a power of the second variable has one variable and no leading term.
	reader, variables := polynomialReader{formReader: r}, variablesOf(whole)
	if len(variables) > 1 || !isExactZero(values[0]) {
		reader.first = variables[0]
	}

	count := len(values)
	terms, err := reader.powers(ctx, whole)
	numbers := slices.Repeat([]computable.Number{computable.FromExact(r.group.Int(0))}, count)
	for exponent, x := range terms {
		if exponent < count {
			numbers[count-1-exponent] = x
		}
	}
	return numbers, err
}

func isExactZero(z computable.Complex) bool {
	c, isExact := exactCoefficient(z)
	return isExact && c.re.Sign() == 0 && c.im.Sign() == 0
}

// powers is a polynomial in x alone, by its exponents.
type powers map[int]computable.Number

func (p powers) add(exponent int, x computable.Number) {
	if before, met := p[exponent]; met {
		x = before.Add(x)
	}
	p[exponent] = x
}

// times keeps to one order, so that rounding is the same on every run.
func (p powers) times(q powers) powers {
	product := powers{}
	for _, j := range slices.Sorted(maps.Keys(p)) {
		for k, y := range q {
			product.add(j+k, p[j].Mul(y))
		}
	}
	return product
}

// powers multiplies out a polynomial with 1 for its second variable.
func (r polynomialReader) powers(ctx context.Context, n node) (powers, error) {
	one := computable.FromExact(r.group.Int(1))
	if isConstant(n) {
		return powers{0: r.number(n)}, nil
	}

	switch n := n.(type) {
	case name:
		if n.text == r.first {
			return powers{1: one}, nil
		}
		return powers{0: one}, nil
	case negation:
		p, err := r.powers(ctx, n.operand)
		return p.times(powers{0: one.Neg()}), err
	case power:
		return r.raisedPowers(ctx, n)
	case chain:
		return r.combinedPowers(ctx, n)
	}
	return nil, r.notPolynomial(n)
}

func (r polynomialReader) raisedPowers(ctx context.Context, n power) (powers, error) {
	base, err := r.powers(ctx, n.base)
	if err != nil {
		return nil, err
	}

	exponent, err := wholeNumber(ctx, r.group, r.input, n.exponent)
	if err != nil {
		return nil, err
	}

	p := powers{0: computable.FromExact(r.group.Int(1))}
	for range exponent.Int64() {
		p = p.times(base)
	}
	return p, nil
}

func (r polynomialReader) combinedPowers(ctx context.Context, c chain) (powers, error) {
	p, err := r.powers(ctx, c.first)
	if err != nil {
		return nil, err
	}

	for _, l := range c.links {
		operand, err := r.powers(ctx, l.operand)
		if err != nil {
			return nil, err
		}

		for exponent, x := range operand {
			switch l.operator {
			case "+":
				p.add(exponent, x)
			case "-":
				p.add(exponent, x.Neg())
			case "/": // by a constant
				operand[exponent] = computable.FromExact(r.group.Int(1)).Quo(x)
			}
		}
		if l.operator != "+" && l.operator != "-" {
			p = p.times(operand)
		}
	}
	return p, nil
}
