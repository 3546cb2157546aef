package topic

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/flow"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// stream draws a flow.
type stream struct {
	flow     flow.Flow
	end      float64
	lines    []scene.Shape
	fixed    []scene.Dot
	followed *precise.Complex
}

func newStream(f flow.Flow, end float64) *stream {
	s := &stream{flow: f, end: end}
	fixed := f.FixedPoints()
	for _, p := range fixed {
		dot := scene.Dot{Place: scene.At(p.Z), Role: scene.Accent, Radius: 4.5, Hollow: len(s.fixed) == 1 && real(f.Speed()) != 0}
		if p.Infinite {
			dot.Place = scene.Place{Z: plane.Infinity()}
		}
		s.fixed = append(s.fixed, dot)
	}
	if len(fixed) == 0 {
		return s
	}
	frame := standardFrame(fixed)
	line := func(style scene.Shape, arcs ...plane.Arc) {
		style.Frame, style.Arcs, style.Role, style.Arrow = &frame, arcs, scene.Trail, true
		s.lines = append(s.lines, style)
	}
	if len(fixed) == 1 {
		s.parallels(frame, line)
	} else {
		s.spirals(frame, line)
	}
	return s
}

// standardFrame takes ∞ to the first fixed point, and 0 to the second if there is one.
func standardFrame(fixed []flow.Fixed) precise.Mobius {
	one := precise.FromComplex(1, powerPrec)
	column := func(p flow.Fixed) (top, bottom precise.Complex) {
		if p.Infinite {
			return one, precise.Complex{}
		}
		return p.Z, one
	}
	var m precise.Mobius
	if m.A, m.C = column(fixed[0]); len(fixed) == 2 {
		m.B, m.D = column(fixed[1])
	} else if fixed[0].Infinite {
		m.D = one
	} else {
		m.B = one.Neg()
	}
	return m
}

var flowLine = scene.Shape{Width: 1, Faint: true}

// parallels draws the flow lines of a parabolic map, which in its frame is a translation.
func (s *stream) parallels(frame precise.Mobius, line func(scene.Shape, ...plane.Arc)) {
	shift, _ := frame.Inverse().Mul(s.flow.Map(precise.FromFloat(1, powerPrec))).Mul(frame).Apply(precise.Complex{})
	along := cmplx.Rect(1, shift.Phase())
	across := 1i * along * complex(math.Copysign(1, real(along)), 0)
	for _, height := range []float64{0.25, 0.5, 0.75, 1, 1.5, 2, 3, 5, -0.5, -1, -2} {
		if z := across * complex(height, 0); height > 0 || !s.flow.KeepsHalfPlane() {
			line(flowLine, plane.ArcThrough(plane.Infinity(), z-along, z), plane.ArcThrough(z, z+along, plane.Infinity()))
		}
	}
}

// spirals draws the flow lines of a map that in its frame is a multiplication.
// If it keeps the half-plane they are drawn only there.
func (s *stream) spirals(frame precise.Mobius, line func(scene.Shape, ...plane.Arc)) {
	const rays, reach = 16, 9
	// The sign of the turn is that of the derivative at the frame's 0.
	brief := 1 / (1 + cmplx.Abs(s.flow.Speed()))
	step := frame.Inverse().Mul(s.flow.Map(precise.FromFloat(brief, powerPrec))).Mul(frame)
	if step.A.IsZero() || step.D.IsZero() {
		return
	}
	speed := complex(math.Abs(real(s.flow.Speed())), math.Copysign(imag(s.flow.Speed()), step.A.Quo(step.D).Phase()))
	if speed == 0 {
		return
	}
	speed /= complex(cmplx.Abs(speed), 0)
	shown := func(z complex128) bool {
		image, finite := frame.Apply(precise.FromComplex(z, powerPrec))
		return !s.flow.KeepsHalfPlane() || finite && image.Im.Sign() > 0 && image.Im.Exponent() > image.Re.Exponent()-powerPrec/2
	}
	for k := range rays {
		switch start := cmplx.Rect(1, 2*math.Pi*float64(k)/rays); {
		case real(speed) == 0:
			if r := complex(math.Exp(0.4*(float64(k)-7.5)), 0); shown(r * cmplx.Rect(1, 1)) {
				line(flowLine, plane.ArcThrough(r, r*speed, -r), plane.ArcThrough(-r, -r*speed, r))
			}
		case imag(speed) == 0:
			style := flowLine
			if k%(rays/2) == rays/4 && s.flow.KeepsHalfPlane() { // the axis
				style = scene.Shape{Width: 2.2}
			}
			if shown(start) && (k%(rays/2) != 0 || !s.flow.KeepsHalfPlane()) {
				line(style, plane.ArcThrough(0, start, plane.Infinity()))
			}
		case float64(k%4) < 4*real(speed) && k%2 == 0:
			var arcs []plane.Arc
			at := func(t float64) complex128 { return start * cmplx.Exp(complex(t, 0)*speed) }
			for t, far := -min(40, reach/real(speed)), min(40, reach/real(speed)); t < far; t += 0.4 {
				arcs = append(arcs, plane.ArcThrough(at(t), at(t+0.2), at(t+0.4)))
			}
			line(flowLine, arcs...)
		}
	}
}

func (s *stream) scene(now Moment) scene.Scene {
	const greatestStretch = 60 // as a logarithm; beyond it all of the picture is at a fixed point
	t := s.end * now.Time / powerSteps
	if stretch := math.Abs(real(s.flow.Speed()) * t); stretch > greatestStretch {
		t *= greatestStretch / stretch
	}
	moved := s.flow.Map(precise.FromFloat(t, powerPrec))
	shown := scene.Scene{Flow: &moved, Shapes: slices.Clone(s.lines), Dots: slices.Clone(s.fixed)}
	if z := s.followed; z != nil {
		shown.Shapes = append(shown.Shapes, orbit(s.flow, *z, 0, t, scene.Shape{Role: scene.Accent, Width: 2, Arrow: true})...)
		carried := moved.Mul(*scene.At(*z).Frame)
		shown.Dots = append(shown.Dots, scene.Dot{Place: scene.At(*z), Role: scene.Trail, Radius: 5, Hollow: true, Label: "z", Handle: followKey},
			scene.Dot{Place: scene.Place{Frame: &carried}, Role: scene.Trail, Radius: 4, Label: "M^{t}z"})
	}
	return shown
}

// camera holds the fixed points that are not far off.
func (s *stream) camera(now Moment) camera.View {
	const nearby = 12
	seen := box{-1.3 - 1i, 1.3 + 1.5i}
	for _, dot := range s.fixed {
		if z := dot.Place.Float(); cmplx.Abs(z) < nearby {
			seen = seen.with(z - 0.4 - 0.4i).with(z + 0.4 + 0.4i)
		}
	}
	if s.flow.KeepsHalfPlane() {
		return overview(real(seen.low), real(seen.high), imag(seen.high), now.Size)
	}
	return camera.Around(seen.low, seen.high, now.Size)
}
