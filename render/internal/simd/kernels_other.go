//go:build !amd64

package simd

// No caller reaches these, since [Resolves] is always false.
var (
	supported bool

	Shade                            func(*Block)
	Locate, Ponweiser                func(*Row)
	Multiply, MultiplyInvariant      func(*Row, *Factor)
	PlaceValues, PlacePoints, LookUp func(*Row, *Table)
)
