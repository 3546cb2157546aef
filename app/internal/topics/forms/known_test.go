package forms_test

import (
	"testing"

	"horocycle/app/internal/topics/topictest"
)

func TestKnownForms(t *testing.T) {
	const paper, long = "[11L+8, 89L+49, 157L+104]", "[1,10^30,-123456789123456789]"

	topictest.Ask(t, "form", "", "[33947,-39899,11650]").Gives(`["749","2207","-1712"]`)
	topictest.Ask(t, "form", "", "Qfb(1, 7, -6)").Gives(`"cycle_length":18`)
	topictest.Ask(t, "form", "", "-(3x+y)^2 - X*Y - y²").Gives(`"discriminant":"-23","reduced":["-2","-1","-3"]`)
	topictest.Ask(t, "form", "", "[3,11,-2]", "picture", "closed", "limit", "2").Gives(`"truncated":true`)
	topictest.Ask(t, "form", "", "6 7 2").Gives(`"reduced":["0","1","0"]`)
	topictest.Ask(t, "form", "", "[12,-12,3]").Gives(`"reduced":["0","0","3"]`)
	topictest.Ask(t, "form", "", "[0,0,0]").Gives(`"reduced":["0","0","0"]`)
	topictest.Ask(t, "form", "", long, "limit", "5").Gives(`"truncated":true`)
	topictest.Ask(t, "form", "", long, "other", "[-1,10^30,123456789123456789]", "limit", "5").
		Gives(`"equivalent":null`)
	topictest.Ask(t, "form", "", "[2,1,3]", "other", "[2,-1,3]").Gives(`"equivalent":false`)
	topictest.Ask(t, "form", "hecke(5)", paper).
		Gives(`"level":1,"element":[["-40*L-23","-157*L-104"],["11*L+8","49*L+26"]]`)
	topictest.Ask(t, "form", "hecke(5)", paper).Gives(`"preperiod":["S",4,4,1],"period":[1,1,2,4]`)
	topictest.Ask(t, "form", "hecke(5)", paper).
		Gives(`"cycle":[["L+2","-7*L-3","-3*L-2"],["L+2","-L-1","-9*L-6"],` +
			`["L+2","5*L+1","-7*L-4"],["3*L+4","3*L+3","-3*L-2"]]`)
	topictest.Ask(t, "form", "hecke(5)", paper, "orientation", "-").
		Gives(`"element":[["49*L+26","157*L+104"],["-11*L-8","-40*L-23"]]`)
	topictest.Ask(t, "form", "hecke(5)", paper, "other", "[L+2,5L+1,-7L-4]").Gives(`"equivalent":true`)
	topictest.Ask(t, "form", "hecke(5)", "[-17L-10, 7L+3, 17L+10]").Gives(`"level":2`)
	topictest.Ask(t, "form", "hecke(5)", "[-17L-10, 7L+3, 17L+10]").Gives(`"period":[2,3]`)
	topictest.Ask(t, "form", "hecke(7)", "[1,1,-1]").Gives(`"associated":false`)
	topictest.Ask(t, "form", "", "[1,1,-1]", "kind", "pohl-spratte").Gives(`"associated":true`)
	topictest.Ask(t, "form", "", "[1,-10^30,-10^30]", "kind", "pohl-spratte", "limit", "3").
		Gives(`"period_runs":"g1^1000000000000000000000000000000 g2"`)
	topictest.Ask(t, "form", "", "x^2+y").Refuses("not homogeneous")
	topictest.Ask(t, "form", "", "[1,0,0,1]").Refuses("binform")
	topictest.Ask(t, "form", "", "[1,1/2,1]").Refuses("whole")
	topictest.Ask(t, "form", "", "(x+y)^41").Refuses("limit of 40")
	topictest.Ask(t, "form", "gamma(2)", "[1,0,1]").Refuses("not for a subgroup")
	topictest.Ask(t, "form", "modular", "[1,10^3000+7,-3^6000]").Gives("beyond the limit of 4,013 forms")
}

func TestKnownConjugates(t *testing.T) {
	topictest.Ask(t, "conjugacy", "", "[7,-30;-10,43]").
		Gives(`"spectrum":"irrational","period":["4","1","2","3"],"reduced":[{"matrix":[["3","10"],["14","47"]]`)
	topictest.Ask(t, "conjugacy", "", "[7,-30;-10,43]").Gives(`{"matrix":[["7","30"],["10","43"]]`)
	topictest.Ask(t, "conjugacy", "", "[7,-30;-10,43]").Gives(`{"matrix":[["13","16"],["30","37"]]`)
	topictest.Ask(t, "conjugacy", "", "[7,-30;-10,43]").Gives(`{"matrix":[["5","14"],["16","45"]]`)
	topictest.Ask(t, "conjugacy", "", "[0,1;1,0]").
		Gives(`"spectrum":"rational","period":[],"reduced":[{"matrix":[["1","1"],["0","-1"]]`)
	topictest.Ask(t, "conjugacy", "", "[3,2;1,1]", "other", "[3,1;2,1]").Gives(`"conjugate":false`)
	topictest.Ask(t, "conjugacy", "", "[3,2;1,1]", "other", "[3,1;2,1]", "in", "gl").Gives(`"conjugate":true`)
	topictest.Ask(t, "conjugacy", "hecke(5)", "S T", "other", "T^4 S T^-3").Gives(`"conjugate":true`)
	topictest.Ask(t, "conjugacy", "hecke(5)", "T", "other", "S T^-1 S").Gives(`"conjugate":false`)
	topictest.Ask(t, "conjugacy", "", "[2,0;0,1]").Refuses("determinant is 2")
}

func TestKnownSails(t *testing.T) {
	topictest.Ask(t, "sail", "", "4,-1", "other", "2,1").Gives(`"sequence":["1","4","1"]`)
	topictest.Ask(t, "sail", "", "(4,-1)", "other", "4 5").Gives(`"sequence":["1","3","1","3","1"]`)
	topictest.Ask(t, "sail", "", "-1,-1", "other", "2,5").Gives(`"sequence":["3"]`)
	topictest.Ask(t, "sail", "", "1,2", "other", "-2,-4").Refuses("one line")
}

func TestKnownClasses(t *testing.T) {
	topictest.Ask(t, "classes", "", "", "trace", "6").
		Gives(`{"blocks":[4,1],"word":"T^4 S T^-1 S","sign":-1,`,
			`"matrix":[["5","4"],["1","1"]],"form":["1","-4","-4"],"length":3.52549434807817`)
	topictest.Ask(t, "classes", "", "", "trace", "0").Gives(`"count":1`)
	topictest.Ask(t, "classes", "", "", "trace", "-1").Gives(`"count":2`)
	topictest.Ask(t, "classes", "", "", "trace", "2").Gives(`"infinite":true,"truncated":true`)
	topictest.Ask(t, "classes", "hecke(5)", "", "max-discriminant", "1").Gives(`"count":0`)
	topictest.Ask(t, "classes", "", "", "trace", "1000001").Refuses("1,000,000")
}

func TestKnownRepresentations(t *testing.T) {
	topictest.Ask(t, "represent", "", "13").Gives(`"form":["1","0","1"]`)
	topictest.Ask(t, "represent", "", "4").Gives(`"solvable":false`)
	topictest.Ask(t, "represent", "", "0").Refuses("not be 0")
}
