package topic

import "testing"

func TestFormsAndClasses(t *testing.T) {
	const paper, long = "[11L+8, 89L+49, 157L+104]", "[1,10^30,-123456789123456789]"
	checkTranscripts(t, []transcript{
		{question{"form", "", "[33947,-39899,11650]"}, `["749","2207","-1712"]`},
		{question{"form", "", "Qfb(1, 7, -6)"}, `"cycle_length":18`},
		{question{"form", "", "-(3x+y)^2 - X*Z - y²"}, `"discriminant":"-23","reduced":["-2","-1","-3"]`},
		{question{"form", "", "6 7 2"}, `"reduced":["0","1","0"]`},
		{question{"form", "", "[12,-12,3]"}, `"reduced":["0","0","3"]`},
		{question{"form", "", "[0,0,0]"}, `"reduced":["0","0","0"]`},
		{question{"form", "", long, "limit", "5"}, `"truncated":true`},
		{question{"form", "", long, "other", "[-1,10^30,123456789123456789]", "limit", "5"}, `"equivalent":null`},
		{question{"form", "", "[2,1,3]", "other", "[2,-1,3]"}, `"equivalent":false`},
		{question{"form", "hecke(5)", paper}, `"level":1,"element":[["-40*L-23","-157*L-104"],["11*L+8","49*L+26"]]`},
		{question{"form", "hecke(5)", paper}, `"preperiod":["S",4,4,1],"period":[1,1,2,4]`},
		{question{"form", "hecke(5)", paper}, `"cycle":[["L+2","-7*L-3","-3*L-2"],["L+2","-L-1","-9*L-6"],["L+2","5*L+1","-7*L-4"],["3*L+4","3*L+3","-3*L-2"]]`},
		{question{"form", "hecke(5)", paper, "orientation", "-"}, `"element":[["49*L+26","157*L+104"],["-11*L-8","-40*L-23"]]`},
		{question{"form", "hecke(5)", paper, "other", "[L+2,5L+1,-7L-4]"}, `"equivalent":true`},
		{question{"form", "hecke(5)", "[-17L-10, 7L+3, 17L+10]"}, `"level":2`},
		{question{"form", "hecke(5)", "[-17L-10, 7L+3, 17L+10]"}, `"period":[2,3]`},
		{question{"form", "hecke(7)", "[1,1,-1]"}, `"associated":false`},
		{question{"form", "", "[1,1,-1]", "kind", "pohl-spratte"}, `"associated":true`},
		{question{"form", "", "[1,-10^30,-10^30]", "kind", "pohl-spratte", "limit", "3"}, `"period_runs":"g1^1000000000000000000000000000000 g2"`},
		{question{"form", "", "x^2+y"}, "!not homogeneous"},
		{question{"form", "", "[1,0,0,1]"}, "!binform"},
		{question{"form", "", "[1,1/2,1]"}, "!whole"},
		{question{"form", "", "(x+y)^41"}, "!limit of 40"},
		{question{"form", "gamma(2)", "[1,0,1]"}, "!not for a subgroup"},
		{question{"conjugacy", "", "[7,-30;-10,43]"}, `"spectrum":"irrational","period":["4","1","2","3"],"reduced":[{"matrix":[["3","10"],["14","47"]]`},
		{question{"conjugacy", "", "[7,-30;-10,43]"}, `{"matrix":[["7","30"],["10","43"]]`},
		{question{"conjugacy", "", "[7,-30;-10,43]"}, `{"matrix":[["13","16"],["30","37"]]`},
		{question{"conjugacy", "", "[7,-30;-10,43]"}, `{"matrix":[["5","14"],["16","45"]]`},
		{question{"conjugacy", "", "[0,1;1,0]"}, `"spectrum":"rational","period":[],"reduced":[{"matrix":[["1","1"],["0","-1"]]`},
		{question{"conjugacy", "", "[3,2;1,1]", "other", "[3,1;2,1]"}, `"conjugate":false`},
		{question{"conjugacy", "", "[3,2;1,1]", "other", "[3,1;2,1]", "in", "gl"}, `"conjugate":true`},
		{question{"conjugacy", "hecke(5)", "S T", "other", "T^4 S T^-3"}, `"conjugate":true`},
		{question{"conjugacy", "hecke(5)", "T", "other", "S T^-1 S"}, `"conjugate":false`},
		{question{"conjugacy", "", "[2,0;0,1]"}, "!determinant is 2"},
		{question{"sail", "", "4,-1", "other", "2,1"}, `"sequence":["1","4","1"]`},
		{question{"sail", "", "(4,-1)", "other", "4 5"}, `"sequence":["1","3","1","3","1"]`},
		{question{"sail", "", "-1,-1", "other", "2,5"}, `"sequence":["3"]`},
		{question{"sail", "", "1,2", "other", "-2,-4"}, "!one line"},
		{question{"classes", "", "", "trace", "6"}, `{"blocks":[4,1],"word":"T^4 S T^-1 S","matrix":[["5","4"],["1","1"]],"form":["1","-4","-4"],"length":3.52549434807817`},
		{question{"classes", "", "", "trace", "0"}, `"count":1`},
		{question{"classes", "", "", "trace", "-1"}, `"count":2`},
		{question{"classes", "", "", "trace", "2"}, `"infinite":true,"truncated":true`},
		{question{"classes", "hecke(5)", "", "max-discriminant", "1"}, `"count":0`},
		{question{"classes", "", "", "trace", "1000001"}, "!1,000,000"},
		{question{"represent", "", "13"}, `"form":["1","0","1"]`},
		{question{"represent", "", "4"}, `"solvable":false`},
		{question{"represent", "", "0"}, "!not be 0"},
	})
}

func TestListsOfLongNumbersStopSooner(t *testing.T) {
	checkTranscripts(t, []transcript{{question{"form", "modular", "[1,10^3000+7,-3^6000]"}, "beyond the limit of 4,013 forms"}})
}
