package main

import (
	"fmt"
	"math"
)

// The instructions of the machine, whose forms of number are told at simd.Register. Each is a short loop of its own,
// since the processor overlaps short chains of instructions better than one long chain.

// These are simd's Rounding, Approximation and LeastNome. To import them, simd would have to compile before it is made.
const (
	roundingError      = 2e-7
	approximationError = 2e-6
	leastNomeBits      = -50
)

func (f *file) formulaKernels() {
	instruction := func(name, operands string, body func(instruction)) {
		f.kernel(name, func(k *kernel) { body(instruction{k, operands, new(int)}) }, "r", "op")
	}

	instruction("Combine", "Monomial", combine)
	instruction("AddLogs", "Operands", addLogs)
	instruction("Transform", "Affine", transform)
	instruction("Times", "Operands", timesPlain)
	instruction("Invert", "Operands", unary(invertPlain))
	instruction("PlainToLog", "Operands", plainToLog)
	instruction("LogToPlain", "Operands", unary(logToPlain))
	instruction("PlainToPoint", "Operands", unary(plainToPoint))
	instruction("PointToPlain", "Operands", unary(pointToPlain))
	instruction("Exp", "Operands", unary(expOfPlain))
	instruction("Log", "Operands", unary(logOfLog))
	instruction("Reduce", "Reduction", reducePoint)
	instruction("ReduceForm", "Reduction", reduceForm(factorOnly))
	instruction("ReduceCoset", "Reduction", reduceForm(withMatrices))
	instruction("ReduceWeber", "Reduction", reduceForm(withPlaces))
	instruction("FindNome", "Nome", findNome)
	instruction("FindEta", "Nome", findEta)
	instruction("FindNomeAndEta", "Nome", findNomeAndEta)
	instruction("FindWeber", "Weber", findWeber)
	instruction("SumPolynomial", "Polynomial", sumPolynomial)
	instruction("FindRuns", "Runs", findRuns)
	instruction("FillRun", "Fill", fillRun)
	instruction("PlaceSeries", "LongSeries", placeSeries)
	instruction("PlaceChunks", "LongSeries", placeChunks)
	instruction("SumSeries", "LongSeries", sumSeries)
}

// instruction is a kernel whose operands are in a struct at SI.
type instruction struct {
	*kernel
	operands string // the struct's type
	pointers *int   // how many have been loaded
}

// number is eight lanes of a simd.Register.
type number struct{ re, im, err vec }

func (n number) set(to number) {
	n.re.set(to.re)
	n.im.set(to.im)
	n.err.set(to.err)
}

func (in instruction) field(name string) string { return fmt.Sprintf("(%s_%s)(SI)", in.operands, name) }
func (in instruction) constant(name string) vec { return in.scalar(in.field(name)) }

// pointer loads a field, before any loop, and returns the processor's register that holds it.
func (in instruction) pointer(name string) string {
	register := []string{"R8", "R9", "R10", "R11", "R12", "R13"}[*in.pointers]
	*in.pointers++
	in.emit("MOVQ " + in.field(name) + ", " + register)
	return register
}

// register returns the current group of the simd.Register that a field points to.
func (in instruction) register(name string) number {
	base := in.pointer(name)
	part := func(name string) vec { return in.vector("Register_" + name + "(" + base + ")(AX*4)") }
	return number{part("Re"), part("Im"), part("Error")}
}

func unary(f func(number) number) func(instruction) {
	return func(in instruction) {
		out, a := in.register("Out"), in.register("A")
		in.eachPair(func() { out.set(f(a)) })
	}
}

// size is within a factor √2 above the modulus of a plain number.
func (n number) size() vec { return n.re.abs().add(n.im.abs()) }

// unknownIf returns the error v, or NaN where a mask is set.
func (v vec) unknownIf(mask vec) vec { return v.or(mask) }

// small returns a relative error, made a bound on that of the log or the reciprocal, or unknown if it is too large.
func (v vec) small() vec {
	return v.mulAdd(v.add(v), v).unknownIf(v.notLess(v.k.number(0.25)))
}

func combine(in instruction) {
	out, carry := in.register("Out"), in.register("Carry")
	factors := []number{in.register("A"), in.register("B"), in.register("C")}

	var powers [3]number
	for n := range powers {
		part := func(name string) vec {
			return in.constant(fmt.Sprintf("Powers+%d*Power__size+Power_%s", n, name)).held()
		}
		powers[n] = number{part("Log"), part("Turns"), part("Error")}
	}

	in.eachGroup(func() {
		sum := number{in.constant("Log"), in.constant("Turns"), in.constant("Error").add(carry.err)}
		for n, f := range factors {
			p := powers[n]
			sum = number{f.re.mulAdd(p.re, sum.re), f.im.mulAdd(p.im, sum.im), f.err.mulAdd(p.err, sum.err)}
		}
		out.set(number{sum.re, sum.im.wrapped(), sum.err})
	})
}

// addLogs uses log(a + b) = log a + log(1 + b/a), where a is the larger.
func addLogs(in instruction) {
	out, a, b := in.register("Out"), in.register("A"), in.register("B")

	// Each loop leaves its work in out for the next.
	in.eachPair(func() {
		gap := a.re.sub(b.re) // negative where b is the larger
		sin, cos := b.im.sub(a.im).xor(gap.sign()).wrapped().fineSinCos()
		ratio := gap.abs().times(-1 / math.Ln2).max(in.number(leastNomeBits)).fineExp2()
		out.set(number{ratio.mulAdd(cos, in.number(1)), ratio.mul(sin), ratio})
	})

	// With e the error of log b/a, that ratio is off by e times itself, and by less than min(e², 1)·exp(e) times more.
	in.eachPair(func() {
		gap, both := a.re.sub(b.re), a.err.add(b.err)
		reach := both.sub(gap.abs()).times(1 / math.Ln2).max(in.number(leastNomeBits)).min(in.number(60))
		beyond := reach.exp2Above().mul(both.mul(both).min(in.number(1))).plus(approximationError)

		smaller := gap.choose(a.err, b.err).mulAdd(out.err, beyond)
		err := gap.choose(b.err, a.err).add(smaller)
		inverse := out.re.norm(out.im).inverseRootAbove()
		doubt := both.mulAdd(out.err, beyond).mul(inverse)

		err = err.mulAdd(inverse, a.re.max(b.re).abs().mulAdd(in.number(roundingError), in.number(approximationError)))
		out.err.set(doubt.mulAdd(doubt, err).unknownIf(doubt.notLess(in.number(0.25))))
	})

	in.eachPair(func() {
		re, im := out.re.held(), out.im.held()
		out.re.set(re.norm(im).fineLog().mulAdd(in.number(0.5), a.re.max(b.re)))
		out.im.set(re.fineTurns(im).add(a.re.sub(b.re).choose(b.im, a.im)))
	})
}

// underflow is added to the error of plain numbers, so that one too small for float32 is not taken for exact.
const underflow = 1e-18

func transform(in instruction) {
	out, a, b := in.register("Out"), in.register("A"), in.register("B")
	entry := func(n int) vec { return in.constant(fmt.Sprint("Matrix+", 4*n)) }

	in.eachPair(func() {
		a := number{a.re.held(), a.im.held(), a.err}
		sum := number{
			re: a.re.mulAdd(entry(0), a.im.mulAdd(entry(1), b.re.add(in.constant("Shift")))),
			im: a.re.mulAdd(entry(2), a.im.mulAdd(entry(3), b.im.add(in.constant("Shift+4")))),
		}
		rest := sum.size().mulAdd(in.number(roundingError/2), b.err.add(in.constant("Error")))
		sum.err = a.size().mulAdd(in.number(roundingError/2), a.err).mulAdd(in.constant("Norm"), rest)
		out.set(sum)
	})
}

// modulus is a little above that of a plain number, and NaN if its square overflows.
func (n number) modulus() vec {
	norm := n.re.norm(n.im).plus(underflow * underflow)
	return norm.mul(norm.inverseRootAbove())
}

func timesPlain(in instruction) {
	out, a, b := in.register("Out"), in.register("A"), in.register("B")
	in.eachGroup(func() {
		a, b := number{a.re.held(), a.im.held(), a.err.held()}, number{b.re.held(), b.im.held(), b.err.held()}
		first, second := a.modulus(), b.modulus()
		err := first.mulAdd(second.mulAdd(in.number(roundingError), b.err), in.number(underflow))
		out.set(number{
			re:  a.im.mulFrom(b.im, a.re.mul(b.re)),
			im:  a.re.mulAdd(b.im, a.im.mul(b.re)),
			err: a.err.mulAdd(second.add(b.err), err),
		})
	})
}

// relativeError returns that of a plain number with a given norm. It is unknown if the norm has left float32's range.
func (n number) relativeError(norm vec) vec {
	return norm.mulAdd(norm.k.number(0), n.err.plus(underflow)).mul(norm.inverseRootAbove()).small()
}

func invertPlain(a number) number {
	norm := a.re.norm(a.im)
	inverse := norm.k.number(1).div(norm)
	err := a.relativeError(norm).plus(roundingError).mul(norm.inverseRootAbove())
	return number{a.re.mul(inverse), a.im.mul(inverse).neg(), err}
}

func plainToLog(in instruction) {
	out, a := in.register("Out"), in.register("A")
	in.eachPair(func() {
		norm := a.re.norm(a.im)
		err := a.relativeError(norm).plus(approximationError)
		log := norm.fineLog().times(0.5)
		out.re.set(log)
		out.err.set(log.abs().mulAdd(in.number(roundingError), err))
	})
	in.eachPair(func() { out.im.set(a.re.held().fineTurns(a.im.held())) })
}

func logToPlain(a number) number {
	const most = 120 // bits
	k := a.re.k

	bits := a.re.times(1 / math.Ln2)
	size := bits.max(k.number(-most / 2)).min(k.number(most)).fineExp2()
	sin, cos := a.im.wrapped().fineSinCos()

	// exp(e) − 1 is below min(e, 1)·exp(e), so a number that is surely tiny is known however rough its log.
	err := a.err.plus(approximationError)
	reach := err.mulAdd(k.number(1/math.Ln2), bits)
	err = reach.max(k.number(-most/2)).exp2Above().mulAdd(err.min(k.number(1)), k.number(underflow))
	return number{size.mul(cos), size.mul(sin), err.unknownIf(reach.notLess(k.number(most)))}
}

func plainToPoint(a number) number {
	k := a.re.k
	outside := k.number(underflow).notLess(a.im)
	return number{a.re, outside.choose(k.number(2), a.im), a.err.div(a.im).small().unknownIf(outside)}
}

func pointToPlain(a number) number {
	return number{a.re, a.im, a.size().mulAdd(a.re.k.number(roundingError/2), a.err.small().mul(a.im))}
}

func expOfPlain(a number) number {
	return number{a.re, a.im.times(0.5 / math.Pi).wrapped(), a.size().mulAdd(a.re.k.number(roundingError), a.err)}
}

// logOfLog may be off by a whole turn where the error reaches across the cut.
func logOfLog(a number) number {
	k := a.re.k

	angle, err := a.im.wrapped().times(2*math.Pi), a.err.plus(2*math.Pi*roundingError)
	crosses := angle.abs().add(err).notLess(k.number(math.Pi))
	return number{a.re, angle, err.add(crosses.and(k.number(2 * math.Pi * 1.001)))}
}
