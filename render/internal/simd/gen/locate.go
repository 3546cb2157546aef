package main

import (
	"fmt"
	"math"
)

// alongRow is the rounding of a place within a row, in pixels.
const alongRow = 3e-5

// run returns a coefficient of the Row's run, as its real and imaginary parts.
func (k *kernel) run(name string) (parts [2]vec) {
	for n := range parts {
		parts[n] = k.scalar(fmt.Sprintf("(Row_Run+Run_%s+%d)(DI)", name, 4*n))
	}
	return parts
}

// runAt returns the numerator and the denominator of the Row's run at k = re + i·im.
func runAt(re, im vec) (u, v [2]vec) {
	linear := func(first, slope [2]vec) [2]vec {
		return [2]vec{
			im.mulFrom(slope[1], re.mulAdd(slope[0], first[0])),
			im.mulAdd(slope[0], re.mulAdd(slope[1], first[1])),
		}
	}
	k := re.k
	return linear(k.run("U"), k.run("A")), linear(k.run("V"), k.run("C"))
}

// storePoints stores what every model gives. The depth and the slip, which is the points' error, are in pixels.
func storePoints(x, depth, width, slip vec) {
	k := x.k
	x.store(array("X"))
	depth.store(array("Depth"))
	width.store(array("Width"))

	shallow := depth.less(k.number(1))
	shallow.choose(k.number(2), depth.mul(width)).store(array("Y"))
	depth.abs().roughInverse().mul(slip).store(array("Noise"))

	shallow.and(k.number(math.Inf(1))).store(array("Error"))
}

// locate takes the run at the pixels themselves.
func locate(k *kernel) {
	across, up := k.counting().held(), k.number(0).held()
	stepAcross, stepDown := k.number(8).held(), k.number(0).held()
	k.when("(Row_Run+Run_Stacked)(DI)", func() {
		stepAcross.set(k.number(0))
		stepDown.set(k.number(1))
	})

	k.eachGroup(func() {
		x, depth, width := pullBack(runAt(across, up))
		storePoints(x, depth, width, k.number(alongRow))
		k.number(1).store(array("Pixel"))

		across.set(across.add(stepAcross))
		up.set(up.sub(stepDown))
	})
}

// locateHits takes the run at the points of a surface, which X and Y hold. Noise adds to their slip.
func locateHits(k *kernel) {
	const (
		lastPlace = 1e-7 // the relative error of a sum of two products
		softEdge  = 0.6  // in pixels: half of one, and room for rounding
		outside   = -1e3 // a depth at which nothing is drawn
	)
	norm := func(name string) vec { return k.run(name)[0].norm(k.run(name)[1]) }
	normU, normV, normA, normC := norm("U").spilled(), norm("V").spilled(), norm("A").spilled(), norm("C").spilled()

	lost := k.number(0).held()
	k.eachGroup(func() {
		re, im, pixel := k.row("X").held(), k.row("Y").held(), k.row("Pixel").held()
		perPixel := k.number(1).div(pixel)

		// Relative errors in the terms of u and v move z by about their sizes' product, since the determinant is 1.
		square := re.norm(im)
		sizes := k.result("VRSQRTPS", square.mulAdd(normA, normU).mul(square.mulAdd(normC, normV))).roughInverse()
		slip := sizes.mul(perPixel).mulAdd(k.number(lastPlace), k.scalar("Row_Slip(DI)").add(k.row("Noise")))

		hit := k.number(0).less(k.row("Cover"))
		lost.set(lost.or(slip.notLess(k.scalar("Row_MostSlip(DI)")).and(hit)))

		x, depth, scale := pullBack(runAt(re, im))
		depth = hit.choose(depth.mul(perPixel), k.number(outside))
		storePoints(x.and(hit), depth, scale.mul(pixel), slip)

		k.emit("VMOVMSKPS %s, DX", depth.less(k.number(-softEdge)))
		k.emit("MOVB DX, Row_Outside(DI)(BX*1)")
	})

	k.emit("VTESTPS %s, %s", lost, lost)
	k.emit("SETNE Row_Lost(DI)")
}
