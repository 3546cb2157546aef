//go:build !amd64

package simd

// No caller reaches these, since [Enabled] is false.
var (
	ShadeContours func(*Row, *Contours)
	Cyclic        func(*Row, *Cycle)
)
