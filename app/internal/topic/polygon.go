package topic

import (
	"context"
	"errors"
	"math"

	"horocycle/algorithms/dirichlet"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation"
	"horocycle/render"
)

func polygonTopic() *Topic {
	return &Topic{
		Name:    "polygon",
		Title:   "Polygons",
		Hint:    "Drag the centre. Point at a side for its matrix.",
		Summary: "Find the normal polygon about a centre",
		Help: `Find the points that are nearer to the centre Z than to any other point of its
orbit: a fundamental domain of the group, which may be a subgroup. The vertices run
counter-clockwise. The k'th side runs from the k'th vertex to the next, and the k'th
pairing takes it to its partner. The area is worked out from the angles.`,
		Usage: "Z",
		Commands: []string{
			"horocycle polygon 2/3+2i/3",
			`horocycle polygon i --group "gamma(2)" --json`,
			`horocycle polygon 0.3+1.2i --group "hecke(5)" -o polygon.png`,
		},
		Inputs: []Input{{Key: MainKey, Label: "Centre", Placeholder: "0.3+1.2i"}},
		Examples: []Example{
			example("Five sides", "", "0.3+1.2i"),
			example("The standard domain, at φi", "modular", "phi i"),
			example("Ponweiser's figure 2.5", "modular", "2/3+2i/3"),
			example("Γ(2) at i", "gamma(2)", "i"),
			example("Γ₀(11)", "gamma0(11)", "0.1+0.35i"),
			example("For q = 7", "hecke(7)", "0.5+1.1i"),
		},
		Layers: render.NewLayerSet(render.Axes),
		Frames: true, Rests: true,
		solve: solvePolygon,
		click: clickInside,
	}
}

// center returns the point that was typed, or if that is not exact one within 2⁻¹⁰⁰ of it.
func (r Request) center(ctx context.Context, z notation.Expression) (center exact.Point, err error) {
	const closeBits = 100
	if rough, err := z.Approximate(ctx, 8); z.IsInfinity() || err == nil && rough.Im.Sign() <= 0 {
		return center, r.refuse(MainKey, "the centre must lie above the real axis")
	}
	err = z.Locate(ctx, func(corners notation.Enclosure) (bool, error) {
		if center = corners[0]; len(corners) == 1 {
			return true, nil
		}
		reduced, err := r.Group.Reduce(ctx, center)
		if err != nil {
			return false, err
		}
		image := reduced.Image.Approx(4 * closeBits)
		for _, corner := range corners[1:] {
			if gap := reduced.Matrix.Apply(corner).Approx(4 * closeBits).Sub(image); gap.Re.Exponent() > -closeBits || gap.Im.Exponent() > image.Im.Exponent()-closeBits {
				return false, nil
			}
		}
		// It might be an elliptic point itself, and only an exact form can tell.
		x, half := image.Re.Abs(), r.Group.Lambda().Approx(4*closeBits).Shift(-1)
		return image.Norm().Plus(-1).Exponent() > 8-closeBits || min(x.Exponent(), x.Sub(half).Exponent()) > 8-closeBits, nil
	})
	return center, blame(MainKey, err)
}

func solvePolygon(ctx context.Context, r Request) (*Answer, error) {
	const digits = 6
	cosets, err := r.cosets(ctx)
	if err != nil {
		return nil, err
	}
	z, err := r.number(MainKey)
	if err != nil {
		return nil, err
	}
	center, err := r.center(ctx, z)
	if err != nil {
		return nil, err
	}
	p, err := dirichlet.Find(ctx, r.Group, cosets, center)
	if errors.Is(err, dirichlet.ErrFixed) {
		at := center.Approx(uint(center.BitLen()) + 64)
		nearby := at.Add(precise.FromComplex(0.06+0.1i, 64).Scale(at.Im))
		return nil, r.refuse(MainKey, err.Error()+", so it has no polygon; try "+notation.Decimal(nearby, 2-int(math.Floor(at.Im.LogAbs()/math.Ln10))))
	} else if err != nil {
		return nil, err
	}
	c := newCutting(r, p)
	return &Answer{
		Facts: []Fact{
			fact("center", "Centre", z).named("z"),
			fact("sides", "Sides", notation.Count(len(p.Sides))),
			fact("area", "Area", floatValue(p.Area, 10)),
			fact("area_over_pi", "Area / π", floatValue(p.Area/math.Pi, 10)),
			fact("vertices", "Vertices", notation.List{Len: len(p.Sides), Item: func(k int) notation.Value { return pointValue(p.Vertex(k), digits) }}),
			fact("pairings", "Pairings", notation.List{Len: len(p.Sides), Item: func(k int) notation.Value { return matrixValue(p.Pairing(k)) }}),
			fact("partners", "", notation.ListOf(p.Sides, func(s dirichlet.Side) notation.Value { return notation.Count(s.Partner) })),
		},
		Steps: len(p.Sides), Scene: c.scene, Camera: c.camera, Hover: c.hover,
		Step: func(k int) notation.Value {
			return notation.Record{{Key: "by", Before: "the bisector for", Value: notation.Inline{Value: matrixValue(p.Pairing(c.order[k]).Adjugate().Normal())}}}
		},
	}, nil
}
