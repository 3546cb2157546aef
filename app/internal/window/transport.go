//go:build !nogui

package window

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
)

// transport is the bar that plays, steps and scrubs through an answer.
type transport struct {
	editor    *editor.Editor
	content   *fyne.Container
	bar       *fyne.Container // within the content, which presenting folds away
	toggle    *widget.Button
	slider    *slider
	controls  []fyne.Disableable // that need steps to work on
	following bool
}

func newTransport(u *ui) *transport {
	e := u.editor
	t := &transport{editor: e}

	button := func(icon fyne.Resource, action func()) *widget.Button {
		b := u.quietButton("", icon, action)
		t.controls = append(t.controls, b)
		return b
	}

	t.toggle = button(theme.MediaPlayIcon(), e.PlayOrPause)
	buttons := container.NewHBox(
		button(theme.MediaSkipPreviousIcon(), func() { e.Seek(0) }),
		button(theme.MediaFastRewindIcon(), e.StepBack),
		t.toggle,
		button(theme.MediaFastForwardIcon(), e.StepForward),
		button(theme.MediaSkipNextIcon(), func() { e.Seek(e.EndTime()) }),
	)

	t.slider = newSlider(0, 1)
	t.slider.Step = 0.001
	t.slider.OnChanged = func(fraction float64) {
		if !t.following {
			e.Seek(fraction * e.EndTime())
		}
	}

	speeds := newSpeedMenu(e)
	t.controls = append(t.controls, t.slider, speeds)
	t.bar = container.NewBorder(nil, nil, buttons, speeds, t.slider)
	t.content = container.NewStack(t.bar)

	return t
}

func newSpeedMenu(e *editor.Editor) *dropDown {
	names := []string{"¼×", "½×", "1×", "2×", "4×"}

	menu := newDropDown(names, func(name string) { e.SetSpeed(math.Ldexp(0.25, slices.Index(names, name))) })
	menu.PlaceHolder = "¼×" // which sets the menu's width
	menu.Selected = "1×"
	return menu
}

// offer takes the bar away from a topic that has no steps, and reports whether that is a change.
func (t *transport) offer() (changed bool) {
	changed = t.bar.Visible() != t.editor.OffersPlayback()
	setVisible(t.bar, t.editor.OffersPlayback())
	return changed
}

func (t *transport) show() {
	t.following = true
	t.slider.SetValue(t.editor.Time() / max(1, t.editor.EndTime()))
	t.following = false

	for _, control := range t.controls {
		setEnabled(control, t.editor.EndTime() > 0 || control == t.toggle && t.editor.CanPlay())
	}

	icon := theme.MediaPlayIcon()
	if t.editor.Playing() {
		icon = theme.MediaPauseIcon()
	}
	if icon.Name() != t.toggle.Icon.Name() {
		t.toggle.SetIcon(icon)
	}
}
