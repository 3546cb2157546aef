package modfunc

import (
	"cmp"
	"context"
	"errors"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
)

// The reasons for which [Expr.Limit] finds none.
var (
	ErrNoLimit = errors.New("no limit at this cusp can be found from the q-expansions: " +
		"the formula may oscillate there, take exp of what grows, or have too many terms that cancel")
	ErrNotCusp = errors.New(
		"a modular function has a limit only at the cusps of its group, and this real point is none")
)

// The numbers of terms that the first and the last try at a limit keep.
const firstTerms, mostTerms = 2, 16

// Limit returns the formula's limit along the vertical geodesic into a cusp, as [Expr.Evaluate] does its value.
// Into ∞ that geodesic is the imaginary axis.
//
// With z = it or z = cusp + i/t, each part of the formula is expanded in powers of t and of e^(2πt) as t grows.
func (x *Expr) Limit(ctx context.Context, cusp exact.Point, digits int) (Result, error) {
	if err := x.check(digits); err != nil {
		return Result{}, err
	}
	if !cusp.IsInfinity() && !cusp.OnBoundary() {
		return Result{}, errors.New("a limit is taken at a real point or ∞; inside the half-plane use Evaluate")
	}

	for terms := firstTerms; terms <= mostTerms; terms *= 2 {
		e := newExpander(ctx, cusp, terms)
		result, err := e.limit(x, digits)
		if err == nil && result.Doubt == Certain && e.cuts > 0 && !e.holdsOnEverySide(x, cusp, result) {
			result.Doubt, result.Rational = OnBranchCut, nil
		}
		if err == nil {
			result = e.withAssumptions(result)
		}
		if ctx.Err() != nil || !errors.Is(err, errMoreTerms) {
			return result, cmp.Or(ctx.Err(), err)
		}
	}
	return Result{}, ErrNoLimit
}

// expander expands the parts of a formula along one geodesic.
type expander struct {
	asymptotics
	z                    expansion
	known                map[*Expr]expansion
	doubt                Doubt // about a limit that is neither 0 nor ∞
	mostPrec             uint  // to which a newform is worked out, as its cost rises steeply
	assumes, transformed bool  // as in a [pass]

	cuts  int  // how many logarithms have come to their cut from a side that cannot be told
	below uint // a bit for each, which takes it from below
}

func newExpander(ctx context.Context, cusp exact.Point, terms int) *expander {
	e := &expander{asymptotics: asymptotics{ctx: ctx, field: cusp.Field(), terms: terms}, known: map[*Expr]expansion{}}

	i := computable.I(e.field)
	e.z = e.monomial(i, e.powerOfT(1))
	if !cusp.IsInfinity() {
		foot, _ := cusp.Parts()
		e.z = e.add(e.constant(computable.FromExact(foot)), e.monomial(i, e.powerOfT(-1)))
	}
	return e
}

func (e *expander) limit(x *Expr, digits int) (Result, error) {
	const guardBits = 96

	e.mostPrec = uint(ball.BitsFor(max(digits, floatDigits)) + guardBits)
	whole, err := e.expand(x)
	if err != nil {
		return Result{}, err
	}

	whole, err = e.trimmed(whole, 1)
	if err != nil {
		return Result{}, err
	}
	if len(whole.terms) > 0 && whole.terms[0].sign() > 0 {
		return Result{Pole: true}, nil
	}

	_, constant, _, err := e.split(whole)
	if err != nil {
		return Result{}, err
	}

	result, err := Z().Evaluate(e.ctx, constant, digits)
	if result.Doubt == Certain && !result.Mantissa.IsZero() && e.doubt != Certain {
		result.Doubt, result.Rational = e.doubt, nil
	}
	return result, err
}

// holdsOnEverySide reports whether a limit of 0 or ∞ is the same from whichever sides the doubtful cuts are met.
func (e *expander) holdsOnEverySide(x *Expr, cusp exact.Point, limit Result) bool {
	const mostCuts = 4

	if e.cuts > mostCuts {
		return false
	}

	for below := uint(1); below < 1<<e.cuts; below++ {
		other := newExpander(e.ctx, cusp, e.terms)
		other.below = below

		result, err := other.limit(x, 1)
		if err != nil || other.cuts > e.cuts || result.Pole != limit.Pole || !result.Mantissa.IsZero() {
			return false
		}
	}
	return true
}

func (e *expander) expand(x *Expr) (expansion, error) {
	if known, ok := e.known[x]; ok || x == nil {
		return known, nil
	}

	if x.op == opEither {
		return e.expand(x.x)
	}

	leftPart, rightPart := x.operands()
	left, err := e.expand(leftPart)
	if err != nil {
		return left, err
	}

	right, err := e.expand(rightPart)
	if err != nil {
		return right, err
	}

	result, err := e.combine(x, left, right)
	e.known[x] = result
	return result, cmp.Or(e.ctx.Err(), err)
}

func (e *expander) combine(x *Expr, left, right expansion) (expansion, error) {
	switch {
	case x.op == opVariable:
		return e.z, nil
	case x.op == opConstant:
		return e.constant(x.constant.value), nil
	case x.base != nil:
		return e.raise(left, right)
	case x.op == opAdd:
		return e.add(left, right), nil
	case x.op == opMul:
		return e.mul(left, right), nil
	case x.op == opPower && x.n >= 0:
		return e.wholePower(left, x.n), nil
	case x.op == opPower:
		return e.power(left, e.field.Int(int64(x.n)))
	case x.op.isPart():
		return e.part(x.op, left)
	case x.op == opExp:
		return e.exp(left)
	case x.op == opLog:
		return e.principalLog(left)
	case x.op == opSeries:
		return e.powerSeries(x, left)
	}
	return e.modular(x, left)
}

// branch returns what the principal logarithm of x has beyond that of its leading coefficient: −2πi if x comes to
// the negative axis from below, and otherwise 0. It notes a doubt if the side cannot be told.
func (e *expander) branch(x expansion) computable.Number {
	none := e.number(0)
	lead, small, err := e.factored(x)
	if err != nil || small.dominant() == nil { // the caller meets the error again
		return none
	}

	z, err := e.value(lead.coefficient())
	if err != nil || z.Re.Sign() >= 0 || z.Im.Sign() != 0 {
		return none
	}

	side, isKnown := e.side(small)
	if !isKnown || !z.IsReal() {
		side = int(e.below >> e.cuts & 1)
		e.doubt = OnBranchCut
		e.cuts++
	}

	if side > 0 {
		return twoPiI.Neg()
	}
	return none
}

// side returns the sign that the imaginary part of x has in the end, if its terms tell.
func (e *expander) side(x expansion) (sign int, isKnown bool) {
	for _, t := range x.terms {
		c, err := e.value(t.coefficient())
		if err != nil || !c.IsReal() {
			return c.Im.Sign(), err == nil && c.Im.Sign() != 0
		}
	}
	return 0, x.rest == nil
}

func (e *expander) principalLog(x expansion) (expansion, error) {
	log, err := e.log(x)
	return e.add(log, e.constant(e.branch(x))), err
}

func (e *expander) raise(base, exponent expansion) (expansion, error) {
	if len(exponent.terms) == 1 && exponent.rest == nil && exponent.terms[0].sign() == 0 {
		c := exponent.terms[0].coefficient()
		if n, err := c.Exact(e.ctx); err == nil {
			if base.dominant() == nil && n.Sign() > 0 {
				return base, nil
			}

			power, err := e.power(base, n)
			return e.scale(power, e.branch(base).Mul(c).Exp()), err
		}
	}

	log, err := e.principalLog(base)
	if err != nil {
		return log, err
	}
	return e.exp(e.mul(exponent, log))
}
