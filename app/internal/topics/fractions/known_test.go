package fractions_test

import (
	"testing"

	"horocycle/app/internal/topics/topictest"
)

func TestKnownFractions(t *testing.T) {
	topictest.Ask(t, "cf", "", "pi", "kind", "nearest").
		Gives(`"fraction":"[3; 7, 16, -294, 3, -4, 5, -15, -3, 2, 2, 2, 2, 3, -85, -3, 2, 15, 3, 14, …]"`)
	topictest.Ask(t, "cf", "", "pi", "terms", "3").
		Gives(`"preperiod":["3","7","15"],"period":[],"convergents":["3","22/7","333/106"]`)
	topictest.Ask(t, "cf", "", "2/5").Gives(`"shortest":[["0","2","2"],["0","3","-2"],["1","-2","3"]]`)
	topictest.Ask(t, "cf", "hecke(5)", "[L,L;1,L]", "kind", "minus").Gives(`"preperiod":["1"],"period":["2"]`)
	topictest.Ask(t, "cf", "", "phi").Gives(`"preperiod":[],"period":["1"]`)
	topictest.Ask(t, "cf", "", "-5/2", "kind", "nearest").Gives(`"preperiod":["-2","-2"]`)
	topictest.Ask(t, "cf", "", "7/5", "kind", "minus").Gives(`"preperiod":["2","2","3"]`)
	topictest.Ask(t, "cf", "", "[3;7,16]").Gives(`"value":"355/113"`)
	topictest.Ask(t, "cf", "", "[1,-2,3]").Gives(`"value":"2/5"`)
	topictest.Ask(t, "cf", "", `[1;\overline{1,2}]`).Gives(`"value":"sqrt(3)"`)
	topictest.Ask(t, "cf", "", "[(3)]", "kind", "minus").Gives(`"value":"3/2+sqrt(5)/2"`)
	topictest.Ask(t, "cf", "", "1+pi/10^2000", "terms", "2").Gives(`"preperiod":["1","318309886183790671537767`)
	topictest.Ask(t, "cf", "", "8^(1/3)").Gives(`"preperiod":["2"],"period":[]`)
	topictest.Ask(t, "cf", "", "(sqrt(6)+2)/(sqrt(3)+sqrt(2))-sqrt(2)+3").Gives(`"preperiod":["3"],"period":[]`)
	topictest.Ask(t, "cf", "", "2cos(pi/5)").Gives(`"preperiod":[],"period":["1"]`)
	topictest.Ask(t, "cf", "", "7/2+sin(2)-2sin(1)cos(1)").
		Gives(`"preperiod":["3"],"period":[],"convergents":["3"],"truncated":false,"certain":false`)
	topictest.Ask(t, "cf", "", "1+1e-30", "kind", "minus", "limit", "50").Gives(`"truncated":true`)
	topictest.Ask(t, "cf", "", "sqrt(10^40+123456789123456789)", "limit", "100").Gives(`"period":[]`)
	topictest.Ask(t, "cf", "", "sqrt(-2)").Refuses("not real")
	topictest.Ask(t, "cf", "", "1/(2-2)").Refuses("division by zero")
	topictest.Ask(t, "cf", "", "[1;1,-1]").Refuses("division by zero")
	topictest.Ask(t, "cf", "", "[(1)]", "kind", "minus").Refuses("converge")
	topictest.Ask(t, "cf", "", "[1;2,2,...]").Refuses("parentheses")
	topictest.Ask(t, "cf", "", "S").Refuses("attracts to no")
	topictest.Ask(t, "cf", "hecke(5)", "pi", "kind", "regular").Refuses("rosen")
}

func TestKnownPaths(t *testing.T) {
	topictest.Ask(t, "path", "", "S T^-2 S T^2 S").Gives(`"fraction":"[0; 2, 2]","value":"2/5"`)
	topictest.Ask(t, "path", "", "T (S T)^3").Gives(`"loop":"S T S T S T","relators":["R^3"]`)
	topictest.Ask(t, "path", "hecke(5)", "(T S)^5 ").Gives(`"relators":["S^-1 R^5 S"]`)
	topictest.Ask(t, "path", "", "T^5000").Refuses("limit")
}

// The convergents of the golden ratio are ratios of Fibonacci's numbers, of which the k'th has 0.209k digits.
func TestTooLongAListOfConvergentsIsCut(t *testing.T) {
	topictest.Ask(t, "cf", "", "phi", "terms", "100000").Gives(`"truncated":true`)
	topictest.Ask(t, "cf", "", "phi", "terms", "100000").Gives("list only the first 2,18")
	topictest.Ask(t, "cf", "", "phi", "terms", "2500").Gives(`"truncated":false`)
}
