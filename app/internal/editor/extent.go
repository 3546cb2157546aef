package editor

import (
	"context"

	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/camera"
)

// SetExtent changes one key of the extent, such as "depth", unless its text is refused or does not suit the rest.
// Taking the last bound away takes with it what needs one.
func (e *Editor) SetExtent(key, text string) error {
	changed := e.figure
	if err := changed.Set("extent."+key, text); err != nil {
		return err
	}

	if !changed.Extent.IsFinite() && e.figure.Extent.IsFinite() {
		changed.Extent = figure.Extent{}
	}

	// The extent is checked by itself, since the marks and the formula may take long.
	alone := figure.Figure{Group: changed.Group, View: figure.View{Model: changed.View.Model}, Extent: changed.Extent}
	if err := alone.Check(context.Background()); err != nil {
		return err
	}

	e.Edit(func(f *figure.Figure) { f.Extent = changed.Extent })
	return nil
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
