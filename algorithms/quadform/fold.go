package quadform

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/geometry/plane"
)

// Crossing is a piece of a geodesic inside the fundamental domain: the images of
// i·exp(s) under Frame, for s from In to Out.
type Crossing struct {
	Frame   plane.Mobius
	In, Out float64
}

// At returns the point with the parameter s.
func (c Crossing) At(s float64) complex128 { return c.Frame.Apply(complex(0, math.Exp(s))) }

// Fold follows the geodesic of a form with zeros on either side of 0, folded into
// the fundamental domain, for a length or so many crossings. The form is carried
// across each side exactly, so rounding does not grow along the way.
func Fold(ctx context.Context, g hecke.Group, f Form, length float64, most int) ([]Crossing, error) {
	const negligible = 1e-9 // as the length of a crossing that only touches a corner

	f, err := f.over(g)
	if err := cmp.Or(err, validate.Count("number of crossings", most)); err != nil {
		return nil, err
	}
	if f.A.Sign()*f.C.Sign() >= 0 {
		return nil, fmt.Errorf("the zeros of the form %.80v must lie on either side of 0; reduce it first", f)
	}

	start, err := g.Reduce(ctx, Form{f.A, g.Int(0), f.C.Neg()}.Point())
	if err != nil {
		return nil, err
	}
	f = f.After(start.Matrix.Adjugate())

	var crossings []Crossing
	for steps := 0; length > negligible && steps < most; steps++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}

		c, exit, ok := f.crossing(g)
		if !ok {
			break
		}

		if c.Out-c.In > negligible {
			crossings = append(crossings, c)
			length -= c.Out - c.In
		}
		f = f.After(g.Times(g.Identity(), exit))
	}
	return crossings, nil
}

// crossing returns the piece of a form's geodesic that is in the fundamental domain, and the letter of the tile that
// it goes on to. It reports false if floats do not tell.
func (f Form) crossing(g hecke.Group) (c Crossing, exit hecke.Letter, ok bool) {
	const farthest = 1e12 // between the zeros

	zeros := f.Zeros(64)
	ahead, behind := zeros[0].Z.Re.Float(), zeros[1].Z.Re.Float()
	if !(math.Abs(ahead-behind) < farthest) || zeros[0].Infinite || zeros[1].Infinite {
		return c, exit, false
	}

	sense := math.Copysign(1, ahead-behind)
	frame := plane.Mobius{A: complex(ahead*sense, 0), B: complex(behind, 0), C: complex(sense, 0), D: 1}
	c = Crossing{Frame: frame.Unimodular(), In: math.Inf(-1), Out: math.Inf(1)}

	// Each side is where a function of the zeros changes sign, and it is negative inside.
	half := g.LambdaFloat() / 2
	for _, side := range []struct {
		ahead, behind float64
		letter        hecke.Letter
	}{
		{ahead - half, behind - half, hecke.Translation(big.NewInt(1))},
		{-ahead - half, -behind - half, hecke.Translation(big.NewInt(-1))},
		{1 - ahead*ahead, 1 - behind*behind, hecke.Inversion()},
	} {
		switch s := math.Log(-side.behind/side.ahead) / 2; {
		case side.ahead > 0 && s < c.Out:
			c.Out, exit = s, side.letter
		case side.behind > 0 && s > c.In:
			c.In = s
		}
	}
	return c, exit, exit.Power != nil && !math.IsInf(c.In, 0)
}
