package field

import "horocycle/render/internal/simd"

// kernels is how a portrait is painted eight pixels at a time: as a product of
// factors, or else from the table of an invariant function.
type kernels struct {
	isProduct bool
	log       complex128
	factors   []simd.Factor
	table     *simd.Table // of a product's palette, unless that is Ponweiser's
}
