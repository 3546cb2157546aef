//go:build !amd64

package simd

// No caller reaches these, since [Resolves] is always false.
var (
	supported bool

	Shade, Trim     func(*Row, *Block)
	Expose, Develop func(*Row, *Film)
	hitBall         func(*Row, *ballRow)
	hitGround       func(*Row, *groundRow)
	hitFan          func(*Row, *fanRow)
	locateHits      func(*Row)

	Locate, Ponweiser   func(*Row)
	PlaceValues, LookUp func(*Row, *Table)
)
