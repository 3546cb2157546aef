package forms_test

import (
	"fmt"
	"maps"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/topictest"
	"horocycle/render/scene"
)

func TestKnownClassGroups(t *testing.T) {
	topictest.Ask(t, "classgroup", "", "-100003", "limit", "2").Gives(`"count":39,"structure":[39]`, `"truncated":true`)
	topictest.Ask(t, "classgroup", "", "1365").Gives(`"structure":[2,2,2]`, `"wide_count":4,"unit_norm":1`)
	topictest.Ask(t, "classgroup", "", "-4").Gives(`"count":1,"structure":[]`, `"j":[1728,0]`)
	topictest.Ask(t, "classgroup", "", "-23", "class", "2", "times", "4x^2-5xy+3y^2").Gives(`"product":["2","-1","3"]`)
	topictest.Ask(t, "classgroup", "", "-92", "class", "[2,2,12]").Refuses("common factor 2")
}

func TestKnownComposites(t *testing.T) {
	times := func(f, g string) topictest.Outcome { return topictest.Ask(t, "form", "", f, "times", g) }

	times("[2,1,3]", "[2,1,3]").Gives(`"product":["2","-1","3"]`)
	times("[10^50,1,10^90]", "[10^50,-1,10^90]").Gives(`"product":["1","1","1` + fmt.Sprintf("%0140d", 0) + `"]`)
	times("[2,1,3]", "[1,0,1]").Refuses("-23 and -4")
	times("[2,2,12]", "[1,0,23]").Refuses("common factor 2")
	times("[2,1,3]", "[-2,1,-3]").Refuses("change the signs")
	times("[1,2,1]", "[1,0,0]").Refuses("discriminant 0")
	times("[2,1,3]", "[1/2,1,12]").Refuses("whole")
	topictest.Ask(t, "form", "hecke(5)", "[1,1,-1]", "times", "[1,1,-1]").Refuses("modular group")
}

func pointerAt(z complex128) topic.Pointer {
	p := topictest.Pointer()
	p.Z, p.Pixel = precise.FromComplex(z, 64), precise.FromComplex(1e-3, 64).Re
	return p
}

func TestTwoClicksGiveAProductAndAThirdStartsAgain(t *testing.T) {
	example := topic.NewExample("", "modular", "-23")
	click := func(z complex128) topictest.Outcome {
		answer := topictest.AskExample(t, "classgroup", example).Answer()
		maps.Copy(example.Inputs, answer.Click(t.Context(), pointerAt(z)))
		return topictest.AskExample(t, "classgroup", example)
	}

	left := complex(-1, math.Sqrt(23)) / 4
	click(left).Gives(`"class":["2","1","3"],"discriminant"`)
	click(left).Gives(`"product":["2","-1","3"]`)
	click(left + 0.5).Gives(`"class":["2","-1","3"],"discriminant"`)
	click(5i).Gives(`{"discriminant"`)
}

// The two classes of 12 share the geodesic with the zeros ±√3.
func TestClassesOnOneGeodesicAreClickedFromItsTwoSides(t *testing.T) {
	answer := topictest.Ask(t, "classgroup", "", "12").Answer()
	y := math.Sqrt(3 - 0.2*0.2)

	above := answer.Click(t.Context(), pointerAt(complex(0.2, y+0.002)))["class"]
	below := answer.Click(t.Context(), pointerAt(complex(0.2, y-0.002)))["class"]
	if above == "" || below == "" || above == below {
		t.Errorf("the clicks choose %q and %q", above, below)
	}
}

// Fine's list is found from words, with no use of composition or of reduced forms.
func TestTheClassesOfATraceFillTheirClassGroups(t *testing.T) {
	for trace := 3; trace <= 30; trace++ {
		want := 0
		for f, d := 1, trace*trace-4; f*f < d; f++ {
			if g, err := classgroup.New(t.Context(), big.NewInt(int64(d/(f*f)))); err == nil && d%(f*f) == 0 {
				want += g.Len()
			}
		}

		reached := map[string]bool{}
		for class := range want {
			outcome := topictest.Ask(t, "classes", "", "", "trace", strconv.Itoa(trace), "class", strconv.Itoa(class+1))
			outcome.Gives(fmt.Sprintf(`"count":%d,`, want))

			links := outcome.Answer().Links
			link := links[slices.IndexFunc(links, func(l topic.Link) bool { return l.Topic == "classgroup" })]
			group := topictest.AskExample(t, link.Topic, topic.Example{Inputs: link.Inputs}).Answer()
			reached[fmt.Sprint(link.Inputs[topic.MainKey], "/", group.Tables[0].Chosen)] = true
		}
		if len(reached) != want {
			t.Errorf("the %d classes of trace %d lead to %v", want, trace, reached)
		}
	}
}

func TestAClassGroupsLinksAreAnswered(t *testing.T) {
	for _, d := range []string{"-3", "-4", "-23", "5", "96"} {
		for _, link := range topictest.Ask(t, "classgroup", "", d).Answer().Links {
			topictest.AskExample(t, link.Topic, topic.Example{Inputs: link.Inputs}).Gives("{")
		}
	}
}

func TestAPictureSaysWhatItLeavesOut(t *testing.T) {
	says := map[string]string{"-9999999959": "one point in", "99999996": "the first 32", "1000000009": "in part"}
	for d, want := range says {
		s := topictest.Ask(t, "classgroup", "", d).Answer().Scene(t.Context(), topictest.Moment(0))
		if !slices.ContainsFunc(s.Labels, func(l scene.Label) bool { return strings.Contains(l.Text, want) }) {
			t.Errorf("the picture of %s does not say %q", d, want)
		}
	}
}

func firstScene(t *testing.T, d string) (s scene.Scene, width float64) {
	answer, now := topictest.Ask(t, "classgroup", "", d).Answer(), topictest.Moment(0)
	now.View = answer.Camera(now)
	return answer.Scene(t.Context(), now), now.View.Width.Float()
}

func TestGeodesicsAreFramedCloselyAndDifferWithoutColour(t *testing.T) {
	s, width := firstScene(t, "1365")

	dashes, numbers := map[scene.Dash]bool{}, 0
	for _, shape := range s.Shapes {
		dashes[shape.Dash] = true
	}
	for _, l := range s.Labels {
		if l.Backed {
			numbers += 1 + strings.Count(l.Text, ",")
		}
	}

	if width > 3 || len(dashes) != 4 || numbers != 8 {
		t.Errorf("a view %v wide has %d kinds of dash, and the numbers of %d classes", width, len(dashes), numbers)
	}
}

func TestPointsAboveTheViewAreMarkedWithTheirHeights(t *testing.T) {
	s, _ := firstScene(t, "-455")

	var above []string
	for _, l := range s.Labels {
		if _, height, ok := strings.Cut(l.Text, `y \approx `); ok && strings.Contains(l.Text, "genus") {
			above = append(above, height)
		}
	}

	slices.Sort(above)
	if !slices.Equal(above, []string{"10.7", "5.3", "5.3"}) { // √455 over 2 and over 4
		t.Errorf("the heights are %v", above)
	}
}
