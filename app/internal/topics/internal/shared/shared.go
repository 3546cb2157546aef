// Package shared holds what topics of several families have in common: keys, limits and links.
package shared

import (
	"context"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

// The keys that several topics have, or that a link sets.
const (
	OtherKey    = "other"
	LimitKey    = "limit"
	PictureKey  = "picture"
	ExponentKey = "exponent"
)

// ClosedPicture is the picture of a form that shows its closed geodesic.
const ClosedPicture = "closed"

// MostItems is the greatest limit on a list.
const MostItems = 10_000_000

const usualItems = 10_000

// LimitInput cuts a period, a cycle or a list.
var LimitInput = topic.NewCount(topic.Input{
	Key:  LimitKey,
	Kind: topic.Gesture,
	Help: "stop a period, a cycle or a list after so many items (default " + write.Thousands(usualItems) +
		", and fewer if they have over 1,200 digits)",
}, 1, MostItems)

// Limit returns how long a period, a cycle or a list may grow, whose numbers have so many bits.
func Limit(ctx context.Context, q topic.Question, bits int) (int, error) {
	const mostBits = 40_000_000 // in all the items together
	return LimitInput.ReadOr(ctx, q, min(usualItems, mostBits/max(1, bits)))
}

// ListStops returns the remark on a list that a limit has cut.
func ListStops(limit int) topic.Fact {
	return topic.Remark("The list", "stops at the limit of "+write.Thousands(limit))
}

// Aspect is one way of looking at a hyperbolic element.
type Aspect int

// The aspects, in the order of their links.
const (
	AsForm Aspect = iota
	AsClosedGeodesic
	AsMatrix
	AsFraction
	AsWord
	AsFlow
)

// HyperbolicLinks offers the aspects of a hyperbolic element, but for those that are shown already.
func HyperbolicLinks(m exact.Matrix, shown ...Aspect) []topic.Link {
	if m.Trace().Sign() < 0 {
		m = m.Neg()
	}
	matrix := show.Typed(show.Matrix(m))
	form := show.Typed(show.Form(quadform.Of(m)))

	ofMatrix := func(title, name string) topic.Link {
		return topic.Link{Title: title, Topic: name, Inputs: topic.Texts{topic.MainKey: matrix}}
	}

	all := []topic.Link{
		AsForm: {Title: "Its form", Topic: "form", Inputs: topic.Texts{topic.MainKey: form}},
		AsClosedGeodesic: {
			Title:  "Its closed geodesic",
			Topic:  "form",
			Inputs: topic.Texts{topic.MainKey: form, PictureKey: ClosedPicture},
		},
		AsMatrix:   ofMatrix("Its matrix and conjugates", "conjugacy"),
		AsFraction: ofMatrix("Its continued fraction", "cf"),
		AsWord:     ofMatrix("Its word", "word"),
		AsFlow:     {Title: "Its flow", Topic: "power", Inputs: topic.Texts{topic.MainKey: matrix, ExponentKey: "1"}},
	}

	var links []topic.Link
	for aspect, link := range all {
		if !slices.Contains(shown, Aspect(aspect)) {
			links = append(links, link)
		}
	}
	return links
}
