package main

import (
	"fmt"
	"math"
)

// argument returns the point to be reduced, as variables, and sets the error of the reduced one. The group moves
// points rigidly, so in the hyperbolic metric that is the error of the argument and of the first roundings.
func argument(in instruction, a, out number) (x, y vec) {
	const mostDrift = 0.02 // beyond it, bounds of the first order would not hold

	scale := in.constant("Scale").held()
	x, y = a.re.mulAdd(scale, in.constant("Shift")), a.im.mulAdd(scale, in.constant("Shift+4"))

	slack := x.abs().mulAdd(in.number(1.5*roundingError), in.constant("Slack"))
	drift := slack.mulAdd(y.roughInverse(), a.err.add(in.constant("Drift")))
	out.err.set(drift.unknownIf(drift.notLess(in.number(mostDrift))))
	return x, y
}

func reducePoint(in instruction) {
	out, a := in.register("Out"), in.register("A")
	lambda, perLambda := in.constant("Lambda").held(), in.constant("PerLambda").held()

	in.eachGroup(func() {
		x, y := argument(in, a, out)
		reduction{x: x, y: y, translate: func() { x.set(x.mul(perLambda).round().mulFrom(lambda, x)) }}.run()
		out.re.set(x)
		out.im.set(y)
	})
}

// tracking is what a reduction follows besides the automorphy factor.
type tracking int

const (
	factorOnly tracking = iota
	withMatrices
	withPlaces
)

// reduceForm follows reduce of the package modfunc: the factor is the product of −iz over the z that are inverted.
func reduceForm(tracks tracking) func(instruction) {
	return func(in instruction) {
		out, a, root := in.register("Out"), in.register("A"), in.register("Root")
		multiplier, flips := in.register("Multiplier"), in.register("Flips")

		var rows [][2]vec // of γ
		if tracks == withMatrices {
			base := in.pointer("Matrices")
			entry := func(n int) vec { return in.vector(fmt.Sprintf("(%d*4*const_RowWidth)(%s)(AX*4)", n, base)) }
			rows = [][2]vec{{entry(0), entry(1)}, {entry(2), entry(3)}}
		}

		var weber *places
		if tracks == withPlaces {
			weber = &places{out: in.register("Places")}
		}

		in.eachGroup(func() {
			x, y := argument(in, a, out)
			weber.start()
			shifts, turns := in.number(0).held(), in.number(0).held()
			re, im := in.number(1).held(), in.number(0).held()
			for n, row := range rows {
				row[n].set(in.number(1))
				row[1-n].set(in.number(0))
			}

			translate := func() {
				n := x.round()
				x.set(x.sub(n))
				shifts.set(shifts.add(n))
				weber.translate(n)
				for _, row := range rows {
					row[1].set(n.mulAdd(row[0], row[1]))
				}
			}
			flip := func(mask, _ vec) {
				nextRe, nextIm := mask.choose(re.mulAdd(y, im.mul(x)), re), mask.choose(re.mulFrom(x, im.mul(y)), im)

				// The product crosses the negative axis, and its root changes sign, when it changes sides in the
				// direction in which it turns.
				crosses := im.xor(nextIm).and(im.xor(x))
				shifts.set(crosses.choose(shifts.plus(12), shifts))
				turns.set(turns.add(mask.and(in.number(0.25))))
				re.set(nextRe)
				im.set(nextIm)
				weber.flip(mask)

				for _, row := range rows {
					left, right := row[0].held(), row[1].held()
					row[0].set(mask.choose(right, left))
					row[1].set(mask.choose(left.neg(), right))
				}
			}
			reduction{x: x, y: y, translate: translate, beforeFlip: flip}.run()

			out.re.set(x)
			out.im.set(y)
			root.re.set(re)
			root.im.set(im)
			weber.finish()

			zero := in.number(0).held()
			shifts = shifts.times(1.0/24).round().mulFrom(in.number(24), shifts)
			multiplier.set(number{zero, shifts.times(1.0 / 24), zero})
			flips.set(number{zero, turns, zero})
		})

		in.eachPair(func() {
			re, im := root.re.held(), root.im.held()
			root.err.set(out.err.mulAdd(in.number(0.51), in.number(approximationError)))
			root.re.set(re.norm(im).fineLog().times(0.25))
			root.im.set(re.fineTurns(im).times(0.5))
		})
	}
}

// nome stores q = exp(2πi(x+iy)) for a point with a given hyperbolic error, and returns it.
func (out number) nome(x, y, drift vec) (re, im vec) {
	const mostError = 4 // the drift is small, so a greater error means that q is far below the least nome
	k := x.k

	sin, cos := x.fineSinCos()
	size := y.times(-2 * math.Pi / math.Ln2).max(k.number(leastNomeBits)).fineExp2()
	re, im = size.mul(cos), size.mul(sin)

	err := drift.mul(y).mulAdd(k.number(2*math.Pi*1.02), k.number(approximationError/2))
	out.set(number{re, im, k.number(mostError).min(err)})
	return re, im
}

// eta stores log η = πiw/12 − q − 3q²/2 at a reduced point w.
func (out number) eta(w number, re, im vec) {
	k := re.k
	out.err.set(w.err.mul(w.im).mulAdd(k.number(math.Pi/12*1.15), k.number(approximationError/2)))
	out.re.set(im.mulFrom(im, re.mul(re)).mulFrom(k.number(1.5), w.im.mulFrom(k.number(math.Pi/12), re.neg())))
	out.im.set(re.mulAdd(k.number(3), k.number(1)).mul(im).mulFrom(k.number(0.5/math.Pi), w.re.times(1.0/24)))
}

func findNome(in instruction) {
	out, w := in.register("Out"), in.register("A")
	in.eachPair(func() {
		out.nome(w.re.mul(in.constant("PerWidth")).wrapped(), w.im.mul(in.constant("PerWidth")), w.err)
	})
}

func findNomeAndEta(in instruction) {
	out, w, eta := in.register("Out"), in.register("A"), in.register("Eta")
	in.eachPair(func() {
		re, im := out.nome(w.re.held(), w.im, w.err)
		eta.eta(w, re, im)
	})
}

// findEta needs q, which is below 0.0044, only to 1e-4 of that.
func findEta(in instruction) {
	w, eta := in.register("A"), in.register("Eta")
	in.eachPair(func() {
		x := w.re.held()
		square := x.mul(x)
		sin, cos := square.fitted(sinOverRoot, 0, 0.25, 5).mul(x), square.fitted(cosOfRoot, 0, 0.25, 5)

		// Above the height 2.5 it is below 2e-7, and before that its fourth root is a simple curve.
		fourthRoot := func(y float64) float64 { return math.Exp(-math.Pi / 2 * y) }
		root := w.im.min(in.number(2.5)).fitted(fourthRoot, 0.86, 2.5, 7)
		root = root.mul(root)
		size := root.mul(root)
		eta.eta(w, size.mul(cos), size.mul(sin))
	})
}

// sumPolynomial needs, as the coefficients are real, only the remainder by the real quadratic that q satisfies.
func sumPolynomial(in instruction) {
	out, q, coefficients := in.register("Out"), in.register("A"), in.pointer("Coefficients")
	coefficient := func(back int) vec { return in.scalar(fmt.Sprintf("%d(%s)(CX*4)", -4*back, coefficients)) }

	in.eachPair(func() {
		re := q.re.held()
		twice, norm := re.add(re), re.norm(q.im)
		out.err.set(norm.mul(norm.inverseRootAbove()).mul(q.err).mulAdd(in.constant("Slope"), in.constant("Floor")))

		in.emit("MOVQ " + in.field("Terms") + ", CX")
		a, b := coefficient(1).variable(), coefficient(2).variable()
		in.emit("SUBQ $2, CX")
		in.repeat("JNE", func() {
			next := norm.mulFrom(a, coefficient(1))
			a.set(twice.mulAdd(a, b))
			b.set(next)
			in.emit("DECQ CX")
		})

		out.re.set(q.re.mulAdd(a, b))
		out.im.set(q.im.mul(a))
	})
}
