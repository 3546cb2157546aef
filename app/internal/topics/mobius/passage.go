package mobius

import (
	"context"

	"horocycle/algorithms/halfplane"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// pointDigits is how many significant digits people are given of a point or a distance.
const pointDigits = 10

var passagePoint = topic.NewNumber(topic.Input{Key: topic.MainKey, Label: "Point z", Placeholder: "0.3+0.4i"})

// Passage declares the topic that shows a point in each model.
func Passage() *topic.Topic {
	return &topic.Topic{
		Name:    "passage",
		Title:   "From half-plane to disk",
		Blurb:   "See a point in each model, and the passage between",
		Hint:    "Choose the disk or the q-disk, and press play. Click a point.",
		Summary: "Give a point in each model, and animate the passage to the disk or the q-disk",
		Help: `Give the point {Z|z} of the upper half-plane in the disk, as (iz+1)/(z+i), and in the
q-disk, as exp(2πiz/λ). The animation is the passage into the view's model: a
quarter turn of the sphere for the disk, and Ponweiser's (3.18) for the q-disk.`,
		Usage: "Z",
		Commands: []string{
			"horocycle passage 0.3+0.4i",
			"horocycle passage rho --set view.model=q-disk -o fan.gif --size 160x160 --frames 4",
		},
		Inputs: []topic.Input{passagePoint.Input},
		Examples: []topic.Example{
			topic.NewExample("Half-plane to disk", "", "i").In(camera.Disk),
			topic.NewExample("Pac-Man: strip to q-disk", "", "0.3+0.1i").In(camera.QDisk),
		},
		Layers:        render.NewLayerSet(render.Tiles, render.Edges, render.Domain, render.Indisks),
		FramesAnswers: true,
		Solve:         solvePassage,
		Click:         topic.ClickInside,
	}
}

func solvePassage(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	const steps = 5

	z, err := readNumber(ctx, q, passagePoint)
	if err != nil {
		return nil, err
	}

	images, err := halfplane.InModels(ctx, z.Number, show.CertainDigits)
	if err != nil {
		return nil, passagePoint.Refuse(q, err.Error())
	}

	report := newReport(pointDigits, images.Assumed)
	facts := []topic.Fact{
		topic.Result("z", "Point", report.number("the point", images.Z)),
		topic.Result("disk", "In the disk", report.number("the point in the disk", images.Disk)),
		topic.Result("q", "In the q-disk", report.scaled("the point in the q-disk", images.Nome, images.Tens)),
	}

	handle := sketch.Handle(scene.At(z.rough), scene.Accent, 4.5, "z", passagePoint.Key).Watched(scene.Moving)
	return &topic.Answer{
		Facts: facts,
		Notes: report.notes,
		Steps: steps,
		Step: func(k int) write.Value {
			return write.Record{{Key: "t", Before: "t =", Value: show.Float(float64(k+1)/steps, 2)}}
		},
		Playback: topic.Passage,
		Scene:    func(context.Context, topic.Moment) scene.Scene { return scene.Scene{Dots: []scene.Dot{handle}} },
	}, nil
}
