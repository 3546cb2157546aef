package editor

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/camera"
)

// Bounds is the extent of a finite figure as it stands in its fields. An empty text is no bound.
type Bounds struct{ Denominator, Depth, From, To string }

// BoundsOf returns the texts of a figure's bounds.
func BoundsOf(f figure.Figure) Bounds {
	text := func(count int) string {
		if count == 0 {
			return ""
		}
		return strconv.Itoa(count)
	}

	x := f.Extent
	return Bounds{Denominator: text(x.Denominator), Depth: text(x.Depth), From: x.From, To: x.To}
}

// SetBounds changes the extent, unless one of the texts is refused or they do not suit each other. They are taken
// together, since the way from one interval to another may lead through an empty one.
func (e *Editor) SetBounds(bounds Bounds) error {
	// The extent is checked by itself, since the marks and the formula may take long.
	tried := figure.Figure{Group: e.figure.Group, View: figure.View{Model: e.figure.View.Model}}

	err := cmp.Or(tried.Set("extent.denominator", bounds.Denominator), tried.Set("extent.depth", bounds.Depth))
	if err == nil && tried.Extent.IsFinite() {
		tried.Extent.From = strings.TrimSpace(bounds.From)
		tried.Extent.To = strings.TrimSpace(bounds.To)
		tried.Extent.Spacing = e.figure.Extent.Spacing
		err = tried.Check(e.ctx)
	}
	if err != nil {
		return withBoundLabel(err)
	}

	e.Edit(func(f *figure.Figure) { f.Extent = tried.Extent })
	return nil
}

var boundLabels = map[string]string{
	"extent.denominator": "Denominator",
	"extent.depth":       "Depth",
	"extent.from":        "Cusps from",
	"extent.to":          "Cusps to",
}

// withBoundLabel names a refused bound by the label of its field, in place of the file's key.
func withBoundLabel(err error) error {
	if refused, ok := errors.AsType[*figure.KeyError](err); ok && boundLabels[refused.Key] != "" {
		return fmt.Errorf("%s: %v", boundLabels[refused.Key], refused.Err) // as text, or Reason would drop the label
	}
	return err
}

// SpaceEvenly turns to the Farey diagram with evenly spaced cusps, or gives them their true places again. The diagram
// is in the disk, and has no room for a topic or the other layers.
func (e *Editor) SpaceEvenly(on bool) {
	const usualDepth = 4

	e.Edit(func(f *figure.Figure) {
		if !on {
			f.Extent.Spacing = render.TrueSpacing
			return
		}

		f.Extent = figure.Extent{Denominator: f.Extent.Denominator, Depth: f.Extent.Depth, Spacing: render.EvenSpacing}
		if !f.Extent.IsFinite() {
			f.Extent.Depth = usualDepth
		}

		f.Layers = render.NewLayerSet(render.Farey, render.Cusps)
		f.Topic = figure.Topic{Time: restingTime}
		if f.View.Model != camera.Disk {
			f.View = figure.View{Model: camera.Disk}
		}
	})
}

// endEvenSpacing gives the cusps their true places once an edit calls for something that even spacing cannot show.
func endEvenSpacing(before figure.Figure, f *figure.Figure) {
	suited := render.NewLayerSet(render.Farey, render.Cusps, render.Rim, render.Key, render.Inset, render.Plane)
	crowded := f.Layers&^suited != 0 || f.View.Model != camera.Disk || f.Topic.Name != "" || len(f.Marks) > 0

	if before.Extent.Spacing == render.EvenSpacing && crowded {
		f.Extent.Spacing = render.TrueSpacing
	}
}
