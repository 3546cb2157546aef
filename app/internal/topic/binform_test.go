package topic

import "testing"

func TestBinaryForms(t *testing.T) {
	const octic, cubic = "[19,-262,1507,-4784,9202,-10962,7844,-3040,475]", "[-2,2,3,127]"
	checkTranscripts(t, []transcript{
		{question{"binform", "", octic, "minimize", "size"}, `"form":["-1","-2","7","16","2","-2","4","0","-5"]`},
		{question{"binform", "", octic}, `"size":"359","height_squared":"256","theta":3134.51482843446`},
		{question{"binform", "", octic}, `"z":[1.41797241407599`},
		{question{"binform", "", cubic}, `"size":"16146"`},
		{question{"binform", "", cubic, "minimize", "size"}, `"size":"8266"`},
		{question{"binform", "", cubic, "minimize", "height"}, `"height_squared":"3364","proved":true`},
		{question{"binform", "", cubic, "minimize", "size", "limit", "1"}, `"proved":false`},
		{question{"binform", "", kalkerSextic, "ring", "-4", "minimize", "size"}, `"size":"7"`},
		{question{"binform", "", kalkerSextic, "ring", "-4", "other", "[1,1,1,1,1,1,1]"}, `"equivalent":true`},
		{question{"binform", "", "x^3-2y^3", "other", "x^3-3y^3"}, `"equivalent":false`},
		{question{"binform", "", "X^3+(1+sqrt(-7))/2 Z^3", "ring", "-7"}, `"form":["1","0","0","w"]`},
		{question{"binform", "", "X^2 Z^2 (X-Z)"}, `"z0":null`},
		{question{"binform", "", "[1,0,-2]"}, "!command form"},
		{question{"binform", "", "X^2 (X^2+Z^2)"}, "!unstable"},
		{question{"binform", "", "X^3+Z^2"}, "!not homogeneous"},
		{question{"binform", "", "[1,i,0,1]", "ring", "-3"}, "!outside the ring"},
		{question{"binform", "", "[1,i,0,1]"}, "!outside the ring Z"},
		{question{"binform", "", cubic, "ring", "-15"}, "!ring must be one of"},
		{question{"halfspace", "", "2+i+j/4"}, `"approx":[0,0,4]`},
		{question{"halfspace", "", "w/2+0.01j", "ring", "-163"}, `25]`},
		{question{"halfspace", "", "1+j^2"}, "!multiple of j"},
		{question{"halfspace", "", "1+i"}, "!multiple of j"},
	})
}
