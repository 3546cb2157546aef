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

// reduceForm follows reduce of the package modfunc: the factor is the product of −iz over the z that are inverted.
func reduceForm(withMatrices bool) func(instruction) {
	return func(in instruction) {
		out, a, root := in.register("Out"), in.register("A"), in.register("Root")
		multiplier, flips := in.register("Multiplier"), in.register("Flips")

		var rows [][2]vec // of γ
		if withMatrices {
			base := in.pointer("Matrices")
			entry := func(n int) vec { return in.vector(fmt.Sprintf("(%d*4*const_RowWidth)(%s)(AX*4)", n, base)) }
			rows = [][2]vec{{entry(0), entry(1)}, {entry(2), entry(3)}}
		}

		in.eachGroup(func() {
			x, y := argument(in, a, out)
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

// findNome uses log η = πiw/12 − q − 3q²/2.
func findNome(withEta bool) func(instruction) {
	return func(in instruction) {
		out, a, eta := in.register("Out"), in.register("A"), in.register("Eta")
		in.eachPair(func() {
			x, y := a.re.held(), a.im
			if !withEta {
				x, y = x.mul(in.constant("PerWidth")).wrapped(), y.mul(in.constant("PerWidth"))
			}

			sin, cos := x.fineSinCos()
			size := y.times(-2 * math.Pi / math.Ln2).max(in.number(leastNomeBits)).fineExp2()
			re, im, moved := size.mul(cos), size.mul(sin), a.err.mul(y)
			out.set(number{re, im, moved.mulAdd(in.number(2*math.Pi*1.02), in.number(approximationError/2))})
			if !withEta {
				return
			}

			eta.err.set(moved.mulAdd(in.number(math.Pi/12*1.15), in.number(roundingError)))
			eta.re.set(im.mulFrom(im, re.mul(re)).mulFrom(in.number(1.5), y.mulFrom(in.number(math.Pi/12), re.neg())))
			eta.im.set(re.mulAdd(in.number(3), in.number(1)).mul(im).mulFrom(in.number(0.5/math.Pi), a.re.times(1.0/24)))
		})
	}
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
