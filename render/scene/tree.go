package scene

import "math/big"

// Tree decorates the tree dual to the Farey tessellation, which has a vertex in each triangle, an edge across each
// line, and a region at each cusp. Its functions are asked about whatever is in sight, at any depth, so they must be
// quick. Any of them may be nil. They must not change their arguments, and must be safe for concurrent use.
//
// A scene with a Tree shows the tree whether or not its layer is on. Only the modular group's tree is decorated.
type Tree struct {
	// Region is asked about the region at the cusp P/Q, with Q > 0, or as 1/0.
	Region func(v Vector) Region

	// Edge is asked about the edge between the regions e and f, where e.P·f.Q − e.Q·f.P = 1. Forward, it runs from
	// the region e − f to the region e + f, with e on its left. It may be asked as (f, −e), which runs the other way,
	// or with both signs changed.
	Edge func(e, f Vector) Edge

	// Vertex is asked about the vertex between the regions e, f and e + f, in any of the ways to write it so.
	Vertex func(e, f Vector) Vertex
}

// Vector is a primitive vector of integers. Up to its sign it is the cusp P/Q.
type Vector struct{ P, Q *big.Int }

// Region is the look of a region of the tree. The zero value is blank.
type Region struct {
	Text  string // TeX, sized to its room; long runs of digits are shortened
	Role  Role   // of the text
	Boxed bool   // a line runs round the text

	Tint Role
	Fill float64 // the opacity of the tint; 0 for none
	Grey float64 // the opacity of black that stands for the tint in the print scheme
}

// Edge is the look of an edge of the tree. The zero value is a plain line.
type Edge struct {
	Text  string // TeX, small, beside its middle
	Arrow int    // positive for an arrow that points forward, negative for backward

	Width float64 // in points, of a bold line in the colour of Role; 0 for a plain line
	Role  Role
}

// Vertex is the look of a vertex of the tree. The zero value is blank.
type Vertex struct {
	Radius float64 // in points, of a dot; 0 for none
	Role   Role
}
