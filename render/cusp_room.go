package render

import (
	"math"

	"horocycle/algorithms/precise"
	"horocycle/render/camera"
)

// WithRoomForCusps returns the view, widened if the boundary is so near the edge of the image that the names of the
// cusps would not fit beyond it. It reports whether it was.
func (p Picture) WithRoomForCusps(o Options) (camera.View, bool) {
	const beneath, beside = 2.4, 3 // in em, for a tick and a fraction, which beside the rim has its sign
	const mostWidening = 1.5

	v := p.View
	if !p.Layers.Has(Cusps) || len(p.Panels) > 0 || o.Check() != nil || v.Check() != nil {
		return v, false
	}

	s := newSheet(p, o)
	w, h, em := float64(o.Size.W), float64(o.Size.H), s.em(cuspType)
	factor, lowered := 1.0, 0.0 // the second in widths

	switch v.Model {
	case camera.HalfPlane: // the top stays where it is
		if axis := h/2 + w*v.Center.Im.Quo(v.Width).Float(); 0 < axis && axis <= h+em {
			factor = axis / (h - beneath*em)
			lowered = (factor - 1) * h / 2 / w
		}
	case camera.Disk, camera.QDisk:
		center, unit := v.Center.Float(), w/v.Width.Float()
		across, up := unit*(1+math.Abs(real(center))), unit*(1+math.Abs(imag(center)))
		if across <= w/2+em && up <= h/2+em { // it is whole, or all but
			factor = max(across/(w/2-beside*em), up/(h/2-beneath*em))
		}
	}

	if !(1 < factor && factor < mostWidening) {
		return v, false
	}

	v.Center = v.Center.Add(precise.FromComplex(complex(0, -lowered), v.Prec()).Scale(v.Width))
	v.Width = v.Width.Times(factor)
	return v, true
}
