package forms

import (
	"fmt"
	"math/big"
	"strings"

	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

// causeKeys names the causes for programs.
var causeKeys = map[quadform.Cause]string{
	quadform.WrongSign:    "sign",
	quadform.NoMultiple:   "content",
	quadform.NoSquare:     "square",
	quadform.NoSplitting:  "factors",
	quadform.InertPrime:   "prime",
	quadform.SkippedPower: "conductor",
	quadform.OtherClasses: "class",
	quadform.EvenPeriod:   "period",
	quadform.Congruence:   "congruence",
}

// obstacleFacts says why there is no solution.
func (e *equation) obstacleFacts() []topic.Fact {
	why := e.None
	facts := []topic.Fact{
		topic.Result("reason", "Because", write.Text(e.reason())),
		topic.Data("cause", write.Text(causeKeys[why.Cause])),
	}

	if why.Prime != nil {
		facts = append(facts, topic.Data("prime", show.Integer(why.Prime)))
	}
	if why.Cause == quadform.Congruence {
		facts = append(facts, topic.Data("modulus", write.Count(int(why.Modulus))))
	}
	if why.Cause == quadform.EvenPeriod {
		facts = append(facts, topic.Data("period_length", write.Count(why.Period)))
	}

	if len(why.Classes) > 0 {
		label := "Classes that take " + brief(why.Value)
		if why.Value.BitLen() > 20 {
			label = "Classes that take it"
		}
		if why.MoreClasses {
			label = "Some that take it"
		}
		facts = append(facts, topic.Result("other_classes", label, write.ListOf(why.Classes, show.Form)))
	}
	return facts
}

func brief(n fmt.Stringer) string { return write.Elided(n.String()) }

func (e *equation) reason() string {
	content := e.form.Content()

	switch {
	case content.Sign() == 0:
		return "F is 0 everywhere"
	case e.None.Cause == quadform.WrongSign && e.n.Sign() < 0:
		return "F is never negative"
	case e.None.Cause == quadform.WrongSign:
		return "F is never positive"
	case e.None.Cause == quadform.NoMultiple:
		return fmt.Sprintf("%s divides every coefficient of F, but does not divide %s", brief(content), brief(e.n))
	case content.BitLen() == 1:
		return e.primitiveReason("F", e.n, e.discriminantOver(content))
	}

	n, name := new(big.Int).Quo(e.n, content), "F/"+brief(content)
	but := e.primitiveReason(name, n, e.discriminantOver(content))
	return fmt.Sprintf("%s would be %s; but %s", name, brief(n), but)
}

// discriminantOver returns that of the form divided by its content.
func (e *equation) discriminantOver(content *big.Int) *big.Int {
	disc, _ := e.form.Disc().BigInt()
	return new(big.Int).Quo(disc, new(big.Int).Mul(content, content))
}

// primitiveReason says why a primitive form with a name and a discriminant does not take the value n.
func (e *equation) primitiveReason(name string, n, disc *big.Int) string {
	why := e.None

	switch why.Cause {
	case quadform.NoSquare:
		if n.Sign() < 0 {
			return fmt.Sprintf("%s is minus the square of a linear form, and %s is not minus a square", name, brief(n))
		}
		return fmt.Sprintf("%s is the square of a linear form, and %s is not a square", name, brief(n))

	case quadform.NoSplitting:
		return fmt.Sprintf("%s is a product of two linear forms, and no way to write %s as a product of two factors "+
			"gives whole x and y", name, brief(n))

	case quadform.InertPrime:
		modulus := brief(why.Prime)
		if why.Prime.Bit(0) == 0 {
			modulus = "8"
		}

		factor := fmt.Sprintf("the prime %s divides %s to an odd power", brief(why.Prime), brief(n))
		if n.CmpAbs(why.Prime) == 0 {
			factor = brief(why.Prime) + " is prime"
		}
		return fmt.Sprintf("%s, and the discriminant %s is not a square modulo %s", factor, brief(disc), modulus)

	case quadform.Congruence:
		return congruenceReason(name, n, why)

	case quadform.SkippedPower:
		return fmt.Sprintf("the prime %[1]s divides %[2]s exactly %[3]s, and divides no value of %[4]s exactly %[3]s; "+
			"its square divides the discriminant", brief(why.Prime), brief(n), howOften(why.Exponent), name)

	case quadform.EvenPeriod:
		return fmt.Sprintf("%s takes the value %s, and the continued fraction of its zeros has a period of even "+
			"length, %s; only with an odd period would it take %s too",
			name, new(big.Int).Neg(n), write.Thousands(why.Period), n)
	}

	if why.Value.Cmp(n) == 0 {
		return fmt.Sprintf("the primitive forms of discriminant %s that take the value %s lie in other classes than %s",
			brief(disc), brief(n), name)
	}
	return fmt.Sprintf("a change of variables turns %[1]s = %[2]s into G = %[6]s, after dividing by %[3]s, with "+
		"G = %[4]s; but the primitive forms of discriminant %[5]s that take the value %[6]s "+
		"lie in other classes than G",
		name, brief(n), brief(new(big.Int).Quo(n, why.Value)),
		brief(why.Form), brief(why.Form.Disc()), brief(why.Value))
}

func congruenceReason(name string, n *big.Int, why *quadform.Obstacle) string {
	modulus := big.NewInt(why.Modulus)

	switch {
	case len(why.Residues) > 0:
		taken := strings.ReplaceAll(strings.Trim(fmt.Sprint(why.Residues), "[]"), " ", ", ")
		return fmt.Sprintf("modulo %s, %s takes only the values %s, and %s leaves the remainder %s",
			modulus, name, taken, brief(n), new(big.Int).Mod(n, modulus))
	case big.Jacobi(n, modulus) < 0:
		return fmt.Sprintf("%s is no square modulo %s, and every value of %s is one", brief(n), modulus, name)
	}
	return fmt.Sprintf("%s is a nonzero square modulo %s, and no value of %s is one", brief(n), modulus, name)
}

func howOften(times int) string {
	if times == 1 {
		return "once"
	}
	return write.Thousands(times) + " times"
}
