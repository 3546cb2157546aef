package render

import (
	"cmp"
	"errors"
	"fmt"

	"horocycle/algorithms/exact"
	"horocycle/render/camera"
	"horocycle/render/internal/enum"
)

// Extent makes the repeating layers finite. They keep the cusps within its bounds, the Farey lines between those, and
// the two tiles along each such line. The zero value bounds nothing.
type Extent struct {
	// Denominator bounds q in the cusp p/q. In the disk and on the sphere, where 0 and ∞ are alike, it bounds |p| too.
	Denominator int

	// Depth bounds the rounds of mediants, from 0/1 and ±1/0 on. Each round adds the tiles that share a corner with
	// those before, so the first gives the fundamental domain and its neighbours.
	Depth int

	From, To *exact.Number // the least and the greatest cusp; nil for no bound
	Spacing  Spacing
}

// The limits of an [Extent].
const (
	MaxDenominator = 1000
	MaxDepth       = 40
)

// Spacing says where the cusps of a finite figure stand.
type Spacing uint8

// The spacings. Even is for the Farey diagram in the disk, and is no model of the plane.
const (
	TrueSpacing Spacing = iota
	EvenSpacing
)

// Spacings lists all spacings.
func Spacings() []Spacing { return []Spacing{TrueSpacing, EvenSpacing} }

// String returns the spacing's name in a figure file.
func (s Spacing) String() string { return enum.Name(s, "true", "even") }

func (e Extent) isFinite() bool { return e.Denominator > 0 || e.Depth > 0 }

func (e Extent) isRanged() bool { return e.From != nil || e.To != nil }

// CheckExtent reports an extent that is beyond the limits, or does not suit the rest of the picture.
func (p Picture) CheckExtent() error {
	e := p.Extent
	foreign := func(x *exact.Number) bool { return x != nil && x.Field() != p.Group.Field }

	switch {
	case e.Denominator < 0 || e.Denominator > MaxDenominator:
		return fmt.Errorf("the extent's denominator is %d; use from 1 to the limit of %d",
			e.Denominator, MaxDenominator)
	case e.Depth < 0 || e.Depth > MaxDepth:
		return fmt.Errorf("the extent's depth is %d; use from 1 to the limit of %d", e.Depth, MaxDepth)
	case e.isRanged() && !e.isFinite():
		return errors.New("the extent's from and to need a denominator or a depth")
	case foreign(e.From) || foreign(e.To):
		return errors.New("the extent's from and to must be numbers of the group's field")
	case e.From != nil && e.To != nil && e.From.Cmp(*e.To) > 0:
		return errors.New("the interval of cusps is empty, since its start is greater than its end")
	}
	return cmp.Or(enum.Check(e.Spacing, Spacings()), p.checkEven())
}

// checkEven refuses whatever would be drawn in its true place over cusps that have left theirs.
func (p Picture) checkEven() error {
	switch {
	case p.Extent.Spacing != EvenSpacing:
		return nil
	case !p.Extent.isFinite() || p.Extent.isRanged():
		return errors.New("even spacing needs a depth or a denominator, and no from or to")
	case p.View.Model != camera.Disk:
		return fmt.Errorf("even spacing is for the disk, and the model is the %v", p.View.Model)
	}

	for _, l := range []Layer{Tiles, Edges, Domain, Indisks, Ford, Tree, Labels, Axes, Function} {
		if p.Layers.Has(l) {
			return fmt.Errorf("even spacing moves the cusps, so it cannot show the layer %q; use farey and cusps", l)
		}
	}

	s := p.Scene
	if len(s.Shapes)+len(s.Dots)+len(s.Labels) > 0 || s.Flow != nil || s.Coloring != nil || s.Tree != nil {
		return errors.New("even spacing moves the cusps, so it cannot show a topic or marks")
	}
	return nil
}
