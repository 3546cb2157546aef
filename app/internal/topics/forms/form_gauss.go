package forms

import (
	"context"
	"math"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
)

// reduceByGauss gives the reduction and its picture, which shows an equation's solutions unless that is nil.
func reduceByGauss(
	ctx context.Context, answer *topic.Answer, q topic.Question, f quadform.Form, limit int, solved *equation,
) error {
	const longestMultipliedOut = 10 * playedCycle

	reduction, err := quadform.Gauss(ctx, f)
	if err != nil {
		return err
	}

	cycle, steps, complete, err := quadform.Cycle(ctx, reduction.Reduced, limit)
	if err != nil {
		return err
	}
	answer.Add(cycleFacts(reduction.Reduced, reduction.Matrix, cycle, complete)...)
	answer.Add(topic.Truncated(!complete))
	answer.Tables = cycleTable(q, cycle, firstZero)
	if solved != nil {
		answer.Tables = solved.tables()
	}

	length := math.Inf(1)
	if complete && len(steps) > 0 && len(steps) <= longestMultipliedOut {
		automorph := reduction.Automorph(steps)
		length = hecke.TranslationLength(automorph)
		answer.Links = formLinks(q, automorph)
	}
	answer.Links = append(answer.Links, classGroupLinks(reduction.Reduced)...)

	if formShown.Chosen(q) == closedPicture && len(steps) > 0 {
		return playClosedGeodesic(ctx, answer, q.Group, reduction.Reduced, length)
	}

	played := append(slices.Clip(reduction.Steps), steps[:min(len(steps), playedCycle)]...)
	hasLandmark := f.Content().Sign() != 0
	if formShown.Chosen(q) == topographPicture || showsTopograph(q) && hasLandmark {
		return playTopograph(ctx, answer, q, topographWalk{form: f, steps: played, solved: solved})
	}

	factors := factorList{len(played), func(k int) shared.Factor { return wordFactor(q, played[k]) }}
	drawing := formScene{group: q.Group, form: f, factors: factors, reducedAt: len(reduction.Steps)}
	return drawing.playIn(ctx, answer)
}
