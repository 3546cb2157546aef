package machine

import (
	"math"
	"math/cmplx"

	"horocycle/internal/flat"
	"horocycle/render/internal/simd"
)

// argumentKey tells arguments apart: lines by their coefficients, and any other by its step.
type argumentKey struct {
	q     int
	scale float32
	shift complex64
	step  int
}

const noStep = -1 // in the key of a line

// argument is a point z and its reduction w, which all the functions of that point share.
type argument struct {
	given, reduced func() register // z, before its scale and shift, and w: both as points
	nome           func() register // of w
	radius         float64         // the greatest modulus of the nome
	reduction      simd.Reduction

	// For the modular group, as told at simd.Reduction.
	root, multiplier, flips, eta *atom
	eisenstein                   [3]*atom // E₂, E₄ and E₆ at w
	half, double                 *atom    // at z, as told at simd.Weber

	automorphic, hasEta, hasSeries, hasWeber bool // what the formula turns out to use
}

// modular returns an Eisenstein series or J at z.
func (c *compiler) modular(s flat.Step, z value) value {
	if s.Op == flat.J && s.N != 3 {
		return c.heckeJ(c.argument(s.X, z, s.N), s.N, s.Group)
	}

	a := c.argument(s.X, z, 3)
	switch {
	case s.Op == flat.J:
		return a.eisenstein[1].value().power(3).timesPower(a.eta.value(), -24).over(number(1728))
	case s.N != 2:
		return a.eisenstein[s.N/2-1].value().times(a.automorphy(s.N))
	}

	// E₂ − 3/(π·Im z) is modular and Im z = Im w/|F|², so E₂(z) = F⁻²·(E₂(w) + 3/(π·Im w)·(F²/|F|² − 1)).
	factor := a.automorphy(2)
	direction := c.plainAtom(1, func() register { return c.plain(c.reflect(factor, flat.Abs).over(factor)) })
	height := c.realPart(c.reducedPoint(a).times(number(-1i)))

	correction := c.sum(direction.value(), number(-1)).times(number(3 / math.Pi)).over(height)
	return c.sum(a.eisenstein[0].value(), correction).times(factor)
}

// automorphy returns f(z)/f(w) for a form f of level 1.
func (a *argument) automorphy(weight int) value {
	return a.root.value().power(2).times(a.flips.value()).power(-weight)
}

func (c *compiler) reducedPoint(a *argument) value {
	return c.plainAtom(1, func() register { return c.apply(simd.PointToPlain, a.reduced(), zeros) }).value()
}

func (c *compiler) heckeJ(a *argument, q int, g *flat.Group) value {
	rho, logCusp := c.seriesAtom(exactSeries(a, g.Rho)), c.seriesAtom(exactSeries(a, g.LogCusp))
	logNome := c.reducedPoint(a).times(number(complex(0, 2*math.Pi/g.Lambda)))

	lead := value{constant: constant{complex(g.LogLead, 0), epsilon}}
	return lead.timesPower(rho.value(), q).over(c.exp(logNome)).over(c.exp(logCusp.value()))
}

// argument returns the shared reduction of z, the value of a step, under the Hecke group of a given q.
func (c *compiler) argument(step int, z value, q int) *argument {
	key, slack := keyOf(step, z, q)

	a := c.arguments[key]
	switch {
	case a != nil:
	case key.step == noStep:
		a = c.newArgument(key, func() register { return rowPoints })
	default:
		a = c.newArgument(key, func() register { return c.apply(simd.PlainToPoint, c.plain(z), zeros) })
		if q == 3 {
			c.curved = append(c.curved, curvedArgument{z, a})
		}
	}

	c.arguments[key] = a
	a.reduction.Slack = max(a.reduction.Slack, float32(slack))
	return a
}

// keyOf returns an argument's key, and the Euclidean error that its reduction must allow for.
func keyOf(step int, z value, q int) (key argumentKey, slack float64) {
	key = argumentKey{q: q, scale: 1, step: step}

	// Past a corner a point takes up to q/2 steps without rising, and each rounds it. Below the height 1e-12 the
	// automorphy factor could underflow.
	slack = float64(q-3)/2*simd.Rounding + 1e-12

	// A line that keeps to the upper half-plane is left to the kernel that reduces.
	l, ok := z.line()
	if ok && imag(l.slope) == 0 && real(l.slope) > 1e-9 && real(l.slope) < 1e30 && imag(l.shift) >= 0 {
		key = argumentKey{q: q, scale: float32(real(l.slope)), shift: complex64(l.shift), step: noStep}
		slack += l.err + simd.Rounding*cmplx.Abs(l.shift)
	}
	return key, slack
}

func (c *compiler) newArgument(key argumentKey, given func() register) *argument {
	angle := math.Pi / float64(key.q)
	lambda := float32(2 * math.Cos(angle))

	a := &argument{given: once(given), radius: math.Exp(-math.Pi*math.Tan(angle)) * 1.0001}
	a.reduction = simd.Reduction{
		Scale: key.scale, Shift: key.shift, Lambda: lambda, PerLambda: 1 / lambda,
		Drift: 2 * simd.Rounding,
	}

	// Which kernels will do is known only when the whole formula has been compiled.
	places := c.fresh()
	c.addReduction(a, places)
	c.addNome(a, places)

	for k := range a.eisenstein {
		s := exactSeries(a, eisensteinSeries[k])
		s.weight = 2*k + 2
		a.eisenstein[k] = c.seriesAtom(s)
	}
	return a
}

// addReduction gives an argument its reduced point, and the atoms of its automorphy factor.
func (c *compiler) addReduction(a *argument, places register) {
	w, root, multiplier, flips := c.fresh(), c.fresh(), c.fresh(), c.fresh()
	a.reduced = once(func() register {
		op := &a.reduction
		c.emit(a.reduce, operand{&op.Out, w}, operand{&op.A, a.given()},
			operand{&op.Root, root}, operand{&op.Multiplier, multiplier}, operand{&op.Flips, flips},
			operand{&op.Places, places})
		return w
	})

	factor := func(r register, order int) *atom {
		f := c.logAtom(func() register {
			a.automorphic = true
			a.reduced()
			return r
		})
		f.order = order
		return f
	}
	a.root, a.multiplier, a.flips = factor(root, 0), factor(multiplier, 24), factor(flips, 4)
}

// addNome gives an argument its nome, η and Weber's functions, which one instruction finds.
func (c *compiler) addNome(a *argument, places register) {
	nome, eta, half, double := c.fresh(), c.fresh(), c.fresh(), c.fresh()
	findNome := once(func() register {
		op, weber := &simd.Nome{PerWidth: a.reduction.PerLambda}, new(simd.Weber)
		c.emit(func(row *simd.Row) { a.findNome(row, op, weber) },
			operand{&op.Out, nome}, operand{&op.Eta, eta}, operand{&op.A, a.reduced()},
			operand{&weber.Places, places}, operand{&weber.Half, half}, operand{&weber.Double, double})
		return nome
	})
	a.nome = func() register {
		a.hasSeries = true
		return findNome()
	}

	quotient := func(r register) *atom {
		return c.logAtom(func() register {
			a.hasWeber = true
			findNome()
			return r
		})
	}
	a.half, a.double = quotient(half), quotient(double)

	a.eta = c.logAtom(func() register {
		a.hasEta = true
		findNome()
		return eta
	})
	a.eta.series = &series{at: a, coefficients: discriminant, sizes: moduli(discriminant), root: 24, weight: 12}
}

func (a *argument) reduce(row *simd.Row) {
	if a.hasWeber { // no kernel has the registers to follow the matrices as well
		simd.ReduceWeber(row, &a.reduction)
	}

	switch {
	case a.reduction.Matrices != nil:
		simd.ReduceCoset(row, &a.reduction)
	case a.hasWeber:
	case a.automorphic:
		simd.ReduceForm(row, &a.reduction)
	default:
		simd.Reduce(row, &a.reduction)
	}
}

func (a *argument) findNome(row *simd.Row, op *simd.Nome, weber *simd.Weber) {
	switch {
	case a.hasWeber:
		weber.A, weber.Eta = op.A, op.Eta
		simd.FindWeber(row, weber)
		if a.hasSeries {
			simd.FindNome(row, op)
		}
	case !a.hasSeries:
		simd.FindEta(row, op)
	case !a.hasEta:
		simd.FindNome(row, op)
	default:
		simd.FindNomeAndEta(row, op)
	}
}
