package quadform

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// Stranger is the reason for which a form does not belong to a Hecke group.
type Stranger string

// The reasons.
const (
	NotIntegral   Stranger = "a coefficient lies outside Z[λ]"
	NotIndefinite Stranger = "its discriminant is not positive"
	AtCusp        Stranger = "one of its zeros is a cusp"
	TooSmall      Stranger = "its steps have multiplied to a trace t with t² − 4 above the discriminant, " +
		"and have not come round"
	NoPower Stranger = "its zeros are fixed by a hyperbolic element, but no power of that has the form's discriminant"
)

func (s Stranger) Error() string { return "the form does not belong to the group: " + string(s) }

// Orbit is a run of Pohl and Spratte's Algorithm 1 on a form oriented +. That of
// the form oriented − is the run on its negative.
type Orbit struct {
	Stranger  Stranger // "" if the form belongs to the group
	Inverted  bool     // the preperiod begins with S
	Preperiod []hecke.Branch
	Matrix    exact.Matrix // their product
	Reduced   Form         // the form after Matrix: its zeros lie on either side of 0, the attracting one right
	Period    []hecke.Branch
	Level     int
	Element   exact.Matrix // the hyperbolic element whose form this is
}

// PohlSpratte is Algorithm 1: apply the g_k whose interval holds the attracting
// zero, until the form is reduced and then until it comes round. Runs of g_1 and
// g_(q−1) are taken by division. The published algorithm does not end on a stranger;
// this one does, as the trace of the period so far cannot fall.
func PohlSpratte(ctx context.Context, g hecke.Group, f Form) (Orbit, error) {
	f, err := f.over(g)
	if err != nil {
		return Orbit{}, err
	}

	o, z := Orbit{Matrix: g.Identity(), Reduced: f}, zero{f, f.Disc()}
	switch {
	case !f.IsIntegral():
		o.Stranger = NotIntegral
	case z.disc.Sign() <= 0:
		o.Stranger = NotIndefinite
	case z.atCusp():
		o.Stranger = AtCusp
	default:
		o.findPreperiod(ctx, g, z)
	}

	period := o.findPeriod(ctx, g, z.disc)
	if o.Stranger != "" || ctx.Err() != nil {
		return o, ctx.Err()
	}

	o.findElement(ctx, period, z.disc)
	if o.Stranger == "" && !Of(o.Element).Equal(f) {
		return o, errWrongMatrix
	}
	return o, ctx.Err()
}

// findPreperiod takes steps until the attracting zero z is positive and the other is negative.
func (o *Orbit) findPreperiod(ctx context.Context, g hecke.Group, z zero) {
	if z.sign() < 0 {
		o.Inverted, o.Matrix = true, g.Matrix(0, -1, 1, 0)
		z.Form = z.After(o.Matrix)
	}

	for o.Stranger == "" && z.other().sign() > 0 && ctx.Err() == nil {
		// A run stops as soon as it has taken the repelling zero past 0.
		b := z.branch(g)
		if passed := z.other().run(g, b.K); passed != nil && passed.Cmp(b.Count) < 0 {
			b.Count = passed.Add(passed, big.NewInt(1))
		}

		step := g.Branch(b)
		o.Preperiod = append(o.Preperiod, b)
		o.Matrix = o.Matrix.Mul(step)
		z.Form = z.After(step)

		if z.atCusp() {
			o.Stranger = AtCusp
		}
	}
	o.Reduced = z.Form
}

// findPeriod takes steps until the reduced form comes round or is found not to belong, and returns their product.
func (o *Orbit) findPeriod(ctx context.Context, g hecke.Group, disc exact.Number) exact.Matrix {
	z, period := zero{o.Reduced, disc}, g.Identity()
	goal := disc.Add(g.Int(4)) // the square of the element's trace

	for o.Stranger == "" && ctx.Err() == nil {
		b, comesRound := z.toward(g, o.Reduced)

		step := g.Branch(b)
		o.Period = append(o.Period, b)
		period = period.Mul(step)
		z.Form = z.After(step)
		progress.Report(ctx, min(1, 2*float64(period.BitLen())/float64(goal.BitLen())))

		switch trace := period.Trace(); {
		case comesRound:
			return period
		case z.atCusp():
			o.Stranger = AtCusp
		case trace.Mul(trace).Cmp(goal) > 0:
			o.Stranger = TooSmall
		}
	}
	return period
}

// findElement looks for the power of the period that has the discriminant. The traces follow tₙ₊₁ = t₁tₙ − tₙ₋₁.
func (o *Orbit) findElement(ctx context.Context, period exact.Matrix, disc exact.Number) {
	field := period.Field()
	goal := disc.Add(field.Int(4))

	before, trace := field.Int(2), period.Trace()
	for o.Level = 1; trace.Mul(trace).Cmp(goal) < 0 && ctx.Err() == nil; o.Level++ {
		before, trace = trace, trace.Mul(period.Trace()).Sub(before)
	}
	if !trace.Mul(trace).Equal(goal) {
		o.Stranger = NoPower
		return
	}

	o.Element = o.Matrix.Mul(period.Power(big.NewInt(int64(o.Level)))).Mul(o.Matrix.Adjugate())
}

func (z zero) atCusp() bool { return z.A.IsZero() || z.C.IsZero() }

// run returns how often g_k in a row leaves a positive z positive, or nil if g_k is not parabolic.
func (z zero) run(g hecke.Group, k int) *big.Int {
	switch k {
	case 1:
		return z.widths()
	case g.Q() - 1:
		return z.inverse().widths()
	}
	return nil
}

// branch returns the run that a positive zero takes.
func (z zero) branch(g hecke.Group) hecke.Branch {
	b := hecke.Branch{K: g.Interval(z.approx(64).Float(), z.compare), Count: big.NewInt(1)}
	if n := z.run(g, b.K); n != nil && n.Sign() > 0 {
		b.Count = n
	}
	return b
}

// toward returns the next run of a reduced form, cut short if it meets a goal, and whether it does.
func (z zero) toward(g hecke.Group, goal Form) (hecke.Branch, bool) {
	b, kept := z.branch(g), z.A // the coefficient that the run leaves alone
	if b.K == g.Q()-1 {
		kept = z.C
	}
	if b.Count.Cmp(big.NewInt(1)) > 0 && (goal.A.Equal(z.A) || goal.C.Equal(z.C)) {
		part := hecke.Branch{K: b.K, Count: goal.B.Sub(z.B).FloorQuo(kept.Add(kept).TimesLambda())}
		if part.Count.Sign() > 0 && part.Count.Cmp(b.Count) < 0 && z.After(g.Branch(part)).Equal(goal) {
			return part, true
		}
	}
	return b, z.After(g.Branch(b)).Equal(goal)
}

// Cycle returns up to limit of the reduced forms, from the first on, with the k of
// the step that leaves each. It reports whether those are all.
func (o Orbit) Cycle(g hecke.Group, limit int) (forms []Form, steps []int, complete bool) {
	steps, complete = Letters(o.Period, limit)

	f := o.Reduced
	for _, k := range steps {
		forms = append(forms, f)
		f = f.After(g.Branch(hecke.Branch{K: k, Count: big.NewInt(1)}))
	}
	return forms, steps, complete
}

// Letters writes runs out, as far as a limit, and reports whether that is all of them.
func Letters(runs []hecke.Branch, limit int) (letters []int, complete bool) {
	validate.Must(validate.Count("limit", limit))

	for _, b := range runs {
		if b.Count == nil || b.Count.Sign() < 0 {
			panic(fmt.Sprintf("quadform: the count of a run is %.60v, and must be 0 or more", b.Count))
		}
		if room := limit - len(letters); b.Count.Cmp(big.NewInt(int64(room))) > 0 {
			return append(letters, slices.Repeat([]int{b.K}, room)...), false
		}
		letters = append(letters, slices.Repeat([]int{b.K}, int(b.Count.Int64()))...)
	}
	return letters, true
}
