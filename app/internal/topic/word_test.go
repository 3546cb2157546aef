package topic

import "testing"

func TestWords(t *testing.T) {
	const m, nearest = "[13,5;-8,-3]", `"word":"T^-2 S T^-3 S T^-3 S"`
	transcripts := []transcript{
		{question{"word", "", m, "round", "floor"}, `"word":"T^-2 S T^-2 S T S T^-2 S"`},
		{question{"word", "", m, "round", "CEIL"}, `"word":"T^-1 S T S T^-1 S T S T^-2 S"`},
		{question{"word", "", m}, `"word_sr":"R^2 S R S R^2 S R S R^2 S R^2"`},
		{question{"word", "", m, "method", "right"}, `"word_sr":"R^2 S R S R^2 S R S R^2 S R^2"`},
		{question{"word", "", "(S T)^3"}, `"word":"1"`},
		{question{"word", "", "R^(10^100)"}, `"word":"S T"`},
		{question{"word", "", "T^(10^30)"}, `"word_sr":"(S R)^1000000000000000000000000000000"`},
		{question{"word", "hecke(7)", "S T^-(10^30) S"}, `"word_g":"g6^-1000000000000000000000000000000"`},
		{question{"word", "", "[1,1;1,2]"}, `"member":true`},
		{question{"word", "hecke(4)", "[1,1;1,2]"}, `"member":false`},
		{question{"word", "hecke(4)", "[1,sqrt(2);0,1]"}, `"word":"T"`},
		{question{"word", "", "[1,sqrt(2);0,1]"}, `"member":false`},
		{question{"word", "", "[2,0;0,0.5]"}, `"member":false`},
		{question{"word", "hecke(5)", "[1,2cos(pi/5);0,1]"}, "!must be exact"},
		{question{"word", "", "[1,2;2,4]"}, "!singular"},
		{question{"word", "", "[0,1;1,0]"}, "!determinant is -1"},
		{question{"word", "", "[1,2,3]"}, "!two rows"},
		{question{"word", "", "(T^2 S T^3 S)^(10^9)"}, "!20,000 digits"},
		{question{"word", "", "S + T"}, "!product"},
		{question{"word", "hecke(5)", "T", "round", "floor"}, "!nearest"},
		{question{"word", "", "T", "round", "up"}, "!one of"},
	}
	for _, text := range []string{
		m, "[[13,5],[-8,-3]]", "{{13, 5}, {−8, −3}}", "13 5 -8 -3", "[13  5]\n[-8 -3]", "[13  5] [-8 -3]", "12 + 1 5; -2 * 4 -3", "(13,5;-8,-3)",
		`\begin{pmatrix} 13 & \frac{10}{2} \\ -2^{3} & -3 \end{pmatrix}`, "matrix(ZZ, [[13,5],[-8,-3]])", "T⁻²ST^{-3}S*T^-3 S", "U^-2 T U^-3 T U^-3 T",
	} {
		transcripts = append(transcripts, transcript{question{"word", "", text}, nearest})
	}
	checkTranscripts(t, transcripts)
}

func TestPowers(t *testing.T) {
	checkTranscripts(t, []transcript{
		{question{"power", "", "[0,1;1,0]", "exponent", "1/2"}, `"matrix":[[[0.5,0.5],[0.5,-0.5]],[[0.5,-0.5],[0.5,0.5]]],"kind":"elliptic"`},
		{question{"power", "", "S", "exponent", "2"}, `"matrix":[[[-1,0],[0,0]],[[0,0],[-1,0]]],"kind":"elliptic","fixed_points":[[0,1],[0,-1]]`},
		{question{"power", "", "[-1,3;0,-1]", "exponent", "2"}, `"matrix":[[[1,0],[-6,0]],[[0,0],[1,0]]],"kind":"parabolic","fixed_points":["oo"]`},
		{question{"power", "", "[1,1;1e-5000,1]", "exponent", "0.5"}, `[0.5,0]],[[5e-5001,0],[1,0]]],"kind":"hyperbolic"`},
		{question{"power", "", "[2,0;0,1/2]", "exponent", "1000"}, `[[0,0],[9.3326361850321888e-302,0]]]`},
		{question{"power", "", "[pi,1;0,pi]", "exponent", "1"}, `"kind":"parabolic"`},
		{question{"power", "", "S T", "exponent", "1", "branch", "-1"}, `"degrees":-240`},
		{question{"power", "", "[1,2;2,4]", "exponent", "1"}, "!singular"},
		{question{"power", "", "T", "exponent", "i"}, "!real"},
		{question{"power", "", "T", "exponent", "1", "branch", "1"}, "!branch 0"},
		{question{"power", "", "[2,1;1,1]", "exponent", "1e9"}, "!20,000"},
		{question{"invert", "", "1+4i", "center", "1", "radius", "2"}, `"image":[1,1]`},
		{question{"passage", "", "i"}, `"disk":[0,0],"q":[0.0018674427317079888,0]`},
	})
}

func TestEntriesMayBeAsLongAsAnyNumber(t *testing.T) {
	checkTranscripts(t, []transcript{{question{"word", "modular", "T^(10^9000) S T^(10^9000) S T^3"}, `"member":true`}})
}
