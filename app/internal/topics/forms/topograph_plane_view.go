package forms

import (
	"math"
	"math/cmplx"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/algorithms/topograph"
	"horocycle/app/internal/topic"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
)

// centring returns the isometry that brings the landmark to the middle of the disk, with a river running from left
// to right and its positive side above. In the other models it is nil, and each region lies at its own cusp.
func (w topographWalk) centring(now topic.Moment) *precise.Mobius {
	if now.View.Model != camera.Disk {
		return nil
	}

	prec, edge, within := now.View.Prec(), w.land.Base, plane.Identity()
	switch w.land.Kind {
	case topograph.SimpleWell:
		within = centredOn(hecke.Modular().Rho() + 1)
	case topograph.River:
		middle := 1i
		if done, _ := now.Progress(len(w.steps)); done >= len(w.land.Reduction.Steps) {
			if from, _, at := w.walkerPath(now); from.IsRiver() {
				edge, middle = from, at
			}
		}
		within = levelRiver(edge, middle)
	case topograph.TwoLakes:
		if level, near := w.levelLakes(prec); near {
			return &level
		}
		within = levelRiver(edge, 1i)
	}
	return new(precise.FromMobius(within, prec).Mul(edgeFrame(edge, prec).Inverse()))
}

// centredOn returns the similarity that takes z to i.
func centredOn(z complex128) plane.Mobius {
	return plane.Mobius{A: 1, B: complex(-real(z), 0), D: complex(imag(z), 0)}
}

// levelRiver returns the isometry that takes a point, in the frame of an edge of the river, to the middle of the disk,
// and the river's two ends to one height.
func levelRiver(e topograph.Edge, z complex128) plane.Mobius {
	const far = 1e12

	centred := centredOn(z)
	zeros := quadraticOf(e).Zeros(uint(2*max(e.A.BitLen(), e.B.BitLen(), e.C.BitLen())) + 64)

	var ends [2]complex128 // behind and ahead
	for _, zero := range zeros {
		x := max(-far, min(far, zero.Z.Re.Float()))
		ends[(1+zero.Z.Re.Sign())/2] = plane.Cayley().Mul(centred).Apply(complex(x, 0))
	}

	downstream := (ends[1] - ends[0]) * complex(float64(e.A.Sign()), 0)
	sin, cos := math.Sincos(-cmplx.Phase(downstream) / 2)
	turn := plane.Mobius{A: complex(cos, 0), B: complex(sin, 0), C: complex(-sin, 0), D: complex(cos, 0)}
	return turn.Mul(centred)
}

// levelLakes returns the isometry that takes the first lake to −1 and the second to 1, and makes them equally large.
// It reports whether they are then large enough to see: their determinant is about the rim's diameter over theirs.
func (w topographWalk) levelLakes(prec uint) (precise.Mobius, bool) {
	const farthest = 16

	lakes := w.land.Lakes()
	m := topograph.Edge{Left: lakes[1], Right: lakes[0]}.Matrix()
	if m.Det().Sign() < 0 {
		m.A, m.C = m.A.Neg(), m.C.Neg()
	}

	level := precise.FromMobius(plane.Mobius{A: 1, B: -1, C: 1, D: 1}, prec)
	return level.Mul(m.Adjugate().Approx(prec + 2*uint(m.BitLen()))), m.Det().Float() <= farthest
}

// cameraInPlane goes with the walker through the half-plane. The other models are shown whole.
func (w topographWalk) cameraInPlane(now topic.Moment) camera.View {
	if now.View.Model != camera.HalfPlane {
		return camera.Fit(camera.HalfPlane, now.Size)
	}
	return now.Fly(len(w.steps), func(k int) camera.View { return w.viewInPlane(k, now.Size) })
}

// viewInPlane holds the walker after k steps, with the whole river if both can be read. At the end it holds the
// landmark.
func (w topographWalk) viewInPlane(k int, size camera.Size) camera.View {
	const (
		longestRiver = 12   // as a multiple of the height of its highest edges
		smallest     = 25   // times lower than the river is long
		farthest     = 3000 // as a binary exponent; no view goes there
	)

	edge, atEnd := w.edgeAfter(k), k == len(w.steps)
	if atEnd {
		edge = w.land.Base
	}

	prec := 128 + 4*uint(edge.Matrix().BitLen())
	middle, _ := edgeFrame(edge, prec).Apply(precise.FromComplex(1i, prec))
	if max(middle.Exponent(), -middle.Im.Exponent()) > farthest {
		return camera.Fit(camera.HalfPlane, size)
	}

	holding := func(x, width, height precise.Real) camera.View {
		if tall := height.Times(float64(size.W) / float64(size.H) / 0.92); tall.Cmp(width) > 0 {
			width = tall
		}
		return camera.Above(x, width, size)
	}

	if form := w.form; form.Disc().Sign() > 0 && !form.A.IsZero() && (atEnd || edge.IsRiver()) {
		exactly := prec + 2*uint(max(form.A.BitLen(), form.B.BitLen()))
		twiceA := form.A.Approx(exactly).Shift(1)
		span := form.Disc().Approx(64).Sqrt().Quo(twiceA).Abs().Shift(1)

		if span.Float() < longestRiver && (atEnd || span.Quo(middle.Im).Float() < smallest) {
			height := span.Times(0.85)
			if span.Float() > 2 {
				height = precise.FromFloat(1.7, 64)
			}
			width := span.Times(1 + 1/max(1, span.Float())) // with the regions at its ends
			return holding(form.B.Approx(exactly).Quo(twiceA).Neg(), width, height)
		}
	}

	height := middle.Im.Times(3)
	if height.Float() > 1.7 {
		height = precise.FromFloat(1.7, 64)
	}
	return holding(middle.Re, height, height)
}

func quadraticOf(e topograph.Edge) quadform.Form {
	entry := hecke.Modular().BigInt
	return quadform.Form{A: entry(e.A), B: entry(e.B), C: entry(e.C)}
}
