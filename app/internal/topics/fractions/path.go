package fractions

import (
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// longestPath is the limit on the indisks of a path by hand.
const longestPath = 1000

var pathWord = topic.NewTyped(topic.Input{Key: topic.MainKey, Label: "Word", Placeholder: "T S T^-2 S"},
	func(ctx context.Context, q topic.Question, text string) (read.Result[hecke.Word], error) {
		return read.Word(ctx, q.Group, q.Letters, text, longestPath)
	})

// Path declares the topic that reads a word as a path of indisks.
func Path() *topic.Topic {
	return &topic.Topic{
		Name:    "path",
		Title:   "Words as paths",
		Blurb:   "Follow a word through the tiles to its fraction",
		Hint:    "Click a ringed indisk to go on, or the last one to go back.",
		Summary: "Read a word as a path of indisks, with its fraction or its relation",
		Help: `Follow the word {W |}in S and T letter by letter, from indisk to indisk. Give the
continued fraction that it spells and its value. If the path ends on an indisk that it
has visited, write the loop as a product of conjugates of S^2 and R^q, where R = ST.
The matrix is the word's product in SL(2), where S^2 and R^q are -1.`,
		Usage:    "W",
		Commands: []string{`horocycle path "T S T^-2 S"`, `horocycle path "T S T S T S" --json`},
		Inputs:   []topic.Input{pathWord.Input},
		Examples: []topic.Example{
			topic.NewExample("A first path", "", "T S T^2"),
			topic.NewExample("Start afresh", "", "1"),
			topic.NewExample("Round a corner: (TS)³ = −1", "modular", "T S T S T S"),
			topic.NewExample("Round two corners", "modular", "T^2 S T S T^2 S T S"),
			topic.NewExample("To 2/5", "modular", "S T^-2 S T^2 S"),
		},
		Layers:        render.NewLayerSet(render.Ford, render.Indisks, render.Axes),
		FramesAnswers: true,
		StillOnClick:  true,
		Solve:         solvePath,
	}
}

// indiskPath is a path of indisks, with the tile after each of its letters S, T and T⁻¹.
type indiskPath struct {
	topic.Question
	letters hecke.Word
	tiles   []exact.Matrix
	loop    int // where the path first met its last indisk
}

func solvePath(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	letters, err := pathWord.Read(ctx, q)
	if err != nil {
		return nil, err
	}

	p := indiskPath{Question: q, letters: letters, tiles: []exact.Matrix{q.Group.Identity()}}
	for k, letter := range letters {
		p.tiles = append(p.tiles, q.Group.Times(p.tiles[k], letter))
	}
	p.loop = slices.IndexFunc(p.tiles, p.last().EqualUpToSign)

	course := p.course()
	return &topic.Answer{
		Facts:  p.facts(),
		Steps:  len(letters),
		Step:   p.step,
		Scene:  p.at,
		Course: topic.KnownCourse(course),
		Camera: p.camera(course),
		Click:  p.click,
	}, nil
}

func (p indiskPath) last() exact.Matrix { return p.tiles[len(p.letters)] }

func (p indiskPath) facts() []topic.Fact {
	facts := []topic.Fact{
		topic.Result("word", "Word", p.gathered(p.letters)).Named("W"),
		topic.Result("matrix", "Matrix", show.Matrix(p.last())).Named("M"),
		topic.Result("fraction", "Fraction", write.Fraction{Fraction: contfrac.FromWord(p.Group, p.letters)}),
		topic.Result("value", "Value", show.Cusp(p.last())),
	}

	loop := p.letters[p.loop:]
	if len(loop) == 0 {
		return facts
	}

	label := "A loop: this is 1"
	if !p.last().Equal(p.tiles[p.loop]) {
		label = "A loop: this is −1"
	}

	relators, _ := p.Group.Relators(loop) // a loop is 1 in PSL₂
	return append(facts,
		topic.Result("loop", label, p.gathered(loop)),
		topic.Result("relators", "It is the product of", write.ListOf(relators, p.conjugate)))
}

// conjugate writes a relator out in the free group, where S is not its own inverse.
func (p indiskPath) conjugate(r hecke.Relator) write.Value {
	word := append(slices.Clone(r.By), r.Power)
	for _, letter := range slices.Backward(r.By) {
		word = append(word, hecke.Letter{Generator: letter.Generator, Power: new(big.Int).Neg(letter.Power)})
	}
	return show.Word(p.Question, word)
}

// gathered writes runs of T or of T⁻¹ as powers, and cancels nothing.
func (p indiskPath) gathered(letters hecke.Word) write.Value {
	var word hecke.Word
	for _, letter := range letters {
		last := len(word) - 1
		continues := last >= 0 && letter.Generator == hecke.T && word[last].Generator == hecke.T &&
			word[last].Power.Sign() == letter.Power.Sign()

		if continues {
			word[last].Power = new(big.Int).Add(word[last].Power, letter.Power)
		} else {
			word = append(word, letter)
		}
	}
	return show.Word(p.Question, word)
}

func (p indiskPath) step(k int) write.Value {
	return show.Move(show.Word(p.Question, p.letters[k:k+1]), "value", show.Inline(show.Cusp(p.tiles[k+1])))
}

// click goes on to the tile under the pointer, the shortest way if it is no neighbour.
// On the last tile it goes back.
func (p indiskPath) click(ctx context.Context, pointer topic.Pointer) topic.Texts {
	tile, ok := sketch.TileAt(ctx, p.Group, pointer)
	if !ok {
		return nil
	}

	further, err := p.Group.Euclid(ctx, p.last().Adjugate().Mul(tile.Matrix), hecke.Nearest)
	word := slices.Concat(p.letters, further)
	if err != nil || len(word) == 0 {
		return nil
	}

	if len(further) == 0 {
		word = word[:len(word)-1]
	}
	return topic.Texts{topic.MainKey: show.Typed(p.gathered(word))}
}

func (p indiskPath) course() []scene.Shape {
	bits := func(k int) int { return p.tiles[k].BitLen() }

	return sketch.Course(len(p.letters), bits, func(k int, prec uint) []scene.Shape {
		return []scene.Shape{p.arrow(k, new(p.tiles[k].Approx(prec)))}
	})
}

// camera stands still, so that the indisks can be clicked one after another.
func (p indiskPath) camera(course []scene.Shape) func(topic.Moment) camera.View {
	lambda := p.Group.LambdaFloat()
	seen := sketch.Box{Low: complex(-1.1*lambda, 0), High: complex(2.4*lambda, 1.2+lambda)}.WithCourse(course)

	return func(now topic.Moment) camera.View { return seen.Overview(now.Size) }
}

func (p indiskPath) at(_ context.Context, now topic.Moment) scene.Scene {
	done, _ := now.Progress(len(p.letters))
	center, radius := p.Group.Indisk()

	s := scene.Scene{Caption: show.TeX(p.gathered(p.letters[:done]))}
	var lines []scene.Shape
	for k, tile := range p.tiles[:done+1] {
		frame := new(tile.Approx(now.View.Prec()))
		s.Shapes = append(s.Shapes, litIndisk(frame, center, radius))

		if k < done {
			lines = append(lines, p.arrow(k, frame))
			continue
		}
		lines = append(lines, p.neighbourRings(frame)...)
		at := scene.Place{Frame: frame, Z: center}
		s.Dots = []scene.Dot{firstIndisk(p.Group), {Place: at, Role: scene.Accent, Radius: 4.5, Watch: scene.Moving}}
	}

	s.Shapes = append(s.Shapes, lines...)
	return s
}

// arrow draws the k'th letter, boldly if it is part of the loop.
func (p indiskPath) arrow(k int, frame *precise.Mobius) scene.Shape {
	center, _ := p.Group.Indisk()
	end := crossingEnd(p.Group, 1)
	if letter := p.letters[k]; letter.Generator == hecke.T {
		end = center + complex(p.Group.LambdaFloat()*float64(letter.Power.Int64()), 0)
	}

	style := scene.Shape{Frame: frame, Role: scene.Trail, Width: 1.8, Arrow: true}
	if k >= p.loop {
		style.Role, style.Width = scene.Accent, 2.8
	}
	return sketch.Arcs(style, plane.Segment(center, end))
}

// neighbourRings rings the three indisks that touch one.
func (p indiskPath) neighbourRings(frame *precise.Mobius) []scene.Shape {
	center, radius := p.Group.Indisk()
	ring := plane.Circle(center, 0.96*radius)
	lambda := complex(p.Group.LambdaFloat(), 0)

	var rings []scene.Shape
	style := scene.Shape{Frame: frame, Role: scene.Structure, Width: 1.5, Dashed: true}
	for _, neighbour := range []plane.Mobius{{A: 1, B: lambda, D: 1}, {A: 1, B: -lambda, D: 1}, {B: -1, C: 1}} {
		rings = append(rings, sketch.Arcs(style, sketch.Under(neighbour, ring)...))
	}
	return rings
}
