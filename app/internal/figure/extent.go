package figure

import (
	"context"
	"slices"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/groups"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Extent is a [render.Extent] as it is typed.
type Extent struct {
	Denominator, Depth int
	From, To           string
	Spacing            render.Spacing
}

// IsFinite reports whether the extent bounds the repeating layers.
func (e Extent) IsFinite() bool { return e.Denominator > 0 || e.Depth > 0 }

func (f *Figure) extentKeys() []key {
	return []key{
		countKey("extent.denominator", &f.Extent.Denominator, render.MaxDenominator),
		countKey("extent.depth", &f.Extent.Depth, render.MaxDepth),
		textKey("extent.from", &f.Extent.From),
		textKey("extent.to", &f.Extent.To),
		optionKey("extent.spacing", &f.Extent.Spacing, render.Spacings(), nil),
	}
}

// applyTo gives the extent to a picture that is otherwise whole, if it suits that.
func (e Extent) applyTo(ctx context.Context, p *render.Picture) error {
	from, err := readEnd(ctx, p.Group, e.From)
	if err != nil {
		return &KeyError{Key: "extent.from", Err: err}
	}

	to, err := readEnd(ctx, p.Group, e.To)
	if err != nil {
		return &KeyError{Key: "extent.to", Err: err}
	}

	p.Extent = render.Extent{Denominator: e.Denominator, Depth: e.Depth, From: from, To: to, Spacing: e.Spacing}
	return p.CheckExtent()
}

// readEnd reads an end of an interval of cusps, which is nil if there is none.
func readEnd(ctx context.Context, g hecke.Group, text string) (*exact.Number, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}

	number, err := read.Number(g, text)
	if err != nil {
		return nil, err
	}

	end, err := number.Exact(ctx)
	return &end, err
}

// nameDomainCusps has the layer of cusps name those of a subgroup's domain, if one is drawn, in the topic's stead.
func (f Figure) nameDomainCusps(ctx context.Context, p *render.Picture, q topic.Question, size camera.Size) error {
	drawn := p.Layers.Has(render.Domain) || f.asksForGroup()
	if !drawn || !p.Layers.Has(render.Cusps) || !q.Named.IsSubgroup() || size.W == 0 {
		return nil
	}

	isCuspName := func(l scene.Label) bool { return l.Outside && l.Role == scene.Structure }
	p.Scene.Labels = slices.DeleteFunc(slices.Clone(p.Scene.Labels), isCuspName)

	cusps, err := groups.DomainTiles(ctx, q, topic.Moment{View: p.View, Size: size})
	p.Cusps = cusps
	return err
}
