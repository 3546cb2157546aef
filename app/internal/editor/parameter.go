package editor

import (
	"maps"
	"slices"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// The play bar can move an input, such as a formula's t. Where it stops, that input is set, so that the answer is
// about the picture.

// isSweep reports whether playing an answer moves one of its inputs.
func isSweep(answer *topic.Answer) bool { return answer != nil && answer.Playback == topic.Sweep }

// holdsValue reports whether playing an answer unasked would lose the value that an input has been given.
func holdsValue(answer *topic.Answer) bool {
	return isSweep(answer) && answer.Rest != float64(answer.Steps)
}

// sweptInputs returns the inputs that the present time stands for, or nil if the play bar has not moved any.
func (e *Editor) sweptInputs() topic.Texts {
	if !isSweep(e.answer) || e.figure.Topic.Time == restingTime || e.figure.IsSheet() {
		return nil
	}
	return e.answer.InputsAt(e.Time())
}

// withSweptInputs adds them to a question, such as a click's, that does not set them itself.
func (e *Editor) withSweptInputs(inputs topic.Texts) topic.Texts {
	swept := e.sweptInputs()
	maps.DeleteFunc(swept, func(key, _ string) bool {
		_, isSet := inputs[key]
		return isSet
	})
	if len(swept) == 0 {
		return inputs
	}

	e.fillFields(swept)
	maps.Copy(swept, inputs)
	return swept
}

// settleSweep asks anew once the time has stood still for a moment.
func (e *Editor) settleSweep() {
	if !isSweep(e.answer) {
		return
	}

	answer, time, change := e.answer, e.figure.Topic.Time, e.fields.changes
	e.after(typingPause, func() {
		isUntouched := e.answer == answer && e.figure.Topic.Time == time && e.fields.changes == change
		if !isUntouched || e.Playing() || e.asking.awaited != nil || e.fields.err != nil || e.sweptInputs() == nil {
			return
		}

		e.ask(question{inputs: e.withSweptInputs(nil), gesture: sliding})
		e.playback.settling = e.asking.awaited
	})
}

// unsettleSweep drops that question, since the time has moved again.
func (e *Editor) unsettleSweep() {
	if e.playback.settling != nil && e.playback.settling == e.asking.awaited {
		e.cancelSolve()
	}
	e.playback.settling = nil
}

// PassingInputs returns the inputs that the picture is drawn for, if the play bar has left the answer's behind.
func (e *Editor) PassingInputs() topic.Texts {
	if !isSweep(e.answer) || e.Time() == e.answer.Rest {
		return nil
	}

	if shown := e.picture.shown; e.Playing() && shown.hasView() && shown.time != restingTime && !e.figure.IsSheet() {
		return e.answer.InputsAt(shown.time) // the clock is ahead of a slow picture
	}
	return e.sweptInputs()
}

// Facts returns what the window says of the answer. While the play bar moves an input they follow the picture, and
// those that would have to be worked out anew wait until it stops.
func (e *Editor) Facts() []topic.Fact {
	if e.answer == nil {
		return nil
	}

	facts, passing := e.answer.FactsFor(topic.Window), e.PassingInputs()
	for k, fact := range facts {
		if text := passing[fact.Key]; text != "" {
			facts[k].Value = write.Text(text)
		} else if passing != nil && slices.Contains(e.answer.Swept, fact.Key) {
			facts[k].Value = write.Text("pause to see it")
		}
	}
	return facts
}
