package figure

import (
	"fmt"
	"image/color"
	"strings"

	"horocycle/render/scene"
)

// Look is the finer points of how a mark is drawn. The zero value is the usual look.
type Look struct {
	Anchor  Anchor
	Size    float64 // of its text in printer's points, with its dot in proportion; 0 for the style's
	Dash    scene.Dash
	Arrow   Arrow
	Normals scene.Side
	Fill    Fill
	Whole   bool // a geodesic runs on to the boundary
}

// Anchor says on which side of its point a mark's text stands.
type Anchor uint8

// Anywhere is the anchor of text that goes wherever it is clear.
const Anywhere Anchor = 0

var anchors = []struct {
	name   string
	toward complex128
}{
	{"auto", 0}, {"above", 1i}, {"below", -1i}, {"left", -1}, {"right", 1}, {"above left", -1 + 1i},
	{"above right", 1 + 1i}, {"below left", -1 - 1i}, {"below right", 1 - 1i}, {"center", 0},
}

// Anchors lists all anchors.
func Anchors() []Anchor {
	all := make([]Anchor, len(anchors))
	for k := range all {
		all[k] = Anchor(k)
	}
	return all
}

// String returns the anchor's name in a figure file.
func (a Anchor) String() string { return anchors[a].name }

// Arrow says which way a mark's arrow points.
type Arrow uint8

// The arrows. Forward is from a geodesic's first point to its second, and anticlockwise round other curves.
const (
	NoArrow Arrow = iota
	Forward
	Backward
)

// Arrows lists all arrows.
func Arrows() []Arrow { return []Arrow{NoArrow, Forward, Backward} }

// String returns the arrow's name in a figure file.
func (a Arrow) String() string { return [...]string{"none", "forward", "backward"}[a] }

// Dashes lists the patterns of a mark's line.
func Dashes() []scene.Dash {
	return []scene.Dash{scene.Solid, scene.Dashed, scene.Dotted, scene.LongDashed}
}

// Sides lists where a mark's normals may stand.
func Sides() []scene.Side { return []scene.Side{scene.Neither, scene.Left, scene.Right} }

// Fill is what a mark is filled with. The zero value is its kind's usual tint.
type Fill struct {
	Chosen bool
	Color  color.NRGBA // the zero value for none
}

// HasInside reports whether a mark of the kind can be filled.
func (k MarkKind) HasInside() bool { return k != GeodesicMark && k != LabelMark }

// keys returns the look's settings, each with a prefix.
func (l *Look) keys(prefix string) []key {
	dashed := l.Dash == scene.Dashed
	released := switchKey(prefix+"dashed", &dashed)
	setDashed := func(text string) error {
		err := released.set(text)
		if dashed {
			l.Dash = scene.Dashed
		} else if l.Dash == scene.Dashed {
			l.Dash = scene.Solid
		}
		return err
	}

	dash := optionKey(prefix+"dash", &l.Dash, Dashes(), switchedOn("dashed", "solid"))
	if dashed { // under the key that the first release reads
		dash.get = func() string { return "" }
	}

	return []key{
		{released.name, released.get, setDashed},
		dash,
		optionKey(prefix+"anchor", &l.Anchor, Anchors(), map[string]string{"centre": "center"}),
		valueKey(prefix+"size", &l.Size, parseTypeSize),
		optionKey(prefix+"arrow", &l.Arrow, Arrows(), switchedOn("forward", "none")),
		optionKey(prefix+"normals", &l.Normals, Sides(), map[string]string{"false": "none"}),
		{prefix + "fill", l.Fill.text, l.Fill.set},
		switchKey(prefix+"whole", &l.Whole),
	}
}

func switchedOn(on, off string) map[string]string { return map[string]string{"true": on, "false": off} }

func (f *Fill) text() string {
	if f.Chosen && f.Color == (color.NRGBA{}) {
		return quote("none")
	}
	return colorText(f.Color, f.Chosen)
}

func (f *Fill) set(text string) (err error) {
	*f = Fill{Chosen: true}
	if word := strings.ToLower(strings.TrimSpace(text)); word == "none" || word == "false" {
		return nil
	}

	f.Color, err = parseColor(text)
	if err != nil {
		return fmt.Errorf(`%w, nor "none"`, err)
	}
	return nil
}
