package editor

import (
	"errors"
	"maps"
	"slices"
	"time"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

const (
	typingPause   = 350 * time.Millisecond // without a key, after which what has been typed is answered
	entryPatience = 500 * time.Millisecond // for which a click or saving waits for that answer
)

// fields is what stands in the topic's fields. It differs from the figure's inputs until it has an answer.
type fields struct {
	topic   *topic.Topic
	texts   topic.Texts // by the input's key, for each input that has a field
	changes int         // counted, so that only the pause after the last one asks
	typed   int         // the change that waits for that pause, or 0
	folds   []string    // the long pieces of text that fields show by their numbers

	held []func() // actions that wait for the answer to what has been typed

	err       error  // why the last question had no answer
	errorKey  string // of the field that is to blame, or ""
	errorText string // that stood in that field

	groupText string          // the figure's group as it was last read
	group     read.NamedGroup // and what that gave
}

// Use says whether a field is shown.
type Use uint8

// The uses of a field.
const (
	Unused Use = iota // it has no effect, given the others
	Spare             // it waits behind "More options"
	Used
)

// Fields returns those of the topic's inputs that can be typed or chosen.
func (e *Editor) Fields() []topic.Input {
	t := e.Topic()
	if t == nil {
		return nil
	}

	return slices.DeleteFunc(slices.Clone(t.Inputs), func(input topic.Input) bool {
		return input.Kind == topic.Gesture
	})
}

// FieldUse returns whether a field is shown. One that is refused always is, so that it can be mended.
func (e *Editor) FieldUse(input topic.Input) Use {
	q := e.typedQuestion()

	switch {
	case e.FieldError(input.Key) != nil:
		return Used
	case !input.Matters(q):
		return Unused
	case input.Rare && input.Text(q) == input.Default:
		return Spare
	}
	return Used
}

// FieldOptions returns the menu of a choice, and the title of what is chosen.
func (e *Editor) FieldOptions(input topic.Input) (options []topic.Option, chosen string) {
	q := e.typedQuestion()
	return input.Options(q), input.Title(q)
}

// typedQuestion returns what stands in the fields, as a question that is not to be solved.
func (e *Editor) typedQuestion() topic.Question {
	if e.fields.groupText != e.figure.Group || e.fields.group.Hecke.Field == nil {
		group, err := read.Group(e.figure.Group)
		if err != nil {
			group = read.NamedGroup{Hecke: hecke.Modular()}
		}
		e.fields.groupText, e.fields.group = e.figure.Group, group
	}

	var texts topic.Texts
	if t := e.fields.topic; t != nil && t == e.Topic() {
		texts = t.Complete(e.fields.texts)
	}
	return topic.NewQuestion(e.fields.group, texts)
}

// FieldText returns what stands in the field of an input.
func (e *Editor) FieldText(key string) string { return e.fields.texts[key] }

// FieldError returns why a field's text was refused, or nil.
func (e *Editor) FieldError(key string) error {
	if key != e.fields.errorKey {
		return nil
	}
	return e.fields.err
}

// FieldReading returns how the answer understood a field, or nil if it has not, or the field is now refused.
func (e *Editor) FieldReading(key string) write.Value {
	if e.Answer() == nil || e.FieldError(key) != nil {
		return nil
	}

	reading := e.Answer().Reading(key)
	if text, isText := reading.(write.Text); isText && string(text) == e.FieldText(key) {
		return nil // it would only repeat the field
	}
	return reading
}

// GeneralError returns why the last question had no answer, if no field is to blame.
func (e *Editor) GeneralError() error { return e.FieldError("") }

// Type changes a field's text. It is answered after a pause, so that not each beginning of it is.
func (e *Editor) Type(key, text string) {
	e.setField(key, text)

	change := e.fields.changes
	e.fields.typed = change
	e.AfterTyping(func() {
		if change == e.fields.changes {
			e.askTyped()
		}
	})
}

// askTyped asks about what has been typed, unless that is done or the fields have been filled since.
func (e *Editor) askTyped() {
	if e.fields.typed != 0 && e.fields.typed == e.fields.changes {
		e.fields.typed = 0
		e.ask(question{inputs: e.typedInputs(), gesture: typing})
	}
}

// AfterEntry runs an action once what has just been typed is in the figure, or is refused, or proves slow.
func (e *Editor) AfterEntry(action func()) {
	e.askTyped()

	entry := e.asking.awaited
	if entry == nil || entry.gesture != typing || entry.isSlow {
		e.runHeldActions()
		action()
		return
	}

	e.fields.held = append(e.fields.held, action)
	e.after(entryPatience, func() {
		entry.isSlow = true
		e.runHeldActions()
	})
}

func (e *Editor) runHeldActions() {
	held := e.fields.held
	e.fields.held = nil

	for _, action := range held {
		action()
	}
}

// AfterTyping runs a function when as long has passed as a field waits for the next key.
func (e *Editor) AfterTyping(action func()) { e.after(typingPause, action) }

// Submit changes a field's text, asks at once, and plays the answer.
func (e *Editor) Submit(key, text string) {
	e.setField(key, text)
	e.ask(question{inputs: e.typedInputs(), gesture: typing, play: true})
}

func (e *Editor) setField(key, text string) {
	e.fields.texts[key] = text
	e.fields.changes++
}

// typedInputs returns the fields' texts. The other inputs are at their defaults, since what was clicked belongs to the
// last question.
func (e *Editor) typedInputs() topic.Texts {
	inputs := e.fields.topic.Complete(nil)
	maps.Copy(inputs, e.fields.texts)
	return inputs
}

// fillFields writes some inputs into their fields.
func (e *Editor) fillFields(inputs topic.Texts) {
	if e.Topic() != e.fields.topic {
		e.resetFields()
	}

	for _, input := range e.Fields() {
		text, given := inputs[input.Key]
		fits := len(input.Choices) == 0 || slices.Contains(input.Choices, text)
		if given && fits && text != e.FieldText(input.Key) {
			e.setField(input.Key, text)
		}
	}

	e.display.Changed(FieldsPart)
}

// resetFields makes empty fields for the figure's topic.
func (e *Editor) resetFields() {
	e.fields.topic = e.Topic()
	e.fields.changes++

	e.fields.texts = topic.Texts{}
	for _, input := range e.Fields() {
		e.fields.texts[input.Key] = ""
	}

	if e.fields.errorKey != "" { // it goes with its field
		e.fields.err = nil
		e.fields.errorKey = ""
	}
}

// AnswerIsStale reports whether the answer is to an earlier question than the one in the fields, which was refused.
func (e *Editor) AnswerIsStale() bool { return e.answer != nil && e.fields.err != nil }

// reviewError takes the error away after an answer, unless that came from a click and a field is still wrong.
func (e *Editor) reviewError() {
	key := e.fields.errorKey
	if key != "" && e.isUnanswered(key) && e.FieldText(key) == e.fields.errorText {
		return
	}

	e.setError(nil)
	if key == "" || e.pointer.dragged != "" {
		return
	}

	// Another field may be wrong too.
	if len(e.unansweredTexts()) > 0 {
		e.ask(question{inputs: e.typedInputs(), gesture: typing})
	}
}

// isUnanswered reports whether a field holds something other than the figure's input.
func (e *Editor) isUnanswered(key string) bool {
	typed := e.figure
	typed.SetInputs(topic.Texts{key: e.FieldText(key)})
	return e.Topic().Complete(typed.Inputs())[key] != e.Topic().Complete(e.figure.Inputs())[key]
}

// unansweredTexts returns what the fields hold that is not in the figure.
func (e *Editor) unansweredTexts() topic.Texts {
	texts := maps.Clone(e.fields.texts)
	maps.DeleteFunc(texts, func(key, _ string) bool { return !e.isUnanswered(key) })
	return texts
}

// setError puts an error, which may be nil, under the field that it blames.
func (e *Editor) setError(err error) {
	e.fields.err = err
	e.fields.errorKey = ""

	if blame, ok := errors.AsType[*topic.InputError](err); ok {
		if _, hasField := e.fields.texts[blame.Key]; hasField {
			e.fields.errorKey = blame.Key
			e.fields.errorText = e.FieldText(blame.Key)
		}
	}

	e.display.Changed(ErrorsPart)
}
