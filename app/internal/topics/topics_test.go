package topics_test

import (
	"context"
	"maps"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/app/internal/topics/topictest"
)

func TestEveryExampleAnswersPlaysAndTakesClicks(t *testing.T) {
	for _, asked := range topics.All() {
		for _, example := range asked.Examples {
			t.Run(asked.Name+"/"+example.Title, func(t *testing.T) {
				outcome := topictest.AskExample(t, asked.Name, example)
				outcome.Gives("{")

				answer := outcome.Answer()
				checkDialects(t, answer)
				checkPlaying(t, asked, answer)
				checkClick(t, asked, example, answer)
			})
		}
	}
}

func checkDialects(t *testing.T, answer *topic.Answer) {
	for _, d := range []write.Dialect{write.Plain, write.LaTeX, write.GP, write.Sage, write.Display} {
		if text := answer.Format(d); text == "" || strings.Contains(text, "%!") {
			t.Errorf("it is written as %q", text)
		}
	}
}

func checkPlaying(t *testing.T, asked *topic.Topic, answer *topic.Answer) {
	frames := answer.Camera != nil || answer.Playback == topic.Passage
	if frames && answer.Stage == topic.HyperbolicPlane && !asked.FramesAnswers {
		t.Error("the topic frames its answers, and does not say so")
	}

	end := float64(answer.Steps)
	for _, time := range []float64{0, min(0.4, end), end / 2, end} {
		now := topictest.Moment(time)
		if answer.Camera != nil {
			now.View = answer.Camera(now)
		}
		if err := now.View.Check(); err != nil {
			t.Errorf("at %v: %v", time, err)
		}

		if s := answer.Scene(t.Context(), now); len(s.Shapes)+len(s.Dots) == 0 {
			t.Errorf("at %v the scene is blank", time)
		}
	}
}

func checkClick(t *testing.T, asked *topic.Topic, example topic.Example, answer *topic.Answer) {
	for key, text := range asked.Clicked(t.Context(), answer, topictest.Pointer()) {
		example = example.With(key, text)
	}
	topictest.AskExample(t, asked.Name, example).Gives("{")
}

func TestCancellingIsNotBadInput(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()

	for _, asked := range topics.All() {
		example := asked.Examples[0]
		group, err := read.Group(example.Group)
		if err != nil {
			t.Fatal(err)
		}

		if _, err := asked.Ask(ctx, topic.NewQuestion(group, example.Inputs)); err != context.Canceled {
			t.Errorf("%s: got %v", asked.Name, err)
		}
	}
}

func TestEachTopicHasOneSubject(t *testing.T) {
	places := map[*topic.Topic]int{}
	for _, subject := range topics.Subjects() {
		for _, member := range subject.Topics {
			places[member]++
		}
	}

	for _, each := range topics.All() {
		if places[each] != 1 || each.Blurb == "" {
			t.Errorf("%s has %d subjects, and the blurb %q", each.Name, places[each], each.Blurb)
		}
	}
	if len(places) != len(topics.All()) {
		t.Error("a subject names a topic that there is not")
	}
}

func TestAChoiceInCapitalsGivesTheSameFigure(t *testing.T) {
	for _, asked := range topics.All() {
		for _, input := range asked.Inputs {
			for _, choice := range input.Choices {
				var usual, capitals figure.Figure
				usual.Topic.Name, usual.Layers = asked.Name, asked.Layers
				capitals = usual

				usual.ChangeInputs(input.Set(choice))
				capitals.ChangeInputs(input.Set(strings.ToUpper(choice)))
				if usual.Layers != capitals.Layers || !maps.Equal(usual.Inputs(), capitals.Inputs()) {
					t.Errorf("%s --%s %s depends on the case", asked.Name, input.Key, choice)
				}
			}
		}
	}
}

func TestACacheDoesNotChangeAnAnswer(t *testing.T) {
	for _, asked := range topics.All() {
		for _, example := range asked.Examples[:min(len(asked.Examples), 5)] {
			group, err := read.Group(example.Group)
			if err != nil {
				t.Fatal(err)
			}

			q := topic.NewQuestion(group, example.Inputs)
			q.Cache = &topic.Cache{}

			var texts [2]string
			for k := range texts {
				answer, err := asked.Ask(t.Context(), q)
				if err != nil {
					t.Fatal(err)
				}
				texts[k] = answer.Format(write.Plain)
			}
			if texts[0] != texts[1] {
				t.Errorf("%s/%s: first %.200s, then %.200s", asked.Name, example.Title, texts[0], texts[1])
			}
		}
	}
}

func TestInfinityIsSpelledAlikeEverywhere(t *testing.T) {
	for _, infinity := range []string{"oo", "-oo", "∞", "inf", "Infinity", `\infty`} {
		topictest.Ask(t, "halfspace", "", "j", "draw", "space", "geodesics", "i, "+infinity).Gives(`"geodesics":1`)
		topictest.Ask(t, "cf", "", "2/7", "picture", "cutting", "backward", infinity).Gives(`"backward_sequence"`)
	}
}
