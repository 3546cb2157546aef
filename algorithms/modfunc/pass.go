package modfunc

import (
	"context"
	"math"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
)

// extended is a ball, or else exactly ∞.
type extended struct {
	wide
	pole bool
}

var infinity = extended{pole: true}

func finite(z ball.Complex) extended { return extended{wide: wide{m: z}} }

func (v extended) isZero() bool { return !v.pole && v.m.IsZero() }

// pass is one evaluation, at one precision.
type pass struct {
	prec    uint
	last    bool // the precision will rise no further, so a ball astride a branch cut is taken to be on it
	guesses bool // and one that holds 0 is taken to be 0

	// A Hecke group's series are dear, so their precision rises only when it is what limits the result.
	heckeBits   int
	heckeLimits bool

	values map[*node]extended
	images map[argumentKey]*image

	length   int     // in bits, of the longest number met
	depth    float64 // in bits, by which the first term of a series outweighs the second, at most
	doubt    error   // why the result may be the whole plane
	estimate bool    // a Hecke group's series took part
	onCut    bool

	terms       int  // of series and newforms, that were summed
	wanted      int  // the accuracy, in bits, that the caller is after
	assumes     bool // the result rests on [Expr.Assumptions]
	transformed bool // a newform's expansion at a cusp was found by a Fourier transform
	limited     bool // a higher precision would not narrow some series or newform
	lacking     bool // and that is because its coefficients are too few or too rough
	tooDear     bool // or because more of them would be too much work
	needed      int  // how many it would take, if they are too few
}

// dearTerms is how many terms make a pass too dear to repeat at a much higher precision for little gain.
const dearTerms = 20_000

func (p *pass) isDear() bool { return p.terms >= dearTerms }

// wantedAccuracy returns the accuracy that a part should have, as a natural logarithm.
func (p *pass) wantedAccuracy() float64 {
	const guardBits = 8
	return float64(p.wanted+guardBits) * math.Ln2
}

// lacks notes that a part is limited by the coefficients that were given, and how many it would take.
func (p *pass) lacks(needed, given int) {
	p.limited, p.lacking = true, true
	if needed > given {
		p.needed = max(p.needed, needed)
	}
}

func newPass(prec uint) *pass {
	return &pass{
		prec:      prec,
		heckeBits: int(prec),
		values:    map[*node]extended{},
		images:    map[argumentKey]*image{},
		doubt:     ErrUnsettled,
	}
}

func (p *pass) evaluate(ctx context.Context, n *node) (extended, error) {
	if v, known := p.values[n]; known || n == nil {
		return v, nil
	}

	v, err := p.evaluateAfresh(ctx, n)
	if err != nil {
		return v, err
	}

	if p.guesses && !v.pole && v.isFinite() && v.m.MayBeZero() {
		v = extended{}
	}
	p.values[n] = v
	return v, ctx.Err()
}

func (p *pass) evaluateAfresh(ctx context.Context, n *node) (extended, error) {
	if n.number != nil {
		z, err := p.evaluateNumber(ctx, n)
		isLeaf := n.left == nil || n.isModular()
		if isLeaf || err == nil && z.IsFinite() || err != nil && !leavesNumbers(err) {
			return finite(z), err
		}
	}
	if n.reduction != nil {
		return p.modular(ctx, n, ball.Complex{})
	}

	left, err := p.evaluate(ctx, n.left)
	if err != nil {
		return left, err
	}

	right, err := p.evaluate(ctx, n.right)
	if err != nil {
		return right, err
	}

	switch {
	case n.base != nil:
		return p.raise(left, right)
	case n.op == opAdd:
		return add(left, right)
	case n.op == opMul:
		return p.multiply(left, right)
	case n.op == opPower:
		return p.power(left, n.n)
	case n.op == opLog:
		return p.log(left), nil
	case n.op.isPart():
		return partOfBall(n.op, left)
	case left.pole:
		return left, ErrAtPole
	case n.op == opExp:
		return exp(left.wide)
	}

	argument, err := moderate(left.wide)
	if err != nil {
		return left, err
	}
	if n.op == opSeries {
		return p.series(ctx, n.series, argument)
	}
	return p.modular(ctx, n, argument)
}

// evaluateNumber returns a part's number as a ball, which is exactly 0 if that can be proved.
func (p *pass) evaluateNumber(ctx context.Context, n *node) (ball.Complex, error) {
	z, length, err := n.number.Ball(ctx, p.prec)
	p.length = max(p.length, length)
	if err != nil || !z.MayBeZero() || z.IsZero() || !z.IsFinite() {
		return z.WithPrec(p.prec), err
	}

	if !n.zeroTested {
		n.isZero, err = n.number.IsZero(ctx)
		n.zeroTested = true
	}
	if n.isZero {
		return ball.Complex{}, nil
	}
	return z.WithPrec(p.prec), err
}

func add(x, y extended) (extended, error) {
	switch {
	case x.pole && y.pole:
		return x, ErrIndeterminate
	case !x.isFinite() || !y.isFinite():
		return extended{wide: unknown}, nil
	case x.pole || y.pole:
		return infinity, nil
	}
	return extended{wide: x.add(y.wide)}, nil
}

func (p *pass) multiply(x, y extended) (extended, error) {
	if y.pole {
		x, y = y, x
	}

	switch {
	case !x.pole:
		return extended{wide: x.mul(y.wide)}, nil
	case y.isZero():
		return x, ErrIndeterminate
	case !y.pole && y.m.MayBeZero():
		p.doubt = ErrDoubtfulQuotient
		return extended{wide: unknown}, nil
	}
	return infinity, nil
}

func (p *pass) power(x extended, n int) (extended, error) {
	switch {
	case x.pole && n == 0:
		return x, ErrIndeterminate
	case x.pole && n < 0:
		return extended{}, nil
	case x.pole || x.isZero() && n < 0:
		return infinity, nil
	case n < 0 && x.isFinite() && x.m.MayBeZero():
		p.doubt = ErrDoubtfulQuotient
	}
	return extended{wide: x.power(n)}, nil
}

func (p *pass) log(x extended) extended {
	switch {
	case x.pole || x.isZero():
		return infinity
	case x.m.CrossesCut() && !x.m.MayBeZero() && !p.last:
		return extended{wide: unknown}
	}

	p.onCut = p.onCut || x.m.CrossesCut() && !x.m.MayBeZero()
	return finite(x.log())
}

// raise returns exp(y·log x), and its limit where x is 0 or ∞.
func (p *pass) raise(x, y extended) (extended, error) {
	if y.pole {
		return y, ErrAtPole
	}

	exponent := y.plain()
	if x.pole || x.isZero() {
		if exponent.Re.IsZero() {
			return x, ErrIndeterminate
		}
		if exponent.Re.Sign() == 0 {
			return extended{wide: unknown}, nil
		}
		return p.power(x, exponent.Re.Sign())
	}

	if x.isFinite() && x.m.MayBeZero() && exponent.IsReal() && exponent.Re.Sign() > 0 {
		// The power is no larger than that of the greatest size.
		greatest := wide{m: ball.Complex{Re: x.m.Size()}, scale: x.scale}.log()
		return extended{wide: exponentialOf(ball.Complex{}.Widened(ball.Int(1)), greatest.Re.Mul(exponent.Re))}, nil
	}
	return exp(p.log(x).mul(y.wide))
}

// moderate returns a value as a plain ball, unless it is surely beyond the limit on digits.
func moderate(w wide) (ball.Complex, error) {
	if !w.isFinite() {
		return ball.WholePlane(), nil
	}

	bits := float64(w.m.Exponent()) + w.scale.Mid().Float()/math.Ln2
	if bits > computable.MaxBits && w.accuracy() > 0 {
		return ball.Complex{}, errTooLarge
	}
	return w.plain(), nil
}

func exp(w wide) (extended, error) {
	z, err := moderate(w)
	if err != nil || !z.IsFinite() {
		return extended{wide: unknown}, err
	}
	return extended{wide: exponentialOf(z.Im.Cis(), z.Re)}, nil
}

// modular evaluates η, an Eisenstein series or J. An argument that is exact is the node's own.
func (p *pass) modular(ctx context.Context, n *node, argument ball.Complex) (extended, error) {
	key := argumentKey{argument: n.left, group: n.group()}
	if p.images[key] == nil {
		r, err := p.reduce(ctx, n, argument)
		if r == nil {
			return extended{wide: unknown}, err
		}
		p.images[key] = r
	}

	r := p.images[key]
	p.length = max(p.length, min(r.tau.Exponent(), computable.MaxBits))
	p.depth = max(p.depth, -r.logQ.Mid().Float()/math.Ln2)

	switch n.op {
	case opEta:
		return extended{wide: r.eta()}, nil
	case opNewform:
		return p.newform(ctx, n.form, r)
	case opEisenstein:
		return extended{wide: r.eisenstein(n.n)}, nil
	}

	if r.group.IsModular() {
		return extended{wide: r.modularJ()}, nil
	}

	p.estimate = true
	p.heckeLimits = p.heckeLimits || r.knownBits() > p.heckeBits
	return extended{wide: r.heckeJ(p.heckeBits)}, nil
}

// reduce returns nil if the argument is too wide a ball to be reduced.
func (p *pass) reduce(ctx context.Context, n *node, z ball.Complex) (*image, error) {
	if n.reduction != nil {
		p.length = max(p.length, min(n.reduction.Image.BitLen(), computable.MaxBits))
		return exactImage(n.group(), *n.reduction, p.prec), nil
	}

	if z.Im.Sign() < 0 || z.IsReal() {
		return nil, ErrUndefined
	}

	z, err := p.deepened(ctx, n.left, z)
	if err != nil {
		return nil, err
	}

	// The ball must be much narrower than its height, or its image spans many tiles.
	const margin = 16
	tooFar := z.Im.Sign() == 0 || z.Im.Exponent() < -computable.MaxBits
	if tooFar || max(z.Re.RadiusExponent(), z.Im.RadiusExponent()) > z.Im.Exponent()-margin {
		return nil, nil
	}
	return reduceBall(ctx, n.group(), z, p.prec)
}

// deepened returns an argument's value z at the pass's precision. A number at a great depth is given as many more bits
// as its reduction will take away, so that the series need not be summed to those too.
func (p *pass) deepened(ctx context.Context, argument *node, z ball.Complex) (ball.Complex, error) {
	const greatDepth = 4096

	depth := -z.Im.Exponent()
	if argument.number == nil || z.Im.Sign() == 0 || depth < greatDepth || depth > computable.MaxBits {
		return z.WithPrec(p.prec), nil
	}

	prec := p.prec + uint(depth)
	z, _, err := argument.number.Ball(ctx, prec)
	return z.WithPrec(prec), err
}
