package main

import (
	"fmt"
	"math"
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
