// Package simd does the work of eight pixels at once, in float32 with AVX2 and FMA.
// Each kernel mirrors portable code in tiling or field, which stays the reference
// and takes over wherever float32 will not do.
package simd

//go:generate go run ./gen

import (
	"math/cmplx"

	"horocycle/geometry/plane"
)

// Enabled says whether the kernels are to be used. Only a test changes it.
var Enabled = supported

// Lanes is the number of pixels that are done at once.
const Lanes = 8

// Resolves reports whether float32 places every offset within a radius to about a
// hundredth of a pixel, under a map with determinant 1.
func Resolves(back plane.Mobius, radius float64) bool {
	upper, lower := cmplx.Abs(back.A)*radius+cmplx.Abs(back.B), cmplx.Abs(back.C)*radius+cmplx.Abs(back.D)
	return Enabled && upper*lower < 1e5 && upper < 1e12 && lower < 1e7
}

// Run is a row of pixels: the k'th lies at (U + kA)/(V + kC).
type Run struct {
	U, V, A, C complex64
	Stacked    bool // each Lanes pixels lie beneath the last, so that k goes on by −i
}

// RunFrom returns the run that begins at an offset.
func RunFrom(back *plane.Mobius, offset complex128) Run {
	u, v := back.A*offset+back.B, back.C*offset+back.D
	return Run{U: complex64(u), V: complex64(v), A: complex64(back.A), C: complex64(back.C)}
}

// Brush is the ink of a repeating layer. Its colours have their opacity multiplied in, on a scale of 255.
type Brush struct {
	On           bool
	Fill, Line   [4]float32
	Width, Share float32
	Tone         float32 // the share of Line where nothing can be told apart
	Inside       float32 // the same for Fill
}

// Block is the pattern, and the pixels on which to paint it.
type Block struct {
	Pixels    *uint8
	Stride    int     // from each Lanes pixels to the next
	Sharpness float32 // samples along a pixel
	Over      bool    // the pixels hold the paper
	Paper     [4]float32

	Tiles, Ford, Indisks, Farey, Edges Brush

	Lambda, PerLambda, Wedge, Tip, IndiskY, IndiskR float32
	DiskRoom                                        float32
	ToneRoom, PerRoom, ToneDepth, PerDepth          float32 // where detail begins, and how quickly it clears
}

// RowWidth is the most pixels in a Row.
const RowWidth = 256

// Row is a piece of a picture, on its way from kernel to kernel.
type Row struct {
	Run
	Count int

	Depth        [RowWidth]float32 // of the points, in pixels from the boundary
	Width, Pixel [RowWidth]float32 // the length of a pixel in the half-plane, and in the run's k

	// On a surface:
	Cover, Shade   [RowWidth]float32       // as in its hits
	Outside        [RowWidth / Lanes]uint8 // a bit for each point that does not show the half-plane
	Slip, MostSlip float32                 // the error of the hits in pixels, and the most that will do
	Lost           bool                    // the row has no points, or none that can be trusted

	X, Y, Noise       [RowWidth]float32 // the points, and their error in the hyperbolic metric
	Log, Turns, Error [RowWidth]float32 // of the value: ln|f|, arg f/2π, and the error of log f
	Spare             [RowWidth]float32 // for a palette's work
	Across, Down      [RowWidth]float32 // the places in a table
	Pixels            [4 * RowWidth]uint8
	Doubts            [RowWidth / Lanes]uint8 // a bit for each pixel whose colour is not to be trusted
}

// Table is colours on a grid, between which it interpolates.
type Table struct {
	Entries               *uint32
	Stride, Columns, Rows float32
}
