package topic

import (
	"math"
	"math/cmplx"

	"horocycle/algorithms/hecke"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// lattice draws Z + Zz with the basis u, v that has u/v at the moving point
// (Ponweiser, Theorem 2.29). A translation takes multiples of v from u, and an
// inversion turns (u, v) into (−v, u). The scale keeps the longer vector in sight.
func (r *route) lattice(done int, part float64) *scene.Scene {
	const reach, mostPoints = 0.8, 900
	if done >= len(r.points) || part > 0 && done+1 >= len(r.points) {
		done, part = len(r.points)-1, 0
	}
	if done < 0 {
		return nil
	}
	turn := 0.0 // the direction of v
	for k, step := range r.steps[:done] {
		if step.Generator == hecke.S {
			turn += r.points[k].Phase()
		}
	}
	v := cmplx.Rect(1, turn)
	u := v * r.points[done].Float()
	short, long := reducedBasis(u, v)
	if part > 0 && r.steps[done].Generator == hecke.T {
		u += v * (r.points[done+1].Float() - r.points[done].Float()) * complex(part, 0)
	} else if part > 0 {
		sin, cos := math.Sincos(math.Pi / 2 * part)
		u, v = u*complex(cos, 0)-v*complex(sin, 0), u*complex(sin, 0)+v*complex(cos, 0)
	}
	scale := complex(reach/max(cmplx.Abs(u), cmplx.Abs(v), 1.3*cmplx.Abs(long)), 0)
	u, v, short, long = u*scale, v*scale, short*scale, long*scale
	if cmplx.IsNaN(u+v) || cmplx.IsInf(u+v) || u == 0 || v == 0 {
		return nil
	}
	var s scene.Scene
	if area := math.Abs(imag(long * cmplx.Conj(short))); area > math.Pi/mostPoints && cmplx.Abs(short) > 0.01 {
		across, along := int(cmplx.Abs(short)/area)+1, int(cmplx.Abs(long)/area)+1
		for m := -across; m <= across; m++ {
			for n := -along; n <= along; n++ {
				z := complex(float64(m), 0)*long + complex(float64(n), 0)*short
				s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: z}, Role: scene.Guide, Radius: min(1.9, 0.5+8*cmplx.Abs(short))})
			}
		}
	} else {
		s.Shapes = append(s.Shapes, scene.Shape{Arcs: plane.Circle(0, 2), Role: scene.Guide, Fill: 0.12})
	}
	if imag(u/v) > 1e-9 {
		s.Shapes = append(s.Shapes, scene.Shape{Arcs: plane.Outline(0, v, u+v, u), Role: scene.Highlight, Fill: 0.35})
	}
	s.Shapes = append(s.Shapes, scene.Shape{Arcs: []plane.Arc{plane.Segment(0, v)}, Role: scene.Structure, Width: 1.8},
		scene.Shape{Arcs: []plane.Arc{plane.Segment(0, u)}, Role: scene.Trail, Width: 1.8})
	s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: u}, Role: scene.Trail, Radius: 3, Label: "u"},
		scene.Dot{Place: scene.Place{Z: v}, Role: scene.Structure, Radius: 3, Label: "v"})
	return &s
}

// reducedBasis is Lagrange's reduction in floats, as far as they can tell.
func reducedBasis(u, v complex128) (short, long complex128) {
	for range 60 {
		if u -= v * complex(math.Round(real(u/v)), 0); !(cmplx.Abs(u) < cmplx.Abs(v)) || u == 0 {
			break
		}
		u, v = v, u
	}
	return v, u
}
