package mobius

import (
	"context"
	"errors"

	"horocycle/algorithms/halfplane"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
)

// invertDisk is the main input, where that is no point.
var invertDisk = topic.NewTyped(invertPoint.Input,
	func(ctx context.Context, q topic.Question, text string) (read.Result[read.TypedDisk], error) {
		return read.Disk(ctx, q.Group, text)
	})

// readMap returns the matrix's map if there is one, and otherwise the inversion. It starts the picture with it.
func readMap(ctx context.Context, q topic.Question) (halfplane.Map, *flatPicture, error) {
	picture := &flatPicture{}

	if invertMap.Given(q) {
		typed, err := invertMap.Read(ctx, q)
		if err != nil {
			return halfplane.Map{}, nil, err
		}

		m, err := typed.Value(ctx)
		return halfplane.Mobius(m), picture, invertMap.Blame(err)
	}

	center, err := readNumber(ctx, q, invertCenter)
	if err != nil {
		return halfplane.Map{}, nil, err
	}

	radius, err := readNumber(ctx, q, invertRadius)
	if err != nil {
		return halfplane.Map{}, nil, err
	}

	picture.addMirror(center.rough, radius.rough)
	return halfplane.InversionIn(center.Number, radius.Number), picture, nil
}

// refuseImage lays an error at the map, or else at what it moves.
func refuseImage(q topic.Question, err error) error {
	_, isOfMap := errors.AsType[*halfplane.MapError](err)
	switch {
	case !isOfMap:
		return invertPoint.Refuse(q, err.Error())
	case invertMap.Given(q):
		return invertMap.Refuse(q, err.Error())
	}
	return invertRadius.Refuse(q, err.Error())
}

// unusedCircleNotes says so if a matrix has taken the place of a circle that was given too.
func unusedCircleNotes(q topic.Question) []string {
	if invertMap.Given(q) && (invertCenter.Given(q) || invertRadius.Given(q)) {
		return []string{"The map takes the place of the inversion, so its centre and radius are not used."}
	}
	return nil
}

// solvePointImage moves a point, which may be ∞.
func solvePointImage(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	point, err := readExtended(ctx, q, invertPoint)
	if err != nil {
		return nil, err
	}

	m, picture, err := readMap(ctx, q)
	if err != nil {
		return nil, err
	}

	image, err := m.Point(ctx, point.Extended(), show.CertainDigits)
	if err != nil {
		return nil, refuseImage(q, err)
	}

	report := newReport(pointDigits, image.Assumed)
	var given write.Value = write.Infinity{}
	if !point.IsInfinity() {
		given = write.Approx{Z: point.rough, Digits: pointDigits}
		picture.addPoint(point.rough, givenRole, "P", invertPoint.Key)
	}
	if !image.Infinite {
		picture.addPoint(image.Z.Mid(), imageRole, "Q", "")
	}
	if invertMap.Given(q) {
		picture.addAxes()
	}

	facts := []topic.Fact{
		topic.Data("point", given),
		topic.Result("point", "Point P", point.Expression).Named("P").For(topic.Everyone &^ topic.JSON),
		topic.Result("image", "Its image Q", report.quotient("Q", image)).Named("Q"),
	}

	answer := picture.answer()
	answer.Facts = append(facts, show.ExactData(facts))
	answer.Notes = append(report.notes, unusedCircleNotes(q)...)
	return answer, nil
}

func solveDiskImage(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	disk, err := invertDisk.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	m, picture, err := readMap(ctx, q)
	if err != nil {
		return nil, err
	}

	result, err := m.Disk(ctx, disk.Disk, show.CertainDigits)
	if err != nil {
		return nil, refuseImage(q, err)
	}

	if invertMap.Given(q) {
		picture.addAxes()
	}
	picture.addDisk(result.Disk, disk.EdgeOnly, givenRole, "H")
	picture.addDisk(result.Image, disk.EdgeOnly, imageRole, "H'")
	if err := picture.addHandles(ctx, disk); err != nil {
		return nil, invertPoint.Blame(err)
	}

	report := newReport(pointDigits, result.Assumed)
	given := diskFacts{report: report, edgeOnly: disk.EdgeOnly}
	image := diskFacts{report: report, edgeOnly: disk.EdgeOnly, isImage: true}

	answer := picture.answer()
	answer.Add(given.of(result.Disk)...)
	answer.Add(image.of(result.Image)...)
	answer.Add(show.ExactData(answer.Facts))
	answer.Notes = append(report.notes, unusedCircleNotes(q)...)

	answer.Click = func(_ context.Context, p topic.Pointer) topic.Texts {
		if index, isPart := sketch.DraggedPart(p.Handle, len(disk.Arguments)); isPart {
			return invertPoint.Set(disk.With(index, p.Text()))
		}
		if p.Handle == "" {
			return nil // a stray click does not throw the circle away
		}
		return topic.ClickAnywhere(p)
	}
	return answer, nil
}
