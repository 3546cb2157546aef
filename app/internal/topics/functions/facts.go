package functions

import (
	"context"
	"fmt"
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/modfunc"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

// valueFacts gives a value to so many digits, which JSON has in full if they were asked for.
func valueFacts(r modfunc.Result, digits int, asked bool) []topic.Fact {
	value := write.FunctionValue{Result: r, Digits: digits}
	facts := []topic.Fact{topic.Result("value", "Value", value)}

	if r.Rational != nil {
		exactly := topic.Result("exact", "Exactly", show.Number(exact.Rationals().Rat(r.Rational)))
		facts = append(facts, exactly)
	}

	facts = append(facts, logFacts(r, digits)...)
	if asked && r.Pole {
		facts = append(facts, topic.Data("digits", write.Nothing{}))
	}
	if asked && !r.Pole {
		facts = append(facts, topic.Data("digits", value.Ball().Places()))
	}
	return append(facts, topic.Data("certain", write.Truth(r.Doubt == modfunc.Certain)))
}

// unknownValueFacts stands in for a value that the coefficients do not give.
func unknownValueFacts(why error) []topic.Fact {
	return []topic.Fact{
		topic.Result("value", "Value", write.Text("unknown: "+why.Error())).For(topic.People),
		topic.Data("value", write.Nothing{}),
		topic.Data("certain", write.Truth(false)),
	}
}

// AssumptionNotes says what a function's values rest on, and why its portrait may be grey.
func AssumptionNotes(function *read.Function, formula *modfunc.Expr) []string {
	notes := formula.Assumptions()
	if function.HasTail {
		notes = append(notes, "A portrait is grey where the unknown terms could change the colour.")
	}
	return notes
}

// logFacts gives the size and the argument. Where there are none, JSON has null and 0.
func logFacts(r modfunc.Result, digits int) []topic.Fact {
	const mostDigits = 16

	part := func(x ball.Real) write.RealBall {
		return write.RealBall{X: x, Digits: min(digits, mostDigits), Rough: write.FunctionValue{Result: r}.IsRough()}
	}

	size := topic.Result("log_abs", "Log of modulus", part(r.Log.Re))
	angle := topic.Result("arg", "Argument", part(r.Log.Im)).Named("angle")

	switch {
	case r.Pole:
		size.Value = write.Real{Infinite: 1}
	case r.Mantissa.IsZero():
		size.Value = write.Real{Infinite: -1}
	case r.Mantissa.MayBeZero():
		size = topic.Data(size.Key, write.Nothing{})
	default:
		return []topic.Fact{size, angle}
	}
	return []topic.Fact{size, angle.For(topic.Machines)}
}

func doubtNotes(r modfunc.Result) []string {
	switch r.Doubt {
	case modfunc.NearZero:
		bound := write.FunctionValue{Result: r}.Ball().Radius(write.Plain)
		if r.Needed > 0 {
			return []string{fmt.Sprintf("The coefficients show only that the value is within %s of 0. "+
				"About %d would give its digits.", bound, r.Needed)}
		}
		return []string{"The value is 0 to within " + bound + ". That it is exactly 0 is not proved."}
	case modfunc.FewerDigits:
		return []string{"So many digits cancel that the limit on precision came first, and only those shown are known."}
	case modfunc.FewCoefficients:
		note := "The coefficients are too few or too rough for more digits here."
		if r.Needed > 0 {
			note += fmt.Sprintf(" About %d would give them all.", r.Needed)
		}
		return []string{note}
	case modfunc.CuspExpansion:
		return []string{"These digits are not proved: the point is deep in a cusp, " +
			"where the form's expansion was found numerically."}
	case modfunc.WorkLimit:
		return []string{"At this level and this point more digits would take too many terms, " +
			"so the limit on work came first."}
	case modfunc.HeckeSeries:
		return []string{"These digits are not proved: the error in the series of a Hecke group's J is only estimated."}
	case modfunc.OnBranchCut:
		return []string{"The argument of a root, a power or a logarithm cannot be told from a negative number, " +
			"and is taken to be one. That is not proved."}
	}
	return nil
}

// offerClassPolynomial has the minimal polynomial follow a value of j at a quadratic point.
func offerClassPolynomial(ctx context.Context, answer *topic.Answer, formula *modfunc.Expr, z read.Expression) error {
	discriminant, isQuadratic, err := formula.Discriminant(ctx, z.Value())
	if err != nil || !isQuadratic || discriminant.CmpAbs(big.NewInt(modfunc.MaxDiscriminant)) > 0 {
		return err
	}

	answer.Add(topic.Result("discriminant", "Discriminant", show.Integer(discriminant)))
	answer.Further = func(ctx context.Context) ([]topic.Fact, error) {
		coefficients, err := modfunc.ClassPolynomial(ctx, int(discriminant.Int64()))

		polynomial := topic.Result("polynomial", "Polynomial", write.Polynomial(coefficients))
		if len(coefficients) == 2 { // the exact value says as much
			polynomial = polynomial.For(topic.JSON)
		}
		return []topic.Fact{polynomial}, err
	}
	return nil
}
