package topics_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/app/internal/topics/topictest"
)

var commandLineWords = regexp.MustCompile(`--[a-z]|\b(flag|command|JSON|EXPR)\b|horocycle [a-z]|\{[^{}]*\|`)

func checkSpeaksOfFields(t *testing.T, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if found := commandLineWords.FindString(text); found != "" {
			t.Errorf("the window would say %q in %q", found, text)
		}
	}
}

func exampleQuestion(t *testing.T, asked *topic.Topic, example topic.Example) topic.Question {
	name := example.Group
	if name == "" {
		name = "modular"
	}

	group, err := read.Group(name)
	if err != nil {
		t.Fatal(err)
	}
	return topic.NewQuestion(group, asked.Complete(example.Inputs))
}

func TestTheWindowSpeaksOfFieldsAndTheCommandOfFlags(t *testing.T) {
	for _, asked := range topics.All() {
		checkSpeaksOfFields(t, asked.Title, asked.Blurb, asked.Hint, asked.WindowHelp())
		for _, input := range asked.Inputs {
			checkSpeaksOfFields(t, input.Label, input.Prompt())
		}

		for _, example := range asked.Examples {
			answer := topictest.AskExample(t, asked.Name, example).Answer()
			checkSpeaksOfFields(t, answer.Notes...)
			for _, fact := range answer.FactsFor(topic.Window) {
				checkSpeaksOfFields(t, example.Title, fact.Label)
			}

			if asked.NoSteps && answer.Steps > 0 && answer.Playback != topic.Sweep {
				t.Errorf("%s has steps, and no play bar", asked.Name)
			}
		}
	}

	binform, _ := topics.Find("binform")
	if help := binform.CommandHelp(); !strings.Contains(help, "\n--minimize searches") {
		t.Errorf("the command's help is %q", help)
	}
}

func TestARefusalInTheWindowNamesATopicAndNoCommand(t *testing.T) {
	for name, input := range map[string]string{"binform": "[1,0,1]", "path": "[2,1;1,1]"} {
		reason := topictest.Ask(t, name, "modular", input).Refuses("command")
		checkSpeaksOfFields(t, topics.ForWindow(reason))
	}
}

func TestEveryOfferedChoiceHasAPlainName(t *testing.T) {
	for _, asked := range topics.All() {
		for _, input := range asked.Inputs {
			if input.Type != topic.ChoiceType || input.Kind == topic.Gesture {
				continue
			}

			for _, example := range asked.Examples {
				q := exampleQuestion(t, asked, example)
				options := input.Options(q)
				if !slices.ContainsFunc(options, func(o topic.Option) bool { return o.Title == input.Title(q) }) {
					t.Errorf("%s, %s: %q is not on the menu", asked.Name, example.Title, input.Title(q))
				}

				for _, option := range options {
					if first := option.Title[0]; first < 'A' || first > 'Z' {
						t.Errorf("%s: a choice of %s is named %q", asked.Name, input.Label, option.Title)
					}
				}
			}
		}
	}
}

// The first example is enough for each, and is quick.
func TestAHiddenChoiceChangesNoAnswer(t *testing.T) {
	tried := 0
	for _, asked := range topics.All() {
		example := asked.Examples[0]
		for _, input := range asked.Inputs {
			if input.Matters(exampleQuestion(t, asked, example)) {
				continue
			}

			want := topictest.AskExample(t, asked.Name, example).Answer()
			for _, choice := range input.Choices {
				tried++
				got := topictest.AskExample(t, asked.Name, example.With(input.Key, choice)).Answer()
				if got.Format(write.JSON) != want.Format(write.JSON) || got.Stage != want.Stage {
					t.Errorf("%s: %s = %s changes the answer, and is hidden", asked.Name, input.Key, choice)
				}
			}
		}
	}

	if tried < 6 {
		t.Errorf("only %d hidden choices were tried", tried)
	}
}
