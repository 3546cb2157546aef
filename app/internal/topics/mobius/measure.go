package mobius

import (
	"context"

	"horocycle/algorithms/halfplane"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render"
	"horocycle/render/scene"
)

var (
	measureFrom = topic.NewNumber(topic.Input{Key: topic.MainKey, Label: "Point z", Placeholder: "i"})
	measureTo   = topic.NewNumber(topic.Input{Key: shared.OtherKey, Label: "Point w", Placeholder: "1+0.5i"})

	measureThird = topic.NewNumber(topic.Input{
		Key: "third", Label: "Point u", Kind: topic.Optional, Rare: true, Placeholder: "for a cross ratio",
	})
	measureFourth = topic.NewNumber(topic.Input{
		Key: "fourth", Label: "Point v", Kind: topic.Optional, Rare: true, Placeholder: "for a cross ratio",
	})
)

// Measure declares the topic that gives the distance between two points, or the cross ratio of four.
func Measure() *topic.Topic {
	return &topic.Topic{
		Name:    "measure",
		Title:   "Distance between points",
		Blurb:   "Geodesic, midpoint and bisector; the cross ratio of four",
		Hint:    "Click two points, or drag them.",
		Summary: "Give the distance of two points, or the cross ratio of four",
		Help: `Give the distance, for curvature -1, between the points {Z and W|z and w} of the upper
half-plane, their midpoint, and the ends of their geodesic and of their bisector.

With two more points, give the cross ratio (z, w, u, v) = (z-w)(u-v)/((z-u)(w-v))
of Carathéodory and Ponweiser. These may lie anywhere, or be oo, and no three may
be the same. It is real or ∞ just when they lie on one circle or line.

The distance is log (z, b, a, w), where the geodesic runs from a through z and w
to b. Ponweiser's (2.40) is half of that.`,
		Usage: "Z W [U V]",
		Commands: []string{
			"horocycle measure i 2i",
			"horocycle measure rho 0.5+2i --json",
			"horocycle measure i oo 0 2i",
		},
		Inputs: []topic.Input{measureFrom.Input, measureTo.Input, measureThird.Input, measureFourth.Input},
		Examples: []topic.Example{
			topic.NewExample("Two points", "", "-0.4+1.1i").With(measureTo.Key, "0.9+0.5i"),
			topic.NewExample("From i to ρ", "", "i").With(measureTo.Key, "rho"),
			crossRatioExample("The cross ratio of four points", "-1", "1+i", "1-i/2", "2+i/2"),
			crossRatioExample("Four points on a circle have a real one", "1", "i", "-1", "(3-4i)/5"),
			crossRatioExample("From i to 2i the distance is log 2", "i", "oo", "0", "2i"),
		},
		Layers:  render.NewLayerSet(render.Tiles, render.Axes),
		NoSteps: true,
		Solve:   solveMeasure,
		Click:   topic.ClickInside,
	}
}

func readInside(ctx context.Context, q topic.Question, input topic.Number) (number, error) {
	z, err := readNumber(ctx, q, input)
	if err == nil && z.rough.Im.Sign() <= 0 {
		return z, input.Refuse(q, halfplane.ErrOutside.Error())
	}
	return z, err
}

func solveMeasure(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if measureThird.Given(q) || measureFourth.Given(q) {
		return solveCrossRatio(ctx, q)
	}

	z, err := readInside(ctx, q, measureFrom)
	if err != nil {
		return nil, err
	}

	w, err := readInside(ctx, q, measureTo)
	if err != nil {
		return nil, err
	}

	segment, err := halfplane.Between(ctx, z.Number, w.Number, show.CertainDigits)
	if err != nil {
		return nil, measureTo.Refuse(q, err.Error())
	}

	ends, err := drawnEnds(ctx, z, w, segment.Distance)
	if err != nil {
		return nil, measureTo.Refuse(q, err.Error())
	}

	drawing := segmentScene(ends[0], ends[1])
	drawing.Caption = "d=" + show.TeX(write.RealBall{X: segment.Distance, Digits: 5})

	report := newReport(pointDigits, segment.Assumed)
	crossRatio := report.quantity("the cross ratio", segment.CrossRatio)
	facts := []topic.Fact{
		topic.Result("distance", "Distance", report.real("the distance", segment.Distance)),
		topic.Result("midpoint", "Midpoint", report.number("the midpoint", segment.Midpoint)),
		topic.Result("geodesic", "The geodesic's ends", report.points("an end of the geodesic", segment.Geodesic[:])),
		topic.Result("bisector", "The bisector's ends", report.points("an end of the bisector", segment.Bisector[:])),
		topic.Result("cross_ratio", "Cross ratio, exp(d)", crossRatio),
	}

	return &topic.Answer{
		Facts: facts,
		Notes: report.notes,
		Focus: ends,
		Scene: func(context.Context, topic.Moment) scene.Scene { return drawing },
		Click: func(_ context.Context, p topic.Pointer) topic.Texts {
			if p.Handle != "" || !p.Inside() {
				return topic.ClickInside(p)
			}
			return topic.Texts{measureFrom.Key: measureTo.Text(q), measureTo.Key: p.Text()} // the older point gives way
		},
	}, nil
}
