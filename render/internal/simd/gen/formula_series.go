package main

import (
	"fmt"
	"math"

	"horocycle/internal/flat"
)

// expansion returns the current group of an array of the simd.Expansions at base.
func (in instruction) expansion(base, name string) vec {
	return in.vector("Expansions_" + name + "(" + base + ")(AX*4)")
}

// findRuns compares each pixel's matrix with that of the next.
func findRuns(in instruction) {
	matrices := in.pointer("Matrices")
	entry := func(n, ahead int) vec {
		return in.vector(fmt.Sprintf("(%d*4*const_RowWidth+%d)(%s)(AX*4)", n, 4*ahead, matrices))
	}

	in.eachGroup(func() {
		differs := in.number(0)
		for n := range 4 {
			differs = differs.or(entry(n, 0).with("VCMPPS $4,", entry(n, 1)))
		}
		in.emit("VMOVMSKPS %s, DX", differs)
		in.emit("MOVB DX, Runs_Ends(SI)(BX*1)")
	})
}

// fillRun writes whole groups, and so up to seven pixels past the run's end.
func fillRun(in instruction) {
	expansions := in.pointer("Expansions")
	in.emit("MOVQ " + in.field("Start") + ", AX")

	in.repeat("JLT", func() {
		for _, name := range []string{"Cusp", "PerWidth", "Shift", "ChunkShift", "First", "Log", "Turns"} {
			in.expansion(expansions, name).set(in.constant("Expansion+Expansion_" + name))
		}
		in.emit("ADDQ $8, AX")
		in.emit("CMPQ AX, " + in.field("End"))
	})
}

// placeSeries finds all that a long series needs but its sum.
func placeSeries(in instruction) {
	out, head, a := in.register("Out"), in.register("Head"), in.register("A")
	expansions, bands := in.pointer("Expansions"), in.pointer("Bands")
	own := func(name string) vec { return in.expansion(expansions, name) }
	height := func() vec { return a.im.mul(own("PerWidth")) }

	in.eachPair(func() {
		x, y := a.re.mulAdd(own("PerWidth"), own("Shift")).wrapped(), height()
		size := y.times(-2 * math.Pi / math.Ln2).max(in.number(leastNomeBits)).fineExp2()
		sin, cos := x.fineSinCos()
		own("Re").set(size.mul(cos))
		own("Im").set(size.mul(sin))

		first := own("First").held()
		log := y.times(2*math.Pi).mulFrom(first, own("Log"))
		moved := a.err.mul(y).mulAdd(in.number(2*math.Pi*1.02), in.number(4*roundingError))
		err := moved.mulAdd(first.abs(), log.abs().times(roundingError))
		head.set(number{log, x.mulAdd(first, own("Turns")), err})
	})

	most := in.number(0).held()

	// A float's leading bits are its octave and its place in that.
	in.eachGroup(func() {
		const shift = 23 - flat.BandBits
		lowest := math.Float32bits(float32(math.Ldexp(1, flat.LowestOctave)))
		highest := lowest + (flat.Bands-1)<<shift

		y := height()
		within := y.max(in.bits(lowest)).min(in.bits(highest))
		band := within.with("VPSUBD", in.bits(lowest)).shifted("VPSRLD", shift).float()
		index := own("Cusp").mulAdd(in.number(flat.Bands), band).integer()
		packed := in.number(0).held()
		in.emit("VPGATHERDD %s, ("+bands+")(%s*4), %s", in.bits(1<<32-1), index, packed)

		// This undoes simd.Pack.
		slope := packed.shifted("VPSRLD", 21).shifted("VPSLLD", 20)
		floor := packed.shifted("VPSLLD", 10).and(in.bits(0x7ff << 20))
		terms := packed.and(in.bits(0x3ff)).shifted("VPSLLD", 19).with("VPADDD", in.number(0.5)).floor()
		own("Terms").set(terms)
		most.set(most.max(terms))

		// Above the last band's foot, the slope falls more quickly than the height rises.
		out.err.set(a.err.mul(y.min(in.bits(highest))).times(2*math.Pi*1.1).mulAdd(slope, floor))
	})

	most.greatestInto("CX")
	in.emit("MOVQ CX, " + in.field("MostTerms"))
}

// placeChunks finds q^Chunk, which only series of more than a chunk need.
func placeChunks(in instruction) {
	const leastBits = -100

	a, expansions := in.register("A"), in.pointer("Expansions")
	own := func(name string) vec { return in.expansion(expansions, name) }

	in.eachPair(func() {
		perWidth := own("PerWidth").times(flat.Chunk)
		bits := a.im.mul(perWidth).times(-2 * math.Pi / math.Ln2)
		size := bits.max(in.number(leastBits)).fineExp2().and(in.number(leastBits).less(bits))
		sin, cos := a.re.mul(perWidth).wrapped().add(own("ChunkShift")).wrapped().fineSinCos()
		own("ChunkRe").set(size.mul(cos))
		own("ChunkIm").set(size.mul(sin))
	})
}

// sumSeries is Horner's rule on four groups side by side, which is what keeps the processor's multipliers busy.
// They take as many terms as the lowest of their pixels that have the cusp.
func sumSeries(in instruction) {
	const groups = 4

	out, expansions, coefficients := in.pointer("Out"), in.pointer("Expansions"), in.pointer("Coefficients")
	at := func(base, name string, group int) vec {
		return in.vector(fmt.Sprintf("(%s+%d)(%s)(AX*4)", name, 32*group, base))
	}
	own := func(name string, group int) vec { return at(expansions, "Expansions_"+name, group) }
	hasCusp := func(group int) vec { return own("Cusp", group).with("VCMPPS $0,", in.constant("Cusp")) }

	var totals [groups][2]vec
	for g := range totals {
		totals[g] = [2]vec{in.number(0).spilled(), in.number(0).spilled()}
	}

	// step returns sum·q + c.
	step := func(sum [2]vec, re, im vec, c [2]vec) [2]vec {
		re, im = re.held(), im.held()
		return [2]vec{sum[1].mulFrom(im, sum[0].mulAdd(re, c[0])), sum[1].mulAdd(re, sum[0].mulAdd(im, c[1]))}
	}
	set := func(variable, to [2]vec) {
		variable[0].set(to[0])
		variable[1].set(to[1])
	}

	// chunk sums from the term before CX down to a multiple of Chunk.
	chunk := func() (sums [groups][2]vec) {
		for g := range sums {
			sums[g] = [2]vec{in.number(0).held(), in.number(0).held()}
		}

		in.repeat("JNE", func() {
			in.emit("DECQ CX")
			place := "(" + coefficients + ")(CX*8)"
			c := [2]vec{in.scalar(place).held(), in.scalar("4" + place).held()}
			for g, sum := range sums {
				set(sum, step(sum, own("Re", g), own("Im", g), c))
			}
			in.emit(fmt.Sprintf("TESTQ $%d, CX", flat.Chunk-1))
		})
		return sums
	}

	in.emit("XORQ AX, AX")
	in.repeat("JLT", func() {
		next, done := in.label(), in.label()

		terms := in.number(0)
		for g := range groups {
			terms = terms.max(own("Terms", g).and(hasCusp(g)))
		}
		terms.min(in.constant("Terms")).greatestInto("CX")
		in.emit("TESTQ CX, CX")
		in.emit("JEQ " + next)

		for g, sum := range chunk() {
			set(totals[g], sum)
		}
		in.repeat("JMP", func() {
			in.emit("TESTQ CX, CX")
			in.emit("JEQ " + done)
			for g, sum := range chunk() {
				set(totals[g], step(totals[g], own("ChunkRe", g), own("ChunkIm", g), sum))
			}
		})

		in.emit(done + ":")
		for g, total := range totals {
			sum, mask := [2]vec{at(out, "Register_Re", g), at(out, "Register_Im", g)}, hasCusp(g)
			set(sum, [2]vec{mask.choose(total[0], sum[0]), mask.choose(total[1], sum[1])})
		}

		in.emit(next + ":")
		in.emit(fmt.Sprintf("ADDQ $%d, AX", 8*groups))
		in.emit("CMPQ AX, Row_Count(DI)")
	})
}

// greatestInto puts the greatest lane, which must be a whole number, into one of the processor's integer registers.
func (v vec) greatestInto(register string) {
	v = v.max(v.k.result("VPERM2F128 $1,", v, v))
	v = v.max(v.k.result("VPERMILPS $0x4e,", v))
	v = v.max(v.k.result("VPERMILPS $0xb1,", v))

	place := fmt.Sprintf("%d(SP)", v.k.frame)
	v.spilled()
	v.k.emit("VCVTTSS2SIQ " + place + ", " + register)
}
