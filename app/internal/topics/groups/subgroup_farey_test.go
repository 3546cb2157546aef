package groups_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/topictest"
	"horocycle/render/camera"
	"horocycle/render/typeset"
)

var fareyGroups = []string{
	"modular", "perm(S=(1,2), R=())", "perm(S=(), R=(1,2,3))", "gamma0(3)", "gamma^0(3)", "gamma0(13)", "gamma(5)",
	"gens([1,2;0,1], [-2,1;-7,3], [4,-3;3,-2])",
}

func factOf(t *testing.T, a *topic.Answer, key string) write.Value {
	t.Helper()

	for _, f := range a.Facts {
		if f.Key == key {
			return f.Value
		}
	}
	t.Fatalf("there is no fact %q", key)
	return nil
}

func TestPrintedPermutationsAndFareyGeneratorsReadBack(t *testing.T) {
	action := func(group string) (images map[string][]int) {
		text := factOf(t, topictest.Ask(t, "subgroup", group, group).Answer(), "permutations").Format(write.JSON)
		if err := json.Unmarshal([]byte(text), &images); err != nil {
			t.Fatal(err)
		}
		return images
	}

	for _, group := range fareyGroups {
		a := topictest.Ask(t, "subgroup", group, group).Answer()
		generators := write.Arguments{}
		list := factOf(t, a, "farey_generators").(write.List)
		for k := range list.Len {
			generators = append(generators, list.Item(k))
		}

		cycles := factOf(t, a, "permutations").Format(write.Plain)
		for _, again := range []string{cycles, "gens(" + generators.Format(write.Plain) + ")"} {
			if got, want := action(again), action(group); !reflect.DeepEqual(got, want) {
				t.Errorf("%s: %s acts by %v, want %v", group, again, got, want)
			}
		}
	}
}

func TestALongFareySymbolWraps(t *testing.T) {
	const width = 18

	a := topictest.Ask(t, "subgroup", "gamma(11)", "gamma(11)").Answer()
	for _, key := range []string{"farey", "permutations"} {
		box := typeset.Paragraph(factOf(t, a, key).Format(write.Display), width)
		if err := box.Check(); err != nil || box.Width > width+1 {
			t.Errorf("%s is %.1f em wide (%v)", key, box.Width, err)
		}
	}
}

func TestADessinHasAnEdgeAndANumberForEachCoset(t *testing.T) {
	for _, group := range fareyGroups {
		draw := func(overlay string) (shapes, labels int) {
			a := topictest.Ask(t, "subgroup", group, group, "domain", "farey", "overlay", overlay).Answer()
			now := topic.Moment{Size: camera.Size{W: 16000, H: 9000}}
			now.View = a.Camera(now)
			now.Size.H = 30 // so that type is small beside the tiles

			s := a.Scene(t.Context(), now)
			return len(s.Shapes), len(s.Labels)
		}

		index := topictest.Ask(t, "subgroup", group, group).Answer().Tables[2].Rows
		bareShapes, bareLabels := draw("nothing")
		shapes, labels := draw("dessin")
		if shapes-bareShapes != index || labels-bareLabels != index {
			t.Errorf("%s: %d edges and %d numbers for %d cosets", group, shapes-bareShapes, labels-bareLabels, index)
		}
	}
}

func TestTheClassOfACusp(t *testing.T) {
	ask := func(cusp string) topictest.Outcome {
		return topictest.Ask(t, "subgroup", "gamma0(12)", "gamma0(12)", "cusp", cusp, "domain", "farey")
	}

	// In Γ₀(12) the class of a/c depends on gcd(c, 12) alone.
	ask("7/30").Gives(`"representative":"1/6","width":1`)
	ask("-1/(4*5^300)").Gives(`"representative":"1/4","width":3`)
	ask("10^50").Gives(`"representative":"0","width":12`)
	ask("oo").Gives(`"representative":"oo","width":1,"matrix":[["1","0"],["0","1"]]`)

	for _, text := range []string{"pi", "i", "sqrt(2)"} {
		ask(text).Refuses("a cusp is a fraction")
	}
}

func TestAClickAtTheBoundaryChoosesTheSimplestCusp(t *testing.T) {
	a := topictest.Ask(t, "subgroup", "gamma0(11)", "gamma0(11)").Answer()

	for _, c := range []struct {
		x, y, pixel float64
		want        string
	}{
		{0.335, 0.001, 0.001, "1/3"}, {-0.402, -0.01, 0.001, "-2/5"}, {0.23334, 0, 1e-5, "7/30"},
		{3.001, 0, 0.001, "3"}, {100, 0, 2, "100"}, {0.1, 0.5, 0.001, ""},
	} {
		p := topictest.Pointer()
		p.Z = precise.Complex{Re: precise.FromFloat(c.x, 64), Im: precise.FromFloat(c.y, 64)}
		p.Pixel = precise.FromFloat(c.pixel, 64)

		if got := a.Click(t.Context(), p)["cusp"]; got != c.want {
			t.Errorf("%v: got %q", c, got)
		}
	}
}

func TestThePolygonsSymbolComesFirstAndLabelsItsSides(t *testing.T) {
	a := topictest.Ask(t, "subgroup", "gamma0(22)", "gamma0(22)", "domain", "farey").Answer()
	if first := a.FactsFor(topic.Window)[0]; first.Key != "farey" {
		t.Errorf("the window begins with %q", first.Label)
	}

	s := a.Scene(t.Context(), topictest.Moment(0))
	if first, last := s.PairLabel(1), s.PairLabel(7); first != "1" || last != "7" {
		t.Errorf("the pairs are labelled %s to %s", first, last)
	}
}
