package main

// doubtUnresolved doubts what Resolves of the package palette does.
func doubtUnresolved(k *kernel) {
	const harmless = 0.004

	k.eachGroup(func() {
		k.row("Error").notLess(k.row("Log").abs().mulAdd(k.number(harmless/4), k.number(harmless))).doubt("MOVB")
	})
}

// lightness returns b = ½ + arctan(ln|f|)/π.
func lightness(k *kernel) vec {
	log := k.row("Log")
	return k.number(1).firstQuadrant(log.abs()).xor(log.sign()).mulAdd(k.number(2), k.number(0.5))
}

func ponweiser(k *kernel) {
	doubtUnresolved(k)
	k.eachPair(func() { lightness(k).store(array("Down")) })

	k.eachPair(func() {
		b, hue := k.row("Down").held(), k.row("Turns")
		value := b.mul(b.from(2)).times(255)
		colorful := value.mul(b.mulFrom(b, k.number(1)))
		channel := func(at float64) vec {
			return hue.plus(-at).wrapped().abs().mulAdd(k.number(6), k.number(-1)).unit().mulFrom(colorful, value)
		}
		rgba([4]vec{channel(0), channel(1.0 / 3), channel(-1.0 / 3), k.number(255)}).store(array("Pixels"))
	})
}

func placeValues(k *kernel) {
	doubtUnresolved(k)
	k.eachPair(func() {
		lightness(k).mul(k.table("Rows")).store(array("Down"))
		k.row("Turns").plus(0.5).mul(k.table("Columns")).store(array("Across"))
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

		blend := func(widen func(vec) vec) vec {
			upper := between(widen(corners[0]), widen(corners[1]), right)
			lower := between(widen(corners[2]), widen(corners[3]), right)
			return between(upper, lower, down).with("VPADDW", k.bits(64<<16|64)).shifted("VPSRLW", 7)
		}
		redBlue := blend(func(c vec) vec { return c.and(k.bits(0x00ff00ff)).shifted("VPSLLW", 7) })
		green := blend(func(c vec) vec { return c.and(k.bits(0xff00)).shifted("VPSRLW", 1) })
		redBlue.or(green.shifted("VPSLLW", 8)).or(k.bits(255 << 24)).store(array("Pixels"))
	})
}

// between goes a share of 2¹⁵ of the way from a to b, in lanes of 16 bits.
func between(a, b, share vec) vec {
	return b.with("VPSUBW", a).with("VPMULHRSW", share).with("VPADDW", a)
}
