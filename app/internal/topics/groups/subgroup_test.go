package groups_test

import (
	"math"
	"testing"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/groups"
	"horocycle/app/internal/topics/topictest"
	"horocycle/render/camera"
)

func TestADomainIsFramedWithItsCusps(t *testing.T) {
	for _, group := range []string{
		"gamma(2)", "gamma(3)", "gamma0(6)", "gamma1(7)", "gens([1,2;0,1], [-2,1;-7,3], [4,-3;3,-2])",
	} {
		a := topictest.Ask(t, "subgroup", group, group).Answer()
		now := topic.Moment{Size: camera.Size{W: 600, H: 600}}
		now.View = a.Camera(now)
		whole := now
		whole.View.Width, whole.Size.W = now.View.Width.Times(10), 6000
		for _, label := range a.Scene(t.Context(), whole).Labels {
			if math.Abs(real(label.Place.Z)-now.View.Center.Re.Float()) > now.View.Width.Float()/2 {
				t.Errorf("%s: the cusp %s is out of view", group, label.Text)
			}
		}
	}
}

// A cache continues from the moves that it has seen, and must arrive where a fresh start does.
func TestCachedMovesGiveTheSameDomain(t *testing.T) {
	var cache topic.Cache
	for _, c := range []struct{ group, moves string }{
		{"gamma(2)", ""}, {"gamma(2)", "2:T"}, {"gamma(2)", "2:T 2:T^-1"}, {"gamma(2)", "2:T"}, {"gamma(3)", "2:T"},
	} {
		named, err := read.Group(c.group)
		if err != nil {
			t.Fatal(err)
		}

		outcome := func(cache *topic.Cache) string {
			q := topic.NewQuestion(named, topic.Texts{topic.MovesKey: c.moves})
			q.Cache = cache

			answer, err := groups.Subgroup().Ask(t.Context(), q)
			if err != nil {
				return err.Error()
			}
			return answer.Format(write.JSON)
		}
		if got, want := outcome(&cache), outcome(nil); got != want {
			t.Errorf("%v: got %s, want %s", c, got, want)
		}
	}
}
