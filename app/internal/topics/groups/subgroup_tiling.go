package groups

import (
	"iter"
	"math"
	"math/cmplx"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
)

// tiling is a fundamental domain with a tile for each coset: one of triangles, or a special polygon.
type tiling interface {
	Order() []int
	Tile(coset int) exact.Matrix
	Float(coset int) (plane.Mobius, bool)
}

// seenTile is one of a domain's tiles in a view.
type seenTile struct {
	coset  int
	tile   plane.Mobius
	length float64
	pixels float64 // its length in the image
}

// triangleLength returns the distance from a triangle's cusp to its far edge, or 1 if that is less.
func triangleLength(tile plane.Mobius) float64 {
	return min(cmplx.Abs(tile.Apply(1i)-tile.Apply(plane.Infinity())), 1)
}

// visibleTriangles yields the highest triangles that may be in the image.
func visibleTriangles(d *subgroup.Domain, now topic.Moment) iter.Seq[seenTile] {
	return visibleTiles(d, triangleLength, now)
}

// visibleTiles yields the highest tiles that may be in the image, given how to measure one.
func visibleTiles(d tiling, lengthOf func(plane.Mobius) float64, now topic.Moment) iter.Seq[seenTile] {
	const mostTiles, leastPixels = 2500, 0.6

	width, middle := now.View.Width.Float(), now.View.Center.Re.Float()
	return func(yield func(seenTile) bool) {
		count := 0
		for _, coset := range d.Order() {
			tile, fitsFloats := d.Float(coset)
			if !fitsFloats {
				continue
			}

			z := tile.Apply(1i)
			length := lengthOf(tile)
			if now.View.Model == camera.HalfPlane && math.Abs(real(z)-middle) > width/2+2*length {
				continue
			}

			pixels := length * float64(now.Size.W) / width
			if now.View.Model == camera.Disk && tile.C != 0 {
				pixels *= 2 / plane.Norm(z+1i)
			}
			if !(pixels > leastPixels) {
				continue
			}

			count++
			seen := seenTile{coset: coset, tile: tile, length: length, pixels: pixels}
			if !yield(seen) || count == mostTiles {
				return
			}
		}
	}
}

// farthestFramed bounds the real part of what is framed of a very long row of triangles.
const farthestFramed = 20

// framedTiles yields, coset by coset, the tiles that are near enough to be framed.
func framedTiles(d tiling) iter.Seq2[int, plane.Mobius] {
	return func(yield func(int, plane.Mobius) bool) {
		for coset := range len(d.Order()) {
			tile, fitsFloats := d.Float(coset)
			isFramed := fitsFloats && math.Abs(real(tile.Apply(1i))) <= farthestFramed
			if isFramed && !yield(coset, tile) {
				return
			}
		}
	}
}

// viewOfTiles holds some points of each tile, up to a height. Of a very long row it holds the middle.
func viewOfTiles(d tiling, points []complex128, top float64, size camera.Size) camera.View {
	var seen sketch.Box
	for _, coset := range d.Order() {
		tile, fitsFloats := d.Float(coset)
		if !fitsFloats {
			continue
		}

		for _, point := range points {
			if z := tile.Apply(point); math.Abs(real(z)) < farthestFramed {
				seen = seen.With(z)
			}
		}
	}
	return sketch.Overview(real(seen.Low), real(seen.High), top, size)
}
