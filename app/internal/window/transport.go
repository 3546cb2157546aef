//go:build !nogui

package window

import (
	"math"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
)

const tick = time.Second / 60

// transport plays, steps and scrubs through an answer.
type transport struct {
	ui        *ui
	content   *fyne.Container
	toggle    *widget.Button
	controls  []fyne.Disableable // that need steps to work on
	slider    *slider
	speed     float64
	playing   bool
	runs      int // counts runs, so that the ticks of an old one stop
	following bool
}

func newTransport(u *ui) *transport {
	t := &transport{ui: u, slider: newSlider(0, 1), speed: 1}
	button := func(icon fyne.Resource, action func()) *widget.Button {
		b := widget.NewButtonWithIcon("", icon, func() {
			u.window.Canvas().Unfocus()
			action()
		})
		b.Importance, t.controls = widget.LowImportance, append(t.controls, b)
		return b
	}
	t.toggle = button(theme.MediaPlayIcon(), t.playOrPause)
	t.slider.Step = 0.001
	t.slider.OnChanged = func(fraction float64) {
		if !t.following {
			t.jump(fraction * t.end())
		}
	}
	names := []string{"¼×", "½×", "1×", "2×", "4×"}
	speeds := newDropDown(names, func(name string) { t.speed = math.Ldexp(0.25, slices.Index(names, name)) })
	speeds.PlaceHolder, speeds.Selected = "¼×", "1×"
	t.controls = append(t.controls, t.slider, speeds)
	t.content = container.NewBorder(nil, nil, container.NewHBox(
		button(theme.MediaSkipPreviousIcon(), func() { t.jump(0) }), button(theme.MediaFastRewindIcon(), t.back), t.toggle,
		button(theme.MediaFastForwardIcon(), t.forward), button(theme.MediaSkipNextIcon(), func() { t.jump(t.end()) }),
	), speeds, t.slider)
	return t
}

func (t *transport) end() float64 {
	if t.ui.answer == nil {
		return 0
	}
	return float64(t.ui.answer.Steps)
}

func (t *transport) now() float64 {
	if t.ui.answer == nil {
		return 0
	}
	return t.ui.figure.Topic.Clock(t.ui.answer)
}

func (t *transport) show() {
	t.following = true
	t.slider.SetValue(t.now() / max(1, t.end()))
	t.following = false
	for _, control := range t.controls {
		setEnabled(control, t.end() > 0)
	}
	t.ui.panel.details.follow(t.now())
}

func (t *transport) setTime(time float64) {
	if time >= t.end() && (t.ui.answer == nil || !t.ui.answer.Flies) {
		time = -1
	}
	t.ui.figure.Topic.Time = time
	t.show()
	t.ui.picture.redraw()
}

func (t *transport) jump(time float64) {
	t.pause()
	t.setTime(time)
}

func (t *transport) pause() {
	if t.runs++; t.playing {
		t.playing = false
		t.toggle.SetIcon(theme.MediaPlayIcon())
	}
}

func (t *transport) play() {
	if t.now() >= t.end() {
		t.run(0, t.end())
	} else {
		t.run(t.now(), t.end())
	}
}

func (t *transport) playOrPause() {
	if t.playing {
		t.pause()
	} else {
		t.play()
	}
}

func (t *transport) back()    { t.run(t.now(), max(0, math.Ceil(t.now())-1)) }
func (t *transport) forward() { t.run(t.now(), min(t.end(), math.Floor(t.now())+1)) }

// run plays from one time to another, in either direction.
func (t *transport) run(from, to float64) {
	if t.pause(); from == to {
		return
	}
	if t.playing = true; t.ui.answer.Flies {
		t.ui.figure.Free()
	}
	t.toggle.SetIcon(theme.MediaPauseIcon())
	run, last, now, rate := t.runs, time.Now(), from, figure.Pace(t.ui.answer, math.Abs(to-from))
	var advance func()
	advance = func() {
		if run != t.runs {
			return
		}
		moved := rate * t.speed * time.Since(last).Seconds()
		if last = time.Now(); moved >= math.Abs(to-now) {
			t.jump(to)
			return
		}
		now += math.Copysign(moved, to-now)
		t.setTime(now)
		t.ui.after(tick, advance)
	}
	advance()
}
