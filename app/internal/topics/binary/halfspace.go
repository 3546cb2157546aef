package binary

import (
	"context"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/geometry/space"
	"horocycle/render/camera"
)

// viewpoint says how upper half-space is seen.
type viewpoint string

const (
	inSpace   viewpoint = "space"
	fromAbove viewpoint = "above"
)

var (
	seenFrom = topic.NewWords(topic.Input{
		Key: shared.PictureKey, Label: "View", Kind: topic.Flag, Help: "how upper half-space is seen",
	}, inSpace, fromAbove).Titled("In three dimensions", "From above")
	spaceSubject = topic.NewWords(topic.Input{
		Key: "draw", Label: "Show", Kind: topic.Flag, Help: "the point's reduction, or a picture without the point",
	}, pointReduced, domainAlone, wholeRegion, unitCircles, emptySpace).Titled(
		"The point's reduction", "The domain", "The region over the whole cell", "Unit circles", "Only geodesics")
	spaceRing = ringChoice(append(imaginaryRings(), gappedOrder)).Offering(func(q topic.Question, r bianchi.Ring) bool {
		return r != gappedOrder || spaceSubject.Chosen(q) == unitCircles
	})
	spaceGeodesics = topic.NewTyped(topic.Input{
		Key: "geodesics", Label: "Geodesics", Kind: topic.Flag, Placeholder: "-1, 1+i; i, oo", Rare: true,
		Help: `draw whole geodesics between pairs of ends, as in "-1,1+i; i,oo"`,
	}, readGeodesics)
	spacePoint = topic.NewTyped(topic.Input{Key: topic.MainKey, Label: "Point p", Placeholder: "1.3+0.7i+0.1j"},
		func(ctx context.Context, q topic.Question, text string) (read.Result[bianchi.ExactPoint], error) {
			return read.SpacePoint(ctx, spaceRing.Chosen(q), text)
		})
)

// unlessDrawing returns an input that has no effect on some subjects.
func unlessDrawing(input topic.Input, subjects ...subject) topic.Input {
	input.Applies = func(q topic.Question) bool { return !slices.Contains(subjects, spaceSubject.Chosen(q)) }
	return input
}

// imaginaryRings lists the rings other than Z, with Z[i] first.
func imaginaryRings() []bianchi.Ring {
	rings := bianchi.Rings()[1:]
	rings[0], rings[1] = rings[1], rings[0]
	return rings
}

// HalfSpace declares the topic that reduces a point of upper half-space.
func HalfSpace() *topic.Topic {
	example := func(title, point, ring string) topic.Example {
		return topic.NewExample(title, "", point).With(spaceRing.Key, ring)
	}

	return &topic.Topic{
		Name:    "halfspace",
		Title:   "Reduce in upper half-space",
		Blurb:   "Move a point into a Bianchi group's domain",
		Hint:    "Click a point at the height of p. Drag turns space.",
		HintFor: spaceHint,
		Summary: "Move a point of upper half-space into a Bianchi group's fundamental domain",
		Help: `Move the point {P|p} = x + yi + hj into the domain for SL(2,Z[w]): over the points that are
nearest to 0, and above every hemisphere |cz+d|^2 + |c|^2 h^2 = 1. For {D = -4|Z[i]} only the
half with x >= 0 is kept, and for {D = -3|Z[(1 + √−3)/2]} the third with -pi/6 <= arg(x+yi) <= pi/2.

Each orbit has one reduced point: of those on the boundary, the one farthest in the
direction of 1 for {D = -4|the first of these} or of 1+w for {D = -3|the second},
then with the least y, then the least x. This is decided exactly. An inexact point too
near a tie to tell is taken as one.

{--draw|“Show”} gives pictures that ignore the point: the domain, the region over the whole
cell of 0, the unit circles about the ring's elements, or geodesics alone.`,
		Usage:    "P",
		Commands: []string{"horocycle halfspace 1.3+0.7i+0.1j", "horocycle halfspace w/2+0.01j --ring -163 --json"},
		Inputs: []topic.Input{
			unlessDrawing(spacePoint.Input, domainAlone, wholeRegion, unitCircles, emptySpace),
			unlessDrawing(spaceRing.Input, emptySpace),
			unlessDrawing(seenFrom.Input, unitCircles),
			spaceSubject.Input,
			unlessDrawing(spaceGeodesics.Input, unitCircles),
		},
		Examples: []topic.Example{
			topic.NewExample("Over Z[i]", "", "1.3+0.6i+0.35j").In(camera.HalfPlane),
			example("A third of a hexagon for D = −3", "0.8+0.7i+0.3j", "-3"),
			example("D = −19 needs smaller spheres", "0.3+1.1i+0.1j", "-19"),
			example("The floor for D = −163", "0.2+2.1i+0.05j", "-163"),
			example("The same from above", "0.2+2.1i+0.05j", "-163").With(seenFrom.Key, string(fromAbove)),
			example("Unit circles leave gaps for D = −19", "j", "-19").With(spaceSubject.Key, string(unitCircles)),
		},
		FramesAnswers: true,
		IgnoresGroup:  true,
		Solve:         solveHalfSpace,
	}
}

// spaceHint says what the pointer does where there is no point to choose, or the picture is flat.
func spaceHint(q topic.Question) string {
	subject := spaceSubject.Chosen(q)
	isFlat := subject == unitCircles || seenFrom.Chosen(q) == fromAbove

	switch {
	case subject == pointReduced && isFlat:
		return "Click a point at the height of p."
	case subject == pointReduced:
		return ""
	case isFlat:
		return "Drag to pan, and turn the wheel to zoom."
	}
	return "Drag turns space."
}

func solveHalfSpace(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	ring, subject := spaceRing.Chosen(q), spaceSubject.Chosen(q)
	if subject == unitCircles {
		return exhibitCircles(ring), nil
	}

	var geodesics []geodesic
	if spaceGeodesics.Given(q) {
		var err error
		geodesics, err = spaceGeodesics.Read(ctx, q)
		if err != nil {
			return nil, err
		}
	}

	switch {
	case subject == emptySpace:
		return exhibitSpace(q, geodesics), nil
	case ring == gappedOrder:
		return nil, spaceRing.Refuse(q, "Z[√−3] is not a principal ideal domain; only its unit circles can be drawn")
	case subject == pointReduced:
		return reducePoint(ctx, q, geodesics)
	}
	return exhibitDomain(q, ring, subject == wholeRegion, geodesics), nil
}

func reducePoint(ctx context.Context, q topic.Question, geodesics []geodesic) (*topic.Answer, error) {
	const stepDigits = 3

	point, err := spacePoint.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	ring := spaceRing.Chosen(q)
	reduction, err := point.Reduce(ctx)
	if err != nil {
		return nil, spacePoint.Refuse(q, err.Error())
	}

	path := newDescent(ring, point.Approx(), reduction.Steps)
	path.geodesics = geodesics

	answer := &topic.Answer{
		Ring: ring,
		Step: func(k int) write.Value {
			move := show.Inline(matrixValue(path.steps[k]))

			// A step is written long after the question's context has ended.
			image, err := point.Image(context.WithoutCancel(ctx), path.after(k+1))
			if err != nil {
				return show.Move(move, "approx", write.Nothing{})
			}
			return show.Move(move, "approx", write.SpacePoint{Point: image, Digits: stepDigits})
		},
		Click: func(_ context.Context, p topic.Pointer) topic.Texts {
			return spacePoint.Set(pointAtHeight(seenFrom.Chosen(q).eye(ring, p.View), p, point.Approx().H))
		},
	}

	if err := addMatrix(ctx, answer, q, "Matrix", reduction.Matrix); err != nil {
		return nil, err
	}

	reduced := write.SpacePoint{Point: reduction.Image, Digits: show.ImageDigits}
	answer.Add(topic.Result("approx", "Reduced point", reduced))
	addGenerators(answer, q)

	if reduction.AssumesTie {
		answer.Notes = append(answer.Notes, assumedTieNote)
	}

	path.playIn(answer, q)
	return answer, nil
}

const assumedTieNote = "No precision within the limit tells the point from one on a face of the domain or over an " +
	"axis, and it is taken to be there. That is not proved."

// pointAtHeight writes the point under the pointer that has a height, or a middling one if that is extreme.
func pointAtHeight(eye space.Eye, p topic.Pointer, height precise.Real) string {
	if !(height.Float() > 0.01 && height.Float() < 2) {
		height = precise.FromFloat(0.1, 64)
	}

	foot := p.Z.Float() - eye.See(space.Point{H: height.Float()})
	z := precise.FromComplex(eye.At(foot, eye.Ground(foot)).Z, 64)
	return write.Decimal(z, max(2, p.Places())) + "+" + write.Significant(height, 4) + "j"
}
