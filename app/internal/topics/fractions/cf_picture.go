package fractions

import (
	"context"

	"horocycle/algorithms/contfrac"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/render"
)

// pictureName is how a fraction is drawn.
type pictureName string

const (
	disksPicture   pictureName = "disks"
	cuttingPicture pictureName = "cutting"
	treePicture    pictureName = "stern-brocot"
	rowsPicture    pictureName = "stern-brocot-rows"
)

var (
	cfPicture = topic.NewWords(topic.Input{
		Key: shared.PictureKey, Label: "Show", Kind: topic.Flag,
		Help: "draw a path of disks, a geodesic's cutting sequence, or the way down the Stern–Brocot tree",
	}, disksPicture, cuttingPicture, treePicture, rowsPicture).
		Titled("The path of disks", "The cutting sequence", "The Stern–Brocot tree", "The tree in rows").
		Offering(func(q topic.Question, name pictureName) bool { return name == disksPicture || q.Group.IsModular() })
	cfBackward = topic.NewTyped(topic.Input{
		Key: "backward", Label: "From y", Kind: topic.Flag, Placeholder: "from i; or -1/2, oo",
		Help:    "with --picture cutting, where the geodesic comes from (default: it starts at i)",
		Applies: func(q topic.Question) bool { return cfPicture.Chosen(q) == cuttingPicture },
	}, readBackwardEnd)
)

// pictureLayers leaves out the disks where the picture has none.
func pictureLayers(inputs topic.Texts) (render.LayerSet, bool) {
	switch pictureName(inputs[shared.PictureKey]) {
	case cuttingPicture:
		return render.NewLayerSet(render.Farey, render.Cusps), true
	case treePicture, rowsPicture:
		return render.NewLayerSet(render.Axes), true
	}
	return 0, false
}

// pictureHint says what a click does in the chosen picture.
func pictureHint(q topic.Question) string {
	switch cfPicture.Chosen(q) {
	case cuttingPicture, treePicture:
		return "Press play, or zoom in on x. Click to move x."
	case rowsPicture:
		return "Press play. Click a fraction."
	}
	return ""
}

// readBackwardEnd reads a real number or ∞.
func readBackwardEnd(ctx context.Context, q topic.Question, text string) (read.Result[*boundaryPoint], error) {
	if y, err := read.Number(q.Group, text); err == nil && y.IsInfinity() {
		reading := read.Reading{Shown: write.Infinity{}}
		return read.Result[*boundaryPoint]{Value: &boundaryPoint{infinite: true}, Reading: reading}, nil
	}

	y, err := readRealNumber(ctx, q, text)
	return read.Result[*boundaryPoint]{Value: &boundaryPoint{number: y.Value}, Reading: y.Reading}, err
}

// checkPicture refuses a picture that the group does not have.
func checkPicture(q topic.Question) error {
	if cfPicture.Chosen(q) == disksPicture || q.Group.IsModular() {
		return nil
	}
	return cfPicture.Refuse(q, "this picture is for the modular group; "+
		"another Hecke group has ideal polygons of more than three sides, which L and R do not describe")
}

// redraw gives an answer the chosen picture in place of the path of disks, and adds that picture's facts.
func (r fractionRequest) redraw(ctx context.Context, answer *topic.Answer) error {
	name := cfPicture.Chosen(r.question)
	if name != cuttingPicture && cfBackward.Given(r.question) {
		answer.Notes = append(answer.Notes, "The backward end is used only by the cutting sequence.")
	}
	if name == disksPicture {
		return nil
	}

	// The picture's facts come straight after the number.
	number, others := answer.Facts[:1:1], answer.Facts[1:]
	*answer = topic.Answer{
		Facts: number, Notes: answer.Notes, Links: answer.Links, Charts: answer.Charts,
		Playback: topic.Flight, Click: clickAxis,
	}
	if r.kind != contfrac.Regular {
		answer.Notes = append(answer.Notes,
			"The runs of L and R always give the regular continued fraction, whichever kind is chosen.")
	}

	var err error
	if name == cuttingPicture {
		err = r.drawCutting(ctx, answer)
	} else {
		err = r.drawSternBrocot(ctx, answer, name == rowsPicture)
	}

	answer.Add(others...)
	return err
}
