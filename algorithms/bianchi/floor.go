package bianchi

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/internal/validate"
	"horocycle/geometry/plane"
)

// Face is the part of a hemisphere |cτ + d|² + |c|²h² = 1 that is in the domain's floor.
type Face struct {
	Center  complex128
	Norm    int          // |c|², the inverse of the radius squared
	Corners []complex128 // from above, counter-clockwise
}

// Height returns the hemisphere's height over a point.
func (f Face) Height(z complex128) float64 {
	return math.Sqrt(max(0, 1/float64(f.Norm)-plane.Norm(z-f.Center)))
}

// Cell returns the corners of the points that are nearer to 0 than to any other
// element, for a ring other than Z.
func (r Ring) Cell() []complex128 {
	validate.Must(r.checkPrincipal())
	if r == Integers {
		panic("bianchi: the ring Z has no cell and no floor: its domain is that of the modular group")
	}

	cell := []complex128{-20 - 20i, 20 - 20i, 20 + 20i, -20 + 20i}
	for _, x := range r.neighbours() {
		cell = clip(clip(cell, x, plane.Norm(x)/2), -x, plane.Norm(x)/2)
	}
	return cell
}

// neighbours returns, up to sign, the elements whose cells touch that of 0.
func (r Ring) neighbours() [3]complex128 { return [3]complex128{1, r.W(), r.W() - 1} }

// Base returns the corners of the polygon that the domain stands over, counter-clockwise, for a ring other than Z.
// That is the cell, but only its right half for D = −4, and for D = −3 the third with −π/6 ≤ arg z ≤ π/2.
func (r Ring) Base() []complex128 {
	switch cell := r.Cell(); r {
	case -4:
		return clip(cell, -1, 0)
	case -3:
		return clip(clip(cell, -1, 0), -r.W(), 0)
	default:
		return cell
	}
}

// clip keeps the part of a convex polygon whose scalar product with a normal is at most a level.
func clip(polygon []complex128, normal complex128, level float64) (kept []complex128) {
	const near = 1e-11

	excess := func(z complex128) float64 { return real(z*cmplx.Conj(normal)) - level }
	if !slices.ContainsFunc(polygon, func(z complex128) bool { return excess(z) > near }) {
		return polygon
	}

	for k, from := range polygon {
		to := polygon[(k+1)%len(polygon)]
		if excess(from) <= near {
			kept = append(kept, from)
		}
		if a, b := excess(from), excess(to); min(a, b) < -near && max(a, b) > near {
			kept = append(kept, from+(to-from)*complex(a/(a-b), 0))
		}
	}
	return kept
}

// Floor returns the faces that bound the domain from below, the largest spheres
// first. Two spheres meet over a line, so seen from above each face is convex.
func (r Ring) Floor() (floor []Face) {
	base := r.Base()
	spheres := r.spheresOver(base)

	power := func(f Face) float64 { return plane.Norm(f.Center) - 1/float64(f.Norm) }
	for _, f := range spheres {
		f.Corners = base
		for k := 0; k < len(spheres) && len(f.Corners) > 2; k++ {
			f.Corners = clip(f.Corners, spheres[k].Center-f.Center, (power(spheres[k])-power(f))/2)
		}

		if len(f.Corners) > 2 {
			floor = append(floor, f)
		}
	}
	return floor
}

// spheresOver returns the hemispheres that may reach the floor over a polygon, the largest first, and only the
// largest about each centre. They have no corners yet.
func (r Ring) spheresOver(base []complex128) []Face {
	reach := 0.0
	for _, corner := range base {
		reach = max(reach, cmplx.Abs(corner))
	}

	var spheres []Face
	r.Within(0, 1/r.leastHeight()+1e-9, nil, func(c Small) bool {
		size := cmplx.Abs(r.Float(c))
		return size == 0 || r.Within(0, reach*size+1, nil, func(d Small) bool {
			if center := -r.Float(d) / r.Float(c); math.Abs(real(center)) < 0.5+1/size {
				spheres = append(spheres, Face{Center: center, Norm: int(math.Round(size * size))})
			}
			return true
		})
	})
	slices.SortStableFunc(spheres, func(a, b Face) int { return a.Norm - b.Norm })

	seen := map[complex64]bool{}
	return slices.DeleteFunc(spheres, func(f Face) bool {
		key := complex64(f.Center + 100 + 100i) // far from 0, where rounding forgets the last digits
		again := seen[key]
		seen[key] = true
		return again
	})
}
