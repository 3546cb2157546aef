package groups

import (
	"context"
	"errors"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render"
)

// method says whose steps are played.
type method string

const (
	byEuclid      method = "euclid"
	fromLeft      method = "left"
	fromRight     method = "right"
	byPohlSpratte method = "pohl-spratte"
)

func (m method) usesR() bool { return m == fromLeft || m == fromRight }

var (
	wordMatrix = topic.NewMatrix(topic.Input{
		Key: topic.MainKey, Label: "Matrix", Placeholder: "[13,5;-8,-3] or S T^-2 S",
	})
	wordRounding = topic.NewChoice(topic.Input{
		Key: "round", Label: "Rounding", Kind: topic.Flag, Help: "how Euclid's algorithm rounds",
		Rare: true, Applies: func(q topic.Question) bool { return q.Group.IsModular() },
	}, roundingName, hecke.Nearest, hecke.Floor, hecke.Ceiling).Titled("To the nearest", "Down", "Up")
	wordMethod = topic.NewWords(topic.Input{
		Key: "method", Label: "Steps by", Kind: topic.Flag,
		Help: "whose steps are listed: the T-U algorithm, the T-R algorithm from either end, or Algorithm 2",
		Rare: true, Applies: func(q topic.Question) bool { return !q.Named.IsSubgroup() },
	}, byEuclid, fromLeft, fromRight, byPohlSpratte).
		Titled("Euclid's algorithm", "S and R, from the left", "S and R, from the right", "Pohl and Spratte").
		Offering(func(q topic.Question, m method) bool { return q.Group.IsModular() || !m.usesR() })
)

func roundingName(r hecke.Rounding) string {
	return [...]string{hecke.Nearest: "nearest", hecke.Floor: "floor", hecke.Ceiling: "ceil"}[r]
}

// Word declares the topic that writes a matrix in the generators.
func Word() *topic.Topic {
	return &topic.Topic{
		Name:    "word",
		Title:   "Write a matrix as a word",
		Blurb:   "Spell it in S and T, or see why it is no member",
		Hint:    "Type a matrix or a word, or click a tile.",
		Summary: "Write a matrix as a word, or show that it is not in the group",
		Help: `Decide whether the matrix M of determinant 1 lies in the group, and write it in
the generators. M may itself be a word, which is multiplied out and simplified.

The word in S and T comes from Ponweiser's T-U algorithm. For the modular group
there is also the one word in S and R = ST. Pohl and Spratte's Algorithm 2 gives
the word in their g1 … g(q-1), or the step at which a matrix is found out.
Here gk^-1 is -(TS)^k S, which has no negative entry.

Each word is printed with the sign that makes it equal to M in SL(2). {In JSON the
words have no sign, and word = sign·M. |}Membership is up to sign; in a congruence
family the answer also says which of M and -M satisfies the congruence.`,
		Usage: "M",
		Commands: []string{
			`horocycle word "[13,5;-8,-3]" --round floor`,
			`horocycle word "S T^(10^30) (S T)^2" --json`,
			`horocycle word "[4,1;15,4]" --group "gamma1(5)"`,
			`horocycle word "[1,1;1,2]" --group "hecke(5)"`,
		},
		Inputs: []topic.Input{wordMatrix.Input, wordRounding.Input, wordMethod.Input, shared.LimitInput.Input},
		Examples: []topic.Example{
			topic.NewExample("A short word", "", "T S T^2 S"),
			topic.NewExample("Ponweiser's Example 2.12", "modular", "[13,5;-8,-3]"),
			topic.NewExample("The same in S and R", "modular", "[13,5;-8,-3]").With(wordMethod.Key, string(fromLeft)),
			topic.NewExample("A word that collapses", "modular", "T S T S T S T^2"),
			topic.NewExample("A run of 10³⁰", "", "S T^(10^30) S T^2"),
			topic.NewExample("A member for q = 5", "hecke(5)", "[L,L;1,L]").With(wordMethod.Key, string(byPohlSpratte)),
			topic.NewExample("In Γ₀(11)", "gamma0(11)", "[4,1;11,3]"),
			topic.NewExample("Only −M is in Γ₁(5)", "gamma1(5)", "[4,1;15,4]"),
			topic.NewExample("No member for q = 5", "hecke(5)", "[1,1;1,2]"),
		},
		Layers:        render.NewLayerSet(render.Tiles, render.Edges, render.Domain, render.Axes),
		FramesAnswers: true,
		Solve:         solveWord,
	}
}

func solveWord(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	if !q.Group.IsModular() && wordRounding.Chosen(q) != hecke.Nearest {
		return nil, wordRounding.Refuse(q, "for q above 3 only rounding to the nearest is sure to end")
	}
	if !q.Group.IsModular() && wordMethod.Chosen(q).usesR() {
		return nil, wordMethod.Refuse(q, "the T-R algorithm is for the modular group")
	}

	typed, err := wordMatrix.Read(ctx, q)
	if err != nil {
		return nil, err
	}
	if err := typed.CheckUnimodular(ctx); err != nil {
		return nil, wordMatrix.Blame(err)
	}

	answer := &topic.Answer{}
	answer.Click = func(ctx context.Context, p topic.Pointer) topic.Texts { return clickTile(ctx, q, p) }
	given := topic.Result("matrix", "Matrix", typed).Named("M")

	m, err := typed.Exact(ctx)
	if errors.Is(err, read.ErrOutsideField) {
		answer.Add(given)
		answer.Add(noWordFacts(q, "an entry lies outside the ring of the group's entries")...)
		return answer, nil
	}
	if err != nil {
		return nil, wordMatrix.Blame(err)
	}

	// Programs are given the entries in terms of L, so that they can compare them exactly.
	answer.Add(given.For(topic.Everyone&^topic.Programs), topic.Assignment("M", show.Matrix(m)))
	return answer, spellMatrix(ctx, answer, q, m)
}

// spellMatrix gives an answer a matrix's words, or the reason why it has none, and plays the steps.
func spellMatrix(ctx context.Context, answer *topic.Answer, q topic.Question, m exact.Matrix) error {
	limit, err := shared.Limit(ctx, q, m.BitLen())
	if err != nil {
		return err
	}

	decision, err := q.Group.Decide(ctx, m)
	if err != nil {
		return err
	}

	walk := wordScene{group: q.Group, goal: m, backward: decision.Member && wordMethod.Chosen(q) == fromRight}
	switch {
	case !decision.Member:
		walk.factors = addRejection(answer, q, decision)
	case q.Named.IsSubgroup():
		walk.factors, err = addSubgroupWord(ctx, answer, q, m)
	default:
		walk.factors, err = addWords(ctx, answer, q, m, decision)
	}
	if err != nil {
		return err
	}

	// Each step is printed with its matrix, so all together grow as the square of the input.
	if steps := len(walk.factors); steps > limit {
		answer.UnprintedSteps = steps - limit
		cut := "stops at the limit of " + write.Thousands(limit) + "; there are " + write.Thousands(steps)
		answer.Add(topic.Remark("The list of steps", cut).For(topic.Text))
	}
	return walk.playIn(ctx, answer)
}

func clickTile(ctx context.Context, q topic.Question, p topic.Pointer) topic.Texts {
	tile, ok := sketch.TileAt(ctx, q.Group, p)
	if !ok {
		return nil
	}
	return wordMatrix.Set(show.Typed(show.Matrix(tile.Matrix)))
}
