// Gen writes the kernels' assembly into kernels_amd64.s, in the folder that it is run from.
package main

import (
	"log"
	"os"
)

func assembly() []byte {
	var f file
	f.kernel("Shade", shade, "r", "b")
	f.kernel("Trim", trim, "r", "b")
	f.kernel("Expose", expose, "r", "f")
	f.kernel("Develop", develop, "r", "f")
	f.kernel("hitBall", hitBall, "r", "b")
	f.kernel("hitGround", hitGround, "r", "ground")
	f.kernel("hitFan", hitFan, "r", "f")
	f.kernel("locateHits", locateHits, "r")
	f.kernel("Locate", locate, "r")
	f.kernel("Ponweiser", ponweiser, "r")
	f.kernel("PlaceValues", placeValues, "r", "t")
	f.kernel("LookUp", lookUp, "r", "t")
	f.kernel("ShadeContours", shadeContours, "r", "c")
	f.kernel("Cyclic", cyclicColors, "r", "c")
	f.formulaKernels()
	return f.bytes()
}

func main() {
	if err := os.WriteFile("kernels_amd64.s", assembly(), 0o666); err != nil {
		log.Fatal(err)
	}
}
