package simd

// ShadeContours darkens a coloured row toward its contours, and doubts the pixels that may lie on either side of one.
//
//go:noescape
func ShadeContours(r *Row, c *Contours)

// Cyclic colours a row's values by a cyclic palette. The slopes come from the next value to the right and the one
// below, so the last pixel's colour is of no use.
//
//go:noescape
func Cyclic(r *Row, c *Cycle)
