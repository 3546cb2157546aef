package fractions_test

import (
	"math/big"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/topictest"
	"horocycle/render/scene"
)

func askPicture(t *testing.T, picture, x string, others ...string) topictest.Outcome {
	t.Helper()
	return topictest.Ask(t, "cf", "", x, append(others, "picture", picture)...)
}

func TestKnownCuttingSequences(t *testing.T) {
	for x, word := range map[string]string{
		"10/7": "L R^2 L^3", "-10/7": "R L^2 R^3", "1/2": "R^2", "3": "L^3", "0": "",
		"phi": "(L R)^oo", "sqrt(7)": "L^2 (R L R L^4)^oo", "[0;2,10^30]": "R^2 L^1000000000000000000000000000000",
	} {
		askPicture(t, "cutting", x).Gives(`"cutting_sequence":"` + word + `"`)
	}

	askPicture(t, "cutting", "pi", "terms", "5", "kind", "nearest").
		Gives(`"cutting_sequence":"L^3 R^7 L^15 R L^292 ..."`, "always give the regular")
	askPicture(t, "cutting", "1+sqrt(3)", "backward", "1-sqrt(3)").
		Gives(`"cutting_sequence":"(L^2 R)^oo"`, `"backward_sequence":"(R L^2)^oo"`)
	askPicture(t, "cutting", "pi", "backward", "e", "terms", "3").
		Gives(`"run_digits":"[0; 7, 15, …]"`, `"backward_digits":"[3; 1, 1, …]"`)
	askPicture(t, "cutting", "10/7", "backward", "oo").Gives(`"cutting_sequence":"R L^3"`, `"backward_sequence":"R"`)
	askPicture(t, "cutting", "1/2", "backward", "1/3").Gives("crosses no triangle")
	askPicture(t, "cutting", "pi", "backward", "pi").Refuses("ends are equal")
	askPicture(t, "cutting", "sqrt(8)", "backward", "2sqrt(2)").Refuses("ends are equal")
	askPicture(t, "cutting", "pi", "backward", "i").Refuses("not real")
	topictest.Ask(t, "cf", "hecke(5)", "pi", "picture", "cutting").Refuses("modular group")
}

func TestKnownWaysDownTheTree(t *testing.T) {
	for x, word := range map[string]string{
		"5/7": `"L R^2 L"`, "-5/7": `"R L^2 R"`, "1": `""`, "4": `"R^3"`, "0": "null", "sqrt(2)": `"R (L^2 R^2)^oo"`,
	} {
		askPicture(t, "stern-brocot", x).Gives(`"stern_brocot":` + word)
	}

	askPicture(t, "stern-brocot", "e", "terms", "6").Gives(`"stern_brocot":"R^2 L R^2 L R L^4 ..."`)
	askPicture(t, "stern-brocot", "2/3").Gives(`"mediants":[{"fraction":"1","depth":"0","convergent":true},` +
		`{"fraction":"1/2","depth":"1","convergent":false},{"fraction":"2/3","depth":"2","convergent":true}]`)
	askPicture(t, "stern-brocot-rows", "10^30").Gives(`"mediants_omitted":"999999999999999999999999999994"`)
}

// An edge is lit just if x lies strictly between its two regions.
func TestTheLitEdgesEncloseTheNumber(t *testing.T) {
	vector := func(p, q int64) scene.Vector { return scene.Vector{P: big.NewInt(p), Q: big.NewInt(q)} }

	for _, text := range []string{"5/7", "1", "4", "18/13", "1/6", "0"} {
		x, _ := new(big.Rat).SetString(text)
		p, q := x.Num().Int64(), x.Denom().Int64()
		tree := askPicture(t, "stern-brocot", text).Answer().Scene(t.Context(), topictest.Moment(0)).Tree

		var visit func(a, b, c, d int64, depth int)
		visit = func(a, b, c, d int64, depth int) {
			want := depth > 0 && a*q < p*b && p*d < c*q
			if lit := tree.Edge(vector(c, d), vector(a, b)).Width > 0; lit != want {
				t.Errorf("%s: the edge between %d/%d and %d/%d is lit: %v", text, a, b, c, d, lit)
			}
			if depth < 8 {
				visit(a, b, a+c, b+d, depth+1)
				visit(a+c, b+d, c, d, depth+1)
			}
		}
		visit(0, 1, 1, 0, 0)
	}
}

func TestEveryWayPlays(t *testing.T) {
	numbers := []string{"0", "1", "-3", "1/2", "-pi", "10^30", "1e-30", "[0;2,10^30,3,(1)]", "sin(2)-2sin(1)cos(1)"}
	for _, x := range numbers {
		answers := []*topic.Answer{
			askPicture(t, "cutting", x, "terms", "5").Answer(),
			askPicture(t, "cutting", x, "terms", "5", "backward", "-5/2").Answer(),
			askPicture(t, "stern-brocot", x, "terms", "5").Answer(),
			askPicture(t, "stern-brocot-rows", x, "terms", "5").Answer(),
		}

		for n, a := range answers {
			for time := 0.0; time <= float64(a.Steps); time += 0.5 {
				now := topictest.Moment(time)
				now.View = a.Camera(now)
				if err := now.View.Check(); err != nil {
					t.Fatalf("%s, picture %d at %v: %v", x, n, time, err)
				}

				s := a.Scene(t.Context(), now)
				if len(s.Shapes) > 3000 {
					t.Errorf("%s, picture %d at %v: %d shapes", x, n, time, len(s.Shapes))
				}
				at, ok := now.View.PixelOf(now.Size, movingPlace(s))
				if time >= 2 && a.Stage == topic.HyperbolicPlane &&
					(!ok || cmplx.Abs(now.Size.Offset(at)) > 600) {
					t.Errorf("%s, picture %d at %v: the traveller is at %v", x, n, time, at)
				}
			}
		}
	}
}

func movingPlace(s scene.Scene) scene.Place {
	for _, dot := range s.Dots {
		if dot.Watch == scene.Moving {
			return dot.Place
		}
	}
	return scene.Place{}
}

func TestAMirrorSwapsTheLetters(t *testing.T) {
	askPicture(t, "cutting", "1/2", "backward", "7/2").Gives("exchange L and R")
}

func TestTheRowsShowTheWholeWayOrACut(t *testing.T) {
	for x, want := range map[string][]string{
		"43/30":      {`\frac{1}{0}`, `\frac{43}{30}`},
		"10946/6765": {`\frac{1}{0}`, `\cdots`},
	} {
		a, now := askPicture(t, "stern-brocot-rows", x).Answer(), topictest.Moment(0)
		now.View = a.Camera(now)

		seen := map[string]bool{}
		for _, label := range a.Scene(t.Context(), now).Labels {
			at, ok := now.View.PixelOf(now.Size, label.Place)
			seen[label.Text] = ok && imag(at) > 0 && imag(at) < float64(now.Size.H)
		}
		for _, text := range want {
			if !seen[text] {
				t.Errorf("%s: %s is not in sight", x, text)
			}
		}
	}
}

func TestTheRowsGiveADepthOnceTheRootIsOutOfSight(t *testing.T) {
	a := topictest.Ask(t, "cf", "", "6765/4181", "picture", "stern-brocot-rows").Answer()

	for time, isLost := range map[int]bool{0: false, a.Steps: true} {
		now := topictest.Moment(float64(time))
		now.View = a.Camera(now)

		named := slices.ContainsFunc(a.Scene(t.Context(), now).Labels, func(l scene.Label) bool {
			return strings.Contains(l.Text, "depth")
		})
		if named != isLost {
			t.Errorf("after %d steps a label gives a depth: %t", time, named)
		}
	}
}
