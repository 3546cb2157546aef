package simd

import "golang.org/x/sys/cpu"

var supported = cpu.X86.HasAVX2 && cpu.X86.HasFMA

// Shade paints the pattern at a row's points.
//
//go:noescape
func Shade(r *Row, b *Block)

// Trim keeps the share of each of a row's pixels that is in the half-plane, with an edge as sharp as a block's.
//
//go:noescape
func Trim(r *Row, b *Block)

// Expose adds a row's pixels, as they are seen on a surface, to a film.
//
//go:noescape
func Expose(r *Row, f *Film)

// Develop lays a film over a row's pixels, and clears it.
//
//go:noescape
func Develop(r *Row, f *Film)

//go:noescape
func hitBall(r *Row, b *ballRow)

//go:noescape
func hitGround(r *Row, ground *groundRow)

//go:noescape
func hitFan(r *Row, f *fanRow)

//go:noescape
func locateHits(r *Row)

// Locate finds a row's points. Those less than a pixel inside the plane get an infinite error.
//
//go:noescape
func Locate(r *Row)

// Ponweiser colours a row's values by his palette.
//
//go:noescape
func Ponweiser(r *Row)

// PlaceValues finds where a row's values lie in a table of the argument, across, and the lightness.
//
//go:noescape
func PlaceValues(r *Row, t *Table)

// LookUp colours a row from its places in a table.
//
//go:noescape
func LookUp(r *Row, t *Table)
