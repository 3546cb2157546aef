package editor

import (
	"math"
	"time"

	"horocycle/app/internal/figure"
)

// tick is the time between the frames of whatever moves by itself.
const tick = time.Second / 60

// restingTime is a figure's time at the end of its steps, or where its flight rests.
const restingTime = -1

// playback is the clock that plays an answer's steps. The time itself is the figure's, and is counted in steps.
type playback struct {
	speed   float64
	current *run // nil while paused
	begun   bool // the present answer has been played or stepped through

	settling *attempt // that asks about where a sweep has stopped
}

// run is playing towards a time, in either direction.
type run struct {
	time, goal float64
	pace       float64 // steps a second, at the usual speed
	lastTick   time.Time
}

// Time returns how far the answer has played.
func (e *Editor) Time() float64 {
	if e.answer == nil {
		return 0
	}
	return e.figure.Topic.Clock(e.answer)
}

// CanPlay reports whether the answer has steps. A sheet of times gives way to its film while that plays.
func (e *Editor) CanPlay() bool { return e.answer != nil && e.answer.Steps > 0 }

// EndTime returns the number of the steps that can be stood on.
func (e *Editor) EndTime() float64 {
	if e.answer == nil || e.figure.IsStill() && !e.Playing() {
		return 0
	}
	return float64(e.answer.Steps)
}

// Playing reports whether the time is running.
func (e *Editor) Playing() bool { return e.playback.current != nil }

// SetSpeed makes playing so many times as fast as usual.
func (e *Editor) SetSpeed(factor float64) { e.playback.speed = factor }

// Play plays to the end, and from the start if it is there already.
func (e *Editor) Play() {
	if e.CanPlay() && e.Time() >= e.EndTime() {
		e.run(0, float64(e.answer.Steps))
	} else {
		e.run(e.Time(), e.EndTime())
	}
}

// Pause stops the time where it is.
func (e *Editor) Pause() {
	if e.Playing() {
		e.playback.current = nil
		e.stopFollowing()
		e.display.Changed(PlaybackPart)
		e.settleSweep()

		if e.figure.IsStill() {
			e.figure.Topic.Time = restingTime
			e.redraw()
		}
	}
}

// PlayOrPause does whichever is not being done.
func (e *Editor) PlayOrPause() {
	if e.Playing() {
		e.Pause()
	} else {
		e.Play()
	}
}

// PlayStep plays one step, counted from 0.
func (e *Editor) PlayStep(step int) { e.run(float64(step), float64(step+1)) }

// StepBack plays backward to the last whole time.
func (e *Editor) StepBack() { e.run(e.Time(), max(0, math.Ceil(e.Time())-1)) }

// StepForward plays to the next whole time.
func (e *Editor) StepForward() { e.run(e.Time(), min(e.EndTime(), math.Floor(e.Time())+1)) }

// Seek pauses at a time.
func (e *Editor) Seek(to float64) {
	e.playback.current = nil
	e.setTime(to)
	e.stopFollowing()
	e.settleSweep()
}

func (e *Editor) setTime(to float64) {
	e.unsettleSweep()

	keepsEnd := isFlight(e.answer) || isSweep(e.answer) && !e.figure.IsStill()
	if to >= e.EndTime() && !keepsEnd {
		to = restingTime
	}

	e.figure.Topic.Time = to
	e.playback.begun = true
	e.display.Changed(PlaybackPart)
	e.redraw()
}

// run plays from one time to another.
func (e *Editor) run(from, to float64) {
	if from == to || e.answer == nil {
		e.Pause()
		return
	}

	if !e.figure.IsStill() { // whose film must leave the sheet's view as it is
		if isFlight(e.answer) {
			e.figure.Free()
		}
		e.startFollowing()
	}

	e.playback.current = &run{
		time:     from,
		goal:     to,
		pace:     figure.Pace(e.answer, math.Abs(to-from)),
		lastTick: time.Now(),
	}
	e.advanceRun(e.playback.current)
}

// advanceRun moves the time on at each tick, until the run is over or is no longer the current one.
func (e *Editor) advanceRun(r *run) {
	if r != e.playback.current {
		return
	}

	now := time.Now()
	moved := r.pace * e.playback.speed * now.Sub(r.lastTick).Seconds()
	r.lastTick = now

	if moved >= math.Abs(r.goal-r.time) {
		e.Seek(r.goal)
		return
	}

	r.time += math.Copysign(moved, r.goal-r.time)
	e.setTime(r.time)
	e.after(tick, func() { e.advanceRun(r) })
}
