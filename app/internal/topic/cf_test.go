package topic

import (
	"math/cmplx"
	"testing"
)

func TestFractions(t *testing.T) {
	checkTranscripts(t, []transcript{
		{question{"cf", "", "pi", "kind", "nearest"}, `"fraction":"[3; 7, 16, -294, 3, -4, 5, -15, -3, 2, 2, 2, 2, 3, -85, -3, 2, 15, 3, 14, …]"`},
		{question{"cf", "", "pi", "terms", "3"}, `"preperiod":["3","7","15"],"period":[],"convergents":["3","22/7","333/106"]`},
		{question{"cf", "", "2/5"}, `"shortest":[["0","2","2"],["0","3","-2"],["1","-2","3"]]`},
		{question{"cf", "hecke(5)", "[L,L;1,L]", "kind", "minus"}, `"preperiod":["1"],"period":["2"]`},
		{question{"cf", "", "phi"}, `"preperiod":[],"period":["1"]`},
		{question{"cf", "", "-5/2", "kind", "nearest"}, `"preperiod":["-2","-2"]`},
		{question{"cf", "", "7/5", "kind", "minus"}, `"preperiod":["2","2","3"]`},
		{question{"cf", "", "[3;7,16]"}, `"value":"355/113"`},
		{question{"cf", "", "[1,-2,3]"}, `"value":"2/5"`},
		{question{"cf", "", `[1;\overline{1,2}]`}, `"value":"sqrt(3)"`},
		{question{"cf", "", "[(3)]", "kind", "minus"}, `"value":"3/2+sqrt(5)/2"`},
		{question{"cf", "", "1+pi/10^2000", "terms", "2"}, `"preperiod":["1","318309886183790671537767`},
		{question{"cf", "", "exp(log(7/2))"}, `"preperiod":["3"],"period":[],"convergents":["3"],"truncated":false,"certain":false`},
		{question{"cf", "", "1+1e-30", "kind", "minus", "limit", "50"}, `"truncated":true`},
		{question{"cf", "", "sqrt(10^40+123456789123456789)", "limit", "100"}, `"period":[]`},
		{question{"cf", "", "sqrt(-2)"}, "!not real"},
		{question{"cf", "", "1/(2-2)"}, "!division by zero"},
		{question{"cf", "", "[1;1,-1]"}, "!division by zero"},
		{question{"cf", "", "[(1)]", "kind", "minus"}, "!converge"},
		{question{"cf", "", "[1;2,2,...]"}, "!parentheses"},
		{question{"cf", "", "S"}, "!attracts to no"},
		{question{"cf", "hecke(5)", "pi", "kind", "regular"}, "!rosen"},
		{question{"path", "", "S T^-2 S T^2 S"}, `"fraction":"[0; 2, 2]","value":"2/5"`},
		{question{"path", "", "T (S T)^3"}, `"loop":"S T S T S T","relators":["R^3"]`},
		{question{"path", "hecke(5)", "(T S)^5 "}, `"relators":["S^-1 R^5 S"]`},
		{question{"path", "", "T^5000"}, "!limit"},
	})
}

func TestTheTravellerStaysInSight(t *testing.T) {
	for _, q := range []question{{"cf", "", "[0;2,10^12,3,294,(1)]"}, {"cf", "", "pi", "terms", "3000"}} {
		a, err := q.ask(t)
		if err != nil {
			t.Fatal(err)
		}
		for k := range 60 {
			now := moment(1.03 + 0.07*float64(k%30) + float64(k/30*(a.Steps-5)))
			now.View = a.Camera(now)
			if at, ok := now.View.PixelOf(now.Size, a.Scene(now).Dots[0].Place); !ok || cmplx.Abs(now.Size.Offset(at)) > 600 {
				t.Errorf("%v at %.2f: it is at %v", q, now.Time, at)
			}
		}
	}
}
