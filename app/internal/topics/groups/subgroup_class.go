package groups

import (
	"context"
	"errors"
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/cutting"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// addCuspClass lets a click choose a cusp, and gives the class of one that is chosen.
func addCuspClass(ctx context.Context, q topic.Question, group read.Subgroup, d chosenDomain) error {
	pickCusps(d.answer)
	if !subgroupCusp.Given(q) {
		return nil
	}

	from, err := readCusp(ctx, q)
	if err != nil {
		return err
	}

	g := group.Cosets
	coset, err := g.Coset(ctx, from)
	if err != nil {
		return subgroupCusp.Blame(err)
	}

	to := d.cusp(d.rowOfCusp(coset))
	member, _, err := g.CarryCusp(ctx, from, to) // they are of one class
	if err != nil {
		return subgroupCusp.Blame(err)
	}

	width, matrix := g.Width(coset), show.Matrix(group.Linear.Lift(member))
	class := write.Record{
		{Key: "cusp", Value: show.Cusp(from)},
		{Key: "representative", Value: show.Cusp(to)},
		{Key: "width", Value: write.Count(width)},
		{Key: "matrix", Value: matrix},
	}
	d.answer.Add(
		topic.Data("cusp_class", class).For(topic.Machines),
		topic.Row("Equivalent to", cuspRecord(to, width)),
		topic.Row("Taken there by", matrix))

	domain := d.answer.Scene
	d.answer.Scene = func(ctx context.Context, now topic.Moment) scene.Scene {
		return withCuspClass(domain(ctx, now), from, to, now)
	}
	return nil
}

// readCusp returns a member of the modular group that takes ∞ to the typed cusp.
func readCusp(ctx context.Context, q topic.Question) (exact.Matrix, error) {
	typed, err := subgroupCusp.Read(ctx, q)
	if err != nil || typed.IsInfinity() {
		return hecke.Modular().Identity(), err
	}

	x, err := typed.Value().Exact(ctx)
	if errors.Is(err, computable.ErrOutsideField) || errors.Is(err, computable.ErrInexact) {
		return exact.Matrix{}, subgroupCusp.Refuse(q, "a cusp is a fraction, such as 7/30, or oo")
	}
	if err != nil {
		return exact.Matrix{}, subgroupCusp.Blame(err)
	}

	fraction, _ := x.Rat() // the modular group's field is Q
	var b, d big.Int
	new(big.Int).GCD(&d, &b, fraction.Num(), fraction.Denom())

	whole := hecke.Modular().BigInt
	return exact.Matrix{A: whole(fraction.Num()), B: whole(&b).Neg(), C: whole(fraction.Denom()), D: whole(&d)}, nil
}

// withCuspClass marks a cusp and its representative, with an arrow from the one to the other.
func withCuspClass(s scene.Scene, from, to exact.Matrix, now topic.Moment) scene.Scene {
	start, end := from.Approx(now.View.Prec()), to.Approx(now.View.Prec())
	here, there := scene.Place{Frame: &start, Z: plane.Infinity()}, scene.Place{Frame: &end, Z: plane.Infinity()}

	if x, y := here.Float(), there.Float(); x != y && (cmplx.Abs(x) < sketch.Far || from.C.IsZero()) {
		style := scene.Shape{Role: scene.Accent, Width: 1.6, Dashed: true, Arrow: true}
		s.Shapes = append(s.Shapes, sketch.Arcs(style, plane.Geodesic(x, y)))
	}

	s.Dots = append(s.Dots,
		scene.Dot{Place: there, Role: scene.Accent, Radius: 4, Hollow: true},
		scene.Dot{Place: here, Role: scene.Accent, Radius: 3.4})
	if !from.C.IsZero() {
		s.Dots[len(s.Dots)-1].Watch = scene.Standing
		s.Dots[len(s.Dots)-1].Marker = show.TeX(show.Inline(show.Cusp(from)))
	}

	s = withCuspNamed(s, here, from)
	return withCuspNamed(s, there, to)
}

// withCuspNamed names a finite cusp ahead of all others, in place of any name that it has.
func withCuspNamed(s scene.Scene, at scene.Place, m exact.Matrix) scene.Scene {
	if m.C.IsZero() {
		return s
	}

	name := sketch.CuspLabel(at, show.Cusp(m))
	name.Role, name.Clear = scene.Accent, 4

	others := slices.DeleteFunc(s.Labels, func(l scene.Label) bool { return l.Outside && l.Text == name.Text })
	s.Labels = slices.Insert(others, 0, name)
	return s
}

// pickCusps gives the boundary to the cusps, and leaves the rest of the plane to an answer's own clicks.
func pickCusps(answer *topic.Answer) {
	click, hover := answer.Click, answer.Hover

	answer.Click = func(ctx context.Context, p topic.Pointer) topic.Texts {
		if cusp, ok := cuspNear(ctx, p); ok {
			return subgroupCusp.Set(cusp)
		}
		return click(ctx, p)
	}
	answer.Hover = func(ctx context.Context, p topic.Pointer) string {
		if cusp, ok := cuspNear(ctx, p); ok {
			return "Click for the class of the cusp " + write.Elided(cusp)
		}
		return hover(ctx, p)
	}
}

// cuspNear returns the simplest cusp within a few pixels, for a pointer at the boundary or among the names beyond it.
func cuspNear(ctx context.Context, p topic.Pointer) (string, bool) {
	const above, below, aside = 4, 30, 5 // in pixels

	if p.Pixel.Sign() <= 0 {
		return "", false
	}

	height := p.Z.Im.Quo(p.Pixel).Float()
	if !(-below <= height && height <= above) {
		return "", false
	}

	// In the disk a pixel grows as |z|², so ∞ is |z|/pixel pixels away.
	reach := p.Pixel.Times(aside)
	if p.View.Model == camera.Disk && cmplx.Abs(p.Z.Float()) > 1 && cmplx.Abs(p.Z.Float()) < reach.Float() {
		return "oo", true
	}

	// Of several whole numbers it is the nearest.
	if reach.Float() > 0.5 {
		return p.Z.Re.Round().String(), true
	}

	x, r := p.Z.Re.Rat(), reach.Rat()
	cusp, err := cutting.Simplest(ctx, new(big.Rat).Sub(x, r), new(big.Rat).Add(x, r))
	if err != nil {
		return "", false
	}
	return cusp.RatString(), true
}
