//go:build !nogui

package window

import "horocycle/app/internal/figure"

// typedFields edit the figure together as they are typed in, and share one line for the reason of a refusal.
type typedFields struct {
	controls *controls
	set      func() error // from their texts
	refusal  reason
	reverts  []func() // one for each field
	typing   bool
	changes  int // counted, so that only the pause after the last one tells of a refusal
}

// add returns a further field, which shows a text of the figure.
func (t *typedFields) add(prompt string, text func(figure.Figure) string) *entry {
	field := entryWith("")
	field.PlaceHolder = prompt
	field.OnChanged = func(string) { t.changed() }
	field.OnSubmitted = func(string) { t.tell(t.try()) }

	shown := ""
	t.controls.updates = append(t.controls.updates, func(f figure.Figure) {
		now := text(f)
		if now != shown && !t.typing {
			t.revert()
		}
		shown = now
	})

	t.reverts = append(t.reverts, func() { field.SetText(text(t.controls.ui.editor.Figure())) })
	return field
}

// revert drops what is typed for what the figure has.
func (t *typedFields) revert() {
	for _, revert := range t.reverts {
		revert()
	}
	t.refusal.set(nil)
}

func (t *typedFields) try() error {
	t.typing = true
	defer func() { t.typing = false }()

	return t.set()
}

// changed keeps a refusal until the typing pauses, since the text may be unfinished.
func (t *typedFields) changed() {
	t.changes++
	if t.controls.following {
		return
	}

	err := t.try()
	if err == nil {
		t.tell(nil)
		return
	}

	this := t.changes
	t.controls.ui.editor.AfterTyping(func() {
		if this == t.changes {
			t.tell(err)
		}
	})
}

func (t *typedFields) tell(err error) {
	t.refusal.set(err)
	t.controls.fitPopUp()
}
