package main

import "horocycle/render/internal/cyclic"

// shadeContours follows Coding.shade of the package palette.
func shadeContours(k *kernel) {
	const (
		invisible = 1.0 / 255 // a strength
		strength  = "Across"  // the spare arrays that it uses
		shade     = "Down"
	)

	k.eachGroup(func() {
		log := k.row("Log").held()
		far := log.mul(log).times(1.0 / (cyclic.ContourReach * cyclic.ContourReach))
		far.mulAdd(far, k.number(1)).roughInverse().times(cyclic.ContourDepth).store(array(strength))
		k.number(1).store(array(shade))
	})

	contour := func(name string, levels, perError float64) {
		k.eachGroup(func() {
			level, depth := k.row(name).times(levels), k.row(strength).held()
			err := level.abs().mulAdd(k.number(rounding), k.row("Error").times(perError))
			level.wrapped().abs().less(err).and(k.number(invisible).less(depth)).doubt("ORB")

			fall := level.neg().sub(level.neg().floor()).unit()
			fall.mulFrom(depth, k.number(1)).mul(k.row(shade)).store(array(shade))
		})
	}
	k.when("Contours_Modulus(SI)", func() { contour("Log", cyclic.PerLog, cyclic.PerLog) })
	k.when("Contours_Phase(SI)", func() { contour("Turns", 12, cyclic.PerRadian) })

	k.eachGroup(func() {
		pixel, by := k.row("Pixels").held(), k.row(shade).held()
		shaded := func(n int) vec { return pixel.channel(n).mul(by) }
		rgba([4]vec{shaded(0), shaded(1), shaded(2), k.number(255)}).store(array("Pixels"))
	})
}
