package editor

import (
	"image"
	"slices"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

// sight moves the camera for the user, and knows the way back.
type sight struct {
	following bool              // the picture is drawn back from the figure's view, to hold the moving dot
	held      bool              // a drag is under way
	covered   []image.Rectangle // by the display's buttons

	before *figure.Figure // as it was when the camera was first moved for the user, or nil
	led    figure.View    // where the camera was last taken
}

// Cover says which parts of the picture the display hides. Like Resize, it makes no call to the display.
func (e *Editor) Cover(parts []image.Rectangle) {
	if !slices.Equal(parts, e.sight.covered) {
		e.sight.covered = parts
		e.redraw()
	}
}

// FollowsSteps reports whether the camera goes along with what is played.
func (e *Editor) FollowsSteps() bool {
	return slices.Contains(e.preferences.StringList(followKey), "on")
}

// SetFollowsSteps chooses whether the camera goes along with what is played, in this run and later ones.
func (e *Editor) SetFollowsSteps(follows bool) {
	if follows {
		e.preferences.SetStringList(followKey, []string{"on"})
	} else {
		e.preferences.SetStringList(followKey, []string{"off"})
		e.stopFollowing()
	}
}

// startFollowing lets the camera follow a run, unless the user holds the picture.
func (e *Editor) startFollowing() {
	e.sight.following = e.FollowsSteps() && !e.sight.held && e.answer.Scene != nil
}

// stopFollowing leaves the camera where following has taken it.
func (e *Editor) stopFollowing() {
	if !e.sight.following {
		return
	}
	e.sight.following = false

	view, ok := e.view()
	if !ok || e.answer == nil || e.answer.Scene == nil {
		return
	}

	now := topic.Moment{Time: e.Time(), View: view, Size: e.picture.size}
	followed := figure.Following(view, e.answer, e.answer.Scene(e.ctx, now), now.Size)
	if !sameView(followed, view) {
		e.lead(func() { e.moveCamera(single, func(camera.View) camera.View { return followed }) })
	}
}

// holdPicture keeps the camera still from the start of a drag to its end.
func (e *Editor) holdPicture() {
	if !e.sight.held {
		e.sight.held = true
		e.stopFollowing()
	}
}

// lead makes a move of the camera that GoBack takes back. Several in a row are taken back together.
func (e *Editor) lead(move func()) {
	before := e.figure
	inRow := e.CanGoBack() && before.View == e.sight.led

	move()
	if e.figure.View == before.View {
		return
	}

	if !inRow {
		e.sight.before = &before
	}
	e.sight.led = e.figure.View
	e.display.Changed(FigurePart)
}

// glideTo is lead, with a flight there.
func (e *Editor) glideTo(move func()) {
	e.Pause()

	from := e.picture.shown.View
	e.lead(move)

	if e.picture.shown.hasView() {
		e.glide.view = &from
		e.glideCamera(func() {})
	}
}

// CanGoBack reports whether the camera has been moved for the user, away from a view of this figure.
func (e *Editor) CanGoBack() bool {
	before, now := e.sight.before, e.figure

	return before != nil && before.View != now.View && before.View.Model == now.View.Model &&
		before.Topic.Name == now.Topic.Name && before.Title == now.Title
}

// GoBack returns to where the user was before following, a marker or FitAnswer moved the camera.
func (e *Editor) GoBack() {
	e.Pause()
	if !e.CanGoBack() {
		return
	}

	view := e.sight.before.View
	e.glideTo(func() { e.Edit(func(f *figure.Figure) { f.View = view }) })

	e.sight.before = nil
	e.display.Changed(FigurePart)
}

// FitAnswer shows the whole answer.
func (e *Editor) FitAnswer() {
	if e.picture.size.W == 0 || e.ShowsSheet() {
		return
	}

	e.glideTo(func() {
		e.Edit(func(f *figure.Figure) { f.Fit(e.ctx, e.answer, e.picture.size) })
	})
}

// ShowsGuides reports whether the picture has an overview or markers, which an export could have too.
func (e *Editor) ShowsGuides() bool {
	shown := e.picture.shown
	if !shown.hasView() {
		return false
	}

	picture := render.Picture{View: shown.View, Scene: shown.drawn.scene, Guides: figure.Guides(e.answer)}
	picture.Group.Field = shown.View.Field
	return picture.NeedsGuides(shown.drawn.options)
}

// markerAt returns the marker at a position, if there is one.
func (e *Editor) markerAt(at complex128) (render.Marker, bool) {
	for _, marker := range e.picture.shown.Markers {
		if image.Pt(int(real(at)), int(imag(at))).In(marker.Bounds) {
			return marker, true
		}
	}
	return render.Marker{}, false
}

// OverMarker reports whether a click under the pointer would go to a marker's dot.
func (e *Editor) OverMarker() bool {
	_, over := e.markerAt(e.pointer.at)
	return over && e.pointer.hovering
}

// clickMarker goes to the dot of the marker at a position, and reports whether there is one.
func (e *Editor) clickMarker(at complex128) bool {
	marker, ok := e.markerAt(at)
	if !ok {
		return false
	}

	now := topic.Moment{Time: e.Time(), View: e.picture.shown.View, Size: e.picture.size}
	place := figure.SharpPlace(e.ctx, marker.Dot, e.answer, now)

	view, ok := figure.ViewAt(now.View, place, e.answer, now.Size)
	if !ok {
		status := "No view of this model reaches that point. The disk shows the whole plane."
		if isFlat(e.answer) {
			status = "That point is too far off for any view."
		}
		e.SetStatus(status)
		return true
	}

	e.glideTo(func() { e.moveCamera(single, func(camera.View) camera.View { return view }) })
	return true
}

// rereadPointer brings the read-out into line with a picture that has moved or changed under the pointer.
func (e *Editor) rereadPointer(last Frame) {
	swept := isSweep(e.answer) && e.picture.shown.time != last.time
	moved := !sameView(e.picture.shown.View, last.View)

	if (moved || swept) && e.pointer.hovering {
		e.Hover(e.pointer.at, true)
	}
}
