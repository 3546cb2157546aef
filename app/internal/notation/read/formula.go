package read

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/app/internal/notation/write"
)

// formulaFunctions holds all functions but the Eisenstein series, and J, which depends on the group.
var formulaFunctions = map[string]func(*modfunc.Expr) *modfunc.Expr{
	"j": modfunc.LittleJ, "Delta": modfunc.Delta, "eta": modfunc.Eta, "lambda": modfunc.Lambda,
	"theta2": modfunc.Theta2, "theta3": modfunc.Theta3, "theta4": modfunc.Theta4,
	"exp": modfunc.Exp, "log": modfunc.Log, "sqrt": modfunc.Sqrt, "Phi": modfunc.Phi,
	"abs": modfunc.Abs, "re": modfunc.Re, "im": modfunc.Im, "conj": modfunc.Conj,
	"sin": sine, "cos": cosine,
}

func sine(x *modfunc.Expr) *modfunc.Expr {
	turn := modfunc.Exp(x.Times(modfunc.Number(1i)))
	return turn.Minus(turn.Power(-1)).Times(modfunc.Number(-0.5i))
}

func cosine(x *modfunc.Expr) *modfunc.Expr {
	turn := modfunc.Exp(x.Times(modfunc.Number(1i)))
	return turn.Plus(turn.Power(-1)).Times(modfunc.Number(0.5))
}

var formulaOperators = map[string]func(x, y *modfunc.Expr) *modfunc.Expr{
	"+": (*modfunc.Expr).Plus,
	"-": (*modfunc.Expr).Minus,
	"*": (*modfunc.Expr).Times,
	"/": (*modfunc.Expr).Over,
}

const (
	shortFormula  = 10_000           // characters, up to which a polynomial in q is read term by term
	mostParts     = 2 * shortFormula // of a formula, in which a series is one. Each is worked out at every pixel
	greatestPower = 1 << 20          // that is multiplied out; greater ones go through the logarithm
)

// Function is a function of z, which may depend on the parameter t. It is safe for concurrent use.
type Function struct {
	Newforms []Newform // in the order in which they are written
	Named    *Label    // what a comment says that the formula's series is, if it is not yet read as a newform

	HasExpansions bool // it holds a series or a newform
	HasTail       bool // it holds a series with unknown terms, outside any newform
	IsClassic     bool // it holds only what the first release could read

	whole part
}

// Varies reports whether the function depends on t.
func (f *Function) Varies() bool { return f.whole.fixed == nil }

// At returns the formula for a value of t. What does not depend on t is shared between all of them. It fails only if
// the context ends.
func (f *Function) At(ctx context.Context, t computable.Number) (*modfunc.Expr, error) {
	return f.whole.at(ctx, t), ctx.Err()
}

// Fixed returns the formula, or nil if it depends on t.
func (f *Function) Fixed() *modfunc.Expr { return f.whole.fixed }

// part is a piece of a formula. It is made once, unless it depends on t.
type part struct {
	fixed   *modfunc.Expr
	varying func(ctx context.Context, t computable.Number) *modfunc.Expr
}

func (p part) at(ctx context.Context, t computable.Number) *modfunc.Expr {
	if p.fixed != nil {
		return p.fixed
	}
	return p.varying(ctx, t)
}

func (p part) apply(function func(*modfunc.Expr) *modfunc.Expr) part {
	if p.fixed != nil {
		return part{fixed: function(p.fixed)}
	}
	return part{varying: func(ctx context.Context, t computable.Number) *modfunc.Expr { return function(p.at(ctx, t)) }}
}

func (p part) join(other part, operator func(x, y *modfunc.Expr) *modfunc.Expr) part {
	if p.fixed != nil && other.fixed != nil {
		return part{fixed: operator(p.fixed, other.fixed)}
	}

	return part{varying: func(ctx context.Context, t computable.Number) *modfunc.Expr {
		return operator(p.at(ctx, t), other.at(ctx, t))
	}}
}

// Formula reads a function of z. Its J is that of the group. The result does not keep the context.
func Formula(ctx context.Context, g hecke.Group, text string) (Result[*Function], error) {
	if err := checkLength(text); err != nil {
		return Result[*Function]{}, err
	}

	s := &source{input: withoutSession(text)}
	s.embedResidues()

	tree, err := s.parseFormula()
	if err != nil {
		return Result[*Function]{}, withLabelAdvice(text, err)
	}

	r := &formulaReader{source: s, group: g, z: modfunc.Z(), hasSeries: contains(tree, isSeries)}
	whole, err := r.formula(ctx, tree)
	if fault, ok := errors.AsType[*Error](err); ok {
		err = fault.WithNotes(s.notes)
	}
	if err != nil {
		return Result[*Function]{}, err
	}

	function := &Function{Newforms: r.newforms, whole: whole}
	function.HasExpansions = r.hasSeries || len(r.newforms) > 0
	function.HasTail = r.hasTail
	function.IsClassic = !function.HasExpansions && !contains(tree, isRecent)
	if isSeries(tree) {
		function.Named = s.noteLabel(text, tree.(series))
	}
	return Result[*Function]{Value: function, Reading: s.reading(write.Formula{Term: term(g, tree)})}, nil
}

// isRecent reports whether a node is t, or a function that the first release did not have.
func isRecent(n node) bool {
	c, isCall := n.(call)
	if !isCall {
		return isName(n, "t")
	}

	recent := []string{"abs", "re", "im", "conj", "sin", "cos"}
	return eisensteinWeight(c.function) > 6 || slices.Contains(recent, c.function)
}

// parseFormula is [source.parseScalar], but takes a bare list for a series.
func (s *source) parseFormula() (node, error) {
	p := &parser{source: s}
	whole, err := p.whole(formulaNames)
	if err != nil {
		return nil, err
	}

	tree, err := p.listedSeries(whole)
	if err != nil {
		return nil, err
	}
	return s.scalar(tree)
}

type formulaReader struct {
	*source
	group     hecke.Group
	z         *modfunc.Expr
	hasSeries bool

	parts    int
	newforms []Newform
	hasTail  bool
}

func (r *formulaReader) constant(n node) Expression {
	return Expression{input: r.input, value: scope{group: r.group}.number(n)}
}

func (r *formulaReader) formula(ctx context.Context, n node) (part, error) {
	r.parts++
	if r.parts > mostParts {
		return part{}, r.refuseAt(n, "apart from its series, the formula has more parts than the limit of 20,000")
	}

	if isConstant(n) {
		number := r.constant(n)
		constant, err := modfunc.Computed(ctx, number.value)
		return part{fixed: constant}, number.explain(err)
	}

	p, err := r.compound(ctx, n)
	if err != nil || !isNumeric(n, "t") {
		return p, err
	}
	return r.ofParameter(n, p), nil
}

// ofParameter makes a part that depends on t alone one number, so that no pixel works it out. Where that has no value,
// as 1/t has none at 0, the part stays as it is and gives ∞.
func (r *formulaReader) ofParameter(n node, p part) part {
	group := r.group
	return part{varying: func(ctx context.Context, t computable.Number) *modfunc.Expr {
		if constant, err := modfunc.Computed(ctx, scope{group: group, t: &t}.number(n)); err == nil {
			return constant
		}
		return p.at(ctx, t)
	}}
}

func (r *formulaReader) compound(ctx context.Context, n node) (part, error) {
	switch n := n.(type) {
	case name:
		return r.variable(n)
	case negation:
		operand, err := r.formula(ctx, n.operand)
		if err != nil {
			return part{}, err
		}
		return operand.apply(func(x *modfunc.Expr) *modfunc.Expr { return x.Times(modfunc.Number(-1)) }), nil
	case call:
		return r.call(ctx, n)
	case power:
		return r.power(ctx, n)
	case series:
		return r.series(ctx, n)
	case form:
		return r.form(ctx, n)
	case chain:
		return r.chain(ctx, n)
	}
	return part{}, r.refuseAt(n, "O(…) and dots stand only at the end of a sum, as in q - 2q^2 + O(q^3)")
}

func (r *formulaReader) variable(n name) (part, error) {
	switch n.text {
	case "z":
		return part{fixed: r.z}, nil
	case "t": // which is made a number wherever it stands, unless the context has ended
		return part{varying: func(context.Context, computable.Number) *modfunc.Expr { return modfunc.Number(0) }}, nil
	case "x":
		if !r.hasSeries {
			return part{}, r.refuseAt(n, "x is read only in a series, as in x - 2x^2 + O(x^3); "+
				"the point is z, and its real part is re(z)")
		}
		r.note("Beside a series, x is read as q. For the real part of z, write re(z).")
	}
	return part{fixed: modfunc.Nome(r.z)}, nil
}

func (r *formulaReader) call(ctx context.Context, n call) (part, error) {
	argument, err := r.formula(ctx, n.argument)
	if err != nil {
		return part{}, err
	}

	function := func(z *modfunc.Expr) (*modfunc.Expr, error) { return modfunc.J(r.group, z) }
	if weight := eisensteinWeight(n.function); weight > 0 {
		function = func(z *modfunc.Expr) (*modfunc.Expr, error) { return modfunc.Eisenstein(weight, z) }
	} else if n.function != "J" {
		return argument.apply(formulaFunctions[n.function]), nil
	}

	if _, err := function(r.z); err != nil {
		return part{}, r.refuseAt(n, err.Error())
	}
	return argument.apply(func(z *modfunc.Expr) *modfunc.Expr {
		value, _ := function(z) // whether it fails does not depend on the argument
		return value
	}), nil
}

func (r *formulaReader) power(ctx context.Context, n power) (part, error) {
	base, err := r.formula(ctx, n.base)
	if err != nil {
		return part{}, err
	}

	exponent, err := r.formula(ctx, n.exponent)
	if err != nil {
		return part{}, err
	}

	raised := base.join(exponent, (*modfunc.Expr).Raised)
	if !isConstant(n.exponent) {
		return raised, nil
	}

	value, err := r.constant(n.exponent).Exact(ctx)
	if err != nil { // it has been worked out once, so it is only not exact
		return raised, ctx.Err()
	}

	whole, isWhole := value.BigInt()
	if isWhole && whole.CmpAbs(big.NewInt(greatestPower)) <= 0 {
		return base.apply(func(x *modfunc.Expr) *modfunc.Expr { return x.Power(int(whole.Int64())) }), nil
	}
	return raised, nil
}

func (r *formulaReader) chain(ctx context.Context, c chain) (part, error) {
	result, err := r.formula(ctx, c.first)
	if err != nil {
		return part{}, err
	}

	before := c.first
	for _, l := range c.links {
		r.noteSeriesFactor(before, l)
		before = l.operand

		operand, err := r.formula(ctx, l.operand)
		if err != nil {
			return part{}, err
		}
		result = result.join(operand, formulaOperators[l.operator])
	}
	return result, nil
}
