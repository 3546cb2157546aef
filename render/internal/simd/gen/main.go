// Gen writes the kernels' assembly into kernels_amd64.s, in the folder that it is run from.
package main

import (
	"log"
	"os"
)

func assembly() []byte {
	var f file
	f.kernel("Shade", 1, shade)
	f.kernel("Locate", 1, locate)
	f.kernel("Multiply", 2, func(k *kernel) { multiply(k, true) })
	f.kernel("MultiplyInvariant", 2, func(k *kernel) { multiply(k, false) })
	f.kernel("Ponweiser", 1, ponweiser)
	f.kernel("PlaceValues", 2, placeValues)
	f.kernel("PlacePoints", 2, placePoints)
	f.kernel("LookUp", 2, lookUp)
	return f.bytes()
}

func main() {
	if err := os.WriteFile("kernels_amd64.s", assembly(), 0o666); err != nil {
		log.Fatal(err)
	}
}
