package forms

import (
	"math"
	"strconv"

	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// curveNumber is a point of a closed geodesic, where the numbers of the one or two classes on it are written.
type curveNumber struct {
	z               complex128
	class, reversed int
}

func (n curveNumber) label() scene.Label {
	text := strconv.Itoa(n.class + 1)
	if n.reversed != n.class {
		text += "," + strconv.Itoa(n.reversed+1)
	}
	return scene.Label{Place: scene.Place{Z: n.z}, Text: text, Role: scene.Text, Size: 12, Backed: true}
}

// placeNumbers numbers each of a few geodesics where it is farthest from the others, and from their numbers.
func (p *geodesicsPicture) placeNumbers() (numbers []curveNumber) {
	if p.Len() > mostNamedGeodesics {
		return nil
	}

	var curves [][]curveNumber
	for class := range p.drawn() {
		if class <= p.Reversed(class) {
			curves = append(curves, p.samples(class))
		}
	}
	if len(curves) < 2 {
		return nil
	}

	for k, curve := range curves {
		best, most := curveNumber{}, -1.0
		for _, n := range curve {
			room := min(0.45-math.Abs(real(n.z)), math.Sqrt(plane.Norm(n.z))-1.05, gapTo(n.z, numbers)/4)
			for other := 0; other < len(curves) && room > most; other++ {
				if other != k {
					room = min(room, gapTo(n.z, curves[other]))
				}
			}

			if room > most {
				best, most = n, room
			}
		}

		if len(curve) > 0 {
			numbers = append(numbers, best)
		}
	}
	return numbers
}

// samples returns points along what the first view shows of a class's geodesic.
func (p *geodesicsPicture) samples(class int) (points []curveNumber) {
	const step = 0.025 // of hyperbolic length

	top := 0.9 * p.top()
	for _, c := range p.geodesic(class) {
		for along := c.In; along < c.Out; along += step {
			if z := c.At(along); imag(z) < top {
				points = append(points, curveNumber{z: z, class: class, reversed: p.Reversed(class)})
			}
		}
	}
	return points
}

func gapTo(z complex128, others []curveNumber) float64 {
	least := math.Inf(1)
	for _, other := range others {
		least = min(least, plane.Norm(z-other.z))
	}
	return math.Sqrt(least)
}
