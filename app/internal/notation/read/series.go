package read

import (
	"cmp"
	"context"
	"slices"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/app/internal/notation/write"
)

const longPolynomial = 100 // terms, from which a polynomial in a long formula is summed as a series is

type (
	// series is a sum of powers of q, of which those below the order are known.
	series struct {
		position
		terms  []monomial // by rising powers, each once
		order  int
		finite bool // it is a polynomial, whose further coefficients are 0
		listed bool // as a list, which does not say at which power it starts
	}

	// monomial is ±size·q^power. A size of nil is 1.
	monomial struct {
		negative bool
		size     node
		power    int
	}

	// tail is O(q^order), or dots.
	tail struct {
		position
		order  int
		isDots bool
	}
)

func isSeries(n node) bool {
	_, ok := n.(series)
	return ok
}

func isTail(n node) bool {
	_, ok := n.(tail)
	return ok
}

func isNome(n node) bool { return isName(n, "q") || isName(n, "x") }

// asMonomial returns a tree without brackets as a number times a whole power of q, if it is written as one.
func asMonomial(n node) (monomial, bool) {
	switch n := n.(type) {
	case negation:
		m, ok := asMonomial(n.operand)
		m.negative = !m.negative
		return m, ok
	case power:
		if exponent, isWhole := smallInteger(n.exponent); isWhole && isNome(n.base) {
			return monomial{power: exponent}, max(exponent, -exponent) < 1<<31
		}
	case chain:
		if operator := n.links[0].operator; operator == "*" || operator == "/" {
			return productAsMonomial(n)
		}
	}

	if isNome(n) {
		return monomial{power: 1}, true
	}
	return monomial{size: n}, isConstant(n)
}

func productAsMonomial(c chain) (monomial, bool) {
	product, ok := asMonomial(c.first)
	size := chain{position: c.position, first: product.size}

	for _, l := range c.links {
		factor, isMonomial := asMonomial(l.operand)
		if !ok || !isMonomial {
			return monomial{}, false
		}

		if l.operator == "/" {
			factor.power = -factor.power
		}
		product.power += factor.power
		product.negative = product.negative != factor.negative

		switch {
		case factor.size == nil:
		case size.first == nil && l.operator == "*":
			size.first = factor.size
		default:
			if size.first == nil {
				size.first = whole(c.position, 1)
			}
			size.links = append(size.links, link{position: l.position, operator: l.operator, operand: factor.size})
		}
	}

	product.size = size.simplest()
	return product, true
}

// signed returns the coefficient as one tree.
func (m monomial) signed(at position) node {
	size := m.size
	if size == nil {
		size = whole(at, 1)
	}

	if m.negative {
		return negation{position: position(size.offset()), operand: size}
	}
	return size
}

func (m monomial) isZero() bool {
	number, isLiteral := m.size.(literal)
	return isLiteral && number.value.Digits == ""
}

// summands returns the terms of a sum, each with its sign.
func summands(n node) []link {
	first := link{position: position(n.offset()), operator: "+", operand: n}

	sum, isChain := n.(chain)
	if !isChain || sum.links[0].operator != "+" && sum.links[0].operator != "-" {
		return []link{first}
	}

	first.operand = sum.first
	return append([]link{first}, sum.links...)
}

// withSeries gathers the powers of q in a sum into a series, if the sum has a tail or is a very long polynomial.
// Its other terms are added to that.
func (p *parser) withSeries(sum chain) (node, error) {
	hasTail := isTail(sum.first) || slices.ContainsFunc(sum.links, func(l link) bool { return isTail(l.operand) })
	isLong := len(p.input) > shortFormula && len(sum.links) >= longPolynomial
	if !hasTail && !isLong || len(sum.links) == 0 {
		return sum.simplest(), nil
	}

	s, others, err := p.gather(summands(sum))
	if err != nil {
		return nil, err
	}

	switch {
	case !hasTail && len(s.terms) < longPolynomial:
		return sum, nil
	case !hasTail:
		s.finite = true
	case len(s.terms) == 0:
		return nil, p.refuseAt(sum, "a series needs a term before its end, as in q - 2q^2 + O(q^3)")
	}
	return chain{position: sum.position, first: s, links: others}.simplest(), nil
}

// gather returns the series that some terms make, and the terms that are no part of it. Without O(…) it is known up to
// its highest power, and with dots up to the highest before them.
func (p *parser) gather(terms []link) (s series, others []link, err error) {
	s.position = terms[0].position

	var orders []int
	hasDots := false
	for _, l := range terms {
		if t, ok := l.operand.(tail); ok {
			if !t.isDots {
				orders = append(orders, t.order)
			} else if !hasDots && len(s.terms) > 0 {
				orders = append(orders, nextPower(s.terms))
			}
			hasDots = hasDots || t.isDots
			continue
		}

		plain, err := p.scalar(l.operand)
		if err != nil {
			return s, nil, err
		}

		if m, ok := asMonomial(plain); ok {
			m.negative = m.negative != (l.operator == "-")
			s.terms = append(s.terms, m)
		} else {
			others = append(others, l)
		}
	}

	if len(s.terms) == 0 {
		return s, others, nil
	}
	if len(orders) == 0 {
		orders = append(orders, nextPower(s.terms))
	}

	s.order = slices.Min(orders)
	if hasDots {
		p.note("The dots are read as O(q^%d), since the terms that they stand for are not known.", s.order)
	} else if s.order < nextPower(s.terms) {
		p.note("The terms from q^%d on are left out, since O(q^%[1]d) takes them in.", s.order)
	}

	s.terms = merged(s.position, slices.DeleteFunc(s.terms, func(m monomial) bool { return m.power >= s.order }))
	return s, others, nil
}

func byPower(a, b monomial) int { return cmp.Compare(a.power, b.power) }

func nextPower(terms []monomial) int { return slices.MaxFunc(terms, byPower).power + 1 }

// merged sorts terms, and adds up those of one power.
func merged(at position, terms []monomial) (sums []monomial) {
	slices.SortStableFunc(terms, byPower)

	for len(terms) > 0 {
		m := terms[0]

		var more []link
		for terms = terms[1:]; len(terms) > 0 && terms[0].power == m.power; terms = terms[1:] {
			next := link{position: at, operator: "+", operand: monomial{size: terms[0].size}.signed(at)}
			if terms[0].negative {
				next.operator = "-"
			}
			more = append(more, next)
		}

		if more != nil {
			m = monomial{size: chain{position: at, first: m.signed(at), links: more}, power: m.power}
		}
		sums = append(sums, m)
	}
	return sums
}

// listedSeries returns a list of coefficients as a series, and any other list as it is. Outside square brackets a few
// numbers are more likely a decimal comma, or thousands.
func (p *parser) listedSeries(l list) (node, error) {
	least := 4
	if l.opening == "[" {
		least = 2
	}
	if len(l.rows) != 1 || len(l.rows[0]) < least || l.opening == "<" {
		return l, nil
	}

	if p.sees(transpose) { // PARI/GP's column
		p.take()
	}
	return p.fromList(l.position, l.rows[0])
}

// fromList returns the series with some coefficients. They start at a₁, unless the first is 0.
func (p *parser) fromList(at position, items []node) (series, error) {
	if isTail(items[len(items)-1]) {
		items = items[:len(items)-1]
	}

	if first, ok := p.firstEmbedding(items); ok {
		return first, nil
	}

	s := series{position: at, order: len(items), listed: true}
	for k, item := range items {
		plain, err := p.scalar(item)
		if err != nil {
			return s, err
		}

		m, ok := asMonomial(plain)
		if !ok || !isConstant(plain) {
			return s, p.refuseAt(item, "a list holds the coefficients of a series, and this is not a number")
		}

		m.power = k
		s.terms = append(s.terms, m)
	}

	if len(s.terms) == 0 {
		return s, p.refuseAt(at, "a list needs some coefficients, as in [1,-2,-1,2]")
	}
	if s.terms[0].isZero() {
		return s, nil
	}
	return s.shifted(1), nil
}

// shifted returns the series times a power of q.
func (s series) shifted(by int) series {
	s.terms = slices.Clone(s.terms)
	for k := range s.terms {
		s.terms[k].power += by
	}

	s.order += by
	return s
}

// coefficients returns those from the power first on, which is no higher than any in the series.
func (r *formulaReader) coefficients(ctx context.Context, s series, first int) ([]computable.Number, error) {
	if s.order-first > modfunc.MaxCoefficients {
		most := write.Thousands(modfunc.MaxCoefficients)
		return nil, r.refuseAt(s, "the series has more coefficients than the limit of "+most)
	}

	zero := computable.FromExact(r.group.Field.Int(0))
	numbers := slices.Repeat([]computable.Number{zero}, max(0, s.order-first))

	for _, m := range s.terms {
		tree := m.signed(s.position)
		if n, isSmall := smallInteger(tree); isSmall {
			numbers[m.power-first] = computable.FromExact(r.group.Field.Int(int64(n)))
			continue
		}

		number := r.constant(tree)
		if _, err := number.Approximate(ctx, 32); err != nil { // so that a fault is told with its place
			return nil, err
		}
		numbers[m.power-first] = number.value
	}
	return numbers, ctx.Err()
}

func (r *formulaReader) series(ctx context.Context, s series) (part, error) {
	first := s.terms[0].power
	if s.listed && first == 0 {
		r.note("The list begins with 0, and is read from the constant term a₀ on.")
	} else if s.listed {
		r.note("The list is read from a₁, the coefficient of q, on. To start with the constant term, write Ser([…]).")
	}

	coefficients, err := r.coefficients(ctx, s, first)
	if err != nil {
		return part{}, err
	}

	r.hasTail = r.hasTail || !s.finite

	summed := modfunc.Series
	if s.finite {
		summed = modfunc.Polynomial
	}

	sum, err := summed(ctx, first, coefficients, r.z)
	return part{fixed: sum}, r.blame(s, err)
}

// noteSeriesFactor tells of a factor after a series that may have been meant as its argument.
func (r *formulaReader) noteSeriesFactor(before node, factor link) {
	if isSeries(before) && factor.implied && r.input[factor.offset()] == '(' && isNumeric(factor.operand, "z") &&
		!isConstant(factor.operand) {
		r.note("A series takes no argument, so the brackets after it hold a factor. Only newform and curve take one.")
	}
}

func (s series) term(g hecke.Group) write.Series {
	written := write.Series{Order: s.order, Finite: s.finite}
	for _, m := range s.terms {
		next := write.Monomial{Negative: m.negative, Power: m.power}
		switch {
		case m.isZero():
			continue
		case m.size != nil && !isOne(m.size):
			next.Size = term(g, m.size)
		}
		written.Terms = append(written.Terms, next)
	}
	return written
}
