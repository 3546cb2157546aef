package read

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/app/internal/notation/write"
)

const mostNewforms = 16 // in one formula, since each takes a while to set up

// Newform is what is known of a newform in a formula.
type Newform struct {
	Level, Weight int
	Model         *elliptic.Curve // the minimal one, if it was given by a curve
	Start         write.Value     // of its series
}

// form is newform(…) or curve(…), with its argument.
type form struct {
	position
	name     string
	data     []node // the level, the weight and the series, or the curve's five coefficients
	argument node
}

// expansion = "O" list | "Ser" list | ("newform" | "curve") list [ list ]
//
// The second list is the argument if it looks like a point, and otherwise a factor.
func (p *parser) expansion() (node, error) {
	t := p.take()
	at := position(t.offset)

	usage := "this is written as in " + map[string]string{
		"O":       "O(q^20), with a whole power of q",
		"Ser":     "Ser([1,240,2160]), or Ser([1,240,2160], q)",
		"newform": "newform(11, 2, [1,-2,-1,2,…]), with the level, the weight, and a list or a series",
		"curve":   "curve(0,0,1,-1,0), with a1, a2, a3, a4, a6, or curve(-1,0) with a4 and a6 alone",
	}[t.text]
	if !opens(p.peek()) {
		return nil, p.refuseAt(at, usage)
	}

	arguments, err := p.list()
	if err != nil {
		return nil, err
	}

	read := map[string]func(position, []node) (node, error){
		"O": p.order, "Ser": p.ser, "newform": p.newform, "curve": p.curve,
	}[t.text]

	meaning, err := read(at, arguments.items())
	if err != nil {
		return nil, err
	}
	if meaning == nil {
		return nil, p.refuseAt(at, usage)
	}

	f, isForm := meaning.(form)
	if !isForm || !p.sees("(") || !looksLikePoint(p.bracketed()) {
		return meaning, nil
	}

	argument, err := p.list()
	if err != nil {
		return nil, err
	}

	f.argument, err = p.scalar(argument)
	return f, err
}

// The four methods below return nil if their arguments are not of the right kind.

func (p *parser) order(at position, arguments []node) (node, error) {
	plain, err := p.scalar(arguments[0])
	if err != nil {
		return nil, err
	}

	m, ok := asMonomial(plain)
	if !ok || len(arguments) > 1 || m.size != nil && !isOne(m.size) {
		return nil, nil
	}
	return tail{position: at, order: m.power}, nil
}

// ser reads PARI/GP's Ser, whose list starts at the constant term. A last argument is the number of terms.
func (p *parser) ser(_ position, arguments []node) (node, error) {
	s, ok, err := p.asSeries(arguments[0])
	if err != nil || !ok {
		return nil, err
	}
	if s.listed {
		s = s.shifted(-s.terms[0].power)
		s.listed = false
	}

	rest := arguments[1:]
	if len(rest) > 0 && isNome(rest[0]) {
		rest = rest[1:]
	}
	if len(rest) == 0 {
		return s, nil
	}

	count, _ := smallInteger(rest[0])
	if count < 1 || len(rest) > 1 {
		return nil, nil
	}

	s.order = s.terms[0].power + count
	s.terms = slices.DeleteFunc(s.terms, func(m monomial) bool { return m.power >= s.order })
	return s, nil
}

func (p *parser) newform(at position, arguments []node) (node, error) {
	if len(arguments) < 3 {
		return nil, nil
	}

	level, hasLevel := smallInteger(arguments[0])
	weight, hasWeight := smallInteger(arguments[1])
	if !hasLevel || !hasWeight {
		return nil, nil
	}

	s, ok, err := p.asSeries(arguments[2])
	if len(arguments) > 3 {
		s, err = p.fromList(at, arguments[2:])
		ok = true
	}
	if err != nil || !ok {
		return nil, err
	}

	data := []node{whole(at, level), whole(at, weight), s}
	return form{position: at, name: "newform", data: data, argument: name{position: at, text: "z"}}, nil
}

func (p *parser) curve(at position, arguments []node) (node, error) {
	if len(arguments) == 1 {
		switch inner := unwrap(arguments[0]).(type) {
		case form: // as in curve(ellinit(…))
			if inner.name == "curve" {
				return inner, nil
			}
		case series: // as which a list has been read
			arguments = nil
			for k := 0; inner.listed && k < len(inner.terms); k++ {
				arguments = append(arguments, inner.terms[k].signed(at))
			}
		case list:
			arguments = inner.items()
		}
	}

	if len(arguments) == 2 {
		arguments = append([]node{whole(at, 0), whole(at, 0), whole(at, 0)}, arguments...)
	}
	if len(arguments) != 5 {
		return nil, nil
	}

	f := form{position: at, name: "curve", argument: name{position: at, text: "z"}}
	for _, argument := range arguments {
		number, err := p.scalar(argument)
		if err != nil || !isConstant(number) {
			return nil, err
		}
		f.data = append(f.data, number)
	}
	return f, nil
}

// asSeries returns a series, q times one, a list of one number, or a polynomial in q, as a series.
func (p *parser) asSeries(n node) (series, bool, error) {
	if l, isList := n.(list); isList && l.opening == "[" && len(l.items()) == 1 && !contains(l, isSeries) {
		s, err := p.fromList(l.position, l.items())
		return s, true, err
	}

	plain, err := p.scalar(n)
	if err != nil {
		return series{}, false, err
	}

	switch n := plain.(type) {
	case series:
		n.finite = false
		return n, true, nil
	case chain:
		s, ok := n.links[0].operand.(series)
		if ok && len(n.links) == 1 && n.links[0].operator == "*" && isNome(n.first) {
			s.finite = false
			return s.shifted(1), true, nil
		}
	}

	s, others, err := p.gather(summands(plain))
	return s, len(others) == 0 && len(s.terms) > 0, err
}

func (r *formulaReader) form(ctx context.Context, f form) (part, error) {
	if len(r.newforms) == mostNewforms {
		return part{}, r.refuseAt(f, fmt.Sprintf("the formula has more newforms than the limit of %d", mostNewforms))
	}

	setUp := r.newform
	if f.name == "curve" {
		setUp = r.curve
	}

	newform, err := setUp(ctx, f)
	if err != nil {
		return part{}, err
	}

	argument, err := r.formula(ctx, f.argument)
	if err != nil {
		return part{}, err
	}
	return argument.apply(newform.At), nil
}

func (r *formulaReader) newform(ctx context.Context, f form) (*modfunc.Newform, error) {
	level, _ := smallInteger(f.data[0])
	weight, _ := smallInteger(f.data[1])

	s := f.data[2].(series)
	s.terms = slices.DeleteFunc(slices.Clone(s.terms), monomial.isZero)
	if len(s.terms) == 0 || s.terms[0].power != 1 {
		return nil, r.refuseAt(s,
			"a newform's series begins with q, and its list with a₁ = 1, or with a₀ = 0 before that")
	}

	coefficients, err := r.coefficients(ctx, s, 1)
	if err != nil {
		return nil, err
	}

	newform, err := modfunc.NewNewform(ctx, level, weight, coefficients)
	r.newforms = append(r.newforms, Newform{Level: level, Weight: weight, Start: s.start(r.group)})
	return newform, r.blame(f, err)
}

func (r *formulaReader) curve(ctx context.Context, f form) (*modfunc.Newform, error) {
	var a [5]*big.Rat
	for k, n := range f.data {
		value, err := r.constant(n).Exact(ctx)
		if err == nil {
			a[k], _ = value.Rat()
		}
		if isCancellation(err) {
			return nil, err
		}
		if a[k] == nil {
			return nil, r.refuseAt(n, "the coefficients of a curve must be rational numbers")
		}
	}

	curve, err := elliptic.New(a[0], a[1], a[2], a[3], a[4])
	if err != nil {
		return nil, r.blame(f, err)
	}

	described, err := describeCurve(ctx, r.group, curve)
	if err != nil {
		return nil, r.blame(f, err)
	}
	r.newforms = append(r.newforms, described)

	newform, err := modfunc.CurveNewform(ctx, curve)
	return newform, r.blame(f, err)
}

func describeCurve(ctx context.Context, g hecke.Group, curve elliptic.Curve) (Newform, error) {
	minimal, err := curve.Minimal(ctx)
	if err != nil {
		return Newform{}, err
	}

	level, err := minimal.Conductor(ctx)
	if err != nil {
		return Newform{}, err
	}

	coefficients, err := minimal.Coefficients(ctx, 100)
	s := series{order: len(coefficients) + 1}
	for k, a := range coefficients {
		s.terms = append(s.terms, monomial{negative: a < 0, size: whole(0, int(max(a, -a))), power: k + 1})
	}
	return Newform{Level: level, Weight: 2, Model: &minimal, Start: s.start(g)}, err
}

// start returns the first few terms of a series.
func (s series) start(g hecke.Group) write.Value {
	const shown = 8

	written := s.term(g)
	if len(written.Terms) > shown {
		written = write.Series{Terms: slices.Clone(written.Terms[:shown]), Order: written.Terms[shown].Power}
	}
	return write.Formula{Term: written}
}

func (f form) term(g hecke.Group) write.Form {
	written := write.Form{Name: f.name, Argument: term(g, f.argument)}
	for _, n := range f.data {
		written.Data = append(written.Data, term(g, n))
	}
	return written
}
