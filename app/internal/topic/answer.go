package topic

import (
	"context"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/render/camera"
	"horocycle/render/chart"
	"horocycle/render/scene"
)

// Stage is the space that an answer's picture shows.
type Stage uint8

// The stages. Only the hyperbolic plane has models and layers.
const (
	HyperbolicPlane Stage = iota
	FlatPlane
	Space // which dragging turns
)

// Playback says what playing an answer's steps does.
type Playback uint8

// The kinds of playback.
const (
	Once    Playback = iota
	Loop             // the end leads straight back into the start
	Flight           // the camera goes along, even from a view of the figure's own
	Passage          // time runs through the passage into the view's model
	Sweep            // time moves an input through its range
)

// Answer is what a topic has worked out. Its functions are safe for concurrent use,
// and may be nil. What one returns after its context has ended is not to be shown.
type Answer struct {
	Group hecke.Group  // that L, S and T refer to
	Ring  bianchi.Ring // that w refers to
	Facts []Fact
	Notes []string // sentences on how the input was read, or on what is not proved

	// Lack says why the chief result is missing from an answer that still has a picture. A command that is not to draw
	// that refuses the question.
	Lack error

	Readings []Reading // of the inputs that were given; [Topic.Ask] sets them

	// Further works out facts that are slow to find, so that the others need not wait for them.
	Further func(context.Context) ([]Fact, error)

	Steps    int
	Step     func(k int) write.Value // plays from time k to k+1; nil if time just runs
	Playback Playback
	Rest     float64 // the time at which a flight or a sweep stands until it is played

	UnprintedSteps int // so many of the last steps are too long for text, and are only played

	InputsAt func(time float64) Texts // that a sweep has reached
	Swept    []string                 // the keys of the facts that hold only while it rests

	Stage  Stage
	Scene  func(context.Context, Moment) scene.Scene
	Focus  []precise.Complex        // points worth having in view
	Course func() []scene.Shape     // the whole way of the moving dot, which is framed if there is no Camera
	Camera func(Moment) camera.View // of the half-plane, for a figure that has no view of its own

	// Structure returns the height of the view that a portrait's structure fills, or 0 if the first view will do.
	Structure func() float64

	DrawsDomain bool // the scene has the fundamental domain, whatever the layers are
	DrawsTree   bool // and so for the tree

	Click func(context.Context, Pointer) Texts
	Hover func(context.Context, Pointer) string // what lies there, if it is worth saying

	Charts []Charted
	Tables []*Table
	Links  []Link
}

// Charted is a chart that may follow the steps.
type Charted struct {
	Title string
	At    func(ctx context.Context, time float64) (chart.Chart, error)
}

// Link leads to another question about the same thing.
type Link struct {
	Title  string
	Topic  string
	Inputs Texts
	Domain string // a group whose domain is laid over the picture; "" for none
}

// Completed returns the answer with its further facts. The answer itself does not change.
func (a *Answer) Completed(ctx context.Context) (*Answer, error) {
	if a.Further == nil {
		return a, nil
	}

	facts, err := a.Further(ctx)
	if err != nil {
		return nil, err
	}

	whole := *a
	whole.Facts = slices.Concat(a.Facts, facts)
	whole.Further = nil
	return &whole, nil
}

// KnownCourse returns the Course for shapes that are made already. It is nil if they are.
func KnownCourse(shapes []scene.Shape) func() []scene.Shape {
	if shapes == nil {
		return nil
	}
	return func() []scene.Shape { return shapes }
}

// CourseShapes returns the course, if there is one.
func (a *Answer) CourseShapes() []scene.Shape {
	if a.Course == nil {
		return nil
	}
	return a.Course()
}

// Add appends facts.
func (a *Answer) Add(facts ...Fact) { a.Facts = append(a.Facts, facts...) }

// FactsFor returns the facts that appear in one place.
func (a *Answer) FactsFor(place Audience) []Fact {
	var facts []Fact
	if place&Text != 0 {
		facts = a.readingFacts()
	}

	for _, f := range append(slices.Clip(a.Facts), a.noteFacts()...) {
		if f.Audience&place != 0 {
			facts = append(facts, f)
		}
	}
	return facts
}

// noteFacts gives people a row for each note, and JSON a list of them.
func (a *Answer) noteFacts() []Fact {
	if len(a.Notes) == 0 {
		return nil
	}

	text := func(note string) write.Value { return write.Text(note) }
	facts := []Fact{Data("notes", write.ListOf(a.Notes, text))}
	for _, note := range a.Notes {
		facts = append(facts, Fact{Audience: People, Label: "Note", Value: text(note)})
	}
	return facts
}
