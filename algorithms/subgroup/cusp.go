package subgroup

import (
	"context"
	"errors"

	"horocycle/algorithms/exact"
)

// CarryCusp returns a member that takes the cusp from·∞ to the cusp to·∞, or false if there is none. Both
// matrices are of the modular group. Of all such members it has the least sum of squares of entries.
func (g *Group) CarryCusp(ctx context.Context, from, to exact.Matrix) (exact.Matrix, bool, error) {
	start, err := g.Coset(ctx, from)
	if err != nil {
		return exact.Matrix{}, false, err
	}

	end, err := g.Coset(ctx, to)
	if err != nil || g.Cusp(start) != g.Cusp(end) {
		return exact.Matrix{}, false, err
	}

	// The members are to·Tⁿ·from⁻¹ for the n that lead from the one coset to the other, which are a width apart.
	field := from.Field()
	shift, width := int64(g.cusps.place[start]-g.cusps.place[end]), int64(g.Width(start))
	first := to.Mul(field.Matrix(1, shift, 0, 1)).Mul(from.Adjugate())
	step := to.Mul(field.Matrix(0, width, 0, 0)).Mul(from.Adjugate())

	// The shortest of first + k·step has the k nearest to −first·step/step·step.
	length := dot(step, step)
	k := length.Half().Sub(dot(first, step)).FloorQuo(length)
	member := exact.Matrix{
		A: first.A.Add(step.A.Times(k)), B: first.B.Add(step.B.Times(k)),
		C: first.C.Add(step.C.Times(k)), D: first.D.Add(step.D.Times(k)),
	}

	if !to.Adjugate().Mul(member).Mul(from).C.IsZero() {
		return exact.Matrix{}, false, errors.New("the member that was found does not take the one cusp to the other")
	}
	return member.Normal(), true, nil
}

func dot(m, n exact.Matrix) exact.Number {
	return m.A.Mul(n.A).Add(m.B.Mul(n.B)).Add(m.C.Mul(n.C)).Add(m.D.Mul(n.D))
}
