package binform

import (
	"cmp"
	"math"
	"slices"

	"horocycle/geometry/space"
)

// patch is a square on a face of the cube, which stands for the directions through it.
type patch struct {
	middle, across, up space.Point // the last two are half sides; up is 0 within a plane
	reach              float64
}

// reach returns a distance from z beyond which log(R/θ) exceeds a level. At the distance
// s in the direction v it is Σ log(cosh s − φ·v sinh s), which is convex in s and 0 at 0.
// Each φ·v is bounded over a patch of directions, and the worst patch is quartered
// again and again. If flat, only the directions in the vertical plane over the real axis count.
func reach(headings []space.Point, level float64, flat bool) float64 {
	const refinements = 60

	x, y, z := space.Point{Z: 1}, space.Point{Z: 1i}, space.Point{H: 1}
	faces := [][3]space.Point{{x, z, y}, {z, x, y}, {y, x, z}}
	if flat {
		faces = [][3]space.Point{{x, z}, {z, x}}
	}

	var patches []patch
	add := func(middle, across, up space.Point) {
		p := patch{middle: middle, across: across, up: up}
		p.measure(headings, level)
		patches = append(patches, p)
	}
	for _, f := range faces {
		add(f[0], f[1], f[2])
		add(f[0].Times(-1), f[1], f[2])
	}

	for n := 0; ; n++ {
		worst := slices.MaxFunc(patches, func(a, b patch) int { return cmp.Compare(a.reach, b.reach) })
		if n >= refinements && worst.reach < farthest || n == 30*refinements {
			return worst.reach
		}

		k := slices.Index(patches, worst)
		patches = slices.Delete(patches, k, k+1)

		across, up := worst.across.Times(0.5), worst.up.Times(0.5)
		for _, side := range []float64{-1, 1} {
			middle := worst.middle.Add(across.Times(side))
			add(middle.Add(up), across, up)
			if !flat {
				add(middle.Add(up.Times(-1)), across, up)
			}
		}
	}
}

// farthest stands for a reach that is not known to be finite.
const farthest = 256

func (p *patch) measure(headings []space.Point, level float64) {
	const margin = 1e-7 // as an angle; it covers all rounding

	length := math.Sqrt(p.middle.Dot(p.middle))
	spread := math.Asin(min(1, math.Sqrt(p.across.Dot(p.across)+p.up.Dot(p.up))/length)) + margin
	if spread > 1 {
		p.reach = farthest + spread
		return
	}

	// cosh s − cos a·sinh s is eˢ·(sin²(a/2) + e^(−2s)·cos²(a/2)).
	sines := make([]float64, len(headings))
	for k, v := range headings {
		angle := math.Acos(max(-1, min(1, v.Dot(p.middle)/length)))
		sines[k] = math.Pow(math.Sin(max(0, angle-spread)/2), 2)
	}
	exceeds := func(s float64) bool {
		sum, decay := 0.0, math.Exp(-2*s)
		for _, sine := range sines {
			sum += s + math.Log(sine+decay*(1-sine))
		}
		return sum > level
	}

	if !exceeds(farthest) {
		p.reach = farthest + spread
		return
	}

	p.reach = farthest
	for step := farthest / 2.0; step > 0.01; step /= 2 {
		if exceeds(p.reach - step) {
			p.reach -= step
		}
	}
}
