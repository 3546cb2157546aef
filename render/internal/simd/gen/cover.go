package main

import "fmt"

// filmChannel returns eight sums of the n'th channel of the Film at SI.
func (k *kernel) filmChannel(n int) vec {
	return k.vector(fmt.Sprintf("(Film_Sums+%d*const_RowWidth)(SI)(AX*4)", 4*n))
}

// trim keeps the share of each of a row's pixels that is in the half-plane.
func trim(k *kernel) {
	k.eachGroup(func() {
		pixels, inPlane := k.row("Pixels").held(), side(k.row("Depth"))

		var channels [4]vec
		for n := range channels {
			channels[n] = pixels.channel(n).mul(inPlane)
		}
		rgba(channels).store(array("Pixels"))
	})
}

// expose lays a row's pixels on the film's paper, veils them with the shadow, and adds the share that is covered.
func expose(k *kernel) {
	film := k.fields("Film")
	k.eachGroup(func() {
		pixels, shade := k.row("Pixels").held(), k.row("Shade").held()
		bare := pixels.channel(3).mulFrom(k.number(1.0/255), k.number(1))
		share := k.row("Cover").mul(film("Share"))
		hit := k.number(0).less(share)

		for n := range 4 {
			channel := bare.mulAdd(film(fmt.Sprint("Paper+", 4*n)), pixels.channel(n))
			lit := film(fmt.Sprint("Shadow+", 4*n)).sub(channel).mulAdd(shade, channel)
			k.filmChannel(n).set(lit.and(hit).mulAdd(share, k.filmChannel(n)))
		}
	})
}

// develop lays the film's sums over a row's pixels, and clears them.
func develop(k *kernel) {
	k.eachGroup(func() {
		pixels := k.row("Pixels").held()
		rest := k.filmChannel(3).mulFrom(k.number(1.0/255), k.number(1))

		var channels [4]vec
		for n := range channels {
			channels[n] = pixels.channel(n).mulAdd(rest, k.filmChannel(n)).max(k.number(0)).min(k.number(255))
			k.filmChannel(n).set(k.number(0))
		}
		rgba(channels).store(array("Pixels"))
	})
}
