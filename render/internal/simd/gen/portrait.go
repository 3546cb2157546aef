package main

import (
	"fmt"
	"math"
)

// eachGroup runs body for each eight pixels of the Row at DI, with their first index in AX and their own in BX.
func (k *kernel) eachGroup(body func()) {
	k.emit("XORQ AX, AX")
	k.emit("XORQ BX, BX")
	k.repeat("JLT", func() {
		body()
		k.emit("INCQ BX")
		k.emit("ADDQ $8, AX")
		k.emit("CMPQ AX, Row_Count(DI)")
	})
}

func array(name string) string           { return "Row_" + name + "(DI)(AX*4)" }
func (k *kernel) row(name string) vec    { return k.vector(array(name)) }
func (k *kernel) factor(name string) vec { return k.scalar("(Factor_" + name + ")(SI)") }
func (k *kernel) table(name string) vec  { return k.scalar("Table_" + name + "(SI)") }

// doubt notes a mask, with MOVB, or adds it to what is noted, with ORB.
func (v vec) doubt(op string) {
	v.k.emit("VMOVMSKPS %s, DX", v)
	v.k.emit(op + " DX, Row_Doubts(DI)(BX*1)")
}

const (
	rounding      = 3e-7 // the relative error of a few operations in float32
	approximation = 3e-5 // the error of the series and the elementary functions
)

func locate(k *kernel) {
	const alongRow = 3e-5 // in pixels, the rounding of a place within a row
	index := k.counting().held()
	linear := func(first, slope string) (parts [2]vec) {
		for n := range parts {
			part := func(name string) vec { return k.scalar(fmt.Sprintf("(Row_Run+Run_%s+%d)(DI)", name, 4*n)) }
			parts[n] = index.mulAdd(part(slope), part(first))
		}
		return parts
	}
	k.eachGroup(func() {
		x, depth, scale := pullBack(linear("U", "A"), linear("V", "C"))
		shallow := depth.less(k.number(1))
		x.store(array("X"))
		shallow.choose(k.number(2), depth.mul(scale)).store(array("Y"))
		depth.abs().roughInverse().times(alongRow).store(array("Noise"))
		k.scalar("Row_FirstLog(DI)").store(array("Log"))
		k.scalar("Row_FirstArg(DI)").store(array("Turns"))
		shallow.and(k.number(math.Inf(1))).store(array("Error"))
		index.set(index.plus(8))
	})
}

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

// lightness returns b = ½ + arctan(ln|f|)/π, and doubts what Resolves of the package palette does.
func lightness(k *kernel) vec {
	const harmless = 0.004
	log := k.row("Log").held()
	k.row("Error").notLess(log.abs().mulAdd(k.number(harmless/4), k.number(harmless))).doubt("MOVB")
	return k.number(1).firstQuadrant(log.abs()).xor(log.sign()).mulAdd(k.number(2), k.number(0.5))
}

func ponweiser(k *kernel) {
	k.eachGroup(func() {
		b, hue := lightness(k), k.row("Turns").held()
		value := b.mul(b.from(2)).times(255)
		colorful := value.mul(b.mulFrom(b, k.number(1)))
		channel := func(at float64) vec {
			return hue.plus(-at).wrapped().abs().mulAdd(k.number(6), k.number(-1)).unit().mulFrom(colorful, value)
		}
		rgba([4]vec{channel(0), channel(1.0 / 3), channel(-1.0 / 3), k.number(255)}).store(array("Pixels"))
	})
}

func placeValues(k *kernel) {
	k.eachGroup(func() {
		lightness(k).mul(k.table("Rows")).store(array("Down"))
		k.row("Turns").plus(0.5).mul(k.table("Columns")).store(array("Across"))
	})
}

func placePoints(k *kernel) {
	k.eachGroup(func() {
		x, y := k.row("X").held(), k.row("Y").held()
		reduction{x: x, y: y, translate: func() { x.set(x.mul(k.table("PerLambda")).round().mulFrom(k.table("Lambda"), x)) }}.run()
		x.mulAdd(k.table("PerX"), k.table("Columns").times(0.5)).store(array("Across"))
		k.table("PerInverseY").div(y).store(array("Down"))
		k.row("Error").notLess(k.number(1)).doubt("MOVB")
	})
}

// lookUp blends in lanes of 16 bits, two channels at a time, with seven bits beyond each channel's eight.
func lookUp(k *kernel) {
	k.emit("MOVQ Table_Entries(SI), R8")
	k.emit("VCVTTSS2SIQ Table_Stride(SI), R9")
	k.emit("LEAQ (R8)(R9*4), R9")
	k.eachGroup(func() {
		// Clamping, which takes NaN to 0, keeps every read within the table.
		split := func(place, most string) (whole, weight vec) {
			at := k.row(place).max(k.number(0)).min(k.table(most))
			whole = at.floor()
			weight = at.sub(whole).times(1<<15 - 1).integer()
			return whole, weight.or(weight.shifted("VPSLLD", 16))
		}
		column, right := split("Across", "Columns")
		row, down := split("Down", "Rows")
		index := row.mulAdd(k.table("Stride"), column).integer()
		var corners [4]vec
		for n, place := range []string{"(R8)", "4(R8)", "(R9)", "4(R9)"} {
			corners[n] = k.number(0).held()
			k.emit("VPGATHERDD %s, "+place+"(%s*4), %s", k.bits(1<<32-1), index, corners[n])
		}
		corners[0].xor(k.bits(1 << 31)).doubt("ORB")
		blend := func(widen func(vec) vec) vec {
			between := func(a, b, weight vec) vec { return b.with("VPSUBW", a).with("VPMULHRSW", weight).with("VPADDW", a) }
			upper, lower := between(widen(corners[0]), widen(corners[1]), right), between(widen(corners[2]), widen(corners[3]), right)
			return between(upper, lower, down).with("VPADDW", k.bits(64<<16|64)).shifted("VPSRLW", 7)
		}
		redBlue := blend(func(c vec) vec { return c.and(k.bits(0x00ff00ff)).shifted("VPSLLW", 7) })
		green := blend(func(c vec) vec { return c.and(k.bits(0xff00)).shifted("VPSRLW", 1) })
		redBlue.or(green.shifted("VPSLLW", 8)).or(k.bits(255 << 24)).store(array("Pixels"))
	})
}
