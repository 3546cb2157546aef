package binary

import (
	"context"
	"errors"
	"math"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/binform"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

// readOrbit reads a form and reduces it, and searches for its least equivalent if there is a goal.
func readOrbit(
	ctx context.Context, q topic.Question, input topic.Typed[binform.General], goal goal,
) (binform.GeneralOrbit, error) {
	budget, err := formWork.ReadOr(ctx, q, usualWork)
	if err != nil {
		return binform.GeneralOrbit{}, err
	}

	form, err := input.Read(ctx, q)
	if err != nil {
		return binform.GeneralOrbit{}, err
	}

	orbit, err := form.Reduce(ctx)
	if errors.Is(err, binform.ErrDegree) {
		return orbit, input.Refuse(q, err.Error()+"; a form of degree 2 is for the topic and command form")
	}
	if err != nil {
		return orbit, input.Refuse(q, err.Error())
	}

	if goal != noSearch {
		err = orbit.Minimize(ctx, goal.measure(), budget)
	}
	return orbit, err
}

func solveForm(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if !q.Group.IsModular() {
		reason := "binary forms are reduced under SL(2) of their ring; choose the modular group"
		return nil, topic.Blame(topic.GroupKey, read.Refuse(q.Named.String(), reason))
	}

	goal := formGoal.Chosen(q).within(q)
	orbit, err := readOrbit(ctx, q, firstForm, goal)
	if err != nil {
		return nil, err
	}

	answer := &topic.Answer{Group: hecke.Modular(), Ring: formRing.Chosen(q)}
	var otherZ *bianchi.Point
	switch {
	case secondForm.Given(q):
		otherZ, err = addComparison(ctx, answer, q, orbit, goal)
	case goal == noSearch:
		err = addForm(ctx, answer, q, orbit.Form, orbit.Path.Matrix.Inverse())
	default:
		err = addForm(ctx, answer, q, orbit.Form, orbit.Least.Matrix)
		addProof(answer, orbit, goal)
	}
	if err != nil {
		return nil, err
	}

	addCovariants(answer, orbit)
	addGenerators(answer, q)
	playOrbit(ctx, answer, q, orbit, otherZ, goal != noSearch)
	return answer, nil
}

func formValue(ctx context.Context, ring bianchi.Ring, f binform.General, after bianchi.Matrix) write.Value {
	return write.ListOf(f.Coefficients(ctx, after), func(x binform.Value) write.Value {
		return write.Coefficient(ring, x, show.ImageDigits)
	})
}

// fitsFloat reports whether a positive number can be read into a float64 with all its digits.
func fitsFloat(x precise.Real) bool {
	const leastNormal = 0x1p-1022

	return x.Float() >= leastNormal && x.Float() <= math.MaxFloat64
}

// beyondFloats is a real number that JSON gives as a string, since a reader would make it 0 or ∞.
type beyondFloats struct{ write.Value }

func (x beyondFloats) Format(d write.Dialect) string {
	if d == write.JSON {
		return write.Quote(x.Value.Format(write.GP))
	}
	return x.Value.Format(d)
}

func measureValue(x binform.Value) write.Value {
	switch {
	case x.Denominator == nil && !fitsFloat(x.Ball.Re.Mid()):
		return beyondFloats{write.RealBall{X: x.Ball.Re, Digits: show.ImageDigits}}
	case x.Denominator == nil:
		return write.RealBall{X: x.Ball.Re, Digits: show.ImageDigits}
	case x.Denominator.BitLen() == 1:
		return show.Integer(x.Numerator.A)
	}
	return write.Coefficient(bianchi.Integers, x, show.ImageDigits)
}

// addForm gives an answer the form after a substitution.
func addForm(ctx context.Context, answer *topic.Answer, q topic.Question, f binform.General, m bianchi.Matrix) error {
	answer.Add(topic.Result("form", "Form", formValue(ctx, answer.Ring, f, m)).Named("F"))
	err := addMatrix(ctx, answer, q, "Substitution", m)
	answer.Add(
		topic.Result("size", "Size", measureValue(f.Size(m))),
		topic.Result("height_squared", "Height²", measureValue(f.HeightSquared(m))))
	return err
}

func addProof(answer *topic.Answer, orbit binform.GeneralOrbit, goal goal) {
	answer.Add(
		topic.Result("proved", "Proved smallest", write.Truth(orbit.Least.Proved && !orbit.HasTie())),
		topic.Truncated(!orbit.Least.Proved))

	if orbit.Least.Proved && orbit.HasTie() {
		answer.Notes = append(answer.Notes, "Another form of the orbit has the same "+string(goal)+" to 18 digits, "+
			"and inexact coefficients do not tell which is less. No form is smaller by more than that.")
	}
}

func addCovariants(answer *topic.Answer, orbit binform.GeneralOrbit) {
	const thetaDigits, pointDigits = 10, 7

	c := orbit.Of
	isFlat := answer.Ring == bianchi.Integers && orbit.Form.IsReal()
	var z0 write.Value = write.Nothing{}
	if c.Z0 != nil {
		z0 = write.SpacePoint{Point: *c.Z0, Digits: pointDigits, InPlane: isFlat}
	}

	theta := write.Real{X: c.Theta, Digits: thetaDigits}
	answer.Add(topic.Result("theta", "θ", theta).Named("invariant"))
	if !fitsFloat(c.Theta) {
		answer.Add(topic.Data("theta_digits", beyondFloats{theta}))
	}

	answer.Add(
		topic.Result("z", "z of F", write.SpacePoint{Point: c.Z, Digits: pointDigits, InPlane: isFlat}),
		topic.Result("z0", "z₀ of F", z0))

	if c.Doubt.Sign() > 0 {
		bound := show.Bound(c.Doubt)
		answer.Notes = append(answer.Notes, "A coordinate of z or z₀ that is given as 0 is 0 to within "+bound+".")
	}
	if answer.Ring == bianchi.Integers && !orbit.Form.IsReal() {
		answer.Notes = append(answer.Notes, "The form is complex, but the substitutions are over Z, so the point of "+
			"the half-plane nearest to z is reduced. Another ring may give a smaller form.")
	}
}

// addComparison says whether the second form is in an orbit, and returns its point.
func addComparison(
	ctx context.Context, answer *topic.Answer, q topic.Question, orbit binform.GeneralOrbit, goal goal,
) (*bianchi.Point, error) {
	other, err := readOrbit(ctx, q, secondForm, goal)
	if err != nil {
		return nil, err
	}

	m, verdict, err := orbit.Equivalent(ctx, other)
	if err != nil {
		return nil, err
	}

	switch verdict {
	case quadform.Yes:
		answer.Add(topic.Result("equivalent", "Equivalent", write.Truth(true)))
		err = addMatrix(ctx, answer, q, "Substitution", m)
	case quadform.No:
		answer.Add(topic.Result("equivalent", "Equivalent", write.Truth(false)))
	case quadform.Undecided:
		reason, wasCut := "a search was cut short at the limit", !orbit.Least.Proved || !other.Least.Proved
		if !wasCut {
			reason = "the least forms agree as far as they were worked out, but are not proved equal"
		}
		answer.Add(
			topic.Data("equivalent", write.Nothing{}),
			topic.Remark("Undecided", reason),
			topic.Truncated(wasCut))
	}
	return &other.Start, err
}

// playOrbit gives an answer the steps of a form's reduction, and as a last step its search.
func playOrbit(
	ctx context.Context, answer *topic.Answer, q topic.Question, orbit binform.GeneralOrbit,
	otherZ *bianchi.Point, searched bool,
) {
	path := newDescent(answer.Ring, orbit.Start, orbit.Path.Steps)
	path.covariants = &orbit.Of
	path.paired = orbit.Form.IsReal()
	path.other = otherZ
	if searched {
		path.least = &orbit.Least
		path.steps = append(slices.Clip(path.steps), orbit.Least.Step.Inverse())
	}

	sizeAfter := func(k int) binform.Value { return orbit.Form.Size(path.after(k).Inverse()) }
	path.caption = func(k int) string { return `\text{size }` + show.TeX(measureValue(sizeAfter(k))) }

	if path.mirrorsZeros() {
		answer.Notes = append(answer.Notes,
			"In the picture each zero below the real axis is mirrored in it, and drawn as a ring.")
	}

	path.playIn(answer, q)
	answer.Charts = []topic.Charted{sizeChart(path, sizeAfter)}
	answer.Step = func(k int) write.Value {
		// A step is written long after the question's context has ended.
		form := formValue(context.WithoutCancel(ctx), path.ring, orbit.Form, path.after(k+1).Inverse())
		return write.Record{{Key: "form", Value: form}}
	}
}
