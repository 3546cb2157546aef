package modfunc

import (
	"context"
	"errors"
	"math"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
)

// Anchors rewrites formulas for views that floats do not resolve. It keeps the group elements that served the last
// view, which spare a view nearby most of the work. The zero value is ready, and one goroutine uses it at a time.
type Anchors struct {
	tiles []exact.Matrix // in the order in which a formula asks for them
}

// Localize returns the formula in a variable w of the upper half-plane that floats resolve throughout a view, and the
// map from pixels to w, with determinant 1. The view takes offsets in pixels, up to the radius, to z.
//
// Each modular function of a Möbius function of z is carried to a tile beside the view, at full precision, by its law
// of transformation. The result is for a [Sampler], and holds only in the view: high in a cusp it keeps just the first
// term of each series, and a modulus beyond any colour keeps just its direction.
func (a *Anchors) Localize(
	ctx context.Context, x *Expr, view precise.Mobius, radius float64,
) (*Expr, plane.Mobius, error) {
	p, err := x.compile()
	if err != nil {
		return nil, plane.Mobius{}, err
	}
	if !(radius > 0) || math.IsInf(radius, 1) || view.Det().IsZero() {
		return nil, plane.Mobius{}, errors.New("a view needs a positive radius, and a map that is not constant")
	}

	r := newRewriter(ctx, p, view, radius)
	r.lastTiles = a.tiles
	r.findFirstChart(p)

	local := r.colored(r.term(x))
	if err := ctx.Err(); err != nil {
		return nil, plane.Mobius{}, err
	}
	a.tiles = r.tiles

	root := complex(math.Sqrt(radius), 0)
	return local, r.charts[0].fromView.Float().Mul(plane.Mobius{A: 1 / root, D: root}), nil
}

// rewriter is the work of [Anchors.Localize] on one view. Once its context ends, what it returns is meaningless.
type rewriter struct {
	ctx     context.Context
	prec    uint
	view    precise.Mobius // from the unit disk to z, with determinant 1
	radius  float64        // of that disk, in pixels
	isShort bool           // enough for its elementary parts to be worked out at full precision

	lastTiles, tiles []exact.Matrix
	charts           []*chart // the first is w
	cusp             *chart   // in which the growth of terms is measured

	terms   map[*Expr]monomial
	varies  map[*Expr]bool
	numbers map[*Expr]*precise.Complex
	maps    map[*Expr]*precise.Mobius
	jets    map[*Expr]*jet
	places  map[placeKey]*place
	shared  map[sharedKey]*Expr
}

func newRewriter(ctx context.Context, p program, view precise.Mobius, radius float64) *rewriter {
	const (
		mostConstantBits = 4096
		mostShortSteps   = 200
	)

	// A constant can take an argument deeper than z.
	constantBits := 0
	for _, c := range p.constants {
		if rough := c.rough(); !rough.IsZero() {
			constantBits = max(constantBits, rough.Exponent(), -rough.Exponent())
		}
	}

	view = view.Mul(dilation(precise.FromFloat(radius, roughPrec)))
	rough, _ := view.Unimodular()
	prec := bitsFor(rough) + uint(4*min(constantBits, mostConstantBits)) + 128
	view, _ = withPrec(view, prec).Unimodular()

	return &rewriter{
		ctx:     ctx,
		prec:    prec,
		view:    view,
		radius:  radius,
		isShort: len(p.steps) <= mostShortSteps,
		terms:   map[*Expr]monomial{},
		varies:  map[*Expr]bool{},
		numbers: map[*Expr]*precise.Complex{},
		maps:    map[*Expr]*precise.Mobius{},
		jets:    map[*Expr]*jet{},
		places:  map[placeKey]*place{},
		shared:  map[sharedKey]*Expr{},
	}
}

// findFirstChart takes for w the image of z beside the fundamental domain of the formula's first group.
func (r *rewriter) findFirstChart(p program) {
	g := hecke.Modular()
	for _, step := range p.steps {
		if leaf := (Expr{op: step.op, n: step.n}); leaf.isModular() {
			g = leaf.group()
			break
		}
	}

	_, fromView := r.anchor(g, r.view)
	r.addChart(fromView).variable = Z()
}

// term returns a part of the formula as a function of w.
func (r *rewriter) term(x *Expr) monomial {
	t, known := r.terms[x]
	if !known {
		t = r.rewrite(x)
		r.terms[x] = t
	}
	return t
}

func (r *rewriter) rewrite(x *Expr) monomial {
	if x.op == opConstant {
		return constantTerm(x.constant.rough())
	}
	if !r.dependsOnZ(x) {
		return plainTerm(x)
	}
	if m := r.mobius(x); m != nil {
		return r.mobiusTerm(m.Mul(r.view))
	}

	switch x.op {
	case opAdd:
		if line := r.tangent(x); line != nil { // the sum may cancel to the view's own size
			return r.mobiusTerm(line.Mul(r.view))
		}
		return r.sum(r.term(x.x), r.term(x.y))
	case opMul:
		return r.product(r.term(x.x), r.term(x.y))
	case opPower:
		return r.power(r.term(x.x), x.n)
	case opEither:
		return r.either(x)
	case opAbs:
		return r.modulus(r.term(x.x))
	case opConj:
		return r.conjugate(r.term(x.x))
	case opRe, opIm:
		return r.realPart(x)
	case opLog:
		return r.logarithm(r.term(x.x))
	case opExp:
		if m := r.mobius(x.x); m != nil {
			return r.exponential(m.Mul(r.view))
		}
	case opEta, opEisenstein, opJ:
		if at := r.place(x.group(), x.x); at != nil {
			return r.modular(x, at)
		}
	case opNewform:
		if at := r.place(x.group(), x.x); at != nil {
			return r.newform(x.form, at)
		}
	case opSeries:
		if at := r.place(x.group(), x.x); at != nil && at.tile.C.IsZero() { // its only law is its period
			return r.series(x.series, at)
		}
	}

	// Floats must do for any other function, and the sampler's bound says where they do not.
	same := *x
	same.x, same.base, same.exponent = r.whole(r.term(x.x)), nil, nil
	return plainTerm(&same)
}

func (r *rewriter) dependsOnZ(x *Expr) bool {
	if x == nil {
		return false
	}

	varies, known := r.varies[x]
	if !known {
		varies = x.op == opVariable || r.dependsOnZ(x.x) || r.dependsOnZ(x.y)
		r.varies[x] = varies
	}
	return varies
}

// mobiusTerm returns the function that a map from the view gives.
func (r *rewriter) mobiusTerm(fromView precise.Mobius) monomial {
	if center, spread := extent(fromView); spread < center.Exponent()+negligible {
		return constantTerm(center)
	}

	w := r.charts[0]
	m := fromView.Mul(w.fromView.Inverse())
	return r.product(r.linear(w, m.A, m.B), r.power(r.linear(w, m.C, m.D), -1))
}

// exponential returns e^m as e^c·e^(m−c), where c is the value of m in the middle of a view in which m changes little.
func (r *rewriter) exponential(m precise.Mobius) monomial {
	center, spread := extent(m)
	if spread > roughPrec/2 || center.Exponent() > int(r.prec)-termPrec || center.Re.Exponent() > mostExponentBits-1 {
		return plainTerm(Exp(r.whole(r.mobiusTerm(m))))
	}

	turns := center.Im.Quo(precise.Pi(r.prec).Shift(1))
	t := constantTerm(precise.Exp(precise.Complex{Re: center.Re.WithPrec(termPrec)}).Mul(turned(turns)))
	if spread > negligible {
		t.rest = Exp(r.whole(r.mobiusTerm(plus(m, center.Neg()))))
	}
	return t
}

// realPart returns the real or the imaginary part that x takes.
func (r *rewriter) realPart(x *Expr) monomial {
	m := r.mobius(x.x)
	if m == nil {
		m = r.tangent(x.x)
	}
	if m == nil {
		return plainTerm(&Expr{op: x.op, x: r.whole(r.term(x.x))})
	}

	fromView := m.Mul(r.view)
	if x.op == opRe {
		fromView = times(fromView, precise.FromComplex(1i, r.prec))
	}

	// For a real map of determinant 1, Im m(w) = Im w/|cw+d|².
	w := r.charts[0]
	if local, isReal := w.realMapTo(fromView); isReal {
		return r.product(plainTerm(Im(w.variable)), r.power(r.modulus(r.linear(w, local.C, local.D)), -2))
	}

	center, spread := extent(fromView)
	if spread == unbounded {
		return plainTerm(Im(r.whole(r.mobiusTerm(fromView))))
	}

	height := constantTerm(precise.Complex{Re: center.Im})
	if spread < center.Im.Exponent()+negligible {
		return height
	}
	return r.sum(height, plainTerm(Im(r.whole(r.mobiusTerm(plus(fromView, center.Neg()))))))
}
