package groups_test

import (
	"testing"

	"horocycle/app/internal/topics/topictest"
)

func TestKnownReductionsInSubgroups(t *testing.T) {
	topictest.Ask(t, "reduce", "gamma(2)", "5.2+3i").Gives(`"matrix":[["1","-4"],["0","1"]],"point":"6/5+3*I"`)
	topictest.Ask(t, "reduce", "gamma0(11)", "3/7").Gives(`"point":"0"`)
}

func TestKnownWords(t *testing.T) {
	const m = "[13,5;-8,-3]"

	topictest.Ask(t, "word", "", m, "round", "floor").Gives(`"word":"T^-2 S T^-2 S T S T^-2 S"`)
	topictest.Ask(t, "word", "", m, "round", "CEIL").Gives(`"word":"T^-1 S T S T^-1 S T S T^-2 S"`)
	topictest.Ask(t, "word", "", m).Gives(`"word_sr":"R^2 S R S R^2 S R S R^2 S R^2"`)
	topictest.Ask(t, "word", "", m, "method", "right").Gives(`"word_sr":"R^2 S R S R^2 S R S R^2 S R^2"`)
	topictest.Ask(t, "word", "", "(S T)^3").Gives(`"word":"1"`)
	topictest.Ask(t, "word", "", "R^(10^100)").Gives(`"word":"S T"`)
	topictest.Ask(t, "word", "", "T^(10^30)").Gives(`"word_sr":"(S R)^1000000000000000000000000000000"`)
	topictest.Ask(t, "word", "hecke(7)", "S T^-(10^30) S").Gives(`"word_g":"g6^-1000000000000000000000000000000"`)
	topictest.Ask(t, "word", "", "[1,1;1,2]").Gives(`"member":true`)
	topictest.Ask(t, "word", "hecke(4)", "[1,1;1,2]").Gives(`"member":false`)
	topictest.Ask(t, "word", "hecke(4)", "[1,sqrt(2);0,1]").Gives(`"word":"T"`)
	topictest.Ask(t, "word", "", "[1,sqrt(2);0,1]").Gives(`"member":false`)
	topictest.Ask(t, "word", "", "[2,0;0,0.5]").Gives(`"member":false`)
	topictest.Ask(t, "word", "hecke(5)", "[1,2cos(pi/5);0,1]").Gives(`"word":"T"`)
	topictest.Ask(t, "word", "hecke(5)", "[1,sqrt(L+1);0,1]").Gives(`"word":"T"`)
	topictest.Ask(t, "word", "", "[1,2cos(pi/5);0,1]").Gives(`"member":false`)
	topictest.Ask(t, "word", "", "[1,pi;0,1]").Refuses("must be exact")
	topictest.Ask(t, "word", "", "[2,sqrt(2);0,1/2+sin(2)-2sin(1)cos(1)]").
		Refuses("cannot tell whether the determinant")
	topictest.Ask(t, "word", "", "[1,2;2,4]").Refuses("singular")
	topictest.Ask(t, "word", "", "[0,1;1,0]").Refuses("determinant is -1")
	topictest.Ask(t, "word", "", "[1,2,3]").Refuses("two rows")
	topictest.Ask(t, "word", "", "(T^2 S T^3 S)^(10^9)").Refuses("20,000 digits")
	topictest.Ask(t, "word", "", "S + T").Refuses("product")
	topictest.Ask(t, "word", "hecke(5)", "T", "round", "floor").Refuses("nearest")
	topictest.Ask(t, "word", "", "T", "round", "up").Refuses("one of")
	topictest.Ask(t, "word", "modular", "T^(10^9000) S T^(10^9000) S T^3").Gives(`"member":true`)
	topictest.Ask(t, "word", "gamma0(11)", "[4,1;11,3]").Gives(`"member":true`)
	topictest.Ask(t, "word", "gamma0(11)", "[4,1;7,2]").Gives(`"member":false`)
	topictest.Ask(t, "word", "gamma(2)", "T^(2*10^30)").Gives(`1000000000000000000000000000000`)
}

func TestKnownPolygons(t *testing.T) {
	topictest.Ask(t, "polygon", "", "phi i").
		Gives(`"vertices":["oo",[-0.5,0.86602540378443865],[0.5,0.86602540378443865]]`)
	topictest.Ask(t, "polygon", "gamma(2)", "i").Gives(`"vertices":["oo",[-1,0],[0,0],[1,0]]`)
	topictest.Ask(t, "polygon", "hecke(5)", "pi+1e-30i").Gives(`"area":1.88495559215387`)
	topictest.Ask(t, "polygon", "", "rho").Refuses("try -0.448+0.953i")
	topictest.Ask(t, "polygon", "", "exp(2pi i/3)").Refuses("try -0.448+0.953i")
	topictest.Ask(t, "polygon", "", "i+sin(2)-2sin(1)cos(1)").Refuses("write it exactly")
	topictest.Ask(t, "polygon", "", "pi-pi+2i").Gives(`"sides":3`)
	topictest.Ask(t, "polygon", "", "2i+sin(2)-2sin(1)cos(1)").Gives("stands in")
	topictest.Ask(t, "polygon", "", "i+exp(-100)").Gives("stands in")
	topictest.Ask(t, "polygon", "", "1/2").Refuses("above the real axis")
}

func TestKnownSubgroups(t *testing.T) {
	const noncongruence = "gens([1,2;0,1], [-2,1;-7,3], [4,-3;3,-2])"

	topictest.Ask(t, "subgroup", "gamma(2)", "gamma(2)").
		Gives(`"index":6,"index_sl2":6,"minus_one":true,"genus":0,"e2":0,"e3":0,"level":2,"congruence":true`,
			`"cusps":[{"cusp":"oo","width":2},{"cusp":"0","width":2},{"cusp":"1","width":2}]`)
	topictest.Ask(t, "subgroup", "GAMMA(7)", "GAMMA(7)").
		Gives(`"index":168,"index_sl2":336,"minus_one":false,"genus":3,"e2":0,"e3":0`)
	topictest.Ask(t, "subgroup", "Γ₀(11)", "Γ₀(11)").
		Gives(`"index":12,"index_sl2":12,"minus_one":true,"genus":1,"e2":0,"e3":0,"level":11,"congruence":true`,
			`"cusps":[{"cusp":"oo","width":1},{"cusp":"0","width":11}]`)
	topictest.Ask(t, "subgroup", "gamma0(389)", "gamma0(389)").Gives(`"index":390,`, `"genus":32,"e2":2,"e3":0`)
	topictest.Ask(t, "subgroup", "gamma1(13)", "gamma1(13)").Gives(`"index":84,`, `"genus":2,"e2":0,"e3":0`)
	topictest.Ask(t, "subgroup", noncongruence, noncongruence).
		Gives(`"index":10,"genus":0,"e2":0,"e3":1,"level":30,"congruence":false`)
	topictest.Ask(t, "subgroup", "gamma0(4) & gamma^0(9)", "gamma0(4) & gamma^0(9)", "limit", "1").
		Gives(`"cosets":[[["1","0"],["0","1"]]],`, `"truncated":true`)
	topictest.Ask(t, "subgroup", "gens(T^(10^30), S, T^3, S T^2)", "gens(T^(10^30), S, T^3, S T^2)").
		Gives(`"index":1`)
	topictest.Ask(t, "subgroup", "gamma(2)", "gamma(2)", "moves", "2:T").
		Gives(`"cosets":[[["1","0"],["0","1"]],[["1","-1"],["0","1"]]`)
	topictest.Ask(t, "subgroup", "gamma0(5)", "gamma0(5)", "moves", "1:T").Refuses("cut the domain")
	topictest.Ask(t, "subgroup", "gens([1,3;0,1], [1,0;3,1])", "gens([1,3;0,1], [1,0;3,1])").Refuses("infinite index")
	topictest.Ask(t, "subgroup", "gens([1,1;1,1])", "gens([1,1;1,1])").Refuses("singular")
	topictest.Ask(t, "subgroup", "gamma(100)", "gamma(100)").Refuses("200,000")
	topictest.Ask(t, "subgroup", "hecke(5)", "hecke(5)").Refuses("no subgroup")
}

func TestAMatrixIsReadInEverySpelling(t *testing.T) {
	for _, text := range []string{
		"[13,5;-8,-3]", "[[13,5],[-8,-3]]", "{{13, 5}, {−8, −3}}", "13 5 -8 -3", "[13  5]\n[-8 -3]", "[13  5] [-8 -3]",
		"12 + 1 5; -2 * 4 -3", "(13,5;-8,-3)", `\begin{pmatrix} 13 & \frac{10}{2} \\ -2^{3} & -3 \end{pmatrix}`,
		"matrix(ZZ, [[13,5],[-8,-3]])", "T⁻²ST^{-3}S*T^-3 S", "U^-2 T U^-3 T U^-3 T",
	} {
		topictest.Ask(t, "word", "", text).Gives(`"word":"T^-2 S T^-3 S T^-3 S"`)
	}
}
