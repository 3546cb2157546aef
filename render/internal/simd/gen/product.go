package main

import (
	"fmt"
	"math"
)

const (
	rounding      = 3e-7 // the relative error of a few operations in float32
	approximation = 3e-5 // the error of the series and the elementary functions
)

// multiply follows modular of the package modfunc. Each stage is a loop of its own,
// since the processor overlaps short chains of instructions better than one long chain.
func multiply(k *kernel, automorphic bool) {
	k.eachGroup(func() { reduceArgument(k, automorphic) })
	k.eachGroup(func() { multiplyByEta(k) })
	k.when("Factor_HasSeries(SI)", func() {
		k.eachGroup(func() { sumSeries(k) })
		k.eachGroup(func() {
			const steepest = 12 // the greatest slope of E4 and E6 in the hyperbolic metric
			re, im, power := k.row("Re").held(), k.row("Im").held(), k.factor("Power")
			norm := re.norm(im)
			norm.log().times(0.5).mulAdd(power, k.row("Log")).store(array("Log"))
			re.arg(im).mulAdd(power, k.row("Turns")).wrapped().store(array("Turns"))
			k.row("Drift").mulAdd(k.number(steepest), k.number(approximation)).mul(k.result("VRSQRTPS", norm)).mulAdd(power.abs(), k.row("Error")).store(array("Error"))
		})
	})
}

// reduceArgument leaves the reduced w in Re and Im. A form of the weight k gains the factor (−iz)^−k at each z that is inverted.
func reduceArgument(k *kernel, automorphic bool) {
	x, y := k.row("X").mulAdd(k.factor("Scale"), k.factor("Shift")), k.row("Y").mulAdd(k.factor("Scale"), k.factor("Shift+4"))
	x.abs().mulAdd(y.roughInverse(), k.number(1)).mulAdd(k.number(rounding), k.row("Noise")).store(array("Drift"))
	if !automorphic {
		reduction{x: x, y: y, translate: func() { x.set(x.wrapped()) }}.run()
	} else {
		shifts, extra, re, im := k.number(0).held(), k.number(0).held(), k.number(1).held(), k.number(0).held()
		reduction{x, y, func() {
			n := x.round()
			x.set(x.sub(n))
			shifts.set(shifts.add(n))
		}, func(mask, _ vec) {
			nextRe, nextIm := mask.choose(re.mulAdd(y, im.mul(x)), re), mask.choose(re.mulFrom(x, im.mul(y)), im)
			// The product crosses the negative axis when it changes sides in the direction in which it turns.
			crosses := im.xor(nextIm).and(im.xor(x))
			extra.set(extra.add(mask.and(k.factor("PerInversion"))).add(crosses.choose(k.factor("PerWinding"), k.number(0))))
			re.set(nextRe)
			im.set(nextIm)
		}}.run()
		shifts = shifts.times(1.0/24).round().mulFrom(k.number(24), shifts).mul(k.factor("PerShift")).times(1.0 / 24)
		weight := k.factor("Weight")
		re.arg(im).mulFrom(weight, k.row("Turns").add(shifts.add(extra).wrapped())).store(array("Turns"))
		re.norm(im).log().times(0.5).mulFrom(weight, k.row("Log")).store(array("Log"))
		k.row("Drift").plus(approximation).mulAdd(weight.abs(), k.row("Error")).store(array("Error"))
	}
	x.store(array("Re"))
	y.store(array("Im"))
}

// multiplyByEta uses log η = πiw/12 − t − 3t²/2, and leaves t = exp(2πiw) in Re and Im.
func multiplyByEta(k *kernel) {
	x, y, eta := k.row("Re").held(), k.row("Im").held(), k.factor("Eta").held()
	size := y.times(-2 * math.Pi / math.Ln2).max(k.number(-30)).exp2()
	sin, cos := x.sinCos()
	re, im := size.mul(cos), size.mul(sin)
	im.mulFrom(im, re.mul(re)).mulAdd(k.number(1.5), y.mulAdd(k.number(math.Pi/12), re)).mulFrom(eta, k.row("Log")).store(array("Log"))
	re.mulAdd(k.number(3), k.number(1)).mul(im).mulFrom(k.number(0.5/math.Pi), x.times(1.0/24)).mulAdd(eta, k.row("Turns")).wrapped().store(array("Turns"))
	k.row("Drift").mul(y).times(math.Pi/12).mulAdd(eta.abs(), k.row("Error")).store(array("Error"))
	re.store(array("Re"))
	im.store(array("Im"))
}

// sumSeries replaces t by P(t). Real coefficients need only the remainder by the real quadratic that t satisfies.
func sumSeries(k *kernel) {
	re, im := k.row("Re").held(), k.row("Im").held()
	twice, norm, a, b := re.add(re), re.norm(im), k.factor("Series+20"), k.factor("Series+16")
	for n := 3; n >= 0; n-- {
		a, b = twice.mulAdd(a, b), norm.mulFrom(a, k.factor(fmt.Sprint("Series+", 4*n)))
	}
	re.mulAdd(a, b).store(array("Re"))
	im.mul(a).store(array("Im"))
}
