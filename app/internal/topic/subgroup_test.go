package topic

import (
	"math"
	"testing"

	"horocycle/render/camera"
)

func TestADomainIsFramedWithItsCusps(t *testing.T) {
	for _, group := range []string{"gamma(2)", "gamma(3)", "gamma0(6)", "gamma1(7)", "gens([1,2;0,1], [-2,1;-7,3], [4,-3;3,-2])"} {
		a, err := question{"subgroup", group, group}.ask(t)
		if err != nil {
			t.Fatal(err)
		}
		now := Moment{Size: camera.Size{W: 600, H: 600}}
		now.View = a.Camera(now)
		whole := now
		whole.View.Width, whole.Size.W = now.View.Width.Times(10), 6000
		for _, label := range a.Scene(whole).Labels {
			if math.Abs(real(label.Place.Z)-now.View.Center.Re.Float()) > now.View.Width.Float()/2 {
				t.Errorf("%s: the cusp %s is out of view", group, label.Text)
			}
		}
	}
}

func TestSubgroupsAndPolygons(t *testing.T) {
	of := func(group string, others ...string) question {
		return append(question{"subgroup", group, group}, others...)
	}
	const noncongruence = "gens([1,2;0,1], [-2,1;-7,3], [4,-3;3,-2])"
	checkTranscripts(t, []transcript{
		{of("gamma(2)"), `"index":6,"genus":0,"e2":0,"e3":0,"level":2,"congruence":true,"cusps":[{"cusp":"oo","width":2},{"cusp":"0","width":2},{"cusp":"1","width":2}]`},
		{of("GAMMA(7)"), `"index":168,"genus":3,"e2":0,"e3":0`},
		{of("Γ₀(11)"), `"index":12,"genus":1,"e2":0,"e3":0,"level":11,"congruence":true,"cusps":[{"cusp":"oo","width":1},{"cusp":"0","width":11}]`},
		{of("gamma0(389)"), `"index":390,"genus":32,"e2":2,"e3":0`},
		{of("gamma1(13)"), `"index":84,"genus":2,"e2":0,"e3":0`},
		{of(noncongruence), `"index":10,"genus":0,"e2":0,"e3":1,"level":30,"congruence":false`},
		{of("gamma0(4) & gamma^0(9)", "limit", "1"), `"cosets":[[["1","0"],["0","1"]]],"truncated":true`},
		{of("gens(T^(10^30), S, T^3, S T^2)"), `"index":1`},
		{of("gamma(2)", "moves", "2:T"), `"cosets":[[["1","0"],["0","1"]],[["1","-1"],["0","1"]]`},
		{of("gamma0(5)", "moves", "1:T"), "!cut the domain"},
		{of("gens([1,3;0,1], [1,0;3,1])"), "!infinite index"},
		{of("gens([1,1;1,1])"), "!singular"},
		{of("gamma(100)"), "!200,000"},
		{of("hecke(5)"), "!no subgroup"},
		{question{"word", "gamma0(11)", "[4,1;11,3]"}, `"member":true`},
		{question{"word", "gamma0(11)", "[4,1;7,2]"}, `"member":false`},
		{question{"word", "gamma(2)", "T^(2*10^30)"}, `1000000000000000000000000000000`},
		{question{"reduce", "gamma(2)", "5.2+3i"}, `"matrix":[["1","-4"],["0","1"]],"point":"6/5+3*I"`},
		{question{"reduce", "gamma0(11)", "3/7"}, `"point":"0"`},
		{question{"polygon", "", "phi i"}, `"vertices":["oo",[-0.5,0.86602540378443865],[0.5,0.86602540378443865]]`},
		{question{"polygon", "gamma(2)", "i"}, `"vertices":["oo",[-1,0],[0,0],[1,0]]`},
		{question{"polygon", "hecke(5)", "pi+1e-30i"}, `"area":1.88495559215387`},
		{question{"polygon", "", "rho"}, "!try -0.448+0.953i"},
		{question{"polygon", "", "exp(2pi i/3)"}, "!write it exactly"},
		{question{"polygon", "", "1/2"}, "!above the real axis"},
		{question{"measure", "", "i", "other", "4i"}, `"distance":1.386294361119891,"midpoint":[0,2],"geodesic":[[0,0],"oo"],"bisector":[[-2,0],[2,0]]`},
		{question{"measure", "", "-3+4i", "other", "3+4i"}, `"midpoint":[0,5],"geodesic":[[-5,0],[5,0]],"bisector":["oo",[0,0]]`},
		{question{"measure", "", "i", "other", "i"}, "!the same"},
	})
}
