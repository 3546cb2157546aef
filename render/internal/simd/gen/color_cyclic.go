package main

import (
	"math"

	"horocycle/render/internal/cyclic"
)

func (k *kernel) cycle(name string) vec { return k.scalar("Cycle_" + name + "(SI)") }

// cyclicColors follows Color of the package cyclic.
func cyclicColors(k *kernel) {
	// Until the colours are mixed, a row's spare arrays hold the slope, the step's fall and the contours' brightness.
	const slope, step, brightness = "Across", "Down", "Spare"

	k.emit("MOVQ Cycle_Below(SI), R8")
	k.emit("MOVQ Cycle_Wheel(SI), R9")
	k.eachGroup(func() {
		findSlope(k).store(array(slope))
		k.number(0).store(array(step))
		k.number(1).store(array(brightness))
	})

	k.when("Cycle_Stepped(SI)", func() {
		k.eachGroup(func() { fall(k.row("Log"), k.row(slope), k.cycle("PerStep")).store(array(step)) })
	})

	contour := func(x func() vec, perUnit float64) {
		k.eachGroup(func() {
			height := fall(x(), k.row(slope), k.number(perUnit))
			height.mulFrom(k.number(cyclic.ContourDepth), k.number(1)).mul(k.row(brightness)).store(array(brightness))
		})
	}
	k.when("(Cycle_Contours+Contours_Modulus)(SI)", func() {
		contour(func() vec { return k.row("Log") }, cyclic.PerLog)
	})
	k.when("(Cycle_Contours+Contours_Phase)(SI)", func() {
		contour(func() vec { return k.row("Turns").times(2 * math.Pi) }, cyclic.PerRadian)
	})

	k.eachGroup(func() { lookUpHue(k).store(array("Pixels")) })
	k.eachGroup(func() {
		hue := k.row("Pixels").held()
		mixHue(hue, k.row(slope), k.row(step).held(), k.row(brightness).held()).store(array("Pixels"))
	})
}

// findSlope returns the change of log f across a pixel, and doubts the pixels whose own or neighbours' errors show.
func findSlope(k *kernel) vec {
	const relative = 1e-3 // the error of ln|f| that is harmless where only the slope shows

	right := func(name string) vec { return k.vector("(Row_" + name + "+4)(DI)(AX*4)") }
	below := func(name string) vec { return k.vector("Row_" + name + "(R8)(AX*4)") }

	log, turns := k.row("Log").held(), k.row("Turns").held()
	rise := right("Log").sub(log).norm(below("Log").sub(log))
	turn := right("Turns").sub(turns).wrapped().norm(below("Turns").sub(turns).wrapped()).times(4 * math.Pi * math.Pi)
	slope := turn.max(rise).root().max(k.number(cyclic.LeastSlope))

	// A sum, unlike a maximum, keeps every NaN.
	err := k.row("Error").add(right("Error").add(below("Error")).times(0.25))
	blind := k.cycle("Blind").mul(k.cycle("Blind")).less(rise)
	allowed := blind.and(log.abs().times(relative)).max(k.number(cyclic.Harmless))
	err.notLess(allowed).or(rise.notLess(k.number(math.MaxFloat32))).doubt("MOVB")
	return slope
}

// fall follows fall of the package cyclic, and doubts the pixels where the error could move an edge or tilt a tooth.
func fall(x, slope, perUnit vec) vec {
	// Errors are bounds, some ten times the true ones. These shares of them come to about a level of colour.
	const ofPixel, ofTooth = 0.2, 0.15

	k := x.k
	x, perUnit = x.held(), perUnit.held()
	teeth := slope.mul(perUnit)
	past := x.mulAdd(perUnit, k.number(-cyclic.Lag)).wrapped()

	err := x.abs().mulAdd(k.number(rounding), k.row("Error")).mul(perUnit)
	onEdge := past.abs().less(teeth.mulAdd(k.number(0.5), err)).and(teeth.times(ofPixel).less(err))
	onEdge.or(k.number(ofTooth).less(err)).and(teeth.less(k.number(cyclic.LostTeeth))).doubt("ORB")

	height := past.mul(teeth.roughInverse()).mulAdd(k.cycle("PerSharpness"), k.number(0.5)).unit().sub(past)
	faded := teeth.plus(-cyclic.ClearTeeth).times(1 / (cyclic.LostTeeth - cyclic.ClearTeeth)).unit()
	return height.from(0.5).mulAdd(faded, height)
}

// lookUpHue masks its index, which keeps every read within the wheel.
func lookUpHue(k *kernel) vec {
	turns := k.row("Log").mulAdd(k.cycle("Climb"), k.row("Turns").mul(k.cycle("PerTurn"))).wrapped()
	index := turns.times(cyclic.WheelSize).integer().and(k.bits(cyclic.WheelSize - 1))

	hue := k.number(0).held()
	k.emit("VPGATHERDD %s, (R9)(%s*4), %s", k.bits(1<<32-1), index, hue)
	return hue
}

// mixHue fades a hue by the slope, and darkens it by the step and the contours.
func mixHue(hue, slope, step, brightness vec) vec {
	k := hue.k
	rate := slope.mul(k.cycle("HueRate"))
	lost := rate.plus(-cyclic.ClearHue).times(1 / (cyclic.LostHue - cyclic.ClearHue)).unit()
	deep := rate.roughInverse().mulFrom(k.number(cyclic.LostHue), k.number(1)).max(k.number(0))

	channels := [4]vec{3: k.number(255)}
	for n := range 3 {
		c := hue.channel(n)
		c = c.from(cyclic.Calm[n]).mulAdd(lost, deep.mulAdd(k.number(cyclic.Night[n]-cyclic.Calm[n]), c))
		channels[n] = c.mul(brightness).mul(step.mulFrom(k.number(cyclic.StepDepth[n]), k.number(1)))
	}
	return rgba(channels)
}
