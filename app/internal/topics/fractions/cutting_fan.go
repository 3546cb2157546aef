package fractions

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/cutting"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// middleOf returns a point of the half-plane that stands for the view.
func middleOf(now topic.Moment) scene.Place {
	w, h := float64(now.Size.W), float64(now.Size.H)
	tried := []complex128{complex(w/2, h/2), complex(w/2, 0), complex(w/2, h), complex(0, h/2), complex(w, h/2)}
	for _, at := range tried {
		if spot, ok := now.View.SpotAt(now.Size, at); ok && spot.Z.Im.Sign() > 0 {
			return scene.At(spot.Z)
		}
	}
	return scene.Place{Z: 1i}
}

// pixelsApart is infinite if either place is beyond all pictures.
func pixelsApart(now topic.Moment, p, q scene.Place) float64 {
	a, first := now.View.PixelOf(now.Size, p)
	b, second := now.View.PixelOf(now.Size, q)
	if !first || !second {
		return math.Inf(1)
	}
	return cmplx.Abs(a - b)
}

// piece is some triangles in a row of one run. Either they are counted and drawn one by one, or they are too thin
// for that, and only their length is kept.
type piece struct {
	fan
	count  int
	length *big.Int
}

// width returns how far apart a triangle's two mediants are, in pixels.
func (f fan) width(triangle int, now topic.Moment) float64 {
	return pixelsApart(now, f.place(float64(triangle), 0), f.place(float64(triangle+1), 0))
}

// piecesOf splits a run of any length. Triangles can be told apart only near its two ends and the view's middle.
func piecesOf(run cutting.Run, middle scene.Place, now topic.Moment) []piece {
	const mostTriangles, leastPixels = 128, 2.5

	// wide returns how many triangles from a line on, forward or backward, are wide enough. It doubles its guess.
	wide := func(f fan, step int) int64 {
		n := 1
		for n < mostTriangles && f.width(step*n, now) > leastPixels {
			n *= 2
		}
		return int64(n)
	}

	var pieces []piece
	done := new(big.Int)
	advance := func(to *big.Int, counted bool) {
		length := new(big.Int).Sub(slices.MinFunc([]*big.Int{to, run.Length}, (*big.Int).Cmp), done)
		if length.Sign() <= 0 {
			return
		}

		p := piece{fan: fanAt(run, done, now.View), length: length}
		if counted {
			p.count = int(length.Int64())
		}
		pieces, done = append(pieces, p), new(big.Int).Add(done, length)
	}

	nearest, _ := triangleAt(run, middle, now.View)
	for _, line := range []*big.Int{new(big.Int), nearest, run.Length} {
		if done.Cmp(run.Length) == 0 {
			break
		}

		f := fanAt(run, line, now.View)
		advance(new(big.Int).Sub(line, big.NewInt(wide(f, -1))), false)
		advance(new(big.Int).Add(line, big.NewInt(wide(f, 1))), true)
	}
	return pieces
}

// outline returns the edge of the piece, with the region on its left.
func (p piece) outline() (*precise.Mobius, []plane.Arc) {
	infinity := plane.Infinity()
	if p.count == 0 {
		stretch := precise.Complex{Re: precise.FromInt(p.length, p.prec)}
		frame := p.frame.Mul(precise.Affine(stretch, precise.Complex{}))
		left := complex(min(0, p.direction), 0)
		return &frame, []plane.Arc{
			plane.Geodesic(infinity, left), plane.Segment(left, left+1), plane.Geodesic(left+1, infinity),
		}
	}

	corners := []complex128{infinity}
	left := min(0, p.direction*float64(p.count))
	for j := range p.count + 1 {
		corners = append(corners, complex(left+float64(j), 0))
	}
	return p.frame, plane.Polygon(corners...)
}

// lines returns the Farey lines round and between the counted triangles.
func (p piece) lines() []scene.Shape {
	if p.count == 0 {
		return nil
	}

	style := scene.Shape{Role: scene.Structure, Width: 0.7}
	style.Frame, style.Arcs = p.outline()

	shapes := []scene.Shape{style}
	for j := 1; j < p.count; j++ {
		shapes = append(shapes, sketch.Arcs(style, plane.Geodesic(p.point(float64(j), 0), plane.Infinity())))
	}
	return shapes
}

// isInRun reports whether a point lies in one of a run's triangles.
func isInRun(run cutting.Run, p scene.Place, view camera.View) bool {
	triangle, past := triangleAt(run, p, view)
	if past || run.Length.Sign() == 0 {
		return false
	}

	f := fanAt(run, triangle, view)
	z, finite := p.Under(f.frame.Inverse())
	offset := z.Float() - f.point(0.5, 0)
	return finite && math.Abs(real(offset)) <= 0.5 && cmplx.Abs(offset) >= 0.5
}

func lightRun(run cutting.Run, now topic.Moment) scene.Scene {
	var s scene.Scene
	if uint(run.Other.Q.BitLen()) < now.View.Prec() {
		for _, piece := range piecesOf(run, middleOf(now), now) {
			s.Shapes = append(s.Shapes, sketch.LitRegion(piece.outline()))
		}
	}

	pivot := scene.Place{Frame: fanAt(run, new(big.Int), now.View).frame, Z: plane.Infinity()}
	s.Dots = sketch.LitPoint(pivot, "")
	return s
}
