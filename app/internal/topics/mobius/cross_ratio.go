package mobius

import (
	"context"
	"errors"

	"horocycle/algorithms/halfplane"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render/scene"
)

var (
	crossRatioInputs = [4]topic.Number{measureFrom, measureTo, measureThird, measureFourth}
	crossRatioNames  = [4]string{"z", "w", "u", "v"}
)

func crossRatioExample(title, z, w, u, v string) topic.Example {
	return topic.NewExample(title, "", z).With(measureTo.Key, w).With(measureThird.Key, u).With(measureFourth.Key, v)
}

func solveCrossRatio(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	var points [4]halfplane.Extended
	var typed [4]extended

	for k, input := range crossRatioInputs {
		if !input.Given(q) {
			return nil, input.Blame(errors.New("a cross ratio takes four points, and one is missing"))
		}

		var err error
		typed[k], err = readExtended(ctx, q, input)
		if err != nil {
			return nil, err
		}
		points[k] = typed[k].Extended()
	}

	ratio, err := halfplane.CrossRatio(ctx, points, show.CertainDigits)
	if errors.Is(err, halfplane.ErrThreeEqual) { // which is no one point's fault
		return nil, measureFourth.Blame(err)
	}
	if err != nil {
		return nil, measureFourth.Refuse(q, err.Error())
	}

	report := newReport(pointDigits, ratio.Assumed)
	formula := write.Text("(z−w)(u−v)/((z−u)(w−v))")

	answer := crossRatioPicture(ctx, typed).answer()
	answer.Add(
		topic.Result("cross_ratio", "Cross ratio", report.quotient("the cross ratio", ratio.Quotient)),
		topic.Row("Defined as", formula),
		topic.Result("concyclic", "On one circle or line", write.Truth(ratio.Concyclic)))
	answer.Add(show.ExactData(answer.Facts))
	answer.Notes = report.notes

	answer.Click = func(_ context.Context, p topic.Pointer) topic.Texts {
		if p.Handle == "" {
			return measureFourth.Set(p.Text())
		}
		return topic.ClickAnywhere(p)
	}
	return answer, nil
}

// crossRatioPicture shows the points, and the circle through the first three, on which the cross ratio is real.
func crossRatioPicture(ctx context.Context, points [4]extended) *flatPicture {
	picture := &flatPicture{}
	picture.addAxes()

	through := halfplane.DiskLeftOf(points[0].Extended(), points[1].Extended(), points[2].Extended())
	if circle, err := through.Shape(ctx, show.CertainDigits); err == nil { // two of the points may be the same
		picture.addDisk(circle, true, scene.Structure, "")
	}

	picture.held = nil // the circle may be far larger than the points' spread
	for k, point := range points {
		if !point.IsInfinity() {
			picture.addPoint(point.rough, scene.Accent, crossRatioNames[k], crossRatioInputs[k].Key)
		}
	}
	return picture
}
